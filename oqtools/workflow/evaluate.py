"""Test a model's rates against a catalogue: by number, magnitude, place and moment."""

from __future__ import annotations

import json
import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from oqtools.analysis.evaluation.counts import INCOMPLETE, count
from oqtools.analysis.evaluation.doubts import tell_doubts
from oqtools.analysis.evaluation.evidence import Request, prepare
from oqtools.analysis.evaluation.figures import figure_files
from oqtools.analysis.evaluation.subject import Subject, fits_of, job_pieces, study_pieces, without_last_years
from oqtools.analysis.evaluation.table import tests_table
from oqtools.base.display import Displayed
from oqtools.base.errors import InputError, Problem, Problems
from oqtools.base.output import refuse_foreign_files, write_files
from oqtools.base.resources import STUDY_FILE
from oqtools.base.tables.write import csv_text
from oqtools.catalogue import Catalogue
from oqtools.catalogue.rates.periods import CompletenessLike
from oqtools.results.evaluation import EVENTS_FILE, FIGURE_FILES, NOTES_FILE, RECORD_FILE, TESTS_FILE
from oqtools.study.load import job_of, job_table, load_study, read_document
from oqtools.study.model import DEFAULT_JOB
from oqtools.study.reading import Reading
from oqtools.workflow.folders import is_job_file
from oqtools.workflow.record.inputs import input_checksums
from oqtools.workflow.record.sources import source_records

_EVENT_COLUMNS = ["id", "time", "lon", "lat", "depth", "mag", "source", "region", "chance", "left_out"]


@dataclass(frozen=True, eq=False)
class Evaluation(Displayed):
    """`tests` is tests.csv, and `events` tells which source had each complete event, or why none did.

    `cell_deg` is the size of the cells in which places were tested.
    """

    tests: pd.DataFrame
    events: pd.DataFrame
    cell_deg: float
    notes: tuple[str, ...]
    warnings: tuple[str, ...]

    @property
    def passed(self) -> bool:
        """Whether every test passes. A right model does so for at least 95% of its catalogues."""
        return bool(self.tests["passed"].all())

    def _parts(self) -> dict[str, object]:
        return {"passed": self.passed, "tests": self.tests}


def evaluate_model(
    model: str | os.PathLike[str],
    *,
    job: str = DEFAULT_JOB,
    catalogue: Catalogue | str | os.PathLike[str] | None = None,
    completeness: CompletenessLike | None = None,
    start: int | None = None,
    end: int | None = None,
    hold_out_yr: int = 0,
    decluster: str | None = None,
    rounding: float | None = None,
    bounds: Sequence[float] | None = None,
    cell_deg: float | None = None,
    out: str | os.PathLike[str] | None = None,
) -> Evaluation:
    """Test the mean rates of a model against a catalogue: in all, by tectonic region and by source.

    Parameters
    ----------
    model
        A study's folder, a study.toml, the name of a bundled model, or any job.ini.
    job
        One of the study's jobs.
    catalogue
        Earthquakes in Mw, their file, or the name of one of the study's catalogues. By default the one that the study
        fits to.
    completeness
        The first complete year of each magnitude, as in "1964:5.5,1900:7". By default the study's.
    start, end
        The first and the last year to test. By default all that are complete.
    hold_out_yr
        Fit the study again without this many of its catalogue's last years, and test it on them.
    decluster
        A method of `catalogue.decluster`, or "none". By default a catalogue with aftershocks is declustered only if
        the study declusters its own.
    rounding
        The step to which magnitudes were rounded, or 0. By default a step of 0.1 is detected.
    bounds
        West, south, east and north, where the catalogue covers only a part of the model.
    cell_deg
        The size of the cells in which places are tested. By default 0.1 to 2, to suit the model.
    out
        A folder for tests.csv, events.csv, notes.txt and the plots. By default nothing is written.

    Returns
    -------
    Evaluation
        The table of tests. A failed test raises nothing: see `Evaluation.passed`. Bad input raises InputError, and
        then nothing is written.

    Examples
    --------
    >>> import oqtools
    >>> starter = oqtools.new_study("demo", template="smoothed")
    >>> oqtools.evaluate_model("demo").passed
    True
    """
    _check_options(hold_out_yr, rounding, cell_deg)
    if out is not None:
        refuse_foreign_files(Path(out), [TESTS_FILE, EVENTS_FILE, NOTES_FILE, RECORD_FILE, *FIGURE_FILES])
    problems = Problems()
    subject = _subject(Path(model), job, hold_out_yr, problems)
    given = Path(catalogue) if isinstance(catalogue, os.PathLike) else catalogue
    request = Request(given, completeness, start, end, decluster, rounding, bounds)
    pieces, evidence = prepare(subject, request, problems)
    counts = count(pieces, evidence, cell_deg)
    tests = tests_table(counts)
    tell_doubts(counts, evidence, problems)
    events = counts.events.loc[counts.events["left_out"] != INCOMPLETE, _EVENT_COLUMNS].reset_index(drop=True)
    notes, warnings = (tuple(dict.fromkeys(map(str, said))) for said in (problems.notes, problems.warnings))
    if out is not None:
        said = [*(f"Warning: {warning}\n" for warning in warnings), *(f"Note: {note}\n" for note in notes)]
        texts = {TESTS_FILE: csv_text(tests, digits=6), EVENTS_FILE: csv_text(events), NOTES_FILE: "".join(said)}
        record = {"job": job, "input_sha256": input_checksums(subject.path, subject.files or [subject.path])}
        texts[RECORD_FILE] = json.dumps(record | {"held_out_yr": int(hold_out_yr)}, indent=1) + "\n"
        write_files(Path(out), {**texts, **figure_files(counts, tests)}, owner="evaluate")
    return Evaluation(tests, events, counts.cells.size_deg, notes, warnings)


def _check_options(hold_out_yr: int, rounding: float | None, cell_deg: float | None) -> None:
    problems = Problems()
    if hold_out_yr < 0 or hold_out_yr % 1:
        problems.add("", "hold_out", f"{hold_out_yr} is not a number of whole years")
    if rounding and not 0.01 <= rounding <= 1:
        problems.add("", "rounding", f"it is {rounding:g}", "Give 0, or a step from 0.01 to 1")
    if cell_deg is not None and not (0.02 <= cell_deg <= 30 and abs(360 / cell_deg - round(360 / cell_deg)) < 1e-6):
        problems.add("", "cell", f"it is {cell_deg:g}", "Give a size from 0.02 to 30 degrees that divides 360")
    problems.raise_any()


def _subject(model: Path, job: str, hold_out_yr: int, problems: Problems) -> Subject:
    remedy = "To test on the last years alone, give --start"
    nothing_to_fit = InputError(Problem(model, "hold_out", "the model fits nothing to a catalogue", remedy))
    if is_job_file(model, job):
        if hold_out_yr:
            raise nothing_to_fit
        if model.with_name(STUDY_FILE).is_file():
            problems.note(model, "", "for your own ids and catalogue, evaluate the study beside it")
        return Subject(model, job_pieces(model, {}))
    study = load_study(model, jobs=[job])
    path, built, document = study.path, study.jobs[job], read_document(study.path)
    table = job_table(job, document, path)
    fits = fits_of(table, built)
    if hold_out_yr:
        if not fits:
            raise nothing_to_fit
        try:
            built = job_of(job, without_last_years(document, hold_out_yr), Reading(path, problems, set(), {}))
        except InputError as error:
            cause = f"the study cannot be fitted without its last {hold_out_yr} years"
            raise InputError(Problem(path, "hold_out", cause, "Hold out fewer"), *error.problems) from error
        problems.notes.clear()  # those of the fit belong to build
    else:
        problems.warnings += study.warnings
    user_ids = {written: one.id for one in source_records(built.tree) for written in one.nrml_ids}
    fitted = [each.name for each in study.inputs if each.standing == "fitted"]
    pieces = study_pieces(study, built, user_ids)
    return Subject(path, pieces, table.catalogues, fits, hold_out_yr, fitted, tuple(study.files))
