"""A study as a zip that runs on a stock OpenQuake engine."""

from oqtools.pack.archive import Pack, pack_study

__all__ = ["Pack", "pack_study"]
