"""Computed values against published ones."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from oqtools.base.tables.write import restore_text
from oqtools.plots.charts import COLOURS, Chart, Key, Line, Picture, Scale
from oqtools.report.folder import Results, read_result_table
from oqtools.report.value_tables import MOST_ROWS, TextTable, value_text
from oqtools.results.measures import period_label, statistic_label, unit_of
from oqtools.results.tables import PUBLISHED_FILE

_WORST_ROWS = 25
_BARS = (0.05, 0.1, 0.2)


@dataclass(frozen=True)
class PublishedSection:
    summary: TextTable
    pictures: list[Picture]
    rows: TextTable


def published_section(results: Results) -> PublishedSection | None:
    if not (path := results.folder / PUBLISHED_FILE).is_file():
        return None
    table = read_result_table(path, ["site", "imt", "statistic", "return_period", "source", "published"], ["computed"])
    if table.empty:
        return None
    table["ratio"] = (table["computed"] / table["published"]).where(table["published"] > 0)
    # A value that could not be compared must count against the agreement, not drop out of it.
    table["error"] = (table["ratio"] - 1).abs().fillna(np.inf)
    table["source"], table["site"] = table["source"].map(restore_text), table["site"].map(restore_text)
    charts = [chart for unit, rows in table.groupby(table["imt"].map(unit_of)) for chart in _charts(rows, str(unit))]
    return PublishedSection(_summary(table), [chart.picture() for chart in charts], _values(table))


def _percent(share: float) -> str:
    return f"{share:.1%}" if np.isfinite(share) else "unknown"


def _summary(table: pd.DataFrame) -> TextTable:
    groups = [((), table)]
    for keys in (["source", "statistic", "imt", "return_period"], ["source", "statistic", "imt"], ["source"]):
        if 1 < table.groupby(keys).ngroups <= min(16, len(table) - 1):
            groups = [*table.groupby(keys, sort=False), *groups]
            break
    rows = []
    for key, group in groups:
        forms = (str, statistic_label, str, period_label)
        label = ", ".join(filter(None, (form(part) for form, part in zip(forms, key, strict=False)))) if key else "All"
        errors, ratios = group["error"].to_numpy(), group["ratio"].dropna()
        within = (f"{(errors <= bar + 1e-12).sum():,}" for bar in _BARS)
        ratio = f"{ratios.median():.3f}" if len(ratios) else "unknown"
        rows.append([label, f"{len(group):,}", ratio, _percent(np.median(errors)), _percent(errors.max()), *within])
    headers = ["Published in", "Values", "Median ratio", "Median error", "Largest", *(f"Within {b:.0%}" for b in _BARS)]
    return TextTable("The ratio is computed / published, and the error is |ratio − 1|", headers, rows)


def _charts(table: pd.DataFrame, unit: str) -> list[Chart]:
    table = table[table["ratio"] > 0]
    if table.empty:
        return []
    both = table[["published", "computed"]].to_numpy()
    span = np.array([both.min() / 1.3, both.max() * 1.3])
    by_period = table["return_period"].nunique() <= len(COLOURS)
    groups = table.groupby(table["return_period"] if by_period else np.zeros(len(table)))
    keys = [
        Key(period_label(period_yr) if by_period else "", colour, "circles")
        for period_yr, colour in zip(groups.groups, COLOURS, strict=False)
    ]
    guides = {1.0: Key("equal", "#000000"), **dict.fromkeys((0.8, 1.2), Key("±20%", "#888888", "dotted"))}

    def dots(column: str) -> list[Line]:
        pairs = zip(keys, groups, strict=True)
        return [Line(key, rows["published"].to_numpy(), rows[column].to_numpy()) for key, (_, rows) in pairs]

    x = Scale(f"Published ({unit})", True, (span[0], span[1]))
    sloping = [Line(key, span, span * factor) for factor, key in guides.items()]
    level = [Line(key, span, np.full(2, factor)) for factor, key in guides.items()]
    return [
        Chart("Values", x, Scale(f"Computed ({unit})", True, x.limits), [*dots("computed"), *sloping]),
        Chart("Ratios", x, Scale("Computed / published"), [*dots("ratio"), *level]),
    ]


def _values(table: pd.DataFrame) -> TextTable:
    caption = "Every value"
    if len(table) > MOST_ROWS // 2:
        caption = f"The {_WORST_ROWS} largest errors. {PUBLISHED_FILE} holds all {len(table):,} values"
        table = table.sort_values("error", ascending=False, kind="stable").head(_WORST_ROWS)
    rows = [
        [
            row.site,
            f"{statistic_label(row.statistic)} {row.imt} ({unit_of(row.imt)})",
            row.source,
            period_label(row.return_period),
            f"{row.published:.4g}",
            value_text(row.computed),
            f"{row.ratio:.3f}" if row.ratio > 0 else "",
        ]
        for row in table.itertuples()
    ]
    headers = ["Site", "Measure", "Published in", "Return period", "Published", "Computed", "Ratio"]
    return TextTable(caption, headers, rows, 3)
