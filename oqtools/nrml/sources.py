"""Zones and points as NRML. Other kinds of source register their own writers with `source_elements`."""

from __future__ import annotations

import functools
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
import scipy
import shapely

from oqtools.nrml.xml import Element, element, exact_weights, numbers, positions
from oqtools.results import Floats
from oqtools.sources.cells import Grading, graded_points
from oqtools.sources.mfd import Mfd
from oqtools.sources.points import Points
from oqtools.sources.source import Ruptures, Source
from oqtools.sources.zones import Zone


@dataclass(frozen=True, eq=False)
class Form:
    """How a job's sources are written. With a `grading`, zones become points graded by distance from the sites."""

    settings: Mapping[str, Any]
    sites_km: Floats
    reach_km: Mapping[str, float]
    grading: Grading | None = None

    @functools.cached_property
    def sites(self) -> scipy.spatial.KDTree:
        return scipy.spatial.KDTree(self.sites_km)


@functools.singledispatch
def source_elements(source: Source, form: Form) -> list[Element]:
    """The NRML sources that make up `source`."""
    raise TypeError(f"no NRML writer for {type(source).__name__}")


def source_element(tag: str, source: Source, *content: Element) -> Element:
    return element(tag, *content, id=source.id, name=source.name, tectonicRegion=source.tectonic_region)


def mfd_element(mfd: Mfd) -> Element:
    rates = element("occurRates", numbers(mfd.annual_rates))
    if width := _bin_width(mfd.magnitudes):
        return element("incrementalMFD", rates, minMag=mfd.magnitudes[0], binWidth=width)
    return element("arbitraryMFD", rates, element("magnitudes", numbers(mfd.magnitudes)))


def _bin_width(magnitudes: Floats) -> float | None:
    steps = np.diff(magnitudes)
    return float(steps.mean()) if len(steps) and np.ptp(steps) < 1e-9 else None


@source_elements.register
def _zone_elements(zone: Zone, form: Form) -> list[Element]:
    if form.grading:
        return source_elements(graded_points(zone, form.sites, form.grading, form.reach_km[zone.tectonic_region]), form)
    return [_area_source(part, float(form.settings["area_source_discretization"])) for part in zone.simple_parts()]


def _area_source(zone: Zone, job_spacing_km: float) -> Element:
    ring = shapely.get_coordinates(shapely.orient_polygons(zone.outline))[:-1]
    polygon = element("gml:Polygon", element("gml:exterior", element("gml:LinearRing", positions(ring))))
    spacing_km = min(zone.spacing_km or job_spacing_km, zone.widest_spacing_km())
    own_spacing = {} if spacing_km == job_spacing_km else {"discretization": spacing_km}
    geometry = element("areaGeometry", polygon, *_layer(zone.ruptures), **own_spacing)
    return source_element("areaSource", zone, geometry, *_ruptures(zone.ruptures, mfd_element(zone.mfd())))


@source_elements.register
def _points_elements(points: Points, form: Form) -> list[Element]:
    active = points.annual_rates.any(axis=1)
    if not active.any():
        return []
    places = positions(np.column_stack([points.lons_deg, points.lats_deg])[active])
    geometry = element("multiPointGeometry", places, *_layer(points.ruptures))
    mfd = _multi_mfd(points.magnitudes, points.annual_rates[active])
    return [source_element("multiPointSource", points, geometry, *_ruptures(points.ruptures, mfd))]


def _multi_mfd(magnitudes: Floats, annual_rates: Floats) -> Element:
    kept = annual_rates > 0
    if width := _bin_width(magnitudes):
        kept = np.logical_or.accumulate(kept[:, ::-1], axis=1)[:, ::-1]  # only the last zeros can go
        kind, head = "incrementalMFD", [element("min_mag", magnitudes[0]), element("bin_width", width)]
    else:
        kind, head = "arbitraryMFD", [element("magnitudes", numbers(np.broadcast_to(magnitudes, kept.shape)[kept]))]
    lengths = kept.sum(axis=1)
    return element(
        "multiMFD",
        *head,
        element("occurRates", numbers(annual_rates[kept], digits=7)),
        element("lengths", numbers(lengths if np.ptp(lengths) else lengths[:1])),
        kind=kind,
        size=len(lengths),
    )


def _layer(ruptures: Ruptures) -> list[Element]:
    return [element("upperSeismoDepth", ruptures.upper_depth_km), element("lowerSeismoDepth", ruptures.lower_depth_km)]


def _ruptures(ruptures: Ruptures, mfd: Element) -> list[Element]:
    planes = (
        element("nodalPlane", probability=weight, strike=plane.strike_deg, dip=plane.dip_deg, rake=plane.rake_deg)
        for plane, weight in zip(ruptures.planes, exact_weights(ruptures.planes.values()), strict=True)
    )
    depths = (
        element("hypoDepth", probability=weight, depth=depth_km)
        for depth_km, weight in zip(ruptures.depths_km, exact_weights(ruptures.depths_km.values()), strict=True)
    )
    return [
        element("magScaleRel", ruptures.scaling),
        element("ruptAspectRatio", ruptures.aspect_ratio),
        mfd,
        element("nodalPlaneDist", *planes),
        element("hypoDepthDist", *depths),
    ]
