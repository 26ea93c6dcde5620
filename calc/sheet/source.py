"""A cell's statements with the comments that belong to them: `# [unit] description | reference`."""

import ast
import io
import re
import tokenize
from functools import lru_cache
from typing import NamedTuple

from calc.errors import CalculationError


class Comment(NamedTuple):
    unit: str = ""
    description: str = ""
    reference: str = ""


def read_comment(text: str) -> Comment:
    match = re.fullmatch(r"(?:\[([^\]]*)\])?(.*?)(?:(?:^| )\| (.*))?", text.strip())
    assert match is not None
    return Comment(*((part or "").strip() for part in match.groups()))


class Source:
    """`first_line` is the number, in its cell, of the text's first line."""

    def __init__(self, text: str, title: str = "", first_line: int = 1) -> None:
        self.text, self.title, self.first_line = text, title, first_line
        self.lines = text.split("\n")
        try:
            self.statements = ast.parse(text).body
        except SyntaxError as error:
            raise CalculationError(f"{self.place(error.lineno or 1)}: {error.msg}") from None
        self.trailing: dict[int, str] = {}
        self.standalone: dict[int, str] = {}
        for token in tokenize.generate_tokens(io.StringIO(text).readline):
            if token.type == tokenize.COMMENT:
                alone = not token.line[: token.start[1]].strip()
                (self.standalone if alone else self.trailing)[token.start[0]] = token.string[1:].strip()

    def place(self, line: int) -> str:
        code = self.lines[min(line, len(self.lines)) - 1].split("#")[0].strip()
        return f"{self.title or 'cell'}, line {line + self.first_line - 1} ({code})"

    def comment_between(self, first: int, last: int) -> Comment:
        return read_comment(" ".join(self.trailing[line] for line in range(first, last + 1) if line in self.trailing))

    def comment(self, statement: ast.stmt) -> Comment:
        last = statement.body[0].lineno - 1 if isinstance(statement, ast.If) else statement.end_lineno
        return self.comment_between(statement.lineno, last or statement.lineno)

    def else_comment(self, statement: ast.If) -> Comment:
        if not statement.orelse:
            return Comment()
        return self.comment_between((statement.body[-1].end_lineno or 0) + 1, statement.orelse[0].lineno - 1)

    def remarks_above(self, statement: ast.stmt) -> list[str]:
        """The comment lines directly above a statement: a heading (from "##") or a paragraph each."""
        line, found = statement.lineno - 1, list[str]()
        while line in self.standalone or (line > 0 and not self.lines[line - 1].strip()):
            found.insert(0, self.standalone.get(line, ""))
            line -= 1
        spaced = "\n".join(f"\n{text}\n" if text.startswith("#") else text for text in found)
        return [" ".join(paragraph.split()) for paragraph in spaced.split("\n\n") if paragraph.strip()]


@lru_cache(maxsize=1024)
def parsed(text: str, title: str = "", first_line: int = 1) -> Source:
    return Source(text, title, first_line)


def names_in(node: ast.AST) -> list[str]:
    names = sorted((n for n in ast.walk(node) if isinstance(n, ast.Name)), key=lambda n: getattr(n, "col_offset", 0))
    return list(dict.fromkeys(name.id for name in names))
