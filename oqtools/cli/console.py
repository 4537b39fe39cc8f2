"""What the commands print."""

from __future__ import annotations

import codecs
import io
import math
import re
import sys
import time
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager

import typer

from oqtools.base.errors import InputError

_NOTES_OF_A_KIND = 3
_WARNINGS_OF_A_KIND = 10
_LOG_INTERVAL_S = 10


def prepare_streams() -> None:
    """Let output survive a letter that its encoding lacks. Windows gives redirected output a code page."""
    codecs.register_error("oqtools_plain", _plain_letters)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="oqtools_plain")


def _plain_letters(error: UnicodeError) -> tuple[str, int]:
    """A letter loses its accent. Any other character is written as its code, so that names still differ."""
    if not isinstance(error, UnicodeEncodeError):
        raise error
    parts = unicodedata.normalize("NFKD", error.object[error.start : error.end])
    plain = "".join(part for part in parts if not unicodedata.combining(part))
    return plain.encode("ascii", "backslashreplace").decode(), error.end


def print_notes(notes: Sequence[object], *, in_full: bool = False) -> None:
    """Every kind of note is shown, but only the first few of a kind that many rows share."""
    shown = notes if in_full else _first_of_each_kind(notes, _NOTES_OF_A_KIND)
    for note in shown:
        print(f"Note: {note}", file=sys.stderr)
    if hidden := len(notes) - len(shown):
        print(f"... and {hidden} more notes like these, which a run's report lists.", file=sys.stderr)


def print_warnings(warnings: Sequence[object], *, in_full: bool = False) -> None:
    """Call it after all other output. Each warning takes one line, which starts with `Warning`."""
    sys.stdout.flush()  # or a log of both streams would not end with the warnings
    shown = warnings if in_full else _first_of_each_kind(warnings, _WARNINGS_OF_A_KIND)
    for warning in shown:
        print("Warning:", *str(warning).splitlines(), file=sys.stderr)
    if hidden := len(warnings) - len(shown):
        print(f"Warning: there are {hidden} more like these, which a run's report lists.", file=sys.stderr)


def _first_of_each_kind(messages: Sequence[object], most: int) -> list[object]:
    counts: Counter[tuple[str, ...]] = Counter()
    first = []
    for message in messages:
        kind = tuple(re.findall(r"\b[a-z]{3,}\b", str(message).partition(": ")[2] or str(message)))
        counts[kind] += 1
        if counts[kind] <= most:
            first.append(message)
    return list(messages) if len(first) == len(messages) - 1 else first  # to count one takes as long as to show it


@contextmanager
def listing_errors(*, in_full: bool) -> Iterator[None]:
    """With `in_full`, bad input in the block is listed one error to a line, with none left out."""
    try:
        yield
    except InputError as error:
        if not in_full:
            raise
        print(*error.problems, sep="\n", file=sys.stderr)
        print_warnings(error.warnings, in_full=True)
        raise typer.Exit(2) from error


def number(value: float, form: str = "#.3g", *, unknown: str = "-") -> str:
    return unknown if math.isnan(value) else format(value, form)


def level(value: float, highest: float | None) -> str:
    """A hazard value, which is NaN where it lies beyond the `highest` level of its curve, if it has a curve."""
    return number(value, unknown="over the levels" if highest is None else f"over {highest:.3g}")


def print_table(title: str, headers: Sequence[str], rows: Iterable[Sequence[str]], *, text_columns: int = 1) -> None:
    """Columns after the first `text_columns` are aligned to the right. Cells are text, never markup."""
    from rich import box
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    table = Table(box=box.SIMPLE_HEAD, pad_edge=False, collapse_padding=True, show_edge=False)
    for position, header in enumerate(headers):
        table.add_column(Text(header), justify="left" if position < text_columns else "right", overflow="fold")
    for row in rows:
        table.add_row(*map(Text, row))
    print(title)
    Console(width=None if sys.stdout.isatty() else 200).print(table)
    print()


@contextmanager
def progress_display() -> Iterator[Callable[[str, float | None], None]]:
    """A live bar on a terminal. Elsewhere, a line for each step, and more while it lasts."""
    if not sys.stderr.isatty():
        shown_s: dict[str, float] = {}
        fractions: dict[str, float | None] = {}

        def log(text: str, fraction: float | None) -> None:
            step, bracket, remark = text.partition(" (")  # the remark may be the time left, which changes
            is_due = time.monotonic() - shown_s.get(step, -math.inf) > _LOG_INTERVAL_S
            if is_due and (step not in shown_s or (fraction and fraction != fractions[step])):
                line = f"{step} {fraction:.0%}{bracket}{remark}" if step in shown_s else text
                shown_s[step], fractions[step] = time.monotonic(), fraction
                print(line, file=sys.stderr, flush=True)

        yield log
        return
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TextColumn, TimeElapsedColumn
    from rich.table import Column

    description = TextColumn("{task.description}", markup=False, table_column=Column(no_wrap=False))
    with Progress(BarColumn(20), TimeElapsedColumn(), description, console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task("", total=1)
        yield lambda text, fraction: bar.update(task, description=text, completed=min(fraction or 0, 0.999))


def printed_statistics(statistics: Sequence[str]) -> list[str]:
    """Those that a table shows. It says so if that is not all."""
    from oqtools.results.measures import main_statistics

    shown = main_statistics(statistics)
    if len(shown) < len(statistics):
        print(f"Of the {len(statistics)} statistics, {len(shown)} are shown here. The CSV files hold them all.")
    return shown
