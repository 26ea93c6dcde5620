"""States in service, with linear materials. `names` are the inputs that a refusal names."""

from dataclasses import replace

import numpy as np

from calc.mechanics.section.section import Section, State
from calc.units import Quantity


def uncracked(section: Section, N: Quantity, M_y: Quantity, M_z: Quantity | None = None, names: str = "N, M") -> State:
    forces = section.forces(N, M_y, M_z)
    plane = section.model.uncracked_plane(forces, names)
    return State(section.shape, plane, forces, section.model.stresses(plane))


def cracked(section: Section, N: Quantity, M_y: Quantity, M_z: Quantity | None = None, names: str = "N, M") -> State:
    """The concrete takes no tension."""
    forces = section.forces(N, M_y, M_z)
    plane = section.model.cracked_plane(forces, names)
    return State(section.shape, plane, forces, section.model.stresses(plane))


def stressed(section: Section, tendons: slice, sigma_0: Quantity) -> State:
    """Post-tensioning: the `tendons` among the steel, not yet bonded, bear with `sigma_0` on the uncracked rest."""
    moduli, initial = section.model.E.copy(), section.model.initial_stress.copy()
    moduli[tendons], initial[tendons] = 0, sigma_0.m_as("MPa")
    model = replace(section.model, E=moduli, initial_stress=initial)
    plane = model.uncracked_plane(np.zeros(3), "tendons")
    return State(section.shape, plane, np.zeros(3), model.stresses(plane))
