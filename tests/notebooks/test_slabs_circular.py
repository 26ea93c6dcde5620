import numpy as np
import pytest
from scipy.integrate import solve_bvp

from calc.runner.job import Status
from support import calculate
from support.pocket import slips

NOTEBOOK = "slabs/circular"
NU = 0.2


def by_collocation(r_i, r_0, outer, inner, q, p):
    """D w, m_r, m_phi and v_r from equilibrium and Hooke's law as four equations of first order, in kN and m."""

    def hoop(r, slope, m_r):
        return NU * m_r - (1 - NU**2) * slope / r

    def rates(r, state):
        _, slope, m_r, v_r = state
        return np.array([slope, -m_r - NU * slope / r, v_r + (hoop(r, slope, m_r) - m_r) / r, -q - v_r / r])

    def edge(kind, state, shear):
        w, slope, m_r, v_r = state
        return {"clamped": [w, slope], "simple": [w, m_r], "free": [m_r, v_r - shear]}[kind]

    r = np.geomspace(r_i, r_0, 2000)
    solved = solve_bvp(rates, lambda a, b: edge(inner, a, -p) + edge(outer, b, p), r, np.zeros((4, len(r))))
    w, slope, m_r, v_r = solved.sol(r)
    return w, m_r, hoop(r, slope, m_r), v_r


@pytest.mark.parametrize(
    ("outer", "inner", "r_i"),
    [
        ("clamped", "clamped", 4.97),
        ("clamped", "simple", 1),
        ("clamped", "free", 0.02),
        ("simple", "clamped", 0.2),
        ("simple", "simple", 3),
        ("free", "clamped", 0.4),
        ("free", "simple", 2.5),
    ],
)
def test_a_ring_agrees_with_numerical_integration(outer, inner, r_i):
    p = 6 if "free" in (outer, inner) else 0
    edges = {"edge_outer": outer, "edge_inner": inner}
    run = calculate(NOTEBOOK, {"r_0": "5 m", "r_i": f"{1000 * r_i} mm", "p_k": f"{p} kN/m", **edges})
    w, m_r, m_phi, v_r = by_collocation(r_i, 5, outer, inner, 12.5, p)
    lasting = by_collocation(r_i, 5, outer, inner, 10.4, p)[0]
    moments = [run[name].m_as("kN") for name in ("m_r_max", "m_r_min", "m_phi_max", "m_phi_min")]
    assert moments == pytest.approx([m_r.max(), m_r.min(), m_phi.max(), m_phi.min()], rel=1e-4, abs=1e-9)
    deflections = [(run[name] * run["D"]).m_as("kN*m^2") for name in ("w_el", "w_inf")]
    assert deflections == pytest.approx([w.max(), 3 * lasting.max()], rel=1e-4)
    supports = [-v_r[-1] * (outer != "free"), v_r[0] * (inner != "free")]
    assert [run["v_outer"].m_as("kN/m"), run["v_inner"].m_as("kN/m")] == pytest.approx(supports, rel=1e-4)
    assert not slips(run.records)[0]
    assert not any(record.get("overlaps") for record in run.records)


def test_a_thick_clamped_plate_without_poisson_effect():
    run = calculate(NOTEBOOK, {"r_0": "700 mm", "edge_outer": "clamped", "nu": 0, "E_c": "30 GPa", "phi": 0})
    assert run["w_el"].m_as("m") == pytest.approx(12.5 * 0.7**4 / (64 * 30e6 * 0.32**3 / 12))
    assert run["m_phi_min"].m == 0
    assert "thick" in str(run.results["warnings"])


@pytest.mark.parametrize(
    ("inputs", "causes"),
    [
        ({"r_i": "4 m", "nu": 0.5, "psi_2": 1.1}, ["smaller than the slab", "needs its inner edge", "nu", "psi_2"]),
        ({"edge_outer": "free"}, ["no supported edge"]),
        ({"r_i": "3.99 m", "edge_outer": "free", "edge_inner": "free"}, ["no supported edge", "one-way strip"]),
        ({"edge_inner": "simple", "q_k": "-1 kN/m^2"}, ["has no inner edge", "q_k: must not be negative"]),
        ({"r_i": "1 m", "edge_inner": "simple", "p_k": "1 kN/m"}, ["needs a free edge"]),
    ],
)
def test_refusals(inputs, causes):
    run = calculate(NOTEBOOK, inputs)
    assert run.status == Status.REFUSED
    assert [cause for cause in causes if cause not in run.message] == []
