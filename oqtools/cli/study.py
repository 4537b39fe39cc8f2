"""The commands new, build and run."""

from __future__ import annotations

from decimal import Decimal
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from oqtools.cli.check import print_verdict
from oqtools.cli.console import print_notes, print_table, progress_display

if TYPE_CHECKING:
    import pandas as pd

_MOST_ROWS = 60
_STUDY_HELP = "A study's folder, a study.toml, or the name of a bundled model"


def new(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder to make")],
    template: Annotated[str, typer.Option(help="zones, faults or smoothed")] = "zones",
) -> None:
    """Start a study from a template that runs as it stands."""
    from oqtools.workflow.new import new_study

    made = new_study(folder, template=template)
    print(f"Wrote {', '.join(path.name for path in made.files)} in {folder}.")
    print(f'Edit {made.study_file}, then: oqtools run "{folder}"')


def build(
    study: Annotated[str, typer.Argument(help=_STUDY_HELP)],
    out: Annotated[Path | None, typer.Option(help="Where to write. By default, the study's folder")] = None,
) -> None:
    """Write a study's NRML and job files, for `oq engine --run`."""
    from oqtools.study.load import load_study
    from oqtools.workflow.build import write_build

    loaded = load_study(study)
    built = write_build(loaded, out)
    print_notes(built.notes)
    rows = []
    for name, job in loaded.jobs.items():
        counts = [len(job.sites), len(job.tree.sources), job.count_paths(), job.count_realisations()]
        cells = [f"{count:,}" if count < 1e9 else f"{Decimal(count):.2g}" for count in counts]
        rows.append([name, job.file_name, *cells, f"{float(f'{job.count_ruptures():.2g}'):,.0f}"])
    headers = ["Job", "File", "Sites", "Sources", "Paths", "Realisations", "Ruptures, about"]
    print_table(f"Wrote {len(built.files)} files in {built.folder}.", headers, rows, text_columns=2)


def run(
    study: Annotated[str, typer.Argument(help=f"{_STUDY_HELP}; or any job.ini")],
    job: Annotated[str, typer.Option(help="One of the study's jobs")] = "default",
    out: Annotated[Path | None, typer.Option(help="The results folder. By default results/STUDY[-JOB]")] = None,
    engine: Annotated[Path | None, typer.Option(help="The oq program of another installation")] = None,
    check: Annotated[bool, typer.Option(help="Cross-check the engine with the independent integral")] = True,
    keep_datastore: Annotated[bool, typer.Option("--keep-datastore", help="Keep the engine's HDF5 file")] = False,
    force: Annotated[bool, typer.Option("--force", help="Compute again, though nothing has changed")] = False,
) -> None:
    """Compute hazard with the OpenQuake engine, and write tables, maps and a report."""
    from oqtools.workflow.run import run_study

    with progress_display() as progress:
        done = run_study(
            study,
            job=job,
            out=out,
            engine=engine,
            check=check,
            keep_datastore=keep_datastore,
            force=force,
            progress=progress,
        )
    print_notes(done.notes)
    if done.reused:
        print("Nothing that the engine reads has changed, so its earlier result stands. --force computes it again.")
    _print_hazard(done.hazard, done.published)
    if done.check:
        print_verdict(done.check)
    page = done.folder / "report.html"
    print(f"The results are in {done.folder}." + (f" Open {page}." if page.is_file() else ""))
    if done.check and not done.check.passed:
        raise typer.Exit(1)


def _measure(imt: str, unit: str, statistic: str) -> str:
    return f"{imt} {unit}" if statistic == "mean" else f"{imt} {unit}, q{statistic}"


def _print_hazard(hazard: pd.DataFrame, published: pd.DataFrame | None) -> None:
    keys = ["site", "imt", "statistic", "return_period"]
    beside = {} if published is None else published.groupby(keys)["published"].first().to_dict()
    periods_yr = list(hazard["return_period"].unique())
    headers = ["Site", "Measure", *(f"{period_yr:g} yr" for period_yr in periods_yr)]
    if 0 < len(hazard) <= _MOST_ROWS * len(periods_yr):
        rows = []
        for (site, _, _, imt, statistic, unit), group in hazard.groupby([*hazard.columns[:5], "unit"], sort=False):
            others = (beside.get((site, imt, statistic, period_yr)) for period_yr in periods_yr)
            cells = [f"{v:#.3g}" + (f" ({o:.3g})" if o else "") for v, o in zip(group["value"], others, strict=True)]
            rows.append([site, _measure(imt, unit, statistic), *cells])
        print_table("Hazard, computed (published)" if beside else "Hazard", headers, rows, text_columns=2)
    elif len(hazard):
        rows = []
        for (imt, statistic, unit), group in hazard.groupby(["imt", "statistic", "unit"], sort=False):
            ranges = group.groupby("return_period")["value"].agg(["min", "max"]).to_numpy()
            rows.append([_measure(imt, unit, statistic), *(f"{low:.3g}-{high:.3g}" for low, high in ranges)])
        print_table("Hazard, from the lowest site to the highest", headers[1:], rows)
    if published is not None:
        errors = (published["ratio"] - 1).abs()
        print(
            f"Against {len(errors)} published values: median error {errors.median():.1%}, largest {errors.max():.1%}, "
            f"{(errors <= 0.05).sum()} within 5%, {(errors <= 0.2).sum()} within 20%."
        )
