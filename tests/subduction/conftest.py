"""A plane slab whose trench runs along 179.5 E at the equator. It dips east at 20 degrees, across 180."""

import math

import h5py
import numpy as np
import pytest

from oqtools.study.load import load_study

KM_PER_DEG = math.radians(6371)
FALL_KM_PER_DEG = KM_PER_DEG * math.tan(math.radians(20))

HEAD = """
format = 1
name = "Trench"
[sites]
file = "sites.csv"
vs30 = 800
[hazard]
imts = ["PGA"]
return_periods = [100]
truncation_level = 3
maximum_distance = 300
"""
KATAYAMA = """
[ground_motion.Slab]
ModifiedKatayama = 1
"""


@pytest.fixture(scope="session")
def plane():
    lons, lats = np.linspace(179.6, 181.6, 41), np.linspace(-3, 3, 121)
    return lons, lats, np.tile(-(lons - 179.5) * FALL_KM_PER_DEG, (len(lats), 1))


@pytest.fixture
def folder(tmp_path, plane):
    with h5py.File(tmp_path / "slab.grd", "w") as file:
        file["x"], file["y"], file["z"] = plane
    rows = [f'{depth},"LINESTRING ({x} -3, {x} 3)"' for depth in (5, 25, 50) for x in [179.5 + depth / FALL_KM_PER_DEG]]
    (tmp_path / "contours.csv").write_text("\n".join(["depth,wkt", *rows]))
    segments = ['A,80,"LINESTRING (179.5 -2, 179.5 0)"', 'B,40,"LINESTRING (179.5 2, 179.5 0)"']
    (tmp_path / "segments.csv").write_text("\n".join(["id,convergence,wkt", *segments]))
    (tmp_path / "sites.csv").write_text("name,lon,lat\nIsland,-179.6,-1\n")
    (tmp_path / "zones.csv").write_text('id,wkt\nZ,"POLYGON ((180 -2, 181 -2, 181 0, 180 0, 180 -2))"\n')
    return tmp_path


@pytest.fixture
def study(folder):
    """Write and read a study with these sources. By default its relation is our own, which spares hazardlib."""

    def load(sources, *, ground_motion=KATAYAMA, top=""):
        head = HEAD.replace("PGA", "SA(0.2)") if ground_motion == KATAYAMA else HEAD
        (folder / "study.toml").write_text(top + head + sources + ground_motion)
        return load_study(folder)

    return load


@pytest.fixture
def interface(study):
    """The same, for the two segments. A key given as None is left out."""

    def load(more="", *, top="", **keys):
        usual = {"file": "segments.csv", "slab": "slab.grd", "tectonic_region": "Slab", "upper_depth": 10}
        usual |= {"lower_depth": 40, "coupling": 0.5, "b": 1.0, "mmin": 7, "mmax": 8}
        lines = [f"{key} = {value!r}\n" for key, value in (usual | keys).items() if value is not None]
        return study("[[interfaces]]\n" + "".join(lines) + more, top=top)

    return load
