"""Hazard curves, the values that follow from them, and the two tables that hold both."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray

from oqtools.errors import InputError, Problem
from oqtools.tables.write import csv_text, restore_text

Floats = NDArray[np.float64]

CURVES_FILE = "curves.csv"
HAZARD_FILE = "hazard.csv"
USUAL_RETURN_PERIODS_YR = (475.0, 2475.0)  # for a job that names none
_SITE_COLUMNS = ["site", "lon", "lat"]
_CURVE_COLUMNS = [*_SITE_COLUMNS, "imt", "statistic", "level", "annual_rate"]


def unit_of(imt: str) -> str:
    """The unit in which an intensity measure is given.

    >>> unit_of("SA(0.2)"), unit_of("PGD")
    ('g', 'cm')
    """
    units = {"PGV": "cm/s", "PGD": "cm", "MMI": "MMI", "JMA": "JMA", "IA": "m/s", "CAV": "g s"}
    return "s" if imt.startswith("RSD") else units.get(imt, "g")


def wrap_longitude(lon_deg: ArrayLike) -> Floats:
    """Longitudes in -180..180; those already there are left exactly as they are.

    >>> wrap_longitude([181.0, 180.0, -179.5]).tolist()
    [-179.0, 180.0, -179.5]
    """
    lon = np.asarray(lon_deg, dtype=float)
    return np.where(np.abs(lon) <= 180, lon, (lon + 180) % 360 - 180)


@dataclass(frozen=True, eq=False)
class HazardCurves:
    """Annual rates of exceedance at a set of sites.

    `levels[imt]` ascends, and `annual_rates[imt]` has the axes (site, statistic, level). A statistic is "mean" or a
    quantile such as "0.5". A rate is NaN where it is unknown, as when the engine's probability rounded to 1.
    """

    site_names: tuple[str, ...]
    lons_deg: Floats
    lats_deg: Floats
    statistics: tuple[str, ...]
    levels: Mapping[str, Floats]
    annual_rates: Mapping[str, Floats]

    def values_at(self, imt: str, return_periods_yr: Sequence[float]) -> Floats:
        """The level exceeded once per return period, with the axes (site, statistic, return period).

        Interpolated in log level and log rate. It is 0 where even the lowest level is exceeded less often, and NaN
        where the highest is exceeded more often: a curve is never extrapolated.
        """
        rates = self.annual_rates[imt]
        values = np.empty((*rates.shape[:2], len(return_periods_yr)))
        for index, period_yr in enumerate(return_periods_yr):
            values[..., index] = _level_at_rate(self.levels[imt], rates, 1 / period_yr)
        return values

    def take(self, sites: ArrayLike) -> HazardCurves:
        """The curves of the sites with these indices, in that order."""
        indices = np.asarray(sites, dtype=int)
        return HazardCurves(
            tuple(self.site_names[index] for index in indices),
            self.lons_deg[indices],
            self.lats_deg[indices],
            self.statistics,
            self.levels,
            {imt: rates[indices] for imt, rates in self.annual_rates.items()},
        )


def _level_at_rate(levels: Floats, rates: Floats, target: float) -> Floats:
    reached = np.isnan(rates) | (rates >= target)
    count = reached.sum(axis=-1)
    low = np.clip(count - 1, 0, len(levels) - 1)
    high = np.minimum(low + 1, len(levels) - 1)
    rate_low = np.take_along_axis(rates, low[..., None], -1)[..., 0]
    rate_high = np.take_along_axis(rates, high[..., None], -1)[..., 0]
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        # A curve that ends in zero has no logarithm there, so that step is linear in rate.
        share = np.where(rate_high > 0, np.log(rate_low / target) / np.log(rate_low / rate_high), 1 - target / rate_low)
        values = levels[low] * (levels[high] / levels[low]) ** share
    return np.where(count == 0, 0.0, np.where(count == len(levels), np.nan, values))


def curves_table(curves: HazardCurves) -> pd.DataFrame:
    """The rows of curves.csv. Levels whose rate is unknown are left out."""
    parts = [
        _long_table(curves, imt, "level", levels, "annual_rate", curves.annual_rates[imt])
        for imt, levels in curves.levels.items()
    ]
    return _by_site(parts).dropna(subset="annual_rate").reset_index(drop=True)


def hazard_table(curves: HazardCurves, return_periods_yr: Sequence[float]) -> pd.DataFrame:
    """The rows of hazard.csv."""
    periods_yr = np.asarray(return_periods_yr, dtype=float)
    parts = [
        _long_table(curves, imt, "return_period", periods_yr, "value", curves.values_at(imt, return_periods_yr)).assign(
            unit=unit_of(imt)
        )
        for imt in curves.levels
    ]
    return _by_site(parts).reset_index(drop=True)


def result_files(curves: HazardCurves, return_periods_yr: Sequence[float]) -> dict[str, str]:
    """The text of curves.csv and hazard.csv, by file name."""
    return {
        CURVES_FILE: csv_text(curves_table(curves)),
        HAZARD_FILE: csv_text(hazard_table(curves, return_periods_yr)),
    }


def _long_table(curves: HazardCurves, imt: str, key: str, keys: Floats, name: str, values: Floats) -> pd.DataFrame:
    site, statistic, last = np.indices(values.shape).reshape(3, -1)
    columns = {
        "site": np.asarray(curves.site_names, dtype=object)[site],
        "lon": np.round(wrap_longitude(curves.lons_deg), 5)[site],
        "lat": np.round(curves.lats_deg, 5)[site],
        "imt": imt,
        "statistic": np.asarray(curves.statistics, dtype=object)[statistic],
        key: keys[last],
        name: values.ravel(),
    }
    return pd.DataFrame(columns, index=site)


def _by_site(parts: Sequence[pd.DataFrame]) -> pd.DataFrame:
    return pd.concat(parts).sort_index(kind="stable")


def read_curves(path: Path) -> HazardCurves:
    """Read curves.csv, given the file or its folder."""
    path = path / CURVES_FILE if path.is_dir() else path
    types = {name: str if name in ("site", "imt", "statistic") else float for name in _CURVE_COLUMNS}
    try:
        table = pd.read_csv(path, usecols=_CURVE_COLUMNS, dtype=types, keep_default_na=False)
    except (OSError, ValueError) as error:
        raise InputError(Problem(path, "", f"it is not a readable table of curves ({error})")) from error
    repeated = table.duplicated(_CURVE_COLUMNS[:-1]).to_numpy()
    if table.empty or repeated.any():
        place, cause = (f"row {repeated.argmax() + 2}", "it repeats an earlier row") if len(table) else ("", "no rows")
        raise InputError(Problem(path, place, cause))
    site_index = table.groupby(_SITE_COLUMNS, sort=False).ngroup().to_numpy()
    sites = table[_SITE_COLUMNS].drop_duplicates()
    statistic_index, statistics = pd.factorize(table["statistic"])
    levels, rates = {}, {}
    for imt in table["imt"].unique():
        rows = (table["imt"] == imt).to_numpy()
        levels[imt], level_index = np.unique(table["level"].to_numpy()[rows], return_inverse=True)
        rates[imt] = np.full((len(sites), len(statistics), len(levels[imt])), np.nan)
        rates[imt][site_index[rows], statistic_index[rows], level_index] = table["annual_rate"].to_numpy()[rows]
    names = tuple(restore_text(name) for name in sites["site"])
    return HazardCurves(names, sites["lon"].to_numpy(), sites["lat"].to_numpy(), tuple(statistics), levels, rates)
