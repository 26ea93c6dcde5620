"""Rounding for print."""

import math
import re

from calc.language import _

DIGITS = 4


def digits_text(value: float, digits: int = DIGITS) -> str:
    """At least `digits` significant digits, as text that float() reads: 0.00025, 32075, 5.614e9."""
    if value == 0 or not math.isfinite(value):
        return "0" if value == 0 else str(value)
    mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
    if not -5 <= int(exponent) < 6:
        return f"{_without_trailing_zeros(mantissa)}e{int(exponent)}"
    return _without_trailing_zeros(f"{value:.{max(0, digits - 1 - int(exponent))}f}")


def _without_trailing_zeros(text: str) -> str:
    return text.rstrip("0").rstrip(".") if "." in text else text


def grouped(text: str) -> str:
    """A number without exponent, with a true minus and the language's thousands mark."""
    whole, point, fraction = text.partition(".")
    pattern = _("10\u2009000")  # translated as the language writes ten thousand
    mark = pattern[2:-3]
    if len(whole.lstrip("-")) > (4 if mark.isspace() else 3):
        whole = re.sub(r"(?<=\d)(?=(\d{3})+$)", mark, whole)
    return whole.replace("-", "−") + point + fraction


def utilisation_text(utilisation: float | None) -> str:
    """Two decimals, and more where two would show an excess as 1.00. None stands for no finite ratio."""
    if utilisation is None:
        return "∞"
    if utilisation >= 1000:
        return "> 999"
    for decimals in range(2, 7):
        text = f"{utilisation:.{decimals}f}"
        if utilisation <= 1 or float(text) > 1:
            return text
    return "> 1"
