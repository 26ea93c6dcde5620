"""The data that a report carries, from which it can be recomputed and compared."""

import json
from importlib.metadata import version
from pathlib import Path
from typing import Any

from calc import __version__
from calc.language import current_language
from calc.report.identity import document_of, injected, own_cells
from calc.sheet.records import as_json, records_in

FORMAT = 1
LARGEST_DATA_FILE = 500_000
ABOUT, INPUTS, RESULTS, NOTEBOOK = "report.json", "inputs.yaml", "results.json", "notebook.ipynb"
# Their versions decide how a page is drawn, down to the last coordinate.
_DRAWING_LIBRARIES = ("matplotlib", "typst", "pypandoc_binary")


def _json(content: Any) -> bytes:
    return (json.dumps(content, indent=1, ensure_ascii=False) + "\n").encode()


def _input_entries(notebook: Any) -> list[dict[str, Any]]:
    return [entry for record in records_in(notebook) for entry in record.get("inputs", [])]


def bundle(notebook: Any, results: dict[str, Any], own_templates: bool = False) -> dict[str, bytes]:
    entries = _input_entries(notebook)
    inputs = {entry["name"]: entry["typed"] for entry in entries if not entry["default"]}
    inputs = inputs if entries else injected(notebook)
    inputs["document"] = document_of(notebook)
    if origins := {entry["name"]: entry["origin"] for entry in entries if entry["origin"]}:
        inputs["input_origins"] = origins
    about = {
        "format": FORMAT,
        "calcbook": __version__,
        "language": current_language(),
        "based_on": notebook.metadata.get("calcbook", {}).get("based_on"),
        "own_templates": own_templates,
        "libraries": {name: version(name) for name in _DRAWING_LIBRARIES},
    }
    return {ABOUT: _json(about), INPUTS: _json(inputs), RESULTS: as_json(results), NOTEBOOK: _json(_source(notebook))}


def data_files(notebook: Any) -> dict[str, bytes]:
    """The files that inputs name, if they are small enough to travel with the report."""
    paths = {entry["name"]: Path(entry["path"]) for entry in _input_entries(notebook) if "path" in entry}
    small = {name: path for name, path in paths.items() if path.is_file() and path.stat().st_size <= LARGEST_DATA_FILE}
    return {f"data-{name}{path.suffix}": path.read_bytes() for name, path in small.items()}


def _source(notebook: Any) -> dict[str, Any]:
    """The notebook as it was written: no outputs, no injected parameters, no trace of the run."""
    cells = []
    for number, cell in enumerate(own_cells(notebook), 1):
        tags = [tag for tag in cell.metadata.get("tags", []) if tag == "parameters"]
        kept = {key: cell[key] for key in ("cell_type", "source", "attachments") if key in cell}
        unrun: dict[str, Any] = {"execution_count": None, "outputs": []} if cell.cell_type == "code" else {}
        cells.append({"id": f"cell-{number}", "metadata": {"tags": tags} if tags else {}, **kept, **unrun})
    kernel = {"display_name": "Python 3 (ipykernel)", "language": "python", "name": "python3"}
    return {"cells": cells, "metadata": {"kernelspec": kernel}, "nbformat": 4, "nbformat_minor": 5}
