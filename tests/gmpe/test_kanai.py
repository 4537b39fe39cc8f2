import math
from types import SimpleNamespace

import numpy as np
import pytest

from oqtools.gmpe import relations

KANAI = relations()["Kanai1969"]
G_CM_S2 = 980.665
# The check values of the JRC's RAPID-N tool at a ground period of 0.1 s: magnitude, km, cm/s².
RAPID_N = [(5, 10, 163.29391608617), (6, 10, 665.22720898905), (5, 100, 10.131412647922)]


def median(imt, magnitude, x_km, **parameters):
    return np.exp(KANAI.evaluate(imt, SimpleNamespace(mag=magnitude, rhypo=x_km), **parameters).ln_median)


@pytest.mark.parametrize(("magnitude", "x_km", "expected"), RAPID_N)
def test_acceleration_matches_rapid_n(magnitude, x_km, expected):
    assert median("PGA", magnitude, x_km, ground_period_s=0.1) * G_CM_S2 == pytest.approx(expected, rel=1e-9)


def test_the_default_period_gives_equation_9():
    m, x = np.meshgrid([5, 6.5, 8.4], [30.0, 77.0, 300.0])
    factors = median("PGA", m, x) * G_CM_S2 / 10 ** (0.61 * m - (1.66 + 3.60 / x) * np.log10(x) + 0.167 - 1.83 / x)
    assert np.ptp(factors) < 1e-9
    assert round(factors[0, 0], 2) == 6.45  # all the digits that the paper prints


def test_displacement_is_equation_8():
    # M 7 at 100 km: 7 - 1.696 * 2 - 3.13 - 0.0183 = 0.4597
    assert median("PGD", 7, 100) == pytest.approx(10**0.4597, rel=1e-9)
    assert median("PGD", 7, 100, c1=2.5, ground_period_s=0.1) == pytest.approx(2.5 * 10**0.4597, rel=1e-9)


@pytest.mark.parametrize("imt", ["PGA", "PGD"])
def test_the_scatter_has_a_coefficient_of_variation_of_0_6(imt):
    from scipy.stats import lognorm

    scatter = lognorm(KANAI.evaluate(imt, SimpleNamespace(mag=6, rhypo=50)).sigma_ln)
    assert scatter.std() / scatter.mean() == pytest.approx(0.6)


def test_motion_stays_finite_at_the_hypocentre():
    assert median("PGA", 6, 0.0) == median("PGA", 6, 1.0)


@pytest.mark.parametrize("wrong", [{"ground_period_s": 0}, {"c1": -1}, {"c1": "2"}, {"c1": math.nan}, {"tg": 0.6}])
def test_bad_parameters_are_named(wrong):
    with pytest.raises(ValueError, match=next(iter(wrong))):
        median("PGA", 6, 50, **wrong)


def test_hazardlib_finds_the_class_and_passes_its_parameters():
    from openquake.hazardlib import valid
    from openquake.hazardlib.imt import PGA, PGD

    magnitudes, x_km, expected = np.transpose(RAPID_N)
    mean, sigma, tau, phi = np.zeros((4, 2, 3))
    context = np.rec.fromarrays([magnitudes, x_km], names=["mag", "rhypo"])
    valid.gsim("[Kanai1969]\nground_period_s = 0.1\nc1 = 2").compute(context, [PGA(), PGD()], mean, sigma, tau, phi)
    assert np.exp(mean[0]) * G_CM_S2 == pytest.approx(expected, rel=1e-9)
    assert np.exp(mean[1, 2]) == pytest.approx(2 * 10 ** (0.4597 - 2), rel=1e-9)
    assert sigma == pytest.approx(math.sqrt(math.log(1.36)))
