"""What the commands print."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager

_MOST_NOTES = 12


def print_notes(notes: Sequence[object]) -> None:
    for note in notes[:_MOST_NOTES]:
        print(f"Note: {note}", file=sys.stderr)
    if len(notes) > _MOST_NOTES:
        print(f"... and {len(notes) - _MOST_NOTES} more notes, which a run's report lists.", file=sys.stderr)


def print_table(title: str, headers: Sequence[str], rows: Iterable[Sequence[str]], *, text_columns: int = 1) -> None:
    """Columns after the first `text_columns` are aligned to the right. Cells are text, never markup."""
    from rich import box
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    table = Table(box=box.SIMPLE_HEAD, pad_edge=False)
    for number, header in enumerate(headers):
        table.add_column(Text(header), justify="left" if number < text_columns else "right", overflow="fold")
    for row in rows:
        table.add_row(*map(Text, row))
    print(title)
    Console().print(table)


@contextmanager
def progress_display() -> Iterator[Callable[[str, float | None], None]]:
    """A live bar on a terminal. Elsewhere, a line for each step and each quarter of it."""
    if not sys.stderr.isatty():
        shown = set()

        def log(text: str, fraction: float | None) -> None:
            line = text if not fraction or fraction < 0.25 else f"{text} {int(fraction * 4) * 25}%"
            if line not in shown:
                shown.add(line)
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
