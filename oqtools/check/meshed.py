"""A job's hazard with its faults held to the nodes of the engine's mesh, to measure the error of that mesh."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from oqtools.check.discretised import COMPLEX_MESH, MESH, discretised_ensemble
from oqtools.check.ensemble import read_ensemble
from oqtools.check.integral import hazard_curves
from oqtools.jobs.job import read_job
from oqtools.jobs.sites import read_sites
from oqtools.results.curves import HazardCurves


def curves_on_mesh(job_ini: Path, sites: Sequence[int]) -> HazardCurves:
    job = read_job(job_ini)
    ensemble = discretised_ensemble(read_ensemble(job), (MESH, COMPLEX_MESH))
    return hazard_curves(ensemble, read_sites(job, None).take(sites))
