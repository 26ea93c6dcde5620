"""Quantities: the one registry, reading what engineers type, and writing what they expect to read."""

from calc.units.registry import Q, Quantity, Unit, is_angle, is_quantity, number, registry, stack

__all__ = ["Q", "Quantity", "Unit", "is_angle", "is_quantity", "number", "registry", "stack"]
