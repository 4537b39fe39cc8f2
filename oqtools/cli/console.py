"""What the commands print."""

from __future__ import annotations

import math
import re
import sys
import time
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager

_MOST_OF_A_KIND = 3
_LOG_INTERVAL_S = 10


def print_notes(notes: Sequence[object]) -> None:
    """Every kind of note is shown, but only the first few of a kind that many rows share."""
    counts: Counter[tuple[str, ...]] = Counter()
    for note in notes:
        kind = tuple(re.findall(r"\b[a-z]{3,}\b", str(note).partition(": ")[2] or str(note)))
        counts[kind] += 1
        if counts[kind] <= _MOST_OF_A_KIND:
            print(f"Note: {note}", file=sys.stderr)
    if hidden := sum(max(0, count - _MOST_OF_A_KIND) for count in counts.values()):
        print(f"... and {hidden} more notes like these, which a run's report lists.", file=sys.stderr)


def number(value: float, form: str = "#.3g", *, unknown: str = "-") -> str:
    return unknown if math.isnan(value) else format(value, form)


def level(value: float, highest: float) -> str:
    """A hazard value, which is NaN where it lies beyond the `highest` level of its curve."""
    return number(value, unknown=f"over {highest:.3g}")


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

        def log(text: str, fraction: float | None) -> None:
            is_due = time.monotonic() - shown_s.get(text, -math.inf) > _LOG_INTERVAL_S
            if is_due and (text not in shown_s or fraction):
                line = f"{text} {fraction:.0%}" if text in shown_s else text
                shown_s[text] = time.monotonic()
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
