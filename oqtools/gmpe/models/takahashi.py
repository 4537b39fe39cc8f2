"""The peak acceleration of Takahashi et al. (2000), from Japanese records. Unconfirmed.

    log10 PGA[cm/s²] = 0.446 M - 0.00350 x - log10(x + 0.012 * 10^(0.446 M)) + 0.00665 max(h - 20, 0) + S
    S = 0.751 (rock), 0.901 (hard soil), 1.003 (medium soil), 0.995 (soft soil)
    sigma = 0.135 within events and 0.203 between them (log10)

M is Mw, x the hypocentral distance, as in Suckale et al. (2005), and h the focal depth, in km.
Substituted: the numbers come from a copy of Douglas's compendium (2014 edition) that had lost its heading and its
equation, so the attribution and the form are unconfirmed. They agree with what Suckale et al. say of the relation.
Assumed: the classes end at a Vs30 of 600, 300 and 200 m/s, as in its successor (Zhao et al. 2006), and the range of
validity, which is that over which Suckale et al. use it.
"""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from oqtools.gmpe.relation import G_CM_S2, LN_10, Motion, Relation

_VS30_BOUNDS_M_S = np.array([200.0, 300.0, 600.0])
_SITE_TERMS = np.array([0.995, 1.003, 0.901, 0.751])


def takahashi(_imt: str, scenario: Any) -> Motion:
    by_magnitude = 0.446 * scenario.mag
    by_distance = 0.00350 * scenario.rhypo + np.log10(scenario.rhypo + 0.012 * 10**by_magnitude)
    by_depth = 0.00665 * np.maximum(scenario.hypo_depth - 20, 0)
    site = _SITE_TERMS[np.searchsorted(_VS30_BOUNDS_M_S, scenario.vs30)]
    log10_cm_s2 = by_magnitude - by_distance + by_depth + site
    return Motion(LN_10 * log10_cm_s2 - math.log(G_CM_S2), LN_10 * math.hypot(0.135, 0.203))


RELATIONS = [
    Relation(
        name="TakahashiEtAl2000",
        citation="Takahashi et al. (2000), from Douglas's compendium. The attribution and the form are unconfirmed.",
        tectonic_region="Subduction Interface",
        imts=("PGA",),
        function=takahashi,
        distances=frozenset({"rhypo"}),
        rupture_terms=frozenset({"mag", "hypo_depth"}),
        site_terms=frozenset({"vs30"}),
        valid={"mag": (4.5, 8.6), "rhypo": (0.0, 600.0), "hypo_depth": (0.0, 60.0)},
    )
]
