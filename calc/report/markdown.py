"""Markdown cells as HTML or Typst, through one call of pandoc."""

import importlib.util
import re
import shutil
import subprocess
from functools import cache
from pathlib import Path

from calc.errors import CalculationError
from calc.resources import TEMPLATES

_READER = "commonmark+pipe_tables+tex_math_dollars+strikeout"
_SEPARATOR = "CalcbookCellBoundary"
_converted: dict[tuple[str, str], str] = {}


@cache
def _program() -> str:
    # pypandoc's own search starts every pandoc on the machine to compare versions; the wheel's is the tested one.
    package = importlib.util.find_spec("pypandoc")
    folder = Path(package.origin).parent / "files" if package and package.origin else None
    found = shutil.which("pandoc", path=folder) or shutil.which("pandoc")
    if found is None:
        raise CalculationError("pandoc is missing; install the package pypandoc_binary")
    return found


def _pandoc(text: str, reader: str, writer: str) -> str:
    options = ["--wrap=none", "--mathml", "--syntax-highlighting=none", f"--lua-filter={TEMPLATES / 'markdown.lua'}"]
    command = [_program(), "-f", reader, "-t", writer, *options]
    done = subprocess.run(command, input=text.encode(), capture_output=True, check=False)
    if done.returncode:
        raise CalculationError(f"pandoc could not convert a text: {done.stderr.decode(errors='replace')}")
    return done.stdout.decode().replace("\r\n", "\n")


def convert(texts: list[str], writer: str) -> list[str]:
    new = [text for text in dict.fromkeys(texts) if (text, writer) not in _converted]
    if new:
        whole = _pandoc(f"\n\n{_SEPARATOR}\n\n".join(new), _READER, writer)
        parts = re.split(rf"^(?:<p>)?{_SEPARATOR}(?:</p>)?$", whole, flags=re.MULTILINE)
        if len(parts) != len(new):  # a code fence left open has swallowed a boundary
            parts = [_pandoc(text, _READER, writer) for text in new]
        _converted.update({(text, writer): part.strip() for text, part in zip(new, parts, strict=True)})
    return [_converted[text, writer] for text in texts]


def from_html(html: str) -> str:
    """A data frame or other HTML output as Markdown, which leaves its scripts and styles behind."""
    content = re.sub(r"<(style|script)\b.*?</\1>", "", html, flags=re.DOTALL | re.IGNORECASE)
    return _pandoc(content, "html-native_divs-native_spans", "gfm-raw_html")
