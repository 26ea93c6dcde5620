"""The %%table cell: each line is a column, and a named column is a result."""

import ast
import math
from typing import Any

import numpy as np

from calc.errors import CalculationError
from calc.sheet.formula.operands import Formula
from calc.sheet.formula.rewriting import with_derivations
from calc.sheet.inputs.scalars import UsersText
from calc.sheet.source import Source
from calc.sheet.state import Record, Sheet
from calc.sheet.values import in_unit, is_numeric, magnitude, stored
from calc.typeset import tree
from calc.units import is_quantity
from calc.units.digits import DIGITS, digits_text
from calc.units.writing import unit_label

MOST_ROWS = 1000


def table(sheet: Sheet, source: Source, caption: str) -> None:
    columns = _columns(sheet, source, source.statements)
    lengths = {len(column["cells"]) for column in columns}
    if len(lengths) > 1:
        found = ", ".join(str(len(column["cells"])) for column in columns)
        raise CalculationError(f"table {caption!r}: the columns must be of one length, but have {found} entries")
    if lengths:
        sheet.emit({"kind": "table", "caption": sheet.text(caption), "columns": columns, "is_empty": lengths == {0}})


def _columns(sheet: Sheet, source: Source, statements: list[ast.stmt]) -> list[Record]:
    columns = []
    for statement in statements:
        with sheet.locating(source, statement):
            match statement:
                case ast.If(test=test):
                    holds = Formula(test, sheet, printed=False).evaluate()
                    columns += _columns(sheet, source, statement.body if holds else statement.orelse)
                case ast.Assign(targets=[ast.Name(id=name)], value=node) | ast.Expr(value=ast.Name(id=name) as node):
                    columns.append(_column(sheet, source, statement, name, node))
                case ast.Expr(value=node):
                    columns.append(_column(sheet, source, statement, "_", node))
                case _:
                    raise CalculationError("a column is name = values, or the values alone")
    return columns


def _column(sheet: Sheet, source: Source, statement: ast.stmt, name: str, node: ast.expr) -> Record:
    comment = source.comment(statement)
    formula = Formula(with_derivations(node, sheet.derived), sheet, printed=False)
    values = formula.evaluate()
    is_known = isinstance(node, ast.Name) and node.id in sheet.uses
    values = values if is_known and not comment.unit else in_unit(values, comment.unit)
    if (
        isinstance(values, str)
        or not hasattr(values, "__len__")
        or (is_numeric(values) and magnitude(values).ndim != 1)
    ):
        raise CalculationError("a column needs a list of values")
    if len(values) > MOST_ROWS:
        raise CalculationError(f"a table has at most {MOST_ROWS} rows; save longer lists with attach()")
    column: Record = {
        "description": sheet.text(comment.description),
        "unit": unit_label(values.units) if is_quantity(values) else "",
        "verbatim": isinstance(values, list) and any(isinstance(item, UsersText) for item in values),
        "numeric": is_numeric(values),
        "cells": _numbers(magnitude(values)) if is_numeric(values) else [_word(item) for item in values],
        "uses": [use for use in formula.uses if use != name] or sheet.uses.get(name, []),
    }
    if name.startswith("_"):
        return column
    if isinstance(statement, ast.Assign):
        sheet.assign(name, values, column["uses"])
    return column | {"name": name, "stored": stored(values)}


def _word(item: Any) -> tree.Math | None:
    return None if item is None else tree.value(item)


def _numbers(values: np.ndarray) -> list[tree.Math | None]:
    """One number of decimals for the column, as its largest entry needs; a dash for NaN, which means "none here"."""
    finite = values[np.isfinite(values)]
    largest = float(np.max(np.abs(finite), initial=0))
    if largest and not 1e-4 <= largest < 1e6:
        return [None if math.isnan(value) else ["num", digits_text(value), ""] for value in values.tolist()]
    decimals = max(0, DIGITS - 1 - math.floor(math.log10(largest))) if largest else 0
    while decimals and np.allclose(finite.round(decimals - 1), finite, rtol=0, atol=largest * 1e-9):
        decimals -= 1
    return [
        None if math.isnan(value) else ["num", f"{round(value, decimals) + 0.0:.{decimals}f}", ""]
        for value in values.astype(float).tolist()
    ]
