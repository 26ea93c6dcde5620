"""An input as the report lists it and as results.json stores it."""

import hashlib
from pathlib import Path
from typing import Any

import numpy as np

from calc.sheet.inputs.compounds import Entries, Entry, innermost
from calc.sheet.inputs.declaration import Parameter
from calc.sheet.inputs.scalars import Choice, Flag, Kind, Measure
from calc.sheet.values import stored
from calc.typeset import prose, tree
from calc.typeset.tree import Math
from calc.units import is_quantity

INPUT_DIGITS = 7
# Of a longer list the report shows the start and the length; results.json has it whole.
LONGEST_LISTED = 200


def listed(parameter: Parameter, typed: Any, value: Any, given: bool, origin: str | None) -> dict[str, Any]:
    entry: dict[str, Any] = {
        "name": parameter.name,
        "description": prose.text(parameter.description),
        "group": parameter.group,
        "default": not given,
        "origin": origin,
        "is_choice": _is_choice(parameter.kind),
        "has_symbol": isinstance(innermost(parameter.kind), Measure),
        "stored": _stored(value),
        "typed": value.name if isinstance(value, Path) else typed,
    }
    if isinstance(value, Path):
        entry["path"] = str(value.absolute())
    if isinstance(value, Entries) and value:
        rows = [[_item(field) if field is not None else None for field in vars(row).values()] for row in value]
        return entry | {
            "fields": list(value.fields),
            "choices": list(map(_is_choice, value.fields.values())),
            "rows": rows,
            "shown": [],
        }
    items = [] if value is None else _items(value)
    if isinstance(value, list) and any(_items(item)[0] is not item for item in items if _items(item)):
        # A list of polygons: each gets its number, and may break between its points.
        numbered = [[_item(part) for part in _items(item)] for item in items]
        for number, parts in enumerate(numbered, 1):
            parts[:1] = [tree.row(["text", f"{number}:\u00a0"], *parts[:1])]
        return entry | {"shown": [part for parts in numbered for part in parts]}
    if len(items) > LONGEST_LISTED:
        return entry | {"shown": [*map(_item, items[:10]), ["text", f"… ({len(items)})"]]}
    return entry | {"shown": [_item(item) for item in items]}


def _is_choice(kind: Kind) -> bool:
    return isinstance(innermost(kind), Choice | Flag)


def _items(value: Any) -> list[Any]:
    magnitude = value.magnitude if is_quantity(value) else value
    is_list = isinstance(value, list | tuple) or (isinstance(magnitude, np.ndarray) and magnitude.ndim > 0)
    return list(value) if is_list else [value]


def _item(value: Any) -> Math:
    if isinstance(value, Entry):
        fields = [(name, field) for name, field in vars(value).items() if field is not None]
        return tree.joined(tree.row(tree.symbol(name), ["op", "="], _item(field)) for name, field in fields)
    if isinstance(value, Path):
        return ["text", value.name]
    if _items(value) and _items(value)[0] is value:
        return tree.value(value, INPUT_DIGITS)
    return tree.brackets(tree.joined(map(_item, _items(value))))


def _stored(value: Any) -> dict[str, Any]:
    if isinstance(value, Entry):
        return {"value": {name: _stored(field) for name, field in vars(value).items()}, "unit": ""}
    if isinstance(value, Entries):
        return {"value": [_stored(entry)["value"] for entry in value], "unit": ""}
    if isinstance(value, list):
        return {"value": [item if isinstance(item, str) else _stored(item) for item in value], "unit": ""}
    if isinstance(value, Path):
        return {"value": value.name, "unit": "", "sha256": hashlib.sha256(value.read_bytes()).hexdigest()}
    return stored(value)
