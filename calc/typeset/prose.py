"""Short texts with mathematics in them.

A text is {"text": ..., "values": {...}}. In it, `x_u` in backticks is a symbol, {x_u} is "symbol = value" and
{x_u:value} is the value alone. It is stored in English and translated when it is split for print.
"""

import re
from collections.abc import Mapping
from typing import Any, TypeAlias

from calc.language import _
from calc.typeset import tree
from calc.typeset.plain import plain
from calc.typeset.tree import Math

Text: TypeAlias = dict[str, Any]

PLACEHOLDER = re.compile(r"`(\w+)`|\{(\w+)(:value)?\}")


def text(template: str, values: Mapping[str, Math] | None = None, label: Text | None = None) -> Text:
    """`label` tells apart several uses of the same text, and is printed after it."""
    return {"text": template, "values": dict(values or {})} | ({"label": label} if label else {})


def split(item: Text, translate: bool = True) -> list[str | Math]:
    template, values = _(item["text"]) if translate and item["text"] else item["text"], item["values"]
    template = template.split("; ")[0] if item.get("first_clause") else template
    aliases = item.get("aliases", {})
    pieces: list[str | Math] = []
    position = 0
    for match in PLACEHOLDER.finditer(template):
        name, known, bare = match.groups()
        if known and known not in values:
            continue
        pieces.append(template[position : match.start()])
        position = match.end()
        if name:
            pieces.append(tree.symbol(aliases.get(name, name)))
        elif values[known][0] == "text":
            pieces.append(_(values[known][1]) if translate else values[known][1])
        else:
            symbol = tree.symbol(aliases.get(known, known))
            pieces.append(values[known] if bare else tree.row(symbol, ["op", "="], values[known]))
    pieces.append(template[position:])
    if "label" in item:
        pieces += [", " if template else "", *split(item["label"], translate)]
    return [piece for piece in pieces if piece]


def plain_text(item: Text, translate: bool = False) -> str:
    return "".join(piece if isinstance(piece, str) else plain(piece) for piece in split(item, translate))
