"""What run.json holds of a study and of the versions, and the fingerprint by which a result is reused."""

from __future__ import annotations

import hashlib
import platform
from collections.abc import Mapping
from dataclasses import asdict
from importlib import metadata
from pathlib import Path
from typing import Any

from oqtools import gmpe
from oqtools.base.version import __version__
from oqtools.study.model import Job, Study
from oqtools.workflow.messages import account_rows, within_study
from oqtools.workflow.record.inputs import input_checksums
from oqtools.workflow.record.seismicity import seismicity_record
from oqtools.workflow.record.sources import source_records
from oqtools.workflow.record.towns import town_record
from oqtools.workflow.record.tree import tree_record

_LIBRARIES = ("numpy", "scipy", "pandas", "shapely", "pyproj", "numba")


def versions(engine_version: str) -> dict[str, str]:
    """All but the engine's are those of this environment, even where another installation ran the job."""
    own = {"oqtools": __version__, "engine": engine_version, "python": platform.python_version()}
    return own | {name: metadata.version(name) for name in _LIBRARIES}


def study_record(study: Study, job: Job) -> dict[str, Any]:
    return {
        "study": study.name,
        "job": job.name,
        "citation": study.citation,
        "inputs": [entry.model_dump() for entry in study.inputs],
        "input_sha256": input_checksums(study.path, study.files),
        "settings": job.hazard.model_dump() | {"engine": dict(job.settings)},
        "derived": job.derived_formulas,
        "sites": len(job.sites),
        "towns": town_record(study, job),
        "takes_vs30": _takes_vs30(job),
        "seismicity": seismicity_record(study, job),
        "paths": job.count_paths(),
        "sources": [asdict(source) for source in source_records(job.tree)],
        "logic_tree": tree_record(job.tree),
        "notes": within_study(study.notes, study),
        "warnings": within_study(study.warnings, study),
        "account": account_rows(study),
    }


def _takes_vs30(job: Job) -> dict[str, bool]:
    """Whether Vs30 is a term of each ground-motion model."""
    branches = (member for own in job.ground_motion.values() for one in own for member in one.members or [one])
    return {branch.model: "vs30" in branch.site_terms for branch in branches}


def fingerprint(files: Mapping[str, bytes], *more: object) -> str:
    """A hash of all that decides the engine's result: its input files, the installed engine, and our relations."""
    digest = hashlib.sha256(repr((__version__, metadata.version("openquake.engine"), *more)).encode())
    code = {path.name: path.read_bytes() for path in Path(gmpe.__file__).parent.rglob("*.py")}
    for name, content in [*sorted(files.items()), *sorted(code.items())]:
        digest.update(name.encode() + hashlib.sha256(content).digest())
    return digest.hexdigest()
