"""Choosing an engineer's unit, and spelling units for people and for programs."""

from functools import cache
from typing import Any

import numpy as np

from calc.units.reading import read_unit
from calc.units.registry import Q, Unit, is_angle, is_quantity, number, registry

# The first unit of each dimension is the one chosen when nothing else decides.
_USUAL = (
    "mm m mm^2/m mm^2 m^2 mm^3 m^3 mm^4 m^4 kN MN kNm/m kN/m MPa GPa kN/m^2 kNm MNm kN/m^3 MNm^2 1/m mrad/m rad/m "
    "1/MN kg kg/m kg/m^2 kg/m^3 deg mrad rad ‰ %"
)
_USUAL_UNITS = [read_unit(text) for text in _USUAL.split()]
_RAISED = str.maketrans("0123456789-.", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻·")
_FOR_PEOPLE = {"degree": "°", "permille": "‰", "percent": "%", "kilonewton_metre": "kNm", "meganewton_metre": "MNm"}
_FOR_PROGRAMS = {"newton_metre": "N*m", "kilonewton_metre": "kN*m", "meganewton_metre": "MN*m"}
_FOR_PEOPLE["meganewton_square_metre"], _FOR_PROGRAMS["meganewton_square_metre"] = "MNm²", "MN*m^2"
_FOR_PROGRAMS |= {"degree": "deg", "permille": "permille", "percent": "percent", "micrometer": "um"}
_DIMENSION_NAMES = {
    "-": "a plain number",
    "m": "a length",
    "m^2": "an area",
    "kN": "a force",
    "kN/m": "a force per length",
    "MPa": "a stress or area load",
    "kNm": "a moment",
}


def tidy(value: Any) -> Any:
    """The value in a unit that an engineer would write."""
    if not is_quantity(value) or value.units in _USUAL_UNITS:
        return value
    if value.dimensionless:
        return value.to("deg") if is_angle(value) else number(value)
    unit = next((unit for unit in _USUAL_UNITS if unit.dimensionality == value.dimensionality), None)
    if unit == registry.mm and np.any(abs(value.m_as("m")) >= 2):
        unit = registry.m
    if unit == registry.MPa and "pascal" not in "".join(dict(value.unit_items())) and _is_small_stress(value):
        unit = read_unit("kN/m^2")
    return value.to(unit or _in_kilonewtons_and_metres(value))


def _is_small_stress(value: Any) -> bool:
    return bool(np.all(abs(value.m_as("MPa")) < 0.1))


def _in_kilonewtons_and_metres(value: Any) -> Unit:
    powers = value.dimensionality
    force = powers["[mass]"]
    if powers["[time]"] != -2 * force or set(powers) - {"[mass]", "[time]", "[length]"}:
        return value.to_base_units().units
    return registry.kN**force * registry.m ** (powers["[length]"] - force)


def _powers(unit: Unit) -> list[tuple[str, float]]:
    return sorted(Q(1, unit).unit_items(), key=lambda item: "meter" in item[0])


@cache
def unit_label(unit: Unit) -> str:
    """As printed: kNm/m, mm², m⁻¹, ‰."""

    def spell(name: str, power: float) -> str:
        symbol = _FOR_PEOPLE.get(name) or registry.get_symbol(name)
        return symbol + ("" if power == 1 else f"{power:g}".translate(_RAISED))

    above = [spell(name, power) for name, power in _powers(unit) if power > 0]
    below = [spell(name, -power) for name, power in _powers(unit) if power < 0]
    if not above:
        return "·".join(spell(name, power) for name, power in _powers(unit))
    numerator = "·".join(above).replace("N·m", "Nm")
    if len(below) > 1:
        return f"{numerator}/({'·'.join(below)})"
    return "/".join([numerator, *below])


@cache
def unit_code(unit: Unit) -> str:
    """As an unmodified pint reads it: kN*m/m, mm^2, 1/m, permille."""

    def spell(name: str, power: float) -> str:
        symbol = _FOR_PROGRAMS.get(name) or registry.get_symbol(name)
        symbol = f"({symbol})" if "*" in symbol and power != 1 else symbol
        return symbol if abs(power) == 1 else f"{symbol}^{abs(power):g}"

    above = "*".join(spell(name, power) for name, power in _powers(unit) if power > 0)
    below = [spell(name, power) for name, power in _powers(unit) if power < 0]
    return "/".join([above or "1", *below]) if below else above


def describe_dimension(unit: Unit) -> str:
    """For error messages: "a length (mm)"."""
    names = (name for text, name in _DIMENSION_NAMES.items() if read_unit(text).dimensionality == unit.dimensionality)
    name = "an angle" if is_angle(Q(1, unit)) else next(names, str(unit.dimensionality))
    return f"{name} ({unit_label(unit)})" if unit_label(unit) else name
