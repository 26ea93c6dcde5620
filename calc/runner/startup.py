"""Settings for a process that does nothing but calcbook's work. They must be made before the libraries load."""

import os
import sys


def start_lean() -> None:
    # Members run side by side, and their matrices are too small to gain from threads.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # nbformat imports jsonschema, which would spend a third of a run building this optional grammar for web addresses.
    sys.modules.setdefault("rfc3987_syntax", None)  # type: ignore[arg-type]


def utf8_environment() -> dict[str, str] | None:
    """Where the locale knows only ASCII, and so no file name with an umlaut: an environment in which Python does."""
    return {**os.environ, "PYTHONUTF8": "1"} if sys.getfilesystemencoding() == "ascii" else None
