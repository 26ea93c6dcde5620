"""Comparisons that are printed with their numbers: checks, and closures by hand."""

import ast
import math
from typing import Any

import numpy as np

from calc.errors import CalculationError
from calc.sheet.formula.arithmetic import compare, terms
from calc.sheet.formula.functions import ROUNDING_NOISE, on_common_unit, refuse_bare_angles
from calc.sheet.formula.operands import Formula
from calc.sheet.formula.printing import Printing, least_digits, rounded
from calc.sheet.state import Record, Sheet
from calc.sheet.values import in_unit, is_numeric, magnitude, stored
from calc.typeset import tree
from calc.typeset.plain import plain
from calc.units import is_angle, is_quantity, number

# A closure holds if its sides differ by less than this share of their largest term.
CLOSURE_TOLERANCE = 1e-4
# In kN, kNm or MPa: by symmetry, all terms of a closure can be rounding noise.
_NEGLIGIBLE_FORCE = 1e-7


def verdict(demand: float, limit: float) -> tuple[bool, float | None]:
    """Whether the check is satisfied, and its utilisation; None where no finite ratio describes the failure."""
    if not (math.isfinite(demand) and math.isfinite(limit)) or limit < 0 or (limit == 0 and demand > 0):
        return False, None
    ratio = demand / limit if demand > 0 else 0.0
    if abs(ratio - 1) < ROUNDING_NOISE:
        ratio = 1.0
    return ratio <= 1, ratio if math.isfinite(ratio) else None


class Comparison:
    """Two expressions in one unit, printed with enough digits to show how they compare."""

    def __init__(self, left: ast.expr, right: ast.expr, sheet: Sheet, unit: str, index: int | None) -> None:
        formulas = [Formula(side, sheet) for side in (left, right)]
        values = [formula.evaluate(formula.values_at(index)) for formula in formulas]
        self.printings = [Printing(f, index, is_angle(value)) for f, value in zip(formulas, values, strict=True)]
        self.uses = list(dict.fromkeys(formulas[0].uses + formulas[1].uses))
        self.values = self._in_one_unit(values, unit) if all(map(is_numeric, values)) else values

    def _in_one_unit(self, values: list[Any], unit: str) -> list[Any]:
        refuse_bare_angles(values)
        if any(not is_quantity(value) and np.any(value) for value in values) and not unit:
            return [number(value) for value in values]
        # A side that is a single symbol keeps the unit in which that symbol was printed.
        order = sorted(range(2), key=lambda i: (not is_quantity(values[i]), not self._is_symbol(i)))
        leading = values[order[0]]
        leading = leading if self._is_symbol(order[0]) and not unit else in_unit(leading, unit)
        magnitudes, restore = on_common_unit(leading, *values)
        return [restore(part) if is_quantity(leading) else number(restore(part)) for part in magnitudes[1:]]

    def _is_symbol(self, side: int) -> bool:
        return isinstance(self.printings[side].formula.node, ast.Name)

    def sides(self, relation: ast.cmpop | None) -> list[list[tree.Math]]:
        def shows_truth(digits: int) -> bool:
            left, right = (rounded(value, digits) for value in self.values)
            return relation is None or np.array_equal(compare(left, relation, right), self.holds(relation))

        digits = least_digits(shows_truth)
        return [printing.steps(value, digits) for printing, value in zip(self.printings, self.values, strict=True)]

    def holds(self, relation: ast.cmpop) -> Any:
        return compare(self.values[0], relation, self.values[1])


def check(test: ast.Compare, sheet: Sheet, unit: str, index: int | None) -> Record:
    if len(test.ops) != 1 or not isinstance(test.ops[0], ast.LtE | ast.GtE):
        raise CalculationError("write a check as name = demand <= limit")
    demand, limit = (test.left, test.comparators[0])[:: 1 if isinstance(test.ops[0], ast.LtE) else -1]
    comparison = Comparison(demand, limit, sheet, unit, index)
    if any(not is_numeric(value) or magnitude(value).ndim for value in comparison.values):
        raise CalculationError("a check compares two single numbers; take max() or min() of an array")
    numbers = [float(magnitude(value)) for value in comparison.values]
    passed, utilisation = verdict(*numbers)
    sides = comparison.sides(ast.LtE())
    return {
        "kind": "check",
        "sides": sides,
        "relations": ["≤" if comparison.holds(ast.LtE()) else ">" if numbers[0] > numbers[1] else "≰"],
        "demand": stored(comparison.values[0]),
        "limit": stored(comparison.values[1]),
        "utilisation": utilisation,
        "passed": passed,
        "uses": comparison.uses,
    }


def closure(test: ast.Compare, sheet: Sheet, unit: str, index: int | None) -> Record:
    """`left == right` on a line of its own confirms by hand what a solver found, or stops the calculation."""
    comparison = Comparison(test.left, test.comparators[0], sheet, unit, index)
    parts = [value for printing in comparison.printings for value in _term_values(printing)]
    (left, right, *sizes), restore = on_common_unit(*comparison.values, *parts)
    allowed = CLOSURE_TOLERANCE * max(float(np.max(np.abs(size), initial=0)) for size in sizes)
    if is_quantity(restore(0)) and restore(0).dimensionality["[mass]"] == 1:
        allowed = max(allowed, _NEGLIGIBLE_FORCE)
    if not np.all(np.abs(left - right) <= allowed):
        found = " and ".join(plain(tree.value(value, 7)) for value in comparison.values)
        raise CalculationError(f"the two sides should agree, but are {found}")
    # What is left of a sum that should vanish is the solver's tolerance, not a number to print.
    vanishes = (
        (left == 0)
        | (right == 0)
        | (np.maximum(abs(left), abs(right)) < max(allowed * 1e-3, min(allowed, _NEGLIGIBLE_FORCE)))
    )
    comparison.values = [restore(np.where(vanishes, 0.0, side)[()]) for side in (left, right)]
    return {"kind": "closure", "sides": comparison.sides(None), "uses": comparison.uses}


def _term_values(printing: Printing) -> list[Any]:
    values = []
    for _, term in terms(printing.formula.node):
        is_sum = isinstance(term, ast.Call) and isinstance(term.func, ast.Name) and term.func.id == "sum"
        values.append(printing.exact(term.args[0] if is_sum else term))  # type: ignore[attr-defined]
    return values
