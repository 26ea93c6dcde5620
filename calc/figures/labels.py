"""Placing labels where they cover neither each other nor, if it can be helped, a line."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from calc.figures.style import GREY, THIN

SIDES = {"right": (1, 0), "above right": (1, 1), "above": (0, 1), "above left": (-1, 1), "left": (-1, 0)}
SIDES |= {"below left": (-1, -1), "below": (0, -1), "below right": (1, -1), "on": (0, 0)}
_DISTANCES = (2.5, 6, 11, 18, 27, 38, 52)  # points
_LEADER_FROM = 10
_SAMPLE_SPACING = 1.5


@dataclass
class Label:
    text: Any  # a matplotlib Text, which stands at the point that it describes until it is placed
    side: str
    fixed: bool = False


def sampled(points: np.ndarray) -> np.ndarray:
    """Points at short intervals along a polyline."""
    points = points[np.isfinite(points).all(axis=1)]
    if len(points) < 2:
        return points
    along = np.concatenate([[0], np.cumsum(np.hypot(*np.diff(points, axis=0).T))])
    stations = np.linspace(0, along[-1], min(int(along[-1] / _SAMPLE_SPACING) + 2, 3000))
    return np.column_stack([np.interp(stations, along, points[:, i]) for i in range(2)])


def place(labels: list[Label], lines: np.ndarray, taken: list[Any], renderer: Any) -> int:
    """Moves each label to its best free place, and returns how many found none. `taken` holds boxes to avoid."""
    boxes = np.array([box.extents for box in taken]).reshape(-1, 4)
    collisions = 0
    for label in sorted(labels, key=lambda label: not label.fixed):
        text = label.text
        anchor = text.get_transform().transform(text.get_position())
        half = text.get_window_extent(renderer).size / 2
        nearby = lines[(np.abs(lines - anchor) < 2 * half + _DISTANCES[-1] + 2).all(axis=1)]
        best = (math.inf, anchor, 0.0, 0, 0)
        for effort, direction, distance in _candidates(label):
            if effort >= best[0]:
                break
            centre = anchor + np.array(direction) * (half + distance * (0.7 if all(direction) else 1))
            covered = int(
                ((boxes[:, :2] < centre + half + 0.8) & (boxes[:, 2:] > centre - half - 0.8)).all(axis=1).sum()
            )
            crossed = int((np.abs(nearby - centre) < half + 0.3).all(axis=1).sum())
            cost = effort + 1000 * covered + (14 + min(crossed, 40) / 2 if crossed else 0)
            if cost < best[0]:
                best = (cost, centre, distance, covered, crossed)
        _, centre, distance, covered, crossed = best
        collisions += covered > 0
        boxes = np.vstack([boxes, [*(centre - half), *(centre + half)]])
        _move(text, anchor, centre, half, with_leader=distance > _LEADER_FROM, with_backing=crossed > 0)
    return collisions


def _candidates(label: Label) -> list[tuple[float, tuple[int, int], float]]:
    wish = SIDES[label.side]
    if label.fixed:
        return [(0, wish, _DISTANCES[0])]
    options = [
        (distance + 3.5 * math.dist(direction, wish), direction, distance)
        for direction in SIDES.values()
        for distance in _DISTANCES
        if any(direction)
    ]
    return sorted(options + ([] if any(wish) else [(-15, wish, 0)]))


def _move(
    text: Any, anchor: np.ndarray, centre: np.ndarray, half: np.ndarray, with_leader: bool, with_backing: bool
) -> None:
    to_data = text.get_transform().inverted()
    text.set_position(to_data.transform(centre))
    if with_backing:
        text.set_bbox({"facecolor": "white", "edgecolor": "none", "alpha": 0.85, "pad": 0.6})
    if with_leader:
        ends = to_data.transform([anchor, np.clip(anchor, centre - half - 1, centre + half + 1)])
        text.axes.plot(*ends.T, color=GREY, linewidth=THIN * 0.8, clip_on=False, zorder=5)
