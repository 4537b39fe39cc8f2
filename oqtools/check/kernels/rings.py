"""Rings of nodes around a site, and the share of a polygon that each node stands for.

The chance of exceedance depends on where the epicentre lies from the site, so it is worked out once, on rings of nodes
around a site. A walk along the polygon's edge then gives the area that each node stands for: every step of the walk
sweeps a thin wedge from the site, which counts as positive or negative by its direction.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numba
import numpy as np
import shapely

from oqtools.base.types import Floats, Indices
from oqtools.check.exceedance import has_no_scatter
from oqtools.check.kernels.cores import in_threads
from oqtools.check.rectangles import Rectangles
from oqtools.check.setting import Setting
from oqtools.jobs import sphere
from oqtools.jobs.model import NodalPlane
from oqtools.jobs.sphere import RADIUS_KM

_SIZES_KM = (15, 45)  # the radii that divide ruptures into groups
_NEAR_KM = 5.0
_HANGING_WALL_KM = 40.0
_REFINEMENT = 1  # divides the steps, to measure their error


def size_groups(ruptures: Sequence[Rectangles]) -> list[Indices]:
    """The positions of ruptures of like size. Each group gets its own rings, as small ruptures need far fewer nodes."""
    size = np.searchsorted(_SIZES_KM, [rectangles.radius_km for rectangles in ruptures])
    return [np.flatnonzero(size == each) for each in np.unique(size)]


def gaps_to_km(outline: sphere.Outline, sites: Floats) -> Floats:
    """No part of the polygon is nearer than this to each site."""
    gaps_km = sphere.distance_km(sites, outline.centre) - outline.radius_km
    if len(sites) > 50 or outline.radius_km > 5000:  # among many sites, some will be near anyway
        return gaps_km
    inside = shapely.contains_xy(
        shapely.Polygon(sphere.offsets_km(outline.centre, outline.ring)), *sphere.offsets_km(outline.centre, sites).T
    )
    # The corners of the ring are at most 10 km apart.
    to_edge_km = RADIUS_KM * np.arccos(np.minimum((sites @ outline.ring.T).max(axis=1), 1)) - 6
    return np.where(inside, 0.0, to_edge_km)


class Rings:
    """Rings that widen with distance, each with as many nodes as the size of the ruptures calls for.

    Folded rings serve ruptures that strike north. Each node then stands also for its mirror image along the strike.
    """

    def __init__(self, horizon_km: float, rupture_radius_km: float, setting: Setting, is_folded: bool = False) -> None:
        is_round = rupture_radius_km < 0.05 and not setting.needs & {"rx", "azimuth"}
        growth = (0.008 if is_round else 0.025) / (4 if has_no_scatter(setting.job) else 1) / _REFINEMENT
        fine_km = np.expm1(np.linspace(0, np.log1p(1.03 * horizon_km + 1), 2000))
        steps = np.log1p(fine_km / _NEAR_KM) / growth + fine_km / (0.75 * growth * (horizon_km + _NEAR_KM))
        self.radii_km = np.interp(np.linspace(0, steps[-1], int(steps[-1]) + 2), steps, fine_km)
        clear_km = np.maximum(self.radii_km - rupture_radius_km, 0)
        around = 2 * np.pi * np.minimum(self.radii_km, rupture_radius_km) / (1.0 + 0.06 * clear_km)
        # Far away, the distance to a rupture still has a corner where the site is broadside to it.
        broadside = np.minimum(160 * np.sqrt(rupture_radius_km / (clear_km + 10)), 71)
        around = np.maximum(around, np.minimum(broadside, 2 * np.pi * self.radii_km))
        # A prime count does not fall into step with the symmetry of a rectangle.
        primes = np.array([13, 17, 23, 31, 41, 53, 71, 97, 127, 163, 211, 277])
        counts = primes[np.minimum(np.searchsorted(primes, around), len(primes) - 1)]
        counts = np.ones_like(counts) if is_round else counts
        if "rx" in setting.needs:
            counts = np.maximum(counts, 31 * (clear_km < _HANGING_WALL_KM))
        if "azimuth" in setting.needs:
            counts = np.maximum(counts, 53)
        counts = counts if is_round else (counts * _REFINEMENT) | 1
        self.sectors = 1 if is_round else max(2 * int(counts.max()), 120)
        self.starts = np.append(0, np.cumsum(counts))
        ring = np.repeat(np.arange(len(counts)), counts)
        step = np.arange(len(ring)) - self.starts[ring]
        self._slots, self._phases = np.arange(len(ring)), np.zeros(len(counts))
        if is_folded:
            # Rings start east and west by turns, so that their errors cancel.
            self._phases = 0.25 + 0.5 * (np.arange(len(counts)) % 2)
            mirror = self.starts[ring] + np.minimum(step, counts[ring] - step)
            kept, self._slots = np.unique(mirror, return_inverse=True)
            ring, step = ring[kept], step[kept]
        azimuth = 2 * np.pi * (step / counts[ring] + self._phases[ring])
        # The azimuth is that of the epicentre from the site, so the site lies the other way.
        self.offsets_km = -self.radii_km[ring, None] * np.column_stack([np.sin(azimuth), np.cos(azimuth)])
        self.thickness_km = np.gradient(self.radii_km)[ring]

    def __len__(self) -> int:
        return len(self.offsets_km)

    def shares(self, outline: sphere.Outline, sites: Floats, planes: Sequence[NodalPlane] = ()) -> Floats:
        """The share of the polygon's area that each node stands for, with the axes (site, node).

        With `planes`, it is the weighted sum of the shares when the strike of each is taken as north.
        """
        areas_km2 = np.zeros((len(sites), len(self)))
        strikes = np.array([(plane.strike_deg / 360, plane.weight) for plane in planes] or [(0.0, 1.0)])
        layout = (self.radii_km, self.starts, self._slots, self._phases, self.sectors)

        def sweep(part: slice) -> None:
            _sweep(areas_km2[part], outline.ring, sites[part], sphere.compass(sites[part]), strikes, *layout)

        in_threads(sweep, len(sites), fewest=64)
        areas_km2 /= outline.area_km2
        return areas_km2


@numba.njit(cache=True, nogil=True, error_model="numpy")
def _sweep(
    areas_km2: Floats,
    ring: Floats,
    sites: Floats,
    compass: Floats,
    strikes: Floats,
    radii_km: Floats,
    starts: Indices,
    slots: Indices,
    phases: Floats,
    sectors: int,
) -> None:
    count = len(radii_km)
    # The area per radian that a ring takes from the gap inside it, and from the gap outside it.
    inner, outer = np.zeros(count), np.zeros(count)
    for gap in range(count - 1):
        outer[gap], inner[gap + 1] = _split_gap(radii_km, gap, 1.0)
    ends, partial = np.zeros((sectors, count)), np.zeros((sectors, count))
    touched = np.zeros(sectors, dtype=np.uint8)
    for site in range(len(sites)):
        _walk(ends, partial, touched, ring, sites[site], compass[site], radii_km, inner)
        tan_latitude = sites[site, 2] / max(compass[site, 1, 2], 0.05)
        for sector in range(sectors):
            if not touched[sector]:
                continue
            turn = (sector + 0.5) / sectors
            # Meridians converge, so a line from the site arrives at another azimuth than it left at.
            drift = math.sin(2 * math.pi * turn) * tan_latitude / (2 * math.pi * RADIUS_KM)
            beyond = 0.0
            for index in range(count - 1, -1, -1):
                area = beyond * (inner[index] + outer[index]) + partial[sector, index]
                beyond += ends[sector, index]
                if abs(beyond) < 1e-11:
                    beyond = 0.0  # wedges that cancel must leave no rounding error near the site
                ends[sector, index] = partial[sector, index] = 0.0
                if abs(area) > 1e-12:
                    nodes = starts[index + 1] - starts[index]
                    for strike in range(len(strikes)):
                        position = turn + drift * radii_km[index] - strikes[strike, 0] - phases[index]
                        position = (position - math.floor(position)) * nodes
                        node = min(int(position), nodes - 1)
                        weighted = area * strikes[strike, 1]
                        upper = weighted * (position - node)
                        areas_km2[site, slots[starts[index] + node]] += weighted - upper
                        areas_km2[site, slots[starts[index] + (node + 1 if node + 1 < nodes else 0)]] += upper
            touched[sector] = 0


@numba.njit(cache=True, nogil=True, error_model="numpy")
def _split_gap(radii_km: Floats, gap: int, share: float) -> tuple[float, float]:
    """The area per radian over the first `share` of a gap, split linearly between the rings on its two sides."""
    start, width = radii_km[gap], radii_km[gap + 1] - radii_km[gap]
    angle = (start + width / 2) / RADIUS_KM
    scale = width * (1 - angle**2 / 6 + angle**4 / 120)
    upper = scale * share**2 * (start / 2 + width * share / 3)
    return scale * share * (start + width * share / 2) - upper, upper


@numba.njit(cache=True, nogil=True, error_model="numpy")
def _walk(
    ends: Floats,
    partial: Floats,
    touched: Any,
    ring: Floats,
    site: Floats,
    compass: Floats,
    radii_km: Floats,
    inner: Floats,
) -> None:
    """Record, by sector, the angle of the wedges that end in each gap, and their areas within that gap."""
    sectors, last = len(ends), len(radii_km) - 1
    x = y = radius = position = 0.0
    gap = 0
    for vertex in range(len(ring)):
        east = north = up = 0.0
        for axis in range(3):
            east += ring[vertex, axis] * compass[0, axis]
            north += ring[vertex, axis] * compass[1, axis]
            up += ring[vertex, axis] * site[axis]
        sine = max(math.sqrt(east**2 + north**2), 1e-300)
        distance = RADIUS_KM * math.atan2(sine, up)
        east, north = east * distance / sine, north * distance / sine
        remaining = math.sqrt((east - x) ** 2 + (north - y) ** 2)
        if vertex == 0:
            x, y, radius, remaining = east, north, distance, 0.0
            position = math.atan2(x, y) / (2 * math.pi) * sectors
        while remaining > 0:
            step = min(max(radii_km[gap + 1] - radii_km[gap], radius - radii_km[last]), remaining)
            next_x, next_y = x + (east - x) * step / remaining, y + (north - y) * step / remaining
            remaining -= step
            cross = y * next_x - x * next_y
            angle = math.atan2(cross, x * next_x + y * next_y)
            x, y, radius = next_x, next_y, math.sqrt(next_x**2 + next_y**2)
            if angle == 0:
                continue
            reach = min(math.sqrt(abs(cross / angle)), radii_km[last])  # of the wedge with the triangle's area
            while gap > 0 and reach < radii_km[gap]:
                gap -= 1
            while reach > radii_km[gap + 1]:
                gap += 1
            lower, upper = _split_gap(radii_km, gap, (reach - radii_km[gap]) / (radii_km[gap + 1] - radii_km[gap]))
            previous, position = position, position + angle / (2 * math.pi) * sectors
            low, high = min(previous, position), max(previous, position)
            for turn in range(math.floor(low), math.floor(high) + 1):
                part = math.copysign((min(high, turn + 1) - max(low, turn)) * 2 * math.pi / sectors, angle)
                sector = turn % sectors
                touched[sector] = 1
                ends[sector, gap] += part
                partial[sector, gap] += part * (inner[gap] + lower)
                partial[sector, gap + 1] += part * upper
