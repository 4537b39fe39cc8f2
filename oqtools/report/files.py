"""All the files of a report, written into an empty folder."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from oqtools.base.output import write_folder
from oqtools.plots.figures import report_style
from oqtools.report.answer import ground_label
from oqtools.report.folder import Results
from oqtools.report.geopackage import write_geopackage
from oqtools.report.html import report_html
from oqtools.report.maps import hazard_maps
from oqtools.report.model.ground import site_vs30
from oqtools.report.model.summary import MODEL_FILE, model_json, read_model
from oqtools.report.observed import Observed
from oqtools.results.report import GEOPACKAGE_FILE, PAGE_FILE


def write_report_files(results: Results, out: Path, sites: Sequence[int], observed: Sequence[Observed]) -> list[str]:
    """Returns the names of the maps, PNG and GeoTIFF."""
    model = read_model(results.folder, results.record.job_file, results.record.sources)
    is_outside = Path(results.record.job_file).is_absolute()
    if not (is_outside and (results.folder / MODEL_FILE).is_file()):  # or the job may have changed since the run
        model.vs30 = site_vs30(results)
    if is_outside and model.settings:
        (out / MODEL_FILE).write_bytes(model_json(model))
    names: list[str] = []
    with report_style():
        for drawn in hazard_maps(results, model.sources, ground_label(results, model)):
            files = {drawn.file_name: drawn.png, drawn.file_name.removesuffix(".png") + ".tif": drawn.geotiff}
            files = {name: content for name, content in files.items() if content}
            write_folder(out, files)
            names += files
        (out / PAGE_FILE).write_bytes(report_html(results, model, sites, observed).encode())
    write_geopackage(results, out / GEOPACKAGE_FILE)
    return names
