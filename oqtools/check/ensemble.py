"""A job's sources in every variant that its logic tree gives them, with its GMPEs and realisations."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from oqtools.base.errors import InputError, Problem
from oqtools.base.types import Indices
from oqtools.check.faults.notes import source_notes, source_warnings
from oqtools.check.groups import joined, parts_of, units
from oqtools.check.local.equivalent import as_point_ruptures
from oqtools.check.motion.load import load_models
from oqtools.check.motion.model import GroundMotion
from oqtools.jobs.job import Job
from oqtools.jobs.magnitudes import GutenbergRichter
from oqtools.jobs.model import Layer, Points, Ruptures, Source
from oqtools.jobs.motion_tree import read_motion_tree
from oqtools.jobs.read_sources import read_sources
from oqtools.jobs.realisations import Realisations, list_realisations
from oqtools.jobs.refusal import Refusals
from oqtools.jobs.trees import BranchSet, read_source_tree

# More point sources than this in a file are summed in batches, and no longer named one by one.
_MOST_SINGLE_POINTS = 50


@dataclass(frozen=True, eq=False)
class Family:
    """Sources of one region that the tree varies in step, so that their hazard can be added up at once.

    `members[source][variant]` is a source as one variant has it, and `variant[path]` is -1 where they are absent.
    """

    region: str
    variant: Indices
    members: list[tuple[Source, ...]]


@dataclass(frozen=True, eq=False)
class Ensemble:
    job: Job
    families: tuple[Family, ...]
    models: Mapping[str, tuple[GroundMotion, ...]]
    realisations: Realisations
    has_ignored_sets: bool = False

    @property
    def sources(self) -> list[Source]:
        """Every variant of every source, with those of a group one by one."""
        variants = (source for family in self.families for member in family.members for source in member)
        return [part for source in variants for part in parts_of(source)]

    def warnings(self) -> list[str]:
        return source_warnings(self.sources, self.job, self.models)

    def notes(self) -> list[str]:
        """Where the format makes of an input something other than it seems to say."""
        sources = self.sources
        moved = {
            source.id: law
            for source in sources
            for law in source.distributions[:100]
            if isinstance(law, GutenbergRichter) and law.has_rounded_limits
        }
        notes = source_notes(sources, self.job)
        if moved:
            identifier, law = next(iter(moved.items()))
            notes.append(
                f"width_of_mfd_bin moves the magnitude limits of {len(moved)} source(s), here as in the engine: in "
                f"{identifier}, {law.low:g} to {law.high:g} becomes {law.edges[0]:g} to {law.edges[-1]:g}."
            )
        if any(model.name == "AvgGMPE" for models in self.models.values() for model in models):
            notes.append("For AvgGMPE, a classical job averages the members' probabilities, not their medians.")
        if np.isfinite(self.job.simulated_yr):
            notes.append(
                f"The job is event-based, and the check is classical. Only differences beyond the sampling error of "
                f"{self.job.simulated_yr:,.0f} years (four standard deviations) are counted."
            )
        if self.has_ignored_sets:
            notes.append(
                "A branch set with no applyToBranches follows one that some paths skip. The engine ignores it on those "
                "paths; the check applies it wherever the sources allow."
            )
        return notes


def read_ensemble(job: Job) -> Ensemble:
    sets = read_source_tree(job)
    named = {identifier for branch_set in sets for identifier in branch_set.sources}
    files = {path: with_points_batched(sources, named) for path, sources in read_files(job, sets).items()}
    sources = [source for group in files.values() for source in group]
    if not sources:
        raise InputError(Problem(job.path, "", "the source model has no sources"))
    unknown = ", ".join(sorted(named - {source.id for source in sources}))
    if unknown and not job.discarded_regions:
        raise InputError(Problem(job.path, "source_model_logic_tree_file", f"no source has the id {unknown}"))
    motion = read_motion_tree(job, dict.fromkeys(source.region for source in sources))
    models = load_models(job, motion)
    realisations = list_realisations(job, sets, motion)
    heeded = _heeded_by_engine(realisations.paths, sets)
    families = []
    for path, group in files.items():
        try:
            families += _families(path, group, sets, realisations.paths)
        except InputError:
            families += _families(path, group, sets, heeded)
    return Ensemble(job, tuple(families), models, realisations, bool((heeded != realisations.paths).any()))


def read_files(job: Job, sets: Sequence[BranchSet]) -> dict[Path, list[Source]]:
    """The sources in every file of the tree, whether or not the job's sample takes it."""
    files, refusals = {}, Refusals()
    for path in dict.fromkeys(file for s in sets for branch in s.branches for file in branch.files):
        with refusals.collecting():
            files[path] = [as_point_ruptures(source, job) for source in read_sources(path, job)]
    refusals.raise_any()
    return files


def _heeded_by_engine(paths: NDArray[np.int32], sets: Sequence[BranchSet]) -> NDArray[np.int32]:
    """Once a path has skipped a set, the engine goes on only through a set that names one of the path's branches."""
    is_ignored = np.zeros(paths.shape, dtype=bool)
    for index in range(1, len(sets)):
        is_ignored[:, index] = is_ignored[:, index - 1] | ((paths[:, index - 1] < 0) & (not sets[index].after))
    return np.where(is_ignored, -1, paths)


def with_points_batched(sources: list[Source], named: set[str]) -> list[Source]:
    batches: dict[tuple[str, Layer], list[Source]] = defaultdict(list)
    others = []
    for source in sources:
        is_plain = source.id not in named and source.group is None and not source.dispersion
        if isinstance(source.geometry, Points) and len(source.distributions) == 1 and is_plain:
            batches[source.region, source.geometry.layer].append(source)
        else:
            others.append(source)
    if len(sources) - len(others) <= _MOST_SINGLE_POINTS:
        return sources
    for (region, layer), batch in batches.items():
        epicentres = tuple(s.geometry.epicentres[0] for s in batch if isinstance(s.geometry, Points))
        name = f"and {len(batch) - 1} like points" if len(batch) > 1 else batch[0].name
        laws = tuple(source.distributions[0] for source in batch)
        others.append(Source(batch[0].id, name, region, Points(epicentres, layer), laws))
    return others


def _families(file: Path, sources: list[Source], sets: Sequence[BranchSet], paths: NDArray[np.int32]) -> list[Family]:
    is_present = np.zeros(len(paths), dtype=bool)
    for taken, branch_set in zip(paths.T, sets, strict=True):
        is_present |= np.array([*(file in branch.files for branch in branch_set.branches), False])[taken]
    groups: dict[tuple[str, tuple[int, ...]], list[list[Source]]] = defaultdict(list)
    for unit in units(sources if is_present.any() else []):
        groups[unit[0].region, tuple(i for i, s in enumerate(sets) if any(map(s.changes, unit)))].append(unit)
    families = []
    for (region, columns), group in groups.items():
        variant = np.where(is_present, 0, -1)
        choices = np.zeros((1, 0), dtype=int)
        if columns:
            choices, variant[is_present] = np.unique(paths[is_present][:, columns], axis=0, return_inverse=True)
        own = [sets[column] for column in columns]
        members = [tuple(joined([_changed(file, s, own, row) for s in unit]) for row in choices) for unit in group]
        families.append(Family(region, variant, members))
    return families


def _changed(file: Path, source: Source, sets: list[BranchSet], taken: Indices) -> Source:
    for branch_set, index in zip(sets, taken, strict=True):
        if index >= 0 and branch_set.changes(source) and (change := branch_set.branches[index].change):
            if isinstance(source.geometry, Ruptures):
                cause = f"branch {branch_set.branches[index].id} would change it, but it lists its own ruptures"
                raise InputError(Problem(file, f"source {source.id}", cause, "Leave it out with applyToSources"))
            source = change(source)
    return source
