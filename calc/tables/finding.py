"""Finding the table in a file: its header, its row of units, and its rows."""

import csv
import itertools
import re
from collections.abc import Collection
from pathlib import Path
from typing import Any

from calc.errors import InputError
from calc.tables.grids import Grid, as_cell, cell_address, grids
from calc.tables.table import Column, Table, as_text, is_same_unit
from calc.units.reading import read_unit

MAX_ROWS = 1_000_000
_ROWS_ABOVE_HEADER = 50
_UNITS_CAPTIONS = ("", "unit", "units", "einheit", "einheiten", "-", "–")


def _split_header(text: str) -> tuple[str, str]:
    match = re.fullmatch(r"(.+?) ?(?:\[(.*)\]|\((.*)\))", text)
    return (match[1], (match[2] or match[3] or "").strip()) if match else (text, "")


def _headers(row: list[Any]) -> list[str]:
    return [" ".join(as_text(as_cell(cell)).split()) for cell in row]


def _find_header(grid: Grid, expected: set[str]) -> tuple[int, int, list[list[Any]]]:
    """How many expected names the best row has, its index, and the rows read so far."""
    head = list(itertools.islice(grid.rows, _ROWS_ABOVE_HEADER))
    names = [{part.casefold() for text in _headers(row) for part in (text, _split_header(text)[0])} for row in head]
    scores = [len(expected & row) for row in names] or [0]
    return max(scores), scores.index(max(scores)), head


def _units_in(row: list[Any], headers: list[str], key: int | None) -> list[str] | None:
    """The units, if this row holds nothing else."""
    cells = [
        text.strip("[]() ").replace("–", "-") * (text != above)
        for text, above in zip(_headers(row), headers, strict=True)
    ]
    if key is not None and cells[key].casefold() not in _UNITS_CAPTIONS:
        return None
    units = ["" if cell.casefold() in _UNITS_CAPTIONS else cell for cell in cells]
    try:
        for unit in filter(None, units):
            read_unit(unit)
    except ValueError:
        return None
    return None if "1" in units else units


def read_table(path: Path, expected: Collection[str], key: str = "", max_rows: int = MAX_ROWS) -> Table:
    """`expected` are names by which the header row is known; `key` is the column that names the rows, if any."""
    try:
        return _read(Path(path), {name.strip().casefold() for name in expected}, key, max_rows)
    except OSError as error:
        raise InputError(f"{path}: cannot be read ({error.strerror})") from None
    except (ValueError, csv.Error) as error:
        raise InputError(f"{Path(path).name}: {error}") from None


def _read(path: Path, expected: set[str], key: str, max_rows: int) -> Table:
    candidates = [(*_find_header(grid, expected), grid) for grid in grids(path)]
    score, top, head, grid = max(candidates, key=lambda candidate: candidate[0], default=(0, 0, [], Grid(iter([]))))
    if not score:
        raise ValueError(f"no header row with a column {key or ', '.join(sorted(expected))} was found")
    sheets = [other.sheet for other_score, *_, other in candidates if other.sheet and other_score >= min(score, 2)]
    if len(sheets) > 1:
        raise ValueError(
            f"the sheets {' and '.join(sheets)} each hold such a table; keep one to a file, or hide the rest"
        )
    numbered = enumerate(itertools.chain(head[top + 1 :], grid.rows), top + 2)
    filled = list(itertools.islice(((number, row) for number, row in numbered if _is_filled(row)), max_rows + 2))
    headers = _headers(head[top])
    if grid.separator:
        _refuse_broken_rows(filled, len(headers), grid.separator)
    width = max([len(headers), *(len(row) for _, row in filled)])
    headers += [""] * (width - len(headers))
    rows = [row if len(row) == width else row + [""] * (width - len(row)) for _, row in filled]
    numbers = [number for number, _ in filled]
    key_index = next((i for i, text in enumerate(headers) if key and text.casefold() == key), None)
    units = _units_in(rows[0], headers, key_index) if rows else None
    if units is not None:
        del rows[0], numbers[0]
    if len(rows) > max_rows:
        raise ValueError(f"more than {max_rows} rows")
    if not rows:
        raise ValueError("there is no row below the header")
    _refuse_strays(headers, rows, numbers, first=0 if key else len(head[top]))
    columns = [_column(i, text, units[i] if units else "") for i, text in enumerate(headers) if text]
    return Table(path, columns, rows, numbers, grid.separator)


def _is_filled(row: list[Any]) -> bool:
    return any(as_cell(cell) != "" for cell in row)


def _refuse_broken_rows(filled: list[tuple[int, list[Any]]], width: int, separator: str) -> None:
    shortest = min((len(row) for _, row in filled), default=0)
    for number, row in filled:
        if separator == "," and len(row) > max(width, shortest):
            raise ValueError(f"row {number} has more cells than the header; has a decimal comma split a number?")
        later_lines = [line for cell in row if "\n" in cell or "\r" in cell for line in cell.splitlines()[1:]]
        if any(line.count(separator) >= width - 1 for line in later_lines):
            raise ValueError(f"row {number} opens a quotation mark that it does not close, and swallows the next row")


def _refuse_strays(headers: list[str], rows: list[list[Any]], numbers: list[int], first: int) -> None:
    """A value without a header would be lost, or shows that a decimal comma has split a number in two."""
    for index in (i for i, text in enumerate(headers) if not text and i >= first):
        for number, row in zip(numbers, rows, strict=True):
            if as_cell(row[index]) != "":
                raise ValueError(
                    f"cell {cell_address(number - 1, index)} holds {row[index]!r}, but its column has no header"
                )


def _column(index: int, header: str, unit_below: str) -> Column:
    name, unit = _split_header(header)
    unit = "" if unit in ("-", "–") else unit
    if unit and unit_below and not is_same_unit(unit, read_unit(unit_below)):
        raise ValueError(f"column {name} has two units, {unit} and {unit_below}")
    return Column(index, header, name, unit or unit_below)
