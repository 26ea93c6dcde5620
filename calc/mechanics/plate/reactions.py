"""The forces at the supported control values, sorted into edges, corners and columns."""

from dataclasses import dataclass

import numpy as np

from calc.mechanics.plate.equations import Equations
from calc.units import Q, Quantity, registry

_KN = registry.kN
_NOISE = 1e-9  # of the sum of the loads' magnitudes


@dataclass(frozen=True)
class Reactions:
    """Upwards positive: one for each edge and vertex of the outline, and for each column."""

    edges: Quantity
    corners: Quantity
    columns: Quantity

    @property
    def totals(self) -> tuple[Quantity, Quantity, Quantity]:
        return self.edges.sum(), self.corners.sum(), self.columns.sum()


def reactions(equations: Equations, moments: np.ndarray, factor: float = 1.0) -> Reactions:
    mesh, slab = equations.mesh, equations.mesh.slab
    forces = equations.support_forces(moments, factor)
    at_nodes, inner = forces[: len(mesh.nodes)], forces[len(mesh.nodes) : -len(mesh)].reshape(-1, 2)

    # A side's two inner values fix its linear line reaction, and so the part of it that was counted at its nodes.
    concentrated = at_nodes - np.bincount(mesh.sides.ravel(), (2 * inner - inner[:, ::-1]).ravel())
    supported = mesh.side_is_supported
    vertices = mesh.nodes_at(slab.outline)
    corners = np.where(slab.is_held_at, concentrated[vertices], 0)
    columns = concentrated[mesh.nodes_at(slab.columns)]

    concentrated[vertices] = 0
    on_sides = 2 * inner.sum(axis=1) + concentrated[mesh.sides].sum(axis=1) / 2
    edges = np.bincount(mesh.side_borders[supported], on_sides[supported], len(slab.edges))
    noise = _NOISE * factor * np.abs(equations.loads).sum()
    return Reactions(*(Q(np.where(np.abs(part) > noise, part, 0.0), _KN) for part in (edges, corners, columns)))
