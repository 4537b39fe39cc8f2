"""Source models and the two logic trees as NRML."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from oqtools.nrml.files import FileSet
from oqtools.nrml.sources import Form, source_elements
from oqtools.nrml.xml import Element, document, element, exact_weights
from oqtools.sources.source import Source
from oqtools.study.ground_motion import Branch
from oqtools.study.model import Job


def tree_settings(job: Job) -> dict[str, Any]:
    """What job.ini needs for the job's logic tree."""
    return {"number_of_logic_tree_samples": 0}


def add_source_tree(job: Job, form: Form, files: FileSet) -> str:
    """Add the source models and their logic tree to `files`, and return the tree's name."""
    model = files.add("source_model.xml", source_model(job.tree.sources, form), job.name)
    tree = element("logicTree", _branch_set("sm", "sourceModel", {model: 1.0}), logicTreeID="sources")
    return files.add("source_tree.xml", document(tree), job.name)


def source_model(sources: Iterable[Source], form: Form) -> bytes:
    groups: dict[str, list[Element]] = {}
    for source in sources:
        groups.setdefault(source.tectonic_region, []).extend(source_elements(source, form))
    content = (element("sourceGroup", *group, name=region, tectonicRegion=region) for region, group in groups.items())
    return document(element("sourceModel", *content, name="sources"))


def ground_motion_tree(regions: Mapping[str, Sequence[Branch]]) -> bytes:
    sets = (
        _branch_set(
            f"gm{number}", "gmpeModel", {b.text(): b.weight for b in branches}, applyToTectonicRegionType=region
        )
        for number, (region, branches) in enumerate(regions.items(), 1)
    )
    return document(element("logicTree", *sets, logicTreeID="ground_motion"))


def _branch_set(set_id: str, kind: str, weights: Mapping[str, float], **filters: str) -> Element:
    branches = (
        element(
            "logicTreeBranch",
            element("uncertaintyModel", model),
            element("uncertaintyWeight", weight),
            branchID=f"{set_id}_{number}",
        )
        for number, (model, weight) in enumerate(zip(weights, exact_weights(weights.values()), strict=True), 1)
    )
    return element("logicTreeBranchSet", *branches, branchSetID=set_id, uncertaintyType=kind, **filters)
