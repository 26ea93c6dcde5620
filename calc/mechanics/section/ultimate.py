"""Failure at a given normal force: a stress block in the concrete, and steel that is elastic, then plastic."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from calc.mechanics.section.model import NoEquilibrium, root, verify
from calc.mechanics.section.section import Section, State
from calc.mechanics.section.shape import NOISE, cleaned
from calc.units import Q, Quantity, number

BLOCK_DEPTH = 0.85
_FIRST_DIRECTIONS = 24
# A chord of the interaction curve is halved until it spans less than this share of the curve in each direction.
_LONGEST_CHORD = 0.06
_FINEST_ANGLE = 1e-6
_SHALLOWEST = 1e-12


@dataclass(frozen=True, eq=False)
class Block:
    """The most compressed fibre has the strain -eps_c2d. The steel displaces no concrete and is limited to ±f_d."""

    f_cd: Quantity
    eps_c2d: Quantity
    f_d: Quantity


class _Failure:
    """The states of failure at one normal force, by the direction of their curvature."""

    def __init__(self, section: Section, block: Block, N: Quantity, names: str) -> None:
        self.shape, self.model, self.names = section.shape, section.model, names
        self.f_cd, self.crushing = block.f_cd.m_as("MPa"), float(number(block.eps_c2d))
        self.f_d, self.force = section.steel.column(block.f_d, "MPa"), section.forces(N)[0]
        self.threshold = -(1 - BLOCK_DEPTH) * self.crushing
        self.scale = self.f_cd * self.model.concrete.moments[0, 0] + self.model.A @ self.f_d

    def _state(self, direction: np.ndarray, share: float) -> State:
        """`share` is x / (x + size): 0 with the neutral axis at the edge, 1 under uniform strain."""
        plane = direction * self.crushing * (1 - share) / share
        plane[0] = -self.crushing - (self.model.concrete.starts @ plane).min()
        stresses = np.clip(self.model.stresses(plane), -self.f_d, self.f_d)
        block = self.model.concrete.moments_below(plane - (self.threshold, 0, 0))[0]
        forces = (self.model.A * stresses) @ self.model.arms - self.f_cd * block
        return State(self.shape, plane, forces, stresses, self.threshold)

    def at(self, theta: float) -> State:
        direction = cleaned(np.array([0, math.cos(theta), math.sin(theta)]), 1)

        def excess(share: float) -> float:
            return float(self._state(direction, share).forces[0] - self.force)

        margin = 1e-12 * self.scale
        if not (excess(_SHALLOWEST) > margin + self.f_cd * _SHALLOWEST and excess(1) < -margin):
            raise NoEquilibrium(f"{self.names}: the normal force must lie between the axial resistances")
        state = self._state(direction, root(excess, _SHALLOWEST, 1))
        verify(state.forces[0] - self.force, self.scale, self.names)
        return state


def ultimate(section: Section, block: Block, N: Quantity, theta: Quantity = 0.0, names: str = "N_d") -> State:
    """`theta` is atan2(chi_z, chi_y): 0 compresses the top, 180° the bottom."""
    return _Failure(section, block, N, names).at(float(number(theta)))


@dataclass(frozen=True, eq=False)
class Interaction:
    """The closed curve of the resisting moments at one normal force."""

    _failure: _Failure
    _states: dict[float, State]  # by rising direction of curvature, once around

    @cached_property
    def moments(self) -> Quantity:
        """Rows (M_y, M_z)."""
        rows = np.array([state.forces[1:] for state in self._states.values()])
        return Q(rows * self._failure.shape.size**3 / 1e6, "kNm")

    def along(self, M_y: Quantity, M_z: Quantity) -> State:
        """The state whose moment points along the given one, or along +M_y if that is zero.

        Where the ray leaves the curve more than once, the nearest point counts.
        """
        aim = np.array([M_y.m_as("kNm"), M_z.m_as("kNm")], dtype=float)
        aim = aim / np.hypot(*aim) if aim.any() else np.array([1.0, 0.0])
        failure = self._failure

        def aside(state: State) -> float:
            offset = aim[0] * state.forces[2] - aim[1] * state.forces[1]
            return 0.0 if abs(offset) < NOISE * failure.scale else float(offset)

        crossings = []
        for (low, first), (high, second) in pairwise(self._states.items()):
            if (aside(first) > 0) != (aside(second) > 0):
                state = failure.at(root(lambda theta: aside(failure.at(theta)), low, high))
                verify(aside(state), failure.scale, failure.names)
                crossings.append((state.forces[1:] @ aim, 1 if aside(second) > 0 else -1, state))
        ahead = [crossing for crossing in crossings if crossing[0] > 100 * NOISE * failure.scale]
        if not sum(turn for _, turn, _ in ahead):
            raise NoEquilibrium(
                f"{failure.names}: the curve of the resisting moments at this normal force does not enclose the "
                "origin; so near its axial resistance the section cannot carry a force at its centroid"
            )
        return min(ahead, key=lambda crossing: crossing[0])[2]


def interaction(section: Section, block: Block, N: Quantity, names: str = "N_d") -> Interaction:
    failure = _Failure(section, block, N, names)
    states = {theta: failure.at(theta) for theta in np.linspace(-math.pi, math.pi, _FIRST_DIRECTIONS + 1).tolist()}
    extent = np.ptp([state.forces[1:] for state in states.values()], axis=0)
    longest = _LONGEST_CHORD * extent + 1e-9 * failure.scale
    chords = list(pairwise(states))
    while chords:
        low, high = chords.pop()
        if high - low > _FINEST_ANGLE and (np.abs(states[high].forces - states[low].forces)[1:] > longest).any():
            middle = (low + high) / 2
            states[middle] = failure.at(middle)
            chords += [(low, middle), (middle, high)]
    return Interaction(failure, dict(sorted(states.items())))
