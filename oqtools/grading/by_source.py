"""For a large model and a few sites, give each source its own cells, and keep only the points that it needs.

Every source starts coarse. Only those that cause an error are made finer, so the search costs little more than one
integral. The points kept are fitted to the source's own cells, never to the exact integral, which thus stays a check.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from oqtools.base.types import Floats
from oqtools.check.by_point import hazard_by_point
from oqtools.grading.cells import Grading, Thinning
from oqtools.grading.exact import ExactBySource
from oqtools.grading.grids import CORNERS
from oqtools.grading.reach import site_tree
from oqtools.grading.thinning import error_scales, sparse_shares
from oqtools.grading.trials import Swap, Trials, with_tree
from oqtools.sources.points import Points
from oqtools.sources.tree.model import SourceTree
from oqtools.sources.zones import Zone

# From the cheapest to the dearest.
FORMS = tuple(
    Grading(cell_ratio, magnitude_step, edge_ratio, has_grids=True)
    for cell_ratio, magnitude_step, edge_ratio in [
        (1.35, 0.5, 0.13),
        (0.8, 0.35, 0.13),
        (0.5, 0.22, 0.07),
        (0.3, 0, 0.035),
    ]
)
_TOLERANCES = (0.2, 0.1, 0.05, 0.02, 0.01)  # of one source's points, times the accuracy
_FOR_CELLS = 0.7  # of the accuracy
_NO_RATE = 1e-30  # the integral by point needs every magnitude at every point


@dataclass(eq=False)
class _Entry:
    """One source in its present form. Errors and responses are relative errors in the job's hazard, by quantity.

    `responses` (quantity, point) holds only the quantities in `rows`, on which the points have some effect.
    """

    source: Zone | Points
    exact: Floats
    form: int
    edge_sites: tuple[int, ...]
    points: Points
    rows: NDArray[np.intp]
    responses: Floats
    factors: Floats

    @property
    def errors(self) -> Floats:
        errors = -self.exact
        errors[self.rows] += self.responses @ self.factors
        return errors


def graded_by_source(trials: Trials, exact: ExactBySource, start: Grading, accuracy: float) -> tuple[Grading, Swap]:
    """The points of every zone and grid, and the change that they make to the hazard."""
    search = _Search(trials, exact)
    entries = list(search.entries(dict.fromkeys(_worth_grading(trials, start), (0, ()))))
    while blamed := _blamed(entries, _FOR_CELLS * accuracy, [entry.form < len(FORMS) - 1 for entry in entries]):
        finer = {
            entries[i].source: (
                entries[i].form + 1,
                tuple(sorted({*entries[i].edge_sites, *search.sites[rows].tolist()})),
            )
            for i, rows in blamed.items()
        }
        renewed = {entry.source: entry for entry in search.entries(finer)}
        entries = [renewed.get(entry.source, entry) for entry in entries]
    _thin(entries, accuracy)
    points = {e.source.id: replace(e.points, annual_rates=e.points.annual_rates * e.factors[:, None]) for e in entries}
    grading = replace(FORMS[0], has_grids=False, unreached=start.unreached, thinning=Thinning(accuracy, {}, points))
    return grading, search.swap(sum((entry.errors for entry in entries), np.zeros(len(search.sites))))


def _worth_grading(trials: Trials, start: Grading) -> Iterator[Zone | Points]:
    for file in trials.job.tree.layout.files.values():
        for source in (source for source in file if source.id not in start.unreached):
            if isinstance(source, Zone) or (isinstance(source, Points) and _active(source).sum() > len(CORNERS)):
                yield source


def _active(points: Points) -> NDArray[np.bool_]:
    return np.asarray(points.annual_rates.any(axis=1))


class _Search:
    """A quantity is one measure, site and level. `sites` holds the site of each."""

    def __init__(self, trials: Trials, exact: ExactBySource) -> None:
        self._trials, self._exact = trials, exact
        self._scales = error_scales(trials.exact, trials.job.hazard.return_periods)
        self.sites = np.concatenate([np.nonzero(scale)[0] for scale in self._scales.values()])

    def entries(self, forms: Mapping[Zone | Points, tuple[int, tuple[int, ...]]]) -> Iterator[_Entry]:
        """Each source in the form of this index, with finer cells at the edge of the reach of these sites."""
        job, cells = self._trials.job, {}
        for source, (form, edge_sites) in forms.items():
            grading = replace(FORMS[form], edge_sites=edge_sites)
            cells[source.id] = (
                source,
                _in_reach(grading.points(source, site_tree(job), job.reach_km[source.tectonic_region])),
            )
        probes = tuple(replace(points, annual_rates=points.annual_rates.clip(_NO_RATE)) for _, points in cells.values())
        if not probes:
            return
        with self._trials.written(with_tree(job, SourceTree(probes))) as job_ini:
            for source_id, rates in hazard_by_point(job_ini):
                source, points = cells.pop(source_id)
                means = {imt: self._exact.mean(source.tectonic_region, imt, own) for imt, own in rates.items()}
                responses = self._scaled({imt: mean.swapaxes(1, 2) for imt, mean in means.items()})
                exact = self._scaled(self._exact.rates_of(source))
                rows, ones = np.flatnonzero(responses.any(axis=1)), np.ones(len(points.lons_deg))
                yield _Entry(source, exact, *forms[source], points, rows, responses[rows], ones)
        assert not cells, "the integral must give every source"

    def _scaled(self, rates: Mapping[str, Floats]) -> Floats:
        """From (site, level, ...) by measure to (quantity, ...)."""
        return np.concatenate([(rates[imt][scale > 0].T * scale[scale > 0]).T for imt, scale in self._scales.items()])

    def swap(self, errors: Floats) -> Swap:
        right, found, first = self._trials.exact, {}, 0
        for imt, scale in self._scales.items():
            count, found[imt] = int(np.count_nonzero(scale)), right.annual_rates[imt].copy()
            found[imt][:, 0][scale > 0] += errors[first : first + count] / scale[scale > 0]
            first += count
        return Swap(replace(right, annual_rates=found), right)


def _in_reach(points: Points) -> Points:
    """Only the points that have a rate. There stay two at least, as the integral sums lone points together."""
    kept = _active(points)
    kept[np.argsort(~kept, kind="stable")[:2]] = True
    lons_deg, lats_deg = points.lons_deg[kept], points.lats_deg[kept]
    return replace(points, lons_deg=lons_deg, lats_deg=lats_deg, annual_rates=points.annual_rates[kept])


def _blamed(entries: Sequence[_Entry], limit: float, can_change: Sequence[bool]) -> dict[int, NDArray[np.intp]]:
    """The sources that add most to the errors that are over `limit`, by index, with the quantities in question."""
    if not entries:
        return {}
    errors = np.array([entry.errors for entry in entries])
    total = errors.sum(axis=0)
    over = np.flatnonzero(np.abs(total) > limit)
    parts = (errors[:, over] * np.sign(total[over])).clip(0) * np.array(can_change)[:, None]
    is_blamed = (parts >= parts.max(axis=0) / 2) & (parts > limit / 50)
    return {int(index): over[is_blamed[index]] for index in np.flatnonzero(is_blamed.any(axis=1))}


def _thin(entries: Sequence[_Entry], accuracy: float) -> None:
    """Give each entry factors that are mostly 0. One that causes an error takes more points, at last all."""
    choices = [_ever_more_points(entry, accuracy) for entry in entries]
    left = [len(_TOLERANCES) + 1] * len(entries)
    changing = list(range(len(entries)))
    while changing:
        for index in changing:
            entries[index].factors = next(choices[index])
            left[index] -= 1
        changing = list(_blamed(entries, accuracy, [count > 0 for count in left]))


def _ever_more_points(entry: _Entry, accuracy: float) -> Iterator[Floats]:
    rates = entry.points.annual_rates.sum(axis=1)
    is_active = rates > 0
    shares = rates[is_active] / rates.sum()
    for kept in sparse_shares(entry.responses[:, is_active] / shares, shares, [accuracy * t for t in _TOLERANCES]):
        factors = np.zeros(len(rates))
        factors[is_active] = kept / shares
        yield factors
    yield np.ones(len(rates))
