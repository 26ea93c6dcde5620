"""The unit registry and a few helpers for values that may or may not carry a unit."""

from collections.abc import Iterable
from typing import Any, TypeAlias

import numpy as np
import pint

# pint's own generics cannot tell a scalar from an array, so these names document rather than constrain.
Quantity: TypeAlias = Any
Unit: TypeAlias = Any

registry: Any = pint.UnitRegistry(on_redefinition="ignore")
# Moments are units of their own, so that kNm/m does not cancel to kN.
registry.define("newton_metre = newton * meter = Nm")
registry.define("kilonewton_metre = kilonewton * meter = kNm")
registry.define("meganewton_metre = meganewton * meter = MNm")
registry.define("meganewton_square_metre = meganewton * meter ** 2 = MNm2")
registry.formatter.default_format = "~P"

Q = registry.Quantity

_ANGLES = {registry.Unit(name) for name in ("degree", "radian", "milliradian", "gon")}


def is_quantity(value: object) -> bool:
    return isinstance(value, pint.Quantity)


def is_angle(value: Any) -> bool:
    return is_quantity(value) and value.units in _ANGLES


def number(value: Any) -> Any:
    """A dimensionless value as plain numbers: 3 ‰ is 0.003, an angle is in radians."""
    return value.m_as(registry.dimensionless) if is_quantity(value) else value


def stack(values: Iterable[Any]) -> Any:
    """Numbers or quantities as one array, in the unit of the first quantity. A bare zero fits any unit."""
    items = list(values)
    unit = next((item.units for item in items if is_quantity(item)), None)
    if unit is None:
        return np.array(items)
    return Q(np.array([magnitude_in(item, unit) for item in items], dtype=float), unit)


def magnitude_in(value: Any, unit: Unit) -> Any:
    if is_quantity(value):
        return value.m_as(unit)
    return Q(value).m_as(unit) if np.any(value) else value
