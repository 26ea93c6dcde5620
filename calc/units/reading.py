"""Numbers and units as engineers type them. Typed text never reaches pint's own parser, which misreads it."""

import math
import re
from functools import lru_cache

from calc.units.registry import Unit, registry

_DASHES = str.maketrans(dict.fromkeys("−–—‐‑", "-") | dict.fromkeys("’‘`´ʼ′", "'"))
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_NUMBER = re.compile(r"([+-]?) ?([0-9.,][0-9.,' ]*)([eE][+-]?[0-9]+)?(.*)")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}(?:([.,' ])[0-9]{3})(?:\1[0-9]{3})*")
_FACTOR = re.compile(r"([*/]?) ?([A-Za-zµμ%‰°]+|1(?= ?/))(?:\^?(-?[1-9]))? ?")

_FORCES = {"N": "N", "kN": "kN", "MN": "MN", "GN": "GN", "kgf": "kgf", "kp": "kgf", "tf": "force_metric_ton"}
_FORCES |= {"daN": "daN", "lbf": "lbf", "kip": "kip"}
_LENGTHS = {"mm": "mm", "cm": "cm", "dm": "dm", "m": "m", "km": "km", "in": "inch", "ft": "foot"}
_LENGTHS |= {"µm": "um", "μm": "um"}
_OTHERS = {name: name for name in ("Pa", "kPa", "MPa", "GPa", "bar", "psi", "ksi", "kg", "deg", "rad", "mrad", "gon")}
_OTHERS |= {"°": "deg", "degree": "deg", "degrees": "deg", "Grad": "deg", "t": "metric_ton", "1": "dimensionless"}
_OTHERS |= {"%": "percent", "percent": "percent", "‰": "permille", "permille": "permille"}
_OTHERS |= {"s": "second", "h": "hour", "d": "day", "K": "kelvin"}
_MOMENTS = {"Nm": "Nm", "kNm": "kNm", "MNm": "MNm"}
_SPELLINGS = _FORCES | _LENGTHS | _OTHERS | _MOMENTS
# Letter case is forgiven only where it cannot turn mega into milli.
_ANY_CASE = {name.lower(): name for name in ("kN", "kNm", "kPa", "GPa", "kgf", "cm", "deg", "rad")}
_MISSPELT = {"Mpa": "MPa", "MPA": "MPa", "mpa": "MPa", "MM": "mm", "M": "m"}


def read_number_and_unit(text: str, decimal_mark: str | None = None) -> tuple[float, str]:
    """Splits off the number. `decimal_mark` is the one that a surrounding table uses, or "?" if it may be either."""
    clean = " ".join(text.translate(_DASHES).split())
    if re.match(r"[+-]?(nan|inf|infinity|∞)(?![a-z])", clean, re.IGNORECASE):
        raise ValueError(f"{text!r} is not a finite number")
    match = _NUMBER.fullmatch(clean)
    if match is None or re.match(r" ?[*^·×+-] ?[*0-9]|/ ?[0-9]", match[4]):
        raise ValueError(f"{text!r} is not a number")
    sign, digits, exponent, unit = match.groups()
    if unit.startswith("/") and digits.endswith(" 1"):
        digits, unit = digits[:-2], f"1{unit}"
    value = float(sign + _plain_digits(digits.strip(), text, decimal_mark) + (exponent or ""))
    if not math.isfinite(value):
        raise ValueError(f"{text!r} is not a finite number")
    return value, unit.strip()


def _plain_digits(digits: str, text: str, decimal_mark: str | None) -> str:
    grouped = _GROUPED.fullmatch(digits)
    if grouped and grouped[1] in ".," and digits.count(grouped[1]) == 1:
        mark = grouped[1]
        if mark == decimal_mark or (mark == "." and decimal_mark is None):
            return digits.replace(",", ".")
        if decimal_mark in (".", ","):
            return digits.replace(mark, "")
        raise ValueError(
            f"in {text!r} the {'comma' if mark == ',' else 'point'} may be a decimal or a thousands mark; "
            f"write {digits.replace(mark, '')} or {digits}0"
        )
    if grouped:
        return re.sub(r"\D", "", digits)
    parts = re.fullmatch(r"(.*)([.,])([0-9]*)", digits)
    whole, mark, fraction = parts.groups() if parts else (digits, "", "")
    grouped = _GROUPED.fullmatch(whole)
    if grouped and grouped[1] != mark:
        whole = re.sub(r"\D", "", whole)
    if not (whole + fraction).isdigit():
        raise ValueError(f"{text!r} is not a number")
    return f"{whole or 0}.{fraction or 0}"


@lru_cache(maxsize=512)
def read_unit(text: str) -> Unit:
    """A unit such as kN/m², kN·m or kNm/m'. Everything after a slash is in the denominator."""
    clean = re.sub(r"/ ?m'", "/m", " ".join(text.translate(_DASHES).translate(_SUPERSCRIPTS).split()))
    clean = re.sub(r"[·⋅×]|(?<=[A-Za-z])\.(?=[A-Za-z])", "*", clean.replace("**", "^"))
    clean = re.sub(r"/ ?\(([^()/]*)\)$", r"/\1", clean)
    clean = re.sub(r"^/", "1/", clean)
    unit, position, below = registry.dimensionless, 0, False
    if clean == "-":
        return unit
    while position < len(clean):
        factor = _FACTOR.match(clean, position)
        if factor is None:
            raise ValueError(f"{text!r} is not a unit")
        below = below or factor[1] == "/"
        part = _named_unit(factor[2], int(factor[3] or 1))
        unit, position = unit / part if below else unit * part, factor.end()
    return unit


def _named_unit(word: str, power: int) -> Unit:
    word = _MISSPELT.get(word) or _ANY_CASE.get(word.lower(), word)
    if word in _SPELLINGS and (power == 1 or word not in _MOMENTS):
        return registry.Unit(_SPELLINGS[word]) ** power
    if (word, power) == ("MNm", 2):
        return registry.meganewton_square_metre
    for force in _FORCES:
        length = word.removeprefix(force)
        if length != word and length in _LENGTHS:
            return registry.Unit(_FORCES[force]) * registry.Unit(_LENGTHS[length]) ** power
    raise ValueError(f"{word!r} is not a known unit")
