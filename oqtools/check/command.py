"""Check a job from start to finish."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from oqtools.base.errors import InputError, Problem, Problems
from oqtools.base.output import refuse_foreign_files
from oqtools.base.types import Indices, Progress, no_progress
from oqtools.check.diagnosis import diagnose
from oqtools.check.ensemble import read_ensemble
from oqtools.check.integral import hazard_curves
from oqtools.check.maps import ONLY_VALUES, Maps, judge_values
from oqtools.check.remarks import job_notes, job_warnings
from oqtools.check.result import FILES, CheckResult, write_result
from oqtools.check.verdict import judge, match_results
from oqtools.engine.exports.any_curves import exports_in, read_any_curves
from oqtools.engine.exports.hazard import read_exports
from oqtools.jobs.job import read_job
from oqtools.jobs.sites import read_sites
from oqtools.results.curves import HazardCurves
from oqtools.results.tables import CURVES_FILE

_SITES_DIAGNOSED = 6
_ONLY_QUANTILES = (
    "Every mean agrees, and only fractiles differ. That happens where two branches of unequal weight are nearly "
    "equal: a fractile jumps when they change places, so it is uncertain by about this much. Finer sources (a "
    "lower hazard.accuracy, in a study) may settle their order."
)


def check_job(
    job_ini: str | os.PathLike[str],
    *,
    against: str | os.PathLike[str] | HazardCurves | None = None,
    out: str | os.PathLike[str] | None = None,
    tolerance: float = 0.05,
    lowest_rate: float | None = None,
    sites: int | Sequence[int] | None = None,
    progress: Progress | None = None,
    investigation_time_yr: float | None = None,
) -> CheckResult:
    """Compute a job's classical hazard curves without the engine. If results are given, judge them.

    Each curve is compared with ours at the job's return periods (`value_error`), and at each level whose annual rate
    is at least `lowest_rate` (`rate_error`). `curve_error` takes at each level the smaller of the difference in rate
    and the shift in level that would account for it. A curve passes when that is within `tolerance`, and its values or
    else its rates are too. Of maps and spectra, the values are judged.

    Parameters
    ----------
    job_ini
        Any classical job file.
    against
        The results to judge: curves, a results folder, the engine's datastore, or one of its CSV or XML exports or a
        folder of them.
    out
        A folder for curves.csv, hazard.csv, verdict.csv and check.json. By default nothing is written.
    tolerance
        The largest difference that passes, as a share.
    lowest_rate
        The lowest annual rate that is compared. By default half the rate of the longest return period, or 1e-4.
    sites
        A list of indices in the job's order. Or a largest count, and the sites are then spread from the lowest hazard
        to the highest.
    progress
        Called with the name of each step, and the fraction that is done.
    investigation_time_yr
        The investigation time of exports that state none. By default the job's.

    Returns
    -------
    CheckResult
        The check's own curves and, with `against`, its verdict.

    Raises
    ------
    UnsupportedError
        For a job that it cannot compute in full. This is an InputError.

    Examples
    --------
    >>> import oqtools
    >>> starter = oqtools.new_study("gulf")
    >>> checked = oqtools.check_job(oqtools.build_study("gulf").jobs["default"])
    >>> checked.curves.values_at("PGA", [475]).ravel().round(1).tolist()  # in g, at three towns
    [0.3, 0.5, 0.2]
    """
    return checked(job_ini, against, out, tolerance, lowest_rate, sites, progress, investigation_time_yr)


def checked(
    job_ini: str | os.PathLike[str],
    against: str | os.PathLike[str] | HazardCurves | None = None,
    out: str | os.PathLike[str] | None = None,
    tolerance: float = 0.05,
    lowest_rate: float | None = None,
    sites: int | Sequence[int] | None = None,
    progress: Progress | None = None,
    investigation_time_yr: float | None = None,
    *,
    ours: HazardCurves | None = None,
) -> CheckResult:
    """As `check_job`. `ours` are the curves of an earlier call for the same job and sites, which save the integral."""
    folder = None if out is None else Path(out)
    _require_options(tolerance, lowest_rate, folder, against, investigation_time_yr)
    job = read_job(Path(job_ini))
    lowest_rate = lowest_rate or 0.5 / max(job.return_periods_yr, default=5000)
    results, notes = _read_results(against, investigation_time_yr or job.investigation_time_yr)
    all_sites = read_sites(job, results.places if isinstance(results, Maps) else results)
    name = "the results" if isinstance(against, HazardCurves) else str(against)
    match = match_results(results, name, job, all_sites) if isinstance(results, HazardCurves) else None
    available, values = np.arange(len(all_sites)) if match is None else match.sites, None
    if isinstance(results, Maps):
        available, values = results.in_job(job, all_sites)
    rows = _choose(sites, available, None if match is None else match.curves)
    chosen = all_sites.take(available[rows])
    report = progress or no_progress
    report("Reading the model for the independent check", None)
    ensemble = read_ensemble(job)
    if ours is not None and ours.site_names == tuple(chosen.names):
        curves = ours
    else:
        curves = hazard_curves(ensemble, chosen, lambda done: report("Computing the independent integral", done))
    verdict = diagnosis = None
    if values is not None:
        verdict = judge_values(curves, available[rows], values, tolerance)
    elif match is not None:
        theirs = match.curves.take(rows)
        verdict = judge(curves, theirs, job, tolerance, lowest_rate)
        # The causes are tried on rock, and with one tree of ground motion.
        if not verdict["passed"].all() and not (job.rock_levels or job.site_labels):
            report("Looking for the cause of the difference", None)
            # The largest differences may all be of one rare kind, so the failures are sampled from end to end.
            errors = verdict.loc[~verdict["passed"], "curve_error"].abs().groupby(level=0).max().sort_values()
            worst = errors.index.to_numpy()[_spread(len(errors), _SITES_DIAGNOSED)]
            diagnosis = diagnose(ensemble, chosen.take(worst), curves.take(worst), theirs.take(worst), lowest_rate)
            is_mean = verdict["statistic"] == "mean"
            if is_mean.any() and verdict.loc[is_mean, "passed"].all():
                found = f"{diagnosis.text} " if diagnosis.explained else ""
                diagnosis = replace(diagnosis, text=found + _ONLY_QUANTILES)
        verdict = verdict.reset_index(drop=True)
    result = CheckResult(
        job_ini=job.path,
        curves=curves,
        return_periods_yr=job.return_periods_yr,
        sites_in_job=len(all_sites),
        realisations=len(ensemble.realisations),
        ground_motion={model.name: model.origin for models in ensemble.models.values() for model in models},
        tolerance=tolerance,
        lowest_rate=lowest_rate,
        verdict=verdict,
        diagnosis=diagnosis,
        notes=(*notes, *job_notes(ensemble), *ensemble.notes(), *(match.notes if match else ())),
        warnings=tuple(job_warnings(ensemble, all_sites)),
    )
    if folder is not None:
        write_result(result, folder)
    return result


def _require_options(
    tolerance: float, lowest_rate: float | None, out: Path | None, against: object, time_yr: float | None
) -> None:
    problems = Problems()
    if not 0 < tolerance < 1:
        problems.add("", "tolerance", f"{tolerance:g} is not a share between 0 and 1", "For 3%, give 0.03")
    if lowest_rate is not None and not lowest_rate > 0:
        problems.add("", "lowest rate", "it must be above 0")
    if time_yr is not None and not 0 < time_yr < np.inf:
        problems.add("", "investigation time", "it must be a number of years above 0")
    if out is not None:
        compared = Path(against).resolve() if isinstance(against, str | os.PathLike) else None
        if compared in (out.resolve(), out.resolve() / CURVES_FILE) or (out / "run.json").exists():
            problems.add(out, "", "the check's curves would replace the results in it", "Write to another folder")
        with problems.collecting():
            refuse_foreign_files(out, FILES)
    problems.raise_any()


def _read_results(
    against: str | os.PathLike[str] | HazardCurves | None, time_yr: float
) -> tuple[HazardCurves | Maps | None, tuple[str, ...]]:
    """The results, and notes on how they were read."""
    if against is None or isinstance(against, HazardCurves):
        return against, ()
    path = Path(against)
    try:
        found = read_any_curves(path, time_yr)
    except InputError:
        files = exports_in(path)
        read = read_exports(path, files, time_yr) if files else None
        if read is None or read.values is None:
            raise
        names, lons_deg, lats_deg = (read.sites[column].to_numpy() for column in ("name", "lon", "lat"))
        maps = Maps(path, HazardCurves(tuple(names), lons_deg, lats_deg, (), {}, {}), read.values)
        periods = ", ".join(f"{period_yr:.0f}" for period_yr in np.unique(read.values["return_period"]))
        return maps, (f"{ONLY_VALUES} They are read at {periods} years.", *(f"{path}: {note}" for note in read.notes))
    return found.curves, tuple(f"{path}: {note}" for note in found.notes)


def _choose(wanted: int | Sequence[int] | None, available: Indices, results: HazardCurves | None) -> Indices:
    """Positions within `available`."""
    if wanted is None:
        return np.arange(len(available))
    if isinstance(wanted, int | np.integer):
        if wanted < 1:
            raise InputError(Problem("", "sites", "the count must be at least 1"))
        order = np.arange(len(available))
        if results is not None:
            known = (np.nan_to_num(rates, nan=10.0) for rates in results.annual_rates.values())
            order = np.argsort(sum(np.log(rates + 1e-6).sum(axis=(1, 2)) for rates in known), kind="stable")
        return np.sort(order[_spread(len(order), int(wanted))])
    if not len(wanted) or not np.isin(wanted, available).all():
        raise InputError(Problem("", "sites", "each must be the index, from 0, of a site in the job and its results"))
    return np.searchsorted(available, wanted)


def _spread(count: int, most: int) -> Indices:
    """At most `most` even steps through `count` positions, always with the last."""
    return np.linspace(count - 1, 0, min(most, count)).round().astype(np.intp)
