"""Sites, their ground, and the other settings of real jobs. Toy's rates have a closed form."""

import numpy as np
import pytest
from scipy.stats import norm

from oqtools import read_curves
from oqtools.base.errors import InputError
from oqtools.check import check_job
from oqtools.jobs.job import read_job
from oqtools.jobs.sites import read_sites

LEVELS = np.geomspace(0.01, 1, 15)
KM = 11.1195  # from the site to the point source


def toy(distance_km, shift=0.0, sigma=0.6, levels=LEVELS):
    """The rates from M 6 once in 100 years."""
    return 0.01 * norm.sf(np.log(levels), shift - 4 + 0.9 * 6 - 1.2 * np.log(distance_km), sigma)


def on_ground(vs30):
    return pytest.approx(toy(KM + 5, -0.5 * np.log(vs30 / 760)), rel=2e-3)


def with_files(job, **texts):
    for name, text in texts.items():
        job.with_name(f"{name}.csv").write_text(text)
    return job


def remarks(result):
    return " ".join((*result.notes, *result.warnings))


@pytest.mark.parametrize("key", ["site_model_file", "site_model_csv"])
def test_a_site_model_in_either_spelling(nrml, key):
    job = with_files(nrml.job(nrml.point(), gmpes="ToyRjb", **{key: "soil.csv"}), soil="lon,lat,vs30\n0.01,0,250\n")
    result = check_job(job)
    assert result.curves.annual_rates["PGA"][0, 0] == on_ground(250)
    assert not remarks(result)


def test_a_list_of_sites_beside_a_site_model(nrml):
    job = nrml.job(nrml.point(), gmpes="ToyRjb", sites=None, sites_csv="places.csv", site_model_file="soil.csv")
    result = check_job(with_files(job, places="0,0\n", soil="lon,lat,vs30\n0.01,0,250\n1,1,500\n"))
    [rates] = result.curves.annual_rates["PGA"][:, 0]
    assert rates == on_ground(250)
    assert "today's engine refuses it" in remarks(result)


def test_reference_values_that_replace_a_files_are_named(nrml):
    job = nrml.job(nrml.point(), gmpes="ToyRjb", sites=None, sites_csv="places.csv")
    result = check_job(with_files(job, places="lon,lat,vs30\n0,0,250\n"))
    assert result.curves.annual_rates["PGA"][0, 0] == on_ground(760)
    assert "replace the file's vs30" in remarks(result)


def test_a_far_site_model_and_an_unknown_key_are_warnings(nrml):
    job = nrml.job(nrml.point(), site_model_file="soil.csv", minimum_magnitud=7)
    unknown, far = check_job(with_files(job, soil="lon,lat,vs30\n0,5,180\n")).warnings
    assert "556 km" in far
    assert "Did you mean 'minimum_magnitude'" in unknown


def test_one_override_replaces_every_vs30_and_the_basin_depths(nrml, rates):
    job = nrml.job(nrml.point(), gmpes="ToyRjb", sites="0 0, 0.2 0", override_vs30=400)
    assert list(rates(job)) == [on_ground(400)] * 2


def test_the_basin_depths_of_an_override_are_the_engines_in_japan_and_elsewhere(nrml):
    from openquake.hazardlib.site import calculate_z1pt0, calculate_z2pt5

    job = nrml.job(nrml.point(), sites="139.7 35.7, 127 37.5", override_vs30=400, reference_depth_to_1pt0km_per_sec=9)
    terms, ground = read_sites(read_job(job)).terms, (np.full(2, 400.0), ["JPN", "KOR"])
    assert terms["z1pt0"] == pytest.approx(calculate_z1pt0(*ground))
    assert terms["z2pt5"] == pytest.approx(calculate_z2pt5(*ground))


def test_several_overrides_repeat_the_sites_left_open(nrml):
    job = nrml.job(nrml.point(), gmpes="ToyRjb", sites=None, site_model_file="soil.csv", override_vs30="300 900")
    curves = check_job(with_files(job, soil="lon,lat,vs30\n0,0,-999\n0.2,0,500\n")).curves
    assert curves.site_names == ("1:300", "1:900", "2")
    assert list(curves.annual_rates["PGA"][:, 0]) == [on_ground(300), on_ground(900), on_ground(500)]
    assert len(check_job(job, against=curves).verdict.query("passed")) == 3


def test_an_open_vs30_with_no_override_is_an_error(nrml):
    job = nrml.job(nrml.point(), site_model_file="soil.csv")
    with pytest.raises(InputError, match="its Vs30 is -999"):
        check_job(with_files(job, soil="lon,lat,vs30\n0,0,-999\n"))


def test_a_basin_depth_of_minus_999_is_the_models_own(nrml, rates):
    def with_depth(z1pt0_m):
        settings = {"reference_vs30_value": 300, "reference_depth_to_1pt0km_per_sec": z1pt0_m}
        levels = {"intensity_measure_types_and_levels": '{"SA(3)": [0.01, 0.05]}'}
        return check_job(nrml.job(nrml.point(), gmpes="ChiouYoungs2014", **settings, **levels)).curves.annual_rates

    own_m = ((300**4 + 571**4) / (1360**4 + 571**4)) ** (-7.15 / 4)  # Chiou and Youngs (2014), equation 1
    assert with_depth(-999)["SA(3.0)"] == pytest.approx(with_depth(own_m)["SA(3.0)"], rel=2e-3)
    assert with_depth(-999)["SA(3.0)"] != pytest.approx(with_depth(10)["SA(3.0)"], rel=0.05)


@pytest.mark.parametrize(("gmpe", "near_km"), [("Toy", 0), ("ToyRrup", 5)])
def test_sites_off_the_ground(nrml, rates, gmpe, near_km):
    found = rates(nrml.job(nrml.point(), gmpes=gmpe, sites="0 0 -3, 0.2 0 4"))
    assert found == pytest.approx(np.array([toy(np.hypot(KM, down) + near_km) for down in (13, 6)]), rel=0.01)


def test_a_site_above_a_fault(nrml, rates):
    fault = nrml.fault(nrml.simple([(0, -0.2), (0, 0.2)], dip=90, upper=2), whole=True)
    assert rates(nrml.job(fault, gmpes="ToyRrup", sites="0 0 -3"))[0] == pytest.approx(toy(5 + 5), rel=0.01)


def test_amplification_multiplies_the_median_and_adds_to_the_variance(nrml, rates):
    job = nrml.job(
        nrml.point(),
        intensity_measure_types_and_levels='{"PGA": logscale(0.001, 10, 120)}',
        sites=None,
        site_model_file="soil.csv",
        amplification_csv="factors.csv",
        soil_intensities="0.1 0.3 0.9",
    )
    factors = '#,,"vs30_ref=760"\nampcode,PGA,sigma_PGA\nA,2,0.3\nB,0.8,0\n'
    found = rates(with_files(job, soil="lon,lat,ampcode\n0,0,B\n0.2,0,A\n", factors=factors))
    soils = [toy(np.hypot(KM, 10), np.log(f), np.hypot(0.6, s), [0.1, 0.3, 0.9]) for f, s in ((0.8, 0), (2, 0.3))]
    assert found == pytest.approx(np.array(soils), rel=0.015)
    with pytest.raises(InputError, match="site 1 has the ampcode C"):
        check_job(with_files(job, soil="lon,lat,ampcode\n0,0,C\n"))


def test_equivalent_distances_make_point_ruptures_and_warn(nrml, rates):
    settings = {"gmpes": "ToyRjb", "reqv_file": '{"Crust": "table.hdf5"}'}
    source = nrml.point(scaling="PeerMSR", planes=[(90, 90, 0)])
    result = check_job(nrml.job(source, **settings))
    assert result.curves.annual_rates["PGA"][0, 0] == pytest.approx(toy(KM + 5), rel=4e-3)  # a point is 12 m long
    assert "does not look up the table" in remarks(result)
    half_length_km = np.sqrt(100 * 1.5) / 2
    whole = rates(nrml.job(source, reqv_ignore_sources="1", **settings))
    assert whole[0] == pytest.approx(toy(KM - half_length_km + 5), rel=2e-3)


def test_labelled_sites_have_their_own_tree(nrml, rates):
    job = nrml.job(nrml.point(), sites=None, site_model_file="soil.csv", site_labels='{"Basin": 3}')
    trees = (
        f'<logicTree logicTreeID="{name}">{nrml.branches("gmpeModel", {gmpe: 1}, applyToTectonicRegionType="Crust")}'
        "</logicTree>"
        for name, gmpe in (("Basin", "[Toy]\nshift = 0.4"), ("Default", "Toy"))
    )
    job.with_name("gmpes.xml").write_text(nrml.document("".join(trees)))
    found = rates(with_files(job, soil="lon,lat,ilabel\n0,0,3\n0.2,0,0\n"))
    assert found == pytest.approx(np.array([toy(np.hypot(KM, 10), shift) for shift in (0.4, 0)]), rel=2e-3)


def test_source_id_keeps_the_sources_that_start_so(nrml, rates):
    sources = nrml.point(id="a1") + nrml.point(id="a2") + nrml.point(id="b", mfd=nrml.law())
    sets = nrml.branches("maxMagGRAbsolute", {"6.5": 1}, applyToSources="b")
    assert rates(nrml.job(sources, sets=sets, source_id="a"))[0] == pytest.approx(2 * toy(np.hypot(KM, 10)), rel=2e-3)


def test_a_region_with_no_maximum_distance_has_the_longest(nrml):
    result = check_job(nrml.job(nrml.point(), maximum_distance='{"Slab": 5, "Interface": 100}'))
    assert result.curves.annual_rates["PGA"][0, 0] == pytest.approx(toy(np.hypot(KM, 10)), rel=2e-3)
    assert "no value for Crust" in remarks(result)


TWO = {"Toy": 0.25, "[Toy]\nshift = 0.5": 0.75}


def test_a_weight_by_measure_that_some_branches_lack_is_a_warning(nrml):
    job = nrml.job(nrml.point(), gmpes=TWO)
    tree, weight = job.with_name("gmpes.xml"), "<uncertaintyWeight>0.25</uncertaintyWeight>"
    tree.write_text(tree.read_text().replace(weight, weight + weight.replace(">", ' imt="PGA">', 1)))
    assert "only some branches have a weight of their own for PGA" in remarks(check_job(job))


@pytest.mark.parametrize("count", [1, 2])
def test_two_changes_to_a_multi_point_source_are_a_warning(nrml, count):
    terms = "<a_val>3</a_val><b_val>1</b_val><min_mag>5</min_mag><max_mag>7</max_mag>"
    source = nrml.points([(0.1, 0), (0.2, 0)], mfd=f'<multiMFD kind="truncGutenbergRichterMFD">{terms}</multiMFD>')
    sets = [nrml.branches("maxMagGRRelative", {"0.25": 1}, "m"), nrml.branches("bGRRelative", {"0.1": 1}, "g")]
    assert ("keeps only the last" in remarks(check_job(nrml.job(source, sets="".join(sets[:count]))))) == (count == 2)


def test_quantiles_0_and_1_are_the_lowest_and_the_highest_branch(nrml, rates):
    job = nrml.job(nrml.point(), gmpes=TWO, quantiles="0 1")
    assert rates(job, 1)[0] == pytest.approx(toy(np.hypot(KM, 10)), rel=2e-3)
    assert rates(job, 2)[0] == pytest.approx(toy(np.hypot(KM, 10), 0.5), rel=2e-3)


def test_a_hundred_quantiles_are_all_written_but_few_are_printed(nrml, cli, tmp_path):
    job = nrml.job(nrml.point(), gmpes="Kanai1969", quantiles=" ".join(str(percent / 100) for percent in range(101)))
    done = cli("check", job, "--out", tmp_path / "out")
    printed = [line.split()[3] for line in done.stdout.splitlines() if " PGA g " in line]
    assert printed == ["mean", "0.05", "0.16", "0.5", "0.84", "0.95"]
    assert "Of the 102 statistics, 6 are shown" in done.stdout
    assert len(read_curves(tmp_path / "out").statistics) == 102


@pytest.mark.parametrize(
    ("settings", "count"), [({"number_of_logic_tree_samples": 30000}, 30000), ({"collapse_gsim_logic_tree": "b"}, 1)]
)
def test_many_samples_and_a_collapsed_tree_give_the_mean(nrml, settings, count):
    result = check_job(nrml.job(nrml.point(), gmpes=TWO, **settings))
    mean = 0.25 * toy(np.hypot(KM, 10)) + 0.75 * toy(np.hypot(KM, 10), 0.5)
    assert result.realisations == count
    assert result.curves.annual_rates["PGA"][0, 0] == pytest.approx(mean, rel=0.01)


def test_measures_may_have_unequal_levels(nrml):
    def found(levels):
        job = nrml.job(nrml.point(), gmpes="SadighEtAl1997", intensity_measure_types_and_levels=levels)
        return check_job(job).curves.annual_rates["SA(0.2)"]

    assert found('{"PGA": [0.1], "SA(0.2)": [0.1, 0.3, 1]}') == pytest.approx(found('{"SA(0.2)": [0.1, 0.3, 1]}'))


@pytest.mark.parametrize(
    ("options", "gmpe"),
    [
        ({"scaling": "GSCOffshoreThrustsHGT"}, "SadighEtAl1997"),
        ({"scaling": "CScalingMSR.C=4.2"}, "SadighEtAl1997"),
        ({"scaling": "WC1994"}, "YuEtAl2013Mw"),  # which needs the azimuth
    ],
)
def test_borrowed_scaling_and_the_azimuth_against_hazardlib(nrml, hazardlib_curves, options, gmpe):
    job = nrml.job(nrml.point(0.2, 0.1, mfd=nrml.law(), planes=[(30, 45, 90)], **options), gmpes=gmpe)
    result = check_job(job, against=hazardlib_curves(job, [(0, 0)], gmpe))
    assert result.largest_rate_error < 0.01
    assert ("borrowed from hazardlib" in remarks(result)) == (options["scaling"] != "WC1994")


def test_an_unknown_scaling_relation(nrml):
    with pytest.raises(InputError, match="Did you mean 'WC1994'"):
        check_job(nrml.job(nrml.point(scaling="WC1949")))


def old_export(folder, time_yr, first_line=""):
    probabilities = -np.expm1(-time_yr * toy(np.hypot(KM, 10)))
    header, row = ",".join(f"PGA-{level:.7g}" for level in LEVELS), ",".join(map(str, probabilities))
    (folder / "hazard_curve-mean_1.csv").write_text(f"{first_line}lon,lat,{header}\n0,0,{row}\n")
    return folder / "hazard_curve-mean_1.csv"


def test_old_exports_are_judged_in_a_folder_or_alone(nrml, tmp_path):
    job = nrml.job(nrml.point())
    assert check_job(job, against=old_export(tmp_path, 50, "# mean, investigation_time=50.0\n").parent).passed
    assert check_job(job, against=old_export(tmp_path, 50), investigation_time_yr=50).passed
    assumed = check_job(job, against=old_export(tmp_path, 50))
    assert not assumed.passed
    assert "read with 1 years" in remarks(assumed)


@pytest.mark.parametrize("factor", [1, 1.2])
def test_a_map_is_judged_by_its_values(nrml, tmp_path, factor):
    rate = -np.log(0.9) / 50
    value = factor * np.exp(1.4 - 1.2 * np.log(np.hypot(KM, 10)) + 0.6 * norm.isf(rate / 0.01))
    (tmp_path / "hazard_map-mean.csv").write_text(f"# mean, investigation_time=50.0\nlon,lat,PGA-0.1\n0,0,{value}\n")
    result = check_job(nrml.job(nrml.point(), sites="1 1, 0 0"), against=tmp_path, out=tmp_path / "out")
    assert result.passed == (factor == 1)
    assert result.largest_value_error == pytest.approx(factor - 1, abs=0.02)
    assert list(result.verdict["site"]) == ["2"]
