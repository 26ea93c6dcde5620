import numpy as np
import pytest

from calc.mechanics.strips import Strip
from calc.units import Q


def uniform(k_start, k_end):
    return Strip(Q([1.0, 4.0, 1.0], "m"), Q([10.0] * 3, "kN/m^2"), k_start, k_end).solve()


def test_elastic_ratios_give_the_elastic_moments():
    assert uniform(0, 0).m_span.m == pytest.approx(360 / 8)
    assert uniform(0, 0).area.m == pytest.approx(10 * 6**3 / 12)
    assert uniform(2, 2).m_span.m == pytest.approx(360 / 24)
    assert uniform(16 / 9, 0).m_span.m == pytest.approx(360 * 9 / 128)
    assert uniform(16 / 9, 0).x_span.m == pytest.approx(6 * 5 / 8)


@pytest.mark.parametrize("seed", range(12))
def test_random_strip_meets_its_end_conditions(seed):
    random = np.random.default_rng(seed)
    a, p = random.uniform(0.2, 4, 3), random.uniform(1, 20, 3) * [1, seed % 3 > 0, 1]
    strip = Strip(Q(a, "m"), Q(p, "kN/m^2"), *random.uniform(0, 3, 2))
    has_band = seed % 2
    solved = strip.on_band() if has_band else strip.solve()
    x, m = (values.m for values in solved.diagram(2000))
    assert m.max() == pytest.approx(solved.m_span.m, rel=1e-5)
    assert m[0] == pytest.approx(-strip.k_start * solved.m_span.m)
    assert m[-1] == pytest.approx(0 if has_band else -strip.k_end * solved.m_span.m, abs=1e-9)
    assert np.trapezoid(abs(m), x) == pytest.approx(solved.area.m, rel=1e-5)
    if has_band:
        assert solved.pieces[-1].deriv()(a[-1]) == pytest.approx(0, abs=1e-9)
