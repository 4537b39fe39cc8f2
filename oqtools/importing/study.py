"""From a job.ini to a study's folder."""

from __future__ import annotations

import dataclasses
import math
import os
import re
import tempfile
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from oqtools.base.display import Displayed
from oqtools.base.errors import InputError, OqtoolsError, Problem, Problems
from oqtools.base.output import refuse_foreign_files, write_files
from oqtools.base.resources import STUDY_FILE
from oqtools.base.tables.text import require_file
from oqtools.base.types import PathLike, Progress, no_progress
from oqtools.importing.carried import OUTLINES_FILE, Kept, outline_feature, sources_in
from oqtools.importing.draft import NOTES_FILE, Draft, draft_study
from oqtools.importing.layers import geojson
from oqtools.importing.licences import job_licences
from oqtools.importing.models import Models
from oqtools.importing.sites import SITES_FILE
from oqtools.jobs.job import Job
from oqtools.jobs.model import Source
from oqtools.jobs.source_model import SourceModel, read_foreign_job, read_source_model, refusing_as, tree_file
from oqtools.sources.included.source import Included
from oqtools.sources.source import DEFAULT_SPACING_KM
from oqtools.sources.zones import Zone
from oqtools.study.load import load_study
from oqtools.study.model import DEFAULT_JOB, Study

_COUNTED_AS = {"grids": "points", "nrml": "NRML sources"}


@dataclass(frozen=True)
class Import(Displayed):
    """What `import_job` gives.

    `counts` holds the number of zones, faults, points and NRML sources. `notes` tell all that changed, and `warnings`
    where the hazard may be wrong.
    """

    study_file: Path
    files: tuple[Path, ...]
    counts: Mapping[str, int]
    notes: tuple[str, ...]
    warnings: tuple[str, ...] = ()


def import_job(
    job_ini: PathLike,
    *,
    out: PathLike,
    replace: Mapping[str, PathLike] | None = None,
    collapse: bool = False,
    gmpe_files: Iterable[PathLike] = (),
    progress: Progress | None = None,
    strict: bool = False,
) -> Import:
    """Turn an NRML 0.4 or 0.5 model into a study that gives the same hazard, with GIS layers that you can edit.

    Parameters
    ----------
    job_ini
        The model's job file.
    out
        The folder of the new study.
    replace
        Source models to read in place of those that the logic tree names, as `{"old.xml": "new.xml"}`.
    collapse
        Make the source logic tree into one model with the same mean rates.
    gmpe_files
        Python files with GMPE classes that the model needs. They are run.
    progress
        Called with the name of each step, and the fraction that is done.
    strict
        Make every warning an error.

    Returns
    -------
    Import
        The new study's files, the number of sources of each kind, and notes on all that was changed.

    Raises
    ------
    InputError
        Naming whatever a study cannot hold. Nothing is written then.

    Examples
    --------
    >>> import oqtools
    >>> starter = oqtools.new_study("gulf")
    >>> job_ini = oqtools.build_study("gulf").jobs["default"]
    >>> oqtools.import_job(job_ini, out="again").counts["zones"]
    2
    """
    report = progress or no_progress
    path, folder = Path(job_ini), Path(out)
    if folder.resolve() == path.resolve().parent:
        raise InputError(Problem(folder, "", "it holds the original, which build would clash with", "Choose another"))
    refuse_foreign_files(folder, [STUDY_FILE, NOTES_FILE, SITES_FILE])
    report("Reading the model", None)
    code = _code(gmpe_files)
    with refusing_as("a study cannot hold"):
        job = read_foreign_job(path)
        stand_ins = {old: Path(new) for old, new in (replace or {}).items()}
        model = read_source_model(job, stand_ins)
        report("Writing the new study, and reading it back", None)
        draft, study, problems = _sound_draft(model, job, collapse, code)
    for old, new in stand_ins.items():
        problems.note(tree_file(job), "", f"{new.name} stands in for {old}, so this is not the original model")
    files = draft.files | code | job_licences(path)
    _require_same_rates(study, draft.models, job)
    _note_spacings(study, job, problems)
    if strict and problems.warnings:
        raise InputError(*dict.fromkeys(problems.warnings))
    notes, warnings = (
        tuple(str(problem).removeprefix(f"{path.parent}{os.sep}") for problem in dict.fromkeys(said))
        for said in (problems.notes, problems.warnings)
    )
    lines = [*(f"Warning: {warning}" for warning in warnings), *notes] or ["Nothing had to be changed."]
    page = f"# Imported from {path.name}\n\n" + "".join(f"- {line}\n" for line in lines)
    written = write_files(folder, files | _outlines(study) | {NOTES_FILE: page}, owner="import")
    counts: Counter[str] = Counter()
    for layer in draft.layers:
        counts[_COUNTED_AS.get(layer.kind, layer.kind)] += len(layer.row_ids)
    return Import(folder / STUDY_FILE, tuple(written), dict(counts), notes, warnings)


def _code(gmpe_files: Iterable[PathLike]) -> dict[str, bytes]:
    code: dict[str, bytes] = {}
    for file in map(Path, gmpe_files):
        require_file(file)
        if code.setdefault(file.name, content := file.read_bytes()) != content:
            raise InputError(Problem(file, "", "another --gmpe-file has the same name", "Rename one of them"))
    return code


def _outlines(study: Study) -> dict[str, str]:
    sources = (source for source in study.jobs[DEFAULT_JOB].tree.sources if isinstance(source, Included))
    features = [outline_feature(source) for source in sources]
    return {OUTLINES_FILE: geojson(features)} if features else {}


def _sound_draft(
    model: SourceModel, job: Job, collapse: bool, code: Mapping[str, bytes]
) -> tuple[Draft, Study, Problems]:
    """A source that the engine takes but a layer refuses, such as a zone above sea level, stays NRML."""
    unfit: dict[str, str] = {}
    while True:
        problems = Problems()
        draft = draft_study(model, job, collapse, unfit, list(code), problems)
        try:
            study = _read_back({**draft.files, **code}, problems)
            break
        except InputError as error:
            if not (more := _refused_rows(error.problems, draft)):
                raise InputError(*(_as_problem_of(job, problem) for problem in error.problems)) from error
            unfit |= more
    for source_id, cause in unfit.items():
        problems.warn(job.path, f"source {source_id}", f"it stays NRML, because a layer refuses it: {cause}")
    return draft, study, problems


def _refused_rows(errors: Sequence[Problem], draft: Draft) -> dict[str, str]:
    """The cause, by the original id of each source whose row is refused."""
    layers = {layer.table["file"]: layer for layer in draft.layers if layer.kind != "nrml"}
    refused = {}
    for error in errors:
        if (layer := layers.get(Path(error.file).name)) and (row := re.match(r"row (\d+)", error.place)):
            first_row = 2 if layer.kind == "grids" else 1  # a table's first row is its header
            refused[layer.row_ids[int(row[1]) - first_row]] = error.cause
    return refused


def _as_problem_of(job: Job, problem: Problem) -> Problem:
    """The study is not written, so its files cannot be named as the place."""
    place = ", ".join(filter(None, [f"as {Path(problem.file).name}", problem.place]))
    return Problem(job.path, place, problem.cause, problem.remedy)


def _read_back(files: Mapping[str, bytes | str], problems: Problems) -> Study:
    with tempfile.TemporaryDirectory(prefix="oqtools-import-") as scratch:
        write_files(Path(scratch), files)
        study = load_study(scratch)
    problems.notes += [dataclasses.replace(note, file=Path(note.file).name) for note in study.notes]
    problems.warnings += [dataclasses.replace(warning, file=Path(warning.file).name) for warning in study.warnings]
    return study


def _require_same_rates(study: Study, models: Models, job: Job) -> None:
    """A last guard against a source lost on the way."""
    theirs, ours = models.units, study.jobs[DEFAULT_JOB].tree.sources
    kept = len(sources_in(unit for unit in theirs if isinstance(unit, Kept)))
    if kept != (included := sum(len(source.written_ids()) for source in ours if isinstance(source, Included))):
        raise OqtoolsError(f"{job.path} has {kept} sources that stay NRML, but its study would have {included}.")
    laws = (law for unit in theirs if isinstance(unit, Source) for law in unit.distributions)
    before = math.fsum(sum(law.listed().annual_rates) for law in laws)
    after = math.fsum(source.mfd().annual_rate for source in ours if not isinstance(source, Included))
    if not math.isclose(before, after, rel_tol=1e-5):
        raise OqtoolsError(f"{job.path} has {before:.6g} earthquakes a year, but its study would have {after:.6g}.")


def _note_spacings(study: Study, job: Job, problems: Problems) -> None:
    zones = [source for source in study.jobs[DEFAULT_JOB].tree.sources if isinstance(source, Zone)]
    usual_km = job.area_spacing_km or DEFAULT_SPACING_KM
    if narrow := [zone.id for zone in zones if zone.widest_spacing_km() < (zone.spacing_km or usual_km)]:
        text = f"it is too wide for {len(narrow)} of the zones, such as {narrow[0]}, which get a finer spacing"
        problems.note(
            job.path, "area_source_discretization", f"{text}. Hazard near them may differ from the original's"
        )
