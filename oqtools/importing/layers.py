"""Sources as the layers of a study: GeoJSON for zones and faults, and CSV for points."""

from __future__ import annotations

import json
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, assert_never

import numpy as np
import pandas as pd
from pyproj import Geod

from oqtools.base.errors import Problems, first_few
from oqtools.base.ids import engine_id
from oqtools.base.tables.write import csv_text
from oqtools.geo.longitudes import unwrap_longitudes
from oqtools.geo.outlines import LONGEST_EDGE_DEG
from oqtools.importing.carried import OUTLINES_FILE, SECTIONS_FILE, Kept, Unit, included, nrml_files, sources_in
from oqtools.importing.models import Models
from oqtools.importing.recurrence import recurrence_columns
from oqtools.jobs.job import Job
from oqtools.jobs.magnitudes import GutenbergRichter
from oqtools.jobs.model import Area, ComplexSurface, Fault, KiteSurface, Layer, Line, Points, Ruptures, Source

_KINDS = {Area: "zones", Fault: "faults", Points: "grids"}
_SPHERE = Geod(a=1, b=1)


@dataclass(frozen=True)
class SourceLayer:
    """`table` is its entry in study.toml, under `kind`. `row_ids` holds the original's id for each of its rows."""

    kind: str
    table: Mapping[str, Any]
    files: Mapping[str, bytes | str]
    row_ids: Sequence[str]


def source_layers(
    models: Models, job: Job, magnitude_bin: float, problems: Problems
) -> tuple[list[SourceLayer], dict[str, dict[str, Any]]]:
    """The layers, and by name the tables of the branch sets that bear on them."""
    _note_changes(models.units, job, problems)
    ids, layers = _Ids(), []
    ids_of: dict[Source, set[str]] = defaultdict(set)
    branch_columns: dict[Source, dict[str, float]] = defaultdict(dict)
    for source, columns in (item for stated in models.sets for item in stated.columns().items()):
        branch_columns[source] |= columns
    for number, (holders, units) in enumerate(models.groups.items(), 1):
        suffix = f"_{holders[0]}" if len(holders) == 1 else f"_shared_{number}" if holders else ""
        in_models = {"models": list(holders)} if holders else {}
        for shape, kind in _KINDS.items():
            own = [unit for unit in units if isinstance(unit, Source) and isinstance(unit.geometry, shape)]
            if own and shape is Points:
                layers.append(_grid_layer(own, f"{kind}{suffix}.csv", in_models, magnitude_bin))
            elif own:
                features = []
                for source in own:
                    ids_of[source].add(new_id := ids.make(source.id, holders))
                    features.append(_feature(source, new_id, job, magnitude_bin))
                    features[-1]["properties"] |= branch_columns[source]
                name, side = f"{kind}{suffix}.geojson", {"dip_direction": "right"} if shape is Fault else {}
                side |= {"z": "depth"} if any(f["geometry"]["type"] == "MultiLineString" for f in features) else {}
                layers.append(
                    SourceLayer(kind, {"file": name} | side | in_models, {name: geojson(features)}, [s.id for s in own])
                )
        if kept := [unit for unit in units if isinstance(unit, Kept)]:
            with problems.collecting():
                carried = [included(unit, ids.make(unit.part.label, holders)) for unit in kept]
                files = nrml_files(f"nrml{suffix}", carried, job)
                sections = {"sections": [SECTIONS_FILE]} if SECTIONS_FILE in files else {}
                table = {"file": f"nrml{suffix}.xml"} | sections | in_models
                layers.append(SourceLayer("nrml", table, files, [s.id for s in sources_in(kept)]))
    if ids.mended:
        pairs = [f"{old} to {new}" for old, new in ids.mended.items()]
        text = f"{len(pairs)} source ids are mended, for the engine or to keep them apart: {first_few(pairs)}"
        problems.note(job.path, "sources", f"{text}. In GIS layers, the column nrml_id keeps the old ones")
    everything = set(sources_in(models.units))
    return layers, {stated.name: stated.table(ids_of, stated.values.keys() >= everything) for stated in models.sets}


def _grid_layer(sources: Sequence[Source], name: str, more: Mapping[str, Any], magnitude_bin: float) -> SourceLayer:
    rows = pd.DataFrame([row for source in sources for row in _point_rows(source, magnitude_bin)])
    shared = [column for column in rows.columns[3:] if rows[column].nunique(dropna=False) == 1 and len(rows) > 1]
    table = {"file": name, **(rows[shared].to_dict("records")[0] if shared else {}), **more}
    return SourceLayer("grids", table, {name: csv_text(rows.drop(columns=shared), digits=12)}, list(rows["nrml_id"]))


class _Ids:
    """Valid ids. Two sources share one only if no model holds both."""

    def __init__(self) -> None:
        self.mended: dict[str, str] = {}
        self._holders: dict[str, set[str]] = defaultdict(set)

    def make(self, text: str, holders: Sequence[str]) -> str:
        own, made, number = set(holders) or {""}, engine_id(text), 1
        while (taken := self._holders[made]) and (taken & own or "" in taken | own):
            number += 1
            made = f"{engine_id(text)}_{number}"
        taken |= own
        if made != text:
            self.mended.setdefault(text, made)
        return made


def _note_changes(units: Sequence[Unit], job: Job, problems: Problems) -> None:
    def note(ids: Sequence[str], text: str) -> None:
        if ids:
            problems.note(job.path, f"sources {first_few(list(dict.fromkeys(ids)))}", text)

    sources = [unit for unit in units if isinstance(unit, Source)]
    moved = [
        source.id
        for source in sources
        for law in source.distributions[:100]
        if isinstance(law, GutenbergRichter) and law.has_rounded_limits
    ]
    note(moved, "the engine rounds their magnitude limits to the bin width, and the layers hold the rounded limits")
    rings = [(source.id, source.geometry.ring) for source in sources if isinstance(source.geometry, Area)]
    bowed = [name for name, ring in rings if len(set(_along_great_circles(ring))) > len(set(ring))]
    text = "their long edges get vertices, which can shift the engine's grid of points in them"
    note(bowed, f"{text}. Hazard then moves within the error of area_source_discretization")
    faults = [(source.id, source.geometry) for source in sources if isinstance(source.geometry, Fault)]
    note([name for name, fault in faults if fault.is_planar], "a planarSurface becomes a mesh between its two edges")
    kept = [unit.part.label for unit in units if isinstance(unit, Kept)]
    note(
        kept,
        f"they stay NRML, as no GIS layer can hold them. {OUTLINES_FILE} shows where they lie",
    )


def _pairs(rows: Iterator[Sequence[float]]) -> str:
    return ", ".join(":".join(f"{number:.12g}" for number in row) for row in rows)


def _rupture_columns(layer: Layer) -> dict[str, Any]:
    depths, planes = layer.depths, layer.planes
    columns: dict[str, Any] = {}
    if len(depths) == 1:
        columns["depth"] = depths[0].depth_km
    else:
        columns["depths"] = _pairs((depth.depth_km, depth.weight) for depth in depths)
    if len(planes) == 1:
        columns |= {"strike": planes[0].strike_deg, "dip": planes[0].dip_deg, "rake": planes[0].rake_deg}
    else:
        columns["planes"] = _pairs((plane.strike_deg, plane.dip_deg, plane.rake_deg, plane.weight) for plane in planes)
    sizes = {"scaling": layer.scaling, "aspect_ratio": layer.aspect_ratio}
    return columns | {"upper_depth": layer.upper_km, "lower_depth": layer.lower_km} | sizes


def _point_rows(source: Source, magnitude_bin: float) -> Iterator[dict[str, Any]]:
    if isinstance(source.geometry, Points):
        shared = {"tectonic_region": source.region, **_rupture_columns(source.geometry.layer)}
        for (lon, lat), distribution in zip(source.geometry.epicentres, source.distributions, strict=True):
            yield {
                "nrml_id": source.id,
                "lon": lon,
                "lat": lat,
                **recurrence_columns(distribution, magnitude_bin),
                **shared,
            }


def _feature(source: Source, new_id: str, job: Job, magnitude_bin: float) -> dict[str, Any]:
    properties = {"id": new_id, "name": source.name or new_id, "tectonic_region": source.region}
    properties |= recurrence_columns(source.distributions[0], magnitude_bin)  # type: ignore[arg-type]
    if isinstance(source.geometry, Area):
        shape = {"type": "Polygon", "coordinates": [_unwrapped(_along_great_circles(source.geometry.ring))]}
        columns = _rupture_columns(source.geometry.layer)
        if source.geometry.spacing_km != job.area_spacing_km:
            columns["spacing"] = source.geometry.spacing_km
    elif isinstance(source.geometry, Fault):
        shape, columns = _fault(source.geometry, job)
    elif isinstance(source.geometry, Points | Ruptures):
        raise TypeError("points go into a table, and listed ruptures stay NRML")
    else:
        assert_never(source.geometry)
    old_id = {"nrml_id": source.id} if new_id != source.id else {}
    return {"type": "Feature", "properties": properties | columns | old_id, "geometry": shape}


def _fault(fault: Fault, job: Job) -> tuple[dict[str, Any], dict[str, Any]]:
    surface = fault.surfaces[0]
    columns: dict[str, Any] = {"rake": fault.rake_deg, "rupture": "floating" if fault.scaling else "characteristic"}
    columns |= {"scaling": fault.scaling, "aspect_ratio": fault.aspect_ratio} if fault.scaling else {}
    if isinstance(surface, KiteSurface):
        raise TypeError("a kite surface stays NRML")
    if isinstance(surface, ComplexSurface):
        edges = [_unwrapped(edge, surface.edges[0][0][0]) for edge in surface.edges]
        return {"type": "MultiLineString", "coordinates": edges}, columns | {"mesh_spacing": job.complex_mesh_km}
    columns |= {"dip": surface.dip_deg, "upper_depth": surface.upper_km, "lower_depth": surface.lower_km}
    return {"type": "LineString", "coordinates": _unwrapped(surface.trace)}, columns | {"mesh_spacing": job.mesh_km}


def _unwrapped(line: Line, near_lon_deg: float | None = None) -> list[list[float]]:
    """A line that crosses 180 degrees runs on past it, so that a GIS program draws it whole."""
    near = line[0][0] if near_lon_deg is None else near_lon_deg
    return [[round(float(unwrap_longitudes(lon, near)), 10), *rest] for lon, *rest in line]


def _along_great_circles(ring: Line) -> Line:
    """The closed ring. The engine's edges are great circles and a layer's are straight, so long ones get vertices."""
    points = [ring[0]]
    for start, end in pairwise(ring if ring[0] == ring[-1] else (*ring, ring[0])):
        length_deg = float(np.hypot(unwrap_longitudes(end[0], start[0]) - start[0], end[1] - start[1]))
        if length_deg > LONGEST_EDGE_DEG + 1e-4:
            between = _SPHERE.npts(start[0], start[1], end[0], end[1], int(1.2 * length_deg / LONGEST_EDGE_DEG))
            points += [(round(lon, 5), round(lat, 5)) for lon, lat in between]
        points.append(end)
    return tuple(points)


def geojson(features: Sequence[Mapping[str, Any]]) -> str:
    rows = ",\n".join(json.dumps(feature, ensure_ascii=False) for feature in features)
    return f'{{"type": "FeatureCollection", "features": [\n{rows}\n]}}\n'
