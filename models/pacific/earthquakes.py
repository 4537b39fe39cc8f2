"""The catalogue of the Pacific model: merged, converted, given depths and declustered as in the paper's section 2.1."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from oqtools import catalogue as cat

Mask = NDArray[np.bool_]

END = 2016  # the last whole year of the Global CMT file; later events are kept for testing
# The paper's catalogues are complete from Mw 5.3 since 1964. The public ones are so only since 2004.
COMPLETENESS = {2004: 5.3, 1977: 5.6, 1964: 5.8, 1900: 7.0}
FIJI_COMPLETENESS = {2004: 5.3, 1977: 5.6, 1964: 5.8, 1910: 6.5, 1900: 7.0}
TENSOR = ["mrr", "mtt", "mpp", "mrt", "mrp", "mtp"]


def read_earthquakes(data: Path) -> cat.Catalogue:
    """Every event of Mw 5 or more, with the plunges of its T and P axes where Global CMT has it."""
    cmt = cat.read_catalogue(data / "gcmt_1976_2017_strec.csv", mag_type="Mw", keep_columns=TENSOR)
    cmt = cat.select(cmt, drop_repeats=True)
    cmt = replace(cmt, id=np.array([f"cmt{number}" for number in range(len(cmt))], dtype=object))
    names = ("iscgem_v5_hmtk.csv", "comcat_m6_1900_2023.csv", "centennial_Y2K.cat")
    iscgem, comcat, centennial = (cat.read_catalogue(data / name) for name in names)
    converted = [cat.convert_to_mw(events, "pacific") for events in (iscgem, cmt, comcat, centennial)]
    merged = cat.merge(converted, window_s=40, window_km=250)  # early locations differ by degrees
    merged = cat.redraw_depths(merged, defaults_km=(0, 10, 33, 35), neighbours=30, max_depth_km=70)
    rr, tt, pp, rt, rp, tp = (cmt.extra[name] for name in TENSOR)
    _, axes = np.linalg.eigh(np.array([[rr, rt, rp], [rt, tt, tp], [rp, tp, pp]]).transpose(2, 0, 1))
    plunges_deg = dict(zip(cmt.id, np.degrees(np.arcsin(np.abs(axes[:, 0, [2, 0]]))), strict=True))
    unknown = (np.nan, np.nan)
    found = [next((plunges_deg[i] for i in ids.split(";") if i in plunges_deg), unknown) for ids in merged.id]
    merged = replace(merged, extra=dict(zip(("t_plunge", "p_plunge"), np.array(found).T, strict=True)))
    return merged[merged.mag >= 5]


def find_mainshocks(events: cat.Catalogue) -> Mask:
    """Reasenberg (1985), with the errors of locations made from distant stations."""
    settings = cat.Reasenberg(min_mag=5.3, error_km=15, depth_error_km=25)
    return cat.decluster(events, method="reasenberg", reasenberg=settings).is_mainshock


def is_complete(events: cat.Catalogue, completeness: Mapping[int, float] = COMPLETENESS) -> Mask:
    periods = [(events.year >= start) & (events.mag >= least) for start, least in completeness.items()]
    return np.any(periods, axis=0) & (events.year <= END)
