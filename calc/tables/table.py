"""A table with named columns, and the reading of its numbers."""

import re
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

from calc.errors import InputError, unknown
from calc.tables.grids import Cell, as_cell, cell_address
from calc.units import Q, Quantity
from calc.units.reading import read_number_and_unit, read_unit

_PLAIN_NUMBERS = re.compile(r"[0-9eE+\-.\n]*")


@dataclass(frozen=True)
class Column:
    index: int
    header: str
    name: str
    unit: str


@dataclass
class Table:
    path: Path
    columns: list[Column]
    rows: list[list[Any]]
    row_numbers: list[int]
    separator: str

    def cell(self, row: int, column: Column) -> Cell:
        return as_cell(self.rows[row][column.index])

    def address(self, row: int, column: Column) -> str:
        return cell_address(self.row_numbers[row] - 1, column.index)

    def column(self, name: str) -> Column:
        """By its whole header or its name; letter case is forgiven where only one column can be meant."""
        for fold in (str, str.casefold):
            found = [
                column for column in self.columns if fold(name.strip()) in (fold(column.header), fold(column.name))
            ]
            if len(found) == 1:
                return found[0]
            if found:
                raise InputError(f"{self.path.name}: more than one column is named {name}")
        raise InputError(f"{self.path.name}, {unknown(name, [column.name for column in self.columns], 'column')}")

    def texts(self, name: str) -> list[str]:
        index = self.column(name).index
        return [as_text(as_cell(row[index])) for row in self.rows]

    def numbers(self, name: str, unit: str) -> Quantity:
        """The column in `unit`, which the header and the cells may repeat but not contradict."""
        column, wanted = self.column(name), read_unit(unit)
        if column.unit and not is_same_unit(column.unit, wanted):
            raise InputError(f"{self.path.name}, column {column.name}: its header says {column.unit}, not {unit}")
        cells = [row[column.index] for row in self.rows]
        values = self._plain_numbers(cells)
        if values is None:
            mark = self.decimal_mark([column])
            values = np.array([self._number(row, column, wanted, mark) for row in range(len(cells))])
        return Q(values, wanted)

    def _plain_numbers(self, cells: list[Any]) -> np.ndarray | None:
        """The quick way, for a column that leaves nothing to interpret."""
        types = set(map(type, cells))
        if types == {str}:
            text = "\n".join(cells)
            mark = "," if "," in text else "."
            plain = text.replace(",", ".") if "." not in text else text
            is_settled = mark not in text or _shows_decimal_mark(text, mark) or self.separator + mark == ",."
            if not (is_settled and _PLAIN_NUMBERS.fullmatch(plain)):
                return None
            cells = plain.split("\n") if plain.count("\n") < len(cells) else [""]
        elif not types <= {int, float}:
            return None
        try:
            values = np.array(cells, dtype=float)
        except ValueError:
            return None
        return values if np.isfinite(values).all() else None

    def _number(self, row: int, column: Column, unit: Any, mark: str | None) -> float:
        cell = self.cell(row, column)
        if isinstance(cell, float):
            return cell
        try:
            if not cell:
                raise ValueError("the cell is empty")
            value, own_unit = read_number_and_unit(cell, mark)
            if own_unit and not is_same_unit(own_unit, unit):
                raise ValueError(f"{cell!r} is not a number in the column's unit")
        except ValueError as error:
            raise InputError(f"{self.path.name}, cell {self.address(row, column)} ({column.name}): {error}") from None
        return value

    def decimal_mark(self, numeric: list[Column]) -> str | None:
        """The mark that these columns, or else the table's other numbers, show; "?" if either may be meant."""
        for text in (self._text_of(numeric), self._bare_numbers):
            marks = [mark for mark in ".," if _shows_decimal_mark(text, mark)]
            if marks:
                return marks[0] if len(marks) == 1 and marks[0] != self.separator else "?"
        return {",": ".", "": None}.get(self.separator, "?")

    def _text_of(self, columns: list[Column]) -> str:
        cells = (row[column.index] for row in self.rows for column in columns)
        return "\n".join(cell for cell in cells if isinstance(cell, str) and not cell.lstrip().startswith(("[", "{")))

    @cached_property
    def _bare_numbers(self) -> str:
        measured = [column for column in self.columns if column.unit]
        return "\n".join(re.findall(r"^[-+]?[\d.,]+$", self._text_of(measured), re.MULTILINE))


def _shows_decimal_mark(text: str, mark: str) -> bool:
    """Whether some number has this mark where it cannot part thousands."""
    m, other = re.escape(mark), re.escape("," if mark == "." else ".")
    return bool(
        re.search(rf"\d{m}(\d{{1,2}}|\d{{4,}})(?![\d.,])|(?<![\d.,])(0|\d{{4,}}|\d+[{other}'’]\d{{3}}){m}\d", text)
    )


def is_same_unit(text: str, unit: Any) -> bool:
    try:
        ratio = Q(1.0, read_unit(text)) / Q(1.0, unit)
    except ValueError:
        return False
    return bool(ratio.dimensionless and abs(ratio.m_as("") - 1) < 1e-12)


def as_text(cell: Cell) -> str:
    return cell if isinstance(cell, str) else f"{cell:.15g}"
