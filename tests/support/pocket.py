"""A pocket calculator: it works a printed formula from its printed digits, with none of calcbook's arithmetic."""

import re
from functools import cache, reduce

import numpy as np
import pint

UNITS = pint.UnitRegistry()
_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")


class Symbolic(Exception):
    """The step holds a symbol or a word, so there is nothing to work."""


@cache
def _unit(label):
    text = re.sub(r"[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda power: f"**({power[0].translate(_LOWERED)})", label)
    for printed, meant in {"Nm": "N*m", "·": "*", "°": "degree", "‰": "permille", "%": "percent"}.items():
        text = text.replace(printed, meant)
    return UNITS.Quantity(1.0, text).to_base_units()


def _plain(value):
    return value.m_as("")


def _array(values):
    unit = next((value.units for value in values if np.any(value.m)), values[0].units)
    return UNITS.Quantity(np.array([value.m_as(unit) if np.any(value.m) else value.m for value in values]), unit)


_OF_NUMBERS = {"sin": np.sin, "cos": np.cos, "tan": np.tan, "cot": lambda x: 1 / np.tan(x), "ln": np.log}
_OF_NUMBERS |= {"lg": np.log10, "arcsin": np.arcsin, "arccos": np.arccos, "arctan": np.arctan}
_OF_NUMBERS |= {"arccot": lambda x: np.pi / 2 - np.arctan(x), "round": lambda x: np.floor(x + 0.5)}


class Calculator:
    def __init__(self):
        self.cancelled = 0.0  # the least share of its largest term that is left of any sum

    def work(self, node):
        match node:
            case ["num", digits, unit]:
                return np.float64(digits) * _unit(unit)
            case ["sym", "pi", _]:
                return UNITS.Quantity(np.pi)
            case ["pow", ["text", "e"], power]:
                return UNITS.Quantity(np.exp(_plain(self.work(power))))
            case ["row", *parts]:
                return self._sum(parts)
            case ["frac", above, below]:
                return self.work(above) / self.work(below)
            case ["pow", base, power]:
                return self.work(base) ** _plain(self.work(power))
            case ["root", inner, degree]:
                return np.cbrt(self.work(inner)) if degree else np.sqrt(self.work(inner))
            case ["group", "[", _, inner]:
                return _array(self._listed(inner))
            case ["group", "⌊" | "⌈" as left, _, inner]:
                return UNITS.Quantity((np.floor if left == "⌊" else np.ceil)(np.round(_plain(self.work(inner)), 10)))
            case ["group", left, _, inner]:
                return abs(self.work(inner)) if left == "|" else self.work(inner)
            case ["matrix", rows]:
                return _array(
                    [self.work(row[0]) if len(row) == 1 else _array(list(map(self.work, row))) for row in rows]
                )
            case ["call", name, ["group", _, _, inner]]:
                return self._call(name, self._listed(inner))
        raise Symbolic

    def _call(self, name, arguments):
        if name in _OF_NUMBERS:
            return UNITS.Quantity(_OF_NUMBERS[name](_plain(arguments[0])))
        unit = next((value.units for value in arguments if np.any(value.m)), arguments[0].units)
        numbers = [value.m_as(unit) if np.any(value.m) else value.m for value in arguments]
        if name in ("min", "max"):
            return UNITS.Quantity(reduce(np.minimum if name == "min" else np.maximum, numbers), unit)
        return UNITS.Quantity({"atan2": np.arctan2, "sgn": np.sign}[name](*numbers))

    def _listed(self, node):
        items = [[]]
        for part in node[1:] if node[0] == "row" else [node]:
            items.append([]) if part == ["op", ","] else items[-1].append(part)
        return [self._sum(item) for item in items]

    def _sum(self, parts):
        terms, sign, product, operator = [], 1, None, "·"
        for part in [*parts, ["op", "+"]]:
            if part in (["op", "+"], ["op", "−"]):
                terms += [] if product is None else [sign * product]
                sign, product, operator = (1 if part[1] == "+" else -1), None, "·"
            elif part[0] == "op":
                if part[1] not in "·/":
                    raise Symbolic
                operator = part[1]
            else:
                product = _combine(product, operator, self.work(part))
        terms = [term for term in terms if np.any(term.m)] or terms[:1]
        total = reduce(lambda a, b: a + b, terms)
        if self.cancelled:
            total = total * (abs(total.m) > self.cancelled * reduce(np.maximum, [abs(term.m) for term in terms]))
        return total


def _combine(left, operator, right):
    if left is None:
        return right
    if operator == "/":
        return left / right
    return left @ right if np.ndim(left.m) == 2 and np.ndim(right.m) else left * right


def slips(records):
    """Every printed step that does not give its printed result within 0.5 %, and how many steps were worked."""
    found, count = [], 0
    statements = [item for record in records for item in (record, *record.get("reasons", []))]
    for statement in statements:
        for steps in statement.get("sides", []) if statement.get("kind") not in ("derivation", "identity") else []:
            if len(steps) < 2 or _is_named_only(steps[-2]):
                continue
            count += 1
            if not _agrees(steps[-2], steps[-1]):
                found.append(steps)
    return found, count


def _is_named_only(step):
    """A symbol, a stripped unit as in d / mm, and a sum of one term or of a table's go straight to the result."""
    step = step[2] if step[:2] == ["row", ["op", "−"]] and len(step) == 3 else step
    return "'Σ'" in str(step) or step[0] == "sym" or step[0] == "frac" and step[1][0] == "sym" and step[2][0] == "text"


def _agrees(substituted, result):
    calculator = Calculator()
    with np.errstate(all="ignore"):
        try:
            printed = calculator.work(result)
        except Symbolic:
            return True
        worked = calculator.work(substituted)
        calculator.cancelled = 0.005
        is_nothing = calculator.work(substituted).m == 0
    worked = worked.m_as(printed.units) if np.any(worked.m) and np.any(printed.m) else worked.m
    return bool(np.all(np.isclose(worked, printed.m, rtol=0.005, atol=0) | ((printed.m == 0) & is_nothing)))
