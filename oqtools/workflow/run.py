"""From a study or a job.ini to a folder of results."""

from __future__ import annotations

import os
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import pandas as pd

from oqtools.base.display import Displayed
from oqtools.base.errors import EngineError, InputError, OutputError
from oqtools.base.output import refuse_foreign_files, refuse_open_files, staged
from oqtools.base.types import Progress, no_progress
from oqtools.check import CheckResult
from oqtools.engine.exports.hazard import read_curve_exports
from oqtools.engine.process import EXPORTS_FOLDER, LOG_FILE, engine_command, keep_log
from oqtools.jobs.job_file import JobFile, read_job_file
from oqtools.report.page import add_report
from oqtools.results.curves import HazardCurves
from oqtools.results.record import write_record
from oqtools.study.load import load_study
from oqtools.study.model import DEFAULT_JOB, Job
from oqtools.workflow.compute import ENGINE_FOLDER, SITES_CHECKED, Computed, Options, compute_job_file, compute_study
from oqtools.workflow.folders import RUN_FILES, is_job_file, usual_folder
from oqtools.workflow.kept import Kept
from oqtools.workflow.messages import refuse_warnings
from oqtools.workflow.older_engines import for_engine
from oqtools.workflow.value_tables import write_value_tables


@dataclass(frozen=True, eq=False)
class Run(Displayed):
    """What `run_study` gives.

    `hazard` is the table in hazard.csv. `published` sets the study's published values beside ours, if it has any.
    `check` is the independent integral's verdict, if there is one. `reused` tells that the engine's earlier result
    still held. `warnings` tell where the hazard may be wrong.
    """

    folder: Path
    curves: HazardCurves
    hazard: pd.DataFrame
    published: pd.DataFrame | None
    check: CheckResult | None
    notes: tuple[str, ...]
    reused: bool
    warnings: tuple[str, ...] = ()

    def _parts(self) -> dict[str, object]:
        check = self.check.summary if self.check else "None was made, so nothing confirms these values."
        return {"folder": self.folder, "check": check, "hazard": self.hazard, "published": self.published}


def run_study(
    study: str | os.PathLike[str],
    *,
    job: str = DEFAULT_JOB,
    out: str | os.PathLike[str] | None = None,
    engine: str | os.PathLike[str] | None = None,
    check: bool = True,
    keep_datastore: bool = False,
    force: bool = False,
    progress: Progress | None = None,
    strict: bool = False,
) -> Run:
    """Compute one job of a study, or any job.ini, with the OpenQuake engine. Write its tables, maps and report.

    Parameters
    ----------
    study
        A study's folder, a study.toml, the name of a bundled model, or a job.ini.
    job
        One of the study's jobs.
    out
        The results folder. By default results/NAME, or results/NAME-JOB. If anything fails, it stays as it was.
    engine
        The `oq` program of another installation.
    check
        Compare the engine's curves with the independent integral's. A failed check raises nothing: see
        `Run.check.passed`.
    keep_datastore
        Keep the engine's HDF5 file.
    force
        Compute again, even if the earlier result in `out` still holds.
    progress
        Called with the name of each step, and the fraction that is done.
    strict
        Make every warning an error.

    Returns
    -------
    Run
        The curves, the values at the return periods and the check's verdict, with warnings and notes.

    Raises
    ------
    InputError
        If the input cannot be used.
    EngineError
        If the engine fails.

    Examples
    --------
    >>> import oqtools
    >>> run = oqtools.run_study("fiji")  # doctest: +SKIP
    >>> run.curves.values_at("SA(0.2)", [475, 2475])  # doctest: +SKIP
    """
    options = Options(engine, keep_datastore, force, progress or no_progress, check, strict)
    engine_command(engine)
    options.progress("Reading the study", None)
    loaded = None
    if not is_job_file(Path(study), job):
        loaded = for_engine(load_study(study, jobs=[job]), engine)
        if strict:
            refuse_warnings(loaded.warnings)
    folder = usual_folder(loaded.path if loaded else Path(study), job) if out is None else Path(out)
    refuse_foreign_files(folder, RUN_FILES)
    with staged(folder, owner="run") as stage:
        if loaded:
            computed = compute_study(loaded, loaded.jobs[job], stage, folder, options)
        else:
            read_job_file(Path(study))  # its errors are bad input, so they are found before the engine starts
            refuse_open_files(folder)
            computed = compute_job_file(Path(study), stage, options)
        done = _write_results(loaded.jobs[job] if loaded else None, computed, stage, folder, options)
        if strict:
            refuse_warnings(done.warnings)
    return replace(done, folder=folder)


def _write_results(job: Job | None, computed: Computed, stage: Path, earlier: Path, options: Options) -> Run:
    record, kept = computed.record, Kept(stage)
    job_file = read_job_file(stage / record["job_file"])
    exports = stage / ENGINE_FOLDER / EXPORTS_FOLDER
    curves = _curves(job_file, exports)
    tables = write_value_tables(stage, curves, job, job_file.return_periods_yr)
    _write_further_results(job_file, exports, stage, record, options.check)
    record["warnings"] += filter(None, [record.get("zones", {}).get("warning")])
    notes = [*record["notes"], *filter(None, [record.get("zones", {}).get("note")]), *tables.notes]
    found = kept.verdict(job_file.path) if options.check else None
    if options.check and found is None:
        found = _cross_check(job_file, curves, computed.integral, options.progress)
        kept.keep_verdict(found)
    verdict = found if isinstance(found, CheckResult) else None
    if verdict:
        record["check"] = verdict.record()
        notes += verdict.notes
        record["warnings"] += verdict.warnings
    elif found:
        record["check"] = {"passed": None, "summary": found}
        notes.append(found)
    record = {"description": job_file.description, **record, "notes": notes}
    write_record(stage, record)
    if not kept.copy_report(earlier, record):
        options.progress("Drawing the maps and the report", None)
        _write_report(stage, record, kept)
    reused = record.get("reused", False)
    return Run(stage, curves, tables.hazard, tables.published, verdict, tuple(notes), reused, tuple(record["warnings"]))


def _write_further_results(job_file: JobFile, exports: Path, stage: Path, record: dict[str, Any], check: bool) -> None:
    """Their modules load matplotlib, which other jobs may not need."""
    if job_file.calculation_mode == "disaggregation":
        from oqtools.workflow.disaggregation import write_disaggregation

        write_disaggregation(job_file, exports, stage, record, check=check)
    elif job_file.calculation_mode == "event_based":
        from oqtools.workflow.event_based import write_event_based

        write_event_based(job_file, exports, stage)


def _write_report(stage: Path, record: dict[str, Any], kept: Kept) -> None:
    before = kept.files()
    try:
        add_report(stage, stage)
    except (OSError, OutputError):
        raise
    except Exception as error:  # an error in a plot must not cost the engine's hours
        cause = f"{type(error).__name__}: {error}"
        record["notes"].append(f"The tables are complete, but the report could not be made ({cause}).")
        write_record(stage, record)
    else:
        kept.keep_report(before, record)


def _cross_check(
    job_file: JobFile, curves: HazardCurves, integral: HazardCurves | None, progress: Progress
) -> CheckResult | str:
    """The verdict, or the reason that there is none."""
    from oqtools.check.command import checked

    try:
        return checked(job_file.path, curves, sites=SITES_CHECKED, progress=progress, ours=integral)
    except InputError as error:
        return f"The independent check cannot compute this job: {error.problems[0].cause}."


def _curves(job_file: JobFile, exports: Path) -> HazardCurves:
    try:
        curves = read_curve_exports(exports)
    except InputError as error:
        cause = f"The engine ran, but gave no usable hazard curves: {error.problems[0].cause}."
        raise EngineError(f"{cause}\n{keep_log(exports.with_name(LOG_FILE).read_text('utf-8'))}") from error
    return job_file.named(curves)
