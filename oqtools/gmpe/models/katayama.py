"""The Modified Katayama relation of Jones (1998), for ground Type 3.

    log10 SA[g] = c + log10 fM(M) - n log10(hypot(Repi, h) / 30)

Published: the magnitude factors fM at 0.2 s (Table 8), their category means (Table 1), and sigma at 0.2 s (Table 3).
Fitted: the paper does not print the distance and ground factors, so c, n and h are fitted to its Appendix 3 by
models/fiji/fit.py. Every other period is that same relation times one factor, fitted to one value of the paper; it
shows the spectrum's shape at that place and return period, and is not Katayama's own relation for the period.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from oqtools.gmpe.relation import LN_10, Motion, Relation, require_within

_CATEGORY_MAGNITUDES = (4.96, 5.75, 6.30, 7.06, 7.65)
_LOG_MAGNITUDE_FACTORS = np.log10([0.185, 0.280, 0.288, 0.499, 1.00])
SIGMA_LOG10 = 0.285


@dataclass(frozen=True)
class DistanceTerm:
    c: float
    n: float
    h_km: float


FITTED = DistanceTerm(c=0.2335, n=1.4453, h_km=35.09)
# 0.15 s from the paper's "about 40% higher" at Rotuma; the rest from Table 7 (Suva, 450 years, Mmax 7.5).
_PERIOD_FACTORS = {
    "SA(0.15)": 1.4,
    "SA(0.2)": 1.0,
    "SA(0.5)": 0.417 / 0.676,
    "SA(1.0)": 0.241 / 0.676,
    "SA(4.0)": 0.057 / 0.676,
}


def log10_median_g(magnitude: ArrayLike, repi_km: ArrayLike, term: DistanceTerm = FITTED) -> Any:
    """At 0.2 s. The log of the magnitude factor is linear between the category means, and flat beyond them."""
    by_magnitude = np.interp(np.asarray(magnitude), _CATEGORY_MAGNITUDES, _LOG_MAGNITUDE_FACTORS)
    by_distance = term.n * np.log10(np.hypot(repi_km, term.h_km) / 30)
    return term.c + by_magnitude - by_distance


def modified_katayama(imt: str, scenario: Any, *, sigma_log10: float, ground_type: int) -> Motion:
    if ground_type != 3:
        raise ValueError(f"Jones (1998) gives results for ground_type 3 only, not {ground_type!r}")
    require_within("sigma_log10", sigma_log10, 0.001, 1)
    ln_median = LN_10 * log10_median_g(scenario.mag, scenario.repi) + np.log(_PERIOD_FACTORS[imt])
    return Motion(ln_median, LN_10 * sigma_log10)


RELATIONS = [
    Relation(
        name="ModifiedKatayama",
        citation="Jones (1998), after Katayama (1982). Magnitude factors and sigma published; distance term fitted.",
        tectonic_region="Active Shallow Crust",
        imts=tuple(_PERIOD_FACTORS),
        function=modified_katayama,
        distances=frozenset({"repi"}),
        parameters={"sigma_log10": SIGMA_LOG10, "ground_type": 3},
        valid={"mag": (4.5, 7.9), "repi": (0.0, 405.0)},
    )
]
