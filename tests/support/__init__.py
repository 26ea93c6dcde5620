"""Helpers that the tests share."""

import io
import json
import os
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

import nbformat
import numpy as np
from pypdf import PdfReader

from calc.runner import catalogue
from calc.runner.job import Job, Settings, Status
from calc.runner.warm import preload
from calc.runner.workers import run_jobs
from calc.sheet.records import records_in
from calc.units import Q

ROOT = Path(__file__).resolve().parents[2]


@dataclass
class Run:
    status: Status
    message: str
    results: dict
    records: list
    files: dict

    def __getitem__(self, name):
        """A result as a quantity."""
        assert self.status <= Status.FAIL, self.message
        entry = self.results["results"][name]
        return Q(np.array(entry["value"], dtype=float)[()], entry["unit"])

    @property
    def verdicts(self):
        return {check["id"]: check["passed"] for check in self.results["checks"]}


def calculate(notebook, inputs=None, formats=(), language="en"):
    """Runs a notebook as `calcbook run` does, in a forked worker."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        job = Job(catalogue.find(notebook), inputs or {}, folder, Settings(formats, language))
        preload([job])
        [(_, outcome)] = run_jobs([job], timeout=600)
        files = {name: (folder / name).read_bytes() for name in outcome.files}
    records = records_in(nbformat.from_dict(json.loads(files["calculation.ipynb"]))) if files else []
    return Run(outcome.status, "\n".join(outcome.messages), outcome.results, records, files)


def write_notebook(path, *cells):
    """A cell that starts with a heading is Markdown; one that starts with "name: " holds the parameters."""
    notebook = nbformat.v4.new_notebook(
        metadata={"kernelspec": {"name": "python3", "display_name": "", "language": "python"}}
    )
    for source in ("from calc.notebook import *", *cells):
        if source.startswith(("# ", "## ")):
            notebook.cells.append(nbformat.v4.new_markdown_cell(source))
        else:
            tags = ["parameters"] if source.split(" ")[0].endswith(":") else []
            notebook.cells.append(nbformat.v4.new_code_cell(source, metadata={"tags": tags}))
    nbformat.write(notebook, path)
    return path


def calcbook(*arguments, cwd=None, environment=None, **options):
    """The command, as a user calls it."""
    command = [sys.executable, "-m", "calc", *map(str, arguments)]
    variables = os.environ | {"PYTHONUTF8": "1"} | (environment or {})
    return subprocess.run(
        command, cwd=cwd, env=variables, capture_output=True, encoding="utf-8", errors="replace", timeout=900, **options
    )


def pdf_pages(content):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(content)).pages]


# The smallest notebook with an input, a rule, a line and a check.
SMALL = (
    "# Small",
    'l: Positive[Length] = "6 m"  # Span\nq: LineLoad = "10 kN/m"  # Load\nM_Rd: Moment = "100 kNm"  # Resistance',
    "%%inputs\nl < 100 * m  # too long",
    "%%calc\nM = q * l**2 / 8  # [kNm] Moment\nbending = M <= M_Rd  # Bending",
)
