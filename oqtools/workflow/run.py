"""From a study or a job.ini to a folder of results."""

from __future__ import annotations

import os
import shutil
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from oqtools.engine.exports import read_curve_exports
from oqtools.engine.job_file import JobFile, read_job_file
from oqtools.engine.process import EXPORTS_FOLDER, Progress, engine_command, run_engine
from oqtools.errors import EngineError, InputError, Problem
from oqtools.nrml.job import job_files
from oqtools.output import own_files, refuse_foreign_files, staged
from oqtools.report.page import add_report
from oqtools.results import CURVES_FILE, HAZARD_FILE, HazardCurves, hazard_table, result_files
from oqtools.study.load import load_study
from oqtools.study.model import DEFAULT_JOB, Job, Study
from oqtools.tables.write import csv_text
from oqtools.workflow.disaggregation import write_disaggregation
from oqtools.workflow.event_based import write_event_based
from oqtools.workflow.grading import choose_grading
from oqtools.workflow.record import RECORD_FILE, fingerprint, read_record, study_record, versions, write_record

MODEL_FOLDER = "model"
ENGINE_FOLDER = "engine"
PUBLISHED_FILE = "published.csv"
_FURTHER_RESULTS = {"disaggregation": write_disaggregation, "event_based": write_event_based}


@dataclass(frozen=True, eq=False)
class Run:
    """What `run_study` gives.

    `hazard` is the table in hazard.csv. `published` sets the study's published values beside ours, if it has any.
    `reused` tells that the engine's earlier result still held.
    """

    folder: Path
    curves: HazardCurves
    hazard: pd.DataFrame
    published: pd.DataFrame | None
    notes: tuple[str, ...]
    reused: bool


@dataclass(frozen=True)
class _Options:
    engine: str | os.PathLike[str] | None
    keep_datastore: bool
    force: bool
    progress: Progress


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
) -> Run:
    """Compute one job of a study, or any job.ini, with the OpenQuake engine, and write the results into `out`.

    `study` is a folder, a study.toml, a bundled model's name or a job.ini. `out` is by default results/NAME, or
    results/NAME-JOB. `engine` is the `oq` program of another installation. A study whose earlier result is in `out`
    and still holds is not computed again, unless `force` is set. If anything fails, `out` stays as it was.
    """
    options = _Options(engine, keep_datastore, force, progress or (lambda _text, _fraction: None))
    engine_command(engine)
    options.progress("Reading the study", None)
    loaded = None
    if Path(study).suffix.lower() != ".ini":
        loaded = load_study(study, jobs=[job])
        name = loaded.path.resolve().parent.name + ("" if job == DEFAULT_JOB else f"-{job}")
    elif job == DEFAULT_JOB:
        name = f"{Path(study).resolve().parent.name}-{Path(study).stem}"
    else:
        raise InputError(Problem(Path(study), "", "a job file holds one job", "Leave out --job"))
    folder = Path(out) if out is not None else Path("results", name)
    refuse_foreign_files(folder, [CURVES_FILE, HAZARD_FILE, PUBLISHED_FILE, RECORD_FILE, "report.html", "hazard.gpkg"])
    with staged(folder, owner="run") as stage:
        if loaded:
            job_file, record = _compute_study(loaded, loaded.jobs[job], stage, folder, options)
        else:
            job_file = read_job_file(Path(study))
            record = {"job_file": str(job_file.path.resolve()), "notes": []} | _compute(job_file.path, stage, options)
        curves = _curves(job_file, stage / ENGINE_FOLDER / EXPORTS_FOLDER)
        periods_yr = sorted(loaded.jobs[job].hazard.return_periods) if loaded else job_file.return_periods_yr
        hazard = hazard_table(curves, periods_yr)
        record["notes"] += _range_notes(hazard)
        published = _beside_published(loaded.jobs[job], curves) if loaded else None
        tables = result_files(curves, periods_yr) | ({} if published is None else {PUBLISHED_FILE: csv_text(published)})
        _write(stage, {file: text.encode() for file, text in tables.items()})
        if further := _FURTHER_RESULTS.get(job_file.calculation_mode):
            further(job_file, stage / ENGINE_FOLDER / EXPORTS_FOLDER, stage)
        write_record(stage, {"description": job_file.description, **record})
        options.progress("Drawing the maps and the report", None)
        add_report(stage, stage)
    return Run(folder, curves, hazard, published, tuple(record["notes"]), record.get("reused", False))


def _write(folder: Path, files: Mapping[str, bytes]) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    for name, content in files.items():
        (folder / name).write_bytes(content)


def _compute_study(study: Study, job: Job, stage: Path, folder: Path, options: _Options) -> tuple[JobFile, dict]:
    """The readable model goes into model/, and the form that the engine ran, if it is another, into engine/job/."""
    files = job_files(study, [job])
    _write(stage / MODEL_FOLDER, files)
    job_file = read_job_file(stage / MODEL_FOLDER / job.file_name)
    key = fingerprint(files, job.hazard.accuracy, options.keep_datastore, _engine_stamp(options.engine))
    record = study_record(study, job) | {"job_file": f"{MODEL_FOLDER}/{job.file_name}", "fingerprint": key}
    earlier, intact = read_record(folder), own_files(folder, f"{ENGINE_FOLDER}/")
    if (
        not options.force
        and earlier.get("fingerprint") == key
        and intact
        and RECORD_FILE in own_files(folder, RECORD_FILE)
    ):
        for name in intact:
            (stage / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(folder / name, stage / name)
        return job_file, record | {name: earlier[name] for name in ("versions", "engine_seconds", "zones")} | {
            "reused": True
        }
    options.progress("Choosing the cells of the zones", None)
    grading = choose_grading(study, job, job_file.path)
    ini = job_file.path
    if grading:
        ini = stage / ENGINE_FOLDER / "job" / job.file_name
        _write(ini.parent, job_files(study, [job], grading))
    record["zones"] = asdict(grading) if grading else None
    return job_file, record | _compute(ini, stage, options, study.gmpe_files)


def _engine_stamp(engine: str | os.PathLike[str] | None) -> object:
    """Another installation's `oq` is written anew whenever its engine is."""
    return None if engine is None else [(path, Path(path).stat().st_mtime_ns) for path in engine_command(engine)]


def _compute(ini: Path, stage: Path, options: _Options, modules: tuple[Path, ...] = ()) -> dict[str, Any]:
    done = run_engine(
        ini,
        stage / ENGINE_FOLDER,
        engine=options.engine,
        modules=modules,
        keep_datastore=options.keep_datastore,
        progress=options.progress,
    )
    return {"versions": versions(done.version), "engine_seconds": round(done.seconds, 1)}


def _curves(job_file: JobFile, exports: Path) -> HazardCurves:
    try:
        curves = read_curve_exports(exports)
    except InputError as error:
        raise EngineError(f"The engine ran, but gave no usable hazard curves: {error.problems[0].cause}.") from error
    if job_file.site_names and len(job_file.site_names) != len(curves.site_names):
        raise EngineError(f"The engine gave curves for {len(curves.site_names)} of {len(job_file.site_names)} sites.")
    return job_file.named(curves)


def _range_notes(hazard: pd.DataFrame) -> list[str]:
    cases = {
        "lie above the highest level and are left empty. Raise hazard.levels.": hazard["value"].isna(),
        "lie below the lowest level and are given as 0.": hazard["value"] == 0,
    }
    return [
        f"{rows.sum()} values, such as {hazard['imt'][rows.idxmax()]} at {hazard['site'][rows.idxmax()]}, {text}"
        for text, rows in cases.items()
        if rows.any()
    ]


def _beside_published(job: Job, curves: HazardCurves) -> pd.DataFrame | None:
    if job.published is None:
        return None
    table, sites = job.published, job.published["site_index"].to_numpy()
    computed = np.empty(len(table))
    for (imt, statistic, period_yr), rows in table.groupby(["imt", "statistic", "return_period"]).indices.items():
        computed[rows] = curves.values_at(imt, [period_yr])[sites[rows], curves.statistics.index(statistic), 0]
    columns = {
        "site": np.array(curves.site_names, dtype=object)[sites],
        "lon": job.sites.lons_deg[sites],
        "lat": job.sites.lats_deg[sites],
        **{name: table[name].to_numpy() for name in ("imt", "statistic", "return_period")},
        "published": table["value"].to_numpy(),
        "computed": computed,
        "ratio": computed / table["value"].to_numpy(),
        "source": table["source"].to_numpy(),
    }
    return pd.DataFrame(columns)
