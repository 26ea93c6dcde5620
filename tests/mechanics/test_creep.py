"""The matrix exponential against a numerical integration, a closed form and the published example."""

import numpy as np
import pytest
from scipy.integrate import solve_ivp

from calc.mechanics.creep import BondedSection, Girder, redistribution
from calc.units import Q


def fritz_girder(a_top):
    E_c, E_p = Q(350e3, "kgf/cm^2"), Q(2e6, "kgf/cm^2")
    K, z = E_p * Q([0.196, 0.392], "cm^2"), Q([-a_top, 8.3], "cm")
    section = BondedSection(E_c * Q(139.25, "cm^2"), E_c * Q(6059, "cm^4"), K, z)
    return Girder(section, Q([588.0, 3550.0], "kgf"), Q(0, "kNm"), 3.0, 0.0)


def test_fritz_example_c_vi_within_half_a_kilogram():
    forces = fritz_girder(8.5).exact_forces().m_as("kgf")
    assert forces[[0, -1]] == pytest.approx(np.array([[592.4, 3414], [600.3, 3045]]), abs=0.5)


def test_fritz_example_b_v_within_half_a_kilogram():
    forces = fritz_girder(5.3).uncoupled_forces().m_as("kgf")
    assert forces[[0, -1]] == pytest.approx(np.array([[580, 3408], [558, 3024]]), abs=0.5)


@pytest.mark.parametrize("phi", [0, 1e-12, 3, 50])
def test_uncoupled_method_is_exact_at_the_decoupling_distance(phi):
    plain = fritz_girder(6059 / (139.25 * 8.3))
    girder = Girder(plain.section, plain.P_bed, Q(2.5, "kNm"), phi, Q(-0.25, "permille"))
    assert girder.uncoupled_forces().m_as("kN") == pytest.approx(girder.exact_forces().m_as("kN"), rel=1e-11)


@pytest.mark.parametrize("seed", range(20))
def test_random_layers_agree_with_a_numerical_integration(seed):
    random = np.random.default_rng(seed)
    count, phi = random.integers(1, 9), random.uniform(0, 5)
    EA, EI = random.uniform(2e6, 2e7), random.uniform(1e5, 2e6)
    K, z, free = random.uniform(1e4, 6e5, count), random.uniform(-0.6, 0.6, count), random.uniform(-2e-3, 1e-3, count)
    F = 1 / EA + np.outer(z, z) / EI

    def rates(_t, state):
        return np.concatenate([np.linalg.solve(np.diag(1 / K) + F, free - phi * F @ state[:count]), state[:count]])

    found = redistribution(BondedSection(Q(EA, "kN"), Q(EI, "kN*m^2"), Q(K, "kN"), Q(z, "m")), phi, free)
    expected = solve_ivp(rates, (0, 1), np.zeros(2 * count), "DOP853", found.t, rtol=1e-12, atol=1e-12).y
    assert found.course.m_as("kN") == pytest.approx(expected[:count].T, abs=1e-7)
    assert found.mean.m_as("kN") == pytest.approx(expected[count:, -1], abs=1e-7)


def test_a_layer_split_in_two_and_a_layer_without_steel_change_nothing():
    def final(K, z):
        section = BondedSection(Q(5400, "MN"), Q(162, "MN*m^2"), Q(K, "MN"), Q(z, "mm"))
        return redistribution(section, 2.0, np.full(len(K), -1e-3)).final.m_as("kN")

    [whole] = final([150.0], [200.0])
    assert final([100.0, 50.0, 0.0], [200.0, 200.0, -250.0]) == pytest.approx([whole * 2 / 3, whole / 3, 0], rel=1e-12)
