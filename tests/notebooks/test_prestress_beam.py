import numpy as np
import pytest

from calc.runner.job import Status
from support import calculate
from support.pocket import slips

NOTEBOOK = "prestress/beam"


def run(**inputs):
    done = calculate(NOTEBOOK, inputs)
    assert done.status in (Status.PASS, Status.FAIL), done.message
    assert not slips(done.records)[0]
    assert not any(record.get("overlaps") for record in done.records)
    return done


@pytest.mark.parametrize("h_f", [90, 250])
def test_t_beam_agrees_with_thin_layers_and_its_cut_is_in_equilibrium(h_f):
    done = run(b="1200 mm", b_w="400 mm", h_f=f"{h_f} mm", e_A="100 mm", z="1 m", alpha="25 deg")
    depth = (np.arange(120_000) + 0.5) * 1e-5
    area = np.where(depth < h_f / 1000, 1.2, 0.4) * 1e-5
    z_c = depth @ area / area.sum()
    assert done["I_c"].m_as("m^4") == pytest.approx((depth - z_c) ** 2 @ area)

    F_p, F_s = 2.1 * 1390, 1.257 * 435
    block = np.cumsum(area) * 22_000 <= F_p + F_s
    M_Rd = F_p * (z_c + 0.56) + F_s * 1.14 - 22_000 * depth[block] @ area[block]
    assert done["M_Rd"].m_as("kN*m") == pytest.approx(M_Rd, rel=1e-4)

    top, bottom, P, V_w = (done[name].m_as("kN") for name in ("F_top", "F_bot", "P_inf", "V_w"))
    x = 1 / np.tan(np.radians(25))
    pull, push = P * np.cos(np.arctan(4 * 0.46 * (18 - 2 * x) / 18**2)), abs(V_w) * x
    level = z_c + 0.1 + 4 * 0.46 * x * (18 - x) / 18**2
    assert top + bottom + pull == pytest.approx(push)
    assert top * 0.14 + bottom * 1.14 + pull * level - push * 0.64 == pytest.approx(done["q_d"].m * x * (18 - x) / 2)


def test_an_overloaded_beam_fails_and_says_what_it_needs():
    done = run(g_1k="90 kN/m", A_s="0 mm^2", a_sw="500 mm^2/m")
    failed = {name for name, passed in done.verdicts.items() if not passed}
    assert failed == {"bending", "decompression", "cracking", "compression", "stirrups"}
    assert done["q_adm"].m < 0
    said = str(done.results["warnings"]) + str([record for record in done.records if record["kind"] == "proviso"])
    assert all(words in said for words in ("cracked-section analysis", "exceed", "anchored for"))


def test_a_crowded_web_fails_the_checks_of_room():
    done = run(b="1500 mm", b_w="250 mm", h_f="200 mm", n_tendons=3, f="760 mm", anchor_layout="row", q_k="0 kN/m")
    assert not any(done.verdicts[name] for name in ("duct_cover", "duct_width", "anchor_edge"))


def test_the_depth_can_govern_the_anchorages():
    done = run(e_A="-350 mm", f="800 mm")
    check = next(check for check in done.results["checks"] if check["id"] == "anchor_edge")
    assert check["utilisation"] == pytest.approx((8 * np.sqrt(1050) + 50) / 250)


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        (
            {"b_w": "300 mm", "z": "1.15 m", "alpha": "24 deg", "k_p0": 0.75, "e_A": "-460 mm"},
            ["or neither", "between the chords", "25° to 45°", "0.7 f_pk", "below the centroid"],
        ),
        ({"e_A": "-600 mm", "f": "900 mm"}, ["outside the depth"]),
        ({"f": "570 mm"}, ["inside the concrete"]),
        ({"n_strands": 22}, ["tendons do not yield"]),
        ({"d": "450 mm"}, ["bars do not yield"]),
        ({"l": "2.4 m"}, ["too short"]),
        ({"k_H": 5}, ["no web width"]),
    ],
)
def test_refusals(inputs, words):
    done = calculate(NOTEBOOK, inputs)
    assert done.status == Status.REFUSED
    assert [word for word in words if word not in done.message] == []
