"""The [logic_tree] table."""

from __future__ import annotations

from collections.abc import Sequence

from oqtools.sources.source import Source
from oqtools.sources.tree import SourceTree
from oqtools.study.reading import Reading
from oqtools.study.rows import SourceTable
from oqtools.study.validation import Strict


class TreeTable(Strict):
    pass


def read_tree(
    table: TreeTable, groups: Sequence[tuple[SourceTable, Sequence[Source]]], gmpe_paths: int, reading: Reading
) -> SourceTree:
    """`groups` pairs each table of sources with what it gave."""
    return SourceTree(tuple(source for _, sources in groups for source in sources))
