"""Measure, with the independent integral, the error of a job's sources in one form or another."""

from __future__ import annotations

import tempfile
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from scipy.spatial import KDTree

from oqtools.base.output import write_folder
from oqtools.base.types import Floats
from oqtools.check import check_job
from oqtools.check.kernels.cores import core_count
from oqtools.check.meshed import curves_on_mesh
from oqtools.geo.sphere import cartesian_km
from oqtools.grading.cells import Grading
from oqtools.grading.exact import ExactBySource
from oqtools.nrml.job import job_files
from oqtools.results.curves import HazardCurves
from oqtools.results.measures import spectral_periods_s
from oqtools.sources.faults import Fault
from oqtools.sources.source import Source
from oqtools.sources.tree.model import SourceTree
from oqtools.sources.zones import Zone
from oqtools.study.model import Job, Study

MOST_SITES_ALL_TRIED = 50
_FEWEST_SITES_TRIED = 24
_SITES_FOR_EACH_TRIED = 8
_MOST_SITES_TRIED = 200
# Fractiles, and the rest of a curve, are held less tightly than the mean at the job's return periods.
CURVE_ALLOWANCE = 2.5
LOWEST_RATE = 1e-5
_CURVE_PERIODS_YR = (100.0, 1e3, 1e4, 1e5)
_MOST_PATHS_TRIED = 200
_ZONES_FOR_A_WORKER = 20  # with fewer, it would still be loading when all is done


@dataclass(frozen=True)
class Errors:
    """The largest relative errors.

    `values` is that of the mean at the job's return periods, `curves` that along the mean curves or in a fractile, and
    `lowest_levels` that at each site's lowest level.
    """

    values: float
    curves: float
    lowest_levels: Floats

    @property
    def overall(self) -> float:
        """The one figure that is held to the accuracy."""
        return max(self.values, self.curves / CURVE_ALLOWANCE)


@dataclass(frozen=True, eq=False)
class Swap:
    """The hazard of some of a job's sources as the engine gets them, and as it should be."""

    found: HazardCurves
    right: HazardCurves


class Trials:
    """Of the `whole` job, or else only of its mean at the outermost periods, without the branches on rates.

    `graded` is the part of the job that has the sources of the `kinds`, and `faults` the part that has its faults.
    With `by_source`, the whole job is integrated at once, and `exact_by_source` holds what each source adds.
    """

    def __init__(
        self, study: Study, job: Job, kinds: tuple[type, ...] = (Zone,), *, whole: bool = False, by_source: bool = False
    ) -> None:
        places_km = cartesian_km(job.sites.lons_deg, job.sites.lats_deg)
        self._sites = _scattered(places_km, count_tried(len(job.sites)))
        self._stand_ins = KDTree(places_km[self._sites]).query(places_km)[1]
        self._study = study
        self._known: dict[tuple[Job, Grading | None], HazardCurves] = {}
        self.job = job if whole or by_source else _reduced(job)
        self.exact_by_source: ExactBySource | None = None
        # The mean is a sum, so each part is integrated only in the forms that it takes. Fractiles need the whole.
        self.graded: Job | None
        if self.job.hazard.quantiles:
            self.graded, self.faults, rest = self.job, None, None
        else:
            self.graded = self._part(lambda source: isinstance(source, kinds))
            self.faults = self._part(lambda source: isinstance(source, Fault))
            rest = self._part(lambda source: not isinstance(source, (*kinds, Fault)))
        if by_source:
            zones = sum(isinstance(source, Zone) for source in job.tree.sources)
            with self.written(job) as job_ini:
                workers = min(core_count() - 1, zones // _ZONES_FOR_A_WORKER)
                self.exact_by_source = ExactBySource(job_ini, workers)
            parts = [self.exact_by_source.curves]
        else:
            parts = [self.curves(part) for part in (self.graded, self.faults, rest) if part]
        rates = {imt: np.sum([part.annual_rates[imt] for part in parts], axis=0) for imt in parts[0].levels}
        self.exact = replace(parts[0], annual_rates=rates)

    def cells_swap(self, grading: Grading, reference: Grading | None = None) -> Swap:
        """Against the sources in the form `reference`, or else as the study states them."""
        assert self.graded is not None
        return Swap(self.curves(self.graded, grading), self.curves(self.graded, reference))

    def errors(self, *swaps: Swap) -> Errors:
        """Of the job's hazard with all these changes together."""
        right = self.exact
        changes = {i: sum(s.found.annual_rates[i] - s.right.annual_rates[i] for s in swaps) for i in right.levels}
        tried = replace(right, annual_rates={i: (right.annual_rates[i] + changes[i]).clip(0) for i in changes})

        def by_statistic(periods_yr: Sequence[float]) -> Floats:
            pairs = ([curves.values_at(imt, periods_yr) for curves in (tried, right)] for imt in right.levels)
            return np.max([_relative(one, other, 0).max(axis=(0, 2), initial=0) for one, other in pairs], axis=0)

        lowest = ([curves.annual_rates[imt][:, 0, 0] for curves in (tried, right)] for imt in right.levels)
        # A rate that drops to 0 is an error, where a value that does has only left the range of the levels.
        lowest_levels = np.max([_relative(found.clip(1e-30), wanted, LOWEST_RATE) for found, wanted in lowest], axis=0)
        mean, *fractiles = by_statistic(self.job.hazard.return_periods).tolist()
        return Errors(
            mean, max([float(by_statistic(_CURVE_PERIODS_YR)[0]), *fractiles]), lowest_levels[self._stand_ins]
        )

    def count_as_exact(self, swap: Swap) -> None:
        """The study itself states the form `found`, so put the right one in its place."""
        rates = self.exact.annual_rates
        mended = {i: (rates[i] - swap.found.annual_rates[i]).clip(0) + swap.right.annual_rates[i] for i in rates}
        self.exact = replace(self.exact, annual_rates=mended)

    @contextmanager
    def written(self, job: Job, grading: Grading | None = None) -> Iterator[Path]:
        """The job.ini of `job`, in a scratch folder."""
        with tempfile.TemporaryDirectory(prefix="oqtools-cells-") as folder:
            yield write_folder(Path(folder), job_files(self._study, [job], grading)) / job.file_name

    def curves(self, part: Job, grading: Grading | None = None) -> HazardCurves:
        if (part, grading) not in self._known:
            self._known[part, grading] = self.integrate(part, grading)
        return self._known[part, grading]

    def integrate(self, job: Job, grading: Grading | None = None, *, on_mesh: bool = False) -> HazardCurves:
        with self.written(job, grading) as job_ini:
            return curves_on_mesh(job_ini, self._sites) if on_mesh else check_job(job_ini, sites=self._sites).curves

    def _part(self, belongs: Callable[[Source], bool]) -> Job | None:
        own = {source: source for source in self.job.tree.sources if belongs(source)}
        return with_sources(self.job, own) if own else None


def count_tried(sites: int) -> int:
    """The search may cost only a small part of the engine's time, which grows with the sites."""
    return (
        sites
        if sites <= MOST_SITES_ALL_TRIED
        else min(max(_FEWEST_SITES_TRIED, sites // _SITES_FOR_EACH_TRIED), _MOST_SITES_TRIED)
    )


def _reduced(job: Job) -> Job:
    # Branches on rates share their cells, but a zone's cells follow its depth.
    on_depth = tuple(s for s in job.tree.sets if any(s.keys(source_id) == {"depth"} for source_id in s.changes))
    tree = replace(job.tree, sets=on_depth, samples=0, paths=())
    tree = tree if tree.count_paths() <= _MOST_PATHS_TRIED else replace(tree, sets=())
    hazard = job.hazard.model_copy(update={"quantiles": [], "imts": _outermost(job.hazard.imts)})
    return replace(job, tree=tree, hazard=hazard)


def with_sources(job: Job, replacements: Mapping[Source, Source]) -> Job:
    """The job with only those of its sources that have a replacement."""

    def kept(sources: Sequence[Source]) -> tuple[Source, ...]:
        return tuple(replacements[source] for source in sources if source in replacements)

    layers = tuple(replace(layer, sources=kept(layer.sources)) for layer in job.tree.layers)
    return with_tree(job, replace(job.tree, sources=kept(job.tree.sources), layers=layers))


def with_tree(job: Job, tree: SourceTree) -> Job:
    """The job with other sources, and the ground motion of their regions alone."""
    regions = {source.tectonic_region for source in tree.sources}
    ground_motion = {region: branches for region, branches in job.ground_motion.items() if region in regions}
    return replace(job, tree=tree, ground_motion=ground_motion)


def _outermost(imts: Sequence[str]) -> list[str]:
    """The measures without the inner periods: the shortest tries the cells hardest, and the longest the magnitudes."""
    spectral = list(spectral_periods_s(imts))
    return [imt for imt in imts if imt not in spectral[0 if "PGA" in imts else 1 : -1]]


def _relative(found: Floats, wanted: Floats, floor: float) -> Floats:
    counts = (wanted > floor) & (found > 0)
    return np.abs(np.divide(found, wanted, out=np.ones_like(found), where=counts) - 1)


def _scattered(places_km: Floats, count: int) -> list[int]:
    """Each next site is the one farthest from those already taken, so that no outlying site is missed."""
    taken, gaps_km = [], np.full(len(places_km), np.inf)
    for _ in range(min(count, len(places_km))):
        taken.append(int(gaps_km.argmax()))
        gaps_km = np.minimum(gaps_km, np.linalg.norm(places_km - places_km[taken[-1]], axis=1))
    return sorted(taken)
