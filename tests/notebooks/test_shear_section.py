"""shear/section: the bounds on seeded random webs, and its branches and refusals."""

import numpy as np
import pytest

from calc.runner.job import Status
from support import calculate
from support.pocket import slips

REFINED = {"procedure": "refined", "eps_x_top": -0.0005, "eps_x_bot": 0.002}


def random_web(seed):
    rng = np.random.default_rng(seed)
    return {
        "b_w": f"{rng.integers(200, 400)} mm",
        "d_bar": f"{(8, 16, 30)[seed % 3]} mm",
        "s": f"{rng.integers(100, 150)} mm",
        "beta": f"{90 if seed % 2 else rng.integers(45, 90)} deg",
        "V_d": f"{rng.uniform(300, 900) * rng.choice([-1, 1]):.0f} kN",
        "M_d": f"{rng.uniform(-900, 900):.0f} kNm",
        "N_d": f"{rng.uniform(-300, 300):.0f} kN",
        "P_inf": f"{rng.uniform(400, 1500):.0f} kN",
        "beta_p": f"{rng.uniform(-5, 8):.1f} deg",
        "e": "60 mm",
        "e_p": "150 mm",
        "A_s_bot": "3000 mm^2",
        "A_s_top": "2000 mm^2",
    } | ({"procedure": "refined", "eps_x_top": 0.0, "eps_x_bot": rng.uniform(0, 0.002)} if seed < 3 else {})


@pytest.mark.parametrize("seed", range(5))
def test_optimum_and_bounds_agree_with_a_search_over_all_angles(seed):
    inputs = random_web(seed)
    run = calculate("shear/section", inputs)
    assert not slips(run.records)[0]
    assert not any(record.get("overlaps") for record in run.records)
    beta = np.radians(float(inputs["beta"].split()[0]))
    steel = run["a_sw"].m_as("mm^2/mm") * 435 * 0.72 * np.sin(beta)
    concrete = run["b_w_nom"].m_as("mm") * 20 * 0.72

    alpha = np.linspace(run["alpha_min"].m_as("rad"), np.pi / 4, 20001)
    k_c, reach = 0.55, 1 / np.tan(alpha) + 1 / np.tan(beta)
    if "procedure" in inputs:
        strain = inputs["eps_x_bot"] / 2
        k_c = np.minimum(0.65, 1 / (1.2 + 55 * (strain + (strain + 0.002) / np.tan(alpha) ** 2)))
    lower = (reach * np.minimum(steel, concrete * k_c * np.sin(alpha) ** 2)).max()
    slip = np.linspace(0, 1.5, 20001)
    crushing = concrete * run["k_c"].m * (1 - np.sin(slip)) / (2 * np.cos(slip))
    upper = (steel * (np.tan(slip) + 1 / np.tan(beta)) + crushing).min()
    assert (run["V_Rd"].m_as("kN"), run["V_upper"].m_as("kN")) == pytest.approx((lower, upper), rel=1e-4)
    assert run["V_upper"] >= run["V_Rd"] * (1 - 1e-9)
    if run["alpha_min"] < run["alpha_opt"] and run["alpha_opt"].m_as("deg") < 44.9:
        assert run["V_upper"].m_as("kN") == pytest.approx(run["V_Rd"].m_as("kN"))


def test_chord_yields_at_the_upper_bound_when_the_field_follows_the_crack():
    inputs = random_web(4) | {"V_d": "-1400 kN", "M_d": "-100 kNm", "d_bar": "16 mm", "s": "150 mm", "N_d": "0 kN"}
    first = calculate("shear/section", inputs)
    theta = np.degrees(np.arctan(1 / first["cot_theta"].m))
    moment = first["M_upper"].m_as("kNm")
    second = calculate("shear/section", inputs | {"V_d": "1400 kN", "alpha": f"{theta} deg", "M_d": f"{moment} kNm"})
    assert second["F_top"].m_as("kN") == pytest.approx(2000 * 0.435)
    assert second["V_Rd_s"].m_as("kN") == pytest.approx(first["V_w"].m_as("kN"))


def test_tendon_that_reverses_the_shear_is_warned_of():
    run = calculate("shear/section", {"V_d": "100 kN", "P_inf": "600 kN", "beta_p": "30 deg"})
    assert run["V_w"].m_as("kN") == pytest.approx(200)
    assert "reverses the shear" in str(run.results["warnings"])


def test_limits_of_the_angle_are_admissible_and_no_force_is_a_result():
    strains = {"eps_x_top": 0.002, "eps_x_bot": 0.003}
    run = calculate("shear/section", REFINED | strains | {"alpha": "45 deg", "V_d": "0 kN", "M_d": "0 kNm"})
    assert run.status == Status.PASS, run.message
    assert (run["F_bot"].m, run["cot_theta"].m) == (0, 0)


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"alpha": "46 deg"}, "at most 45°"),
        ({"alpha": "35 deg", "N_d": "1 kN"}, "flatter than the least"),
        ({"beta": "120 deg"}, "45° to 90°"),
        ({"d_ducts": "700 mm"}, "leave no web"),
        ({"beta": "60 deg", "P_inf": "3000 kN", "beta_p": "20 deg"}, "lean the wrong way"),
        ({"procedure": "refined", "eps_x_top": 0.0}, "needs the strain of the bottom chord"),
        (REFINED | {"eps_x_bot": -0.002}, "bottom chord is in tension"),
        (REFINED | {"eps_x_bot": 2}, "per mille"),
    ],
)
def test_refusal_names_its_cause(inputs, words):
    run = calculate("shear/section", inputs)
    assert run.status == Status.REFUSED
    assert words in run.message
