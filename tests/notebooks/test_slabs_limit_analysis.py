import pytest

from calc.runner.job import Status
from support import calculate

NOTEBOOK = "slabs/limit_analysis"
LAYERS = ("m_Rdx_bot", "m_Rdy_bot", "m_Rdx_top", "m_Rdy_top")
ROUNDING = 1 + 1e-6


def rectangle(l_x, l_y):
    return [["0 m", "0 m"], [f"{l_x} m", "0 m"], [f"{l_x} m", f"{l_y} m"], ["0 m", f"{l_y} m"]]


def resistances(*values):
    return {name: f"{value} kNm/m" for name, value in zip(LAYERS, values, strict=True)}


SQUARE = {"outline": rectangle(6, 6), "q": "10 kN/m^2"}
CLAMPED = SQUARE | {"edges": "clamped"} | resistances(36, 36, 36, 36)
UNDER_A_POINT = {"q": "0 kN/m^2", "point_loads": [{"x": "3 m", "y": "3 m", "Q": "100 kN"}]}


@pytest.mark.parametrize(
    ("case", "by_hand", "plan"),
    [
        ("square_clamped", {"q_d": "10 kN/m^2"}, {"edges": "clamped"}),
        ("square_simple", {"q_d": "10 kN/m^2"}, {"edges": "simple"}),
        ("square_two_edges", {"q_d": "10 kN/m^2"}, {"edges": ["free", "simple", "simple", "free"]}),
        (
            "rectangle_point",
            {"Q_d": "100 kN", "b": "6 m"},
            {"edges": "free", "columns": rectangle(6, 6)} | UNDER_A_POINT,
        ),
    ],
)
def test_hand_bounds_of_moment_fields_do_not_contradict_the_bracket(case, by_hand, plan):
    given = {"case": case, "l": "6 m", "m_Rd_bot": "40 kNm/m", "m_Rd_top": "25 kNm/m"}
    hand = calculate("slabs/moment_fields", given | by_hand)
    run = calculate(NOTEBOOK, SQUARE | plan | resistances(40, 40, 25, 25) | {"gap_target": 0.05})
    assert hand["Q_lower"] <= run["F_upper"] * ROUNDING
    assert run["F_lower"] <= hand["Q_upper"] * ROUNDING


@pytest.mark.parametrize(
    "edges", [("clamped", "simple", "simple", "clamped"), ("clamped", "clamped", "free", "simple")], ids="-".join
)
def test_yield_lines_never_fall_below_the_lower_bound_and_their_reduced_load_is_safe(edges):
    sides = dict(zip(("y0", "x1", "y1", "x0"), edges, strict=True))
    given = {"l_x": "8 m", "l_y": "5 m", "m_Rdx_bot": "22 kNm/m", "m_Rdy_bot": "35 kNm/m", "corner_top_bars": True}
    given |= {f"edge_{side}": kind for side, kind in sides.items()}
    given |= {f"m_Rd_top_{side}": "40 kNm/m" for side, kind in sides.items() if kind == "clamped"}
    hand = calculate("slabs/yield_line", given)
    plan = {"outline": rectangle(8, 5), "edges": list(edges), "gap_target": 0.04}
    run = calculate(NOTEBOOK, plan | resistances(22, 35, 40, 40))
    assert hand["q_Rd"] <= run["q_lower"] <= hand["q_upper"]


def test_the_same_inputs_give_the_same_results_and_collapse_is_proven():
    first, second = (calculate(NOTEBOOK, CLAMPED | {"q": "50 kN/m^2", "gap_target": 0.05}) for _ in range(2))
    assert first.files["results.json"] == second.files["results.json"]
    assert first.status == Status.FAIL
    assert "Collapse is proven" in str(first.results["warnings"])


def test_too_few_elements_miss_the_target_and_leave_the_verdict_open():
    run = calculate(NOTEBOOK, CLAMPED | {"q": "42.851 kN/m^2", "gap_target": 0.001, "max_elements": 150})
    assert run["n_elements"].m.max() <= 150
    assert run.verdicts == {"bending": False}
    assert "was missed" in str(run.results["warnings"])
    assert "leave it open" in str(run.results["warnings"])


def test_one_way_slab_without_top_bars_is_a_beam():
    run = calculate(NOTEBOOK, SQUARE | {"edges": ["simple", "free", "simple", "free"]} | resistances(10, 54, 0, 0))
    assert run["q_lower"].m <= 12 * ROUNDING <= run["q_upper"].m * ROUNDING**2 <= 12.3
    assert "raised to" in str(run.results["warnings"])


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"q": "0 kN/m^2"}, "no load"),
        ({"q": "0 kN/m^2", "point_loads": [{"x": "3 m", "y": "0 m", "Q": "50 kN"}]}, "no load that bends"),
        ({"m_Rdy_bot": "0 kNm/m"}, "m_Rdy_bot: resistances are positive"),
        ({"edges": ["simple", "free", "free", "free", "free"]}, "rigid-body motion"),
        ({"max_elements": 1_000_000}, "max_elements: the limit is"),
        ({"gap_target": 2}, "gap_target: the gap is a share"),
    ],
)
def test_refusals(inputs, words):
    run = calculate(NOTEBOOK, inputs)
    assert run.status == Status.REFUSED
    assert words in run.message
