"""`calcbook run`: one member."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

from calc.errors import InputError
from calc.runner import catalogue, folder
from calc.runner.job import Job, Outcome, Settings, Status
from calc.runner.parameters import read_mapping, with_full_paths
from calc.runner.workers import run_jobs

OUTPUT = Path("output")


def run_one(
    name: str | Path, files: list[Path], values: dict[str, Any], output: Path | None, settings: Callable[[], Settings]
) -> tuple[Path, Outcome]:
    """The output folder and the outcome. An earlier run's files are gone from the folder, whatever is refused."""
    notes: list[str] = []
    try:
        output = output or OUTPUT / catalogue.find(name).id
        if Path(name).resolve() == (output / "calculation.ipynb").resolve():
            raise InputError(f"{name}: this run would replace its own notebook; choose another -o")
        notes = folder.clear(output)
        notebook = catalogue.find(name)
        parameters: dict[str, Any] = {}
        for file in files:
            stored = with_full_paths(read_mapping(file), notebook, file.parent)
            if all(isinstance(part.get("document"), dict) for part in (parameters, stored)):
                stored["document"] = parameters["document"] | {
                    key: text for key, text in stored["document"].items() if text
                }
            parameters |= stored
        parameters |= with_full_paths(values, notebook, Path())
        job = Job(notebook, parameters, output.absolute(), settings(), shows_progress=True)
    except InputError as error:
        return output or OUTPUT, Outcome(Status.REFUSED, error.faults + notes)
    [(_, outcome)] = run_jobs([job])
    return output, replace(outcome, messages=outcome.messages + notes)
