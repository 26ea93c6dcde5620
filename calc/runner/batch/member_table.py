"""Members from a table: a column id, perhaps notebook, note and the title block, and a column for each parameter."""

import re
from pathlib import Path
from typing import Any

from calc.errors import InputError, unknown
from calc.runner import catalogue
from calc.runner.batch.members import MAX_MEMBERS, Member
from calc.runner.catalogue import Notebook
from calc.runner.parameters import with_full_paths
from calc.sheet.inputs.compounds import Either, ListOf, Maybe, Pair, Record, innermost, structured
from calc.sheet.inputs.declaration import DOCUMENT_FIELDS
from calc.sheet.inputs.scalars import Kind, Measure
from calc.tables import Table, read_table
from calc.tables.table import Column, as_text
from calc.units.reading import read_number_and_unit, read_unit

OWN_COLUMNS = ("id", "notebook", "note", *DOCUMENT_FIELDS)


def members_of_table(path: Path, notebook: Notebook | None) -> list[Member]:
    expected = [*OWN_COLUMNS[:3], *(notebook.parameters if notebook else ())]
    return _Reading(read_table(path, expected, key="id", max_rows=MAX_MEMBERS), notebook).members()


class _Reading:
    def __init__(self, table: Table, notebook: Notebook | None) -> None:
        self.table, self.name = table, table.path.name
        own = [column.name.casefold() for column in table.columns if column.name.casefold() in OWN_COLUMNS]
        self.own = {name: table.texts(name) for name in dict.fromkeys(["id", *own])}
        self.columns = [column for column in table.columns if column.name.casefold() not in OWN_COLUMNS]
        if notebook is None and "notebook" not in self.own:
            raise InputError(f"{self.name}: add a column notebook, or name the notebook with --notebook")
        self.named = self.own.get("notebook", [""] * len(table.rows))
        self.notebooks = {name: self._find(name, notebook) for name in dict.fromkeys(self.named)}
        found = [item for item in self.notebooks.values() if isinstance(item, Notebook)]
        if not found:
            raise InputError(*(f"{self.name}: {fault}" for fault in self.notebooks.values()))
        self.known = {name for item in found for name in item.parameters}
        self.meanings = {item.path: {c: self._meaning(c, item) for c in self.columns} for item in found}
        self._refuse_bad_columns(found)
        numeric = [c for c in self.columns if any(_measure(item, self.meanings[item.path][c]) for item in found)]
        self.mark = table.decimal_mark(numeric) if table.separator else None

    def _find(self, name: str, fallback: Notebook | None) -> Notebook | str:
        try:
            if not name:
                return fallback or "notebook: the cell is empty"
            return catalogue.find(name, self.table.path.parent)
        except InputError as error:
            return str(error)

    def _meaning(self, column: Column, notebook: Notebook) -> str | None:
        """The parameter that a column stands for. Letter case is forgiven where no other one could be meant."""
        if column.name in self.known:
            return column.name if column.name in notebook.parameters else None
        alike = [name for name in self.known if name.casefold() == column.name.casefold()]
        return alike[0] if len(alike) == 1 and alike[0] in notebook.parameters else None

    def _refuse_bad_columns(self, notebooks: list[Notebook]) -> None:
        faults, taken = [], set()
        # A column may belong to a notebook whose name is mistyped; that row is refused, not the batch.
        stray_rows = [row for row, name in enumerate(self.named) if isinstance(self.notebooks[name], str)]
        for column in self.columns:
            place = f"{self.name}, column {self.table.address(0, column).rstrip('0123456789')}"
            meant = next(filter(None, (self.meanings[item.path][column] for item in notebooks)), None)
            alike = sorted(name for name in self.known if name.casefold() == column.name.casefold())
            if meant is None and alike:
                faults.append(f"{place}, {column.name}: may be {' or '.join(alike)}; mind the letter case")
            elif meant is None and not any(self.table.cell(row, column) != "" for row in stray_rows):
                faults.append(f"{place}, {unknown(column.name, [*self.known, *OWN_COLUMNS])}")
            elif meant and meant in taken:
                faults.append(f"{place}, {column.name}: a second column for {meant}")
            elif meant and column.unit:
                try:
                    read_unit(column.unit)
                except ValueError as error:
                    faults.append(f"{place}, {column.name}: {error}")
            taken.add(meant)
        ids = zip(self.table.row_numbers, self.own["id"], strict=True)
        faults += [f"{self.name}, row {number}: the id is missing" for number, name in ids if not name]
        if faults:
            raise InputError(*faults)

    def members(self) -> list[Member]:
        return [self._member(row) for row in range(len(self.table.rows))]

    def _member(self, row: int) -> Member:
        own = {name: texts[row] for name, texts in self.own.items() if texts[row]}
        place, notebook = f"{self.name}, row {self.table.row_numbers[row]}", self.notebooks[self.named[row]]
        if isinstance(notebook, str):
            return Member(own["id"], None, place, note=own.get("note", ""), faults=(notebook,))
        values: dict[str, Any] = {"document": {name: own[name] for name in DOCUMENT_FIELDS if name in own}}
        cells, faults = {}, []
        for column, meant in self.meanings[notebook.path].items():
            if (cell := self.table.cell(row, column)) == "":
                continue
            name = meant or column.name
            cells[name] = self.table.address(row, column)
            try:
                text = as_text(cell)
                kind = notebook.parameters[meant].kind if meant else None
                mark = self.mark if isinstance(cell, str) else "."
                values[name] = _typed(text, kind, column.unit, mark) if kind and not is_link(text) else _structure(text)
            except ValueError as error:
                faults.append(f"{name}: {error}")
        values = with_full_paths(values, notebook, self.table.path.parent)
        return Member(own["id"], notebook, place, values, own.get("note", ""), cells, tuple(faults))


def is_link(text: str) -> bool:
    return bool(re.match(r"\{\s*from\s*:", text))


def _structure(text: str) -> Any:
    return structured(text) if is_link(text) else text


def _measure(notebook: Notebook, name: str | None) -> bool:
    return name is not None and isinstance(innermost(notebook.parameters[name].kind), Measure)


def _typed(value: Any, kind: Kind, unit: str, mark: str | None) -> Any:
    """The cell as a parameter file would have it: numbers in one spelling, with the column's unit."""
    if isinstance(kind, Maybe):
        return _typed(value, kind.kind, unit, mark)
    if isinstance(kind, Measure) and isinstance(value, str) and value:
        number, own_unit = read_number_and_unit(value, mark)
        return f"{number:.15g} {own_unit or unit}".strip()
    if not isinstance(kind, ListOf | Pair | Record | Either) or value is None:
        return value
    if isinstance(value, str) and isinstance(innermost(kind), Measure):
        _refuse_ambiguous_list(value, mark)
    parts = structured(value)
    if isinstance(kind, Either):
        return _typed(parts, kind.record if isinstance(parts, dict) else kind.listed, unit, mark)
    if isinstance(kind, Record):
        fields = parts.items() if isinstance(parts, dict) else ()
        return {k: _typed(item, kind.fields[k], "", mark) if k in kind.fields else item for k, item in fields} or value
    is_single = not isinstance(parts, list) or (isinstance(kind.kind, Pair) and _is_one_point(parts))
    return (
        _typed(parts, kind.kind, unit, mark) if is_single else [_typed(item, kind.kind, unit, mark) for item in parts]
    )


def _is_one_point(parts: list[Any]) -> bool:
    return bool(parts) and all(isinstance(part, str) and not part.startswith("[") for part in parts)


def _refuse_ambiguous_list(text: str, mark: str | None) -> None:
    if re.search(r"\d,\d", text) and ";" not in text and (mark != "," or text.startswith("[")):
        raise ValueError(f"in {text!r} a comma may be a decimal mark or part two entries; part entries with semicolons")
    if re.search(r"\d \d{3}", text):
        raise ValueError(
            f"in {text!r} a space may be a thousands mark or part two entries; part entries with semicolons"
        )
