"""slabs/footing beyond its worked examples."""

import numpy as np
import pytest

from calc.runner.job import Status
from support import calculate


@pytest.mark.parametrize("level", [1, 2])
def test_punching_is_that_of_an_interior_column(level):
    """The column is wider than 3 d, so the perimeter is reduced."""
    common = {"N_d": "1500 kN", "level": level, "D_max": "16 mm"}
    footing = calculate("slabs/footing", common | {"l": "3 m", "c": "1 m", "d": "300 mm", "h": "380 mm"})
    bars = f"{footing['a_s'].m_as('mm^2/m')} mm^2/m"
    slab = {"c_x": "1 m", "d_x": "300 mm", "d_y": "300 mm", "r_s": "1.5 m", "a_sx": bars, "a_sy": bars}
    column = calculate("slabs/punching", common | slab | {"q_d": f"{1500 / 9} kPa", "k_e_method": "eccentricity"})
    for name in ("u", "V_d", "psi", "V_Rd_c", "V_Rd_max", "V_R"):
        assert footing[name].m == pytest.approx(column[name].m_as(footing[name].units))


@pytest.mark.parametrize(("N_d", "advice"), [("3000 kN", "can help"), ("6000 kN", "cannot help")])
def test_failing_footing_says_what_helps(N_d, advice):
    run = calculate("slabs/footing", {"N_d": N_d, "sigma_Rd": "0.4 MPa"})
    assert not run.verdicts["punching"]
    assert not run.verdicts["soil"]
    assert any(advice in warning for warning in run.results["warnings"])


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"c": "2.1 m"}, "must lie inside the footing"),
        ({"d": "600 mm"}, "less than the thickness"),
        ({"s": "18 mm"}, "must exceed their diameter"),
        ({"N_d": "25 MN"}, "no reinforcement can resist"),
        ({"d_bar": "40 mm", "s": "50 mm"}, "the compression zone reaches the bars"),
    ],
)
def test_refusal(inputs, words):
    run = calculate("slabs/footing", inputs)
    assert run.status == Status.REFUSED
    assert words in run.message


def test_fan_is_the_worst_cone_of_the_printed_work_equation():
    found = calculate("slabs/footing", {"N_d": "900 kN", "l": "3 m", "shape": "round", "c": "200 mm"})
    r = np.linspace(0.1, 1.5, 2000)
    moments = 900 * (1 - 2 * 0.1 / (3 * r) - np.pi * r**2 / (3 * 3**2)) / (2 * np.pi)
    assert found["m_d"].m_as("kN") == pytest.approx(moments.max(), rel=1e-5)
