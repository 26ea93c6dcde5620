"""A member table to fill in, with the notebook's defaults as its first member."""

import csv
import io
from typing import Any

from calc.runner.catalogue import Notebook
from calc.runner.parameters import flow
from calc.sheet.inputs.compounds import Maybe
from calc.sheet.inputs.declaration import Parameter
from calc.sheet.inputs.scalars import Choice, Measure
from calc.units.reading import read_number_and_unit, read_unit
from calc.units.writing import unit_label

_ROWS_WITH_CHOICES = 1000


def _column(parameter: Parameter) -> tuple[str, Any]:
    """The header, with the unit if the parameter is one quantity, and the default as a cell."""
    kind, default = (
        getattr(parameter.kind, "kind", None) if isinstance(parameter.kind, Maybe) else parameter.kind,
        parameter.default,
    )
    if not isinstance(kind, Measure):
        is_plain = isinstance(default, str) or default in (None, [])
        return parameter.name, (default or "") if is_plain else flow(default)
    number, unit = read_number_and_unit(str(default)) if default is not None else ("", kind.units[0])
    label = unit_label(read_unit(unit))
    return f"{parameter.name} [{label}]" if label else parameter.name, number


def _rows(notebook: Notebook, name: str) -> list[list[Any]]:
    columns = [("id", "example"), ("notebook", name), *map(_column, notebook.parameters.values()), ("note", "")]
    return [list(row) for row in zip(*columns, strict=True)]


def as_csv(notebook: Notebook, name: str) -> bytes:
    file = io.StringIO()
    csv.writer(file).writerows(_rows(notebook, name))
    return file.getvalue().encode("utf-8-sig")


def as_workbook(notebook: Notebook, name: str) -> bytes:
    import xlsxwriter

    parameters = list(notebook.parameters.values())
    headers, example = _rows(notebook, name)
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}) as book:
        sheet = book.add_worksheet("Members")
        quiet = book.add_format({"font_color": "#5f6368", "text_wrap": True, "valign": "bottom", "font_size": 9})
        sheet.write_string(0, 0, f"{notebook.title}: one member to a row. An empty cell takes the default.")
        sheet.write_row(1, 2, [parameter.description.replace("`", "") for parameter in parameters], quiet)
        sheet.set_row(1, 62)
        sheet.write_row(2, 0, headers, book.add_format({"bold": True, "bottom": 1}))
        sheet.write_row(3, 0, example)
        for column, parameter in enumerate(parameters, 2):
            if isinstance(parameter.kind, Choice):
                choices = {"validate": "list", "source": list(parameter.kind.options)}
                sheet.data_validation(3, column, _ROWS_WITH_CHOICES, column, choices)
        # As text, so that Excel does not make a date of an id such as 1-2.
        sheet.set_column(0, 1, 22, book.add_format({"num_format": "@"}))
        sheet.set_column(2, len(headers), 17)
        sheet.freeze_panes(3, 1)
    return file.getvalue()
