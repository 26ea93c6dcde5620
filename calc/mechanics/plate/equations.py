"""Equilibrium B m = f and continuity C m = 0 of a mesh, as one system H m = [f; 0].

There is a row of B for each control value of w: one at a node, two on a side, one in a triangle. C has three rows a
side, which make m_n continuous, or zero on a simple or free edge.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse

from calc.errors import InputError
from calc.mechanics.plate import bernstein
from calc.mechanics.plate.element import Elements
from calc.mechanics.plate.factorisation import assemble, factorised
from calc.mechanics.plate.mesh import Mesh
from calc.mechanics.plate.mesher import TOO_INTRICATE

_INVERSE_MASS = np.linalg.inv(bernstein.mean_products(bernstein.QUADRATIC, bernstein.QUADRATIC))
_MOST_CORRECTIONS = 12
_ROUNDING, _RESIDUAL_LIMIT = 1e-10, 1e-7  # forces out of balance, over the sum of the loads' magnitudes


@dataclass(frozen=True, eq=False)
class Equations:
    mesh: Mesh

    @cached_property
    def elements(self) -> Elements:
        return Elements(self.mesh.corners)

    @property
    def w_count(self) -> int:
        return len(self.mesh.nodes) + 2 * len(self.mesh.sides) + len(self.mesh)

    @cached_property
    def w_numbers(self) -> np.ndarray:
        """The ten control values of each triangle."""
        mesh = self.mesh
        centres = self.w_count - len(mesh) + np.arange(len(mesh))
        return np.column_stack([mesh.triangles, len(mesh.nodes) + self.along_sides(2), centres])

    def along_sides(self, count: int) -> np.ndarray:
        """Numbers for `count` values on each side, in the order in which each triangle passes them."""
        steps = np.where(self.mesh.runs_forward[..., None], np.arange(count), np.arange(count)[::-1])
        return (count * self.mesh.triangle_sides[..., None] + steps).reshape(len(self.mesh), -1)

    @cached_property
    def w_is_free(self) -> np.ndarray:
        mesh = self.mesh
        supported = mesh.side_is_supported
        held = np.zeros(len(mesh.nodes), dtype=bool)
        held[mesh.sides[supported]] = held[mesh.nodes_at(mesh.slab.columns)] = True
        return ~np.concatenate([held, np.repeat(supported, 2), np.zeros(len(mesh), dtype=bool)])

    @cached_property
    def loads(self) -> np.ndarray:
        """The work of the loads on each control value of w."""
        mesh = self.mesh
        loads = np.bincount(self.w_numbers.ravel(), np.repeat(mesh.area_loads * mesh.areas / 10, 10))
        np.add.at(loads, mesh.nodes_at(mesh.slab.load_points), mesh.slab.point_loads)
        return loads

    @cached_property
    def rows(self) -> np.ndarray:
        """Which rows of B and C are equations: not those of a support or of a clamped side."""
        return np.concatenate([self.w_is_free, np.repeat(self.mesh.side_kinds != "clamped", 3)])

    @cached_property
    def right_side(self) -> np.ndarray:
        return np.concatenate([self.loads, np.zeros(3 * len(self.mesh.sides))])[self.rows]

    @cached_property
    def blocks(self) -> np.ndarray:
        """Each triangle's 19 rows by its 18 moments."""
        signs = np.repeat(np.where(self.mesh.runs_forward, 1, -1), 3, axis=1)[..., None]
        return np.concatenate([self.elements.equilibrium, signs * self.elements.normal_moments], axis=1)

    @cached_property
    def block_rows(self) -> np.ndarray:
        """The equation to which each row of a block belongs, or -1."""
        numbers = np.where(self.rows, np.cumsum(self.rows) - 1, -1)
        return numbers[np.hstack([self.w_numbers, self.w_count + self.along_sides(3)])]

    def matrix(self) -> sparse.csr_array:
        columns = np.arange(18 * len(self.mesh)).reshape(-1, 18)
        return assemble(self.blocks, self.block_rows, columns, (len(self.right_side), columns.size)).tocsr()

    def unbalanced(self, moments: np.ndarray, factor: float) -> np.ndarray:
        """What the moments leave of the loads times `factor`, in each equation."""
        carried = self.blocks @ moments.reshape(-1, 18, 1)
        return factor * self.right_side - np.bincount(self.block_rows.ravel() + 1, carried.ravel())[1:]

    def support_forces(self, moments: np.ndarray, factor: float = 1.0) -> np.ndarray:
        """Upwards, at each control value of w."""
        carried = self.elements.equilibrium @ moments.reshape(-1, 18, 1)
        return np.where(self.w_is_free, 0, factor * self.loads - np.bincount(self.w_numbers.ravel(), carried.ravel()))

    def balance(self, moments: np.ndarray, factor: float, nu: float = 0.0) -> tuple[np.ndarray, np.ndarray]:
        """The moments, brought into equilibrium by the change of least complementary energy, and D w of that change.

        From zero moments this is the elastic solution. Repeating the step removes what rounding left of the first.
        """
        law = np.array([[1, nu, 0], [nu, 1, 0], [0, 0, (1 - nu) / 2]])
        response = self.blocks @ np.kron(_INVERSE_MASS, law) / self.mesh.areas[:, None, None]
        solve = factorised(response @ self.blocks.swapaxes(1, 2), self.block_rows, self.mesh.corners.mean(axis=1))
        multipliers, scale = np.zeros(len(self.rows)), abs(factor) * np.abs(self.loads).sum()
        left = self.unbalanced(moments, factor)
        for _ in range(_MOST_CORRECTIONS):
            step = solve(left)
            multipliers[self.rows] += step
            moments = moments + (np.append(step, 0)[self.block_rows][:, None] @ response).reshape(-1, 6, 3)
            left = self.unbalanced(moments, factor)
            if np.abs(left).sum() <= _ROUNDING * scale:
                break
        if not np.abs(left).sum() <= _RESIDUAL_LIMIT * scale:
            raise InputError(TOO_INTRICATE)
        return moments, multipliers[: self.w_count]
