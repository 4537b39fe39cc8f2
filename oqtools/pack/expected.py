"""Find the results that a pack's jobs should give, and the files from which the engine gave them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from oqtools.base.errors import InputError, Problem, Problems, did_you_mean
from oqtools.base.output import own_files
from oqtools.base.version import __version__
from oqtools.results.record import read_record
from oqtools.results.tables import CURVES_FILE, HAZARD_FILE
from oqtools.study.model import Job, Study
from oqtools.workflow.compute import ENGINE_FOLDER, MODEL_FOLDER
from oqtools.workflow.folders import usual_folder

_AS_RUN = f"{ENGINE_FOLDER}/job/"


@dataclass(frozen=True)
class Expected:
    """`as_run` is empty where the engine ran the readable files. `failed_check` is a failing verdict, if any."""

    tables: Mapping[str, bytes]
    as_run: Mapping[str, bytes]
    engine_version: str
    failed_check: str


def find_expected(
    study: Study, readable: Mapping[str, Mapping[str, bytes]], folders: Sequence[Path]
) -> dict[str, Expected]:
    """By job. The `folders` must all be usable; results in their usual place are taken only if they are."""
    problems, found = Problems(), {}
    for folder in folders:
        with problems.collecting():
            name = read_record(folder).get("job")
            if name is None:
                raise InputError(Problem(folder, "", "it holds no results of a study", "Give a folder that run wrote"))
            if name not in study.jobs or name in found:
                cause = f"its job {name!r} " + ("has results already" if name in found else "is not one to be packed")
                raise InputError(Problem(folder, "", cause, "" if name in found else did_you_mean(name, study.jobs)))
            found[name] = read_expected(folder, study.jobs[name], readable[name])
    problems.raise_any()
    for name, job in study.jobs.items():
        usual = usual_folder(study.path, name)
        if name not in found:
            with Problems().collecting():
                found[name] = read_expected(usual, job, readable[name])
    return found


def read_expected(folder: Path, job: Job, readable: Mapping[str, bytes]) -> Expected:
    """Raises InputError unless the results are whole, and were computed from the study as it is now."""
    record = read_record(folder)

    def contents(prefix: str) -> dict[str, bytes]:
        return {name.removeprefix(prefix): (folder / name).read_bytes() for name in own_files(folder, prefix)}

    model, as_run = contents(f"{MODEL_FOLDER}/"), contents(_AS_RUN)
    tables = {name: contents(name).get("") for name in (CURVES_FILE, HAZARD_FILE)}
    if not model or None in tables.values() or (not as_run and (folder / _AS_RUN).exists()):
        cause = "some of its files are missing, or were changed after the run"
    elif record.get("versions", {}).get("oqtools") != __version__:
        cause = "another version of oqtools computed it"
    elif record.get("settings", {}).get("accuracy") != job.hazard.accuracy:
        cause = "it was computed to another hazard.accuracy"
    elif record.get("derived", {}) != job.derived_formulas:
        cause = "it has other derived measures than the study now states"
    elif changed := sorted(name for name in {*model, *readable} if model.get(name) != readable.get(name)):
        cause = f"it was not computed from the study as it is now: {changed[0]} differs"
    else:
        check, whole = record.get("check", {}), {name: table or b"" for name, table in tables.items()}
        failure = check["summary"] if check.get("passed") is False else ""
        return Expected(whole, as_run, record["versions"]["engine"], failure)
    raise InputError(Problem(folder, "", cause, "Run the job again"))
