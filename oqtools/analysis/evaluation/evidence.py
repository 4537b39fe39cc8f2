"""Choose and prepare the catalogue that a model is tested against, and say how it stands to the model."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from oqtools import catalogue
from oqtools.analysis.evaluation.counts import Evidence, usual_bin_width
from oqtools.analysis.evaluation.depths import UNKNOWN_DEPTH_KM, class_of
from oqtools.analysis.evaluation.doubts import clustered_share
from oqtools.analysis.evaluation.pieces import Piece
from oqtools.analysis.evaluation.subject import Subject
from oqtools.base.errors import InputError, Problem, Problems, first_few
from oqtools.catalogue import Catalogue
from oqtools.catalogue.rates.periods import (
    CompletenessLike,
    CompletePeriods,
    complete_periods,
    coverage_warnings,
    detect_rounding,
    rounding_warnings,
)
from oqtools.geo.longitudes import unwrap
from oqtools.study.reading import Reading
from oqtools.study.seismicity.areas import read_area
from oqtools.study.seismicity.catalogues import declustered, use_catalogue
from oqtools.study.seismicity.steps import CatalogueTable, CatalogueUse, SelectStep

_NO_DECLUSTERING = "none"
_ENOUGH_TO_TELL = 20


@dataclass(frozen=True)
class Request:
    """The user's choices, as `evaluate_model` describes them."""

    catalogue: Catalogue | Path | str | None
    completeness: CompletenessLike | None
    start: int | None
    end: int | None
    decluster: str | None
    rounding: float | None
    bounds: Sequence[float] | None


def prepare(subject: Subject, request: Request, problems: Problems) -> tuple[list[Piece], Evidence]:
    """The pieces that the catalogue can judge, and the catalogue."""
    name, is_own = _study_catalogue(subject, request)
    table = subject.catalogues[name] if name else None
    reading = Reading(subject.path, problems, set(), {}, catalogues=subject.catalogues)
    if name and is_own:
        events = use_catalogue(name, CatalogueUse(), "catalogues", reading).events
    else:
        given = request.catalogue
        events = given if isinstance(given, Catalogue) else catalogue.read_catalogue(str(given))
        events = catalogue.select(events, drop_repeats=True)
    if not len(events):
        raise InputError(Problem(events.name, "", "it has no events"))
    completeness = request.completeness or (table.completeness if table else None)
    if completeness is None:
        remedy = "Give the first complete year of each magnitude, as in --completeness 1964:5.5,1900:7"
        raise InputError(Problem("", "completeness", "it is missing", remedy))
    end = request.end if request.end is not None else table.end if table and is_own else int(events.year.max())
    start = request.start
    if table and subject.held_out_yr:
        start = max(start or -9999, table.end - subject.held_out_yr + 1)
    periods = _from(start, complete_periods(completeness, end))
    listed = ", ".join(f"M {m:g} from {year}" for m, year in zip(periods.magnitudes, periods.starts, strict=True))
    problems.note("", "", f"The catalogue is taken as complete for {listed}, to the end of {end}")
    pieces, area, own_periods = list(subject.pieces), _box(request.bounds), {}
    if name and table and is_own:
        pieces, area = _as_selected(subject, name, table, problems), area or _area(table.select, reading)
        for source, fit in subject.fits.items():
            if fit.use.completeness and fit.catalogue == name and not request.completeness:
                own_periods[source] = _from(start, complete_periods(fit.use.completeness, end))
    pieces = _with_known_depths(pieces, events, problems)
    if not pieces:
        raise InputError(Problem(events.name, "", "it has no events of the depths or classes of the model's sources"))
    events = _mainshocks(events, request.decluster, table, is_own, periods, problems)
    for note in events.notes:
        problems.note(events.name, "", note)
    # Scales and rounding change over the years, so only those of the years tested matter.
    in_years = events[(events.year >= periods.starts.min()) & (events.year <= end)]
    in_years = in_years if len(in_years) >= _ENOUGH_TO_TELL else events
    for warning in (*events.warnings, *coverage_warnings(in_years, periods)):
        problems.warn("", "", warning)
    rounding = request.rounding if request.rounding is not None else table.rounding if table and is_own else None
    if rounding is None:
        rounding = _rounding(in_years, pieces, problems)
    _tell_independence(subject, name if is_own else None, periods, problems)
    return pieces, Evidence(events, periods, rounding, own_periods, area)


def _study_catalogue(subject: Subject, request: Request) -> tuple[str | None, bool]:
    """The study's catalogue that sets the defaults, and whether its events are the ones to test."""
    if isinstance(request.catalogue, str) and request.catalogue in subject.catalogues:
        return request.catalogue, True
    names = sorted({fit.catalogue for fit in subject.fits.values()} or subject.catalogues)
    if request.catalogue is None and len(names) != 1:
        cause = f"it has several catalogues: {', '.join(names)}" if names else "it names no catalogue"
        remedy = "Choose one with --catalogue NAME" if names else "Give --catalogue FILE and --completeness"
        raise InputError(Problem(subject.path, "", cause, remedy))
    if subject.held_out_yr and len(names) != 1:
        raise InputError(Problem(subject.path, "hold_out", f"it needs one of the catalogues {', '.join(names)}"))
    return names[0] if len(names) == 1 else None, request.catalogue is None


def _from(start: int | None, periods: CompletePeriods) -> CompletePeriods:
    if start is not None and start > periods.end:
        raise InputError(Problem("", "start", f"{start} is after the last year, {periods.end}"))
    return periods if start is None else replace(periods, starts=np.maximum(periods.starts, start))


def _box(bounds: Sequence[float] | None) -> BaseGeometry | None:
    if bounds is None:
        return None
    if not (len(bounds) == 4 and np.isfinite(bounds).all() and -90 <= bounds[1] < bounds[3] <= 90):
        raise InputError(Problem("", "bounds", f"{list(bounds)} is not west, south, east, north"))
    west, south, east, north = bounds
    return shapely.box(west, south, west + ((east - west) % 360 or 360), north)


def _area(step: SelectStep | None, reading: Reading) -> BaseGeometry | None:
    box = _box(step.bounds) if step else None
    if not (step and step.polygon):
        return box
    polygon = shapely.union_all(shapely.get_parts(unwrap(read_area(step.polygon, reading), box and box.centroid.x)))
    return polygon & box if box else polygon


def _as_selected(subject: Subject, name: str, table: CatalogueTable, problems: Problems) -> list[Piece]:
    """A source is tested on the depths that it was fitted to, and not at all if the catalogue leaves its events out."""
    kept, step = [], table.select or SelectStep()
    classes = [step.event_class] if isinstance(step.event_class, str) else step.event_class
    for piece in subject.pieces:
        fit, depths = subject.fits.get(piece.source), piece.depths
        if fit and fit.catalogue == name:
            top_km = depths.top_km if fit.use.min_depth_km is None else fit.use.min_depth_km
            bottom_km = depths.bottom_km if fit.use.max_depth_km is None else fit.use.max_depth_km - 1e-6
            kept.append(replace(piece, depths=replace(depths, top_km=top_km, bottom_km=bottom_km)))
        elif (
            not fit
            and (step.min_depth_km or -np.inf) <= depths.mean_km < (step.max_depth_km or np.inf)
            and (not classes or class_of(piece.region) in classes)
        ):
            kept.append(piece)
    if others := _named(subject.pieces, kept):
        problems.note("", "", f"Not tested, since the catalogue {name!r} does not hold their events: {others}")
    return kept


def _with_known_depths(pieces: list[Piece], events: Catalogue, problems: Problems) -> list[Piece]:
    unknown = int(np.isnan(events.depth).sum())
    if not unknown:
        return pieces
    taken = f"{unknown:,} of {len(events):,} events have no depth, and are taken as {UNKNOWN_DEPTH_KM:g} km deep"
    shallow = [piece for piece in pieces if not piece.depths.is_deep]
    if len(shallow) < len(pieces) and unknown > len(events) / 2:
        problems.warn("", "", f"{taken}, so the deep sources are not tested: {_named(pieces, shallow)}")
        return shallow
    problems.note("", "", taken)
    return pieces


def _named(pieces: Sequence[Piece], kept: Sequence[Piece]) -> str:
    names = sorted({piece.source for piece in pieces} - {piece.source for piece in kept})
    return first_few(names, most=8)


def _mainshocks(
    events: Catalogue,
    method: str | None,
    table: CatalogueTable | None,
    is_own: bool,
    periods: CompletePeriods,
    problems: Problems,
) -> Catalogue:
    step = table.decluster if table else None
    if step and is_own:
        if method is not None:
            raise InputError(Problem("", "decluster", f"the study declusters its catalogue already ({step.method})"))
        return events
    if method not in (None, _NO_DECLUSTERING):
        return catalogue.decluster(events, method=str(method)).mainshocks
    share = clustered_share(events, periods)
    if share and step and method is None:
        return declustered(events.noting("It has aftershocks, so it is declustered as the study's own is"), step)
    if share:
        cause = f"About {share:.0%} of the complete events come in clusters, which the tests do not allow for"
        problems.warn("", "", cause, "If the model is of mainshocks, give --decluster with the method that it used")
        return events
    problems.note("", "", "The events were not declustered here, and show no clear sign of aftershocks")
    return events


def _rounding(events: Catalogue, pieces: Sequence[Piece], problems: Problems) -> float:
    rounding = detect_rounding(events.mag)
    if rounding and usual_bin_width(pieces) > 0.1 and len(events) >= _ENOUGH_TO_TELL:
        odd_share = np.mean(np.round(10 * events.mag) % 2)
        if not 0.02 < odd_share < 0.98:
            return 0.0  # every other tenth is missing: they are simulated, at the centres of the model's bins
    if rounding:
        problems.note("", "", "Magnitudes are rounded to 0.1, so M 5.5 is taken as 5.45 to 5.55")
    for warning in rounding_warnings(events.mag):
        problems.warn("", "", warning)
    return rounding


def _tell_independence(subject: Subject, own: str | None, periods: CompletePeriods, problems: Problems) -> None:
    used = {fit.catalogue for fit in subject.fits.values()}
    if not used:
        listed = f" The study lists as fitted: {'; '.join(subject.fitted_inputs)}." if subject.fitted_inputs else ""
        text = "The model may have been fitted to these events, in which case a pass shows only that the fit is sound."
        problems.note("", "", f"{text}{listed} To test it on later years alone, give --start")
        return
    last = max(subject.catalogues[name].end for name in ([own] if own in used else used)) - subject.held_out_yr
    if periods.starts.min() > last:
        done = "was fitted again without these years" if subject.held_out_yr else "did not see these years"
        problems.note("", "", f"The model {done}: its fit ends in {last}")
        return
    events = "These are the events" if own in used else f"The years up to {last} are those"
    cause = f"{events} that the model was fitted to, so a pass shows only that the fit is sound"
    problems.warn("", "", cause, "For a fair test, give --hold-out YEARS")
