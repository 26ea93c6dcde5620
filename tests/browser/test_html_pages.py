"""The HTML report and the batch index in a real Chromium, offline."""

import pytest
from playwright.sync_api import expect

from calc.runner.batch.running import run_batch
from calc.runner.job import Settings
from support import calculate, pdf_pages


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    path = tmp_path_factory.mktemp("html") / "report.html"
    run = calculate("prestress/slab_concept", {"document": {"project": "Schulhaus Nord"}}, formats=("html",))
    path.write_bytes(run.files["report.html"])
    return path


def opened(browser, path, **options):
    page = browser.new_context(offline=True, viewport={"width": 1100, "height": 900}, **options).new_page()
    page.troubles = []
    page.on("pageerror", lambda error: page.troubles.append(error))
    page.on("requestfailed", lambda request: page.troubles.append(request.url))
    page.goto(path.as_uri())
    return page


def test_formulas_use_the_embedded_font_and_fit(browser, report):
    page = opened(browser, report)
    assert page.evaluate("document.fonts.ready.then(fonts => [...fonts].map(font => font.status))") == ["loaded"]
    assert (
        page.evaluate(
            "[...document.querySelectorAll('.cb-formula')].filter(e => e.scrollWidth > e.clientWidth + 1).length"
        )
        == 0
    )
    assert page.troubles == []


def test_printed_pages_repeat_the_title_block(browser, report):
    pages = pdf_pages(opened(browser, report).pdf(prefer_css_page_size=True))
    assert len(pages) > 3
    assert all("Schulhaus Nord" in text and f"Page {i} of {len(pages)}" in text for i, text in enumerate(pages, 1))


def test_a_symbol_explains_itself_and_leads_to_its_line_by_keyboard(browser, report):
    page = opened(browser, report)
    page.locator('[data-defines="m_Rd"] [data-symbol="d_p"]').focus()
    page.keyboard.press("Enter")
    expect(page.locator("#cb-panel")).to_contain_text("Depth of the tendon at midspan")
    expect(page.locator("#cb-panel")).to_contain_text("299.5")
    page.keyboard.press("Enter")
    expect(page.locator('[data-defines="d_p"]')).to_be_focused()
    expect(page.locator('[data-defines="d_p"]')).to_be_in_viewport()
    page.keyboard.press("Escape")
    expect(page.locator("#cb-panel")).to_be_hidden()
    assert page.troubles == []


def test_a_check_marks_what_it_rests_on(browser, report):
    page = opened(browser, report)
    page.locator(".cb-checks a", has_text="Deflection (comfort)").click()
    marked = set(page.eval_on_selector_all(".cb-marked[data-defines]", "all => all.map(e => e.dataset.defines)"))
    assert marked == {
        "w_comfort",
        "w_q",
        "EI",
        "E_c",
        "E_cm",
        "f_cm",
        "f_ck",
        "concrete",
        "h",
        "l",
        "q_k",
        "psi_1",
        "n_comfort",
    }
    page.locator(".cb-check", has_text="Ductility").press("Enter")
    expect(page.locator('.cb-marked[data-defines="x_u"]')).to_have_count(1)
    expect(page.locator('.cb-marked[data-defines="w_q"]')).to_have_count(0)


def test_without_javascript_the_report_is_whole(browser, report):
    with_script, without = (opened(browser, report, java_script_enabled=on) for on in (True, False))
    assert without.inner_text("main") == with_script.inner_text("main")
    assert "Symbols" in without.inner_text("main")


def test_index_sorts_filters_and_links(browser, small, tmp_path):
    (tmp_path / "members.csv").write_text('id,l [m]\nB-10,4\n"B-2 #1, 50 %",5\nA,10\n')
    run_batch(tmp_path / "members.csv", small, tmp_path / "out", Settings(("html",)))
    page = opened(browser, tmp_path / "out" / "index.html")
    names = page.locator("#members tbody tr:visible td:first-child")
    expect(names).to_have_text(["A", "B-2 #1, 50 %", "B-10"])
    page.get_by_role("button", name="Utilisation").click()
    expect(names).to_have_text(["B-10", "B-2 #1, 50 %", "A"])
    page.select_option("#status", "fail")
    expect(names).to_have_text(["A"])
    page.select_option("#status", "")
    page.fill("#search", "#1")
    expect(names).to_have_text(["B-2 #1, 50 %"])
    page.locator("tr:visible a", has_text="HTML").click()
    expect(page.locator("h1")).to_have_text("Small")
