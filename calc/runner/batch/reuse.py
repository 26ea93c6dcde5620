"""Whether a member's folder already holds what this run would write."""

import json
from functools import cache
from importlib.metadata import version
from pathlib import Path

from calc.resources import PACKAGE, TEMPLATES
from calc.runner import folder
from calc.runner.job import Job, Outcome, Status

_LIBRARIES = ("handcalcs", "matplotlib", "numpy", "pint", "scipy", "sympy", "typst", "shapely", "clarabel")


@cache
def _tree_digest(root: Path | None) -> str:
    """Of a file, or of every file below a folder."""
    if root is None:
        return ""
    paths = [root] if root.is_file() else sorted(path for path in root.rglob("*") if path.is_file())
    parts = [f"{path.relative_to(root)} {folder.digest(path.read_bytes())}" for path in paths if path.suffix != ".pyc"]
    return folder.digest("\n".join(parts).encode())


@cache
def _program_digest() -> str:
    return " ".join([_tree_digest(PACKAGE), _tree_digest(TEMPLATES), *map(version, _LIBRARIES)])


def key_of(job: Job) -> str:
    """Everything that is known before the run. The files that it reads are noted while it runs."""
    wish = job.settings
    settings = [wish.formats, wish.language, _tree_digest(wish.templates), _tree_digest(wish.logo)]
    content = [_program_digest(), job.notebook.id, job.notebook.path, job.notebook.text, job.parameters, settings]
    return folder.digest(json.dumps(content, sort_keys=True, default=str).encode())


def _unchanged(path: Path, digest: str) -> bool:
    return path.is_file() and folder.digest(path.read_bytes()) == digest


def earlier_outcome(job: Job) -> Outcome | None:
    manifest = folder.manifest(job.folder)
    if job.faults or manifest.get("key") != job.key:
        return None
    files = {job.folder / name: digest for name, digest in manifest["files"].items()}
    files |= {Path(name): digest for name, digest in manifest.get("read", {}).items()}
    if not all(_unchanged(path, digest) for path, digest in files.items()):
        return None
    results = json.loads((job.folder / "results.json").read_bytes())
    return Outcome(Status.of(results), [], results, list(manifest["files"]), manifest["texts"], reused=True)
