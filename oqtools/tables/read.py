"""Read a CSV or xlsx table as people save it: any separator, decimal commas, a title above the header."""

from __future__ import annotations

import csv
import io
import re
import zipfile
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from oqtools.errors import InputError, Problem, Problems, did_you_mean
from oqtools.tables.text import read_text, require_file
from oqtools.tables.write import restore_text

TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm")
_SEPARATORS = ",;\t|"
_HEADER_SEARCH_ROWS = 50
_BLANKS = {"", "na", "n/a", "nan", "null", "none", "#n/a"}


def column_key(name: str) -> str:
    """A header without case, spaces or punctuation.

    >>> column_key(" Depth (km) ")
    'depthkm'
    """
    return re.sub(r"[\W_]+", "", name.casefold())


@dataclass(frozen=True, eq=False)
class Table:
    """Cells as stripped text. The index holds each row's number as the user sees it."""

    path: Path
    cells: pd.DataFrame
    comma_is_separator: bool = False
    row_word: str = "row"

    def __len__(self) -> int:
        return len(self.cells)

    def place(self, position: int) -> str:
        return f"{self.row_word} {self.cells.index[position]}"

    def find(self, *names: str) -> str | None:
        """The header that matches the first of `names` that any does."""
        for name in names:
            found = [header for header in self.cells.columns if column_key(header) == column_key(name)]
            if len(found) > 1:
                raise InputError(Problem(self.path, "header", f"{len(found)} columns are named {name!r}", "Keep one"))
            if found:
                return str(found[0])
        return None

    def require(self, *names: str) -> str:
        header = self.find(*names)
        if header is None:
            cause = f"no column is named {' or '.join(map(repr, names))}"
            raise InputError(Problem(self.path, "header", cause, f"Found: {', '.join(self.cells.columns)}"))
        return header

    def texts(self, header: str) -> list[str]:
        return [restore_text(text) for text in self.cells[header]]

    def numbers(self, header: str, problems: Problems, *, required: bool = False) -> NDArray[np.float64]:
        """The column as finite numbers. Blank cells are NaN; every other cell that is no number is reported."""
        original = self.cells[header]
        text = original.str.replace("\u2212", "-").str.lstrip("'")
        has_comma = text.str.contains(",", regex=False)
        if has_comma.any() and not text.str.contains(".", regex=False).any():
            # In a comma-separated file, "1,250" alone may be a thousands mark.
            grouped = text[has_comma].str.fullmatch(r"[+-]?[1-9]\d{0,2},\d{3}").all()
            if not (self.comma_is_separator and grouped):
                text = text.str.replace(",", ".")
        values = pd.to_numeric(text, errors="coerce").to_numpy(dtype=float, copy=True)
        for position in np.flatnonzero(~np.isfinite(values)):
            values[position] = np.nan
            cell = original.iloc[position]
            if cell.casefold() not in _BLANKS:
                remedy = "Use one decimal mark throughout, with no units or thousands marks"
                problems.add(self.path, self.place(position), f"{header} {cell!r} is not a number", remedy)
            elif required:
                problems.add(self.path, self.place(position), f"{header} is empty", "Give a value")
        return values


def read_table(path: Path, expected: Iterable[str], *, encoding: str | None = None, sheet: str | None = None) -> Table:
    """Read a table whose header is the row that holds most of the `expected` column names."""
    keys = {column_key(name) for name in expected}
    if path.suffix.lower() in (".xlsx", ".xlsm"):
        return _table(path, _sheet_rows(path, keys, sheet), keys, comma_is_separator=False)
    text = read_text(path, encoding)
    csv.field_size_limit(2**31 - 1)  # a WKT cell can be very long
    head = text.split("\n", _HEADER_SEARCH_ROWS)[:_HEADER_SEARCH_ROWS]
    separator = max(_SEPARATORS, key=lambda s: max(_score(line.split(s), keys) for line in head))
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True)
    try:
        rows = list(reader)
    except csv.Error as error:
        raise InputError(Problem(path, f"line {reader.line_num}", f"the quoting is broken ({error})")) from error
    return _table(path, rows, keys, comma_is_separator=separator == ",")


def _score(row: Sequence[str], keys: set[str]) -> int:
    return len({column_key(cell) for cell in row} & keys)


def _table(path: Path, rows: Sequence[Sequence[str]], keys: set[str], *, comma_is_separator: bool) -> Table:
    scores = [_score(row, keys) for row in rows[:_HEADER_SEARCH_ROWS]]
    if not any(scores):
        cause = "no header row was found" if any(any(row) for row in rows) else "the file is empty"
        raise InputError(Problem(path, "", cause, f"Name the columns, from: {', '.join(sorted(keys))}"))
    start = scores.index(max(scores))
    header = [cell.strip().lstrip("#").strip() for cell in rows[start]]
    while not header[-1]:
        header.pop()
    problems, body = Problems(), {}
    for number, row in enumerate(rows[start + 1 :], start + 2):
        cells = [cell.strip() for cell in row]
        if not any(cells) or (cells[0].startswith("#") and not any(cells[1:])):
            continue
        if any(cells[len(header) :]):
            cause = f"it has {len(cells)} cells, but the header has {len(header)}"
            problems.add(path, f"row {number}", cause, "Quote any cell that holds the separator")
        body[number] = (cells + [""] * len(header))[: len(header)]
    problems.raise_any()
    return Table(path, pd.DataFrame(list(body.values()), list(body), header, dtype=object), comma_is_separator)


def _sheet_rows(path: Path, keys: set[str], sheet: str | None) -> list[list[str]]:
    import openpyxl

    require_file(path)
    try:
        book = openpyxl.load_workbook(path, read_only=True, data_only=True)
    except (OSError, KeyError, ValueError, zipfile.BadZipFile) as error:
        raise InputError(Problem(path, "", f"it is not a readable xlsx workbook ({error})")) from error
    try:
        if sheet is not None and sheet not in book.sheetnames:
            raise InputError(Problem(path, "", f"it has no sheet {sheet!r}", did_you_mean(sheet, book.sheetnames)))
        sheets = {
            name: [
                ["" if cell is None else str(cell) for cell in row] for row in book[name].iter_rows(values_only=True)
            ]
            for name in ([sheet] if sheet else book.sheetnames)
        }
    finally:
        book.close()
    scores = {
        n: max((_score(row, keys) for row in rows[:_HEADER_SEARCH_ROWS]), default=0) for n, rows in sheets.items()
    }
    best = [name for name, score in scores.items() if score == max(scores.values())]
    if len(best) > 1 and scores[best[0]]:
        raise InputError(Problem(path, "", f"sheets {', '.join(best)} all fit", "Name one with the sheet option"))
    return sheets[best[0]]
