"""Declustering and smoothing beside hmtk, in one process. Times are CPU seconds, without imports or reading.

python benchmarks/catalogue_hmtk.py [CATALOGUE]     by default $OQTOOLS_DATA/nz/cat_nz.csv
"""

import os
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from openquake.hmtk.parsers.catalogue.csv_catalogue_parser import CsvCatalogueParser
from openquake.hmtk.seismicity.declusterer.dec_gardner_knopoff import GardnerKnopoffType1
from openquake.hmtk.seismicity.declusterer.distance_time_windows import GardnerKnopoffWindow
from openquake.hmtk.seismicity.smoothing.kernels.isotropic_gaussian import IsotropicGaussian

from oqtools.catalogue import Grid, decluster, read_catalogue, select, smooth, write_catalogue


def timed(work: Callable[[], Any]) -> tuple[Any, float]:
    start = time.process_time()
    result = work()
    return result, time.process_time() - start


def compare(name: str, ours: Callable[[], Any], theirs: Callable[[], Any], goal: float) -> tuple[Any, Any, bool]:
    """The first call also loads or compiles the kernels, so it is shown apart."""
    result, first_s = timed(ours)
    our_s = np.median([timed(ours)[1] for _ in range(3)])
    other, their_s = timed(theirs)
    print(f"{name}: {our_s:.3f} s (first call {first_s:.2f} s), hmtk {their_s:.1f} s")
    print(f"  {their_s / our_s:.0f} times as fast; the goal is {goal}")
    return result, other, their_s / our_s >= goal


def main() -> None:
    if len(sys.argv) < 2 and "OQTOOLS_DATA" not in os.environ:
        sys.exit("Name a catalogue of New Zealand, or set OQTOOLS_DATA")
    path = sys.argv[1] if len(sys.argv) > 1 else Path(os.environ["OQTOOLS_DATA"], "nz", "cat_nz.csv")
    events = select(read_catalogue(path), start=1801)
    with tempfile.TemporaryDirectory() as folder:
        in_hmtk = CsvCatalogueParser(write_catalogue(events, Path(folder, "hmtk.csv"), format="hmtk")).read_file()

    config = {"time_distance_window": GardnerKnopoffWindow(), "fs_time_prop": 1.0}
    ours, (_, flags), declusters_fast = compare(
        f"Gardner-Knopoff on {len(events):,} events",
        lambda: decluster(events),
        lambda: GardnerKnopoffType1().decluster(in_hmtk, config),
        20,
    )
    print(f"  mainshocks: {len(ours.mainshocks):,}, hmtk {(flags == 0).sum():,}")
    print(f"  events classed alike: {np.mean(ours.is_mainshock == (flags == 0)):.2%}")
    by_day = decluster(replace(events, time=events.time.astype("datetime64[D]").astype(events.time.dtype)))
    print(f"  with times cut to the day, as hmtk has them: {np.mean(by_day.is_mainshock == (flags == 0)):.2%}")

    grid = Grid(west=165, south=-49, east=181, north=-33, spacing_deg=0.1)

    def smoothed() -> Any:
        return smooth(ours.mainshocks, grid, completeness="1964:4", end=2020, b=1)

    cells = np.column_stack([grid.lon.ravel(), grid.lat.ravel(), np.zeros(grid.lon.size), smoothed().counts.ravel()])
    result, (theirs, _, _), smooths_fast = compare(
        f"Smoothing {grid.lon.size:,} cells",
        smoothed,
        lambda: IsotropicGaussian().smooth_data(cells, {"Length_Limit": 3.0, "BandWidth": 50.0}),
        100,
    )
    print(
        f"  largest difference: {np.abs(result.smoothed_counts.ravel() - theirs).max() / theirs.max():.1e} of the peak"
    )
    sys.exit(0 if declusters_fast and smooths_fast else 1)


if __name__ == "__main__":
    main()
