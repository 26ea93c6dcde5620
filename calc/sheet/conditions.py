"""Why a branch was taken, with the numbers or in words."""

import ast

import numpy as np

from calc.language import N_
from calc.sheet.checks import Comparison
from calc.sheet.formula.operands import Formula
from calc.sheet.formula.printing import Printing
from calc.sheet.formula.renderer import SIGNS
from calc.sheet.state import Record, Sheet
from calc.sheet.values import is_numeric, magnitude, stored
from calc.typeset import prose, tree
from calc.typeset.symbols import spell

_OPPOSITES = {"<": "≥", "≤": ">", ">": "≤", "≥": "<", "=": "≠", "≠": "=", "∈": "∉", "∉": "∈"}


def reasons_for(tests: list[ast.expr], sheet: Sheet, index: int | None) -> list[Record]:
    found = [reason for test in tests for reason in _reasons(test, sheet, index)]
    return [_worded(sheet, reason) for i, reason in enumerate(found) if reason not in found[:i]]


def _reasons(test: ast.expr, sheet: Sheet, index: int | None) -> list[Record]:
    """What is true of the parts of a condition that decide it: the comparison itself, or its opposite."""

    def truth(part: ast.expr) -> bool:
        formula = Formula(part, sheet, printed=False)
        return bool(formula.evaluate(None if index is None else formula.values_at(index)))

    match test:
        case ast.UnaryOp(op=ast.Not(), operand=inner):
            return _reasons(inner, sheet, index)
        case ast.BoolOp(op=op, values=parts):
            decisive = next(([part] for part in parts if truth(part) != isinstance(op, ast.And)), parts)
            return [reason for part in decisive for reason in _reasons(part, sheet, index)]
        case ast.Compare(left=ast.Name(id=name), ops=[ast.Is() | ast.IsNot() as relation]):
            return [{"given": truth(test) == isinstance(relation, ast.IsNot), "name": name, "uses": [name]}]
        case ast.Compare(left=left, ops=[first, *more], comparators=[right, *others]) if more:
            both: list[ast.expr] = [ast.Compare(left, [first], [right]), ast.Compare(right, more, others)]
            return _reasons(ast.BoolOp(ast.And(), both), sheet, index)
        case ast.Compare(left=left, ops=[relation], comparators=[right]):
            comparison = Comparison(left, right, sheet, "", index)
            if not all(map(is_numeric, comparison.values)):
                return _reasons(left, sheet, index)
            sign = SIGNS[type(relation).__name__]
            relations = [sign if comparison.holds(relation) else _OPPOSITES[sign]]
            sides = comparison.sides(relation)
            is_plain = relations in (["="], ["≠"]) or np.array_equal(
                magnitude(comparison.values[0]), magnitude(comparison.values[1])
            )
            if is_plain and len(sides[1]) == 1 and len(sides[0]) > 1:
                return [{"sides": sides[:1], "uses": comparison.uses}]
            return [{"sides": sides, "relations": relations, "uses": comparison.uses}]
    formula = Formula(test, sheet)
    printing = Printing(formula, index)
    value = printing.exact()
    printable = isinstance(value, str | bool | np.bool_) or is_numeric(value)
    return [{"sides": [printing.steps(value)], "uses": formula.uses}] if printable and formula.uses else []


def _worded(sheet: Sheet, reason: Record) -> Record:
    match reason.get("sides"):
        case [[["sym", name, ""], ["text", word]]] if sheet.descriptions.get(name):
            return _in_words(sheet, name, word)
    if "given" not in reason:
        return reason
    name, value = reason["name"], sheet.namespace[reason["name"]]
    is_number = reason["given"] and is_numeric(value) and not magnitude(value).ndim
    shown = tree.row(tree.symbol(name), ["op", "="], tree.value(value)) if is_number else tree.symbol(name)
    if sheet.descriptions.get(name) and len(spell(name).base) > 3 and not is_number:  # a word, not a symbol
        return reason | _in_words(sheet, name, N_("given") if reason["given"] else N_("not given"))
    wording = N_("{input:value} is given") if reason["given"] else N_("{input:value} is not given")
    return reason | {"text": prose.text(wording, {"input": shown})} | ({"stored": stored(value)} if is_number else {})


def _in_words(sheet: Sheet, name: str, word: str) -> Record:
    return {
        "text": prose.text(sheet.descriptions[name]) | {"first_clause": True},
        "choice": word,
        "uses": [name],
    }
