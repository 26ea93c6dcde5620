import pytest

from calc.runner.job import Status
from support import calculate
from support.pocket import slips

NOTEBOOK = "shear/flange"
BAYS = [{"l": "2 m", "Delta_F": "500 kN"}, {"l": "1500 mm", "Delta_F": "0.7 MN"}]


@pytest.mark.parametrize(
    ("m_d", "z_chord", "stressed"), [(-40, 20, "top"), (40, 20, "bot"), (0, 190, "bot"), (3, 100, "top bot")]
)
def test_the_free_body_is_in_equilibrium(m_d, z_chord, stressed):
    run = calculate(NOTEBOOK, {"m_d": f"{m_d} kNm/m", "z_chord": f"{z_chord} mm", "a_edge_bot": "50 mm"})
    top, bottom, concrete, tension = (run[name].m_as("kN/m") for name in ("n_s_top", "n_s_bot", "n_c", "t_d"))
    block = run["h_c_trans"].m_as("mm")
    z_c = 200 - block / 2 if stressed == "top" else block / 2
    assert (top > 0, bottom > 0) == ("top" in stressed, "bot" in stressed)
    assert top + bottom - concrete == pytest.approx(tension)
    assert top * 35 + bottom * 150 - concrete * z_c == pytest.approx(1000 * m_d + tension * z_chord)
    assert "h_c_long" not in run.results["results"]
    assert not slips(run.records)[0]


def test_without_actions_no_steel_is_needed():
    run = calculate(NOTEBOOK, {"V_d": "0 kN", "m_d": "0 kNm/m"})
    assert run.status == Status.PASS
    assert run["a_s_top_req"].m == run["a_s_bot_req"].m == run["a_s_added"].m == 0


def test_each_band_carries_its_tie_force_and_too_much_chord_force_fails_the_width():
    run = calculate(NOTEBOOK, {"model": "stress_field", "bays": BAYS, "A_s": "2500 mm^2", "alpha_f": "45 deg"})
    limits = run["x_tie"].m_as("m")
    assert run["t_bay"].m_as("kN/m") * (limits[1:] - limits[:-1]) == pytest.approx([250, 350])
    assert run["b_used"].m_as("m") == pytest.approx(3 * 1200 / (2500 * 0.435))
    assert run.verdicts["width"] is False
    assert not slips(run.records)[0]


def test_flat_struts_in_a_tension_flange_draw_a_warning():
    assert "tension flange" in str(calculate(NOTEBOOK, {"k_c": 0.4}).results["warnings"])


def test_the_comparison_is_left_out_where_bending_alone_cannot_be_carried():
    run = calculate(NOTEBOOK, {"m_d": "-280 kNm/m", "z_chord": "190 mm"})
    assert run.verdicts["ductility"] is False
    assert "a_s_added" not in run.results["results"]


@pytest.mark.parametrize(
    ("inputs", "causes"),
    [
        (
            {"b_w": "3 m", "alpha_f": "46 deg", "z_chord": "0.21 m", "a_edge_bot": "165 mm", "k_outstand": 1.1},
            ["wider than the web", "25 and 45", "act inside the flange", "above the bottom bars", "at most 1"],
        ),
        ({"model": "stress_field", "k_outstand": 0.4}, ["needs the bays", "takes no share"]),
        ({"model": "stress_field", "bays": BAYS, "A_s": "2000 mm^2"}, ["too flat", "alpha_f_min = 38.82"]),
        ({"A_s": "30000 mm^2"}, ["deeper than the flange"]),
        ({"m_d": "400 kNm/m"}, ["m_d", "no stress block"]),
    ],
)
def test_refusals(inputs, causes):
    run = calculate(NOTEBOOK, inputs)
    assert run.status == Status.REFUSED
    assert [cause for cause in causes if cause not in run.message] == []
