import numpy as np
import pytest
from numpy.testing import assert_allclose

from calc.mechanics.continuous_beam import ContinuousBeam
from calc.units import Q

LOAD = Q(10, "kN/m")


@pytest.mark.parametrize(
    ("spans", "fixed", "supports", "reactions", "largest"),
    [
        (1, (False, False), [0, 0], [1 / 2, 1 / 2], [1 / 8]),
        (1, (False, True), [0, -1 / 8], [3 / 8, 5 / 8], [9 / 128]),
        (1, (True, True), [-1 / 12, -1 / 12], [1 / 2, 1 / 2], [1 / 24]),
        (2, (False, False), [0, -1 / 8, 0], [3 / 8, 10 / 8, 3 / 8], [9 / 128, 9 / 128]),
        (3, (False, False), [0, -0.1, -0.1, 0], [0.4, 1.1, 1.1, 0.4], [0.08, 0.025, 0.08]),
    ],
)
def test_equal_spans_give_the_tabulated_coefficients(spans, fixed, supports, reactions, largest):
    forces = ContinuousBeam(Q([6000.0] * spans, "mm"), fixed_left=fixed[0], fixed_right=fixed[1]).solve(LOAD)
    assert_allclose(forces.M_left.m_as("kNm") / 360, supports[:-1])
    assert_allclose(forces.M_right.m_as("kNm") / 360, supports[1:])
    assert_allclose(forces.R.m_as("kN") / 60, reactions)
    assert_allclose(forces.M_max.m_as("kNm") / 360, largest)


def test_springs_of_twice_the_span_stiffness_take_half_the_fixed_end_moment():
    EI, l = Q(50, "MN*m^2"), Q([6.0], "m")
    forces = ContinuousBeam(l, EI, springs=(2 * EI / l[0]).to("kNm")).solve(LOAD)
    assert_allclose(forces.M_jump.m_as("kNm"), [-15, 15])
    assert_allclose(forces.rotation.m_as("rad"), [0.0009, -0.0009])


def test_a_uniform_curvature_between_fixed_ends_is_undone():
    l, EI, chi = Q([5.0, 8.0], "m"), Q(40, "MN*m^2"), Q(0.002, "1/m")
    forces = ContinuousBeam(l, EI, fixed_left=True, fixed_right=True).solve(free_rotations=(chi * l / 2, chi * l / 2))
    assert_allclose(forces.moment(0.3).m_as("kNm"), -80)


@pytest.mark.parametrize("seed", range(20))
def test_random_frames_are_compatible_and_in_equilibrium(seed):
    random = np.random.default_rng(seed)
    n = random.integers(1, 7)
    l, I, q = random.uniform(2, 12, n), random.uniform(0.5, 3, n), random.uniform(-10, 30, (3, n))
    springs, fixed = random.uniform(0, 2, n + 1), random.random(2) < 0.3
    forces = ContinuousBeam(Q(l, "m"), Q(I, "m^4"), Q(springs, "m^3"), *fixed).solve(Q(q, "kN/m"))
    left, right, theta, R, jump = (
        v.m for v in (forces.M_left, forces.M_right, forces.rotation, forces.R, forces.M_jump)
    )

    assert_allclose(l / I * (left / 3 + right / 6 + q * l**2 / 24), theta[:, :-1], atol=1e-8)
    assert_allclose(l / I * (left / 6 + right / 3 + q * l**2 / 24), -theta[:, 1:], atol=1e-8)
    turning = slice(int(fixed[0]), n + 1 - int(fixed[1]))
    assert_allclose(jump[:, turning], -(springs * theta)[:, turning], atol=1e-8)
    x = np.r_[0, np.cumsum(l)]
    assert_allclose(R.sum(axis=1), q @ l)
    assert_allclose(R @ x - jump.sum(axis=1), q @ (l * (x[:-1] + l / 2)))
    sampled = forces.moment(np.linspace(0, 1, 2001)[:, None, None]).m.max(axis=0)
    assert_allclose(forces.M_max.m, sampled, atol=1e-3)
