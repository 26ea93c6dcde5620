"""Exact integrals over a polygon with holes, and over the part of it on one side of a line. Plain numbers.

A point is its arm a = (1, z, -y). A plane p has the value a @ p there, and the integral of the outer product of a with
itself holds the area and its first and second moments.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np


def arms_of(y: np.ndarray, z: np.ndarray) -> np.ndarray:
    return np.column_stack([np.ones(len(y)), z, -np.asarray(y)])


@dataclass(frozen=True, eq=False)
class Polygon:
    """Directed edges: those of the outline enclose a positive area, those of a hole a negative one."""

    starts: np.ndarray
    ends: np.ndarray

    @classmethod
    def of(cls, outline: np.ndarray, holes: Sequence[np.ndarray] = ()) -> "Polygon":
        rings = [_directed(outline, 1), *(_directed(hole, -1) for hole in holes)]
        return cls(np.vstack(rings), np.vstack([np.roll(ring, -1, axis=0) for ring in rings]))

    @cached_property
    def moments(self) -> np.ndarray:
        return _fan(self.starts[0], self.starts, self.ends)

    def moments_below(self, plane: np.ndarray) -> np.ndarray:
        """The integrals over the part where the plane is negative, in however many pieces it falls."""
        first, second = self.starts @ plane, self.ends @ plane
        if first.min() >= 0:
            return np.zeros((3, 3))
        if first.max() <= 0:
            return self.moments
        is_cut = (first < 0) != (second < 0)
        share = first / np.where(is_cut, first - second, np.inf)
        cuts = self.starts + share[:, None] * (self.ends - self.starts)
        starts = np.where((first < 0)[:, None], self.starts, cuts)
        ends = np.where((second < 0)[:, None], self.ends, cuts)
        # Seen from an apex on the line, the edges that close the part along that line span no area.
        return _fan(cuts[is_cut.argmax()], starts, ends)


def _doubled_areas(apex: np.ndarray, starts: np.ndarray, ends: np.ndarray) -> np.ndarray:
    a, b = starts - apex, ends - apex
    return np.asarray(a[:, 1] * b[:, 2] - a[:, 2] * b[:, 1])


def _directed(corners: np.ndarray, sign: int) -> np.ndarray:
    ring = arms_of(corners[:, 0], corners[:, 1])
    return ring if sign * _doubled_areas(ring[0], ring, np.roll(ring, -1, axis=0)).sum() > 0 else ring[::-1]


def _fan(apex: np.ndarray, starts: np.ndarray, ends: np.ndarray) -> np.ndarray:
    """The sum over the signed triangles from the apex to each edge."""
    weights = _doubled_areas(apex, starts, ends) / 24
    total = apex + starts + ends
    of_edges = (starts.T * weights) @ starts + (ends.T * weights) @ ends + (total.T * weights) @ total
    return np.asarray(of_edges + weights.sum() * apex[:, None] * apex)
