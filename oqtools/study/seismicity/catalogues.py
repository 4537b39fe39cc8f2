"""A study's catalogues. Steps run in a fixed order: read, merge, Mw, classify, depths, decluster, select."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any

from oqtools import catalogue
from oqtools.base.errors import InputError, Problem, Problems, did_you_mean
from oqtools.catalogue.magnitudes import mixed_scale_warnings
from oqtools.catalogue.rates.periods import complete_periods, coverage_warnings, detect_rounding, rounding_warnings
from oqtools.study.frozen.once import once, slab_grid
from oqtools.study.reading import Reading
from oqtools.study.seismicity.advice import with_keys
from oqtools.study.seismicity.areas import read_area
from oqtools.study.seismicity.steps import CatalogueTable, CatalogueUse, ClassifyStep, DeclusterStep, SelectStep


@dataclass(frozen=True)
class Prepared:
    """A catalogue after its steps, with the keywords that `weichert` and `smooth` share."""

    events: catalogue.Catalogue
    keywords: dict[str, Any]
    coverage_warnings: tuple[str, ...] = ()


@contextmanager
def problems_at(place: str, reading: Reading) -> Iterator[None]:
    """Give the problems of options, which name no file, their key in study.toml."""
    try:
        yield
    except InputError as error:
        moved = (
            p if p.file not in ("", "rules") else replace(p, file=reading.study_file, place=f"{place}.{p.place}")
            for p in error.problems
        )
        raise InputError(*(replace(p, remedy=with_keys(p.remedy)) for p in moved)) from error


def tell(notes: Iterable[str], place: str, reading: Reading) -> None:
    for note in notes:
        reading.problems.note(reading.study_file, place, with_keys(note))


def warn(warnings: Iterable[str], place: str, reading: Reading) -> None:
    for warning in warnings:
        reading.problems.warn(reading.study_file, place, with_keys(warning))


def catalogue_table(name: str, place: str, reading: Reading) -> CatalogueTable:
    if name not in reading.catalogues:
        remedy = did_you_mean(name, reading.catalogues) or f"Add a table [catalogues.{name}]"
        raise InputError(Problem(reading.study_file, place, f"there is no catalogue {name!r}", remedy))
    return reading.catalogues[name]


def catalogue_settings(name: str, use: CatalogueUse, place: str, reading: Reading) -> list[Any]:
    """All in study.toml that decides which events a source gets."""
    return [catalogue_table(name, place, reading), use]


def fit_events(name: str, use: CatalogueUse, usual_class: str | None, place: str, reading: Reading) -> Prepared:
    """As `use_catalogue`, for a kind of source whose events are of `usual_class` unless the table names another."""

    def work(own: Reading) -> Prepared:
        prepared = use_catalogue(name, use, place, own)
        events, classes = prepared.events, prepared.events.event_class
        if usual_class and classes is not None and not use.event_class:
            events = catalogue.select(events, event_class=usual_class)
            tell([f"It chooses among the {len(events):,} events of the class {usual_class}"], place, own)
        elif classes is None and not _is_chosen(use) and usual_class in ("interface", "slab"):
            cause = f"the events have no classes, so those of the crust count as {usual_class} events"
            own.problems.warn(own.study_file, place, cause, "Add classify to the catalogue, or select by depth")
        else:
            warn_of_all_classes(events, use, place, own)
        periods = complete_periods(prepared.keywords["completeness"], prepared.keywords["end"])
        warnings = tuple(coverage_warnings(events, periods))
        warn(warnings, place, own)
        return Prepared(events, prepared.keywords, warnings)

    tables = (table.model_dump_json() for table in catalogue_settings(name, use, place, reading))
    return once(("events to fit", place, usual_class, *tables), work, reading)


def warn_of_all_classes(events: catalogue.Catalogue, use: CatalogueUse, place: str, reading: Reading) -> None:
    if events.event_class is not None and not _is_chosen(use) and len({*events.event_class}) > 1:
        cause = "it takes the events of every class, so other sources may count them again"
        reading.problems.warn(reading.study_file, place, cause, 'Set event_class, to "crust" for example')


def _is_chosen(use: CatalogueUse) -> bool:
    return bool(use.event_class) or use.min_depth_km is not None or use.max_depth_km is not None


def use_catalogue(name: str, use: CatalogueUse, place: str, reading: Reading) -> Prepared:
    """The named catalogue, as the table at `place` wants it. The jobs of a study share the work."""
    table, own_place = catalogue_table(name, place, reading), f"catalogues.{name}"
    whole = once(("catalogue", table.model_dump_json()), lambda own: _processed(table, own_place, own), reading)
    tell([*whole.notes, f"It holds {len(whole):,} events"], own_place, reading)
    warn([*whole.warnings, *mixed_scale_warnings(whole)], own_place, reading)
    for account in whole.accounts:
        if account not in reading.problems.accounts:
            reading.problems.accounts.append(account)
    if table.rounding is None:
        warn(rounding_warnings(whole.mag), own_place, reading)
    keywords = {
        "completeness": use.completeness or table.completeness,
        "end": table.end,
        "rounding": detect_rounding(whole.mag) if table.rounding is None else table.rounding,
    }
    # For the report, which shows the events and their complete periods. Branches open their variants later.
    opened = reading.cache.setdefault("opened catalogues", {})
    opened.setdefault(name, Prepared(whole, keywords | {"completeness": table.completeness}))
    with problems_at(place, reading):
        complete_periods(use.completeness or table.completeness, table.end)
        events = _selected(replace(whole, notes=(), warnings=()), use, reading)
    tell(events.notes, place, reading)
    return Prepared(events, keywords)


def _processed(table: CatalogueTable, place: str, reading: Reading) -> catalogue.Catalogue:
    problems, parts = Problems(), []
    with problems.collecting(), problems_at(place, reading):
        complete_periods(table.completeness, table.end)
    for number, entry in enumerate(table.files, 1):
        with problems.collecting(), problems_at(f"{place}.files[{number}]", reading):
            options = entry.model_dump(exclude={"file", "drop_repeats"})
            part = catalogue.read_catalogue(reading.path(entry.file), **options)
            part = replace(part, accounts=tuple(replace(each, place=place) for each in part.accounts))
            parts.append(catalogue.select(part, drop_repeats=entry.drop_repeats))
    problems.raise_any()
    with problems_at(f"{place}.merge", reading):
        events = catalogue.merge(parts, **table.merge.model_dump()) if len(parts) > 1 else parts[0]
    if step := table.magnitudes:
        is_file = isinstance(step.rules, str) and step.rules.lower().endswith(".toml")
        with problems_at(f"{place}.magnitudes", reading):
            rules = reading.path(str(step.rules)) if is_file else step.rules
            events = catalogue.convert_to_mw(events, rules, unmatched=step.unmatched)
    if table.classify:
        events = _classed(events, table.classify, table.select, place, reading)
    if table.redraw_depths:
        with problems_at(f"{place}.redraw_depths", reading):
            events = catalogue.redraw_depths(events, **table.redraw_depths.model_dump())
    if table.decluster:
        with problems_at(f"{place}.decluster", reading):
            events = declustered(events, table.decluster)
    with problems_at(f"{place}.select", reading):
        return _selected(events, table.select, reading) if table.select else events


def _classed(
    events: catalogue.Catalogue, step: ClassifyStep, later: SelectStep | None, place: str, reading: Reading
) -> catalogue.Catalogue:
    """It warns only of the area that is `later` selected, as a wide catalogue holds many slabs that do not matter."""
    grids, keywords = [slab_grid(name, reading) for name in step.slabs], step.model_dump(exclude={"slabs"})
    with problems_at(f"{place}.classify", reading):
        classed = catalogue.classify(events, grids, **keywords)
    if later is None:
        return classed
    with problems_at(f"{place}.select", reading):
        near = _selected(events, SelectStep(polygon=later.polygon, bounds=later.bounds), reading)
    return replace(classed, warnings=catalogue.classify(near, grids, **keywords).warnings)


def declustered(events: catalogue.Catalogue, step: DeclusterStep) -> catalogue.Catalogue:
    known = catalogue.Reasenberg.__annotations__
    if unknown := [key for key in step.reasenberg or {} if key not in known]:
        raise InputError(
            *(Problem("", f"reasenberg.{k}", "this key is not known", did_you_mean(k, known)) for k in unknown)
        )
    settings = None if step.reasenberg is None else catalogue.Reasenberg(**step.reasenberg)
    nearest = catalogue.NearestNeighbour(**step.nearest_neighbour.model_dump()) if step.nearest_neighbour else None
    keywords = step.model_dump(exclude={"reasenberg", "nearest_neighbour"})
    return catalogue.decluster(events, **keywords, reasenberg=settings, nearest_neighbour=nearest).mainshocks


def _selected(events: catalogue.Catalogue, step: SelectStep, reading: Reading) -> catalogue.Catalogue:
    return catalogue.select(
        events,
        polygon=read_area(step.polygon, reading) if step.polygon else None,
        bounds=step.bounds,
        min_depth_km=step.min_depth_km,
        max_depth_km=step.max_depth_km,
        event_class=step.event_class,
    )
