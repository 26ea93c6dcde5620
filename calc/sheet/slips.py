"""Slips of the pen that Python would calculate with, although they mean something else."""

import ast
import math
import re
from functools import lru_cache

from calc.errors import CalculationError
from calc.sheet.formula.functions import TRIGONOMETRIC
from calc.sheet.source import Source

_SCALED_UNITS = {"deg": "deg", "°": "deg", "mrad": "mrad", "‰": "permille", "%": "percent"}


def _bare_number(node: ast.expr) -> float:
    node = node.operand if isinstance(node, ast.UnaryOp) else node
    return float(node.value) if isinstance(node, ast.Constant) and isinstance(node.value, int | float) else 0.0


@lru_cache(maxsize=4096)
def refuse_slips(statement: ast.stmt, source: Source) -> None:
    unit = _SCALED_UNITS.get(source.comment(statement).unit)
    if isinstance(statement, ast.Assign) and unit and (number := _bare_number(statement.value)):
        raise CalculationError(f"the bracket converts a result and does not give it a unit; write {number:g} * {unit}")
    indices = [node.slice for node in ast.walk(statement) if isinstance(node, ast.Subscript)]
    for node in ast.walk(statement):
        items = node.args if isinstance(node, ast.Call) else node.elts if isinstance(node, ast.Tuple) else []
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") in TRIGONOMETRIC and items:  # noqa: SIM102
            if (number := _bare_number(items[0])) > 2 * math.pi:
                raise CalculationError(f"a plain angle counts in radians; write {number:g} * deg")
        for item in items[1:] if node not in indices else ():
            line = source.lines[item.lineno - 1].encode()
            if re.search(rb"(?<![\w.])\d+,$", line[: item.col_offset]) and line[item.col_offset :][:1].isdigit():
                raise CalculationError("a comma stands between two digits; write a decimal point, or a space after it")
