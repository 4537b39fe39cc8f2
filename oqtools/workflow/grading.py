"""Choose the cheapest form of a job's zones that meets its stated accuracy.

The independent integral prices each candidate in a fraction of a second, so the engine only ever runs the winner.
"""

from __future__ import annotations

import tempfile
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from scipy.spatial import KDTree

from oqtools.check import check_job
from oqtools.errors import InputError
from oqtools.nrml.job import job_files
from oqtools.output import write_folder
from oqtools.results import Floats, HazardCurves
from oqtools.sources.cells import Grading, graded_points
from oqtools.sources.geometry import cartesian_km
from oqtools.sources.points import Points
from oqtools.sources.source import Source
from oqtools.sources.zones import Zone
from oqtools.study.model import Job, Study

# Each from the cheapest to the dearest.
_CELL_RATIOS = (3.0, 2.2, 1.7, 1.35, 1.1, 0.9, 0.7, 0.55, 0.4, 0.3, 0.2)
_EDGE_RATIOS = (0.13, 0.07, 0.035)
_MAGNITUDE_STEPS = (0.9, 0.65, 0.5, 0.35, 0.22)
_UNCONFIRMED = Grading(cell_ratio=0.5, magnitude_step=0.0)

_SITES_TRIED = 200
_MOST_PATHS_TRIED = 200
_MARGIN_FOR_UNTRIED_SITES = 0.7
# The rest of a curve is held less tightly than its values at the job's return periods.
_CURVE_ALLOWANCE = 2.5
_CURVE_PERIODS_YR = (100.0, 1e3, 1e4, 1e5)
_LOWEST_RATE = 1e-5
_SMALL_JOB_RUPTURES = 40_000  # about as long as the engine's workers take to start


@dataclass(frozen=True)
class Choice:
    """`grading` is None where zones stay as areaSource. `error` is the largest one measured in hazard values."""

    grading: Grading | None = None
    error: float | None = None
    note: str = ""


@dataclass(frozen=True)
class _Errors:
    """The largest relative errors: at the job's return periods, along the curves, and at each site's lowest level."""

    values: float
    curves: float
    feet: Floats

    @property
    def body(self) -> float:
        return max(self.values, self.curves / _CURVE_ALLOWANCE)


def choose_grading(study: Study, job: Job) -> Choice:
    has_zones = any(isinstance(source, Zone) for source in job.tree.sources)
    # Cells keep the hazard, but not the places and magnitudes that the other calculations report.
    if not has_zones or not job.hazard.accuracy or job.settings.get("calculation_mode", "classical") != "classical":
        return Choice()
    try:
        trials = _Trials(study, job)
    except InputError:
        return Choice(_UNCONFIRMED, note="The zones run as fine cells, whose accuracy the check cannot confirm.")
    accuracy = job.hazard.accuracy * (_MARGIN_FOR_UNTRIED_SITES if len(job.sites) > _SITES_TRIED else 1)
    cell_ratios, edge_ratios = iter(_CELL_RATIOS), iter(_EDGE_RATIOS)
    # The error of the magnitudes hardly depends on the cells, so it is found on the cheapest.
    every_bin = Grading(next(cell_ratios), 0.0, next(edge_ratios))
    cheaper = (replace(every_bin, magnitude_step=step) for step in _MAGNITUDE_STEPS)
    grading = next((g for g in cheaper if trials.errors(g, every_bin).body <= accuracy / 2), every_bin)
    while True:
        errors = trials.errors(grading)
        # At the lowest level nearly every earthquake in reach counts, so an error there comes from the reach's edge.
        off = set(np.flatnonzero(errors.feet > accuracy * _CURVE_ALLOWANCE).tolist())
        if off.difference(grading.edge_sites):
            grading = replace(grading, edge_sites=tuple(sorted(off.union(grading.edge_sites))))
        elif off and (ratio := next(edge_ratios, None)):
            grading = replace(grading, edge_ratio=ratio)
        elif errors.body <= accuracy:
            return Choice(grading, errors.values)
        elif ratio := next(cell_ratios, None):
            grading = replace(grading, cell_ratio=ratio)
        else:
            note = f"Even the finest cells miss hazard.accuracy: their error reaches {errors.body:.1%}."
            return Choice(grading, errors.values, note)


class _Trials:
    """The mean hazard of a job's sources, without their branches on rates, with its zones in one form or another."""

    def __init__(self, study: Study, job: Job) -> None:
        def zones(sources: Sequence[Source]) -> tuple[Source, ...]:
            return tuple(source for source in sources if isinstance(source, Zone))

        # Branches on rates share their cells, but a zone's cells follow its depth.
        on_depth = tuple(s for s in job.tree.sets if any(s.keys(source_id) == {"depth"} for source_id in s.changes))
        tree = replace(job.tree, sets=on_depth, samples=0)
        tree = tree if tree.count_paths() <= _MOST_PATHS_TRIED else replace(tree, sets=())
        hazard = job.hazard.model_copy(update={"quantiles": [], "imts": _outermost(job.hazard.imts)})
        whole = replace(job, tree=tree, hazard=hazard)
        layers = tuple(replace(layer, sources=zones(layer.sources)) for layer in tree.layers)
        regions = {zone.tectonic_region for zone in zones(tree.sources)}
        places_km = cartesian_km(job.sites.lons_deg, job.sites.lats_deg)
        self._sites = _scattered(places_km, _SITES_TRIED)
        self._stand_ins = KDTree(places_km[self._sites]).query(places_km)[1]
        self._study = study
        self._job = replace(
            whole,
            tree=replace(tree, sources=zones(tree.sources), layers=layers),
            ground_motion={region: branches for region, branches in job.ground_motion.items() if region in regions},
        )
        self._zones: dict[Grading | None, HazardCurves] = {None: self._integrate(self._job, None)}
        only_zones = len(self._job.tree.sources) == len(tree.sources)
        self._whole = self._zones[None] if only_zones else self._integrate(whole, None)

    def errors(self, grading: Grading, reference: Grading | None = None) -> _Errors:
        """Against the zones in the form `reference`, or else integrated over their true outlines."""
        tried, right = self._curves(grading), self._curves(reference)

        def of_values(periods_yr: Sequence[float]) -> float:
            pairs = ([curves.values_at(imt, periods_yr) for curves in (tried, right)] for imt in right.levels)
            return float(max(_relative(found, wanted, 0).max(initial=0) for found, wanted in pairs))

        lowest = ([curves.annual_rates[imt][:, 0, 0] for curves in (tried, right)] for imt in right.levels)
        feet = np.max([_relative(found, wanted, _LOWEST_RATE) for found, wanted in lowest], axis=0)
        return _Errors(of_values(self._job.hazard.return_periods), of_values(_CURVE_PERIODS_YR), feet[self._stand_ins])

    def _curves(self, grading: Grading | None) -> HazardCurves:
        if grading not in self._zones:
            self._zones[grading] = self._integrate(self._job, grading)
        whole, exact, tried = (c.annual_rates for c in (self._whole, self._zones[None], self._zones[grading]))
        return replace(self._whole, annual_rates={imt: (whole[imt] - exact[imt]).clip(0) + tried[imt] for imt in whole})

    def _integrate(self, job: Job, grading: Grading | None) -> HazardCurves:
        with tempfile.TemporaryDirectory(prefix="oqtools-cells-") as folder:
            write_folder(Path(folder), job_files(self._study, [job], grading))
            return check_job(Path(folder, job.file_name), sites=self._sites).curves


def _outermost(imts: Sequence[str]) -> list[str]:
    """The measures without the inner periods: the shortest tries the cells hardest, and the longest the magnitudes."""
    spectral = sorted((imt for imt in imts if imt.startswith("SA(")), key=lambda imt: float(imt[3:-1]))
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


def is_small(job: Job, grading: Grading | None) -> bool:
    """Whether one process would finish the job sooner than a pool of workers could start."""
    sites = KDTree(cartesian_km(job.sites.lons_deg, job.sites.lats_deg))
    work = 0.0
    for source in job.tree.sources:
        region = source.tectonic_region
        if isinstance(source, Zone) and grading:
            source = graded_points(source, sites, grading, job.reach_km[region])
        if not isinstance(source, Points) or work > _SMALL_JOB_RUPTURES:
            return False
        shapes = len(source.ruptures.planes) * len(source.ruptures.depths_km)
        curves = len(job.sites) * len(job.hazard.imts) * len(job.ground_motion[region])
        work += (source.annual_rates > 0).sum() * (1 + (shapes > 1) + shapes * curves / 100) * job.tree.count_paths()
    return work <= _SMALL_JOB_RUPTURES
