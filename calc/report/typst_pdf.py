"""Typst source to PDF/A-3, with the filters that the Typst templates use."""

import importlib.util
import tempfile
from pathlib import Path
from typing import Any

import typst

from calc.errors import CalculationError
from calc.resources import TEMPLATES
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


def _font_folders() -> list[str]:
    matplotlib = importlib.util.find_spec("matplotlib")
    assert matplotlib and matplotlib.origin
    return [str(TEMPLATES / "fonts"), str(Path(matplotlib.origin).parent / "mpl-data" / "fonts" / "ttf")]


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
            options: dict[str, Any] = {"font_paths": _font_folders(), "pdf_standards": ["a-3b"], "pdf_tags": False}
            main = str(Path(folder, "main.typ"))
            try:
                try:
                    return bytes(typst.compile(main, ignore_system_fonts=True, **options))
                except typst.TypstError as error:
                    if "could not be displayed" not in str(error):
                        raise
                    # Only a script that the bundled fonts lack is worth making the page depend on the machine.
                    return bytes(typst.compile(main, ignore_system_fonts=False, **options))
            except typst.TypstError as error:
                raise CalculationError(f"the PDF could not be typeset: {error.diagnostic or error}") from None
