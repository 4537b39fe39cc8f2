"""hazard.gpkg: the values of hazard.csv as layers for a GIS program."""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np
import pyogrio
import shapely
from numpy.typing import NDArray
from pyogrio.errors import DataLayerError, DataSourceError

from oqtools.base.coordinates import wrap_longitude
from oqtools.base.errors import OutputError
from oqtools.plots.basemap import Window
from oqtools.plots.site_cells import lattice_among
from oqtools.report.folder import Results
from oqtools.results.measures import unit_of

_MOST_COLUMNS = 1900  # SQLite allows 2000
_MOST_CELLS = 50_000  # cells take twice the room of points
_FIXED_DATE = "2000-01-01T00:00:00.000Z"  # so that the same results give the same bytes


def column_name(imt: str, period_yr: float) -> str:
    """
    >>> column_name("SA(0.2)", 475), column_name("PGV", 2475)
    ('SA0p2_475yr_g', 'PGV_2475yr_cm_s')
    """
    name = f"{imt}_{period_yr:.10g}yr_{unit_of(imt)}".replace(".", "p")
    return re.sub(r"\W", "_", re.sub(r"[()]", "", name))


def write_geopackage(results: Results, path: Path) -> None:
    """A layer of points for each statistic and, for a grid in degrees, a layer of its cells with the mean."""
    earlier_date = pyogrio.get_gdal_config_option("OGR_CURRENT_DATE")
    pyogrio.set_gdal_config_options({"OGR_CURRENT_DATE": _FIXED_DATE})
    try:
        points = shapely.points(wrap_longitude(results.lons_deg), results.lats_deg)
        for index, statistic in enumerate(results.statistics):
            name = "hazard" if statistic == "mean" else "fractile_" + re.sub(r"\W", "p", statistic)
            _write_layer(path, name, points, "Point", results, index)
        if results.statistics[0] == "mean" and (cells := _cells(results)) is not None:
            _write_layer(path, "hazard_cells", cells, "MultiPolygon", results, 0)
    except (DataSourceError, DataLayerError) as error:
        raise OutputError(f"Could not write {path.name}: {error}") from error
    finally:
        pyogrio.set_gdal_config_options({"OGR_CURRENT_DATE": earlier_date})


def _write_layer(path: Path, name: str, shapes: NDArray, kind: str, results: Results, statistic: int) -> None:
    place = {"site": np.array(results.site_names, dtype=object), "lon": results.lons_deg, "lat": results.lats_deg}
    columns = [
        (column_name(imt, period_yr), np.ascontiguousarray(values[:, statistic, index]))
        for imt, values in results.values.items()
        for index, period_yr in enumerate(results.return_periods_yr)
    ]
    for number, start in enumerate(range(0, max(len(columns), 1), _MOST_COLUMNS), 1):
        fields = place | dict(columns[start : start + _MOST_COLUMNS])
        pyogrio.raw.write(
            str(path),
            shapely.to_wkb(shapes),
            list(fields.values()),
            list(fields),
            layer=name if number == 1 else f"{name}_{number}",
            driver="GPKG",
            geometry_type=kind,
            crs="EPSG:4326",
            promote_to_multi=kind == "MultiPolygon",
            dataset_options={"VERSION": "1.2"},  # older QGIS warns of later versions
        )


def _cells(results: Results) -> NDArray | None:
    """A cell that lies across 180° is cut there."""
    lons_deg = Window.around(results.lons_deg, results.lats_deg).unwrap(results.lons_deg)
    grid = lattice_among(lons_deg, results.lats_deg, results.town_sites)
    if grid is None or len(results.site_names) > _MOST_CELLS:
        return None
    half_lon, half_lat = np.diff(grid.extent_deg)[::2] / grid.sites.shape[::-1] / 2
    lons, lats = wrap_longitude(results.lons_deg), results.lats_deg
    edges = np.round([lons - half_lon, lats - half_lat, lons + half_lon, lats + half_lat], 7)
    cells = shapely.box(*edges)
    for index in np.flatnonzero((edges[0] < -180) | (edges[2] > 180)):
        west, south, east, north = edges[:, index]
        cells[index] = shapely.multipolygons(shapely.box([west % 360, -180], south, [180, east % 360 - 360], north))
    cells[~np.isin(np.arange(len(cells)), grid.sites)] = None  # a town between the nodes
    return cells
