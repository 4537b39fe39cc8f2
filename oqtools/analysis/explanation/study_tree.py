"""The choices of a study under their own names. Its NRML multiplies them out, samples them or keeps only their mean."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from oqtools.analysis.explanation.job_tree import distinct
from oqtools.analysis.explanation.tree import Choice, Term, Tree
from oqtools.base.output import write_folder
from oqtools.check.ensemble import Ensemble, read_files
from oqtools.check.groups import joined, parts_of, units
from oqtools.jobs import model
from oqtools.jobs.job import read_job
from oqtools.jobs.trees import read_source_tree
from oqtools.nrml.job import job_files
from oqtools.sources.source import Source
from oqtools.sources.tree.model import SourceTree
from oqtools.sources.tree.variants import BranchSet, SourceFile, SourceLayer, Variants, all_choices
from oqtools.study.model import Job, Study

MODELS = "models"
_LONGEST_MEANING = 40  # letters


def study_tree(study: Study, job: Job, ensemble: Ensemble, scratch: Path) -> Tree:
    """`ensemble` is the job as it is written. Variants that it lacks are written into `scratch`, and read back."""
    tree = job.tree.whole or job.tree
    is_mean = tree is not job.tree
    names = distinct([*(s.name for s in tree.sets), *([MODELS] if tree.models else [])])
    choices = [_choice(name, s, s.is_collapsed or is_mean) for name, s in zip(names, tree.sets, strict=False)]
    if tree.models:
        models = tuple(tree.models)
        choices.insert(0, Choice(names[-1], models, tuple(tree.models.values()), models, is_mean))
    if not (is_mean or tree.samples or any(s.is_collapsed for s in tree.sets)):
        sets, files = tree.sets, tree.layout.files
        read = [member[0] for family in ensemble.families for member in family.members]
    else:
        sets = tuple(replace(s, is_collapsed=False) for s in tree.sets)
        files = _every_variant(tree, sets)
        read = _written_and_read(study, job, [one for sources in files.values() for one in sources], scratch)
    positions = {branch_set: number for number, branch_set in enumerate(sets, bool(tree.models))}
    when: dict[str, dict[int, tuple[int, ...]]] = {}
    for file, sources in files.items():
        taken = {positions[branch_set]: branches for branch_set, branches in file.taken}
        if tree.models and file.layer.models:
            taken[0] = tuple(number for number, name in enumerate(tree.models) if name in file.layer.models)
        when |= {identifier: taken for source in sources for identifier in source.written_ids()}
    return Tree(tuple(choices), tuple(Term(source, when[parts_of(source)[0].id]) for source in read))


def _choice(name: str, branch_set: BranchSet, is_collapsed: bool) -> Choice:
    texts = [branch_set.describe(branch) for branch in range(len(branch_set.weights))]
    meanings = [text if 0 < len(text) <= _LONGEST_MEANING else f"branch {n}" for n, text in enumerate(texts, 1)]
    branches = tuple(str(number) for number in range(1, len(meanings) + 1))
    return Choice(name, branches, branch_set.weights, tuple(meanings), is_collapsed)


def _every_variant(tree: SourceTree, sets: Sequence[BranchSet]) -> Mapping[SourceFile, list[Source]]:
    variants = Variants(tree.layers or (SourceLayer("sources", tree.sources),), sets)
    for source in tree.sources:
        for choices in all_choices(variants.open_sets(source)):
            variants.files_of([source], choices)
    return {file: [one for made in held.values() for one in made] for file, held in variants.files.items()}


def _written_and_read(study: Study, job: Job, sources: Iterable[Source], scratch: Path) -> list[model.Source]:
    flat = replace(job, tree=SourceTree(tuple(sources)))
    written = read_job(write_folder(scratch, job_files(study, [flat])) / job.file_name)
    files = read_files(written, read_source_tree(written))
    return [joined(unit) for own in files.values() for unit in units(own)]
