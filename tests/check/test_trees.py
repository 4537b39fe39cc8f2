"""Logic trees against their paths worked out one at a time, and against the engine's QA jobs."""

import importlib.util
import re
import shutil
from pathlib import Path

import numpy as np
import pytest

from oqtools.check import UnsupportedError, check_job

GMPES = {"Toy": 0.7, "[Toy]\nshift = 0.4": 0.3}


@pytest.mark.parametrize("use_rates", [False, True])
def test_mean_and_quantiles_over_paths_of_unequal_length(nrml, rates, use_rates):
    def one(a, high=7.0):
        return nrml.point(mfd=nrml.law(a, high=high))

    other, extra = nrml.point(0.3, id="other"), nrml.point(0.05, id="extra", mfd=nrml.single(5.5, 0.02))
    sets = (
        nrml.branches("extendModel", {"extra.xml": 0.4, "empty.xml": 0.6}, "e")
        + nrml.branches("abGRAbsolute", {"3.5 1": 0.25, "4 1": 0.75}, "a", applyToSources="1")
        + nrml.branches("maxMagGRAbsolute", {"6.5": 0.5, "7.5": 0.5}, "m", applyToSources="1", applyToBranches="a1")
    )
    files = {"model.xml": one(3.0) + other, "extra.xml": extra, "empty.xml": ""}
    job = nrml.job(files, sets=sets, gmpes=GMPES, investigation_time=50, quantiles="0.1 0.5 0.84", use_rates=use_rates)
    paths = [
        (first * second * third, rates(nrml.job(source + other + more, gmpes=gmpe))[0])
        for more, first in ((extra, 0.4), ("", 0.6))
        for source, second in ((one(3.5), 0.25), (one(4, 6.5), 0.375), (one(4, 7.5), 0.375))
        for gmpe, third in GMPES.items()
    ]
    weights, values = (np.array(column) for column in zip(*paths, strict=True))
    values = values if use_rates else 1 - np.exp(-50 * values)
    expected = [weights @ values]
    for quantile in (0.1, 0.5, 0.84):
        expected.append([np.interp(quantile, weights[np.argsort(v)].cumsum(), np.sort(v)) for v in values.T])
    result = check_job(job)
    assert (result.realisations, result.curves.statistics) == (12, ("mean", "0.1", "0.5", "0.84"))
    expected = np.array(expected) if use_rates else -np.log(1 - np.array(expected)) / 50
    assert result.curves.annual_rates["PGA"][0] == pytest.approx(expected, rel=1e-6)


def test_a_probability_that_rounds_to_one_keeps_its_rate(nrml, rates):
    job = nrml.job(nrml.point(mfd=nrml.single(7, 30)), gmpes=GMPES, investigation_time=50)
    assert rates(job)[0, 0] == pytest.approx(30, rel=1e-3)


def test_a_set_that_the_engine_would_ignore_is_applied_and_noted(nrml, rates):
    sets = (
        nrml.branches("bGRAbsolute", {"1": 0.5, "1.0": 0.5}, "b")
        + nrml.branches("maxMagGRAbsolute", {"7": 1}, "m", applyToBranches="b0")
        + nrml.branches("abGRAbsolute", {"3 1": 1}, "a")
    )
    result = check_job(nrml.job(nrml.point(mfd=nrml.law(4)), sets=sets))
    assert result.curves.annual_rates["PGA"][:, 0] == pytest.approx(rates(nrml.job(nrml.point(mfd=nrml.law(3)))))
    assert "The engine ignores it" in result.notes[0]


def test_rounded_magnitude_limits_are_noted(nrml):
    [note] = check_job(nrml.job(nrml.point(mfd=nrml.law(high=6.54)), width_of_mfd_bin=0.1)).notes
    assert "5 to 6.54 becomes 5 to 6.5" in note


def test_too_many_paths_are_refused_but_can_be_sampled(nrml):
    sources = "".join(nrml.point(id=f"z{n}", mfd=nrml.law()) for n in range(20))
    choices = {"6.5": 0.3, "7": 0.4, "7.5": 0.3}
    sets = "".join(nrml.branches("maxMagGRAbsolute", choices, f"s{n}_", applyToSources=f"z{n}") for n in range(20))
    with pytest.raises(UnsupportedError, match="more than 1,000,000 realisations"):
        check_job(nrml.job(sources, sets=sets))
    assert check_job(nrml.job(sources, sets=sets, number_of_logic_tree_samples=200)).realisations == 200


@pytest.mark.parametrize(
    ("case", "files"),
    [
        ("logictree/case_03", "curve-mean.csv"),  # a, b and Mmax branches; a limit halfway between two bins
        ("logictree/case_11", "*curve-[m0]*.csv"),  # relative branches, mean and quantiles
        ("logictree/case_16", "*curve-[m0]*.csv"),  # sampled paths, mean and quantiles
        ("logictree/case_20", "hazard_curve-mean-PGA.csv"),  # branches on geometry
        ("logictree/case_39", "*.csv"),  # weights by intensity measure
        ("logictree/case_68", "hcurve-mean.csv"),  # extendModel
        ("classical/case_18", "hazard_curve-mean*.csv"),  # GMPETable
        ("classical/case_22", "hazard_curve-mean*.csv"),  # the 180° meridian, a site model
        ("classical/case_57", "hcurve*.csv"),  # AvgPoeGMPE
    ],
)
def test_the_engines_expected_curves(tmp_path, case, files):
    [root] = importlib.util.find_spec("openquake.qa_tests_data").submodule_search_locations
    for path in (Path(root) / case / "expected").glob(files):
        text = path.read_text()
        if "poe-" in text and (header := re.search(r"kind='(?:mean|quantile-([\d.]+))'.*imt='([^']+)'", text)):
            stem = f"quantile_curve-{header[1]}" if header[1] else "hazard_curve-mean"
            shutil.copy(path, tmp_path / f"{stem}-{header[2]}.csv")
    assert check_job(Path(root) / case / "job.ini", against=tmp_path, tolerance=0.03, lowest_rate=1e-5).passed
