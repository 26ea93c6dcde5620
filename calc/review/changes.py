"""What differs between two calculations."""

import difflib
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from calc.language import N_
from calc.units import Q
from calc.units.digits import digits_text, utilisation_text
from calc.units.reading import read_unit
from calc.units.writing import unit_label

# Two machines may differ in the last digits of a solver's answer; a reader sees no more than this.
TOLERANCE = 1e-6
ABSENT = "–"
_LONGEST_LIST = 8


@dataclass(frozen=True)
class Change:
    name: str
    old: str
    new: str
    remark: str = ""


def _label(unit: str) -> str:
    try:
        return unit_label(read_unit(unit.replace("N*m", "Nm")))
    except ValueError:
        return unit


def _text(value: Any, digits: int) -> str:
    if isinstance(value, dict):
        if set(value) >= {"value", "unit"}:
            return f"{_text(value['value'], digits)} {_label(str(value['unit']))}".strip()
        return "{" + ", ".join(f"{key}: {_text(item, digits)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(_text(item, digits) for item in value)}]"
    if isinstance(value, int | float) and not isinstance(value, bool):
        return digits_text(value, digits)
    return ABSENT if value is None else str(value)


def _numbers(old: Any, new: Any) -> tuple[np.ndarray, np.ndarray] | None:
    """Both in the old one's unit, if they are numbers of one shape and dimension."""
    try:
        if any(isinstance(item["value"], str | bool | None) for item in (old, new)):
            return None
        before, after = (np.array(item["value"], dtype=float) for item in (old, new))
        if old["unit"] != new["unit"]:
            after = Q(after, read_unit(new["unit"])).m_as(read_unit(old["unit"]))
    except (ValueError, TypeError, KeyError):
        return None
    return (before, after) if before.shape == after.shape else None


def _differing(before: np.ndarray, after: np.ndarray) -> np.ndarray:
    noise = 1e-9 * max(np.nanmax(np.abs(before), initial=0), 1e-3)
    return np.asarray(~np.isclose(before, after, rtol=TOLERANCE, atol=noise, equal_nan=True))


def _percentage(before: float, after: float) -> str:
    if not before or not np.isfinite([before, after]).all():
        return ""
    change = 100 * (after - before) / abs(before)
    return f"{change:+.1f} %" if abs(change) >= 0.1 else f"{change:+.1g} %"


def _shown(name: str, old: Any, new: Any, remark: str = "") -> Change:
    digits = next((digits for digits in range(4, 16) if _text(old, digits) != _text(new, digits)), 16)
    return Change(name, _text(old, digits), _text(new, digits), remark)


def _value_changes(name: str, old: Any, new: Any) -> Iterator[Change]:
    if old == new:
        return
    if numbers := _numbers(old, new):
        before, after = numbers
        places = np.argwhere(_differing(before, after))
        for index in map(tuple, places[:_LONGEST_LIST]):
            entry = f" ({', '.join(str(i + 1) for i in index)})" if index else ""
            pair = [{"value": float(side[index]), "unit": old["unit"]} for side in numbers]
            yield _shown(name + entry, pair[0], pair[1], _percentage(before[index], after[index]))
        if len(places) > _LONGEST_LIST:
            yield Change(name, "…", "…", f"{len(places)} / {before.size}")
        return
    inner = [item.get("value") if isinstance(item, dict) else None for item in (old, new)]
    if all(isinstance(item, dict) for item in inner):
        yield from (change for change in value_changes(inner[0], inner[1], f"{name}, "))  # type: ignore[arg-type]
    elif all(isinstance(item, list) and all(isinstance(entry, dict) for entry in item) for item in inner):
        entries = [{str(i): {"value": entry, "unit": ""} for i, entry in enumerate(item or [], 1)} for item in inner]
        yield from value_changes(entries[0], entries[1], f"{name} ")
    elif _text(old, 16) != _text(new, 16):
        yield _shown(name, old, new)
    elif old and new and old.get("sha256") != new.get("sha256"):
        yield Change(name, _text(old, 4), _text(new, 4), N_("other content"))


def value_changes(old: dict[str, Any], new: dict[str, Any], prefix: str = "") -> list[Change]:
    return [change for name in old | new for change in _value_changes(prefix + name, old.get(name), new.get(name))]


def check_changes(old: list[dict[str, Any]], new: list[dict[str, Any]]) -> tuple[list[Change], list[Change]]:
    """The checks whose verdict flipped, or that came or went; and those whose numbers alone changed."""
    before, after = ({check["id"]: check for check in checks} for checks in (old, new))
    flipped, moved = [], []
    for name in before | after:
        a, b = before.get(name), after.get(name)
        ratios = [utilisation_text(check["utilisation"]) if check else ABSENT for check in (a, b)]
        if b is None:
            flipped.append(Change(name, ratios[0], ratios[1], N_("no longer checked")))
        elif a is None or a["passed"] != b["passed"]:
            flipped.append(
                Change(name, ratios[0], ratios[1], N_("now satisfied") if b["passed"] else N_("now not satisfied"))
            )
        else:
            pairs: list[list[Any]] = [[{"value": check["utilisation"], "unit": ""} for check in (a, b)]]
            pairs += [[check.get(key) for check in (a, b)] for key in ("demand", "limit")]
            changes = (change for pair in pairs for change in _value_changes(name, pair[0], pair[1]))
            moved += [change for change in [next(changes, None)] if change]
    return sorted(flipped, key=lambda change: change.remark == "now satisfied"), moved


def line_changes(old: list[str], new: list[str], name: str = "") -> list[Change]:
    changes = []
    for action, a_1, a_2, b_1, b_2 in difflib.SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
        if action == "equal":
            continue
        is_line_by_line = a_2 - a_1 == b_2 - b_1
        pairs = (
            zip(old[a_1:a_2], new[b_1:b_2], strict=True)
            if is_line_by_line
            else [("\n".join(old[a_1:a_2]), "\n".join(new[b_1:b_2]))]
        )
        for before, after in pairs:
            defined = re.match(r"(\w+) ?[=:]", after or before)
            changes.append(Change(name or (defined[1] if defined else ""), before or ABSENT, after or ABSENT))
    return changes


def notebook_changes(old: Any, new: Any, cell_type: str) -> list[Change]:
    def lines(notebook: Any) -> list[str]:
        sources = (cell.source for cell in notebook.cells if cell.cell_type == cell_type)
        found = (line for source in sources for line in source.splitlines() if line.strip())
        # Indentation is kept, because it decides which branch a line belongs to.
        return [re.sub(r"(?<=\S)\s+", " ", line.rstrip()) for line in found]

    return line_changes(lines(old), lines(new))
