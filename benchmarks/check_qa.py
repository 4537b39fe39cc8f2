"""Run the check over the classical and logic-tree QA jobs that ship with the engine, against their expected curves.

    python benchmarks/check_qa.py [classical/case_01 ...]

A job agrees if every curve passes at 3% for rates above 1e-5 a year. One that does not is computed again with its
sources discretised as the job tells the engine to: if it then agrees, that discretisation is the reason.
"""

from __future__ import annotations

import importlib.util
import re
import shutil
import sys
import tempfile
import time
from collections import Counter
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import pandas as pd

from oqtools.base.errors import InputError
from oqtools.check import UnsupportedError
from oqtools.check.discretised import discretised_ensemble, settings_of
from oqtools.check.ensemble import Ensemble, read_ensemble
from oqtools.check.integral import hazard_curves
from oqtools.check.verdict import judge, match_results
from oqtools.engine.exports.hazard import read_curve_exports
from oqtools.jobs.job import read_job
from oqtools.jobs.sites import read_sites
from oqtools.jobs.trees import read_source_tree
from oqtools.results.curves import HazardCurves

TOLERANCE, LOWEST_RATE = 0.03, 1e-5
_HEADER = re.compile(r"kind='(mean|quantile-[\d.]+|rlz-\d+)'.*imt='([^']+)'")
# Expected files that come from another job of the same folder, or from a run with a setting changed.
OTHER_RUNS = {
    "classical/case_51": "hazard_curve-mean_",
    "classical/case_55": "ampl_curve",
    "logictree/case_05": "-bis",
    "logictree/case_07": "-PGA",
    "logictree/case_68": "hazard_curve-",
}


@dataclass(frozen=True)
class Expected:
    curves: HazardCurves
    realisation: int | None


def qa_folder() -> Path:
    [folder] = importlib.util.find_spec("openquake.qa_tests_data").submodule_search_locations
    return Path(folder)


def job_file(case: Path) -> Path:
    return case / "job.ini" if (case / "job.ini").exists() else min(case.glob("job*.ini"))


def expected_curves(case: Path) -> list[Expected]:
    """The statistics among the expected files, or else up to four single realisations."""
    found = []
    for path in sorted(case.glob("expected/*.csv")):
        first, second = [*path.read_text().splitlines(), "", ""][:2]
        header = _HEADER.search(first)
        if (
            not header
            or "poe-" not in second
            or re.search(OTHER_RUNS.get(f"{case.parent.name}/{case.name}", "^$"), path.name)
        ):
            continue
        kind, _, number = header[1].partition("-")
        with tempfile.TemporaryDirectory() as folder:
            stem = f"quantile_curve-{number}" if kind == "quantile" else "hazard_curve-mean"
            shutil.copy(path, Path(folder) / f"{stem}-{header[2]}.csv")
            found.append(Expected(read_curve_exports(Path(folder)), int(number) if kind == "rlz" else None))
    return [e for e in found if e.realisation is None] or found[:4]


def engine_order(ensemble: Ensemble) -> np.ndarray:
    """The engine numbers its realisations in the order of their branch ids."""
    sets, realisations = read_source_tree(ensemble.job), ensemble.realisations
    names = ["~".join(s.branches[i].id for s, i in zip(sets, row, strict=True) if i >= 0) for row in realisations.paths]
    return np.argsort(np.array(names)[realisations.path], kind="stable")


def verdict(ensemble: Ensemble, expected: list[Expected]) -> pd.DataFrame:
    job, tables, computed = ensemble.job, [], {}
    sites = read_sites(job, expected[0].curves)
    for one in expected:
        match = match_results(one.curves, "expected", job, sites)
        key = (one.realisation, match.sites.tobytes())
        if key not in computed:
            chosen = ensemble
            if one.realisation is not None:
                only = (np.arange(len(ensemble.realisations)) == engine_order(ensemble)[one.realisation]).astype(float)
                chosen = replace(
                    ensemble, realisations=replace(ensemble.realisations, weights=dict.fromkeys(job.levels, only))
                )
            computed[key] = hazard_curves(chosen, sites.take(match.sites))
        tables.append(judge(computed[key], match.curves, job, TOLERANCE, LOWEST_RATE))
    return pd.concat(tables)


def assess(case: Path) -> tuple[str, str]:
    """The outcome, and its figure or reason."""
    try:
        job = read_job(job_file(case))
        expected = expected_curves(case)
        sites = read_sites(job, expected[0].curves if expected else None)
        ensemble = read_ensemble(job)
        if not expected:
            hazard_curves(ensemble, sites.take(range(min(len(sites), 3))))
            return "no expected curves", ""
        table = verdict(ensemble, expected)
    except UnsupportedError as error:
        return "refused", "; ".join(
            dict.fromkeys(p.cause.removeprefix("the check does not support ") for p in error.problems)
        )
    except InputError as error:
        return "error", str(error)
    size = table["curve_error"].abs().max()
    if table["passed"].all():
        return "agrees", f"{size:.1%}"
    sources = ensemble.sources
    settings = {name: km for source in sources for name, km in settings_of(source, job).items()}
    again = verdict(discretised_ensemble(ensemble, set(settings)), expected)
    named = ", ".join(f"{name} = {km:g}" for name, km in settings.items())
    outcome = "differs by discretisation" if again["passed"].all() else "differs"
    return outcome, f"{size:.1%}; {again['curve_error'].abs().max():.1%} with {named}"


def main(names: list[str]) -> None:
    root = qa_folder()
    cases = [root / name for name in names] or sorted([*root.glob("classical/case_*"), *root.glob("logictree/case_*")])
    counts: Counter[str] = Counter()
    for case in cases:
        started = time.process_time()
        outcome, detail = assess(case)
        counts[outcome] += 1
        print(
            f"| {case.relative_to(root)} | {outcome} | {detail} | {time.process_time() - started:.1f} s |", flush=True
        )
    print(dict(counts))


if __name__ == "__main__":
    main(sys.argv[1:])
