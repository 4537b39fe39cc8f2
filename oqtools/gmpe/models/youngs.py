"""The peak acceleration of Youngs et al. (1997) at hypocentral distance, as Suckale et al. (2005) use it.

    rock:  ln PGA[g] =  0.2418 + 1.414 M - 2.552 ln(r + 1.7818 exp(0.554 M)) + 0.00607 h + 0.3846 Zt
    soil:  ln PGA[g] = -0.6687 + 1.438 M - 2.329 ln(r + 1.097 exp(0.617 M)) + 0.00648 h + 0.3643 Zt
    sigma = 1.45 - 0.1 min(M, 8)

M is Mw, r the hypocentral distance and h the focal depth, in km. Zt is 0 on the interface and 1 within the slab.
Published: rock (Suckale et al., equation 6.2) and the range of validity (their section 6.2). Soil, the cap on sigma,
and soil below a Vs30 of 760 m/s agree with hazardlib's YoungsEtAl1997SInter and YoungsEtAl1997SSlab.
The relation was made for the distance to the rupture, which those classes use. For large earthquakes these give less.
"""

from __future__ import annotations

import functools
from typing import Any

import numpy as np

from oqtools.gmpe.relation import Motion, Relation

_ROCK_VS30_M_S = 760.0


def youngs(_imt: str, scenario: Any, *, zt: int) -> Motion:
    m, r_km, h_km = scenario.mag, scenario.rhypo, scenario.hypo_depth
    rock = 0.2418 + 1.414 * m - 2.552 * np.log(r_km + 1.7818 * np.exp(0.554 * m)) + 0.00607 * h_km + 0.3846 * zt
    soil = -0.6687 + 1.438 * m - 2.329 * np.log(r_km + 1.097 * np.exp(0.617 * m)) + 0.00648 * h_km + 0.3643 * zt
    return Motion(np.where(scenario.vs30 >= _ROCK_VS30_M_S, rock, soil), 1.45 - 0.1 * np.minimum(m, 8.0))


RELATIONS = [
    Relation(
        name=f"YoungsEtAl1997{kind}Rhypo",
        citation="Youngs et al. (1997), at hypocentral distance as in Suckale et al. (2005), equation 6.2.",
        tectonic_region=region,
        imts=("PGA",),
        function=functools.partial(youngs, zt=zt),
        distances=frozenset({"rhypo"}),
        rupture_terms=frozenset({"mag", "hypo_depth"}),
        site_terms=frozenset({"vs30"}),
        valid={"mag": (5.0, 10.0), "rhypo": (10.0, 500.0), "hypo_depth": (0.0, 229.0)},
    )
    for kind, region, zt in [("SInter", "Subduction Interface", 0), ("SSlab", "Subduction IntraSlab", 1)]
]
