"""What a batch writes about all its members: summary.csv, summary.xlsx, index.html and binder.pdf."""

import csv
import io
import math
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from calc.language import N_, _
from calc.report import overview
from calc.runner.batch.members import Member
from calc.runner.job import Outcome, Settings, Status
from calc.sheet.records import governing
from calc.tables import as_spreadsheet_text
from calc.typeset.prose import plain_text

_HEADINGS = {
    "id": N_("Member"),
    "notebook": N_("Notebook"),
    "status": N_("Status"),
    "governing": N_("Governing check"),
    "utilisation": N_("Utilisation"),
    "note": N_("Note"),
    "defaults": N_("Left at default"),
    "message": N_("Message"),
    "folder": N_("Folder"),
}
_TINTS = {"pass": "#e2f1e6", "fail": "#fad9d6", "refused": "#fdeccb", "error": "#fdeccb"}


@dataclass(frozen=True)
class Row:
    member: Member
    outcome: Outcome

    @property
    def checks(self) -> list[dict[str, Any]]:
        return list(self.outcome.results.get("checks", []))

    def entry(self, translate: bool = True) -> dict[str, Any]:
        worst, results = governing(self.checks), self.outcome.results
        warnings = [plain_text(text, translate) for text in self.outcome.texts.get("warnings", [])]
        return {
            "id": self.member.id,
            "notebook": self.member.notebook.id if self.member.notebook else "",
            "status": self.outcome.status.name.lower(),
            "governing": worst["id"] if worst else "",
            "utilisation": _ratio(worst) if worst else "",
            "note": self.member.note,
            "defaults": ", ".join(results.get("defaults", [])),
            "message": " ".join(filter(None, ["; ".join(self.outcome.messages), *warnings])),
            "folder": self.member.folder_name if self.outcome.status <= Status.FAIL else "",
        }

    def line(self, checks: list[str], translate: bool) -> list[Any]:
        ratios = {check["id"]: _ratio(check) for check in self.checks}
        entry = self.entry(translate)
        if as_spreadsheet_text(entry["folder"]) != entry["folder"]:
            entry["folder"] = f"./{entry['folder']}"  # still a path, and no formula
        return [*entry.values(), *(ratios.get(name, "") for name in checks)]


def _ratio(check: dict[str, Any]) -> float:
    return math.inf if check["utilisation"] is None else float(check["utilisation"])


def summary_files(rows: list[Row], document: dict[str, Any], output: Path, settings: Settings) -> dict[str, bytes]:
    checks = list(dict.fromkeys(check["id"] for row in rows for check in row.checks))
    members = [
        row.entry()
        | {
            "title": _(f"# {row.member.notebook.title}").removeprefix("# ") if row.member.notebook else "",
            "check": governing(row.checks),
            "check_title": row.outcome.texts.get("checks", {}).get(row.entry()["governing"]),
            "files": row.outcome.files,
        }
        for row in rows
    ]
    files = {
        "summary.xlsx": _workbook(checks, [row.line(checks, translate=True) for row in rows]),
        "index.html": overview.index(members, document, settings.logo, settings.templates),
    }
    if "pdf" in settings.formats:
        files["binder.pdf"] = overview.binder(members, document, output, settings.logo, settings.templates)
    return files | {
        "summary.csv": _csv(
            [[*_HEADINGS, *(f"eta_{name}" for name in checks)], *(row.line(checks, translate=False) for row in rows)]
        )
    }


def _csv(lines: list[list[Any]]) -> bytes:
    file = io.StringIO()
    csv.writer(file).writerows([as_spreadsheet_text(c) if isinstance(c, str) else c for c in line] for line in lines)
    return file.getvalue().encode("utf-8-sig")


def _workbook(checks: list[str], lines: list[list[Any]]) -> bytes:
    import xlsxwriter

    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}) as book:
        sheet = book.add_worksheet(_("Summary"))
        sheet.write_row(0, 0, [*map(_, _HEADINGS.values()), *checks], book.add_format({"bold": True, "bottom": 1}))
        tints = {status: book.add_format({"bg_color": colour}) for status, colour in _TINTS.items()}
        within = book.add_format({"num_format": "0.00"})
        # Enough decimals that an excess does not show as 1.00.
        beyond = book.add_format({"num_format": "0.00####", "bg_color": _TINTS["fail"], "bold": True, "align": "right"})
        for row, line in enumerate(lines, 1):
            for column, cell in enumerate(line):
                if isinstance(cell, float):
                    sheet.write(row, column, cell if math.isfinite(cell) else "∞", within if cell <= 1 else beyond)
                elif cell:
                    sheet.write_string(row, column, cell)
            sheet.write_string(row, 2, _(overview.STATUS_WORDS[line[2]]), tints[line[2]])
        sheet.autofilter(0, 0, len(lines), len(lines[0]) - 1)
        sheet.freeze_panes(1, 1)
        sheet.set_column(0, len(lines[0]), 20)
    return file.getvalue()
