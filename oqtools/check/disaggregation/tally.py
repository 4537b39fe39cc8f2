"""Sort each scenario's rate of exceeding its site's own levels into bins."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Mapping

import numba
import numpy as np
import pandas as pd
from scipy.special import ndtr

from oqtools.base.types import Floats, Indices
from oqtools.check.disaggregation.bins import Bins
from oqtools.check.exceedance import WIDEST_SIGMAS, Scenarios, has_no_scatter, truncation_sigmas
from oqtools.check.motion.model import DISTANCES, ZERO_TERMS
from oqtools.check.setting import Setting
from oqtools.jobs.job import Job

# What is averaged over the hazard. The first is the rate itself.
SUMS = ("rate", "magnitude", "distance", "epsilon", "least_epsilon", "hypo_depth", "ztor", "dip", "width", "sin_rake")
RUPTURE_TERMS = ("hypo_depth", "ztor", "dip", "width", "rake")
_MERGED_FROM = 100  # viewpoints
_STEP, _NEAR_KM, _STEP_DEG = 0.04, 5.0, 5.0  # merged distances differ by at most 4%, or by 0.2 km


class Tally:
    """`levels[imt]` has the axes (site, case), and a level that is not above 0 is passed over.

    `rates[imt]` has the axes (site, case, magnitude, distance, epsilon). `sums[region][imt]` has (site, case, SUMS),
    each weighted by the rate.
    """

    def __init__(self, job: Job, levels: Mapping[str, Floats], bins: Bins) -> None:
        self.job, self.levels, self.bins = job, levels, bins
        self.rates = {imt: np.zeros((*own.shape, *bins.shape)) for imt, own in levels.items()}
        self.sums: dict[str, dict[str, Floats]] = defaultdict(
            lambda: {imt: np.zeros((*own.shape, len(SUMS))) for imt, own in levels.items()}
        )
        wanted = {imt: np.where(own > 0, own, np.inf) for imt, own in levels.items()}
        self._targets = {imt: own if imt == "MMI" else np.log(own) for imt, own in wanted.items()}
        self._limit = truncation_sigmas(job)
        self._tails = ndtr(-np.clip([-np.inf, *bins.epsilons[1:-1], np.inf], -self._limit, self._limit))

    def add(self, scenarios: Scenarios, setting: Setting, weights: Floats) -> None:
        """`weights` multiply the scenarios' rates, and have the axes (measure of the job, GMPE)."""
        view, rupture = np.nonzero(scenarios.weights)
        if not len(view):
            return
        site, rates = scenarios.sites[view], scenarios.weights[view, rupture]
        names = setting.needs & DISTANCES & scenarios.distances_km.keys()
        distances_km = {name: scenarios.distances_km[name][view, rupture] for name in names}
        if least_km := self.job.minimum_distance_km:
            distances_km = {name: np.maximum(values, least_km) for name, values in distances_km.items()}
        column = np.searchsorted(self.bins.distances_km[1:-1], distances_km["rrup"], side="right")
        # Points and areas show each of a few ruptures from many places, which are largely alike.
        if len(view) > _MERGED_FROM * scenarios.weights.shape[1] and not has_no_scatter(self.job):
            group = _alike((site * scenarios.weights.shape[1] + rupture) * self.bins.shape[1] + column, distances_km)
            one, sizes = np.empty(group.max() + 1, dtype=np.intp), np.abs(rates)
            one[group] = np.arange(len(group))
            totals = np.bincount(group, sizes)
            distances_km = {name: np.bincount(group, sizes * values) / totals for name, values in distances_km.items()}
            site, rupture, column, rates = (
                site[one],
                rupture[one],
                column[one],
                np.bincount(group, rates).astype(np.float64),
            )
        terms = {name: values[rupture] for name, values in scenarios.rupture_terms.items() if name in setting.needs}
        columns = distances_km | terms | {name: np.zeros(len(site)) for name in setting.needs & ZERO_TERMS}
        columns["mag"] = np.full(len(site), scenarios.magnitude)
        columns |= {name: setting.sites.terms[name][site] for model in setting.models for name in model.site_terms}
        shape = np.column_stack([terms.get(name, np.full(len(site), np.nan)) for name in RUPTURE_TERMS])
        shape[:, -1] = np.sin(np.radians(shape[:, -1]))
        row, imts = self.bins.of_magnitude(scenarios.magnitude), list(self.job.levels)
        for model, by_imt in zip(setting.models, weights.T, strict=True):
            if not by_imt.any():
                continue
            with np.errstate(all="ignore"):
                normals = model.evaluate(columns)
            for normal in normals:
                for imt, mean, sigma in zip(model.imts, normal.mean, normal.sigma, strict=True):
                    if imt in self.levels:
                        _add(
                            self.rates[imt],
                            self.sums[setting.region][imt],
                            (site, row, column),
                            (scenarios.magnitude, distances_km["rrup"], shape),
                            rates * (normal.weight * by_imt[imts.index(imt)]),
                            (np.asarray(mean, dtype=np.float64), np.asarray(sigma, dtype=np.float64)),
                            self._targets[imt],
                            (self._limit, self._tails, self.bins.by_least_epsilon),
                        )


def _alike(kinds: Indices, distances_km: Mapping[str, Floats]) -> Indices:
    """A number for each scenario, which those of one kind share if they agree closely in every distance."""
    for name, values in distances_km.items():
        steps = values / _STEP_DEG if name == "azimuth" else np.arcsinh(values / _NEAR_KM) / _STEP
        kinds = pd.factorize(kinds * 2048 + np.floor(steps).astype(np.intp))[0]
    return kinds


@numba.njit(cache=True, error_model="numpy")
def _add(
    binned: Floats,
    sums: Floats,
    places: tuple[Indices, int, Indices],
    earthquakes: tuple[float, Floats, Floats],
    annual_rates: Floats,
    normal: tuple[Floats, Floats],
    targets: Floats,
    scatter: tuple[float, Floats, bool],
) -> None:
    """`tails` are the chances that a whole normal exceeds each edge of epsilon."""
    sites, row, columns = places
    magnitude, distances_km, shapes = earthquakes
    mean, sigma = normal
    limit, tails, by_least_epsilon = scatter
    density_at_limit = math.exp(-(limit**2) / 2)
    for index in range(len(sites)):
        site, scale = sites[index], annual_rates[index] / (tails[0] - tails[-1])
        for case in range(targets.shape[1]):
            needed = (targets[site, case] - mean[index]) / max(sigma[index], 1e-9)
            if needed >= limit:
                continue
            least = max(needed, -limit)
            tail = math.erfc(least / math.sqrt(2)) / 2
            rate = scale * (tail - tails[-1])
            for band in range(len(tails) - 1):
                if tails[band + 1] < tail:
                    if by_least_epsilon:
                        binned[site, case, row, columns[index], band] += rate
                        break
                    binned[site, case, row, columns[index], band] += scale * (min(tail, tails[band]) - tails[band + 1])
            sums[site, case, 0] += rate
            sums[site, case, 1] += rate * magnitude
            sums[site, case, 2] += rate * distances_km[index]
            sums[site, case, 3] += scale * (math.exp(-(least**2) / 2) - density_at_limit) / math.sqrt(2 * math.pi)
            sums[site, case, 4] += rate * max(needed, -WIDEST_SIGMAS)
            for term in range(shapes.shape[1]):
                sums[site, case, 5 + term] += rate * shapes[index, term]
