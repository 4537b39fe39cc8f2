"""Write study.toml. The standard library only reads TOML."""

from __future__ import annotations

import json
import re
import textwrap
from collections.abc import Mapping
from typing import Any

_WIDTH = 116


def toml_key(key: str) -> str:
    return key if re.fullmatch(r"[A-Za-z0-9_-]+", key) else toml_value(key)


def toml_value(value: Any) -> str:
    """
    >>> print(toml_value({"SA(0.2)": [1.0, 0.25], "on": True}))
    { "SA(0.2)" = [1.0, 0.25], on = true }
    """
    if isinstance(value, Mapping):
        pairs = ", ".join(f"{toml_key(key)} = {toml_value(inner)}" for key, inner in value.items())
        return f"{{ {pairs} }}" if pairs else "{}"
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(toml_value, value))}]"
    if isinstance(value, float):
        return repr(float(value))
    return json.dumps(value, ensure_ascii=False, default=str).replace("\x7f", "\\u007f")


def toml_table(header: str, table: Mapping[str, Any], remarks: Mapping[str, str] | None = None) -> str:
    """`remarks` holds a comment for some of the keys."""
    lines = [header] if header else []
    for key, value in table.items():
        if remarks and key in remarks:
            lines.append(f"# {remarks[key]}")
        lines += _lines(toml_key(key), value)
    return "\n".join(lines) + "\n"


def _lines(key: str, value: Any) -> list[str]:
    line = f"{key} = {toml_value(value)}"
    if len(line) > _WIDTH and isinstance(value, Mapping):
        return [text for inner, item in value.items() for text in _lines(f"{key}.{toml_key(inner)}", item)]
    if len(line) > _WIDTH and isinstance(value, list) and all(isinstance(item, float) for item in value):
        return [
            f"{key} = [",
            *(f"    {row}" for row in textwrap.wrap(toml_value(value)[1:-1], _WIDTH, break_on_hyphens=False)),
            "]",
        ]
    return [line]
