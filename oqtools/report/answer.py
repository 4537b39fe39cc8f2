"""What the page says first: the values, and the ground that they are for."""

from __future__ import annotations

from typing import Literal

import numpy as np

from oqtools.plots.labels import MOST_NAMED_SITES
from oqtools.report.folder import Results
from oqtools.report.model.summary import ModelSummary
from oqtools.report.value_tables import value_text
from oqtools.results.measures import main_measures, main_period_yr, statistic_label, unit_of

Layout = Literal["site", "towns", "map"]


def layout_of(results: Results) -> Layout:
    if len(results.site_names) == 1:
        return "site"
    return "map" if results.surface or len(results.site_names) > MOST_NAMED_SITES else "towns"


def main_case(results: Results) -> tuple[str, int]:
    """The measure, and the index of the return period, that most readers look for."""
    periods_yr = results.return_periods_yr
    return main_measures(list(results.values), 1)[0], periods_yr.index(main_period_yr(periods_yr)) if periods_yr else 0


def headline(results: Results) -> str:
    if not results.return_periods_yr:
        return ""
    imt, column = main_case(results)
    values, names = results.values[imt][:, 0, column], results.site_names

    def at(site: int) -> str:
        text, ends = value_text(values[site]), {"above": "highest", "below": "lowest"}
        return f"{text} the {ends[text]} level computed" if text in ends else f"{text} {unit_of(imt)}"

    case = f"{statistic_label(results.statistics[0])} {imt} at {results.return_periods_yr[column]:,.10g} years"
    if len(names) == 1:
        return f"At {names[0]}, the {case} is {at(0)}."
    low, high = np.argsort(values, kind="stable")[[0, -1]]  # NaN, which is above every level, sorts last
    if layout_of(results) == "map":
        return f"The {case} runs from {at(low)} to {at(high)}, over {len(names):,} sites."
    return f"The {case} runs from {at(low)} at {names[low]} to {at(high)} at {names[high]}."


def ground_label(results: Results, model: ModelSummary) -> str:
    """The ground in a few words, or nothing where Vs30 does not describe it."""
    if not (model.vs30 and results.record.may_take_vs30) or _is_amplified(model):
        return ""
    low, high = f"{min(model.vs30):,.0f}", f"{max(model.vs30):,.0f}"
    return f"Vs30 = {low} m/s" if low == high else f"Vs30 from {low} to {high} m/s"


def _is_amplified(model: ModelSummary) -> bool:
    return any(key.startswith("amplification") and key.endswith(("_file", "_csv")) for key in model.settings)


def ground_text(results: Results, model: ModelSummary) -> str:
    vs30, models = model.vs30, results.record.takes_vs30
    blind = [name for name, takes in models.items() if not takes]
    if blind and len(blind) == len(models):
        own = "The values are for the ground that each model assumes, or that its parameters and other site terms set."
        return f"Vs30 plays no part, as it is not a term of {', '.join(blind)}. {own}"
    if not vs30:
        return "the report could not read a Vs30 from the job."
    low, middle, high = np.quantile(vs30, [0, 0.5, 1])
    text = f"Vs30 = {low:,.0f} m/s" + (" at every site." if len(vs30) > 1 else ".")
    if high > low:
        text = f"each site has its own Vs30, from {low:,.0f} to {high:,.0f} m/s (median {middle:,.0f})."
    if blind:
        text += f" It is not a term of {', '.join(blind)}."
    elif not models:
        text += " This is the job's value, which a model with no Vs30 term ignores."
    if _is_amplified(model):
        text += " The job also amplifies the motion by its own table."
    return text
