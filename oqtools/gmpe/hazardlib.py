"""A hazardlib GMPE subclass for each of our relations. Importing this module registers them with the engine."""

# No postponed annotations here: hazardlib checks that `ctx` is annotated with np.recarray itself.
from typing import Any

import numpy as np
from openquake.hazardlib import const
from openquake.hazardlib import imt as measures
from openquake.hazardlib.gsim.base import GMPE

from oqtools.gmpe import Relation, relations
from oqtools.gmpe.average import WeightedAverageGMPE as WeightedAverageGMPE  # registers it


def _subclass(relation: Relation) -> type:
    def __init__(self: Any, **parameters: Any) -> None:
        self.settings = relation.settings(parameters)

    def compute(self: Any, ctx: np.recarray, imts: Any, mean: Any, sig: Any, tau: Any, phi: Any) -> None:
        for index, imt in enumerate(imts):
            motion = relation.evaluate(imt.string, ctx, **self.settings)
            mean[index], sig[index] = motion.ln_median, motion.sigma_ln

    members = {
        "__doc__": relation.citation,
        "__module__": __name__,
        "__init__": __init__,
        "compute": compute,
        "DEFINED_FOR_TECTONIC_REGION_TYPE": const.TRT(relation.tectonic_region),
        "DEFINED_FOR_INTENSITY_MEASURE_TYPES": {getattr(measures, name.split("(")[0]) for name in relation.imts},
        "DEFINED_FOR_INTENSITY_MEASURE_COMPONENT": const.IMC.HORIZONTAL,
        "DEFINED_FOR_STANDARD_DEVIATION_TYPES": {const.StdDev.TOTAL},
        "REQUIRES_DISTANCES": set(relation.distances),
        "REQUIRES_RUPTURE_PARAMETERS": set(relation.rupture_terms),
        "REQUIRES_SITES_PARAMETERS": set(relation.site_terms),
    }
    return type(GMPE)(relation.name, (GMPE,), members)


# Workers unpickle a class by its module and name.
globals().update({name: _subclass(relation) for name, relation in relations().items()})
