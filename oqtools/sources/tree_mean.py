"""Weighted variants of a source, collapsed into as few sources as keep the mean rate of every rupture."""

from __future__ import annotations

import itertools
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from oqtools.sources.faults import Fault
from oqtools.sources.mfd import GutenbergRichter, Mfd, bin_edges
from oqtools.sources.points import Points
from oqtools.sources.source import Source
from oqtools.sources.zones import Zone


def mean_sources(variants: Mapping[Source, float]) -> list[Source]:
    """One source, or one for each depth where the rates depend on the depth. The weights may sum to less than 1."""
    if not variants or list(variants.values()) == [1.0]:
        return list(variants)
    by_depths: dict[tuple[tuple[float, float], ...], dict[Source, float]] = {}
    for source, weight in variants.items():
        depths = tuple(source.ruptures.depths_km.items()) if isinstance(source, Zone | Points) else ()
        by_depths.setdefault(depths, {})[source] = weight
    means = [_mean(group) for group in by_depths.values()]
    whole, mfds = _mean(variants), [mean.mfd() for mean in means]
    if len(means) == 1 or not isinstance(whole, Zone | Points) or not all(_same_shape(whole.mfd(), m) for m in mfds):
        return means
    depths_km = {
        depth_km: mfd.annual_rate / whole.mfd().annual_rate
        for [(depth_km, _)], mfd in zip(by_depths, mfds, strict=True)
    }
    return [replace(whole, ruptures=replace(whole.ruptures, depths_km=depths_km))]


def _same_shape(one: Mfd, other: Mfd) -> bool:
    if not np.array_equal(one.magnitudes, other.magnitudes):
        return False
    return np.allclose(one.annual_rates / one.annual_rate, other.annual_rates / other.annual_rate, rtol=1e-9, atol=0)


def _mean(variants: Mapping[Source, float]) -> Source:
    first, weights = next(iter(variants)), np.array(list(variants.values()))
    if isinstance(first, Points):
        rates = sum(weight * points.annual_rates for points, weight in variants.items() if isinstance(points, Points))
        return replace(first, annual_rates=np.asarray(rates))
    if not isinstance(first, Zone | Fault):
        raise TypeError(f"a {type(first).__name__} cannot be collapsed")
    lines = [s.recurrence for s in variants if isinstance(s, Zone) and isinstance(s.recurrence, GutenbergRichter)]
    if not lines:
        return replace(
            first, recurrence=Mfd(first.mfd().magnitudes, weights @ [s.mfd().annual_rates for s in variants])
        )
    # A bin ends at every Mmax, so that no variant fills a part of one.
    ends = sorted({lines[0].mmin, *(line.mmax for line in lines)})
    edges = np.hstack([ends[0], *(bin_edges(*pair, lines[0].widest_bin)[1:] for pair in itertools.pairwise(ends))])
    binned = [-np.diff(10 ** (line.a - line.b * np.minimum(edges, line.mmax))) for line in lines]
    return replace(first, recurrence=Mfd((edges[1:] + edges[:-1]) / 2, weights @ binned))
