"""What every kind of source has."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass

from shapely.geometry.base import BaseGeometry

from oqtools.sources.mfd import Mfd

ASPECT_RATIO = 1.5  # of ruptures, where a study gives none


@dataclass(frozen=True, eq=False, kw_only=True)
class Source(ABC):
    """`id` is valid for the engine; `label` is the id as the user wrote it, and `name` the user's own text."""

    id: str
    name: str
    tectonic_region: str
    label: str = ""

    @abstractmethod
    def footprint(self) -> BaseGeometry:
        """The source seen from above, in unwrapped degrees."""

    @abstractmethod
    def mfd(self) -> Mfd:
        """The rates of the whole source."""

    def widest_spacings_km(self) -> Mapping[str, float]:
        """Upper bounds that this source puts on job.ini's mesh spacings, by key."""
        return {}


@dataclass(frozen=True)
class Plane:
    """A nodal plane. It dips to the right of its strike."""

    strike_deg: float
    dip_deg: float
    rake_deg: float


@dataclass(frozen=True)
class Ruptures:
    """How earthquakes at a point become ruptures. `depths_km` and `planes` map each value to its weight."""

    depths_km: Mapping[float, float]
    planes: Mapping[Plane, float]
    scaling: str
    aspect_ratio: float
    upper_depth_km: float
    lower_depth_km: float
