"""The files that a run depends on besides its notebook: its data files, and whatever it reads beside the notebook."""

import os
import sys
from pathlib import Path
from typing import Any

from calc.resources import PACKAGE, TEMPLATES
from calc.runner.folder import digest


class Reads:
    """Listens for the rest of the process's life, so it belongs in a worker."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.opened: set[str] = set()
        sys.addaudithook(self._hear)

    def _hear(self, event: str, arguments: tuple[Any, ...]) -> None:
        if event == "open" and isinstance(arguments[0], str | Path) and not arguments[2] & (os.O_WRONLY | os.O_RDWR):
            self.opened.add(os.path.abspath(arguments[0]))  # noqa: PTH100

    def digests(self, records: list[dict[str, Any]]) -> dict[str, str]:
        modules = [getattr(module, "__dict__", {}).get("__file__") or "" for module in list(sys.modules.values())]
        program = tuple(str(root) + os.sep for root in (sys.prefix, sys.base_prefix, PACKAGE, TEMPLATES))
        beside = [
            name
            for name in (*self.opened, *modules)
            if name.startswith(str(self.folder)) and not name.startswith(program)
        ]
        named = [entry["path"] for record in records for entry in record.get("inputs", []) if "path" in entry]
        paths = (Path(name) for name in (*beside, *named))
        return {str(path): digest(path.read_bytes()) for path in paths if path.suffix != ".pyc" and path.is_file()}
