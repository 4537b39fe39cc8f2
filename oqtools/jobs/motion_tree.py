"""Read a job's logic tree of ground motion. The models are named here, and loaded by whoever needs them."""

from __future__ import annotations

import ast
import re
import tomllib
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from oqtools.base.errors import InputError, Problem
from oqtools.jobs.document import Element, read_document, require_unit_sum
from oqtools.jobs.job import DEFAULT_TREE_ID, Job, imt_name
from oqtools.jobs.refusal import Refusals
from oqtools.jobs.settings import JobSettings


@dataclass(frozen=True, eq=False)
class MotionBranch:
    """`text` is a model's name, or a TOML table with its parameters. `file` and `place` tell where it stands."""

    text: str
    file: Path
    place: str
    weight: float = 1.0
    weights_by_imt: Mapping[str, float] = field(default_factory=dict)
    # The branches of a set that collapse_gsim_logic_tree makes into one.
    members: tuple[MotionBranch, ...] = ()


def model_and_parameters(text: str) -> tuple[str, dict[str, Any]]:
    """Raises ValueError unless the text is a name or one TOML table.

    >>> model_and_parameters("[Kanai1969]\\nc1 = 0.5")
    ('Kanai1969', {'c1': 0.5})
    >>> model_and_parameters("[ModifiableGMPE]\\nterm = {}\\nterm.kind = 'base'")
    ('ModifiableGMPE', {'term': {'kind': 'base'}})
    """
    # The engine's reader lets `key = {}` be followed by `key.part = 1`, which TOML forbids.
    text = re.sub(r"(?ms)^([\w.]+) *= *\{ *\}$(?=.*^\1\.)", "", text)
    [(name, parameters)] = tomllib.loads(text if text.startswith("[") else f"[{text}]").items()
    return name, parameters


def motion_sets(
    job: JobSettings, regions: Collection[str], tree_id: str = DEFAULT_TREE_ID
) -> dict[str, Element] | None:
    """The branch set of every region that has one, or None if the job names a single model in `gsim`."""
    if "gsim_logic_tree_file" not in job.settings:
        return None
    sets = {}
    tree = read_document(job.file(job.settings["gsim_logic_tree_file"]), "logicTree")
    trees = [Element(tree.file, node) for node in (tree.node, *tree.node.itersiblings("{*}logicTree"))]
    if len(trees) > 1 or tree_id != DEFAULT_TREE_ID:
        named = [each for each in trees if each.get("logicTreeID", "") == tree_id]
        if not named and tree_id != DEFAULT_TREE_ID:
            raise tree.error(f"no logicTree has the id {tree_id}, which site_labels names")
        tree = named[0] if named else tree
    for element in tree.descendants("logicTreeBranchSet"):
        region = element.get("applyToTectonicRegionType")
        if region in sets:
            raise element.error(f"{region!r} has a second branch set")
        sets[region] = element
    return dict.fromkeys(regions, sets["*"]) if list(sets) == ["*"] else sets


def only_branch(job: JobSettings) -> MotionBranch:
    if "gsim" not in job.settings:
        raise InputError(Problem(job.path, "gsim_logic_tree_file", "it is missing", "Give it, or gsim"))
    return MotionBranch(job.settings["gsim"], job.path, "gsim")


def model_texts(job: JobSettings) -> tuple[str, ...]:
    """Every model that the job names, whether or not its region has sources."""
    sets = motion_sets(job, ["*"])
    if sets is None:
        return (job.settings.get("gsim", ""),)
    return tuple(model.text for element in sets.values() for model in element.descendants("uncertaintyModel"))


def read_motion_tree(job: Job, regions: Collection[str]) -> dict[str, list[MotionBranch]]:
    """The branches of the regions that have sources, in the order of the file."""
    sets, refusals = motion_sets(job, regions, job.motion_tree_id), Refusals()
    if sets is None:
        return {region: [only_branch(job)] for region in regions}
    for region in set(regions) - set(sets):
        cause = f"no branch set applies to {region!r}, which has sources"
        refusals.add(InputError(Problem(job.file(job.settings["gsim_logic_tree_file"]), "", cause, "Add one")))
    found: dict[str, list[MotionBranch]] = {region: [] for region in sets if region in regions}
    for region, branches in found.items():
        with refusals.collecting():
            # A sampled path must be the same for every intensity measure, so sampling ignores their own weights.
            children = sets[region].children("logicTreeBranch")
            branches += [read_motion_branch(child, by_imt=not job.samples) for child in children]
            for imt in job.levels:
                require_unit_sum(sets[region], [b.weights_by_imt.get(imt, b.weight) for b in branches])
            if (identifier := sets[region].get("branchSetID", "")) in job.names("collapse_gsim_logic_tree"):
                members = tuple(replace(branch, weights_by_imt={}) for branch in branches)
                branches[:] = [MotionBranch(identifier, sets[region].file, sets[region].place, members=members)]
    refusals.raise_any()
    return found


def read_motion_branch(element: Element, *, by_imt: bool = True) -> MotionBranch:
    weight = element.first("uncertaintyWeight").number(None, 0, 1)
    others = element.children("uncertaintyWeight")[1:] if by_imt else []
    weights = {imt_name(other.get("imt")): other.number(None, 0, 1) for other in others}
    value = element.first("uncertaintyModel")
    text = "\n".join(line.strip() for line in value.text.splitlines())
    if value.node.attrib:
        parameters = (f"{key} = {_toml_value(str(item))}" for key, item in value.node.attrib.items())
        text = "\n".join([text if text.startswith("[") else f"[{text}]", *parameters])
    return MotionBranch(text, value.file, value.place, weight, weights)


def _toml_value(text: str) -> str:
    try:
        value = ast.literal_eval(text)
    except (ValueError, SyntaxError):
        value = text
    return str(value).lower() if isinstance(value, bool) else repr(value)
