"""One run from end to end: parameters, papermill, records, reports, files. It needs a process of its own."""

import json
import os
import sys
from functools import cache
from pathlib import Path
from typing import Any

import nbformat
from papermill.engines import papermill_engines
from papermill.parameterize import parameterize_notebook

from calc import language
from calc.errors import CalcbookError, InputError, unknown
from calc.report.identity import own_cells, results_in
from calc.runner import folder
from calc.runner.engine import InProcessEngine, shell
from calc.runner.job import Job, Outcome, Status
from calc.runner.reads import Reads
from calc.sheet import magics
from calc.sheet.inputs.declaration import RESERVED, document_faults, texts_of
from calc.sheet.records import as_json, records_in


def run_member(job: Job) -> Outcome:
    try:
        reads = Reads(job.notebook.path.parent)
        notebook = execute(job)
        records = records_in(notebook)
        results = results_in(notebook, job.notebook.id)
        files = _files(job, notebook, results)
        texts = {
            "checks": {record["name"]: record["description"] for record in records if record["kind"] == "check"},
            "warnings": [record["text"] for record in records if record["kind"] == "warning"],
        }
        notes = folder.publish(job.folder, files, {"key": job.key, "read": reads.digests(records), "texts": texts})
    except InputError as error:
        return Outcome(Status.REFUSED, error.faults)
    except (CalcbookError, OSError) as error:
        return Outcome(Status.ERROR, [str(error)])
    return Outcome(Status.of(results), notes, results, list(files), texts)


def execute(job: Job) -> Any:
    os.environ[language.VARIABLE] = job.settings.language
    os.chdir(job.notebook.path.parent)
    known, given = job.notebook.parameters, job.notebook.injected | job.parameters
    # papermill would write any name into the notebook as code, so only declared ones reach it.
    parameters = {name: value for name, value in given.items() if name in (*known, *RESERVED)}
    faults = [*job.faults, *(unknown(name, known) for name in given if name not in parameters)]
    faults += document_faults(document := given.get("document"))
    if not job.notebook.reads_inputs:
        parameters = {
            name: known[name].kind.read(value)
            for name, value in parameters.items()
            if name in known and value is not None
        }
    notebook = _prepared(job, parameters)
    notebook.metadata.calcbook["document"] = texts_of(document)
    reads_inputs = [cell.source.lstrip().startswith(("%%inputs", "%inputs")) for cell in notebook.cells]
    if faults:
        notebook.cells = notebook.cells[: reads_inputs.index(True) + 1] if any(reads_inputs) else []
    echo = sys.stderr if job.shows_progress else None
    try:
        executed = papermill_engines.execute_notebook_with_engine(
            "calcbook", notebook, "python3", progress_bar=False, echo=echo
        )
    except InputError as error:
        faults += error.faults
    if faults:
        raise InputError(*dict.fromkeys(faults))
    return executed


def _prepared(job: Job, parameters: dict[str, Any]) -> Any:
    papermill_engines.register("calcbook", InProcessEngine)
    magics.register(shell())
    if "plot" in job.notebook.text:
        import calc.figures.drawing  # noqa: F401  (its style, which a batch has loaded anyway)
    notebook = nbformat.v4.to_notebook(json.loads(job.notebook.text))
    about = {"notebook": job.notebook.id, "based_on": job.notebook.based_on, "language": job.settings.language}
    notebook.metadata.update(papermill={}, calcbook=about)
    notebook.cells = own_cells(notebook)
    for cell in notebook.cells:
        cell.metadata.setdefault("tags", [])
    if not parameters:
        return notebook
    return parameterize_notebook(notebook, parameters, kernel_name="python3", language="python")


@cache
def exporter(file_format: str, templates: Path | None) -> Any:
    from calc.report.html import HtmlReport
    from calc.report.pdf import PdfReport

    return {"html": HtmlReport, "pdf": PdfReport}[file_format](templates=templates)


def _files(job: Job, notebook: Any, results: dict[str, Any]) -> dict[str, bytes]:
    attached = [record for record in records_in(notebook) if record["kind"] == "attachment"]
    files = {record["file"]: record.pop("content").encode("utf-8-sig") for record in attached}
    for file_format in job.settings.formats:
        about = {"name": job.notebook.id, "path": str(job.notebook.path.parent)}
        resources = {"metadata": about, "logo": job.settings.logo, "imprint": job.imprint}
        report, _resources = exporter(file_format, job.settings.templates).from_notebook_node(notebook, resources)
        files[f"report.{file_format}"] = report
    files["calculation.ipynb"] = json.dumps(notebook, ensure_ascii=False).encode()
    return files | {"results.json": as_json(results)}
