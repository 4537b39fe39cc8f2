"""A results folder, as the report reads it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from pydantic import BaseModel, FiniteFloat, ValidationError

from oqtools.base.errors import InputError, Problem
from oqtools.base.tables.write import restore_text
from oqtools.base.types import Floats
from oqtools.jobs.survey.trees import SetSummary
from oqtools.plots.basemap import Window
from oqtools.plots.contours import MOST_NODES, Surface, grid_surface
from oqtools.results.record import RECORD_FILE, SourceRecord
from oqtools.results.tables import CURVES_FILE, HAZARD_FILE

_SITE = ["site", "lon", "lat"]
_TEXT_COLUMNS = ("site", "imt", "statistic", "source")
_LEAST_TOWN_WINDOW_DEG = 0.3
_FEWEST_CROPPED = 10
_AGAIN = "Write the results again with `oqtools run`"


class InputRecord(BaseModel):
    name: str
    standing: str
    source: str


class Town(BaseModel):
    name: str
    lon: FiniteFloat
    lat: FiniteFloat


class CheckRecord(BaseModel):
    passed: bool | None = None
    summary: str = ""
    ground_motion: dict[str, str] = {}
    diagnosis: dict[str, Any] | None = None
    notes: list[str] = []


class AccountRow(BaseModel):
    file: str
    place: str
    name: str
    origin: str
    detail: str
    unit: str
    rows: int | None


class Record(BaseModel):
    """The part of run.json that the report shows."""

    study: str = ""
    job: str = "default"
    preview: bool = False
    takes_vs30: dict[str, bool] = {}
    derived: dict[str, str] = {}
    description: str = ""
    citation: str = ""
    job_file: str = ""
    logic_tree: list[SetSummary] = []
    sources: list[SourceRecord] | None = None
    towns: list[Town] = []
    paths: int | None = None
    inputs: list[InputRecord] = []
    input_sha256: dict[str, str] = {}
    notes: list[str] = []
    warnings: list[str] = []
    account: list[AccountRow] = []
    versions: dict[str, str] = {}
    zones: dict[str, Any] | None = None
    check: CheckRecord | None = None

    @property
    def may_take_vs30(self) -> bool:
        """False only if no ground-motion model has that term."""
        return not self.takes_vs30 or any(self.takes_vs30.values())


@dataclass(frozen=True, eq=False)
class Results:
    """`values[imt]` has the axes (site, statistic, return period). The mean, if there is one, comes first."""

    folder: Path
    record: Record
    site_names: tuple[str, ...]
    lons_deg: Floats
    lats_deg: Floats
    statistics: tuple[str, ...]
    return_periods_yr: tuple[float, ...]
    values: Mapping[str, Floats]

    @property
    def town_sites(self) -> list[int]:
        """The positions of the sites that are the study's towns, as a grid may have beside its nodes."""
        names = {town.name for town in self.record.towns}
        return [position for position, name in enumerate(self.site_names) if name in names]

    @cached_property
    def surface(self) -> Surface | None:
        """None unless the sites are a grid."""
        lons_deg = Window.around(self.lons_deg, self.lats_deg).unwrap(self.lons_deg)
        return grid_surface(lons_deg, self.lats_deg, self.town_sites)

    @property
    def mesh(self) -> Surface | None:
        """The surface, unless it has too many nodes to contour, as small islands in a wide sea have."""
        return self.surface if self.surface and self.surface.cells.sites.size <= MOST_NODES else None

    @cached_property
    def window(self) -> Window:
        """What a map of the sites shows, in the longitudes of `surface`."""
        if self.surface is None:
            least_deg = _LEAST_TOWN_WINDOW_DEG if len(self.site_names) > 1 else 0
            return Window.around(self.lons_deg, self.lats_deg, margin=0.18, least_deg=least_deg)
        west, east, south, north = self.surface.cells.extent_deg
        margin, sites = 0.02, self.surface.cells.sites
        if sites.min() >= 0 and min(sites.shape) >= _FEWEST_CROPPED:  # a full grid is shown up to its outer sites
            (west, east), (south, north), margin = self.surface.lons_deg[[1, -2]], self.surface.lats_deg[[1, -2]], 0
        found = Window.around(np.linspace(west, east, 9), [south, north], margin=margin)
        shift_deg = (west + east - found.west_deg - found.east_deg) / 2
        return Window(found.west_deg + shift_deg, found.south_deg, found.east_deg + shift_deg, found.north_deg)

    @property
    def outer_fractiles(self) -> list[int]:
        """The indices of the lowest and the highest of the statistics after the first."""
        return sorted({1, len(self.statistics) - 1}) if len(self.statistics) > 1 else []


def read_results(folder: Path) -> Results:
    if not (folder / HAZARD_FILE).is_file() or not (folder / CURVES_FILE).is_file():
        cause = f"it is not a folder with {CURVES_FILE} and {HAZARD_FILE}"
        raise InputError(Problem(folder, "", cause, "Give the folder that `oqtools run` wrote"))
    table = read_result_table(folder / HAZARD_FILE, [*_SITE, "imt", "statistic", "return_period"], ["value"])
    if table.empty:  # a job with no return periods
        table = read_result_table(folder / CURVES_FILE, [*_SITE, "imt", "statistic"]).assign(return_period=np.nan)
    if table.empty:
        raise InputError(Problem(folder / CURVES_FILE, "", "it has no rows", _AGAIN))
    site_index = table.groupby(_SITE, sort=False).ngroup().to_numpy()
    sites = table.iloc[np.unique(site_index, return_index=True)[1]]
    statistics = sorted(table["statistic"].unique(), key=lambda name: (name != "mean", name))
    statistic_index = pd.Index(statistics).get_indexer(table["statistic"])
    period_index, periods_yr = pd.factorize(table["return_period"], sort=True)
    imt_index, imts = pd.factorize(table["imt"])
    values = np.full((len(imts), len(sites), len(statistics), len(periods_yr)), np.nan)
    if len(periods_yr):
        seen = np.zeros(values.shape, dtype=bool)
        seen[imt_index, site_index, statistic_index, period_index] = True
        if len(table) != values.size or not seen.all():  # a lost row would be mapped as too high to compute
            cause = "it needs one row for each site, measure, statistic and return period"
            raise InputError(Problem(folder / HAZARD_FILE, "", cause, _AGAIN))
        values[imt_index, site_index, statistic_index, period_index] = table["value"].to_numpy()
    return Results(
        folder,
        _record(folder / RECORD_FILE),
        tuple(map(restore_text, sites["site"].tolist())),
        sites["lon"].to_numpy(),
        sites["lat"].to_numpy(),
        tuple(statistics),
        tuple(periods_yr),
        dict(zip(imts, values, strict=True)),
    )


def read_result_table(path: Path, filled: Sequence[str], optional: Sequence[str] = ()) -> pd.DataFrame:
    """One of our own tables. Only the `optional` columns may have empty numbers."""
    types = {name: str if name in _TEXT_COLUMNS else float for name in (*filled, *optional)}
    empties = {name: [""] for name in types if name not in _TEXT_COLUMNS}
    try:
        table = pd.read_csv(path, usecols=list(types), dtype=types, keep_default_na=False, na_values=empties)
    except (OSError, ValueError) as error:
        raise InputError(Problem(path, "", f"it is not a readable table of results ({error})", _AGAIN)) from error
    for name in empties:
        numbers = table[name].to_numpy()
        low, high = {"lon": (-360, 360), "lat": (-90, 90), "return_period": (1e-9, 1e12)}.get(name, (0, 1e30))
        wrong = ~((numbers >= low) & (numbers <= high)) & ~(np.isnan(numbers) & (name in optional))
        if wrong.any():
            raise InputError(Problem(path, f"row {wrong.argmax() + 2}", f"{name} is empty or out of range", _AGAIN))
    return table


def _record(path: Path) -> Record:
    """`oqtools check` writes the two tables without a record."""
    try:
        return Record.model_validate_json(path.read_bytes()) if path.exists() else Record()
    except OSError as error:
        raise InputError(Problem(path, "", f"it cannot be read ({error.strerror})")) from error
    except ValidationError as error:
        problems = (Problem(path, ".".join(map(str, e["loc"])), e["msg"].lower(), _AGAIN) for e in error.errors())
        raise InputError(*problems) from error
