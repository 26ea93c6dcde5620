import pytest

from calc.runner.job import Status
from support import calculate
from support.pocket import slips

NOTEBOOK = "slabs/equivalent_frame"
Q_D = 1.35 * 9 + 1.5 * 3


def sound(inputs):
    run = calculate(NOTEBOOK, inputs)
    assert run.status <= Status.FAIL, run.message
    assert not slips(run.records)[0]
    assert not any(record.get("overlaps") for record in run.records)
    return run


def test_single_bay_on_pins_is_a_simple_beam():
    run = sound({"spans_x": ["6 m"], "spans_y": ["5 m"], "row": 1, "m_Rd_top": "10 kNm/m"})
    assert run["M_span"].m_as("kNm") == pytest.approx([2.5 * Q_D * 36 / 8])
    assert list(run["M_sup"].m) == list(run["M_col"].m) == [0, 0]
    assert run["k_cross"].m == 1
    assert run.verdicts == {"bending_top": True}


def test_frame_along_y_is_the_turned_frame_along_x():
    spans, other = ["5 m", "8 m"], ["6 m", "7 m", "4 m"]
    common = {"row": 0, "storey_heights": ["3 m"], "k_col": 0.5}
    first = sound(common | {"spans_x": spans, "spans_y": other, "c_x": "50 cm", "c_y": "25 cm"})
    turned = sound(common | {"spans_y": spans, "spans_x": other, "c_y": "50 cm", "c_x": "25 cm", "direction": "y"})
    for name in ("M_sup", "M_span", "M_col", "N_d"):
        assert turned[name].m == pytest.approx(first[name].m)


def test_short_end_span_lifts_off():
    run = sound({"spans_x": ["9 m", "1.5 m"], "q_k": "0 kN/m^2", "k_sup": 0.2})
    assert run["M_sup"].m_as("kNm")[1] == pytest.approx(-6.5 * 1.35 * 9 * (9**3 + 1.5**3) / (8 * 10.5))
    warnings = str(run.results["warnings"])
    assert "negative" in warnings
    assert "side ratio" in warnings


def test_edge_row_is_lifted_by_a_long_span_across_the_frame():
    run = sound({"spans_y": ["3.75 m", "12 m"], "row": 0})
    assert run["b_cross"].m_as("m") == pytest.approx(3.75 / 2 - (3.75**3 + 12**3) / (8 * 15.75 * 3.75))
    assert run["R_min"].m.min() > 0
    assert "lift this row" in str(run.results["warnings"])


def test_many_bays_tend_to_the_endless_slab():
    run = sound({"spans_x": ["7 m"] * 64, "pattern_loading": False})
    assert run["M_sup"].m_as("kNm")[32] == pytest.approx(-6.5 * Q_D * 49 / 12)


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"row": -1}, "row"),
        ({"spans_x": []}, "spans_x: give at least one span"),
        ({"spans_y": [], "row": 0}, "spans_y: give at least one span"),
        ({"direction": "y", "spans_x": ["6 m"], "row": 2}, "no such row"),
        ({"storey_heights": ["3 m"], "c_x": "300 mm"}, "size along y"),
        ({"k_width": 1}, "narrower"),
        ({"k_end": 1.2}, "at most 1"),
    ],
)
def test_refusal(inputs, cause):
    run = calculate(NOTEBOOK, inputs)
    assert run.status == Status.REFUSED
    assert cause in run.message
