"""Crouse's (1991) peak acceleration for subduction earthquakes, as Suckale et al. (2005) give it in equation 6.1.

    ln PGA[cm/s²] = 6.36 + 1.76 M - 2.73 ln(r + 1.58 exp(0.608 M)) + 0.00916 h        sigma = 0.773

M is Mw, r the hypocentral distance and h the focal depth, in km.
Published: the equation and sigma. It is for firm soil only and has no site term, so Vs30 does not change it.
Assumed: the range of validity, which is about that over which Suckale et al. use it.
"""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from oqtools.gmpe.relation import G_CM_S2, Motion, Relation


def crouse(_imt: str, scenario: Any) -> Motion:
    by_distance = 2.73 * np.log(scenario.rhypo + 1.58 * np.exp(0.608 * scenario.mag))
    return Motion(6.36 + 1.76 * scenario.mag - by_distance + 0.00916 * scenario.hypo_depth - math.log(G_CM_S2), 0.773)


RELATIONS = [
    Relation(
        name="Crouse1991",
        citation="Crouse (1991), as published in Suckale et al. (2005), equation 6.1. Firm soil only.",
        tectonic_region="Subduction Interface",
        imts=("PGA",),
        function=crouse,
        distances=frozenset({"rhypo"}),
        rupture_terms=frozenset({"mag", "hypo_depth"}),
        valid={"mag": (4.5, 8.6), "rhypo": (0.0, 600.0), "hypo_depth": (0.0, 200.0), "vs30": (180.0, 760.0)},
    )
]
