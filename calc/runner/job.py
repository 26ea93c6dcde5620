"""What is asked of one run, and what came of it."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import IntEnum
from pathlib import Path
from typing import Any

from calc.errors import InputError, unknown
from calc.language import languages
from calc.report.office import templates_folder
from calc.runner.catalogue import Notebook

FORMATS = ("html", "pdf", "json")


class Status(IntEnum):
    """Also the exit status."""

    PASS = 0
    FAIL = 1
    REFUSED = 2
    ERROR = 3

    @classmethod
    def of(cls, results: dict[str, Any]) -> "Status":
        return cls.PASS if results["status"] == "pass" else cls.FAIL


@dataclass(frozen=True)
class Settings:
    """How the reports are to look."""

    formats: tuple[str, ...] = ("html", "pdf")
    language: str = "en"
    templates: Path | None = None
    logo: Path | None = None

    @classmethod
    def read(cls, formats: str | Iterable[str], language: str, templates: Path | None) -> "Settings":
        words = [word.strip().lower() for word in (formats.split(",") if isinstance(formats, str) else formats)]
        faults = [unknown(word, FORMATS, "format") for word in words if word not in FORMATS]
        if language not in languages():
            faults.append(f"lang: {language!r} is not one of {', '.join(languages())}")
        if faults:
            raise InputError(*faults)
        return cls(tuple(word for word in ("html", "pdf") if word in words), language, templates_folder(templates))


@dataclass(frozen=True)
class Job:
    notebook: Notebook
    parameters: dict[str, Any]
    folder: Path
    settings: Settings = Settings()
    shows_progress: bool = False
    faults: tuple[str, ...] = ()  # found before the run, to be reported with those that the notebook finds
    key: str = ""  # by which a batch knows the folder to be up to date
    imprint: str | None = None  # the footer to print, where a report is recomputed


@dataclass(frozen=True)
class Outcome:
    status: Status
    messages: list[str] = field(default_factory=list)
    results: dict[str, Any] = field(default_factory=dict)
    files: list[str] = field(default_factory=list)
    texts: dict[str, Any] = field(default_factory=dict)  # of checks and warnings, in a form that can be translated
    reused: bool = False
