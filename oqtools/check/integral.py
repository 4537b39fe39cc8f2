"""The hazard integral of a whole job: every source, for each GMPE, summed along each path of the trees."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import assert_never

import numpy as np
from scipy import sparse

from oqtools.base.errors import InputError, Problem
from oqtools.base.types import Floats
from oqtools.check.areas import area_hazard
from oqtools.check.ensemble import Ensemble
from oqtools.check.faults.hazard import fault_hazard
from oqtools.check.faults.listed import listed_hazard
from oqtools.check.groups import Joint, dispersed_hazard, group_hazard
from oqtools.check.labels import labelled_curves
from oqtools.check.points import point_hazard
from oqtools.check.setting import Setting
from oqtools.check.statistics import site_statistics
from oqtools.jobs.magnitudes import Distribution
from oqtools.jobs.model import Area, Fault, Geometry, Points, Ruptures, Source
from oqtools.jobs.sites import Sites
from oqtools.results.curves import HazardCurves

_MOST_VALUES = 12_000_000  # in any one working array
_MOST_SITES_AT_ONCE = 10_000


def hazard_curves(ensemble: Ensemble, sites: Sites, progress: Callable[[float], None] | None = None) -> HazardCurves:
    if ensemble.job.site_labels:
        return labelled_curves(ensemble, sites, partial(hazard_curves, progress=progress))
    asked, job = ensemble.job, ensemble.job.on_rock
    ensemble = replace(ensemble, job=job)
    require_site_terms(ensemble, sites)
    matrix, starts = _realisation_matrix(ensemble)
    sources = [source for family in ensemble.families for member in family.members for source in member]
    rows = [
        start + variant * len(ensemble.models[family.region])
        for family, start in zip(ensemble.families, starts, strict=False)
        for member in family.members
        for variant in range(len(member))
    ]
    found = {imt: np.empty((len(sites), len(job.statistics), len(levels))) for imt, levels in asked.levels.items()}
    size = int(np.clip(_MOST_VALUES // (starts[-1] * job.level_count), 1, _MOST_SITES_AT_ONCE))
    for first in range(0, len(sites), size):
        block = sites.take(range(first, min(first + size, len(sites))))
        parts = np.zeros((starts[-1], len(block), job.level_count))
        for done, (index, rates) in enumerate(source_hazard(ensemble, sources, block), 1):
            parts[rows[index] : rows[index] + len(rates)] += rates
            if progress:
                progress((first + len(block) * done / len(sources)) / len(sites))
        for imt, columns in job.columns.items():
            weights = ensemble.realisations.weights[imt]
            found[imt][first : first + size] = site_statistics(matrix, parts[:, :, columns], weights, imt, block, asked)
    return HazardCurves(sites.names, sites.terms["lon"], sites.terms["lat"], job.statistics, asked.levels, found)


def source_hazard(ensemble: Ensemble, sources: Sequence[Source], sites: Sites) -> Iterator[tuple[int, Floats]]:
    """Each source's index and its rates of exceedance (GMPE, site, level). Equal geometry is integrated once."""
    settings = {region: Setting(ensemble.job, region, models, sites) for region, models in ensemble.models.items()}
    groups: dict[tuple[str, Geometry], dict[tuple[Distribution, ...], list[int]]] = defaultdict(dict)
    for index, source in enumerate(sources):
        if isinstance(source, Joint) or source.dispersion:
            yield index, _own_hazard(source, settings[source.region])
        else:
            groups[source.region, source.geometry].setdefault(source.distributions, []).append(index)
    setting = None
    for (region, geometry), variants in sorted(groups.items(), key=lambda item: _kinship(*item[0])):
        if setting is None or setting.region != region:
            setting = replace(settings[region])  # the last region's tables go with its setting
        keys = list(variants)
        size = max(_MOST_VALUES // (len(setting.models) * len(sites) * ensemble.job.level_count), 1)
        for start in range(0, len(keys), size):
            part = keys[start : start + size]
            for key, rates in zip(part, _geometry_hazard(geometry, part, setting), strict=True):
                for index in variants[key]:
                    yield index, rates


def _kinship(region: str, geometry: Geometry) -> tuple[str, list[float]]:
    """An order in which sources with the same ruptures follow each other, while their tables are still held."""
    if not isinstance(geometry, Area | Points):
        return region, []
    layer = geometry.layer
    shape = [layer.upper_km, layer.lower_km, layer.aspect_ratio, layer.planes[0].dip_deg, layer.planes[0].rake_deg]
    return region, shape + sorted(depth.depth_km for depth in layer.depths)


def _own_hazard(source: Source, setting: Setting) -> Floats:
    time_yr, hazard = setting.job.investigation_time_yr, partial(_own_hazard, setting=setting)
    if isinstance(source, Joint) and source.group:
        return group_hazard(source.group, source.parts, time_yr, hazard)
    if source.dispersion and isinstance(source.geometry, Points):
        return dispersed_hazard(source, source.geometry, time_yr, hazard)
    [rates] = _geometry_hazard(source.geometry, [source.distributions], setting)
    return np.asarray(rates)


def _geometry_hazard(geometry: Geometry, variants: list[tuple[Distribution, ...]], setting: Setting) -> Floats:
    if isinstance(geometry, Ruptures):  # they have their own probabilities, which no branch changes
        return np.repeat(listed_hazard(geometry, setting)[None], len(variants), axis=0)
    listed = [law.listed() for variant in variants for law in variant]
    magnitudes, column = np.unique(np.concatenate([law.magnitudes for law in listed]), return_inverse=True)
    row = np.repeat(np.arange(len(listed)), [len(law.magnitudes) for law in listed])
    rates = np.zeros((len(listed), len(magnitudes)))
    np.add.at(rates, (row, column), np.concatenate([law.annual_rates for law in listed]))
    counts = rates.any(axis=0) & np.array([setting.reach_km(magnitude) > 0 for magnitude in magnitudes])
    if not counts.any():
        return setting.zeros(len(variants), len(setting.sites))
    magnitudes, rates = magnitudes[counts], rates[:, counts]
    if isinstance(geometry, Points):
        return point_hazard(geometry, magnitudes, rates.reshape(len(variants), -1, len(magnitudes)), setting)
    if isinstance(geometry, Area):
        return area_hazard(geometry, magnitudes, rates, setting)
    if isinstance(geometry, Fault):
        return fault_hazard(geometry, magnitudes, rates, setting)
    assert_never(geometry)


def _realisation_matrix(ensemble: Ensemble) -> tuple[sparse.csr_array, list[int]]:
    """Which parts (family, variant, GMPE) each realisation adds up, and where each family's parts start."""
    realisations, starts, rows, columns = ensemble.realisations, [0], [], []
    for family in ensemble.families:
        count = len(ensemble.models[family.region])
        variant = family.variant[realisations.path]
        rows.append(np.flatnonzero(variant >= 0))
        columns.append((starts[-1] + variant * count + realisations.motion[family.region])[rows[-1]])
        starts.append(starts[-1] + len(family.members[0]) * count)
    at = (np.concatenate(rows), np.concatenate(columns))
    return sparse.csr_array((np.ones(len(at[0])), at), shape=(len(realisations), starts[-1])), starts


def require_site_terms(ensemble: Ensemble, sites: Sites) -> None:
    remedy = "Give it in the site model, or as a reference value in the job"
    problems = [
        Problem(ensemble.job.path, "", f"{model.name} needs the site parameter {name}", remedy)
        for models in ensemble.models.values()
        for model in models
        for name in sorted(model.site_terms - set(sites.terms))
    ]
    if problems:
        raise InputError(*dict.fromkeys(problems))
