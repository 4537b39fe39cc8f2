"""PEER Set 1, built from tests/check/peer/study.toml, against the results of nshmp-haz and HAZ45.

    OQTOOLS_DATA=... python benchmarks/check_peer.py [--engine] [CASE ...]

The figure is the largest difference from a code, over all sites and all levels whose probability is above 1e-6, for the
code that is nearer. With no scatter, the last step of each curve is left out.
"""

from __future__ import annotations

import os
import sys
import tempfile
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd

from oqtools.base.types import Floats
from oqtools.check import check_job
from oqtools.check.discretised import MESH, discretised_ensemble
from oqtools.check.ensemble import read_ensemble
from oqtools.check.integral import hazard_curves
from oqtools.jobs.job import read_job
from oqtools.jobs.sites import read_sites
from oqtools.results.curves import HazardCurves
from oqtools.results.tables import read_curves
from oqtools.workflow.build import build_study
from oqtools.workflow.run import run_study

STUDY = Path(__file__).parents[1] / "tests" / "check" / "peer"
BARS = dict.fromkeys(["1", "4", "8a", "8b", "8c", "10"], 0.02) | dict.fromkeys(["2", "5", "6", "7", "11"], 0.05)
# The step of nshmp-haz in 4, 8b and 8c. The study stays at 0.1 km, since the engine as it ships would need over 21 GB.
MESHES_KM = dict.fromkeys(["2", "4", "8b", "8c"], 0.05)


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


def stepped_curves(job_ini: Path, mesh_km: float) -> HazardCurves:
    """The check with its ruptures held to a mesh, as the other codes hold theirs."""
    job = replace(read_job(job_ini), mesh_km=mesh_km)
    return hazard_curves(discretised_ensemble(read_ensemble(job), [MESH]), read_sites(job, None))


def engine_curves(case: str, job_ini: Path) -> HazardCurves:
    """The areas go through `oqtools run`, which gives the engine graded cells in place of its own grid."""
    from check_engine import SCRATCH, changed_job, run_on_fine_mesh

    if case not in ("10", "11"):
        changes = {"rupture_mesh_spacing": MESHES_KM[case]} if case in MESHES_KM else {}
        return run_on_fine_mesh(changed_job(job_ini, changes)).curves
    return read_curves(run_study(STUDY, job=case, out=SCRATCH / case, check=False).folder)


def main(arguments: list[str]) -> None:
    data = Path(os.environ["OQTOOLS_DATA"])
    with tempfile.TemporaryDirectory() as folder:
        jobs = build_study(STUDY, out=folder).jobs
        for case in [a for a in arguments if a != "--engine"] or BARS:
            job_ini = jobs["default" if case == "1" else case]
            ours = check_job(job_ini).curves
            cells = [case, f"{BARS[case]:.0%}", nearest(ours.annual_rates["PGA"][:, 0], case, data)]
            if case in MESHES_KM:
                stepped = stepped_curves(job_ini, MESHES_KM[case])
                cells[-1] += f"; in steps {nearest(stepped.annual_rates['PGA'][:, 0], case, data)}"
            if "--engine" in arguments:
                cells.append(nearest(engine_curves(case, job_ini).annual_rates["PGA"][:, 0], case, data))
            print("|", " | ".join(cells), "|", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
