"""Zones: earthquakes spread evenly over an outline."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import shapely
from shapely.geometry.base import BaseGeometry

from oqtools.sources.geometry import KM_PER_DEG, LONGEST_EDGE_DEG, area_km2, without_holes
from oqtools.sources.mfd import GutenbergRichter, Mfd
from oqtools.sources.source import Ruptures, Source

DEFAULT_SPACING_KM = 5.0
_POINTS_ACROSS = 4


@dataclass(frozen=True, eq=False, kw_only=True)
class Zone(Source):
    """`cells` holds the zone's whole row as text, by header, for logic trees that read more columns."""

    outline: BaseGeometry
    recurrence: GutenbergRichter | Mfd
    ruptures: Ruptures
    spacing_km: float | None = None
    cells: Mapping[str, str] = field(default_factory=dict)

    def footprint(self) -> BaseGeometry:
        return self.outline

    def mfd(self) -> Mfd:
        return self.recurrence.binned()

    def simple_parts(self) -> list[Zone]:
        """Zones of one ring each, which share the rate by area. Their edges are short enough to be great circles."""
        rings = without_holes(self.outline)
        areas_km2 = [area_km2(ring) for ring in rings]
        total_km2 = sum(areas_km2)
        return [
            replace(
                self,
                id=self.id if len(rings) == 1 else f"{self.id}-p{number}",
                outline=shapely.segmentize(ring, LONGEST_EDGE_DEG),
                recurrence=self.recurrence.scaled(part_km2 / total_km2),
            )
            for number, (ring, part_km2) in enumerate(zip(rings, areas_km2, strict=True), 1)
        ]

    def widest_spacing_km(self) -> float:
        """The spacing, to two digits, that puts several of the engine's points across the zone."""
        cos_lat = math.cos(math.radians(self.outline.centroid.y))
        flat = shapely.transform(self.outline, lambda points: points * [KM_PER_DEG * cos_lat, KM_PER_DEG])
        return float(f"{4 * flat.area / flat.length / _POINTS_ACROSS:.2g}")
