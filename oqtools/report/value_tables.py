"""The page's tables of hazard values."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from oqtools.base.tables.write import restore_text
from oqtools.plots.figures import three_figures
from oqtools.report.folder import Results, read_result_table
from oqtools.results.measures import main_measures, measure_label, period_label, statistic_label

MOST_ROWS = 120
_SAMPLING_FILE = "sampling.csv"


@dataclass(frozen=True)
class TextTable:
    """Columns after the first `text_columns` hold numbers."""

    caption: str
    headers: Sequence[str]
    rows: Sequence[Sequence[str]]
    text_columns: int = 1


def value_text(value: float) -> str:
    return "above" if np.isnan(value) else "below" if value == 0 else three_figures(value)


def site_table(results: Results, sites: Sequence[int], vs30: Sequence[float] = ()) -> TextTable:
    """With `vs30`, each site's is given."""
    imts = main_measures(list(results.values), MOST_ROWS // len(sites))
    outer = results.outer_fractiles
    rows = []
    for imt in imts:
        for site in sites:
            cells = [
                value_text(row[0]) + (f" ({' – '.join(value_text(row[i]) for i in outer)})" if outer else "")
                for row in results.values[imt][site].T
            ]
            place = f"{results.lons_deg[site]:.3f}, {results.lats_deg[site]:.3f}"
            ground = [f"{vs30[site]:,.0f}"] if vs30 else []
            where = [results.site_names[site], place, *ground] if len(results.site_names) > 1 else []
            rows.append([*where, measure_label(imt), *cells])
    caption = statistic_label(results.statistics[0]).capitalize()
    if outer:
        caption += f" ({' – '.join(statistic_label(results.statistics[i]) for i in outer)})"
    if len(imts) < len(results.values):
        caption += f", for {len(imts)} of the {len(results.values)} measures"
    texts = ["Site", "Lon, lat", *(["Vs30 (m/s)"] if vs30 else []), "Measure"]
    if len(results.site_names) == 1:
        texts, caption = ["Measure"], f"{caption}, at {place}"
    return TextTable(caption, [*texts, *map(period_label, results.return_periods_yr)], rows, len(texts))


def range_table(results: Results) -> TextTable:
    rows = []
    for imt in main_measures(list(results.values), MOST_ROWS // 3):
        ordered = np.sort(results.values[imt][:, 0], axis=0)  # NaN, which is above every level, sorts last
        for label, row in (("highest", -1), ("median", len(ordered) // 2), ("lowest", 0)):
            rows.append([measure_label(imt), label, *map(value_text, ordered[row])])
    caption = f"{statistic_label(results.statistics[0]).capitalize()}, over all {len(results.site_names):,} sites"
    return TextTable(caption, ["Measure", "Site", *map(period_label, results.return_periods_yr)], rows, 2)


def sampling_table(results: Results, sites: Sequence[int]) -> TextTable | None:
    """An event-based job's values carry the error of a finite catalogue."""
    if not (path := results.folder / _SAMPLING_FILE).is_file():
        return None
    table = read_result_table(path, ["site", "imt", "return_period"], ["low", "high"])
    names = {results.site_names[site] for site in sites}
    rows = []
    for (site, imt), group in table[table["site"].map(restore_text).isin(names)].groupby(["site", "imt"], sort=False):
        bounds = {
            row.return_period: " – ".join("?" if np.isnan(v) else value_text(v) for v in (row.low, row.high))
            for row in group.itertuples()
        }
        rows.append([restore_text(site), measure_label(imt), *(bounds.get(p, "") for p in results.return_periods_yr)])
    caption = "95% bounds on the mean, from the length of the stochastic catalogue (sampling.csv)"
    if len(rows) > MOST_ROWS:
        caption += f": {MOST_ROWS} of {len(rows):,} rows"
    return TextTable(caption, ["Site", "Measure", *map(period_label, results.return_periods_yr)], rows[:MOST_ROWS], 2)
