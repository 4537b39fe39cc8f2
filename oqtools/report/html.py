"""report.html: one file, which needs no network."""

from __future__ import annotations

import base64
import itertools
import re
from collections.abc import Iterable, Sequence

import numpy as np

from oqtools.base.resources import TEMPLATES
from oqtools.base.templates import load_template
from oqtools.plots.charts import Chart, Picture
from oqtools.report.answer import ground_text, headline, layout_of, main_case
from oqtools.report.explorer.data import explorer_data, library_script
from oqtools.report.folder import AccountRow, Results
from oqtools.report.further import further_parts
from oqtools.report.gumbel import observed_charts
from oqtools.report.hazard_charts import (
    compared_spectra,
    curve_charts,
    fractile_charts,
    measure_charts,
    spectrum_charts,
)
from oqtools.report.model.seismicity import MOST_FITS, completeness_chart, fit_chart, read_seismicity, spread_map
from oqtools.report.model.summary import ModelSummary
from oqtools.report.observed import Observed
from oqtools.report.published import published_section
from oqtools.report.recurrence import recurrence_charts, source_tables
from oqtools.report.site_curves import read_site_curves
from oqtools.report.source_map import source_map
from oqtools.report.value_tables import TextTable, range_table, sampling_table, site_table
from oqtools.results.curves import HazardCurves

_PAGE_BYTES = 14_000_000
_LEAST_MAP_BYTES = 2_000_000
_MOST_SITES_APART = 3


def report_html(results: Results, model: ModelSummary, sites: Sequence[int], observed: Sequence[Observed]) -> str:
    """`sites` holds the indices of the sites to draw."""
    record, layout, seismicity = results.record, layout_of(results), read_seismicity(results.folder)
    read = list(dict.fromkeys([*sites, *(series.site for series in observed)]))
    wanted, positions = read_site_curves(results, read), {site: position for position, site in enumerate(read)}
    curves, fits = wanted.take(range(len(sites))), sorted(seismicity.fits, key=lambda fit: -sum(fit.counts))
    own_vs30 = model.vs30 if len(set(model.vs30)) > 1 and record.may_take_vs30 else []
    has_values = bool(results.return_periods_yr)
    values = {
        "title": record.description or record.study or "Seismic hazard",
        "layout": layout,
        "headline": headline(results),
        "ground": ground_text(results, model),
        "record": record,
        "results": results,
        "model": model,
        "measures": list(results.values),
        "shown_sites": len(sites),
        "has_off_scale": any(not np.all(values > 0) for values in results.values.values()),
        "value_tables": _value_tables(results, sites, own_vs30) if has_values else [],
        **_site_pictures(results, sites, curves),
        "observed": _pictures(observed_charts(wanted, results.statistics[0], observed, positions)),
        "further": further_parts(results),
        "published": published_section(results),
        "source_map": source_map(model.sources, results, seismicity.catalogues),
        "spread_maps": [spread_map(spread, seismicity.catalogues) for spread in seismicity.spreads],
        "source_tables": source_tables(model.sources) if model.sources else [],
        "recurrence": _pictures(recurrence_charts(model.sources)),
        "fits": _pictures(map(fit_chart, fits[:MOST_FITS])),
        "fit_count": len(fits),
        "completeness": _pictures(map(completeness_chart, seismicity.catalogues)),
        "account_tables": _account_tables(record.account),
        "unrated": sum(not source.magnitudes for source in model.sources),
        "unplaced": sum(not source.shapes for source in model.sources),
        "explorer": None,
    }
    template = load_template(
        "report.html.jinja", data_uri=_data_uri, thousands="{:,.10g}".format, chance_in_50_years=_chance
    )
    text = template.render(values)
    if layout != "site" and has_values:
        scripts = [library_script(), (TEMPLATES / "report.js").read_text("utf-8")]
        room = max(_PAGE_BYTES - len(text) - sum(map(len, scripts)), _LEAST_MAP_BYTES)
        explorer = explorer_data(results, model, seismicity, sites, curves, room)
        text = template.render(values, explorer=explorer, scripts=scripts)
    return re.sub("[\ud800-\udfff]", "\ufffd", text)  # from file names that are not Unicode


def _value_tables(results: Results, sites: Sequence[int], vs30: Sequence[float]) -> list[TextTable]:
    ranges = range_table(results) if len(sites) < len(results.site_names) else None
    return [table for table in (ranges, site_table(results, sites, vs30), sampling_table(results, sites)) if table]


def _account_tables(account: Sequence[AccountRow]) -> list[TextTable]:
    tables = []
    for where, group in itertools.groupby(account, lambda row: (row.file, row.place)):
        rows = list(group)
        cells = [[row.name, row.origin, row.detail, row.unit, f"{row.rows:,}"] for row in rows if row.rows is not None]
        unused = ", ".join(row.detail for row in rows if row.rows is None)
        caption = ", ".join(filter(None, where)) + (f". Columns not used: {unused}" if unused else "")
        tables.append(TextTable(caption, ["Value", "Origin", "Detail", "Unit", "Rows"], cells, text_columns=4))
    return tables


def _site_pictures(results: Results, sites: Sequence[int], curves: HazardCurves) -> dict[str, list[Picture]]:
    """A few sites each have their own plots, and more share them."""
    periods_yr, are_apart = results.return_periods_yr, len(sites) <= _MOST_SITES_APART
    own = _pictures(fractile_charts(curves, periods_yr)) if are_apart else []
    if not own and len(sites) == 1:
        own = _pictures(measure_charts(curves, periods_yr))
    spectra = spectrum_charts(results, sites) if are_apart else compared_spectra(results, sites, main_case(results)[1])
    return {
        "curves": own or _pictures(curve_charts(curves, results.statistics[0], periods_yr)),
        "spectra": _pictures(spectra),
    }


def _pictures(charts: Iterable[Chart]) -> list[Picture]:
    return [chart.picture() for chart in charts]


def _chance(period_yr: float) -> str:
    """
    >>> [_chance(years) for years in (475, 2475, 50, 5)]
    ['10%', '2%', '63%', 'over 99%']
    """
    percent = -100 * np.expm1(-50 / period_yr)
    return "over 99%" if percent > 99 else f"{percent:.2g}%"


def _data_uri(content: bytes) -> str:
    kind = "svg+xml" if content.startswith(b"<?xml") else "png"
    return f"data:image/{kind};base64,{base64.b64encode(content).decode()}"
