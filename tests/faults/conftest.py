import json
import math

import pytest

from oqtools import InputError, build_study
from oqtools.study.load import load_study

KM_PER_DEG = math.radians(6371)
STUDY = """
format = 1
name = "Test"
{head}
[sites]
file = "towns.csv"
vs30 = 760
[hazard]
imts = ["PGA"]
return_periods = [475]
truncation_level = 3
maximum_distance = 200
[[faults]]
file = "{file}"
tectonic_region = "Active Shallow Crust"
{keys}
[ground_motion."Active Shallow Crust"]
BooreAtkinson2008 = 1
"""
# Vertical, 25 km by 12 km.
PLAIN = {"dip": 90, "rake": 0, "lower_depth": 12, "line": [[10, 45], [10, 45 + 25 / KM_PER_DEG]]}


class Studies:
    """Writes a study from rows that hold only what differs from PLAIN. None takes a value out."""

    def __init__(self, folder):
        self.folder = folder

    def write(self, *rows, keys="", head="", file="faults.geojson", site=(10.1, 45.1)):
        features = []
        for number, row in enumerate(rows, 1):
            values = {key: value for key, value in ({"id": f"F{number}"} | PLAIN | row).items() if value is not None}
            line = values.pop("line")
            kind = "MultiLineString" if isinstance(line[0][0], list) else "LineString"
            features.append({"type": "Feature", "properties": values, "geometry": {"type": kind, "coordinates": line}})
        if features:
            (self.folder / file).write_text(json.dumps({"type": "FeatureCollection", "features": features}))
        (self.folder / "towns.csv").write_text(f"name,lon,lat\nTown,{site[0]},{site[1]}\n")
        (self.folder / "study.toml").write_text(STUDY.format(keys=keys, head=head, file=file))
        return self.folder

    def faults(self, *rows, **options):
        study = load_study(self.write(*rows, **options))
        self.notes = "\n".join(map(str, study.notes))
        return study.jobs["default"].tree.sources

    def fault(self, **row):
        (fault,) = self.faults(row)
        return fault

    def refusal(self, *rows, **options):
        with pytest.raises(InputError) as caught:
            self.faults(*rows, **options)
        return str(caught.value)

    def in_engine(self, *rows, **options):
        """The sources as hazardlib reads them, with the job's own spacings."""
        from openquake.commonlib.readinput import get_params
        from openquake.hazardlib import nrml, sourceconverter

        built = build_study(self.write(*rows, **options), out=self.folder / "built")
        settings = get_params(str(built.jobs["default"]))
        spacings_km = [float(settings[key]) for key in ("rupture_mesh_spacing", "complex_fault_mesh_spacing")]
        converter = sourceconverter.SourceConverter(1.0, *spacings_km)
        return [
            source for group in nrml.to_python(str(built.folder / "source_model.xml"), converter) for source in group
        ]


@pytest.fixture
def studies(tmp_path):
    return Studies(tmp_path)
