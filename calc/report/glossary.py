"""The list of symbols with which a report ends."""

from collections.abc import Iterator

from calc.report.blocks import Block
from calc.typeset.symbols import spell


def _definitions(block: Block) -> Iterator[Block]:
    if block["kind"] == "line":
        result = block["sides"][0][-1]
        yield block | {"shown": [result] if result[0] != "group" else []}
    yield from (entry for entry in block.get("inputs", []) if entry["has_symbol"])
    yield from (column | {"shown": []} for column in block.get("columns", []) if "name" in column)
    yield from block.get("constants", [])


def symbols_of(blocks: list[Block]) -> list[Block]:
    """Each symbol where it first gets a value: Latin before Greek, then by subscript."""
    found: dict[str, Block] = {}
    for block in blocks:
        for item in _definitions(block):
            is_empty_input = "default" in item and not item["shown"]
            if not is_empty_input and item["name"] not in found:
                shown = item["shown"] if len(item["shown"]) <= 6 else []
                found[item["name"]] = {key: item[key] for key in ("name", "description")}
                found[item["name"]] |= {"shown": shown, "anchor": block["anchor"]}

    def order(name: str) -> tuple[str, bool, str]:
        spelt = spell(name)
        return (spelt.prefix + spelt.base).lower(), spelt.base.islower(), spelt.subscript.lower()

    return [found[name] for name in sorted(found, key=order)]
