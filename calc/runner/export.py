"""The exporters that JupyterLab and `jupyter nbconvert --to` offer.

They run the notebook afresh, because outputs that were saved with it may be stale or out of order.
"""

import json
import tempfile
from pathlib import Path
from typing import Any, ClassVar

from nbconvert.exporters import Exporter
from traitlets import default

from calc.errors import CalculationError, InputError
from calc.language import current_language
from calc.runner import isolated
from calc.runner.catalogue import Notebook, workbook
from calc.runner.job import Job, Settings, Status
from calc.runner.workers import run_jobs


def _entered(notebook: Notebook) -> dict[str, Any]:
    """A default that was edited in a copy of a workbook notebook is an input, and is not marked as a default."""
    original = workbook().get(notebook.based_on or "")
    before = {name: parameter.default for name, parameter in original.parameters.items()} if original else {}
    now = {name: parameter.default for name, parameter in notebook.parameters.items()}
    return {name: value for name, value in now.items() if before.get(name, value) != value} | notebook.injected


def _fresh_report(notebook: Notebook, settings: Settings) -> bytes:
    with tempfile.TemporaryDirectory(prefix="calcbook-") as folder:
        [(_, outcome)] = run_jobs([Job(notebook, _entered(notebook), Path(folder), settings)])
        if outcome.status > Status.FAIL:
            raise (InputError if outcome.status == Status.REFUSED else CalculationError)("\n".join(outcome.messages))
        return Path(folder, f"report.{settings.formats[0]}").read_bytes()


class _FreshExporter(Exporter):
    file_format: ClassVar[str]

    @default("file_extension")
    def _file_extension_default(self) -> str:
        return f".{self.file_format}"

    def from_notebook_node(self, nb: Any, resources: Any = None, **kw: Any) -> tuple[Any, Any]:
        resources = self._init_resources(resources)
        name, folder = resources["metadata"]["name"], Path(resources["metadata"].get("path") or ".")
        notebook = Notebook(name, (folder / f"{name}.ipynb").resolve(), unsaved_text=json.dumps(nb))
        settings = Settings.read([self.file_format], current_language(), None)
        return isolated.call(_fresh_report, notebook, settings), resources


class HtmlExport(_FreshExporter):
    export_from_notebook = "calcbook HTML"
    output_mimetype = "text/html"
    file_format = "html"


class PdfExport(_FreshExporter):
    export_from_notebook = "calcbook PDF"
    output_mimetype = "application/pdf"
    file_format = "pdf"
