"""Writes the two pages of the manual that are made from data: docs/notebooks.md and docs/verification.md.

python -m tools.pages            from what is stored
python -m tools.pages --run      after running every notebook and every published example again
"""

import json
import re
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

from calc.runner import catalogue
from calc.runner.job import Job, Outcome, Settings
from calc.runner.startup import start_lean
from calc.runner.workers import run_jobs
from calc.units import Q
from calc.units.digits import digits_text

ROOT = Path(__file__).resolve().parents[1]
DOCS = ROOT / "docs"
COMPUTED = ROOT / "tests" / "examples" / "computed.json"

_CATALOGUE = """# The notebooks

Each entry is the notebook's own statement of purpose and limits, with the drawing of its default member.
`calcbook show` lists its parameters, and `examples/` holds parameter files under the same id.
This page is generated; see [architecture](architecture.md#generated-files).
"""
_VERIFICATION = """# Verification

For each notebook: the published examples that it reproduces, the slips of those sources, the cases that have no
published counterpart, and the rules that could not be confirmed. The text of SIA 262 was not at hand, and no engineer
has reviewed the workbook.

A source rounds as it goes, so deviations of about 1 % are usual, and more where large terms cancel. The errata explain
the rest. The tests hold each value to a recomputation of the example in `tests/examples`, within 0.5 % unless the case
says otherwise. Beyond this page, they compare solvers with second methods on seeded random input, and the section
solver with the libraries structuralcodes and concreteproperties (`tests/crosschecks`).
This page is generated; see [architecture](architecture.md#generated-files).
"""


def _examples(notebook: str) -> dict[str, Any]:
    return dict(yaml.safe_load((ROOT / "tests" / "examples" / f"{notebook}.yaml").read_text(encoding="utf-8")))


def _printed(case: dict[str, Any]) -> dict[str, Any]:
    return {name: entry["printed"] for name, entry in case.get("expect", {}).items() if "printed" in entry}


def _flat(value: Any) -> list[Any]:
    return [leaf for item in value for leaf in _flat(item)] if isinstance(value, list) else [value]


def _picture(notebook: str) -> str:
    return f"pictures/{notebook.replace('/', '-')}.svg"


def catalogue_page() -> str:
    notebooks = catalogue.workbook().values()
    lines = [_CATALOGUE, "| Id | Title |", "|---|---|"]
    lines += [f"| [`{n.id}`](#{n.id.replace('/', '')}) | {n.title} |" for n in notebooks]
    for notebook in notebooks:
        text = "\n\n".join(cell["source"] for cell in notebook.cells if cell["cell_type"] == "markdown")
        purpose = text.split("## Purpose and assumptions")[1].split("\n## ")[0].strip()
        lines += [f"\n## {notebook.id}\n\n**{notebook.title}**\n\n![The system]({_picture(notebook.id)})\n\n{purpose}"]
    return "\n".join(lines) + "\n"


def _rows(name: str, printed: Any, ours: dict[str, Any]) -> Iterator[str]:
    theirs, values = _flat(printed), _flat(ours["value"])
    if len(theirs) != len(values):
        yield f"| `{name}` | {', '.join(map(str, theirs))} | {', '.join(map(digits_text, values))} {ours['unit']} | |"
        return
    for entry, (text, value) in enumerate(zip(theirs, values, strict=True), 1):
        number, _, unit = str(text).partition(" ")
        if re.fullmatch(r"[-+.\de]+", number):
            found = round(Q(value, ours["unit"]).m_as(unit), 12)
            deviation = f"{round(100 * (found / float(number) - 1), 1) + 0.0:+.1f} %" if float(number) else ""
            cells = [
                f"`{name}`" + (f" ({entry})" if len(theirs) > 1 else ""),
                text,
                f"{digits_text(found)} {unit}",
                deviation,
            ]
            yield "| " + " | ".join(str(cell).strip().replace("*", "·") for cell in cells) + " |"


def verification_page() -> str:
    computed, lines = json.loads(COMPUTED.read_text(encoding="utf-8")), [_VERIFICATION]
    for notebook in catalogue.workbook():
        examples = _examples(notebook)
        lines.append(f"## {notebook}\n")
        for case in filter(_printed, examples["cases"]):
            ours = computed[f"{notebook}/{case['name']}"]
            lines += [
                f"**{case['name']}**: {case['source']}\n",
                "| Result | Printed | calcbook | Deviation |",
                "|---|--:|--:|--:|",
            ]
            lines += [
                *(row for name, printed in _printed(case).items() for row in _rows(name, printed, ours[name])),
                "",
            ]
        others = [
            f"{case['name']} ({case['source']})"
            for case in examples["cases"]
            if "expect" in case and not _printed(case)
        ]
        lists = {"Errata of the sources": examples["errata"], "Without a published value": others}
        for heading, items in (lists | {"Unconfirmed, or the workbook's own choice": examples["unconfirmed"]}).items():
            lines += [f"{heading}:\n", *(f"- {item}" for item in items), ""] if items else []
    return "\n".join(lines)


def _run_all(cases: dict[str, tuple[str, dict[str, Any]]], folder: Path) -> dict[str, Outcome]:
    from calc.runner.warm import preload

    jobs = [Job(catalogue.find(name), inputs, folder / key, Settings(())) for key, (name, inputs) in cases.items()]
    preload(jobs)
    outcomes = {job.folder.relative_to(folder).as_posix(): outcome for job, outcome in run_jobs(jobs, 2)}
    if failed := {key: outcome.messages for key, outcome in outcomes.items() if not outcome.results}:
        sys.exit(str(failed))
    return outcomes


def _run_again(folder: Path) -> None:
    names = list(catalogue.workbook())
    published = {f"{n}/{case['name']}": (n, case) for n in names for case in _examples(n)["cases"] if _printed(case)}
    cases = {key: (name, case["inputs"]) for key, (name, case) in published.items()}
    outcomes = _run_all(cases | {f"{name}/default": (name, {}) for name in names}, folder)
    entries = {
        key: {n: outcomes[key].results["results"][n] for n in _printed(case)} for key, (_, case) in published.items()
    }
    rounded = json.loads(json.dumps(entries), parse_float=lambda text: float(f"{float(text):.6g}"))
    COMPUTED.write_text("{\n" + ",\n".join(f'"{key}": {json.dumps(item)}' for key, item in rounded.items()) + "\n}\n")
    from calc.sheet.records import MIME

    for name in names:
        cells = json.loads((folder / name / "default" / "calculation.ipynb").read_bytes())["cells"]
        data = [output.get("data", {}).get(MIME, {}) for cell in cells for output in cell.get("outputs", [])]
        svg = next(record["svg"] for item in data for record in item.get("records", []) if record.get("system"))
        (DOCS / _picture(name)).write_text(svg.replace("<svg ", '<svg style="background: white" ', 1), encoding="utf-8")


if __name__ == "__main__":
    start_lean()
    if "--run" in sys.argv:
        with tempfile.TemporaryDirectory() as scratch:
            _run_again(Path(scratch))
    (DOCS / "notebooks.md").write_text(catalogue_page(), encoding="utf-8", newline="\n")
    (DOCS / "verification.md").write_text(verification_page(), encoding="utf-8", newline="\n")
