import re
import shutil
import subprocess
import sys
import tomllib

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import shapely
from fixtures.pages import Page
from scipy.spatial import KDTree

from oqtools import build_study, check_job, evaluate_model, explain_hazard, moment_budget, run_study
from oqtools.base.resources import MODELS
from oqtools.geo.sphere import cartesian_km
from oqtools.results.tables import hazard_table
from oqtools.study.load import load_study

FOLDER = MODELS / "pacific"
PAGE = FOLDER / "README.md"
QUIET = ["Funafuti", "Tarawa", "Majuro", "Yaren"]
ACTIVE = ["Port Vila", "Honiara", "Nuku'alofa"]
TOWNS = ["Port Vila", "Honiara", "Suva"]
ARCS = {"NG": "New Guinea", "NB": "New Britain", "SO": "Solomon", "NH": "New Hebrides", "TO": "Tonga", "KE": "Kermadec"}


@pytest.fixture(scope="module")
def jobs():
    return load_study("pacific", jobs=["default", "tree", "events"]).jobs


def rates_by_label(job):
    sources = job.tree.sources
    return pd.Series([s.mfd().annual_rate for s in sources]).groupby([s.label or s.name for s in sources]).sum()


def copy_with(folder, pattern, text):
    """A copy of the model, with a change in its study.toml."""
    study = shutil.copytree(FOLDER, folder / "pacific") / "study.toml"
    changed, count = re.subn(pattern, text, study.read_text("utf-8"), flags=re.MULTILINE)
    assert count
    study.write_text(changed, "utf-8")
    return study.parent


def test_the_scripts_are_short():
    assert sum(len(path.read_text().splitlines()) for path in FOLDER.rglob("*.py")) < 150


def test_the_job_events_leaves_out_sources_without_changing_the_others(jobs):
    kept = rates_by_label(jobs["events"])
    assert kept.tolist() == pytest.approx(rates_by_label(jobs["default"])[kept.index].tolist())


def test_the_average_and_the_tree_have_the_weights_of_section_5(jobs):
    crust = {"Boore": 0.25, "Campb": 0.25, "Chiou": 0.25, "Abrah": 0.25}
    subduction = {"ZhaoE": 0.5, "Young": 0.25, "Atkin": 0.25}
    expected = {"Active Shallow Crust": crust, "Subduction Interface": subduction, "Subduction IntraSlab": subduction}
    expected["Oceanic"] = {name: weight / 2 for name, weight in (crust | subduction).items()}
    for region, weights in expected.items():
        [average], branches = jobs["default"].ground_motion[region], jobs["tree"].ground_motion[region]
        assert average.members == branches
        assert {branch.model[:5]: branch.weight for branch in branches} == weights


def test_great_earthquakes_close_each_arc_s_budget(jobs):
    table = moment_budget("pacific").table.query("kind == 'interface'")
    by_arc = table.groupby(table["id"].str[:2])
    arcs, rates = by_arc[["modelled", "budget", "great"]].sum(), rates_by_label(jobs["default"])
    assert (arcs["great"] > 0).all()
    assert arcs["modelled"].tolist() == pytest.approx(arcs["budget"].tolist())
    greats = [source.mfd().magnitudes for source in jobs["default"].tree.sources if source.id.endswith("great")]
    assert all(8.5 < magnitudes.min() <= magnitudes.max() < 9 for magnitudes in greats)
    rows = []
    for key, name in ARCS.items():
        budget, great = arcs.loc[key, ["budget", "great"]]
        years = round(1 / rates[f"{key}-great"], -1)
        rows.append([name, by_arc.size()[key], f"{budget:.1e}", f"{great / budget:.0%}", f"{years:,.0f}"])
    with Page(PAGE) as page:
        page.table("| Arc | Segments | Budget, N m a year | Spent by great ruptures | Years between them |", rows)


def test_the_page_gives_the_fits_and_the_inputs(jobs):
    fitted = {source.label or source.name: source for source in jobs["default"].tree.sources if source.fit}
    fits = pd.DataFrame(
        [
            (s.kind, s.tectonic_region, sum(s.fit.rates.counts), s.fit.rates.b, s.fit.rates.mmax)
            for s in fitted.values()
        ],
        columns=["kind", "region", "events", "b", "mmax"],
        index=fitted,
    )
    groups = {
        ("Crust", "zones"): fits["kind"] == "zone",
        ("Interface", "segments"): fits["region"] == "Subduction Interface",
        ("Slab", "slabs, with smoothed rates"): fits["kind"] == "slab",
        ("Other, 40 to 300 km deep", "smoothed grids"): fits.index.str.startswith("Deep"),
    }
    assert sum(own.sum() for own in groups.values()) == len(fits)
    rows = []
    for (name, kind), own in groups.items():
        events, b, mmax = (fits.loc[own, key] for key in ("events", "b", "mmax"))
        spans = f"{b.min():.2f} to {b.max():.2f}", f"{mmax.min():.1f} to {mmax.max():.1f}"
        rows.append([name, f"{own.sum()} {kind}", f"{events.sum():,}", *spans])
    rates, jones = rates_by_label(jobs["default"]), pd.read_csv(MODELS / "fiji/published/table2.csv", index_col="id")
    a4, area_km2, b = jones.loc["SEVL", ["a4", "area_km2", "b"]]  # a4 counts from M 4, in 1,000 km2
    inputs = tomllib.loads((FOLDER / "study.toml").read_text("utf-8"))["inputs"]
    with Page(PAGE) as page:
        page.table("| Class | Sources | Complete mainshocks | b | Mmax |", rows)
        page.says("The whole model has {:.0f} mainshocks", rates.sum())
        page.says("Suva's zone has {} complete", fits.loc["FJ-SEVL", "events"])
        page.says("Moresby's zone has {} complete", fits.loc["PAP", "events"])
        page.says("which is {:.3f} earthquakes", rates["FJ-SEVL"])
        page.says("against Jones's {:.2f}.", a4 * area_km2 / 1000 * 10**-b)
        page.table("| Input | Standing | Source |", [[i["name"], i["standing"].title(), i["source"]] for i in inputs])


def test_the_job_terrain_takes_vs30_from_the_slope_of_a_raster(tmp_path):
    rasterio = pytest.importorskip("rasterio")
    study = copy_with(tmp_path, r"^# (\[jobs.terrain|description|sites.vs30_from)", r"\1")
    # A plain around Suva that rises northwards by 0.05 m/m, which the USGS's table turns into 490 m/s.
    heights_m = 100 + 0.05 * 926.6 * np.arange(40.0)[::-1, None] * np.ones(40)
    place = {"crs": "EPSG:4326", "transform": rasterio.Affine(1 / 120, 0, 178.25, 0, -1 / 120, -18)}
    with rasterio.open(study / "terrain.tif", "w", "GTiff", 40, 40, 1, dtype="float64", **place) as raster:
        raster.write(heights_m, 1)
    loaded = load_study(study, jobs=["terrain"])
    sites = loaded.jobs["terrain"].sites
    vs30_m_s = dict(zip(sites.names, sites.parameters["vs30"], strict=True))
    assert (vs30_m_s["Suva"], vs30_m_s["Apia"]) == pytest.approx((490, 800), rel=0.01)
    assert any("They take sites.vs30" in str(warning) for warning in loaded.warnings)


def at_475(table):
    return table.query("return_period == 475").pivot(index="site", columns="imt", values="value")


def integral(job_ini):
    return hazard_table(check_job(job_ini).curves, [475])


@pytest.fixture(scope="module")
def capitals():
    table = at_475(integral(FOLDER / "job.ini"))
    return table.sort_values("PGA", key=lambda pga: -pga.round(4), kind="stable")  # four capitals are nearly equal


@pytest.fixture(scope="module")
def pga_study(tmp_path_factory):
    study = copy_with(tmp_path_factory.mktemp("pga"), r"^imts = .*", 'imts = ["PGA"]')
    build_study(study)
    return study


@pytest.fixture(scope="module")
def explained(pga_study):
    return {job: explain_hazard(pga_study, job=job, out=pga_study.parent / job) for job in ("tree", "modern")}


def shown(value_g):
    return f"{value_g:#.2g}" if value_g < 1 else f"{value_g:.2f}"


@pytest.mark.reproduction
def test_the_capitals_show_the_contrast_of_section_6(capitals, pga_study):
    pga = capitals["PGA"]
    assert 0 < pga[QUIET].min() <= pga[QUIET].max() < min(pga[ACTIVE].min() / 100, pga["Apia"], pga["Dili"])
    tree, modern, soil = (at_475(integral(pga_study / f"job_{job}.ini"))["PGA"] for job in ("tree", "modern", "vs30"))
    table = capitals[["PGA", "SA(0.2)", "SA(1.0)"]].assign(tree=tree, modern=modern, soil=soil)
    lower = (1 - pga / tree)[pga.index[:9]]
    assert (lower > 0).all()
    printed = dict.fromkeys(["Port Vila", "Nuku'alofa", "Dili", "Palikir"], "20% to 30%")
    printed |= {"Apia": "About 50%", "Funafuti": "Over 80%", "Tarawa": "Over 80%"}
    others = [
        ["Port Vila, PGA", f"{shown(pga['Port Vila'])} g, or {shown(tree['Port Vila'])} g in `tree`"],
        ["Suva, SA(0.2)", f"{shown(capitals.loc['Suva', 'SA(0.2)'])} g"],
        ["Port Moresby, PGA", f"{shown(pga['Port Moresby'])} g, or {shown(tree['Port Moresby'])} g in `tree`"],
    ]
    others[0].append(
        "0.65 to 0.77 g in Vanuatu (Suckale and Grünthal 2009, abstract). See [our copy](../vanuatu/README.md)"
    )
    others[1].append("0.68 g at 450 years, on softer ground (Jones 1998). See [our copy](../fiji/README.md)")
    others[2].append("0.344 g at Vs30 760 (Geoscience Australia's model of 2016)")
    with Page(PAGE) as page:
        header = "| Capital | PGA | SA(0.2) | SA(1.0) | `tree` | `modern` | `vs30` |"
        page.table(header, [[site, *map(shown, row)] for site, row in table.iterrows()])
        page.says("its PGA is {:.0%} to {:.0%} below", lower.min(), lower.max())
        rises = [[site, f"{soil[site] / pga[site] - 1:.0%}", text] for site, text in printed.items()]
        page.table("| Capital | Job `vs30` | The paper |", rises)
        page.table("| Place | This model | The other study |", others)
    with Page(MODELS.parent / "docs/new-country.md") as page:
        page.says("gives {:.2f} g at 475 years in its job `tree`", tree["Honiara"])


@pytest.mark.reproduction
@pytest.mark.parametrize("job", ["default", "tree", "modern", "vs30", "map"])
def test_the_engine_agrees_with_the_integral(tmp_path, job):
    error = run_study("pacific", job=job, out=tmp_path / "out").check.largest_value_error
    print(f"Pacific, {job}: the engine and the integral differ by at most {error:.1%}")
    assert error < (0.05 if job == "map" else 0.03)


@pytest.mark.reproduction
def test_what_moves_port_vila_honiara_and_suva(jobs, explained):
    names = {source.label or source.name: source.name for source in jobs["default"].tree.sources}
    names |= {f"{key}-slab": f"Inside the {arc} slab" for key, arc in ARCS.items()}
    names |= {f"{key}-great": f"Great ruptures of the {arc} arc" for key, arc in ARCS.items()}
    names |= {row.id: f"Interface: {row.name}" for row in pd.read_csv(FOLDER / "segments.csv").itertuples()}
    names |= {row.id: f"Crust: {row.name.split(': ')[-1]}" for row in pd.read_csv(FOLDER / "zones.csv").itertuples()}
    shares, moves = [], []
    for town in TOWNS:
        here = f"site == {town!r} and return_period == 475"
        tree, modern = (each.contributions.query(here).set_index("source")["share"] for each in explained.values())
        for source in tree[np.maximum(tree, modern) > 0.05].sort_values(ascending=False).index:
            shares.append([town, source, names[source], f"{tree[source]:.0%}", f"{modern[source]:.0%}"])
        for job, each in explained.items():
            mean, changes = (
                each.summary.query(here).iloc[0],
                each.sensitivity.query(here).groupby("branch_set")["ratio"],
            )
            moves.append([town, f"`{job}`", f"Mw {mean['mean_magnitude']:.1f} at {mean['mean_distance']:.0f} km"])
            for region in ("Subduction Interface", "Subduction IntraSlab", "Active Shallow Crust"):
                change = changes.get_group(f"ground motion: {region}") - 1
                moves[-1].append(
                    f"{change.min():+.0%} to {change.max():+.0%}" if change.abs().max() > 0.01 else "Under 1%"
                )
    with Page(PAGE) as page:
        page.table("| Capital | Source | What it is | Share in `tree` | Share in `modern` |", shares)
        page.table("| Capital | Job | Mean earthquake | Interface GMPEs | Slab GMPEs | Crustal GMPEs |", moves)


@pytest.mark.reproduction
def test_the_model_passes_on_the_years_after_its_fit(data_dir, tmp_path):
    later = {"completeness": "2017:6", "end": 2022, "decluster": "reasenberg"}
    result = evaluate_model("pacific", catalogue=data_dir / "pacific/comcat_m6_1900_2023.csv", **later, out=tmp_path)
    assert result.passed
    numbers, untested = (
        result.tests.query("test == 'number'"),
        result.events[result.events["left_out"].fillna("") != ""],
    )
    wide, sources = numbers.query("kind != 'source'"), numbers.query("kind == 'source'")
    rows = [
        [
            "All" if row.scope == "all" else row.scope,
            f"{row.observed:.0f}",
            f"{row.expected:.0f}",
            f"{row.quantile:.0%}",
        ]
        for row in wide.itertuples()
    ]
    with Page(PAGE) as page:
        page.table("| Mainshocks of 2017-2022 | Observed | Expected | Chance of so few |", rows)
        page.says("Of the {} tests,", len(result.tests))
        page.says("and moment, {} fail", (~result.tests["passed"]).sum())
        page.says("Another {} mainshocks are not tested, and {} of", len(untested), (untested["depth"] > 300).sum())
        page.says("But {} of the {} sources expect", (sources["expected"] < 3).sum(), len(sources))


@pytest.mark.reproduction
def test_the_map_against_geoscience_australia_s_grid(data_dir):
    ours = integral(FOLDER / "job_map.ini")
    assert len(ours) == len(pd.read_csv(FOLDER / "derived/map_sites.csv"))
    theirs = pd.read_csv(data_dir / "pacific/png_nsha2016/output/hazard_map-mean_3.csv", comment="#")
    gaps_km, nearest = KDTree(cartesian_km(theirs["lon"], theirs["lat"])).query(cartesian_km(ours["lon"], ours["lat"]))
    shared = (gaps_km < 10) & (ours["lon"] < 156)
    ratios = (ours["value"] / theirs["PGA-0.1"].to_numpy()[nearest])[shared]
    assert 0.5 < ratios.median() < 2
    with Page(PAGE) as page:
        page.says("Across Papua New Guinea, {} sites", shared.sum())
        page.says("Our PGA is {:.2f} times theirs", ratios.median())
        page.says("lie between {:.2f} and {:.2f}.", *ratios.quantile([0.1, 0.9]))


@pytest.mark.reproduction
def test_10000_simulated_years_agree_with_the_classical_job(capitals, tmp_path):
    folder = run_study("pacific", job="events", out=tmp_path / "out", check=False).folder
    both = pd.read_csv(folder / "sampling.csv").query("return_period == 475")
    both["classical"] = [capitals.loc[row.site, row.imt] for row in both.itertuples()]
    print(both.to_string(index=False))
    assert len(both) == 8
    # Of eight 95% bounds, three or more fail by chance less than once in a hundred runs.
    assert both["classical"].between(both["low"], both["high"]).sum() >= 6


@pytest.mark.reproduction
def test_gem_s_database_has_no_fault_with_a_slip_rate_in_reach(data_dir):
    faults = gpd.read_file(data_dir / "layers/gaf/gem_active_faults.geojson.zip")
    vertices, owners = shapely.get_coordinates(faults.geometry.segmentize(0.1), return_index=True)

    def in_reach(file):
        sites = pd.read_csv(FOLDER / file)
        gaps_km = KDTree(cartesian_km(sites["lon"], sites["lat"])).query(cartesian_km(*vertices.T))[0]
        return faults.iloc[np.unique(owners[gaps_km < 300])]

    near = in_reach("derived/map_sites.csv")
    slipping = near.filter(like="_rate").notna().any(axis=1).sum()
    assert slipping == 0
    with Page(PAGE) as page:
        page.says("Of its {:,} faults, {} lie within", len(faults), len(in_reach("capitals.csv")))
        page.says("the map it has {}, and {} of those", len(near), slipping)


@pytest.mark.reproduction
def test_derive_makes_the_committed_tables(data_dir, tmp_path):
    copy = shutil.copytree(FOLDER, tmp_path / "pacific", ignore=shutil.ignore_patterns("frozen", "derived"))
    (copy / "derived").mkdir()
    subprocess.run([sys.executable, copy / "derive.py", data_dir / "pacific"], check=True)
    for name in ("derived", "frozen"):
        made, committed = (
            {path.name: path.read_bytes() for path in (home / name).iterdir()} for home in (copy, FOLDER)
        )
        assert [file for file in made | committed if made.get(file) != committed.get(file)] == []
