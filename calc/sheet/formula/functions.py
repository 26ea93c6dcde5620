"""The functions of a formula. All respect units and work on arrays; min and max of several compare elementwise."""

import builtins
from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any

import numpy as np

from calc.errors import CalculationError
from calc.sheet.values import as_array, is_numeric, magnitude
from calc.units import Q, is_angle, is_quantity, number, registry
from calc.units.registry import magnitude_in

ROUNDING_NOISE = 1e-12


def on_common_unit(*values: Any) -> tuple[list[Any], Callable[[Any], Any]]:
    """Plain magnitudes in one unit, and the function that puts that unit back."""
    unit = next((value.units for value in values if is_quantity(value)), None)
    if unit is None:
        return list(values), lambda result: result
    return [magnitude_in(value, unit) for value in values], lambda result: Q(result, unit)


def refuse_bare_angles(values: Sequence[Any]) -> None:
    """pint takes 45 beside an angle for 45 rad. A plain number may meet radians only within one turn."""
    plain = [np.max(np.abs(value), initial=0) for value in values if is_numeric(value) and not is_quantity(value)]
    for angle in filter(is_angle, values):
        if max(plain, default=0) > (0 if angle.units == registry.degree else 2 * np.pi):
            raise CalculationError("an angle does not fit a plain number; write its unit, as in 7.5 * deg")


def _extreme(pairwise: Any) -> Callable[..., Any]:
    def extreme(*values: Any) -> Any:
        refuse_bare_angles(values)
        magnitudes, restore = on_common_unit(*map(as_array, values))
        return restore(pairwise.reduce(magnitudes[0], axis=None) if len(values) == 1 else reduce(pairwise, magnitudes))

    return extreme


def _of_number(function: Callable[..., Any]) -> Callable[..., Any]:
    return lambda value: function(number(value))


def _to_angle(function: Callable[..., Any]) -> Callable[..., Any]:
    return lambda value: Q(function(number(value)), "rad")


def _whole(function: Callable[..., Any]) -> Callable[..., Any]:
    """600 mm / 50 mm is 12 even where floating point makes it 11.999999999999998."""

    def whole(value: Any) -> Any:
        if is_angle(value):
            raise CalculationError("divide an angle by its step before rounding it, as in ceil(alpha / deg) * deg")
        plain = number(value)
        return function(
            np.where(np.isclose(plain, np.round(plain), rtol=ROUNDING_NOISE, atol=0), np.round(plain), plain)
        )

    return whole


def sqrt(value: Any) -> Any:
    return np.sqrt(_without_ratios(value))


def cbrt(value: Any) -> Any:
    return np.cbrt(_without_ratios(value))


def _without_ratios(value: Any) -> Any:
    return number(value) if is_quantity(value) and value.dimensionless else value


def atan2(y: Any, x: Any) -> Any:
    # Adding zero turns -0.0 into 0.0, which would otherwise give -180° for +180°.
    return Q(np.arctan2(*(part + 0.0 for part in on_common_unit(y, x)[0])), "rad")


sin, cos, tan = _of_number(np.sin), _of_number(np.cos), _of_number(np.tan)
cot = _of_number(lambda angle: np.cos(angle) / np.sin(angle))
asin, acos, atan = _to_angle(np.arcsin), _to_angle(np.arccos), _to_angle(np.arctan)
acot = _to_angle(lambda ratio: np.arctan2(1, ratio))
exp, expm1, log, log10 = _of_number(np.exp), _of_number(np.expm1), _of_number(np.log), _of_number(np.log10)
floor, ceil = _whole(np.floor), _whole(np.ceil)

TRIGONOMETRIC = {"sin": sin, "cos": cos, "tan": tan, "cot": cot}
FUNCTIONS: dict[str, Callable[..., Any]] = {
    **TRIGONOMETRIC,
    **{"asin": asin, "acos": acos, "atan": atan, "acot": acot, "atan2": atan2},
    **{"sqrt": sqrt, "cbrt": cbrt, "exp": exp, "expm1": expm1, "log": log, "log10": log10},
    **{"floor": floor, "ceil": ceil, "round": _whole(lambda value: np.floor(value + 0.5))},
    **{"abs": builtins.abs, "sign": lambda value: np.sign(magnitude(value))},
    **{"min": _extreme(np.minimum), "max": _extreme(np.maximum), "sum": lambda values: np.sum(as_array(values))},
}
OTHER_SPELLINGS = {"arcsin": "asin", "arccos": "acos", "arctan": "atan", "arctan2": "atan2", "ln": "log"}
OTHER_SPELLINGS |= {"Abs": "abs", "Min": "min", "Max": "max", "minimum": "min", "maximum": "max"}
