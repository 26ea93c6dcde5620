"""The vocabulary of a notebook: `from calc.notebook import *` brings these names and the cell magics."""

from math import pi

from IPython import get_ipython

from calc.errors import InputError
from calc.language import N_
from calc.materials import sia
from calc.sheet import magics
from calc.sheet.calls import attach, derived, figure, heading, note, progress, proviso, trial, use, warn
from calc.sheet.formula.functions import (
    acos,
    acot,
    asin,
    atan,
    atan2,
    cbrt,
    ceil,
    cos,
    cot,
    exp,
    floor,
    log,
    sin,
    sqrt,
    tan,
)
from calc.sheet.inputs import kinds
from calc.sheet.inputs.kinds import *  # noqa: F403
from calc.units import Q, registry, stack

mm, m, kN, MN, kNm = registry.mm, registry.m, registry.kN, registry.MN, registry.kNm
MPa, GPa, kg = registry.MPa, registry.GPa, registry.kg
deg, rad, mrad, permille, percent = registry.deg, registry.rad, registry.mrad, registry.permille, registry.percent

__all__ = [
    *kinds.__all__,
    "attach", "derived", "figure", "heading", "note", "progress", "proviso", "trial", "use", "warn",
    "InputError", "N_", "Q", "sia", "stack",
    "acos", "acot", "asin", "atan", "atan2", "cbrt", "ceil", "cos", "cot", "exp", "floor", "log", "pi", "sin", "sqrt",
    "tan",
    "mm", "m", "kN", "MN", "kNm", "MPa", "GPa", "kg", "deg", "rad", "mrad", "permille", "percent",
]  # fmt: skip

if get_ipython() is not None:
    magics.register(get_ipython())
