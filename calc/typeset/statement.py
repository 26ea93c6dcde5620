"""A printed statement: sides that are chains of equal steps, with a relation between each two sides."""

from typing import Any

from calc.typeset.layout import parts_of, rows_of, width
from calc.typeset.tree import Math, joined

# In em. A line leaves the margin free for its reference.
WIDTH = {"line": 42.5, "check": 45.0}
_SURELY_FITS = 0.9  # widths are estimates


def chains(record: dict[str, Any]) -> list[list[Math]]:
    """Sides without a relation between them stand below each other."""
    sides = [parts_of(joined(steps, "=")) for steps in record["sides"]]
    if "relations" not in record:
        return [side for side in sides if len(side) > 1] or sides[:1]
    chain = list(sides[0])
    for relation, side in zip(record["relations"], sides[1:], strict=True):
        chain += [["op", relation], *side]
    return [chain]


def laid_out(record: dict[str, Any]) -> list[dict[str, Any]]:
    """For each chain its left side, its rows, and apart from the last row the result that is to be underlined."""
    found = []
    for parts in chains(record):
        limit = WIDTH.get(record.get("kind", ""), WIDTH["line"])
        head, rows = rows_of(parts, limit)
        is_wide = max(map(width, rows)) + (width(head) if head else 0) > _SURELY_FITS * limit
        result = None
        if record.get("kind") in ("line", "closure") and parts[-1][0] == "num" and rows[-1][0] == "row":
            result, rows[-1] = rows[-1][-1], rows[-1][:-1]
        found.append({"head": head, "rows": rows, "result": result, "is_wide": is_wide})
    return found


def is_bare_value(record: dict[str, Any]) -> bool:
    """A line that only states a value, which fits beside its description."""
    return record["kind"] == "line" and len(record["sides"][0]) == 2 and record["sides"][0][1][0] in ("num", "text")
