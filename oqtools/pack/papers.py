"""What a pack says of itself: its README, its citations and its licence."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from importlib import metadata
from pathlib import Path
from typing import Any

from oqtools.base.resources import MODELS, TEMPLATES
from oqtools.base.templates import load_template
from oqtools.engine.basins import open_depths
from oqtools.gmpe import relations
from oqtools.importing.licences import licence_files
from oqtools.study.model import Study
from oqtools.workflow.messages import within_study


def study_licences(study: Study) -> dict[str, bytes]:
    """The licence files in the study's folder. A bundled model is under the licence of oqtools."""
    home = study.path.resolve().parent
    own = licence_files(home)
    return {"LICENSE": _agpl()} | own if home.parent == MODELS.resolve() else own


def papers(
    study: Study, manifest: Mapping[str, Any], tabulated: Collection[str], coded: Collection[str]
) -> dict[str, bytes]:
    licences = study_licences(study)
    branches = [branch for job in study.jobs.values() for region in job.ground_motion.values() for branch in region]
    models = sorted({member.model for branch in branches for member in branch.members or [branch]})
    own = {name: relations()[name] for name in sorted({*tabulated, *coded}) if name in relations()}
    files = {"verify.py": (TEMPLATES / "pack_verify.py").read_bytes(), **licences}
    code_licence = next((name for name, text in licences.items() if text == _agpl()), None)
    if code_licence is None:
        code_licence = "LICENSE-CODE"
        files[code_licence] = _agpl()
    if (readme := study.path.with_name("README.md")).is_file():
        files["MODEL.md"] = readme.read_bytes()
    values = {
        "study": study,
        "pack": manifest,
        "has_open_depths": any(open_depths(job.sites.parameters) for job in study.jobs.values()),
        "warnings": within_study(study.warnings, study),
        "relations": own,
        "tabulated": sorted(tabulated),
        "coded": sorted(coded),
        "other_models": [name for name in models if name not in own],
        "licences": list(licences),
        "code_licence": code_licence,
        "has_model_page": "MODEL.md" in files,
    }
    for name in ("README.md", "CITATIONS.md"):
        files[name] = load_template(f"pack_{name}.jinja", cell=_table_cell).render(values).encode()
    return files


def _table_cell(text: object) -> str:
    return re.sub(r"([|<>\\])", r"\\\1", " ".join(str(text).split()))


def _agpl() -> bytes:
    beside = TEMPLATES.parent / "LICENSE"
    if beside.is_file():
        return beside.read_bytes()
    return Path(next(file for file in metadata.files("oqtools") or () if file.name == "LICENSE").locate()).read_bytes()
