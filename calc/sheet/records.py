"""Finding the records in an executed notebook, and results.json, which is made from them alone."""

import json
from collections.abc import Iterator
from typing import Any

import numpy as np

from calc.errors import CalculationError
from calc.typeset.prose import plain_text
from calc.units import Q

MIME = "application/vnd.calcbook+json"
FORMAT = 1


def records_in(notebook: Any) -> list[dict[str, Any]]:
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    return [record for output in outputs for record in output.get("data", {}).get(MIME, {}).get("records", [])]


def definitions(records: list[dict[str, Any]]) -> Iterator[dict[str, Any]]:
    """Whatever gives a symbol a value: lines, table columns, and optional inputs that a branch found given."""
    for record in records:
        for item in (record, *record.get("columns", []), *record.get("reasons", [])):
            if "stored" in item:
                yield item


def _same(first: dict[str, Any], second: dict[str, Any]) -> bool:
    try:
        a, b = (Q(np.array(item["value"], dtype=float), item["unit"]) for item in (first, second))
        return a.shape == b.shape and np.allclose(a.m, b.m_as(a.units), rtol=1e-9, atol=0, equal_nan=True)
    except (ValueError, TypeError):
        return first == second


def results_of(records: list[dict[str, Any]], notebook_id: str) -> dict[str, Any]:
    inputs = [entry for record in records for entry in record.get("inputs", [])]
    meanings = {entry["name"]: entry["stored"] for entry in inputs if entry["stored"]["value"] is not None}
    results: dict[str, Any] = {}
    for item in definitions(records):
        name, value = item["name"], item["stored"]
        if meanings.setdefault(name, value) != value and not _same(meanings[name], value):
            raise CalculationError(f"{name} has two values in this notebook; a symbol keeps one meaning in a report")
        results.setdefault(name, value)
    checks = [record for record in records if record["kind"] == "check"]
    names = [check["name"] for check in checks]
    if repeated := [name for name in names if names.count(name) > 1]:
        raise CalculationError(f"two checks are named {repeated[0]}")
    return {
        "format": FORMAT,
        "notebook": notebook_id,
        "edition": next((record["edition"] for record in records if "edition" in record), ""),
        "status": "pass" if all(check["passed"] for check in checks) else "fail",
        "inputs": {entry["name"]: entry["stored"] for entry in inputs},
        "defaults": [entry["name"] for entry in inputs if entry["default"]],
        "results": results,
        "checks": [_check(check) for check in checks],
        "warnings": [plain_text(record["text"]) for record in records if record["kind"] == "warning"],
        "provisos": [plain_text(record["text"]) for record in records if record["kind"] == "proviso"],
    }


def _check(record: dict[str, Any]) -> dict[str, Any]:
    copied = {key: record[key] for key in ("demand", "limit", "utilisation", "passed", "reference")}
    return {"id": record["name"], "description": plain_text(record["description"]), **copied}


def governing(checks: list[dict[str, Any]]) -> dict[str, Any] | None:
    """The check with the highest utilisation; one without a finite ratio comes before all others."""
    return max(checks, key=lambda check: np.inf if check["utilisation"] is None else check["utilisation"], default=None)


def as_json(results: dict[str, Any]) -> bytes:
    return (json.dumps(results, indent=1, allow_nan=False) + "\n").encode("ascii")
