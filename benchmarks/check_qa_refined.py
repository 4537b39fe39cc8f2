"""Show why a QA job differs from the check, by running the engine on finer and finer meshes.

    python benchmarks/check_qa_refined.py [--seconds 60] [--start 1] [--set KEY=VALUE] classical/case_03 ...

Each step halves the engine's spacings, with `pointsource_distance` and `ps_grid_spacing` off. The steps end when the
engine agrees with the check, as in check_qa.py, or when a run would take more than those CPU seconds. A job that has
no expected curves is first run as it is. --start gives the number of halvings of the first step. --set changes a
setting for the engine and the check alike, to try a cause that no mesh removes.
"""

from __future__ import annotations

import argparse
import contextlib
import re
import sys
from collections.abc import Iterator, Mapping
from pathlib import Path

from check_engine import changed_job, run_on_fine_mesh
from check_qa import Expected, expected_curves, job_file, qa_folder, verdict

from oqtools.check.discretised import POINT_DISTANCE, settings_of
from oqtools.check.ensemble import read_ensemble
from oqtools.jobs.job import read_job

_CURVES_ONLY = {
    "calculation_mode": "classical",
    "mean": "true",
    "mean_hazard_curves": None,
    "disagg_by_src": None,
    "postproc_func": None,
}
_EXACT = {POINT_DISTANCE: 1000, "ps_grid_spacing": None, "collapse_level": None}
_COST_OF_HALVING = 4
_MOST_HALVINGS = 6


def copied_job(job_ini: Path, changes: Mapping[str, object]) -> Path:
    copy = changed_job(job_ini, changes)
    for other in job_ini.parent.parent.glob("case_*"):  # a job may use the files of another
        (copy.parent.parent / other.name).symlink_to(other)
    return copy


def refined_job(job_ini: Path, spacings_km: Mapping[str, float]) -> Path:
    copy = copied_job(job_ini, {**_CURVES_ONLY, **_EXACT, **spacings_km})
    for path in copy.parent.rglob("*.xml"):  # an area's own spacing would override the job's
        path.write_bytes(re.sub(rb'\sdiscretization="[^"]*"', b"", path.read_bytes()))
    return copy


def steps(case: Path, most_seconds: float, start: int | None, changes: Mapping[str, str | None]) -> Iterator[str]:
    job_ini = copied_job(job_file(case), changes)
    ensemble = read_ensemble(read_job(job_ini))
    spacings_km = {name: km for source in ensemble.sources for name, km in settings_of(source, ensemble.job).items()}
    spacings_km.pop(POINT_DISTANCE, None)
    yield ", ".join(f"{name} = {km:g}" for name, km in spacings_km.items())
    if start is None:
        start = 1 if expected_curves(case) and not changes else 0
    for halvings in range(start, (_MOST_HALVINGS if spacings_km else 1) + 1):
        finer_km = {name: km / 2**halvings for name, km in spacings_km.items()}
        with contextlib.redirect_stdout(sys.stderr):  # the engine talks
            engine = run_on_fine_mesh(refined_job(job_ini, finer_km) if halvings else copied_job(job_ini, _CURVES_ONLY))
        table = verdict(ensemble, [Expected(engine.curves, None)])
        agrees = table["passed"].all()
        figure = f"{table['curve_error'].abs().max():.1%}, {table['passed'].sum()} of {len(table)}"
        yield f"1/{2**halvings}: {figure} ({engine.cpu_seconds:.0f} s){' agrees' if agrees else ''}"
        if agrees or engine.cpu_seconds * _COST_OF_HALVING > most_seconds:
            return


def main() -> None:
    parser = argparse.ArgumentParser()
    parser.add_argument("cases", nargs="+")
    parser.add_argument("--seconds", type=float, default=60)
    parser.add_argument("--start", type=int)
    parser.add_argument("--set", action="append", default=[], metavar="KEY=VALUE", help="no VALUE removes the key")
    arguments = parser.parse_args()
    changes = {key: value or None for key, _, value in (text.partition("=") for text in arguments.set)}
    for name in arguments.cases:
        print(f"| {name} |", end="", flush=True)
        try:
            for step in steps(qa_folder() / name, arguments.seconds, arguments.start, changes):
                print(f" {step} |", end="", flush=True)
        except Exception as error:  # the engine may raise anything, and the other cases should still run
            print(f" failed: {type(error).__name__}: {error} |", end="")
        print()


if __name__ == "__main__":
    main()
