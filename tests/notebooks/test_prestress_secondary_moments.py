import numpy as np
import pytest
from numpy.testing import assert_allclose

from calc.runner.job import Status
from support import calculate
from support.pocket import slips

NOTEBOOK = "prestress/secondary_moments"


def run(l, e, f, k_EI=None, ends=("pinned", "pinned")):
    spans = [
        {"l": f"{length} m", "e_right": f"{level} m", "f": f"{sag} m", "k_EI": float(k)}
        for length, level, sag, k in zip(l, e[1:], f, np.ones(len(l)) if k_EI is None else k_EI, strict=True)
    ]
    inputs = {"P": "1000 kN", "e_left": f"{e[0]} m", "spans": spans, "end_left": ends[0], "end_right": ends[1]}
    done = calculate(NOTEBOOK, inputs)
    assert done.status == Status.PASS, done.message
    assert not slips(done.records)[0]
    assert not any(record.get("overlaps") for record in done.records)
    return done


@pytest.mark.parametrize(("seed", "n", "ends"), [(1, 3, ("pinned", "fixed")), (2, 9, ("fixed", "pinned"))])
def test_random_beam_is_in_equilibrium_and_a_linear_transformation_keeps_its_total_moment(seed, n, ends):
    random = np.random.default_rng(seed)
    l, f, k_EI = random.uniform(8, 25, n), random.uniform(-0.2, 0.9, n), random.uniform(0.5, 2, n)
    e, shift = random.uniform(-0.5, 0.5, (2, n + 1))
    shift[0 if ends[0] == "pinned" else -1] = 0
    first, moved = run(l, e, f, k_EI, ends), run(l, e + shift, f, k_EI, ends)

    for name in ("M_P", "M_P_mid", "u"):
        assert_allclose(moved[name].m, first[name].m, atol=1e-8)
    assert_allclose((moved["M_sec"] - first["M_sec"]).m_as("kN*m"), 1000 * shift, atol=1e-8)
    R, M, x = first["R_sec"].m_as("kN"), first["M_sec"].m_as("kN*m"), np.r_[0, np.cumsum(l)]
    assert R.sum() == pytest.approx(0, abs=1e-9)
    assert_allclose(M[0] + np.maximum(x[:, None] - x, 0) @ R, M, atol=1e-8)


def test_a_determinate_beam_has_no_secondary_effects():
    e_a, e_b, f = np.random.default_rng(3).uniform(-0.5, 0.5, 3)
    done = run([17], [e_a, e_b], [f])
    assert [done[name].m.tolist() for name in ("M_sec", "R_sec", "V_sec")] == [[0, 0], [0, 0], [0]]
    assert_allclose(done["M_P_mid"].m_as("kN*m"), [-1000 * ((e_a + e_b) / 2 + f)])


def test_a_concordant_tendon_has_no_secondary_effects():
    assert not run([13, 13], [0, -0.37, 0], [0.37, 0.37])["M_sec"].m.any()


def test_fixed_at_the_left_is_the_mirror_image_of_formula_7_8():
    done = run([15], [-0.35, 0.1], [0.5], ends=("fixed", "pinned"))
    assert_allclose(done["M_sec"].m_as("kN*m"), [200, 0])
    assert any(record.get("reference") == "Source 1, (7.8)" for record in done.records if record["kind"] == "closure")


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"spans": []}, ["spans: at least one span"]),
        (
            {"spans": [{"l": "0 m", "e_right": "0 m", "f": "0 m", "k_EI": 0}], "end_left": "free"},
            ["l:", "k_EI:", "end_left:"],
        ),
    ],
)
def test_refusals(inputs, words):
    done = calculate(NOTEBOOK, inputs)
    assert done.status == Status.REFUSED
    assert [word for word in words if word not in done.message] == []
