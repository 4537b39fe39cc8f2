"""Sets of point sources that share their depths and planes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from oqtools.results import Floats
from oqtools.sources.geometry import unwrap
from oqtools.sources.mfd import Mfd
from oqtools.sources.source import Ruptures, Source


@dataclass(frozen=True, eq=False, kw_only=True)
class Points(Source):
    """`annual_rates` has the axes (point, magnitude), and is 0 at magnitudes that a point lacks."""

    lons_deg: Floats
    lats_deg: Floats
    magnitudes: Floats
    annual_rates: Floats
    ruptures: Ruptures

    def footprint(self) -> BaseGeometry:
        return unwrap(shapely.multipoints(np.column_stack([self.lons_deg, self.lats_deg])))

    def mfd(self) -> Mfd:
        return Mfd(self.magnitudes, self.annual_rates.sum(axis=0))
