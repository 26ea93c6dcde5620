"""shear/beam: symmetry, its branches and its refusals."""

import pytest

from calc.runner.job import Status
from support import calculate
from support.pocket import slips


def sound(inputs):
    run = calculate("shear/beam", inputs)
    assert run.status <= Status.FAIL, run.message
    assert not slips(run.records)[0]
    assert not any(record.get("overlaps") for record in run.records)
    return run


def test_mirrored_beam_gives_mirrored_results():
    def beam(place, overhang, hung):
        loads = [(0, 40, "top"), (2100, 90, "bottom"), (4000, 150, "top"), (4150, 60, "top")]
        return {
            "l": "11 m",
            overhang: "2.1 m",
            hung: "hung",
            "z": "550 mm",
            "alpha": "38 deg",
            "loads": [{"x": f"{place(x)} mm", "Q_d": f"{force} kN", "chord": chord} for x, force, chord in loads],
            "x_out": [f"{place(x)} mm" for x in (0, 2100, 4000, 9000, 13100)],
        }

    run = sound(beam(lambda x: x, "l_left", "support_B"))
    image = sound(beam(lambda x: 13100 - x, "l_right", "support_A"))
    for name in ("V_support", "V_gov", "F_post", "f_w", "F_strut", "F_hang", "F_anchor", "A_s_anchor"):
        assert image[name].m[::-1] == pytest.approx(run[name].m), name
    for method in ("truss", "field", "section", "shift"):
        for name in (f"F_top_{method}", f"F_bot_{method}"):
            assert image[name].m == pytest.approx(run[name].m), name


def test_deep_beam_is_two_fans_that_only_the_support_check_sees():
    run = sound({"l": "2 m", "z": "1.5 m", "q_d": "3000 kN/m", "x_out": [], "A_s_bot_cont": "5000 mm^2"})
    assert (run["sigma_cw"].m, run["a_sw_req"].m) == (0, 0)
    assert run.verdicts["web_crushing"]
    assert not run.verdicts["support_crushing"]
    assert [len(run[name].m) for name in ("F_hang", "F_bot_field", "x_cut_bot_field")] == [0, 0, 0]


def test_chosen_angle_uses_the_stirrups_fully_under_a_hanging_load():
    run = sound({"q_d": "50 kN/m", "q_d_bot": "40 kN/m", "A_s_bot_cont": "600 mm^2"})
    assert run["a_sw_req"].m == pytest.approx(run["a_sw"].m)
    assert run.verdicts["stirrups"]
    assert run["x_cut_bot_field"].m_as("m") == pytest.approx([0, 12])
    assert "to be anchored at an end support" in str(run.results["warnings"])


def test_fan_that_overloads_the_bottom_chord_is_warned_of():
    loads = [{"x": f"{x} m", "Q_d": "500 kN"} for x in (2.3, 3.7)]
    run = sound({"l": "6 m", "z": "1 m", "alpha": "30 deg", "q_d": "10 kN/m", "loads": loads, "x_out": ["2.3 m"]})
    assert run["F_bot_field"][0] > 1.05 * run["F_bot_max"]
    assert "Under the fan of a point load" in str(run.results["warnings"])


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"q_d": "0 kN/m"}, "uniform load must be positive"),
        ({"loads": [{"x": "3 m", "Q_d": "50 kN"}]}, "with point loads the inclination"),
        ({"loads": [{"x": "3 m", "Q_d": "-50 kN"}], "alpha": "40 deg"}, "Q_d"),
        ({"loads": [{"x": "13 m", "Q_d": "50 kN"}], "alpha": "40 deg"}, "point load lies off the beam"),
        ({"x_out": ["1 m", "-1 m"]}, "station lies off the beam"),
        ({"alpha": "29 deg"}, "between 30° and 45°"),
        ({"k_c": 0.7}, "at most 0.65"),
        ({"A_s_top": "500 mm^2", "A_s_top_cont": "600 mm^2"}, "cannot exceed those of the top chord"),
        ({"z": "1.05 mm"}, "check the units"),
        ({"l_left": "13 m"}, "support B lifts off"),
    ],
)
def test_refusal_names_its_cause(inputs, words):
    run = calculate("shear/beam", inputs)
    assert run.status == Status.REFUSED
    assert words in run.message
