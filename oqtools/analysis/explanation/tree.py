"""A logic tree as independent choices, and the mean hazard with any one of them settled."""

from __future__ import annotations

import itertools
import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from oqtools.base.types import Floats, Indices
from oqtools.check.statistics import rate_of_mean_probability
from oqtools.jobs.job import Job
from oqtools.jobs.model import Source

_MOST_PATHS = 1000  # beyond this, a sample tells how far the mean probability lies below the mean rate
_SAMPLES = 256
_SEED = 1


@dataclass(frozen=True, eq=False)
class Choice:
    """A branch set. `meanings` say what the branches do. Every path holds the mean rates of a collapsed set."""

    name: str
    branches: tuple[str, ...]
    weights: tuple[float, ...]
    meanings: tuple[str, ...]
    is_collapsed: bool = False


@dataclass(frozen=True, eq=False)
class Term:
    """A source that is there on the paths that take, in each choice of `when`, one of the branches listed."""

    source: Source
    when: Mapping[int, tuple[int, ...]]


@dataclass(frozen=True, eq=False)
class Tree:
    choices: tuple[Choice, ...]
    terms: tuple[Term, ...]


@dataclass(frozen=True, eq=False)
class _State:
    """By region, the rates (GMPE, site, level): their exact mean, and those on each path along a first axis."""

    means: dict[str, Floats]
    on_paths: dict[str, Floats]


class Means:
    """Mean curves (site, level) of one block of sites. `add` every term first.

    `motion[region]` holds the weights (GMPE, 1, level). Rates add up, so their mean is exact for a tree of any size.
    """

    def __init__(self, choices: Sequence[Choice], motion: Mapping[str, Floats], job: Job) -> None:
        self._choices, self._motion, self._job = choices, motion, job
        # By region and the choices that bear on them, rates (a branch of each choice, GMPE, site, level).
        self._tables: dict[tuple[str, tuple[int, ...]], Floats] = {}
        self._paths, self._path_weights = _paths(() if job.averages_rates else choices, len(choices))

    def add(self, term: Term, annual_rates: Floats) -> None:
        sets = tuple(sorted(term.when))
        if (key := (term.source.region, sets)) not in self._tables:
            self._tables[key] = np.zeros((*(len(self._choices[s].weights) for s in sets), *annual_rates.shape))
        for taken in itertools.product(*(term.when[s] for s in sets)):
            self._tables[key][taken] += annual_rates

    def whole(self) -> Floats:
        return self._curves(self._state(list(self._tables)), self._motion)

    def by_branch(self) -> Iterator[tuple[int, int, Floats]]:
        """Each choice, each of its branches, and the curves with that branch alone."""
        whole = self._state(list(self._tables))
        for index, choice in enumerate(self._choices):
            touched = [key for key in self._tables if index in key[1]]
            before = self._state(touched)
            for branch in range(len(choice.weights)):
                after = self._state(touched, {index: branch})
                means = _swapped(whole.means, before.means, after.means)
                on_paths = _swapped(whole.on_paths, before.on_paths, after.on_paths)
                yield index, branch, self._curves(_State(means, on_paths), self._motion)

    def by_model(self) -> Iterator[tuple[str, int, Floats]]:
        """Each region, each of its GMPEs, and the curves with that GMPE alone."""
        whole = self._state(list(self._tables))
        for region, weights in self._motion.items():
            for model, alone in enumerate(np.eye(len(weights))):
                yield region, model, self._curves(whole, {**self._motion, region: alone[:, None, None]})

    def _state(self, keys: Sequence[tuple[str, tuple[int, ...]]], settled: Mapping[int, int] | None = None) -> _State:
        state = _State(defaultdict(lambda: np.zeros(())), defaultdict(lambda: np.zeros(())))
        for region, sets in keys:
            table = self._tables[region, sets]
            open_sets: list[int] = []
            for axis, index in reversed(list(enumerate(sets))):
                if settled and index in settled:
                    table = np.asarray(table.take(settled[index], axis))
                elif self._choices[index].is_collapsed:
                    table = np.average(table, axis, self._choices[index].weights)
                else:
                    open_sets.insert(0, index)
            on_paths = table[tuple(self._paths.take(open_sets, axis=1).T)] if open_sets else table[None]
            for index in open_sets:
                table = np.average(table, 0, self._choices[index].weights)
            state.means[region] = state.means[region] + table
            state.on_paths[region] = state.on_paths[region] + on_paths
        return state

    def _curves(self, state: _State, motion: Mapping[str, Floats]) -> Floats:
        mean = np.asarray(sum((motion[region] * rates).sum(axis=0) for region, rates in state.means.items()))
        if self._job.averages_rates:
            return mean
        # The engine averages probabilities. On one path of sources, the regions choose their GMPEs independently.
        time_yr, weights = self._job.investigation_time_yr, self._path_weights[:, None, None]
        regions = state.on_paths.items()
        blended = sum(rate_of_mean_probability(rates, motion[region][None], 1, time_yr) for region, rates in regions)
        summed = (weights * sum((motion[region] * rates).sum(axis=1) for region, rates in regions)).sum(axis=0)
        over_paths = rate_of_mean_probability(np.asarray(blended), weights, 0, time_yr)
        return mean * np.divide(over_paths, summed, out=np.ones_like(mean), where=summed > 0)


def _swapped(whole: Mapping[str, Floats], old: Mapping[str, Floats], new: Mapping[str, Floats]) -> dict[str, Floats]:
    """What is left of a rate after all of it is taken away is rounding error, and would bend the end of a curve."""
    rest = {region: whole[region] - rates for region, rates in old.items()}
    return {**whole, **{r: np.where(left > 1e-12 * whole[r], left, 0.0) + new[r] for r, left in rest.items()}}


def _paths(choices: Sequence[Choice], columns: int) -> tuple[Indices, Floats]:
    """The branches (path, choice) of every path, or of a Latin hypercube, and the paths' weights."""
    weights = [np.divide(c.weights, sum(c.weights)) if not c.is_collapsed else np.ones(1) for c in choices]
    if not weights:
        return np.zeros((1, columns), dtype=np.intp), np.ones(1)
    if math.prod(map(len, weights)) <= _MOST_PATHS:
        paths = np.array(list(itertools.product(*(range(len(own)) for own in weights))))
        return paths, np.prod([own[taken] for own, taken in zip(weights, paths.T, strict=True)], axis=0)
    random = np.random.RandomState(_SEED)
    drawn = [np.searchsorted(own.cumsum()[:-1], (random.permutation(_SAMPLES) + 0.5) / _SAMPLES) for own in weights]
    return np.transpose(drawn), np.full(_SAMPLES, 1 / _SAMPLES)
