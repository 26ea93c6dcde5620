"""What the PDF and the HTML hold."""

import base64
import html
import io
import json
import re

import nbformat
import pytest
from matplotlib.figure import Figure
from pypdf import PdfReader

from calc.typeset.symbols import GREEK
from support import SMALL, calcbook, calculate, pdf_pages, write_notebook

AWKWARD = "Brücke Genève, Ø 26 & <b> #1 $x$ 50 %"
DOCUMENT = {"project": AWKWARD, "member": '"] \\ *a* // {{ 1 }} `b`', "revision": "1.10", "checked_by": "</footer>"}


@pytest.fixture(scope="module")
def slab():
    return calculate("prestress/slab_concept", {"l": "14 m", "document": DOCUMENT}, formats=("html", "pdf"))


def test_title_block_prints_as_typed_on_every_page(slab):
    pages = pdf_pages(slab.files["report.pdf"])
    for number, page in enumerate(pages, 1):
        assert all(text in page for text in DOCUMENT.values())
        assert f"{number} of {len(pages)}" in page
    page = slab.files["report.html"].decode()
    assert all(text in html.unescape(page) for text in DOCUMENT.values())
    assert "<b> #1" not in page and page.count("</footer>") == 1


def test_pdf_is_a4_with_bookmarks_links_and_its_data(slab):
    reader = PdfReader(io.BytesIO(slab.files["report.pdf"]))
    assert [round(float(edge)) for edge in reader.pages[0].mediabox[2:]] == [595, 842]
    assert any("Bending resistance" in item.title for item in reader.outline if not isinstance(item, list))
    assert len(reader.pages[0].annotations) >= len(slab.results["checks"])
    assert b"<pdfaid:part>3</pdfaid:part>" in reader.root_object["/Metadata"].get_data()
    assert reader.attachments["results.json"] == [slab.files["results.json"]]
    assert json.loads(reader.attachments["inputs.yaml"][0])["l"] == "14 m"
    nbformat.validate(json.loads(reader.attachments["notebook.ipynb"][0]))
    nbformat.validate(
        json.loads(slab.files["calculation.ipynb"]) and nbformat.reads(slab.files["calculation.ipynb"].decode(), 4)
    )


def test_order_verdict_first_symbols_last_and_no_code(slab):
    text = " ".join(pdf_pages(slab.files["report.pdf"]))
    order = [
        "2 of 13 checks are not satisfied",
        "Proviso.",
        "Purpose and",
        "Figure 1",
        "Slab depth",
        "Materials",
        "Symbols",
    ]
    assert sorted(order, key=text.index) == order
    assert not re.search(r"%%|import |\*\*|m_Rd", text)


def test_html_is_one_file(slab):
    addresses = re.findall(r'(?:src="|href="|url\()([^")]{1,12})', slab.files["report.html"].decode())
    assert addresses and all(address.startswith(("data:", "#")) for address in addresses)


def test_every_greek_letter_is_in_the_fonts(tmp_path):
    lines = "\n".join(f"{name}_{name} = 1 * permille  # [‰]" for name in GREEK)
    run = calculate(write_notebook(tmp_path / "greek.ipynb", f"%%calc\n{lines}"), formats=("pdf",))
    text = " ".join(pdf_pages(run.files["report.pdf"]))
    assert all(letter in text for letter in [*GREEK.values(), "‰"])


def test_whatever_an_engineer_adds_reaches_both_reports(tmp_path):
    picture = io.BytesIO()
    Figure(figsize=(1, 1)).savefig(picture, format="png")
    cells = (
        "## Own\n\n| Load | Value |\n|--|--|\n| snow | $\\sqrt{s_k}$ |\n\n"
        "![site](attachment:site.png)\n\n<script>a</script> #raw",
        "%%render\nwidth = 1234\narea = width * 2\nM_2 = M * 2",
        "import sympy\nsympy.Integer(98765) * sympy.Symbol('x')",
        "import matplotlib.pyplot as plt\nplt.plot([1, 2])\nprint('printed words')",
        "import pandas\npandas.DataFrame({'storey': ['roof'], 'load': [4321]})",
    )
    path = write_notebook(tmp_path / "own.ipynb", *SMALL, *cells)
    notebook = nbformat.read(path, 4)
    notebook.cells[len(SMALL) + 1].attachments = {
        "site.png": {"image/png": base64.b64encode(picture.getvalue()).decode()}
    }
    nbformat.write(notebook, path)
    run = calculate(path, formats=("html", "pdf"))
    assert run.files, run.message
    page, text = run.files["report.html"].decode(), " ".join(pdf_pages(run.files["report.pdf"]))
    for words in ("snow", "2468", "98765", "printed words", "roof", "4321", "#raw"):
        assert words in page and words in text, words
    assert "vertical-align" not in text and "kilonewton" not in text
    (tmp_path / "report.html").write_text(page, encoding="utf-8")
    assert calcbook("verify", tmp_path / "report.html", "--notebook", path).returncode == 0
    assert page.count("<img") == 2 and "<script>a" not in page
    assert sum(len(page.images) for page in PdfReader(io.BytesIO(run.files["report.pdf"])).pages) == 1


def test_an_office_replaces_logo_and_templates(small, tmp_path):
    from calc.resources import TEMPLATES

    office = tmp_path / "office"
    (office / "pdf").mkdir(parents=True)
    (office / "logo.svg").write_text('<svg xmlns="http://www.w3.org/2000/svg"><rect width="9" height="9"/></svg>')
    template = (TEMPLATES / "pdf" / "report.typ.j2").read_text(encoding="utf-8")
    (office / "pdf" / "report.typ.j2").write_text(template + "\nOur own closing words", encoding="utf-8")
    assert calcbook("run", small, "-o", tmp_path / "out", "--templates", office).returncode == 0
    assert "Our own closing words" in pdf_pages((tmp_path / "out" / "report.pdf").read_bytes())[-1]
    assert base64.b64encode((office / "logo.svg").read_bytes()) in (tmp_path / "out" / "report.html").read_bytes()
    assert calcbook("verify", tmp_path / "out", "--notebook", small, "--templates", office).returncode == 0
