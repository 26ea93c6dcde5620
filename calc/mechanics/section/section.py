"""A section as quantities, and a state of it."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from calc.language import N_
from calc.mechanics.section.model import Model
from calc.mechanics.section.shape import Shape, Zone, cleaned
from calc.units import Q, Quantity, number, stack


@dataclass(frozen=True)
class SteelList:
    """Bars and tendons as one list, the bars first."""

    n_bars: int
    n_tendons: int

    def of(self, for_bars: Any, for_tendons: Any) -> Any:
        """One column, from a list or a single value for each kind."""
        parts = [(for_bars, self.n_bars), (for_tendons, self.n_tendons)]
        return stack(values[i] if np.ndim(values) else values for values, count in parts for i in range(count))

    @staticmethod
    def total(column: Quantity) -> Quantity:
        """The sum of a column; zero if its entries cancel."""
        return Q(cleaned(column.m.sum(), np.abs(column.m).max())[()], column.units)

    @property
    def bars(self) -> slice:
        return slice(0, self.n_bars)

    @property
    def tendons(self) -> slice:
        return slice(self.n_bars, self.n_bars + self.n_tendons)

    @property
    def numbers(self) -> np.ndarray:
        return np.arange(1, self.n_bars + self.n_tendons + 1)

    @property
    def kinds(self) -> list[str]:
        return [N_("bar")] * self.n_bars + [N_("tendon")] * self.n_tendons


@dataclass(frozen=True, eq=False)
class Steel:
    """Bonded steel as points: `A` is an array, and each other field an array or one value for all."""

    y: Quantity
    z: Quantity
    A: Quantity
    E: Quantity
    Delta_eps: Quantity = 0.0  # prestrain: the strain of the steel less that of the concrete

    def column(self, values: Quantity, unit: str) -> np.ndarray:
        return np.broadcast_to(np.asarray(values.m_as(unit), dtype=float), self.A.shape)


@dataclass(frozen=True, eq=False)
class Section:
    shape: Shape
    steel: Steel
    E_c: Quantity
    displaces: bool = True  # whether, in service, the steel takes the place of stressed concrete

    @cached_property
    def model(self) -> Model:
        steel = self.steel
        arms = self.shape.arms(steel.column(steel.y, "mm"), steel.column(steel.z, "mm"))
        areas, moduli = steel.column(steel.A, "mm^2") / self.shape.size**2, steel.column(steel.E, "MPa")
        initial = moduli * number(steel.Delta_eps)
        return Model(self.shape.polygon, self.E_c.m_as("MPa"), arms, areas, moduli, initial, self.displaces)

    def forces(self, N: Quantity, M_y: Quantity | None = None, M_z: Quantity | None = None) -> np.ndarray:
        """In the numbers of `model`."""
        moments = [0.0 if moment is None else moment.m_as("N*mm") / self.shape.size for moment in (M_y, M_z)]
        return np.array([N.m_as("N"), *moments]) / self.shape.size**2


@dataclass(frozen=True, eq=False)
class State:
    """A strain plane with the forces that it carries. The fields are in the numbers of `Model`."""

    shape: Shape
    plane: np.ndarray
    forces: np.ndarray
    stresses: np.ndarray
    threshold: float = 0.0  # the concrete is stressed where its strain lies below this

    @property
    def eps_0(self) -> float:
        return float(self.plane[0])

    @property
    def chi_y(self) -> Quantity:
        return Q(self.plane[1] / self.shape.size * 1e6, "mrad/m")

    @property
    def chi_z(self) -> Quantity:
        return Q(self.plane[2] / self.shape.size * 1e6, "mrad/m")

    @property
    def N(self) -> Quantity:
        return Q(self.forces[0] * self.shape.size**2 / 1e3, "kN")

    @property
    def M_y(self) -> Quantity:
        return Q(self.forces[1] * self.shape.size**3 / 1e6, "kNm")

    @property
    def M_z(self) -> Quantity:
        return Q(self.forces[2] * self.shape.size**3 / 1e6, "kNm")

    @property
    def sigma(self) -> Quantity:
        """The stresses of the steel."""
        return Q(self.stresses, "MPa")

    @property
    def x(self) -> Quantity:
        """From the most compressed corner to the neutral axis, at right angles to it. Needs a curvature."""
        return Q(-self._corner_strains.min() / np.hypot(*self.plane[1:]) * self.shape.size, "mm")

    @property
    def corner(self) -> Quantity:
        """The corner (y, z) of the outline with the least strain."""
        return Q(self.shape.rings[0][self._corner_strains.argmin()], "mm")

    @cached_property
    def zone(self) -> Zone:
        """The compressed concrete; at failure, the stress block."""
        return self.shape.zone(self.plane - (self.threshold, 0, 0))

    def strain(self, y: Quantity, z: Quantity) -> np.ndarray:
        strains = self.shape.arms(*np.atleast_1d(y.m_as("mm"), z.m_as("mm"))) @ self.plane
        return cleaned(strains, np.abs(self.plane).max())

    @property
    def _corner_strains(self) -> np.ndarray:
        return np.asarray(self.shape.arms(*self.shape.rings[0].T) @ self.plane)
