"""What the report tells of a job's model: its sources and logic trees.

The reading is lenient, so that any job gets a report: a source whose shape or rates are not understood is still listed.
"""

from __future__ import annotations

import configparser
import os
from collections import defaultdict
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from pydantic import TypeAdapter, ValidationError

from oqtools.check.document import Element, read_document
from oqtools.errors import InputError, Problem
from oqtools.output import checksum
from oqtools.report.model_sources import Holder, SourceSummary, read_source_summaries
from oqtools.report.tree_summary import BranchSummary, SetSummary
from oqtools.tables.text import read_text, require_file

MODEL_FILE = "model.json"
MOST_SOURCE_BYTES = 100_000_000
_FILE_KINDS = ("sourceModel", "extendModel")
_FILTERS = {"applyToTectonicRegionType": "region", "applyToSources": "sources", "applyToBranches": "after branches"}
_LONGEST_TEXT = 400


@dataclass
class ModelSummary:
    """`gaps` tells what could not be read. `sha256` holds the job's files, by their paths from its folder."""

    settings: dict[str, str] = field(default_factory=dict)
    source_tree: list[SetSummary] = field(default_factory=list)
    motion_tree: list[SetSummary] = field(default_factory=list)
    sources: list[SourceSummary] = field(default_factory=list)
    gaps: list[str] = field(default_factory=list)
    sha256: dict[str, str] = field(default_factory=dict)

    @property
    def changes_sources(self) -> bool:
        return any(branch_set.kind not in _FILE_KINDS for branch_set in self.source_tree)


def model_json(model: ModelSummary) -> bytes:
    return TypeAdapter(ModelSummary).dump_json(model) + b"\n"


def read_model(results: Path, job_file: str) -> ModelSummary:
    """A job outside the results may have changed since the run, so the summary kept then comes first."""
    if (kept := results / MODEL_FILE).is_file() and Path(job_file).is_absolute():
        return _read_kept(kept)
    model = ModelSummary()
    if not job_file:
        model.gaps.append("These results do not name their job.")
        return model
    for step in (_read_settings, _read_motion_tree, _read_sources):
        try:
            step(results / job_file, model)
        except InputError as error:
            problem = error.problems[0]
            model.gaps.append(str(Problem(Path(problem.file).name, problem.place, problem.cause)))
        if not model.settings:
            break
    return model


def change_since_run(results: Path, job: Path) -> str:
    """Why a job outside the results may no longer be the one that gave them, or nothing if it is."""
    kept = _read_kept(results / MODEL_FILE).sha256 if (results / MODEL_FILE).is_file() else {}
    now = _checksums(job, (job.parent / name for name in kept))
    changed = (f"{name} has changed since the run" for name in kept if now.get(name) != kept[name])
    return next(changed, "") if kept else f"no {MODEL_FILE} tells whether {job.name} has changed since the run"


def _read_kept(path: Path) -> ModelSummary:
    try:
        return TypeAdapter(ModelSummary).validate_json(path.read_bytes())
    except (OSError, ValidationError) as error:
        raise InputError(Problem(path, "", "it is damaged", "Delete it, or run the job again")) from error


def _checksums(job: Path, files: Iterable[Path]) -> dict[str, str]:
    sums = {}
    for path in files:
        with suppress(OSError, ValueError):  # not every name is that of a file
            if path.is_file():
                sums[Path(os.path.relpath(path, job.parent)).as_posix()] = checksum(path)
    return sums


def _read_settings(job: Path, model: ModelSummary) -> None:
    parser = configparser.ConfigParser(interpolation=None)
    try:
        parser.read_string(read_text(job), job.name)
    except configparser.Error as error:
        raise InputError(Problem(job, "", "it is not a readable job file")) from error
    model.settings = {key: " ".join(text.split()) for name in parser.sections() for key, text in parser.items(name)}
    named = (text for key, text in model.settings.items() if key.endswith(("_file", "_csv")))
    model.sha256 = _checksums(job, [job, *(job.parent / name for text in named for name in (text, *text.split()))])


def _read_motion_tree(job: Path, model: ModelSummary) -> None:
    if name := model.settings.get("gsim_logic_tree_file"):
        sets = read_document(job.parent / name, "logicTree").descendants("logicTreeBranchSet")
        model.motion_tree = [_set_summary(element) for element in sets]
    elif text := model.settings.get("gsim"):
        model.motion_tree = [SetSummary("gmpeModel", "every region", [BranchSummary("", text, 1.0)])]


def _read_sources(job: Path, model: ModelSummary) -> None:
    if name := model.settings.get("source_model_logic_tree_file"):
        sets = read_document(job.parent / name, "logicTree").descendants("logicTreeBranchSet")
        model.source_tree = [_set_summary(element) for element in sets]
        files = _file_holders(sets)
    elif name := model.settings.get("source_model_file"):
        model.source_tree = [SetSummary("sourceModel", "", [BranchSummary("", name, 1.0)])]
        files = {job.parent / name: [Holder(1.0)]}
    else:
        raise InputError(Problem(job, "", "it names no source model"))
    model.sha256 |= _checksums(job, files)
    for path in files:
        require_file(path)
    if (size := sum(path.stat().st_size for path in files)) > MOST_SOURCE_BYTES:
        cause = f"its sources take {size / 1e6:,.0f} MB, and the report draws at most {MOST_SOURCE_BYTES / 1e6:,.0f}"
        raise InputError(Problem(job, "", cause))
    model.sources = read_source_summaries(files, model.settings)


def _set_summary(element: Element) -> SetSummary:
    filters = (f"{label}: {element.get(name)}" for name, label in _FILTERS.items() if element.has(name))
    branches = []
    for branch in element.children("logicTreeBranch"):
        value, weights = branch.first("uncertaintyModel"), branch.children("uncertaintyWeight")
        words = [*" ".join(value.node.itertext()).split(), *(f"{k}={v}" for k, v in value.node.attrib.items())]
        if element.get("uncertaintyType", "") in _FILE_KINDS and len(words) > 3:
            words = [f"{len(words)} files"]
        others = ", ".join(f"{weight.get('imt', '')} {weight.text}" for weight in weights[1:])
        weight = branch.first("uncertaintyWeight").number()
        branches.append(BranchSummary(branch.get("branchID", ""), _short(" ".join(words)), weight, _short(others)))
    return SetSummary(element.get("uncertaintyType", ""), _short("; ".join(filters)), branches)


def _short(text: str) -> str:
    return text if len(text) <= _LONGEST_TEXT else f"{text[:_LONGEST_TEXT].rpartition(' ')[0]} …"


def _file_holders(sets: list[Element]) -> dict[Path, list[Holder]]:
    """The branches that bring each file of sources."""
    known: dict[str, Holder] = {}
    holders: dict[Path, list[Holder]] = defaultdict(list)
    for element in sets:
        parents = [known[name] for name in element.get("applyToBranches", "").split() if name in known]
        share = min(sum(parent.weight for parent in parents), 1.0) if parents else 1.0
        ancestors = frozenset.intersection(*(p.ancestors | {p} for p in parents)) if parents else frozenset()
        for branch in element.children("logicTreeBranch"):
            weight = share * branch.first("uncertaintyWeight").number()
            holder = known[branch.get("branchID", "")] = Holder(weight, ancestors)
            if element.get("uncertaintyType", "") in _FILE_KINDS:
                for name in branch.first("uncertaintyModel").text.split():
                    holders[element.file.parent / name].append(holder)
    return {path: own for path, own in holders.items() if path.suffix.lower() != ".hdf5"}
