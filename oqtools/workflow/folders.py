"""What a command was given to run, where its results go by default, and the files that they fill."""

from pathlib import Path

from oqtools.base.errors import InputError, Problem
from oqtools.results.record import RECORD_FILE
from oqtools.results.report import GEOPACKAGE_FILE, PAGE_FILE
from oqtools.results.tables import CURVES_FILE, HAZARD_FILE, PUBLISHED_FILE
from oqtools.study.model import DEFAULT_JOB

RUN_FILES = (CURVES_FILE, HAZARD_FILE, PUBLISHED_FILE, RECORD_FILE, PAGE_FILE, GEOPACKAGE_FILE)


def is_job_file(path: Path, job: str) -> bool:
    """Whether `path` is a job.ini and not a study. Raises InputError if a job of it is asked for by name."""
    if path.suffix.lower() != ".ini":
        return False
    if job != DEFAULT_JOB:
        raise InputError(Problem(path, "", "a job file holds one job", "Leave out --job"))
    return True


def usual_folder(main_file: Path, job: str, ending: str = "") -> Path:
    """For a study.toml or a job.ini.

    >>> usual_folder(Path("fiji/study.toml"), "map", "preview").name, usual_folder(Path("a/job.ini"), "default").name
    ('fiji-map-preview', 'a-job')
    """
    stem = main_file.stem if main_file.suffix.lower() == ".ini" else ""
    parts = [main_file.resolve().parent.name, stem, "" if job == DEFAULT_JOB else job, ending]
    return Path("results", "-".join(filter(None, parts)))
