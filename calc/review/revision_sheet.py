"""A comparison as a page to file with the revision."""

from dataclasses import replace
from pathlib import Path
from typing import Any

from calc import __version__
from calc.errors import InputError
from calc.language import N_, _, current_language
from calc.report.blocks import Block, image_file
from calc.report.office import logo_file
from calc.report.outline import Outline, number_blocks
from calc.review.changes import Change
from calc.review.diff import VERDICTS, Comparison
from calc.review.stored import pages_of
from calc.runner.folder import write_whole
from calc.runner.job import Settings
from calc.runner.member import exporter
from calc.typeset.prose import text
from calc.typeset.tree import Math, symbol

_MARK = "revision-sheet.txt"


def _cell(content: str, is_symbol: bool) -> Math:
    return symbol(content) if is_symbol and content.isidentifier() else ["text", content]


def _table(members: dict[str, list[Change]], heading: str) -> Block:
    rows = [(member, change) for member, changes in members.items() for change in changes]
    words = _ if heading in ("Members", VERDICTS) else str
    columns = {
        N_("Member"): [member for member, _change in rows],
        N_("Item"): [change.name for _member, change in rows],
        N_("Before"): [words(change.old) for _member, change in rows],
        N_("After"): [words(change.new) for _member, change in rows],
        N_("Change"): [_(change.remark) for _member, change in rows],
    }
    filled: list[dict[str, Any]] = [
        {
            "description": text(title),
            "unit": "",
            "numeric": False,
            "verbatim": True,
            "cells": [_cell(cell, is_symbol=title == "Item" and heading in ("Inputs", "Results")) for cell in cells],
        }
        for title, cells in columns.items()
        if any(cells)
    ]
    return {"kind": "table", "caption": text(heading), "columns": filled}


def _outline(comparison: Comparison, logo: Path | None) -> Outline:
    sources = text(
        N_("Before: {old}. After: {new}."), {"old": ["text", comparison.old], "new": ["text", comparison.new]}
    )
    blocks = [
        {"kind": "note", "text": sources},
        *(_table(members, heading) for heading, members in comparison.found.items()),
    ]
    number_blocks(blocks)
    flipped = sum(map(len, comparison.found.get(VERDICTS, {}).values()))
    if flipped:
        verdict = ("fail", _("Verdicts that have changed: {count}.").format(count=flipped))
    else:
        verdict = ("proviso", _("No verdict has changed.")) if comparison.found else ("pass", _("Nothing has changed."))
    return Outline(
        _("Revision sheet"),
        current_language(),
        comparison.document,
        f"calcbook {__version__}",
        blocks,
        image_file(logo) if logo else None,
        own_verdict=verdict,
    )


def write_revision_sheet(comparison: Comparison, path: Path, settings: Settings) -> None:
    if path.exists() and not _is_revision_sheet(path):
        raise InputError(f"{path}: the file exists and is no revision sheet; choose another name")
    report = replace(_outline(comparison, logo_file(None, settings.templates)), attachments={_MARK: b"1"})
    path.parent.mkdir(parents=True, exist_ok=True)
    write_whole(path, exporter(settings.formats[0], settings.templates).typeset(report))


def _is_revision_sheet(path: Path) -> bool:
    try:
        return _MARK in pages_of(path.read_bytes()).carried()
    except Exception:
        return False
