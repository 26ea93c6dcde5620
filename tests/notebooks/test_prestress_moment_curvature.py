"""prestress/moment_curvature beyond its worked examples."""

import numpy as np
import pytest

from calc.runner.job import Status
from support import calculate
from support.pocket import slips

NOTEBOOK = "prestress/moment_curvature"
PLAIN = {"rectangles": [{"b": "300 mm", "h": "0.6 m"}], "bars": [{"A": "15 cm^2", "d": "550 mm"}], "tendons": []}


def test_without_prestress_the_cracked_section_is_the_textbook_one():
    run = calculate(NOTEBOOK, PLAIN | {"E_c": "30 GPa", "M_k": "150 kNm"})
    n_rho = 205 / 30 * 1500 / (300 * 550)
    c = 550 * (np.sqrt(n_rho**2 + 2 * n_rho) - n_rho)
    assert (run["c_yield"].m, run["M_yield"].m) == pytest.approx((c, 0.75 * (550 - c / 3)))
    assert run["sigma_s_k"].m == pytest.approx([1e5 / (550 - c / 3)])
    assert (run["P_0"].m, run["M_dec"].m) == (0, 0)
    assert "decompression" not in run.verdicts
    for name in ("Delta_eps", "sigma_p_k", "sigma_p_u", "chi_table", "eps_c_top_table", "P_table", "M_table"):
        assert run[name].shape == (0,), name
    assert not slips(run.records)[0]


def test_pretensioning_loses_the_elastic_shortening_and_the_top_cracks_without_load():
    tendons = [{"A": "1000 mm^2", "d": "550 mm", "sigma_0": "1300 MPa"}]
    run = calculate(NOTEBOOK, PLAIN | {"bars": [], "tendons": tendons, "tensioning": "pre", "M_k": "0 kNm"})
    n, A_i, z_i, I_i = 195000 / run["E_c"].m, run["A_i"].m, run["z_i"].m, run["I_i"].m
    expected = 1300 * (1 - n * 1000 * (1 / A_i + (550 - z_i) ** 2 / I_i))
    assert (run["P_0"].m, run["sigma_p_k"].m[0]) == pytest.approx((expected, expected))
    assert run["sigma_s_k"].shape == run["sigma_s_u"].shape == (0,)
    assert run.verdicts["decompression"] and not run.verdicts["cracking_top"]


def test_an_unsymmetric_section_under_a_large_force_needs_a_least_moment():
    member = PLAIN | {"bars": [{"A": "4000 mm^2", "d": "50 mm"}], "N_d": "1000 kN"}
    assert "resists no sagging moment" in calculate(NOTEBOOK, member).message
    member |= {"bars": [{"A": "4000 mm^2", "d": "550 mm"}]}
    run = calculate(NOTEBOOK, member)
    assert 0 < run["M_Rd_min"].m < run["M_Rd"].m
    assert not slips(run.records)[0]
    assert "least sagging moment" in calculate(NOTEBOOK, member | {"M_d": "1 kNm"}).message


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"bars": [], "tendons": []}, "no steel"),
        ({"bars": [{"A": "500 mm^2", "d": "1 m"}]}, "inside the section"),
        ({"f_py": "1150 MPa"}, "below the yield stress"),
        ({"f_py": "1170 MPa"}, "before decompression"),
        ({"N_k": "3 MN"}, "net tension"),
        ({"c_table": ["20 mm"]}, "c_table: a compression depth of 20 mm gives no positive curvature"),
        (PLAIN | {"c_table": ["200 mm"]}, "c_table must be empty"),
        ({"N_d": "-20 MN"}, "between the axial resistances"),
    ],
)
def test_refusal_names_its_cause(inputs, cause):
    run = calculate(NOTEBOOK, inputs)
    assert run.status == Status.REFUSED
    assert cause in run.message
