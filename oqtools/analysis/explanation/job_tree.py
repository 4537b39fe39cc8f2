"""The choices of any job's NRML logic tree of sources."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from oqtools.analysis.explanation.tree import Choice, Term, Tree
from oqtools.base.errors import InputError
from oqtools.check.ensemble import Ensemble, read_files, with_points_batched
from oqtools.check.groups import joined, units
from oqtools.jobs.model import Source
from oqtools.jobs.refusal import unsupported
from oqtools.jobs.trees import BranchSet, read_source_tree

_MOST_COMBINATIONS = 100_000


def distinct(names: Sequence[str]) -> tuple[str, ...]:
    """
    >>> distinct(["a", "b", "a"])
    ('a (1)', 'b', 'a (2)')
    """
    return tuple(n if names.count(n) == 1 else f"{n} ({names[: i + 1].count(n)})" for i, n in enumerate(names))


def job_tree(ensemble: Ensemble) -> Tree:
    sets = read_source_tree(ensemble.job)
    names = distinct([branch_set.id or branch_set.kind for branch_set in sets])
    choices = tuple(
        Choice(
            name,
            distinct([branch.id for branch in branch_set.branches]),
            tuple(branch.weight for branch in branch_set.branches),
            tuple(branch.files[0].stem if len(branch.files) == 1 else branch.id for branch in branch_set.branches),
        )
        for name, branch_set in zip(names, sets, strict=True)
    )
    named, parents = {identifier for s in sets for identifier in s.sources}, _parents(sets)
    terms = (
        term
        for file, sources in read_files(ensemble.job, sets).items()
        for unit in units(with_points_batched(sources, named))
        for term in _terms(file, unit, sets, parents, ensemble)
    )
    return Tree(choices, tuple(terms))


def _parents(sets: Sequence[BranchSet]) -> list[list[int]]:
    """For each set, the earlier ones that decide whether a path reaches it. None for a set on every path."""
    found: list[list[int]] = []
    for index, branch_set in enumerate(sets):
        taken = [[branch.id in branch_set.after for branch in earlier.branches] for earlier in sets[:index]]
        is_certain = any(all(own) and not above for own, above in zip(taken, found, strict=True))
        found.append([] if is_certain else [earlier for earlier, own in enumerate(taken) if any(own)])
    return found


def _terms(
    file: Path, unit: list[Source], sets: Sequence[BranchSet], parents: list[list[int]], ensemble: Ensemble
) -> Iterator[Term]:
    own = {i for i, s in enumerate(sets) if any(map(s.changes, unit)) or any(file in b.files for b in s.branches)}
    for index in reversed(range(len(sets))):
        own.update(parents[index] if index in own else ())
    order = sorted(own)
    if math.prod(len(sets[index].branches) for index in order) > _MOST_COMBINATIONS:
        feature = f"more than {_MOST_COMBINATIONS:,} combinations of the branches that bear on one source"
        raise unsupported(file, f"source {unit[0].id}", feature)
    for row in itertools.product(*(range(len(sets[index].branches)) for index in order)):
        reached: dict[int, int] = {}
        for index, branch in zip(order, row, strict=True):
            earlier = (sets[above].branches[reached[above]].id for above in parents[index] if above in reached)
            if not parents[index] or not sets[index].after.isdisjoint(earlier):
                reached[index] = branch
        if any(file in sets[index].branches[branch].files for index, branch in reached.items()):
            changed = joined([_changed(source, sets, reached, ensemble) for source in unit])
            yield Term(changed, {index: (branch,) for index, branch in zip(order, row, strict=True)})


def _changed(source: Source, sets: Sequence[BranchSet], reached: Mapping[int, int], ensemble: Ensemble) -> Source:
    for index, branch in reached.items():
        if sets[index].changes(source) and (change := sets[index].branches[branch].change):
            try:
                source = change(source)
            except InputError:
                if not ensemble.has_ignored_sets:  # else the engine never brings this set to this source
                    raise
    return source
