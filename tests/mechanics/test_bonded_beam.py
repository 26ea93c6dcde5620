"""The beam with a bonded tendon against equations (7.17) to (7.21) of the ETH lecture notes, summed on a fine grid."""

import numpy as np
import pytest

from calc.mechanics.bonded_beam import BondedBeam
from calc.units import Q


def by_the_equations(l, b, h, e_A, f, A_p, q):
    """Stations, tendon forces, whether decompressed, and deflections, in N and mm."""
    x = np.linspace(0, l, 8001)
    e, M = e_A + 4 * f * x * (l - x) / l**2, q * x * (l - x) / 2
    P_0, stiffness, rho_n = 1100 * A_p, 195e3 * A_p, 195 / 35 * A_p / (b * h)
    P = P_0 + 12 * rho_n * e * M / (h**2 + rho_n * (h**2 + 12 * e**2))
    is_open = P * (e + h / 6) < M
    low, high = np.zeros_like(x), np.full_like(x, h)
    for _ in range(60):
        c = (low + high) / 2
        chi = P_0 * (1 + rho_n * (1 + 12 * e**2 / h**2)) / (b * c**2 * 35e3 / 2 - stiffness * (h / 2 + e - c))
        force = b * c**2 * chi * 35e3 / 2
        too_small = (chi < 0) | (force * (h / 2 + e - c / 3) > M)
        low, high = np.where(too_small, c, low), np.where(too_small, high, c)
    chi = np.where(is_open, chi, (M - P * e) / (35e3 * b * h**3 / 12))
    w = [np.trapezoid(chi * np.minimum(x, at) * (l - np.maximum(x, at)) / l, x) for at in x[::1000]]
    return x, np.where(is_open, force, P), is_open, np.array(w)


def compare(l, b, h, e_A, f, A_p, q):
    lengths = (Q(value, "mm") for value in (l, b, h, e_A, f))
    beam = BondedBeam(*lengths, Q(A_p, "mm^2"), Q(195, "GPa"), Q(35, "GPa"), Q(1100, "MPa"))
    x, P, is_open, w = by_the_equations(l, b, h, e_A, f, A_p, q)
    stations, load = Q(x[::1000], "mm"), Q(q, "kN/m")
    deflected = beam.deflected(load)
    assert beam.stations(stations, load).P.m_as("N") == pytest.approx(P[::1000], rel=1e-8)
    assert deflected.w(stations).m == pytest.approx(w, abs=1e-5 * np.abs(w).max())
    points, weights, chi = deflected.gauss_points()
    assert (points * weights * chi).sum().m_as("mm") == pytest.approx(w[4], rel=1e-4)
    opened = x[is_open & (x <= l / 2)]
    ends = opened[[0, -1]] if len(opened) else [l / 2, l / 2]
    assert [deflected.x_start.m, deflected.x_end.m] == pytest.approx(ends, abs=l / 7000)
    return deflected


@pytest.mark.parametrize("seed", range(10))
def test_random_beam(seed):
    rng = np.random.default_rng(seed)
    h, b = rng.uniform(300, 1500), rng.uniform(250, 1000)
    l, e_A, e = h * rng.uniform(12, 30), h * rng.uniform(-0.16, 0.16), h * rng.uniform(0.18, 0.45)
    A_p = b * h * rng.uniform(0.0005, 0.006)
    compare(l, b, h, e_A, e - e_A, A_p, rng.uniform(0.3, 3) * 8 * 1100 * A_p * (e + h / 6) / l**2)


def test_anchorage_at_the_upper_kern_point_decompresses_away_from_midspan():
    deflected = compare(20000, 400, 1000, -165, 565, 2000, 26.3)
    assert 0 < deflected.x_start.m < deflected.x_end.m < 9900


def test_a_barely_prestressed_beam_converges_behind_its_sharp_knee():
    compare(24000, 500, 1200, -100, 560, 20, 155)
