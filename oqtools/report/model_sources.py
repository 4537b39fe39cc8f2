"""The shape and the rates of each source in NRML files."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

import numpy as np

from oqtools.check.document import Element, read_document
from oqtools.check.magnitudes import GutenbergRichter, youngs_coppersmith
from oqtools.check.refusal import UnsupportedError
from oqtools.errors import InputError
from oqtools.results import Floats
from oqtools.sources.moment import moment_nm

_VERSION = re.compile(r"-v\d+(?=(-p\d+)?$)")  # how a study's logic tree numbers the versions of a source
_CORNERS = ("topLeft", "topRight", "bottomRight", "bottomLeft")


@dataclass(frozen=True)
class Shape:
    """A zone's ring, a fault's trace, the ring of a fault's surface, or epicentres."""

    form: Literal["zone", "trace", "surface", "points"]
    lons_deg: list[float]
    lats_deg: list[float]


@dataclass(frozen=True)
class SourceSummary:
    """`weight` is that of the paths that hold the source. With no `magnitudes`, its rates are not known."""

    id: str
    name: str
    kind: str
    region: str
    weight: float
    shapes: list[Shape]
    magnitudes: list[float]
    annual_rates: list[float]

    @property
    def moment_nm_yr(self) -> float:
        return math.fsum(r * moment_nm(m) for m, r in zip(self.magnitudes, self.annual_rates, strict=True))


@dataclass(frozen=True, eq=False)
class Holder:
    """A branch that brings a file, with the weight of the paths through it, and the branches on all those paths."""

    weight: float
    ancestors: frozenset[Holder] = frozenset()


def read_source_summaries(files: Mapping[Path, Sequence[Holder]], settings: Mapping[str, str]) -> list[SourceSummary]:
    """The versions of a source that have one shape are given as one, with their mean rates."""
    versions: dict[tuple, list[SourceSummary]] = defaultdict(list)
    holders: dict[tuple, set[Holder]] = defaultdict(set)
    discarded = {region.strip() for region in settings.get("discard_trts", "").split(",")} - {""}
    for path, own in files.items():
        for source in _sources(path, sum(holder.weight for holder in own), settings.get("width_of_mfd_bin", "")):
            if source.region not in discarded:
                places = (tuple(shape.lons_deg + shape.lats_deg) for shape in source.shapes)
                key = (_VERSION.sub("", source.id), source.name, source.region, bool(source.magnitudes), *places)
                versions[key].append(source)
                holders[key].update(own)
    return [_mean(key[0], found, holders[key]) for key, found in versions.items()]


def _mean(stem: str, versions: Sequence[SourceSummary], holders: set[Holder]) -> SourceSummary:
    # Versions on one path are parts of a whole, such as the magnitudes that a higher Mmax adds.
    weight = min(math.fsum(holder.weight for holder in holders if holder.ancestors.isdisjoint(holders)), 1.0)
    if len(versions) == 1 or not weight:
        return versions[0]
    parts = [np.array([one.magnitudes, one.annual_rates]) * [[1], [one.weight / weight]] for one in versions]
    magnitudes, rates = _summed(np.hstack(parts))
    return replace(versions[0], id=stem, weight=weight, magnitudes=magnitudes, annual_rates=rates)


def _sources(path: Path, weight: float, bin_width: str) -> Iterator[SourceSummary]:
    try:
        model = read_document(path, "sourceModel")
    except UnsupportedError:  # a file of the sections of multi-fault sources
        return
    for child in model.children():
        is_group = child.tag == "sourceGroup"
        # In these groups, a source's rates are not the rates at which its earthquakes occur.
        is_plain = child.get("src_interdep", "indep") == "indep" and child.get("cluster", "false") == "false"
        for element in child.children() if is_group else [child]:
            try:
                magnitudes, rates = _summed(_rates(element, bin_width) if is_plain else np.empty((2, 0)))
            except (InputError, ValueError):
                magnitudes, rates = [], []
            region = element.get("tectonicRegion", child.get("tectonicRegion", ""))
            identity = (element.get("id", ""), element.get("name", ""), element.tag, region)
            yield SourceSummary(*identity, weight, _shapes(element), magnitudes, rates)


def _array(element: Element) -> Floats:
    try:
        values = np.array(element.text.split(), dtype=float)
    except ValueError as error:
        raise element.error(f"<{element.tag}> must hold numbers") from error
    if not len(values) or not np.isfinite(values).all():
        raise element.error(f"<{element.tag}> must hold finite numbers")
    return values


def _places(element: Element, columns: int) -> Floats:
    values = _array(element)
    if len(values) % columns:
        raise element.error(f"<{element.tag}> must hold {columns} numbers for each point")
    return values.reshape(-1, columns)[:, :2]


def _shapes(source: Element) -> list[Shape]:
    shapes = []
    for node in source.node.iterdescendants("{*}pos", "{*}posList", "{*}planarSurface"):
        element = Element(source.file, node)
        above = {str(parent.tag).rpartition("}")[2] for parent in node.iterancestors()}
        if element.tag == "planarSurface":
            corners = [[element.first(corner).number(axis) for axis in ("lon", "lat")] for corner in _CORNERS]
            shapes.append(Shape("surface", *np.transpose(corners).tolist()))
        elif above & {"pointGeometry", "multiPointGeometry"}:
            shapes.append(Shape("points", *_places(element, 2).T.tolist()))
        elif "griddedSurface" in above:
            shapes.append(Shape("points", *_places(element, 3).T.tolist()))
        elif "exterior" in above:
            shapes.append(Shape("zone", *_places(element, 2).T.tolist()))
        elif "simpleFaultGeometry" in above:
            shapes.append(Shape("trace", *_places(element, 2).T.tolist()))
    for node in source.node.iterdescendants("{*}complexFaultGeometry", "{*}kiteSurface"):
        lines = [_places(line, 3) for line in Element(source.file, node).descendants("posList")]
        if lines:
            sides = [[line[end] for line in lines] for end in (-1, 0)]
            ring = np.vstack([lines[0], sides[0], lines[-1][::-1], sides[1][::-1]])
            shapes.append(Shape("surface", *ring.T.tolist()))
    return shapes


def _summed(pairs: Floats) -> list[list[float]]:
    magnitudes, index = np.unique(pairs[0].round(6), return_inverse=True)
    rates = np.bincount(index, pairs[1], len(magnitudes))
    return [magnitudes[rates > 0].tolist(), rates[rates > 0].tolist()]


def _rates(source: Element, bin_width: str) -> Floats:
    """A row of magnitudes over a row of annual rates."""
    mfd = next((child for child in source.children() if child.tag.endswith("MFD")), source)
    if mfd.tag == "multiMFD":
        return _multi_rates(mfd, len(_array(source.first("posList"))) // 2, bin_width)
    if mfd.tag == "incrementalMFD":
        rates = _array(mfd.first("occurRates"))
        return np.array([mfd.number("minMag") + mfd.number("binWidth") * np.arange(len(rates)), rates])
    if mfd.tag == "arbitraryMFD":
        return np.array([_array(mfd.first("magnitudes")), _array(mfd.first("occurRates"))])
    if mfd.tag == "truncGutenbergRichterMFD":
        a, b, low, high = map(mfd.number, ("aValue", "bValue", "minMag", "maxMag"))
        listed = GutenbergRichter(a, b, low, high, float(bin_width)).listed()
    elif mfd.tag == "YoungsCoppersmithMFD":
        rate, moment = (
            mfd.number(name) if mfd.has(name) else None for name in ("characteristicRate", "totalMomentRate")
        )
        low, b, characteristic, width = map(mfd.number, ("minMag", "bValue", "characteristicMag", "binWidth"))
        listed = youngs_coppersmith(low, b, characteristic, width, rate=rate, moment_rate_nm=moment)
    else:
        raise ValueError(f"no rates are read from {mfd.tag}")
    return np.array([listed.magnitudes, listed.annual_rates])


def _multi_rates(mfd: Element, count: int, bin_width: str) -> Floats:
    def column(tag: str) -> Floats:
        is_default = tag == "bin_width" and not mfd.children(tag)
        return np.broadcast_to(float(bin_width) if is_default else _array(mfd.first(tag)), count)

    kind = mfd.get("kind")
    if kind == "arbitraryMFD":
        return np.array([_array(mfd.first("magnitudes")), _array(mfd.first("occurRates"))])
    if kind == "incrementalMFD":
        lengths = column("lengths").astype(int)
        steps = np.arange(lengths.sum()) - np.repeat(np.cumsum(lengths) - lengths, lengths)
        magnitudes = np.repeat(column("min_mag"), lengths) + steps * np.repeat(column("bin_width"), lengths)
        return np.array([magnitudes, _array(mfd.first("occurRates"))])
    if kind == "truncGutenbergRichterMFD":
        laws = np.column_stack([column(tag) for tag in ("b_val", "min_mag", "max_mag", "bin_width")])
        distinct, index = np.unique(laws, axis=0, return_inverse=True)
        a_values = np.log10(np.bincount(index.ravel(), 10 ** column("a_val")))
        parts = (GutenbergRichter(a, *law).listed() for a, law in zip(a_values, distinct.tolist(), strict=True))
        return np.hstack([[part.magnitudes, part.annual_rates] for part in parts])
    raise ValueError(f"no rates are read from {kind}")
