import base64
import json
import os
import shutil

import pytest

FLAGS = (
    "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync"
)
A4_TEXT_WIDTH_PX = 688


@pytest.fixture(scope="module")
def browser():
    chromium, driver = shutil.which("chromium"), shutil.which("chromedriver")
    if not (chromium and driver):
        pytest.skip("put chromium and chromedriver on PATH")
    from selenium import webdriver

    options = webdriver.ChromeOptions()
    options.binary_location = chromium
    for flag in FLAGS.split() + ["--no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0):
        options.add_argument(flag)
    options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
    with webdriver.Chrome(options, webdriver.ChromeService(driver)) as opened:
        yield opened


def visit(browser, page):
    """What the page said on the console, and what it asked for beyond itself."""
    browser.get_log("performance")
    browser.get(page.as_uri())
    events = [json.loads(entry["message"])["message"] for entry in browser.get_log("performance")]
    asked = {event["params"]["request"]["url"] for event in events if event["method"] == "Network.requestWillBeSent"}
    return browser.get_log("browser"), {url for url in asked - {page.as_uri()} if not url.startswith("data:")}


def test_the_browser_would_show_a_fault(browser, tmp_path):
    (tmp_path / "page.html").write_text('<img src="missing.png">')
    console, requests = visit(browser, tmp_path / "page.html")
    assert console
    assert requests == {(tmp_path / "missing.png").as_uri()}


def test_the_page_stands_alone_and_shows_markup_as_text(browser, engine_results, tmp_path):
    shutil.copy(engine_results / "report.html", tmp_path)
    assert visit(browser, tmp_path / "report.html") == ([], set())
    assert browser.execute_script("return document.scripts.length") == 0
    assert "<script>" in [cell.text for cell in browser.find_elements("css selector", "#sources td")]
    assert (
        browser.title == browser.find_element("tag name", "h1").text == "Across 180 </title><script>alert(1)</script>"
    )
    assert "<img src=http://localhost/x.png>" in browser.find_element("id", "inputs").text
    assert "<b>Table 9</b>" in browser.find_element("id", "published").text
    widths = browser.execute_script("return [...document.images].map(image => image.naturalWidth)")
    assert len(widths) > 10
    assert all(widths)
    assert browser.execute_script("return [...document.links].every(link => document.querySelector(link.hash))")


def test_the_page_fits_on_paper(browser, engine_results):
    browser.get((engine_results / "report.html").as_uri())
    assert base64.b64decode(browser.print_page()).startswith(b"%PDF")
    metrics = {"width": A4_TEXT_WIDTH_PX, "height": 1000, "deviceScaleFactor": 1, "mobile": False}
    browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", metrics)
    browser.execute_cdp_cmd("Emulation.setEmulatedMedia", {"media": "print"})
    assert browser.execute_script("return document.documentElement.scrollWidth") <= A4_TEXT_WIDTH_PX
