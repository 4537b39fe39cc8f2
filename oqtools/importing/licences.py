"""Find the licence files of a model, whose terms go where the model goes."""

from __future__ import annotations

import re
from pathlib import Path

_LICENCE_NAME = re.compile(r"(licen[cs]e|copying)([-._].*)?", re.IGNORECASE)
_INPUT_FOLDERS = ("in", "input", "inputs")


def licence_files(folder: Path) -> dict[str, bytes]:
    paths = sorted(folder.iterdir())
    return {path.name: path.read_bytes() for path in paths if _LICENCE_NAME.fullmatch(path.name) and path.is_file()}


def job_licences(job_ini: Path) -> dict[str, bytes]:
    home = job_ini.resolve().parent
    return (licence_files(home.parent) if home.name.lower() in _INPUT_FOLDERS else {}) | licence_files(home)
