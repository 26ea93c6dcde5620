"""The visible sheets of an XLSX workbook, with each cell as Excel shows it."""

import io
import re
import zipfile
from collections.abc import Callable
from functools import partial
from typing import Any
from xml.etree import ElementTree

from calc.units.reading import read_unit

MAX_UNPACKED_BYTES = 500_000_000
MAX_CELLS = 20_000_000


def worksheets(content: bytes) -> dict[str, list[list[Any]]]:
    from python_calamine import CalamineError, CalamineWorkbook, SheetVisibleEnum

    try:
        archive = zipfile.ZipFile(io.BytesIO(content))
        if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise ValueError(f"larger than {MAX_UNPACKED_BYTES // 1_000_000} MB when unpacked")
        parts, units = _sheet_parts(archive), _units_of_styles(archive)
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
        found = {}
        for name in (sheet.name for sheet in workbook.sheets_metadata if sheet.visible == SheetVisibleEnum.Visible):
            xml = archive.read(parts[name])
            _limit_extent(xml, name)
            rows = workbook.get_sheet_by_name(name).to_python(skip_empty_area=False)
            _restore_what_is_shown(rows, xml, units)
            _fill_merged(rows, xml)
            found[name] = rows
    except (zipfile.BadZipFile, KeyError, ElementTree.ParseError, CalamineError):
        raise ValueError("not a readable XLSX workbook") from None
    return found


def _sheet_parts(archive: zipfile.ZipFile) -> dict[str, str]:
    relations = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.get("Id"): "xl/" + link.get("Target", "").removeprefix("/xl/") for link in relations}
    sheets = ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet")
    return {s.get("name", ""): targets[next(v for k, v in s.items() if k.endswith("}id"))] for s in sheets}


def _units_of_styles(archive: zipfile.ZipFile) -> dict[int, tuple[float, str]]:
    """For each style that shows a unit behind its number: the factor to what is shown, and the unit."""
    if "xl/styles.xml" not in archive.namelist():
        return {}
    styles = ElementTree.fromstring(archive.read("xl/styles.xml"))
    codes = {entry.get("numFmtId"): entry.get("formatCode", "") for entry in styles.iterfind(".//{*}numFmt")}
    formats = [
        codes.get(style.get("numFmtId"), "%" * (style.get("numFmtId") in ("9", "10")))
        for style in styles.iterfind("{*}cellXfs/{*}xf")
    ]
    return {i: shown for i, code in enumerate(formats) if (shown := _unit_of_format(code.split(";")[0]))}


def _unit_of_format(code: str) -> tuple[float, str] | None:
    literals = r'"([^"]*)"|\\(.)'
    if "%" in re.sub(literals, "", code):
        return 100, "%"
    text = "".join("".join(parts) for parts in re.findall(literals, code)).strip()
    try:
        return (1, text) if text and read_unit(text) != read_unit("-") and re.search("[0#]|General", code) else None
    except ValueError:
        return None


def _fill_merged(rows: list[list[Any]], xml: bytes) -> None:
    """A cell that is merged over several rows is meant for each of them."""
    for corners in re.findall(rb'<mergeCell ref="([A-Z]+\d+):([A-Z]+\d+)"', xml):
        (top, column), (bottom, _) = map(_position, corners)
        for row in rows[top + 1 : bottom + 1]:
            if column < min(len(row), len(rows[top])):
                row[column] = rows[top][column]


def _limit_extent(xml: bytes, name: str) -> None:
    """The reader lays out the whole rectangle up to the last value, so one stray cell could fill the memory."""
    wide = [_position(address) for address in re.findall(rb'<c r="([A-Z]{2,3}\d+)"[^>/]*>', xml)]
    last = re.match(rb'<c r="([A-Z]+\d+)"', xml[max(xml.rfind(b"<c r=", 0, xml.rfind(b"</c>")), 0) :][:30])
    if wide and last and (max(column for _, column in wide) + 1) * (_position(last[1])[0] + 1) > MAX_CELLS:
        raise ValueError(f"sheet {name} spans more than {MAX_CELLS} cells")


def _with_unit(factor: float, unit: str, value: Any) -> Any:
    return f"{value * factor:.13g} {unit}" if isinstance(value, float | int) else value


def _restore_what_is_shown(rows: list[list[Any]], xml: bytes, units: dict[int, tuple[float, str]]) -> None:
    """calamine gives 0.85 for 85 %, and an empty cell, which would take the default, for an error."""
    patterns: dict[bytes, Callable[[Any], Any]] = {
        rb't="e"[^>]*>': lambda _value: "#ERROR",
        rb"<f[ >](?:(?!</c>|<v>[^<]|<is>).)*</c>": lambda value: value or "#FORMULA WITHOUT A SAVED VALUE",
    }
    for style, unit in units.items():
        patterns[rb' s="%d"' % style] = partial(_with_unit, *unit)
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


def _position(address: bytes) -> tuple[int, int]:
    letters = address.rstrip(b"0123456789")
    column = sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters)))
    return int(address[len(letters) :]) - 1, column - 1
