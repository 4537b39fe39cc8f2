"""Hazard curves from whichever file or folder holds them."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from oqtools.base.errors import InputError, Problem
from oqtools.base.tables.text import read_head
from oqtools.engine.exports.datastore import read_datastore
from oqtools.engine.exports.hazard import is_export, read_exports
from oqtools.engine.exports.headers import csv_head
from oqtools.results.curves import HazardCurves
from oqtools.results.tables import CURVES_FILE, read_curves

DATASTORE_SUFFIXES = (".hdf5", ".h5")
_FORMS = "Give a folder of results, a calc_N.hdf5, or the engine's exports of hazard curves as CSV or XML"


@dataclass(frozen=True, eq=False)
class FoundCurves:
    """`notes` tell what the reader assumed or left out. The caller must show them."""

    curves: HazardCurves
    notes: tuple[str, ...] = ()


def read_any_curves(path: Path, time_yr: float | None = None) -> FoundCurves:
    """The curves in our own results, a datastore, one export or a folder of exports.

    `time_yr` is the investigation time of exports that state none. Maps and spectra hold no curves, and are refused.
    """
    if not path.exists():
        raise InputError(Problem(path, "", "there is no such folder or file", _FORMS))
    if (path / CURVES_FILE).is_file() or (path.is_file() and is_our_curves(path)):
        return FoundCurves(read_curves(path))
    if path.is_file() and path.suffix.lower() in DATASTORE_SUFFIXES:
        return FoundCurves(read_datastore(path).curves)
    files = exports_in(path)
    if not files:
        raise InputError(Problem(path, "", "it holds no hazard curves", _FORMS))
    read = read_exports(path, files, time_yr)
    if read.curves is None:
        raise InputError(Problem(path, "", "it holds maps or spectra, but no hazard curves", _FORMS))
    notes = read.notes
    heads = (csv_head(file, None) for file in files if file.suffix.lower() == ".csv")
    if time_yr and any(head.holds_curves and head.time_yr is None for head in heads):
        notes += (f"exports that state no investigation time are read with {time_yr:g} years.",)
    return FoundCurves(read.curves, notes)


def is_our_curves(file: Path) -> bool:
    return file.suffix.lower() == ".csv" and "annual_rate" in read_head(file).partition("\n")[0]


def exports_in(path: Path) -> list[Path]:
    """The exports of curves, maps and spectra in a folder, or the file itself if it is one."""
    return [
        file for file in (sorted(path.iterdir()) if path.is_dir() else [path]) if file.is_file() and is_export(file)
    ]
