"""The command budget."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Annotated

import typer

from oqtools.cli.console import print_notes, print_table


def budget(
    study: Annotated[str, typer.Argument(help="A study's folder, a study.toml, or the name of a bundled model")],
    job: Annotated[str, typer.Option(help="One of the study's jobs")] = "default",
    catalogue: Annotated[Path | None, typer.Option(help="Earthquakes in Mw, for the observed moment")] = None,
    start: Annotated[int | None, typer.Option(help="The first year observed. By default the catalogue's")] = None,
    end: Annotated[int | None, typer.Option(help="The last year observed. By default the catalogue's")] = None,
    out: Annotated[Path | None, typer.Option(help="A folder for moment_budget.csv")] = None,
) -> None:
    """Set the modelled moment rate of each zone and interface against its budget and the observed one."""
    from oqtools.workflow.budget import BUDGET_FILE, moment_budget

    result = moment_budget(study, job=job, catalogue=catalogue, start=start, end=end, out=out)
    print_notes(result.notes[::-1])

    def text(value: float, form: str) -> str:
        return "" if math.isnan(value) else format(value, form)

    rows = (
        [source_id, kind, *(text(m, ".1e") for m in moments), text(to_budget, ".2f"), text(to_observed, ".2f")]
        for source_id, _, kind, *moments, to_budget, to_observed in result.table.to_numpy().tolist()
    )
    headers = ["Source", "Kind", "Modelled", "Great", "Budget", "Observed", "M/B", "M/O"]
    print_table("Moment rates in N m a year. Great is a part of Modelled.", headers, rows, text_columns=2)
    if out is not None:
        print(f"Wrote {out / BUDGET_FILE}.")
