"""The logic tree of sources."""

from __future__ import annotations

from dataclasses import dataclass

from oqtools.sources.source import Source


@dataclass(frozen=True, eq=False)
class SourceTree:
    """`sources` holds every source once, as the study states it."""

    sources: tuple[Source, ...]

    def count_paths(self) -> int:
        return 1
