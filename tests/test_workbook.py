"""What holds for every notebook: its defaults, its worked examples and the parameter files that ship with it."""

import io
from functools import cache

import pytest
from pypdf import PdfReader

from calc import yaml_text
from calc.messages import all_messages, has_words
from calc.resources import EXAMPLES
from calc.runner import catalogue
from calc.runner.job import Status
from calc.runner.parameters import read_mapping, template, with_full_paths
from support import calculate
from support.cases import CASES, COMPUTED, FILES, agrees, flat
from support.pocket import slips

NOTEBOOKS = catalogue.workbook()
PARAMETER_FILES = {
    f"{notebook}/{path.stem}": (notebook, path)
    for notebook in NOTEBOOKS
    for path in (EXAMPLES / notebook).glob("*.yaml")
}


@cache
def messages():
    return set(all_messages())


def texts_in(item):
    if isinstance(item, dict) and isinstance(item.get("text"), str):
        yield item["text"]
    for key, part in item.items() if isinstance(item, dict) else enumerate(item) if isinstance(item, list) else ():
        yield from () if key in ("sides", "cells", "stored", "typed") else texts_in(part)


def assert_sound(run):
    assert run.status in (Status.PASS, Status.FAIL), run.message
    wrong, count = slips(run.records)
    assert not wrong, "a printed line cannot be redone from its printed digits"
    assert count > 0
    assert {text for text in texts_in(run.records) if has_words(text)} <= messages(), "a text cannot be translated"
    assert not [record["caption"]["text"] for record in run.records if record.get("overlaps")], "labels collide"


@pytest.mark.parametrize("notebook", NOTEBOOKS)
def test_defaults_satisfy_every_check_and_give_both_reports(notebook):
    run = calculate(notebook, yaml_text.load(template(NOTEBOOKS[notebook])), formats=("html", "pdf"))
    assert_sound(run)
    assert run.status == Status.PASS
    pages = [page.extract_text() for page in PdfReader(io.BytesIO(run.files["report.pdf"])).pages]
    assert all(f"{number} of {len(pages)}" in text for number, text in enumerate(pages, 1))
    assert "SIA 262:2013" in pages[0]
    assert max(len(run.files["report.pdf"]), len(run.files["report.html"])) < 3_000_000
    assert any(record.get("system") for record in run.records), "the drawing of the system is missing"


@pytest.mark.parametrize("notebook", NOTEBOOKS)
def test_notebook_is_stored_clean_and_documented(notebook):
    assert not any(cell.get("outputs") or cell.get("execution_count") for cell in NOTEBOOKS[notebook].cells)
    assert all(parameter.description for parameter in NOTEBOOKS[notebook].parameters.values())
    assert FILES[notebook]["cases"]


@pytest.mark.parametrize("name", CASES)
def test_worked_example(name):
    notebook, case = CASES[name]
    run = calculate(notebook, case["inputs"])
    if "refused" in case:
        assert run.status == Status.REFUSED
        assert case["refused"] in run.message
        return
    assert_sound(run)
    results = run.results["results"]
    assert {key: results.get(key) for key, value in case["expect"].items() if not agrees(results[key], value)} == {}
    drift = 0.01 if notebook == "slabs/limit_analysis" else 0.001  # its refinement amplifies a machine's rounding
    for key, documented in COMPUTED.get(name, {}).items():
        assert results[key]["unit"] == documented["unit"], "run python -m tools.pages --run"
        assert flat(results[key]["value"]) == pytest.approx(flat(documented["value"]), rel=drift, abs=1e-9)
    expected = {key: verdict == "pass" for key, verdict in case.get("checks", {}).items()}
    assert {key: run.verdicts.get(key) for key in expected} == expected


@pytest.mark.parametrize("name", PARAMETER_FILES)
def test_shipped_parameter_file_runs(name):
    notebook, path = PARAMETER_FILES[name]
    assert_sound(calculate(notebook, with_full_paths(read_mapping(path), NOTEBOOKS[notebook], path.parent)))
