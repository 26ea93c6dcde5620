"""What a run says on the terminal."""

import sys
import textwrap
from pathlib import Path
from typing import Any

from calc.errors import InputError
from calc.runner.job import Outcome, Status
from calc.units.digits import digits_text, utilisation_text


def _amount(stored: dict[str, Any]) -> str:
    unit = stored["unit"].replace("N*m", "Nm")
    return "no value" if stored["value"] is None else f"{digits_text(stored['value'])} {unit}".strip()


def print_outcome(outcome: Outcome, folder: Path) -> None:
    if outcome.status == Status.REFUSED:
        raise InputError(*outcome.messages)
    for message in outcome.messages:
        print(f"{'Error' if outcome.status == Status.ERROR else 'Note'}: {message}", file=sys.stderr)
    if outcome.status == Status.ERROR:
        return
    results, checks = outcome.results, outcome.results["checks"]
    print(f"{results['notebook']}\n")
    if checks:
        width = max(len(check["id"]) for check in checks) + 2
        print(f"  {'check':{width}}{'demand':>16}{'limit':>16}{'utilisation':>13}")
        for check in checks:
            numbers = f"{_amount(check['demand']):>16}{_amount(check['limit']):>16}"
            verdict = "satisfied" if check["passed"] else "NOT SATISFIED"
            print(f"  {check['id']:{width}}{numbers}{utilisation_text(check['utilisation']):>13}  {verdict}")
    failed = sum(not check["passed"] for check in checks)
    print(
        f"\n{len(checks) - failed} of {len(checks)} checks satisfied." if checks else "This calculation makes no check."
    )
    remarks = [f"Warning: {text}" for text in results["warnings"]] + [
        f"Proviso: {text}" for text in results["provisos"]
    ]
    if results["defaults"]:
        remarks.append(f"Left at their default: {', '.join(results['defaults'])}")
    for remark in remarks:
        print(textwrap.fill(remark, 110, subsequent_indent="  "))
    print("\nWritten:", *(f"  {folder / name}" for name in outcome.files), sep="\n")
