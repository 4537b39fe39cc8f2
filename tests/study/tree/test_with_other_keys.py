"""Branches and a job's changes, where they meet units, grids, slabs, subzones and great ruptures."""

import pytest
from fixtures.arc import ARC_CATALOGUE, write_arc
from pytest import approx

from oqtools import InputError
from oqtools.sources.tree.variants import all_choices, variants_of
from oqtools.study.load import load_study

HEAD = f"""
[sites]
file = "towns.csv"
vs30 = 400
[hazard]
imts = ["PGA"]
return_periods = [475]
truncation_level = 3
maximum_distance = 300
[ground_motion.Any]
Crouse1991 = 1
{ARC_CATALOGUE}"""
ANY = 'tectonic_region = "Any"\nb = 1\nmmin = 5\nmmax = 8\n'
ZONE = f'[[zones]]\n{ANY}file = "zone.csv"\ndepth = 10\nignore = ["*_*"]\n'
CELLS = f'[[grids]]\n{ANY}file = "cells.csv"\ndepth = 10\nignore = ["*_*"]\n'
SLAB = f'[[slabs]]\n{ANY}id = "slab"\nslab = "slab.xyz"\nspacing = 200\nrate = 0.5\n'
SEGMENTS = f"""[[interfaces]]\n{ANY}file = "trench.csv"\nslab = "slab.xyz"\nupper_depth = 15\nlower_depth = 45
convergence = 60\ncoupling = 0.5\n"""
GREAT = 'great_share = 0.4\ngreat = [{ id = "G", segments = ["N"], mmin = 8, mmax = 8.5 }]\n'
SET = "[logic_tree.branches.x]\nweights = [0.5, 0.5]\n"


@pytest.fixture(scope="module")
def load(tmp_path_factory):
    folder = tmp_path_factory.mktemp("arc")
    write_arc(folder)
    ring = '"POLYGON ((-139 -31, -137 -31, -137 -27, -139 -27, -139 -31))"'
    line = (folder / "segments.csv").read_text().splitlines()[1].split('"')[1]
    files = {
        "zone": "id,name,rate,r_low,r_high,r_top (per kyr),r_none,d_m,d_deep (m),wkt\n"
        f"Z,Rift,0.2,0.1,0.3,400,0,12,15000,{ring}",
        "nowhere": "id,rate,wkt\nZ,0.2,",
        "parts": f"id,count,wkt\nZ,1,{ring}",
        "trench": f'id,wkt\nN,"{line}"',
        "cells": "lon,lat,rate,r_low,r_high\n-138,-29,0.2,0.1,0.3\n-138.1,-29,0.02,0.01,0.03",
        "lines": "lon,lat,a,b_low,b_high\n-138,-29,2,0.9,1.1",
    }
    for name, text in files.items():
        (folder / f"{name}.csv").write_text(text)

    def loaded(text, top=""):
        (folder / "study.toml").write_text(f'format = 1\nname = "Arc"\n{top}\n{HEAD}{text}')
        return load_study(folder)

    return loaded


def paths(study):
    """The sources on each path of a tree whose sets all bear on every source."""
    tree = study.jobs["default"].tree
    return [[one for source in tree.sources for one in variants_of(source, own)] for own in all_choices(tree.sets)]


def rates(study, above=0):
    mfds = [[source.mfd() for source in sources] for sources in paths(study)]
    return [sum(mfd.annual_rates[mfd.magnitudes > above].sum() for mfd in own) for own in mfds]


def warnings(study):
    return "\n".join(map(str, study.warnings))


@pytest.mark.parametrize("how", ["", "derive_again = true\n"])
def test_a_column_of_a_branch_is_read_in_its_unit(load, how):
    branches = f"{SET}{how}rate_magnitude = 5\n"
    assert rates(load(ZONE + branches + 'rate = ["r_low", "r_top (per kyr)"]')) == approx([0.1, 0.4])
    in_kyr = ZONE + 'units.rate = "1/kyr"\n' + branches + 'rate = ["r_low", "r_high"]'
    assert rates(load(in_kyr)) == approx([1e-4, 3e-4])
    # As in the layer's own columns, a small number under a header that ends in m is a middle value in km.
    found = paths(load(f'{ZONE}{SET}{how}depth = ["d_m", "d_deep (m)"]'))
    assert [zone.hypocentres_km() for [zone] in found] == [{12: 1}, {15: 1}]


def test_a_code_for_no_value_does_not_remove_a_zone_on_a_branch(load):
    with pytest.raises(InputError, match="'r_none' of 'Rift' has no value"):
        load(f'{ZONE}missing_values.rate = [0]\n{SET}rate_magnitude = 5\nrate = ["r_none", "r_high"]')


def test_a_grid_s_columns_of_rates_count_from_the_set_s_magnitude(load):
    study = load(f'{CELLS}{SET}rate_magnitude = 6\nrate = ["r_low", "r_high"]')
    assert rates(study, above=6) == approx([0.11, 0.33])


def test_a_grid_s_columns_of_b_do_not_turn_its_lines_unnoticed(load):
    text = CELLS.replace("cells.csv", "lines.csv") + SET + 'b = ["b_low", "b_high"]\n'
    assert "b changes while the a of lines" in warnings(load(text))
    with pytest.raises(InputError, match="no single line to turn"):
        load(text + "rate_magnitude = 5")


def test_one_rate_in_place_of_a_grid_s_column_gives_a_warning(load):
    assert "each of its 2 cells takes rate = 0.1" in warnings(load(f"{CELLS}{SET}rate_magnitude = 5\nrate = [0.1, 1]"))
    assert "each of its 2 cells takes a = 4" in warnings(load(CELLS, 'changes."*".a = 4'))


def test_a_source_with_a_rate_turns_about_the_set_s_magnitude(load):
    study = load(f"{SLAB}{SET}rate_magnitude = 7\nb_shift = [-0.1, 0.1]")
    assert rates(study, above=7) == approx([0.5 * (1e-7 - 1e-8) / (1e-5 - 1e-8)] * 2)


def test_a_note_tells_of_a_magnitude_that_a_budget_cannot_turn_about(load):
    study = load(f"{SEGMENTS}{SET}rate_magnitude = 7\nb_shift = [-0.1, 0.1]")
    assert any("rate_magnitude does not hold for N" in note.cause for note in study.notes)


def test_a_shift_of_dip_does_not_replace_a_slab_s_planes(load):
    with pytest.raises(InputError, match="it has no dip to shift"):
        load(f'{SLAB}planes = "10:70:90:1"\n{SET}dip_shift = [0, 10]')


@pytest.mark.parametrize("table", [ZONE, CELLS, SLAB, SEGMENTS + "rate = 0.5\n"])
def test_a_new_mmin_does_not_move_a_rate_unnoticed(load, table):
    assert "now counts from the new mmin" in warnings(load(table, 'changes."*".mmin = 6'))
    assert "now counts from the new mmin" in warnings(load(f"{table}{SET}mmin = [5, 6]"))
    assert not load(table + "rate_magnitude = 5", 'changes."*".mmin = 6').warnings


def test_a_new_mmin_does_not_move_a_fault_s_rate_unnoticed(load):
    fault = f'[[faults]]\n{ANY}file = "trench.csv"\ndip = 90\nrake = 0\nlower_depth = 15\n'
    assert "now counts from the new mmin" in warnings(load(fault + "rate = 0.05", 'changes."*".mmin = 6'))
    assert "new mmin" not in warnings(load(fault + "slip_rate = 5", 'changes."*".mmin = 6'))


def test_a_pattern_for_segments_does_not_change_a_great_rupture_unnoticed(load):
    assert "also gives mmin = 6 to the great rupture 'G'" in warnings(load(SEGMENTS + GREAT, 'changes."*".mmin = 6'))
    assert not load(SEGMENTS + GREAT, 'changes."*".coupling = 0.6\nchanges."G*".mmin = 8.2').warnings


def test_a_branch_of_a_catalogue_reaches_the_counts_of_subzones(load):
    subzones = 'subzones = { area = 40000, catalogue = { name = "arc", event_class = "crust" } }\n'
    found = paths(load(f'{ZONE}{subzones}{SET}catalogues.arc.completeness = ["1970:4.5", "2000:4.5"]'))
    early, late = ([subzone.share for subzone in sources] for sources in found)
    assert sum(early) == approx(1) and sum(late) == approx(1) and early != approx(late)


def test_a_subzone_may_have_the_id_of_its_zone_on_a_branch(load):
    found = paths(load(f'{ZONE}dip = 50\nstrike = 0\nsubzones.file = "parts.csv"\n{SET}dip_shift = [0, 10]'))
    assert [plane.dip_deg for [zone] in found for plane in zone.ruptures.planes] == [50, 60]


def test_a_misspelt_source_of_a_set_gives_a_warning_in_a_job_that_excludes_others(load):
    text = f"{ZONE}{CELLS}{SET}rate_factor = [1, 2]\nsources = "
    assert "no source has the id or name 'cels'" in warnings(load(text + '["cels"]', 'exclude = ["Z"]'))
    assert not load(text + '["Z", "Ri*"]', 'exclude = ["Z"]').warnings


def test_an_empty_cell_of_wkt_is_not_called_an_open_ring(load):
    with pytest.raises(InputError, match=r"row 2 \(id Z\): it has no geometry\.$"):
        load(ZONE.replace("zone.csv", "nowhere.csv"))


def test_smoothing_the_events_of_every_class_gives_a_warning(load):
    text = f'[[grids]]\n{ANY}depth = 10\nsmooth.spacing = 1\nsmooth.form = "conserving"\nsmooth.catalogue = "arc"\n'
    assert "events of every class" in warnings(load(text))
    assert "events of every class" not in warnings(load(text + 'smooth.event_class = "crust"'))
