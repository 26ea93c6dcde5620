"""`calcbook run`: one member."""

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any

from calc.errors import InputError, unknown
from calc.language import languages
from calc.runner import catalogue, folder
from calc.runner.job import Job, Outcome, Status
from calc.runner.parameters import read_mapping, with_full_paths
from calc.runner.workers import run_jobs

OUTPUT = Path("output")


def report_formats(formats: str | Iterable[str]) -> tuple[str, ...]:
    words = [word.strip().lower() for word in (formats.split(",") if isinstance(formats, str) else formats)]
    if faults := [
        unknown(word, ("html", "pdf", "json"), "format") for word in words if word not in ("html", "pdf", "json")
    ]:
        raise InputError(*faults)
    return tuple(word for word in ("html", "pdf") if word in words)


def report_language(language: str) -> str:
    if language not in languages():
        raise InputError(f"lang: {language!r} is not one of {', '.join(languages())}")
    return language


def run_one(
    name: str | Path, files: list[Path], values: dict[str, Any], output: Path | None, formats: Any, language: str
) -> tuple[Path, Outcome]:
    """The output folder and the outcome. An earlier run's files are gone from the folder, whatever the outcome."""
    notes: list[str] = []
    try:
        if output is not None and Path(name).resolve() == (output / "calculation.ipynb").resolve():
            return output, Outcome(
                Status.REFUSED, [f"{name}: this run would replace its own notebook; choose another -o"]
            )
        output = output or OUTPUT / catalogue.find(name).id
        notes = folder.clear(output)
        notebook = catalogue.find(name)
        parameters: dict[str, Any] = {}
        for file in files:
            parameters |= with_full_paths(read_mapping(file), notebook, file.parent)
        parameters |= with_full_paths(values, notebook, Path())
        job = Job(
            notebook,
            parameters,
            output.absolute(),
            report_formats(formats),
            report_language(language),
            shows_progress=True,
        )
    except InputError as error:
        return output or OUTPUT, Outcome(Status.REFUSED, error.faults + notes)
    [(_, outcome)] = run_jobs([job])
    return output, replace(outcome, messages=outcome.messages + notes)
