"""Formulas as plain text, for the terminal and for messages."""

from calc.typeset.tree import Math


def plain(node: Math) -> str:
    match node:
        case ["num", digits, unit]:
            return f"{digits} {unit}".strip().replace(" °", "°")
        case ["sym", name, index]:
            return f"{name}[{index}]" if index else str(name)
        case ["text" | "op", text]:
            return str(text)
        case ["row", *parts]:
            return " ".join(map(plain, parts)).replace(" ,", ",")
        case ["frac", above, below]:
            return f"{_enclosed(above)} / {_enclosed(below)}"
        case ["pow", base, power]:
            return f"{plain(base)}^{_enclosed(power)}"
        case ["sub", base, below]:
            return f"{plain(base)}_{_enclosed(below)}"
        case ["root", inner, degree]:
            return f"({plain(inner)})^(1/{plain(degree)})" if degree else f"sqrt({plain(inner)})"
        case ["group", left, right, inner]:
            return f"{left}{plain(inner)}{right}"
        case ["call", name, argument]:
            return f"{name}{'' if argument[0] == 'group' else ' '}{plain(argument)}"
        case ["matrix", lines]:
            return "[" + "; ".join(", ".join(map(plain, line)) for line in lines) + "]"
        case ["int", lower, upper]:
            return f"∫[{plain(lower)}, {plain(upper)}]"
    raise ValueError(f"unknown node {node[0]!r}")


def _enclosed(node: Math) -> str:
    compound = node[0] in ("row", "frac") or (node[0] == "num" and node[2])
    return f"({plain(node)})" if compound else plain(node)
