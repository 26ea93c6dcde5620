"""verify and diff."""

import io
import json
import shutil
from dataclasses import replace

import pytest
from pypdf import PdfWriter
from pypdf.annotations import FreeText

from calc.errors import InputError
from calc.review import stored
from calc.review.diff import compare
from calc.review.verify import Means, verify
from calc.runner import catalogue
from calc.runner.batch.running import run_batch
from calc.runner.job import Settings
from calc.runner.workbench import copy_notebook
from support import SMALL, calcbook, calculate, pdf_pages, write_notebook


def saved(folder, notebook, inputs=None, formats=("html", "pdf"), language="en"):
    run = calculate(notebook, inputs, formats, language)
    assert run.files, run.message
    folder.mkdir()
    for name, content in run.files.items():
        (folder / name).write_bytes(content)
    return folder


def edited(path, *pairs):
    text = path.read_text(encoding="utf-8")
    for old, new in zip(pairs[::2], pairs[1::2], strict=True):
        assert old in text
        text = text.replace(old, new)
    path.write_text(text, encoding="utf-8")
    return path


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    inputs = {"l": "7 m", "w_adm": "20 mm", "document": {"project": "Nord", "revision": "A"}}
    return saved(tmp_path_factory.mktemp("review") / "a", "bending/cracked_beam", inputs)


@pytest.fixture
def copy(original, tmp_path):
    return shutil.copytree(original, tmp_path / "copy")


def said(findings):
    return " ".join(
        f"{heading} {c.name} {c.old} {c.new}" for heading, changes in findings.differences.items() for c in changes
    )


@pytest.mark.parametrize("name", ["report.pdf", "report.html", ""])
def test_an_untouched_report_agrees(original, name):
    findings = verify(original / name, Means())
    assert findings.differences == {} and len(findings.compared) == (2 if name else 3)


def test_a_number_altered_in_the_html_is_found(copy):
    done = calcbook("verify", edited(copy / "report.html", "<mn>337.6</mn>", "<mn>373.6</mn>"))
    assert done.returncode == 1 and "373.6" in done.stdout and "337.6" in done.stdout


def test_a_style_that_hides_a_check_is_found(copy):
    findings = verify(edited(copy / "report.html", "</style>", ".cb-check { display: none }</style>"), Means())
    assert "drawn differently" in said(findings)


def test_a_pdf_with_another_page_but_intact_data_is_found(copy, tmp_path):
    other = saved(tmp_path / "other", "bending/cracked_beam", {"l": "6 m", "w_adm": "20 mm"}, ("pdf",))
    writer = PdfWriter(clone_from=copy / "report.pdf")
    writer.remove_page(1)
    writer.merge(1, other / "report.pdf", pages=[1], import_outline=False)
    writer.add_annotation(0, FreeText(text="0.50", rect=(50, 550, 200, 650)))
    writer.write(copy / "report.pdf")
    findings = verify(copy / "report.pdf", Means())
    assert list(findings.differences) == ["On the pages of the PDF"]
    assert {change.name for change in findings.differences["On the pages of the PDF"]} == {"page 1", "page 2"}
    assert "FreeText 0.50" in said(findings)


def test_an_altered_result_is_named(copy):
    results = json.loads((copy / "results.json").read_text())
    results["results"]["M_Rd"]["value"] *= 1.001
    (copy / "results.json").write_text(json.dumps(results))
    assert [change.name for change in verify(copy, Means()).differences["Results"]] == ["M_Rd"]


def test_an_edited_formula_is_shown_and_its_code_does_not_run(tmp_path):
    trace = tmp_path / "ran"
    path = copy_notebook(catalogue.BLANK, tmp_path / "mine.ipynb")
    edited(path, "l**2 / 8", "l**2 / 12", "import *", f"import *; open('{trace.as_posix()}', 'w').close()")
    report = saved(tmp_path / "out", path) / "report.pdf"
    trace.unlink()
    findings = verify(report, Means())
    assert "M_d = q_d * l ** 2 / 12" in said(findings).replace("l**2", "l ** 2") and "Results" in findings.differences
    assert not trace.exists()
    assert verify(report, Means(trust=True)).differences == {} and trace.exists()


def test_defaults_edited_in_the_notebook_are_inputs_not_formulas(tmp_path):
    path = edited(copy_notebook(catalogue.BLANK, tmp_path / "mine.ipynb"), '\\"6 m\\"', '\\"6.5 m\\"')
    assert verify(saved(tmp_path / "out", path), Means()).differences == {}


def test_an_unknown_notebook_needs_the_reviewers_copy_or_trust(small, tmp_path):
    folder = saved(tmp_path / "out", small, formats=())
    with pytest.raises(InputError, match="--notebook.*--trust"):
        verify(folder, Means())
    assert verify(folder, Means(notebook=small)).differences == {}


def test_a_data_file_travels_with_the_report_and_its_path_is_never_read(tmp_path, monkeypatch):
    cells = ("data: Optional[File] = None  # Data", "%inputs", "size = len(data.read_text())", "%%calc\nn = 2 * size")
    notebook, data = write_notebook(tmp_path / "reads.ipynb", *cells), tmp_path / "data.txt"
    data.write_text("abc")
    report = saved(tmp_path / "out", notebook, {"data": str(data)}) / "report.html"
    assert verify(report, Means(notebook=notebook)).differences == {}

    genuine = stored.load(report)
    files = {name: content for name, content in genuine.files.items() if not name.startswith("data-")}
    monkeypatch.setattr(stored, "load", lambda _path: replace(genuine, files=files, inputs={"data": str(data)}))
    with pytest.raises(InputError, match="pass that very file with --data"):
        verify(report, Means(notebook=notebook))
    assert "Results" not in verify(report, Means(notebook=notebook, data=[data])).differences


@pytest.mark.parametrize("content", ["blank", b"%PDF-1.7 broken", b"\xff\xfe\x00", b"<html></html>"])
def test_a_file_that_is_not_ours(tmp_path, content):
    if content == "blank":
        writer, file = PdfWriter(), io.BytesIO()
        writer.add_blank_page(100, 100)
        writer.write(file)
        content = file.getvalue()
    (tmp_path / "other.pdf").write_bytes(content)
    with pytest.raises(InputError, match="not a calcbook report"):
        verify(tmp_path / "other.pdf", Means())


def test_diff_puts_flipped_verdicts_first_and_writes_a_sheet(original, tmp_path):
    path = edited(
        copy_notebook(catalogue.find("bending/cracked_beam"), tmp_path / "b.ipynb"),
        "M = q * l**2 / 8",
        "M = q * l**2 / 7",
    )
    revised = saved(tmp_path / "b", path, {"l": "8400 mm", "w_adm": "20 mm", "document": {"revision": "B"}})
    done = calcbook("diff", original / "report.pdf", revised / "report.html", "-o", tmp_path / "revision.pdf")
    assert done.returncode == 1
    assert done.stdout.startswith("Verdicts") and "now not satisfied" in done.stdout.split("Inputs")[0]
    sheet = " ".join(pdf_pages((tmp_path / "revision.pdf").read_bytes()))
    for words in ("8.4 m", "+20.0 %", "M = q * l**2 / 7", "revision"):
        assert words in done.stdout and words in sheet
    assert calcbook("diff", original, original / "report.pdf", "-o", tmp_path / "same.html").returncode == 0
    assert "Nothing has changed." in (tmp_path / "same.html").read_text(encoding="utf-8")
    assert calcbook("diff", original, revised, "-o", revised / "report.pdf").returncode == 2


def test_diff_of_two_batches(tmp_path):
    notebook = write_notebook(tmp_path / "small.ipynb", *SMALL)
    for name, rows in {"old": "same,4\ngone,4\nlonger,4", "new": "same,4\nlonger,10\nfresh,10"}.items():
        (tmp_path / "members.csv").write_text(f"id,l [m]\n{rows}")
        run_batch(tmp_path / "members.csv", notebook, tmp_path / name, Settings(()))
    found = compare(tmp_path / "old", tmp_path / "new").found
    assert list(found)[:2] == ["Verdicts", "Members"]
    assert [(change.name, change.remark) for change in found["Members"][""]] == [
        ("gone", "removed"),
        ("fresh", "added"),
    ]
    assert list(found["Results"]) == ["longer"]
    assert {name: changes[0].new for name, changes in found["Verdicts"].items()} == {
        "longer": "1.25",
        "": "not satisfied",
    }
