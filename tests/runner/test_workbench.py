"""Notebooks of one's own, the working copy, and exports from Jupyter."""

import subprocess
import sys

import nbformat

from calc.runner import catalogue
from calc.runner.workbench import working_copy
from support import SMALL, calcbook, calculate, pdf_pages, write_notebook


def test_a_new_notebook_works_with_run_batch_and_verify(tmp_path):
    (tmp_path / "members.csv").write_text("id,l [m]\na,5\n")
    for command in (
        "new my.ipynb",
        "run my.ipynb -o one",
        "verify one/report.pdf",
        "batch members.csv --notebook my.ipynb",
    ):
        done = calcbook(*command.split(), cwd=tmp_path)
        assert done.returncode == 0, done.stdout + done.stderr
    written = (tmp_path / "my.ipynb").read_bytes()
    assert calcbook("new", "my.ipynb", "--from", "creep/layers", cwd=tmp_path).returncode == 2
    assert (tmp_path / "my.ipynb").read_bytes() == written


def test_the_working_copy_keeps_edits_and_restores_what_is_missing(tmp_path):
    start = working_copy(tmp_path)
    assert all(f"({name}.ipynb)" in start.read_text(encoding="utf-8") for name in catalogue.workbook())
    edited, deleted = tmp_path / "prestress" / "slab_concept.ipynb", tmp_path / "bending" / "cracked_beam.ipynb"
    edited.write_text("mine")
    deleted.unlink()
    working_copy(tmp_path)
    assert edited.read_text() == "mine"
    nbformat.validate(nbformat.read(deleted, 4))


def test_nbconvert_runs_a_stale_notebook_afresh(small, tmp_path):
    stale = calculate(small).files["calculation.ipynb"].decode().replace('\\"6 m\\"', '\\"10 m\\"')
    (tmp_path / "stale.ipynb").write_text(stale, encoding="utf-8")
    for file_format in ("pdf", "html"):
        command = [sys.executable, "-m", "nbconvert", "--to", f"calcbook_{file_format}", "stale.ipynb"]
        subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    assert "utilisation 1.25" in pdf_pages((tmp_path / "stale.pdf").read_bytes())[0]
    assert "utilisation 1.25" in (tmp_path / "stale.html").read_text(encoding="utf-8")


def test_after_an_edit_of_the_inputs_no_cell_goes_on_with_old_values(tmp_path):
    edit = SMALL[1].replace("6 m", "10 m")
    again = f"get_ipython().run_cell({edit!r}, store_history=True);"
    check = "%%calc\nsecond = M <= M_Rd"
    assert "Run all cells" in calculate(write_notebook(tmp_path / "a.ipynb", *SMALL, again, check)).message
    assert (
        "M is not defined yet"
        in calculate(write_notebook(tmp_path / "b.ipynb", *SMALL, again, "%inputs", check)).message
    )
