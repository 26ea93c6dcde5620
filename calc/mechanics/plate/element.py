"""The Hellan-Herrmann-Johnson triangle of degree 2, for many triangles at once.

The moments m_x, m_y, m_xy are quadratic, with 6 control points of their own in each triangle. The deflection is cubic
and continuous, with 10 control values. Its curvatures χ_x, χ_y, 2χ_xy are -∇∇w; slopes are outwards.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from calc.mechanics.plate import bernstein
from calc.mechanics.plate.bernstein import ALONG_SIDES, LINEAR, QUADRATIC, SIDE_PRODUCTS
from calc.mechanics.plate.mesh import END, START, areas_of
from calc.mechanics.plate.polygons import length

MOMENT_TIMES_CURVATURE = bernstein.mean_products(QUADRATIC, LINEAR)
_SECOND_DIFFERENCES = bernstein.picks_cubic(LINEAR[:, None, None] + LINEAR[:, None] + LINEAR).reshape(9, 30)
_FIRST_DIFFERENCES = bernstein.picks_cubic(QUADRATIC[ALONG_SIDES][:, None] + LINEAR[:, None]).reshape(3, 3, 30)
_ON_SIDES = np.eye(6)[ALONG_SIDES]


@dataclass(frozen=True, eq=False)
class Elements:
    """The corners may be complex, which gives derivatives with respect to them."""

    corners: np.ndarray

    @cached_property
    def areas(self) -> np.ndarray:
        return areas_of(self.corners)

    @cached_property
    def lengths(self) -> np.ndarray:
        return length(self.corners[:, END] - self.corners[:, START])

    @cached_property
    def normals(self) -> np.ndarray:
        along = self.corners[:, END] - self.corners[:, START]
        return along[..., ::-1] * (1, -1) / self.lengths[..., None]

    @cached_property
    def gradients(self) -> np.ndarray:
        """Of the three area coordinates."""
        return -self.normals * (self.lengths / (2 * self.areas[:, None]))[..., None]

    @cached_property
    def normal_parts(self) -> np.ndarray:
        """Triangle, side: the factors on m_x, m_y and m_xy that give m_n."""
        x, y = self.normals[..., 0], self.normals[..., 1]
        return np.stack([x * x, y * y, 2 * x * y], axis=-1)

    @cached_property
    def curvatures(self) -> np.ndarray:
        """Triangle, vertex, component, control value of w."""
        x, y = self.gradients[..., 0], self.gradients[..., 1]
        pairs = np.stack([a[:, :, None] * b[:, None] for a, b in ((x, x), (y, y), (2 * x, y))], axis=1)
        return -6 * (pairs.reshape(-1, 9) @ _SECOND_DIFFERENCES).reshape(-1, 3, 3, 10).swapaxes(1, 2)

    @cached_property
    def slopes(self) -> np.ndarray:
        """Triangle, side, control point along it, control value of w."""
        outwards = self.normals @ self.gradients.swapaxes(1, 2)
        return 3 * (outwards.swapaxes(0, 1) @ _FIRST_DIFFERENCES).swapaxes(0, 1).reshape(-1, 3, 3, 10)

    @cached_property
    def normal_moments(self) -> np.ndarray:
        """Triangle, the 9 control values of m_n along its sides, its 18 moments."""
        return (_ON_SIDES[None, ..., None] * self.normal_parts[:, :, None, None]).reshape(-1, 9, 18)

    @cached_property
    def equilibrium(self) -> np.ndarray:
        """Triangle, control value of w, its 18 moments: the virtual work in the area and along the sides."""
        in_area = MOMENT_TIMES_CURVATURE @ self.curvatures.reshape(-1, 3, 30) * self.areas[:, None, None]
        on_sides = (SIDE_PRODUCTS @ self.slopes * self.lengths[..., None, None]).reshape(-1, 9, 10)
        return in_area.reshape(-1, 18, 10).swapaxes(1, 2) + on_sides.swapaxes(1, 2) @ self.normal_moments
