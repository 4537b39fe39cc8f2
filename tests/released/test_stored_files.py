"""What a release stored still opens whole. The files are as that release wrote them: never build them again.

The results lack their pictures and the engine's log, which nothing reads.
"""

import json
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pandas as pd
import pytest
from lxml import html

import oqtools
from oqtools.catalogue import read_catalogue, write_catalogue


@pytest.fixture(params=sorted(path.parent.name for path in Path(__file__).parent.glob("*/interface.json")))
def stored(request, tmp_path):
    return Path(shutil.copytree(Path(__file__).parent / request.param, tmp_path / "stored"))


def test_a_study_builds_over_its_old_files_and_gives_the_same_hazard(stored):
    before = oqtools.check_job(stored / "study/job.ini").curves.annual_rates["PGA"]
    names = set(json.loads((stored / "study/.oqtools-files.json").read_bytes()))
    built = oqtools.build_study(stored / "study")
    assert {path.relative_to(built.folder).as_posix() for path in built.files} >= names
    assert list(built.jobs) == ["default", "larger"]
    assert oqtools.check_job(built.jobs["default"]).curves.annual_rates["PGA"] == pytest.approx(before, rel=1e-3)


@pytest.mark.parametrize("folder", sorted(Path(__file__).parent.glob("*/frozen")), ids=lambda path: path.parent.name)
def test_a_frozen_study_gives_its_hazard_without_its_catalogue_slab_and_terrain(folder, tmp_path):
    """hazard.csv is from a preview that had all those files."""
    built = oqtools.build_study(shutil.copytree(folder, tmp_path / "frozen"), strict=True)
    values = oqtools.check_job(built.jobs["default"]).curves.values_at("PGA", [475, 2475])
    assert values.ravel() == pytest.approx(pd.read_csv(folder / "hazard.csv")["value"].to_numpy(), rel=1e-3)


def test_a_catalogue_keeps_every_cell(stored):
    again = write_catalogue(read_catalogue(stored / "catalogue.csv"), stored / "again.csv")
    before, after = (pd.read_csv(path, dtype=str, keep_default_na=False) for path in (stored / "catalogue.csv", again))
    assert len(before) == 24
    assert after.iloc[:, : before.shape[1]].equals(before)


def test_results_are_read_checked_and_compared(stored):
    results, table = stored / "results", pd.read_csv(stored / "results/hazard.csv")
    curves = oqtools.read_curves(str(results))
    assert curves.site_names == ("West", "Ōtai")
    assert curves.values_at("PGA", [100, 475]).ravel() == pytest.approx(table["value"].to_numpy(), rel=1e-4)
    assert oqtools.check_job(results / "model/job.ini", against=results).passed
    from_exports = oqtools.check_job(results / "model/job.ini", against=results / "engine/exports")
    assert from_exports.passed
    assert not any("investigation time" in note for note in from_exports.notes)  # only its maps state none
    ratios = oqtools.compare_results(results, results / "engine/exports").ratios["ratio"]
    assert ratios.tolist() == pytest.approx([1] * len(table), rel=1e-4)


def test_results_get_a_report_with_their_record(stored):
    page = oqtools.write_report(stored / "results", out=stored / "report").page
    text = html.fromstring(page.read_bytes()).text_content()
    for words in ("Stored with a release", "A made-up study", "Ōtai", "0.352", "Across the line", "Ridge"):
        assert words in text
    assert "-v1" not in text


def test_a_pack_is_checked_and_imported(stored):
    zipfile.ZipFile(stored / "pack.zip").extractall(stored / "unpacked")
    pack = stored / "unpacked/study"
    assert oqtools.check_job(pack / "job.ini", against=pack / "expected/default").passed
    made = oqtools.import_job(pack / "zones_as_areas/job.ini", out=stored / "imported")
    assert made.counts["zones"] > 0


def test_a_pack_still_verifies_itself(stored):
    zipfile.ZipFile(stored / "pack.zip").extractall(stored / "unpacked")
    command = [sys.executable, "verify.py", "--oq", Path(sys.executable).with_name("oq")]
    done = subprocess.run(command, cwd=stored / "unpacked/study", capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
