import importlib.util
import json
import os
from pathlib import Path

import pytest

NRML = '<nrml xmlns="http://openquake.org/xmlns/nrml/0.{}" xmlns:gml="http://www.opengis.net/gml">{}</nrml>'
SETTINGS = {
    "description": "Someone else's",
    "calculation_mode": "classical",
    "sites": "20.5 10.5, 21.2 10.1",
    "reference_vs30_value": 760,
    "rupture_mesh_spacing": 2,
    "width_of_mfd_bin": 0.1,
    "area_source_discretization": 10,
    "source_model_logic_tree_file": "tree.xml",
    "gsim": "ModifiedKatayama",
    "investigation_time": 1,
    "intensity_measure_types_and_levels": '{"SA(0.2)": logscale(0.01, 3, 15)}',
    "truncation_level": 3,
    "maximum_distance": 200,
    "poes": 0.002105,
}


class Foreign:
    """Writes NRML as text, with none of the package's writers."""

    def __init__(self, home):
        self.home = home

    @staticmethod
    def gr(a=4.0, b=1.0, low=5.0, high=7.0):
        return f'<truncGutenbergRichterMFD aValue="{a}" bValue="{b}" minMag="{low}" maxMag="{high}"/>'

    def _point_like(self, tag, name, shape, mfd):
        return f"""<{tag}Source id="{name}" name="{name}" tectonicRegion="Crust"><{tag}Geometry>{shape}
            <upperSeismoDepth>0</upperSeismoDepth><lowerSeismoDepth>20</lowerSeismoDepth></{tag}Geometry>
            <magScaleRel>WC1994</magScaleRel><ruptAspectRatio>1</ruptAspectRatio>{mfd or self.gr()}
            <nodalPlaneDist><nodalPlane probability="1" strike="0" dip="90" rake="0"/></nodalPlaneDist>
            <hypoDepthDist><hypoDepth probability="1" depth="10"/></hypoDepthDist></{tag}Source>"""

    def area(self, name="Z", bounds=(20, 10, 21, 11), mfd=None):
        w, s, e, n = bounds
        ring = f"<gml:LinearRing><gml:posList>{w} {s} {e} {s} {e} {n} {w} {n}</gml:posList></gml:LinearRing>"
        return self._point_like("area", name, f"<gml:Polygon><gml:exterior>{ring}</gml:exterior></gml:Polygon>", mfd)

    def point(self, name, lon, lat, mfd=None):
        return self._point_like("point", name, f"<gml:Point><gml:pos>{lon} {lat}</gml:pos></gml:Point>", mfd)

    @staticmethod
    def branch_set(kind, branches, prefix="b", **attributes):
        rows = "".join(
            f'<logicTreeBranch branchID="{prefix}{number}"><uncertaintyModel>{model}</uncertaintyModel>'
            f"<uncertaintyWeight>{weight}</uncertaintyWeight></logicTreeBranch>"
            for number, (model, weight) in enumerate(branches.items(), 1)
        )
        more = " ".join(f'{key}="{value}"' for key, value in attributes.items())
        return f'<logicTreeBranchSet branchSetID="{prefix}" uncertaintyType="{kind}" {more}>{rows}</logicTreeBranchSet>'

    def job(self, models, *, name="theirs", weights=None, sets="", motion=None, **settings):
        """`models` is the text of one model's sources, or such texts by file name."""
        folder = self.home / name
        folder.mkdir()
        models = {"model.xml": models} if isinstance(models, str) else models
        for file, sources in models.items():
            (folder / file).write_text(NRML.format(4, f"<sourceModel>{sources}</sourceModel>"))
        first = self.branch_set("sourceModel", weights or dict.fromkeys(models, 1 / len(models)))
        (folder / "tree.xml").write_text(NRML.format(5, f'<logicTree logicTreeID="t">{first}{sets}</logicTree>'))
        if motion:
            (folder / "motion.xml").write_text(NRML.format(5, f'<logicTree logicTreeID="g">{motion}</logicTree>'))
            settings |= {"gsim": None, "gsim_logic_tree_file": "motion.xml"}
        lines = (f"{key} = {value}\n" for key, value in (SETTINGS | settings).items() if value is not None)
        (folder / "job.ini").write_text("[general]\n" + "".join(lines))
        return folder / "job.ini"


@pytest.fixture
def foreign(tmp_path):
    return Foreign(tmp_path)


@pytest.fixture(scope="session")
def small_study():
    """Write a study of one zone across 180 degrees, whose magnitudes are not whole hundredths."""

    def write(folder, motion="ModifiedKatayama = 1", imt="SA(0.2)", head=""):
        folder.mkdir(parents=True)
        ring = [[179.5, -17.5], [180.5, -17.5], [180.5, -16.5], [179.5, -16.5], [179.5, -17.5]]
        values = {"id": "Z", "a": 4, "b": 1, "mmin": 5.01, "mmax": 7.01, "depth": 10, "scaling": "PointMSR"}
        feature = {"type": "Feature", "properties": values, "geometry": {"type": "Polygon", "coordinates": [ring]}}
        (folder / "zones.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": [feature]}))
        (folder / "towns.csv").write_text("name,lon,lat\nOn the line,180,-17\nWest,179.21,-16.9\n")
        (folder / "study.toml").write_text(
            f"""format = 1
name = "Small"
citation = "A made-up study"
{head}
sites = {{ file = "towns.csv", vs30 = 400 }}
zones = [{{ file = "zones.geojson", tectonic_region = "Crust" }}]
jobs.short.hazard.return_periods = [50]
[hazard]
imts = ["{imt}"]
return_periods = [475, 2475]
truncation_level = 3
maximum_distance = 200
magnitude_bin = 0.25
[ground_motion.Crust]
{motion}
"""
        )
        return folder

    return write


@pytest.fixture(scope="session")
def engine_data():
    """The test jobs and exports that the engine ships."""
    return Path(next(iter(importlib.util.find_spec("openquake.qa_tests_data").submodule_search_locations)))


@pytest.fixture(scope="session")
def other_engines():
    """The oq programs of installations that have no oqtools."""
    if not os.environ.get("OQTOOLS_ENGINES"):
        pytest.skip("set OQTOOLS_ENGINES to the oq programs of other installations, separated as in PATH")
    return [Path(name) for name in os.environ["OQTOOLS_ENGINES"].split(os.pathsep)]
