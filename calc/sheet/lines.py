"""Working the statements of a %%calc cell or a named sheet, one after the other."""

import ast
import copy
from collections.abc import Collection, Mapping
from typing import Any

import numpy as np

from calc.errors import CalculationError, InputError
from calc.materials import sia
from calc.sheet import checks
from calc.sheet.conditions import reasons_for
from calc.sheet.formula.operands import Formula, run
from calc.sheet.formula.printing import Printing, distinct
from calc.sheet.formula.rewriting import renamed, with_derivations
from calc.sheet.slips import refuse_slips
from calc.sheet.source import Comment, Source, names_in
from calc.sheet.state import Record, Sheet
from calc.sheet.values import in_unit, is_numeric, magnitude, stored
from calc.typeset import prose, tree
from calc.units import is_angle

LONGEST_STORED = 1000


def emit_remarks(sheet: Sheet, source: Source, statement: ast.stmt) -> None:
    for remark in source.remarks_above(statement):
        is_heading = remark.startswith("#")
        text = sheet.text(remark.lstrip("# "), labelled=is_heading)
        level = 1 + len(remark) - len(remark.lstrip("#"))
        sheet.emit({"kind": "heading", "level": level, "text": text} if is_heading else {"kind": "note", "text": text})


class Working:
    """`index` is the entry of all arrays that is printed; `names` replaces the names of a named sheet."""

    def __init__(
        self,
        sheet: Sheet,
        source: Source,
        index: int | None = None,
        names: Mapping[str, ast.expr] | None = None,
        skipped: Collection[ast.stmt] = (),
    ) -> None:
        self.sheet, self.source, self.index, self.names, self.skipped = sheet, source, index, names or {}, skipped

    def work(self, statements: list[ast.stmt]) -> None:
        with self.sheet.collecting():
            for statement in (statement for statement in statements if statement not in self.skipped):
                emit_remarks(self.sheet, self.source, statement)
                if isinstance(statement, ast.If):
                    self.work(self._branch(statement))
                else:
                    with self.sheet.locating(self.source, statement):
                        refuse_slips(statement, self.source)
                        self._statement(renamed(statement, self.names), self.source.comment(statement))

    def _expanded(self, node: ast.expr) -> ast.expr:
        return with_derivations(node, self.sheet.derived)

    def _statement(self, statement: ast.stmt, comment: Comment) -> None:
        match statement:
            case ast.Assign(targets=[ast.Name(id=name)], value=value) if name.startswith("_"):
                formula = Formula(self._expanded(value), self.sheet, printed=False)
                self.sheet.assign(name, in_unit(formula.evaluate(), comment.unit), formula.uses)
            case ast.Assign(targets=[ast.Name(id=name)], value=ast.Compare() as test):
                record = checks.check(self._expanded(test), self.sheet, comment.unit, self.index)  # type: ignore[arg-type]
                if name not in self.sheet.inputs:
                    self.sheet.assign(name, record["passed"], record["uses"])
                self._emit(
                    record | {"name": name}, comment._replace(description=comment.description or name), statement
                )
            case ast.Assign(targets=[ast.Name(id=name)], value=value):
                self._line(name, self._expanded(value), comment, statement)
            case ast.Expr(value=ast.Compare(ops=[ast.Eq()]) as test):
                record = checks.closure(self._expanded(test), self.sheet, comment.unit, self.index)  # type: ignore[arg-type]
                self._emit(record, comment, statement)
            case ast.Expr(value=ast.Call() as call):
                run(call, self.sheet.namespace)
            case ast.Expr(value=ast.Name(id=name) as value):
                self._line(name, value, comment, statement)
            case ast.Assert(test=test):
                if not np.all(Formula(self._expanded(test), self.sheet, printed=False).evaluate()):
                    cause = prose.plain_text(self._text(comment.description)) or f"{ast.unparse(test)} must hold"
                    raise InputError(self.sheet.fault([n for n in names_in(test) if n in self.sheet.uses], cause))
            case ast.Pass():
                pass
            case _:
                raise CalculationError(
                    "a line is name = formula, a check name = demand <= limit, left == right, an if or an assert"
                )

    def _line(self, name: str, node: ast.expr, comment: Comment, statement: ast.stmt) -> None:
        formula = Formula(node, self.sheet)
        value = in_unit(formula.evaluate(), comment.unit)
        if is_numeric(value) and not np.all(np.isfinite(magnitude(value))):
            cause = f"{name} = {ast.unparse(node)} has no finite value, so these inputs are outside the method's range"
            raise InputError(self.sheet.fault(formula.uses or [name], cause))
        if magnitude(value).dtype == bool and any(isinstance(part, ast.Compare) for part in ast.walk(formula.node)):
            raise CalculationError("a check is one comparison, name = demand <= limit; begin a flag's name with _")
        if value is None or callable(value):
            raise CalculationError(f"{ast.unparse(node)} has no value")
        if not self.sheet.is_silent:
            self._print_line(name, node, value, formula.uses, comment, statement)
        self.sheet.assign(name, value, [use for use in formula.uses if use != name] or self.sheet.uses.get(name))

    def _print_line(
        self, name: str, node: ast.expr, value: Any, uses: list[str], comment: Comment, statement: ast.stmt
    ) -> None:
        shown = value[self.index] if self.index is not None and magnitude(value).ndim else value
        node = self._chosen(node)
        printing = Printing(Formula(node, self.sheet), self.index, is_angle(value))
        steps = printing.steps(shown)
        # A symbol that a solver's answer merely passes through would be a name from nowhere.
        if isinstance(printing.formula.node, ast.Name) and not self._is_symbol(node):
            steps = steps[-1:]
        record: Record = {
            "kind": "line",
            "name": name,
            "sides": [distinct([tree.symbol(name), *steps])],
            "uses": uses,
        }
        if magnitude(value).size <= LONGEST_STORED or self._is_as_long_as_an_input(value):
            record["stored"] = stored(value)
        if isinstance(node, ast.Attribute) and not comment.reference:
            clauses = getattr(run(node.value, self.sheet.namespace), "clauses", {})
            comment = comment._replace(reference=clauses.get(node.attr, ""))
        self._emit(record, comment, statement)

    def _is_as_long_as_an_input(self, value: Any) -> bool:
        return any(
            is_numeric(given) and magnitude(given).shape == magnitude(value).shape
            for given in self.sheet.inputs.values()
        )

    def _is_symbol(self, node: ast.expr) -> bool:
        named = node.value if isinstance(node, ast.Subscript) else node
        return isinstance(named, ast.BinOp) or (isinstance(named, ast.Name) and named.id in self.sheet.uses)

    def _chosen(self, node: ast.expr) -> ast.expr:
        """The formula with each `a if condition else b` decided, after printing why."""
        working = self

        class Choosing(ast.NodeTransformer):
            def visit_IfExp(self, choice: ast.IfExp) -> Any:
                holds = working._holds(choice.test)
                working._emit_reasons([choice.test], Comment())
                return self.visit(choice.body if holds else choice.orelse)

        has_choice = any(isinstance(part, ast.IfExp) for part in ast.walk(node))
        return Choosing().visit(copy.deepcopy(node)) if has_choice else node

    def _holds(self, test: ast.expr) -> bool:
        formula = Formula(test, self.sheet, printed=False)
        holds = formula.evaluate(None if self.index is None else formula.values_at(self.index))
        if isinstance(holds, np.ndarray) and holds.size != 1:
            raise CalculationError("the condition concerns a whole array; work one entry with %%calc at=index")
        return bool(holds)

    def _branch(self, statement: ast.If) -> list[ast.stmt]:
        tests, first = [], statement
        while True:
            with self.sheet.locating(self.source, statement):
                tests.append(self._expanded(renamed(statement.test, self.names)))
                whole = Formula(tests[-1], self.sheet, printed=False).evaluate()
                if isinstance(whole, np.ndarray) and whole.size != 1:
                    raise CalculationError("an if cannot decide for a whole array; write a if condition else b")
                rest = statement.orelse
                is_elif = len(rest) == 1 and self.source.lines[rest[0].lineno - 1].lstrip().startswith("elif")
                if whole or not is_elif:
                    comment = self.source.comment(statement) if whole else self.source.else_comment(statement)
                    if any(isinstance(part, ast.Assign) for part in ast.walk(first)) or comment.description:
                        self._emit_reasons(tests, comment)
                    return statement.body if whole else rest
            statement = rest[0]  # type: ignore[assignment]

    def _emit_reasons(self, tests: list[ast.expr], comment: Comment) -> None:
        if self.sheet.is_silent:
            return
        reasons = reasons_for(tests, self.sheet, self.index)
        if reasons or comment.description:
            uses = list(dict.fromkeys(name for reason in reasons for name in reason["uses"]))
            self._emit({"kind": "condition", "reasons": reasons, "uses": uses}, comment)

    def _text(self, template: str, labelled: bool = False) -> prose.Text:
        """Names in the text follow the renaming of a named sheet."""
        text = self.sheet.text(template, labelled)
        aliases = {}
        for match in prose.PLACEHOLDER.finditer(template):
            if (new := self.names.get(old := match[1] or match[2])) is None:
                continue
            if isinstance(new, ast.Name):
                aliases[old] = new.id
            if match[2]:
                text["values"][old] = tree.value(Formula(new, self.sheet, printed=False).evaluate())
        return text | {"aliases": aliases} if aliases else text

    def _emit(self, record: Record, comment: Comment, statement: ast.stmt | None = None) -> None:
        described = {"description": self._text(comment.description, bool(statement)), "reference": comment.reference}
        constants = _constants_in(statement) if statement else []
        self.sheet.emit(record | described | ({"constants": constants} if constants else {}))


def _constants_in(statement: ast.stmt) -> list[Record]:
    parts = [part for part in ast.walk(statement) if isinstance(part, ast.Attribute) and part.attr in sia.meanings]
    names = [part.attr for part in parts if ast.unparse(part.value) == "sia"]
    return [
        {"name": n, "description": prose.text(sia.meanings[n]), "shown": [tree.value(getattr(sia, n))]} for n in names
    ]
