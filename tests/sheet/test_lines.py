"""%%calc: what a line prints and what it refuses."""

import math
import random

import numpy as np
import pytest

from calc import notebook
from calc.errors import CalculationError, InputError
from calc.sheet.checks import verdict
from calc.sheet.derivation import derive
from calc.sheet.lines import Working
from calc.sheet.source import Source
from calc.sheet.state import Sheet
from calc.typeset.display import as_text
from calc.typeset.layout import width
from calc.typeset.plain import plain
from calc.typeset.statement import WIDTH, laid_out
from calc.units import Q
from support.pocket import slips


def work(lines, at=None, derivation="", **values):
    records = []
    sheet = Sheet({name: getattr(notebook, name) for name in notebook.__all__}, records.extend)
    sheet.start(values, {name: Q(value) if isinstance(value, str) else value for name, value in values.items()})
    derive(sheet, Source(derivation), [])
    source = Source(lines, "%%calc", 2)
    Working(sheet, source, at).work(source.statements)
    return records


def printed(lines, **values):
    return as_text(work(lines, **values))


def test_symbol_formula_values_result():
    [line] = work("m_d = q * l**2 / 8  # [kNm/m] Moment | SIA 262, 4.3.2", q="18 kN/m^2", l="12 m")
    assert as_text([line]) == "m_d = (q · l^2) / 8 = (18 kN/m² · (12 m)^2) / 8 = 324 kNm/m"
    assert (line["description"]["text"], line["reference"]) == ("Moment", "SIA 262, 4.3.2")
    assert line["stored"] == {"value": 324.0, "unit": "kN*m/m"}


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("y = a**2", "y = a^2 = (-3)^2 = 9"),
        ("y = b - a", "y = b − a = 2 − (-3) = 5"),
        ("y = -(a + b)**2", "y = − (a + b)^2 = − ((-3) + 2)^2 = -1"),
        ("y = b - (a - b) * b", "y = b − (a − b) · b = 2 − ((-3) − 2) · 2 = 12"),
        ("y = b * 0.00025", "y = b · 0.00025 = 2 · 0.00025 = 0.0005"),
        ("y = atan(b / b)", "y = arctan(b / b) = arctan(2 / 2) = 45°"),
        ("y = (a\n     + b)  # across lines", "y = a + b = (-3) + 2 = -1"),
    ],
)
def test_brackets_digits_and_angles(line, expected):
    assert printed(line, a=-3.0, b=2.0) == expected


def test_an_angle_is_a_factor_in_radians_and_an_argument_in_degrees():
    assert "0.2 · 0.5236 rad · sin(30°)" in printed("y = 0.2 * alpha * sin(alpha)  # [-]", alpha=Q(30.0, "deg"))


def test_cancellation_brings_more_digits():
    assert printed("y = a - b", a=1000.126, b=1000.1) == "y = a − b = 1000.126 − 1000.1 = 0.026"


def test_the_pocket_calculator_notices_too_few_digits():
    [line] = work("y = a - b", a=1000.126, b=1000.1)
    line["sides"][0][2][1][1] = "1000"
    assert slips([line])[0]


def test_random_formulas_can_be_redone_from_their_digits():
    generator = random.Random(2)

    def formula(depth):
        if depth == 0:
            return generator.choice("abcd")
        shape = generator.choice(
            ["({} + {})", "({} - {})", "{} * {}", "{} / ({})", "-({})**2", "sqrt(abs({}))", "max({}, {})"]
        )
        return shape.format(formula(depth - 1), formula(generator.randrange(depth)))

    worked = 0
    for _ in range(300):
        base = generator.uniform(-50, 50)
        values = {name: base * (1 + generator.choice([1, 1e-2, 1e-5]) * generator.uniform(-2, 2)) for name in "abcd"}
        text = formula(3)
        try:
            records = work(f"y = {text}", **values)
        except InputError:
            continue
        assert records[0]["stored"]["value"] == pytest.approx(
            eval(text, {"sqrt": math.sqrt} | values), rel=1e-6, abs=1e-7
        )
        assert slips(records)[0] == [], text
        worked += 1
    assert worked > 250


def test_empirical_formula_is_the_same_in_any_unit():
    lines = "y = sqrt(f / MPa) * MPa / (1 + 0.002 * (d / mm))  # [MPa]"
    first, second = (
        work(lines, f=f, d=d)[0]["stored"]["value"] for f, d in (("30 MPa", "250 mm"), ("0.03 GPa", "0.25 m"))
    )
    assert first == pytest.approx(second) == pytest.approx(30**0.5 / 1.5)


def test_rounding_down_is_not_misled_by_floating_point():
    assert work("n = floor(a / b)", a="0.3 m", b="0.1 m")[0]["stored"]["value"] == 3


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        ("x = l\ny = l + F", ["line 3", "y = l + F", "a length (m)", "a force (kN)"]),
        ("y = F * l  # [kN]", ["line 2", "a moment", "a force (kN)"]),
        ("y = sqrt(F)", ["divide each quantity by its unit"]),
        ("y = l.magnitude", ["divide by a unit"]),
        ("y = 20 * deg + 7.5", ["an angle", "plain number"]),
        ("c = 60 * deg <= 45", ["an angle", "plain number"]),
        ("y = min(atan(1), 45)", ["an angle", "plain number"]),
        ("y = ceil(32.4 * deg)", ["divide an angle"]),
        ("y = 30  # [deg]", ["write 30 * deg"]),
        ("y = sin(30)", ["write 30 * deg"]),
        ("y = l * 1,5", ["decimal point"]),
        ("c = l <= 1 * m and l <= 3 * m", ["a check is one comparison"]),
        ("y = L", ["L is not defined yet; did you mean l?"]),
        ("y = (l", ["line 2"]),
        ("F == 1.01 * F", ["should agree", "5 kN and 5.05 kN"]),
    ],
)
def test_a_mistake_names_its_line_and_cause(lines, words):
    with pytest.raises(CalculationError) as error:
        work(lines, l="2 m", F="5 kN")
    assert all(word in str(error.value) for word in words), error.value


@pytest.mark.parametrize("line", ["y = sqrt(1 - x)", "y = 1 / (x - x)", "y = (1 - x)**0.5", "assert x < 1"])
def test_no_finite_value_refuses_the_inputs_behind_it(line):
    with pytest.raises(InputError, match="^a: "):
        work(f"x = 2 * a\n{line}", a=1.0, unused=1.0)


def test_a_branch_prints_the_condition_that_holds():
    lines = "if M > M_cr:\n    y = 1\nelse:  # Uncracked\n    y = 2"
    condition, line = work(lines, M="74.6251 kNm", M_cr="74.626 kNm")
    assert as_text(condition["reasons"]) == "M = 74.63 kNm ≤ M_cr = 74.63 kNm"
    assert (condition["description"]["text"], line["stored"]["value"]) == ("Uncracked", 2)
    condition, _ = work(lines, M="74.627 kNm", M_cr="74.626 kNm")
    assert as_text(condition["reasons"]) == "M = 74.627 kNm > M_cr = 74.626 kNm"


def test_one_entry_is_worked_and_all_are_calculated():
    condition, line = work("y = 2 * x if x > 0 else 0", at=1, x=np.array([-1.0, 3.0]))
    assert (as_text([line]), line["stored"]["value"]) == ("y = 2 · x = 2 · 3 = 6", [0, 6])
    assert as_text(condition["reasons"]) == "x = 3 > 0"


def test_a_sum_is_written_out():
    assert printed("y = 2 * sum(a * a)", a=np.array([1.0, -2.0])).endswith("= 2 · (1 · 1 + (-2) · (-2)) = 10")


def test_the_derived_result_is_what_is_evaluated():
    derivation = "w = 2 * integrate({} * x / 2, (x, 0, l / 2))"
    for moment, factor in (("q * x * (l - x) / 2", 5 / 384), ("q * l * x / 2", 1 / 48)):
        line = work('w = derived("w", q=2 * g)', derivation=derivation.format(moment), g=1.5, l=2.0)[-1]
        assert line["stored"]["value"] == pytest.approx(factor * 3 * 2**4)


def test_a_false_identity_stops_the_derivation():
    with pytest.raises(CalculationError, match="differ by"):
        work("", derivation="diff(x**3, x) == 2 * x**2")


@pytest.mark.parametrize("shape", ["{}", "({}) / (a + a)", "sqrt({})", "abs({}) * a", "max({}, a)", "({})**2"])
def test_a_long_formula_wraps_and_loses_nothing(shape):
    [line] = work("y = " + shape.format(" + ".join(["a * a"] * 30)), a=1.2345)
    [chain] = laid_out(line)
    assert all(width(chain["head"]) + width(row) <= WIDTH["line"] for row in chain["rows"])
    assert " ".join(map(plain, chain["rows"])).count("1.234") >= 60


@pytest.mark.parametrize(
    ("demand", "limit", "expected"),
    [
        (1, 2, (True, 0.5)),
        (0.1 + 0.2, 0.3, (True, 1)),
        (1.000001, 1, (False, 1.000001)),
        (0, 0, (True, 0)),
        (-1, 2, (True, 0)),
        (1, 0, (False, None)),
        (1, -2, (False, None)),
        (-3, -2, (False, None)),
        (math.nan, 1, (False, None)),
        (1, math.nan, (False, None)),
        (1, math.inf, (False, None)),
    ],
)
def test_verdict(demand, limit, expected):
    assert verdict(demand, limit) == expected


def test_a_check_shows_why_it_fails():
    assert printed("bending = R >= E", E="100.004 kN", R="0.1 MN") == "E = 100.004 kN > R = 100 kN: not satisfied"
    [check] = work("bending = E <= R", E=Q(math.nan, "kN"), R="1 kN")
    assert (check["passed"], check["demand"]["value"]) == (False, None)
