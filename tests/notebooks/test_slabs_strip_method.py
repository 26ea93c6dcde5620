import pytest

from calc.runner.job import Status
from support import calculate
from support.pocket import slips

NOTEBOOK = "slabs/strip_method"
SIMPLE = {f"edge_{edge}": "simple" for edge in ("x0", "x1", "y0", "y1")}


def sound(inputs):
    run = calculate(NOTEBOOK, inputs)
    assert run.status <= Status.FAIL, run.message
    assert not slips(run.records)[0]
    assert not any(record.get("overlaps") for record in run.records)
    return run


def test_slab_that_spans_one_way_leaves_the_band_its_own_load():
    run = sound(SIMPLE | {"edge_y1": "free", "b_s": "500 mm", "c": "0 m", "alpha_x": 1})
    beam = 15 * 7.5**2 / 8
    assert run["m_span"].m_as("kNm/m") == pytest.approx([beam, 0, 0, 0, beam])
    assert run["p_mid"].m == 0


def test_strips_without_load_in_the_middle():
    run = sound(dict.fromkeys(SIMPLE, "clamped") | {"alpha_x": 0, "k_clamp": 2})
    edge_zone = 15 * 1.5**2 / 2
    assert run["m_span"].m_as("kNm/m") == pytest.approx([edge_zone / 3, edge_zone / 6, 15 * 36 / 24, edge_zone / 6])
    assert run["m_end"].m == pytest.approx(-2 * run["m_span"].m)


def test_thin_slab_is_not_ductile():
    assert sound(SIMPLE | {"d_x": "90 mm", "d_y": "100 mm"}).verdicts == {"ductility": False}


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"edge_x1": "free", "b_s": "1 m"}, "turn the slab"),
        ({"c": "3 m"}, "less than l_y"),
        ({"edge_y1": "free", "b_s": "4.5 m"}, "meets the strong band"),
        ({"alpha_x": 1.1}, "at most 1"),
        ({"d_y": "50 mm"}, "d_x, d_y, concrete: a moment exceeds"),
    ],
)
def test_refusal(inputs, cause):
    run = calculate(NOTEBOOK, inputs)
    assert run.status == Status.REFUSED
    assert cause in run.message
