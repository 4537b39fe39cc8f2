"""PEER Set 1, built from tests/check/peer/study.toml, against the results of nshmp-haz and HAZ45.

    OQTOOLS_DATA=... python benchmarks/check_peer.py [--engine] [CASE ...]

The figure is the largest difference from a code, over all sites and all levels whose probability is above 1e-6, for the
code that is nearer. With no scatter, the last step of each curve is left out.
"""

from __future__ import annotations

import os
import sys
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd

from oqtools.check import check_job
from oqtools.results import Floats, HazardCurves, read_curves
from oqtools.workflow.build import build_study
from oqtools.workflow.run import run_study

STUDY = Path(__file__).parents[1] / "tests" / "check" / "peer"
BARS = dict.fromkeys(["1", "4", "8a", "8b", "8c", "10"], 0.02) | dict.fromkeys(["2", "5", "6", "7", "11"], 0.05)


def differences(annual_rates: Floats, case: str, data: Path) -> dict[str, Floats]:
    """By code, the relative differences (site, level); NaN where a level is left out."""
    files = {"HAZ45": next((data / "peer" / "haz45").glob(f"Set1-Case{case}[.-]*"))}
    if case not in ("8b", "8c"):  # nshmp-haz cuts only the upper tail
        files["nshmp-haz"] = data / "peer" / "nshmp-haz" / "results" / f"Set1-Case{case}.csv"
    found = {}
    for code, path in files.items():
        expected = pd.read_csv(path).iloc[:, 3:].to_numpy(float)
        counts = expected > 1e-6
        if case in ("2", "4", "5", "6", "7"):
            counts[:, :-1] &= expected[:, 1:] > 0
        found[code] = -np.expm1(-annual_rates) / np.where(counts, expected, np.nan) - 1
    return found


def nearest(annual_rates: Floats, case: str, data: Path) -> str:
    code, errors = min(differences(annual_rates, case, data).items(), key=lambda item: np.nanmax(np.abs(item[1])))
    errors = np.abs(errors[~np.isnan(errors)])
    return f"{errors.max():.2%} ({code}), {(errors <= BARS[case]).sum()} of {len(errors)} within"


def engine_curves(case: str, job_ini: Path) -> HazardCurves:
    """The areas go through `oqtools run`, which gives the engine graded cells in place of its own grid."""
    from check_engine import SCRATCH, run_in_process

    if case not in ("10", "11"):
        return run_in_process(job_ini).curves
    return read_curves(run_study(STUDY, job=case, out=SCRATCH / case, check=False).folder)


def main(arguments: list[str]) -> None:
    data = Path(os.environ["OQTOOLS_DATA"])
    with tempfile.TemporaryDirectory() as folder:
        jobs = build_study(STUDY, out=folder).jobs
        for case in [a for a in arguments if a != "--engine"] or BARS:
            job_ini = jobs["default" if case == "1" else case]
            ours = check_job(job_ini).curves
            cells = [case, f"{BARS[case]:.0%}", nearest(ours.annual_rates["PGA"][:, 0], case, data)]
            if "--engine" in arguments:
                cells.append(nearest(engine_curves(case, job_ini).annual_rates["PGA"][:, 0], case, data))
            print("|", " | ".join(cells), "|", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
