"""Which notebook a report was made from, and with which inputs."""

import hashlib
import json
from typing import Any

from calc import __version__
from calc.sheet.records import records_in

INJECTED = "injected-parameters"


def notebook_id(notebook: Any, file_stem: str) -> str:
    """The runner notes the id; a notebook that is exported on its own goes by its file name."""
    return str(notebook.metadata.get("calcbook", {}).get("notebook", file_stem))


def document_of(notebook: Any) -> dict[str, str]:
    """The title block as the notebook read it, or, if it reads no inputs, as the runner was given it."""
    given = notebook.metadata.get("calcbook", {}).get("document", {})
    return dict(next((record["document"] for record in records_in(notebook) if "document" in record), given))


def injected(notebook: Any) -> dict[str, Any]:
    return dict(notebook.metadata.get("papermill", {}).get("parameters", {}))


def own_cells(notebook: Any) -> list[Any]:
    return [cell for cell in notebook.cells if INJECTED not in cell.metadata.get("tags", [])]


def imprint(notebook: Any, results: dict[str, Any], version: str = __version__) -> str:
    parts = [f"calcbook {version}", results["notebook"], results["edition"], fingerprint(notebook, results)]
    return " · ".join(filter(None, parts))


def fingerprint(notebook: Any, results: dict[str, Any]) -> str:
    content = [[(cell.cell_type, cell.source) for cell in own_cells(notebook)], results["inputs"]]
    digest = hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()
    return " ".join(digest[i : i + 4] for i in range(0, 12, 4))
