"""The Jinja environment of job.ini, the report and a pack's pages."""

from collections.abc import Callable
from typing import Any

import jinja2

from oqtools.base.resources import TEMPLATES


def load_template(name: str, **filters: Callable[..., Any]) -> jinja2.Template:
    """A file of the templates folder. Text is escaped in HTML alone, and a missing value is an error."""
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES),
        autoescape=name.endswith(".html.jinja"),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters |= filters
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":"), "allow_nan": False}
    return environment.get_template(name)
