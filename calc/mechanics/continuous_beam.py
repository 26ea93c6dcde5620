"""A linear elastic beam over rigid supports, by the displacement method.

Loads and deflections are positive downwards, moments sagging, reactions upwards and rotations clockwise.
Arrays run from the left over the n spans or the n + 1 joints; axes before the last one are load cases.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np

from calc.units import Q, Quantity

# A moment below this share of the largest fixed-end moment is what rounding leaves of zero.
_ROUNDING_NOISE = 1e-14


@dataclass(frozen=True)
class BeamForces:
    """The end moments of every span and all that follows from them by statics."""

    l: Quantity
    q: Quantity
    M_left: Quantity
    M_right: Quantity
    rotation: Quantity

    @property
    def V_left(self) -> Quantity:
        return ((self.M_right - self.M_left) / self.l + self.q * self.l / 2).to("kN")

    @property
    def V_right(self) -> Quantity:
        return (self.V_left - self.q * self.l).to("kN")

    @property
    def R(self) -> Quantity:
        """Support force at each joint."""
        return Q(_jump(self.V_left.m, self.V_right.m), "kN")

    @property
    def M_jump(self) -> Quantity:
        """Moment right of each joint less that left of it, which its spring or fixed end takes."""
        return Q(_jump(self.M_left.m_as("kNm"), self.M_right.m_as("kNm")), "kNm")

    def moment(self, t: Any) -> Quantity:
        """Moment in each span at the fraction `t` of its length; `t[:, None]` gives a row for each fraction."""
        return (self.M_left * (1 - t) + self.M_right * t + self.q * self.l**2 * t * (1 - t) / 2).to("kNm")

    @property
    def x_max(self) -> Quantity:
        """Where the moment of each span is largest, from the span's left end."""
        q, V, l = self.q.m_as("kN/m"), self.V_left.m, self.l.m_as("m")
        higher_end = np.where(self.M_right > self.M_left, l, 0.0)
        return Q(np.clip(np.divide(V, q, out=higher_end, where=q > 0), 0, l), "m")

    @property
    def M_max(self) -> Quantity:
        return self.moment((self.x_max / self.l).m_as(""))


@dataclass(frozen=True)
class ContinuousBeam:
    """Spans `l` of stiffness `EI`, with rotational `springs` at the joints; each for all alike or one by one.

    Only ratios of stiffness decide the forces, so `EI` may be in any unit or none, with `springs` in that unit
    per length. A fixed end is held against rotation, whatever its spring.
    """

    l: Quantity
    EI: Any = 1.0
    springs: Quantity | None = None
    fixed_left: bool = False
    fixed_right: bool = False

    def solve(self, q: Quantity | None = None, free_rotations: tuple[Quantity, Quantity] | None = None) -> BeamForces:
        """The forces from a uniform load `q` in each span and from an imposed curvature.

        `free_rotations` are the angles through which that curvature turns the left and the right end of each span
        on two pins, both positive for a sagging one. They are in units of moment times length over `EI`.
        """
        stiffness = Q(1.0) * self.EI
        angle = Q(1, "kNm*m").units / stiffness.units
        l = self.l.m_as("m")
        k = stiffness.m / l
        load = (0.0 if q is None else q.m_as("kN/m")) * np.ones_like(l)
        a, b = (load * l**2 / (24 * k) + free.m_as(angle) for free in free_rotations or (Q(0, angle),) * 2)

        held_left, held_right = -k * (4 * a - 2 * b), -k * (4 * b - 2 * a)
        springs = np.zeros(len(l) + 1) + (0 if self.springs is None else self.springs.m_as(stiffness.units / Q("m").u))
        held = np.zeros(len(l) + 1, dtype=bool)
        held[[0, -1]] = self.fixed_left, self.fixed_right
        theta = _rotations(k, springs, held, -_jump(held_left, held_right))

        M_left = held_left + k * (4 * theta[..., :-1] + 2 * theta[..., 1:])
        M_right = held_right - k * (2 * theta[..., :-1] + 4 * theta[..., 1:])
        # The end moments from the springs, so that a pin has exactly none.
        if not self.fixed_left:
            M_left[..., 0] = 0.0 - springs[0] * theta[..., 0]
        if not self.fixed_right:
            M_right[..., -1] = 0.0 + springs[-1] * theta[..., -1]
        noise = _ROUNDING_NOISE * np.maximum(abs(held_left), abs(held_right)).max(axis=-1, keepdims=True)
        M_left, M_right = (np.where(abs(M) <= noise, 0.0, M) for M in (M_left, M_right))
        return BeamForces(self.l, Q(load, "kN/m"), Q(M_left, "kNm"), Q(M_right, "kNm"), Q(theta, angle))


def _rotations(k: np.ndarray, springs: np.ndarray, held: np.ndarray, unbalanced: np.ndarray) -> np.ndarray:
    diagonal = springs + np.pad(4 * k, (0, 1)) + np.pad(4 * k, (1, 0))
    matrix = np.diag(diagonal) + np.diag(2 * k, 1) + np.diag(2 * k, -1)
    theta = np.zeros_like(unbalanced)
    theta[..., ~held] = np.linalg.solve(matrix[~held][:, ~held], unbalanced[..., ~held, None])[..., 0]
    return theta


def _jump(at_left_ends: np.ndarray, at_right_ends: np.ndarray) -> np.ndarray:
    """At each joint, the value just to its right less that just to its left; beyond the ends it is zero."""
    beyond = np.zeros_like(at_left_ends[..., :1])
    return np.concatenate([at_left_ends, beyond], axis=-1) - np.concatenate([beyond, at_right_ends], axis=-1)
