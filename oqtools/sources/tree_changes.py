"""What a branch of a logic tree does to a source."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from oqtools.sources.faults import Fault
from oqtools.sources.mfd import GutenbergRichter
from oqtools.sources.points import Points
from oqtools.sources.source import Ruptures, Source
from oqtools.sources.zones import Zone

# Changes act in this order, so that the order of the branch sets never matters.
KEYS = ("b", "a", "rate", "b_shift", "rate_factor", "mmax", "mmax_shift", "depth")
MMAX_KEYS = frozenset({"mmax", "mmax_shift"})
_GREATEST_B, _GREATEST_MAGNITUDE = 3.0, 10.0


@dataclass(frozen=True)
class Change:
    """`key` is one of KEYS. `magnitude` is where a rate counts from, and where a new b leaves the rate as it was."""

    key: str
    value: float
    magnitude: float | None = None


def changed(source: Source, changes: Iterable[Change]) -> Source | None:
    """The source on a branch, or None where its rate is 0. Raises ValueError for a change that it cannot take."""
    ordered = sorted(changes, key=lambda change: KEYS.index(change.key))
    if any(change.key in ("rate", "rate_factor") and change.value == 0 for change in ordered):
        return None
    for change in ordered:
        source = _changed(source, change)
    return source


def _changed(source: Source, change: Change) -> Source:
    if change.key == "rate_factor" and isinstance(source, Zone):
        return replace(source, recurrence=source.recurrence.scaled(change.value))
    if change.key == "rate_factor" and isinstance(source, Fault):
        return replace(source, recurrence=source.mfd().scaled(change.value))
    if change.key == "rate_factor" and isinstance(source, Points):
        return replace(source, annual_rates=source.annual_rates * change.value)
    if change.key == "depth" and isinstance(source, Zone | Points):
        return replace(source, ruptures=_at_depth(source.ruptures, change.value))
    if change.key == "b_shift" and isinstance(source, Points):
        return _tilted(source, change)
    if isinstance(source, Zone) and isinstance(source.recurrence, GutenbergRichter):
        return replace(source, recurrence=_line(source.recurrence, change))
    kind = (
        "a fault" if isinstance(source, Fault) else "a grid" if isinstance(source, Points) else "a zone of listed rates"
    )
    raise ValueError(
        f"{kind} cannot take {change.key}. Leave it out with sources or exclude, or give it alternative models"
    )


def _at_depth(ruptures: Ruptures, depth_km: float) -> Ruptures:
    if not ruptures.upper_depth_km <= depth_km <= ruptures.lower_depth_km:
        layer = f"{ruptures.upper_depth_km:g} to {ruptures.lower_depth_km:g} km"
        raise ValueError(f"the depth {depth_km:g} is outside its layer, {layer}. Set its upper_depth and lower_depth")
    return replace(ruptures, depths_km={depth_km: 1.0})


def _tilted(points: Points, change: Change) -> Points:
    counted = points.magnitudes > (change.magnitude or 0.0)
    tilted = points.annual_rates * 10 ** (-change.value * points.magnitudes)
    before, after = (rates[:, counted].sum(axis=1, keepdims=True) for rates in (points.annual_rates, tilted))
    if np.any((after == 0) & tilted.any(axis=1, keepdims=True)):
        raise ValueError(f"some of its cells have no rate above rate_magnitude {change.magnitude:g}")
    return replace(points, annual_rates=tilted * before / np.where(after > 0, after, 1))


def _line(line: GutenbergRichter, change: Change) -> GutenbergRichter:
    if change.key == "a":
        return replace(line, a=change.value)
    if change.key in MMAX_KEYS:
        mmax = round(change.value + (line.mmax if change.key == "mmax_shift" else 0), 9)
        if not line.mmin < mmax <= _GREATEST_MAGNITUDE:
            raise ValueError(f"mmax would be {mmax:g}, not between mmin {line.mmin:g} and {_GREATEST_MAGNITUDE:g}")
        return replace(line, mmax=mmax)
    above = line.mmin if change.magnitude is None else change.magnitude
    if above >= line.mmax:
        raise ValueError(f"its mmax {line.mmax:g} is not above rate_magnitude {above:g}")
    b = {"b": change.value, "b_shift": line.b + change.value}.get(change.key, line.b)
    if not 0 < b <= _GREATEST_B:
        raise ValueError(f"b would be {b:g}, not between 0 and {_GREATEST_B:g}")
    annual_rate = change.value if change.key == "rate" else replace(line, mmin=above).annual_rate
    return GutenbergRichter.from_rate(annual_rate, above, b, line.mmin, line.mmax, line.widest_bin)
