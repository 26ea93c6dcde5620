"""Which notebook a report was made from, and with which inputs."""

import hashlib
import json
from typing import Any

from calc import __version__
from calc.sheet.inputs.declaration import RESERVED
from calc.sheet.records import records_in, results_of

INJECTED = "injected-parameters"


def notebook_id(notebook: Any, file_stem: str) -> str:
    """The runner notes the id; a notebook that is exported on its own goes by its file name."""
    return str(notebook.metadata.get("calcbook", {}).get("notebook", file_stem))


def document_of(notebook: Any) -> dict[str, str]:
    """The title block as the notebook read it, or, if it reads no inputs, as the runner was given it."""
    given = notebook.metadata.get("calcbook", {}).get("document", {})
    return dict(next((record["document"] for record in records_in(notebook) if "document" in record), given))


def results_in(notebook: Any, name: str) -> dict[str, Any]:
    """results.json. The inputs of a notebook that does not read its own are the parameters that it was given."""
    results = results_of(records_in(notebook), notebook_id(notebook, name))
    given = {key: {"value": value, "unit": ""} for key, value in injected(notebook).items() if key not in RESERVED}
    return results | {"inputs": results["inputs"] or given}


def injected(notebook: Any) -> dict[str, Any]:
    return dict(notebook.metadata.get("papermill", {}).get("parameters", {}))


def own_cells(notebook: Any) -> list[Any]:
    return [cell for cell in notebook.cells if INJECTED not in cell.metadata.get("tags", [])]


def imprint(notebook: Any, results: dict[str, Any], version: str = __version__) -> str:
    parts = [f"calcbook {version}", results["notebook"], results["edition"], fingerprint(notebook, results)]
    return " · ".join(filter(None, parts))


def fingerprint(notebook: Any, results: dict[str, Any]) -> str:
    cells = [(cell.cell_type, cell.source, *cell.get("attachments", {}).values()) for cell in own_cells(notebook)]
    content = [cells, results["inputs"]]
    digest = hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()
    return " ".join(digest[i : i + 4] for i in range(0, 12, 4))
