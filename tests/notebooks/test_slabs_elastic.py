import pytest

from calc.resources import EXAMPLES
from calc.runner.job import Status
from calc.runner.parameters import read_mapping
from support import calculate
from support.pocket import slips

NOTEBOOK = "slabs/elastic"
SQUARE = {"outline": [["0 m", "0 m"], ["6 m", "0 m"], ["6 m", "6 m"], ["0 m", "6 m"]], "edges": "simple"}
RESISTANCES = dict.fromkeys(("m_Rdx_bot", "m_Rdy_bot", "m_Rdx_top", "m_Rdy_top"), "40 kNm/m")


def test_office_floor_gives_light_reports_and_is_confirmed_by_the_coarser_mesh():
    run = calculate(NOTEBOOK, read_mapping(EXAMPLES / NOTEBOOK / "office_floor.yaml"), formats=("html", "pdf"))
    assert run.status == Status.PASS
    assert run["R_total"].m_as("kN") == pytest.approx(16 * (1000 - 10 - 9) + 6 * 18, rel=1e-8)
    assert abs(run["Delta_m"]).max().m_as("percent") < 1
    assert max(len(run.files["report.pdf"]), len(run.files["report.html"])) < 3_000_000


def test_upward_load_swaps_the_faces():
    down, up = (calculate(NOTEBOOK, SQUARE | {"q": q, "w_adm": "1 mm"}) for q in ("10 kN/m^2", "-0.01 MPa"))
    assert up["w_max"].m == pytest.approx(-down["w_max"].m)
    assert up["m_dx_top_max"].m == pytest.approx(down["m_dx_bot_max"].m)
    assert up.verdicts == {"deflection": False}


def test_no_load_gives_zeros():
    run = calculate(NOTEBOOK, SQUARE | RESISTANCES | {"q": "0 kN/m^2", "points": [["1 m", "1 m"]]})
    assert run.status == Status.PASS, run.message
    assert (run["w_max"].m, run["R_total"].m, run["m_dx_bot_max"].m, run["m_x"].m[0]) == (0, 0, 0, 0)


def test_footing_whose_loads_balance_has_no_reactions():
    load = {"x": "3 m", "y": "3 m", "Q": "3600 kN"}
    inputs = {"edges": "free", "columns": SQUARE["outline"][:3], "q": "-100 kN/m^2", "point_loads": [load]}
    run = calculate(NOTEBOOK, SQUARE | inputs)
    assert run["R_columns"].m == pytest.approx([0, 0, 0], abs=1e-4)
    assert not slips(run.records)[0]


def test_doubtful_models_are_warned_of():
    inputs = RESISTANCES | {
        "outline": {"x": "0 m", "y": "0 m", "radius": "2 m", "n": 14},
        "edges": ["clamped"] + ["simple"] * 13,
        "h": "500 mm",
        "w_adm": "10 mm",
        "points": [["2 m", "0 m"]],
        "patch_loads": [{"x_1": "5 m", "y_1": "5 m", "x_2": "6 m", "y_2": "6 m", "q": "5 kN/m^2"}],
    }
    warnings = str(calculate(NOTEBOOK, inputs).results["warnings"])
    for words in ("a tenth of", "not stand for a circle", "One load case", "dropped", "clamped edge", "Listed points"):
        assert words in warnings


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"mesh_size": "10 mm"}, "mesh_size: the mesh would have about"),
        ({"m_Rdx_bot": "30 kNm/m"}, "all four resistances or none"),
        ({"nu": 0.5}, "nu: Poisson's ratio"),
        ({"points": [["9 m", "1 m"]]}, "points, entry 1: the point lies outside"),
        ({"r_excl": "20 m"}, "r_excl: the circles"),
    ],
)
def test_refusals(inputs, words):
    run = calculate(NOTEBOOK, inputs)
    assert run.status == Status.REFUSED
    assert words in run.message


def test_results_of_no_columns_and_no_points_are_empty_lists():
    results = calculate(NOTEBOOK, SQUARE).results["results"]
    names = ("R_columns", "w", "m_x", "m_y", "m_xy", "m_dx_bot", "m_dy_bot", "m_dx_top", "m_dy_top")
    assert [results[name]["value"] for name in names] == [[]] * len(names)
