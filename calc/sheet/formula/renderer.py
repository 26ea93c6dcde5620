"""A handcalcs renderer that returns formula trees. handcalcs parses; brackets, fractions and sums are set here."""

import ast
from collections.abc import Callable
from typing import Any

from handcalcs.parsing.ast_parser import AST_Parser
from handcalcs.renderers.base import BaseRenderer

from calc.typeset import tree
from calc.typeset.tree import Math, brackets, joined, row

SIGNS = {"Lt": "<", "LtE": "≤", "Gt": ">", "GtE": "≥", "Eq": "=", "NotEq": "≠"}
SIGNS |= {"Is": "=", "IsNot": "≠", "In": "∈", "NotIn": "∉"}
DIFFERENTIAL = ["text", "d"]
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_NAMES = {"log": "ln", "log10": "lg", "asin": "arcsin", "acos": "arccos", "atan": "arctan", "acot": "arccot"}
_NAMES |= {"sign": "sgn"}


class TreeRenderer(BaseRenderer):
    """`leaf(name, entry)` prints an operand, or one entry of it while a sum is written out term by term."""

    name = "calcbook"

    def __init__(
        self, leaf: Callable[[str, int | None], Math], length: Callable[[list[str]], int] | None = None
    ) -> None:
        super().__init__()
        self.leaf, self.length = leaf, length
        self.entry: int | None = None
        self.seen: list[str] = []
        self.context = self.create_context()

    def tree_of(self, expression: ast.expr) -> Math:
        source = ast.unparse(expression)
        return self.show(AST_Parser(source=source).ast_parse(ast.parse(source, mode="eval").body))

    def show(self, node: Any) -> Math:
        result: Math = self.render_node(node, self.context)
        return result

    def each_entry(self, node: Any) -> list[Math] | None:
        """The node once for each entry of its arrays; None where symbols are printed, not values."""
        if self.length is None or self.entry is not None:
            return None
        start = len(self.seen)
        self.show(node)
        entries = []
        for self.entry in range(self.length(self.seen[start:])):  # noqa: B020
            entries.append(self.show(node))
        self.entry = None
        return entries


def _is_signed(node: Math) -> bool:
    first = node[1] if node[0] == "row" else node
    return first == ["op", "−"] or (first[0] == "num" and first[1].startswith("-"))


def _is_sum(node: Math) -> bool:
    return node[0] == "row" and any(part[0] == "op" and part[1] != "·" for part in node[2:])


def _operand(node: Math, first: bool = False) -> Math:
    """Negative values always get brackets; a written minus sign needs none at the start."""
    return brackets(node) if _is_signed(node) and not (first and node[0] == "row" and not _is_value(node)) else node


def _is_value(node: Math) -> bool:
    return node[0] == "num"


def _factor(node: Math, first: bool = False) -> Math:
    return brackets(node) if _is_sum(node) else _operand(node, first)


def _handles(node_type: str) -> Callable[[Callable[[TreeRenderer, Any], Math]], None]:
    def register(handler: Callable[[TreeRenderer, Any], Math]) -> None:
        TreeRenderer.register(node_type)(lambda renderer, node, _context: handler(renderer, node))

    return register


@_handles("name")
def _name(renderer: TreeRenderer, node: Any) -> Math:
    renderer.seen.append(node.identifier)
    return renderer.leaf(node.identifier, renderer.entry)


@_handles("constant")
def _constant(renderer: TreeRenderer, node: Any) -> Math:
    return tree.value(node.value, 12)


@_handles("add_op")
def _add(renderer: TreeRenderer, node: Any) -> Math:
    return row(_operand(renderer.show(node.left), True), ["op", "+"], _operand(renderer.show(node.right)))


@_handles("sub_op")
def _subtract(renderer: TreeRenderer, node: Any) -> Math:
    return row(_operand(renderer.show(node.left), True), ["op", "−"], _factor(renderer.show(node.right)))


def _multiply(renderer: TreeRenderer, node: Any) -> Math:
    return row(_factor(renderer.show(node.left), True), ["op", "·"], _factor(renderer.show(node.right)))


_handles("mult_op")(_multiply)
_handles("mat_mult_op")(_multiply)


@_handles("div_op")
def _divide(renderer: TreeRenderer, node: Any) -> Math:
    above, below = (renderer.show(part) for part in (node.left, node.right))
    above, below = (_operand(part) if _is_value(part) else part for part in (above, below))
    if above[:2] == ["row", ["op", "−"]] and not _is_sum(above):
        return row(["op", "−"], ["frac", row(*above[2:]), below])
    return ["frac", above, below]


@_handles("pow_op")
def _power(renderer: TreeRenderer, node: Any) -> Math:
    base, power = renderer.show(node.left), renderer.show(node.right)
    is_plain_number = _is_value(base) and not base[2] and not _is_signed(base) and "e" not in base[1]
    if power[0] == "frac" and all(_is_value(part) and not part[2] for part in power[1:]):
        power = row(power[1], ["op", "/"], power[2])
    return ["pow", base if is_plain_number or base[0] in ("sym", "group", "matrix") else brackets(base), power]


@_handles("unary_op")
def _unary(renderer: TreeRenderer, node: Any) -> Math:
    inner = renderer.show(node.operand)
    return inner if node.symbol == "+" else row(["op", "−" if node.symbol == "-" else "¬"], _factor(inner))


@_handles("compare")
def _comparison(renderer: TreeRenderer, node: Any) -> Math:
    parts = enumerate(node.comparison)
    return row(*(["op", _sign_of(part)] if i % 2 else renderer.show(part) for i, part in parts))


def _sign_of(relation: Any) -> str:
    name = type(relation).__name__.removesuffix("Op")
    return SIGNS["NotEq" if name == "Neq" else name]


def _logic(renderer: TreeRenderer, node: Any) -> Math:
    parts = (brackets(renderer.show(p)) if p.type in ("and_op", "or_op") else renderer.show(p) for p in node.values)
    return joined(parts, "∧" if node.type == "and_op" else "∨")


_handles("and_op")(_logic)
_handles("or_op")(_logic)


def _list(renderer: TreeRenderer, node: Any) -> Math:
    if node.elems and all(item.type == "list" for item in node.elems):
        return ["matrix", [[renderer.show(cell) for cell in line.elems] for line in node.elems]]
    return tree.vector([renderer.show(item) for item in node.elems])


_handles("list")(_list)
_handles("tuple")(_list)


@_handles("function_call")
def _call(renderer: TreeRenderer, node: Any) -> Math:
    name, arguments = node.function_name.identifier, list(node.args)
    if name in CALCULUS:
        return CALCULUS[name](renderer, *arguments)
    if name in ("sum", "min", "max") and len(arguments) == 1:
        return _reduction(renderer, name, arguments[0])
    inner = joined(map(renderer.show, arguments))
    if name in ("sqrt", "cbrt"):
        return ["root", inner, ["num", "3", ""] if name == "cbrt" else None]
    if name in _FENCES:
        return ["group", *_FENCES[name], inner]
    if name in ("exp", "expm1"):
        power = ["pow", ["text", "e"], inner]
        return power if name == "exp" else brackets(row(power, ["op", "−"], ["num", "1", ""]))
    return ["call", _NAMES.get(name, name), brackets(inner)]


def _reduction(renderer: TreeRenderer, name: str, argument: Any) -> Math:
    listed = argument.type == "list"
    entries = [renderer.show(item) for item in argument.elems] if listed else renderer.each_entry(argument)
    if entries is None:
        return ["call", "Σ" if name == "sum" else name, brackets(renderer.show(argument))]
    if name == "sum":
        return joined(map(_operand, entries), "+") if entries else ["num", "0", ""]
    return ["call", name, brackets(joined(entries))]


def _integral(renderer: TreeRenderer, integrand: Any, *ranges: Any) -> Math:
    result = _factor(renderer.show(integrand))
    for limits in ranges:
        variable, *ends = map(renderer.show, limits.elems) if limits.type == "tuple" else [renderer.show(limits)]
        result = row(["int", *ends] if ends else ["op", "∫"], result, ["text", "\u2009d"], variable)
    return result


def _derivative(renderer: TreeRenderer, function: Any, *arguments: Any) -> Math:
    flat = [part for item in arguments for part in (item.elems if item.type == "tuple" else [item])]
    orders: list[list[Any]] = []
    for part in flat:
        if part.type == "constant":
            orders[-1][1] = part.value
        elif orders and orders[-1][0] == renderer.show(part):
            orders[-1][1] += 1
        else:
            orders.append([renderer.show(part), 1])

    def raised(base: Math, order: int) -> Math:
        return base if order == 1 else ["pow", base, tree.value(order)]

    d = ["text", "∂"] if len(orders) > 1 else DIFFERENTIAL
    above = raised(d, sum(order for _, order in orders))
    below = row(*(row(d, raised(variable, order)) for variable, order in orders))
    inner = renderer.show(function)
    return ["frac", row(above, inner), below] if inner[0] == "sym" else row(["frac", above, below], brackets(inner))


def _evaluated_at(renderer: TreeRenderer, expression: Any, *pairs: Any) -> Math:
    shown = [renderer.show(part) for part in pairs]
    places = joined(row(name, ["op", "="], value) for name, value in zip(shown[::2], shown[1::2], strict=True))
    return ["sub", ["group", "[", "]", renderer.show(expression)], places]


CALCULUS: dict[str, Any] = {
    "Integral": _integral,
    "Derivative": _derivative,
    "Subs": _evaluated_at,
    "Matrix": lambda renderer, entries: renderer.show(entries),
    "Eq": lambda renderer, left, right: row(renderer.show(left), ["op", "="], renderer.show(right)),
}
