"""The moment that a study's zones and interfaces release, against their budgets and against what was observed."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import pandas as pd
import shapely
from shapely.geometry.base import BaseGeometry

from oqtools.analysis.evaluation.depths import UNKNOWN_DEPTH_KM, Depths
from oqtools.base.display import Displayed
from oqtools.base.errors import InputError, Problem, Problems
from oqtools.base.output import write_files
from oqtools.base.tables.write import csv_text
from oqtools.base.types import Floats
from oqtools.catalogue import Catalogue, read_catalogue
from oqtools.geo.longitudes import east_of, unwrap
from oqtools.sources.moment import moments_nm, released_nm_yr
from oqtools.sources.points import Points
from oqtools.sources.source import Source
from oqtools.sources.subduction.interfaces import Segment
from oqtools.sources.subzones import Subzone
from oqtools.sources.surfaces import ComplexSurface
from oqtools.sources.zones import Zone
from oqtools.study.load import load_study
from oqtools.study.model import DEFAULT_JOB
from oqtools.study.zones.budgets import BUDGET_COLUMN, OBSERVED_COLUMN, moment_cell

BUDGET_FILE = "moment_budget.csv"


@dataclass(frozen=True, eq=False)
class MomentBudget(Displayed):
    """`table` has a row for each zone and each segment of an interface. Moment rates are in N m a year.

    Its columns are id, name, kind, modelled, great (the part of modelled that great ruptures bring to a segment),
    budget, observed, modelled_to_budget and modelled_to_observed. What is not known is NaN.
    """

    table: pd.DataFrame
    notes: tuple[str, ...]
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class _Volume:
    """Where a source's earthquakes are. It takes none that is shallower than `top_km`."""

    outline: BaseGeometry
    upper_km: float
    lower_km: float
    top_km: float = -np.inf


@dataclass(frozen=True, eq=False)
class _Entry:
    id: str
    name: str
    kind: str
    volume: _Volume
    modelled: float
    great: float | None
    budget: float | None
    observed: float | None


def moment_budget(
    study: str | os.PathLike[str],
    *,
    job: str = DEFAULT_JOB,
    catalogue: Catalogue | str | os.PathLike[str] | None = None,
    start: int | None = None,
    end: int | None = None,
    out: str | os.PathLike[str] | None = None,
) -> MomentBudget:
    """Compare the moment rate of each zone and interface segment with its budget, and with the observed rate.

    Parameters
    ----------
    study
        A study's folder, a study.toml, or the name of a bundled model.
    job
        One of the study's jobs.
    catalogue
        The earthquakes that give the observed rate, or their file. They must be in Mw, and not declustered. Without
        them, the observed rate is the sources' column observed_moment.
    start, end
        The first and last years of the observed rate. By default, the catalogue's.
    out
        A folder for moment_budget.csv. By default nothing is written.

    Returns
    -------
    MomentBudget
        A table with a row for each zone and segment.

    Examples
    --------
    >>> import oqtools
    >>> starter = oqtools.new_study("gulf")
    >>> table = oqtools.moment_budget("gulf").table
    >>> [f"{row.id}: {row.modelled:.1e} N m a year" for row in table.itertuples()]
    ['rift: 1.0e+17 N m a year', 'north: 1.2e+16 N m a year']
    """
    if catalogue is None and (start, end) != (None, None):
        raise InputError(Problem("", "start and end", "they need a catalogue"))
    loaded = load_study(study, jobs=[job])
    sources = loaded.jobs[job].tree.sources
    entries, notes = _entries(sources, loaded.path), [str(note) for note in loaded.notes]
    columns = ["id", "name", "kind", "modelled", "great", "budget", "observed"]
    table = pd.DataFrame([[getattr(entry, name) for name in columns] for entry in entries], columns=columns)
    table = table.astype(dict.fromkeys(columns[3:], float))
    if catalogue is not None:
        events = catalogue if isinstance(catalogue, Catalogue) else read_catalogue(Path(catalogue))
        table["observed"] = _observed_nm_yr(entries, _grids(sources), events, start, end, notes)
    for other in ("budget", "observed"):
        table[f"modelled_to_{other}"] = table["modelled"] / table[other].where(table[other] > 0)
    if out is not None:
        write_files(Path(out), {BUDGET_FILE: csv_text(table, digits=3)}, owner="budget")
    return MomentBudget(table, tuple(notes), tuple(map(str, loaded.warnings)))


def _entries(sources: Sequence[Source], study_file: Path) -> list[_Entry]:
    entries: dict[str, _Entry] = {}
    problems = Problems()
    for source in sources:
        try:
            entry = _entry(source)
        except ValueError as error:
            problems.add(study_file, f"source {source.id}", str(error))
            continue
        if entry and (earlier := entries.get(entry.id)) and isinstance(source, Subzone):
            outline = earlier.volume.outline
            volume = replace(entry.volume, outline=outline | unwrap(entry.volume.outline, outline.centroid.x))
            entry = replace(entry, volume=volume, modelled=earlier.modelled + entry.modelled)
        if entry:
            entries[entry.id] = entry
    if not entries and not problems.errors:
        problems.add(study_file, "", "it has no zones or interfaces, which are what have budgets")
    problems.raise_any()
    return list(entries.values())


def _entry(source: Source) -> _Entry | None:
    if isinstance(source, Segment) and isinstance(source.surface, ComplexSurface):
        account, depths_km = source.account, np.concatenate(source.surface.edges)[:, 2]
        volume = _Volume(source.footprint(), depths_km.min(), depths_km.max())
        moments = (account.own_nm_yr + account.great_nm_yr, account.great_nm_yr, account.budget_nm_yr)
        return _Entry(source.id, source.name, "interface", volume, *moments, moment_cell(source.cells, OBSERVED_COLUMN))
    if isinstance(source, Zone):
        names = (source.parent_id, source.parent_name) if isinstance(source, Subzone) else (source.id, source.name)
        given = (moment_cell(source.cells, BUDGET_COLUMN), moment_cell(source.cells, OBSERVED_COLUMN))
        return _Entry(*names, "zone", _layer(source, source.outline), released_nm_yr(source.mfd()), None, *given)
    return None


def _layer(source: Zone | Points, outline: BaseGeometry) -> _Volume:
    layer_km = (source.ruptures.upper_depth_km, source.ruptures.lower_depth_km)
    depths = Depths.of_layer(*layer_km, source.ruptures.depths_km, source.tectonic_region)
    return _Volume(outline, *layer_km, depths.top_km if depths.is_deep else -np.inf)


def _grids(sources: Sequence[Source]) -> list[_Volume]:
    """They have no row in the table, but their events are not another source's."""
    segments = {source.label for source in sources if isinstance(source, Segment)}
    grids = [source for source in sources if isinstance(source, Points) and source.label not in segments]
    return [_layer(grid, grid.footprint().convex_hull) for grid in grids]


def _observed_nm_yr(
    entries: Sequence[_Entry],
    grids: Sequence[_Volume],
    events: Catalogue,
    start: int | None,
    end: int | None,
    notes: list[str],
) -> Floats:
    """Each event counts once: in the source above or below it that is nearest in depth.

    A tie goes to an interface, then to the smaller outline, and last to a grid.
    """
    first, last = (int(events.year.min()), int(events.year.max())) if len(events) else (0, -1)
    start, end = first if start is None else start, last if end is None else end
    events = events[(events.year >= start) & (events.year <= end) & ~events.is_repeat]
    if not len(events):
        raise InputError(Problem(events.name, "", f"it has no event from {start} to {end}"))
    if start < first or end > last:
        notes.append(f"The catalogue runs from {first} to {last}, and its moment is spread over {start} to {end}.")
    if others := int((events.scale != "Mw").sum()):
        notes.append(f"{others:,} of the {len(events):,} magnitudes are not marked as Mw, and are taken as Mw.")
    depths_km = np.nan_to_num(events.depth, nan=UNKNOWN_DEPTH_KM)
    owners, gaps_km = np.full(len(events), -1), np.full(len(events), np.inf)
    order = sorted(range(len(entries)), key=lambda i: (entries[i].kind != "interface", entries[i].volume.outline.area))
    for index, volume in [*((i, entries[i].volume) for i in order), *((-1, grid) for grid in grids)]:
        lons_deg = east_of(events.lon, volume.outline.bounds[0])
        gap_km = np.abs(depths_km - depths_km.clip(volume.upper_km, volume.lower_km))
        # An event far below a source belongs to a slab that the study does not have.
        nearer = (gap_km < gaps_km) & (gap_km <= max(volume.lower_km, 30)) & (depths_km >= volume.top_km)
        nearer &= shapely.intersects_xy(volume.outline, lons_deg, events.lat)
        owners[nearer], gaps_km[nearer] = index, gap_km[nearer]
    own_nm = moments_nm(events.mag)
    outside = own_nm[owners < 0].sum() / own_nm.sum()
    notes.append(
        f"Observed: {len(events):,} events of {start} to {end}; {outside:.0%} of their moment is in no source."
    )
    if grids:
        notes.append("Grids have no row, so their events count as being in no source.")
    return np.bincount(owners + 1, own_nm, len(entries) + 1)[1:] / (end - start + 1)
