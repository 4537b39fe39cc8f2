"""The [[faults]] tables."""

from __future__ import annotations

from oqtools.sources.source import Source
from oqtools.study.reading import Reading
from oqtools.study.rows import SourceTable


class FaultsTable(SourceTable):
    pass


def read_faults(table: FaultsTable, place: str, reading: Reading) -> list[Source]:
    raise NotImplementedError
