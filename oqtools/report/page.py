"""The report of a results folder."""

from __future__ import annotations

from pathlib import Path


def add_report(results: Path, out: Path) -> None:
    """Write report.html and the maps of the folder `results` into `out`."""
