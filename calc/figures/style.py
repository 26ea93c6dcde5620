"""Colours, line widths and lettering. Meaning never rests on colour alone, so that a copy in grey can be read."""

from typing import Any

from calc.typeset.symbols import spell
from calc.units import is_quantity
from calc.units.digits import DIGITS, digits_text, grouped
from calc.units.reading import read_unit
from calc.units.writing import unit_label

COMPRESSION = "#1b7a3d"
TENSION = STEEL = "#1f5bbf"
COMPRESSION_TINT, TENSION_TINT = "#c6dece", "#e9eff9"
LOAD = "#c22626"
INK = "#16181b"
GREY = "#6b7076"
CONCRETE = "#ececec"

THIN, MEDIUM, THICK = 0.5, 0.9, 1.7
DASHED, DOTTED, AXIS = (0, (4, 2)), (0, (1, 1.5)), (0, (8, 2, 1, 2))
FONT_SIZE = 8.5

SETTINGS: dict[str, Any] = {
    "font.family": ["STIXGeneral", "DejaVu Sans"],
    "font.size": FONT_SIZE,
    "mathtext.fontset": "stix",
    "axes.linewidth": THIN,
    "axes.titlesize": FONT_SIZE + 0.5,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.formatter.useoffset": False,
    "grid.color": "#e2e4e7",
    "grid.linewidth": THIN,
    "hatch.linewidth": 0.4,
    "legend.frameon": False,
    "lines.linewidth": MEDIUM,
    "lines.scale_dashes": False,
    "xtick.major.width": THIN,
    "ytick.major.width": THIN,
    "svg.fonttype": "path",
    "svg.hashsalt": "calcbook",
}

_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


def symbol(name: str) -> str:
    """A symbol as the report prints it, for use in a label."""
    spelt = spell(name)
    base = spelt.base if spelt.italic else rf"\mathrm{{{spelt.base}}}"
    prefix = rf"\mathrm{{{spelt.prefix}}}".replace("\u00a0", r"\,") if spelt.prefix else ""
    subscript = rf"_\mathrm{{{spelt.subscript.replace(',', '{,}')}}}" if spelt.subscript else ""
    primes = "'" * len(spelt.primes.replace("″", "′′"))
    return f"${prefix}{base}{primes}{subscript}$"


def amount(value: Any, unit: str | None = None, digits: int = DIGITS) -> str:
    """A value with its unit: amount(h, "mm") is "320 mm"."""
    value = value.to(read_unit(unit)) if unit and is_quantity(value) else value
    label = unit_label(value.units) if is_quantity(value) else unit_label(read_unit(unit)) if unit else ""
    mantissa, _, exponent = digits_text(float(getattr(value, "magnitude", value)), digits).partition("e")
    number = grouped(mantissa).replace("\u2009", " ") + (f"·10{exponent.translate(_RAISED)}" if exponent else "")
    return number + ("" if label in ("", "°") else " ") + label


def named(name: str, value: Any, unit: str | None = None, digits: int = DIGITS) -> str:
    """named("h", h) is "h = 320 mm"."""
    return f"{symbol(name)} = {amount(value, unit, digits)}"


def as_typed(text: str) -> str:
    """A user's text, such as a node's name, which must not be read as a formula."""
    return text.replace("$", r"\$")
