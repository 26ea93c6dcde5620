"""Formulas as Typst maths, and text as Typst strings."""

import re

from calc.typeset.symbols import spell
from calc.typeset.tree import Math
from calc.units.digits import grouped

# An empty comment parts two items; a space would be printed beside a word.
_GLUE = "/**/"
_SIGNS = {"·": "dot.op", "/": "slash", ",": "comma", "|": "bar.v", "−": "-", "≤": "<=", "≥": ">="}
_SIGNS |= {"(": "paren.l", ")": "paren.r", "[": "bracket.l", "]": "bracket.r", "": ""}


def string(text: object) -> str:
    """A string literal. Whatever it holds is printed as it stands and never read as markup."""
    printable = re.sub(r"[\x00-\x09\x0b-\x1f\x7f-\x9f\ud800-\udfff]", " ", str(text))
    return '"' + printable.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") + '"'


def typst_math(node: Math) -> str:
    match node:
        case ["num", digits, unit]:
            return _number(digits, unit)
        case ["sym", name, index]:
            return _symbol(name, index)
        case ["text", text]:
            return _upright(text)
        case ["op", sign]:
            return _sign(sign)
        case ["row", *parts]:
            return _GLUE.join(map(typst_math, parts))
        case ["frac", above, below]:
            return f"frac({_at_full_size(above)}, {_at_full_size(below)})"
        case ["pow", base, power]:
            return f"attach({typst_math(base)}, tr: {typst_math(power)})"
        case ["sub", base, below]:
            return f"attach({typst_math(base)}, br: {typst_math(below)})"
        case ["root", inner, degree]:
            return f"root({typst_math(degree)}, {typst_math(inner)})" if degree else f"sqrt({typst_math(inner)})"
        case ["group", left, right, inner]:
            return f"lr({_GLUE.join([_sign(left), typst_math(inner), _sign(right)])})"
        case ["call", name, argument]:
            return f"op({string(name)}) {typst_math(argument)}"
        case ["matrix", lines]:
            body = "; ".join(", ".join(f"display({typst_math(cell)})" for cell in line) for line in lines)
            return f'mat(delim: "[", row-gap: #0.45em, {body})'
        case ["int", lower, upper]:
            return f"attach(integral, b: {typst_math(lower)}, t: {typst_math(upper)})"
    raise ValueError(f"unknown node {node[0]!r}")


def _sign(sign: str) -> str:
    return _SIGNS.get(sign, sign)


def _at_full_size(node: Math) -> str:
    """A fraction within a fraction would shrink until its digits are hard to read."""
    source = typst_math(node)
    return f"display({source})" if "frac(" in source else source


def _upright(text: str) -> str:
    return f"upright({string(text)})"


def _number(digits: str, unit: str) -> str:
    mantissa, _, exponent = digits.partition("e")
    gap = "" if unit in ("", "°") else "\u00a0"
    if not exponent:
        return _upright(grouped(mantissa) + gap + unit)
    power = f"attach({_upright(grouped(mantissa) + '·10')}, tr: {_upright(grouped(exponent))})"
    return power + _GLUE + _upright(gap + unit) if unit else power


def _symbol(name: str, index: str) -> str:
    spelt = spell(name, index)
    plain_letters = spelt.italic and spelt.base.isalpha()
    base = " ".join(spelt.base) if plain_letters else _upright(spelt.base)
    scripts = f", b: {_upright(spelt.subscript)}" if spelt.subscript else ""
    scripts += f", tr: {spelt.primes}" if spelt.primes else ""
    prefix = _upright(spelt.prefix) + _GLUE if spelt.prefix else ""
    return prefix + (f"attach({base}{scripts})" if scripts else base)
