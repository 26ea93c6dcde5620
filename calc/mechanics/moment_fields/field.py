"""A moment field as sympy expressions: its zones, and the lines that bound them.

Only one part of a symmetrical slab is described; `count` says how often a line or corner occurs in the whole.
"""

from dataclasses import dataclass
from typing import Any, Literal

import sympy

x, y, r, s, rho, phi, l, b, n, alpha, m_0 = sympy.symbols("x y r s rho phi l b n alpha m_0", real=True)

Support = Literal["simple", "clamped", "free"]


@dataclass(frozen=True)
class Zone:
    """The moments for the amplitude 1 inside a convex polygon. A singular point must be its first corner."""

    corners: tuple[tuple[Any, Any], ...]
    m_x: Any
    m_y: Any
    m_xy: Any = 0


@dataclass(frozen=True)
class Line:
    """A straight line at `distance` from the origin. Its normal points out of `zone`, at the angle `normal` to x.

    The coordinate s starts at the foot of that normal and runs anticlockwise round the zone.
    """

    normal: Any
    distance: Any
    start: Any
    end: Any
    count: Any
    zone: int = 0

    def point(self, at: Any = s) -> dict[Any, Any]:
        cos, sin = sympy.cos(self.normal), sympy.sin(self.normal)
        return {x: self.distance * cos - at * sin, y: self.distance * sin + at * cos}


@dataclass(frozen=True)
class Edge:
    line: Line
    support: Support


@dataclass(frozen=True)
class Seam:
    """A line of discontinuity. Beyond it lies another zone, the mirror image of this one, or no stress."""

    line: Line
    beyond: int | Literal["mirror", "nothing"]


@dataclass(frozen=True)
class Corner:
    """The end of an edge. The corner is a right angle, or the field is symmetrical about its bisector."""

    edge: int
    count: Any
    supported: bool = True


@dataclass(frozen=True)
class Field:
    """`c_bot` and `c_top` are the largest sagging and hogging moments; `polar` is (m_r, m_phi) of a circular slab."""

    title: str
    shape: Literal["square", "polygon", "circle", "cantilever", "rectangle"]
    symmetry: Literal["none", "x axis", "both axes", "sectors"]
    mechanism: Literal["pyramid", "cone", "sagging fold", "hogging fold", "corner fans", "skew fold", "root", "fan"]
    zones: tuple[Zone, ...]
    c_bot: Any
    c_top: Any
    edges: tuple[Edge, ...] = ()
    seams: tuple[Seam, ...] = ()
    corners: tuple[Corner, ...] = ()
    polar: tuple[Any, Any] | None = None
    point_load: bool = False
    central_support: bool = False

    @property
    def supports(self) -> set[Support]:
        return {edge.support for edge in self.edges}

    @property
    def needs_top_bars(self) -> bool:
        return bool(self.c_top != 0)

    @property
    def has_uniform_edge_force(self) -> bool:
        """Whether one number describes the support force along the edges."""
        return self.supports == {"free"} or ("simple" in self.supports and len(self.zones) == 1)
