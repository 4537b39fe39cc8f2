"""From a study to a pack."""

from __future__ import annotations

import hashlib
import json
import os
import tempfile
import zipfile
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from oqtools.base.display import Displayed
from oqtools.base.errors import InputError, Problem
from oqtools.base.ids import engine_id
from oqtools.base.output import refuse_foreign_files, staged
from oqtools.base.types import Progress, no_progress
from oqtools.base.version import __version__
from oqtools.engine.basins import open_depths
from oqtools.engine.relation_module import MODULE, relation_module, require_self_contained
from oqtools.grading.choice import choose_grading
from oqtools.nrml.job import job_files
from oqtools.pack.expected import Expected, find_expected, read_expected
from oqtools.pack.layout import PackedJob, packed_job
from oqtools.pack.papers import papers, study_licences
from oqtools.study.load import load_study
from oqtools.study.model import Job, Study
from oqtools.workflow.messages import refuse_warnings
from oqtools.workflow.older_engines import with_real_depths
from oqtools.workflow.run import run_study

PACK_FORMAT = 1
AREAS_FOLDER = "zones_as_areas"
OLDER_FOLDER = "older_engines"
_TOLERANCE = 0.01
_FIXED_SITES = (
    "The sources of this job are in a form chosen for its own sites. At other sites they give wrong hazard:",
    f"to change the sites, start from the file of this name in {AREAS_FOLDER}/.",
)
_REAL_DEPTHS = "For engines before 3.25: its basin depths are California's, so it may not give the expected results."


@dataclass(frozen=True)
class Pack(Displayed):
    """What `pack_study` gives.

    `jobs` holds each job's file inside the pack, and `expected` names the jobs that have expected results. `command`
    runs the first job, in the unpacked folder. `warnings` are the study's, and the pack's README repeats them.
    """

    path: Path
    jobs: Mapping[str, str]
    expected: tuple[str, ...]
    command: str
    notes: tuple[str, ...]
    warnings: tuple[str, ...] = ()


def pack_study(
    study: str | os.PathLike[str],
    *,
    out: str | os.PathLike[str],
    jobs: Iterable[str] | None = None,
    results: Iterable[str | os.PathLike[str]] = (),
    run_all: bool = False,
    progress: Progress | None = None,
    strict: bool = False,
) -> Pack:
    """Write a study as a zip that runs on an OpenQuake engine that has no oqtools.

    The pack holds the results to expect. If no job has results, the first is computed. The same study and results
    give the same bytes.

    Parameters
    ----------
    study
        A study's folder, a study.toml, or the name of a bundled model.
    out
        The zip file to write.
    jobs
        The names of the jobs to pack. By default all.
    results
        Folders with the expected results. By default they are looked for in ./results, where `run_study` leaves them.
        They are used only if they were computed from the study as it is now.
    run_all
        Compute every job that has no results.
    progress
        Called with the name of each step, and the fraction that is done.
    strict
        Make every warning an error.

    Returns
    -------
    Pack
        The zip's path, its jobs, and the command that runs the first.

    Examples
    --------
    >>> import oqtools
    >>> pack = oqtools.pack_study("fiji", out="fiji.zip", jobs=["default"])  # doctest: +SKIP
    """
    report = progress or no_progress
    path = Path(out)
    if path.suffix.lower() != ".zip" or path.is_dir():
        raise InputError(Problem(path, "", "a pack is a file whose name ends in .zip", "Choose another name"))
    refuse_foreign_files(path.parent, [path.name])
    report("Reading the study", None)
    loaded = load_study(study, jobs=jobs or None)
    if strict:
        refuse_warnings(loaded.warnings)
    for file in loaded.gmpe_files:
        require_self_contained(file, file.read_bytes())
    readable = {name: job_files(loaded, [job]) for name, job in loaded.jobs.items()}
    expected = find_expected(loaded, readable, [Path(folder) for folder in results])
    fast, areas = {}, {}
    for name, job in loaded.jobs.items():
        plain = packed_job(loaded, job, readable[name])  # first, as it may refuse
        if name not in expected and (run_all or not expected):
            with tempfile.TemporaryDirectory(prefix="oqtools-pack-") as scratch:
                done = run_study(loaded.path, job=name, out=scratch, check=False, progress=progress)
                expected[name] = read_expected(done.folder, job, readable[name])
        report(f"Packing the job {name}", None)
        as_run = expected[name].as_run if name in expected else _graded(loaded, job)
        fast[name] = packed_job(loaded, job, as_run) if as_run else plain
        if as_run:
            areas[name] = plain
    files, manifest = _contents(loaded, fast, areas, expected)
    with staged(path.parent) as stage:
        _write_zip(stage / path.name, engine_id(loaded.path.resolve().parent.name), files)
    notes = [str(note) for note in loaded.notes]
    notes += [f"The job {name} failed its check. {e.failed_check}" for name, e in expected.items() if e.failed_check]
    if not study_licences(loaded):
        notes.append("The study states no licence, and the pack says so. Put a LICENSE file beside study.toml.")
    if lacking := [name for name in loaded.jobs if name not in expected]:
        notes.append(f"These jobs have no expected results: {', '.join(lacking)}. Give --results, or --run-all.")
    names = {name: job.file_name for name, job in loaded.jobs.items()}
    command = next(iter(manifest["jobs"].values()))["command"]
    with_results = tuple(name for name in names if name in expected)
    return Pack(path, names, with_results, command, tuple(notes), tuple(map(str, loaded.warnings)))


def _graded(study: Study, job: Job) -> Mapping[str, bytes]:
    """The files that `run` would give the engine, or none if they are the readable ones."""
    grading = choose_grading(study, job).grading
    return job_files(study, [job], grading) if grading else {}


def _contents(
    study: Study, fast: Mapping[str, PackedJob], areas: Mapping[str, PackedJob], expected: Mapping[str, Expected]
) -> tuple[dict[str, bytes], dict[str, Any]]:
    coded = {name for packed in fast.values() for name in packed.motion.coded}
    tabulated = {name for packed in fast.values() for name in packed.motion.tabulated}
    files = {path.name: path.read_bytes() for path in study.gmpe_files} | (relation_module() if coded else {})
    entries = {}
    for name, packed in fast.items():
        job = study.jobs[name]
        modules = [*([MODULE] if packed.motion.coded else []), *(path.stem for path in study.gmpe_files)]
        loader = f"PYTHONPATH=. OQ_IMPORT_PATH={':'.join(modules)} " if modules else ""
        start, command = "From the pack's top folder:", f"{loader}oq engine --run {{}} --exports csv".format
        files |= packed.files
        files[job.file_name] = packed.ini([start, command(job.file_name), *(_FIXED_SITES if name in areas else ())])
        if name in areas:
            files |= {f"{AREAS_FOLDER}/{file}": content for file, content in areas[name].files.items()}
            files[f"{AREAS_FOLDER}/{job.file_name}"] = areas[name].ini(
                [start, command(f"{AREAS_FOLDER}/{job.file_name}")]
            )
        if open_depths(job.sites.parameters):
            real = with_real_depths(job)
            older = packed_job(study, real, job_files(study, [real]))
            files |= {f"{OLDER_FOLDER}/{file}": content for file, content in older.files.items()}
            remarks = [start, command(f"{OLDER_FOLDER}/{job.file_name}"), _REAL_DEPTHS]
            files[f"{OLDER_FOLDER}/{job.file_name}"] = older.ini(remarks)
        if name in expected:
            files |= {f"expected/{name}/{file}": content for file, content in expected[name].tables.items()}
        entries[name] = {
            "file": job.file_name,
            "description": job.description,
            "sites": len(job.sites),
            "derived": job.derived_formulas,
            "modules": modules,
            "command": command(job.file_name),
            "areas_file": f"{AREAS_FOLDER}/{job.file_name}" if name in areas else None,
            "expected": f"expected/{name}" if name in expected else None,
            "engine": expected[name].engine_version if name in expected else None,
        }
    manifest = {"format": PACK_FORMAT, "study": study.name, "oqtools": __version__, "tolerance": _TOLERANCE}
    manifest["jobs"] = entries
    own = papers(study, manifest, tabulated, coded)
    if clash := sorted(own.keys() & files.keys()):
        raise InputError(Problem(study.path, "gmpe_files", f"a pack has its own {clash[0]}", "Rename the file"))
    files |= own | {"pack.json": (json.dumps(manifest, indent=1, ensure_ascii=False) + "\n").encode()}
    sums = "".join(f"{hashlib.sha256(content).hexdigest()}  {name}\n" for name, content in sorted(files.items()))
    return files | {"SHA256SUMS": sums.encode()}, manifest


def _write_zip(path: Path, top_folder: str, files: Mapping[str, bytes]) -> None:
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in sorted(files.items()):
            entry = zipfile.ZipInfo(f"{top_folder}/{name}")  # dated 1980, so that the bytes do not change by the day
            entry.create_system, entry.external_attr = 3, 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
