"""The report that every run adds to its results."""

from __future__ import annotations

from pathlib import Path


def add_report(results: Path, out: Path) -> None:
    """Write report.html, the maps and hazard.gpkg of the folder `results` into `out`."""
    # matplotlib is loaded only once there is something to draw.
    from oqtools.report.files import write_report_files
    from oqtools.report.folder import read_results
    from oqtools.report.site_curves import choose_sites

    read = read_results(results)
    write_report_files(read, out, choose_sites(read, ()), ())
