"""The files that the report adds to a results folder, beside its maps."""

PAGE_FILE = "report.html"
GEOPACKAGE_FILE = "hazard.gpkg"
