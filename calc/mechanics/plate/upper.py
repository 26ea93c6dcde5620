"""The upper bound: a continuous cubic mechanism that may fold along every inner or clamped side.

Dissipation is convex, so its mean over the control values is never less than its integral, and the bound holds.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse

from calc.errors import CalculationError
from calc.mechanics.plate.bernstein import lattice
from calc.mechanics.plate.cones import maximise
from calc.mechanics.plate.equations import Equations
from calc.mechanics.plate.factorisation import assemble
from calc.mechanics.plate.fields import Field
from calc.mechanics.plate.mesh import Mesh
from calc.mechanics.plate.yielding import Resistance
from calc.units import Q, Quantity


@dataclass(frozen=True)
class Work:
    """Of a mechanism whose largest deflection is the pure number 1. `V` and `V_patch` are the volumes swept."""

    D_sag: Quantity
    D_hog: Quantity
    D_area: Quantity
    V: Quantity
    V_patch: Quantity
    w_point: np.ndarray


@dataclass(frozen=True, eq=False)
class Mechanism:
    equations: Equations
    resistance: Resistance
    w: np.ndarray  # control values, zero on the supports

    @property
    def mesh(self) -> Mesh:
        return self.equations.mesh

    @cached_property
    def deflection(self) -> Field:
        return Field(self.mesh, self.w[self.equations.w_numbers])

    @cached_property
    def curvatures(self) -> np.ndarray:
        """Triangle, vertex, component."""
        return np.einsum("tvcw,tw->tvc", self.equations.elements.curvatures, self.deflection.controls)

    @cached_property
    def rotations(self) -> np.ndarray:
        """Side, control point; sagging positive, and zero where the side is no hinge."""
        slopes = np.einsum("tspw,tw->tsp", self.equations.elements.slopes, self.deflection.controls)
        sums = np.bincount(self.equations.along_sides(3).ravel(), slopes.ravel()).reshape(-1, 3)
        return sums * is_hinge(self.mesh)[:, None]

    @cached_property
    def in_triangles(self) -> np.ndarray:
        """The dissipation of each."""
        return self.resistance.dissipation(self.curvatures).mean(axis=1) * self.mesh.areas

    @cached_property
    def in_hinges(self) -> np.ndarray:
        """The sagging and the hogging dissipation of each side."""
        turns = [np.maximum(sign * self.rotations, 0).mean(axis=1) for sign in (1, -1)]
        return np.array(hinge_resistances(self.mesh, self.resistance)) * turns * self.mesh.side_lengths

    @property
    def load_work(self) -> float:
        return float(self.equations.loads @ self.w)

    @cached_property
    def bound(self) -> float:
        return float(self.in_triangles.sum() + self.in_hinges.sum()) / self.load_work

    @property
    def work(self) -> Work:
        mesh, volumes = self.mesh, self.deflection.controls.mean(axis=1) * self.mesh.areas
        sagging, hogging, in_area = Q(np.array([*self.in_hinges.sum(axis=1), self.in_triangles.sum()]), "kN")
        under_loads = self.w[mesh.nodes_at(mesh.slab.load_points)]
        return Work(
            sagging, hogging, in_area, Q(volumes.sum(), "m^2"), Q(mesh.patch_cover @ volumes, "m^2"), under_loads
        )


@dataclass(frozen=True, eq=False)
class Search:
    """A mechanism with the moments that do work on it, which tell how the nodes should move."""

    mechanism: Mechanism
    moments: np.ndarray  # triangle, vertex, component
    hinge_moments: np.ndarray  # side, control point


def is_hinge(mesh: Mesh) -> np.ndarray:
    return np.isin(mesh.side_kinds, ("inner", "clamped"))


def hinge_resistances(mesh: Mesh, resistance: Resistance) -> tuple[np.ndarray, np.ndarray]:
    return resistance.of_hinges((mesh.side_vectors[:, ::-1] / mesh.side_lengths[:, None]) ** 2)


def best_mechanism(mesh: Mesh, resistance: Resistance) -> Search:
    """Solved in dual form: the deflections are the multipliers of the balance of virtual work."""
    equations, hinges = Equations(mesh), np.repeat(is_hinge(mesh), 3)
    sagging, hogging = (np.repeat(limit, 3)[hinges] for limit in hinge_resistances(mesh, resistance))
    loads = equations.loads[equations.w_is_free]
    optimum = maximise(_virtual_work(equations, hinges), loads, resistance, (sagging, hogging))
    if not optimum.motion @ loads > 0:
        raise CalculationError("the search for a mechanism found none on which the loads do work")
    w, hinge_moments = np.zeros(equations.w_count), np.zeros(len(hinges))
    w[equations.w_is_free], hinge_moments[hinges] = optimum.motion, optimum.hinge_moments
    w /= np.abs(Field(mesh, w[equations.w_numbers]).sampled(lattice(4))[1]).max()
    return Search(Mechanism(equations, resistance, w), optimum.moments.reshape(-1, 3, 3), hinge_moments.reshape(-1, 3))


def _virtual_work(equations: Equations, hinges: np.ndarray) -> sparse.csr_array:
    """Free control value of w by moment: those at the triangles' vertices, then those of the hinges."""
    elements, count = equations.elements, 9 * len(equations.mesh)
    in_area = elements.curvatures * elements.areas[:, None, None, None] / 3
    on_sides = elements.slopes * elements.lengths[..., None, None] / 3
    blocks = np.concatenate([in_area, on_sides], axis=1).reshape(-1, 18, 10).swapaxes(1, 2)
    hinge_columns = np.where(hinges, count + np.cumsum(hinges) - 1, -1)[equations.along_sides(3)]
    columns = np.hstack([np.arange(count).reshape(-1, 9), hinge_columns])
    shape = (int(equations.w_is_free.sum()), count + int(hinges.sum()))
    return assemble(blocks, equations.block_rows[:, :10], columns, shape).tocsr()
