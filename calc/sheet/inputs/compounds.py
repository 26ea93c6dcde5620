"""Kinds made of other kinds: lists, records, points, optional values."""

from collections.abc import Callable, Iterable
from pathlib import Path
from types import SimpleNamespace, UnionType
from typing import Any, Literal, Union, get_args, get_origin

import numpy as np

from calc import yaml_text
from calc.errors import InputError, unknown
from calc.sheet.inputs.scalars import Choice, DataFile, Flag, Kind, Measure, Name
from calc.units import Q, is_quantity, stack
from calc.units.reading import read_unit


def read_all(items: Iterable[tuple[str, Kind, Any]]) -> list[Any]:
    """Reads every item, then raises all faults together, each behind the place where it was found."""
    values, faults = [], []
    for place, kind, typed in items:
        try:
            if is_empty(typed) and not isinstance(kind, Maybe | ListOf):
                raise ValueError("a value is needed")
            values.append(kind.read(typed))
        except ValueError as error:
            faults.append(f"{place}: {error}")
        except InputError as error:
            faults += [place + (fault if fault.startswith(",") else f", {fault}") for fault in error.faults]
    if faults:
        raise InputError(*faults)
    return values


def is_empty(typed: Any) -> bool:
    return typed is None or (isinstance(typed, str) and not typed.strip())


def structured(typed: Any) -> Any:
    """A list or record that was typed as one text, in a table cell or after -p."""
    if not isinstance(typed, str):
        return typed
    text = typed.strip()
    if ";" in text and not text.startswith("[["):
        inner = text[1:-1] if text.count("[") == 1 and text[0] + text[-1] == "[]" else text
        return [part.strip() for part in inner.rstrip("; ").split(";")]
    return yaml_text.load(text) if text.startswith(("[", "{")) else text


class Maybe(Kind):
    def __init__(self, kind: Kind, default: Any = None) -> None:
        self.kind, self.default = kind, default

    def hint(self) -> str:
        return f"{self.kind.hint()}, optional"

    def read(self, typed: Any) -> Any:
        typed = self.default if is_empty(typed) else typed
        return None if typed is None else self.kind.read(typed)


class Entry(SimpleNamespace):
    """One record, with a field for each attribute."""


class Entries(tuple[Entry, ...]):
    """A list of records. An attribute is the column of that field: layers.A holds every layer's area."""

    fields: dict[str, Kind]

    def __getattr__(self, name: str) -> Any:
        if name not in self.__dict__.get("fields", {}):
            raise AttributeError(f"there is no field {name}")
        return _as_array(self.fields[name], [getattr(entry, name) for entry in self])


def _as_array(kind: Kind, values: list[Any]) -> Any:
    kind = kind.kind if isinstance(kind, Maybe) else kind
    if not isinstance(kind, Measure | Pair) or any(value is None for value in values):
        return values
    if values:
        return stack(values)
    measure, shape = (kind.kind, (0, 2)) if isinstance(kind, Pair) else (kind, (0,))
    return np.empty(shape) if measure.units[0] == "-" else Q(np.empty(shape), read_unit(measure.units[0]))


class Record(Kind):
    """Named fields: Record(A=Area, w=Optional[Length], sigma_0=(Stress, "0 MPa")); a pair gives a default."""

    def __init__(self, **fields: Any) -> None:
        self.fields: dict[str, Kind] = {
            name: Maybe(as_kind(field[0]), field[1]) if isinstance(field, tuple) else as_kind(field)
            for name, field in fields.items()
        }

    def hint(self) -> str:
        return "{" + "; ".join(f"{name}: {kind.hint()}" for name, kind in self.fields.items()) + "}"

    def read(self, typed: Any) -> Entry:
        given = vars(typed) if isinstance(typed, Entry) else structured(typed)
        if not isinstance(given, dict):
            raise ValueError(f"{{{', '.join(f'{name}: ...' for name in self.fields)}}} is needed, not {typed!r}")
        faults = [unknown(str(name), self.fields, "field") for name in given if name not in self.fields]
        try:
            values = read_all((name, kind, given.get(name)) for name, kind in self.fields.items())
        except InputError as error:
            faults += error.faults
        if faults:
            raise InputError(*faults)
        return Entry(**dict(zip(self.fields, values, strict=True)))


def _items(typed: Any) -> list[Any]:
    given = structured(typed)
    if isinstance(given, list | tuple) or np.ndim(given.magnitude if is_quantity(given) else given) > 0:
        return list(given)
    return [] if is_empty(given) else [given]


class ListOf(Kind):
    """A single value counts as a list of one. Numbers become one array."""

    def __init__(self, kind: Kind) -> None:
        self.kind = kind

    def hint(self) -> str:
        return f"list of {self.kind.hint()}"

    def read(self, typed: Any) -> Any:
        items = _items(typed)
        if isinstance(self.kind, Pair) and len(items) == 2 and not any(_is_nested(item) for item in items):
            items = [items]
        values = read_all((f"entry {i}", self.kind, item) for i, item in enumerate(items, 1))
        if not isinstance(self.kind, Record):
            return _as_array(self.kind, values)
        entries = Entries(values)
        entries.fields = self.kind.fields
        return entries


def _is_nested(item: Any) -> bool:
    return len(_items(item)) != 1


class Pair(Kind):
    def __init__(self, kind: Measure) -> None:
        self.kind = kind

    def hint(self) -> str:
        return f"[{self.kind.hint()}, {self.kind.hint()}]"

    def read(self, typed: Any) -> Any:
        items = _items(typed)
        if len(items) != 2:
            raise ValueError(f"two coordinates are needed, not {typed!r}")
        return stack(read_all((f"coordinate {i}", self.kind, item) for i, item in enumerate(items, 1)))


class Either(Kind):
    """A list or a record, told apart by how it is written."""

    def __init__(self, listed: Any, record: Record) -> None:
        self.listed, self.record = as_kind(listed), record

    def hint(self) -> str:
        return f"{self.listed.hint()}, or {self.record.hint()}"

    def read(self, typed: Any) -> Any:
        given = structured(typed)
        return (self.record if isinstance(given, dict | Entry) else self.listed).read(given)


def innermost(kind: Kind) -> Kind:
    return innermost(kind.kind) if isinstance(kind, Maybe | ListOf | Pair) else kind


_PYTHON_TYPES: dict[Any, Callable[[], Kind]] = {
    bool: Flag,
    str: Name,
    Path: DataFile,
    float: lambda: Measure("a number"),
    int: lambda: Measure("a whole number", whole=True),
}


def as_kind(annotation: Any) -> Kind:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if isinstance(annotation, Kind):
        return annotation
    if origin is list and arguments[0] is not Path:
        return ListOf(as_kind(arguments[0]))
    if origin is Literal:
        return Choice({word: word for word in arguments})
    if origin in (Union, UnionType) and len(arguments) == 2 and arguments[1] is type(None):
        return Maybe(as_kind(arguments[0]))
    if annotation in _PYTHON_TYPES:
        return _PYTHON_TYPES[annotation]()
    raise TypeError(f"{annotation!r} is not a kind of input")
