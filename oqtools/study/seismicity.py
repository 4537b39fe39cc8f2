"""The [catalogues] and [[grids]] tables, and zones whose rates come from a catalogue."""

from oqtools.study.seismicity_catalogues import CatalogueTable
from oqtools.study.seismicity_grids import GridsTable, read_grids
from oqtools.study.seismicity_zones import ZoneCatalogue, zone_rates

__all__ = ["CatalogueTable", "GridsTable", "ZoneCatalogue", "read_grids", "zone_rates"]
