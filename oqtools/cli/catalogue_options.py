"""The options for reading and selecting that every catalogue command has."""

import functools
import inspect
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any

import typer

from oqtools.errors import InputError, Problem


def _option(panel: str, text: str, *names: str, metavar: str | None = None) -> Any:
    return typer.Option(*names, help=text, metavar=metavar, rich_help_panel=panel, show_default=False)


_reading = functools.partial(_option, "Reading")
picking = functools.partial(_option, "Selecting")
linking = functools.partial(_option, "Reasenberg")


@dataclass(frozen=True)
class Reader:
    """The options that every command has."""

    format: Annotated[str | None, _reading("table, centennial, ndk or quakeml. By default it is detected.")] = None
    column: Annotated[list[str] | None, _reading("Name a column, as in mag=Size.", metavar="ROLE=HEADER")] = None
    mag_type: Annotated[str | None, _reading("The scale of magnitudes that name none.")] = None
    date_order: Annotated[str | None, _reading("dmy or mdy, for dates such as 03/04/1990.")] = None
    utc_offset: Annotated[float, _reading("The zone of times that name none: 9 for Japan.", metavar="HOURS")] = 0
    depth_positive: Annotated[str | None, _reading("up, if depths below ground are negative; or down.")] = None
    missing_value: Annotated[list[float] | None, _reading("A number that means no value, such as -999.")] = None
    skip_bad_rows: Annotated[bool, _reading("Leave out and count faulty rows.", "--skip-bad-rows")] = False
    encoding: Annotated[str | None, _reading("For text that is not Unicode, such as cp1252.")] = None
    sheet: Annotated[str | None, _reading("The sheet of a workbook.")] = None
    polygon: Annotated[Path | None, picking("Keep the events in the polygons of this GIS layer.")] = None
    bounds: Annotated[str | None, picking("Keep the events in this box, which may cross 180.", metavar="W,S,E,N")] = (
        None
    )
    min_depth: Annotated[float | None, picking("Keep events this deep or deeper.", metavar="KM")] = None
    max_depth: Annotated[float | None, picking("Keep events shallower than this.", metavar="KM")] = None
    drop_repeats: Annotated[bool, picking("Leave out rows that repeat another.", "--drop-repeats")] = False

    def read(self, path: Path, *, keep_bounds: bool = False, **selection: Any) -> Any:
        from oqtools.catalogue import read_catalogue, select

        if malformed := [text for text in self.column or [] if "=" not in text]:
            raise InputError(Problem("", "--column", f"{malformed[0]!r} is not ROLE=HEADER", "Write it as mag=Size"))
        events = read_catalogue(
            path,
            format=self.format,
            columns=dict(text.split("=", 1) for text in self.column or []),
            mag_type=self.mag_type,
            date_order=self.date_order,
            utc_offset_hours=self.utc_offset,
            depth_positive=self.depth_positive,
            missing_values=self.missing_value or (),
            skip_bad_rows=self.skip_bad_rows,
            encoding=self.encoding,
            sheet=self.sheet,
        )
        picked = select(
            events,
            polygon=self.polygon and _polygons(self.polygon),
            bounds=None if keep_bounds or self.bounds is None else number_list(self.bounds, "--bounds", 4),
            min_depth_km=self.min_depth,
            max_depth_km=self.max_depth,
            drop_repeats=self.drop_repeats,
            **selection,
        )
        if not len(picked):
            raise InputError(Problem(path, "", "no event is selected", ". ".join(picked.notes)))
        return picked


def with_reader(function: Callable[..., None]) -> Callable[..., None]:
    """Spread a first parameter of type `Reader` into options. Typer has no groups of options to share."""
    shared = inspect.signature(Reader).parameters

    @functools.wraps(function)
    def command(**given: Any) -> None:
        function(Reader(**{name: given.pop(name) for name in shared}), **given)

    own = list(inspect.signature(function).parameters.values())[1:]
    command.__signature__ = inspect.Signature([*own, *shared.values()])  # type: ignore[attr-defined]
    command.__annotations__ = {parameter.name: parameter.annotation for parameter in (*own, *shared.values())}
    return command


def number_list(text: str, option: str, count: int | None = None) -> list[float]:
    try:
        values = [float(part) for part in text.split(",")]
    except ValueError:
        values = []
    if not values or len(values) != (count or len(values)):
        raise InputError(Problem("", option, f"{text!r} is not {count or 'a list of'} numbers with commas between"))
    return values


def _polygons(path: Path) -> Any:
    from oqtools.study.seismicity_areas import read_area

    return read_area(path)
