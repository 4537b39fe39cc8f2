"""PEER Set 1, built from a study and computed by the check."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from scipy.stats import truncnorm

from oqtools.workflow.build import build_study

KM = np.pi * 6371 / 180  # to a degree
LEVELS = np.array([0.001, 0.01, *np.arange(0.05, 0.61, 0.05), 0.7, 0.8, 0.9, 1.0])


@pytest.fixture(scope="module")
def jobs(tmp_path_factory):
    return build_study(Path(__file__).with_name("peer"), out=tmp_path_factory.mktemp("peer")).jobs


# The set's bars are 2% (cases 1, 4, 8 and 10) and 5%. At the five points listed, by site and level, the exact answer is
# itself more than 2% from the codes, which float ruptures in steps: see the next test.
@pytest.mark.parametrize(
    ("case", "code", "bar", "beyond"),
    [
        ("1", "haz45", 0.02, []),
        ("2", "nshmp-haz/results", 0.05, []),
        ("4", "nshmp-haz/results", 0.02, [(1, 0.55), (4, 0.55), (6, 0.55)]),
        ("5", "nshmp-haz/results", 0.05, []),
        ("6", "nshmp-haz/results", 0.05, []),
        ("7", "nshmp-haz/results", 0.05, []),
        ("8a", "haz45", 0.02, []),
        ("8b", "haz45", 0.02, [(5, 0.6)]),
        ("8c", "haz45", 0.02, [(5, 1.0)]),
        ("10", "haz45", 0.02, []),
        ("11", "haz45", 0.05, []),
    ],
)
def test_against_the_reference_codes(data_dir, jobs, rates, case, code, bar, beyond):
    expected = pd.read_csv(data_dir / "peer" / code / f"Set1-Case{case}.csv").iloc[:, 3:].to_numpy(float)
    counts = expected > 1e-6
    if case in ("2", "4", "5", "6", "7"):
        counts[:, :-1] &= expected[:, 1:] > 0  # the last step of a curve with no scatter
    found = 1 - np.exp(-rates(jobs["default" if case == "1" else case]))
    errors = np.abs(found / np.where(counts, expected, np.nan) - 1)
    assert [(site + 1, round(LEVELS[level], 3)) for site, level in np.argwhere(errors > bar)] == beyond
    assert np.nanmax(errors) < 0.05
    assert (found[expected == 0] < 1e-6).all()


@pytest.mark.parametrize(("case", "truncation"), [("2", 0), ("4", 0), ("8b", 2), ("8c", 3)])
def test_against_a_million_ruptures_on_a_flat_earth(jobs, rates, case, truncation):
    """Sites 1, 4, 5 and 6 lie on the line of the fault's top edge, so the distance is that to a rupture's top."""
    dip, top_km, factor = (np.radians(60), 1, 1.2) if case == "4" else (np.pi / 2, 0, 1)
    length_km, width_km = 0.2248 * KM, (12 - top_km) / np.sin(dip)
    annual_rate = 3e10 * length_km * width_km * 1e6 * 0.002 / 10 ** (1.5 * 6 + 9.05)
    start_km = (np.arange(250)[:, None] + 0.5) / 250 * (length_km - 200**0.5)
    down_km = (np.arange(4000) + 0.5) / 4000 * (width_km - 50**0.5)
    found = rates(jobs[case])
    for site, latitude in ((0, 38.113), (3, 38.0), (4, 37.91), (5, 38.225)):
        along_km = np.maximum(np.abs((latitude - 38) * KM - start_km - 200**0.5 / 2) - 200**0.5 / 2, 0)
        rrup_km = np.sqrt(along_km**2 + (down_km * np.cos(dip)) ** 2 + (top_km + down_km * np.sin(dip)) ** 2)
        # Sadigh et al. (1997), rock, M 6
        ln_medians = np.sort(np.log(factor) - 0.624 + 6 - 2.1 * np.log(rrup_km.ravel() + np.exp(1.29649 + 0.25 * 6)))
        if truncation:
            groups = ln_medians.reshape(2000, -1).mean(axis=1)[:, None]
            expected = truncnorm.sf((np.log(LEVELS) - groups) / 0.55, -truncation, truncation).mean(axis=0)
        else:
            expected = 1 - np.searchsorted(ln_medians, np.log(LEVELS)) / len(ln_medians)
        # The last step of a truncated curve rests on the few nearest ruptures.
        assert found[site] / annual_rate == pytest.approx(expected, rel=0.003, abs=5e-6 if truncation else 2e-4)
