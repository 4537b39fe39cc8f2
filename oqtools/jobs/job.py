"""Read the settings of job.ini that bear on classical hazard curves."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, TypeVar

import numpy as np

from oqtools.base.types import Floats
from oqtools.jobs.refusal import Refusals, unsupported
from oqtools.jobs.settings import (
    JobSettings,
    convert,
    not_negative,
    positive,
    positives,
    read_settings,
    return_periods_yr,
    shares,
)
from oqtools.jobs.settings.parameters import PARAMETERS

MOST_LEVELS = 10_000
DEFAULT_TREE_ID = "Default"  # The engine's name for the ground-motion tree of sites without a label.
_MODES = ("classical", "disaggregation", "event_based", "preclassical")
_T = TypeVar("_T")


@dataclass(frozen=True, eq=False)
class Job(JobSettings):
    levels: Mapping[str, Floats]
    investigation_time_yr: float
    truncation_level: float
    maximum_distance: Mapping[str, Floats]  # by region: a row of magnitudes over a row of km
    minimum_magnitude: Mapping[str, float]
    minimum_distance_km: float
    return_periods_yr: tuple[float, ...]
    quantiles: tuple[float, ...]
    averages_rates: bool
    samples: int
    sampling_method: str
    seed: int
    shifts_hypocentres: bool
    converts_component: bool
    prefers_reference_ground: bool
    bin_width: float | None
    # The engine's discretisation, for the diagnosis.
    area_spacing_km: float | None
    mesh_km: float
    complex_mesh_km: float
    point_distance_km: Mapping[str, float]
    point_grid_km: float
    # The years that an event-based job simulates; its curves carry sampling error. Infinite for a classical job.
    simulated_yr: float = math.inf
    # For those who read a model without integrating it.
    any_scaling: bool = False
    # With site amplification, `levels` are those of the soil and these are the rock's.
    rock_levels: Mapping[str, Floats] | None = None
    # The regions for which the job gives a table of equivalent distances.
    equivalent_regions: frozenset[str] = frozenset()
    # The `ilabel` of the sites that have a ground-motion tree of their own, by its logicTreeID, and the tree to read.
    site_labels: Mapping[str, int] = field(default_factory=dict)
    motion_tree_id: str = DEFAULT_TREE_ID

    @property
    def on_rock(self) -> Job:
        return replace(self, levels=self.rock_levels, rock_levels=None) if self.rock_levels else self

    @property
    def statistics(self) -> tuple[str, ...]:
        return ("mean", *map(str, self.quantiles))

    @property
    def level_count(self) -> int:
        return sum(map(len, self.levels.values()))

    @property
    def columns(self) -> dict[str, slice]:
        """Where each intensity measure stands when all the levels are laid end to end."""
        ends = np.cumsum([len(levels) for levels in self.levels.values()]).tolist()
        return {
            imt: slice(end - len(levels), end) for (imt, levels), end in zip(self.levels.items(), ends, strict=True)
        }

    def distance_limits(self, region: str) -> Floats:
        """With no default, a region that `maximum_distance` does not name has the longest of those that it does."""
        limits = self.maximum_distance.get(region, self.maximum_distance.get("default"))
        return max(self.maximum_distance.values(), key=lambda own: own[1].max()) if limits is None else limits

    def reach_km(self, region: str, magnitude: float) -> float:
        """The largest rupture distance that counts. It is 0 for a magnitude that does not count at all."""
        limits = self.distance_limits(region)
        if magnitude < self.minimum_magnitude.get(region, self.minimum_magnitude["default"]):
            return 0.0
        return float(np.interp(magnitude, limits[0], limits[1], left=0, right=0))


def imt_name(text: str) -> str:
    """
    >>> imt_name("SA(1)"), imt_name("SA(0.20)"), imt_name("PGA")
    ('SA(1.0)', 'SA(0.2)', 'PGA')
    """
    match = re.fullmatch(r"(\w+)\((\d*\.?\d+|\d+\.)\)", text.strip())
    return f"{match[1]}({float(match[2])})" if match else text.strip()


def read_job(path: Path, settings: Mapping[str, str] | None = None) -> Job:
    """`settings` stand in for those in the file."""
    settings, refusals = read_settings(path) if settings is None else settings, Refusals()
    written = JobSettings(path, settings)

    def value(key: str, conversion: Callable[[str], _T], default: Any = ...) -> _T:
        with refusals.collecting():
            return written.value(key, conversion, default)
        return default

    mode = settings.get("calculation_mode", "classical")
    if mode not in _MODES:
        raise unsupported(path, "calculation_mode", f"calculation_mode = {mode}")
    for key in settings:
        if key in PARAMETERS and PARAMETERS[key].use == "refused":
            refusals.add(unsupported(path, key, f"{key}, which {PARAMETERS[key].reason}"))
    levels_key = "iml_disagg" if "iml_disagg" in settings else "intensity_measure_types_and_levels"
    if levels_key not in settings and mode != "classical":
        raise unsupported(path, "", "a job with no intensity_measure_types_and_levels, which has no hazard curves")
    time_yr = value("investigation_time", positive)
    probabilities = value("poes", shares, ()) or (value("poes_disagg", shares, ()) if mode == "disaggregation" else ())
    periods_yr = tuple(sorted(set(value("return_periods", positives, ()))))
    mesh_km = value("rupture_mesh_spacing", positive, 5.0)
    point_grid_km = value("ps_grid_spacing", not_negative, 0.0)
    fields: dict[str, Any] = {
        "levels": value(levels_key, _levels),
        "truncation_level": value("truncation_level", not_negative),
        "maximum_distance": value("maximum_distance", convert.distance_limits),
        "minimum_magnitude": value("minimum_magnitude", convert.minimum_magnitudes, {"default": 0.0}),
        "minimum_distance_km": value("minimum_distance", not_negative, 0.0),
        "quantiles": tuple(sorted(value("quantiles", shares, ()))),
        "averages_rates": value("use_rates", convert.boolean, False),
        "samples": value("number_of_logic_tree_samples", convert.count, 0),
        "sampling_method": value("sampling_method", convert.sampling_method, convert.SAMPLING[0]),
        "seed": value("random_seed", convert.count, 42),
        "shifts_hypocentres": value("shift_hypo", convert.boolean, False),
        "converts_component": value("horiz_comp_to_geom_mean", convert.boolean, False),
        "prefers_reference_ground": value("prefer_global_site_params", convert.boolean, False),
        "bin_width": value("width_of_mfd_bin", positive, None),
        "area_spacing_km": value("area_source_discretization", positive, None),
        "complex_mesh_km": value("complex_fault_mesh_spacing", positive, mesh_km),
        "point_distance_km": value(
            "pointsource_distance", convert.point_distances, {"default": 40.0 if point_grid_km else 100.0}
        ),
        "equivalent_regions": value("reqv_file", lambda text: frozenset(convert.table(text)), frozenset()),
        "site_labels": value("site_labels", lambda text: {k: int(v) for k, v in convert.table(text).items()}, {}),
    }
    soil_levels = None
    if "amplification_file" in settings:
        method = settings.get("amplification_method", "convolution")
        if method != "convolution":
            refusals.add(unsupported(path, "amplification_method", f"amplification_method = {method}"))
        elif mode == "event_based":
            refusals.add(unsupported(path, "amplification_file", "amplification in an event-based job"))
        else:
            soil_levels = value("soil_intensities", lambda text: convert.ascending("the soil", positives(text)))
    event_sets = value("ses_per_logic_tree_path", positive, 1.0) if mode == "event_based" else math.inf
    refusals.raise_any()
    if soil_levels is not None:
        fields |= {"rock_levels": fields["levels"], "levels": dict.fromkeys(fields["levels"], soil_levels)}
    return Job(
        path,
        settings,
        investigation_time_yr=time_yr,
        return_periods_yr=return_periods_yr(probabilities, time_yr) or periods_yr,
        mesh_km=mesh_km,
        point_grid_km=point_grid_km,
        simulated_yr=event_sets * time_yr * (fields["samples"] or 1),
        **fields,
    )


def _levels(text: str) -> dict[str, Floats]:
    table = convert.literal(re.sub(r"(logscale|linscale)\s*\(", r'("\1", ', text))
    if not isinstance(table, dict) or not table:
        raise ValueError("it must be a dictionary of levels by intensity measure")
    levels = {}
    for imt, values in table.items():
        if isinstance(values, tuple) and values[0] in ("logscale", "linscale"):
            scale, low, high, count = values
            if count > MOST_LEVELS:
                raise ValueError(f"{imt} has more than the limit of {MOST_LEVELS} levels")
            values = (np.geomspace if scale == "logscale" else np.linspace)(low, high, count)
        levels[imt_name(str(imt))] = convert.ascending(imt, values)
    return levels
