"""Each path of a tree must hold the sources of the study that has the path's values written in."""

import shutil
from collections import Counter

import numpy as np
import pytest
from fixtures.arc import ARC_CATALOGUE, write_arc
from pytest import approx

from oqtools import InputError
from oqtools.check import check_job
from oqtools.sources.tree.derived import likeness
from oqtools.sources.tree.variants import variants_of
from oqtools.study.layers import rows
from oqtools.study.load import load_study
from oqtools.workflow.build import build_study
from oqtools.workflow.freeze import freeze_study
from oqtools.workflow.record.sources import source_records

HEAD = f"""
format = 1
name = "Arc"
[sites]
file = "towns.csv"
vs30 = 400
[hazard]
imts = ["PGA"]
return_periods = [475]
truncation_level = 3
maximum_distance = 300
magnitude_bin = 0.25
[ground_motion.Any]
Crouse1991 = 1
{ARC_CATALOGUE}"""
ANY = 'tectonic_region = "Any"\nmmin = 5\n'
INTERFACES = f"""[[interfaces]]\n{ANY}file = "trench.csv"\nslab = "slab.xyz"\nupper_depth = 15\nlower_depth = 45
coupling = 0.5\nb = 1\nmmax = 8\npoints_below = 7\npoint_spacing = 40\n"""
GREAT = 'great_share = 0.4\n[[interfaces.great]]\nid = "G"\nsegments = ["N", "S"]\nmmin = 8.5\nmmax = 9\n'
FAULTS = f'[[faults]]\n{ANY}file = "faults.csv"\ndip = 60\ndip_direction = "E"\nrake = 90\nlower_depth = 15\nb = 0.9\n'
ZONES = f'[[zones]]\n{ANY}file = "zones.csv"\ndepth = 10\nmmax = 7\n'
CELLS = f'[[grids]]\n{ANY}file = "cells.csv"\ndepth = 10\nb = 1\nmmax = 7\n'
CRUST = 'catalogue = { name = "arc", event_class = "crust" }\n'
GRID = f'[[grids]]\n{ANY}id = "grid"\ndepth = 10\nmmax = 7\nsmooth.spacing = 1\n{CRUST}'
SLAB = f'[[slabs]]\n{ANY}id = "slab"\nslab = "slab.xyz"\nmmax = 7.5\nspacing = 100\ncatalogue = "arc"\n'
SET = "[logic_tree.branches.x]\nweights = [0.3, 0.7]\n"
OTHER = "[logic_tree.branches.y]\nweights = [0.4, 0.6]\n"


@pytest.fixture(scope="module")
def write(tmp_path_factory):
    folder = tmp_path_factory.mktemp("arc")
    write_arc(folder)
    lines = [line.split('"')[1] for line in (folder / "segments.csv").read_text().splitlines()[1:3]]
    ring = "-139 -31, -137 -31, -137 -27, -139 -27, -139 -31"
    files = {
        "trench": f'id,convergence,wkt\nN,60,"{lines[0]}"\nS,80,"{lines[1]}"',
        "zones": f'id,wkt\nZ,"POLYGON (({ring}))"',
        "faults": 'id,slip_rate,high (cm/yr),range,wkt\nW,2,0.3,"(2,1,)","LINESTRING (-138.3 -29.3, -138.3 -29)"\n'
        'E,5,0.9,"(5,4,8)","LINESTRING (-138 -29.4, -138 -29)"',
        "cells": "lon,lat,a,mmax,high\n-138,-29,2,6.5,7.5\n-138.1,-29,2.2,,7.5",
        "raised": "lon,lat,a,mmax\n-138,-29,2,7\n-138.1,-29,2.2,7.5",
    }
    for name, text in files.items():
        (folder / f"{name}.csv").write_text(text)

    def written(text):
        (folder / "study.toml").write_text(HEAD + text)
        return folder

    return written


def ruptures_of(source):
    """The engine's source as rates by all that shapes its ruptures."""
    from openquake.hazardlib.source import MultiPointSource

    for one in source if isinstance(source, MultiPointSource) else [source]:
        if hasattr(one, "hypocenter_distribution"):
            place = one.polygon.wkt if hasattr(one, "polygon") and not hasattr(one, "location") else one.location.wkt2d
            planes = [(w, p.strike, p.dip, p.rake) for w, p in one.nodal_plane_distribution.data]
            form = place, planes, one.hypocenter_distribution.data, one.lower_seismogenic_depth
        elif hasattr(one, "edges"):
            form = [edge.coo.round(4).tolist() for edge in one.edges], one.rake
        else:
            form = one.fault_trace.coo.tolist(), one.dip, one.lower_seismogenic_depth, one.rake
        for magnitude, rate in one.get_annual_occurrence_rates():
            yield (repr(form), str(one.magnitude_scaling_relationship), round(magnitude, 4)), rate


@pytest.fixture
def paths(write, monkeypatch):
    """The weight and the rates of each path, as the engine's own readers put them together."""
    monkeypatch.setenv("OQ_DISTRIBUTE", "no")
    from openquake.commonlib import readinput
    from openquake.hazardlib.source_reader import get_csm

    import oqtools.gmpe.hazardlib  # noqa: F401

    def read(text):
        settings = readinput.get_oqparam(str(build_study(write(text)).jobs["default"]))
        tree = readinput.get_full_lt(settings)
        found = [(path.weight, Counter()) for path in tree.sm_rlzs]
        for source in get_csm(settings, tree).get_sources():
            for key, rate in ruptures_of(source):
                for index in source.trt_smrs:
                    found[index % 2**24][1][key] += rate
        return found

    return read


def assert_same(found, wanted):
    """Paths are paired by their weights, which all differ."""
    found, wanted = (sorted(one, key=lambda path: path[0]) for one in (found, wanted))
    assert [weight for weight, _ in found] == approx([weight for weight, _ in wanted])
    for (_, rates), (_, right) in zip(found, wanted, strict=True):
        assert right
        assert dict(rates) == approx(dict(right), rel=2e-5)


def edited(text, old, new):
    assert old in text
    return text.replace(old, new)


FAULT_SLIPS = "[changes]\nW.slip_rate = {}\nE.slip_rate = {}"
CASES = {
    "an interface's mmax": (INTERFACES + GREAT, "mmax = [8, 8.4]", ("mmax = 8\n", "mmax = 8.4\n")),
    "its coupling": (INTERFACES + GREAT, "coupling_factor = [1, 1.6]", ("coupling = 0.5", "coupling = 0.8")),
    "its depth and pieces": (INTERFACES, "lower_depth = [45, 80]", ("lower_depth = 45", "lower_depth = 80")),
    "one segment": (INTERFACES + GREAT, 'sources = ["N"]\nconvergence = [60, 20]', "[changes]\nN.convergence = 20"),
    "a great rupture": (INTERFACES + GREAT, 'sources = ["G"]\nmmax_shift = [0, 0.25]', ("mmax = 9", "mmax = 9.25")),
    "a fault's dip": (FAULTS, "dip_shift = [0, -25]", ("dip = 60", "dip = 35")),
    "its slip, in another unit": (FAULTS, 'slip_rate = ["slip_rate", "high (cm/yr)"]', FAULT_SLIPS.format(3, 9)),
    "its least slip": (FAULTS, 'slip_rate = ["range", "range:least"]', FAULT_SLIPS.format(1, 4)),
    "its greatest": (FAULTS, 'slip_rate = ["range", "range:greatest"]', FAULT_SLIPS.format(2, 8)),
    "its default coupling": (FAULTS, "coupling_factor = [1, 0.5]", FAULT_SLIPS.format(1, 2.5)),
    "a text": (FAULTS, 'scaling = ["WC1994", "Leonard2014_Interplate"]', 'scaling = "Leonard2014_Interplate"'),
    "a zone's dip": (ZONES + "a = 4\nb = 1\n", "dip = [90, 45]", "dip = 45"),
    "a zone's fit": (ZONES + CRUST, "mmax = [7, 6.5]\nderive_again = true", ("mmax = 7", "mmax = 6.5")),
    "the mmax of cells": (CELLS, "mmax_shift = [0, 0.5]", ("cells.csv", "raised.csv")),
    "a column of cells": (CELLS, 'mmax = ["mmax", "high"]', 'columns.mmax = "high"'),
    "smoothing": (GRID, "smooth.correlation_km = [50, 100]", "smooth.correlation_km = 100"),
    "a slab": (SLAB, "mmax_shift = [0, 0.5]\nthickness = [40, 20]", ("mmax = 7.5", "mmax = 8\nthickness = 20")),
}


@pytest.mark.parametrize(("study", "keys", "change"), CASES.values(), ids=CASES)
def test_a_branch_is_the_study_with_its_value_written_in(paths, study, keys, change):
    other = study + change if isinstance(change, str) else edited(study, *change)
    [(_, first)], [(_, second)] = paths(study), paths(other)
    assert first != second
    assert_same(paths(study + SET + keys), [(0.3, first), (0.7, second)])


def test_a_branch_on_declustering_fits_only_the_sources_of_that_catalogue_again(paths, write):
    study = ZONES + CRUST + FAULTS
    [(_, whole)], [(_, declustered)] = paths(study), paths('decluster = "gardner-knopoff"\n' + study)
    assert sum(declustered.values()) < sum(whole.values())
    tree = study + SET + 'catalogues.arc.decluster = [false, "gardner-knopoff"]'
    assert_same(paths(tree), [(0.3, whole), (0.7, declustered)])
    assert [list(one.changes) for one in tree_of(write(tree)).sets] == [["Z"]]


def tree_of(folder):
    return load_study(folder).jobs["default"].tree


def test_a_great_rupture_follows_segments_that_choose_for_themselves(paths):
    study = INTERFACES + GREAT
    wanted = [
        (north * south, paths(f"{study}[changes]\nN.coupling = {n}\nS.coupling = {s}")[0][1])
        for north, n in ((0.3, 0.2), (0.7, 0.9))
        for south, s in ((0.4, 0.3), (0.6, 0.6))
    ]
    sets = f'{SET}sources = ["N"]\ncoupling = [0.2, 0.9]\n{OTHER}sources = ["S"]\ncoupling = [0.3, 0.6]'
    assert_same(paths(study + sets), wanted)


def test_a_great_rupture_may_exist_on_one_branch_only(paths, write):
    study = INTERFACES + GREAT.replace("great_share = 0.4", "a = 5")
    [(_, weak)], [(_, strong)] = (paths(edited(study, "coupling = 0.5", f"coupling = {c}")) for c in (0.01, 1))
    assert max(key[2] for key in weak) < 8.5 < max(key[2] for key in strong)
    tree = edited(study, "coupling = 0.5", "coupling = 0.01") + SET + "coupling = [0.01, 1]"
    assert_same(paths(tree), [(0.3, weak), (0.7, strong)])
    assert not load_study(write(tree)).warnings


def test_several_sets_act_on_one_source_and_collapse_to_their_mean(paths):
    sets = f"{SET}dip = [40, 70]\n{OTHER}slip_rate_factor = [1, 2]\nrate_factor = [1, 3]\n"
    wanted = [
        (first * second, paths(edited(FAULTS, "dip = 60", f"dip = {dip}") + FAULT_SLIPS.format(2 * k, 5 * k))[0][1])
        for first, dip in ((0.3, 40), (0.7, 70))
        for second, k in ((0.4, 1), (0.6, 6))
    ]
    assert_same(paths(FAULTS + sets), wanted)
    mean = sum((Counter({key: w * rate for key, rate in rates.items()}) for w, rates in wanted), Counter())
    assert_same(paths(FAULTS + "[logic_tree]\ncollapse = true\n" + sets), [(1, mean)])
    sampled = paths(FAULTS + "[logic_tree]\nsamples = 3\n" + sets)
    assert all(any(dict(rates) == approx(dict(one), rel=2e-5) for _, one in wanted) for _, rates in sampled)


def test_alternative_models_keep_their_own_rows_of_one_id(paths):
    def model(name, dip):
        return edited(FAULTS, "dip = 60", f"dip = {dip}") + (f'models = ["{name}"]\n' if name else "")

    tree = f"[logic_tree]\nmodels = {{ one = 0.4, two = 0.6 }}\n{SET}dip_shift = [0, 10]"
    wanted = [(w, paths(model("", dip))[0][1]) for w, dip in ((0.12, 30), (0.28, 40), (0.18, 60), (0.42, 70))]
    assert_same(paths(model("one", 30) + model("two", 60) + tree), wanted)


def test_the_check_s_mean_is_that_of_the_two_studies(write):
    def poes(text):
        return -np.expm1(-check_job(build_study(write(text)).jobs["default"]).curves.annual_rates["PGA"][:, 0])

    study = edited(INTERFACES, "[[interfaces]]", "[[interfaces]]\nmesh_spacing = 10")
    low, high = (poes(edited(study, "mmax = 8\n", f"mmax = {mmax}\n")) for mmax in (7.5, 8.5))
    assert np.abs(low - high).max() > 0.01
    assert poes(study + SET + "mmax = [7.5, 8.5]") == approx(0.3 * low + 0.7 * high, rel=2e-3, abs=1e-9)


def test_sources_that_choose_for_themselves_share_their_readings(write, monkeypatch):
    calls = []
    monkeypatch.setattr(rows, "read_joined", lambda *a, real=rows.read_joined: calls.append(1) or real(*a))
    tree = tree_of(write(FAULTS + SET + "slip_rate_factor = [0.5, 2]\nper_source = true"))
    assert (tree.count_paths(), len(tree.layout.files)) == (4, 4)
    assert len(calls) == 2 + 2  # twice as stated, and once for each branch


def test_pieces_that_a_branch_leaves_alone_are_written_once_and_all_are_recorded(write):
    tree = tree_of(write(INTERFACES + "a = 5\n" + SET + "mmax = [8, 8.5]"))
    written = [source for file in tree.layout.files.values() for source in file]
    assert sorted(source.id for source in written if source.version_of) == ["N-v1", "N-v2", "S-v1", "S-v2"]
    assert sorted(i for one in source_records(tree) for i in one.nrml_ids) == sorted(one.id for one in written)
    assert [tree.sets[0].describe(branch) for branch in (0, 1)] == ["mmax 8", "mmax 8.5"]


FITTED = {"zone": (ZONES + CRUST, 3), "grid": (GRID, 5), "slab": (SLAB, 3)}
FITTED["segment"] = (INTERFACES.split("coupling")[0] + 'coupling = 1\nmmax = 8\ncatalogue = "arc"\nwhere.id = "N"\n', 3)


def line_of(sources):
    """The a and b of the rates, from their first two bins."""
    (low, high), (first, second) = sources[0].mfd().magnitudes[:2], sum(s.mfd().annual_rates[:2] for s in sources)
    b, half = np.log10(first / second) / (high - low), (high - low) / 2
    return np.log10(first / (10 ** (-b * (low - half)) - 10 ** (-b * (low + half)))), b


@pytest.mark.parametrize(("study", "count"), FITTED.values(), ids=FITTED)
def test_branches_from_a_fit_keep_its_mean_and_covariance(write, study, count):
    sets = "".join(f'{axis} = {{ from_fit = {count}, fit_axis = "{axis}" }}\n' for axis in ("main", "second"))
    tree = tree_of(write(f"{study}[logic_tree.branches]\n{sets}"))
    (main, second), fit = tree.sets, tree.sources[0].fit.rates
    choices = [{main: i, second: j} for i in range(count) for j in range(count)]
    pairs = np.array([line_of([v for s in tree.sources for v in variants_of(s, own)]) for own in choices])
    weights = np.outer(main.weights, second.weights).ravel()
    assert weights @ pairs == approx([fit.a, fit.b])
    assert np.cov(pairs.T, aweights=weights, bias=True) == approx(fit.covariance, rel=1e-6)
    along = np.cov(pairs[count // 2 :: count].T, aweights=main.weights, bias=True)
    assert np.trace(along) == approx(np.linalg.norm(fit.covariance, 2))
    assert main.weights[0] == approx({3: 0.166667, 5: 0.011257}[count], abs=1e-6)


def test_a_frozen_study_keeps_its_branches(write, tmp_path):
    folder = shutil.copytree(write(SLAB + SET + "mmax_shift = [0, 0.5]\nthickness = [40, 20]"), tmp_path / "copy")
    before = likeness(tree_of(folder).versions)
    freeze_study(folder)
    (folder / "catalogue.csv").unlink()
    (folder / "slab.xyz").unlink()
    assert likeness(tree_of(folder).versions) == before


def test_the_mesh_fits_the_narrowest_version_of_a_fault(write):
    def spacing(text):
        lines = build_study(write(text)).jobs["default"].read_text().splitlines()
        return [line for line in lines if line.startswith("rupture_mesh_spacing")]

    narrow = spacing(edited(FAULTS, "lower_depth = 15", "lower_depth = 3"))
    assert spacing(FAULTS + SET + "lower_depth = [15, 3]") == narrow != spacing(FAULTS)


def test_a_new_b_turns_about_rate_magnitude(write):
    tree = tree_of(write(INTERFACES + "a = 5\n" + SET + "b_shift = [0, 0.2]\nrate_magnitude = 7"))
    [plain], [turned] = (variants_of(tree.sources[0], {tree.sets[0]: branch}) for branch in (0, 1))
    assert turned.mfd().annual_rate == approx(plain.mfd().annual_rate) == approx(1e-2 - 1e-3)
    assert line_of([turned])[1] == approx(1.2)


def moment(source):
    return source.mfd().annual_rates @ 10 ** (1.5 * source.mfd().magnitudes)


def test_a_fault_s_mmax_shifts_from_that_of_its_area_and_keeps_the_moment(write):
    tree = tree_of(write(FAULTS + "balance_from = 5\n" + SET + "mmax_shift = [0, 0.3]"))
    [plain], [raised] = (variants_of(tree.sources[0], {tree.sets[0]: branch}) for branch in (0, 1))
    assert raised.derivation.magnitude == approx(plain.derivation.magnitude + 0.3)
    assert moment(raised) == approx(moment(plain), rel=1e-6)
    assert raised.mfd().annual_rate < plain.mfd().annual_rate


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (INTERFACES + "a = 5\n" + SET + "coupling = [0.5, 0.9]", "make no difference to N, S in interfaces"),
        (INTERFACES + "a = 5\n" + SET + "b = [0.9, 1]", "b changes while the a of N, S"),
        (INTERFACES + SET + "convergence = [60, 0.06]", "on the branch x-2: its convergence is only"),
    ],
    ids=["idle", "b alone", "the reader's"],
)
def test_warned(write, text, message):
    assert message in "\n".join(map(str, load_study(write(text)).warnings))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (SET + "dip_shift = [0, 40]", "source W, dip, on the branch x-2: 100 is not a dip"),
        (SET + "slip_rat = [1, 2]", "Did you mean 'slip_rate'"),
        (SET + "dip = [30, 60]\nper_sorce = true", "Did you mean 'per_source'"),
        (SET + "dip = [true, 60]", "neither a number"),
        (SET + "slip_rate_factor = [-1, 2]", "-1 is not between 0"),
        (SET + "displacement_factor = [1, 2]", "no displacement to shift"),
        (SET + 'slip_rate = [1, 2]\nsources = ["W", "Z"]', "the zone 'Z' cannot take slip_rate"),
        (SET + "dip = [30, 60]\n" + OTHER + "dip = [40, 50]", "give dip 2 times"),
        (SET + "mmax = [6, 7]\n" + OTHER + "magnitude = [6, 7]", "give magnitude or mmax 2 times"),
        (SET + "slip_rate = [1, 2]\n[changes]\nW.slip_rate = 3", "would undo the job's change"),
        (SET + 'z = ["depth", "height"]\nper_source = true', "must take it together"),
        (SET + 'catalogues.arc.decluster = ["gruenthal", false]', "none of its sources uses this catalogue"),
        ("[logic_tree.branches.x]\nfrom_fit = 3", "no source is fitted"),
        (SET + "from_fit = 3", "from_fit gives the weights"),
        ("skip_unusable = true\n" + SET + 'sources = ["W"]\nupper_depth = [0, 20]', "on the branch x-2"),
    ],
)
def test_refused(write, text, message):
    with pytest.raises(InputError, match=message):
        load_study(write(ZONES + "a = 4\nb = 1\n" + FAULTS + text))
