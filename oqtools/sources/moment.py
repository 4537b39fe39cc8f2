"""Seismic moment, and magnitude distributions that release a given moment rate."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import ArrayLike

from oqtools.base.types import Floats
from oqtools.sources.mfd import Mfd

MOMENT_CONSTANT = 9.05  # log10 M0 = 1.5 M + 9.05, in N m (Hanks and Kanamori 1979), as in the engine
RIGIDITY_GPA = 30.0
BOX_WIDTH = 0.5  # Youngs and Coppersmith (1985): the characteristic magnitudes
_BOX_LEVEL_BELOW = 1.0  # the box is as high as the exponential part is, this far below the box


def moment_nm(magnitude: float, constant: float = MOMENT_CONSTANT) -> float:
    return float(10 ** (1.5 * magnitude + constant))


def moments_nm(magnitudes: ArrayLike) -> Floats:
    return 10 ** (1.5 * np.asarray(magnitudes, dtype=float) + MOMENT_CONSTANT)


def moment_magnitude(moment_nm: float, constant: float = MOMENT_CONSTANT) -> float:
    return (math.log10(moment_nm) - constant) / 1.5


def slip_moment_nm(area_km2: float, slip_m: float, rigidity_gpa: float = RIGIDITY_GPA) -> float:
    """Rigidity times area times slip. A year's slip gives the moment rate.

    >>> f"{slip_moment_nm(300, 0.002):.3g}"
    '1.8e+16'
    """
    return rigidity_gpa * 1e9 * area_km2 * 1e6 * slip_m


def released_nm_yr(mfd: Mfd, constant: float = MOMENT_CONSTANT) -> float:
    """The moment rate of the bins, each at its centre."""
    return float(mfd.annual_rates @ 10 ** (1.5 * mfd.magnitudes + constant))


def balanced_gutenberg_richter(
    moment_rate_nm_yr: float,
    *,
    b: float,
    mmin: float,
    mmax: float,
    widest_bin: float = 0.1,
    balance_from: float = 0.0,
    constant: float = MOMENT_CONSTANT,
) -> Mfd:
    """The bins from `mmin` up of a truncated exponential whose bins from `balance_from` up release the moment rate.

    So `mmin` does not change the rates above it. Bin edges are multiples of `widest_bin`, and the two limits.

    >>> mfd = balanced_gutenberg_richter(1.8e16, b=0.9, mmin=5, mmax=6.5, widest_bin=0.01)
    >>> round(mfd.annual_rate, 4)  # PEER Set 1, case 5
    0.0407
    """

    def counts(edges: Floats) -> Floats:
        return -np.diff(10 ** (-b * edges))

    return _balanced(moment_rate_nm_yr, counts, balance_from, mmin, [mmax], widest_bin, constant)


def balanced_youngs_coppersmith(
    moment_rate_nm_yr: float,
    *,
    b: float,
    mmin: float,
    mmax: float,
    widest_bin: float = 0.1,
    balance_from: float = 0.0,
    constant: float = MOMENT_CONSTANT,
) -> Mfd:
    """As `balanced_gutenberg_richter`, but even over the last half unit below `mmax` (Youngs and Coppersmith 1985)."""
    corner = mmax - BOX_WIDTH
    box_density = b * math.log(10) * 10 ** (-b * (corner - _BOX_LEVEL_BELOW))

    def counts(edges: Floats) -> Floats:
        return box_density * np.diff(edges.clip(min=corner)) - np.diff(10 ** (-b * edges.clip(max=corner)))

    return _balanced(moment_rate_nm_yr, counts, balance_from, mmin, [corner, mmax], widest_bin, constant)


def _balanced(
    moment_rate_nm_yr: float,
    counts: Callable[[Floats], Floats],
    balance_from: float,
    mmin: float,
    breaks: Sequence[float],
    widest_bin: float,
    constant: float,
) -> Mfd:
    if not balance_from <= mmin < breaks[-1]:
        raise ValueError(f"mmin {mmin:g} is not from balance_from {balance_from:g} to below mmax {breaks[-1]:.4g}")

    def bins(lowest: float) -> Mfd:
        steps = widest_bin * np.arange(math.floor(lowest / widest_bin), math.ceil(breaks[-1] / widest_bin))
        edges = np.unique(np.concatenate([[lowest], steps, breaks]).clip(lowest, breaks[-1]).round(6))
        return Mfd((edges[1:] + edges[:-1]) / 2, counts(edges))

    return bins(mmin).scaled(moment_rate_nm_yr / released_nm_yr(bins(balance_from), constant))


def equivalent_annual_rate(probability: float, years: float) -> float:
    """The Poisson rate that gives `probability` of at least one earthquake in `years`.

    >>> round(1 / equivalent_annual_rate(0.1, 50))
    475
    """
    return -math.log1p(-probability) / years
