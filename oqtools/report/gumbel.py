"""Distributions of the annual maximum on Gumbel paper, with observed maxima at Hazen's positions.

With Poisson earthquakes, a year's maximum stays below a level with the probability F = exp(-rate). Gumbel's reduced
variate, -ln(-ln F), is then -ln(rate): the logarithm of the return period.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from oqtools.base.types import Floats
from oqtools.plots.charts import COLOURS, Chart, Key, Line, Scale
from oqtools.report.hazard_charts import drawable
from oqtools.report.observed import Observed
from oqtools.results.curves import HazardCurves
from oqtools.results.measures import measure_label

_LEAST_VARIATE = -1.8
_PROBABILITIES = (0.01, 0.2, 0.5, 0.8, 0.95, 0.99, 0.998, 0.9999)
_PERIODS_YR = (1, 2, 5, 10, 20, 50, 100, 500, 2000, 10_000)


def hazen_variates(count: int) -> Floats:
    """The reduced variates of `count` ascending maxima, the ith of which has the probability (i - 1/2) / count.

    >>> np.exp(-np.exp(-hazen_variates(4))).round(3).tolist()
    [0.125, 0.375, 0.625, 0.875]
    """
    return -np.log(-np.log((np.arange(count) + 0.5) / count))


def observed_charts(
    curves: HazardCurves, statistic: str, observed: Sequence[Observed], positions: Mapping[int, int]
) -> Iterator[Chart]:
    """`positions` gives the place in `curves` of each site of the results."""
    for record in observed:
        site, count = positions[record.site], len(record.maxima)
        points = hazen_variates(count)
        variates = np.linspace(min(_LEAST_VARIATE, points[0] - 0.1), max(math.log(110), points[-1] + 0.3), 60)
        computed = _maxima(curves, record.imt, statistic, variates)[site]
        lines = [
            Line(Key("computed", COLOURS[0]), variates, computed),
            Line(
                Key(f"observed in {count} {'years' if count > 1 else 'year'}", "#000000", "circles"),
                points,
                record.maxima,
            ),
        ]
        yield _chart(f"{curves.site_names[site]}, {record.imt}", record.imt, lines)


def _maxima(curves: HazardCurves, imt: str, statistic: str, variates: Floats) -> Floats:
    return drawable(curves.values_at(imt, np.exp(variates).tolist())[:, curves.statistics.index(statistic)])


def _chart(title: str, imt: str, lines: Sequence[Line]) -> Chart:
    values = np.concatenate([line.y for line in lines])
    ticks = {-math.log(-math.log(probability)): f"{probability:g}" for probability in _PROBABILITIES}
    return Chart(
        title,
        Scale("Probability of not being exceeded in a year", limits=(lines[0].x[0], lines[0].x[-1]), ticks=ticks),
        Scale(f"Annual maximum {measure_label(imt)}", limits=(0, 1.05 * np.max(values, where=values > 0, initial=0))),
        lines,
        top=Scale("Return period (years)", ticks={math.log(years): f"{years:,}" for years in _PERIODS_YR}),
    )
