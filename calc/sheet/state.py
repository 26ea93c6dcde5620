"""What one running notebook knows: its inputs, its symbols, its derivations and the records not yet shown."""

import ast
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, TypeAlias

import numpy as np
import pint

from calc.errors import CalculationError, InputError, nearest
from calc.sheet.source import Source
from calc.sheet.values import as_array, is_numeric, magnitude
from calc.typeset import prose, tree
from calc.typeset.plain import plain
from calc.units import registry
from calc.units.writing import describe_dimension, tidy

Record: TypeAlias = dict[str, Any]


class Sheet:
    def __init__(self, namespace: dict[str, Any], publish: Callable[[list[Record]], None] | None) -> None:
        self.namespace = namespace
        self.inputs: dict[str, Any] = {}
        self.descriptions: dict[str, str] = {}
        self.not_used: set[str] = set()
        self.uses: dict[str, list[str]] = {}
        self.derived: dict[str, Any] = {}
        self.local_sheets: dict[str, Source] = {}
        self.label: prose.Text | None = None
        self._typed: dict[str, Any] = {}
        self._assigned: dict[str, Any] = {}
        self._publish = publish
        self.is_current = True  # false while the inputs have changed, or were refused, since they were read
        self.is_silent = publish is None
        self._pending: list[Record] | None = None

    def start(self, typed: dict[str, Any], values: dict[str, Any]) -> None:
        """Forgets what was calculated from other inputs, so that no cell can go on with a stale value."""
        self.is_current = True
        if repr(typed) != repr(self._typed):
            for name, value in self._assigned.items():
                if name not in typed and self.namespace.get(name) is value:
                    self.namespace.pop(name, None)
            self.uses, self._assigned = {}, {}
        self._typed, self.inputs, self.not_used = typed, values, set()
        self.namespace.update(self._assigned)
        for name, value in values.items():
            if value is not None or name not in self._assigned:
                self.assign(name, value)

    def after_parameters_cell(self) -> None:
        """Running that cell again puts typed text in the place of quantities. Unless it was edited, that is undone."""
        if self._typed:
            self.is_current = all(repr(self.as_typed(name)) == repr(typed) for name, typed in self._typed.items())
        if self._typed and self.is_current:
            self.namespace.update(self._assigned)

    def after_import(self) -> None:
        """Importing the vocabulary again must not replace a symbol of the same name."""
        self.namespace.update({name: value for name, value in self._assigned.items() if self.is_current})

    def set_aside(self, name: str) -> None:
        """An input that another one replaces counts as empty, and is not listed."""
        self.not_used.add(name)
        self.inputs[name] = None
        self.assign(name, None)

    def scratch(self, values: dict[str, Any]) -> "Sheet":
        """A copy that prints nothing, with other values in some places."""
        other = Sheet(self.namespace | values, None)
        other.inputs = {name: values.get(name, value) for name, value in self.inputs.items()}
        other.uses = self.uses | {name: [] for name in values}
        other.derived, other.local_sheets = self.derived, self.local_sheets
        return other

    def as_typed(self, name: str) -> Any:
        """An input as it was typed, also when the inputs are read a second time."""
        value = self.namespace.get(name)
        return self._typed[name] if name in self._typed and self._assigned.get(name, self) is value else value

    def assign(self, name: str, value: Any, uses: list[str] | None = None) -> None:
        self.namespace[name] = self._assigned[name] = value
        self.uses[name] = uses or []

    def refuse_changed(self, names: list[str]) -> None:
        """A plain cell may not give another value to a symbol that has been printed."""
        for name in (name for name in names if name not in self.inputs and not name.startswith("_")):
            printed: Any = self._assigned.get(name)
            now = as_array(self.namespace.get(name))
            if now is not printed and is_numeric(printed) and is_numeric(now) and magnitude(printed).ndim == 0:  # noqa: SIM102
                if not np.all(np.isclose(now, printed, rtol=1e-9, atol=0)):
                    raise CalculationError(f"{name} was changed by a plain cell after it was printed")

    def as_printed(self, name: str, value: Any) -> Any:
        """A symbol keeps the unit of the line that defined it; anything else gets a usual one."""
        return value if name in self.uses else tidy(value)

    def inputs_behind(self, names: list[str]) -> list[str]:
        seen, queue = set(), list(names)
        while queue:
            if (name := queue.pop()) not in seen:
                seen.add(name)
                queue += self.uses.get(name, [])
        return [name for name, value in self.inputs.items() if name in seen and value is not None]

    def fault(self, names: list[str], cause: str) -> str:
        """A refusal that names the inputs concerned and shows the single values among `names`."""
        values = {name: self.namespace.get(name) for name in names}
        shown = [
            f"{n} = {plain(tree.value(v, 7))}" for n, v in values.items() if is_numeric(v) and not magnitude(v).ndim
        ]
        concerned = [name for name in names if name in self.inputs] if set(names) <= set(self.inputs) else []
        detail = f" ({', '.join(shown)})" if shown else ""
        return f"{', '.join(concerned or self.inputs_behind(names) or names)}: {cause}{detail}"

    def text(self, template: str, labelled: bool = False, **values: Any) -> prose.Text:
        known = {}
        for match in prose.PLACEHOLDER.finditer(template):
            if (name := match[2]) in values:
                known[name] = tree.value(tidy(as_array(values[name])))
            elif name in self.namespace:
                known[name] = tree.value(self.as_printed(name, as_array(self.namespace[name])))
        return prose.text(template, known, self.label if labelled else None)

    def emit(self, record: Record) -> None:
        with self.collecting() as pending:
            pending.append(record)

    @contextmanager
    def collecting(self) -> Iterator[list[Record]]:
        """Gathers records into one output, which also shows the lines that came before an error."""
        if self._pending is not None:
            yield self._pending
            return
        self._pending = records = list[Record]()
        try:
            yield records
        finally:
            self._pending = None
            if records and self._publish:
                self._publish(records)

    @contextmanager
    def locating(self, source: Source, statement: ast.stmt) -> Iterator[None]:
        """Turns whatever goes wrong in a statement into one message that names its line."""
        place = source.place(statement.lineno)
        try:
            yield
        except InputError:
            raise
        except pint.DimensionalityError as error:
            first, second = (_dimension(unit) for unit in (error.units1, error.units2))
            raise CalculationError(f"{place}: {first} does not fit {second}") from None
        except NameError as error:
            hint = "".join(f"; did you mean {name}?" for name in nearest(error.name or "", self.uses))
            raise CalculationError(f"{place}: {error.name} is not defined yet{hint}") from None
        except Exception as error:
            if str(error).startswith(place):
                raise
            raise CalculationError(f"{place}: {error}") from error


def _dimension(unit: Any) -> str:
    return describe_dimension(registry.Unit(unit))
