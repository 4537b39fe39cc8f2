"""Hazard from an area source, integrated over its true polygon."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np
from scipy import sparse

from oqtools.base.types import Floats, Indices
from oqtools.check.kernels.grounds import FEWEST_GROUNDS
from oqtools.check.kernels.rings import Rings, size_groups
from oqtools.check.kernels.sums import add_uncharted
from oqtools.check.kernels.tables import can_tabulate
from oqtools.check.kernels.zones import zone_hazard
from oqtools.check.rectangles import Rectangles, Viewpoints
from oqtools.check.setting import Setting
from oqtools.jobs import sphere
from oqtools.jobs.model import Area

_MOST_VALUES = 12_000_000  # in any one working array


def area_hazard(area: Area, magnitudes: Floats, annual_rates: Floats, setting: Setting) -> Floats:
    """From rates (variant, magnitude), the rates of exceedance (variant, GMPE, site, level)."""
    # Point ruptures on a few grounds have so few nodes that tables would save nothing.
    is_simple = Rectangles(area.layer, magnitudes[-1]).radius_km < 0.05 and "rx" not in setting.needs
    if not can_tabulate(setting) or (is_simple and len(np.unique(setting.site_classes)) < FEWEST_GROUNDS):
        return plain_area_hazard(area, magnitudes, annual_rates, setting)
    total = zone_hazard(area, magnitudes, annual_rates, setting)
    add_uncharted(total, partial(plain_area_hazard, area, magnitudes, annual_rates), setting)
    return np.maximum(total, 0, out=total)


def plain_area_hazard(area: Area, magnitudes: Floats, annual_rates: Floats, setting: Setting) -> Floats:
    """The same, with every rupture at every node of the rings put to the GMPEs."""
    total = setting.zeros(len(annual_rates), len(setting.sites))
    ruptures = [Rectangles(area.layer, magnitude) for magnitude in magnitudes]
    for group in size_groups(ruptures):
        _add(total, sphere.outline_of(area.ring), [ruptures[i] for i in group], annual_rates[:, group], setting)
    return np.maximum(total, 0, out=total)


def _add(
    total: Floats, outline: sphere.Outline, ruptures: list[Rectangles], annual_rates: Floats, setting: Setting
) -> None:
    horizon_km = max(rectangles.horizon_km(setting) for rectangles in ruptures)
    near = np.flatnonzero(sphere.distance_km(setting.sites.points, outline.centre) < outline.radius_km + horizon_km)
    if not len(near):
        return
    rings = Rings(horizon_km, max(rectangles.radius_km for rectangles in ruptures), setting)
    for sites, shares, views in _batches(near, outline, rings, setting):
        # Summing over magnitudes at the nodes is cheaper for many sites, and summing over nodes first for few.
        variants, nodes = len(annual_rates), len(views.rows)
        at_nodes = len(sites) > 8 * variants and variants * total[0, :, 0].size * nodes < 2 * _MOST_VALUES
        summed = setting.zeros(variants, nodes if at_nodes else len(sites))
        for rectangles, rates in zip(ruptures, annual_rates.T, strict=True):
            if at_nodes and variants == 1:
                weighted = Viewpoints(
                    views.offsets_km, views.weights * rates, views.thickness_km, views.sites, views.rows
                )
                rectangles.add(summed[0], weighted, setting)
                continue
            once = setting.zeros(nodes)
            rectangles.add(once, views, setting)
            summed += rates[:, None, None, None] * (once if at_nodes else _at_sites(shares, once))
        total[:, :, sites] += [_at_sites(shares, part) for part in summed] if at_nodes else summed


def _at_sites(shares: Any, at_nodes: Floats) -> Floats:
    return np.stack([shares @ values for values in at_nodes])


def _batches(
    near: Indices, outline: sphere.Outline, rings: Rings, setting: Setting
) -> Iterator[tuple[Indices, Any, Viewpoints]]:
    """Sites, their shares (site, viewpoint) and the viewpoints. Sites on the same ground share their nodes."""
    near = near[np.argsort(setting.site_classes[near], kind="stable")]
    classes = setting.site_classes[near]
    rank = np.unique(classes, return_inverse=True)[1]
    most_classes = max(_MOST_VALUES // (len(rings) * len(setting.models) * setting.job.level_count), 1)
    start = 0
    while start < len(near):
        stop = min(start + max(_MOST_VALUES // len(rings), 1), int(np.searchsorted(rank, rank[start] + most_classes)))
        sites = near[start:stop]
        shares = rings.shares(outline, setting.sites.points[sites])
        if rank[start] == rank[stop - 1]:
            node = np.flatnonzero(shares.any(axis=0))
            ground, shares = np.full(len(node), classes[start]), shares[:, node]
        else:
            site, node = np.nonzero(shares)
            used, column = np.unique(classes[start + site] * len(rings) + node, return_inverse=True)
            shares = sparse.csr_array((shares[site, node], (site, column)), shape=(len(sites), len(used)))
            ground, node = np.divmod(used, len(rings))
        if len(node):
            rows = np.arange(len(node))
            yield (
                sites,
                shares,
                Viewpoints(rings.offsets_km[node], np.ones(len(node)), rings.thickness_km[node], ground, rows),
            )
        start = stop
