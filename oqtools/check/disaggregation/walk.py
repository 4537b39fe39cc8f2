"""Pass every rupture of a job, with its mean rate, through a tally.

The integral's own routines place the ruptures. They hand them to a setting that tallies them in place of summing.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import assert_never

import numpy as np
from numpy.typing import NDArray

from oqtools.base.types import Floats, Indices
from oqtools.check.disaggregation.tally import RUPTURE_TERMS, Tally
from oqtools.check.ensemble import Ensemble
from oqtools.check.exceedance import Scenarios
from oqtools.check.faults.hazard import fault_hazard
from oqtools.check.faults.listed import listed_hazard
from oqtools.check.groups import parts_of
from oqtools.check.kernels.rings import Rings, size_groups
from oqtools.check.points import point_hazard
from oqtools.check.rectangles import Rectangles, Viewpoints
from oqtools.check.setting import Setting
from oqtools.jobs import sphere
from oqtools.jobs.magnitudes import Listed
from oqtools.jobs.model import Area, Fault, Geometry, Points, Ruptures, Source
from oqtools.jobs.sites import Sites

_RARE = 1e-9  # listed ruptures are made this much rarer, so that their hazard is a plain sum


@dataclass(frozen=True, eq=False)
class Weighted:
    """A variant of a source, and the weight (measure, GMPE) of the realisations that hold it.

    `felt_at` lists the sites at which it can matter, where that is known. The others may be passed over.
    """

    source: Source
    weights: Floats
    felt_at: Indices | None = None


@dataclass(frozen=True, eq=False)
class _Tallying(Setting):
    tally: Tally
    weights: Floats
    felt_at: Indices

    @cached_property
    def needs(self) -> frozenset[str]:
        own = (name for model in self.models for name in model.distances | model.rupture_terms)
        return frozenset({*own, "rrup", *RUPTURE_TERMS})

    @cached_property
    def site_classes(self) -> Indices:
        return np.arange(len(self.sites))  # each site has levels of its own

    def add(self, total: Floats, scenarios: Scenarios) -> None:
        self.tally.add(scenarios, self, self.weights)


def weighted_sources(ensemble: Ensemble) -> Iterator[Weighted]:
    realisations = ensemble.realisations
    for family in ensemble.families:
        shape = (len(family.members[0]) + 1, len(ensemble.models[family.region]))
        cell = (family.variant[realisations.path] + 1) * shape[1] + realisations.motion[family.region]
        sums = [np.bincount(cell, realisations.weights[imt], shape[0] * shape[1]) for imt in ensemble.job.levels]
        by_variant = np.reshape(sums, (-1, *shape)).swapaxes(0, 1)[1:]
        for member in family.members:
            yield from map(Weighted, member, by_variant)


def disaggregate(ensemble: Ensemble, sources: Iterable[Weighted], sites: Sites, tally: Tally) -> None:
    """Variants that share their geometry and the proportions of their GMPEs are walked once, with their mean rates."""
    alike: dict[tuple[str, Geometry, bytes], list[tuple[float, Source]]] = defaultdict(list)
    proportions: dict[bytes, Floats] = {}
    is_felt: dict[Geometry, NDArray[np.bool_]] = defaultdict(lambda: np.zeros(len(sites), dtype=bool))
    for one in sources:
        if weight := float(one.weights.sum(axis=1).max()):
            key = (one.weights / weight).round(9).tobytes()
            proportions[key] = one.weights / weight
            for factor, part in map(_as_independent, parts_of(one.source)):
                alike[part.region, part.geometry, key].append((weight * factor, part))
                is_felt[part.geometry][slice(None) if one.felt_at is None else one.felt_at] = True
    for (region, geometry, key), parts in alike.items():
        models, felt_at = ensemble.models[region], np.flatnonzero(is_felt[geometry])
        _walk(geometry, parts, _Tallying(ensemble.job, region, models, sites, tally, proportions[key], felt_at))


def _as_independent(source: Source) -> tuple[float, Source]:
    """A factor and a source, whose product has the same mean count of each rupture as this member of a group."""
    group, geometry = source.group, source.geometry
    if group is None:
        return 1.0, source
    factor = group.probability * (source.weight if group.has_exclusive_sources else 1.0)
    if group.cluster_rate_yr is None:
        return factor, source
    factor *= group.cluster_rate_yr
    if not isinstance(geometry, Ruptures):
        laws = (law.listed() for law in source.distributions)
        once = (Listed(law.magnitudes, tuple(float(rate > 0) for rate in law.annual_rates)) for law in laws)
        return factor, replace(source, distributions=tuple(once))
    if not group.has_exclusive_ruptures:
        geometry = replace(geometry, probabilities=np.tile([0.0, 1.0], (len(geometry.magnitudes), 1)))
    return factor * geometry.time_yr, replace(source, geometry=geometry)


def _walk(geometry: Geometry, parts: Sequence[tuple[float, Source]], setting: _Tallying) -> None:
    if isinstance(geometry, Ruptures):
        chances = _RARE * geometry.mean_counts * (1.0 if geometry.weights is None else geometry.weights)
        rare = replace(geometry, probabilities=np.column_stack([1 - chances, chances]), weights=None)
        factor = sum(weight for weight, _ in parts) / (_RARE * geometry.time_yr)
        listed_hazard(rare, replace(setting, weights=setting.weights * factor))
        return
    by_magnitude = _mean_rates(parts)
    magnitudes = np.array([m for m, rates in sorted(by_magnitude.items()) if rates.any() and setting.reach_km(m) > 0])
    if not len(magnitudes):
        return
    rates = np.column_stack([by_magnitude[magnitude] for magnitude in magnitudes])
    if isinstance(geometry, Points):
        point_hazard(geometry, magnitudes, rates[None], setting)
    elif isinstance(geometry, Area):
        _walk_area(geometry, magnitudes, rates[0], setting)
    elif isinstance(geometry, Fault):
        for start in geometry.hypocentres:
            fault_hazard(replace(geometry, hypocentres=(start,)), magnitudes, start.weight * rates, setting)
        if not geometry.hypocentres:
            fault_hazard(geometry, magnitudes, rates, setting)
    else:
        assert_never(geometry)


def _mean_rates(parts: Sequence[tuple[float, Source]]) -> Mapping[float, Floats]:
    """By magnitude, the rate of each of the geometry's distributions."""
    found: dict[float, Floats] = defaultdict(lambda: np.zeros(len(parts[0][1].distributions)))
    for weight, source in parts:
        for index, law in enumerate(law.listed() for law in source.distributions):
            for magnitude, rate in zip(law.magnitudes, law.annual_rates, strict=True):
                found[round(magnitude, 9)][index] += weight * rate
    return found


def _walk_area(area: Area, magnitudes: Floats, annual_rates: Floats, setting: _Tallying) -> None:
    """The integral shares its nodes among sites. Here each site has its own, with the area that they stand for."""
    outline, unused = sphere.outline_of(area.ring), setting.zeros(len(setting.sites))
    ruptures = [Rectangles(area.layer, magnitude) for magnitude in magnitudes]
    for group in size_groups(ruptures):
        horizon_km = max(ruptures[index].horizon_km(setting) for index in group)
        near = np.flatnonzero(sphere.distance_km(setting.sites.points, outline.centre) < outline.radius_km + horizon_km)
        near = np.intersect1d(near, setting.felt_at)
        if not len(near):
            continue
        rings = Rings(horizon_km, max(ruptures[index].radius_km for index in group), setting)
        shares = rings.shares(outline, setting.sites.points[near])
        row, node = np.nonzero(shares)
        views = Viewpoints(rings.offsets_km[node], shares[row, node], rings.thickness_km[node], near[row], near[row])
        for index in group:
            ruptures[index].add(unused, replace(views, weights=views.weights * annual_rates[index]), setting)
