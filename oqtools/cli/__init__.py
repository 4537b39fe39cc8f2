"""The `oqtools` command. Each subcommand imports its work only when it runs, so that `--help` is quick."""

from __future__ import annotations

import sys

import typer

from oqtools.errors import InputError, OqtoolsError

app = typer.Typer(
    help="Build, run and cross-check seismic hazard models for the OpenQuake engine.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)


def main() -> None:
    try:
        app()
    except OqtoolsError as error:
        print(error, file=sys.stderr)
        sys.exit(2 if isinstance(error, InputError) else 1)
