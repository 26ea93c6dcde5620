"""Which triangles to refine: those in which the two bounds disagree."""

import numpy as np

from calc.mechanics.plate.bernstein import SIDE_PRODUCTS
from calc.mechanics.plate.element import MOMENT_TIMES_CURVATURE
from calc.mechanics.plate.fields import AT_CONTROL_POINTS
from calc.mechanics.plate.lower import MomentField
from calc.mechanics.plate.upper import Mechanism

_REFINED_SHARE = 0.6  # of the indicator's sum
_LEAST_REFINED = 0.06  # of the triangles, so that the limit on elements also limits the rounds


def local_gaps(field: MomentField, mechanism: Mechanism) -> np.ndarray:
    """Each triangle's dissipation less the work of the admissible moments, both on one mesh.

    None is negative, and by virtual work they sum to the difference of the bounds.
    """
    mesh, equations, moments = mechanism.mesh, mechanism.equations, field.admissible.controls
    in_area = (MOMENT_TIMES_CURVATURE @ mechanism.curvatures * moments).sum(axis=(1, 2)) * mesh.areas
    m_n = (equations.elements.normal_moments @ moments.reshape(-1, 18, 1)).reshape(-1, 3, 3)
    rotations = mechanism.rotations.ravel()[equations.along_sides(3)].reshape(-1, 3, 3)
    on_sides = (m_n @ SIDE_PRODUCTS * rotations).sum(axis=2) * equations.elements.lengths
    shares = np.where(mesh.side_borders < 0, 0.5, 1)[mesh.triangle_sides]
    in_hinges = shares * (mechanism.in_hinges.sum(axis=0)[mesh.triangle_sides] - on_sides)
    return (mechanism.in_triangles - in_area + in_hinges.sum(axis=1)) / mechanism.load_work


def _reserves(field: MomentField) -> np.ndarray:
    """What the lower bound loses by limiting control values in place of the field.

    Where several mechanisms are equally critical this finds them all, and the local gaps only the one at hand.
    """
    return np.abs((field.flow * (field.moments - AT_CONTROL_POINTS @ field.moments)).sum(axis=2)).sum(axis=1)


def worst_triangles(field: MomentField, mechanism: Mechanism) -> np.ndarray:
    """The worst comes first."""
    gaps, reserves = np.maximum(local_gaps(field, mechanism), 0), _reserves(field)
    indicator = gaps / (gaps.sum() or 1) + 0.5 * reserves / (reserves.sum() or 1)
    order = np.argsort(-indicator, kind="stable")
    count = int(np.searchsorted(np.cumsum(indicator[order]), _REFINED_SHARE * indicator.sum()))
    return order[: max(count, int(_LEAST_REFINED * len(order))) + 1]
