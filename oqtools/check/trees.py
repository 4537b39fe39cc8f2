"""Read the two logic trees of a job."""

from __future__ import annotations

import ast
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from pathlib import Path

from oqtools.check.branches import read_change
from oqtools.check.document import Element, read_document, require_unit_sum
from oqtools.check.ground_motion import GroundMotion, Request, load_ground_motion
from oqtools.check.job import Job, imt_name
from oqtools.check.model import Source
from oqtools.check.refusal import Refusals
from oqtools.errors import InputError, Problem

_FILE_KINDS = ("sourceModel", "extendModel")


@dataclass(frozen=True, eq=False)
class Branch:
    """A branch either brings files of sources or changes a source."""

    id: str
    weight: float
    files: tuple[Path, ...] = ()
    change: Callable[[Source], Source] | None = None


@dataclass(frozen=True, eq=False)
class BranchSet:
    """The set lies on the paths through any of `after`, and changes `sources` in `region`. Empty means all."""

    branches: tuple[Branch, ...]
    after: frozenset[str] = frozenset()
    sources: frozenset[str] = frozenset()
    region: str = ""

    def changes(self, source: Source) -> bool:
        is_named = not self.sources or source.id in self.sources
        return self.branches[0].change is not None and is_named and self.region in ("", source.region)


@dataclass(frozen=True, eq=False)
class MotionBranch:
    model: GroundMotion
    weight: float
    weights_by_imt: Mapping[str, float]


def read_source_tree(job: Job) -> list[BranchSet]:
    if "source_model_logic_tree_file" not in job.settings:
        if "source_model_file" not in job.settings:
            raise InputError(Problem(job.path, "source_model_logic_tree_file", "it is missing"))
        return [BranchSet((Branch("b1", 1.0, (job.file(job.settings["source_model_file"]),)),))]
    tree = read_document(job.file(job.settings["source_model_logic_tree_file"]), "logicTree")
    if tree.first("logicTreeBranchSet").get("uncertaintyType") != "sourceModel":
        raise tree.error("the first branch set must be of type sourceModel")
    sets, refusals = [], Refusals()
    known: set[str] = set()
    for element in tree.descendants("logicTreeBranchSet"):
        with refusals.collecting():
            after = frozenset(element.get("applyToBranches", "").split())
            unknown = after - known
            known |= {branch.get("branchID") for branch in element.children("logicTreeBranch")}
            if unknown:
                raise element.error(f"applyToBranches names {', '.join(sorted(unknown))}, which no earlier set has")
            if element.has("applyToSourceType"):
                raise element.unsupported("applyToSourceType")
            sources = frozenset(element.get("applyToSources", "").split())
            if sources or not element.has("applyToSources"):
                branches = tuple(_branch(child, element, job) for child in element.children("logicTreeBranch"))
                require_unit_sum(element, [branch.weight for branch in branches])
                sets.append(BranchSet(branches, after, sources, element.get("applyToTectonicRegionType", "")))
    refusals.raise_any()
    return sets


def _branch(element: Element, parent: Element, job: Job) -> Branch:
    kind, value = parent.get("uncertaintyType"), element.first("uncertaintyModel")
    identifier, weight = element.get("branchID"), element.first("uncertaintyWeight").number(None, 0, 1)
    if kind in _FILE_KINDS:
        return Branch(identifier, weight, files=tuple(element.file.parent / name for name in value.text.split()))
    return Branch(identifier, weight, change=read_change(kind, parent, value, job))


def read_motion_tree(job: Job, regions: Collection[str]) -> dict[str, list[MotionBranch]]:
    """The branches of the regions that have sources, in the order of the file."""
    imts = tuple(job.levels)
    if "gsim_logic_tree_file" not in job.settings:
        if "gsim" not in job.settings:
            raise InputError(Problem(job.path, "gsim_logic_tree_file", "it is missing", "Give it, or gsim"))
        model = load_ground_motion(Request(job.settings["gsim"], job.path, "gsim", imts, job.converts_component))
        return {region: [MotionBranch(model, 1.0, {})] for region in regions}
    tree = read_document(job.file(job.settings["gsim_logic_tree_file"]), "logicTree")
    sets, refusals = {}, Refusals()
    for element in tree.descendants("logicTreeBranchSet"):
        region = element.get("applyToTectonicRegionType")
        if region in sets:
            raise element.error(f"{region!r} has a second branch set")
        sets[region] = element
    if list(sets) == ["*"]:
        sets = dict.fromkeys(regions, sets["*"])
    for region in set(regions) - set(sets):
        refusals.add(tree.error(f"no branch set applies to {region!r}, which has sources", "Add one"))
    found: dict[str, list[MotionBranch]] = {region: [] for region in sets if region in regions}
    for region, branches in found.items():
        children = sets[region].children("logicTreeBranch")
        for child in children:
            with refusals.collecting():
                branches.append(_motion_branch(child, job))
        if len(branches) == len(children):
            with refusals.collecting():
                for imt in imts:
                    require_unit_sum(sets[region], [b.weights_by_imt.get(imt, b.weight) for b in branches])
    refusals.raise_any()
    return found


def _motion_branch(element: Element, job: Job) -> MotionBranch:
    weight = element.first("uncertaintyWeight").number(None, 0, 1)
    # A sampled path must be the same for every intensity measure, so sampling ignores their own weights.
    others = [] if job.samples else element.children("uncertaintyWeight")[1:]
    by_imt = {imt_name(other.get("imt")): other.number(None, 0, 1) for other in others}
    value = element.first("uncertaintyModel")
    text = "\n".join(line.strip() for line in value.text.splitlines())
    if value.node.attrib:
        parameters = (f"{key} = {_toml_value(str(item))}" for key, item in value.node.attrib.items())
        text = "\n".join([text if text.startswith("[") else f"[{text}]", *parameters])
    imts = tuple(imt for imt in job.levels if by_imt.get(imt) != 0)
    model = load_ground_motion(Request(text, value.file, value.place, imts, job.converts_component))
    return MotionBranch(model, weight, by_imt)


def _toml_value(text: str) -> str:
    try:
        return str(ast.literal_eval(text))
    except (ValueError, SyntaxError):
        return repr(text)
