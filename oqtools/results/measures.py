"""Intensity measures and statistics: their names, labels and units."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence

from oqtools.gmpe.relation import G_CM_S2

_USUAL_MEASURES = ("PGA", "SA(0.2)", "SA(1.0)", "PGV", "PGD", "SA(0.5)", "SA(2.0)", "SA(3.0)")
_USUAL_PERIOD_YR = 475.0
_USUAL_FRACTILES = (0.05, 0.16, 0.5, 0.84, 0.95)
_MOST_FRACTILES = 7


def unit_of(imt: str) -> str:
    """The unit in which an intensity measure is given.

    >>> unit_of("SA(0.2)"), unit_of("PGD")
    ('g', 'cm')
    """
    units = {"PGV": "cm/s", "PGD": "cm", "MMI": "MMI", "JMA": "JMA", "IA": "m/s", "CAV": "g s"}
    return "s" if imt.startswith("RSD") else units.get(imt, "g")


_FACTORS = {
    "g": {"g": 1.0, "%g": 0.01, "m/s2": 100 / G_CM_S2, "cm/s2": 1 / G_CM_S2, "gal": 1 / G_CM_S2},
    "cm": {"cm": 1.0, "m": 100.0, "mm": 0.1},
    "cm/s": {"cm/s": 1.0, "m/s": 100.0, "mm/s": 0.1},
}


def unit_factor(unit: str, ours: str) -> float:
    factors = _FACTORS.get(ours, {ours.lower(): 1.0})
    plain = (unit or ours).lower().replace("²", "2").replace("^", "").replace(" ", "")
    if plain not in factors:
        raise ValueError(f"the unit {unit!r} is not one of {', '.join(factors)}")
    return factors[plain]


def imt_name(text: str) -> str:
    """The engine's own spelling.

    >>> imt_name("sa(1)"), imt_name("pga")
    ('SA(1.0)', 'PGA')
    """
    found = re.fullmatch(r"([A-Za-z]\w*)(?:\((\d*\.?\d+)\))?", text.replace(" ", ""))
    if not found or (found[1].upper() == "SA" and not float(found[2] or 0)):
        raise ValueError(f"{text!r} is not an intensity measure such as PGA, PGV, PGD or SA(0.2)")
    kind = found[1].upper() if found[1].upper() in ("PGA", "SA", "PGV", "PGD") else found[1]
    return f"{kind}({float(found[2])})" if found[2] else kind


def period_label(period_yr: float) -> str:
    return f"{period_yr:,.10g} yr"


def statistic_label(statistic: str) -> str:
    """
    >>> statistic_label("mean"), statistic_label("0.5"), statistic_label("0.16")
    ('mean', 'median', '16% fractile')
    """
    try:
        return "median" if float(statistic) == 0.5 else f"{float(statistic) * 100:.6g}% fractile"
    except ValueError:
        return statistic


def period_s(imt: str) -> float | None:
    """A measure's place in a spectrum, with PGA at 0 s."""
    found = re.fullmatch(r"SA\((\d*\.?\d+)\)", imt)
    return float(found[1]) if found else 0.0 if imt == "PGA" else None


def spectral_periods_s(imts: Iterable[str]) -> dict[str, float]:
    """The period of each SA among the measures, from the shortest.

    >>> spectral_periods_s(["SA(1.0)", "PGA", "SA(0.2)"])
    {'SA(0.2)': 0.2, 'SA(1.0)': 1.0}
    """
    periods_s = {imt: seconds for imt in imts if (seconds := period_s(imt))}
    return dict(sorted(periods_s.items(), key=lambda item: item[1]))


def main_measures(imts: Sequence[str], count: int) -> list[str]:
    """At most `count` of the measures, the usual ones by choice, in their own order.

    >>> main_measures(["PGA", "SA(0.1)", "SA(0.2)", "SA(0.3)", "SA(1.0)"], 3)
    ['PGA', 'SA(0.2)', 'SA(1.0)']
    """
    chosen = sorted(imts, key=lambda imt: (*_USUAL_MEASURES, imt).index(imt))[: max(count, 1)]
    return [imt for imt in imts if imt in chosen]


def measure_label(imt: str) -> str:
    return f"{imt} ({unit_of(imt)})"


def main_period_yr(periods_yr: Sequence[float]) -> float:
    """The return period that is shown where there is room for only one.

    >>> main_period_yr([100, 1000, 2475])
    1000
    """
    return min(periods_yr, key=lambda period_yr: abs(math.log(period_yr / _USUAL_PERIOD_YR)))


def main_statistics(statistics: Sequence[str]) -> list[str]:
    """All of a few. Of many fractiles, only those nearest to the usual five are shown.

    >>> main_statistics(["mean", *(str(tenths / 10) for tenths in range(1, 10))])
    ['mean', '0.1', '0.2', '0.5', '0.8', '0.9']
    """
    fractiles = [name for name in statistics if name != "mean"]
    if len(fractiles) <= _MOST_FRACTILES:
        return list(statistics)
    nearest = {min(fractiles, key=lambda name: abs(float(name) - usual)) for usual in _USUAL_FRACTILES}
    return [name for name in statistics if name == "mean" or name in nearest]
