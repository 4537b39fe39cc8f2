"""Hazard from an area with finite ruptures.

Planes that differ only in strike are one plane, seen from other sides. So the polygon is turned by each strike, the
shares of its area are added up on one set of rings, and the ruptures are measured once.
"""

from __future__ import annotations

import functools
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from oqtools.base.types import Floats, Indices
from oqtools.check.kernels.charts import Placing
from oqtools.check.kernels.grounds import Grounds, choose_grounds
from oqtools.check.kernels.rings import Rings, gaps_to_km, size_groups
from oqtools.check.kernels.sums import add_tables, gather_shares, spread_table
from oqtools.check.kernels.tables import Need, Rupture, tables_of
from oqtools.check.rectangles import Rectangles, Viewpoints
from oqtools.check.setting import Setting
from oqtools.jobs import sphere
from oqtools.jobs.model import Area, Layer, NodalPlane

_MOST_VALUES = 12_000_000  # in any one working array
_MANY_SITES = 150  # for each variant: beyond this, it is cheaper to sum over magnitudes before sites


@dataclass(frozen=True, eq=False)
class _Part:
    """Ruptures of like size, dip and rake that strike north, with their rates (variant, magnitude)."""

    ruptures: list[Rectangles]
    annual_rates: Floats
    rings: Rings


@dataclass(frozen=True, eq=False)
class _Placed:
    """Where the nodes of the rings that are within reach, `places`, lie on one chart of one rupture."""

    need: Need
    models: list[int]
    places: Indices
    placing: Placing


def zone_hazard(area: Area, magnitudes: Floats, annual_rates: Floats, setting: Setting) -> Floats:
    """From rates (variant, magnitude), the rates of exceedance (variant, GMPE, site, level) by the charted GMPEs."""
    total = setting.zeros(len(annual_rates), len(setting.sites))
    outline = sphere.outline_of(area.ring)
    strikes: dict[NodalPlane, list[NodalPlane]] = defaultdict(list)
    for plane in area.layer.planes:
        strikes[replace(plane, weight=1.0, strike_deg=0.0)].append(plane)
    gaps_km = gaps_to_km(outline, setting.sites.points)
    for northward, planes in strikes.items():
        layer = replace(area.layer, planes=(northward,))
        ruptures = [_rectangles(layer, magnitude) for magnitude in magnitudes]
        horizons_km = np.array([rectangles.horizon_km(setting) for rectangles in ruptures])
        near = np.flatnonzero(gaps_km < 1.03 * horizons_km.max())
        if not len(near):
            continue
        grounds = choose_grounds(near, ruptures, setting)
        parts = []
        for group in size_groups(ruptures):
            own = [ruptures[index] for index in group]
            rings = Rings(horizons_km[group].max(), max(each.radius_km for each in own), setting, is_folded=True)
            parts.append(_Part(own, annual_rates[:, group], rings))
        for part in parts:
            values = len(annual_rates) * len(setting.models) * setting.job.level_count
            is_many = len(grounds.anchors) == 1 and len(near) > _MANY_SITES * len(annual_rates)
            if is_many and values * len(part.rings) < 3 * _MOST_VALUES:
                _add_by_node(total, part, outline, planes, grounds, setting)
                continue
            for batch in grounds.batches(max(_MOST_VALUES // max(len(part.rings), 4 * values), 1)):
                shares = part.rings.shares(outline, setting.sites.points[batch.sites], planes)
                total[:, :, batch.sites] += _by_site(part, np.ascontiguousarray(shares.T), batch, setting)
    return total


@functools.lru_cache(maxsize=4096)
def _rectangles(layer: Layer, magnitude: float) -> Rectangles:
    return Rectangles(layer, magnitude)


def _views(rings: Rings, nodes: Indices) -> Viewpoints:
    sites = np.zeros(len(nodes), dtype=np.intp)
    return Viewpoints(rings.offsets_km[nodes], np.ones(len(nodes)), rings.thickness_km[nodes], sites, nodes)


def _placed(rectangles: Rectangles, views: Viewpoints, grounds: Grounds, setting: Setting) -> Iterator[_Placed]:
    tables = tables_of(setting)
    for scenarios in rectangles.scenarios(views, setting):
        found = []
        for index in range(len(rectangles.weights)):
            rupture = Rupture(rectangles, index)
            for chart, models in tables.charts(rupture, grounds.anchors, setting).items():
                placing = chart.place(scenarios.distances_km, scenarios.weights, index)
                if placing.span:
                    found.append(_Placed(Need(rupture, chart, placing.span), models, scenarios.rows, placing))
        for index, model in enumerate(setting.models):
            tables.prepare([one.need for one in found if index in one.models], model, grounds.anchors, setting)
        yield from found


def _by_site(part: _Part, shares: Floats, grounds: Grounds, setting: Setting) -> Floats:
    """From the shares (node, site), rates (variant, GMPE, site, level)."""
    total = setting.zeros(grounds.sides, len(part.annual_rates), len(grounds))
    views = _views(part.rings, np.flatnonzero(shares.any(axis=1)))
    if not len(views.rows):
        return grounds.blend(total)
    for rectangles, rates in zip(part.ruptures, part.annual_rates.T, strict=True):
        # One variant needs no array of its own.
        rate, once = (rates[0], total[:, 0]) if len(rates) == 1 else (1.0, setting.zeros(grounds.sides, len(grounds)))
        for one in _placed(rectangles, views, grounds, setting):
            span = one.placing.span
            weights = np.zeros((len(span), len(grounds)))
            gather_shares(weights, span.start, one.placing.nodes, one.placing.weights, one.places, shares)
            weights *= rate
            add_tables(once, weights.T, one.need, one.models, grounds, setting)
        if len(rates) > 1:
            total += rates[:, None, None, None] * once[:, None]
    return grounds.blend(total)


def _add_by_node(
    total: Floats, part: _Part, outline: sphere.Outline, planes: list[NodalPlane], grounds: Grounds, setting: Setting
) -> None:
    """For many sites on one ground: the rates from each node of the rings are found once, for them all."""
    kernel = setting.zeros(len(part.annual_rates), len(part.rings))
    views = _views(part.rings, np.arange(len(part.rings)))
    for rectangles, rates in zip(part.ruptures, part.annual_rates.T, strict=True):
        for one in _placed(rectangles, views, grounds, setting):
            span, nodes, weights = one.placing.span, one.placing.nodes, one.placing.weights
            for index in one.models:
                model = setting.models[index]
                [(_, table)] = tables_of(setting).over(one.need, model, grounds.anchors, setting)
                for variant in np.flatnonzero(rates):
                    spread_table(kernel[variant, index], span.start, nodes, weights, one.places, rates[variant] * table)
    for batch in grounds.batches(max(_MOST_VALUES // len(part.rings), 1)):
        shares = part.rings.shares(outline, setting.sites.points[batch.sites], planes)
        used = np.flatnonzero(shares.any(axis=0))
        if len(used):
            total[:, :, batch.sites] += shares[:, used[0] : used[-1] + 1] @ kernel[:, :, used[0] : used[-1] + 1]
