from itertools import product

import numpy as np
import pytest

from calc.mechanics.continuous_beam import ContinuousBeam
from calc.mechanics.pattern_loading import PatternLoading
from calc.units import Q


@pytest.mark.parametrize("seed", range(12))
def test_extremes_are_those_of_all_patterns_tried_one_by_one(seed):
    random, count, is_fixed = np.random.default_rng(seed), 1 + seed % 6, seed % 4 == 3
    springs = Q(random.uniform(0, 2) * (seed % 3 > 0), "1/m")
    beam = ContinuousBeam(Q(random.uniform(1, 10, count), "m"), 1.0, springs, is_fixed, is_fixed)
    loading = PatternLoading(beam, Q(20.0, "kN/m"), Q(random.uniform(25, 120), "kN/m"))
    every = loading.under(np.array(list(product((0, 1), repeat=count))))
    sides = np.array([[np.inf, *every.M_right.m.min(axis=0)], [*every.M_left.m.min(axis=0), np.inf]])
    assert loading.M_sup.m == pytest.approx(sides.min(axis=0), abs=1e-8)
    assert loading.M_span.m == pytest.approx(every.M_max.m.max(axis=0), rel=1e-5)
    assert loading.M_mid_min.m == pytest.approx(every.moment(0.5).m.min(axis=0))
    assert loading.M_col.m == pytest.approx(abs(every.M_jump.m).max(axis=0), abs=1e-8)
    assert loading.R(1).m == pytest.approx(every.R.m.max(axis=0))
    assert loading.R(-1).m == pytest.approx(every.R.m.min(axis=0))
    for support, least in enumerate(loading.M_sup.m):
        worst = loading.worst_for_support(support)
        beside = [np.inf, *worst.M_right.m][support], [*worst.M_left.m, np.inf][support]
        assert min(beside) == pytest.approx(least, abs=1e-8)
