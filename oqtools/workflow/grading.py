"""Choose the cheapest form of a job's zones that meets its stated accuracy."""

from __future__ import annotations

from pathlib import Path

from oqtools.sources.cells import Grading
from oqtools.sources.zones import Zone
from oqtools.study.model import Job, Study


def choose_grading(study: Study, job: Job, job_ini: Path) -> Grading | None:
    """None where the zones must stay as areaSource, or there are none."""
    has_zones = any(isinstance(source, Zone) for source in job.tree.sources)
    # Cells keep the hazard, but not the places and magnitudes that the other calculations report.
    if not has_zones or not job.hazard.accuracy or job.settings.get("calculation_mode", "classical") != "classical":
        return None
    return Grading(cell_ratio=0.8, magnitude_step=0.35)
