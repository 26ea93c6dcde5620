"""The parameters cell as data: name, kind, default and description of each input."""

import ast
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from calc.errors import CalculationError, unknown
from calc.sheet.inputs import kinds
from calc.sheet.inputs.compounds import as_kind
from calc.sheet.inputs.scalars import Kind, Unchecked
from calc.sheet.source import parsed

DOCUMENT_FIELDS = ("project", "member", "revision", "date", "prepared_by", "checked_by")
# Set like parameters, but about the report: its title block, and where inputs were taken from.
RESERVED = ("document", "input_origins")

_VOCABULARY = {name: getattr(kinds, name) for name in kinds.__all__}
_VOCABULARY |= {"list": list, "bool": bool, "str": str, "float": float, "int": int, "__builtins__": {}}


@dataclass(frozen=True)
class Parameter:
    name: str
    kind: Kind
    default: Any
    description: str
    group: str


@lru_cache(maxsize=256)
def declared(cell: str) -> dict[str, Parameter]:
    source = parsed(cell, "parameters cell")
    parameters, group = {}, ""
    for statement in source.statements:
        group = next(reversed(source.remarks_above(statement)), group).lstrip("# ")
        match statement:
            case ast.Assign(targets=[ast.Name(id=name)]) if name in RESERVED:
                continue
            case ast.AnnAssign(target=ast.Name(id=name), value=ast.expr() as default):
                try:
                    kind = as_kind(eval(ast.unparse(statement.annotation), dict(_VOCABULARY)))
                    typed = ast.literal_eval(default)
                except ValueError:
                    cause = 'the value must be a number or a text such as "12 m"'
                    raise CalculationError(f"{source.place(statement.lineno)}: {cause}") from None
                except (NameError, TypeError) as error:
                    raise CalculationError(f"{source.place(statement.lineno)}: {error}") from None
                parameters[name] = Parameter(name, kind, typed, source.comment(statement).description, group)
            case _:
                raise CalculationError(f'{source.place(statement.lineno)}: write an input as l: Length = "12 m"')
    return parameters


def unchecked(cell: str) -> dict[str, Parameter]:
    """The parameters of a plain papermill notebook."""
    source, parameters = parsed(cell, "parameters cell"), {}
    for statement in source.statements:
        match statement:
            case (
                ast.Assign(targets=[ast.Name(id=name)], value=node)
                | ast.AnnAssign(target=ast.Name(id=name), value=ast.expr() as node)
            ):
                default = node.value if isinstance(node, ast.Constant) else None
                parameters[name] = Parameter(name, Unchecked(), default, source.comment(statement).description, "")
    return parameters


def texts_of(document: Any) -> dict[str, str]:
    """The filled entries of one of the reserved parameters."""
    return {key: str(text) for key, text in document.items() if text is not None} if isinstance(document, dict) else {}


def document_faults(document: Any) -> list[str]:
    if document is None:
        return []
    if not isinstance(document, dict):
        return [f"document: needs the entries {', '.join(DOCUMENT_FIELDS)}"]
    strangers = [
        f"document, {unknown(str(key), DOCUMENT_FIELDS, 'field')}" for key in document if key not in DOCUMENT_FIELDS
    ]
    nested = [f"document, {key}: a text is needed" for key, text in document.items() if isinstance(text, list | dict)]
    return strangers + nested
