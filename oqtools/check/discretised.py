"""Sources roughly as the engine discretises them, to measure how much each of its settings changes the hazard."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace
from typing import assert_never

import numpy as np

from oqtools.check.ensemble import Ensemble
from oqtools.check.groups import Joint, with_each_part
from oqtools.jobs import sphere
from oqtools.jobs.job import Job
from oqtools.jobs.magnitudes import Listed
from oqtools.jobs.model import Area, ComplexSurface, Fault, GriddedSurface, Points, Ruptures, Source

AREA_SPACING = "area_source_discretization"
POINT_DISTANCE = "pointsource_distance"
MESH = "rupture_mesh_spacing"
COMPLEX_MESH = "complex_fault_mesh_spacing"
_MOST_GRID_POINTS = 30_000


def settings_of(source: Source, job: Job) -> dict[str, float]:
    """The settings by which the engine approximates this source, with their values in km."""
    geometry = source.geometry
    if isinstance(source, Joint):
        return {name: km for part in source.parts for name, km in settings_of(part, job).items()}
    if isinstance(geometry, Ruptures):
        is_meshed = (
            i not in geometry.planar and not isinstance(s, GriddedSurface) for i, s in enumerate(geometry.surfaces)
        )
        return {MESH: job.mesh_km} if any(is_meshed) else {}
    if isinstance(geometry, Fault):
        if geometry.is_planar:
            return {}
        is_complex = isinstance(geometry.surfaces[0], ComplexSurface)
        return {COMPLEX_MESH: job.complex_mesh_km} if is_complex else {MESH: job.mesh_km}
    found = {AREA_SPACING: geometry.spacing_km} if isinstance(geometry, Area) and geometry.spacing_km else {}
    distance_km = job.point_distance_km.get(source.region, job.point_distance_km.get("default", np.inf))
    is_averaged = len(geometry.layer.planes) * len(geometry.layer.depths) > 1
    return found | (
        {POINT_DISTANCE: distance_km} if is_averaged and distance_km < job.reach_km(source.region, 8) else {}
    )


def discretised(source: Source, job: Job, settings: Collection[str]) -> Source:
    if isinstance(source, Joint):
        return with_each_part(source, lambda part: discretised(part, job, settings))
    values_km = {name: km for name, km in settings_of(source, job).items() if name in settings}
    geometry = source.geometry
    if not values_km:
        return source
    if isinstance(geometry, Fault | Ruptures):
        return replace(source, geometry=replace(geometry, mesh_km=next(iter(values_km.values()))))
    if isinstance(geometry, Points):
        return replace(source, geometry=replace(geometry, averaged_beyond_km=values_km[POINT_DISTANCE]))
    if not isinstance(geometry, Area):
        assert_never(geometry)
    outline = sphere.outline_of(geometry.ring)
    if not geometry.spacing_km or outline.area_km2 / geometry.spacing_km**2 > _MOST_GRID_POINTS:
        return source
    grid = outline.grid(geometry.spacing_km)
    if not len(grid):
        return source
    epicentres = tuple(zip(sphere.longitudes_deg(grid).tolist(), sphere.latitudes_deg(grid).tolist(), strict=True))
    whole = source.distributions[0].listed()
    share = Listed(whole.magnitudes, tuple(rate / len(grid) for rate in whole.annual_rates))
    points = Points(epicentres, geometry.layer, values_km.get(POINT_DISTANCE))
    return replace(source, geometry=points, distributions=(share,) * len(grid))


def discretised_ensemble(ensemble: Ensemble, settings: Collection[str]) -> Ensemble:
    families = []
    for family in ensemble.families:
        members = [tuple(discretised(one, ensemble.job, settings) for one in member) for member in family.members]
        families.append(replace(family, members=members))
    return replace(ensemble, families=tuple(families))
