"""Verdicts, the files that hold them, and the command."""

import json
import re
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from oqtools.base.errors import InputError
from oqtools.base.output import write_files
from oqtools.check import check_job, result
from oqtools.results.tables import read_curves, result_files

SITES = ", ".join(f"{lon / 10} 0" for lon in range(2, 9))


@pytest.fixture
def job(nrml):
    return nrml.job(nrml.point(mfd=nrml.law()), sites=SITES)


def scaled(curves, factor):
    return replace(curves, annual_rates={imt: rates * factor for imt, rates in curves.annual_rates.items()})


def test_sites_are_paired_by_position_and_only_the_wrong_one_fails(job):
    theirs = scaled(check_job(job).curves, np.array([1, 1, 1.5, 1, 1, 1, 1])[:, None, None]).take([6, 2, 0, 1, 3, 5, 4])
    found = check_job(job, against=theirs)
    assert found.verdict["passed"].tolist() == [True, True, False, True, True, True, True]
    assert found.verdict["rate_error"][2] == pytest.approx(0.5)
    assert "differs by more than 5% in 1 of 7 curves" in found.summary


@pytest.mark.parametrize(("shift", "passed"), [(1.03, True), (1.07, False), (0.93, False)])
def test_the_tolerance_is_on_ground_motion(nrml, job, shift, passed):
    theirs = check_job(
        nrml.job(nrml.point(mfd=nrml.law()), sites=SITES, gmpes=f"[Toy]\nshift = {np.log(shift)}")
    ).curves
    found = check_job(job, against=theirs)
    assert found.passed is passed
    assert found.verdict["value_error"].to_numpy() == pytest.approx(shift - 1, abs=0.004)
    told = re.findall(r"only where a curve is steep, so that this is a change of about ([\d.]+)%", found.summary)
    assert list(map(float, told)) == pytest.approx([3] if passed else [], abs=0.4)


@pytest.mark.parametrize("factor", [0, 50, np.nan])
def test_empty_inflated_and_unknown_results_fail(job, factor):
    found = check_job(job, against=scaled(check_job(job).curves, factor))
    assert not found.verdict["passed"].any()
    assert json.loads(json.dumps(found.record(), allow_nan=False))["passed"] is False


def test_a_wrong_investigation_time_is_named(nrml):
    job = nrml.job(nrml.point(mfd=nrml.law()) + nrml.point(0.9, id="2", mfd=nrml.law()), sites=SITES)
    assert check_job(job, against=scaled(check_job(job).curves, 50)).diagnosis.setting == "investigation_time"


@pytest.mark.parametrize("spacing_km", [0, 50])
def test_a_diagnosis_names_the_grid_of_points_that_it_cannot_try(nrml, spacing_km):
    job = nrml.job(nrml.point(mfd=nrml.law()), sites=SITES, ps_grid_spacing=spacing_km)
    text = check_job(job, against=scaled(check_job(job).curves, 2)).diagnosis.text
    assert ("ps_grid_spacing = 50 km can look the same" in text) == bool(spacing_km)


def test_hazard_rarer_than_the_lowest_rate_is_still_judged(nrml):
    job = nrml.job(nrml.point(mfd=nrml.single(rate=1e-6)))
    assert check_job(job, against=scaled(check_job(job).curves, 2)).passed is False


def test_a_rate_that_the_engine_rounds_to_nothing_is_no_difference(nrml):
    job = nrml.job(nrml.point(mfd=nrml.single(rate=2e-8)), investigation_time=1)
    ours = check_job(job).curves
    assert ours.annual_rates["PGA"].max() > 1e-8
    as_engine = -np.log(np.exp(-ours.annual_rates["PGA"].astype(np.float32))).astype(float)
    assert check_job(job, against=replace(ours, annual_rates={"PGA": as_engine})).passed


def test_hazard_where_the_check_has_none_fails(nrml, job):
    far = nrml.job(nrml.point(20), sites=SITES)
    found = check_job(far, against=check_job(job).curves)
    assert found.passed is False
    assert found.record()["largest_rate_error"] is None
    assert check_job(far, against=check_job(far).curves).passed


@pytest.mark.parametrize(("years", "passed"), [(1000, True), (10_000_000, False)])
def test_event_based_results_get_their_sampling_error(nrml, years, passed):
    job = nrml.job(nrml.point(), calculation_mode="event_based", ses_per_logic_tree_path=years)
    assert check_job(job, against=scaled(check_job(job).curves, 1.3)).passed is passed


def test_a_spot_check_spans_the_hazard(job):
    theirs = check_job(job).curves
    found = check_job(job, against=theirs, sites=3)
    assert found.curves.lons_deg.tolist() == [0.2, 0.5, 0.8]
    assert "3 of 7 sites" in found.summary
    assert check_job(job, against=theirs, sites=[4, 1]).verdict["lon"].tolist() == [0.6, 0.3]


def test_missing_results_are_noted_and_foreign_ones_refused(nrml, job):
    theirs = check_job(job).curves
    assert "5 of the 7 sites" in check_job(job, against=theirs.take([0, 1])).notes[0]
    foreign = replace(theirs, lats_deg=theirs.lats_deg + 0.01, levels={"PGA": theirs.levels["PGA"] * 1.1})
    with pytest.raises(InputError, match=r"7 site\(s\) are not in the job.*\n.*levels of PGA"):
        check_job(job, against=foreign)


def test_the_tables_are_whole_when_written_in_blocks(job, tmp_path, monkeypatch):
    monkeypatch.setattr(result, "_ROWS_AT_ONCE", 40)
    found = check_job(job, out=tmp_path / "out")
    assert read_curves(tmp_path / "out").annual_rates["PGA"] == pytest.approx(found.curves.annual_rates["PGA"])
    assert len(pd.read_csv(tmp_path / "out" / "hazard.csv")) == 7
    assert found.passed is None


def test_the_results_under_test_are_never_replaced(job, tmp_path):
    write_files(tmp_path / "results", result_files(check_job(job).curves, [500]))
    with pytest.raises(InputError, match="would replace the results"):
        check_job(job, against=tmp_path / "results", out=tmp_path / "results")


def test_a_region_becomes_the_engines_grid(nrml):
    from openquake.hazardlib import geo

    corners = [(179.5, -17), (179.5, -16), (-179.6, -16.1), (-179.4, -17.2)]
    region = ", ".join(f"{lon} {lat}" for lon, lat in corners)
    curves = check_job(nrml.job(nrml.point(180, -16), sites=None, region=region, region_grid_spacing=13)).curves
    mesh = geo.Polygon([geo.Point(*corner) for corner in corners]).dilate(13).discretize(13)
    assert len(curves.lons_deg) == len(mesh)
    assert np.sort(curves.lons_deg) == pytest.approx(np.sort(mesh.lons), abs=0.002)


def test_the_command_exits_0_1_or_2(nrml, cli, tmp_path):
    levels = '{"SA(0.2)": logscale(0.01, 1, 15)}'
    job = nrml.job(nrml.point(mfd=nrml.law()), gmpes="ModifiedKatayama", intensity_measure_types_and_levels=levels)
    curves = check_job(job).curves
    write_files(tmp_path / "good", result_files(curves, [500]))
    write_files(tmp_path / "bad", result_files(scaled(curves, 2), [500]))
    alone = cli("check", job)
    assert (alone.returncode, "500 yr" in alone.stdout) == (0, True)
    good = cli("check", job, "--against", tmp_path / "good", "--out", tmp_path / "out")
    assert (good.returncode, "agrees within 5%" in good.stdout) == (0, True)
    assert "from oqtools' own relations: ModifiedKatayama" in good.stdout
    assert {path.name for path in (tmp_path / "out").glob("[!.]*")} == {
        "curves.csv",
        "hazard.csv",
        "verdict.csv",
        "check.json",
    }
    bad = cli("check", job, "--against", tmp_path / "bad")
    assert (bad.returncode, "Source 1 differs most" in bad.stdout) == (1, True)
    missing = cli("check", job, "--against", tmp_path / "nowhere")
    assert (missing.returncode, "no such folder" in missing.stderr, "Traceback" in missing.stderr) == (2, True, False)


def test_a_difference_in_fractiles_alone_is_named(nrml):
    job = nrml.job(nrml.point(mfd=nrml.law()), sites=SITES, quantiles="0.5")
    factor = np.ones((7, 2, 1))
    factor[3, 1] = 1.5
    found = check_job(job, against=scaled(check_job(job).curves, factor))
    assert not found.passed
    assert "only fractiles differ" in found.diagnosis.text


def test_an_event_based_verdict_states_the_true_difference(nrml):
    job = nrml.job(nrml.point(), calculation_mode="event_based", ses_per_logic_tree_path=1000)
    found = check_job(job, against=scaled(check_job(job).curves, 1.3))
    assert found.largest_rate_error == pytest.approx(0.3)
    assert found.verdict["within_sampling_error"].all()
    assert "agrees within sampling error" in found.summary
    assert "30.0% in rates" in found.summary


def with_levels(curves, kept):
    return replace(
        curves,
        levels={imt: levels[kept] for imt, levels in curves.levels.items()},
        annual_rates={imt: rates[..., kept] for imt, rates in curves.annual_rates.items()},
    )


def test_results_that_stop_short_of_the_values_do_not_pass(nrml):
    job = nrml.job(nrml.point(mfd=nrml.law()))
    curves = check_job(job).curves
    [count] = map(len, curves.levels.values())
    found = check_job(job, against=with_levels(curves, slice(2)))
    assert (found.passed, found.largest_value_error) == (None, None)
    assert f"{count - 2} of the {count} levels of PGA" in found.notes[-1]
    assert "is incomplete at 1 site (largest difference: 0.0% in rates" in found.summary
    assert check_job(job, against=scaled(with_levels(curves, slice(2)), 2)).passed is False


def test_results_that_lack_the_lowest_level_are_not_taken_as_saturated(job):
    assert check_job(job, against=with_levels(check_job(job).curves, slice(1, None))).passed
