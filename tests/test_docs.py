import os
import re
import runpy
import shlex
import shutil
import subprocess
import sys
import textwrap
from pathlib import Path

import lxml.html
import nbformat
import pandas as pd
import pytest
from nbclient import NotebookClient

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md")), *sorted(ROOT.glob("models/*/README.md"))]
BLOCK = re.compile(r"(?:Save as `(?P<file>[^`]+)`:\n\n)?```(?P<kind>\w+)\n(?P<text>.*?)```", re.DOTALL)


def blocks(page):
    return BLOCK.finditer((ROOT / "docs" / page).read_text("utf-8"))


def words_and_numbers(line):
    """Differences in percent are left out, as they move with every change to the engine's input."""
    words = re.sub(r"[\d.]+%", "%", line).split()
    return [float(word) if re.fullmatch(r"\d+\.\d+", word) else word for word in words]


def test_the_tutorial(cli, tmp_path):
    printed = []
    for block in blocks("tutorial.md"):
        if block["file"]:
            (tmp_path / block["file"]).write_text(block["text"], "utf-8")
        for line in block["text"].splitlines() if block["kind"] == "sh" else ():
            done = cli(*shlex.split(line)[1:], cwd=tmp_path)
            assert done.returncode == 0, f"{line}\n{done.stdout}\n{done.stderr}"
            assert "Warning" not in done.stderr, f"{line}\n{done.stderr}"
            printed = [words_and_numbers(line) for line in done.stdout.splitlines()]
        for line in block["text"].strip().splitlines() if block["kind"] == "text" else ():
            quoted = [pytest.approx(w, rel=0.01) if isinstance(w, float) else w for w in words_and_numbers(line)]
            assert quoted in printed, f"{line}\n{done.stdout}"
    stated, larger = (pd.read_csv(tmp_path / f"results/{name}-preview/hazard.csv") for name in ("gulf", "gulf-larger"))
    assert (larger["value"] > stated["value"]).all()
    assert (tmp_path / "results/gulf-map/hazard.gpkg").is_file()
    assert (tmp_path / "gulf.zip").is_file()


def test_the_notebook_recovers_the_rates_that_made_its_catalogue(tmp_path):
    notebook = nbformat.read(ROOT / "docs/catalogue-to-hazard.ipynb", as_version=4)
    assert not any(cell.get("outputs") for cell in notebook.cells), "Clear the notebook's outputs"
    findings = """
        assert abs(fit.a - 4.4) < 2 * fit.sigma_a and abs(fit.b - 1) < 2 * fit.sigma_b
        assert completeness.table[1970] == 4
        assert run.check.passed and not run.warnings
    """
    notebook.cells.append(nbformat.v4.new_code_cell(textwrap.dedent(findings)))
    environment = os.environ | {"TMPDIR": str(tmp_path), "IPYTHONDIR": str(tmp_path)}
    NotebookClient(notebook, resources={"metadata": {"path": tmp_path}}).execute(env=environment)
    shown = [output.get("data", {}) for cell in notebook.cells for output in cell.get("outputs", [])]
    tables = [lxml.html.fromstring(data["text/html"]).text_content() for data in shown if "text/html" in data]
    assert sum("image/png" in data for data in shown) == 3
    assert tables[0].startswith("Catalogue")
    assert "Gulfside" in tables[-1]
    assert "The independent check agrees" in tables[-1]


def test_the_zones_that_replace_the_mbtk_workflow_build(zone_study):
    [example] = (block["text"] for block in blocks("coming-from.md") if block["kind"] == "toml")
    shutil.copy(ROOT / "templates/smoothed/catalogue.csv", zone_study.folder)
    study = re.sub(r"\[\[zones]][^[]*", example + "\n", (zone_study.folder / "study.toml").read_text())
    zone = dict.fromkeys(["a", "b", "mmin", "mmax", "depth"]) | {"wkt": "POLYGON ((21 37, 24 37, 24 40, 21 40, 21 37))"}
    zone_study.write("study.toml", study).write("towns.csv", "lon,lat\n22.5,38.2\n").zones(zone)
    assert "141 complete events" in zone_study.notes()


def test_the_example_gmpe_builds(zone_study):
    [example] = (block["text"] for block in blocks("ground-motion.md") if block["file"])
    zone_study.write("my_gmpe.py", example).edit("[sites]", 'gmpe_files = ["my_gmpe.py"]\n[sites]')
    assert "OQ_IMPORT_PATH=my_gmpe" in zone_study.edit("ChiouYoungs2008", "Example2026").build().read_text()


def test_the_reference_and_the_schema_are_up_to_date():
    for name, text in runpy.run_path(str(ROOT / "docs/generate.py"))["generated"]().items():
        is_same = (ROOT / "docs" / name).read_text("utf-8") == text
        assert is_same, f"docs/{name} is out of date. Run: python docs/generate.py"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text("utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


def test_the_recipe_for_a_kind_of_source_is_complete(zone_study, tmp_path):
    """Follow it in a copy of the package. The toy kind must then give the hazard of the same source as a grid."""
    copy = tmp_path / "copy"
    for name in ("oqtools", "templates"):
        shutil.copytree(ROOT / name, copy / name)
    recipe = [block for block in blocks("architecture.md") if block["kind"] in ("python", "toml")]
    *modules, schema, table = recipe
    for block in modules:
        (copy / block["file"]).write_text(block["text"], "utf-8")
    imports, field = schema["text"].split("...\n")
    path = copy / "oqtools/study/schema.py"
    text = path.read_text("utf-8").replace("\nFORMAT =", f"\n{imports}\nFORMAT =")
    path.write_text(text.replace("    catalogues:", f"{field}    catalogues:"), "utf-8")

    def hazard(name, sources):
        study = zone_study.folder / f"{name}.toml"
        text = (zone_study.folder / "study.toml").read_text()
        study.write_text(re.sub(r"\[\[zones]][^[]*", sources + "\n", text))
        command = [sys.executable, "-m", "oqtools", "run", study, "--out", tmp_path / name]
        done = subprocess.run(command, cwd=copy, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
        return pd.read_csv(tmp_path / name / "hazard.csv")["value"].tolist()

    zone_study.own_relation().write("volcanoes.csv", "id,lon,lat,magnitude,annual_rate\nOld Peak,178.6,-17.5,6,0.01\n")
    tree = "[logic_tree.branches.rate]\nweights = [0.5, 0.5]\nrate_factor = [1, 3]\ncollapse = true\n"
    zone_study.write("cells.csv", "lon,lat,rates,depth,scaling\n178.6,-17.5,6:0.02,5,PointMSR\n")
    grid = '[[grids]]\nfile = "cells.csv"\ntectonic_region = "Active Shallow Crust"\n'
    assert hazard("toy", table["text"] + tree) == pytest.approx(hazard("grid", grid), rel=1e-3)
    assert "Old Peak" in (tmp_path / "toy/report.html").read_text("utf-8")
