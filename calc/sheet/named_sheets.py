"""Lines that are needed more than once, written once: the files in named/, and a notebook's own %%sheet cells."""

import ast
from pathlib import Path

from calc.errors import CalculationError, unknown
from calc.sheet.formula.rewriting import expression
from calc.sheet.lines import Working
from calc.sheet.source import Source, names_in, parsed
from calc.sheet.state import Sheet
from calc.typeset.prose import Text

FOLDER = Path(__file__).parent / "named"


def use_sheet(
    sheet: Sheet,
    name: str,
    wanted: tuple[str, ...],
    replacements: dict[str, str],
    suffix: str,
    label: Text | None,
    index: int | None,
) -> None:
    source = _find(sheet, name)
    everything = ast.Module(source.statements, [])
    faults = [unknown(old, names_in(everything), "name") for old in replacements if old not in names_in(everything)]
    faults += [unknown(line, _assigned(everything), "line") for line in wanted if line not in _assigned(everything)]
    if faults:
        raise CalculationError(f"{source.title}: {'; '.join(faults)}")
    suffixed = {old: f"{old}_{suffix}" for old in _assigned(everything)} if suffix else {}
    names = {old: expression(str(new)) for old, new in (suffixed | replacements).items()}
    outer_label, sheet.label = sheet.label, label or sheet.label
    try:
        skipped = _unneeded(source.statements, set(wanted)) if wanted else []
        Working(sheet, source, index, names, skipped).work(source.statements)
    finally:
        sheet.label = outer_label


def _find(sheet: Sheet, name: str) -> Source:
    files = {path.stem: path for path in FOLDER.glob("*.calc")}
    if name in sheet.local_sheets:
        return sheet.local_sheets[name]
    if name not in files:
        raise CalculationError(unknown(name, [*sheet.local_sheets, *files], "sheet"))
    return parsed(files[name].read_text(encoding="utf-8"), f"sheet {name}")


def _assigned(node: ast.AST) -> list[str]:
    return [part.id for part in ast.walk(node) if isinstance(part, ast.Name) and isinstance(part.ctx, ast.Store)]


def _unneeded(statements: list[ast.stmt], needed: set[str], in_branch: bool = False) -> list[ast.stmt]:
    """The statements on which the needed names do not rest. Adds to `needed` what the others use."""
    skipped = []
    for statement in reversed(statements):
        if not needed & set(_assigned(statement)):
            # A remark or refusal in a branch that is needed belongs to that branch.
            skipped += [] if in_branch and not _assigned(statement) else [statement]
        elif isinstance(statement, ast.If):
            skipped += _unneeded(statement.orelse, needed, True) + _unneeded(statement.body, needed, True)
            needed.update(names_in(statement.test))
        else:
            needed.update(names_in(statement))
    return skipped
