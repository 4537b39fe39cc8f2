"""One GMPE that is the weighted average of others, as in Rong et al. (2012), section 5.

hazardlib's own AvgGMPE cannot serve in engine 3.25: a classical job averages its members' probabilities, not their
medians, and it loses its weights on the way through the engine's datastore.
"""

# No postponed annotations here: hazardlib checks that `ctx` is annotated with np.recarray itself.
from typing import Any

import numpy as np
from openquake.hazardlib import const
from openquake.hazardlib.gsim.base import GMPE, registry

_NEEDS = ("REQUIRES_DISTANCES", "REQUIRES_RUPTURE_PARAMETERS", "REQUIRES_SITES_PARAMETERS")
_MIXTURES = ("weights", "weights_signs", "mixture_model")  # the engine treats a model with one of these as several


class WeightedAverageGMPE(GMPE):
    """The weighted mean of the members' log medians, and that of their total variances.

    In a logic tree it is [WeightedAverageGMPE], and then lines such as m1.BooreAtkinson2008.weight = 0.25. A member's
    own parameters stand beside its weight.
    """

    DEFINED_FOR_TECTONIC_REGION_TYPE = ""
    DEFINED_FOR_INTENSITY_MEASURE_TYPES: frozenset[Any] = frozenset()
    DEFINED_FOR_INTENSITY_MEASURE_COMPONENT = const.IMC.HORIZONTAL
    DEFINED_FOR_STANDARD_DEVIATION_TYPES = frozenset({const.StdDev.TOTAL})
    REQUIRES_DISTANCES: frozenset[str] = frozenset()
    REQUIRES_RUPTURE_PARAMETERS: frozenset[str] = frozenset()
    REQUIRES_SITES_PARAMETERS: frozenset[str] = frozenset()

    def __init__(self, **members: dict[str, dict[str, Any]]) -> None:
        self.members = []
        for member in members.values():
            [(name, parameters)] = member.items()
            model = registry[name](**{key: value for key, value in parameters.items() if key != "weight"})
            if any(hasattr(model, attribute) for attribute in _MIXTURES):
                raise ValueError(f"{name} is a mixture of distributions, and has no one median to average")
            self.members.append((float(parameters["weight"]), model))
        if abs(sum(weight for weight, _ in self.members) - 1) > 1e-6:
            raise ValueError("the weights of an average must sum to 1")
        models = [model for _, model in self.members]
        for need in _NEEDS:
            setattr(self, need, frozenset(term for model in models for term in getattr(model, need)))
        measures = (frozenset(model.DEFINED_FOR_INTENSITY_MEASURE_TYPES) for model in models)
        self.DEFINED_FOR_INTENSITY_MEASURE_TYPES = frozenset.intersection(*measures)

    def compute(self, ctx: np.recarray, imts: Any, mean: Any, sig: Any, tau: Any, phi: Any) -> None:
        total = np.zeros((2, *mean.shape))
        for weight, model in self.members:
            own = np.zeros((4, *mean.shape))
            model.compute(ctx, imts, *own)
            total += weight * np.array([own[0], own[1] ** 2])
        mean[:], sig[:] = total[0], np.sqrt(total[1])
