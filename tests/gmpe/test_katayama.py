import subprocess
import sys
from types import SimpleNamespace

import numpy as np
import pytest

from oqtools.gmpe import relations

KATAYAMA = relations()["ModifiedKatayama"]


def motion(magnitudes, repi_km=50.0, imt="SA(0.2)", **parameters):
    return KATAYAMA.evaluate(imt, SimpleNamespace(mag=np.array(magnitudes), repi=np.array(repi_km)), **parameters)


def test_the_magnitude_factors_are_those_of_table_8():
    medians = np.exp(motion([4.5, 4.96, 5.75, 6.30, 7.06, 7.65, 8.5]).ln_median)
    assert medians / medians[-1] == pytest.approx([0.185, 0.185, 0.280, 0.288, 0.499, 1.0, 1.0])


def test_sigma_is_that_of_table_3_in_natural_logs():
    assert motion([6]).sigma_ln == pytest.approx(0.6562, abs=1e-4)


def test_motion_falls_at_every_distance():
    assert np.all(np.diff(motion([6], np.linspace(0, 2000, 200)).ln_median) < 0)


@pytest.mark.parametrize("arguments", [{"imt": "SA(0.3)"}, {"imt": "PGA"}, {"ground_type": 2}])
def test_what_the_paper_does_not_give_is_refused(arguments):
    with pytest.raises(ValueError, match="not"):
        motion([6], **arguments)


def test_hazardlib_has_the_same_relation():
    from openquake.hazardlib import valid
    from openquake.hazardlib.contexts import simple_cmaker

    maker = simple_cmaker([valid.gsim("[ModifiedKatayama]\nsigma_log10 = 0.25")], ["SA(1.0)"], mags=["6.00"])
    scenario = maker.new_ctx(1)
    scenario.mag, scenario.repi = 6.0, 50.0
    mean, sigma = maker.get_mean_stds([scenario]).ravel()[:2]
    assert np.exp(mean) == pytest.approx(np.exp(motion([6]).ln_median[0]) * 0.241 / 0.676, rel=1e-5)
    assert sigma == pytest.approx(0.25 * np.log(10))


def test_other_python_programs_are_untouched():
    code = "import os, sys; print([m for m in sys.modules if 'oqtools' in m], os.getenv('OQ_IMPORT_PATH'))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "[] None"
