"""The notebook and data with which to recompute a report, taking from its author nothing that could be run."""

import ast
import hashlib
import json
from dataclasses import replace
from pathlib import Path
from typing import Any

from calc.errors import InputError
from calc.report import bundle
from calc.review.stored import Stored
from calc.runner import catalogue
from calc.runner.catalogue import Notebook
from calc.runner.parameters import file_parameters
from calc.sheet.inputs.declaration import RESERVED


def installed_notebook(report: Stored, named: Path | None) -> Notebook | None:
    if named:
        return catalogue.find(named)
    known = catalogue.workbook() | {catalogue.BLANK.id: catalogue.BLANK}
    return known.get(str(report.about.get("based_on")))


def carried_notebook(report: Stored) -> Notebook:
    """Only for a reviewer who trusts the author. It runs beside the report, where its own files may be."""
    folder = report.path if report.path.is_dir() else report.path.parent
    return Notebook(
        report.results["notebook"], folder.resolve() / bundle.NOTEBOOK, report.files[bundle.NOTEBOOK].decode()
    )


def _parameters_cell(cells: list[Any]) -> Any:
    return next((cell for cell in cells if "parameters" in cell.get("metadata", {}).get("tags", [])), None)


def _assignments(source: str) -> dict[str, ast.expr]:
    statements = [s for s in ast.parse(source).body if isinstance(s, ast.Assign | ast.AnnAssign)]
    return {
        ast.unparse(s.targets[0] if isinstance(s, ast.Assign) else s.target): s.value for s in statements if s.value
    }


def _only_values(source: str) -> str:
    """The cell with the default values left out, so that two cells are equal if only those were edited."""
    statements = [
        s for s in ast.parse(source).body if not (isinstance(s, ast.Assign) and ast.unparse(s.targets[0]) in RESERVED)
    ]
    for statement in statements:
        if isinstance(statement, ast.AnnAssign) and statement.value:
            ast.literal_eval(statement.value)
            statement.value = None
    return "\n".join(map(ast.unparse, statements))


def with_authors_defaults(notebook: Notebook, report: Stored) -> Notebook:
    """In JupyterLab an engineer enters a member by editing the defaults. Those are values, not code, and carry over."""
    content = json.loads(notebook.text)
    own, theirs = _parameters_cell(content["cells"]), _parameters_cell(report.notebook.cells)
    if own is None or theirs is None:
        return notebook
    lines = "".join(own["source"]).encode().splitlines(keepends=True)
    try:
        defaults = {name: ast.literal_eval(node) for name, node in _assignments(theirs.source).items()}
    except (SyntaxError, ValueError):
        return notebook
    for name, node in reversed(_assignments("".join(own["source"])).items()):
        if name in defaults and defaults[name] != ast.literal_eval(node) and name not in file_parameters(notebook):
            first, last = node.lineno - 1, (node.end_lineno or node.lineno) - 1
            lines[first : last + 1] = [
                lines[first][: node.col_offset] + repr(defaults[name]).encode() + lines[last][node.end_col_offset :]
            ]
    own["source"] = b"".join(lines).decode()
    return replace(notebook, unsaved_text=json.dumps(content))


def without_defaults(notebook: Any) -> Any:
    """A copy for comparing formulas, in which edited default values do not show."""
    copy = type(notebook)(notebook, cells=[type(cell)(cell) for cell in notebook.cells])
    if (cell := _parameters_cell(copy.cells)) is not None:
        try:
            cell.source = _only_values(cell.source)
        except (SyntaxError, ValueError):
            return notebook
    return copy


def safe_inputs(report: Stored, notebook: Notebook, offered: list[Path], trust: bool, scratch: Path) -> dict[str, Any]:
    """The report's inputs, with each data file replaced by a copy that has the checksum which the report states."""
    inputs = dict(report.inputs)
    for name in file_parameters(notebook):
        inputs.pop(name, None)
        stated = report.results["inputs"].get(name) or {}
        if not stated.get("value"):
            continue
        file_name = Path(str(stated["value"]).replace("\\", "/")).name
        beside = [report.path.parent / file_name, report.path / file_name] if trust else []
        candidates = [data for key, data in report.files.items() if key.partition(".")[0] == f"data-{name}"]
        candidates += [path.read_bytes() for path in (*offered, *beside) if path.is_file()]
        content = next((data for data in candidates if hashlib.sha256(data).hexdigest() == stated.get("sha256")), None)
        if content is None or file_name in ("", ".."):
            raise InputError(
                f"{name}: the report was calculated from the file {file_name}; pass that very file with --data"
            )
        (scratch / name).mkdir()
        (scratch / name / file_name).write_bytes(content)
        inputs[name] = str(scratch / name / file_name)
    return inputs
