"""The plots beside tests.csv."""

from __future__ import annotations

from typing import Any

import numpy as np
import pandas as pd
import shapely
from matplotlib.collections import PolyCollection
from matplotlib.colors import Colormap, LinearSegmentedColormap, LogNorm, Normalize
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator
from scipy.special import ndtri, pdtr, pdtrc

from oqtools.analysis.evaluation.counts import Counts, summed_by_cell
from oqtools.analysis.evaluation.matching import OTHER_DEPTH, OUTSIDE
from oqtools.analysis.evaluation.statistics import number_range
from oqtools.analysis.evaluation.table import scopes_of
from oqtools.base.types import Floats
from oqtools.plots.basemap import MapFrame, Window, map_frame
from oqtools.plots.figures import new_figure, png_bytes, report_style
from oqtools.plots.labels import short_name
from oqtools.results.evaluation import FIGURE_FILES

_MODEL, _BAND, _OBSERVED, _FAILED = "#1f5f9e", "#c4d9ee", "#1c2024", "#c62f1e"
_RATES = LinearSegmentedColormap.from_list("rates", ["#fffde8", "#fed98e", "#f58a33"])  # pale, so that events show
_MOST_PANELS, _MOST_SOURCES, _MOST_DOTS = 9, 40, 5000


def figure_files(counts: Counts, table: pd.DataFrame) -> dict[str, bytes]:
    with report_style():
        figures = (_magnitudes(counts), _sources(table), *_maps(counts))
        return {name: png_bytes(figure) for name, figure in zip(FIGURE_FILES, figures, strict=True)}


def _magnitudes(counts: Counts) -> Figure:
    scopes = [scope for scope in scopes_of(counts) if scope.kind != "source"][:_MOST_PANELS]
    columns = 2 if len(scopes) == 4 else min(len(scopes), 3)
    rows = -(-len(scopes) // columns)
    figure = new_figure(max(3.6 * columns, 6), 4.2 if len(scopes) == 1 else 3.2 * rows + 0.4)
    figure.set_layout_engine("constrained")
    lows = counts.magnitudes - counts.bin_width / 2
    for number, scope in enumerate(scopes, 1):
        axes = figure.add_subplot(rows, columns, number)
        expected = summed_by_cell(scope.expected)[1].sum(axis=0)[::-1].cumsum()[::-1]
        observed = np.bincount(scope.events["own_bin"], minlength=len(lows))[::-1].cumsum()[::-1]
        held, seen = expected > 0, np.flatnonzero(observed)
        least = min(max(expected[held].min(), 0.03), expected[0] / 10, 0.5)
        axes.fill_between(lows[held], *number_range(expected[held]), color=_BAND, lw=0, label="95% of its catalogues")
        axes.plot(lows[held], expected[held], color=_MODEL, label="The model")
        axes.plot(
            lows[0] + counts.bin_width * seen, observed[seen], "o", color=_OBSERVED, markersize=3.5, label="Observed"
        )
        axes.set_ylim(least, 2 * max(expected[0], observed[0], 1))
        axes.set(yscale="log", xlabel="Magnitude", title="The whole model" if scope.kind == "all" else scope.name)
        axes.yaxis.set_major_formatter("{x:g}")
        axes.grid(alpha=0.25)
    figure.supylabel("Events of this magnitude or more, in the complete years", fontsize=9)
    figure.legend(*figure.axes[0].get_legend_handles_labels(), loc="outside lower center", ncols=3)
    return figure


def _sources(table: pd.DataFrame) -> Figure:
    numbers = table[(table["test"] == "number") & (table["kind"] == "source")]
    shown = numbers.sort_values(["passed", "expected"], ascending=[True, False])[:_MOST_SOURCES].sort_values("expected")
    figure = new_figure(7, 1.7 + 0.2 * len(shown))
    figure.set_layout_engine("constrained")
    axes, rows = figure.add_subplot(), np.arange(len(shown))
    low, high = number_range(shown["expected"].to_numpy())
    axes.hlines(rows, low, high, color=_BAND, linewidth=8, label="95% of the model's catalogues")
    axes.plot(shown["expected"], rows, "|", color=_MODEL, markersize=9, markeredgewidth=2, label="Expected")
    for mask, style, label in ((shown["passed"], "o", "Observed"), (~shown["passed"], "X", "Observed: fails")):
        if mask.any():
            colour = _OBSERVED if style == "o" else _FAILED
            axes.plot(shown["observed"][mask], rows[mask], style, color=colour, markersize=5.5, label=label)
    axes.set_yticks(rows, [short_name(name, 32) for name in shown["scope"]])
    greatest = max(high.max(), shown["observed"].max(), 1)
    if greatest > 20 * max(low.min(), 1):
        axes.set_xscale("symlog", linthresh=1, linscale=0.3)
        axes.set_xticks([0, *(n * 10**power for power in range(7) for n in (1, 3))])
        axes.set_xlim(0.8 * min(low.min(), shown["observed"].min()) - 0.3, 1.3 * greatest)
    else:
        axes.xaxis.set_major_locator(MaxNLocator(integer=True))
        axes.set_xlim(-0.03 * greatest, 1.08 * greatest)
    axes.xaxis.set_major_formatter("{x:g}")
    chosen = f": {len(shown)} of {len(numbers):,}, those that fail and the busiest" if len(numbers) > len(shown) else ""
    axes.set(title=f"Events by source{chosen}", xlabel="Events in the complete years", ylim=(-0.8, len(shown) - 0.2))
    axes.grid(axis="x", alpha=0.25)
    figure.legend(loc="outside lower center", ncols=4)
    return figure


def _maps(counts: Counts) -> tuple[Figure, Figure]:
    cells, by_cell = summed_by_cell(counts.expected)
    expected, tested = by_cell.sum(axis=1), counts.tested
    observed = np.bincount(np.searchsorted(cells, tested["cell"]).clip(max=len(cells) - 1), minlength=len(cells))
    window = Window.around(*counts.cells.centres_deg(cells), margin=0.08, least_deg=4 * counts.cells.size_deg)
    boxes = counts.cells.boxes(cells, window.middle_lon_deg)
    corners = shapely.get_coordinates(boxes).reshape(len(cells), -1, 2)

    def cell_map(values: Floats, title: str, label: str, norm: Normalize, colours: Colormap | str) -> MapFrame:
        frame = map_frame(window)
        drawn = PolyCollection(list(corners), array=values, norm=norm, cmap=colours, linewidths=0, zorder=1)
        frame.axes.add_collection(drawn)
        frame.figure.colorbar(drawn, cax=frame.colour_bar, label=label, format="{x:g}")
        frame.axes.set_title(title)
        return frame

    least = max(min(expected.min(), expected.max() / 10), expected.max() / 1000)
    label = f"Events expected in a cell of {counts.cells.size_deg:g}°"
    first = cell_map(expected.clip(least), "Expected and observed", label, LogNorm(least, expected.max()), _RATES)
    lost = counts.events[counts.events["left_out"].isin([OUTSIDE, OTHER_DEPTH])]
    for events, colour, name in ((lost, "#2b8cbe", "In no source"), (tested, _OBSERVED, "Tested")):
        events = events.nlargest(_MOST_DOTS, "mag")
        sizes = (1.5 if len(tested) > 1000 else 12) * 2 ** (events["mag"] - counts.magnitudes[0]).clip(0, 4)
        style: dict[str, Any] = {
            "facecolors": "none",
            "edgecolors": colour,
            "linewidths": 0.3 if len(tested) > 1000 else 0.8,
            "zorder": 4,
            "label": name,
        }
        first.axes.scatter(window.unwrap(events["lon"]), events["lat"], sizes, **style)
    first.figure.legend(loc="lower center", ncols=2)
    label = "Standard deviations: red has more events than expected"
    second = cell_map(_deviations(observed, expected), "Observed against expected", label, Normalize(-4, 4), "RdBu_r")
    return first.figure, second.figure


def _deviations(observed: np.ndarray, expected: Floats) -> Floats:
    """The normal deviate of the same chance, which is fair to cells that expect few events."""
    at_least = np.where(observed > 0, pdtrc(np.maximum(observed - 1, 0), expected), 1)
    at_most = pdtr(observed, expected)
    return (ndtri(at_most.clip(1e-9, 0.5)) - ndtri(at_least.clip(1e-9, 0.5))).clip(-4, 4)
