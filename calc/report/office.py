"""An office's own templates and logo: a folder whose files replace those of the same name in templates/."""

import os
from pathlib import Path

from calc.errors import InputError
from calc.resources import TEMPLATES

VARIABLE = "CALCBOOK_TEMPLATES"
_LOGO_SIGNATURES = {".svg": b"<svg", ".png": b"\x89PNG", ".jpg": b"\xff\xd8", ".jpeg": b"\xff\xd8"}


def templates_folder(named: Path | None = None) -> Path | None:
    folder = named or (Path(os.environ[VARIABLE]) if os.environ.get(VARIABLE) else None)
    if folder is not None and not folder.is_dir():
        raise InputError(f"templates: there is no folder {folder}")
    return folder and folder.absolute()


def search_path(folder: Path | None) -> list[str]:
    return [str(path) for path in (folder, TEMPLATES) if path]


def checked_logo(path: Path) -> Path:
    signature = _LOGO_SIGNATURES.get(path.suffix.lower())
    if not (signature and path.is_file() and signature in path.read_bytes()[:4000]):
        raise InputError(f"logo: {path} is missing, or is not an SVG, PNG or JPEG picture")
    return path


def logo_file(named: Path | None, folder: Path | None) -> Path | None:
    beside = (folder / f"logo{suffix}" for suffix in _LOGO_SIGNATURES if folder)
    return named or next((checked_logo(path) for path in beside if path.is_file()), None)
