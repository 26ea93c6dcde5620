import pytest

from calc.runner.job import Status
from support import calculate
from support.pocket import slips

NOTEBOOK = "prestress/flat_slab"


def run(**inputs):
    done = calculate(NOTEBOOK, inputs)
    assert done.status in (Status.PASS, Status.FAIL), done.message
    assert not slips(done.records)[0]
    assert not any(record.get("overlaps") for record in done.records)
    return done


def test_a_waffle_slab_agrees_with_formula_7_38():
    done = run(l_x="14 m", l_y="6 m", h="500 mm", h_m="300 mm", f_x="350 mm", f_y="350 mm", strand="Y1770")
    assert done["mass_p_req"].m_as("kg/m^2") == pytest.approx(0.01485 * 232 * 300 / 350 * (1 + 5 / 7.5), rel=1e-3)
    assert done["mass_p_prov"] > done["mass_p_req"]


def test_a_target_is_not_capped_and_a_share_of_zero_bands_the_other_direction():
    done = run(u_target="20 kN/m^2", k_col_x=0, f_x="199 mm", f_y="178 mm")
    assert done["V_p"].m_as("kN") == pytest.approx(20 * 9 * 8.1)
    assert (done["n_col_x"].m, done["n_dist_y"].m) == (0, 0)
    assert "s_dist_y" not in done.results["results"]
    assert (done["s_dist_x"] * done["n_dist_x"]).m_as("m") == pytest.approx(8.1)
    assert not done.results["warnings"]


def test_sags_that_do_not_fit_fail_and_warn():
    done = run(f_x="200 mm", g_1k="0 kN/m^2", q_k="0 kN/m^2")
    assert done.verdicts == {"sag_x": False, "sag_y": True}
    assert "do not fit together" in str(done.results["warnings"])


def test_refusals():
    done = calculate(NOTEBOOK, {"f_y": "280 mm", "h_m": "300 mm", "c_nom_p": "130 mm", "u_target": "0 kN/m^2"})
    assert done.status == Status.REFUSED
    assert [word for word in ("f_y", "h_m", "no room for a sag", "u_target") if word not in done.message] == []
