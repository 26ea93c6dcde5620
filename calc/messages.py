"""Collecting everything that a report can print, for the translation catalogues.

python -m calc.messages de    brings calc/locales/de.po up to date, or starts the catalogue of a new language
"""

import ast
import json
import re
import sys
from collections.abc import Iterator
from pathlib import Path

from calc.report.blocks import paragraphs
from calc.resources import LOCALES, NOTEBOOKS, PACKAGE, TEMPLATES
from calc.sheet.source import Source, read_comment
from calc.typeset.prose import PLACEHOLDER

_TEXT_ARGUMENT = {"_": 0, "N_": 0, "note": 0, "warn": 0, "proviso": 0, "heading": 0, "figure": 1}


def sources() -> list[Path]:
    templates = sorted(TEMPLATES.glob("*/*.j2"))
    code = sorted(path for pattern in ("*.py", "*.calc") for path in PACKAGE.rglob(pattern))
    return [*templates, *code, *sorted(NOTEBOOKS.glob("*/*.ipynb")), TEMPLATES / "blank.ipynb"]


def messages_in(path: Path) -> list[str]:
    text = path.read_text(encoding="utf-8")
    if path.suffix == ".j2":
        found: Iterator[str] = (match[2] for match in re.finditer(r"""(["'])([^"'\n]+)\1 \| t\b""", text))
    elif path.suffix == ".ipynb":
        found = (message for cell in json.loads(text)["cells"] for message in _in_cell(cell))
    else:
        found = _in_calls(ast.parse(text)) if path.suffix == ".py" else _in_lines(Source(text))
    return [message for message in dict.fromkeys(found) if has_words(message)]


def has_words(message: str) -> bool:
    bare = re.sub(r"\$[^$]*\$|^SIA [\d, .()]+(Tab\. \d+)?$", "", PLACEHOLDER.sub("", message))
    return bool(re.search(r"[A-Za-z]{2}|\u2009", bare))


def _in_cell(cell: dict) -> Iterator[str]:
    text = "".join(cell["source"])
    first, _, body = text.partition("\n")
    if cell["cell_type"] == "markdown":
        yield from paragraphs(text)
    elif "parameters" in cell["metadata"].get("tags", []):
        yield from _in_lines(Source(text))
        literals = [
            n for n in ast.walk(ast.parse(text)) if isinstance(n, ast.Subscript) and ast.unparse(n.value) == "Literal"
        ]
        yield from (str(n.value) for literal in literals for n in ast.walk(literal) if isinstance(n, ast.Constant))
    elif first.startswith("%%") and not first.startswith("%%inputs"):
        yield first.removeprefix("%%table").strip() if first.startswith("%%table") else ""
        yield from _in_lines(Source(body))
    elif not first.startswith("%"):
        yield from _in_calls(ast.parse(text))


def _in_lines(source: Source) -> Iterator[str]:
    module = ast.Module(source.statements, [])
    for statement in sorted((n for n in ast.walk(module) if isinstance(n, ast.stmt)), key=lambda n: n.lineno):
        yield from (remark.lstrip("# ") for remark in source.remarks_above(statement))
        comments = [read_comment("") if isinstance(statement, ast.Assert) else source.comment(statement)]
        if isinstance(statement, ast.If):
            comments.append(source.else_comment(statement))
        yield from (text for comment in comments for text in (comment.description, comment.reference))
    yield from _in_calls(module)


def _in_calls(module: ast.AST) -> Iterator[str]:
    for call in ast.walk(module):
        if isinstance(call, ast.Call) and isinstance(call.func, ast.Name):
            position = _TEXT_ARGUMENT.get(call.func.id, len(call.args))
            labels = [word.value for word in call.keywords if word.arg == "label" and call.func.id == "use"]
            for argument in (*call.args[position : position + 1], *labels):
                choices = [argument.body, argument.orelse] if isinstance(argument, ast.IfExp) else [argument]
                yield from (c.value for c in choices if isinstance(c, ast.Constant) and isinstance(c.value, str))


def all_messages() -> dict[str, str]:
    """Each message with the file in which it first stands."""
    found: dict[str, str] = {}
    for path in sources():
        for message in messages_in(path):
            found.setdefault(message, f"{path.parent.name}/{path.name}")
    return found


def write_catalogue(language: str, translations: dict[str, str]) -> int:
    """Returns how many messages are still to be translated."""
    from babel.messages.catalog import Catalog
    from babel.messages.pofile import write_po

    catalogue = Catalog(fuzzy=False)
    for message, place in all_messages().items():
        catalogue.add(message, translations.get(message, ""), auto_comments=[place]).flags.clear()
    header = f'msgid ""\nmsgstr ""\n"Language: {language}\\n"\n"Content-Type: text/plain; charset=utf-8\\n"\n\n'
    with (LOCALES / f"{language}.po").open("wb") as file:
        file.write(header.encode())
        write_po(file, catalogue, width=120, omit_header=True)
    return sum(not entry.string for entry in catalogue if entry.id)


if __name__ == "__main__":
    from calc.language import catalogue, languages

    [wanted] = sys.argv[1:]
    missing = write_catalogue(wanted, catalogue(wanted) if wanted in languages() else {})
    print(f"{LOCALES / wanted}.po: {missing} messages to translate")
