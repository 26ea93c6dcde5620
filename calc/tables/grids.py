"""A file as grids of cells: one for each worksheet, or one for each separator that a CSV file might use."""

import csv
import datetime
import io
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from calc.tables.worksheets import worksheets
from calc.textfile import decoded

MAX_BYTES = 100_000_000

Cell = str | float


@dataclass
class Grid:
    rows: Iterator[list[Any]]
    separator: str = ""
    sheet: str = ""


def cell_address(row: int, column: int) -> str:
    """Both counted from 0."""
    letters = ""
    while column >= 0:
        column, letter = divmod(column, 26)
        column, letters = column - 1, chr(65 + letter) + letters
    return f"{letters}{row + 1}"


def as_cell(value: Any) -> Cell:
    if isinstance(value, str):
        return value.strip(" \t\r\n\u00a0\u2009\u202f\u200b\ufeff")
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        value = value.date()
    return float(value) if isinstance(value, int | float) and not isinstance(value, bool) else str(value)


def grids(path: Path) -> list[Grid]:
    """Raises ValueError with the cause."""
    if path.stat().st_size > MAX_BYTES:
        raise ValueError(f"larger than {MAX_BYTES // 1_000_000} MB")
    content = path.read_bytes()
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise ValueError("an old or password-protected Excel file; save it as .xlsx without a password")
    if content.startswith(b"PK\x03\x04"):
        return [Grid(iter(rows), sheet=name) for name, rows in worksheets(content).items()]
    return _separated(decoded(content))


def _separated(text: str) -> list[Grid]:
    declared = re.match(r'"?sep=(.)"?[;,\t]*(\r\n|\r|\n)', text)
    body = text[declared.end() :] if declared else text
    return [
        Grid(csv.reader(io.StringIO(body, newline=""), delimiter=separator, skipinitialspace=True), separator)
        for separator in ([declared[1]] if declared else ",;\t|")
    ]
