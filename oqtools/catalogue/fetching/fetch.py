"""The events of a box and a span of time, from an FDSN event service."""

from __future__ import annotations

import re
import tempfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from pathlib import Path

from oqtools.base.errors import InputError, OutputError, Problem
from oqtools.base.types import Progress, no_progress
from oqtools.catalogue.events import Catalogue, wrap_longitude
from oqtools.catalogue.fetching.paging import Span, pages
from oqtools.catalogue.fetching.replies import Record
from oqtools.catalogue.fetching.services import Connection, find_service
from oqtools.catalogue.options import Options
from oqtools.catalogue.read import read_catalogue
from oqtools.catalogue.selection import select
from oqtools.catalogue.times import latest_times, times_from_values

_SLACK = 0.001  # some services leave out an event that is exactly on a limit of magnitude or depth
_OWN = (
    "start",
    "end",
    "minl",
    "maxl",
    "minmag",
    "mindepth",
    "maxdepth",
    "format",
    "orderby",
    "nodata",
    "offset",
    "limit",
)


def fetch_catalogue(
    service: str,
    *,
    bounds: Sequence[float],
    start: int | str,
    end: int | str | None = None,
    min_mag: float | None = None,
    min_depth_km: float | None = None,
    max_depth_km: float | None = None,
    parameters: Mapping[str, str] | None = None,
    format: str | None = None,
    resume_folder: Path | str | None = None,
    retries: int = 5,
    timeout_s: float = 300,
    progress: Progress = no_progress,
) -> Catalogue:
    """Fetch events from an FDSN web service. This is the only function that uses the network.

    Parameters
    ----------
    service
        A name such as "usgs" or "isc", or the address of any FDSN event service.
    bounds, start, end, min_mag, min_depth_km, max_depth_km
        As for `select`. By default the end is today.
    parameters
        Further parameters of the service, such as `{"catalog": "us"}`.
    format
        What to ask for: "xml" (QuakeML) or "text". By default it is xml, but text from geonet.
    resume_folder
        A folder that keeps the replies until all have come, so that the same call can go on after a break.
    retries
        How often to try a request again.
    timeout_s
        How long to wait for a silent service.
    progress
        Called with the name of each step, and the fraction that is done.

    Returns
    -------
    Catalogue
        The events. Its `notes` account for every event that the service sent.

    Examples
    --------
    >>> from oqtools.catalogue import fetch_catalogue
    >>> events = fetch_catalogue("usgs", bounds=[176, -21, -177, -15], start=2000, min_mag=5)  # doctest: +SKIP
    """
    import httpx

    options = Options()
    with options.collecting():
        found = find_service(service)
    with options.collecting():
        span = _span(start, end)
    with options.collecting():
        boxes = _boxes(bounds)
    options.within("min_mag", min_mag, -5, 10)
    options.within("min_depth", min_depth_km, -10, 800)
    options.within("max_depth", max_depth_km, -10 if min_depth_km is None else min_depth_km + _SLACK, 1000)
    options.among("format", format, ("xml", "text"))
    options.within("retries", retries, 0, 20)
    options.within("timeout", timeout_s, 0.01, 3600)
    for name in parameters or {}:
        if name.lower().startswith(_OWN):
            options.add("", "parameter", f"{name} is set by oqtools", "Leave it out")
    options.raise_any()

    query = {**(parameters or {}), "format": format or found.format, "orderby": "time-asc"}
    limits = (("minmagnitude", min_mag, -_SLACK), ("mindepth", min_depth_km, -_SLACK), ("maxdepth", max_depth_km, 0))
    query |= {name: f"{value + slack:g}" for name, value, slack in limits if value is not None}
    client = httpx.Client(timeout=timeout_s, follow_redirects=True, headers={"User-Agent": "oqtools"})
    connection = Connection(client, found.url, retries, lambda text: progress(text, None))

    def all_records(folder: Path) -> Iterator[Record]:
        for number, box in enumerate(boxes):
            for new, share in pages(connection, query | box, span, folder):
                progress(f"Fetching from {service}", (number + share) / len(boxes))
                yield from new

    progress(f"Fetching from {service}", 0)
    with client, _replies_folder(resume_folder) as folder:
        count = _join(all_records(folder), folder / "all.reply")
        events = _read(folder / "all.reply", found.url) if count else None
    if events:
        note = f"Fetched {count:,} events from {found.url} on {datetime.now(UTC):%Y-%m-%d}"
        events = replace(events, name=service, notes=(note, *events.notes))
        events = select(events, bounds=bounds, start=start, end=end, min_mag=min_mag)
        events = select(events, min_depth_km=min_depth_km, max_depth_km=max_depth_km)
    if not events:
        remedy = "Check the bounds (west, south, east, north), the dates and the magnitude"
        raise InputError(Problem(found.url, "", "no event matches", remedy))
    return events


def _span(start: int | str, end: int | str | None) -> Span:
    today = f"{datetime.now(UTC):%Y-%m-%d}"
    ends = []
    for name, value in (("start", start), ("end", today if end is None else end)):
        try:
            times = times_from_values([str(value).zfill(4)], "")
        except InputError as error:
            raise InputError(Problem("", name, f"{value!r} is not a date", "Give a year, or 1990-04-03")) from error
        time = (times.time if name == "start" else latest_times(times.time, times.precision))[0]
        ends.append(time.astype("datetime64[s]").item())
        if not isinstance(ends[-1], datetime) or ends[-1].year > 9000:
            raise InputError(Problem("", name, f"{value} is outside the years 1 to 9000"))
    if ends[0] > ends[1]:
        raise InputError(Problem("", "start", f"{start} is after the end, {end or today}"))
    return Span(ends[0], ends[1] + timedelta(seconds=1))


def _boxes(bounds: Sequence[float]) -> list[dict[str, str]]:
    """Services differ on how to write a box across 180 degrees, and some answer a wrong one with no events.

    >>> [(box["minlongitude"], box["maxlongitude"]) for box in _boxes((175, -21, 183, -14))]
    [('175', '180'), ('-180', '-177')]
    """
    if not (len(bounds) == 4 and -90 <= bounds[1] < bounds[3] <= 90 and 0 < abs(bounds[2] - bounds[0]) <= 360):
        raise InputError(Problem("", "bounds", f"{list(bounds)} is not west, south, east, north"))
    west = float(wrap_longitude(bounds[0]))
    east = round(west + ((bounds[2] - bounds[0]) % 360 or 360), 9)
    ranges = [(low, high) for low, high in ((west, min(east, 180)), (-180, east - 360)) if low < high]
    names = ("minlongitude", "minlatitude", "maxlongitude", "maxlatitude")
    return [
        {name: f"{value:.9g}" for name, value in zip(names, (low, bounds[1], high, bounds[3]), strict=True)}
        for low, high in ranges
    ]


@contextmanager
def _replies_folder(given: Path | str | None) -> Iterator[Path]:
    """A given folder is emptied of replies only if the block ends well."""
    if given is None:
        with tempfile.TemporaryDirectory() as scratch:
            yield Path(scratch)
        return
    folder = Path(given)
    try:
        folder.mkdir(parents=True, exist_ok=True)
        yield folder
        for path in [*folder.glob("*.reply"), *folder.glob("*.refused"), *folder.glob("*.partial")]:
            path.unlink()
    except OSError as error:
        raise OutputError(f"Could not write to {folder}: {error.strerror or error}.") from error
    finally:
        with suppress(OSError):
            (folder / "all.reply").unlink(missing_ok=True)
            folder.rmdir()  # succeeds only when nothing is left in it


def _join(found: Iterable[Record], path: Path) -> int:
    """Write each event once, and return their number."""
    seen, foot = set[str](), b""
    with path.open("wb") as stream:
        for record in found:
            if record.id not in seen:
                stream.write(record.content if seen else record.head + record.content)
                seen.add(record.id)
                foot = record.foot
        stream.write(foot)
    return len(seen)


def _read(path: Path, url: str) -> Catalogue:
    """Nobody can mend a service's bad row, so it is left out and counted."""
    try:
        events = read_catalogue(path, depth_positive="down", skip_bad_rows=True)
    except InputError as error:
        raise InputError(*(replace(problem, file=url) for problem in error.problems)) from error
    notes = (re.sub(r" \((line|row)s? \d[^)]*\)|^(line|row) \d+: ", "", note) for note in events.notes)
    return replace(events, notes=tuple(notes), accounts=())  # they name places in a file that the user never sees
