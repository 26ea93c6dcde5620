import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.optimize import brentq

from calc.errors import InputError
from calc.mechanics.tendon_force import ForceLine, Friction
from calc.mechanics.tendon_profile import TendonProfile
from calc.units import Q

P_MAX = Q(2000.0, "kN")


def profile(l, e, f):
    return TendonProfile(Q(e[0], "m"), Q(np.array(l, float), "m"), Q(np.array(e[1:], float), "m"), Q(np.array(f), "m"))


def test_parabola_of_eth_example_7_2():
    tendon = TendonProfile.parabola(Q(16, "m"), Q(0, "mm"), Q(600, "mm"))
    x = Q([0, 4, 8, 16], "m")
    assert_allclose(tendon.level(x).m_as("mm"), [0, 450, 600, 0])
    assert_allclose(tendon.deviation(x[[0, 2, 3]]).m_as("mrad"), [0, 149, 298], atol=0.5)


def test_a_station_on_a_kink_lies_to_its_right_despite_rounding():
    tendon = profile([0.1, 0.2, 1], [0, 0, 0, 1], [0, 0, 0])
    assert tendon.joints[2] > Q(0.3, "m")
    assert_allclose(tendon.deviation(Q([0.299, 0.3], "m")).m_as("deg"), [0, 45])


def test_tangent_segments_have_no_kink():
    assert not profile([8, 10, 4], [0, 0.5, -0.3, -0.3], [0.125, 0.2, -0.16]).kinks.m.any()


def test_draw_in_on_a_straight_tendon_has_a_closed_form():
    rate, lost = 0.2 * 0.01, 1500
    pulled = ForceLine.first_jack(Friction(profile([60], [0, 0], [0]), 0.2, Q(10, "mrad/m")), "left", P_MAX)
    step = pulled.locked_off("left", Q(lost, "kN*m"))
    length = -np.log(1 - np.sqrt(lost * rate / P_MAX.m)) / rate
    assert step.length.m_as("m") == pytest.approx(length, rel=1e-10)
    assert step.P_end.m_as("kN") == pytest.approx(P_MAX.m * np.exp(-2 * rate * length), rel=1e-10)


@pytest.mark.parametrize("end", ["left", "right"])
def test_a_kink_can_stop_the_draw_in(end):
    friction = Friction(profile([10, 10], [0, 1, 0], [0, 0]), 0.2, Q(0, "mrad/m"))
    step = ForceLine.first_jack(friction, end, P_MAX).locked_off(end, Q(500, "kN*m"))
    assert step.length.m_as("m") == pytest.approx(10)
    assert step.P_end.m_as("kN") == pytest.approx(1950)


def test_a_slack_tendon_is_refused():
    pulled = ForceLine.first_jack(Friction(profile([1], [0, 0], [0]), 0, Q(0, "mrad/m")), "left", P_MAX)
    with pytest.raises(InputError, match="slack"):
        pulled.locked_off("left", Q(2000, "kN*m"))


def on_a_grid(l, e, f, mu, wobble, lost, ends):
    """The same operations on a fine polygon, with none of the solver's geometry."""
    t = np.linspace(0, 1, 4001)
    levels = [a + (b - a) * t + 4 * sag * t * (1 - t) for a, b, sag in zip(e[:-1], e[1:], f, strict=True)]
    dx = np.repeat(l / 4000, 4000)
    angle = np.arctan(np.concatenate([np.diff(level) for level in levels]) / dx)
    x = np.cumsum(dx) - dx / 2
    g = mu * (np.r_[0, np.cumsum(np.abs(np.diff(angle)))] + wobble * x)
    force, found = np.zeros_like(x), []
    for end in ends:
        k = np.exp(-g if end == "left" else g - g[-1])
        held = np.maximum(force, P_MAX.m * k)
        anchored = brentq(lambda P, held=held, k=k: (held - np.minimum(held, P / k)) @ dx - lost, 0, 2 * P_MAX.m)
        gained, force = (held - force) @ dx, np.minimum(held, anchored / k)
        found.append([gained, anchored, dx[force < held].sum(), force.max(), force.min()])
    return np.array(found)


@pytest.mark.parametrize("seed", range(18))
def test_random_tendons_agree_with_a_fine_polygon(seed):
    random = np.random.default_rng(seed)
    n = random.integers(1, 6)
    l, e = random.uniform(3, 15, n), random.uniform(-0.5, 0.5, n + 1)
    f = random.uniform(-0.4, 0.4, n) * (random.random(n) < 0.7)
    mu, wobble = random.choice([0, 0.06, 0.2, 0.3]), random.choice([0, 0.005])
    lost, ends = random.uniform(100, 2500), [["left"], ["right"], ["left", "right"]][seed % 3]

    line = ForceLine.first_jack(Friction(profile(l, e, f), mu, Q(wobble, "rad/m")), ends[0], P_MAX)
    gained, found = line.area, []
    for end in ends:
        if found:
            jacked = line.jacked(end, P_MAX)
            line, gained = jacked.after, (jacked.mean_change * jacked.stretches.length).sum()
        step = line.locked_off(end, Q(lost, "kN*m"))
        assert (step.mean_change * step.stretches.length).sum().m_as("kN*m") == pytest.approx(lost, rel=1e-8)
        line = step.after
        found.append([gained.m, step.P_end.m, step.length.m, line.corners[1].max().m, line.corners[1].min().m])
    assert_allclose(found, on_a_grid(l, e, f, mu, wobble, lost, ends), rtol=2e-3)
