"""The printed closed form against a numerical integration, in general and at and beside its limiting cases."""

import nbformat
import numpy as np
import pytest
from scipy.integrate import solve_ivp

from calc.runner.job import Status
from support import ROOT, calculate
from support.pocket import slips

UNITS = {"A_c": "mm^2", "I_c": "mm^4", "W": "mm^3", "a": "mm", "A_p": "mm^2", "P": "N", "E": "MPa", "M": "N*mm"}
PURLIN = {
    "A_c": 15e4, "I_c": 4.5e9, "W_top": 15e6, "W_bot": 15e6, "a_top": 250, "a_bot": 200, "A_p_top": 200, "A_p_bot": 800,
    "P_bed_top": 24e4, "P_bed_bot": 104e4, "E_c": 36e3, "E_p": 195e3, "phi": 2.2, "eps_cs": -4e-4,
    "M_g": 14e7, "M_q": 9e7,
}  # fmt: skip
# The decoupling distance is 150 mm, and with these areas K F is the same for both tendons.
EQUAL = {"a_top": 150, "A_p_top": 800, "A_p_bot": 600}
LIMITS = {
    "equal eigenvalues": EQUAL,
    "beside equal eigenvalues": EQUAL | {"a_top": 150 * (1 + 1e-9)},
    "beside no coupling, top tendon the stiffer": {"a_top": 150 * (1 - 1e-7), "A_p_top": 2000},
    "symmetric tendons": {"a_top": 200, "A_p_top": 800},
    "no creep": {"phi": 0},
    "beside no creep": {"phi": 1e-10},
    "no top tendon": {"A_p_top": 0, "P_bed_top": 0, "a_top": 900},
    "beside no top tendon": {"A_p_top": 1e-9, "P_bed_top": 1.2e-6},
    "tendons almost at one level": {"a_top": -200 + 1e-6},
}


def typed(girder):
    def unit(name):
        return next((unit for start, unit in UNITS.items() if name == start or name.startswith(f"{start}_")), "")

    return {name: f"{float(value)!r} {unit(name)}".strip() for name, value in girder.items()}


def random_girder(seed):
    random = np.random.default_rng(seed)
    girder = {name: value * random.uniform(0.5, 1.5) for name, value in PURLIN.items()}
    a_bot = random.uniform(0.2, 0.95) * girder["I_c"] / girder["W_bot"]
    return girder | {"a_bot": a_bot, "a_top": random.uniform(-a_bot, girder["I_c"] / girder["W_top"])}


def integrated(girder, prestress=0, M=0, shrinkage=0, end=1):
    """Stresses (tendons, edges) of one action. The unknowns are the concrete's inelastic strain and curvature, so
    this shares no equation with the notebook."""
    areas, E_p = np.array([girder["A_p_top"], girder["A_p_bot"]]), girder["E_p"]
    P_bed = prestress * np.array([girder["P_bed_top"], girder["P_bed_bot"]])
    levers = np.array([[1, -girder["a_top"]], [1, girder["a_bot"]]])
    concrete = girder["E_c"] * np.diag([girder["A_c"], girder["I_c"]])
    whole = concrete + levers.T @ np.diag(E_p * areas) @ levers

    def plane(inelastic):
        return np.linalg.solve(whole, [0, M] - levers.T @ P_bed + concrete @ inelastic)

    def rate(_t, inelastic):
        return girder["phi"] * (plane(inelastic) - inelastic) + [shrinkage * girder["eps_cs"], 0]

    inelastic = solve_ivp(rate, (0, end), [0, 0], "DOP853", rtol=1e-13, atol=1e-22).y[:, -1]
    N_c, M_c = concrete @ (plane(inelastic) - inelastic)
    forces = P_bed + E_p * areas * (levers @ plane(inelastic))
    edges = N_c / girder["A_c"] + M_c / np.array([-girder["W_top"], girder["W_bot"]])
    return np.array([np.divide(forces, areas, out=np.zeros(2), where=areas > 0), edges])


@pytest.fixture(scope="module")
def arithmetic(tmp_path_factory):
    """The notebook without its charts and its symbolic proof, which take most of its time and give no number."""
    notebook = nbformat.read(ROOT / "notebooks/creep/coupling.ipynb", 4)
    slow = ("draw.edge_stresses", "draw.tendon_forces", "_solution =")
    notebook.cells = [cell for cell in notebook.cells if not any(word in cell.source for word in slow)]
    path = tmp_path_factory.mktemp("creep") / "coupling.ipynb"
    nbformat.write(notebook, path)
    return str(path)


def assert_agrees_with_integration(run, girder):
    states = {
        "P0": integrated(girder, prestress=1, end=0),
        "P_inf": integrated(girder, prestress=1),
        "g_0": integrated(girder, M=girder["M_g"], end=0),
        "g_inf": integrated(girder, M=girder["M_g"]),
        "q": integrated(girder, M=girder["M_q"], end=0),
        "cs": integrated(girder, shrinkage=1),
    }
    for name, (_, edges) in states.items():
        assert run[f"sigma_c_{name}"].m_as("MPa") == pytest.approx(edges, abs=1e-9), name
    for name, parts in {"0": ("P0", "g_0", "q"), "inf": ("P_inf", "g_inf", "cs", "q")}.items():
        tendons = sum(states[part][0] for part in parts)
        assert run[f"sigma_p_tot_{name}"].m_as("MPa") == pytest.approx(tendons, rel=1e-10), name
    assert not slips(run.records)[0]


@pytest.mark.parametrize("seed", range(2))
def test_random_girder(arithmetic, seed):
    girder = random_girder(seed)
    assert_agrees_with_integration(calculate(arithmetic, typed(girder)), girder)


@pytest.mark.parametrize("name", LIMITS)
def test_limiting_case(arithmetic, name):
    girder = PURLIN | LIMITS[name]
    run = calculate(arithmetic, typed(girder))
    assert_agrees_with_integration(run, girder)
    if "equal" in name:
        assert run["eigenvalues"].m[0] == pytest.approx(run["eigenvalues"].m[1], rel=1e-8)
    if name in ("equal eigenvalues", "no top tendon"):
        for result in ("sigma_c_tot_0", "sigma_c_tot_inf", "sigma_p_tot_inf", "Delta_P_cs", "M_c_inf"):
            assert run[f"{result}_unc"].m == pytest.approx(run[result].m, rel=1e-10)
    if "no top tendon" in name:
        assert (run["eigenvalues"].m[0], run["psi"].m[0], run["psi_cs"].m[0]) == pytest.approx((0, 1, 0.5), abs=1e-12)


def test_no_arguments_give_an_empty_table(arithmetic):
    run = calculate(arithmetic, {"beta_phi": []})
    assert run["psi_table"].size == run["psi_cs_table"].size == 0


def test_two_layers_reproduce_it(arithmetic):
    layers = [
        {"A": "200 mm^2", "d": "50 mm", "E": "195 GPa", "sigma_0": "1200 MPa"},
        {"A": "800 mm^2", "d": "500 mm", "E": "195 GPa", "sigma_0": "1300 MPa"},
    ]
    common = typed({name: PURLIN[name] for name in ("E_c", "phi", "eps_cs", "M_g", "M_q")}) | {"f_ct": "0 MPa"}
    section = {"rectangles": [{"b": "250 mm", "h": "600 mm"}], "layers": layers, "net_section": False}
    general, pair = calculate("creep/layers", common | section), calculate(arithmetic, typed(PURLIN) | common)
    for name in ("sigma_c_P0", "sigma_c_0", "sigma_c_inf", "sigma_c_tot_inf", "sigma_s_tot_inf", "Delta_sigma_s"):
        assert general[name].m == pytest.approx(pair[name.replace("sigma_s", "sigma_p")].m, rel=1e-10)
    assert general.verdicts == pair.verdicts == {"cracking": False}
    assert "do not hold" in pair.results["warnings"][0]


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"phi": -0.1}, "phi: must not be negative"),
        ({"eps_cs": -0.4}, "below -0.002"),
        ({"a_bot": "310 mm"}, "the bottom tendon must lie inside"),
        ({"a_top": "310 mm"}, "the top tendon must lie inside"),
        ({"a_top": "-180 mm"}, "above the bottom tendon"),
        ({"a_bot": "60 mm"}, "the decoupling distance"),
        ({"A_p_top": "0 mm^2"}, "needs a tendon area"),
        ({"P_bed_bot": "-1 kN"}, "P_bed_bot: must not be negative"),
    ],
)
def test_refusal(inputs, cause):
    run = calculate("creep/coupling", inputs)
    assert run.status == Status.REFUSED
    assert cause in run.message
