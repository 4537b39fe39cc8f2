"""Hazard from sources that are not independent Poisson processes.

Their chances of exceedance in the investigation time are combined, and given as the rate with the same chance.
"""

from __future__ import annotations

import itertools
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from oqtools.base.types import Floats
from oqtools.check.faults.listed import expected_count
from oqtools.jobs.magnitudes import Listed
from oqtools.jobs.model import Group, Points, Ruptures, Source

Hazard = Callable[[Source], Floats]


@dataclass(frozen=True)
class Joint(Source):
    """A group, which stands as one source because its hazard is no sum. The other fields are of its first part."""

    parts: tuple[Source, ...] = ()


def joined(parts: Sequence[Source]) -> Source:
    first = parts[0]
    if first.group is None:
        return first
    name = first.group.name or f"the group at {first.group.place}"
    return Joint(first.id.partition(":")[0], name, first.region, first.geometry, (), first.group, parts=tuple(parts))


def parts_of(source: Source) -> tuple[Source, ...]:
    return source.parts if isinstance(source, Joint) else (source,)


def with_each_part(source: Source, change: Callable[[Source], Source]) -> Source:
    return joined([change(part) for part in parts_of(source)])


def group_hazard(group: Group, parts: Sequence[Source], time_yr: float, hazard: Hazard) -> Floats:
    """`hazard` gives the annual rates of exceedance of a source by itself."""
    counts = (_expected(group, part, time_yr, hazard) for part in parts)
    if group.has_exclusive_sources:
        chance = sum(-part.weight * np.expm1(-count) for part, count in zip(parts, counts, strict=True))
    else:
        chance = -np.expm1(-sum(counts))
    in_all = group.probability * np.asarray(chance)
    return expected_count(in_all) / time_yr if group.cluster_rate_yr is None else group.cluster_rate_yr * in_all


def _expected(group: Group, source: Source, time_yr: float, hazard: Hazard) -> Floats:
    """Minus the log of the chance of no exceedance: in the time, or in one occurrence of a cluster."""
    geometry = source.geometry
    if group.cluster_rate_yr is None or group.has_exclusive_ruptures:
        return time_yr * hazard(source)
    if isinstance(geometry, Ruptures):
        once = np.tile([0.0, 1.0], (len(geometry.magnitudes), 1))
        return time_yr * hazard(replace(source, geometry=replace(geometry, probabilities=once)))
    law = source.distributions[0].listed()
    each = (Listed((m,), (float(rate > 0),)) for m, rate in zip(law.magnitudes, law.annual_rates, strict=True))
    return np.asarray(sum(expected_count(hazard(replace(source, distributions=(one,)))) for one in each))


def dispersed_hazard(source: Source, points: Points, time_yr: float, hazard: Hazard) -> Floats:
    """Each rupture's count is negative binomial. Of n exceedances on average, none has the chance (1 + a n)^(-1/a)."""
    total, layer, scale = np.zeros(()), points.layer, source.dispersion * time_yr
    for epicentre, distribution in zip(points.epicentres, source.distributions, strict=True):
        law = distribution.listed()
        bins = zip(law.magnitudes, law.annual_rates, strict=True)
        for (magnitude, rate), plane, depth in itertools.product(bins, layer.planes, layer.depths):
            one = replace(layer, planes=(replace(plane, weight=1.0),), depths=(replace(depth, weight=1.0),))
            own = Listed((magnitude,), (rate * plane.weight * depth.weight,))
            rupture = Source(source.id, source.name, source.region, Points((epicentre,), one), (own,))
            total = total + np.log1p(scale * hazard(rupture)) / scale
    return total


def units(sources: Iterable[Source]) -> list[list[Source]]:
    """Each source by itself, but those of a group together."""
    found: dict[object, list[Source]] = defaultdict(list)
    for number, source in enumerate(sources):
        found[source.group or number].append(source)
    return list(found.values())
