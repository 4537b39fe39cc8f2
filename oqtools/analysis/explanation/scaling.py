"""How a region's GMPEs vary with distance, magnitude and period about one earthquake."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress

import numpy as np
import pandas as pd

from oqtools.analysis.explanation.motion import MotionSet
from oqtools.base.errors import InputError
from oqtools.base.types import Floats
from oqtools.check.motion.load import load_ground_motion
from oqtools.check.motion.model import GroundMotion, Request
from oqtools.jobs.job import Job
from oqtools.jobs.motion_tree import MotionBranch
from oqtools.jobs.sites import Sites
from oqtools.results.measures import spectral_periods_s

_PERIODS_S = (0.02, 0.05, 0.1, 0.2, 0.3, 0.5, 1.0, 2.0, 3.0, 5.0)
# For a rupture that is a cloud of points, and so has no such terms.
_USUAL = {"depth": 10.0, "top_depth": 0.0, "width": 10.0, "dip": 90.0, "rake": 0.0}


def spectral_models(motion: MotionSet, job: Job) -> list[list[GroundMotion]]:
    """For each branch, its model at the usual periods and the job's, as far as it has them."""
    periods_s = sorted({*_PERIODS_S, *spectral_periods_s(job.levels).values()})
    imts = tuple(f"SA({period_s})" for period_s in periods_s)
    return [list(_loaded(branch, [imts, *((imt,) for imt in imts)], job)) for branch in motion.branches]


def _loaded(branch: MotionBranch, groups: Sequence[tuple[str, ...]], job: Job) -> Iterator[GroundMotion]:
    for imts in groups:
        with suppress(InputError):  # the model lacks a period
            yield load_ground_motion(Request(branch.text, branch.file, branch.place, imts, job.converts_component))


def medians(
    motion: MotionSet, spectral: Sequence[Sequence[GroundMotion]], earthquake: pd.Series, site: Sites, job: Job
) -> pd.DataFrame:
    """Rows of gmpe, against, x and median. `earthquake` is a row of the governing earthquakes."""
    shape = {name: float(np.nan_to_num(earthquake[name], nan=usual)) for name, usual in _USUAL.items()}
    imt, magnitude, distance_km = earthquake["imt"], earthquake["magnitude"], np.array([earthquake["distance"]])
    farthest_km = max(job.distance_limits(earthquake["region"])[1].max(), 2 * distance_km[0])
    distances_km = np.geomspace(max(shape["top_depth"], min(1.0, distance_km[0]), 0.1), farthest_km, 40)
    magnitudes = np.arange(min(5.0, np.floor(magnitude)), min(magnitude + 1.3, 9.6), 0.25)
    rows = []
    for name, model, of_periods in zip(motion.names, motion.models[motion.first :], spectral, strict=True):
        if found := _median(model, _columns(shape, magnitude, distances_km, site, job)).get(imt):
            rows += [(name, "distance", x, y) for x, y in zip(distances_km, found, strict=True)]
        for x in magnitudes:
            found = _median(model, _columns(shape, x, distance_km, site, job)).get(imt, [])
            rows += [(name, "magnitude", x, y) for y in found]
        spectrum: dict[str, list[float]] = {}
        for each in of_periods:
            if not spectrum.keys() >= set(each.imts):
                spectrum |= _median(each, _columns(shape, magnitude, distance_km, site, job))
        rows += [(name, "period", x, spectrum[measure][0]) for measure, x in spectral_periods_s(spectrum).items()]
    return pd.DataFrame(rows, columns=["gmpe", "against", "x", "median"])


def _columns(shape: Mapping[str, float], magnitude: float, rrup_km: Floats, site: Sites, job: Job) -> dict[str, Floats]:
    """The site lies on the footwall, opposite the hypocentre. The rupture keeps its shape at every magnitude."""
    dip, top_km = np.radians(shape["dip"]), shape["top_depth"]
    rjb_km = np.sqrt(np.maximum(rrup_km**2 - top_km**2, 0))
    repi_km = rjb_km + max(shape["depth"] - top_km, 0) / np.tan(dip)
    distances_km = {"rrup": rrup_km, "rjb": rjb_km, "repi": repi_km, "rhypo": np.hypot(repi_km, shape["depth"])}
    terms = {"mag": magnitude, "hypo_depth": shape["depth"], "ztor": top_km, "azimuth": 270.0}
    terms |= {name: shape[name] for name in ("dip", "rake", "width")} | {"zbot": top_km + shape["width"] * np.sin(dip)}
    terms |= dict.fromkeys(("strike", "ry0", "rvolc", "in_cshm"), 0.0)
    return (
        {name: np.repeat(values, len(rrup_km)) for name, values in site.terms.items()}
        | {name: np.full(len(rrup_km), value) for name, value in terms.items()}
        | {name: np.maximum(values, job.minimum_distance_km) for name, values in distances_km.items()}
        | {"rx": -rjb_km}
    )


def _median(model: GroundMotion, columns: Mapping[str, Floats]) -> dict[str, list[float]]:
    """By measure. Nothing where the model refuses the earthquake or a period, as those of tables do."""
    try:
        with np.errstate(all="ignore"):
            means = np.sum([normal.weight * normal.mean for normal in model.evaluate(columns)], axis=0)
    except InputError:
        return {}
    return {imt: (row if imt == "MMI" else np.exp(row)).tolist() for imt, row in zip(model.imts, means, strict=True)}
