"""The commands compare, import and pack."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from oqtools.cli.console import print_notes, print_table, progress_display
from oqtools.errors import InputError, Problem

if TYPE_CHECKING:
    from oqtools.compare import Comparison

_MOST_ROWS = 40
_SIDE_HELP = "Results, a calc_N.hdf5, CSV exports (a file or a folder), a table of published values, or a job.ini"


def compare(
    a: Annotated[Path, typer.Argument(metavar="A", help=_SIDE_HELP)],
    b: Annotated[Path, typer.Argument(metavar="B", help="Likewise. Every ratio is A over B")],
    out: Annotated[Path | None, typer.Option(help="A folder for the tables and maps")] = None,
    within: Annotated[float, typer.Option(help="The greatest distance between matched sites, in km")] = 10.0,
    return_period: Annotated[list[float] | None, typer.Option(help="In years; repeat it for several")] = None,
    imt: Annotated[list[str] | None, typer.Option(help='A measure, or unlike ones as "PGA=SA(0.01)"')] = None,
    investigation_time: Annotated[float | None, typer.Option(help="In years, for exports that state none")] = None,
    vs30_a: Annotated[float | None, typer.Option("--vs30-a", help="In m/s, if A states none")] = None,
    vs30_b: Annotated[float | None, typer.Option("--vs30-b", help="In m/s, if B states none")] = None,
    job_a: Annotated[Path | None, typer.Option(help="The job.ini behind A, for its Vs30 and its rates")] = None,
    job_b: Annotated[Path | None, typer.Option(help="The job.ini behind B")] = None,
    tolerance: Annotated[float | None, typer.Option(min=0, help="Exit 1 beyond this difference, such as 0.01")] = None,
) -> None:
    """Set two hazard results side by side, and for two jobs, their rates of earthquakes."""
    from oqtools.compare import compare_results

    found = compare_results(
        a,
        b,
        out=out,
        within_km=within,
        return_periods_yr=return_period or (),
        imts=imt or (),
        investigation_time_yr=investigation_time,
        vs30_a=vs30_a,
        vs30_b=vs30_b,
        job_a=job_a,
        job_b=job_b,
    )
    print(f"A: {a}\nB: {b}")
    _print_comparison(found)
    for warning in found.warnings:
        print(f"Warning: {warning}", file=sys.stderr)
    print(f"The tables and maps are in {out}." if out else "Give --out to write the tables and maps.")
    if tolerance is not None:
        largest = found.largest_difference
        size = f"{largest:.2%}" if largest < float("inf") else "a value that one side lacks"
        print(f"The largest difference, {size}, is {'within' if largest <= tolerance else 'beyond'} {tolerance:.2%}.")
        raise typer.Exit(0 if largest <= tolerance else 1)


def _figure(value: float, form: str = "#.3g") -> str:
    return "-" if value != value else format(value, form)


def _print_comparison(found: Comparison) -> None:
    headers = ["Measure", "Statistic", "Years"]
    if 0 < len(found.ratios) <= _MOST_ROWS:
        rows = (
            [
                r.site,
                f"{r.imt} {r.unit}",
                r.statistic,
                f"{r.return_period:.0f}",
                *map(_figure, (r.a, r.b)),
                _figure(r.ratio, ".3f"),
            ]
            for r in found.ratios.itertuples()
        )
        print_table("Hazard", ["Site", *headers, "A", "B", "A / B"], rows, text_columns=3)
    elif len(found.ratios):
        rows = (
            [imt, statistic, f"{period_yr:.0f}", f"{count:,}", *(_figure(ratio, ".3f") for ratio in ratios)]
            for imt, statistic, period_yr, count, *ratios in found.summary.itertuples(index=False)
        )
        print_table(
            "Hazard, A / B", [*headers, "Values", "Least", "16%", "Median", "84%", "Greatest"], rows, text_columns=2
        )
    if rates := found.rates:
        lines = [(f"M {r.magnitude:.1f} and above", r.a, r.b) for r in rates.table.itertuples()]
        lines.append(("Moment, N m", rates.moment_a_nm_yr, rates.moment_b_nm_yr))
        rows = ([name, _figure(a), _figure(b), f"{a / b:.3f}" if b else "-"] for name, a, b in lines)
        print_table(f"Annual rates in the common region of {rates.area_km2:,.0f} km²", ["", "A", "B", "A / B"], rows)


def import_(
    job_ini: Annotated[Path, typer.Argument(metavar="JOB.ini", help="The job file of an NRML model")],
    out: Annotated[Path, typer.Option(help="The folder of the new study")],
    replace: Annotated[
        list[str] | None, typer.Option(metavar="OLD.xml=NEW.xml", help="Read another source model in place of one")
    ] = None,
    collapse: Annotated[
        bool, typer.Option("--collapse", help="One source model with the same mean rates, in place of the tree")
    ] = False,
    gmpe_file: Annotated[
        list[Path] | None, typer.Option(help="A Python file with GMPE classes that the model needs. It is run")
    ] = None,
) -> None:
    """Turn someone else's NRML model into a study with GIS layers to edit and rebuild."""
    from oqtools.importing import import_job

    pairs = [text.partition("=") for text in replace or ()]
    if not all(old and new for old, _, new in pairs):
        raise InputError(Problem("", "--replace", "it needs two file names", "Write it as OLD.xml=NEW.xml"))
    with progress_display() as progress:
        made = import_job(
            job_ini,
            out=out,
            replace={old: new for old, _, new in pairs},
            collapse=collapse,
            gmpe_files=gmpe_file or (),
            progress=progress,
        )
    for note in made.notes:
        print(f"Note: {note}", file=sys.stderr)
    counts = ", ".join(f"{count:,} {kind}" for kind, count in made.counts.items())
    print(f"Wrote {len(made.files)} files in {out}, with {counts}.")
    print(f'Edit {made.study_file} and its layers, then: oqtools run "{out}"')


def pack(
    study: Annotated[str, typer.Argument(help="A study's folder, a study.toml, or the name of a bundled model")],
    out: Annotated[Path, typer.Option(metavar="FILE.zip", help="The pack to write")],
    job: Annotated[list[str] | None, typer.Option(help="Pack only this job; repeat it for several")] = None,
    results: Annotated[
        list[Path] | None, typer.Option(help="A results folder to take a job's expected results from; repeatable")
    ] = None,
    run_all: Annotated[bool, typer.Option("--run-all", help="Compute every job that has no results")] = False,
) -> None:
    """Write a zip that runs on a stock OpenQuake engine, with checksums and expected results."""
    from oqtools.pack import pack_study

    with progress_display() as progress:
        made = pack_study(study, out=out, jobs=job, results=results or (), run_all=run_all, progress=progress)
    print_notes(made.notes)
    rows = ([name, file, "yes" if name in made.expected else "no"] for name, file in made.jobs.items())
    title = f"Wrote {made.path} ({made.path.stat().st_size / 1e6:.2f} MB)."
    print_table(title, ["Job", "File", "Expected results"], rows, text_columns=3)
    print(f"To run it, in the unpacked folder: {made.command}")
