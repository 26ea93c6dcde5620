"""A report or an output folder as it was stored. Everything in it is data from elsewhere, and none of it is run."""

import json
import os
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import nbformat

from calc import language
from calc.errors import InputError
from calc.report import bundle
from calc.review.pages import HtmlPages, PdfPages
from calc.runner import folder
from calc.sheet.records import FORMAT

MAX_BYTES = 100_000_000


@dataclass(frozen=True)
class Stored:
    path: Path
    files: dict[str, bytes]
    about: dict[str, Any]
    inputs: dict[str, Any]
    results: dict[str, Any]
    notebook: Any
    reports: list[PdfPages | HtmlPages] = field(default_factory=list)

    @property
    def document(self) -> dict[str, str]:
        return dict(self.inputs.get("document") or {})


def members_of(path: Path) -> dict[str, Path] | None:
    """The member folders of a batch folder; None for anything else."""
    members = folder.manifest(path).get("members") if path.is_dir() else None
    if isinstance(members, dict):
        return {name: path / Path(str(place)).name for name, place in members.items()}
    if (path / "summary.csv").is_file():  # copied without its hidden files
        return {found.parent.name: found.parent for found in sorted(path.glob("*/results.json"))} or None
    return None


def load(path: Path) -> Stored:
    if not path.exists():
        raise InputError(f"{path}: there is no such file or folder")
    try:
        return _from_folder(path) if path.is_dir() else _from_report(path)
    except (InputError, OSError):
        raise
    except Exception as error:
        raise InputError(f"{path}: not a calcbook report, or a damaged one ({type(error).__name__}: {error})") from None


def _content(path: Path) -> bytes:
    if path.stat().st_size > MAX_BYTES:
        raise InputError(f"{path}: larger than {MAX_BYTES // 1_000_000} MB, which no report is")
    return path.read_bytes()


def pages_of(content: bytes) -> PdfPages | HtmlPages:
    return PdfPages(content) if b"%PDF-" in content[:1024] else HtmlPages(content)


def _from_report(path: Path) -> Stored:
    report = pages_of(_content(path))
    files = report.carried()
    if bundle.ABOUT not in files:
        raise InputError(
            f"{path}: not a calcbook report, as it carries no calculation data. Printing a report to PDF removes "
            "that data, and a binder has none; ask for the original report.pdf or report.html"
        )
    return _stored(path, files, [report])


def _from_folder(path: Path) -> Stored:
    if not all((path / name).is_file() for name in ("results.json", "calculation.ipynb")):
        raise InputError(f"{path}: not an output folder of calcbook, as results.json or calculation.ipynb is missing")
    reports = [pages_of(_content(path / name)) for name in ("report.pdf", "report.html") if (path / name).is_file()]
    notebook = nbformat.v4.to_notebook(json.loads(_content(path / "calculation.ipynb")))
    os.environ[language.VARIABLE] = str(notebook.metadata.get("calcbook", {}).get("language", "en"))
    files = bundle.bundle(notebook, json.loads(_content(path / "results.json")))
    carried = reports[0].carried() if reports else {}
    return _stored(
        path,
        files | {name: data for name, data in carried.items() if name == bundle.ABOUT or name not in files},
        reports,
    )


def _stored(path: Path, files: dict[str, bytes], reports: list[PdfPages | HtmlPages]) -> Stored:
    about, inputs, results = (json.loads(files[name]) for name in (bundle.ABOUT, bundle.INPUTS, bundle.RESULTS))
    if about["format"] > bundle.FORMAT or results["format"] > FORMAT:
        raise InputError(f"{path}: made by calcbook {about['calcbook']} in a format that needs a newer calcbook")
    shapes = [(inputs, dict), (results["inputs"], dict), (results["results"], dict), (results["checks"], list)]
    if not all(isinstance(part, shape) for part, shape in shapes):
        raise ValueError("its data has the wrong shape")
    notebook = nbformat.v4.to_notebook(json.loads(files[bundle.NOTEBOOK]))
    return Stored(path, files, about, inputs, results, notebook, reports)
