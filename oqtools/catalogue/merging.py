"""Merge catalogues by priority (Suckale et al. 2005, section 3.1.2)."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from oqtools.catalogue.events import Catalogue, Precision, concatenate
from oqtools.catalogue.geometry import distance_km
from oqtools.catalogue.options import Options
from oqtools.catalogue.times import latest_times

_PAIRS_AT_ONCE = 2_000_000


def merge(
    catalogues: Sequence[Catalogue], *, window_s: float = 20, window_km: float = 50, window_mag: float = 1.0
) -> Catalogue:
    """Join catalogues, the most trusted first, keeping one record of each event.

    Two records are one event if they are within `window_s` and `window_km`. The record of the earlier catalogue is
    kept whole, and its `id` and `source` list those of every record, joined by ";". Records of one catalogue are never
    merged with each other, and the closest pairs are matched first. A partial date matches any time within it; since
    that says little, such a pair must also agree within `window_mag`.
    """
    options = Options()
    options.within("window_s", window_s, 0, 86_400 * 366)
    options.within("window_km", window_km, 0, 2000)
    options.within("window_mag", window_mag, 0, 10)
    if not catalogues:
        options.add("", "catalogues", "there is none to merge")
    options.raise_any()
    named = [replace(c, source=np.where(c.source == "", Path(c.name).stem, c.source)) for c in catalogues]
    merged = named[0]
    notes = [f"{Path(c.name).name}: {note}" for c in catalogues for note in c.notes]
    dropped = sum((Counter(c.dropped) for c in catalogues), Counter())
    for other in named[1:]:
        pairs = _matches(merged, other, window_s, window_km, window_mag)
        kept, twins = list(pairs), list(pairs.values())
        ids, sources = merged.id.copy(), merged.source.copy()
        ids[kept] += ";" + other.id[twins]
        sources[kept] += ";" + other.source[twins]
        is_new = np.ones(len(other), dtype=bool)
        is_new[twins] = False
        merged = concatenate([replace(merged, id=ids, source=sources), other[is_new]], "merged catalogue")
        notes.append(f"{Path(other.name).name}: added {is_new.sum():,} events; {len(pairs):,} were already listed")
        dropped += Counter({"merged with another record": len(pairs)})
    return replace(merged, notes=tuple(notes), dropped=dict(dropped)).in_time_order()


def _matches(
    first: Catalogue, second: Catalogue, window_s: float, window_km: float, window_mag: float
) -> dict[int, int]:
    """Positions in `second` by their position in `first`."""
    start1, start2 = first.time.astype(np.int64), second.time.astype(np.int64)
    end1, end2 = (latest_times(c.time, c.precision).astype(np.int64) for c in (first, second))
    window_ms = round(window_s * 1000)
    found = [np.empty((0, 3))]
    for level in np.unique(first.precision):
        rows = np.flatnonzero(first.precision == level)
        rows = rows[np.argsort(start1[rows], kind="stable")]  # at one precision, this sorts the ends too
        low = np.searchsorted(end1[rows], start2 - window_ms, side="left")
        high = np.searchsorted(start1[rows], end2 + window_ms, side="right")
        for j, offsets in _ranges(high - low):
            i = rows[low[j] + offsets]
            gap_ms = np.maximum(start1[i] - end2[j], start2[j] - end1[i]).clip(0)
            km = distance_km(first.lon[i], first.lat[i], second.lon[j], second.lat[j])
            mag_gap = np.abs(first.mag[i] - second.mag[j])
            is_vague = np.minimum(level, second.precision[j]) <= Precision.DAY
            fits = (km <= window_km + 1e-9) & ~(is_vague & ((mag_gap > window_mag + 1e-9) | (gap_ms > 0)))
            # Pairs with true times go first.
            cost = (
                gap_ms / max(window_ms, 1) + km / max(window_km, 1e-9) + np.where(is_vague, 3 + mag_gap, 0.1 * mag_gap)
            )
            found.append(np.column_stack([cost, i, j])[fits])
    candidates = np.concatenate(found)
    pairs: dict[int, int] = {}
    taken = set()
    for one, other in candidates[np.argsort(candidates[:, 0], kind="stable"), 1:].astype(int).tolist():
        if one not in pairs and other not in taken:
            pairs[one] = other
            taken.add(other)
    return pairs


def _ranges(counts: NDArray[np.intp]) -> Iterator[list[NDArray[np.intp]]]:
    """Every (position, 0..count-1), in batches of bounded size."""
    ends = np.cumsum(counts)
    for start in range(0, int(counts.sum()), _PAIRS_AT_ONCE):
        flat = np.arange(start, min(start + _PAIRS_AT_ONCE, ends[-1]))
        owner = np.searchsorted(ends, flat, side="right")
        yield [owner, flat - (ends - counts)[owner]]
