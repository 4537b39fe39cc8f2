"""Sum the probabilities that weighted earthquake scenarios exceed each level of motion."""

from __future__ import annotations

import functools
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numba
import numpy as np
from numpy.typing import NDArray
from scipy.special import ndtr

from oqtools.base.errors import InputError, Problem
from oqtools.base.types import Floats, Indices
from oqtools.check.motion.model import DISTANCES, ZERO_TERMS, GroundMotion, Normal
from oqtools.jobs.job import Job
from oqtools.jobs.refusal import unsupported
from oqtools.jobs.sites import Sites

MOST_SCENARIOS = 400_000  # held at one time
# Tables over distance are even in log(distance + this).
_NEAR_KM = 5.0
_SURVIVAL_NODES = 4097
WIDEST_SIGMAS = 8.5


@dataclass(frozen=True, eq=False)
class Scenarios:
    """Ruptures of one magnitude, each seen from several viewpoints.

    `weights` and the distances have the axes (viewpoint, rupture). A viewpoint has the ground conditions of the site
    in `sites`, and adds to the row of the result in `rows`, which ascends.
    """

    magnitude: float
    sites: Indices
    rows: Indices
    weights: Floats
    distances_km: Mapping[str, Floats]
    rupture_terms: Mapping[str, Floats]


def has_no_scatter(job: Job) -> bool:
    """Exceedance is then a step in distance, which only fine steps resolve."""
    return job.truncation_level < 0.5


def truncation_sigmas(job: Job) -> float:
    """Above 0, and no wider than the digits of a probability can tell."""
    return min(max(job.truncation_level, 1e-9), WIDEST_SIGMAS)


def add_exceedance(total: Floats, scenarios: Scenarios, model: GroundMotion, sites: Sites, job: Job) -> None:
    """Add to `total`, which has the axes (row, level)."""
    needed = (model.distances & DISTANCES) | (model.rupture_terms - {"mag"})
    if lacking := needed - {*scenarios.distances_km, *scenarios.rupture_terms}:
        feature = f"{', '.join(sorted(lacking))}, which {model.name} needs, for this kind of source"
        raise unsupported(job.path, "", feature)
    live = int(np.count_nonzero(scenarios.weights))
    if not live or not model.imts or _add_through_table(total, scenarios, live, model, sites, job):
        return
    view, rupture = np.nonzero(scenarios.weights)
    columns = {name: scenarios.distances_km[name][view, rupture] for name in model.distances & DISTANCES}
    columns |= other_columns(scenarios.magnitude, scenarios.rupture_terms, scenarios.sites[view], rupture, model, sites)
    add_rows(total, scenarios.rows[view], scenarios.weights[view, rupture], columns, model, job)


def _add_through_table(
    total: Floats, scenarios: Scenarios, live: int, model: GroundMotion, sites: Sites, job: Job
) -> bool:
    """Where motion depends on one distance, evaluate it at a few hundred distances and interpolate, if that pays."""
    if len(model.distances & DISTANCES) != 1 or model.distances & {"rx", "azimuth"} or live < 1000:
        return False
    [name] = model.distances & DISTANCES
    step = 0.0005 if has_no_scatter(job) else 0.01
    distances_km = scenarios.distances_km[name]
    nodes = int(math.log1p(distances_km.max() / _NEAR_KM) / step) + 3
    site_of_kind, site_kind = np.unique(scenarios.sites, return_inverse=True)
    code = np.zeros(distances_km.shape[1], dtype=np.intp)
    for term in model.rupture_terms - {"mag"}:
        kinds = np.unique(scenarios.rupture_terms[term].round(4), return_inverse=True)[1]
        code = np.unique(code * len(code) + kinds, return_inverse=True)[1]
    _, rupture_of_kind, rupture_kind = np.unique(code, return_index=True, return_inverse=True)
    shape = (len(site_of_kind), len(rupture_of_kind), nodes)
    if math.prod(shape) > 8 * live:
        return False
    positions = np.log1p(distances_km * (1 / _NEAR_KM))
    positions *= 1 / step
    starts = (site_kind * (shape[1] * nodes), rupture_kind * nodes)
    is_used = _used_entries(positions, scenarios.weights, *starts, math.prod(shape))
    used = np.flatnonzero(is_used)
    if len(used) > 0.7 * live or len(used) * total.shape[1] > 2e7:
        return False
    site, rupture, node = np.unravel_index(used, shape)
    columns = {name: _NEAR_KM * np.expm1(step * node)}
    columns |= other_columns(
        scenarios.magnitude, scenarios.rupture_terms, site_of_kind[site], rupture_of_kind[rupture], model, sites
    )
    table = np.zeros((len(used), total.shape[1]))
    add_rows(table, np.arange(len(used)), np.ones(len(used)), columns, model, job)
    _add_interpolated(total, scenarios.rows, positions, scenarios.weights, *starts, np.cumsum(is_used) - 1, table)
    return True


def other_columns(
    magnitude: float, terms: Mapping[str, Floats], site: Indices, rupture: Indices, model: GroundMotion, sites: Sites
) -> dict[str, Floats]:
    """All that the GMPE needs but the distances."""
    columns = {name: terms[name][rupture] for name in model.rupture_terms - {"mag"}}
    columns |= {name: sites.terms[name][site] for name in model.site_terms}
    columns |= {name: np.zeros(len(site)) for name in model.distances & ZERO_TERMS}
    return columns | {"mag": np.full(len(site), magnitude)}


def normals_of(columns: dict[str, Floats], model: GroundMotion, job: Job) -> Sequence[Normal]:
    if not model.imts:
        return []
    if job.minimum_distance_km:
        columns = columns | {name: np.maximum(columns[name], job.minimum_distance_km) for name in model.distances}
    with np.errstate(all="ignore"):
        return model.evaluate(columns)


def add_rows(
    total: Floats, rows: Indices, weights: Floats, columns: dict[str, Floats], model: GroundMotion, job: Job
) -> None:
    """Add the chances of the scenarios in `columns`, times their weights, to their rows of `total`."""
    limit = truncation_sigmas(job)
    survival, where = _survival(limit), job.columns
    for normal in normals_of(columns, model, job):
        if np.isnan(normal.mean).any() or not (normal.sigma >= 0).all():
            cause = f"{model.name} gives no number for some ruptures of M {columns['mag'][0]:g}"
            raise InputError(Problem(job.path, "", cause, "Check the site parameters, and the relation's range"))
        shares = weights * normal.weight
        for imt, mean, sigma in zip(model.imts, normal.mean, normal.sigma, strict=True):
            levels = job.levels[imt] if imt == "MMI" else np.log(job.levels[imt])
            _add_normal(total, where[imt].start, rows, shares, mean, sigma, levels, limit, survival)


@functools.cache
def _survival(limit: float) -> Floats:
    """The chance that a standard normal, cut at both tails, exceeds even steps from -limit to limit."""
    tail = ndtr(-np.linspace(-limit, limit, _SURVIVAL_NODES))
    return np.append((tail - tail[-1]) / (tail[0] - tail[-1]), 0.0)


@numba.njit(cache=True, error_model="numpy")
def _add_normal(
    total: Floats,
    first: int,
    rows: Indices,
    weights: Floats,
    mean: Floats,
    sigma: Floats,
    levels: Floats,
    limit: float,
    survival: Floats,
) -> None:
    last = _SURVIVAL_NODES - 1
    for index in range(len(rows)):
        half_range = limit * max(sigma[index], 1e-9)
        low, scale = mean[index] - half_range, last / (2 * half_range)
        curve, weight = total[rows[index], first:], weights[index]
        for level in range(len(levels)):
            position = (levels[level] - low) * scale
            if position <= 0:
                curve[level] += weight
            elif position < last:
                node = np.uint32(position)
                below = survival[node]
                curve[level] += weight * (below + (position - node) * (survival[node + np.uint32(1)] - below))
            else:
                break


@numba.njit(cache=True)
def _used_entries(
    positions: Floats, weights: Floats, view_start: Indices, rupture_start: Indices, size: int
) -> NDArray[np.uint8]:
    is_used = np.zeros(size, dtype=np.uint8)
    for view in range(positions.shape[0]):
        for rupture in range(positions.shape[1]):
            if weights[view, rupture] != 0:
                entry = view_start[view] + rupture_start[rupture] + int(positions[view, rupture])
                is_used[entry] = is_used[entry + 1] = 1
    return is_used


@numba.njit(cache=True, fastmath=True)
def _add_interpolated(
    total: Floats,
    rows: Indices,
    positions: Floats,
    weights: Floats,
    view_start: Indices,
    rupture_start: Indices,
    line_of_entry: Indices,
    table: Floats,
) -> None:
    """Gather each row's weight on the lines of the table first, so that a line is added once to a row."""
    gathered = np.zeros(len(table))
    low, high = len(table), -1
    for view in range(len(rows)):
        for rupture in range(positions.shape[1]):
            weight = weights[view, rupture]
            if weight != 0:
                node = int(positions[view, rupture])
                line = line_of_entry[view_start[view] + rupture_start[rupture] + node]
                upper = weight * (positions[view, rupture] - node)
                gathered[line] += weight - upper
                gathered[line + 1] += upper
                low, high = min(low, line), max(high, line + 1)
        if view + 1 == len(rows) or rows[view + 1] != rows[view]:
            curve = total[rows[view]]
            for line in range(low, high + 1):
                weight = gathered[line]
                if weight != 0:
                    values = table[line]
                    for level in range(len(curve)):
                        curve[level] += weight * values[level]
                    gathered[line] = 0.0
            low, high = len(table), -1
