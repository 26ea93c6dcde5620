"""calcbook list, show and run, and the same from Python."""

import json
import subprocess
import sys

import nbformat
import pint
import pytest

import calc
from calc.runner import catalogue, workers
from calc.runner.job import Status
from calc.sheet.records import records_in, results_of
from support import SMALL, calcbook, calculate, pdf_pages, write_notebook

FILES = {"calculation.ipynb", "results.json", "report.html", "report.pdf"}


def visible(folder):
    return {path.name for path in folder.iterdir() if not path.name.startswith(".")}


def test_list_names_every_notebook_without_loading_the_libraries():
    done = calcbook("list", environment={"PYTHONPROFILEIMPORTTIME": "1"})
    assert [line.split()[0] for line in done.stdout.splitlines()] == list(catalogue.workbook())
    assert "numpy" not in done.stderr


def test_a_run_then_a_refusal_in_the_same_folder(tmp_path):
    (tmp_path / "slab.yaml").write_text(calcbook("show", "prestress/slab_concept").stdout, encoding="utf-16")
    done = calcbook("run", "prestress/slab_concept", "-f", "slab.yaml", "-p", "l", "14 m", "-o", "out", cwd=tmp_path)
    assert (done.returncode, visible(tmp_path / "out")) == (1, FILES)
    assert "NOT SATISFIED" in done.stdout and "report.pdf" in done.stdout
    assert "Left at their default: d_v, E_c, s_p" in done.stdout
    results = json.loads((tmp_path / "out" / "results.json").read_text())
    assert (results["status"], results["inputs"]["l"]) == ("fail", {"value": 14.0, "unit": "m"})
    stock = pint.UnitRegistry()
    assert all(stock.Quantity(entry["value"], entry["unit"]) is not None for entry in results["results"].values())

    signed = (tmp_path / "out" / "report.pdf").read_bytes() + b"signed"
    (tmp_path / "out" / "report.pdf").write_bytes(signed)
    (tmp_path / "out" / "notes.txt").write_text("mine")
    faults = ["-p", "L", "12 m", "-p", "h", "320", "-p", "q_k", "-3 kN/m2", "-p", "psi_2", "0.9"]
    done = calcbook("run", "prestress/slab_concept", *faults, "-o", "out", cwd=tmp_path)
    assert done.returncode == 2 and "Traceback" not in done.stderr
    for fault in (
        "L: unknown parameter; the nearest is l",
        "h: the unit is missing",
        "q_k: must not be",
        "psi_2, psi_1: ",
    ):
        assert fault in done.stderr
    assert visible(tmp_path / "out") == {"notes.txt", "superseded-1-report.pdf"}
    assert (tmp_path / "out" / "superseded-1-report.pdf").read_bytes() == signed


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("l: 1 m\nl: 2 m", "line 2: l is given twice"),
        ("l: [1 m", "not valid YAML"),
        ("- l", "name: value"),
        ("l: " + "[" * 5000, "levels deep"),
        (
            "a: &a [1, 1]\n"
            + "".join(f"{chr(98 + i)}: &{chr(98 + i)} [{f'*{chr(97 + i)}, ' * 9}]\n" for i in range(9)),
            "values",
        ),
    ],
)
def test_a_bad_parameter_file_is_refused(tmp_path, content, cause):
    (tmp_path / "bad.yaml").write_text(content)
    done = calcbook("run", "prestress/slab_concept", "-f", "bad.yaml", cwd=tmp_path)
    assert done.returncode == 2 and cause in done.stderr


def test_names_and_values_are_never_run_as_code(small, tmp_path):
    attack = f"open({str(tmp_path / 'ran')!r}, 'w')"
    run = calculate(small, {f"{attack}; x": 1, "l": f'"; {attack}; "', "document": {f'": {attack}, "': "x"}})
    assert run.status == Status.REFUSED and len(run.message.splitlines()) == 3
    assert not (tmp_path / "ran").exists()


@pytest.mark.parametrize(
    ("cell", "message"),
    [
        ("x = 1\nx / 0", "line 2 (x / 0): ZeroDivisionError"),
        ("import os; os._exit(7)", "ended with code 7"),
        ("import sys; sys.exit()", "SystemExit"),
        ("M = 2 * M\nget_ipython().run_cell_magic('calc', '', 'y = M')", "M was changed by a plain cell"),
        ("%%calc\nM = 2 * M", "M has two values"),
    ],
)
def test_anything_else_is_an_error_with_its_cause(tmp_path, cell, message):
    run = calculate(write_notebook(tmp_path / "broken.ipynb", *SMALL, cell))
    assert run.status == Status.ERROR and message in run.message


def test_a_stock_kernel_a_fork_and_a_fresh_process_give_the_same_results(tmp_path, monkeypatch):
    path = catalogue.find("prestress/slab_concept").path
    command = [sys.executable, "-m", "papermill", path, tmp_path / "out.ipynb", "-p", "l", "14 m", "-p", "phi", "2.5"]
    subprocess.run(command, check=True, capture_output=True)
    records = records_in(nbformat.read(tmp_path / "out.ipynb", 4))
    forked = calculate("prestress/slab_concept", {"l": "14 m", "phi": 2.5})
    monkeypatch.setattr(workers, "START_METHOD", "spawn")
    spawned = calculate("prestress/slab_concept", {"phi": "2,5", "l": "14m"}, formats=("pdf",))
    assert forked.records == records
    assert forked.results == results_of(records, "prestress/slab_concept")
    assert forked.files["results.json"] == spawned.files["results.json"]


def test_stock_papermill_refuses_an_unknown_parameter(small, tmp_path):
    command = [sys.executable, "-m", "papermill", small, tmp_path / "out.ipynb", "-p", "L", "14 m"]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode and "L: unknown parameter; the nearest is l" in done.stderr


def test_an_executed_notebook_keeps_its_parameters(small, tmp_path):
    (tmp_path / "again.ipynb").write_bytes(calculate(small, {"l": "8 m"}).files["calculation.ipynb"])
    assert calculate(tmp_path / "again.ipynb", {"q": "1 kN/m"})["M"].m_as("kN*m") == 8


def test_python_interface(small, tmp_path):
    result = calc.run(small, {"l": pint.UnitRegistry().Quantity(1000, "cm")})
    assert (result.passed, result["M"].m_as("kN*m"), result.folder) == (False, 125, None)
    assert (result.checks["bending"].utilisation, result.defaults) == (1.25, ["q", "M_Rd"])
    with pytest.raises(calc.InputError) as refusal:
        calc.run(small, {"l": 3, "q": "1 m"})
    assert len(refusal.value.faults) == 2
    (tmp_path / "members.csv").write_text("id,l [m]\na,4\nb,-1\n")
    members = calc.batch(tmp_path / "members.csv", notebook=small, output=tmp_path / "out", formats="json")
    assert (members["a"]["M"].m_as("kN*m"), members["a"].folder, members["b"].status) == (
        20,
        tmp_path / "out" / "a",
        "refused",
    )


def test_a_plain_papermill_notebook_runs(tmp_path):
    cells = [
        nbformat.v4.new_code_cell("a = 1", metadata={"tags": ["parameters"]}),
        nbformat.v4.new_code_cell("a * 617"),
    ]
    nbformat.write(nbformat.v4.new_notebook(cells=cells), tmp_path / "plain.ipynb")
    run = calculate(tmp_path / "plain.ipynb", {"a": "2", "document": {"project": "Nord"}}, formats=("pdf",))
    assert all(words in pdf_pages(run.files["report.pdf"])[0] for words in ("1234", "Nord", "makes no check"))
    assert run.results["inputs"] == {"a": {"value": 2, "unit": ""}}
    assert calculate(tmp_path / "plain.ipynb", {"b": "2"}).status == Status.REFUSED


def test_inputs_are_read_also_without_a_cell_of_rules(tmp_path):
    notebook = write_notebook(tmp_path / "short.ipynb", SMALL[1], SMALL[3])
    assert calculate(notebook, {"l": "4 m"})["M"].m_as("kN*m") == 20
    assert calculate(notebook, {"l": "4"}).status == Status.REFUSED
