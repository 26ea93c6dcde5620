"""Values on their way into a record."""

from typing import Any

import numpy as np

from calc.errors import CalculationError
from calc.units import Q, is_angle, is_quantity, number, registry, stack
from calc.units.reading import read_unit
from calc.units.registry import magnitude_in
from calc.units.writing import describe_dimension, tidy, unit_code


def magnitude(value: Any) -> np.ndarray:
    return np.asarray(value.magnitude if is_quantity(value) else value)


def is_numeric(value: Any) -> bool:
    return isinstance(value, int | float | np.number | np.ndarray | Q) and magnitude(value).dtype.kind in "iuf"


def as_array(value: Any) -> Any:
    """A list of numbers or quantities as an array; anything else as it is."""
    if isinstance(value, list | tuple) and value:
        items = [as_array(item) for item in value]
        if all(map(is_numeric, items)) and len({magnitude(item).shape for item in items}) == 1:
            return stack(items)
    return value


def in_unit(value: Any, unit_text: str) -> Any:
    """The value in the unit of its line's comment, or in a usual one if the comment names none."""
    if not is_numeric(value):
        return value
    if unit_text:
        unit = read_unit(unit_text)
        found = value.units if is_quantity(value) else registry.dimensionless
        is_bare_zero = not is_quantity(value) and not np.any(value)
        if found.dimensionality != unit.dimensionality and not is_bare_zero:
            raise CalculationError(f"the result is {describe_dimension(_usual(found))}, not {describe_dimension(unit)}")
        return number(value) if unit == registry.dimensionless else Q(magnitude_in(value, unit), unit)
    if is_quantity(value) and any(power != round(power) for power in value.dimensionality.values()):
        raise CalculationError(
            f"the result has the dimension {value.dimensionality}; in an empirical formula divide each "
            "quantity by its unit, as in sqrt(f_ck / MPa) * MPa"
        )
    return value.to("deg") if is_angle(value) else tidy(value)


def _usual(unit: Any) -> Any:
    return getattr(tidy(Q(1.0, unit)), "units", registry.dimensionless)


def stored(value: Any) -> dict[str, Any]:
    """As results.json holds it: unrounded, with a unit that pint reads, and null for what is not finite."""
    array = magnitude(value)
    if array.dtype.kind == "f":
        plain = np.where(np.isfinite(array), (array + 0.0).astype(object), np.array(None)).tolist()
    elif array.dtype.kind in "iubU":
        plain = array.tolist()
    elif isinstance(value, list | tuple):
        plain = [stored(item)["value"] for item in value]
    else:
        plain = None if value is None else str(value)
    return {"value": plain, "unit": unit_code(value.units) if is_quantity(value) else ""}
