"""Choose the cheapest form of a job's sources that meets its stated accuracy, and measure the error of that form.

The independent integral prices each candidate in a fraction of the engine's time, so the engine only runs the winner.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace

import numpy as np

from oqtools.base.errors import InputError
from oqtools.grading.by_source import FORMS, graded_by_source
from oqtools.grading.cells import Grading, shape_of
from oqtools.grading.effort import engine_cpu_seconds
from oqtools.grading.faults import Mesh, choose_mesh, points_swap, segments_of_rows
from oqtools.grading.reach import site_tree, unreached_sources
from oqtools.grading.thinning import thinnings, zone_versions
from oqtools.grading.trials import CURVE_ALLOWANCE, MOST_SITES_ALL_TRIED, Swap, Trials, count_tried
from oqtools.results.curves import HazardCurves
from oqtools.sources.faults import Fault
from oqtools.sources.points import Points
from oqtools.sources.source import SPACINGS_KM
from oqtools.sources.zones import Zone
from oqtools.study.model import Job, Study

# Each from the cheapest to the dearest.
_CELL_RATIOS = (3.0, 2.2, 1.7, 1.35, 1.1, 0.9, 0.7, 0.55, 0.4, 0.3, 0.2)
_EDGE_RATIOS = (0.13, 0.07, 0.035)
_MAGNITUDE_STEPS = (0.9, 0.65, 0.5, 0.35, 0.22)
_THINNING_TOLERANCES = (2.0, 1.2, 0.7, 0.4, 0.2, 0.1)  # times the accuracy
_UNCONFIRMED = Grading(cell_ratio=0.5, magnitude_step=0.0)
_USUAL = Grading(cell_ratio=0.9, magnitude_step=0.5)
_MANY_SOURCES = 50

_USUAL_ACCURACY = 0.01
_MARGIN_FOR_UNTRIED_SITES = 0.7
_MOST_SITES_THINNED = MOST_SITES_ALL_TRIED
_FEWEST_POINTS_THINNED = 5000
_REPEATS_THAT_PAY = 5
_FINER_CELLS = 0.7
_LEAST_ENGINE_S_BY_SOURCE = 10.0
_LEAST_ENGINE_S_TRIMMED = 30.0
# With fewer ruptures than these, the engine would save less than a second or two.
_FEWEST_IN_GRIDS = 10_000
_FEWEST_LEFT_OUT = 2000

_CELLS, _MESH, _POINTS = "cells", "fault mesh", "points_below"
_REMEDIES = {
    _CELLS: "Raise hazard.accuracy, or set it to 0 to run the sources as they are stated",
    _MESH: "Give the faults a smaller mesh_spacing, or raise hazard.accuracy",
    _POINTS: "Lower points_below or point_spacing, or raise hazard.accuracy",
}


@dataclass(frozen=True)
class Choice:
    """`grading` is None where the engine gets the sources as they are stated.

    `error` is the largest one measured in hazard values, and `errors` holds that of each approximation by itself.
    `integral` holds the check's curves of the whole job, if the search found them on its way.
    """

    grading: Grading | None = None
    error: float | None = None
    note: str = ""
    errors: Mapping[str, float] = field(default_factory=dict)
    warning: str = ""
    integral: HazardCurves | None = field(default=None, compare=False)


def choose_grading(study: Study, job: Job) -> Choice:
    # Cells keep the hazard, but not the places and magnitudes that the other calculations report.
    may_change = bool(job.hazard.accuracy) and job.settings.get("calculation_mode", "classical") == "classical"
    sources = job.tree.sources
    has_zones = may_change and any(isinstance(source, Zone) for source in sources)
    in_grids = sum(source.count_ruptures(SPACINGS_KM) for source in sources if isinstance(source, Points))
    has_grids = may_change and in_grids >= _FEWEST_IN_GRIDS
    has_faults = may_change and any(isinstance(source, Fault) for source in sources)
    unreached = unreached_sources(job) if may_change else []
    start = Grading(0.0, 0.0, has_grids=has_grids, unreached=frozenset(source.id for source in unreached))
    grading = start if sum(source.count_ruptures(SPACINGS_KM) for source in unreached) >= _FEWEST_LEFT_OUT else None
    if not (has_zones or has_grids or has_faults or segments_of_rows(job)):
        return Choice(grading)
    accuracy = job.hazard.accuracy * (_MARGIN_FOR_UNTRIED_SITES if count_tried(len(job.sites)) < len(job.sites) else 1)
    try:
        by_source = _trials_by_source(study, job, start) if has_zones or has_grids else None
        trials = by_source or Trials(study, job, (Zone, Points) if has_grids else (Zone,))
        swaps: dict[str, Swap] = {}
        if points := points_swap(trials):
            trials.count_as_exact(swaps.setdefault(_POINTS, points))
        if mesh := choose_mesh(trials, job, accuracy / (2 if has_zones or has_grids else 1)) if has_faults else None:
            swaps[_MESH] = mesh.swap
    except InputError:
        if has_zones:
            return Choice(_UNCONFIRMED, note="The zones run as fine cells, whose accuracy the check cannot confirm.")
        return Choice(note="The check cannot compute this job, so the errors of its sources' forms are not measured.")
    if has_zones or has_grids:
        # Cells are not made ever finer to make up for an error that is not theirs.
        left = accuracy - min(trials.errors(*swaps.values()).values, accuracy / 2)
        if trials.exact_by_source:
            grading, swaps[_CELLS] = graded_by_source(trials, trials.exact_by_source, start, left)
        else:
            grading = _cells(trials, start, left)
            if engine_cpu_seconds(job, grading) >= _LEAST_ENGINE_S_TRIMMED:
                grading = _with_fewer_magnitudes(trials, grading, left)
            grading = _thinned(study, job, grading, left) or grading
            swaps[_CELLS] = trials.cells_swap(grading)
    if mesh and mesh.finer_km:
        grading = replace(grading or start, meshes_km=tuple(mesh.finer_km.items()))
    integral = trials.exact_by_source.curves if trials.exact_by_source else None
    return replace(_measured(trials, grading, swaps, mesh), integral=integral)


def _trials_by_source(study: Study, job: Job, start: Grading) -> Trials | None:
    """Only for a few sites, the mean of one source model, and enough work for the engine to repay it."""
    if len(job.sites) > _MOST_SITES_THINNED or job.hazard.quantiles or job.tree.count_paths() > 1:
        return None
    if engine_cpu_seconds(job, replace(FORMS[0], unreached=start.unreached)) >= _LEAST_ENGINE_S_BY_SOURCE:
        with suppress(InputError):
            return Trials(study, job, (Zone, Points), by_source=True)
    return None


def _measured(trials: Trials, grading: Grading | None, swaps: Mapping[str, Swap], mesh: Mesh | None) -> Choice:
    errors = {name: trials.errors(swap).values for name, swap in swaps.items()}
    error, accuracy = trials.errors(*swaps.values()).values, trials.job.hazard.accuracy or _USUAL_ACCURACY
    spacings = " and ".join(f"{km:g}" for km in sorted(set(mesh.spacings_km.values()))) if mesh else ""
    words = {
        _CELLS: "the cells of zones and grids",
        _MESH: f"the faults' mesh of {spacings} km",
        _POINTS: "points_below, against floating ruptures",
    }
    parts = "; ".join(f"{errors[name]:.1%} from {words[name]}" for name in sorted(errors, key=lambda n: -errors[n]))
    found = f"hazard values differ by up to {error:.1%} from those of the exact sources"
    if round(error, 3) > accuracy:
        remedy = _REMEDIES[max(errors, key=errors.__getitem__)]
        warning = f"hazard.accuracy: {found}, which is over {100 * accuracy:g}% ({parts}). {remedy}."
        return Choice(grading, error, errors=errors, warning=warning)
    return Choice(grading, error, f"The {found} ({parts})." if errors.keys() - {_CELLS} else "", errors)


def _cells(trials: Trials, start: Grading, accuracy: float) -> Grading:
    """The cheapest cells that meet the accuracy, or else the finest."""
    # Each trial of many zones takes seconds, and coarser cells would save little, as their outlines already cut them.
    has_many = len(trials.job.tree.sources) > _MANY_SOURCES
    cell_ratios = iter(ratio for ratio in _CELL_RATIOS if ratio <= _USUAL.cell_ratio or not has_many)
    edge_ratios = iter(_EDGE_RATIOS)
    every_bin = replace(start, cell_ratio=next(cell_ratios), edge_ratio=next(edge_ratios))
    steps = [step for step in _MAGNITUDE_STEPS if step <= _USUAL.magnitude_step or not has_many]
    grading = replace(every_bin, magnitude_step=steps[0])
    has_step = False
    while True:
        errors = trials.errors(trials.cells_swap(grading))
        # At the lowest level nearly every earthquake in reach counts, so an error there comes from the reach's edge.
        off = set(np.flatnonzero(errors.lowest_levels > accuracy * CURVE_ALLOWANCE).tolist())
        if not has_step and errors.overall > accuracy and not (has_many and off.difference(grading.edge_sites)):
            grading = replace(grading, magnitude_step=_magnitude_step(trials, every_bin, steps, accuracy))
            has_step = True
        elif off.difference(grading.edge_sites):
            grading = replace(grading, edge_sites=tuple(sorted(off.union(grading.edge_sites))))
        elif off and (ratio := next(edge_ratios, None)):
            grading = replace(grading, edge_ratio=ratio)
        elif errors.overall > accuracy and (ratio := next(cell_ratios, None)):
            grading = replace(grading, cell_ratio=ratio)
        else:
            return grading


def _with_fewer_magnitudes(trials: Trials, grading: Grading, accuracy: float) -> Grading:
    """The magnitudes were held to half of the accuracy, but the cells chosen may leave them more."""
    for step in sorted(step for step in _MAGNITUDE_STEPS if step > grading.magnitude_step):
        coarser = replace(grading, magnitude_step=step)
        if not _meets(trials, coarser, accuracy):
            break
        grading = coarser
    return grading


def _meets(trials: Trials, grading: Grading, accuracy: float) -> bool:
    errors = trials.errors(trials.cells_swap(grading))
    return bool(max(errors.overall, errors.lowest_levels.max() / CURVE_ALLOWANCE) <= accuracy)


def _magnitude_step(trials: Trials, every_bin: Grading, steps: Sequence[float], accuracy: float) -> float:
    """The error of the magnitudes hardly depends on the cells, so it is found on the cheapest."""
    swaps = ((step, trials.cells_swap(replace(every_bin, magnitude_step=step), every_bin)) for step in steps)
    return next((step for step, swap in swaps if trials.errors(swap).overall <= accuracy / 2), 0.0)


def _thinned(study: Study, job: Job, grading: Grading, accuracy: float) -> Grading | None:
    """Fewer points still, where the engine's time saved repays the search, and the whole job confirms them."""
    if len(job.sites) > _MOST_SITES_THINNED:
        return None
    sites = site_tree(job)
    zones = [zone for zone in zone_versions(job) if zone.id not in grading.unreached]

    def count_points(grading: Grading) -> int:
        written = (grading.points(zone, sites, job.reach_km[zone.tectonic_region]) for zone in zones)
        return sum(int(points.annual_rates.any(axis=1).sum()) for points in written)

    # The search goes with the shapes of zones, and the saving with their versions, of which a tree makes many.
    repeats = len(zones) / max(len(set(map(shape_of, zones))), 1)
    if not zones or (unthinned := count_points(grading)) < _FEWEST_POINTS_THINNED * max(_REPEATS_THAT_PAY / repeats, 1):
        return None
    try:
        trials = Trials(study, job, (Zone, Points) if grading.has_grids else (Zone,), whole=True)
    except InputError:
        return None
    # The points kept cost the same however many they are picked from, and finer cells leave them more of the error.
    finer = replace(grading, cell_ratio=round(grading.cell_ratio * _FINER_CELLS, 2))
    for thinning in thinnings(trials, finer, [accuracy * times for times in _THINNING_TOLERANCES]):
        thinned = replace(finer, thinning=thinning)
        if count_points(thinned) >= unthinned:
            break
        if _meets(trials, thinned, accuracy):
            return thinned
    return None
