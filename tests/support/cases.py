"""The worked examples in tests/examples, and how a result is compared with one."""

import json

import numpy as np
import yaml

from support import ROOT
from support.pocket import UNITS

TOLERANCE = 0.005
ZERO = 1e-6

FILES = {
    f"{path.parent.name}/{path.stem}": yaml.safe_load(path.read_text(encoding="utf-8"))
    for path in sorted((ROOT / "tests" / "examples").glob("*/*.yaml"))
}
CASES = {f"{notebook}/{case['name']}": (notebook, case) for notebook, file in FILES.items() for case in file["cases"]}
COMPUTED = json.loads((ROOT / "tests" / "examples" / "computed.json").read_text(encoding="utf-8"))


def quantity(text):
    number, _, unit = str(text).partition(" ")
    return UNITS.Quantity(float(number), unit)


def flat(value):
    return np.array(value, dtype=object).ravel().tolist()


def agrees(result, expected):
    """`expected` has a `value`, within 0.5 % or its own `rel` or `abs`, or an interval from `min` to `max`."""
    found = [UNITS.Quantity(number, result["unit"]) for number in flat(result["value"])]
    if "value" not in expected:
        above = "min" not in expected or found[0] >= quantity(expected["min"])
        return above and ("max" not in expected or found[0] <= quantity(expected["max"]))
    wanted = [quantity(text) for text in flat(expected["value"])]

    def allowed(target):
        absolute = quantity(expected["abs"]).m_as(target.units) if "abs" in expected else 0
        return max(abs(target.m) * float(expected.get("rel", TOLERANCE)) or ZERO, absolute)

    pairs = zip(found, wanted, strict=False)
    return len(found) == len(wanted) and all(abs(a.m_as(b.units) - b.m) <= allowed(b) for a, b in pairs)
