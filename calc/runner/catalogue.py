"""The notebooks of the workbook. Listing them imports nothing heavy."""

import json
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from calc.errors import InputError, unknown
from calc.resources import NOTEBOOKS

if TYPE_CHECKING:
    from calc.sheet.inputs.declaration import Parameter


@dataclass(frozen=True)
class Notebook:
    id: str
    path: Path

    @cached_property
    def text(self) -> str:
        try:
            text = self.path.read_text(encoding="utf-8-sig")
            if not isinstance(json.loads(text)["cells"], list):
                raise TypeError
        except (ValueError, KeyError, TypeError):
            raise InputError(f"{self.path}: not a Jupyter notebook") from None
        return text

    @property
    def cells(self) -> list[dict[str, Any]]:
        return [cell | {"source": "".join(cell["source"])} for cell in json.loads(self.text)["cells"]]

    @property
    def title(self) -> str:
        lines = [line for cell in self.cells if cell["cell_type"] == "markdown" for line in cell["source"].splitlines()]
        return next((line[2:].strip() for line in lines if line.startswith("# ")), self.id)

    @property
    def parameters(self) -> "dict[str, Parameter]":
        from calc.sheet.inputs.declaration import declared

        tagged = [cell for cell in self.cells if "parameters" in cell.get("metadata", {}).get("tags", [])]
        return declared(tagged[0]["source"]) if tagged else {}


def workbook() -> dict[str, Notebook]:
    paths = sorted(path for path in NOTEBOOKS.glob("*/*.ipynb") if not path.parent.name.startswith("."))
    notebooks = [Notebook(f"{path.parent.name}/{path.stem}", path) for path in paths]
    return {notebook.id: notebook for notebook in notebooks}


def find(name: str | Path, relative_to: Path = Path()) -> Notebook:
    """A notebook by its id, or by the path of an .ipynb file."""
    known, text = workbook(), str(name).replace("\\", "/")
    if text in known:
        return known[text]
    if not text.lower().endswith(".ipynb"):
        raise InputError(unknown(text, known, "notebook"))
    path = (relative_to / name).resolve()
    if not path.is_file():
        raise InputError(f"{name}: there is no such notebook file")
    return next((notebook for notebook in known.values() if notebook.path == path), Notebook(path.stem, path))
