"""Changes to a statement before it is worked: other names, and derived results put in their place."""

import ast
import copy
from collections.abc import Mapping
from typing import Any, TypeVar

from calc.errors import CalculationError, unknown

Node = TypeVar("Node", bound=ast.AST)


class _Renaming(ast.NodeTransformer):
    def __init__(self, replacements: Mapping[str, ast.expr]) -> None:
        self.replacements = replacements

    def visit_Name(self, node: ast.Name) -> ast.expr:
        if node.id not in self.replacements:
            return node
        return ast.copy_location(copy.deepcopy(self.replacements[node.id]), node)


def renamed(node: Node, replacements: Mapping[str, ast.expr]) -> Node:
    result: Node = _Renaming(replacements).visit(copy.deepcopy(node)) if replacements else node
    return result


def expression(text: str) -> ast.expr:
    return ast.parse(text, mode="eval").body


def derived_formula(name: str, derived: Mapping[str, Any]) -> ast.expr:
    from calc.sheet.symbolic import python_source

    if name not in derived:
        raise CalculationError(unknown(name, derived, "derivation"))
    return expression(python_source(derived[name], for_numbers=True))


class _Deriving(ast.NodeTransformer):
    def __init__(self, derived: Mapping[str, Any]) -> None:
        self.derived = derived

    def visit_Call(self, node: ast.Call) -> ast.AST:
        self.generic_visit(node)
        match node:
            case ast.Call(func=ast.Name(id="derived"), args=[ast.Constant(value=str(name))], keywords=keywords):
                formula = derived_formula(name, self.derived)
                known = [part.id for part in ast.walk(formula) if isinstance(part, ast.Name)]
                for keyword in keywords:
                    if keyword.arg not in known:
                        raise CalculationError(unknown(str(keyword.arg), known, f"symbol of {name}"))
                return renamed(formula, {str(keyword.arg): keyword.value for keyword in keywords})
        return node


def with_derivations(node: ast.expr, derived: Mapping[str, Any]) -> ast.expr:
    """derived("w", q=g) becomes the expression that %%derive found for w, with g in the place of q."""
    if not any(isinstance(part, ast.Name) and part.id == "derived" for part in ast.walk(node)):
        return node
    result: ast.expr = _Deriving(derived).visit(copy.deepcopy(node))
    return result
