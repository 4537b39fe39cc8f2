"""The command compare."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from oqtools.cli.console import number, print_table, print_warnings, printed_statistics
from oqtools.cli.options import argument, option

if TYPE_CHECKING:
    from oqtools.compare import Comparison

_MOST_ROWS = 40
_SIDE_HELP = "Results, a calc_N.hdf5, exports (a file or a folder), a GeoTIFF, a table of values, or a job.ini."


def compare(
    a: Annotated[Path, argument("A", _SIDE_HELP)],
    b: Annotated[Path, argument("B", "Likewise. Every ratio is A over B.")],
    out: Annotated[Path | None, option("DIR", "A folder for the tables and maps.")] = None,
    within: Annotated[float, option("KM", "The greatest distance between matched sites.")] = 10.0,
    return_period: Annotated[list[float] | None, option("YEARS", "Compare at this. Repeat it for more.")] = None,
    imt: Annotated[
        list[str] | None, option("MEASURE", 'Compare this, or unlike ones as "PGA=SA(0.01)". Repeat it for more.')
    ] = None,
    investigation_time: Annotated[float | None, option("YEARS", "For exports that state none.")] = None,
    vs30_a: Annotated[float | None, option("M/S", "The Vs30 of A, if it states none.")] = None,
    vs30_b: Annotated[float | None, option("M/S", "Likewise for B.")] = None,
    job_a: Annotated[Path | None, option("JOB.ini", "The job behind A, for its Vs30 and its rates.")] = None,
    job_b: Annotated[Path | None, option("JOB.ini", "Likewise for B.")] = None,
    tolerance: Annotated[float | None, option("SHARE", "Exit 1 beyond this difference; 0.01 is 1%.", min=0)] = None,
    raster_unit: Annotated[str | None, option("UNIT", "The unit of a GeoTIFF's values: g, %g, cm/s2, ...")] = None,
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
        vs30_a_m_s=vs30_a,
        vs30_b_m_s=vs30_b,
        job_a=job_a,
        job_b=job_b,
        raster_unit=raster_unit,
    )
    print(f"A: {a}\nB: {b}")
    _print_comparison(found)
    print(f"The tables and maps are in {out}." if out else "Give --out to write the tables and maps.")
    is_within = True
    if tolerance is not None:
        largest = found.largest_difference
        is_within = largest <= tolerance
        size = f"{largest:.2%}" if largest < float("inf") else "a value that one side lacks"
        print(f"The largest difference, {size}, is {'within' if is_within else 'beyond'} {tolerance:.2%}.")
    print_warnings(found.warnings, in_full=True)
    if not is_within:
        raise typer.Exit(1)


def _print_comparison(found: Comparison) -> None:
    headers = ["Measure", "Statistic", "Years"]
    if 0 < len(found.ratios) <= _MOST_ROWS:
        rows = (
            [
                r.site,
                f"{r.imt} {r.unit}",
                r.statistic,
                f"{r.return_period:.0f}",
                *map(number, (r.a, r.b)),
                number(r.ratio, ".3f"),
            ]
            for r in found.ratios.itertuples()
        )
        print_table("Hazard", ["Site", *headers, "A", "B", "A / B"], rows, text_columns=3)
    elif len(found.ratios):
        shown = printed_statistics(list(found.summary["statistic"].unique()))
        rows = (
            [imt, statistic, f"{period_yr:.0f}", f"{count:,}", *(number(ratio, ".3f") for ratio in ratios)]
            for imt, statistic, period_yr, count, *ratios in found.summary.itertuples(index=False)
            if statistic in shown
        )
        print_table(
            "Hazard, A / B", [*headers, "Values", "Least", "16%", "Median", "84%", "Greatest"], rows, text_columns=2
        )
    if rates := found.rates:
        lines = [(f"M {r.magnitude:.1f} and above", r.a, r.b) for r in rates.table.itertuples()]
        lines.append(("Moment, N m", rates.moment_a_nm_yr, rates.moment_b_nm_yr))
        rows = ([name, number(a), number(b), f"{a / b:.3f}" if b else "-"] for name, a, b in lines)
        print_table(f"Annual rates in the common region of {rates.area_km2:,.0f} km²", ["", "A", "B", "A / B"], rows)
