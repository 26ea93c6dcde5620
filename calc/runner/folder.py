"""An output folder. Files appear whole or not at all, and only what calcbook wrote is ever deleted."""

import hashlib
import itertools
import json
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from calc.errors import InputError

MANIFEST = ".calcbook.json"
MEMBER_FILES = ("results.json", "report.pdf", "report.html", "calculation.ipynb")
_UNFINISHED = ".calcbook-unfinished"


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def write_whole(path: Path, content: bytes) -> None:
    unfinished = path.with_name(_UNFINISHED)
    try:
        unfinished.write_bytes(content)
        unfinished.replace(path)
    finally:
        unfinished.unlink(missing_ok=True)


def manifest(folder: Path) -> dict[str, Any]:
    try:
        found = json.loads((folder / MANIFEST).read_bytes())
    except (OSError, ValueError):
        return {}
    return found if isinstance(found, dict) and isinstance(found.get("files"), dict) else {}


def clear(folder: Path, names: Iterable[str] = MEMBER_FILES) -> list[str]:
    """Removes an earlier run. A file that someone else wrote or changed, such as a signed PDF, is renamed instead."""
    if folder.is_file():
        raise InputError(f"{folder}: a folder is needed for the results, but this is a file")
    written, notes = manifest(folder).get("files", {}), []
    for name in dict.fromkeys([*names, *written]):
        path = folder / name
        if path.parent != folder or not path.is_file():
            continue
        if written.get(name) == digest(path.read_bytes()):
            path.unlink()
        else:
            choices = (folder / f"superseded-{count}-{name}" for count in itertools.count(1))
            kept = path.rename(next(choice for choice in choices if not choice.exists()))
            notes.append(f"{name} was not as calcbook left it, and is kept as {kept.name}")
    if folder.is_dir():
        for name in (MANIFEST, _UNFINISHED):
            (folder / name).unlink(missing_ok=True)
    return notes


def publish(folder: Path, files: dict[str, bytes], about: dict[str, Any] | None = None) -> list[str]:
    """Writes the files in their order; the last one shows that the others are there."""
    folder.mkdir(parents=True, exist_ok=True)
    notes = clear(folder, files)
    listing = {"files": {name: digest(content) for name, content in files.items()}, **(about or {})}
    try:
        for name, content in {MANIFEST: json.dumps(listing).encode(), **files}.items():
            write_whole(folder / name, content)
    except BaseException:
        clear(folder, files)
        raise
    return notes
