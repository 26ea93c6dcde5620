"""Kinds of single inputs. A kind reads a typed value or raises ValueError with the cause."""

import contextlib
import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Optional

import numpy as np

from calc.errors import nearest
from calc.units import Q, is_angle, is_quantity, number, registry
from calc.units.reading import read_number_and_unit, read_unit
from calc.units.writing import describe_dimension


class Kind:
    def read(self, typed: Any) -> Any:
        raise NotImplementedError

    def hint(self) -> str:
        """What to type, in a few words."""
        raise NotImplementedError

    def __or__(self, other: None) -> Any:
        return Optional[self]  # noqa: UP045


@dataclass(frozen=True)
class Measure(Kind):
    """A number with a unit. One of `units` is kept as typed; any other is converted to the first."""

    noun: str
    units: tuple[str, ...] = ("-",)
    whole: bool = False
    bound: str = ""

    def hint(self) -> str:
        return ", ".join(filter(None, [self.noun.split(" ", 1)[1], self.bound]))

    def read(self, typed: Any) -> Any:
        value = self._converted(self._quantity(typed), typed)
        magnitude = value.magnitude if is_quantity(value) else value
        if not math.isfinite(magnitude):
            raise ValueError(f"{typed} is not a finite number")
        if (self.bound == "positive" and magnitude <= 0) or (self.bound == "not negative" and magnitude < 0):
            raise ValueError(f"must {'be positive' if self.bound == 'positive' else 'not be negative'}, but is {typed}")
        if self.whole and magnitude != round(magnitude):
            raise ValueError(f"must be a whole number, but is {typed}")
        return round(magnitude) if self.whole else value

    def _quantity(self, typed: Any) -> Any:
        if isinstance(typed, str):
            magnitude, unit = read_number_and_unit(typed)
            try:
                return Q(magnitude, read_unit(unit))
            except ValueError as error:
                raise ValueError(f"{typed!r} is not a number with a unit: {error}") from None
        if is_quantity(typed) and np.ndim(typed.magnitude) == 0:
            return Q(float(typed.magnitude), registry.Unit(format(typed.units, "D")))
        if isinstance(typed, int | float | np.number) and not isinstance(typed, bool):
            return Q(float(typed))
        raise ValueError(f"{self.noun} is needed, not {typed!r}")

    def _converted(self, value: Any, typed: Any) -> Any:
        units = [read_unit(text) for text in self.units]
        first, example = units[0], " or ".join(f"{value.magnitude:g} {text}" for text in self.units[:2])
        is_number = first == registry.dimensionless
        if value.units == registry.dimensionless and not is_number and self.units[0] not in "‰%":
            if isinstance(typed, str) and read_number_and_unit(typed)[1]:
                raise ValueError(f"{self.noun} is needed, such as {example}, not {typed!r}")
            raise ValueError(f"the unit is missing in {typed!r}; write {example}")
        if (value * Q(1, "m/s^2")).dimensionality == first.dimensionality:
            raise ValueError(f"in {typed!r}, kg or t is a mass; the force is kgf or tf")
        if value.dimensionality != first.dimensionality or is_angle(value) != is_angle(Q(1, first)):
            raise ValueError(f"{self.noun} is needed, but {typed!r} is {describe_dimension(value.units)}")
        if is_number:
            return float(number(value))
        return value if value.units in units else value.to(first)


class _Bounded:
    def __init__(self, bound: str) -> None:
        self.bound = bound

    def __getitem__(self, kind: Measure) -> Measure:
        return replace(kind, bound=self.bound)


Positive = _Bounded("positive")
NotNegative = _Bounded("not negative")


def _loosely(word: object) -> str:
    return "".join(str(word).split()).casefold()


class Choice(Kind):
    """One of several words, whatever its letter case and spaces."""

    def __init__(self, options: Mapping[str, Any]) -> None:
        self.options = options

    def hint(self) -> str:
        return " | ".join(self.options)

    def read(self, typed: Any) -> Any:
        for word, meaning in self.options.items():
            if _loosely(word) == _loosely(typed):
                return meaning
        if len(self.options) > 4:
            raise ValueError(
                f"{typed!r} is not known; the nearest are {', '.join(nearest(str(typed), self.options, 3))}"
            )
        raise ValueError(f"{typed!r} is not one of {', '.join(self.options)}")


class Flag(Kind):
    _WORDS = dict.fromkeys(("true", "yes", "wahr", "ja", "1"), True)
    _WORDS |= dict.fromkeys(("false", "no", "falsch", "nein", "0"), False)

    def hint(self) -> str:
        return "true | false"

    def read(self, typed: Any) -> bool:
        if _loosely(typed) not in self._WORDS:
            raise ValueError(f"true or false is needed, not {typed!r}")
        return self._WORDS[_loosely(typed)]


class UsersText(str):
    """Printed as it is: neither translated nor searched for symbols."""


class Name(Kind):
    def hint(self) -> str:
        return "text"

    def read(self, typed: Any) -> str:
        if isinstance(typed, list | tuple | dict):
            raise ValueError(f"a text is needed, not {typed!r}")
        return UsersText(str(typed).strip())


class Unchecked(Kind):
    """A parameter of a notebook that does not read its inputs through calcbook. It is read as papermill reads it."""

    def hint(self) -> str:
        return "not checked"

    def read(self, typed: Any) -> Any:
        if isinstance(typed, dict):
            return {key: self.read(item) for key, item in typed.items()}
        if isinstance(typed, list):
            return [self.read(item) for item in typed]
        for convert in (int, float, {"true": True, "false": False}.__getitem__) if isinstance(typed, str) else ():
            with contextlib.suppress(ValueError, KeyError):
                return convert(typed.lower())
        return typed


class DataFile(Kind):
    def hint(self) -> str:
        return "path of a file"

    def read(self, typed: Any) -> Path:
        if not isinstance(typed, str | Path) or not Path(typed).is_file():
            raise ValueError(f"there is no file {str(typed)!r}")
        return Path(typed)
