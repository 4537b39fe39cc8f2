"""Set the check beside the engine's demos, with the engine's discretisation refined.

    python benchmarks/check_demos.py [DEMO[,KEY=KM ...] ...]

A demo with a grid keeps 25 of its sites, spread evenly from the lowest hazard to the highest. The figure is the largest
difference in any annual rate above 1e-5, over all sites, measures and statistics. The engine cannot reach a converged
mesh on the complex fault, and its error there goes with the mesh, so two meshes are also extrapolated to none, and
the check is also held to the engine's mesh.
"""

from __future__ import annotations

import sys
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd
from check_engine import DEMOS, EngineResult, changed_job, run_on_fine_mesh
from check_qa import Expected, verdict

from oqtools.check import check_job
from oqtools.check.discretised import discretised_ensemble
from oqtools.check.ensemble import read_ensemble
from oqtools.jobs.job import read_job

SITES = 25
_ALWAYS = {"pointsource_distance": 1000, "ps_grid_spacing": None, "max_sites_disagg": 1, "disagg_by_src": None}
REFINED = {
    "AreaSource": {"area_source_discretization": 1},
    "PointSource": {},
    "MultiPoint": {},
    "SimpleFaultSource": {"rupture_mesh_spacing": 0.25},
    "ComplexFaultSource": {"rupture_mesh_spacing": 1, "complex_fault_mesh_spacing": 1},
    "CharacteristicFaultSourceCase1": {},
    "CharacteristicFaultSourceCase2": {"rupture_mesh_spacing": 0.1},
    "CharacteristicFaultSourceCase3": {"rupture_mesh_spacing": 0.2, "complex_fault_mesh_spacing": 0.2},
    "LogicTreeCase1": {"area_source_discretization": 1, "rupture_mesh_spacing": 1},
    "LogicTreeCase2": {"area_source_discretization": 2, "rupture_mesh_spacing": 1},
    "LogicTreeCase3": {"area_source_discretization": 2, "rupture_mesh_spacing": 1},
}


def compare(name: str, refined: dict[str, float]) -> None:
    job_ini = DEMOS / f"{name}ClassicalPSHA" / "job.ini"
    whole = check_job(job_ini)
    hazard = whole.curves.values_at(next(iter(whole.curves.levels)), [whole.return_periods_yr[0]])[:, 0, 0]
    ranked = np.argsort(hazard, kind="stable")
    kept = np.unique(ranked[np.linspace(0, len(ranked) - 1, SITES).round().astype(int)])
    sites = ", ".join(f"{whole.curves.lons_deg[i]:.5f} {whole.curves.lats_deg[i]:.5f}" for i in kept)
    job_ini = changed_job(
        job_ini, _ALWAYS | refined | {"sites": sites, "region": None, "region_grid_spacing": None, "mean": "true"}
    )
    engine = run_on_fine_mesh(job_ini)
    _print_row(name, ", ".join(f"{key} = {value}" for key, value in refined.items()), job_ini, engine)
    if name == "ComplexFaultSource":
        key = "complex_fault_mesh_spacing"
        alike = discretised_ensemble(read_ensemble(read_job(job_ini)), {key})
        _print_errors(name, "the check on that mesh too", verdict(alike, [Expected(engine.curves, None)]), engine)
        coarse_ini = changed_job(job_ini, {key: 2 * refined[key]})
        coarse = run_on_fine_mesh(coarse_ini)
        _print_row(name, f"{key} = {2 * refined[key]}", coarse_ini, coarse)
        limit = {imt: 2 * fine - coarse.curves.annual_rates[imt] for imt, fine in engine.curves.annual_rates.items()}
        curves = replace(engine.curves, annual_rates={imt: rates.clip(0) for imt, rates in limit.items()})
        _print_row(name, "both, extrapolated", job_ini, EngineResult(curves, engine.cpu_seconds + coarse.cpu_seconds))


def _print_row(name: str, settings: str, job_ini: Path, engine: EngineResult) -> None:
    result = check_job(job_ini, against=engine.curves, tolerance=0.03, lowest_rate=1e-5)
    _print_errors(name, settings, result.verdict, engine)


def _print_errors(name: str, settings: str, table: pd.DataFrame, engine: EngineResult) -> None:
    errors = table["rate_error"].abs()
    print(
        f"| {name} | {settings} | {errors.median():.2%} | {errors.max():.2%} "
        f"| {(errors <= 0.03).sum()} of {len(errors)} | {table['value_error'].abs().max():.2%} "
        f"| {engine.cpu_seconds:.0f} s |",
        flush=True,
    )


if __name__ == "__main__":
    print("| Demo | Refined to | Rates: median curve | Rates: largest | Curves within 3% | Values: largest | Engine |")
    for argument in sys.argv[1:] or REFINED:
        demo, *pairs = argument.split(",")
        compare(demo, REFINED[demo] | {key: float(km) for key, km in (pair.split("=") for pair in pairs)})
