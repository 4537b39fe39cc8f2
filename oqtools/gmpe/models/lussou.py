"""The peak acceleration of Lussou et al. (2001), from Japanese K-NET records of shallow earthquakes.

    log10 PGA[cm/s²] = 0.371 M - 0.00254 R - log10 R + c        sigma = 0.313 (log10)
    c = 0.617 (Vs30 above 800 m/s), 0.721 (400-800), 0.845 (200-400), 0.891 (100-200)

M is the Japan Meteorological Agency's magnitude, taken as given, and R the hypocentral distance in km.
Substituted: the coefficients come from one transcription of Douglas's (2011) compendium, and are not checked against
the paper. Assumed: a Vs30 on a bound takes the softer class. It holds for M 3.5-6.3 and 10-200 km, and Suckale et al.
(2005) use it far beyond those magnitudes.
"""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from oqtools.gmpe.relation import G_CM_S2, LN_10, Motion, Relation

_VS30_BOUNDS_M_S = np.array([200.0, 400.0, 800.0])
_SITE_TERMS = np.array([0.891, 0.845, 0.721, 0.617])
_LEAST_DISTANCE_KM = 1.0  # the motion grows without bound as the distance nears 0


def lussou(_imt: str, scenario: Any) -> Motion:
    r_km = np.maximum(scenario.rhypo, _LEAST_DISTANCE_KM)
    site = _SITE_TERMS[np.searchsorted(_VS30_BOUNDS_M_S, scenario.vs30)]
    log10_cm_s2 = 0.371 * scenario.mag - 0.00254 * r_km - np.log10(r_km) + site
    return Motion(LN_10 * log10_cm_s2 - math.log(G_CM_S2), LN_10 * 0.313)


RELATIONS = [
    Relation(
        name="LussouEtAl2001",
        citation="Lussou et al. (2001), from a transcription of Douglas (2011). Not checked against the paper.",
        tectonic_region="Active Shallow Crust",
        imts=("PGA",),
        function=lussou,
        distances=frozenset({"rhypo"}),
        site_terms=frozenset({"vs30"}),
        valid={"mag": (3.5, 6.3), "rhypo": (10.0, 200.0), "vs30": (100.0, 5000.0)},
    )
]
