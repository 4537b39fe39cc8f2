"""Hazard curves, their fractiles, and uniform hazard spectra."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import cycle

import numpy as np

from oqtools.base.types import Floats
from oqtools.plots.charts import COLOURS, Chart, Key, Line, Scale
from oqtools.report.folder import Results
from oqtools.results.curves import HazardCurves
from oqtools.results.measures import (
    main_measures,
    main_statistics,
    measure_label,
    period_label,
    period_s,
    statistic_label,
    unit_of,
)

_MOST_PANELS = 6


def site_groups(curves: HazardCurves) -> list[Sequence[int]]:
    """No more sites to a chart than there are colours."""
    count = len(curves.site_names)
    return [group.tolist() for group in np.array_split(np.arange(count), -(-count // len(COLOURS)))]


def curve_charts(curves: HazardCurves, statistic: str, periods_yr: Sequence[float]) -> Iterator[Chart]:
    groups, column = site_groups(curves), curves.statistics.index(statistic)
    for imt in main_measures(list(curves.levels), _MOST_PANELS // len(groups)):
        for group in groups:
            lines = [
                Line(Key(curves.site_names[site], colour), curves.levels[imt], curves.annual_rates[imt][site, column])
                for site, colour in zip(group, COLOURS, strict=False)
            ]
            yield _curve_chart(f"{imt}, {statistic_label(statistic)}", measure_label(imt), lines, periods_yr)


def measure_charts(curves: HazardCurves, periods_yr: Sequence[float]) -> Iterator[Chart]:
    """The first statistic at a single site, with a chart for each unit."""
    for unit in dict.fromkeys(map(unit_of, curves.levels)):
        imts = main_measures([imt for imt in curves.levels if unit_of(imt) == unit], len(COLOURS))
        lines = [
            Line(Key(imt, colour), curves.levels[imt], curves.annual_rates[imt][0, 0])
            for imt, colour in zip(imts, COLOURS, strict=False)
        ]
        label = measure_label(imts[0]) if len(imts) == 1 else f"Level ({unit})"
        yield _curve_chart(f"{curves.site_names[0]}, {statistic_label(curves.statistics[0])}", label, lines, periods_yr)


def fractile_charts(curves: HazardCurves, periods_yr: Sequence[float]) -> Iterator[Chart]:
    if len(curves.statistics) > 1:
        for imt in main_measures(list(curves.levels), _MOST_PANELS // len(curves.site_names)):
            for name, rates in zip(curves.site_names, curves.annual_rates[imt], strict=True):
                colours = cycle(COLOURS)
                lines = []
                for statistic in main_statistics(curves.statistics):
                    label = statistic_label(statistic)
                    key = Key(label, "#000000") if statistic == "mean" else Key(label, next(colours), "dashed")
                    lines.append(Line(key, curves.levels[imt], rates[curves.statistics.index(statistic)]))
                yield _curve_chart(f"{name}, {imt}", measure_label(imt), lines, periods_yr)


def _curve_chart(title: str, label: str, lines: Sequence[Line], periods_yr: Sequence[float]) -> Chart:
    highest = max(np.max(line.y, where=line.y > 0, initial=0) for line in lines) or 1.0
    lowest = min(1e-5, 0.2 / max(periods_yr, default=1), highest / 100)
    ends = (line.x[min(np.flatnonzero(line.y >= lowest).max(initial=0) + 1, len(line.x) - 1)] for line in lines)
    limits = (min(line.x[0] for line in lines), max(ends))
    guide = Key(f"{', '.join(f'{period_yr:.10g}' for period_yr in periods_yr)} years", "#888888", "dotted")
    guides = [Line(guide, np.array(limits), np.full(2, 1 / period_yr)) for period_yr in periods_yr]
    return Chart(
        title,
        Scale(label, True, limits),
        Scale("Annual rate of exceedance", True, (lowest, 1.5 * highest)),
        [*(Line(line.key, line.x, drawable(line.y)) for line in lines), *guides],
    )


def drawable(values: Floats) -> Floats:
    """A 0 is below the lowest level computed, and not a value to draw."""
    return np.where(values > 0, values, np.nan)


def _spectra(results: Results) -> tuple[Floats, Floats]:
    """The periods, and values with the axes (site, period, statistic, return period). Empty for fewer than two."""
    imts = {seconds: imt for imt in results.values if (seconds := period_s(imt)) is not None}
    if len(imts) < 2 or not results.return_periods_yr:
        return np.empty(0), np.empty(0)
    return np.array(sorted(imts)), drawable(np.stack([results.values[imts[key]] for key in sorted(imts)], axis=1))


def compared_spectra(results: Results, sites: Sequence[int], column: int) -> Iterator[Chart]:
    """The sites side by side, at the return period with the index `column`."""
    periods_s, spectra = _spectra(results)
    for start in range(0, len(sites) if len(periods_s) else 0, len(COLOURS)):
        lines = [
            Line(Key(results.site_names[site], colour), periods_s, spectra[site, :, 0, column], "marked")
            for site, colour in zip(sites[start:], COLOURS, strict=False)
        ]
        title = f"Spectra, {period_label(results.return_periods_yr[column])}, {statistic_label(results.statistics[0])}"
        yield Chart(title, Scale("Period (s)"), Scale("Spectral acceleration (g)"), lines)


def spectrum_charts(results: Results, sites: Sequence[int]) -> Iterator[Chart]:
    """The mean at each return period, between the lowest and the highest fractile."""
    periods_s, spectra = _spectra(results)
    if not len(periods_s):
        return
    outer = results.outer_fractiles
    for site in sites:
        values = spectra[site]
        lines = []
        for column, (period_yr, colour) in enumerate(zip(results.return_periods_yr, cycle(COLOURS))):
            lines.append(Line(Key(period_label(period_yr), colour), periods_s, values[:, 0, column], "marked"))
            lines += [Line(Key("", colour, "dotted"), periods_s, values[:, row, column]) for row in outer]
        if outer:
            label = " and ".join(statistic_label(results.statistics[row]) for row in outer)
            lines.append(Line(Key(label, "#555555", "dotted"), np.empty(0), np.empty(0)))
        top = 1.08 * np.max(values, where=values > 0, initial=0) or 1.0
        y = Scale("Spectral acceleration (g)", limits=(0, top))
        yield Chart(f"{results.site_names[site]}, uniform hazard spectra", Scale("Period (s)"), y, lines)
