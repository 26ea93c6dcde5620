"""The nodes of a formula. Each is a list whose first item names it, so that a record can be stored as JSON.

["num", "5.614e9", "mm⁴"]   ["sym", "sigma_c_top", index]   ["text", "if"]      ["op", "+"]
["row", a, b, ...]          ["frac", above, below]          ["pow", base, power]    ["sub", base, below]
["root", radicand, degree]  ["group", "(", ")", inner]      ["call", "sin", argument]
["matrix", rows]            ["int", lower, upper]
"""

from collections.abc import Iterable
from typing import Any, TypeAlias

import numpy as np

from calc.language import N_
from calc.units import is_quantity
from calc.units.digits import DIGITS, digits_text
from calc.units.writing import unit_label

Math: TypeAlias = list[Any]

SHORT_VECTOR = 6


def symbol(name: str, index: str = "") -> Math:
    return ["sym", name, index]


def row(*parts: Math) -> Math:
    flat = [child for part in parts for child in (part[1:] if part[0] == "row" else [part])]
    return flat[0] if len(flat) == 1 else ["row", *flat]


def brackets(inner: Math) -> Math:
    return ["group", "(", ")", inner]


def joined(parts: Iterable[Math], operator: str = ",") -> Math:
    return row(*[item for part in parts for item in (["op", operator], part)][1:])


def vector(parts: list[Math]) -> Math:
    """A column if it is short, otherwise a list that can wrap."""
    if not parts:
        return ["text", "–"]
    if len(parts) <= SHORT_VECTOR:
        return ["matrix", [[part] for part in parts]]
    return ["group", "[", "]", joined(parts)]


def value(item: Any, digits: int = DIGITS) -> Math:
    """A number, quantity, array or word, in the unit that it carries."""
    magnitude, unit = (item.magnitude, unit_label(item.units)) if is_quantity(item) else (item, "")
    array = np.asarray(magnitude)
    if array.dtype.kind not in "iuf":
        return vector([value(part) for part in array.tolist()]) if array.ndim else ["text", _word(item)]

    def numbers(line: Any) -> list[Math]:
        return [["num", digits_text(float(entry), digits), unit] for entry in line]

    if array.ndim == 0:
        return numbers([array])[0]
    return vector(numbers(array)) if array.ndim == 1 else ["matrix", [numbers(line) for line in array]]


def _word(item: Any) -> str:
    return (N_("yes") if item else N_("no")) if isinstance(item, bool | np.bool_) else str(item)
