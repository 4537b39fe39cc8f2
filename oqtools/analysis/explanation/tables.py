"""Shares by source, sensitivities and the disaggregation, from one pass over the sources and one over the ruptures."""

from __future__ import annotations

import itertools
import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from oqtools.analysis.explanation.earthquakes import disaggregation_tables
from oqtools.analysis.explanation.motion import MotionSet
from oqtools.analysis.explanation.tree import Means, Term, Tree
from oqtools.base.types import Floats
from oqtools.check.disaggregation.bins import job_bins
from oqtools.check.disaggregation.tally import Tally
from oqtools.check.disaggregation.walk import Weighted, disaggregate, weighted_sources
from oqtools.check.ensemble import Ensemble
from oqtools.check.integral import hazard_curves, require_site_terms, source_hazard
from oqtools.jobs.job import Job
from oqtools.jobs.model import Source
from oqtools.jobs.sites import Sites
from oqtools.results.curves import HazardCurves

MOTION_SET = "ground motion: "
_MOST_VALUES = 20_000_000  # in the arrays of one block of sites
_NEGLIGIBLE = 2e-4  # the smallest variants, with no more than this share together, may be left out of the bins


@dataclass(frozen=True, eq=False)
class Model:
    """A job with its trees. `label` gives the id under which a variant or a piece of a source is shown."""

    ensemble: Ensemble
    tree: Tree
    motion: Mapping[str, MotionSet]
    label: Callable[[Source], str]
    periods_yr: Sequence[float]


def explain_sites(model: Model, sites: Sites, progress: Callable[[float], None]) -> dict[str, list[pd.DataFrame]]:
    """The parts of each table, by its name in `results.explanation`."""
    ensemble, job = model.ensemble, model.ensemble.job
    require_site_terms(ensemble, sites)
    weighted, bins = list(weighted_sources(ensemble)), job_bins(job, ensemble.sources)
    rows = (2 * len(weighted) + len(model.tree.terms) + 1000) * max(len(s.models) for s in model.motion.values())
    per_site = rows * job.level_count + math.prod(bins.shape) * len(job.levels) * len(model.periods_yr)
    size = max(_MOST_VALUES // per_site, 1)
    tables: dict[str, list[pd.DataFrame]] = defaultdict(list)
    for first in range(0, len(sites), size):
        progress(first / len(sites))
        block = sites.take(range(first, min(first + size, len(sites))))
        means, curves = _integrate(model, weighted, block)
        whole = _values(means.whole(), block, job, model.periods_yr)
        # A sampled job has a mean of its own, which is the one in its results.
        sampled = hazard_curves(ensemble, block) if job.samples else None
        levels = {imt: sampled.values_at(imt, model.periods_yr)[:, 0] for imt in whole} if sampled else whole
        tally = Tally(job, levels, bins)
        disaggregate(ensemble, _felt(weighted, curves, levels, model), block, tally)
        found = _source_tables(model, weighted, curves, levels, block)
        found |= disaggregation_tables(tally, block, model.periods_yr)
        found["sensitivity"] = [_sensitivity(model, means, whole, block)]
        for name, parts in found.items():
            tables[name] += parts
    return tables


def _integrate(model: Model, weighted: Sequence[Weighted], sites: Sites) -> tuple[Means, Floats]:
    """The tree's means, and the mean rates (weighted source, site, level)."""
    job = model.ensemble.job
    uses: dict[Source, list[int | Term]] = defaultdict(list)
    for index, one in enumerate(weighted):
        uses[one.source].append(index)
    for term in model.tree.terms:
        uses[term.source].append(term)
    means = Means(model.tree.choices, {region: own.weights for region, own in model.motion.items()}, job)
    curves = np.zeros((len(weighted), len(sites), job.level_count))
    with_members = replace(model.ensemble, models={region: own.models for region, own in model.motion.items()})
    counts, by_index = [len(levels) for levels in job.levels.values()], list(uses.values())
    for index, rates in source_hazard(with_members, list(uses), sites):
        for use in by_index[index]:
            if isinstance(use, Term):
                means.add(use, rates)
            else:
                weights = np.repeat(weighted[use].weights, counts, axis=0).T
                curves[use] = (weights[:, None] * rates[: len(weights)]).sum(axis=0)
    return means, curves


def _values(annual_rates: Floats, sites: Sites, job: Job, periods_yr: Sequence[float]) -> dict[str, Floats]:
    """From rates (site, level), each measure's values (site, return period)."""
    by_imt = {imt: annual_rates[:, None, columns] for imt, columns in job.columns.items()}
    curves = HazardCurves(sites.names, sites.terms["lon"], sites.terms["lat"], ("mean",), job.levels, by_imt)
    return {imt: curves.values_at(imt, periods_yr)[:, 0] for imt in job.levels}


def rates_at(level: float, levels: Floats, curves: Floats) -> Floats:
    """The rate of each of the `curves` (curve, level) at one level, interpolated as hazard values are."""
    above = int(np.clip(np.searchsorted(levels, level), 1, len(levels) - 1))
    step = np.interp(np.log(level), np.log(levels[above - 1 : above + 1]), [0, 1])
    low, high = curves[:, above - 1], curves[:, above]
    # A curve that ends between the two levels has no logarithm there.
    return np.where(high > 1e-30, low ** (1 - step) * high**step, low * (1 - step))


def _felt(
    weighted: Sequence[Weighted], curves: Floats, levels: Mapping[str, Floats], model: Model
) -> Iterator[Weighted]:
    job, counts = model.ensemble.job, np.zeros(curves.shape[:2], dtype=bool)
    for imt, columns in job.columns.items():
        for site, case in np.argwhere(levels[imt] > 0):
            rates = rates_at(levels[imt][site, case], job.levels[imt], curves[:, site, columns])
            order = np.argsort(rates)
            counts[order[rates[order].cumsum() > _NEGLIGIBLE * rates.sum()], site] = True
    pairs = zip(weighted, counts, strict=True)
    return (replace(one, felt_at=np.flatnonzero(is_felt)) for one, is_felt in pairs if is_felt.any())


def _source_tables(
    model: Model, weighted: Sequence[Weighted], curves: Floats, levels: Mapping[str, Floats], sites: Sites
) -> dict[str, list[pd.DataFrame]]:
    job, tables = model.ensemble.job, defaultdict(list)
    keys = pd.MultiIndex.from_tuples([(model.label(one.source), one.source.region) for one in weighted])
    row, pairs = keys.factorize()
    summed = np.zeros((len(pairs), *curves.shape[1:]))
    np.add.at(summed, row, curves)
    sources, regions = (pairs.get_level_values(level).to_numpy() for level in (0, 1))
    for site, name in enumerate(sites.names):
        for imt, columns in job.columns.items():
            own, head = summed[:, site, columns], {"site": name, "imt": imt}
            source, level = np.nonzero(own > 0)
            found = {"level": job.levels[imt][level], "annual_rate": own[source, level]}
            named = {"source": sources[source], "region": regions[source]}
            tables["source_curves"].append(pd.DataFrame({**head, **named, **found}))
            for period_yr, value in zip(model.periods_yr, levels[imt][site], strict=True):
                if value > 0:
                    rates = rates_at(value, job.levels[imt], own)
                    order = np.argsort(-rates, kind="stable")[: np.count_nonzero(rates)]
                    shares = {"source": sources[order], "region": regions[order], "share": rates[order] / rates.sum()}
                    tables["contributions"].append(pd.DataFrame({**head, "return_period": period_yr, **shares}))
    return dict(tables)


@dataclass(frozen=True, eq=False)
class _Alone:
    """One branch. `values` are the hazard values (site, return period) by measure, with it alone in its set."""

    branch_set: str
    branch: str
    meaning: str
    weights_by_imt: Mapping[str, float]
    values: Mapping[str, Floats]


def _branches_alone(model: Model, means: Means, sites: Sites) -> Iterator[_Alone]:
    job = model.ensemble.job
    for index, branch, curves in means.by_branch():
        choice, values = model.tree.choices[index], _values(curves, sites, job, model.periods_yr)
        weights = dict.fromkeys(job.levels, choice.weights[branch])
        yield _Alone(choice.name, choice.branches[branch], choice.meanings[branch], weights, values)
    for region, index, curves in means.by_model():
        if index >= (own := model.motion[region]).first:
            name, stated = own.names[index - own.first], own.branches[index - own.first]
            weights = {imt: stated.weights_by_imt.get(imt, stated.weight) for imt in own.models[index].imts}
            yield _Alone(MOTION_SET + region, name, name, weights, _values(curves, sites, job, model.periods_yr))


def _sensitivity(model: Model, means: Means, whole: Mapping[str, Floats], sites: Sites) -> pd.DataFrame:
    branches, rows = list(_branches_alone(model, means, sites)), []
    cases = itertools.product(enumerate(sites.names), model.ensemble.job.levels, enumerate(model.periods_yr))
    for (site, name), imt, (case, period_yr) in cases:
        if not (mean := whole[imt][site, case]) > 0:
            continue
        for one in (one for one in branches if imt in one.weights_by_imt):
            weight, value = one.weights_by_imt[imt], one.values[imt][site, case]
            rows.append((name, imt, period_yr, one.branch_set, one.branch, weight, value, value / mean, one.meaning))
    columns = ["site", "imt", "return_period", "branch_set", "branch", "weight", "value", "ratio", "meaning"]
    return pd.DataFrame(rows, columns=columns)
