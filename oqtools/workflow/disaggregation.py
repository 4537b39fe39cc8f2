"""The further results of a job whose calculation_mode is disaggregation."""

from __future__ import annotations

from pathlib import Path

from oqtools.engine.job_file import JobFile


def write_disaggregation(job: JobFile, exports: Path, out: Path) -> None:
    """Turn the engine's CSV files in `exports` into our files in `out`."""
    raise NotImplementedError
