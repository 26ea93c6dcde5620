"""Formulas as MathML Core."""

from html import escape

from calc.typeset.symbols import spell
from calc.typeset.tree import Math
from calc.units.digits import grouped


def mathml(node: Math, display: bool = False) -> str:
    return f"<math{' displaystyle=true' if display else ''}>{_element(node)}</math>"


def _element(node: Math) -> str:
    match node:
        case ["num", digits, unit]:
            return _number(digits, unit)
        case ["sym", name, index]:
            return _symbol(name, index)
        case ["text", text]:
            return f"<mtext>{escape(text).replace(' ', '&nbsp;')}</mtext>"
        case ["op", sign]:
            spacing = ' lspace="0.05em" rspace="0.05em"' if sign == "/" else ""
            return f'<mo stretchy="false"{spacing}>{escape(sign)}</mo>'
        case ["row", *parts]:
            return f"<mrow>{''.join(_in_row(parts))}</mrow>"
        case ["frac", above, below]:
            return f"<mfrac>{_element(above)}{_element(below)}</mfrac>"
        case ["pow", base, power]:
            return f"<msup>{_element(base)}{_element(power)}</msup>"
        case ["sub", base, below]:
            return f"<msub>{_element(base)}{_element(below)}</msub>"
        case ["root", inner, degree]:
            if degree:
                return f"<mroot>{_element(inner)}{_element(degree)}</mroot>"
            return f"<msqrt>{_element(inner)}</msqrt>"
        case ["group", left, right, inner]:
            return f"<mrow>{_fence(left, 'prefix')}{_element(inner)}{_fence(right, 'postfix')}</mrow>"
        case ["call", name, argument]:
            gap = "" if argument[0] == "group" else '<mspace width="0.17em"></mspace>'
            return f'<mrow><mi mathvariant="normal">{escape(name)}</mi>{gap}{_element(argument)}</mrow>'
        case ["matrix", lines]:
            body = "".join(f"<mtr>{''.join(f'<mtd>{_element(c)}</mtd>' for c in line)}</mtr>" for line in lines)
            return f"<mrow><mo>[</mo><mtable>{body}</mtable><mo>]</mo></mrow>"
        case ["int", lower, upper]:
            return f"<msubsup><mo>∫</mo>{_element(lower)}{_element(upper)}</msubsup>"
    raise ValueError(f"unknown node {node[0]!r}")


def _in_row(parts: list[Math]) -> list[str]:
    """A sign that follows an operator is a prefix; one that opens a continued row is not."""
    elements = [_element(part) for part in parts]
    for i, part in enumerate(parts):
        if part == ["op", "−"] and i and parts[i - 1][0] == "op" and parts[i - 1][1] not in ")]":
            elements[i] = '<mo form="prefix">−</mo>'
    return elements


def _fence(sign: str, form: str) -> str:
    return f'<mo form="{form}" stretchy="true" lspace="0" rspace="0">{escape(sign)}</mo>' if sign else ""


def _number(digits: str, unit: str) -> str:
    mantissa, _, exponent = digits.partition("e")
    text = f"<mn>{escape(grouped(mantissa))}</mn>"
    if exponent:
        text += f'<mo lspace="0.1em" rspace="0.1em">·</mo><msup><mn>10</mn><mn>{escape(grouped(exponent))}</mn></msup>'
    if unit:
        text += f"<mtext>{'' if unit == '°' else '&nbsp;'}{escape(unit)}</mtext>"
    return f"<mrow>{text}</mrow>"


def _letters(text: str, italic: bool) -> str:
    if italic:
        return f"<mrow>{''.join(f'<mi>{escape(letter)}</mi>' for letter in text)}</mrow>"
    return f'<mi mathvariant="normal">{escape(text)}</mi>'


def _symbol(name: str, index: str) -> str:
    spelt = spell(name, index)
    text = _letters(spelt.base, spelt.italic)
    if spelt.subscript:
        text = f"<msub>{text}{_letters(spelt.subscript, False)}</msub>"
    if spelt.primes:
        text = f'<msup>{text}<mo lspace="0" rspace="0">{spelt.primes}</mo></msup>'
    prefix = _letters(spelt.prefix, False) if spelt.prefix else ""
    return f'<mrow data-symbol="{escape(name)}">{prefix}{text}</mrow>'
