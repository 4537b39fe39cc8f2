"""The mean and the quantiles over realisations, as the engine defines them.

Both are taken over probabilities in the investigation time, unless the job sets use_rates. A quantile is interpolated
linearly between the sorted realisations, each placed at the cumulative weight that includes its own.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse

from oqtools.base.types import Floats
from oqtools.check.local.amplification import amplified
from oqtools.jobs.job import Job
from oqtools.jobs.sites import Sites

_MOST_VALUES = 3_000_000  # in any one working array


def site_statistics(
    matrix: sparse.csr_array, parts: Floats, weights: Floats, imt: str, sites: Sites, job: Job
) -> Floats:
    """From the rates on rock (part, site, level) and the parts of each realisation, rates (site, statistic, level)."""
    if job.rock_levels:
        soil = (amplified(matrix @ parts[:, site], imt, sites.take([site]), job) for site in range(len(sites)))
        return np.array([summarise(rates, weights, job) for rates in soil])
    values = parts.reshape(len(parts), -1)
    step = max(_MOST_VALUES // matrix.shape[0], 1)
    starts = range(0, values.shape[1], step)
    summary = np.hstack([summarise(matrix @ values[:, start : start + step], weights, job) for start in starts])
    return summary.reshape(len(job.statistics), len(sites), -1).swapaxes(0, 1)


def summarise(annual_rates: Floats, weights: Floats, job: Job) -> Floats:
    """From rates (realisation, value), those of (statistic, value)."""
    found = [_blend(annual_rates, weights[:, None], job)]
    if job.quantiles:
        by_weight = np.argsort(weights, kind="stable")  # among equal rates the lightest comes first
        values = np.ascontiguousarray(annual_rates[by_weight].T)
        order = np.argsort(values, axis=1, kind="stable")
        cumulative = weights[by_weight][order].cumsum(axis=1)
        column = np.arange(len(values))
        for quantile in job.quantiles:
            count = (cumulative <= quantile).sum(axis=1)
            pair = np.array([np.maximum(count - 1, 0), np.minimum(count, len(weights) - 1)])
            low, high = cumulative[column, pair]
            share = np.divide(quantile - low, high - low, out=np.zeros(len(low)), where=high > low)
            found.append(_blend(values[column, order[column, pair]], np.array([1 - share, share]), job))
    return np.array(found)


def _blend(annual_rates: Floats, weights: Floats, job: Job) -> Floats:
    if job.averages_rates or len(annual_rates) == 1:
        return (weights * annual_rates).sum(axis=0)
    return rate_of_mean_probability(annual_rates, weights, 0, job.investigation_time_yr)


def rate_of_mean_probability(annual_rates: Floats, weights: Floats, axis: int, time_yr: float) -> Floats:
    """The rate that has the mean probability. Measured from the lowest rate, a probability does not round to 1."""
    lowest = np.where(weights > 0, annual_rates, np.inf).min(axis=axis, keepdims=True)
    probability = -(weights * np.expm1(-np.maximum(annual_rates - lowest, 0) * time_yr)).sum(axis=axis)
    return np.asarray(lowest.squeeze(axis) - np.log1p(-np.minimum(probability, 1 - 1e-16)) / time_yr)
