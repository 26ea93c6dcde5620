"""Values as engineers type them."""

import random

import pint
import pytest

from calc.errors import InputError
from calc.sheet.inputs import kinds as k
from calc.sheet.inputs.compounds import as_kind, read_all
from calc.sheet.values import stored
from calc.units.digits import digits_text, utilisation_text
from calc.units.reading import read_number_and_unit

STOCK = pint.UnitRegistry()

ACCEPTED = [
    (k.Length, "12 m", ["12m", " 12  m ", "1200 cm", "12\u00a0m"]),
    (k.Length, "1.5 m", ["1,5 m", "1.500 m"]),
    (k.Length, "0.32 m", ["0,320 m", ".32 m"]),
    (k.Length, "1539 mm", ["1'539 mm", "1 539 mm", "1\u202f539 mm"]),
    (k.Length, "1539.5 mm", ["1’539.5 mm", "1.539,5 mm", "1,539.5 mm"]),
    (k.Length, "1200 mm", ["1.2e3 mm", "1.2E+03 mm"]),
    (k.Force, "-5 kN", ["−5 kN", "–5 kN"]),
    (k.Force, "5 kN", ["+5 KN"]),
    (k.Moment, "250 kN*m", ["250 kNm", "250 kN m", "250 kN·m", "0.25 MNm", "25000 kNcm", "2.5e8 Nmm"]),
    (k.MomentPerWidth, "80 kN*m/m", ["80 kNm/m", "80 kNm/m'", "80 kN*m/m"]),
    (k.AreaLoad, "8 kN/m^2", ["8 kN/m2", "8 kN/m²", "8 kPa", "8 kN/m**2"]),
    (k.Stress, "20 MPa", ["20 N/mm2", "20 Mpa"]),
    (k.Stress, "889.463155 MPa", ["9070 kgf/cm^2"]),
    (k.AreaPerWidth, "1539 mm^2/m", ["1'539 mm²/m", "15.39 cm2/m"]),
    (k.PerLength, "0.005 / m", ["0.005 1/m", "0.005 /m", "5 mrad/m", "0.005 m^-1"]),
    (k.Angle, "30 deg", ["30°", "30 deg"]),
    (k.Strain, "-0.00025", ["-0.25 ‰", -0.00025]),
    (k.Ratio, "0.002", ["0,2 %"]),
]
REFUSED = [
    (k.Length, "12", "unit is missing"),
    (k.Length, 12, "unit is missing"),
    (k.Angle, "30", "unit is missing"),
    (k.Angle, "30 %", "an angle is needed"),
    (k.Number, "30°", "a number is needed"),
    (k.Length, "12 kN", "a length is needed"),
    (k.Length, "1,539 mm", "decimal or a thousands mark"),
    (k.Stress, "9070 kg/cm^2", "is a mass; the force is kgf"),
    (k.Stress, "20 mPa", "not a known unit"),
    (k.Force, "5 mN", "not a known unit"),
    (k.Length, "1.2.3 m", "not a number"),
    (k.Length, "1 2 m", "not a number"),
    (k.Length, "12 m 5", "not a number with a unit"),
    (k.Length, "nan m", "not a finite number"),
    (k.Length, "1e999 m", "not a finite number"),
    (k.Number, float("nan"), "not a finite number"),
    (k.Length, "10**10**10 m", "not a number"),
    (k.Number, True, "a number is needed"),
    (k.Count, "2.5", "whole number"),
    (k.Positive[k.Length], "0 m", "must be positive"),
    (k.Concrete, "C30/38", "the nearest are C30/37"),
]


@pytest.mark.parametrize(("kind", "meaning", "spellings"), ACCEPTED)
def test_accepted(kind, meaning, spellings):
    wanted = STOCK.Quantity(meaning)
    for typed in spellings:
        found = stored(kind.read(typed))
        assert STOCK.Quantity(found["value"], found["unit"]).m_as(wanted.units) == pytest.approx(wanted.m, rel=1e-8), (
            typed
        )


@pytest.mark.parametrize("typed", ["c30/37", "C 30/37"])
def test_concrete_class(typed):
    assert k.Concrete.read(typed).name == "C30/37"


@pytest.mark.parametrize(("kind", "typed", "cause"), REFUSED)
def test_refused(kind, typed, cause):
    with pytest.raises(ValueError, match=cause):
        kind.read(typed)


def test_every_fault_of_a_list_names_its_place():
    layers = as_kind(list[k.Record(A=k.Positive[k.Area], d=k.Length)])
    with pytest.raises(InputError) as refusal:
        read_all([("layers", layers, [{"A": "-1 mm^2", "d": "5 mm"}, {"A": "1 mm^2", "D": "5 mm"}])])
    assert refusal.value.faults == [
        "layers, entry 1, A: must be positive, but is -1 mm^2",
        "layers, entry 2, D: unknown field; the nearest is d",
        "layers, entry 2, d: a value is needed",
    ]


@pytest.mark.parametrize("typed", ["8 m; 7,5 m", "[8 m, 7.5 m]", ["8 m", "7500 mm"]])
def test_list_in_one_text(typed):
    assert as_kind(list[k.Length]).read(typed).m_as("m").tolist() == [8, 7.5]


def test_any_number_survives_each_way_of_writing_it():
    generator = random.Random(1)
    for _ in range(500):
        value = round(generator.uniform(-1, 1) * 10 ** generator.randint(0, 8), 2)
        english = f"{value:,.2f}"
        for marks in ("'.", "’.", " ,", ".,", ",."):
            typed = english.translate(str.maketrans(",.", marks))
            assert read_number_and_unit(f"{typed} kN") == (value, "kN"), typed


@pytest.mark.parametrize(
    ("value", "text"), [(0.00025, "0.00025"), (32075.3, "32075"), (5.6144e9, "5.614e9"), (-0.0, "0"), (9.99996, "10")]
)
def test_digits(value, text):
    assert digits_text(value) == text


@pytest.mark.parametrize(
    ("ratio", "text"), [(1.0, "1.00"), (0.9996, "1.00"), (1.004, "1.004"), (1.00004, "1.00004"), (1 + 1e-9, "> 1")]
)
def test_an_excess_never_prints_as_one(ratio, text):
    assert utilisation_text(ratio) == text
