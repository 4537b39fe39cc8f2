"""Find the source and the setting behind a difference.

Curves hold no trace of their sources, so each likely cause is tried at the worst sites: the hazard is computed again
with that change, and the cause that best reproduces the difference is named.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from oqtools.base.types import Floats
from oqtools.check.discretised import AREA_SPACING, POINT_DISTANCE, discretised, settings_of
from oqtools.check.ensemble import Ensemble
from oqtools.check.groups import with_each_part
from oqtools.check.integral import source_hazard
from oqtools.check.motion.model import GroundMotion
from oqtools.check.result import Diagnosis
from oqtools.check.verdict import paired_rates
from oqtools.jobs.job import Job
from oqtools.jobs.model import Area, Fault, Points, Ruptures, SimpleSurface, Source
from oqtools.jobs.sites import Sites
from oqtools.results.curves import HazardCurves

_MOST_SUSPECTS = 12
_MOST_VARIANTS = 3
_CONVINCING = 0.9  # no further cause is tried after one that explains this much
_PLAUSIBLE = 0.5


@dataclass(frozen=True, eq=False)
class _Member:
    """A source's variants, and the weight of each with each GMPE, by level."""

    variants: tuple[Source, ...]
    weights: Floats


@dataclass(frozen=True, eq=False)
class _Cause:
    setting: str
    advice: str
    members: Sequence[int]
    changes: Floats  # (member, judged point), as shares of the hazard there


class _Trial:
    """The judged points of the worst sites' curves, and what each source adds to them."""

    def __init__(self, ensemble: Ensemble, sites: Sites, ours: HazardCurves, theirs: HazardCurves, lowest: float):
        self.ensemble, self.sites, self.members = ensemble, sites, _members(ensemble)
        job = ensemble.job
        mine, other = np.zeros((2, len(sites), job.level_count))
        statistic = theirs.statistics.index("mean") if "mean" in theirs.statistics else 0
        for imt in theirs.levels:
            pair = paired_rates(ours, theirs, imt, job)
            mine[:, job.columns[imt]], other[:, job.columns[imt]] = (rates[:, statistic] for rates in pair)
        larger = np.maximum(mine, other)
        self._judged = larger > min(lowest, 0.1 * larger.max())
        self.difference = (other - mine)[self._judged] / larger[self._judged]
        rates = self._rates(self.members, ensemble)
        # A mean of probabilities is not quite a mean of rates, so the sources are scaled to add up to it.
        total = rates.sum(axis=0)
        self._scale = (
            np.divide(mine[self._judged], total, out=np.ones_like(total), where=total > 0) / larger[self._judged]
        )
        self.shares = rates * self._scale
        self.suspects = np.argsort(-np.linalg.norm(self.shares, axis=1), kind="stable")[:_MOST_SUSPECTS].tolist()
        self._briefly = [_commonest(self.members[index]) for index in self.suspects]
        self._before = self._rates(self._briefly, ensemble)

    def _rates(self, members: Sequence[_Member], ensemble: Ensemble) -> Floats:
        owners = [(index, weights) for index, member in enumerate(members) for weights in member.weights]
        found = np.zeros((len(members), len(self.difference)))
        for index, rates in source_hazard(ensemble, [s for m in members for s in m.variants], self.sites):
            owner, weights = owners[index]
            found[owner] += (rates * weights[:, None]).sum(axis=0)[self._judged]
        return found

    def changes(self, change: Callable[[Source], Source] = lambda s: s, ensemble: Ensemble | None = None) -> Floats:
        """How each suspect's share moves when its source, or the ensemble, is changed."""
        changed = [replace(member, variants=tuple(map(change, member.variants))) for member in self._briefly]
        moved = [i for i, m in enumerate(changed) if ensemble or m.variants != self._briefly[i].variants]
        found = np.zeros_like(self._before)
        found[moved] = self._rates([changed[i] for i in moved], ensemble or self.ensemble) - self._before[moved]
        return found * self._scale

    def fit(self, shape: Floats) -> float:
        """The multiple of `shape` that comes nearest to the difference."""
        return float(shape @ self.difference) / max(float(shape @ shape), 1e-300)

    def explained(self, cause: _Cause) -> float:
        left = self.difference - cause.changes.sum(axis=0)
        return 1 - float(left @ left) / max(float(self.difference @ self.difference), 1e-300)


def diagnose(
    ensemble: Ensemble, sites: Sites, ours: HazardCurves, theirs: HazardCurves, lowest_rate: float
) -> Diagnosis:
    trial = _Trial(ensemble, sites, ours, theirs, lowest_rate)
    causes = []
    for find in (_discretisation, _rates, _dips, _scatter):
        causes += list(find(trial))
        best = max(causes, key=trial.explained, default=None)
        if best and trial.explained(best) > _CONVINCING:
            break
    if best is None or trial.explained(best) < _PLAUSIBLE:
        return _lead(trial)
    source = trial.members[best.members[int(np.argmax(best.changes @ trial.difference))]].variants[0]
    share = trial.explained(best)
    text = f"Source {source.label} differs most. Likely cause ({share:.0%} of the difference): {best.advice}."
    if _is_gridded(source, ensemble.job):
        text += (
            f" But ps_grid_spacing = {ensemble.job.point_grid_km:g} km can look the same, and the check cannot try it. "
            "Run the engine without it first."
        )
    return Diagnosis(source.id, best.setting, share, text)


def _is_gridded(source: Source, job: Job) -> bool:
    """Whether the engine merges its points with their neighbours."""
    return bool(job.point_grid_km) and isinstance(source.geometry, Area | Points)


def _lead(trial: _Trial) -> Diagnosis:
    source = trial.members[int(np.argmax(trial.shares @ trial.difference**2))].variants[0]
    job = trial.ensemble.job
    setting = "ps_grid_spacing" if _is_gridded(source, job) else next(iter(settings_of(source, job)), "source model")
    text = (
        f"Source {source.label} adds most hazard where the curves differ, but no one cause that was tried explains "
        f"them. Look at the {setting}, and see that the results are of this job as it now stands."
    )
    return Diagnosis(source.id, setting, 0.0, text)


def _discretisation(trial: _Trial) -> Iterator[_Cause]:
    job = trial.ensemble.job
    values_km: dict[str, float] = {}
    for index in reversed(trial.suspects):
        values_km |= settings_of(trial.members[index].variants[0], job)
    each = {}
    for name in values_km:
        settings = {name, AREA_SPACING} if name == POINT_DISTANCE else {name}
        each[name] = trial.changes(partial(discretised, job=job, settings=settings))
    if POINT_DISTANCE in each:  # an area's planes can be averaged only once it is a grid
        each[POINT_DISTANCE] -= each.get(AREA_SPACING, 0)
    if each:
        name = max(each, key=lambda key: each[key].sum(axis=0) @ trial.difference)
        advice = f"{name} = {values_km[name]:g} km is too {'short' if name == POINT_DISTANCE else 'coarse'}"
        yield _Cause(name, advice, trial.suspects, each[name])
        # The engine's meshes are imitated only roughly, so the size of their effect is fitted within a factor of two.
        together = np.sum(list(each.values()), axis=0)
        yield _Cause(name, advice, trial.suspects, together * np.clip(trial.fit(together.sum(axis=0)), 0.5, 2))


def _rates(trial: _Trial) -> Iterator[_Cause]:
    for index, shares in enumerate(trial.shares):
        factor = max(1 + trial.fit(shares), 0)
        advice = "the results lack it" if factor < 0.05 else f"its rate in the results is {factor:.3g} times the job's"
        yield _Cause("rate", advice, [index], (factor - 1) * shares[None])
    factor = max(1 + trial.fit(trial.shares.sum(axis=0)), 0)
    advice = f"every rate in the results is {factor:.3g} times the job's; see investigation_time and the weights"
    yield _Cause("investigation_time", advice, range(len(trial.shares)), (factor - 1) * trial.shares)


def _dips(trial: _Trial) -> Iterator[_Cause]:
    for index, changes in zip(
        trial.suspects, trial.changes(partial(with_each_part, change=_dip_reversed)), strict=True
    ):
        yield _Cause("dip", "it dips the other way in the results", [index], changes[None])


def _dip_reversed(source: Source) -> Source:
    geometry = source.geometry
    if isinstance(geometry, Fault):
        surfaces = tuple(
            replace(s, trace=s.trace[::-1]) if isinstance(s, SimpleSurface) else s for s in geometry.surfaces
        )
        return replace(source, geometry=replace(geometry, surfaces=surfaces))
    if isinstance(geometry, Ruptures) or geometry.layer.scaling == "PointMSR":
        return source
    planes = tuple(replace(plane, strike_deg=(plane.strike_deg + 180) % 360) for plane in geometry.layer.planes)
    return replace(source, geometry=replace(geometry, layer=replace(geometry.layer, planes=planes)))


def _scatter(trial: _Trial) -> Iterator[_Cause]:
    ensemble = trial.ensemble
    for factor, word in ((math.log(10), "larger"), (1 / math.log(10), "smaller")):
        models = {
            region: tuple(_widened(model, factor) for model in group) for region, group in ensemble.models.items()
        }
        changes = trial.changes(ensemble=replace(ensemble, models=models))
        advice = f"sigma is 2.3 times {word} in the results, as when base-10 and natural logarithms are mixed up"
        yield _Cause("sigma", advice, trial.suspects, changes)
        regions = np.array([trial.members[index].variants[0].region for index in trial.suspects])
        for region in np.unique(regions):
            yield _Cause("sigma", f"in {region}, {advice}", trial.suspects, changes * (regions == region)[:, None])
    for level in sorted({2.0, 3.0, 99.0} - {ensemble.job.truncation_level}):
        changes = trial.changes(ensemble=replace(ensemble, job=replace(ensemble.job, truncation_level=level)))
        yield _Cause("truncation_level", f"the results have a truncation_level near {level:g}", trial.suspects, changes)


def _widened(model: GroundMotion, factor: float) -> GroundMotion:
    return replace(
        model, evaluate=lambda columns: [replace(n, sigma=n.sigma * factor) for n in model.evaluate(columns)]
    )


def _members(ensemble: Ensemble) -> list[_Member]:
    """One member for each source, over all the files and branches that hold it.

    Areas with one name and one outline are taken as variants of one source, whatever their ids.
    """
    job, realisations = ensemble.job, ensemble.realisations
    by_id: dict[object, _Member] = {}
    for family in ensemble.families:
        variant = family.variant[realisations.path]
        weights = np.zeros((len(family.members[0]), len(ensemble.models[family.region]), job.level_count))
        present = variant >= 0
        for imt, columns in job.columns.items():
            summed = np.zeros(weights.shape[:2])
            np.add.at(
                summed,
                (variant[present], realisations.motion[family.region][present]),
                realisations.weights[imt][present],
            )
            weights[:, :, columns] = summed[..., None]
        for variants in family.members:
            first = variants[0]
            ring = first.geometry.ring if isinstance(first.geometry, Area) and first.name else None
            key = (first.region, first.name if ring else first.id, ring)
            earlier = by_id.get(key, _Member((), weights[:0]))
            by_id[key] = _Member(earlier.variants + variants, np.concatenate([earlier.weights, weights]))
    return list(by_id.values())


def _commonest(member: _Member) -> _Member:
    """The weightiest few variants, standing for them all."""
    totals = member.weights.sum(axis=(1, 2))
    kept = np.argsort(-totals, kind="stable")[:_MOST_VARIANTS]
    scale = totals.sum() / max(totals[kept].sum(), 1e-300)
    return _Member(tuple(member.variants[index] for index in kept), member.weights[kept] * scale)
