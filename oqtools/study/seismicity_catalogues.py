"""The [catalogues.NAME] tables. Steps run in a fixed order: read, merge, Mw, depths, decluster, select."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, model_validator

from oqtools import catalogue
from oqtools.catalogue.periods import complete_periods, detect_rounding
from oqtools.errors import InputError, Problem, Problems, did_you_mean
from oqtools.study.reading import Reading
from oqtools.study.seismicity_areas import read_area
from oqtools.study.validation import Strict


def short_for(key: str) -> Any:
    """Lets a text stand for the table that holds just `key`."""
    return BeforeValidator(lambda value: {key: value} if isinstance(value, str) else value)


class CatalogueFile(Strict):
    file: str
    """A catalogue in any format that `oqtools catalogue convert` reads."""
    format: Literal["table", "centennial", "ndk", "quakeml"] | None = None
    """By default it is detected."""
    columns: dict[str, str] = {}
    """Your header for a column that is not recognised, such as { mag = "Size" }."""
    mag_type: str | None = None
    """The scale of magnitudes that name none."""
    source: str | None = None
    """The agency of events that name none."""
    date_order: Literal["dmy", "mdy"] | None = None
    """For dates such as 03/04/1990."""
    utc_offset_hours: float = 0
    """The zone of times that name none: 9 for Japan."""
    depth_positive: Literal["down", "up"] | None = None
    """Give up if depths below ground are negative."""
    missing_values: list[float] = []
    """Numbers that stand for no value, such as -999."""
    skip_bad_rows: bool = False
    """Leave out and count faulty rows."""
    drop_repeats: bool = False
    """Leave out rows with the very time, place and magnitude of an earlier one."""
    encoding: str | None = None
    """For text that is not Unicode, such as "cp1252"."""
    sheet: str | None = None
    """The sheet of a workbook."""


class MergeStep(Strict):
    window_s: float = 20
    """Records this near in time, and in place, are one event."""
    window_km: float = 50
    """The window in place."""
    window_mag: float = 1
    """How far their magnitudes may differ where a date is partial."""


class MagnitudesStep(Strict):
    rules: str | list[dict[str, Any]]
    """The name of a bundled set of rules, a TOML file of them, or the rules themselves."""
    unmatched: Literal["refuse", "drop", "keep"] = "refuse"
    """What to do with events that no rule serves."""


class DepthsStep(Strict):
    defaults_km: list[float] = [10, 33, 35]
    """The depths to replace, besides those that are missing."""
    seed: int = 0
    """The seed of the draw."""
    neighbours: int | None = None
    """Draw from this many nearest events. By default, from all."""
    max_depth_km: float | None = None
    """Draw only from events shallower than this."""


class DeclusterStep(Strict):
    method: str
    """gardner-knopoff, gruenthal or reasenberg."""
    window_scale: float = 1
    """Multiplies the distance and time windows."""
    foreshock_fraction: float = 1
    """The window before a mainshock, as a share of that after it."""
    max_depth_km: float | None = None
    """Events this deep or deeper take no part, and are all kept."""
    reasenberg: dict[str, float] | None = None
    """That method's settings, as in { min_mag = 4, max_days = 15 }."""


class SelectStep(Strict):
    polygon: str | None = None
    """A GIS layer whose polygons hold the events to keep."""
    bounds: tuple[float, float, float, float] | None = None
    """West, south, east and north."""
    min_depth_km: float | None = None
    """Keep events this deep or deeper."""
    max_depth_km: float | None = None
    """Keep events shallower than this."""


class CatalogueTable(Strict):
    files: Annotated[list[Annotated[CatalogueFile, short_for("file")]], Field(min_length=1)]
    """File names, or tables with a file and its options, the most trusted first."""
    merge: MergeStep = MergeStep()
    """How the files are merged."""
    magnitudes: Annotated[MagnitudesStep, short_for("rules")] | None = None
    """Convert to Mw. A text stands for its rules."""
    redraw_depths: DepthsStep | None = None
    """Replace default depths by draws from the measured ones."""
    decluster: Annotated[DeclusterStep, short_for("method")] | None = None
    """Keep only mainshocks. A text stands for its method."""
    select: SelectStep | None = None
    """Keep part of the catalogue. This comes last, so that mainshocks outside still claim their aftershocks."""
    completeness: str
    """The first complete year of each magnitude, as in "1964:4, 1940:5"."""
    end: int
    """The last year included."""
    rounding: Annotated[float, Field(ge=0, le=1)] | None = None
    """The step to which magnitudes were rounded, or 0. By default 0.1 is detected."""

    @model_validator(mode="before")
    @classmethod
    def _one_file_needs_no_list(cls, values: Any) -> Any:
        if isinstance(values, dict) and "file" in values and "files" not in values:
            return {"files": [values["file"]], **{key: value for key, value in values.items() if key != "file"}}
        return values


class CatalogueUse(SelectStep):
    """What zones and grids say of the catalogue that they use."""

    completeness: str | None = None
    """In place of the catalogue's own."""


@dataclass(frozen=True)
class Prepared:
    """A catalogue after its steps, with the keywords that `weichert` and `smooth` share."""

    events: catalogue.Catalogue
    keywords: dict[str, Any]


@contextmanager
def faults_at(place: str, reading: Reading) -> Iterator[None]:
    """Give the faults of options, which name no file, their key in study.toml."""
    try:
        yield
    except InputError as error:
        moved = (
            p if p.file not in ("", "rules") else replace(p, file=reading.study_file, place=f"{place}.{p.place}")
            for p in error.problems
        )
        raise InputError(*moved) from error


def tell(notes: Iterable[str], place: str, reading: Reading) -> None:
    for note in notes:
        reading.problems.note(reading.study_file, place, note)


def use_catalogue(name: str, use: CatalogueUse, place: str, reading: Reading) -> Prepared:
    """The named catalogue, as the table at `place` wants it. The jobs of a study share the work."""
    if name not in reading.catalogues:
        remedy = did_you_mean(name, reading.catalogues) or f"Add a table [catalogues.{name}]"
        raise InputError(Problem(reading.study_file, place, f"there is no catalogue {name!r}", remedy))
    table: CatalogueTable = reading.catalogues[name]
    key, own_place = ("catalogue", table.model_dump_json()), f"catalogues.{name}"
    if key not in reading.cache:
        reading.cache[key] = _processed(table, own_place, reading)
    whole = reading.cache[key]
    tell([*whole.notes, f"It holds {len(whole):,} events"], own_place, reading)
    keywords = {
        "completeness": use.completeness or table.completeness,
        "end": table.end,
        "rounding": detect_rounding(whole.mag) if table.rounding is None else table.rounding,
    }
    with faults_at(place, reading):
        complete_periods(use.completeness or table.completeness, table.end)
        events = _selected(replace(whole, notes=()), use, reading)
    tell(events.notes, place, reading)
    return Prepared(events, keywords)


def _processed(table: CatalogueTable, place: str, reading: Reading) -> catalogue.Catalogue:
    faults, parts = Problems(), []
    with faults.collecting(), faults_at(place, reading):
        complete_periods(table.completeness, table.end)
    for number, entry in enumerate(table.files, 1):
        with faults.collecting(), faults_at(f"{place}.files[{number}]", reading):
            options = entry.model_dump(exclude={"file", "drop_repeats"})
            part = catalogue.read_catalogue(reading.path(entry.file), **options)
            parts.append(catalogue.select(part, drop_repeats=entry.drop_repeats))
    faults.raise_any()
    with faults_at(f"{place}.merge", reading):
        events = catalogue.merge(parts, **table.merge.model_dump()) if len(parts) > 1 else parts[0]
    if step := table.magnitudes:
        is_file = isinstance(step.rules, str) and step.rules.lower().endswith(".toml")
        with faults_at(f"{place}.magnitudes", reading):
            rules = reading.path(str(step.rules)) if is_file else step.rules
            events = catalogue.convert_to_mw(events, rules, unmatched=step.unmatched)
    if table.redraw_depths:
        with faults_at(f"{place}.redraw_depths", reading):
            events = catalogue.redraw_depths(events, **table.redraw_depths.model_dump())
    if table.decluster:
        with faults_at(f"{place}.decluster", reading):
            events = _declustered(events, table.decluster)
    with faults_at(f"{place}.select", reading):
        return _selected(events, table.select, reading) if table.select else events


def _declustered(events: catalogue.Catalogue, step: DeclusterStep) -> catalogue.Catalogue:
    known = catalogue.Reasenberg.__annotations__
    if unknown := [key for key in step.reasenberg or {} if key not in known]:
        raise InputError(
            *(Problem("", f"reasenberg.{k}", "this key is not known", did_you_mean(k, known)) for k in unknown)
        )
    settings = None if step.reasenberg is None else catalogue.Reasenberg(**step.reasenberg)
    return catalogue.decluster(events, **step.model_dump(exclude={"reasenberg"}), reasenberg=settings).mainshocks


def _selected(events: catalogue.Catalogue, step: SelectStep, reading: Reading) -> catalogue.Catalogue:
    return catalogue.select(
        events,
        polygon=read_area(step.polygon, reading) if step.polygon else None,
        bounds=step.bounds,
        min_depth_km=step.min_depth_km,
        max_depth_km=step.max_depth_km,
    )
