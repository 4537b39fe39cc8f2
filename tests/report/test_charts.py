import numpy as np
import pytest
from lxml import etree

from oqtools.base.errors import InputError
from oqtools.plots.charts import Chart, Key, Line, Scale
from oqtools.plots.figures import report_style
from oqtools.report import site_curves
from oqtools.report.folder import read_results
from oqtools.report.gumbel import observed_charts
from oqtools.report.hazard_charts import fractile_charts, spectrum_charts
from oqtools.report.observed import read_observed
from oqtools.report.published import published_section
from oqtools.report.value_tables import range_table, site_table


@pytest.fixture
def results(made_results):
    imts = {"SA(1.0)": 0.5, "PGA": 1, "SA(0.2)": 2.5, "PGD": 10}
    fractiles = {"0.16": 0.5, "0.5": 0.9, "0.84": 1.5}
    folder = made_results(
        [10, 11], [45, 46], [0.2, 0.3], names=["A", "=B"], imts=imts, periods=(100, 400), fractiles=fractiles
    )
    return read_results(folder)


def test_a_point_is_drawn_at_the_ticks_that_name_it():
    line = Line(Key("", "#123456"), np.array([0.001, 0.1, 10]), np.array([1, 1e-5, 1e-6]))
    with report_style():
        svg = etree.fromstring(Chart("", Scale("x", True), Scale("y", True), [line]).picture().content)
    ticks = {}
    for group in svg.xpath("//*[starts-with(@id, 'xtick') or starts-with(@id, 'ytick')]"):
        axis = group.get("id")[0]
        ticks[axis, group.findtext(".//{*}text")] = float(group.find(".//{*}use").get(axis))
    middle = svg.xpath("//*[contains(@style, '#123456')]")[0].get("d").split()[4:6]
    assert list(map(float, middle)) == pytest.approx([ticks["x", "0.1"], ticks["y", "10⁻⁵"]], abs=1e-3)


def test_spectra_run_in_order_of_period_between_the_outer_fractiles(results):
    (chart,) = spectrum_charts(results, [1])
    mean, low, high = chart.lines[3:6]
    assert (chart.title, mean.key.label, mean.x.tolist()) == ("=B, uniform hazard spectra", "400 yr", [0, 0.2, 1])
    assert np.array([mean.y, low.y, high.y]) == pytest.approx(np.outer([1, 0.5, 1.5], [0.6, 1.5, 0.3]))


def test_fractiles_carry_their_own_labels(results):
    chart = next(fractile_charts(site_curves.read_site_curves(results, [1, 0]), [100]))
    assert chart.title == "=B, SA(1.0)"
    rates = {line.key.label: line.y[4] for line in chart.lines[:4]}  # at 0.1 g
    assert rates == pytest.approx(
        {"mean": 0.0225, "16% fractile": 0.005625, "median": 0.018225, "84% fractile": 0.050625}
    )


def test_of_a_hundred_fractiles_the_usual_five_are_drawn(made_results):
    fractiles = {str(percent / 100): 0.5 + percent / 100 for percent in range(101)}
    results = read_results(made_results([10], [45], [0.2], fractiles=fractiles))
    chart = next(fractile_charts(site_curves.read_site_curves(results, [0]), []))
    rates = {line.key.label: line.y[4] for line in chart.lines}
    assert list(rates) == ["mean", "5% fractile", "16% fractile", "median", "84% fractile", "95% fractile"]
    assert rates["95% fractile"] / rates["mean"] == pytest.approx(1.45**2)


def test_tables_give_the_mean_with_its_fractiles(results):
    assert ["A", "10.000, 45.000", "PGA (g)", "0.200 (0.100 – 0.300)", "0.400 (0.200 – 0.600)"] in site_table(
        results, [0]
    ).rows


def test_values_off_the_curve_are_not_given_as_numbers(made_results):
    rows = range_table(read_results(made_results([1, 2, 3], [0, 0, 0], [1e-5, 50, 0.2]))).rows
    assert [row[1:] for row in rows] == [["highest", "above"], ["median", "0.200"], ["lowest", "below"]]


def test_a_large_file_is_searched_to_the_same_curves(made_results, monkeypatch):
    lons = np.arange(40) / 3 - 5
    results = read_results(
        made_results(lons, lons * 0 + 1, np.linspace(0, 0.39, 40), names=[f'a,"{n}"' for n in range(40)])
    )
    chosen = site_curves.choose_sites(results, [])
    assert chosen == [39, 29, 20, 11, 1]
    whole = site_curves.read_site_curves(results, chosen)
    monkeypatch.setattr(site_curves, "_READ_WHOLE_BYTES", 0)
    part = site_curves.read_site_curves(results, chosen)
    assert part.values_at("PGA", [100]).ravel() == pytest.approx(np.array(chosen) / 100)
    assert (part.annual_rates["PGA"] == whole.annual_rates["PGA"]).all()


def test_a_value_that_was_not_computed_counts_against_the_agreement(results):
    rows = "".join(f"A,PGA,mean,100,0.2,{computed},T\n" for computed in (0.208, 0.17, ""))
    (results.folder / "published.csv").write_text("site,imt,statistic,return_period,published,computed,source\n" + rows)
    assert published_section(results).summary.rows == [["All", "3", "0.945", "15.0%", "unknown", "1", "1", "2"]]


def test_observed_maxima_stand_at_hazen_positions(results, tmp_path):
    path = tmp_path / "maxima.csv"
    path.write_text("site,imt,year,value,unit\n=B,pga,1971,98.0665,gal\n=B,PGA,1972,0.02,g\n=B,PGA,1974,5,%g\n")
    curves = site_curves.read_site_curves(results, [1])
    (chart,) = observed_charts(curves, "mean", read_observed(path, results), {1: 0})
    computed, observed = chart.lines
    assert observed.y == pytest.approx([0.02, 0.05, 0.1])
    assert np.exp(-np.exp(-observed.x)) == pytest.approx([1 / 6, 1 / 2, 5 / 6])
    annual_rates = (0.3 / computed.y) ** 2 / 100
    assert np.exp(-np.exp(-computed.x)) == pytest.approx(np.exp(-annual_rates))


def test_every_fault_in_the_observed_maxima_is_listed(results, tmp_path):
    rows = [
        "A,PGA,1971,0.1,",
        "A,PGA,1971,0.2,",
        "C,PGA,1971,0.1,",
        "A,PGV,1971,1,",
        "A,PGA,1972,150,",
        "A,PGA,1973,1,cm",
    ]
    (path := tmp_path / "maxima.csv").write_text(
        "\n".join(["site,imt,year,value,unit", *rows, "A,PGA,1974,-1,", "A,PGA,1975,,"])
    )
    with pytest.raises(InputError) as raised:
        read_observed(path, results)
    causes = {problem.place: problem.cause for problem in raised.value.problems}
    words = ["second PGA", "no site 'C'", "no PGV", "beyond any record", "unit 'cm'", "negative", "value"]
    assert len(causes) == len(words)
    assert all(word in causes[f"row {row}"] for row, word in enumerate(words, 3))
