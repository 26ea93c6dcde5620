"""Fields over a mesh, to be read at any point."""

from dataclasses import dataclass

import numpy as np

from calc.mechanics.plate import bernstein
from calc.mechanics.plate.bernstein import CUBIC, QUADRATIC
from calc.mechanics.plate.mesh import Mesh

AT_CONTROL_POINTS = bernstein.values(QUADRATIC, QUADRATIC / 2)


@dataclass(frozen=True, eq=False)
class Field:
    mesh: Mesh
    controls: np.ndarray  # triangle, control point (6 or 10), and any components

    def at(self, points: np.ndarray) -> np.ndarray:
        triangles, coordinates = self.mesh.locate(points)
        return np.einsum("pc,pc...->p...", self._weights(coordinates), self.controls[triangles])

    def sampled(self, coordinates: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The places and the values at the same area coordinates in every triangle."""
        values = np.einsum("pc,tc...->tp...", self._weights(coordinates), self.controls, optimize=True)
        return (coordinates @ self.mesh.corners).reshape(-1, 2), values.reshape(-1, *self.controls.shape[2:])

    def _weights(self, coordinates: np.ndarray) -> np.ndarray:
        return bernstein.values(QUADRATIC if self.controls.shape[1] == len(QUADRATIC) else CUBIC, coordinates)


def averaged(mesh: Mesh, moments: np.ndarray) -> Field:
    """The continuous field that has the mean of the triangles' moments at each node and at the middle of each side."""
    places = np.hstack([mesh.triangles, len(mesh.nodes) + mesh.triangle_sides])
    values = (AT_CONTROL_POINTS @ moments).reshape(-1, 3)
    sums = np.column_stack([np.bincount(places.ravel(), component) for component in values.T])
    means = sums / np.bincount(places.ravel())[:, None]
    return Field(mesh, np.linalg.inv(AT_CONTROL_POINTS) @ means[places])
