"""The command check."""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from oqtools.cli.console import level, print_notes, print_table, print_warnings, printed_statistics, progress_display
from oqtools.cli.options import argument, option

if TYPE_CHECKING:
    from oqtools.check import CheckResult
    from oqtools.results.curves import HazardCurves

_MOST_ROWS = 40
_TOLERANCE = 0.05
_INCOMPLETE = "the results stop short of the return-period values, so the check does not confirm them."
_ORIGINS = {"oqtools": "oqtools' own relations", "hazardlib": "hazardlib"}


def check(
    job_ini: Annotated[Path, argument("STUDY|JOB.ini", "A study to preview, or any classical job, whoever wrote it.")],
    against: Annotated[
        Path | None,
        option("RESULTS", "Results to judge: a folder of results or exports, one export, or a calc_N.hdf5."),
    ] = None,
    out: Annotated[
        Path | None, option("DIR", "A folder for the tables. A study's preview is by default under results.")
    ] = None,
    tolerance: Annotated[float, option("SHARE", "Exit 1 beyond this difference; 0.01 is 1%.")] = _TOLERANCE,
    lowest_rate: Annotated[
        float | None,
        option("RATE", "Judge annual rates down to this. By default half that of the longest return period."),
    ] = None,
    sites: Annotated[int | None, option("N", "Check at most this many of the sites.")] = None,
    investigation_time: Annotated[
        float | None, option("YEARS", "For exports that state none. By default the job's.")
    ] = None,
    job: Annotated[str, option("NAME", "One of the study's jobs.")] = "default",
) -> None:
    """Compute the hazard without the engine: as a study's preview, or to judge the engine's results."""
    from oqtools.base.errors import InputError, Problem
    from oqtools.check import check_job

    is_study = job_ini.suffix.lower() == ".toml" or not (job_ini.is_file() or job_ini.suffix.lower() == ".ini")
    if not is_study and job != "default":
        raise InputError(Problem(job_ini, "", "a job file holds one job", "Leave out --job"))
    if is_study and against is None and sites is None:
        judging = {"--lowest-rate": lowest_rate, "--investigation-time": investigation_time}
        judging["--tolerance"] = None if tolerance == _TOLERANCE else tolerance
        if given := [flag for flag, value in judging.items() if value is not None]:
            cause = f"a preview judges no results, so {' and '.join(given)} would do nothing"
            raise InputError(Problem(job_ini, "", cause, "Give --against RESULTS, or leave that out"))
        return _preview(job_ini, job, out)
    warnings: list[str] = []
    with progress_display() as progress, ExitStack() as scratch:
        if is_study:
            from oqtools.workflow.preview import scratch_job

            job_ini, warnings = scratch.enter_context(scratch_job(job_ini, job))
        result = check_job(
            job_ini,
            against=against,
            out=out,
            tolerance=tolerance,
            lowest_rate=lowest_rate,
            sites=sites,
            progress=progress,
            investigation_time_yr=investigation_time,
        )
    print_notes(result.notes)
    if result.verdict is None:
        _print_values(result.curves, result.return_periods_yr)
    print_verdict(result, every_row=True)
    print(f"The tables are in {out}." if out else "Add --out DIR to keep the tables.")
    is_incomplete = result.verdict is not None and result.passed is None
    print_warnings([*warnings, *result.warnings, *([_INCOMPLETE] if is_incomplete else [])])
    if result.passed is False:
        raise typer.Exit(1)


def _preview(study: Path, job: str, out: Path | None) -> None:
    from oqtools.results.report import PAGE_FILE
    from oqtools.workflow.preview import preview_study

    with progress_display() as progress:
        done = preview_study(study, job=job, out=out, progress=progress)
    print_notes(done.notes)
    _print_values(done.curves, done.hazard["return_period"].unique().tolist())
    print(f"This is a preview, not the engine's result. Open {done.folder / PAGE_FILE}.")
    print_warnings(done.warnings)


def print_verdict(result: CheckResult, *, every_row: bool = False) -> None:
    """The summary and the origin of each GMPE; on a failure, also the worst curves and the likely cause."""
    table = result.verdict
    if table is not None and (every_row or result.passed is False):
        title = "How far the results lie above (+) or below (-) the check"
        shown = table if every_row else table[~table["passed"]]
        if len(shown) > _MOST_ROWS:
            worst = shown.assign(size=-shown["curve_error"].abs()).sort_values(["passed", "size"])
            shown, title = worst.head(_MOST_ROWS // 4), f"{title}, in the worst of {len(table):,} curves"
        rows = (
            [r.site, r.imt, r.statistic, *map(_percent, (r.value_error, r.rate_error, r.curve_error)), _verdict_word(r)]
            for r in shown.itertuples()
        )
        print_table(
            title, ["Site", "Measure", "Statistic", "Values", "Rates", "Curve", "Verdict"], rows, text_columns=3
        )
    print(result.summary)
    if result.diagnosis:
        print(result.diagnosis.text)
    for origin, words in _ORIGINS.items():
        if names := [name for name, found in result.ground_motion.items() if found == origin]:
            print(f"Medians and sigmas from {words}: {', '.join(names)}.")


def _verdict_word(row: Any) -> str:
    if not row.passed:
        return "DIFFERS"
    return "incomplete" if row.values_unseen else "within sampling error" if row.within_sampling_error else "agrees"


def _percent(share: float) -> str:
    return "" if math.isnan(share) else f"{share:+.1%}" if share < 10 else "over +1000%"


def _print_values(curves: HazardCurves, periods_yr: Sequence[float]) -> None:
    from oqtools.results.curves import USUAL_RETURN_PERIODS_YR
    from oqtools.results.measures import unit_of

    periods_yr = periods_yr or USUAL_RETURN_PERIODS_YR
    statistics = printed_statistics(curves.statistics)
    is_short = len(curves.site_names) * len(curves.levels) * len(statistics) <= _MOST_ROWS
    rows = []
    for imt in curves.levels:
        values = curves.values_at(imt, periods_yr)
        top = curves.levels[imt][-1]
        for statistic in statistics:
            index = curves.statistics.index(statistic)
            # A value beyond the last level is NaN, and so then is the highest.
            named = (
                zip(curves.site_names, values[:, index], strict=True)
                if is_short or len(curves.site_names) == 1
                else [("highest", values[:, index].max(axis=0))]
            )
            for name, row in named:
                cells = (level(value, top) for value in row)
                rows.append([name, f"{imt} {unit_of(imt)}", statistic, *cells])
    headers = ["Site", "Measure", "Statistic", *(f"{period_yr:.0f} yr" for period_yr in periods_yr)]
    print_table("Hazard from the independent integral", headers, rows, text_columns=3)
