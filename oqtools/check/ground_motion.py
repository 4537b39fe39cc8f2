"""The one interface through which ground motion reaches the integral."""

from __future__ import annotations

import tomllib
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from types import SimpleNamespace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from oqtools.check.refusal import unsupported
from oqtools.errors import InputError, Problem
from oqtools.gmpe import relations
from oqtools.results import Floats

DISTANCES = frozenset({"repi", "rhypo", "rjb", "rrup", "rx", "ry0"})
RUPTURE_TERMS = frozenset({"mag", "rake", "dip", "strike", "ztor", "zbot", "width", "hypo_depth"})
# As in the engine, no path runs through a volcanic zone.
ZERO_TERMS = frozenset({"rvolc"})

Columns = Mapping[str, NDArray[Any]]


@dataclass(frozen=True, eq=False)
class Normal:
    """One normal distribution of log motion, and its weight in a mixture. The arrays are (measure, scenario)."""

    weight: float
    mean: Floats
    sigma: Floats


@dataclass(frozen=True, eq=False)
class GroundMotion:
    """`evaluate` takes equal columns, all of one magnitude, under the names in the three sets."""

    name: str
    origin: str
    imts: tuple[str, ...]
    distances: frozenset[str]
    rupture_terms: frozenset[str]
    site_terms: frozenset[str]
    evaluate: Callable[[Columns], Sequence[Normal]]


@dataclass(frozen=True)
class Request:
    """A GMPE as a logic tree or a job names it: a name, or a TOML table with parameters."""

    text: str
    file: Path
    place: str
    imts: tuple[str, ...]
    converts_component: bool = False

    def error(self, cause: str, remedy: str = "") -> InputError:
        return InputError(Problem(self.file, self.place, cause, remedy))


def load_ground_motion(request: Request) -> GroundMotion:
    model = _our_relation(request)
    if model is None:
        from oqtools.check.hazardlib_adapter import load_hazardlib

        model = load_hazardlib(request)
    lacking = (model.distances - DISTANCES - ZERO_TERMS) | (model.rupture_terms - RUPTURE_TERMS)
    if lacking:
        raise unsupported(request.file, request.place, f"{', '.join(sorted(lacking))}, which {model.name} needs")
    return model


def _our_relation(request: Request) -> GroundMotion | None:
    parameters: dict[str, Any]
    try:
        [(name, parameters)] = (
            tomllib.loads(request.text).items() if request.text.startswith("[") else [(request.text, {})]
        )
    except ValueError:
        return None  # hazardlib reads a looser TOML, or else says what is wrong
    relation = relations().get(name)
    if relation is None:
        return None
    try:
        relation.settings(parameters)
    except ValueError as error:
        raise request.error(str(error)) from error
    if lacking := [imt for imt in request.imts if imt not in relation.imts]:
        raise request.error(f"{name} gives {', '.join(relation.imts)}, not {', '.join(lacking)}")

    def evaluate(columns: Columns) -> list[Normal]:
        mean, sigma = np.empty((2, len(request.imts), len(columns["mag"])))
        for row, imt in enumerate(request.imts):
            try:
                motion = relation.evaluate(imt, SimpleNamespace(**columns), **parameters)
            except (ValueError, TypeError) as error:
                raise request.error(f"{name} failed: {error}") from error
            mean[row], sigma[row] = motion.ln_median, motion.sigma_ln
        return [Normal(1.0, mean, sigma)]

    needs = (relation.distances, relation.rupture_terms, relation.site_terms)
    return GroundMotion(name, "oqtools", request.imts, *needs, evaluate)
