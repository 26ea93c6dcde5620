"""The language of a report. Notebooks and records are English; gettext catalogues translate what is shown."""

import os
from functools import cache

from calc.resources import LOCALES

VARIABLE = "CALCBOOK_LANG"


def languages() -> list[str]:
    return ["en", *sorted(path.stem for path in LOCALES.glob("*.po"))]


def current_language() -> str:
    return os.environ.get(VARIABLE, "en")


@cache
def catalogue(language: str) -> dict[str, str]:
    if language == "en":
        return {}
    from babel.messages.pofile import read_po

    with (LOCALES / f"{language}.po").open("rb") as file:
        return {str(entry.id): str(entry.string) for entry in read_po(file) if entry.id and entry.string}


def _(message: str) -> str:
    """The message in the current language; text that is not in the catalogue passes through."""
    return catalogue(current_language()).get(message, message)


def N_(message: str) -> str:
    """Marks a message that is stored in English and translated when it is shown."""
    return message
