"""What a notebook calls from plain cells, and from %%calc lines."""

import re
import sys
from types import SimpleNamespace
from typing import Any

from calc.errors import CalculationError
from calc.sheet.formula.operands import Formula
from calc.sheet.formula.rewriting import derived_formula
from calc.sheet.magics import current_sheet, working_on
from calc.sheet.named_sheets import use_sheet


def _say(kind: str, text: str, values: dict[str, Any], **more: Any) -> None:
    sheet = current_sheet()
    sheet.emit({"kind": kind, "text": sheet.text(text, **values), **more})


def note(text: str, /, **values: Any) -> None:
    """A paragraph. `x_u` in backticks is a symbol, {x_u} is "symbol = value", {x_u:value} the value alone."""
    _say("note", text, values)


def warn(text: str, /, **values: Any) -> None:
    """Something amiss with this member. It stands in place, on the first page and in results.json."""
    _say("warning", text, values)


def proviso(text: str, /, **values: Any) -> None:
    """What must be provided for the checks to hold. It stands in place, on the first page and in results.json."""
    _say("proviso", text, values)


def heading(text: str, /, level: int = 2, **values: Any) -> None:
    """A numbered heading, of the level that as many # give in Markdown."""
    _say("heading", text, values, level=level)


def use(name: str, /, *lines: str, suffix: str = "", label: str = "", at: int | None = None, **names: str) -> None:
    """Works and prints a named sheet, or only `lines` and what they rest on.

    `names` replaces names of the sheet by other names or expressions, `suffix` is added to every other name that
    it defines, and `label` to every description. `at` is as in %%calc.
    """
    sheet = current_sheet()
    index = None if at is None else int(at)
    use_sheet(sheet, name, lines, names, suffix, sheet.text(label) if label else None, index)


def trial(name: str, /, *lines: str, **values: Any) -> SimpleNamespace:
    """What a named sheet gives with `values` in the place of the notebook's own. Nothing is printed or kept."""
    scratch = current_sheet().scratch(values)
    with working_on(scratch):
        use_sheet(scratch, name, lines, {}, "", None, None)
    return SimpleNamespace(**{key: scratch.namespace[key] for key in scratch.uses})


def derived(name: str, /, **values: Any) -> Any:
    """The value of what %%derive found for `name`, with `values` in the place of the notebook's own."""
    sheet = current_sheet()
    return Formula(derived_formula(name, sheet.derived), sheet.scratch(values), printed=False).evaluate()


def figure(drawing: Any, caption: str, /, system: bool = False, **values: Any) -> None:
    """A numbered figure, from a Drawing or a matplotlib figure. A report shows the `system` before the inputs."""
    from calc.figures.export import as_svg

    sheet = current_sheet()
    sheet.emit({"kind": "figure", "caption": sheet.text(caption, **values), "system": system, **as_svg(drawing)})


def progress(text: str) -> None:
    """Tells whoever waits how far a long calculation has come. It leaves nothing in the report."""
    print(text, file=sys.stderr, flush=True)


def attach(name: str, text: str) -> None:
    """A CSV or text file that is written beside the reports, for lists too long to print."""
    if not re.fullmatch(r"\w[\w-]*\.(csv|txt)", name):
        raise CalculationError(f"attach() needs a plain file name ending in .csv or .txt, not {name!r}")
    current_sheet().emit({"kind": "attachment", "file": name, "content": text})
