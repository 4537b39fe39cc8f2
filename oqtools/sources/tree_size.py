"""How many ruptures the engine makes of a source, estimated without making them."""

from __future__ import annotations

import math
from collections.abc import Mapping

import numpy as np

from oqtools.engine.scaling import median_area_km2
from oqtools.sources.faults import Fault
from oqtools.sources.geometry import area_km2
from oqtools.sources.points import Points
from oqtools.sources.source import Source
from oqtools.sources.zones import DEFAULT_SPACING_KM, Zone

SPACINGS_KM = {
    "area_source_discretization": DEFAULT_SPACING_KM,
    "rupture_mesh_spacing": 5.0,
    "complex_fault_mesh_spacing": 10.0,
}


def count_ruptures(source: Source, spacings_km: Mapping[str, float]) -> float:
    """`spacings_km` has the keys of SPACINGS_KM. A zone counts as an areaSource."""
    magnitudes = source.mfd().magnitudes[source.mfd().annual_rates > 0]
    if isinstance(source, Zone | Points):
        shapes = len(source.ruptures.depths_km) * len(source.ruptures.planes)
        if isinstance(source, Points):
            return shapes * int(np.count_nonzero(source.annual_rates))
        spacing_km = min(source.spacing_km or spacings_km["area_source_discretization"], source.widest_spacing_km())
        return shapes * len(magnitudes) * area_km2(source.outline) / spacing_km**2
    if not isinstance(source, Fault) or source.floating is None:
        return len(magnitudes)
    surface, floating = source.surface, source.floating
    step_km = spacings_km[source.mesh_key]
    count = 0.0
    for magnitude in magnitudes:
        rupture_km2 = median_area_km2(floating.scaling, magnitude, source.rake_deg)
        width_km = min(math.sqrt(rupture_km2 / floating.aspect_ratio), surface.width_km)
        length_km = min(rupture_km2 / width_km, surface.length_km)
        count += (1 + (surface.length_km - length_km) / step_km) * (1 + (surface.width_km - width_km) / step_km)
    return count
