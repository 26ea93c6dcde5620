"""An engineer's way through JupyterLab, in a real Chromium."""

import os
import re
import socket
import subprocess
import sys
from pathlib import Path

import pytest
from playwright.sync_api import expect

from calc.review import stored
from calc.review.verify import Means, verify
from support import pdf_pages

PATIENCE = 180_000


@pytest.fixture
def lab(tmp_path):
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    options = [
        "--no-browser",
        "--ip=127.0.0.1",
        f"--port={port}",
        "--LabApp.news_url=None",
        "--LabApp.extension_manager=readonly",
    ]
    options += ["--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate"]
    options += ["--allow-root"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    private = {name: str(tmp_path / name) for name in ("JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "IPYTHONDIR")}
    command = [sys.executable, "-m", "calc", "lab", *options]
    with subprocess.Popen(command, cwd=tmp_path, env=os.environ | private, stderr=subprocess.PIPE, text=True) as server:
        try:
            found = (re.search(r"http://127\.0\.0\.1:\d+/\S*token=\w+", line) for line in server.stderr)
            yield next(filter(None, found))[0]
        finally:
            server.terminate()


def menu(page, *items):
    page.get_by_role("menuitem", name=items[0], exact=True).click()
    for item in items[1:]:
        page.locator(".lm-Menu-itemLabel").get_by_text(item, exact=True).click()


def set_span(page, notebook, old, new):
    line = notebook.locator(".cm-line", has_text=f'"{old}"').first
    line.click()
    page.keyboard.press("Home")
    page.keyboard.press("Shift+End")
    page.keyboard.insert_text(f'l: Positive[Length] = "{new}"  # Span')
    menu(page, "Run", "Run All Cells")


def test_open_change_the_span_run_all_and_export(browser, lab, tmp_path):
    page = browser.new_context(viewport={"width": 1400, "height": 16000}).new_page()
    page.set_default_timeout(PATIENCE)
    assert page.request.get(lab.split("/lab")[0] + "/api/contents").status == 403
    page.goto(lab)
    page.get_by_role("link", name="Post-tensioned one-way slab").click()
    notebook = page.locator(".jp-NotebookPanel:not(.lm-mod-hidden)", has_text="Purpose and assumptions")
    expect(page.get_by_text("| Idle")).to_be_visible(timeout=PATIENCE)
    check = notebook.locator(".cb-check", has_text="Deflection (function)")

    set_span(page, notebook, "12 m", "11 m")
    expect(check).to_have_class(re.compile("cb-pass"), timeout=PATIENCE)
    expect(notebook.locator(".cb-figure img")).to_have_count(3)
    light = check.evaluate("element => getComputedStyle(element).backgroundColor")

    set_span(page, notebook, "11 m", "14")
    error = notebook.locator(
        "[data-mime-type='application/vnd.jupyter.stderr'], [data-mime-type='application/vnd.jupyter.error']"
    )
    expect(error.first).to_have_text("l: the unit is missing in '14'; write 14 mm or 14 m", timeout=PATIENCE)
    expect(page.get_by_text("| Idle")).to_be_visible(timeout=PATIENCE)
    expect(notebook).not_to_contain_text("Traceback")

    set_span(page, notebook, "14", "14 m")
    expect(check).to_have_class(re.compile("cb-fail"), timeout=PATIENCE)

    with page.expect_download() as download:
        menu(page, "File", "Save and Export Notebook As", "Calcbook_pdf")
    report = Path(download.value.path())
    assert "2 of 13 checks are not satisfied" in pdf_pages(report.read_bytes())[0]
    assert "l" not in stored.load(report).results["defaults"]
    assert verify(report, Means()).differences == {}

    menu(page, "Settings", "Theme", "JupyterLab Dark")
    expect(notebook.locator(".cb-check.cb-pass").first).not_to_have_css("background-color", light, timeout=PATIENCE)
    if pictures := os.environ.get("CALCBOOK_SCREENSHOTS"):
        page.screenshot(path=Path(pictures, "lab.png"))
