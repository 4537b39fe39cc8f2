"""Set someone's curves beside ours, and judge each site, intensity measure and statistic."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from oqtools.base.errors import InputError, Problem
from oqtools.base.types import Floats, Indices
from oqtools.jobs import sphere
from oqtools.jobs.job import Job, imt_name
from oqtools.jobs.sites import Sites
from oqtools.results.curves import HazardCurves

SAME_PLACE_KM = 0.02
_CHANCE_SIGMAS = 4
# The engine's exports leave a rate unknown once its probability is above 0.9999.
_SATURATED = -math.log(1e-4)
_PROBABILITY_STEP = 2.0**-24  # the engine takes 1 - exp(-rate * time) in single precision
_ABSENT = math.inf  # the rate at a level that the results do not hold


@dataclass(frozen=True, eq=False)
class Match:
    """The job's sites that the results have, and the results in that order and on the job's levels."""

    sites: Indices
    curves: HazardCurves
    notes: tuple[str, ...]


def match_results(results: HazardCurves, name: Path | str, job: Job, sites: Sites) -> Match:
    """Pair sites by position. Results that hold anything the job does not ask for belong to another job."""
    remedy = f"Give the results of {job.path.name}"
    gaps_km, site = sites.nearest(sphere.unit_vectors(results.lons_deg, results.lats_deg))
    problems = []
    if (strangers := np.flatnonzero(gaps_km > SAME_PLACE_KM)).size:
        where = f"{results.lons_deg[strangers[0]]:g}, {results.lats_deg[strangers[0]]:g}"
        problems.append(Problem(name, "", f"{len(strangers)} site(s) are not in the job, the first at {where}", remedy))
    statistics = tuple(s if s == "mean" else _quantile_name(s) for s in results.statistics)
    for statistic in set(statistics) - set(job.statistics):
        problems.append(Problem(name, "", f"the job does not ask for the statistic {statistic}", remedy))
    sites_found, rows = np.unique(site, return_index=True)
    rates = {}
    for key, levels in results.levels.items():
        imt = imt_name(key)
        if imt not in job.levels:
            problems.append(Problem(name, "", f"the job does not ask for {imt}", remedy))
            continue
        column = np.abs(levels[:, None] - job.levels[imt]).argmin(axis=1)
        # Exports round a level to seven decimals.
        if not np.allclose(levels, job.levels[imt][column], rtol=1e-4, atol=1e-7):
            problems.append(Problem(name, "", f"the levels of {imt} are not those of the job", remedy))
        rates[imt] = np.full((len(rows), len(statistics), len(job.levels[imt])), _ABSENT)
        rates[imt][:, :, column] = results.annual_rates[key][rows]
    if problems:
        raise InputError(*problems)
    absent = [*(imt for imt in job.levels if imt not in rates), *(s for s in job.statistics if s not in statistics)]
    for imt, held in rates.items():
        if lacking := int((held == _ABSENT).all(axis=(0, 1)).sum()):
            absent.append(f"{lacking} of the {len(job.levels[imt])} levels of {imt}")
    absent += [f"{len(sites) - len(rows):,} of the {len(sites):,} sites"] if len(rows) < len(sites) else []
    notes = (f"Not compared, because the results lack them: {', '.join(absent)}.",) if absent else ()
    found = sites.take(sites_found)
    levels_by_imt = {imt: job.levels[imt] for imt in job.levels if imt in rates}
    curves = HazardCurves(found.names, found.terms["lon"], found.terms["lat"], statistics, levels_by_imt, rates)
    return Match(sites_found, curves, notes)


def _quantile_name(text: str) -> str:
    try:
        return str(float(text))
    except ValueError:
        return text


def paired_rates(ours: HazardCurves, theirs: HazardCurves, imt: str, job: Job) -> tuple[Floats, Floats]:
    """Our rates and theirs, alike in shape. Those of an event-based job are moved towards ours as far as chance can."""
    mine, other = _known_rates(ours, theirs, imt, job)
    return mine, _less_chance(mine, other, job)


def _known_rates(ours: HazardCurves, theirs: HazardCurves, imt: str, job: Job) -> tuple[Floats, Floats]:
    """An unknown rate above their first known one is at least that of saturation. Any other is taken to agree."""
    mine = ours.annual_rates[imt][:, [ours.statistics.index(s) for s in theirs.statistics]]
    other = theirs.annual_rates[imt]
    is_unknown = ~np.isfinite(other)
    is_saturated = np.logical_and.accumulate(is_unknown, axis=-1) & np.isnan(other)
    least = np.where(is_saturated, _SATURATED / job.investigation_time_yr, 0)
    return mine, np.where(is_unknown, np.maximum(mine, least), other)


def _less_chance(mine: Floats, other: Floats, job: Job) -> Floats:
    chance = _CHANCE_SIGMAS * np.sqrt(np.maximum(mine, other) / job.simulated_yr)
    return np.clip(mine, other - chance, other + chance)


def judge(ours: HazardCurves, theirs: HazardCurves, job: Job, tolerance: float, lowest_rate: float) -> pd.DataFrame:
    """One row for each site, intensity measure and statistic. An error is theirs over ours, less one.

    The errors are the true ones. `within_sampling_error` marks a curve that passes only because chance can explain
    them. `values_unseen` counts the return periods whose values lie beyond the levels that the results hold.
    """
    parts = []
    for imt, all_levels in theirs.levels.items():
        held = ~(theirs.annual_rates[imt] == _ABSENT).all(axis=(0, 1))
        whole, other = _known_rates(ours, theirs, imt, job)
        levels, mine, other = all_levels[held], whole[..., held], other[..., held]
        errors = _errors(mine, other, levels, job, lowest_rate)
        agrees = passes = _agrees(errors, tolerance)
        if math.isfinite(job.simulated_yr):
            passes = agrees | _agrees(
                _errors(mine, _less_chance(mine, other, job), levels, job, lowest_rate), tolerance
            )
        values = _values(whole, all_levels, job)
        is_unseen = (values > 0) & np.isfinite(values) & ((values < levels[0]) | (values > levels[-1]))
        site, statistic = np.indices(mine.shape[:2]).reshape(2, -1)
        columns = {
            "site": np.asarray(ours.site_names, dtype=object)[site],
            "lon": ours.lons_deg[site],
            "lat": ours.lats_deg[site],
            "imt": imt,
            "statistic": np.asarray(theirs.statistics, dtype=object)[statistic],
            **errors,
            "passed": passes,
            "within_sampling_error": passes & ~agrees,
            "levels_compared": len(levels),
            "values_unseen": is_unseen.sum(axis=-1).ravel(),
        }
        parts.append(pd.DataFrame(columns, index=site))
    return pd.concat(parts).sort_index(kind="stable")


def _errors(mine: Floats, other: Floats, levels: Floats, job: Job, lowest_rate: float) -> dict[str, Floats]:
    """The largest of each kind along each curve."""
    # Where all hazard is rarer than the lowest rate, there must still be something to judge.
    floor = max(min(lowest_rate, 0.1 * max(mine.max(), other.max())), 1e-300)
    larger = np.maximum(mine, other)
    is_rounding = (larger < lowest_rate) & (np.abs(other - mine) * job.investigation_time_yr < _PROBABILITY_STEP)
    is_judged = (larger >= floor) & ~is_rounding
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        rate_errors = np.where(is_judged, other / mine - 1, 0)
        level_errors = np.where(is_judged, _level_errors(mine, other, levels), 0)
    curve_errors = np.where(np.abs(level_errors) < np.abs(rate_errors), level_errors, rate_errors)
    # Beyond either end of the levels a value is known only to be beyond, so two such cannot be compared.
    my_values, other_values = (_values(rates, levels, job) for rates in (mine, other))
    value_errors = other_values.clip(levels[0], levels[-1]) / my_values.clip(levels[0], levels[-1]) - 1
    value_errors[(my_values == other_values) & np.isin(my_values, [0, np.inf])] = np.nan
    return {
        "value_error": _largest(value_errors) if job.return_periods_yr else np.full(mine[..., 0].size, np.nan),
        "rate_error": _largest(rate_errors),
        "curve_error": _largest(curve_errors),
    }


def _values(rates: Floats, levels: Floats, job: Job) -> Floats:
    """At the job's return periods: 0 below the levels, and infinite above them."""
    curves = HazardCurves((), np.empty(0), np.empty(0), (), {"": levels}, {"": rates})
    return np.nan_to_num(curves.values_at("", job.return_periods_yr), nan=np.inf)


def _agrees(errors: Mapping[str, Floats], tolerance: float) -> NDArray[np.bool_]:
    # On a level stretch of curve, rates that agree can still give values that do not.
    values_differ = (np.abs(errors["value_error"]) > tolerance) & (np.abs(errors["rate_error"]) > tolerance)
    return (np.abs(errors["curve_error"]) <= tolerance) & ~values_differ


def _largest(errors: Floats) -> Floats:
    sizes = np.nan_to_num(np.abs(errors), nan=-1)
    return np.take_along_axis(errors, sizes.argmax(axis=-1)[..., None], axis=-1).ravel()


def _level_errors(mine: Floats, other: Floats, levels: Floats) -> Floats:
    """The change of level that would account for each difference in rate. NaN where there is no telling."""
    if len(levels) == 1:
        return np.full(mine.shape, np.nan)
    steps = np.diff(np.log(levels))
    slopes = -np.diff(np.log([mine, other]), axis=-1) / steps
    slopes = np.pad(np.where(np.isfinite(slopes), slopes, 0).max(axis=0), ((0, 0), (0, 0), (1, 1)))
    shifts = np.log(other / mine) / np.maximum(np.maximum(slopes[..., :-1], slopes[..., 1:]), 0)
    # Where one curve has just dropped to zero, it is taken to fall linearly over its last step.
    before = np.minimum(mine, other)[..., :-1]
    last_steps = (other - mine)[..., 1:] / before * steps
    shifts[..., 1:] = np.where(np.minimum(mine, other)[..., 1:] == 0, last_steps, shifts[..., 1:])
    return np.expm1(shifts)
