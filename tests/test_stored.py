"""What a released version stored still opens. The files in tests/stored are never regenerated."""

import json

import pytest

from calc.review import stored
from calc.review.diff import result_sections
from calc.review.verify import Means, verify
from calc.runner.batch.running import run_batch
from calc.runner.job import Settings
from calc.runner.parameters import read_mapping
from support import ROOT, calculate

FOLDER = ROOT / "tests" / "stored" / "format-1"
RESULTS = json.loads((FOLDER / "results.json").read_text())


def test_a_notebook_and_its_parameter_file_give_the_stored_results():
    run = calculate(FOLDER / "beam.ipynb", read_mapping(FOLDER / "beam.yaml"))
    assert not any(result_sections(RESULTS, run.results).values())


@pytest.mark.parametrize("name", ["report.pdf", "report.html"])
def test_a_report_opens_and_its_numbers_verify(name):
    report = stored.load(FOLDER / name)
    assert (report.results, report.document["project"]) == (RESULTS, "Brücke Süd")
    findings = verify(FOLDER / name, Means(notebook=FOLDER / "beam.ipynb"))
    assert findings.compared and all(heading.startswith("On the pages") for heading in findings.differences)


def test_a_project_with_its_table_runs(tmp_path):
    rows = run_batch(FOLDER / "project.yaml", None, tmp_path, Settings(())).rows
    assert [row.outcome.results["results"]["M_d"]["value"] for row in rows] == [211.25, 360, 211.25]
