"""The cell magics, and the sheet of the running IPython shell."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from IPython import get_ipython
from IPython.display import display

from calc.errors import CalculationError, InputError
from calc.sheet.inputs.reading import declares_kinds, is_injected_cell, is_parameters_cell, read_inputs
from calc.sheet.lines import Working
from calc.sheet.records import MIME
from calc.sheet.source import Source, parsed
from calc.sheet.state import Record, Sheet
from calc.sheet.tables import table
from calc.typeset.display import as_html, as_text

_STALE = "The inputs have changed or were refused. Run all cells from the parameters cell on."


def current_sheet() -> Sheet:
    sheet = _shell_sheet()
    if not sheet.is_current:
        raise InputError(_STALE)
    cells_run = get_ipython().user_ns["_ih"]
    if not sheet.inputs and not sheet.is_silent and any(map(declares_kinds, cells_run)):
        read_inputs(sheet, _source("inputs", ""), cells_run)  # the notebook has no %%inputs cell
    return sheet


def _shell_sheet() -> Sheet:
    shell = get_ipython()
    if shell is None:
        raise CalculationError("this works only inside a running notebook")
    if not hasattr(shell, "calcbook_sheet"):
        shell.calcbook_sheet = Sheet(shell.user_ns, _publish)
    sheet: Sheet = shell.calcbook_sheet
    return sheet


@contextmanager
def working_on(sheet: Sheet) -> Iterator[None]:
    outer, get_ipython().calcbook_sheet = current_sheet(), sheet
    try:
        yield
    finally:
        get_ipython().calcbook_sheet = outer


def _publish(records: list[Record]) -> None:
    display({MIME: {"records": records}, "text/html": as_html(records), "text/plain": as_text(records)}, raw=True)


def _source(magic: str, cell: str) -> Source:
    return parsed(cell, f"%%{magic}", first_line=2)


def _inputs(_line: str, cell: str = "") -> None:
    read_inputs(_shell_sheet(), _source("inputs", cell), get_ipython().user_ns["_ih"])


def _calc(line: str, cell: str) -> None:
    sheet, source = current_sheet(), _source("calc", cell)
    option, _, value = line.partition("=")
    if line.strip() and option.strip() != "at":
        raise CalculationError("%%calc takes no option but at=index")
    index = int(eval(value, sheet.namespace)) if value else None
    Working(sheet, source, index).work(source.statements)


def _derive(line: str, cell: str) -> None:
    from calc.sheet.derivation import derive

    option, _, names = line.partition("=")
    if line.strip() and option.strip() != "positive":
        raise CalculationError("%%derive takes no option but positive=name,name")
    derive(current_sheet(), _source("derive", cell), names.replace(",", " ").split())


def _table(line: str, cell: str) -> None:
    table(current_sheet(), _source("table", cell), line.strip())


def _sheet(line: str, cell: str) -> None:
    current_sheet().local_sheets[line.strip()] = _source(f"sheet {line.strip()}", cell)


def _after_cell(result: Any) -> None:
    cell = result.info.raw_cell if result and result.info else ""
    if cell.startswith("%"):
        return
    if is_parameters_cell(cell) or is_injected_cell(cell):
        _shell_sheet().after_parameters_cell()
    elif "from calc.notebook import" in cell:
        _shell_sheet().after_import()


def _show_error(shell: Any, kind: type, error: Exception, trace: Any, tb_offset: int | None = None) -> None:
    """While the inputs are stale, an error in a plain cell is only their echo and needs no traceback."""
    shown = error if _shell_sheet().is_current else InputError(f"{_STALE} ({error})")
    shell.showtraceback((type(shown), shown, trace), tb_offset=tb_offset)


def register(shell: Any) -> None:
    import handcalcs.interfaces.jupyter  # registers %%render, and so needs a running shell

    handcalcs.reset_config()  # a personal configuration must not change a report
    shell.set_custom_exc((NameError, TypeError, AttributeError), _show_error)
    shell.events.register("post_run_cell", _after_cell)
    shell.register_magic_function(_inputs, "line_cell", "inputs")
    for name, magic in {"calc": _calc, "derive": _derive, "table": _table, "sheet": _sheet}.items():
        shell.register_magic_function(magic, "cell", name)
