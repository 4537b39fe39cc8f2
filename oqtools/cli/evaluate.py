"""The command evaluate."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from oqtools.cli.console import number, print_notes, print_table, print_warnings
from oqtools.cli.options import Job, argument, number_list, option

if TYPE_CHECKING:
    import pandas as pd

_MOST_SOURCE_ROWS = 20
_DOUBTFUL = 0.05


def evaluate(
    model: Annotated[str, argument("STUDY|JOB.ini", "A study, the name of a bundled model, or any job.ini.")],
    job: Job = "default",
    catalogue: Annotated[
        str | None, option("FILE", "Earthquakes in Mw, or the name of a study's catalogue. By default the study's.")
    ] = None,
    completeness: Annotated[
        str | None, option("YEAR:MAG,...", "The first complete year of each magnitude, as in 1964:5.5,1900:7.")
    ] = None,
    start: Annotated[int | None, option("YEAR", "The first year to test. By default all that are complete.")] = None,
    end: Annotated[int | None, option("YEAR", "The last year to test. By default the catalogue's.")] = None,
    hold_out: Annotated[int, option("YEARS", "Fit the study again without its last years, and test on them.")] = 0,
    decluster: Annotated[
        str | None, option("METHOD", "gardner-knopoff, gruenthal, reasenberg, nearest-neighbour or none.")
    ] = None,
    rounding: Annotated[
        float | None, option("STEP", "The step to which magnitudes were rounded, or 0. By default 0.1 is detected.")
    ] = None,
    bounds: Annotated[str | None, option("W,S,E,N", "Test only this part of the model.")] = None,
    cell: Annotated[float | None, option("DEGREES", "The size of the cells. By default it suits the model.")] = None,
    out: Annotated[Path | None, option("DIR", "A folder for tests.csv and plots. By default under results.")] = None,
) -> None:
    """Test a model against a catalogue, by number, magnitude, place and moment. Exit 1 if a test fails."""
    from oqtools.base.resources import STUDY_FILE
    from oqtools.results.evaluation import TESTS_FILE
    from oqtools.workflow.evaluate import evaluate_model
    from oqtools.workflow.folders import usual_folder

    edges_deg = number_list(bounds, "--bounds", 4) if bounds else None
    given = Path(model)
    main_file = given if given.suffix.lower() in (".ini", ".toml") else given / STUDY_FILE
    out = out or usual_folder(main_file, job, "evaluation")
    result = evaluate_model(
        model,
        job=job,
        catalogue=catalogue,
        completeness=completeness,
        start=start,
        end=end,
        hold_out_yr=hold_out,
        decluster=decluster,
        rounding=rounding,
        bounds=edges_deg,
        cell_deg=cell,
        out=out,
    )
    print_notes(result.notes, in_full=True)
    tests = result.tests
    _print_tests(f"The model against the catalogue, in cells of {result.cell_deg:g}°", tests[tests["kind"] != "source"])
    sources = tests[tests["kind"] == "source"]
    if len(failed := sources[~sources["passed"]].sort_values("p_value", kind="stable")):
        worst = f", the worst {_MOST_SOURCE_ROWS}" if len(failed) > _MOST_SOURCE_ROWS else ""
        _print_tests(f"Failed tests of sources{worst}", failed[:_MOST_SOURCE_ROWS])
    print(
        f"Sources that pass: {sources['scope'].nunique() - failed['scope'].nunique()} of {sources['scope'].nunique()}."
    )
    verdict = "passes" if result.passed else f"fails {(~tests['passed']).sum()} of"
    print(f"The model {verdict} {len(tests):,} tests. A right model passes them all at least 95% of the time.")
    print(f"Wrote {out / TESTS_FILE}, with the events and the plots beside it.")
    print_warnings(result.warnings)
    if not result.passed:
        raise typer.Exit(1)


def _print_tests(title: str, tests: pd.DataFrame) -> None:
    rows = []
    for row in tests.itertuples():
        form = {"moment": ".2e", "mean_magnitude": ".3f"}.get(row.test, ",.1f")
        observed = number(row.observed, ",.0f" if row.test in ("number", "mmax") else form)
        verdict = "FAIL" if not row.passed else "doubtful" if row.p_value < _DOUBTFUL else "pass"
        rows.append([row.scope, row.test, observed, number(row.expected, form), number(row.quantile, ".3f"), verdict])
    print_table(title, ["Scope", "Test", "Observed", "Expected", "Quantile", "Result"], rows, text_columns=2)
