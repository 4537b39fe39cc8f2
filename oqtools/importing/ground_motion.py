"""The ground-motion logic tree as a study's [ground_motion] tables."""

from __future__ import annotations

import ast
import tomllib
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from oqtools.check.document import Element, read_document
from oqtools.check.job import Job
from oqtools.errors import InputError, Problem, Problems
from oqtools.importing.toml_text import toml_key
from oqtools.tables.text import require_file


@dataclass
class GroundMotion:
    """`files` holds the data that the models read, by the name that the study gives it."""

    tables: dict[str, dict[str, Any]] = field(default_factory=dict)
    files: dict[str, bytes] = field(default_factory=dict)

    def add(self, region: str, text: str, weight: float, file: Path, place: str) -> None:
        try:
            ((model, nested),) = tomllib.loads(text).items()
        except ValueError as error:
            raise InputError(Problem(file, place, f"the ground-motion model cannot be read ({error})")) from error
        parameters = dict(_flat(nested, ""))
        if taken := sorted(parameters.keys() & {"weight", "model"}):
            raise InputError(Problem(file, place, f"a study cannot hold a parameter named {taken[0]}, as {model} has"))
        for key, value in parameters.items():
            if key.endswith(("_file", "_table")) and (file.parent / str(value)).is_file():  # else hazardlib's own
                parameters[key] = self._keep(file.parent / value)
        table = self.tables.setdefault(region, {})
        label = model if model not in table else f"{model}_{len(table) + 1}"
        own = ({} if label == model else {"model": model}) | parameters
        table[label] = {"weight": weight, **own} if own else weight

    def _keep(self, path: Path) -> str:
        require_file(path)
        name, content = f"gmpe_{path.name}", path.read_bytes()
        while self.files.setdefault(name, content) != content:
            name = f"gmpe_{name}"
        return name


def ground_motion(job: Job, regions: Collection[str]) -> GroundMotion:
    """The models of regions that have no sources are kept too."""
    made, problems = GroundMotion(), Problems()
    if "gsim_logic_tree_file" not in job.settings:
        if "gsim" not in job.settings:
            raise InputError(Problem(job.path, "gsim_logic_tree_file", "it is missing", "Give it, or gsim"))
        for region in regions:
            made.add(region, _as_toml(job.settings["gsim"], {}), 1.0, job.path, "gsim")
        return made
    tree = read_document(job.file(job.settings["gsim_logic_tree_file"]), "logicTree")
    for branch_set in tree.descendants("logicTreeBranchSet"):
        named = branch_set.get("applyToTectonicRegionType")
        for region in regions if named == "*" else [named]:
            if region in made.tables:
                raise branch_set.error(f"{region!r} has a second branch set")
            for branch in branch_set.children("logicTreeBranch"):
                # A region without sources needs no models, so their faults do no harm.
                with (problems if region in regions else Problems()).collecting():
                    _add_branch(made, region, branch)
    problems.raise_any()
    return made


def _add_branch(made: GroundMotion, region: str, branch: Element) -> None:
    if len(branch.children("uncertaintyWeight")) > 1:
        raise branch.error("a study cannot hold weights that depend on the intensity measure")
    model = branch.first("uncertaintyModel")
    weight = branch.first("uncertaintyWeight").number(None, 0, 1)
    made.add(region, _as_toml(model.text, dict(model.node.attrib)), weight, model.file, model.place)


def _as_toml(text: str, attributes: Mapping[Any, Any]) -> str:
    lines = [text if text.startswith("[") else f"[{text}]"]
    for key, written in attributes.items():
        try:
            value = ast.literal_eval(written)
        except (ValueError, SyntaxError):
            value = written
        lines.append(f"{key} = {str(value).lower() if isinstance(value, bool) else repr(value)}")
    return "\n".join(lines)


def _flat(table: Mapping[str, Any], prefix: str) -> Iterator[tuple[str, Any]]:
    """Nested parameters under dotted names, which the engine reads more surely than nested braces."""
    for key, value in table.items():
        if isinstance(value, Mapping) and value:
            yield from _flat(value, f"{prefix}{toml_key(key)}.")
        else:
            yield prefix + toml_key(key), value
