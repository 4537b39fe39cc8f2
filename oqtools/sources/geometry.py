"""Outlines in longitude and latitude. Inside oqtools longitudes are unwrapped: a zone may run from 179 to 181."""

from __future__ import annotations

import functools
import re

import numpy as np
import scipy
import shapely
from numpy.typing import ArrayLike, NDArray
from pyproj import Geod
from shapely.geometry.base import BaseGeometry

from oqtools.results import Floats, wrap_longitude

EARTH_RADIUS_KM = 6371.0
KM_PER_DEG = np.radians(EARTH_RADIUS_KM)
# GIS programs draw edges straight in degrees and the engine draws great circles. Over this length they agree to 70 m.
LONGEST_EDGE_DEG = 0.5
_WIDEST_DEG = 80.0  # the engine's projection fails beyond 45 degrees from a source's centre
_PAIRS_WORTH_A_TREE = 5_000_000  # with fewer, loading scipy.spatial takes longer than trying every pair
_WGS84 = Geod(ellps="WGS84")


def unwrap(geometry: BaseGeometry, near_lon_deg: float | None = None) -> BaseGeometry:
    """The geometry with every longitude within 180 degrees of `near_lon_deg`, or else of its first vertex.

    >>> unwrap(shapely.LineString([(179, -17), (-179, -17)])).wkt
    'LINESTRING (179 -17, 181 -17)'
    """
    if geometry.is_empty:
        return geometry
    near = shapely.get_coordinates(geometry)[0, 0] if near_lon_deg is None else near_lon_deg

    def shift(points: Floats) -> Floats:
        points[:, 0] -= 360 * np.round((points[:, 0] - near) / 360)
        return points

    return shapely.transform(geometry, shift, include_z=geometry.has_z)


def zone_outline(geometry: BaseGeometry) -> BaseGeometry:
    """A flat, unwrapped, valid polygon or multipolygon. Raises ValueError with the cause; it never repairs."""
    if geometry.geom_type not in ("Polygon", "MultiPolygon"):
        raise ValueError(f"it is a {geometry.geom_type}, but a zone needs a polygon")
    parts = shapely.get_parts(unwrap(shapely.force_2d(geometry)))
    for part in parts:
        if not part.is_valid:
            raise ValueError(_invalidity(part))
    whole = shapely.union_all(parts) if len(parts) > 1 else parts[0]
    if sum(part.area for part in parts) > whole.area * (1 + 1e-9):
        raise ValueError("its parts overlap")
    west, south, east, north = whole.bounds
    if max(east - west, north - south) > _WIDEST_DEG:
        raise ValueError(f"it spans more than {_WIDEST_DEG:g} degrees, which the engine cannot project")
    return shapely.remove_repeated_points(whole)


def _invalidity(polygon: BaseGeometry) -> str:
    reason = shapely.is_valid_reason(polygon)
    found = re.fullmatch(r"(.*)\[(\S+) (\S+)\]", reason)
    if not found:
        return f"its outline is not valid ({reason})"
    fault = "crosses itself" if "intersection" in found[1] else f"is not valid ({found[1].lower()})"
    return f"its outline {fault} at ({float(wrap_longitude(float(found[2]))):g}, {float(found[3]):g})"


@functools.lru_cache(maxsize=1024)  # jobs and branches ask again and again
def area_km2(outline: BaseGeometry) -> float:
    """The area on the WGS84 ellipsoid, with edges straight in degrees.

    >>> round(area_km2(shapely.box(179, -19, 181, -17)), -2)
    46900.0
    """
    dense = shapely.orient_polygons(shapely.segmentize(outline, LONGEST_EDGE_DEG / 5))
    return float(_WGS84.geometry_area_perimeter(dense)[0]) / 1e6


def without_holes(outline: BaseGeometry) -> list[shapely.Polygon]:
    """Simple polygons that tile the outline. The engine reads only a polygon's outer ring."""
    simple = []
    for part in shapely.get_parts(outline):
        if part.geom_type != "Polygon" or part.is_empty:
            continue
        if not part.interiors:
            simple.append(part)
            continue
        west, south, east, north = part.bounds
        cut_deg = shapely.Polygon(part.interiors[0]).representative_point().x
        for side in shapely.box([west, cut_deg], south, [cut_deg, east], north):
            simple += without_holes(part.intersection(side))
    return simple


def cartesian_km(lons_deg: ArrayLike, lats_deg: ArrayLike) -> Floats:
    """Points on the sphere as rows of x, y and z, for searches by distance."""
    lon, lat = np.radians(lons_deg), np.radians(lats_deg)
    return EARTH_RADIUS_KM * np.stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)], axis=-1)


def in_space_km(points: Floats) -> Floats:
    """Longitude, latitude and, if there is one, depth, as x, y and z in km."""
    depths_km = points[..., 2:] if points.shape[-1] == 3 else 0.0
    return cartesian_km(points[..., 0], points[..., 1]) * (1 - depths_km / EARTH_RADIUS_KM)


def cell_areas_km2(nodes_km: Floats) -> Floats:
    """The area of each cell of a mesh whose nodes are `in_space_km`."""
    diagonals = nodes_km[1:, 1:] - nodes_km[:-1, :-1], nodes_km[1:, :-1] - nodes_km[:-1, 1:]
    return np.linalg.norm(np.cross(*diagonals), axis=-1) / 2


def nearest(targets_km: Floats, points_km: Floats) -> NDArray[np.intp]:
    """The index of the target nearest to each point, both as `cartesian_km`."""
    if len(targets_km) * len(points_km) > _PAIRS_WORTH_A_TREE:
        return scipy.spatial.KDTree(targets_km).query(points_km)[1]
    return (points_km @ targets_km.T).argmax(axis=1)
