import pytest
from fixtures.arc import ARC_CATALOGUE, write_arc

from oqtools import InputError
from oqtools.study.load import load_study

HEAD = f"""
format = 1
name = "Arc"
{{top}}
[sites]
file = "towns.csv"
vs30_from.terrain = "terrain.tif"
[hazard]
imts = ["SA(0.2)"]
return_periods = [475]
truncation_level = 3
maximum_distance = 300
[ground_motion.Any]
ModifiedKatayama = 1
{ARC_CATALOGUE}"""
USUAL = {
    "interfaces": 'file = "segments.csv"\nslab = "slab.xyz"\ncoupling = 0.5\n',
    "slabs": 'id = "S"\nslab = "slab.xyz"\n',
    "grids": 'id = "G"\n',
    "zones": 'file = "zones.csv"\n',
    "faults": 'file = "faults.csv"\ndip = 90\n',
}


class Arc:
    """Studies of the made-up arc, with ten times the template's events."""

    def __init__(self, folder):
        self.folder = folder
        write_arc(folder, times_the_rate=10)
        ring = "-139 -31, -137 -31, -137 -27, -139 -27, -139 -31"
        (folder / "zones.csv").write_text(f'id,wkt\nZ,"POLYGON (({ring}))"\n')
        traces = [f'{name},"LINESTRING ({lon} -30.5, {lon} -27.5)"' for name, lon in (("W", -138.1), ("E", -138.0))]
        (folder / "faults.csv").write_text("\n".join(["id,wkt", *traces]))

    def write(self, top="", **tables):
        text = "".join(f'[[{k}]]\ntectonic_region = "Any"\nmmin = 5\n{USUAL[k]}{keys}\n' for k, keys in tables.items())
        (self.folder / "study.toml").write_text(HEAD.format(top=top) + text)
        return self

    def edit(self, old, new):
        text = (self.folder / "study.toml").read_text()
        assert old in text
        (self.folder / "study.toml").write_text(text.replace(old, new))
        return self

    def load(self):
        return load_study(self.folder)

    def sources(self):
        return self.load().jobs["default"].tree.sources

    def fits(self):
        return {source.label or source.name: source.fit for source in self.sources()}

    def warnings(self):
        return "\n".join(map(str, self.load().warnings))

    def refusal(self):
        with pytest.raises(InputError) as caught:
            self.load()
        return str(caught.value)


@pytest.fixture
def arc(tmp_path):
    return Arc(tmp_path)
