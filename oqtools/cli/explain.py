"""The command explain."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from oqtools.cli.console import number, print_notes, print_table, print_warnings, progress_display
from oqtools.cli.options import Job, argument, option

if TYPE_CHECKING:
    from oqtools.workflow.explain import Explanation

_MOST_ROWS = 6
_MOST_CASES = 15


def explain(
    study: Annotated[str, argument("STUDY|JOB.ini", "A study, the name of a bundled model, or any classical job.")],
    job: Job = "default",
    site: Annotated[list[str] | None, option("NAME", "Explain and draw this site. Repeat it for several.")] = None,
    out: Annotated[Path | None, option("DIR", "The folder to write into. By default the results folder.")] = None,
) -> None:
    """Show which sources, branches and earthquakes make the hazard, without the engine."""
    from oqtools.workflow.explain import explain_hazard

    with progress_display() as progress:
        found = explain_hazard(study, job=job, sites=site or (), out=out, progress=progress)
    print_notes(found.notes)
    _print_first_site(found)
    print(f"The tables and {len(found.figures)} figures are in {found.folder}.")
    print_warnings(found.warnings)


def _print_first_site(found: Explanation) -> None:
    from oqtools.analysis.explanation.figures import MOST_MEASURES, site_title
    from oqtools.results.measures import main_measures, main_period_yr

    site = found.summary["site"][0]
    cases = found.summary[found.summary["site"] == site]
    imts = main_measures(list(cases["imt"].unique()), MOST_MEASURES)
    [main_imt] = main_measures(imts, 1)
    rows = (
        [
            f"{r.imt} {r.unit}",
            f"{r.return_period:.0f}",
            *map(number, (r.level, r.mean_magnitude)),
            f"{r.mean_distance:.0f}",
            f"{r.mean_epsilon:.2f}",
        ]
        for r in cases[cases["imt"].isin(imts)].head(_MOST_CASES).itertuples()
    )
    print_table(
        f"{site_title(site)}: the mean earthquake", ["Measure", "Years", "Value", "Magnitude", "km", "Epsilon"], rows
    )
    period_yr = main_period_yr(list(cases.loc[cases["imt"] == main_imt, "return_period"]))
    shares, branches = (
        table[(table["site"] == site) & (table["imt"] == main_imt) & (table["return_period"] == period_yr)]
        for table in (found.contributions, found.sensitivity)
    )
    case = f"{site_title(site)}, {main_imt} at {period_yr:.0f} years"
    largest = shares.query("share >= 0.0005").head(_MOST_ROWS)
    rows = ([r.source, r.region, f"{r.share:.1%}"] for r in largest.itertuples())
    print_table(f"{case}: the largest sources", ["Source", "Region", "Share"], rows, text_columns=2)
    ends = branches.groupby("branch_set")["ratio"].agg(["min", "max", "size"]).query("size > 1")
    widest = ends.loc[(ends["max"] - ends["min"]).nlargest(_MOST_ROWS).index]
    if not widest.empty:
        rows = ([name, *(number(ratio - 1, "+z.1%") for ratio in pair)] for name, *pair, _ in widest.itertuples())
        print_table(f"{case}: the change with one branch alone", ["Branch set", "Lowest", "Highest"], rows)
