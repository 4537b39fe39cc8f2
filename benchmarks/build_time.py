"""Time `oqtools build`: against the import of hazardlib, and at one and ten times the largest input of our models.

    python benchmarks/build_time.py

Each figure is from a process of its own: CPU seconds, the least of three runs, and peak memory.
"""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd
import shapely

# The bundled models reach about 100 zones, 500 faults (the 2010 national model), 5,000 grid cells and 2,500 sites.
COUNTS = {"zones": 100, "faults": 500, "cells": 5000, "sites": 2500}
STUDY = """\
format = 1
name = "Scaling"
sites.file = "sites.csv"
hazard = { imts = ["PGA"], return_periods = [475], truncation_level = 3, maximum_distance = 300 }
zones = [{ file = "zones.csv", tectonic_region = "Crust", a = 3, b = 1, mmin = 5, mmax = 7.5, depth = 10 }]
grids = [{ file = "cells.csv", tectonic_region = "Crust", a = 1, b = 1, mmin = 5, mmax = 7, depth = 10 }]
faults = [{ file = "faults.csv", tectonic_region = "Crust", dip = 90, rake = 0, lower_depth = 15, slip_rate = 1 }]
ground_motion.Crust.Crouse1991 = 1
"""


@dataclass(frozen=True)
class Cost:
    seconds: float
    mib: float


def cost(*arguments: str | Path) -> Cost:
    runs = []
    for _ in range(3):
        child = subprocess.Popen([sys.executable, *arguments], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(child.pid, 0)
        if status:
            raise SystemExit(f"{arguments} failed")
        runs.append(Cost(usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024))
    return min(runs, key=lambda run: run.seconds)


def write_study(folder: Path, factor: float) -> Path:
    folder.mkdir()
    (folder / "study.toml").write_text(STUDY)
    random = np.random.default_rng(1)
    for kind, count in COUNTS.items():
        lons, lats = random.uniform([[170], [-25]], [[190], [-10]], (2, max(20, int(count * factor))))
        table = pd.DataFrame({"lon": lons, "lat": lats})
        if kind in ("zones", "faults"):
            traces = shapely.linestrings(np.stack([[lons, lats], [lons + 0.3, lats + 0.1]]).transpose(2, 0, 1))
            shapes = shapely.buffer(traces, 0.5) if kind == "zones" else traces
            table = pd.DataFrame({"id": [f"{kind}{n}" for n in table.index], "wkt": shapely.to_wkt(shapes)})
        table.to_csv(folder / f"{kind}.csv", index=False)
    return folder


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        fiji = cost("-m", "oqtools", "build", "fiji", "--out", Path(scratch, "fiji"))
        peer = cost("-c", "import openquake.hazardlib")
        print(f"build fiji {fiji.seconds:.2f} s, import {peer.seconds:.2f} s, ratio {fiji.seconds / peer.seconds:.2f}")
        empty, once, tenfold = (
            cost("-m", "oqtools", "build", write_study(Path(scratch, f"x{factor}"), factor)) for factor in (0, 1, 10)
        )
    for name, found in {"Start-up": empty, "Once": once, "Tenfold": tenfold}.items():
        print(f"{name}: {found.seconds:.2f} s, {found.mib:.0f} MiB")
    time_ratio = (tenfold.seconds - empty.seconds) / (once.seconds - empty.seconds)
    memory_ratio = (tenfold.mib - empty.mib) / (once.mib - empty.mib)
    print(
        f"Beyond start-up, tenfold input takes {time_ratio:.1f} times the time and {memory_ratio:.1f} times the memory"
    )


if __name__ == "__main__":
    main()
