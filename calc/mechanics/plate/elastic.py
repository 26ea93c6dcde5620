"""The thin elastic plate: deflections, moments and reactions."""

from dataclasses import dataclass

import numpy as np

from calc.errors import InputError
from calc.mechanics.plate.equations import Equations
from calc.mechanics.plate.fields import Field, averaged
from calc.mechanics.plate.mesh import Mesh
from calc.mechanics.plate.mesher import expected_count, triangulate
from calc.mechanics.plate.reactions import Reactions, reactions
from calc.mechanics.plate.refinement import graded, refined_on_circles
from calc.mechanics.plate.slab import SINGULAR_FROM, Slab
from calc.units import Q, Quantity, registry

_M, _KNM = registry.m, registry.kN * registry.m  # parsing a unit would take a tenth of the time of a small slab
MOST_ELEMENTS = 80_000
_LEAST_ROUNDS, _MOST_ROUNDS = 4, 7
_STEEP_FROM = np.radians(179.5)  # at such corners, as at columns, the moments still fall steeply at the circle
_ADDED_PER_RADIAN = 4  # triangles that one round of grading adds around a point


@dataclass(frozen=True)
class Values:
    """At a list of points. The deflection is that before creep."""

    w: Quantity
    m_x: Quantity
    m_y: Quantity
    m_xy: Quantity


@dataclass(frozen=True, eq=False)
class Solution:
    mesh: Mesh
    deflection: Field  # m
    moments: Field  # kNm/m, averaged where triangles meet
    reactions: Reactions

    def at(self, places: np.ndarray) -> Values:
        """The places are those that `Slab.place` returns."""
        w = _without_noise(self.deflection.at(places), self.deflection)
        moments = _without_noise(self.moments.at(places), self.moments)
        return Values(Q(w, "m").to("mm"), *(Q(component, "kN*m/m") for component in moments.T))


def _without_noise(values: np.ndarray, field: Field) -> np.ndarray:
    return np.where(np.abs(values) > 1e-6 * np.abs(field.controls).max(), values, 0.0)


def default_size(slab: Slab) -> Quantity:
    """A twentieth of the plan, and at most a fifth of the mean spacing of the columns; to two digits."""
    size = np.sqrt(slab.shape.area) / max(20, 5 * np.sqrt(len(slab.columns)))
    return Q(float(f"{size:.2g}"), "m")


def mesh_for(slab: Slab, size: Quantity, r_excl: Quantity, coarsening: float = 1) -> Mesh:
    """Finer towards the singular points and the corners where the support changes, and along the circles `r_excl`.

    `coarsening` enlarges all elements, the graded ones too.
    """
    side, radius = max(size.m_as(_M), 1e-9), r_excl.m_as(_M)
    rounds = int(np.clip(np.ceil(np.log2(4 * side / radius)), _LEAST_ROUNDS, _MOST_ROUNDS))
    is_rough = slab.angles > SINGULAR_FROM
    is_rough[: len(slab.edges)] |= slab.edges != np.roll(slab.edges, 1)
    around = slab.angles[is_rough].sum() + 2 * np.pi * len(slab.force_points)
    _refuse_beyond_limit(expected_count(slab, side * coarsening) + rounds * _ADDED_PER_RADIAN * around)
    mesh = graded(triangulate(slab, side * coarsening), np.vstack([slab.vertices[is_rough], slab.force_points]), rounds)
    steep = np.vstack([slab.vertices[slab.angles > _STEEP_FROM], slab.force_points])
    mesh = refined_on_circles(mesh, steep, radius, coarsening * min(radius / 2, side / 4))
    _refuse_beyond_limit(len(mesh))
    return mesh


def _refuse_beyond_limit(count: float) -> None:
    if count > MOST_ELEMENTS:
        raise InputError(
            f"mesh_size: the mesh would have about {float(f'{count:.3g}'):.0f} elements, and the limit is "
            f"{MOST_ELEMENTS}; choose larger elements, or fewer corners, columns and point loads"
        )


def solve(mesh: Mesh, D: Quantity, nu: float) -> Solution:
    equations = Equations(mesh)
    moments, D_w = equations.balance(np.zeros((len(mesh), 6, 3)), 1.0, float(nu))
    deflection = Field(mesh, D_w[equations.w_numbers] / D.m_as(_KNM))
    return Solution(mesh, deflection, averaged(mesh, moments), reactions(equations, moments))
