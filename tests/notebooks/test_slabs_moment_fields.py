import math

import nbformat
import pytest

from calc.runner.job import Status
from support import ROOT, calculate
from support.pocket import slips

NOTEBOOK = "slabs/moment_fields"


@pytest.mark.parametrize(
    ("line", "wrong", "caught_by"),
    [
        ('m_xy = stated("m_xy")', " + m_0 * x**2 * y**2 / l**4", "one value throughout"),
        ('m_y = stated("m_y")', " + m_0 / 10", "should vanish"),
        ('c_top = stated("c_top")', " / 2", "should agree"),
    ],
    ids=["equilibrium", "edge", "yield condition"],
)
def test_field_with_a_wrong_term_is_caught(tmp_path, line, wrong, caught_by):
    notebook = nbformat.read(ROOT / "notebooks" / f"{NOTEBOOK}.ipynb", 4)
    [cell] = [cell for cell in notebook.cells if line in cell.source]
    cell.source = cell.source.replace(line, line + wrong)
    nbformat.write(notebook, tmp_path / "wrong.ipynb")
    run = calculate(str(tmp_path / "wrong.ipynb"))
    assert run.status == Status.ERROR
    assert caught_by in run.message


def test_triangle_is_limited_by_its_top_bars():
    run = calculate(NOTEBOOK, {"case": "polygon_point", "n": 3, "Q_d": "100 kN"})
    assert run["Q_lower"].m_as("kN") == pytest.approx(6 * math.sqrt(3) * 45 / 3)
    assert run["ratio"].m == pytest.approx(1 / 3)
    assert not slips(run.records)[0]


@pytest.mark.parametrize(("b", "upper"), [(4, 30 * 2), (30, 2 * 120 * math.pi / 6 + 60 * math.sqrt(3))])
def test_long_cantilever_takes_the_lesser_mechanism(b, upper):
    sizes = {"l": "2000 mm", "b": f"{b} m", "m_Rd_bot": "90 kNm/m", "m_Rd_top": "30 kNm/m"}
    run = calculate(NOTEBOOK, {"case": "cantilever_long", "Q_d": "50 kN", **sizes})
    assert run["Q_lower"].m_as("kN") == pytest.approx(30 * (2 + math.pi - 4 * math.atan(4 / b)))
    assert run["Q_upper"].m_as("kN") == pytest.approx(upper)
    assert not slips(run.records)[0]


@pytest.mark.parametrize(("case", "b"), [("rectangle_point", "0.3 m"), ("cantilever_long", "200 m")])
def test_slender_slab_has_room_for_its_labels(case, b):
    run = calculate(NOTEBOOK, {"case": case, "b": b, "Q_d": "4 kN"})
    assert [record["overlaps"] for record in run.records if "overlaps" in record] == [0, 0, 0]


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"Q_d": "10 kN"}, "carries a uniform load"),
        ({"case": "circle_point", "q_d": "5 kN/m^2"}, "carries a point load"),
        ({"case": "circle_point", "q_d": "5 kN/m^2", "Q_d": "10 kN"}, "do not combine"),
        ({"case": "circle_point"}, "Q_d: this case carries a point load"),
        ({"n": 4}, "n: only a polygon"),
        ({"case": "polygon_uniform"}, "number of sides"),
        ({"case": "polygon_uniform", "n": 2}, "at least 3"),
        ({"case": "rectangle_point", "Q_d": "10 kN"}, "needs the length b"),
        ({"case": "rectangle_point", "Q_d": "10 kN", "b": "8 m"}, "shorter side"),
        ({"case": "cantilever_short", "Q_d": "10 kN", "b": "15 m"}, "choose cantilever_long"),
        ({"case": "cantilever_long", "Q_d": "10 kN", "b": "13 m"}, "choose cantilever_short"),
        ({"case": "hexagon"}, "case"),
    ],
)
def test_refusal(inputs, cause):
    run = calculate(NOTEBOOK, inputs)
    assert run.status == Status.REFUSED
    assert cause in run.message
