"""The [[interfaces]] tables."""

from __future__ import annotations

from oqtools.sources.source import Source
from oqtools.study.reading import Reading
from oqtools.study.rows import SourceTable


class InterfacesTable(SourceTable):
    pass


def read_interfaces(table: InterfacesTable, place: str, reading: Reading) -> list[Source]:
    raise NotImplementedError
