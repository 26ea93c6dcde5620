"""The notebooks of the workbook. Listing them imports nothing heavy."""

import ast
import json
import re
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from calc.errors import InputError, unknown
from calc.resources import NOTEBOOKS, TEMPLATES

if TYPE_CHECKING:
    from calc.sheet.inputs.declaration import Parameter


@dataclass(frozen=True)
class Notebook:
    id: str
    path: Path
    unsaved_text: str | None = field(default=None, repr=False)  # stands in for the file's content

    @cached_property
    def text(self) -> str:
        try:
            text = self.unsaved_text or self.path.read_text(encoding="utf-8-sig")
            if not all(
                cell["cell_type"] and isinstance(cell["source"], str | list) for cell in json.loads(text)["cells"]
            ):
                raise TypeError
        except (ValueError, KeyError, TypeError):
            raise InputError(f"{self.path}: not a Jupyter notebook") from None
        return text

    @cached_property
    def cells(self) -> list[dict[str, Any]]:
        return [cell | {"source": "".join(cell["source"])} for cell in json.loads(self.text)["cells"]]

    @property
    def based_on(self) -> str | None:
        """The workbook's notebook that this one is, or was copied from."""
        if self.path == BLANK.path or self.path == NOTEBOOKS / f"{self.id}.ipynb":
            return self.id
        original = json.loads(self.text).get("metadata", {}).get("calcbook", {}).get("based_on")
        return original or next((n.id for n in workbook().values() if n.title == self.title), None)

    def _tagged(self, tag: str) -> str:
        return next((cell["source"] for cell in self.cells if tag in cell.get("metadata", {}).get("tags", [])), "")

    @property
    def injected(self) -> dict[str, Any]:
        """The parameters of an earlier run, if this is an executed notebook."""
        try:
            statements: list[Any] = ast.parse(self._tagged("injected-parameters")).body
            return {statement.targets[0].id: ast.literal_eval(statement.value) for statement in statements}
        except (SyntaxError, ValueError, AttributeError):
            raise InputError(f"{self.path}: the cell of injected parameters may hold only name = value") from None

    @property
    def title(self) -> str:
        lines = [line for cell in self.cells if cell["cell_type"] == "markdown" for line in cell["source"].splitlines()]
        return next((line[2:].strip() for line in lines if line.startswith("# ")), self.id)

    @property
    def parameters(self) -> "dict[str, Parameter]":
        from calc.sheet.inputs.declaration import declared, unchecked

        return (declared if self.reads_inputs else unchecked)(self._tagged("parameters"))

    @property
    def reads_inputs(self) -> bool:
        """Whether its parameters are declared with calcbook's kinds; otherwise it is a plain papermill notebook."""
        code = "\n".join(cell["source"] for cell in self.cells if cell["cell_type"] == "code")
        is_annotated = re.search(r"^\w+ *:", self._tagged("parameters"), re.MULTILINE)
        return "calc.notebook" in code and bool(is_annotated or re.search(r"^%+inputs", code, re.MULTILINE))


BLANK = Notebook("blank", TEMPLATES / "blank.ipynb")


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
