"""What both reports print, in order and numbered."""

import re
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from calc.language import N_, _, current_language
from calc.report import markdown
from calc.report.blocks import Block, blocks_of, image_file
from calc.report.bundle import bundle, data_files
from calc.report.glossary import symbols_of
from calc.report.identity import document_of, imprint, results_in
from calc.sheet.records import governing
from calc.typeset import prose
from calc.typeset.symbols import spell


@dataclass(frozen=True)
class Outline:
    title: str
    language: str
    document: dict[str, str]
    imprint: str
    blocks: list[Block]
    logo: Block | None = None
    attachments: dict[str, bytes] = field(default_factory=dict)
    own_verdict: tuple[str, str] | None = None  # state and words, for a page that is not a calculation

    @property
    def symbols(self) -> list[Block]:
        return symbols_of(self.blocks)

    @property
    def checks(self) -> list[Block]:
        return [block for block in self.blocks if block["kind"] == "check"]

    @property
    def remarks(self) -> list[Block]:
        return [block for kind in ("warning", "proviso") for block in self.blocks if block["kind"] == kind]

    @property
    def state(self) -> str:
        if self.own_verdict or not self.checks:
            return self.own_verdict[0] if self.own_verdict else "proviso"
        return "pass" if all(check["passed"] for check in self.checks) else "fail"

    @property
    def governing(self) -> Block | None:
        return governing(self.checks)

    @property
    def verdict(self) -> str:
        if self.own_verdict:
            return self.own_verdict[1]
        count, failed = len(self.checks), sum(not check["passed"] for check in self.checks)
        if count == 0:
            return _("This calculation makes no check.")
        if count == 1:
            return _("The check is not satisfied.") if failed else _("The check is satisfied.")
        if (count, failed) == (2, 0):
            return _("Both checks are satisfied.")
        if failed == 0:
            return _("All {count} checks are satisfied.").format(count=count)
        if failed == 1:
            return _("1 of {count} checks is not satisfied.").format(count=count)
        return _("{failed} of {count} checks are not satisfied.").format(failed=failed, count=count)


def outline(
    notebook: Any, folder: Path, name: str, writer: str, logo: Path | None, own_templates: bool, footer: str | None
) -> Outline:
    """`writer` is pandoc's name for the format in which Markdown is wanted."""
    results = results_in(notebook, name)
    blocks = list(blocks_of(notebook, folder))
    title = next((block for block in blocks if block.get("level") == 1 and "source" in block), None)
    blocks = _without_empty_sections(_system_first(_choices_once([block for block in blocks if block is not title])))
    if any(block["kind"] in ("line", "inputs") for block in blocks):
        blocks += [{"kind": "heading", "level": 2, "text": prose.text(N_("Symbols"))}, {"kind": "symbols"}]
    _hide_unused_words(blocks)
    number_blocks(blocks)
    add_markup(blocks, writer)
    picture = image_file(logo) if logo else None
    attachments = bundle(notebook, results, own_templates) | data_files(notebook)
    return Outline(
        title=title["source"] if title else results["notebook"],
        language=current_language(),
        document=document_of(notebook),
        imprint=footer or imprint(notebook, results),
        blocks=blocks,
        logo=picture,
        attachments=attachments | ({f"logo.{picture['extension']}": picture["content"]} if picture else {}),
    )


def add_markup(blocks: list[Block], writer: str) -> None:
    written = [block for block in blocks if "source" in block]
    # A heading is converted as a paragraph, in which "1. Loads" must not become a list.
    sources = [re.sub(r"^(\d+)([.)])", r"\1\\\2", b["source"]) if "level" in b else b["source"] for b in written]
    for block, markup in zip(written, markdown.convert(sources, writer), strict=True):
        block["markup"] = markup.removeprefix("<p>").removesuffix("</p>") if "level" in block else markup


def _hide_unused_words(blocks: list[Block]) -> None:
    """An input named by a word, such as outline, needs no symbol unless a formula uses it."""
    formulas = str([(block.get("sides"), block.get("reasons")) for block in blocks])

    def has_symbol(entry: Block) -> bool:
        is_word = len(spell(entry["name"]).base) > 2
        return entry["has_symbol"] and (not is_word or f"'sym', '{entry['name']}'" in formulas)

    for block in (block for block in blocks if "inputs" in block):
        block["inputs"] = [entry | {"has_symbol": has_symbol(entry)} for entry in block["inputs"]]


def _choices_once(blocks: list[Block]) -> list[Block]:
    """A branch that only repeats which option was chosen is printed the first time."""
    kept, seen = [], []
    for block in blocks:
        is_choice = block["kind"] == "condition" and not block["description"]["text"]
        if is_choice and all("choice" in reason and reason in seen for reason in block["reasons"]):
            continue
        kept.append(block)
        seen += block.get("reasons", [])
    return kept


def _system_first(blocks: list[Block]) -> list[Block]:
    """The drawing of the system needs the inputs, so it is made after them; a reader needs it before them."""
    rest = [block for block in blocks if not block.get("system")]
    place = next((i for i, block in enumerate(rest) if block["kind"] == "inputs"), None)
    return blocks if place is None else [*rest[:place], *(b for b in blocks if b.get("system")), *rest[place:]]


def _without_empty_sections(blocks: list[Block]) -> list[Block]:
    """A section whose cells printed nothing for these inputs is left out with its heading."""
    kept: list[Block] = []
    for block in reversed(blocks):
        is_empty = "level" in block and (not kept or kept[-1].get("level", 99) <= block["level"])
        if not is_empty:
            kept.append(block)
    return kept[::-1]


def number_blocks(blocks: list[Block]) -> None:
    counts: Counter[str] = Counter()
    section: list[int] = []
    for block in blocks:
        kind = block["kind"]
        counts[kind] += 1
        block["anchor"], block["number"] = f"{kind}-{counts[kind]}", counts[kind]
        if kind == "heading":
            depth = min(max(block["level"] - 1, 1), len(section) + 1)
            section = [*section, 0][:depth]
            section[-1] += 1
            block["level"], block["number"] = depth + 1, ".".join(map(str, section))
