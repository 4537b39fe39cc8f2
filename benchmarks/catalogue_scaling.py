"""From 100,000 to a million events: CPU seconds of each step, and peak memory. Each size runs in a new process.

python benchmarks/catalogue_scaling.py

The events are clustered, and both sizes fill the same region and years, so the larger is also ten times as dense.
"""

import json
import resource
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

from oqtools import catalogue

SIZES = (100_000, 1_000_000)
MOST_GROWTH, MOST_MB = 15, 2000


def make(count: int, path: Path) -> None:
    rng = np.random.default_rng(1)
    parent = np.where(rng.random(count) < 0.6, np.arange(count), rng.integers(count // 20, size=count))
    is_child = parent != np.arange(count)
    days = rng.uniform(0, 18_000, count)[parent] + is_child * 10 ** rng.uniform(-2, 2, count)
    lon, lat = (rng.uniform(low, low + 40, count)[parent] + rng.normal(0, 0.05, count) for low in (160, -40))
    events = catalogue.Catalogue.from_arrays(
        time=(days * 86_400_000).astype("datetime64[ms]"),
        lon=lon.round(4),
        lat=lat.round(4),
        depth=rng.uniform(0, 40, count).round(1),
        mag=(2 - np.log10(rng.uniform(1e-6, 1, count))).round(2),
        mag_type="ML",
        source="synthetic",
    )
    catalogue.write_catalogue(events, path)


def measure(path: Path) -> None:
    seconds = {}

    def step(name: str, work: Callable[[], Any]) -> Any:
        start = time.process_time()
        result = work()
        seconds[name] = time.process_time() - start
        return result

    events = step("read", lambda: catalogue.read_catalogue(path))
    step("merge", lambda: len(catalogue.merge([events, events[::2]])))
    step("to Mw", lambda: len(catalogue.convert_to_mw(events, [{"scale": "ML", "slope": 0.9, "intercept": 0.4}])))
    for method in ("reasenberg", "gruenthal", "gardner-knopoff"):
        catalogue.decluster(events[:100], method=method)  # loading the kernel would flatter the growth
        mainshocks = step(method, lambda method=method: catalogue.decluster(events, method=method).mainshocks)
    years = {"completeness": "1970:2", "end": 2019}
    step("Weichert", lambda: catalogue.weichert(events, mmax=8.5, **years))
    grid = catalogue.Grid(west=160, south=-40, east=200, north=0, spacing_deg=0.25)
    step("smooth", lambda: catalogue.smooth(events, grid, b=1, **years))
    step("write", lambda: catalogue.write_catalogue(mainshocks, path.with_name(f"main-{path.name}")))
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    print(json.dumps({"seconds": seconds, "mb": peak / (1e6 if sys.platform == "darwin" else 1e3)}))


def main() -> None:
    runs = []
    with tempfile.TemporaryDirectory() as folder:
        for count in SIZES:
            path = str(Path(folder, f"{count}.csv"))
            subprocess.run([sys.executable, __file__, path, str(count)], check=True)
            runs.append(json.loads(subprocess.check_output([sys.executable, __file__, path])))
    small, large = (run["seconds"] | {"all": sum(run["seconds"].values())} for run in runs)
    print(f"{'CPU seconds':16}{SIZES[0]:10,}{SIZES[1]:11,}  growth")
    for name in small:
        print(f"{name:16}{small[name]:10.2f}{large[name]:11.2f}{large[name] / small[name]:8.1f}")
    print(f"{'peak MB':16}{runs[0]['mb']:10.0f}{runs[1]['mb']:11.0f}")
    print(f"The goals are a growth under {MOST_GROWTH} in all, and under {MOST_MB} MB")
    sys.exit(0 if large["all"] < MOST_GROWTH * small["all"] and runs[1]["mb"] < MOST_MB else 1)


if __name__ == "__main__":
    if len(sys.argv) == 3:
        make(int(sys.argv[2]), Path(sys.argv[1]))
    elif len(sys.argv) == 2:
        measure(Path(sys.argv[1]))
    else:
        main()
