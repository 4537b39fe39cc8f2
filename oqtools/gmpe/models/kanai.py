"""Kanai's (1969) peak acceleration and displacement, as Matsumura (1996) gives them in equations 8 and 9.

    P   = -(1.66 + 3.60 / x) log10 x - 1.83 / x            x is the hypocentral distance in km
    PGA = (5 / sqrt(TG)) 10^(0.61 M + P + 0.167) cm/s²     TG is the ground's natural period in s
    PGD = c1 10^(M + P - 3.13) cm                          c1 corrects for the soil

Published: both equations, TG = 0.6 s, and lognormal scatter with a coefficient of variation of 0.6.
Assumed: that the equations give the median, that c1 is 1 by default, and the range of validity, which is the range
over which Matsumura uses them. M is the Japan Meteorological Agency's magnitude.
"""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from oqtools.gmpe.relation import G_CM_S2, LN_10, Motion, Relation, require_within

# P grows without bound as the distance nears 0.
_LEAST_DISTANCE_KM = 1.0


def kanai(imt: str, scenario: Any, *, ground_period_s: float, c1: float, coefficient_of_variation: float) -> Motion:
    require_within("ground_period_s", ground_period_s, 0.01, 10)
    require_within("c1", c1, 0.01, 100)
    require_within("coefficient_of_variation", coefficient_of_variation, 0.01, 3)
    magnitude = np.asarray(scenario.mag, dtype=float)
    x_km = np.maximum(np.asarray(scenario.rhypo, dtype=float), _LEAST_DISTANCE_KM)
    by_distance = -(1.66 + 3.60 / x_km) * np.log10(x_km) - 1.83 / x_km
    if imt == "PGA":
        factor, exponent = 5 / math.sqrt(ground_period_s) / G_CM_S2, 0.61 * magnitude + by_distance + 0.167
    else:
        factor, exponent = c1, magnitude + by_distance - 3.13
    return Motion(math.log(factor) + LN_10 * exponent, math.sqrt(math.log1p(coefficient_of_variation**2)))


RELATIONS = [
    Relation(
        name="Kanai1969",
        citation="Kanai (1969), as published in Matsumura (1996), equations 8 and 9, with that paper's scatter.",
        tectonic_region="Active Shallow Crust",
        imts=("PGA", "PGD"),
        function=kanai,
        distances=frozenset({"rhypo"}),
        parameters={"ground_period_s": 0.6, "c1": 1.0, "coefficient_of_variation": 0.6},
        valid={"mag": (5.0, 8.4), "rhypo": (30.0, 400.0)},
    )
]
