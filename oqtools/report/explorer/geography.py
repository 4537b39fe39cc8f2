"""The coasts, sources, epicentres and towns of the interactive map."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
import shapely

from oqtools.base.types import Floats
from oqtools.geo.coastlines import land
from oqtools.plots.basemap import Window
from oqtools.report.folder import Results
from oqtools.report.model.lines import FAULT_LABEL, TRENCH_LABEL, SourceLine, source_lines
from oqtools.report.model.seismicity import epicentres
from oqtools.report.model.sources import SourceSummary
from oqtools.results.seismicity import Seismicity

_MOST_VERTICES = 15_000
_MOST_LINES = 3000
_GROUPS = {"Zones": "zone", FAULT_LABEL: "fault", TRENCH_LABEL: "trench"}


def geography(results: Results, sources: Sequence[SourceSummary], seismicity: Seismicity) -> dict[str, Any]:
    """`gaps` and `land` are drawn over the contours, to hide them where the grid has no site."""
    window, surface = results.window, results.mesh
    bounds = window.padded_bounds_deg
    coast = _simplified(np.array(land(*bounds), dtype=object), (window.north_deg - window.south_deg) / 5000)
    covered = surface.covered if surface else shapely.Polygon()
    lines = source_lines(sources, window, zones=True)
    towns = [town for town in results.record.towns if window.holds(town.lon, town.lat)]
    return {
        "coast": _rings(coast),
        "land": _rings(shapely.difference(shapely.union_all(coast), covered)) if surface else None,
        "gaps": _rings(shapely.box(*bounds).difference(covered)) if surface else None,
        "lines": [
            {"label": group, "kind": kind, **_named_path(own, window)}
            for group, kind in _GROUPS.items()
            if (own := [line for line in lines if line.group == group])
        ],
        "epicentres": epicentres(seismicity.catalogues, window).round(2).T.tolist(),
        "towns": [{"name": town.name, "lon": float(window.unwrap(town.lon)), "lat": town.lat} for town in towns],
    }


def _simplified(shapes: Any, tolerance_deg: float) -> Any:
    """Islands smaller than the tolerance are dropped, if need be."""
    shapes = shapely.simplify(shapes, tolerance_deg)
    for _ in range(8):
        if shapely.get_num_coordinates(shapes).sum() <= _MOST_VERTICES:
            break
        tolerance_deg *= 1.6
        shapes = shapely.simplify(shapes[shapely.length(shapes) > 4 * tolerance_deg], tolerance_deg)
    return shapes


def _path(parts: Iterable[Floats]) -> dict[str, list[float | None]]:
    """A None ends each part."""
    points = [point for part in parts for point in [*part.round(4).tolist(), (None, None)]]
    return {"x": [point[0] for point in points], "y": [point[1] for point in points]}


def _rings(polygons: Any) -> dict[str, list[float | None]]:
    return _path(map(shapely.get_coordinates, shapely.get_rings(shapely.get_parts(shapely.orient_polygons(polygons)))))


def _named_path(lines: Sequence[SourceLine], window: Window) -> dict[str, Any]:
    shapes = np.array([shapely.LineString(line.points_deg) for line in lines])
    kept = np.sort(np.argsort(-shapely.length(shapes), kind="stable")[:_MOST_LINES])
    tolerance_deg = (window.north_deg - window.south_deg) / 1000
    parts = map(shapely.get_coordinates, shapely.simplify(shapes[kept], tolerance_deg))
    return _path(parts) | {"names": [lines[index].name for index in kept], "left_out": len(lines) - len(kept)}
