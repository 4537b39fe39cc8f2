"""A map's window, frame and coastlines. A window that crosses 180° has longitudes that run past it."""

from __future__ import annotations

import functools
import math
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch, Rectangle
from matplotlib.path import Path as Outline
from matplotlib.ticker import FuncFormatter, MaxNLocator
from numpy.typing import ArrayLike

from oqtools.base.types import Floats
from oqtools.geo.coastlines import land
from oqtools.geo.longitudes import unwrap_longitudes
from oqtools.geo.sphere import KM_PER_DEG
from oqtools.plots.figures import new_figure

_SEA, _LAND, _COAST = "#dfebf4", "#e4e1d8", "#1c2024"
_LARGEST_INCHES = (7.4, 6.4)
_DOTS_PER_INCH = 160
_MARGIN_INCHES = {"left": 0.75, "right": 1.15, "bottom": 0.75, "top": 0.6}
_MOST_ELONGATION = 1.8


@dataclass(frozen=True)
class Window:
    west_deg: float
    south_deg: float
    east_deg: float
    north_deg: float

    @classmethod
    def around(cls, lons_deg: ArrayLike, lats_deg: ArrayLike, *, margin: float = 0.12, least_deg: float = 0) -> Window:
        """The narrowest window that holds the points, widened on each side by the share `margin`.

        >>> Window.around([178, -178], [-19, -15], margin=0).east_deg
        182.0
        """
        lons = np.unique(np.asarray(lons_deg, dtype=float) % 360)
        gaps = np.diff(lons, append=lons[0] + 360)
        west = float((lons[(gaps.argmax() + 1) % len(lons)] + 180) % 360 - 180)
        width = float(360 - gaps.max())
        south, north = float(np.min(lats_deg)), float(np.max(lats_deg))
        middle_lon, middle_lat = west + width / 2, (south + north) / 2
        squeeze = _squeeze(middle_lat)
        size = max(width * squeeze, north - south, least_deg) or 1.0
        least = max(size / _MOST_ELONGATION, least_deg)
        half_width = min(max(width, least / squeeze) / 2 + margin * size / squeeze, 180)
        half_height = max(north - south, least) / 2 + margin * size
        south, north = max(middle_lat - half_height, -90), min(middle_lat + half_height, 90)
        return cls(middle_lon - half_width, south, middle_lon + half_width, north)

    @property
    def squeeze(self) -> float:
        """The length of a degree of longitude over that of a degree of latitude."""
        return _squeeze((self.south_deg + self.north_deg) / 2)

    @property
    def middle_lon_deg(self) -> float:
        return (self.west_deg + self.east_deg) / 2

    @property
    def padded_bounds_deg(self) -> tuple[float, float, float, float]:
        """West, south, east and north, a little wider, so that the edges of what is cut to them are out of sight."""
        pad_deg = 0.02 * (self.north_deg - self.south_deg)
        return self.west_deg - pad_deg, self.south_deg - pad_deg, self.east_deg + pad_deg, self.north_deg + pad_deg

    def holds(self, lon_deg: float, lat_deg: float) -> bool:
        return bool(
            self.west_deg <= self.unwrap(lon_deg) <= self.east_deg and self.south_deg <= lat_deg <= self.north_deg
        )

    def unwrap(self, lons_deg: ArrayLike) -> Floats:
        """The longitudes within half a turn of the window's middle."""
        return unwrap_longitudes(lons_deg, self.middle_lon_deg)


def _squeeze(lat_deg: float) -> float:
    return max(math.cos(math.radians(lat_deg)), 0.1)


@dataclass(frozen=True)
class MapFrame:
    """Things drawn on `axes` with a zorder of 1 or 2 lie over the land and under the coastline."""

    figure: Figure
    axes: Axes
    colour_bar: Axes


def map_frame(window: Window) -> MapFrame:
    """A figure with sea, land and coastlines, and room for a title, a colour bar and a legend below."""
    shape = np.array([(window.east_deg - window.west_deg) * window.squeeze, window.north_deg - window.south_deg])
    width, height = shape * np.min(np.array(_LARGEST_INCHES) / shape)
    left, right, bottom, top = _MARGIN_INCHES.values()
    size = np.array([width + left + right, height + bottom + top])
    figure = new_figure(*size)
    figure.set_dpi(_DOTS_PER_INCH)
    axes = figure.add_axes(tuple(np.array([left, bottom, width, height]) / np.tile(size, 2)), facecolor=_SEA)
    bar = figure.add_axes(tuple(np.array([left + width + 0.15, bottom, 0.2, height]) / np.tile(size, 2)))
    axes.set(xlim=(window.west_deg, window.east_deg), ylim=(window.south_deg, window.north_deg), autoscale_on=False)
    for axis, label, inches in ((axes.xaxis, longitude_label, width), (axes.yaxis, _latitude_label, height)):
        axis.set_major_locator(MaxNLocator(max(round(inches * 1.25), 3), steps=[1, 2, 5, 10]))
        axis.set_major_formatter(FuncFormatter(lambda degrees, _position, label=label: label(degrees)))
    if (coast := _coast(window)) is not None:
        axes.add_artist(PathPatch(coast, facecolor=_LAND, edgecolor="none", zorder=0))
        axes.add_artist(PathPatch(coast, facecolor="none", edgecolor="white", alpha=0.3, linewidth=1.3, zorder=3))
        axes.add_artist(PathPatch(coast, facecolor="none", edgecolor=_COAST, linewidth=0.6, zorder=3))
    return MapFrame(figure, axes, bar)


def scale_bar(axes: Axes, window: Window) -> None:
    """True from east to west at the window's middle latitude, and from north to south everywhere."""
    across_km = (window.east_deg - window.west_deg) * window.squeeze * KM_PER_DEG
    power = 10 ** math.floor(math.log10(across_km / 4))
    length_km = max(step * power for step in (1, 2, 5) if step * power <= across_km / 4)
    share = length_km / across_km
    on_frame: dict[str, Any] = {"transform": axes.transAxes, "zorder": 5}
    axes.add_artist(Rectangle((0.04, 0.035), share, 0.009, fc=_COAST, ec="white", lw=0.6, **on_frame))
    backing = {"facecolor": "white", "alpha": 0.7, "edgecolor": "none", "pad": 0.8}
    axes.text(0.04 + share / 2, 0.052, f"{length_km:,g} km", ha="center", va="bottom", size=8, bbox=backing, **on_frame)


@functools.lru_cache(maxsize=4)
def _coast(window: Window) -> Outline | None:
    polygons = land(*window.padded_bounds_deg)
    rings = [Outline(shapely.get_coordinates(polygon.exterior), closed=True) for polygon in polygons]
    return Outline.make_compound_path(*rings) if rings else None


def longitude_label(lon_deg: float) -> str:
    """
    >>> [longitude_label(lon) for lon in (179.5, 180, 182, 0)]
    ['179.5°E', '180°', '178°W', '0°']
    """
    lon_deg = round((lon_deg + 180) % 360 - 180, 6)
    return f"{abs(lon_deg):.9g}°{'' if lon_deg % 180 == 0 else 'E' if lon_deg > 0 else 'W'}"


def _latitude_label(lat_deg: float) -> str:
    lat_deg = round(lat_deg, 6)
    return f"{abs(lat_deg):.9g}°{'' if lat_deg == 0 else 'N' if lat_deg > 0 else 'S'}"
