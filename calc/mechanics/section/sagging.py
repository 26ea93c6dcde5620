"""The cracked elastic branch of a section that curves about y alone, with compression at the top, at constant N."""

from dataclasses import dataclass

import numpy as np

from calc.mechanics.section.model import Model, NoEquilibrium, root, verify
from calc.mechanics.section.section import Section, State
from calc.units import Q, Quantity

_MOST_DOUBLINGS = 60


@dataclass(frozen=True, eq=False)
class Rows:
    """States as the columns of a table, which may be empty."""

    section: Section
    states: list[State]

    @property
    def chi(self) -> Quantity:
        return Q(np.array([state.chi_y.m_as("mrad/m") for state in self.states]), "mrad/m")

    @property
    def M(self) -> Quantity:
        return Q(np.array([state.M_y.m_as("kNm") for state in self.states]), "kNm")

    @property
    def sigma(self) -> Quantity:
        """One row of steel stresses for each state."""
        return Q(np.reshape([state.stresses for state in self.states], (-1, len(self.section.steel.A))), "MPa")


def at_depths(section: Section, N: Quantity, depths: Quantity, names: str = "c") -> list[State]:
    """For each compression depth. The forces grow in proportion to the curvature, so nothing is iterated."""
    model, force = section.model, section.forces(N)[0]
    states = []
    for depth in depths.m_as("mm"):
        unit_plane = np.array([-model.concrete.starts[:, 1].min() - depth / section.shape.size, 1, 0])
        needed, gained = force - model.prestress[0], (model.cracked_stiffness(unit_plane) @ unit_plane)[0]
        if not needed * gained > 0:
            raise NoEquilibrium(f"{names}: a compression depth of {depth:g} mm gives no positive curvature")
        states.append(_state(section, unit_plane * needed / gained, force, names))
    return states


def at_curvatures(section: Section, N: Quantity, curvatures: Quantity, names: str = "N") -> list[State]:
    force = section.forces(N)[0]
    scaled = curvatures.m_as("rad/mm") * section.shape.size
    return [_state(section, _balanced(section.model, force, chi), force, names) for chi in scaled]


def first_yield(section: Section, N: Quantity, f_y: Quantity, start: Quantity, names: str = "N") -> State:
    """The state beyond the curvature `start` in which the first steel reaches its `f_y` in tension."""
    model, force, limits = section.model, section.forces(N)[0], section.steel.column(f_y, "MPa")

    def excess(chi: float) -> float:
        return float(np.max(model.stresses(_balanced(model, force, chi)) - limits))

    low = start.m_as("rad/mm") * section.shape.size
    if excess(low) >= 0:
        raise NoEquilibrium(f"{names}: the steel yields before the cracked branch begins")
    candidates = (low + 1e-3 * 2.0**doubling for doubling in range(_MOST_DOUBLINGS))
    high = next((chi for chi in candidates if excess(chi) > 0), None)
    if high is None:
        raise NoEquilibrium(f"{names}: no steel yields in tension under a sagging moment")
    chi = root(excess, low, high)
    verify(excess(chi), limits.max(), names)
    return _state(section, _balanced(model, force, chi), force, names)


def _balanced(model: Model, force: float, chi: float) -> np.ndarray:
    def excess(eps_0: float) -> float:
        return float(model.cracked_forces(np.array([eps_0, chi, 0]))[0] - force)

    # The steel alone would carry the force within this strain, and no fibre is further than 1 from the centroid.
    reach = 2 * (abs(force - model.prestress[0]) / (model.A @ model.E) + abs(chi))
    return np.array([root(excess, -reach, reach) if reach else 0.0, chi, 0])


def _state(section: Section, plane: np.ndarray, force: float, names: str) -> State:
    forces = section.model.cracked_forces(plane)
    verify(forces[0] - force, section.model.largest_force(plane, forces), names)
    return State(section.shape, plane, forces, section.model.stresses(plane))
