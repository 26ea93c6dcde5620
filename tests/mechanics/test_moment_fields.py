"""The catalogue of moment fields, by routes that the notebook does not take."""

import numpy as np
import pytest

from calc.mechanics.moment_fields.catalogue import FIELDS
from calc.mechanics.moment_fields.slab import Slab, points_in
from calc.units import Q

SIZES = {"polygon": [{"n": 3}, {"n": 11}], "rectangle": [{"b": Q(0.7, "m")}, {"b": Q(2, "m")}]}
SIZES |= {"cantilever_short": [{"b": Q(1, "m")}, {"b": Q(4, "m")}]}
SIZES |= {"cantilever_long": [{}, {"b": Q(4, "m")}, {"b": Q(9, "m")}]}


def slabs(case):
    field = FIELDS[case]
    return [Slab(field, Q(2, "m"), **size) for size in SIZES.get(case) or SIZES.get(field.shape, [{}])]


@pytest.mark.parametrize("case", FIELDS)
def test_coefficients_are_the_extreme_principal_moments(case):
    for slab in slabs(case):
        grid = slab.grid(Q(1.0, "kNm/m"))
        tensors = np.array([[grid.m_x.m, grid.m_xy.m], [grid.m_xy.m, grid.m_y.m]]).T
        principal = np.linalg.eigvalsh(tensors)
        assert principal.max() == pytest.approx(slab.number(slab.field.c_bot), abs=1e-8)
        assert -principal.min() == pytest.approx(slab.number(slab.field.c_top), abs=1e-8)


def bubble(x, y):
    """A deflection that vanishes, with its slope, on the edges of the square of side 2."""
    return (1 - x**2) ** 2 * (1 - y**2) ** 2


@pytest.mark.parametrize(
    ("case", "deflection", "load"),
    [
        ("square_simple", lambda x, y: (1 - x**2) * (1 - y**2), 24),
        ("square_strips_banded", lambda x, y: (1 - x**2) * (1 - y**4), 12.8),
        ("square_corners", lambda x, y: 2 - x**2 - y**4, 8),
        ("square_centre", lambda x, y: x**2 + x**2 * y**2 + y**4, 8),
        ("square_clamped", bubble, 37.96),
        ("square_two_edges", lambda x, y: (4 - x**2) * (2 - y), 4.5),
    ],
)
def test_virtual_work_gives_the_published_load(case, deflection, load):
    """ETH Zurich, Stahlbeton, 8.6.2: q l² / m_u, within 0.1 %."""
    [slab], step = slabs(case), 1e-3
    inner = outer = 0
    for polygon, moments in zip(slab.polygons, slab.moments, strict=True):
        points, areas = points_in(polygon, 100)
        m_x, m_y, m_xy = moments(points)
        for image in slab.images:
            w = {
                (i, j): deflection(*(image @ (points + (i * step, j * step)).T)) for i in (-1, 0, 1) for j in (-1, 0, 1)
            }
            bending = m_x * (w[1, 0] - 2 * w[0, 0] + w[-1, 0]) + m_y * (w[0, 1] - 2 * w[0, 0] + w[0, -1])
            twisting = m_xy * (w[1, 1] - w[1, -1] - w[-1, 1] + w[-1, -1]) / 2
            inner -= areas @ (bending + twisting) / step**2
            outer += areas @ w[0, 0]
    assert 4 * inner / outer == pytest.approx(load, rel=1e-3)
