"""The [catalogues] and [[grids]] tables, and zones whose rates come from a catalogue."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

from oqtools.sources.source import Source
from oqtools.study.reading import Reading
from oqtools.study.rows import Row, SourceTable
from oqtools.study.validation import Strict


class CatalogueTable(Strict):
    pass


class GridsTable(SourceTable):
    pass


class ZoneCatalogue(Strict):
    pass


def read_grids(table: GridsTable, place: str, reading: Reading) -> list[Source]:
    raise NotImplementedError


def zone_rates(table: ZoneCatalogue, place: str, reading: Reading) -> Callable[[Row[Any]], Mapping[str, Any]]:
    raise NotImplementedError
