"""Evaluating a formula whose operands are known. The same code redoes it from the operands as printed."""

import ast
import operator
from collections.abc import Callable, Mapping
from functools import reduce
from typing import Any

import numpy as np

from calc.errors import CalculationError
from calc.sheet.formula.functions import FUNCTIONS, ROUNDING_NOISE, on_common_unit, refuse_bare_angles
from calc.sheet.values import as_array, is_numeric, magnitude
from calc.units import is_quantity, number, registry

_OPERATORS: dict[type, Callable[[Any, Any], Any]] = {
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.MatMult: operator.matmul,
    ast.Pow: lambda base, power: base ** number(power),
}
_COMPARISONS: dict[type, Callable[[Any, Any], Any]] = {
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
    ast.Is: operator.is_,
    ast.IsNot: operator.is_not,
    ast.In: lambda item, items: item in items,
    ast.NotIn: lambda item, items: item not in items,
}


def compare(left: Any, relation: ast.cmpop, right: Any) -> Any:
    """Numbers that differ only by rounding noise, such as 0.3 m and 300 mm, count as equal."""
    if is_numeric(left) and is_numeric(right) and not isinstance(relation, ast.In | ast.NotIn):
        refuse_bare_angles((left, right))
        (left, right), _ = on_common_unit(left, right)
        left = np.where(np.isclose(left, right, rtol=ROUNDING_NOISE, atol=0), right, left)
    return _COMPARISONS[type(relation)](left, right)


def terms(node: ast.expr, sign: int = 1) -> list[tuple[int, ast.expr]]:
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub):
        return terms(node.left, sign) + terms(node.right, sign if isinstance(node.op, ast.Add) else -sign)
    return [(sign, node)]


class Arithmetic:
    """A sum that cancels to less than `noise` times its largest term is zero."""

    def __init__(
        self, operand: Callable[[str], Any], functions: Mapping[str, Any], noise: float = ROUNDING_NOISE
    ) -> None:
        self.operand, self.functions, self.noise = operand, functions, noise

    def __call__(self, node: ast.expr) -> Any:
        match node:
            case ast.Name(id=name):
                return self.operand(name)
            case ast.BinOp(op=ast.Add() | ast.Sub()):
                return self._total([sign * self(term) for sign, term in terms(node)])
            case ast.BinOp(left=left, op=op, right=right) if type(op) in _OPERATORS:
                return _OPERATORS[type(op)](_floating(self(left)), _floating(self(right)))
            case ast.UnaryOp(op=ast.Not(), operand=inner):
                return np.logical_not(self._truth(inner))
            case ast.UnaryOp(op=ast.USub() | ast.UAdd() as op, operand=inner):
                return -self(inner) if isinstance(op, ast.USub) else self(inner)
            case ast.Call(func=ast.Name(id="sum"), args=[argument]):
                values = as_array(self(argument))
                return self._cancelled(np.sum(values), np.max(np.abs(magnitude(values)), initial=0))
            case ast.Call(func=ast.Name(id=name), args=arguments):
                if name in FUNCTIONS and name not in ("min", "max", "atan2") and len(arguments) != 1:
                    raise CalculationError(f"{name}() takes one argument")
                return (FUNCTIONS.get(name) or self.functions[name])(*map(self, arguments))
            case ast.Compare(left=left, ops=relations, comparators=others):
                values = [self(part) for part in (left, *others)]
                return reduce(np.logical_and, map(compare, values, relations, values[1:]))
            case ast.BoolOp(op=op, values=parts):
                return self._logic(isinstance(op, ast.And), parts)
            case ast.IfExp(test=test, body=body, orelse=otherwise):
                holds = self._truth(test)
                if np.ndim(holds) == 0:
                    return self(body if holds else otherwise)
                choices, restore = on_common_unit(self(body), self(otherwise))
                return restore(np.where(holds, *choices))
            case ast.List(elts=items) | ast.Tuple(elts=items):
                return as_array([self(item) for item in items])
        raise CalculationError("only +, -, *, /, **, @, comparisons and functions can be printed; a power is **, not ^")

    def _truth(self, node: ast.expr) -> Any:
        value = self(node)
        return value if isinstance(value, np.ndarray) and value.dtype == bool else bool(value)

    def _logic(self, needs_all: bool, parts: list[ast.expr]) -> Any:
        result: Any = needs_all
        for part in parts:
            result = (np.logical_and if needs_all else np.logical_or)(result, self._truth(part))
            if np.ndim(result) == 0 and result != needs_all:
                break
        return result

    def _total(self, values: list[Any]) -> Any:
        refuse_bare_angles(values)
        if any(not is_quantity(value) and np.any(value) for value in values):
            values = [number(value) for value in values]
        magnitudes, restore = on_common_unit(*values)
        return self._cancelled(restore(sum(magnitudes)), reduce(np.maximum, map(np.abs, magnitudes)))

    def _cancelled(self, total: Any, largest: Any) -> Any:
        return total * ~(np.abs(magnitude(total)) < self.noise * largest)


def _floating(value: Any) -> Any:
    """numpy floats, so that dividing by zero or a root of a negative number gives inf or NaN and never raises."""
    if not is_numeric(value):
        return value
    floats = magnitude(value).astype(float)[()]
    return registry.Quantity(floats, value.units) if is_quantity(value) else floats
