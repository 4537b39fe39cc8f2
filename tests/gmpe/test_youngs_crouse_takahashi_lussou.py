"""The four relations of the Vanuatu model.

Youngs's is set beside hazardlib's own classes. The other values were worked out with awk from the printed equations.
"""

import math
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

from oqtools.gmpe import relations


def motion(name, **scenario):
    """The median in cm/s² and sigma, through the class that the engine finds by name."""
    from openquake.hazardlib import valid
    from openquake.hazardlib.imt import PGA

    import oqtools.gmpe.hazardlib  # noqa: F401

    model = valid.gsim(name)
    needed = sorted(model.REQUIRES_DISTANCES | model.REQUIRES_RUPTURE_PARAMETERS | model.REQUIRES_SITES_PARAMETERS)
    context = np.rec.fromarrays([np.array([scenario[term]], dtype=float) for term in needed], names=needed)
    mean, sigma, tau, phi = np.zeros((4, 1, 1))
    model.compute(context, [PGA()], mean, sigma, tau, phi)
    return 980.665 * np.exp(mean.item()), sigma.item()


@pytest.mark.parametrize(("m", "r", "h", "pga"), [(5, 20, 10, 82.3636), (6, 100, 10, 23.2195), (8, 150, 140, 297.084)])
def test_crouse(m, r, h, pga):
    assert motion("Crouse1991", mag=m, rhypo=r, hypo_depth=h) == approx((pga, 0.773), rel=1e-5)


@pytest.mark.parametrize(
    ("m", "r", "vs30", "pga"),
    [
        (5, 10, 801, 27.964),
        (6, 50, 800, 13.2139),
        (6, 50, 401, 13.2139),
        (6, 50, 400, 17.5805),
        (4, 200, 150, 0.368104),
    ],
)
def test_lussou(m, r, vs30, pga):
    assert motion("LussouEtAl2001", mag=m, rhypo=r, vs30=vs30) == approx((pga, 0.720709), rel=1e-5)


def test_lussou_stays_finite_at_the_hypocentre():
    assert math.isfinite(motion("LussouEtAl2001", mag=6, rhypo=0, vs30=500)[0])


@pytest.mark.parametrize(
    ("m", "r", "h", "vs30", "pga"),
    [(6, 30, 10, 601, 58.8088), (6, 30, 20, 600, 83.0697), (7.5, 80, 50, 300, 173.747), (5, 100, 40, 200, 9.98248)],
)
def test_takahashi(m, r, h, vs30, pga):
    assert motion("TakahashiEtAl2000", mag=m, rhypo=r, hypo_depth=h, vs30=vs30) == approx((pga, 0.56135), rel=1e-5)


@pytest.mark.parametrize("kind", ["SInter", "SSlab"])
@pytest.mark.parametrize("vs30", [450, 759, 760])
@pytest.mark.parametrize(("m", "r", "h"), [(5, 15, 10), (6.5, 120, 100), (8.5, 300, 40)])
def test_youngs_is_hazardlib_s_at_the_same_distance(kind, vs30, m, r, h):
    scenario = {"mag": m, "hypo_depth": h, "vs30": vs30}
    ours = motion(f"YoungsEtAl1997{kind}Rhypo", rhypo=r, **scenario)
    assert ours == approx(motion(f"YoungsEtAl1997{kind}", rrup=r, **scenario), rel=1e-9)


def test_the_japanese_relations_are_the_lower_ones_as_in_the_paper_s_figure_6_1():
    scenario = {"mag": 6, "rhypo": 150, "hypo_depth": 10, "vs30": 450}
    names = ["TakahashiEtAl2000", "LussouEtAl2001", "Crouse1991", "YoungsEtAl1997SInterRhypo"]
    medians = [motion(name, **scenario)[0] for name in names]
    assert max(medians[:2]) < 0.7 * min(medians[2:])


def test_no_name_of_ours_is_one_of_hazardlib_s():
    from openquake.hazardlib import gsim

    text = "".join(path.read_text("utf-8") for path in Path(gsim.__file__).parent.rglob("*.py"))
    assert "class YoungsEtAl1997SInter(" in text
    assert not [name for name in relations() if f"class {name}(" in text]
