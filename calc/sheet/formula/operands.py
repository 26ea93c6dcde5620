"""A formula split into its arithmetic and its operands, each with a symbol and a value."""

import ast
import builtins
import math
from dataclasses import dataclass
from functools import cached_property
from types import ModuleType
from typing import Any

import numpy as np

from calc.errors import CalculationError
from calc.sheet.formula.arithmetic import Arithmetic
from calc.sheet.formula.functions import FUNCTIONS, OTHER_SPELLINGS, ROUNDING_NOISE, TRIGONOMETRIC
from calc.sheet.source import names_in
from calc.sheet.state import Sheet
from calc.sheet.values import as_array, is_numeric, magnitude
from calc.typeset import tree
from calc.typeset.tree import Math
from calc.units import Q, registry
from calc.units.writing import tidy, unit_label

_UNIT_STRIPPERS = {"m", "magnitude", "m_as", "to", "to_base_units"}


@dataclass
class Operand:
    source: ast.expr
    sheet: Sheet
    symbol: Math | None  # None if it has no name that could be printed
    literal: bool = False
    in_trigonometry: bool = False
    reduced: bool = False  # inside sum(), or min() or max() of one array

    @cached_property
    def value(self) -> Any:
        if isinstance(self.source, ast.Constant):
            return self.source.value
        value = as_array(run(self.source, self.sheet.namespace))
        if isinstance(value, registry.Unit):
            return Q(1.0, value)
        named = self.source.value if isinstance(self.source, ast.Subscript) else self.source
        if self.literal or (isinstance(named, ast.Name) and named.id in self.sheet.uses):
            return value
        return value.to("dimensionless").magnitude if isinstance(self.source, ast.BinOp) else tidy(value)


def run(node: ast.expr, namespace: dict[str, Any]) -> Any:
    if isinstance(node, ast.Name) and node.id in namespace:
        return namespace[node.id]
    if isinstance(node, ast.Slice):
        return slice(*(part and run(part, namespace) for part in (node.lower, node.upper, node.step)))
    return eval(compile(ast.fix_missing_locations(ast.Expression(node)), "<formula>", "eval"), namespace)


class Formula:
    """`node` is the expression with each operand replaced by a key of `operands`."""

    def __init__(self, source: ast.expr, sheet: Sheet, printed: bool = True) -> None:
        self.sheet, self.printed = sheet, printed
        self.operands: dict[str, Operand] = {}
        self.functions: dict[str, Any] = {}
        self.uses = [name for name in names_in(source) if name in sheet.uses]
        if printed and not sheet.is_silent:
            sheet.refuse_changed(self.uses)
        self.node = self._split(source, {})

    def evaluate(self, values: dict[str, Any] | None = None, noise: float = ROUNDING_NOISE, part: Any = None) -> Any:
        def operand(key: str) -> Any:
            return values[key] if values else self.operands[key].value

        with np.errstate(all="ignore"):
            return Arithmetic(operand, self.functions, noise)(part or self.node)

    def values_at(self, index: int | None) -> dict[str, Any]:
        """The operands; with an index, that entry of each array."""
        return {
            key: item.value[index] if index is not None and _is_array(item.value) and not item.reduced else item.value
            for key, item in self.operands.items()
        }

    def _add(self, source: ast.expr, symbol: Math | None, context: dict[str, bool], literal: bool = False) -> ast.Name:
        key = f"v{len(self.operands)}"
        self.operands[key] = Operand(source, self.sheet, symbol, literal, **context)
        return ast.Name(key)

    def _split(self, node: ast.expr, context: dict[str, bool]) -> ast.expr:
        def split(part: ast.expr) -> ast.expr:
            return self._split(part, context)

        match node:
            case _ if self._is_literal(node):
                return self._add(node, None, context, literal=True)
            case ast.BinOp(left=ast.Name(id=name), op=ast.Div(), right=unit) if self._strips_unit(name, unit):
                label = unit_label(run(unit, self.sheet.namespace))
                return self._add(node, ["frac", tree.symbol(name), ["text", label]], context)
            case ast.BinOp(left=left, op=op, right=right):
                return ast.BinOp(split(left), op, split(right))
            case ast.UnaryOp(op=op, operand=inner):
                return ast.UnaryOp(op, split(inner))
            case ast.Compare(left=ast.Name(id=name), ops=[ast.Is() | ast.IsNot()] as ops) if name in self.sheet.inputs:
                # As it was read: a later line may have filled the input in.
                empty = ast.Constant(None if self.sheet.inputs[name] is None else True)
                return ast.Compare(
                    self._add(empty, tree.symbol(name), context), ops, list(map(split, node.comparators))
                )
            case ast.Compare(left=left, ops=ops, comparators=others):
                return ast.Compare(split(left), ops, list(map(split, others)))
            case ast.BoolOp(op=op, values=parts):
                return ast.BoolOp(op, list(map(split, parts)))
            case ast.IfExp(test=test, body=body, orelse=otherwise):
                return ast.IfExp(split(test), split(body), split(otherwise))
            case ast.List(elts=items) | ast.Tuple(elts=items) if not any(isinstance(i, ast.Starred) for i in items):
                return ast.List(list(map(split, items)))
            case ast.Call(args=arguments, keywords=[]) if function := self._function(node):
                inner_context = context | {"in_trigonometry": function in TRIGONOMETRIC}
                if function in ("sum", "min", "max") and len(arguments) == 1:
                    inner_context["reduced"] = True
                return ast.Call(ast.Name(function), [self._split(part, inner_context) for part in arguments], [])
        self._refuse_stripped_units(node)
        name = ast.unparse(node).rpartition(".")[2]
        is_pi = name == "pi" and run(node, self.sheet.namespace) == math.pi
        return self._add(node, self._symbol(node), context, literal=is_pi)

    def _function(self, call: ast.Call) -> str | None:
        if any(isinstance(argument, ast.Starred | ast.GeneratorExp) for argument in call.args):
            return None
        match call.func:
            case ast.Attribute(value=ast.Name(id=owner), attr=name):
                name = OTHER_SPELLINGS.get(name, name)
                return name if isinstance(self.sheet.namespace.get(owner), ModuleType) and name in FUNCTIONS else None
            case ast.Name(id=name) if OTHER_SPELLINGS.get(name, name) in FUNCTIONS:
                return OTHER_SPELLINGS.get(name, name)
            case ast.Name(id=name) if self.printed and not hasattr(builtins, name):
                function = run(call.func, self.sheet.namespace)
                if getattr(function, "__module__", "") == "__main__":
                    self.functions[name] = function
                    return name
        return None

    def _is_unit(self, node: ast.expr) -> bool:
        match node:
            case ast.Name(id=name):
                return isinstance(self.sheet.namespace.get(name), registry.Unit)
            case ast.BinOp(left=left, op=ast.Mult() | ast.Div(), right=right):
                return self._is_unit(left) and self._is_unit(right)
            case ast.BinOp(left=left, op=ast.Pow(), right=ast.Constant()):
                return self._is_unit(left)
        return False

    def _is_literal(self, node: ast.expr) -> bool:
        """A constant, a unit, or a constant with its unit: 25 * kN / m**3."""
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult | ast.Div) and self._is_unit(node.right):
            left = node.left.operand if isinstance(node.left, ast.UnaryOp) else node.left
            return self._is_literal(left)
        return isinstance(node, ast.Constant) or self._is_unit(node)

    def _strips_unit(self, name: str, unit: ast.expr) -> bool:
        value = self.sheet.namespace.get(name)
        return self._is_unit(unit) and isinstance(value, Q) and (value / run(unit, self.sheet.namespace)).dimensionless

    def _refuse_stripped_units(self, node: ast.expr) -> None:
        part = node.func if isinstance(node, ast.Call) else node
        is_stripper = self.printed and isinstance(part, ast.Attribute) and part.attr in _UNIT_STRIPPERS
        if is_stripper and isinstance(run(part.value, self.sheet.namespace), Q):  # type: ignore[attr-defined]
            raise CalculationError("name the result's unit in the comment, # [mm], or divide by a unit, d / mm")

    def _symbol(self, node: ast.expr) -> Math | None:
        match node:
            case ast.Name(id=name):
                return tree.symbol(name)
            case ast.Attribute(value=ast.Subscript(slice=index) as owner, attr=name):
                return tree.symbol(name, self._index(owner.value, index))
            case ast.Attribute(attr=name):
                return tree.symbol(name)
            case ast.Subscript(value=owner, slice=index) if self.printed and (named := self._symbol(owner)):
                return tree.symbol(named[1], self._index(owner, index))
        return None

    def _index(self, owner: ast.expr, index: ast.expr) -> str:
        """Entries are counted from 1, as the rows of a printed table are."""
        if not self.printed:
            return ""
        length = len(run(owner, self.sheet.namespace))
        if isinstance(index, ast.Slice):
            chosen = range(1, length + 1)[run(index, self.sheet.namespace)]
            return f"{chosen[0]}…{chosen[-1]}" if chosen else ""
        position = run(index, self.sheet.namespace)
        if isinstance(position, int | np.integer):
            return str(position % length + 1) if length else ""
        if isinstance(position, tuple):
            return ",".join(str(i + 1) if isinstance(i, int | np.integer) else "·" for i in position)
        return position if isinstance(position, str) else ""


def _is_array(value: Any) -> bool:
    return isinstance(value, np.ndarray | list) or (is_numeric(value) and magnitude(value).ndim > 0)
