"""The failure load where a load-rotation curve meets a criterion."""

import pytest

from calc.mechanics.punching import LoadRotation
from calc.units import Q


def test_hyperbolic_criterion_has_a_closed_form():
    curve = LoadRotation(Q(2.0, "MN"), 0.016, level=2)
    # A quarter of the design load gives an eighth of its rotation, and 600 / (1 + 100 * 0.002) = 500.
    assert curve.failure_load(lambda psi: Q(600 / (1 + 100 * psi), "kN")).m_as("kN") == pytest.approx(500)


def test_criterion_on_its_plateau():
    curve = LoadRotation(Q(100.0, "kN"), 1e-5, level=2)
    assert curve.failure_load(lambda psi: Q(min(700, 9 / (0.01 + psi)), "kN")).m_as("kN") == pytest.approx(700)


def test_level_1_keeps_its_rotation_under_any_load():
    curve = LoadRotation(Q(100.0, "kN"), 0.02, level=1)
    assert curve.failure_load(lambda psi: Q(600 / (1 + 100 * psi), "kN")).m_as("kN") == pytest.approx(200)
