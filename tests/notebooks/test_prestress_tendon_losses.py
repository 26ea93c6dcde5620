import numpy as np
import pytest
from numpy.testing import assert_allclose

from calc.runner.job import Status
from support import calculate
from support.pocket import slips

NOTEBOOK = "prestress/tendon_losses"
HARPED = [{"l": "10 m", "e_right": "1 m", "f": "0 m"}, {"l": "10 m", "e_right": "0 m", "f": "0 m"}]
STIFFNESS = 195 * 1800  # E_p A_p of the default tendon in kN
P_MAX = 0.73 * 1860 * 1.8


def run(**inputs):
    done = calculate(NOTEBOOK, inputs)
    assert done.status in (Status.PASS, Status.FAIL), done.message
    assert not slips(done.records)[0]
    assert not any(record.get("overlaps") for record in done.records)
    return done


def test_without_friction_the_draw_in_spreads_over_the_whole_tendon():
    done = run(mu=0)
    assert_allclose(done["P_0_x"].m_as("kN"), P_MAX - 0.006 * STIFFNESS / 44)
    assert [done[name].m_as("m") for name in ("l_slip_1", "l_slip_2", "l_slip_lin")] == pytest.approx([44] * 3)
    assert done["Delta_l_2"].m_as("mm") == pytest.approx(6)
    assert done["Delta_P_slip_lin"].m == pytest.approx(done["Delta_P_slip"].m)
    assert not done.results["warnings"]


@pytest.mark.parametrize("mu", [0, 0.2])
def test_without_draw_in_both_ends_keep_the_jack_force(mu):
    done = run(Delta_slip="0 mm", mu=mu)
    assert_allclose(done["P_0_x"].m_as("kN")[[0, -1]], P_MAX)
    assert [done[name].m for name in ("l_slip_1", "l_slip_2", "Delta_P_slip", "Delta_P_slip_lin")] == [0] * 4
    assert not done.verdicts["initial_stress"]


def test_a_kink_is_warned_of_and_both_of_its_sides_count():
    done = run(segments=HARPED, stressing="right", Delta_phi="0 mrad/m", Delta_slip="1 mm", x_table=["9.9 m", "10 m"])
    beyond, anchored = P_MAX * np.exp(-0.2 * 2 * np.arctan(0.1)), P_MAX - 0.001 * STIFFNESS / 10
    assert_allclose(done["P_x"].m_as("kN"), [beyond, P_MAX])
    assert_allclose([done["P_0_min"].m, done["P_0_max"].m, done["l_slip_1"].m], [beyond, anchored, 10])
    assert "kink" in str(done.results["warnings"])
    assert next(check for check in done.results["checks"] if check["id"] == "radius")["utilisation"] == 0


def test_the_hand_lines_and_the_solver_give_the_same_force_line():
    segments = [{"l": "7 m", "e_right": "0.4 m", "f": "0.3 m"}, {"l": "2 m", "e_right": "0 m", "f": "-0.1 m"}]
    done = run(segments=segments, x_table=[f"{x:.3f} m" for x in (0, *np.arange(0.025, 9, 0.05), 9)])
    force = done["P_0_x"].m_as("kN")
    assert_allclose(
        [force[1:-1].mean(), force.max(), force.min()], [done[f"P_0_{n}"].m for n in ("mean", "max", "min")], 1e-3
    )
    assert not done.verdicts["radius"]


def test_the_site_is_told_when_the_second_jack_changes_the_force_at_the_first_anchorage():
    short = run(segments=[{"l": "7 m", "e_right": "0 m", "f": "0.2 m"}])
    assert short["P_0_x"][0] > 1.01 * short["P_anchor"][0]
    assert "as far as the left anchorage" in str(short.records)
    assert "as far as the left anchorage" not in str(run().records)


def test_the_labels_of_the_limits_stay_apart_when_the_draw_in_takes_most_of_the_force():
    assert run(stressing="left", Delta_slip="260 mm")["P_0_mean"].m_as("kN") < 0.1 * P_MAX


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"segments": [], "x_table": ["1 m"]}, ["at least one segment"]),
        ({"x_table": ["-1 m"], "k_jack": 1, "k_inf": 1.1, "mu": -0.1}, ["outside the tendon", "k_jack", "k_inf", "mu"]),
        ({"Delta_slip": "300 mm"}, ["Delta_slip", "slack"]),
    ],
)
def test_refusals(inputs, words):
    done = calculate(NOTEBOOK, inputs)
    assert done.status == Status.REFUSED
    assert [word for word in words if word not in done.message] == []
