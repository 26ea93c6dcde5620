"""prestress/beam_deflection beyond its worked examples."""

import pytest

from calc.runner.job import Status
from support import calculate
from support.pocket import slips

NOTEBOOK = "prestress/beam_deflection"


@pytest.mark.parametrize(("q_k", "is_open"), [("0 kN/m", False), ("16 kN/m", True)])
def test_shear_shares_agree_with_differences_of_the_table(q_k, is_open):
    run = calculate(NOTEBOOK, {"e_A": "-60 mm", "q_k": q_k, "x_V": "12 m", "x_table": ["11.999 m", "12 m", "12.001 m"]})
    P, e, M = run["P_table"].m, run["e_table"].m_as("m"), run["M_table"].m
    slope = [(values[2] - values[0]) / 0.002 for values in (P, e, M / P - e)]
    assert run["V_parts"].m == pytest.approx([M[1] / P[1] * slope[0], P[1] * slope[1], P[1] * slope[2]], rel=1e-5)
    assert (run["c_table"].m[1] < 950) == is_open
    assert (run["x_dec"].m < 9) == is_open
    assert not slips(run.records)[0]


def test_a_tendon_that_stays_elastic_fails_as_in_the_section_notebook():
    run = calculate(NOTEBOOK, {"A_p": "4000 mm^2", "sigma_p0": "900 MPa", "x_V": "0 m", "w_adm": "5 mm"})
    tendons = [{"A": "4000 mm^2", "d": "755 mm", "sigma_0": f"{run['Delta_eps'].m * 195} MPa"}]
    member = {"rectangles": [{"b": "400 mm", "h": "950 mm"}], "bars": [], "tendons": tendons, "tensioning": "pre"}
    section = calculate("prestress/moment_curvature", member)
    assert run["sigma_p_u"].m < 1390
    assert (run["x_u"].m, run["M_Rd"].m) == pytest.approx((section["x_u"].m, section["M_Rd"].m))
    assert run["w_g"].m < -5 and not run.verdicts["deflection"]
    assert any("brittle" in str(warning) for warning in run.results["warnings"])
    assert (run["P_table"].shape, run["P_n"].shape) == ((0,), (6,))


def test_a_small_tendon_may_rupture_before_the_concrete_crushes():
    run = calculate(NOTEBOOK, {"A_p": "600 mm^2", "g_1k": "0 kN/m", "q_k": "0 kN/m"})
    assert run["eps_p_u"].m > 20
    assert any("rupture" in str(warning) for warning in run.results["warnings"])
    assert run["w_g"].m == pytest.approx(run["w"].m)


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"e_A": "-160 mm"}, "within the kern"),
        ({"e_A": "-100 mm", "f": "100 mm"}, "lower half"),
        ({"sigma_p0": "1600 MPa"}, "below the yield strength"),
        ({"x_table": ["19 m"]}, "on the beam"),
        ({"A_p": "9000 mm^2"}, "neutral axis lies below the section"),
    ],
)
def test_refusal_names_its_cause(inputs, cause):
    run = calculate(NOTEBOOK, inputs)
    assert run.status == Status.REFUSED
    assert cause in run.message
