"""The notebook works with transformed sections; these tests work with the forces in the layers."""

import numpy as np
import pytest
from scipy.integrate import solve_ivp

from calc.runner.job import Status
from support import calculate
from support.pocket import slips

RECTANGLE = [{"b": "300 mm", "h": "600 mm"}]


def layer(A, d, sigma_0=0, loss=0):
    return {
        "A": f"{A} mm^2",
        "d": f"{d} mm",
        "E": "200 GPa",
        "sigma_0": f"{sigma_0} MPa",
        "Delta_sigma_pr": f"{loss} MPa",
    }


@pytest.mark.parametrize(("count", "phi"), [(1, 2.5), (3, 0), (70, 3)])
def test_random_net_section_agrees_with_the_force_method(count, phi):
    random = np.random.default_rng(count)
    A, d = random.uniform(500, 4000, count) / count, random.uniform(30, 770, count)
    sigma_0 = random.uniform(800, 1400, count) * (np.arange(count) % 2 == 0)
    loss, E_s, E_c, N_g, M_g, eps_cs, mu = 0.04 * sigma_0, 2e5, 35e3, -4e5, 3e8, -3e-4, 0.7
    run = calculate(
        "creep/layers",
        {
            "rectangles": [{"b": "0.9 m", "h": "20 cm"}, {"b": "250 mm", "h": "600 mm"}],
            "layers": [layer(*values) for values in zip(A, d, sigma_0, loss, strict=True)],
            "E_c": "35 GPa", "N_g": "-400 kN", "M_g": "300 kNm", "phi": phi, "eps_cs": eps_cs, "mu": mu,
        },
    )  # fmt: skip
    gross = np.array([900 * 200**n / n + 250 * (800**n - 200**n) / n for n in (1, 2, 3)])
    A_c, first, second = gross - [np.sum(A * d**n) for n in (0, 1, 2)]
    z_c, I_c = first / A_c, second - first**2 / A_c
    z, M = d - z_c, M_g + N_g * (gross[1] / gross[0] - z_c)
    D, F, e = np.diag(1 / (E_s * A)), (1 / A_c + np.outer(z, z) / I_c) / E_c, (N_g / A_c + z * M / I_c) / E_c

    def elastic(P):
        return np.array([(N_g - P.sum()) / A_c, (M - z @ P) / I_c]) / E_c

    def free(P):
        return phi * (e - F @ P) + eps_cs - loss / E_s

    def rates(_t, state):
        return np.concatenate([np.linalg.solve(D + F, free(state[:-2])), phi * elastic(state[:-2])])

    P_0 = np.linalg.solve(D + F, sigma_0 / E_s + e)
    end = solve_ivp(rates, (0, 1), [*P_0, 0, 0], "DOP853", rtol=1e-12, atol=1e-18).y[:, -1]
    P_inf, P_AAEM = end[:-2], P_0 + np.linalg.solve(D + (1 + mu * phi) * F, free(P_0))
    edges = E_c * np.array([[1, -z_c], [1, 800 - z_c]])
    expected = {
        ("sigma_s_0", "MPa"): P_0 / A,
        ("sigma_s_inf", "MPa"): P_inf / A,
        ("sigma_c_inf", "MPa"): edges @ elastic(P_inf),
        ("eps_inf", ""): elastic(P_inf)[0] + end[-2] + eps_cs,
        ("chi_inf", "1/mm"): elastic(P_inf)[1] + end[-1],
        ("Delta_sigma_s_AAEM", "MPa"): (P_AAEM - P_0) / A,
        ("sigma_c_inf_AAEM", "MPa"): edges @ elastic(P_AAEM),
        ("chi_inf_AAEM", "1/mm"): ((1 + phi) * elastic(P_0) + (1 + mu * phi) * (elastic(P_AAEM) - elastic(P_0)))[1],
    }
    for (name, unit), value in expected.items():
        assert run[name].m_as(unit) == pytest.approx(value, rel=1e-8, abs=0), name
    assert not slips(run.records)[0]


def test_a_tendon_at_the_kern_point_leaves_no_tension_from_rounding():
    inputs = {"rectangles": RECTANGLE, "layers": [layer(700, 400, 1300, 40)], "net_section": False, "M_g": "0 kNm"}
    run = calculate("creep/layers", inputs | {"f_ct": "0 MPa", "sigma_c_adm": "5 MPa"})
    assert run["sigma_c_inf"].m[0] == 0
    assert run.verdicts == {"compression": False, "cracking": True}


def test_restrained_shrinkage_warns_of_tension():
    run = calculate(
        "creep/layers", {"rectangles": RECTANGLE, "layers": [layer(900, 50), layer(900, 550)], "M_g": "0 kNm"}
    )
    assert run["chi_inf"].m == 0
    assert run["sigma_c_inf"].m.min() > 0
    assert "in tension" in run.results["warnings"][0]


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"layers": []}, "at least one layer"),
        ({"rectangles": []}, "at least one rectangle"),
        ({"layers": [layer(500, 1001)]}, "inside the section"),
        ({"layers": [layer(500, -5)]}, "inside the section"),
        ({"layers": [layer(500, 900, 0, 20)]}, "cannot exceed"),
        ({"layers": [layer(5e5, 900)]}, "leaves no concrete"),
        ({"eps_cs": 0.0003}, "negative or 0"),
        ({"mu": 1.1}, "between 0 and 1"),
    ],
)
def test_refusal(inputs, cause):
    run = calculate("creep/layers", inputs)
    assert run.status == Status.REFUSED
    assert cause in run.message
