"""How a Python name is printed: sigma_c_bot_inf is σ with the subscript c,bot,∞."""

import re
from functools import cache
from typing import NamedTuple

_LOWER = "alpha beta gamma delta eps zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau phi chi psi omega"
_UPPER = "Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
GREEK = dict(zip(_LOWER.split(), "αβγδεζηθικλμνξπρστφχψω", strict=True))
GREEK |= dict(zip(_UPPER.split(), "ΓΔΘΛΞΠΣΦΨΩ", strict=True)) | {"epsilon": "ε", "lam": "λ"}
_SUBSCRIPTS = GREEK | {"inf": "∞", "p01k": "p0.1k"}
_PRIMES = {"prime": "′", "pprime": "″"}


class Symbol(NamedTuple):
    prefix: str  # Δ, Σ or a function, upright
    base: str
    italic: bool
    subscript: str
    primes: str


@cache
def spell(name: str, index: str = "") -> Symbol:
    parts = [part for part in name.split("_") if part] or [name]
    primes = "".join(_PRIMES.get(part, "") for part in parts[1:])
    parts = parts[:1] + [part for part in parts[1:] if part not in _PRIMES]
    is_operator = parts[0] in ("Delta", "Sigma") and len(parts) > 1 and (parts[1] in GREEK or len(parts[1]) <= 3)
    prefix = GREEK[parts.pop(0)] if is_operator else ""
    if parts[0] in ("sin", "cos", "tan", "cot") and len(parts) > 1:
        prefix = f"{parts.pop(0)}\u00a0"
    if len(parts) > 1 and all(re.fullmatch("d[A-Za-z]", part) for part in parts[:2]):
        parts[:2] = ["/".join(parts[:2])]
    if parts[:2] == ["d", "bar"]:
        parts[:2] = ["Ø"]
    if numbered := re.fullmatch(r"([A-Za-z]+)(\d+)", parts[0]):
        parts[:1] = numbered.groups()
    base = GREEK.get(parts[0], parts[0])
    italic = len(base) <= 2 and base != "Ø" and parts[0] not in _UPPER.split()
    below = [_SUBSCRIPTS.get(part, part) for part in parts[1:]] + ([index] if index else [])
    return Symbol(prefix, base, italic, ",".join(below), primes)
