"""The tables of a run or a preview: its curves, its values, and those beside the published ones."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from oqtools.base.output import write_folder
from oqtools.base.tables.write import csv_text
from oqtools.results.curves import HazardCurves
from oqtools.results.derived import values_by_measure
from oqtools.results.tables import PUBLISHED_FILE, hazard_table, result_files
from oqtools.study.model import Job


@dataclass(frozen=True, eq=False)
class ValueTables:
    """`notes` tell of values that lie outside the levels of their curves."""

    hazard: pd.DataFrame
    published: pd.DataFrame | None
    notes: list[str]


def write_value_tables(folder: Path, curves: HazardCurves, job: Job | None, periods_yr: Sequence[float]) -> ValueTables:
    """`periods_yr` are those of the job file. A study's `job` has its own, which are not rounded."""
    periods_yr = sorted(job.hazard.return_periods) if job else periods_yr
    derived = job.derived if job else ()
    hazard = hazard_table(curves, periods_yr, derived)
    published = _beside_published(job, curves) if job else None
    write_folder(folder, result_files(curves, periods_yr, derived))
    if published is not None:
        write_folder(folder, {PUBLISHED_FILE: csv_text(published)})
    return ValueTables(hazard, published, _range_notes(hazard))


def _range_notes(hazard: pd.DataFrame) -> list[str]:
    cases = {
        "lie above the highest level and are left empty. Raise hazard.levels.": hazard["value"].isna(),
        "lie below the lowest level and are given as 0.": hazard["value"] == 0,
    }
    return [
        f"{rows.sum()} values, such as {hazard['imt'][rows.idxmax()]} at {hazard['site'][rows.idxmax()]}, {text}"
        for text, rows in cases.items()
        if rows.any()
    ]


def _beside_published(job: Job, curves: HazardCurves) -> pd.DataFrame | None:
    if job.published is None:
        return None
    table, sites = job.published, job.published["site_index"].to_numpy()
    computed = np.empty(len(table))
    for (imt, statistic, period_yr), rows in table.groupby(["imt", "statistic", "return_period"]).indices.items():
        values = values_by_measure(curves, [period_yr], job.derived)[imt]
        computed[rows] = values[sites[rows], curves.statistics.index(statistic), 0]
    columns = {
        "site": np.array(curves.site_names, dtype=object)[sites],
        "lon": job.sites.lons_deg[sites],
        "lat": job.sites.lats_deg[sites],
        **{name: table[name].to_numpy() for name in ("imt", "statistic", "return_period")},
        "published": table["value"].to_numpy(),
        "computed": computed,
        "ratio": computed / table["value"].to_numpy(),
        "source": table["source"].to_numpy(),
    }
    return pd.DataFrame(columns)
