"""Typst source to PDF/A-3, with the filters that the Typst templates use."""

import tempfile
from pathlib import Path
from typing import Any

from calc.report.typst_compiler import compile_folder
from calc.typeset import prose
from calc.typeset.display import COMMON_FILTERS
from calc.typeset.tree import Math
from calc.typeset.typst import string, typst_math


def _math(node: Math, display: bool = False) -> str:
    return f"$display({typst_math(node)})$" if display else f"${typst_math(node)}$"


def _prose(text: prose.Text) -> str:
    return (
        "[" + "".join(f"#({string(p)})" if isinstance(p, str) else f"#box({_math(p)})" for p in prose.split(text)) + "]"
    )


class TypstProject:
    """Collects the pictures and attachments that a template names while it is rendered."""

    def __init__(self) -> None:
        self.files: dict[str, bytes] = {}
        self.filters: dict[str, Any] = COMMON_FILTERS | {"s": string, "math": _math, "prose": _prose}
        self.filters["stored_file"] = self._store

    def _store(self, content: str | bytes, extension: str) -> str:
        name = f"file-{len(self.files)}.{extension}"
        self.files[name] = content.encode() if isinstance(content, str) else content
        return name

    def compile(self, source: str) -> bytes:
        files, self.files = self.files | {"main.typ": source.encode()}, {}
        with tempfile.TemporaryDirectory(prefix="calcbook-") as folder:
            for name, content in files.items():
                Path(folder, name).write_bytes(content)
            compile_folder(Path(folder))
            return Path(folder, "main.pdf").read_bytes()
