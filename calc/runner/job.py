"""What is asked of one run, and what came of it."""

from dataclasses import dataclass, field
from enum import IntEnum
from pathlib import Path
from typing import Any

from calc.runner.catalogue import Notebook


class Status(IntEnum):
    """Also the exit status."""

    PASS = 0
    FAIL = 1
    REFUSED = 2
    ERROR = 3


@dataclass(frozen=True)
class Job:
    notebook: Notebook
    parameters: dict[str, Any]
    folder: Path
    formats: tuple[str, ...] = ("html", "pdf")
    language: str = "en"
    shows_progress: bool = False
    faults: tuple[str, ...] = ()  # found before the run, to be reported with those that the notebook finds


@dataclass(frozen=True)
class Outcome:
    status: Status
    messages: list[str] = field(default_factory=list)
    results: dict[str, Any] = field(default_factory=dict)
    files: list[str] = field(default_factory=list)
