"""The section in plain numbers, and the strain plane that balances given forces.

Stresses are in MPa and lengths in units of the section's size. A plane is (eps_0, chi_y, chi_z), forces are
(N, M_y, M_z).
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.optimize import brentq

from calc.errors import InputError
from calc.mechanics.section.polygon import Polygon
from calc.mechanics.section.shape import cleaned

# No state is returned whose residual exceeds this share of the largest force in it.
TOLERANCE = 1e-8
MOST_ITERATIONS = 200
_AIM = 1e-13
# Steel in one line, with all concrete cracked, can turn freely; this share of the uncracked stiffness guides the step.
_GUIDE = 1e-9


class NoEquilibrium(InputError):
    """The section has no state under these forces, or the iteration did not find it."""


def root(function: Callable[[float], float], low: float, high: float) -> float:
    """To full precision. Whoever calls verifies the state that follows from it."""
    return float(brentq(function, low, high, xtol=1e-30, rtol=1e-15, maxiter=400, disp=False))


def verify(residual: np.ndarray | float, scale: float, names: str) -> None:
    if not np.max(np.abs(residual)) <= TOLERANCE * scale:
        raise NoEquilibrium(f"{names}: no equilibrium was found for the section under these actions")


@dataclass(frozen=True, eq=False)
class Model:
    concrete: Polygon
    E_c: float
    arms: np.ndarray
    A: np.ndarray
    E: np.ndarray
    initial_stress: np.ndarray  # of the steel, where the concrete beside it has no strain
    displaces: bool

    @cached_property
    def prestress(self) -> np.ndarray:
        return np.asarray((self.A * self.initial_stress) @ self.arms)

    @cached_property
    def uncracked_stiffness(self) -> np.ndarray:
        return self._stiffness(self.concrete.moments, np.True_)

    def cracked_stiffness(self, plane: np.ndarray) -> np.ndarray:
        """Both secant and tangent, because the concrete at the moving neutral axis has no stress."""
        return self._stiffness(self.concrete.moments_below(plane), self.arms @ plane < 0)

    def _stiffness(self, moments: np.ndarray, in_concrete: np.ndarray | np.bool_) -> np.ndarray:
        moduli = self.E - self.E_c * self.displaces * in_concrete
        return np.asarray(self.E_c * moments + (self.arms.T * moduli * self.A) @ self.arms)

    def stresses(self, plane: np.ndarray) -> np.ndarray:
        return np.asarray(self.initial_stress + self.E * (self.arms @ plane))

    def cracked_forces(self, plane: np.ndarray) -> np.ndarray:
        return np.asarray(self.cracked_stiffness(plane) @ plane + self.prestress)

    def largest_force(self, plane: np.ndarray, forces: np.ndarray) -> float:
        in_steel = self.A * np.maximum(np.abs(self.stresses(plane)), np.abs(self.initial_stress))
        return float(max(np.abs(forces).max(), in_steel.sum()))

    def uncracked_plane(self, forces: np.ndarray, names: str) -> np.ndarray:
        plane = np.linalg.solve(self.uncracked_stiffness, forces - self.prestress)
        plane = cleaned(plane, np.abs(plane).max())
        verify(self.uncracked_stiffness @ plane + self.prestress - forces, self.largest_force(plane, forces), names)
        return plane

    def cracked_plane(self, forces: np.ndarray, names: str) -> np.ndarray:
        """Newton's method. The strain energy is convex, so a step that is cut back to its minimum always gains."""
        plane = self.uncracked_plane(forces, names)
        for _ in range(MOST_ITERATIONS):
            stiffness = self.cracked_stiffness(plane)
            residual = forces - self.prestress - stiffness @ plane
            if np.abs(residual).max() <= _AIM * (np.abs(stiffness) @ np.abs(plane)).max():
                break
            step = np.linalg.solve(stiffness + _GUIDE * self.uncracked_stiffness, residual)
            plane = plane + self._step_length(plane, step, forces) * step
        tidied = cleaned(plane, np.abs(plane).max())
        verify(self.cracked_forces(tidied) - forces, self.largest_force(tidied, forces), names)
        return tidied

    def _step_length(self, plane: np.ndarray, step: np.ndarray, forces: np.ndarray) -> float:
        def slope(length: float) -> float:
            return float(step @ (self.cracked_forces(plane + length * step) - forces))

        at_end = slope(1)
        return root(slope, 0, 1) if at_end > 0 and -at_end < slope(0) * 0.01 < 0 else 1.0
