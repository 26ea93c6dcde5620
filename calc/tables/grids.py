"""A file as grids of cells: one for each worksheet, or one for each separator that a CSV file might use."""

import csv
import datetime
import io
import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from calc.textfile import decoded

MAX_BYTES = 100_000_000
MAX_UNPACKED_BYTES = 500_000_000
MAX_CELLS = 20_000_000

Cell = str | float


@dataclass
class Grid:
    rows: Iterator[list[Any]]
    separator: str = ""
    sheet: str = ""


def cell_address(row: int, column: int) -> str:
    """Both counted from 0."""
    letters = ""
    while column >= 0:
        column, letter = divmod(column, 26)
        column, letters = column - 1, chr(65 + letter) + letters
    return f"{letters}{row + 1}"


def _position(address: bytes) -> tuple[int, int]:
    letters = address.rstrip(b"0123456789")
    column = sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters)))
    return int(address[len(letters) :]) - 1, column - 1


def as_cell(value: Any) -> Cell:
    if isinstance(value, str):
        return value.strip(" \t\r\n\u00a0\u2009\u202f\u200b\ufeff")
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        value = value.date()
    return float(value) if isinstance(value, int | float) and not isinstance(value, bool) else str(value)


def grids(path: Path) -> list[Grid]:
    """Raises ValueError with the cause."""
    if path.stat().st_size > MAX_BYTES:
        raise ValueError(f"larger than {MAX_BYTES // 1_000_000} MB")
    content = path.read_bytes()
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise ValueError("an old or password-protected Excel file; save it as .xlsx without a password")
    return _worksheets(content) if content.startswith(b"PK\x03\x04") else _separated(decoded(content))


def _separated(text: str) -> list[Grid]:
    declared = re.match(r'"?sep=(.)"?[;,\t]*(\r\n|\r|\n)', text)
    body = text[declared.end() :] if declared else text
    return [
        Grid(csv.reader(io.StringIO(body, newline=""), delimiter=separator, skipinitialspace=True), separator)
        for separator in ([declared[1]] if declared else ",;\t|")
    ]


def _worksheets(content: bytes) -> list[Grid]:
    from python_calamine import CalamineError, CalamineWorkbook, SheetVisibleEnum

    try:
        archive = zipfile.ZipFile(io.BytesIO(content))
        if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise ValueError(f"larger than {MAX_UNPACKED_BYTES // 1_000_000} MB when unpacked")
        parts, percent_styles = _sheet_parts(archive), _percent_styles(archive)
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
        found = []
        for name in (sheet.name for sheet in workbook.sheets_metadata if sheet.visible == SheetVisibleEnum.Visible):
            xml = archive.read(parts[name])
            _limit_extent(xml, name)
            rows = workbook.get_sheet_by_name(name).to_python(skip_empty_area=False)
            _restore_what_is_shown(rows, xml, percent_styles)
            found.append(Grid(iter(rows), sheet=name))
    except (zipfile.BadZipFile, KeyError, ElementTree.ParseError, CalamineError):
        raise ValueError("not a readable XLSX workbook") from None
    return found


def _sheet_parts(archive: zipfile.ZipFile) -> dict[str, str]:
    relations = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.get("Id"): "xl/" + link.get("Target", "").removeprefix("/xl/") for link in relations}
    sheets = ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet")
    return {s.get("name", ""): targets[next(v for k, v in s.items() if k.endswith("}id"))] for s in sheets}


def _percent_styles(archive: zipfile.ZipFile) -> list[int]:
    if "xl/styles.xml" not in archive.namelist():
        return []
    styles = ElementTree.fromstring(archive.read("xl/styles.xml"))
    custom = {entry.get("numFmtId"): entry.get("formatCode", "") for entry in styles.iterfind(".//{*}numFmt")}
    percent = {"9", "10"} | {key for key, code in custom.items() if "%" in re.sub(r'"[^"]*"|\\.', "", code)}
    return [i for i, style in enumerate(styles.iterfind("{*}cellXfs/{*}xf")) if style.get("numFmtId") in percent]


def _limit_extent(xml: bytes, name: str) -> None:
    """The reader lays out the whole rectangle up to the last value, so one stray cell could fill the memory."""
    wide = [_position(address) for address in re.findall(rb'<c r="([A-Z]{2,3}\d+)"[^>/]*>', xml)]
    last = re.match(rb'<c r="([A-Z]+\d+)"', xml[max(xml.rfind(b"<c r=", 0, xml.rfind(b"</c>")), 0) :][:30])
    if wide and last and (max(column for _, column in wide) + 1) * (_position(last[1])[0] + 1) > MAX_CELLS:
        raise ValueError(f"sheet {name} spans more than {MAX_CELLS} cells")


def _restore_what_is_shown(rows: list[list[Any]], xml: bytes, percent_styles: list[int]) -> None:
    """calamine gives 0.85 for 85 %, and an empty cell, which would take the default, for an error."""
    patterns = {
        rb't="e"[^>]*>': lambda _value: "#ERROR",
        rb"<f[ >](?:(?!</c>|<v>[^<]|<is>).)*</c>": lambda value: value or "#FORMULA WITHOUT A SAVED VALUE",
    }
    for style in percent_styles:
        patterns[rb' s="%d"' % style] = lambda value: (
            f"{value * 100:.13g} %" if isinstance(value, float | int) else value
        )
    for pattern, shown in patterns.items():
        for match in re.finditer(pattern, xml):
            tag = xml[xml.rfind(b"<c ", 0, match.start()) : match.end()]
            address = re.search(rb' r="([A-Z]+\d+)"', tag)
            if address is None or b't="str"' in tag or b"<row" in tag:
                continue
            row, column = _position(address[1])
            rows += [[] for _ in range(row + 1 - len(rows))]
            rows[row] += [""] * (column + 1 - len(rows[row]))
            rows[row][column] = shown(rows[row][column])
