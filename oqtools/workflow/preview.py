"""A study's hazard from the independent integral alone, without the engine."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from oqtools.base.errors import InputError, Problem
from oqtools.base.output import refuse_foreign_files, staged, write_folder
from oqtools.base.types import Progress, no_progress
from oqtools.check import check_job
from oqtools.jobs.job_file import read_job_file
from oqtools.nrml.job import job_files
from oqtools.report.page import add_report
from oqtools.results.record import RECORD_FILE, read_record, write_record
from oqtools.study.load import load_study
from oqtools.study.model import DEFAULT_JOB
from oqtools.workflow.compute import MODEL_FOLDER
from oqtools.workflow.folders import RUN_FILES, usual_folder
from oqtools.workflow.record.run import study_record, versions
from oqtools.workflow.run import Run
from oqtools.workflow.value_tables import write_value_tables


def preview_study(
    study: str | os.PathLike[str],
    *,
    job: str = DEFAULT_JOB,
    out: str | os.PathLike[str] | None = None,
    progress: Progress | None = None,
) -> Run:
    """Compute one job of a study with the independent integral, and write the tables and the report that a run would.

    The engine is not started, so nothing confirms the values. The report, its maps and run.json say so.

    Parameters
    ----------
    study
        A study's folder, a study.toml, or the name of a bundled model.
    job
        One of the study's jobs.
    out
        The folder to write to, by default results/NAME-preview or results/NAME-JOB-preview. One that holds the
        engine's results is refused.
    progress
        Called with the name of each step, and the fraction that is done.

    Returns
    -------
    Run
        As from `run_study`, with no `check`. Bad input raises InputError, and then nothing is written.

    Examples
    --------
    >>> import oqtools
    >>> starter = oqtools.new_study("gulf")
    >>> preview = oqtools.preview_study("gulf")  # doctest: +SKIP
    >>> preview.hazard  # doctest: +SKIP
    """
    tell = progress or no_progress
    tell("Reading the study", None)
    loaded = load_study(study, jobs=[job])
    stated = loaded.jobs[job]
    folder = usual_folder(loaded.path, job, "preview") if out is None else Path(out)
    if (folder / RECORD_FILE).exists() and not read_record(folder).get("preview"):
        raise InputError(Problem(folder, "", "a preview would replace the results in it", "Write to another folder"))
    refuse_foreign_files(folder, RUN_FILES)
    with staged(folder, owner="run") as stage:  # so that a later run into this folder leaves nothing of the preview
        job_file = read_job_file(write_folder(stage / MODEL_FOLDER, job_files(loaded, [stated])) / stated.file_name)
        computed = check_job(job_file.path, progress=tell)
        curves = replace(computed.curves, site_names=stated.sites.names)  # the integral keeps the job's order
        tables = write_value_tables(stage, curves, stated, job_file.return_periods_yr)
        record = {"preview": True, "description": job_file.description, **study_record(loaded, stated)}
        record |= {"job_file": f"{MODEL_FOLDER}/{stated.file_name}", "versions": versions("not run")}
        record["notes"] += [*computed.notes, *tables.notes]
        record["warnings"] += [text.replace(f"{stage}{os.sep}", "") for text in computed.warnings]
        if job_file.calculation_mode != "classical":
            record["notes"].append(
                f"A preview has the classical curves alone, not the {job_file.calculation_mode} files."
            )
        write_record(stage, record)
        tell("Drawing the maps and the report", None)
        add_report(stage, stage)
    notes, warnings = tuple(record["notes"]), tuple(record["warnings"])
    return Run(folder, curves, tables.hazard, tables.published, None, notes, reused=False, warnings=warnings)


@contextmanager
def scratch_job(study: str | os.PathLike[str], job: str) -> Iterator[tuple[Path, list[str]]]:
    """The job.ini of a study's job, built in a temporary folder, and the study's warnings."""
    loaded = load_study(study, jobs=[job])
    with tempfile.TemporaryDirectory(prefix="oqtools-check-") as scratch:
        folder = write_folder(Path(scratch), job_files(loaded, [loaded.jobs[job]]))
        yield folder / loaded.jobs[job].file_name, [str(warning) for warning in loaded.warnings]
