"""Run the tests on the whole model, on each tectonic region and on each source."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass

import numpy as np
import pandas as pd

from oqtools.analysis.evaluation.counts import Counts, Expected, summed_by_cell
from oqtools.analysis.evaluation.statistics import Outcome, likelihood_test, mean_test, moment_test, number_test
from oqtools.sources.moment import moments_nm

FALSE_ALARM = 0.05
"""The greatest chance that a right model fails any test at all."""
MMAX_TOLERANCE = 0.2  # about the error of a magnitude
COLUMNS = ["test", "scope", "observed", "expected", "quantile", "passed", "kind", "p_value", "level"]
_SHARES = {"all": 2, "region": 1, "source": 1}  # of the false alarms
_EXACT_TESTS, _SIMULATED_TESTS = 3, 3
_LEAST_SIMULATIONS = 1000


@dataclass(frozen=True, eq=False)
class Scope:
    kind: str
    name: str
    expected: Sequence[Expected]
    events: pd.DataFrame

    @property
    def test_count(self) -> int:
        return _EXACT_TESTS if self.kind == "source" else _EXACT_TESTS + _SIMULATED_TESTS


def scopes_of(counts: Counts) -> list[Scope]:
    """A lone region is left out, since it would repeat the whole."""
    tested = counts.tested
    scopes = [Scope("all", "all", counts.expected, tested)]
    for kind in ("region", "source"):
        groups: dict[str, list[Expected]] = defaultdict(list)
        for each in counts.expected:
            groups[getattr(each, kind)].append(each)
        rows = tested.groupby(kind).indices
        if kind == "source" or len(groups) > 1:
            scopes += [Scope(kind, name, own, tested.iloc[rows.get(name, [])]) for name, own in groups.items()]
    return scopes


def tests_table(counts: Counts) -> pd.DataFrame:
    """A test fails if its `p_value` is below its `level`. The levels add up to `FALSE_ALARM` at most (Bonferroni)."""
    scopes = scopes_of(counts)
    test_counts: dict[str, int] = defaultdict(int)
    for scope in scopes:
        test_counts[scope.kind] += scope.test_count
    whole = sum(_SHARES[kind] for kind in test_counts)
    rows = []
    for scope in scopes:
        level = FALSE_ALARM * _SHARES[scope.kind] / whole / test_counts[scope.kind]
        for test, outcome in _outcomes(scope, counts, max(_LEAST_SIMULATIONS, math.ceil(3 / level))):
            verdict = {"passed": outcome.p_value >= level, "level": level}
            rows.append({"test": test, "scope": scope.name, "kind": scope.kind, **asdict(outcome), **verdict})
    return pd.DataFrame(rows, columns=COLUMNS)


def _outcomes(scope: Scope, counts: Counts, simulations: int) -> Iterator[tuple[str, Outcome]]:
    events, by_step = scope.events, np.sum([each.by_step for each in scope.expected], axis=0)
    yield "number", number_test(len(events), by_step.sum())
    if len(events):
        cells, by_cell = summed_by_cell(scope.expected)
        bins, by_bin = events["bin"].to_numpy(), by_cell.sum(axis=0)
        yield (
            "mean_magnitude",
            mean_test(events["own_bin"].to_numpy().clip(max=len(by_bin) - 1), by_bin, counts.magnitudes),
        )
        if scope.kind != "source":
            row = np.searchsorted(cells, events["cell"]).clip(max=len(cells) - 1)
            # An event on the very edge of a zone, or just above Mmax, may be in a bin with no rate. It must not alone
            # make the likelihood 0.
            np.maximum.at(by_cell, (row, bins), by_cell[by_cell > 0].min())
            yield "magnitude", likelihood_test(bins, by_cell.sum(axis=0), simulations)
            yield "place", likelihood_test(row, by_cell.sum(axis=1), simulations)
            both = row * len(by_bin) + bins
            yield "likelihood", likelihood_test(both, by_cell.ravel(), simulations, is_scaled=False)
    observed_nm = float(moments_nm(events["mag"]).sum())
    yield "moment", moment_test(observed_nm, by_step, moments_nm(counts.steps.centres))
    too_large = int(is_too_large(events).sum())
    yield "mmax", Outcome(too_large, 0.0, math.nan, float(not too_large))


def is_too_large(events: pd.DataFrame) -> pd.Series:
    return events["excess"] > MMAX_TOLERANCE + 1e-6
