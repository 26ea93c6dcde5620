"""Polygons and segments as arrays in m. A segment is a pair of points."""

from typing import Any

import numpy as np
import shapely

from calc.errors import InputError
from calc.units import is_quantity

TOLERANCE = 1e-3  # m; what is closer than this coincides
MOST_VERTICES = 500
LARGEST_EXTENT = 1000.0  # m


def corners_of(polygon: Any, name: str) -> np.ndarray:
    """The vertices of a listed or regular polygon, which must be a simple one."""
    count = len(polygon) if is_quantity(polygon) else int(polygon.n)
    if not 3 <= count <= MOST_VERTICES:
        raise InputError(f"{name}: a polygon needs from 3 to {MOST_VERTICES} vertices, not {count}")
    corners = np.array(polygon.m_as("m"), dtype=float) if is_quantity(polygon) else _regular(polygon)
    if np.ptp(corners, axis=0).max() > LARGEST_EXTENT:
        raise InputError(f"{name}: the polygon is more than {LARGEST_EXTENT:.0f} m across; check the units")
    for i in np.flatnonzero(length(np.roll(corners, -1, axis=0) - corners) <= 2 * TOLERANCE):
        raise InputError(f"{name}: vertices {i + 1} and {(i + 1) % count + 1} coincide; list each vertex once")
    ring = shapely.LinearRing(corners)
    if not ring.is_simple or shapely.minimum_clearance(ring) <= 2 * TOLERANCE:
        raise InputError(f"{name}: the polygon crosses or touches itself; list the vertices in order around it")
    return corners


def _regular(polygon: Any) -> np.ndarray:
    turn = 2 * np.pi * np.arange(int(polygon.n)) / polygon.n
    around = np.column_stack([np.cos(turn), np.sin(turn)]).round(15)
    return polygon.radius.m_as("m") * around + [polygon.x.m_as("m"), polygon.y.m_as("m")]


def length(vectors: np.ndarray) -> np.ndarray:
    return np.sqrt(vectors[..., 0] ** 2 + vectors[..., 1] ** 2)


def cross(a: np.ndarray, b: np.ndarray) -> np.ndarray:
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]


def segments_of(ring: np.ndarray) -> np.ndarray:
    return np.stack([ring, np.roll(ring, -1, axis=0)], axis=1)


def inner_angles(ring: np.ndarray) -> np.ndarray:
    ahead = np.roll(ring, -1, axis=0) - ring
    behind = np.roll(ahead, 1, axis=0)
    turns = np.arctan2(cross(behind, ahead), (behind * ahead).sum(axis=1))
    return np.pi - turns * np.sign(turns.sum())


def feet(points: np.ndarray, segments: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For each point and segment: the share of the segment at which it comes nearest, and the distance there."""
    along = segments[:, 1] - segments[:, 0]
    offset = points[:, None] - segments[:, 0]
    share = np.clip((offset * along).sum(axis=2) / (along**2).sum(axis=1), 0, 1)
    return share, length(offset - share[..., None] * along)


def onto(points: np.ndarray, segments: np.ndarray) -> np.ndarray:
    """The points, with those within the tolerance of a segment moved onto it, or onto its end."""
    placed = np.array(points, dtype=float)
    shares, distances = feet(placed, segments)
    for i in np.flatnonzero(distances.min(axis=1) <= TOLERANCE):
        nearest = distances[i].argmin()
        ends = segments[nearest]
        foot = ends[0] + shares[i, nearest] * (ends[1] - ends[0])
        to_ends = length(ends - foot)
        placed[i] = ends[to_ends.argmin()] if to_ends.min() <= TOLERANCE else foot
    return placed
