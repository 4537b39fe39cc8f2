"""`oqtools catalogue ...`. Results go to standard output, and the account of what was left out to standard error."""

import io
import json
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Annotated, Any

import typer

from oqtools.cli.catalogue_options import Reader, linking, number_list, picking, with_reader
from oqtools.errors import InputError, Problem

app = typer.Typer(help="Take an earthquake catalogue to rates.", no_args_is_help=True)

In = Annotated[Path, typer.Argument(metavar="IN", help="CSV, xlsx, FDSN text, Centennial, ndk or QuakeML.")]
Out = Annotated[Path, typer.Argument(metavar="OUT.csv")]
Table = Annotated[str, typer.Option(metavar="YEAR:MAG,...", help="The first complete year of each magnitude.")]
End = Annotated[int, typer.Option(help="The last year included.")]
Json = Annotated[bool, typer.Option("--json", help="Print the result as JSON.")]
Plot = Annotated[Path | None, typer.Option(help="Draw it into this PNG, PDF or SVG file.")]
Rounding = Annotated[float | None, typer.Option(help="The step of the magnitudes, or 0. By default 0.1 is detected.")]


def _tell(notes: Iterable[str], warnings: Iterable[str] = ()) -> None:
    for line in (*notes, *(f"Warning: {warning}" for warning in warnings)):
        print(f"{line}.", file=sys.stderr)


def _check_outputs(*paths: Path | None, plot: Path | None = None) -> None:
    from oqtools.output import refuse_foreign_files

    if plot and plot.suffix.lower() not in (".png", ".pdf", ".svg"):
        raise InputError(Problem(plot, "", "a plot is written as PNG, PDF or SVG", "End the name with one of those"))
    for path in filter(None, (*paths, plot)):
        refuse_foreign_files(path.parent, [path.name])


def _refuse_input_as_output(path: Path, inputs: Iterable[Path]) -> None:
    if path.resolve() in [each.resolve() for each in inputs]:
        raise InputError(Problem(path, "", "it is also the input", "Write to another file"))


def _save(events: Any, path: Path, inputs: Iterable[Path], *, format: str = "oqtools") -> None:
    from oqtools.catalogue import write_catalogue

    _refuse_input_as_output(path, inputs)
    write_catalogue(events, path, format=format)
    _tell(events.notes)
    print(f"Wrote {len(events):,} events to {path}")


def _save_plot(figure: Any, path: Path) -> None:
    from oqtools.output import write_files

    content = io.BytesIO()
    figure.savefig(content, format=path.suffix[1:].lower())
    write_files(path.parent, {path.name: content.getvalue()})


def _print_json(result: Any, names: str, **more: Any) -> None:
    values = {name: getattr(result, name) for name in names.split()} | more
    print(json.dumps(values, indent=2, default=lambda value: value.tolist()))


@app.command()
@with_reader
def convert(
    reader: Reader,
    source: In,
    out: Out,
    to: Annotated[str, typer.Option(help="oqtools or hmtk.")] = "oqtools",
    start: Annotated[str | None, picking("The first year or date.")] = None,
    end: Annotated[str | None, picking("The last year or date, included.")] = None,
    min_mag: Annotated[float | None, picking("Keep this magnitude and above.")] = None,
    redraw_depths: Annotated[str | None, typer.Option(metavar="KM,...", help="Redraw these default depths.")] = None,
    neighbours: Annotated[int | None, typer.Option(help="Redraw from this many nearest events, not all.")] = None,
    seed: Annotated[int, typer.Option(help="The seed of that draw.")] = 0,
) -> None:
    """Read a catalogue in any format, select from it, and write it as CSV."""
    from dataclasses import replace

    from oqtools import catalogue

    if redraw_depths is None:
        events = reader.read(source, start=start, end=end, min_mag=min_mag)
    else:  # depth limits must act on the new depths
        events = replace(reader, min_depth=None, max_depth=None).read(source, start=start, end=end, min_mag=min_mag)
        defaults_km = number_list(redraw_depths, "--redraw-depths")
        events = catalogue.redraw_depths(events, defaults_km=defaults_km, seed=seed, neighbours=neighbours)
        events = catalogue.select(events, min_depth_km=reader.min_depth, max_depth_km=reader.max_depth)
    if events.other_mags:
        events = events.noting("Only each event's preferred magnitude is written: convert to Mw from the original file")
    _save(events, out, [source], format=to)


@app.command()
@with_reader
def merge(
    reader: Reader,
    sources: Annotated[list[Path], typer.Argument(metavar="IN...", help="The most trusted first.")],
    out: Out,
    window_s: Annotated[float, typer.Option(help="Records this near in time, and in place, are one event.")] = 20,
    window_km: float = 50,
    window_mag: Annotated[float, typer.Option(help="How far magnitudes may differ if a date is partial.")] = 1.0,
) -> None:
    """Merge catalogues by priority, keeping every id. Reading options apply to all the files."""
    from oqtools import catalogue

    if len(sources) < 2:
        raise InputError(Problem("", "merge", "it needs two or more catalogues, and then the file to write"))
    parts = [reader.read(path) for path in sources]
    _save(catalogue.merge(parts, window_s=window_s, window_km=window_km, window_mag=window_mag), out, sources)


@app.command()
@with_reader
def magnitudes(
    reader: Reader,
    source: In,
    out: Out,
    rules: Annotated[str, typer.Option(help="The name of a bundled set of rules, or a TOML file of your own.")],
    unmatched: Annotated[str, typer.Option(help="For events that no rule serves: refuse, drop or keep.")] = "refuse",
) -> None:
    """Convert magnitudes to Mw by an ordered list of rules."""
    from oqtools.catalogue import convert_to_mw

    _save(convert_to_mw(reader.read(source), rules, unmatched=unmatched), out, [source])


@app.command()
@with_reader
def regress(
    reader: Reader,
    source: In,
    scale: Annotated[str, typer.Option(help="The scale to convert from, such as mb.")],
    variance_ratio: Annotated[float, typer.Option(help="The error variance of Mw over that of the scale.")] = 1.0,
) -> None:
    """Derive a rule by orthogonal regression on the events that have both Mw and another scale. Prints TOML."""
    from oqtools.catalogue import orthogonal_regression

    events = reader.read(source)
    fit = orthogonal_regression(events.magnitudes(scale), events.magnitudes("Mw"), variance_ratio=variance_ratio)
    _tell(events.notes)
    print(f"# Errors: slope {fit.sigma_slope:.4f}, intercept {fit.sigma_intercept:.4f}; scatter {fit.scatter:.3f}")
    print("[[rule]]")
    for key, value in fit.rule(scale).model_dump(exclude_unset=True).items():
        print(f"{key} = {json.dumps(value)}")


@app.command()
@with_reader
def decluster(
    reader: Reader,
    source: In,
    out: Out,
    method: Annotated[str, typer.Option(help="gardner-knopoff, gruenthal or reasenberg.")] = "gardner-knopoff",
    window_scale: Annotated[float, typer.Option(help="Multiplies the distance and time windows.")] = 1.0,
    foreshock_fraction: Annotated[float, typer.Option(help="The window before, as a share of that after.")] = 1.0,
    keep_deeper: Annotated[float | None, typer.Option(metavar="KM", help="Keep all events from this depth.")] = None,
    min_days: Annotated[float | None, linking("The shortest look-ahead time. By default 1.")] = None,
    max_days: Annotated[float | None, linking("The longest. By default 10.")] = None,
    probability: Annotated[float | None, linking("Of seeing a sequence's next event. By default 0.95.")] = None,
    cutoff_rise: Annotated[float | None, linking("xk. By default 0.5.")] = None,
    threshold: Annotated[float | None, linking("xmeff. By default the smallest magnitude.")] = None,
    crack_radii: Annotated[float | None, linking("rfact. By default 10.")] = None,
    error_km: Annotated[float | None, linking("The error of epicentres. By default 1.5.")] = None,
    depth_error_km: Annotated[float | None, linking("The error of depths. By default 2.")] = None,
) -> None:
    """Write the mainshocks."""
    from oqtools import catalogue

    settings = {"min_days": min_days, "max_days": max_days, "probability": probability, "cutoff_rise": cutoff_rise}
    settings |= {"min_mag": threshold, "crack_radii": crack_radii}
    settings |= {"error_km": error_km, "depth_error_km": depth_error_km}
    given = {name: value for name, value in settings.items() if value is not None}
    result = catalogue.decluster(
        reader.read(source),
        method=method,
        window_scale=window_scale,
        foreshock_fraction=foreshock_fraction,
        max_depth_km=keep_deeper,
        reasenberg=catalogue.Reasenberg(**given) if given else None,
    )
    _save(result.mainshocks, out, [source])


@app.command()
@with_reader
def poisson(
    reader: Reader,
    source: In,
    min_mag: Annotated[float, typer.Option(help="A magnitude that is complete in these years.")],
    start: Annotated[int, typer.Option(help="The first year.")],
    end: End,
    interval_days: Annotated[float | None, typer.Option(help="By default, the mean time for two events.")] = None,
    as_json: Json = False,
) -> None:
    """Test by chi-squared whether the events come as a Poisson process."""
    from oqtools.catalogue import poisson_test

    events = reader.read(source)
    test = poisson_test(events, min_mag=min_mag, start=start, end=end, interval_days=interval_days)
    _tell(events.notes)
    if as_json:
        return _print_json(test, "chi_squared degrees_of_freedom p_value interval_days count classes observed expected")
    print(f"{test.count:,} events in intervals of {test.interval_days:.3g} days")
    print(
        f"chi-squared = {test.chi_squared:.2f} on {test.degrees_of_freedom} degrees of freedom, p = {test.p_value:.3g}"
    )
    print(f"A Poisson process is {'rejected' if test.p_value < 0.05 else 'not rejected'} at the 5% level")


@app.command()
@with_reader
def completeness(
    reader: Reader,
    source: In,
    method: Annotated[str, typer.Option(help="stepp or cumulative.")] = "stepp",
    min_mag: Annotated[float | None, typer.Option(help="The lower edge of the first class.")] = None,
    class_width: float = 0.5,
    start: Annotated[int | None, typer.Option(help="The first year to look at.")] = None,
    end: Annotated[int | None, typer.Option(help="The last year included.")] = None,
    plot: Plot = None,
    as_json: Json = False,
) -> None:
    """Propose the year from which each magnitude class of a declustered catalogue is complete."""
    from oqtools.catalogue import estimate_completeness, plot_completeness

    _check_outputs(plot=plot)
    events = reader.read(source)
    result = estimate_completeness(
        events, method=method, min_mag=min_mag, class_width=class_width, start=start, end=end
    )
    if plot:
        _save_plot(plot_completeness(result), plot)
    _tell([*events.notes, *result.notes])
    table = ",".join(f"{year}:{magnitude:g}" for year, magnitude in result.table.items())
    if as_json:
        return _print_json(result, "method magnitudes starts end", completeness=table)
    print("From M  Complete from  Events since")
    for magnitude, year, counts in zip(result.magnitudes, result.starts, result.counts, strict=True):
        print(f"{magnitude:6g}  {year:13}  {counts[result.years >= year].sum():12,}")
    print(f"--completeness {table} --end {result.end}")


@app.command()
@with_reader
def recurrence(
    reader: Reader,
    source: In,
    completeness: Table,
    end: End,
    mmax: Annotated[float, typer.Option(help="The largest possible magnitude. Empty bins count up to it.")],
    bin_width: Annotated[float, typer.Option("--bin", help="The width of magnitude bins.")] = 0.1,
    b: Annotated[float | None, typer.Option(help="Fix the b-value.")] = None,
    rounding: Rounding = None,
    plot: Plot = None,
    as_json: Json = False,
) -> None:
    """Fit a and b to a declustered catalogue by Weichert's method."""
    from oqtools.catalogue import plot_recurrence, weichert

    _check_outputs(plot=plot)
    events = reader.read(source)
    fit = weichert(events, completeness=completeness, end=end, mmax=mmax, bin_width=bin_width, b=b, rounding=rounding)
    if plot:
        _save_plot(plot_recurrence(fit), plot)
    _tell([*events.notes, *fit.notes], fit.warnings)
    if as_json:
        return _print_json(fit, "a b sigma_a sigma_b rate sigma_rate rate_magnitude mmax count warnings")
    print(f"a = {fit.a:.3f} +/- {fit.sigma_a:.3f}\nb = {fit.b:.3f} +/- {fit.sigma_b:.3f}")
    print(f"{fit.rate:.4g} +/- {fit.sigma_rate:.2g} a year from M {fit.rate_magnitude:g} up, from {fit.count:,} events")


@app.command()
@with_reader
def matsumura(
    reader: Reader,
    source: In,
    periods: Annotated[str, typer.Option(help="Three periods, as in 1885-1925,1926-1950,1951-1990.")],
    as_json: Json = False,
) -> None:
    """Fit b and the rate of M 5 or above by Matsumura's four methods."""
    from oqtools import catalogue

    years = [int(year) for year in number_list(periods.replace("-", ","), "--periods", 6)]
    events = reader.read(source)
    result = catalogue.matsumura(events, periods=[years[:2], years[2:4], years[4:]])
    _tell([*events.notes, *(f"Method {method} cannot be used: {why}" for method, why in result.unavailable.items())])
    rows = [{key: getattr(fit, key) for key in ("method", "a", "b", "rate", "misfit")} for fit in result.fits.values()]
    if as_json:
        return _print_json(result, "", best=result.best.method, fits=rows)
    print("Method      a      b  Rate from M 5  Misfit")
    for fit in result.fits.values():
        mark = "  best" if fit is result.best else ""
        print(f"{fit.method:6}  {fit.a:5.2f}  {fit.b:5.3f}  {fit.rate:13.4g}  {fit.misfit:6.3f}{mark}")


@app.command()
@with_reader
def smooth(
    reader: Reader,
    source: In,
    out: Out,
    completeness: Table,
    end: End,
    b: Annotated[float, typer.Option(help="The b-value, outside any domains.")],
    spacing: Annotated[float, typer.Option(help="The size of cells, in degrees.")] = 0.1,
    domains: Annotated[Path | None, typer.Option(help="A GIS layer of polygons with a column b.")] = None,
    correlation_km: Annotated[float, typer.Option(help="c in the kernel exp(-d²/c²).")] = 50,
    cutoff: Annotated[float, typer.Option(help="The kernel's reach, in units of c.")] = 3,
    form: Annotated[str, typer.Option(help="frankel, or conserving to keep the total.")] = "frankel",
    combine: Annotated[str, typer.Option(help="largest or weichert: how the windows give one a.")] = "largest",
    rounding: Rounding = None,
    plot: Plot = None,
) -> None:
    """Smooth a declustered catalogue into a table of lon, lat, a and b. --bounds gives the grid's edges."""
    from oqtools import catalogue
    from oqtools.output import write_files
    from oqtools.study.seismicity_areas import read_domains
    from oqtools.tables.write import csv_text

    _refuse_input_as_output(out, [source])
    _check_outputs(out, plot=plot)
    events = reader.read(source, keep_bounds=True)
    if reader.bounds is None:
        grid = catalogue.Grid.around(events, spacing_deg=spacing, margin_km=2 * cutoff * correlation_km)
    else:
        west, south, east, north = number_list(reader.bounds, "--bounds", 4)
        grid = catalogue.Grid(west=west, south=south, east=east, north=north, spacing_deg=spacing)
    result = catalogue.smooth(
        events,
        grid,
        completeness=completeness,
        end=end,
        b=b,
        domains=read_domains(domains) if domains else (),
        correlation_km=correlation_km,
        cutoff=cutoff,
        form=form,
        combine=combine,
        rounding=rounding,
    )
    if plot:
        _save_plot(catalogue.plot_smoothed(result), plot)
    cells = result.to_frame()
    write_files(out.parent, {out.name: csv_text(cells)})
    _tell([*events.notes, *result.notes], result.warnings)
    print(f"Wrote {len(cells):,} cells to {out}: {result.rate_above(5).sum():.4g} events of M 5 or above a year")
