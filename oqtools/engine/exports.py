"""Read the engine's CSV exports of hazard curves. Needs no openquake import, so it serves any engine version."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from oqtools.errors import InputError, Problem
from oqtools.results import Floats, HazardCurves

_CURVE_NAME = re.compile(r"(?:hazard_curve-mean|quantile_curve-(?P<quantile>[\d.]+))-(?P<imt>.+?)(?:_\d+)?\.csv")
_TIME = re.compile(r"investigation_time=([\d.eE+-]+)")
# Exports and datastores keep seven digits, so nearer to 1 than this a probability no longer tells its rate.
_LARGEST_PROBABILITY = 0.9999


@dataclass(frozen=True)
class _Export:
    sites: pd.DataFrame
    levels: Floats
    annual_rates: Floats


def annual_rates(probabilities: Floats, time_yr: float) -> Floats:
    """Poisson rates, with NaN where the probability is too near to 1 to tell.

    >>> float(1 / annual_rates(np.array(0.1), 50).round(7)) // 1
    474.0
    """
    return np.abs(np.log1p(-np.where(probabilities <= _LARGEST_PROBABILITY, probabilities, np.nan))) / time_yr


def read_curve_exports(folder: Path) -> HazardCurves:
    """The mean and quantile curves that one calculation exported into `folder`, in the engine's order of sites.

    Sites are named by their custom_site_id, or else numbered from 1.
    """
    paths = _by_imt_and_statistic(sorted(folder.glob("*_curve-*.csv")))
    if not paths:
        cause = "it holds no hazard_curve-mean-*.csv or quantile_curve-*.csv"
        raise InputError(Problem(folder, "", cause, "Export the hazard curves as CSV"))
    exports = {key: _read_export(path) for key, path in paths.items()}
    imts = list(dict.fromkeys(imt for imt, _ in exports))
    statistics = sorted({statistic for _, statistic in exports}, key=lambda s: -1.0 if s == "mean" else float(s))
    sites = next(iter(exports.values())).sites
    for imt in imts:
        for statistic in statistics:
            export = exports.get((imt, statistic))
            if export is None:
                raise InputError(Problem(folder, "", f"the {statistic} curves of {imt} are missing"))
            if not export.sites.equals(sites) or not np.array_equal(export.levels, exports[imt, statistics[0]].levels):
                raise InputError(Problem(paths[imt, statistic], "", "its sites or levels differ from the other files'"))
    names = sites["custom_site_id"] if "custom_site_id" in sites else range(1, len(sites) + 1)
    return HazardCurves(
        tuple(map(str, names)),
        sites["lon"].to_numpy(float),
        sites["lat"].to_numpy(float),
        tuple(statistics),
        {imt: exports[imt, statistics[0]].levels for imt in imts},
        {imt: np.stack([exports[imt, s].annual_rates for s in statistics], axis=1) for imt in imts},
    )


def _by_imt_and_statistic(paths: Iterable[Path]) -> dict[tuple[str, str], Path]:
    found: dict[tuple[str, str], Path] = {}
    for path in paths:
        if match := _CURVE_NAME.fullmatch(path.name):
            key = (match["imt"], match["quantile"] or "mean")
            if key in found:
                cause = f"it holds the same curves as {found[key].name}"
                raise InputError(Problem(path, "", cause, "Keep one calculation's exports in a folder"))
            found[key] = path
    return found


def _read_export(path: Path) -> _Export:
    try:
        with path.open(encoding="utf-8-sig") as stream:
            time = _TIME.search(stream.readline())
            if time is None:
                raise InputError(Problem(path, "line 1", "it does not state the investigation_time"))
            table = pd.read_csv(stream, dtype={"custom_site_id": str}, keep_default_na=False)
        columns = [name for name in table.columns if name.startswith("poe-")]
        levels = np.array([float(name.removeprefix("poe-")) for name in columns])
        probabilities = table[columns].to_numpy(float)
        sites = table[["custom_site_id", "lon", "lat"] if "custom_site_id" in table else ["lon", "lat"]]
    except (OSError, ValueError, KeyError) as error:
        raise InputError(Problem(path, "", f"it is not an export of hazard curves ({error})")) from error
    return _Export(sites, levels, annual_rates(probabilities, float(time[1])))
