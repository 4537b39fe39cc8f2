"""Write the report of a results folder again."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from oqtools.base.display import Displayed
from oqtools.base.errors import Problems
from oqtools.base.output import refuse_foreign_files, staged
from oqtools.report.files import write_report_files
from oqtools.report.folder import read_results
from oqtools.report.observed import read_observed
from oqtools.report.site_curves import choose_sites
from oqtools.results.report import GEOPACKAGE_FILE, PAGE_FILE


@dataclass(frozen=True)
class Report(Displayed):
    """The files that `write_report` wrote. `maps` holds the PNG maps, and `geotiffs` those of a grid as rasters."""

    page: Path
    maps: tuple[Path, ...]
    geopackage: Path
    geotiffs: tuple[Path, ...] = ()


def write_report(
    results: str | os.PathLike[str],
    *,
    out: str | os.PathLike[str] | None = None,
    sites: Sequence[str] = (),
    observed: str | os.PathLike[str] | None = None,
) -> Report:
    """Write report.html, the maps and hazard.gpkg from results that are already there. No hazard is computed again.

    Parameters
    ----------
    results
        A folder that `run_study`, `preview_study` or `check_job` wrote.
    out
        The folder to write to. By default `results`.
    sites
        The names of the sites whose curves are drawn.
    observed
        A CSV or xlsx table of annual maxima (site, imt, year, value, and perhaps unit) to draw on Gumbel paper.

    Returns
    -------
    Report
        The paths of the page, the maps and the GIS files. Bad input raises InputError, and then nothing is written.

    Examples
    --------
    >>> import oqtools
    >>> report = oqtools.write_report("results/fiji", sites=["Suva"])  # doctest: +SKIP
    """
    read, folder = read_results(Path(results)), Path(results if out is None else out)
    problems, series = Problems(), []
    with problems.collecting():
        shown = choose_sites(read, [sites] if isinstance(sites, str) else list(sites))
    with problems.collecting():
        series = [] if observed is None else read_observed(Path(observed), read)
    with problems.collecting():
        refuse_foreign_files(folder, [PAGE_FILE, GEOPACKAGE_FILE])
    problems.raise_any()
    # Beside the results, the files stay those of `run`, which removes the stale ones.
    with staged(folder, owner="" if folder.resolve() == read.folder.resolve() else "report") as stage:
        names = write_report_files(read, stage, shown, series)
    maps, geotiffs = (tuple(folder / name for name in names if name.endswith(end)) for end in (".png", ".tif"))
    return Report(folder / PAGE_FILE, maps, folder / GEOPACKAGE_FILE, geotiffs)
