"""Read the sources of an NRML 0.4 or 0.5 source model."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

import numpy as np

from oqtools.check import magnitudes
from oqtools.check.document import Element, read_document, require_unit_sum
from oqtools.check.job import Job
from oqtools.check.magnitudes import Distribution, GutenbergRichter, Listed
from oqtools.check.model import (
    Area,
    ComplexSurface,
    Depth,
    Fault,
    Geometry,
    Layer,
    Line,
    NodalPlane,
    Points,
    SimpleSurface,
    Source,
)
from oqtools.check.refusal import Refusals
from oqtools.check.scaling import AREA_KM2
from oqtools.check.sphere import outline_of

_PARTS = ("magScaleRel", "ruptAspectRatio", "nodalPlaneDist", "hypoDepthDist", "rake", "surface")
_PLAIN_GROUP = {"src_interdep": "indep", "rup_interdep": "indep", "cluster": "false", "tom": "PoissonTOM"}


def read_sources(path: Path, job: Job) -> list[Source]:
    sources, refusals = [], Refusals()
    for child in read_document(path, "sourceModel").children():
        is_group = child.tag == "sourceGroup"
        for element in child.children() if is_group else [child]:
            with refusals.collecting():
                region = (child if child.has("tectonicRegion") else element).get("tectonicRegion")
                if element.get("tectonicRegion", region) != region:
                    raise element.error(f"its tectonicRegion is not {region!r}, that of its group")
                if not job.leaves_out(element.tag, region):
                    _require_poisson(child)
                    _require_poisson(element)
                    sources.append(_source(element, region, job))
    refusals.raise_any()
    return sources


def _require_poisson(element: Element) -> None:
    for attribute, plain in _PLAIN_GROUP.items():
        if element.get(attribute, plain) != plain:
            raise element.unsupported(f'{attribute}="{element.get(attribute)}"')
    if element.has("grp_probability") and element.number("grp_probability") != 1:
        raise element.unsupported("a grp_probability other than 1")


def _source(element: Element, region: str, job: Job) -> Source:
    if element.tag not in _GEOMETRY:
        raise element.unsupported(element.tag)
    # Anything unknown may change the hazard, so it is not passed over.
    for child in element.children():
        if child.tag not in _PARTS and not child.tag.endswith(("Geometry", "MFD")):
            raise child.unsupported(child.tag)
    for depth in element.descendants("hypoDepth"):
        if others := set(depth.node.attrib) - {"probability", "depth"}:
            raise depth.unsupported(f"{min(others)} in a hypoDepth")
    identifier = element.get("id")
    try:
        geometry = _GEOMETRY[element.tag](element, job)
        count = len(geometry.epicentres) if isinstance(geometry, Points) else 1
        distributions = _distributions(element, count, job)
    except ValueError as error:
        raise element.error(f"in source {identifier}, {error}") from error
    return Source(identifier, element.get("name", "").strip(), region, geometry, distributions)


def _line(element: Element, columns: int, fewest: int) -> Line:
    values = element.numbers()
    if len(values) % columns or len(values) < columns * fewest:
        raise element.error(f"<{element.tag}> needs at least {fewest} points of {columns} numbers each")
    rows = np.reshape(values, (-1, columns))
    if (np.abs(rows[:, 0]) > 360).any() or (np.abs(rows[:, 1]) > 90).any():
        raise element.error("a coordinate is off the globe", "Write longitude first, then latitude")
    return tuple(map(tuple, rows.tolist()))


def read_ring(element: Element) -> Line:
    if element.descendants("interior"):
        raise element.unsupported("a polygon with a hole, which the engine does not read either")
    ring = _line(element.first("posList"), 2, 3)
    if len(set(ring)) < 3 or not outline_of(ring).shape.is_valid or outline_of(ring).area_km2 < 1e-9:
        raise element.error("the polygon crosses itself or has no area")
    return ring


def read_scaling(element: Element, job: Job) -> str:
    if element.text not in AREA_KM2 and not job.any_scaling:
        raise element.unsupported(f"the scaling relation {element.text!r}")
    return element.text


def _layer(element: Element, job: Job) -> Layer:
    planes = tuple(
        NodalPlane(
            plane.number("probability", 0, 1),
            plane.number("strike", 0, 360),
            plane.number("dip", 1e-3, 90),
            plane.number("rake", -180, 180),
        )
        for plane in element.first("nodalPlaneDist").children()
    )
    depths = tuple(
        Depth(depth.number("probability", 0, 1), depth.number("depth"))
        for depth in element.first("hypoDepthDist").children()
    )
    require_unit_sum(element.first("nodalPlaneDist"), [plane.weight for plane in planes])
    require_unit_sum(element.first("hypoDepthDist"), [depth.weight for depth in depths])
    return Layer(
        element.first("upperSeismoDepth").number(),
        element.first("lowerSeismoDepth").number(),
        read_scaling(element.first("magScaleRel"), job),
        element.first("ruptAspectRatio").number(low=1e-6),
        planes,
        depths,
    )


def _points(element: Element, job: Job) -> Points:
    return Points(
        _line(element.first("pos" if element.tag == "pointSource" else "posList"), 2, 1), _layer(element, job)
    )


def _area(element: Element, job: Job) -> Area:
    geometry = element.first("areaGeometry")
    spacing_km = geometry.number("discretization", 1e-6) if geometry.has("discretization") else job.area_spacing_km
    return Area(read_ring(geometry), _layer(element, job), spacing_km)


def read_surface(element: Element) -> SimpleSurface | ComplexSurface:
    if element.tag == "simpleFaultGeometry":
        depths_km = (element.first(tag).number() for tag in ("upperSeismoDepth", "lowerSeismoDepth"))
        return SimpleSurface(_line(element.first("posList"), 2, 2), element.first("dip").number(), *depths_km)
    if element.tag == "complexFaultGeometry":
        return ComplexSurface(tuple(_line(edge, 3, 2) for edge in element.descendants("posList")))
    if element.tag == "planarSurface":
        rows = [[element.first(row + side) for side in ("Left", "Right")] for row in ("top", "bottom")]
        return ComplexSurface(
            tuple(
                tuple((at.number("lon", -360, 360), at.number("lat", -90, 90), at.number("depth")) for at in row)
                for row in rows
            )
        )
    raise element.unsupported(element.tag)


def _floating(element: Element, job: Job) -> Fault:
    return Fault(
        (read_surface(element.first(element.tag.replace("Source", "Geometry"))),),
        element.first("rake").number(None, -180, 180),
        read_scaling(element.first("magScaleRel"), job),
        element.first("ruptAspectRatio").number(low=1e-6),
    )


def read_whole_fault(surface: Element, rake_deg: float) -> Fault:
    parts = surface.children()
    if not parts:
        raise surface.error("<surface> is empty")
    return Fault(tuple(map(read_surface, parts)), rake_deg, is_planar=parts[0].tag == "planarSurface")


def _characteristic(element: Element, _job: Job) -> Fault:
    return read_whole_fault(element.first("surface"), element.first("rake").number(None, -180, 180))


_GEOMETRY: dict[str, Callable[[Element, Job], Geometry]] = {
    "pointSource": _points,
    "multiPointSource": _points,
    "areaSource": _area,
    "simpleFaultSource": _floating,
    "complexFaultSource": _floating,
    "characteristicFaultSource": _characteristic,
}


def _distributions(source: Element, count: int, job: Job) -> tuple[Distribution, ...]:
    found = [child for child in source.children() if child.tag.endswith("MFD")]
    if len(found) != 1:
        raise source.error(f"a source needs one magnitude distribution, not {len(found)}")
    if (found[0].tag == "multiMFD") != (source.tag == "multiPointSource"):
        raise found[0].error(f"<{found[0].tag}> does not go with <{source.tag}>")
    return _per_point(found[0], count, job) if found[0].tag == "multiMFD" else (read_distribution(found[0], job),)


def read_distribution(element: Element, job: Job) -> Distribution:
    if element.tag == "truncGutenbergRichterMFD":
        if element.has("slipRate"):
            raise element.unsupported("a truncGutenbergRichterMFD given by slipRate")
        a, b, low, high = map(element.number, ("aValue", "bValue", "minMag", "maxMag"))
        return GutenbergRichter(a, b, low, high, job.require_bin_width())
    if element.tag == "incrementalMFD":
        rates = element.first("occurRates").numbers()
        return magnitudes.incremental(element.number("minMag"), element.number("binWidth"), rates)
    if element.tag == "arbitraryMFD":
        return Listed(element.first("magnitudes").numbers(), element.first("occurRates").numbers())
    if element.tag == "YoungsCoppersmithMFD":
        rate, moment = (
            element.number(n) if element.has(n) else None for n in ("characteristicRate", "totalMomentRate")
        )
        low, b, characteristic, width = map(element.number, ("minMag", "bValue", "characteristicMag", "binWidth"))
        return magnitudes.youngs_coppersmith(low, b, characteristic, width, rate=rate, moment_rate_nm=moment)
    raise element.unsupported(element.tag)


def _per_point(element: Element, count: int, job: Job) -> tuple[Distribution, ...]:
    def column(tag: str) -> tuple[float, ...]:
        if tag == "bin_width" and not element.children(tag):
            return (job.require_bin_width(),) * count
        values = element.first(tag).numbers()
        if len(values) not in (1, count):
            raise element.first(tag).error(f"<{tag}> has {len(values)} values for {count} points")
        return values * (count // len(values))

    def ragged(tag: str) -> list[tuple[float, ...]]:
        values, lengths = element.first(tag).numbers(), [int(length) for length in column("lengths")]
        if len(values) != sum(lengths) or min(lengths) < 1:
            raise element.first(tag).error(f"<{tag}> has {len(values)} values, but the lengths sum to {sum(lengths)}")
        return [values[end - length : end] for length, end in zip(lengths, np.cumsum(lengths), strict=True)]

    kind = element.get("kind")
    if kind == "truncGutenbergRichterMFD":
        return tuple(map(GutenbergRichter, *map(column, ("a_val", "b_val", "min_mag", "max_mag", "bin_width"))))
    if kind == "incrementalMFD":
        return tuple(map(magnitudes.incremental, column("min_mag"), column("bin_width"), ragged("occurRates")))
    if kind == "arbitraryMFD":
        return tuple(map(Listed, ragged("magnitudes"), ragged("occurRates")))
    raise element.unsupported(f"a multiMFD of kind {kind}")
