"""Sites that have a ground-motion tree of their own (`site_labels`)."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from oqtools.base.errors import InputError, Problem
from oqtools.base.types import Indices
from oqtools.check.ensemble import Ensemble, read_ensemble
from oqtools.jobs.job import DEFAULT_TREE_ID, Job
from oqtools.jobs.sites import Sites
from oqtools.results.curves import HazardCurves


def by_motion_tree(job: Job, sites: Sites) -> Iterator[tuple[Job, Indices]]:
    """For each ground-motion tree, a job that has it alone, and the positions of the sites that take it."""
    if not job.site_labels:
        yield job, np.arange(len(sites))
        return
    tree_ids = {0: DEFAULT_TREE_ID} | {label: name for name, label in job.site_labels.items()}
    if "ilabel" not in sites.terms or not set(sites.terms["ilabel"]) <= set(tree_ids):
        cause = f"the site model needs a column ilabel, whose values are among {', '.join(map(str, tree_ids))}"
        raise InputError(Problem(job.path, "site_labels", cause))
    for label in np.unique(sites.terms["ilabel"]):
        own = replace(job, site_labels={}, motion_tree_id=tree_ids[int(label)])
        yield own, np.flatnonzero(sites.terms["ilabel"] == label)


def labelled_curves(
    ensemble: Ensemble, sites: Sites, compute: Callable[[Ensemble, Sites], HazardCurves]
) -> HazardCurves:
    """`compute` gives the curves of a job that has no labels."""
    job = ensemble.job
    found = {imt: np.empty((len(sites), len(job.statistics), len(levels))) for imt, levels in job.levels.items()}
    for own, chosen in by_motion_tree(job, sites):
        is_read = own.motion_tree_id == DEFAULT_TREE_ID
        curves = compute(replace(ensemble, job=own) if is_read else read_ensemble(own), sites.take(chosen))
        for imt, rates in curves.annual_rates.items():
            found[imt][chosen] = rates
    return HazardCurves(sites.names, sites.terms["lon"], sites.terms["lat"], job.statistics, job.levels, found)
