"""One run from end to end: parameters, papermill, records, reports, files. It needs a process of its own."""

import json
import os
import sys
from functools import cache
from typing import Any

import nbformat
from papermill.engines import papermill_engines
from papermill.parameterize import parameterize_notebook

from calc import language
from calc.errors import CalcbookError, InputError, unknown
from calc.report.identity import own_cells
from calc.runner import folder
from calc.runner.engine import InProcessEngine, shell
from calc.runner.job import Job, Outcome, Status
from calc.sheet import magics
from calc.sheet.inputs.declaration import RESERVED
from calc.sheet.records import as_json, records_in, results_of


def run_member(job: Job) -> Outcome:
    try:
        notebook = execute(job)
        results = results_of(records_in(notebook), job.notebook.id)
        files = _files(job, notebook, results)
        notes = folder.publish(job.folder, files)
    except InputError as error:
        return Outcome(Status.REFUSED, error.faults)
    except (CalcbookError, OSError) as error:
        return Outcome(Status.ERROR, [str(error)])
    return Outcome(Status.PASS if results["status"] == "pass" else Status.FAIL, notes, results, list(files))


def execute(job: Job) -> Any:
    os.environ[language.VARIABLE] = job.language
    os.chdir(job.notebook.path.parent)
    known = job.notebook.parameters
    # papermill would write any name into the notebook as code, so only declared ones reach it.
    parameters = {name: value for name, value in job.parameters.items() if name in (*known, *RESERVED)}
    faults = [*job.faults, *(unknown(name, known) for name in job.parameters if name not in parameters)]
    notebook = _prepared(job, parameters)
    if faults:
        reads_inputs = [cell.source.lstrip().startswith(("%%inputs", "%inputs")) for cell in notebook.cells]
        notebook.cells = notebook.cells[: reads_inputs.index(True) + 1] if any(reads_inputs) else []
    try:
        executed = papermill_engines.execute_notebook_with_engine(
            "calcbook", notebook, "python3", progress_bar=False, echo=sys.stderr if job.shows_progress else None
        )
    except InputError as error:
        faults += error.faults
    if faults:
        raise InputError(*faults)
    return executed


def _prepared(job: Job, parameters: dict[str, Any]) -> Any:
    papermill_engines.register("calcbook", InProcessEngine)
    magics.register(shell())
    notebook = nbformat.v4.to_notebook(json.loads(job.notebook.text))
    notebook.metadata.update(papermill={}, calcbook={"notebook": job.notebook.id})
    notebook.cells = own_cells(notebook)
    for cell in notebook.cells:
        cell.metadata.setdefault("tags", [])
    if not parameters:
        return notebook
    return parameterize_notebook(notebook, parameters, kernel_name="python3", language="python")


@cache
def exporter(file_format: str) -> Any:
    from calc.report.html import HtmlReport
    from calc.report.pdf import PdfReport

    return {"html": HtmlReport, "pdf": PdfReport}[file_format]()


def _files(job: Job, notebook: Any, results: dict[str, Any]) -> dict[str, bytes]:
    attached = [record for record in records_in(notebook) if record["kind"] == "attachment"]
    files = {record["file"]: record.pop("content").encode("utf-8-sig") for record in attached}
    about = {"name": job.notebook.id, "path": str(job.notebook.path.parent)}
    for file_format in job.formats:
        report, _resources = exporter(file_format).from_notebook_node(notebook, {"metadata": dict(about)})
        files[f"report.{file_format}"] = report.encode() if isinstance(report, str) else report
    files["calculation.ipynb"] = json.dumps(notebook, ensure_ascii=False).encode()
    return files | {"results.json": as_json(results)}
