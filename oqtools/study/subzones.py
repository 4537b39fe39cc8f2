"""Two-level zones: small zones that share a large one's rate."""

from __future__ import annotations

from oqtools.sources.zones import Zone
from oqtools.study.reading import Reading
from oqtools.study.validation import Strict


class SubzonesTable(Strict):
    pass


def subdivide(zones: list[Zone], table: SubzonesTable, place: str, reading: Reading) -> list[Zone]:
    raise NotImplementedError
