"""The concrete of a section, and the part of it that is stressed."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from calc.mechanics.section.polygon import Polygon, arms_of
from calc.units import Q, Quantity

# What symmetry should cancel is zero below this share of its scale.
NOISE = 1e-11


def cleaned(values: np.ndarray, scale: float) -> np.ndarray:
    return np.where(np.abs(values) < NOISE * scale, 0.0, values)


@dataclass(frozen=True, eq=False)
class Zone:
    """A part of the concrete. Its moments refer to the centroid of the whole: S_y and I_y integrate z - z_c."""

    A: Quantity
    S_y: Quantity
    S_z: Quantity
    I_y: Quantity
    I_z: Quantity
    I_yz: Quantity
    pieces: list[list[Quantity]]  # the corners of each piece's outline, then those of its holes

    @property
    def corners(self) -> Quantity:
        rings = [ring.m_as("mm") for piece in self.pieces for ring in piece]
        return Q(np.vstack([np.empty((0, 2)), *rings]), "mm")

    @property
    def ring_numbers(self) -> list[int]:
        """For each corner, which closed boundary it belongs to."""
        rings = [ring for piece in self.pieces for ring in piece]
        return [number for number, ring in enumerate(rings, 1) for _corner in ring]


@dataclass(frozen=True, eq=False)
class Shape:
    """Corners are rows (y, z), in either order. `check_geometry` says whether they form a section."""

    outline: Quantity
    holes: Sequence[Quantity] = ()

    @classmethod
    def stacked(cls, b: Quantity, h: Quantity) -> "Shape":
        """Rectangles from the top down, centred on y = 0, with the top at z = 0."""
        widths, depths = np.atleast_1d(b.m_as("mm"), h.m_as("mm"))
        levels = np.concatenate([[0], np.cumsum(depths)])
        right = np.column_stack([np.repeat(widths / 2, 2), np.repeat(levels, 2)[1:-1]])
        return cls(Q(np.vstack([right, right[::-1] * (-1, 1)]), "mm"))

    @cached_property
    def rings(self) -> list[np.ndarray]:
        """The outline and the holes in mm."""
        return [np.asarray(ring.m_as("mm"), dtype=float) for ring in (self.outline, *self.holes)]

    @cached_property
    def size(self) -> float:
        return float(np.ptp(self.rings[0], axis=0).max())

    @cached_property
    def centre(self) -> np.ndarray:
        return cleaned(self.rings[0][0] + self._centre_from_corner, self.size)

    @cached_property
    def _centre_from_corner(self) -> np.ndarray:
        outline, *holes = map(self._from_corner, self.rings)
        area, first_z, first_y = Polygon.of(outline, holes).moments[0]
        return np.asarray(np.array([-first_y, first_z]) / area)

    def _from_corner(self, points: np.ndarray) -> np.ndarray:
        """Rows (y, z) from the first corner, freed of the rounding by which a distant origin would break symmetry."""
        offsets = points - self.rings[0][0]
        as_typed = offsets.round(4)
        return np.where(np.abs(offsets - as_typed) <= 4 * np.spacing(np.abs(self.rings[0]).max()), as_typed, offsets)

    def _from_centre(self, points: np.ndarray) -> np.ndarray:
        return cleaned(self._from_corner(points) - self._centre_from_corner, self.size)

    @cached_property
    def polygon(self) -> Polygon:
        """About the centroid and in units of `size`, so that all unknowns are strains of one magnitude."""
        outline, *holes = (self._from_centre(ring) / self.size for ring in self.rings)
        return Polygon.of(outline, holes)

    @property
    def y_c(self) -> Quantity:
        return Q(self.centre[0], "mm")

    @property
    def z_c(self) -> Quantity:
        return Q(self.centre[1], "mm")

    @cached_property
    def whole(self) -> Zone:
        return self.zone(np.array([-1.0, 0, 0]))

    def arms(self, y: np.ndarray, z: np.ndarray) -> np.ndarray:
        return arms_of(*self._from_centre(np.column_stack([y, z])).T / self.size)

    def levers(self, y: Quantity, z: Quantity) -> Quantity:
        """The two rows y - y_c and z - z_c."""
        return Q(self._from_centre(np.column_stack([y.m_as("mm"), z.m_as("mm")])).T, "mm")

    def zone(self, plane: np.ndarray) -> Zone:
        """The part where a plane over `polygon` is negative."""
        moments = self.polygon.moments_below(plane)
        area, first_y, first_z, second_y, product, second_z = cleaned(moments, moments[0, 0])[np.triu_indices(3)]
        values = [(area, 2), (first_y, 3), (-first_z, 3), (second_y, 4), (second_z, 4), (-product, 4)]
        A, S_y, S_z, I_y, I_z, I_yz = (Q(value * self.size**power, f"mm^{power}") for value, power in values)
        return Zone(A, S_y, S_z, I_y, I_z, I_yz, self._pieces(plane) if area else [])

    def _pieces(self, plane: np.ndarray) -> list[list[Quantity]]:
        part = shapely.Polygon(self.rings[0], self.rings[1:])
        if (self.polygon.starts @ plane).max() > 0:
            slope = np.hypot(*plane[1:])
            rising = np.array([-plane[2], plane[1]]) / slope * self.size
            foot, along = self.centre - rising * plane[0] / slope, 2 * rising[::-1] * (1, -1)
            part &= shapely.Polygon([foot - along, foot + along, foot + along - 4 * rising, foot - along - 4 * rising])
        pieces = [piece for piece in shapely.get_parts(part) if piece.area > 0]
        return [
            [Q(cleaned(np.array(ring.coords)[:-1], self.size), "mm") for ring in shapely.get_rings(piece)]
            for piece in pieces
        ]
