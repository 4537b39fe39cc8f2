"""A map of the mean, and of the median where a job has it, for each measure and return period."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from oqtools.base.types import Floats
from oqtools.plots.basemap import Window, map_frame, scale_bar
from oqtools.plots.colour_scale import ABOVE_COLOUR, BELOW_COLOUR, ColourScale
from oqtools.plots.contours import draw_contours
from oqtools.plots.figures import png_bytes, three_figures
from oqtools.plots.labels import MOST_NAMED_SITES, mark_places, place_labels, short_name
from oqtools.plots.site_cells import draw_cells
from oqtools.report.folder import Results, Town
from oqtools.report.geotiff import geotiff_bytes
from oqtools.report.model.lines import FAULT_LABEL, TRENCH_LABEL, SourceLine, source_lines
from oqtools.report.model.sources import SourceSummary
from oqtools.results.measures import measure_label, statistic_label, unit_of

MAPS_FOLDER = "maps"
_FAULT_COLOUR = "#0b3d91"
_PREVIEW = "PREVIEW: not the engine's result"


@dataclass(frozen=True)
class HazardMap:
    imt: str
    return_period_yr: float
    title: str
    png: bytes
    suffix: str = ""
    geotiff: bytes = b""

    @property
    def file_name(self) -> str:
        measure = re.sub(r"[^\w.]", "", self.imt)
        return f"{MAPS_FOLDER}/{measure}-{self.return_period_yr:.10g}yr{self.suffix}.png"


def mapped_statistics(results: Results) -> list[int]:
    return [index for index, name in enumerate(results.statistics) if index == 0 or name == "0.5"]


def hazard_maps(results: Results, sources: Sequence[SourceSummary] = (), ground: str = "") -> Iterator[HazardMap]:
    """`ground` is a few words on the sites' ground, since a map is often shown without its report."""
    window, surface, mesh = results.window, results.surface, results.mesh
    lons_deg, lats_deg, frame, labels = window.unwrap(results.lons_deg), results.lats_deg, map_frame(window), []
    if surface is None and len(lons_deg) <= MOST_NAMED_SITES:
        labels = place_labels(frame.axes, lons_deg, lats_deg, [f"{name}: 0.000" for name in results.site_names])
    else:
        _mark_towns(frame.axes, window, results.record.towns)
    keys = _draw_lines(frame.axes, source_lines(sources, window))
    scale_bar(frame.axes, window)
    _subtitle(frame.axes, ground, results.record.preview)
    for statistic, (imt, values) in itertools.product(mapped_statistics(results), results.values.items()):
        for column, period_yr in enumerate(results.return_periods_yr):
            mapped = values[:, statistic, column]
            scale = ColourScale.covering(mapped)
            scale.draw(frame.colour_bar, measure_label(imt))
            frame.colour_bar.set_visible(bool((mapped > 0).any()))
            if mesh:
                drawn = draw_contours(frame.axes, mesh, mapped, scale)
            elif surface:
                drawn = [draw_cells(frame.axes, window, surface.cells, scale.colours_of(mapped))]
            else:
                drawn = [_dots(frame.axes, lons_deg, lats_deg, mapped, scale.colours_of(mapped))]
            for label, name, value in zip(labels, results.site_names, mapped, strict=False):
                label.set_text(short_name(name) + (f": {three_figures(value)}" if value > 0 else ""))
            which = statistic_label(results.statistics[statistic]).capitalize()
            title = f"{which} {imt}, {period_yr:,.10g}-year return period"
            frame.axes.set_title(title, pad=18 if ground or results.record.preview else 6)
            _legend(frame.axes, mapped, keys)
            described = f"{title} ({_PREVIEW})" if results.record.preview else title
            geotiff = geotiff_bytes(surface.cells, mapped, described, unit_of(imt)) if surface else b""
            yield HazardMap(imt, period_yr, title, png_bytes(frame.figure), "-median" if statistic else "", geotiff)
            for artist in drawn:
                artist.remove()


def _subtitle(axes: Axes, ground: str, is_preview: bool) -> None:
    text = ". ".join(filter(None, [_PREVIEW if is_preview else "", ground]))
    colour = "#b3261e" if is_preview else "#555d66"
    style: dict[str, Any] = {"color": colour, "size": 8.5, "ha": "center", "va": "bottom"}
    axes.annotate(text, (0.5, 1), (0, 4), xycoords="axes fraction", textcoords="offset points", **style)


def _draw_lines(axes: Axes, lines: Sequence[SourceLine]) -> list[Artist]:
    """Returns their entries in the legend."""
    keys: list[Artist] = []
    for group, (width, stroke) in {FAULT_LABEL: (0.9, "-"), TRENCH_LABEL: (2.0, "--")}.items():
        if own := [line.points_deg for line in lines if line.group == group]:
            axes.add_collection(LineCollection(own, colors="white", lw=width + 0.8, alpha=0.35, zorder=3.1))
            axes.add_collection(LineCollection(own, colors=_FAULT_COLOUR, lw=width, ls=stroke, zorder=3.2))
            keys.append(Line2D([], [], color=_FAULT_COLOUR, lw=width, ls=stroke, label=group))
    return keys


def _mark_towns(axes: Axes, window: Window, towns: Sequence[Town]) -> None:
    if shown := [town for town in towns if window.holds(town.lon, town.lat)]:
        lons_deg, lats_deg = np.array([(town.lon, town.lat) for town in shown]).T
        mark_places(axes, window.unwrap(lons_deg), lats_deg, [town.name for town in shown])


def _dots(axes: Axes, lons_deg: Floats, lats_deg: Floats, values: Floats, colours: Floats) -> Artist:
    order = np.argsort(values)  # where dots overlap, the higher hazard shows
    is_crowd = len(values) > 500
    return axes.scatter(
        lons_deg[order],
        lats_deg[order],
        s=np.clip(4000 / len(values), 5, 60),
        c=colours[order],
        edgecolors="none" if is_crowd else "black",
        linewidths=0.5,
        zorder=2 if is_crowd else 4,
    )


def _legend(axes: Axes, values: Floats, keys: Sequence[Artist]) -> None:
    cases = (
        (values == 0, BELOW_COLOUR, "below the lowest level computed"),
        (np.isnan(values), ABOVE_COLOUR, "above the highest level computed"),
    )
    patches = [Patch(fc=colour, ec="black", lw=0.5, label=label) for sites, colour, label in cases if sites.any()]
    handles = [*keys, *patches]
    legend = axes.legend(
        handles=handles, loc="lower center", bbox_to_anchor=(0.5, 0), bbox_transform=axes.figure.transFigure, ncols=2
    )
    legend.set_visible(bool(handles))
