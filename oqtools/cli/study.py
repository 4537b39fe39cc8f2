"""The commands new, build and run."""

from __future__ import annotations

from collections.abc import Mapping
from decimal import Decimal
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from oqtools.cli.check import print_verdict
from oqtools.cli.console import (
    level,
    listing_errors,
    print_notes,
    print_table,
    print_warnings,
    printed_statistics,
    progress_display,
)
from oqtools.cli.options import AllMessages, Job, Strict, Study, argument, flag, option

if TYPE_CHECKING:
    import pandas as pd

_MOST_ROWS = 60


def new(
    folder: Annotated[Path, argument("DIR", "The folder to make.")],
    template: Annotated[
        str, option("zones|faults|smoothed|subduction", "The kind of sources to start from.")
    ] = "zones",
) -> None:
    """Start a study from a template that runs as it stands."""
    from oqtools.workflow.new import new_study

    made = new_study(folder, template=template)
    print(f"Wrote {', '.join(path.name for path in made.files)} in {folder}.")
    print(f'Edit {made.study_file}, then: oqtools run "{folder}"')


def build(
    study: Study,
    out: Annotated[Path | None, option("DIR", "Where to write. By default the study's folder.")] = None,
    strict: Strict = False,
    all_messages: AllMessages = False,
) -> None:
    """Write a study's NRML and job files, for `oq engine --run`."""
    from oqtools.study.load import load_study
    from oqtools.workflow.build import write_build

    with listing_errors(in_full=all_messages):
        loaded = load_study(study)
        built = write_build(loaded, out, strict=strict)
    print_notes(built.notes, in_full=all_messages)
    rows = []
    for name, job in loaded.jobs.items():
        counts = [len(job.sites), len(job.tree.sources), job.count_paths(), job.count_realisations()]
        cells = [f"{count:,}" if count < 1e9 else f"{Decimal(count):.2g}" for count in counts]
        rows.append([name, job.file_name, *cells, f"{float(f'{job.count_ruptures():.2g}'):,.0f}"])
    headers = ["Job", "File", "Sites", "Sources", "Paths", "Realisations", "Ruptures, about"]
    folder = "this folder" if built.folder == Path() else built.folder  # or the sentence would end in ".."
    print_table(f"Wrote {len(built.files)} files in {folder}.", headers, rows, text_columns=2)
    print_warnings(built.warnings, in_full=all_messages)


def run(
    study: Annotated[
        str, argument("STUDY|JOB.ini", "A study's folder, a study.toml, the name of a bundled model, or any job.ini.")
    ],
    job: Job = "default",
    out: Annotated[Path | None, option("DIR", "The results folder. By default results/STUDY[-JOB].")] = None,
    engine: Annotated[Path | None, option("PATH_TO_OQ", "The oq program of another installation.")] = None,
    check: Annotated[
        bool, flag("--check/--no-check", "Cross-check the engine with the independent integral. On by default.")
    ] = True,
    keep_datastore: Annotated[bool, flag("--keep-datastore", "Keep the engine's HDF5 file.")] = False,
    force: Annotated[bool, flag("--force", "Compute again, though nothing has changed.")] = False,
    strict: Strict = False,
    all_messages: AllMessages = False,
) -> None:
    """Compute hazard with the OpenQuake engine, and write tables, maps and a report."""
    from oqtools.results.report import PAGE_FILE
    from oqtools.workflow.run import run_study

    with listing_errors(in_full=all_messages), progress_display() as progress:
        done = run_study(
            study,
            job=job,
            out=out,
            engine=engine,
            check=check,
            keep_datastore=keep_datastore,
            force=force,
            progress=progress,
            strict=strict,
        )
    print_notes(done.notes, in_full=all_messages)
    if done.reused:
        print("Nothing that the engine reads has changed, so its earlier result stands. --force computes it again.")
    _print_hazard(done.hazard, done.published, {imt: levels[-1] for imt, levels in done.curves.levels.items()})
    if done.check:
        print_verdict(done.check)
    page = done.folder / PAGE_FILE
    print(f"The results are in {done.folder}." + (f" Open {page}." if page.is_file() else ""))
    print_warnings(done.warnings, in_full=all_messages)
    if done.check and done.check.passed is False:
        raise typer.Exit(1)


def _measure(imt: str, unit: str, statistic: str) -> str:
    name = imt if unit == imt else f"{imt} {unit}"
    return name if statistic == "mean" else f"{name}, q{statistic}"


def _print_hazard(hazard: pd.DataFrame, published: pd.DataFrame | None, highest: Mapping[str, float]) -> None:
    import numpy as np

    keys = ["site", "imt", "statistic", "return_period"]
    beside = {} if published is None else published.groupby(keys)["published"].first().to_dict()
    hazard = hazard[hazard["statistic"].isin(printed_statistics(list(hazard["statistic"].unique())))]
    periods_yr = list(hazard["return_period"].unique())
    headers = ["Site", "Measure", *(f"{period_yr:g} yr" for period_yr in periods_yr)]
    if 0 < len(hazard) <= _MOST_ROWS * len(periods_yr):
        rows = []
        for (site, _, _, imt, statistic, unit), group in hazard.groupby([*hazard.columns[:5], "unit"], sort=False):
            others = (beside.get((site, imt, statistic, period_yr)) for period_yr in periods_yr)
            pairs = zip(group["value"], others, strict=True)
            cells = [level(value, highest.get(imt)) + (f" ({other:.3g})" if other else "") for value, other in pairs]
            rows.append([site, _measure(imt, unit, statistic), *cells])
        print_table("Hazard, computed (published)" if beside else "Hazard", headers, rows, text_columns=2)
    elif len(hazard):
        rows = []
        for (imt, statistic, unit), group in hazard.groupby(["imt", "statistic", "unit"], sort=False):
            ends = (np.sort(values)[[0, -1]] for _, values in group.groupby("return_period", sort=False)["value"])
            cells = [" to ".join(level(value, highest.get(imt)) for value in pair) for pair in ends]  # NaN sorts last
            rows.append([_measure(imt, unit, statistic), *cells])
        print_table("Hazard, from the lowest site to the highest", headers[1:], rows)
    if published is not None:
        errors = (published["ratio"] - 1).abs()
        print(
            f"Against {len(errors)} published values: median error {errors.median():.1%}, largest {errors.max():.1%}, "
            f"{(errors <= 0.05).sum()} within 5%, {(errors <= 0.2).sum()} within 20%."
        )
