"""All that the interactive map needs, within a size that a browser opens quickly."""

from __future__ import annotations

import json
from collections.abc import Sequence
from importlib import resources
from typing import Any

import numpy as np
from matplotlib.colors import to_hex

from oqtools.plots.colour_scale import ABOVE_COLOUR, BELOW_COLOUR, ColourScale
from oqtools.report.answer import main_case
from oqtools.report.explorer.curves import all_curves, curve_data
from oqtools.report.explorer.geography import geography
from oqtools.report.explorer.packing import packed, three_figure_codes
from oqtools.report.folder import Results
from oqtools.report.model.summary import ModelSummary
from oqtools.results.curves import HazardCurves
from oqtools.results.measures import main_measures, main_statistics, period_label, period_s, statistic_label, unit_of
from oqtools.results.seismicity import Seismicity

_SITE_DECIMALS = 5


def library_script() -> str:
    """plotly.js, which carries its own licence at its head."""
    return (resources.files("plotly") / "package_data" / "plotly.min.js").read_text("utf-8")


def explorer_data(
    results: Results, model: ModelSummary, seismicity: Seismicity, sites: Sequence[int], curves: HazardCurves, room: int
) -> dict[str, Any]:
    """About `room` characters at most. The `curves` of `sites` are always whole. `omitted` tells what had no room."""
    window, mesh, (imt, column) = results.window, results.mesh, main_case(results)
    places = np.round(np.array([window.unwrap(results.lons_deg), results.lats_deg]) * 10**_SITE_DECIMALS)
    data: dict[str, Any] = {
        "window": [window.west_deg, window.east_deg, window.south_deg, window.north_deg],
        "squeeze": window.squeeze,
        "names": packed(np.frombuffer(json.dumps(results.site_names, separators=(",", ":")).encode(), np.uint8)),
        "places": packed(places),
        "vs30": packed(np.round(model.vs30)) if model.vs30 and results.record.may_take_vs30 else None,
        "periods": [{"years": years, "label": period_label(years)} for years in results.return_periods_yr],
        "first": {"measure": imt, "period": column, "site": sites[0]},
        "offScale": {"below": to_hex(BELOW_COLOUR), "above": to_hex(ABOVE_COLOUR)},
        "mainStatistics": list(map(statistic_label, main_statistics(results.statistics))),
        "isPreview": results.record.preview,
        "geography": geography(results, model.sources, seismicity),
        "mesh": mesh
        and {
            "x": mesh.lons_deg.round(5).tolist(),
            "y": mesh.lats_deg.round(5).tolist(),
            "sites": packed(mesh.sites),
            "weights": packed(np.round(255 * mesh.weights)),
        },
    }
    whole = {name: three_figure_codes(np.moveaxis(rates, 0, -1)) for name, rates in curves.annual_rates.items()}
    data["listed"] = {"sites": list(sites), **curve_data(whole, curves.levels, len(results.statistics))}
    data |= _values(results, room - len(json.dumps(data)))
    data["curves"] = None
    if len(sites) < len(results.site_names):
        levels = {one["name"]: curves.levels[one["name"]] for one in data["measures"] if one["name"] in curves.levels}
        data["curves"] = all_curves(results, levels, room - len(json.dumps(data)))
    data["omitted"] = _omitted(results, data, len(sites))
    return data


def _values(results: Results, room: int) -> dict[str, Any]:
    """Where room is short the fractiles go first, and then the less usual measures."""
    for count in dict.fromkeys([len(results.statistics), 1]):
        measures = {imt: _measure(results, imt, count) for imt in results.values}
        if sum(len(measure["values"]) for measure in measures.values()) <= room:
            break
    while len(measures) > 1 and sum(len(measure["values"]) for measure in measures.values()) > room:
        measures = {imt: measures[imt] for imt in main_measures(list(measures), len(measures) - 1)}
    return {"measures": list(measures.values()), "statistics": list(map(statistic_label, results.statistics[:count]))}


def _measure(results: Results, imt: str, statistics: int) -> dict[str, Any]:
    layers = np.moveaxis(results.values[imt][:, :statistics], 0, -1)  # statistic, return period, site
    scales = [ColourScale.covering(layer) for layer in layers.reshape(-1, layers.shape[-1])]
    return {
        "name": imt,
        "unit": unit_of(imt),
        "seconds": period_s(imt),
        "values": packed(three_figure_codes(layers)),
        "scales": [{"bounds": one.bounds.tolist(), "colours": list(map(to_hex, one.colours))} for one in scales],
    }


def _omitted(results: Results, data: dict[str, Any], listed: int) -> list[str]:
    curves, has_others = data["curves"], listed < len(results.site_names)
    cases = {
        "the fractiles": len(data["statistics"]) < len(results.statistics),
        "some measures": len(data["measures"]) < len(results.values),
        "the curves of the sites that are not in the list": has_others and not curves,
        "the fractile curves of the sites that are not in the list": curves
        and curves["statistics"] < len(data["statistics"]),
        "some levels of the curves of those sites": curves and curves["step"] > 1,
        "the shortest lines of sources": any(line["left_out"] for line in data["geography"]["lines"]),
    }
    return [text for text, is_left_out in cases.items() if is_left_out]
