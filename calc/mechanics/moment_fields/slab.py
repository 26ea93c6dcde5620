"""A field of the catalogue on a slab of given size, in numbers. Lengths are in metres."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np
import sympy

from calc.mechanics.moment_fields import field as symbols
from calc.mechanics.moment_fields.field import Field, x, y
from calc.units import Q, Quantity

DIVISIONS = 120
SHOWN_WIDTH = 3.5  # of an unlimited cantilever, over its projection
_CIRCLE_SECTORS = 8


@dataclass(frozen=True)
class Grid:
    """Points in every zone, borders included, with the share of the area that each stands for."""

    x: Quantity
    y: Quantity
    m_x: Quantity
    m_y: Quantity
    m_xy: Quantity
    share: np.ndarray

    def mean(self, values: Quantity) -> Quantity:
        return (values * self.share).sum()

    def extreme(self, sign: int) -> int:
        """The point with the largest sagging (1) or hogging (-1) principal moment; of equals, the farthest out."""
        m_x, m_y, m_xy = self.m_x.m, self.m_y.m, self.m_xy.m
        principal = sign * (m_x + m_y) / 2 + np.hypot((m_x - m_y) / 2, m_xy)
        is_largest = principal >= principal.max() - 1e-9 * np.abs([m_x, m_y, m_xy]).max()
        return int(np.argmax(np.where(is_largest, np.hypot(self.x.m, self.y.m), -1)))


@dataclass(frozen=True)
class Slab:
    field: Field
    l: Quantity
    b: Quantity | None = None
    n: int | None = None

    @property
    def sectors(self) -> int:
        return self.n or (_CIRCLE_SECTORS if self.field.polar else 4)

    @cached_property
    def _sizes(self) -> dict[Any, Any]:
        l = self.l.m_as("m")
        b = SHOWN_WIDTH * l if self.b is None else self.b.m_as("m")
        alpha = 0.0 if self.b is None else math.atan(2 * l / b)
        sizes = {symbols.l: l, symbols.b: b, symbols.n: self.sectors, symbols.alpha: alpha}
        return {symbol: sympy.sympify(size) for symbol, size in sizes.items()}

    def number(self, expression: Any) -> float:
        return float(sympy.sympify(expression).xreplace(self._sizes))

    def function(self, *expressions: Any) -> Callable[[np.ndarray], np.ndarray]:
        """From points (n by 2) to the values of the expressions (a row each)."""
        sized = [sympy.sympify(expression).xreplace(self._sizes) for expression in expressions]
        compiled = sympy.lambdify((x, y), sized, [np], docstring_limit=0)
        return lambda points: np.array([value + 0 * points[:, 0] for value in compiled(*points.T)])

    @cached_property
    def polygons(self) -> list[np.ndarray]:
        return [np.array([[self.number(c) for c in corner] for corner in zone.corners]) for zone in self.field.zones]

    @cached_property
    def moments(self) -> list[Callable[[np.ndarray], np.ndarray]]:
        """For each zone m_x, m_y and m_xy at the amplitude 1."""
        return [self.function(zone.m_x, zone.m_y, zone.m_xy) for zone in self.field.zones]

    @property
    def images(self) -> list[np.ndarray]:
        """The rotations and reflections that carry the zones over the whole slab."""
        if self.field.symmetry == "none":
            return [np.eye(2)]
        turns = {"x axis": 1, "both axes": 2, "sectors": self.sectors}[self.field.symmetry]
        angles = 2 * np.pi * np.arange(turns) / turns
        rotations = [np.array([[np.cos(a), -np.sin(a)], [np.sin(a), np.cos(a)]]) for a in angles]
        return [rotation * [1, flip] for rotation in rotations for flip in (1, -1)]

    def grid(self, m_0: Quantity) -> Grid:
        parts = []
        for polygon, moments in zip(self.polygons, self.moments, strict=True):
            points, areas = points_in(polygon, DIVISIONS)
            parts.append(np.vstack([points.T.round(9), moments(points).round(11), areas]))
        across, along, m_x, m_y, m_xy, areas = np.hstack(parts) + 0.0
        return Grid(Q(across, "m"), Q(along, "m"), m_x * m_0, m_y * m_0, m_xy * m_0, areas / areas.sum())


def points_in(polygon: np.ndarray, divisions: int) -> tuple[np.ndarray, np.ndarray]:
    """Points on rays from the first corner of a convex polygon, and their areas by the trapezoidal rule."""
    steps = np.linspace(0, 1, divisions + 1)
    weights = np.pad(np.ones(divisions - 1), 1, constant_values=0.5) / divisions
    # A field may have no single value at the corner itself.
    reach = np.maximum(steps, 1e-12)
    points, areas = [], []
    for a, b in pairwise(polygon[1:] - polygon[0]):
        points.append(polygon[0] + (reach[:, None, None] * (a + steps[:, None] * (b - a))).reshape(-1, 2))
        areas.append(abs(a[0] * b[1] - a[1] * b[0]) * np.outer(steps * weights, weights).ravel())
    return np.vstack(points), np.concatenate(areas)
