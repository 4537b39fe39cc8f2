"""Judge exported maps and spectra, which hold values at return periods but no curves."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from oqtools.base.errors import Problems
from oqtools.base.types import Indices
from oqtools.check.verdict import SAME_PLACE_KM
from oqtools.jobs import sphere
from oqtools.jobs.job import Job
from oqtools.jobs.sites import Sites
from oqtools.results.curves import HazardCurves

ONLY_VALUES = "The results hold maps or spectra but no curves, so only their values are judged, and no cause is sought."


@dataclass(frozen=True, eq=False)
class Maps:
    """`values` has the columns site (a position in the coordinates), imt, statistic, return_period and value."""

    path: Path
    places: HazardCurves  # with no curves
    values: pd.DataFrame

    def in_job(self, job: Job, sites: Sites) -> tuple[Indices, pd.DataFrame]:
        """The job's sites that have values, and the values with the job's numbers for their sites."""
        gaps_km, site = sites.nearest(sphere.unit_vectors(self.places.lons_deg, self.places.lats_deg))
        problems, remedy = Problems(), f"Give the results of {job.path.name}"
        if strangers := int((gaps_km > SAME_PLACE_KM).sum()):
            problems.add(self.path, "", f"{strangers} site(s) are not in the job", remedy)
        for name in sorted({*self.values["imt"], *self.values["statistic"]} - {*job.levels, *job.statistics}):
            problems.add(self.path, "", f"the job does not ask for {name}", remedy)
        problems.raise_any()
        return np.unique(site), self.values.assign(site=site[self.values["site"]])


def judge_values(ours: HazardCurves, sites: Indices, values: pd.DataFrame, tolerance: float) -> pd.DataFrame:
    """A verdict like that on curves. `sites` gives the job's number for each of our sites."""
    parts = []
    rows = pd.DataFrame({"row": np.arange(len(sites)), "site": sites}).merge(values, on="site")
    for (imt, statistic, period_yr), group in rows.groupby(["imt", "statistic", "return_period"], sort=False):
        at_period = ours.values_at(str(imt), [float(str(period_yr))])[:, ours.statistics.index(str(statistic)), 0]
        # Beyond either end of the levels, a value is known only to be beyond.
        limits = ours.levels[str(imt)][[0, -1]]
        mine = np.clip(np.nan_to_num(at_period[group["row"]], nan=np.inf), *limits)
        parts.append(group.assign(error=np.clip(group["value"].to_numpy(), *limits) / mine - 1))
    table = pd.concat(parts).sort_values("error", key=np.abs).drop_duplicates(["row", "imt", "statistic"], keep="last")
    table = table.sort_values(["row", "imt", "statistic"], ignore_index=True)
    row, errors = table["row"].to_numpy(), table["error"]
    places = {
        "site": np.asarray(ours.site_names, dtype=object)[row],
        "lon": ours.lons_deg[row],
        "lat": ours.lats_deg[row],
    }
    found = {"value_error": errors, "rate_error": np.nan, "curve_error": errors, "passed": errors.abs() <= tolerance}
    levels = [len(ours.levels[imt]) for imt in table["imt"]]
    found |= {"within_sampling_error": False, "levels_compared": levels, "values_unseen": 0}
    return pd.DataFrame({**places, "imt": table["imt"], "statistic": table["statistic"], **found})
