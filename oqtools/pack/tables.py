"""Relations of magnitude and one distance as the engine's GMPETable, which needs no plug-in."""

from __future__ import annotations

import io
from collections.abc import Mapping, Sequence
from types import SimpleNamespace
from typing import Any

import h5py
import numpy as np

from oqtools.base.types import Floats
from oqtools.gmpe import Relation
from oqtools.results.measures import spectral_periods_s

# The engine rounds magnitudes to 0.01 before it looks them up, and is linear between distances.
_MAGNITUDES = np.arange(250, 1021) / 100
_DISTANCES_KM = np.append(0.0, np.geomspace(0.1, 4000, 400))
_LARGEST_ERROR_LN = 2e-4
_SCALARS = ("PGA", "PGV")
_PROBED_PERIOD_S = 0.2  # engine 3.23 reads this period from every table


def gmpe_table(relation: Relation, parameters: Mapping[str, Any], needed: Sequence[str]) -> bytes | None:
    """The HDF5 file, or None if a table cannot give the relation's `needed` measures."""
    periods = {seconds: imt for imt, seconds in spectral_periods_s(relation.imts).items()}
    scalars = [imt for imt in _SCALARS if imt in relation.imts]
    if len(relation.distances) != 1 or relation.site_terms or relation.rupture_terms - {"mag"}:
        return None
    if not set(needed) <= {*scalars, *periods.values()}:
        return None
    if periods and not (len(periods) > 1 and min(periods) <= _PROBED_PERIOD_S <= max(periods)):
        return None
    values = _evaluated(relation, parameters, [*scalars, *periods.values()])
    if not np.isfinite(values).all():
        return None
    kept = _fewest_magnitudes(values.reshape(-1, len(_MAGNITUDES)))
    stream = io.BytesIO()
    with h5py.File(stream, "w") as file:
        file.attrs["description"] = f"{relation.name}: {relation.citation}"
        file["Mw"] = _MAGNITUDES[kept]
        file["Distances"] = np.broadcast_to(_DISTANCES_KM[:, None, None], (len(_DISTANCES_KM), 1, len(kept)))
        (file["Distances"].attrs["metric"],) = relation.distances
        for name, block in (("IMLs", np.exp(values[0][..., kept])), ("Total", values[1][..., kept])):
            for position, imt in enumerate(scalars):
                file[f"{name}/{imt}"] = block[:, [position]]
            # A relation without spectra gets two empty periods, for the sake of that probe.
            file[f"{name}/T"] = list(periods) or [_PROBED_PERIOD_S, _PROBED_PERIOD_S + 1e-6]
            file[f"{name}/SA"] = block[:, len(scalars) :] if periods else np.full_like(block[:, [0, 0]], np.nan)
    return stream.getvalue()


def _evaluated(relation: Relation, parameters: Mapping[str, Any], imts: Sequence[str]) -> Floats:
    """The axes are (log median or sigma, distance, measure, magnitude)."""
    distances_km, magnitudes = np.meshgrid(_DISTANCES_KM, _MAGNITUDES, indexing="ij")
    scenario = SimpleNamespace(mag=magnitudes.ravel(), **dict.fromkeys(relation.distances, distances_km.ravel()))
    values = np.empty((2, len(_DISTANCES_KM), len(imts), len(_MAGNITUDES)))
    for position, imt in enumerate(imts):
        with np.errstate(all="ignore"):
            motion = relation.evaluate(imt, scenario, **parameters)
        for row, result in enumerate((motion.ln_median, motion.sigma_ln)):
            values[row, :, position] = np.broadcast_to(result, magnitudes.size).reshape(magnitudes.shape)
    return values


def _fewest_magnitudes(rows: Floats) -> list[int]:
    """The columns between which straight lines give all the others, so that a kink falls on a node."""
    kept, spans = {0, rows.shape[1] - 1}, [(0, rows.shape[1] - 1)]
    while spans:
        first, last = spans.pop()
        line = np.linspace(rows[:, first], rows[:, last], last - first + 1, axis=1)
        errors = np.abs(rows[:, first : last + 1] - line).max(axis=0)
        if errors.max() > _LARGEST_ERROR_LN:
            worst = first + int(errors.argmax())
            kept.add(worst)
            spans += [(first, worst), (worst, last)]
    return sorted(kept)
