"""The report of a results folder."""

from __future__ import annotations

from pathlib import Path


def add_report(results: Path, out: Path) -> None:
    """Write report.html and the maps of the folder `results` into `out`."""
    from oqtools.report.figures import report_style
    from oqtools.report.folder import read_results
    from oqtools.report.maps import MAPS_FOLDER, hazard_maps

    with report_style():
        for drawn in hazard_maps(read_results(results)):
            (out / MAPS_FOLDER).mkdir(exist_ok=True)
            (out / drawn.file_name).write_bytes(drawn.png)
