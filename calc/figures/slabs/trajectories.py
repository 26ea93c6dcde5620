"""Evenly spread curves that follow a field of directions inside a convex polygon."""

from collections.abc import Callable

import numpy as np
from scipy.spatial import KDTree

from calc.mechanics.moment_fields.slab import points_in

Direction = Callable[[np.ndarray], np.ndarray]  # from points to angles; NaN where there is none
_STEPS_PER_SPACING = 5


def trajectories(direction: Direction, polygon: np.ndarray, spacing: float, families: int) -> list[np.ndarray]:
    """Two `families` cross at right angles, as the directions of principal moments do."""
    seeds = _seeds(polygon, spacing)
    headings = np.concatenate([direction(seeds) + turn * np.pi / 2 for turn in range(families)])
    seeds = np.tile(seeds, (families, 1))
    ahead, back = (_traced(direction, polygon, seeds, headings + turn, spacing, families) for turn in (0, np.pi))
    curves: list[np.ndarray] = []
    taken = KDTree(np.full((1, 4), 1e9))
    for forwards, backwards, seed, heading in zip(ahead, back, seeds, headings, strict=True):
        curve = np.vstack([backwards[:0:-1], forwards])
        curve = curve[np.isfinite(curve[:, 0])]
        if len(curve) < 3 or taken.query(_marks(seed[None], np.array([heading]), spacing))[0][0] < 0.9 * spacing:
            continue
        along = np.gradient(curve, axis=0)
        taken = KDTree(np.vstack([taken.data, _marks(curve, np.arctan2(along[:, 1], along[:, 0]), spacing)]))
        curves.append(curve)
    return curves


def spread(polygon: np.ndarray, spacing: float) -> np.ndarray:
    """Points of a square grid, far enough inside the polygon to keep clear of their mirror images."""
    low, high = polygon.min(axis=0), polygon.max(axis=0)
    counts = np.maximum(np.round((high - low) / spacing), 1)
    across, along = ((np.arange(count) + 0.5) / count for count in counts)
    points = low + (high - low) * np.array([(a, b) for a in across for b in along])
    points = points[_inside(polygon, points, margin=0.25 * spacing)]
    return points if len(points) else polygon.mean(axis=0, keepdims=True)


def _marks(points: np.ndarray, headings: np.ndarray, spacing: float) -> np.ndarray:
    """Place and direction as one point, so that curves which cross are far from each other."""
    return np.column_stack([points, spacing * np.cos(2 * headings), spacing * np.sin(2 * headings)])


def _seeds(polygon: np.ndarray, spacing: float) -> np.ndarray:
    """From the outside inwards, clear of the axes, which are lines of symmetry."""
    points = points_in(polygon, 17)[0]
    points = points[_inside(polygon, points, margin=spacing / 20)]
    clear = points[(np.abs(points) > 0.4 * spacing).all(axis=1)]
    points = clear if len(clear) else points
    return points[np.argsort(-np.hypot(*points.T), kind="stable")]


def _inside(polygon: np.ndarray, points: np.ndarray, margin: float = 0) -> np.ndarray:
    sides = np.roll(polygon, -1, axis=0) - polygon
    offsets = points[:, None] - polygon
    left = sides[:, 0] * offsets[..., 1] - sides[:, 1] * offsets[..., 0]
    return np.asarray((left >= margin * np.hypot(*sides.T) - 1e-12).all(axis=1))


def _traced(
    direction: Direction, polygon: np.ndarray, points: np.ndarray, headings: np.ndarray, spacing: float, families: int
) -> np.ndarray:
    """By the midpoint rule. A curve ends, in NaN, where it leaves the polygon or its direction jumps."""
    step, period = spacing / _STEPS_PER_SPACING, np.pi / families
    path = [points]
    for _ in range(int(2 * np.ptp(polygon, axis=0).max() / step) + 2):
        middle = points + step / 2 * _unit(headings)
        turn = (direction(middle) - headings + period / 2) % period - period / 2
        points = points + step * _unit(headings + turn)
        points[~_inside(polygon, middle) | (np.abs(turn) > 0.4)] = np.nan
        headings = headings + turn
        path.append(points)
        if np.isnan(points).all():
            break
    return np.stack(path, axis=1)


def _unit(angles: np.ndarray) -> np.ndarray:
    return np.column_stack([np.cos(angles), np.sin(angles)])
