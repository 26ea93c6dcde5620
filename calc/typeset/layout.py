"""Breaking a formula into rows that fit the page, from estimated widths in em."""

from functools import cache

from calc.typeset.symbols import spell
from calc.typeset.tree import Math, brackets, joined, row

RELATIONS = {"=", "≠", "<", ">", "≤", "≥", "⇒", "∧", "∨"}
_BREAKS = [RELATIONS - {"="}, RELATIONS, {"+", "−", ","}, {"·", "/"}]
_SUMS = 2
_SCRIPT = 0.75


@cache
def text_width(text: str) -> float:
    return sum(0.28 if c in ".,il/'′·" else 0.8 if c in "mwMWN‰%∞" else 0.66 if c.isupper() else 0.51 for c in text)


def width(node: Math) -> float:
    match node:
        case ["num", digits, unit]:
            return text_width(digits) + ("e" in digits) * 1.3 + (text_width(unit) + 0.2 if unit else 0) + 0.1
        case ["sym", name, index]:
            spelt = spell(name, index)
            return text_width(spelt.prefix + spelt.base + spelt.primes) + _SCRIPT * text_width(spelt.subscript) + 0.1
        case ["text", text]:
            return text_width(text) + 0.5
        case ["op", sign]:
            return {",": 0.5, "·": 0.75, "/": 0.5, "(": 0.4, ")": 0.4}.get(sign, 1.3)
        case ["row", *parts]:
            return sum(map(width, parts))
        case ["frac", above, below]:
            return max(width(above), width(below)) + 0.25
        case ["pow" | "sub", base, script]:
            return width(base) + _SCRIPT * width(script)
        case ["root", inner, _] | ["group", _, _, inner]:
            return width(inner) + 1.1
        case ["call", name, argument]:
            return text_width(name) + width(argument) + 0.2
        case ["matrix", lines]:
            return sum(max(map(width, column)) + 0.6 for column in zip(*lines, strict=True)) + 0.8
        case ["int", lower, upper]:
            return 1.2 + _SCRIPT * max(width(lower), width(upper))
    raise ValueError(f"unknown node {node[0]!r}")


def wrap(parts: list[Math], limit: float, level: int = 0) -> list[list[Math]]:
    """Rows of at most `limit`: broken at relations if that is enough, else at sums, else at products."""
    if sum(map(width, parts)) <= limit:
        return [parts]
    if level == len(_BREAKS):
        widest = max(range(len(parts)), key=lambda i: width(parts[i]))
        opened = _opened(parts[widest], limit)
        return wrap([*parts[:widest], *opened, *parts[widest + 1 :]], limit, _SUMS) if opened else [parts]
    rows: list[list[Math]] = []
    for piece in _pieces(parts, _BREAKS[level]):
        if rows and sum(map(width, rows[-1] + piece)) <= limit:
            rows[-1] += piece
        else:
            rows += wrap(piece, limit, level + 1)
    return rows


def _pieces(parts: list[Math], signs: set[str]) -> list[list[Math]]:
    pieces: list[list[Math]] = [[]]
    for part in parts:
        breaks = part[0] == "op" and part[1] in signs
        if breaks and part[1] != "," and pieces[-1] and pieces[-1][-1][0] != "op":
            pieces.append([])
        pieces[-1].append(part)
        if breaks and part[1] == ",":
            pieces.append([])
    return [piece for piece in pieces if piece]


def parts_of(node: Math) -> list[Math]:
    return node[1:] if node[0] == "row" else [node]


def _opened(node: Math, limit: float) -> list[Math]:
    """The same expression written along the line, so that it can break inside; empty if it cannot."""
    match node:
        case ["group", "|", "|", inner]:
            return [["text", "abs"], *_opened(brackets(inner), limit)]
        case ["group", left, right, inner]:
            return [["op", left], *parts_of(inner), ["op", right]]
        case ["frac", above, below]:
            return [_enclosed(above), ["op", "/"], _enclosed(below)]
        case ["root", inner, degree]:
            return [["pow", brackets(inner), row(["num", "1", ""], ["op", "/"], degree or ["num", "2", ""])]]
        case ["pow", ["group", left, right, inner], power] if left == "(":
            return [["op", left], *parts_of(inner), ["pow", ["op", right], power]]
        case ["call", name, argument]:
            return [["text", name], *(_opened(argument, limit) or [argument])]
        case ["matrix", lines]:
            entries = [line[0] if len(line) == 1 else ["group", "[", "]", joined(line)] for line in lines]
            return _opened(["group", "[", "]", joined(entries)], limit)
    return []


def _enclosed(node: Math) -> Math:
    return node if node[0] in ("sym", "group") or (node[0] == "num" and not node[2]) else brackets(node)


def rows_of(parts: list[Math], limit: float) -> tuple[Math | None, list[Math]]:
    """A short left side stands apart, so that the rows align on their equals signs."""
    if len(parts) > 2 and parts[1] == ["op", "="] and width(parts[0]) < limit / 4:
        return parts[0], _indented(wrap(parts[1:], limit - width(parts[0]) - 1))
    return None, _indented(wrap(parts, limit - 1))


def _indented(lines: list[list[Math]]) -> list[Math]:
    """A row that continues a step stands behind the equals signs."""
    continues = [i > 0 and not (line[0][0] == "op" and line[0][1] in RELATIONS) for i, line in enumerate(lines)]
    return [row(*[["text", "\u2003"]] * indent, *line) for indent, line in zip(continues, lines, strict=True)]
