"""The exact hazard of a job that has one source model, kept source by source."""

from __future__ import annotations

from contextlib import ExitStack
from pathlib import Path

import numpy as np

from oqtools.base.errors import InputError, Problem
from oqtools.base.types import Floats
from oqtools.check.statistics import summarise
from oqtools.grading.sharing import Batches, Workers
from oqtools.results.curves import HazardCurves
from oqtools.sources.source import Source
from oqtools.sources.zones import Zone


class ExactBySource:
    """`curves` are those that the check gives for the whole job. Raises InputError for a job that it cannot split."""

    def __init__(self, job_ini: Path, workers: int = 0) -> None:
        with ExitStack() as stack:
            started = Workers(job_ini, workers, stack)  # first, so that they load their code while we load ours
            self._add_up(Batches(job_ini), started)

    def _add_up(self, batches: Batches, workers: Workers) -> None:
        ensemble, sites, job = batches.ensemble, batches.sites, batches.ensemble.job
        paths, models = ensemble.realisations, ensemble.models
        needed = {term for region in models.values() for model in region for term in model.site_terms}
        if job.rock_levels or job.site_labels or len(paths.paths) > 1 or needed - set(sites.terms):
            raise InputError(Problem(job.path, "", "its hazard is not a plain sum over its sources"))
        self._weights = {
            (region, imt): np.bincount(paths.motion[region], paths.weights[imt], len(models[region]))
            for region in models
            for imt in job.levels
        }
        by_region = {region: np.zeros((len(models[region]), len(sites), job.level_count)) for region in models}
        self._means: dict[str, dict[str, Floats]] = {}
        for index, rates in sorted(workers.rates(batches), key=lambda pair: pair[0]):  # so that sums round alike
            source = batches.sources[index]
            by_region[source.region] += rates
            self._means[source.id] = {i: self.mean(source.region, i, rates[..., at]) for i, at in job.columns.items()}
        found = {}
        for imt, columns in job.columns.items():
            by_path = sum(rates[..., columns][paths.motion[region]] for region, rates in by_region.items())
            summary = summarise(np.reshape(by_path, (len(paths), -1)), paths.weights[imt], job)
            found[imt] = summary.reshape(len(job.statistics), len(sites), -1).swapaxes(0, 1)
        self.curves = HazardCurves(
            sites.names, sites.terms["lon"], sites.terms["lat"], job.statistics, job.levels, found
        )

    def mean(self, region: str, imt: str, rates: Floats) -> Floats:
        """Over the first axis, which holds the region's ground-motion models."""
        return np.tensordot(self._weights[region, imt], rates, 1)

    def rates_of(self, source: Source) -> dict[str, Floats]:
        """By measure, the mean rates (site, level) of this source alone."""
        means = [self._means[part.id] for part in (source.simple_parts() if isinstance(source, Zone) else [source])]
        return {imt: np.sum([mean[imt] for mean in means], axis=0) for imt in self.curves.levels}
