"""National models as their authors published them."""

from oqtools import check_job


def test_the_adelaide_zone_agrees_with_geoscience_australias_own_curves(data_dir):
    folder = data_dir / "models/australia2018_adelaide_zone"
    result = check_job(folder / "job.ini", against=folder / "published", tolerance=0.02)
    assert result.passed
    assert any("state no investigation time are read with 50 years" in note for note in result.notes)
    assert result.largest_value_error < 0.02
