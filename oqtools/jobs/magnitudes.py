"""Magnitude distributions, as annual rates at the centres of bins."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from oqtools.base.types import Floats

MOST_BINS = 10_000
_LN_10 = math.log(10)


@dataclass(frozen=True)
class Listed:
    """Rates given magnitude by magnitude."""

    magnitudes: tuple[float, ...]
    annual_rates: tuple[float, ...]

    def __post_init__(self) -> None:
        if len(self.magnitudes) != len(self.annual_rates):
            raise ValueError(f"there are {len(self.magnitudes)} magnitudes but {len(self.annual_rates)} rates")
        if min(self.annual_rates) < 0:
            raise ValueError("a rate is negative")

    def listed(self) -> Listed:
        return self


@dataclass(frozen=True)
class GutenbergRichter:
    """log10 N(>= M) = a - b M between two magnitudes. As the format has it, both move to multiples of the bin width.

    >>> GutenbergRichter(4.0, 1.0, 5.0, 7.04, 1.0).listed().magnitudes
    (5.5, 6.5)
    """

    a: float
    b: float
    low: float
    high: float
    bin_width: float

    def __post_init__(self) -> None:
        if not 0 < self.b < 10 or abs(self.a) > 50:
            raise ValueError(f"a = {self.a:g} and b = {self.b:g} are not the terms of a Gutenberg-Richter law")
        _require_bins(self.low, self.high, self.bin_width)

    @property
    def edges(self) -> Floats:
        return _edges(self.low, self.high, self.bin_width)

    @property
    def has_rounded_limits(self) -> bool:
        """Whether the bins begin or end elsewhere than the file says."""
        return bool(np.abs(self.edges[[0, -1]] - [self.low, self.high]).max() > 1e-6)

    def listed(self) -> Listed:
        edges = self.edges
        return _binned(edges, -np.diff(10 ** (self.a - self.b * edges)))

    def with_same_moment(self, *, b: float, high: float) -> GutenbergRichter:
        changed = replace(self, b=b, high=high)
        return replace(changed, a=self.a + math.log10(self._moment_rate() / changed._moment_rate()))

    def with_slip(
        self, slip_mm_yr: float, rigidity_gpa: float, area_km2: float, moment_constant: float = 9.1
    ) -> GutenbergRichter:
        """The law whose magnitudes up to `high`, those below `low` too, release the fault's moment."""
        if not (slip_mm_yr > 0 and rigidity_gpa > 0 and self.b < 1.5):
            raise ValueError("a slip rate and a rigidity must be above 0, and b below 1.5")
        moment_rate_nm = slip_mm_yr * rigidity_gpa * area_km2 * 1e12
        at_unit_a = self.b / (1.5 - self.b) * 10 ** ((1.5 - self.b) * self.high + moment_constant)
        return replace(self, a=math.log10(moment_rate_nm / at_unit_a * (1 - 10 ** (-self.b * self.high))))

    def _moment_rate(self) -> float:
        return 10**self.a * self.b * _LN_10 * _moment_integral(self.b, self.low, self.high)


Distribution = Listed | GutenbergRichter


def incremental(first: float, bin_width: float, annual_rates: tuple[float, ...]) -> Listed:
    if bin_width <= 0:
        raise ValueError("the bin width must be positive")
    return Listed(tuple(round(first + bin_width * index, 6) for index in range(len(annual_rates))), annual_rates)


def youngs_coppersmith(
    low: float, b: float, characteristic: float, bin_width: float, *, rate: float | None, moment_rate_nm: float | None
) -> Listed:
    """Youngs and Coppersmith (1985), from the yearly rate of characteristic events or the total moment rate.

    An exponential part ends in a box half a unit wide, as high as the exponential density one unit below its start.
    """
    start, end = characteristic - 0.25, characteristic + 0.25
    _require_bins(low, end, bin_width)
    if b <= 0:
        raise ValueError("b must be positive")
    density_at_zero = 10 ** (b * (start - 1))  # for a box of unit height
    if moment_rate_nm is not None:
        # The paper balances the moment of all magnitudes, those below the lowest too.
        exponential = density_at_zero * _moment_integral(b, -math.inf if b < 1.5 else low, start)
        height = moment_rate_nm / (exponential + _moment_integral(0.0, start, end))
    elif rate is not None:
        height = rate / 0.5
    else:
        raise ValueError("neither characteristicRate nor totalMomentRate is given")
    edges = _edges(low, end, bin_width)
    tail = -np.diff(density_at_zero * 10 ** (-b * edges) / (b * _LN_10))
    # A bin centred on the start of the box falls to the side that rounding gives it, so the centres are found by
    # repeated addition, as the engine finds them.
    centres = np.cumsum([edges[0] + bin_width / 2, *[bin_width] * (len(tail) - 1)])
    return _binned(edges, height * np.where(centres < start, tail, bin_width))


def tapered(law: GutenbergRichter, corner: float) -> Listed:
    """Each bin of `law`, scaled by Kagan's (2002) taper at the corner magnitude over the same taper at M 9.05."""
    moments = 10 ** (1.5 * (law.edges - 4.0))  # in units of the moment of M 4, where the tapers start

    def shares(magnitude: float) -> Floats:
        return -np.diff(moments ** (-law.b / 1.5) * np.exp((1 - moments) / 10 ** (1.5 * (magnitude - 4.0))))

    return _binned(law.edges, np.array(law.listed().annual_rates) * shares(corner) / shares(9.05))


def _moment_integral(b: float, low: float, high: float) -> float:
    """The integral of 10^(-b M) times the moment in N m."""
    growth = (1.5 - b) * _LN_10
    span = high - low if abs(growth) < 1e-9 else (math.exp(growth * high) - math.exp(growth * low)) / growth
    return 10**9.05 * span


def _require_bins(low: float, high: float, bin_width: float) -> None:
    if bin_width <= 0 or not 1 - 1e-9 <= (high - low) / bin_width <= MOST_BINS or not -5 < low < high < 15:
        raise ValueError(f"magnitudes {low:g} to {high:g} do not make 1 to {MOST_BINS} bins of {bin_width:g}")


def _edges(low: float, high: float, bin_width: float) -> Floats:
    first, last = (math.floor(limit / bin_width + 0.5) for limit in (low, high))  # a half goes up
    steps = np.arange(first, last + 1.0) if last > first else np.array([first - 0.5, first + 0.5])
    return np.asarray(bin_width * steps, dtype=float)


def _binned(edges: Floats, annual_rates: Floats) -> Listed:
    return Listed(tuple(np.round((edges[:-1] + edges[1:]) / 2, 6).tolist()), tuple(annual_rates.tolist()))
