"""Make a job's ground motion independent of oqtools: as tables where they serve, and otherwise as Python code."""

from __future__ import annotations

import re
import tomllib
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath

from lxml import etree

from oqtools import gmpe
from oqtools.errors import InputError, Problem
from oqtools.pack.tables import gmpe_table
from oqtools.study.model import Job, Study

MODULE = "pack_gmpes"
_OWN_IMPORT = re.compile(rb"^\s*(?:from|import)\s+oqtools\b.*", re.MULTILINE)


@dataclass
class StockMotion:
    """`files` holds the logic tree and what it reads. `tabulated` and `coded` name our relations by their new form."""

    files: dict[str, bytes] = field(default_factory=dict)
    tabulated: set[str] = field(default_factory=set)
    coded: set[str] = field(default_factory=set)
    table_regions: set[str] = field(default_factory=set)


def stock_motion(study: Study, job: Job, tree_name: str, tree: bytes) -> StockMotion:
    made = StockMotion()
    root = etree.fromstring(tree, etree.XMLParser(resolve_entities=False, no_network=True))
    for element in root.iter("{*}uncertaintyModel"):
        text = (element.text or "").strip()
        ((name, parameters),) = (tomllib.loads(text) if text.startswith("[") else {text: {}}).items()
        relation = gmpe.relations().get(name)
        if relation and (table := gmpe_table(relation, parameters, job.hazard.imts)):
            file = f"{name}_{element.getparent().get('branchID')}.hdf5"
            element.text = f'[GMPETable]\ngmpe_table = "{file}"'
            made.files[file] = table
            made.tabulated.add(name)
            made.table_regions.add(element.getparent().getparent().get("applyToTectonicRegionType"))
        else:
            # A model that wraps others, such as AvgGMPE, names them among its parameters.
            made.coded |= set(re.findall(r"\w+", text)) & gmpe.relations().keys()
            made.files |= _data_files(parameters, study)
    made.files[tree_name] = etree.tostring(root, xml_declaration=True, encoding="utf-8") + b"\n"
    return made


def _data_files(parameters: Mapping[str, object], study: Study) -> dict[str, bytes]:
    """The engine looks beside the logic tree for any parameter that ends in _file or _table."""
    files = {}
    for key, value in parameters.items():
        if isinstance(value, Mapping):
            files |= _data_files(value, study)
        elif key.endswith(("_file", "_table")) and isinstance(value, str):
            if Path(value).is_absolute() or ".." in Path(value).parts or not (study.path.parent / value).is_file():
                cause = f"{key} = {value!r} is not a file inside the study's folder, so it cannot be packed"
                raise InputError(Problem(study.path, "ground_motion", cause, "Copy it there"))
            files[PurePosixPath(value).as_posix()] = (study.path.parent / value).read_bytes()
    return files


def relation_module() -> dict[str, bytes]:
    """Our relations and their hazardlib classes as a package of another name, which imports nothing of oqtools."""
    home = Path(gmpe.__file__).parent
    files = {}
    for path in sorted(home.rglob("*")):
        if path.is_file() and "__pycache__" not in path.parts:
            content = path.read_bytes().replace(gmpe.__name__.encode(), MODULE.encode())
            require_self_contained(path, content)
            files[f"{MODULE}/{path.relative_to(home).as_posix()}"] = content
    return files


def require_self_contained(path: Path, content: bytes) -> None:
    if found := _OWN_IMPORT.search(content):
        cause = f"it has {found[0].decode(errors='replace').strip()!r}, but a pack must run without oqtools"
        raise InputError(Problem(path, "", cause, "Make the file stand by itself"))
