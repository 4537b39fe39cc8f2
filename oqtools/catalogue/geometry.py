"""Distances and polygons on a sphere, across 180 degrees."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TypeAlias

import numpy as np
import shapely
from numpy.typing import ArrayLike, NDArray

from oqtools.catalogue.events import Floats
from oqtools.errors import InputError, Problem

EARTH_RADIUS_KM = 6371.0
Outline: TypeAlias = shapely.Geometry | Sequence[Sequence[float]]


def unit_vectors(lon: Floats, lat: Floats) -> Floats:
    lon, lat = np.radians(lon), np.radians(lat)
    return np.column_stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])


def distance_km(lon1: ArrayLike, lat1: ArrayLike, lon2: ArrayLike, lat2: ArrayLike) -> Floats:
    """Great-circle distance."""
    lon1, lat1, lon2, lat2 = (np.radians(angle) for angle in (lon1, lat1, lon2, lat2))
    haversine = np.sin((lat2 - lat1) / 2) ** 2 + np.cos(lat1) * np.cos(lat2) * np.sin((lon2 - lon1) / 2) ** 2
    return 2 * EARTH_RADIUS_KM * np.arcsin(np.sqrt(np.minimum(haversine, 1)))


def inside(outline: Outline, lon: Floats, lat: Floats) -> NDArray[np.bool_]:
    """Which points lie in a polygon. A point on an edge that two polygons share lies in just one of them."""
    found = np.zeros(np.shape(lon), dtype=bool)
    for part in polygon_parts(outline):
        west = part.bounds[0]
        # The nudge settles points on an edge; its direction is one that no drawn edge is likely to follow.
        found |= shapely.contains_xy(part, west + (lon + 1e-9 - west) % 360, lat + 1.7320508e-9)
    return found


def polygon_parts(outline: Outline) -> list[shapely.Polygon]:
    """The outline's polygons, checked, with longitudes that run on past 180."""
    try:
        geometry = outline if isinstance(outline, shapely.Geometry) else shapely.Polygon(outline)
    except (ValueError, TypeError) as error:
        raise InputError(Problem("", "polygon", "it is not a list of three or more (lon, lat) pairs")) from error
    if geometry.geom_type not in ("Polygon", "MultiPolygon") or geometry.is_empty:
        kind = "empty" if geometry.is_empty else f"a {geometry.geom_type}"
        raise InputError(Problem("", "polygon", f"it is {kind}, but a polygon is needed"))
    if max(abs(geometry.bounds[1]), abs(geometry.bounds[3])) > 90:
        raise InputError(Problem("", "polygon", "its latitudes pass 90", "Give degrees, with the longitude first"))
    parts = []
    for part in shapely.get_parts(geometry):
        shell = _unwrapped(part.exterior)
        holes = [_unwrapped(ring) for ring in part.interiors]
        for hole in holes:
            hole[:, 0] -= 360 * np.floor((hole[0, 0] - shell[:, 0].min()) / 360)
        parts.append(shapely.Polygon(shell, holes))
        if not parts[-1].is_valid:
            raise InputError(Problem("", "polygon", f"it is not valid: {shapely.is_valid_reason(parts[-1])}"))
        shapely.prepare(parts[-1])
    return parts


def _unwrapped(ring: shapely.LinearRing) -> Floats:
    """Each edge takes the short way round, but for one from -180 to 180."""
    points = shapely.get_coordinates(ring)
    steps = np.diff(points[:, 0])
    turns = np.round(steps / 360)
    if not turns[np.abs(steps) != 360].any():
        return points
    if turns.sum():
        raise InputError(Problem("", "polygon", "it runs round a pole", "Cut it in two along a meridian"))
    points[1:, 0] -= 360 * np.cumsum(turns)
    return points
