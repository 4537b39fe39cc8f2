"""What the user should know before trusting the verdict."""

from __future__ import annotations

import numpy as np
import shapely
from scipy.spatial import KDTree

from oqtools.analysis.evaluation.counts import INCOMPLETE, Counts, Evidence, summed_by_cell
from oqtools.analysis.evaluation.matching import OTHER_DEPTH, OUTSIDE
from oqtools.analysis.evaluation.table import MMAX_TOLERANCE, is_too_large
from oqtools.base.errors import Problems
from oqtools.catalogue import Catalogue
from oqtools.catalogue.precision import Precision
from oqtools.catalogue.rates.periods import CompletePeriods
from oqtools.geo.longitudes import unwrap_longitudes
from oqtools.jobs import sphere
from oqtools.plots.basemap import Window

_CLUSTER_KM, _CLUSTER_DAYS = 50.0, 10.0
_NOTABLE_SHARE = 0.05
_FEW_EVENTS = 30
_MOST_NAMED = 5


def clustered_share(events: Catalogue, periods: CompletePeriods) -> float:
    """The share of events that follow another closely, beyond those that do by chance. It is 0 unless it is clear."""
    is_recent = (events.year >= periods.starts[0]) & (events.year <= periods.end)
    events = events[is_recent & (events.mag >= periods.magnitudes[0]) & (events.precision >= Precision.DAY)]
    if len(events) < 10:
        return 0.0
    places = sphere.unit_vectors(events.lon, events.lat) * sphere.RADIUS_KM / _CLUSTER_KM
    times = events.decimal_year * 365.25 / _CLUSTER_DAYS + 1e-9 * np.arange(len(events))  # so that no two tie

    def followers(own_times: np.ndarray) -> int:
        points = np.column_stack([places, own_times])
        distances, nearest = KDTree(points).query(points, k=range(2, 10), distance_upper_bound=1)
        return int(((distances <= 1) & (np.append(own_times, np.inf)[nearest] < own_times[:, None])).any(axis=1).sum())

    by_chance = followers(np.random.default_rng(0).permutation(times))
    excess = followers(times) - by_chance
    return excess / len(events) if excess > max(_NOTABLE_SHARE * len(events), 4 * np.sqrt(2 * by_chance + 1)) else 0.0


def tell_doubts(counts: Counts, evidence: Evidence, problems: Problems) -> None:
    events, tested = counts.events, counts.tested
    left_out = events.loc[events["left_out"] != "", "left_out"].value_counts()
    reasons = "".join(f"; {number:,} {reason}" for reason, number in left_out.items())
    problems.note("", "", f"Of {len(events):,} events, {len(tested):,} are tested{reasons}")
    if shared := int((tested["chance"] < 0.9).sum()):
        problems.note(
            "", "", f"{shared:,} events fit several sources, and went to one by lot, in proportion to the rates"
        )
    cells, by_cell = summed_by_cell(counts.expected)
    expected = by_cell.sum(axis=1)
    if expected.sum() < _FEW_EVENTS:
        problems.note("", "", f"Only {expected.sum():.3g} events are expected, so only a large error can show")
    if len(large := tested[is_too_large(tested)].sort_values("excess", ascending=False)):
        named = (f"M {row.mag:.1f} of {str(row.time)[:10]} ({row.source})" for row in large[:_MOST_NAMED].itertuples())
        cause = f"Events more than {MMAX_TOLERANCE:g} above the Mmax of every source at their place: {len(large):,}"
        problems.warn("", "", f"{cause}, such as {', '.join(named)}")
    lons_deg, lats_deg = counts.cells.centres_deg(cells)
    middle_deg = Window.around(lons_deg, lats_deg, margin=0).middle_lon_deg
    lons_deg, own_lons_deg = (unwrap_longitudes(lons, middle_deg) for lons in (lons_deg, events["lon"]))
    # The hull is drawn a cell inside the model's edge, so that events just beyond that edge do not count.
    hull = shapely.multipoints(np.column_stack([lons_deg, lats_deg])).convex_hull.buffer(-counts.cells.size_deg)
    is_lost = events["left_out"].isin([OUTSIDE, OTHER_DEPTH]) & shapely.contains_xy(hull, own_lons_deg, events["lat"])
    if is_lost.sum() > max(_NOTABLE_SHARE * len(tested), 4):
        cause = f"{is_lost.sum():,} complete events lie between, above or below the sources, and no test counts them"
        problems.warn("", "", cause, "See map.png and events.csv: a source may be missing or misplaced")
    if len(events) >= _FEW_EVENTS and evidence.area is None:
        reach = shapely.multipoints(np.column_stack([own_lons_deg, events["lat"]])).envelope
        is_beyond = ~shapely.intersects_xy(reach.buffer(counts.cells.size_deg), lons_deg, lats_deg)
        if (beyond := expected[is_beyond].sum()) > max(_NOTABLE_SHARE * expected.sum(), 10):
            cause = f"{beyond / expected.sum():.0%} of the expected events lie beyond the catalogue's last epicentres"
            problems.warn("", "", cause, "If it covers only a part of the model, give --bounds")
    if not (events["left_out"] != INCOMPLETE).any():
        problems.warn("", "", "The catalogue has no event in the complete years and magnitudes")
