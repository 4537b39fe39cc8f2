"""Write the reference of study.toml and its JSON Schema from the code: python docs/generate.py"""

import ast
import inspect
import itertools
import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from pydantic.json_schema import GenerateJsonSchema

from oqtools.study.schema import StudyFile
from oqtools.study.validation import Strict

Schema = dict[str, Any]

HEAD = """\
# study.toml reference

Written from the code by `python docs/generate.py`, as is [study.schema.json](study.schema.json), which editors such as
VS Code use to complete and check keys. [Studies](studies.md) explains how the parts fit together.

In a layer of sources, each key that describes a source is also the name of a column. In study.toml it stands for the
rows that lack their own value.
"""
_WORDS = {"string": "text", "integer": "whole number", "boolean": "true or false", "object": "table"}
_BOUNDS = {"minimum": "≥", "exclusiveMinimum": ">", "maximum": "≤", "exclusiveMaximum": "<"}


def _kind(schema: Schema) -> str:
    if "anyOf" in schema:
        return " or ".join(dict.fromkeys(_kind(one) for one in schema["anyOf"] if one.get("type") != "null"))
    if "enum" in schema or "const" in schema:
        return " or ".join(f"`{json.dumps(value)}`" for value in schema.get("enum", [schema.get("const")]))
    if "$ref" in schema:
        return "table"
    if schema.get("type") == "array":
        return "tables" if "$ref" in schema.get("items", {}) else "list"
    bounds = ", ".join(f"{sign} {schema[key]:g}" for key, sign in _BOUNDS.items() if key in schema)
    return f"{_WORDS.get(schema.get('type', ''), schema.get('type', 'any'))} {bounds}".strip()


def _tables_in(schema: Any, path: str) -> Iterator[tuple[str, str]]:
    """The name of each table's definition, with its dotted path."""
    if not isinstance(schema, dict):
        return
    if "$ref" in schema:
        yield schema["$ref"].rpartition("/")[2], path
    for inner in [*schema.get("anyOf", []), schema.get("items")]:
        yield from _tables_in(inner, path)
    for inner in [schema.get("additionalProperties"), *schema.get("patternProperties", {}).values()]:
        yield from _tables_in(inner, f"{path}.NAME")


def _sections(table: Schema, path: str, definitions: Schema, seen: dict[str, str]) -> Iterator[str]:
    yield f"\n## {f'`{path}`' if path else 'Top level'}\n\n| Key | Value | Default | Meaning |\n|---|---|---|---|\n"
    for key, field in table["properties"].items():
        given = field.get("default")
        default = "" if given in (None, "", []) or isinstance(given, dict) else f"`{json.dumps(given)}`"
        default = "required" if key in table.get("required", []) else default
        meaning = field["description"].replace("|", "\\|").replace("*", "\\*")
        yield f"| `{key}` | {_kind(field)} | {default} | {meaning} |\n"
    for key, field in table["properties"].items():
        for name, inner_path in _tables_in(field, f"{path}.{key}".lstrip(".")):
            if seen.setdefault(name, inner_path) == inner_path:
                yield from _sections(definitions[name], inner_path, definitions, seen)
            else:
                yield f"\n## `{inner_path}`\n\nAs `{seen[name]}`.\n"


def _meanings(model: type) -> dict[str, str]:
    """Each key's docstring. pydantic can read these itself, but would then do so on every start."""
    meanings = {}
    for base in (base for base in reversed(model.__mro__) if issubclass(base, Strict)):
        for key, text in itertools.pairwise(ast.parse(inspect.getsource(base)).body[0].body):
            if isinstance(key, ast.AnnAssign) and isinstance(text, ast.Expr):
                meanings[key.target.id] = " ".join(text.value.value.split())
    return meanings


class _Described(GenerateJsonSchema):
    def model_schema(self, schema: Any) -> Schema:
        table = super().model_schema(schema)
        for key, meaning in _meanings(schema["cls"]).items():
            table["properties"][key]["description"] = meaning
        return table


def generated() -> dict[str, str]:
    schema = {"$schema": _Described.schema_dialect} | StudyFile.model_json_schema(schema_generator=_Described)
    return {
        "study-reference.md": HEAD + "".join(_sections(schema, "", schema["$defs"], {})),
        "study.schema.json": json.dumps(schema, indent=1, ensure_ascii=False) + "\n",
    }


if __name__ == "__main__":
    for file_name, text in generated().items():
        Path(__file__).with_name(file_name).write_text(text, "utf-8")
