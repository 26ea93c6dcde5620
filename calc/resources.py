"""Where the notebooks, templates and examples are: inside the installed package, or beside it in a checkout."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
_DATA = PACKAGE / "data" if (PACKAGE / "data").is_dir() else PACKAGE.parent

NOTEBOOKS = _DATA / "notebooks"
TEMPLATES = _DATA / "templates"
EXAMPLES = _DATA / "examples"
LOCALES = PACKAGE / "locales"
