"""calc.run and calc.batch: the command line's work from Python, with results that carry their units."""

import tempfile
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from calc.errors import CalculationError, InputError
from calc.runner import isolated
from calc.runner.job import Outcome, Settings, Status
from calc.runner.single import run_one
from calc.units import Q, Quantity, is_quantity, registry
from calc.units.writing import unit_code

Place = str | Path


@dataclass(frozen=True)
class Check:
    description: str
    demand: Quantity
    limit: Quantity
    utilisation: float  # infinite where no finite ratio describes a failure
    passed: bool
    reference: str


@dataclass(frozen=True)
class Result:
    """`result["m_Rd"]` is short for `result.results["m_Rd"]`."""

    status: str  # pass, fail, and in a batch also refused or error
    inputs: dict[str, Any] = field(default_factory=dict)
    results: dict[str, Any] = field(default_factory=dict)
    checks: dict[str, Check] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    provisos: list[str] = field(default_factory=list)
    defaults: list[str] = field(default_factory=list)
    messages: list[str] = field(default_factory=list)
    folder: Path | None = None

    @property
    def passed(self) -> bool:
        return self.status == "pass"

    def __getitem__(self, name: str) -> Any:
        return self.results[name]


def run(
    notebook: Place,
    parameters: Mapping[str, Any] | None = None,
    *,
    file: Place | None = None,
    output: Place | None = None,
    formats: str | Iterable[str] = ("html", "pdf"),
    lang: str = "en",
    templates: Place | None = None,
) -> Result:
    """Calculates one member. Files are written only if `output` names a folder.

    Raises InputError if the input is refused and CalculationError if anything else goes wrong. A check that is not
    satisfied is a result.
    """
    values = {name: _typed(value) for name, value in (parameters or {}).items()}
    with _folder(output) as folder:
        settings = partial(Settings.read, _formats(formats, output), lang, Path(templates) if templates else None)
        _, outcome = isolated.call(run_one, notebook, [Path(file)] if file else [], values, folder, settings)
    if outcome.status == Status.REFUSED:
        raise InputError(*outcome.messages)
    if outcome.status == Status.ERROR:
        raise CalculationError("\n".join(outcome.messages))
    return _result(outcome, folder if output else None)


def batch(
    source: Place,
    *,
    notebook: Place | None = None,
    output: Place | None = None,
    jobs: int | None = None,
    formats: str | Iterable[str] = ("html", "pdf"),
    lang: str = "en",
    templates: Place | None = None,
) -> dict[str, Result]:
    """Calculates the members of a table or project file, and returns their results by id.

    Raises InputError if the batch as a whole is refused. A member that is refused or goes wrong has that status.
    """
    from calc.runner.batch.running import run_batch

    settings = Settings.read(_formats(formats, output), lang, Path(templates) if templates else None)
    with _folder(output) as folder:
        done = isolated.call(run_batch, Path(source), notebook, folder, settings, jobs)
    if not done.files:
        raise CalculationError("\n".join(done.messages))
    return {
        row.member.id: _result(row.outcome, folder / row.member.folder_name if output else None) for row in done.rows
    }


def _formats(formats: str | Iterable[str], output: Place | None) -> str | list[str]:
    return [] if output is None else formats if isinstance(formats, str) else list(formats)


@contextmanager
def _folder(output: Place | None) -> Iterator[Path]:
    with tempfile.TemporaryDirectory(prefix="calcbook-") as scratch:
        yield Path(output or scratch)


def _typed(value: Any) -> Any:
    """A Python value as a parameter file would hold it."""
    if isinstance(value, Mapping):
        return {key: _typed(item) for key, item in value.items()}
    if isinstance(value, list | tuple) or np.ndim(getattr(value, "magnitude", value)):
        return [_typed(item) for item in value]
    if is_quantity(value):
        return f"{float(value.magnitude)!r} {unit_code(registry.Unit(format(value.units, 'D')))}".strip()
    return None if value is None else str(value)


def _quantity(stored: dict[str, Any]) -> Any:
    value = stored["value"]
    if isinstance(value, dict):
        return {name: _quantity(entry) for name, entry in value.items()}
    if isinstance(value, list) and any(isinstance(item, dict | str) for item in value):
        return [_quantity({"value": item, "unit": ""}) for item in value]
    if value is None or isinstance(value, str | bool):
        return value
    return Q(np.array(value, dtype=float) if isinstance(value, list) else value, stored["unit"])


def _result(outcome: Outcome, folder: Path | None) -> Result:
    status, stored = outcome.status.name.lower(), outcome.results
    if not stored:
        return Result(status, messages=outcome.messages)
    checks = {
        check["id"]: Check(
            check["description"],
            _quantity(check["demand"]),
            _quantity(check["limit"]),
            np.inf if check["utilisation"] is None else check["utilisation"],
            check["passed"],
            check["reference"],
        )
        for check in stored["checks"]
    }
    inputs, results = ({name: _quantity(entry) for name, entry in stored[key].items()} for key in ("inputs", "results"))
    remarks = (stored[key] for key in ("warnings", "provisos", "defaults"))
    return Result(status, inputs, results, checks, *remarks, messages=outcome.messages, folder=folder)  # type: ignore[misc]
