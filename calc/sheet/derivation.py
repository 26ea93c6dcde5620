"""The %%derive cell: sympy works each line, in a namespace where every new name is a symbol."""

import ast
import copy
from typing import Any

import sympy

from calc.errors import CalculationError
from calc.sheet.formula.functions import FUNCTIONS, OTHER_SPELLINGS
from calc.sheet.formula.printing import distinct
from calc.sheet.formula.renderer import CALCULUS, DIFFERENTIAL, TreeRenderer
from calc.sheet.formula.rewriting import expression
from calc.sheet.lines import emit_remarks
from calc.sheet.source import Source
from calc.sheet.state import Record, Sheet
from calc.sheet.symbolic import python_source
from calc.typeset import tree
from calc.typeset.tree import Math

_TIDYING = {"simplify", "factor", "expand", "collect", "cancel", "together", "apart", "trigsimp", "factor_terms"}
_TIDYING |= {"radsimp", "powsimp", "expand_log", "logcombine", "doit"}
_PRINTED_AS = {"integrate": "Integral", "diff": "Derivative", **OTHER_SPELLINGS}
_BUILT_IN = {"abs": sympy.Abs, "min": sympy.Min, "max": sympy.Max, "sum": sum, "list": list, "dict": dict}
_BUILT_IN |= {"len": len, "zip": zip, "range": range}


def derive(sheet: Sheet, source: Source, positive: list[str]) -> None:
    for name in positive:
        sheet.derived[name] = sympy.Symbol(name, positive=True)
    with sheet.collecting():
        _work(sheet, source, source.statements)


def _work(sheet: Sheet, source: Source, statements: list[ast.stmt]) -> None:
    for statement in statements:
        emit_remarks(sheet, source, statement)
        if isinstance(statement, ast.If):
            # A branch chooses what to derive, so its condition reads the notebook's own values.
            with sheet.locating(source, statement):
                holds = eval(ast.unparse(statement.test), sheet.namespace)
            _work(sheet, source, statement.body if holds else statement.orelse)
            continue
        with sheet.locating(source, statement):
            record = _statement(sheet, statement)
        if record:
            if _differentiates_by_several(source):
                record["sides"] = _partial(record["sides"])
            comment = source.comment(statement)
            sheet.emit(record | {"description": sheet.text(comment.description), "reference": comment.reference})


def _differentiates_by_several(source: Source) -> bool:
    calls = [part for statement in source.statements for part in ast.walk(statement) if isinstance(part, ast.Call)]
    variables = [
        call.args[isinstance(call.func, ast.Name) :] for call in calls if ast.unparse(call.func).endswith("diff")
    ]
    return len({part.id for parts in variables for part in parts if isinstance(part, ast.Name)}) > 1


def _partial(node: Any) -> Any:
    if node == DIFFERENTIAL:
        return ["text", "∂"]
    return [_partial(part) for part in node] if isinstance(node, list) else node


def _statement(sheet: Sheet, statement: ast.stmt) -> Record | None:
    match statement:
        case ast.Assign(targets=[ast.Name(id=name)], value=node):
            result = _evaluate(sheet, node)
            sheet.derived[name] = result
            is_declaration = isinstance(result, sympy.core.function.AppliedUndef) or str(result) == name
            if name.startswith("_") or is_declaration:
                return None
            if isinstance(result, sympy.Equality):
                sides = distinct(filter(None, [_as_written(node), _shown(result)]))
                return {
                    "kind": "derivation",
                    "sides": [[side] for side in sides],
                    "relations": ["⇒"] * (len(sides) - 1),
                }
            written = _as_written(node)
            is_new = written is None or any(_is_operation(part) or _is_derived(part, sheet) for part in ast.walk(node))
            steps = [tree.symbol(name), written, _shown(result) if is_new else None]
            return {"kind": "derivation", "sides": [distinct(filter(None, steps))]}
        case ast.Expr(value=ast.Compare(left=left, ops=[ast.Eq()], comparators=[right])):
            values = [_evaluate(sheet, side) for side in (left, right)]
            if not _vanishes(values[0] - values[1]):
                raise CalculationError(f"the two sides differ by {sympy.simplify(values[0] - values[1])}")
            shown = [_as_written(side) or _shown(value) for side, value in zip((left, right), values, strict=True)]
            return {"kind": "identity", "sides": [shown]}
    raise CalculationError("a line of a derivation is name = expression, or left == right")


def _is_operation(node: ast.AST) -> bool:
    return isinstance(node, ast.Call) and getattr(node.func, "id", "") not in (*FUNCTIONS, "Matrix")


def _is_derived(node: ast.AST, sheet: Sheet) -> bool:
    return isinstance(node, ast.Name) and not isinstance(sheet.derived.get(node.id), sympy.Symbol | None)


def _vanishes(difference: Any) -> bool:
    entries = list(difference) if isinstance(difference, sympy.MatrixBase) else [difference]
    return all(sympy.expand(entry) == 0 or sympy.simplify(entry) == 0 for entry in entries)


class _Exact(ast.NodeTransformer):
    """Numbers become sympy's, so that 1/2 and 0.85 stay exact."""

    def visit_Constant(self, node: ast.Constant) -> ast.expr:
        is_number = isinstance(node.value, int | float) and not isinstance(node.value, bool)
        return expression(f"__rational('{node.value!r}')") if is_number else node


def _evaluate(sheet: Sheet, node: ast.expr) -> Any:
    space: dict[str, Any] = {"__rational": sympy.Rational, "__builtins__": {}, "pi": sympy.pi, "oo": sympy.oo}
    space["symbol"] = lambda name: _plain_symbol(sheet, name)
    called = {part.func.id for part in ast.walk(node) if isinstance(part, ast.Call) and isinstance(part.func, ast.Name)}
    for name in {part.id for part in ast.walk(node) if isinstance(part, ast.Name)} - set(space):
        if name in called and not isinstance(sheet.derived.get(name), sympy.FunctionClass | sympy.Lambda):
            space[name] = _BUILT_IN.get(name) or getattr(sympy, name, None) or sheet.namespace.get(name)
            if space[name] is None:
                raise CalculationError(f"sympy has no function {name}")
        else:
            space[name] = sheet.derived.get(name, sympy.Symbol(name, real=True))
    result = eval(ast.unparse(_Exact().visit(copy.deepcopy(node))), space)
    return result.doit() if hasattr(result, "doit") else result


def _plain_symbol(sheet: Sheet, name: str) -> Any:
    known = sheet.derived.get(name)
    return known if isinstance(known, sympy.Symbol) else sympy.Symbol(name, real=True)


def _rendered(node: ast.expr) -> Math:
    return TreeRenderer(lambda name, _entry: ["text", "∞"] if name == "oo" else tree.symbol(name)).tree_of(node)


def _shown(result: Any) -> Math:
    return _rendered(_Notation().visit(expression(python_source(result))))


def _as_written(node: ast.expr) -> Math | None:
    """The line as the notebook has it, unless it is programming rather than mathematics."""
    notation = _Notation().visit(copy.deepcopy(node))
    for part in ast.walk(notation):
        is_unknown_call = isinstance(part, ast.Call) and getattr(part.func, "id", "") not in (*FUNCTIONS, *CALCULUS)
        is_hidden = isinstance(part, ast.Name) and part.id.startswith("_")
        if (
            is_unknown_call
            or is_hidden
            or isinstance(part, ast.Subscript | ast.Attribute | ast.Dict | ast.comprehension)
        ):
            return None
    return _rendered(notation)


class _Notation(ast.NodeTransformer):
    """sympy's calls as the notation they stand for; tidying an expression does not show."""

    def visit_Call(self, node: ast.Call) -> ast.AST:
        self.generic_visit(node)
        arguments = node.args
        if isinstance(node.func, ast.Attribute):
            name, arguments = node.func.attr, [node.func.value, *arguments]
        else:
            name = getattr(node.func, "id", "")
        puts_in_hidden = name == "subs" and len(arguments) == 2 and getattr(arguments[1], "id", "").startswith("_")
        if name in _TIDYING or puts_in_hidden:
            return arguments[0]
        if name == "symbol":
            return ast.Name(ast.literal_eval(arguments[0]))
        if name == "subs" and isinstance(pairs := arguments[1], ast.Dict):
            arguments = [arguments[0], *(p for pair in zip(pairs.keys, pairs.values, strict=True) for p in pair if p)]
        if name == "subs" and len(arguments) < 3:
            return node
        return ast.Call(ast.Name("Subs" if name == "subs" else _PRINTED_AS.get(name, name)), arguments, [])
