"""The printed forms of a formula, with as many digits as a pocket calculator needs to redo it."""

import ast
from collections.abc import Callable, Iterable
from typing import Any

import numpy as np

from calc.errors import CalculationError
from calc.sheet.formula.functions import on_common_unit
from calc.sheet.formula.operands import Formula
from calc.sheet.formula.renderer import TreeRenderer
from calc.sheet.values import is_numeric, magnitude
from calc.typeset import tree
from calc.typeset.tree import Math
from calc.units import Q, is_angle, is_quantity
from calc.units.digits import DIGITS, digits_text
from calc.units.writing import unit_label

# Well inside the promised 0.5 %, which also has to cover the rounding of the printed result.
TOLERANCE = 0.002
# A result of zero is redone if the printed terms cancel to this share of the largest.
CANCELLED = 0.001
MOST_DIGITS = 16
LONGEST_ARRAY = 60


def rounded(value: Any, digits: int) -> Any:
    if not is_numeric(value):
        return value
    array = magnitude(value)
    printed = np.array([float(digits_text(entry, digits)) for entry in array.ravel().tolist()]).reshape(array.shape)[()]
    return Q(printed, value.units) if is_quantity(value) else printed


class Printing:
    """`index` picks the entry of each array that is worked by hand."""

    def __init__(self, formula: Formula, index: int | None = None, gives_angle: bool = False) -> None:
        self.formula = formula
        self.values = formula.values_at(index)
        self.has_long_sum = False  # its terms belong in a table
        for key, operand in formula.operands.items():
            value = self.values[key]
            is_long = is_numeric(value) and magnitude(value).size > LONGEST_ARRAY and bool(operand.symbol)
            self.has_long_sum |= is_long
            if is_long and not operand.reduced and not isinstance(formula.node, ast.Name):
                raise CalculationError(
                    f"an array of more than {LONGEST_ARRAY} entries cannot be redone by hand; "
                    "work one entry with %%calc at=index and list the rest in a %%table"
                )
            # As a factor, an angle counts in radians, and so it is printed in them.
            if is_angle(value) and not (gives_angle or operand.in_trigonometry) and unit_label(value.units) == "°":
                self.values[key] = value.to("rad")

    def exact(self, part: ast.expr | None = None) -> Any:
        return self.formula.evaluate(self.values, part=part)

    def printed_values(self, digits: int) -> dict[str, Any]:
        operands = self.formula.operands
        return {key: value if operands[key].literal else rounded(value, digits) for key, value in self.values.items()}

    def redoes(self, result: Any, digits: int) -> bool:
        values = self.printed_values(digits)
        if not is_numeric(result):
            return bool(np.all(self.formula.evaluate(values) == result))
        (wanted, found), _ = on_common_unit(result, self.formula.evaluate(values))
        close = np.isclose(found, wanted, rtol=TOLERANCE, atol=0, equal_nan=True)
        if not np.all(close) and not np.all(wanted):
            close = close | ((wanted == 0) & (magnitude(self.formula.evaluate(values, noise=CANCELLED)) == 0))
        return bool(np.all(close))

    def steps(self, result: Any, result_digits: int = DIGITS) -> list[Math]:
        """The formula, the formula with values, and the result; a step that says nothing new is left out."""
        shown = tree.value(result, result_digits)
        if isinstance(self.formula.node, ast.Name):
            [operand] = self.formula.operands.values()
            return distinct([operand.symbol or shown, shown])
        if self.has_long_sum:
            return [self.symbolic(), shown]
        digits = least_digits(lambda digits: self.redoes(result, digits), result_digits)
        return distinct([self.symbolic(), self.substituted(digits), shown])

    def symbolic(self) -> Math:
        return TreeRenderer(self._symbol).tree_of(self.formula.node)

    def substituted(self, digits: int) -> Math:
        def leaf(key: str, entry: int | None) -> Math:
            value = self.values[key]
            if self.formula.operands[key].literal:
                return self._symbol(key, None)
            return tree.value(value[entry] if entry is not None and magnitude(value).ndim else value, digits)

        def length(keys: list[str]) -> int:
            arrays = [magnitude(self.values[key]) for key in keys]
            return min((len(array) for array in arrays if array.ndim), default=1)

        return TreeRenderer(leaf, length).tree_of(self.formula.node)

    def _symbol(self, key: str, _entry: int | None) -> Math:
        operand = self.formula.operands[key]
        if operand.symbol:
            return operand.symbol
        if not operand.literal:
            raise CalculationError(f"give {ast.unparse(operand.source)} a line and a symbol of its own")
        return tree.value(operand.value, 12)


def least_digits(are_enough: Callable[[int], bool], first: int = DIGITS) -> int:
    return next((digits for digits in range(first, MOST_DIGITS) if are_enough(digits)), MOST_DIGITS)


def distinct(steps: Iterable[Math]) -> list[Math]:
    kept: list[Math] = []
    for step in steps:
        if not kept or _spelling(step) != _spelling(kept[-1]):
            kept.append(step)
    return kept


def _spelling(step: Math) -> Math:
    match step:
        case ["row", ["op", "−"], ["num", digits, unit]]:
            return ["num", f"-{digits}", unit]
    return step
