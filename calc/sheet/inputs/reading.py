"""The %%inputs cell: reads every parameter, applies the notebook's rules, and prints the table of inputs."""

import ast
from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from calc.errors import CalculationError, InputError, unknown
from calc.materials import sia
from calc.sheet.formula.operands import Formula
from calc.sheet.inputs.compounds import is_empty, read_all
from calc.sheet.inputs.declaration import RESERVED, Parameter, declared, document_faults, texts_of
from calc.sheet.inputs.listing import listed
from calc.sheet.source import Source, names_in
from calc.sheet.state import Sheet
from calc.typeset.prose import plain_text


def read_inputs(sheet: Sheet, rules: Source, cells_run: Sequence[str]) -> None:
    parameters, given = _declared_and_given(cells_run)
    space = sheet.namespace
    faults = [unknown(name, parameters) for name in given if name not in (*parameters, *RESERVED)]
    faults += document_faults(space.get("document"))
    typed = {name: sheet.as_typed(name) for name in parameters}
    given = [name for name in parameters if name in given and not is_empty(typed[name])]
    values = {}
    for name, parameter in parameters.items():
        if is_empty(typed[name]):
            typed[name] = parameter.default
        try:
            [values[name]] = read_all([(name, parameter.kind, typed[name])])
        except InputError as error:
            faults += error.faults
    sheet.start(typed, values)
    sheet.descriptions = {name: parameter.description for name, parameter in parameters.items()}
    faults += _broken_rules(sheet, rules, rules.statements, set(parameters) - set(values), given)
    if faults:
        sheet.is_current = False
        raise InputError(*faults)
    parameters = {name: parameter for name, parameter in parameters.items() if name not in sheet.not_used}
    origins = texts_of(space.get("input_origins"))
    sheet.emit(
        {
            "kind": "inputs",
            "edition": sia.EDITION,
            "document": texts_of(space.get("document")),
            "inputs": [
                listed(p, typed[name], values[name], name in given, origins.get(name)) for name, p in parameters.items()
            ],
        }
    )


def _statements(cell: str) -> list[ast.stmt]:
    try:
        return ast.parse(cell).body
    except SyntaxError:
        return []


def is_parameters_cell(cell: str) -> bool:
    """A kernel is not told a cell's tags, but no other cell is made of assignments with annotations."""
    kinds = {type(statement) for statement in _statements(cell)}
    return ast.AnnAssign in kinds and kinds <= {ast.AnnAssign, ast.Assign}


@lru_cache(maxsize=256)
def declares_kinds(cell: str) -> bool:
    try:
        return is_parameters_cell(cell) and bool(declared(cell))
    except CalculationError:
        return False


def is_injected_cell(cell: str) -> bool:
    return cell.startswith("# Parameters\n")


def _declared_and_given(cells_run: Sequence[str]) -> tuple[dict[str, Parameter], list[str]]:
    """The parameters cell that ran last, and the names that papermill's injected cell has set since."""
    given: list[str] = []
    for cell in reversed(cells_run):
        if is_parameters_cell(cell):
            return declared(cell), given
        if is_injected_cell(cell):
            given += [ast.unparse(s.targets[0]) for s in _statements(cell) if isinstance(s, ast.Assign)]
    raise CalculationError('No parameters cell has run. Run it first; it declares inputs as l: Length = "12 m".')


def _broken_rules(
    sheet: Sheet, rules: Source, statements: list[ast.stmt], unreadable: set[str], given: list[str]
) -> list[str]:
    faults: list[str] = []
    for statement in statements:
        if isinstance(statement, ast.Delete):
            faults += [
                f"{name}: {rules.comment(statement).description}" for name in names_in(statement) if name in given
            ]
            for name in names_in(statement):
                sheet.set_aside(name)
            continue
        if isinstance(statement, ast.If):
            if not unreadable & set(names_in(statement.test)):
                with sheet.locating(rules, statement):
                    holds = Formula(statement.test, sheet, printed=False).evaluate()
                faults += _broken_rules(sheet, rules, statement.body if holds else statement.orelse, unreadable, given)
            continue
        if not isinstance(statement, ast.Expr):
            raise CalculationError(f"{rules.place(statement.lineno)}: a rule is a condition such as d < h")
        names = [name for name in names_in(statement) if name in sheet.inputs or name in unreadable]
        handles_empty = any(isinstance(node, ast.Constant) and node.value is None for node in ast.walk(statement))
        if unreadable & set(names) or (not handles_empty and any(sheet.inputs[name] is None for name in names)):
            continue
        try:
            with sheet.locating(rules, statement):
                holds = Formula(statement.value, sheet, printed=False).evaluate()
        except InputError as error:
            faults += error.faults
            continue
        if holds is not None and not np.all(holds):
            cause = plain_text(sheet.text(rules.comment(statement).description))
            faults.append(sheet.fault(names, cause or f"{ast.unparse(statement)} must hold"))
    return faults
