"""The plan of slabs/punching; slabs/footing shares the column and its control perimeter."""

from dataclasses import dataclass

import numpy as np

from calc.figures.drawing import Drawing
from calc.figures.panel import Panel
from calc.figures.style import (
    AXIS,
    COMPRESSION,
    DASHED,
    DOTTED,
    GREY,
    LOAD,
    MEDIUM,
    STEEL,
    THICK,
    THIN,
    named,
    symbol,
)
from calc.language import _
from calc.units import Q, Quantity

COLUMN = "#b9bcc0"
_ZONE = "#c9d8f2"
_CORNERS = {"interior": ((1, -1), (1, 1), (-1, 1), (-1, -1)), "edge": ((1, -1), (1, 1)), "corner": ((1, 1),)}


@dataclass(frozen=True)
class Column:
    """A column in plan with its axis at the origin. Its methods work in millimetres."""

    position: str
    shape: str
    c_x: Quantity
    c_y: Quantity
    overhang_x: Quantity = Q(0.0, "mm")  # noqa: RUF009
    overhang_y: Quantity = Q(0.0, "mm")  # noqa: RUF009

    @property
    def half(self) -> np.ndarray:
        return np.array([self.c_x.m_as("mm"), self.c_y.m_as("mm")]) / 2

    @property
    def edges(self) -> np.ndarray:
        """The x and the y of the slab edges; minus infinity where there is none."""
        overhangs = np.array([self.overhang_x.m_as("mm"), self.overhang_y.m_as("mm")])
        return np.where([self.position != "interior", self.position == "corner"], -self.half - overhangs, -np.inf)

    def arcs(self, distance: float, position: str = "") -> list[np.ndarray]:
        """The rounded corners of the line at `distance` from the column, anticlockwise."""
        core, radius = (0 * self.half, self.half[0] + distance) if self.shape == "round" else (self.half, distance)
        quarter = np.linspace(-np.pi / 4, np.pi / 4, 19)
        turns = [
            (np.array(corner), quarter + np.arctan2(*corner[::-1])) for corner in _CORNERS[position or self.position]
        ]
        return [corner * core + radius * np.column_stack([np.cos(turn), np.sin(turn)]) for corner, turn in turns]

    def perimeter(self, distance: float) -> np.ndarray:
        line = np.vstack(self.arcs(distance))
        if self.position == "interior":
            return np.vstack([line, line[0]])
        start = (line[0, 0], self.edges[1]) if self.position == "corner" else (self.edges[0], line[0, 1])
        return np.vstack([start, line, (self.edges[0], line[-1, 1])])

    def draw(self, view: Panel) -> None:
        view.shape(np.vstack(self.arcs(0, "interior")), COLUMN, zorder=3)


def control_perimeter(view: Panel, column: Column, d_v: float) -> None:
    """Dotted where a straight part exceeds the length that counts."""
    line, arcs = column.perimeter(d_v / 2), column.arcs(d_v / 2)
    view.line(line[:, 0], line[:, 1], COMPRESSION, style=DOTTED, zorder=4)
    counted = list(arcs)
    is_closed = column.position == "interior"
    for first, second in zip(arcs, arcs[1:] + arcs[:is_closed], strict=False):
        counted += [_part(first[-1], second[0], 1.5 * d_v), _part(second[0], first[-1], 1.5 * d_v)]
    if not is_closed:
        counted += [_part(line[1], line[0], 3 * d_v), _part(line[-2], line[-1], 3 * d_v)]
    for part in counted:
        view.line(part[:, 0], part[:, 1], COMPRESSION, THICK, zorder=4)


def _part(start: np.ndarray, end: np.ndarray, length: float) -> np.ndarray:
    return np.array([start, start + (end - start) * length / max(length, np.hypot(*(end - start)))])


def plan(
    column: Column,
    d_v: Quantity,
    centroid: tuple[Quantity, Quantity],
    resultant: tuple[Quantity, Quantity],
    l_out: Quantity | None = None,
    a_out: Quantity | None = None,
) -> Drawing:
    """`l_out` and `a_out` are the distances of the outermost row and of the outer perimeter from the column."""
    depth, (a, b) = d_v.m_as("mm"), column.half
    centre, force = (np.array([value.m_as("mm") for value in point]) for point in (centroid, resultant))
    reach = np.maximum(column.half + (depth * 1.6 if a_out is None else a_out.m_as("mm") * 1.2), np.abs(force) * 1.1)
    low = np.where(np.isfinite(column.edges), column.edges, -reach)
    drawing = Drawing(width=80, height=60 if a_out is None else 76)
    view = drawing.view()
    _slab(view, column, low, reach)
    if l_out is not None and a_out is not None:
        _shear_reinforcement(view, column, depth, l_out, a_out)
    column.draw(view)
    control_perimeter(view, column, depth)
    _name_parts(view, column, depth)
    view.dot(centre, COMPRESSION, 7, "+", label=_("centroid of the control perimeter"))
    view.dot(force, LOAD, 3.5, label=_("resultant of the support force"))
    view.axes.legend(loc="upper left", bbox_to_anchor=(1.08, 1), borderaxespad=0)
    view.dimension((-a, low[1]), (a, low[1]), named("c_x", column.c_x, "mm"))
    view.dimension((a, low[1]), (a + depth / 2, low[1]), f"{symbol('d_v')}/2")
    view.dimension((low[0], -b), (low[0], b), named("c_y", column.c_y, "mm"), -12)
    if column.position != "interior" and column.overhang_x.m:
        view.dimension((low[0], low[1]), (-a, low[1]), named("a_x", column.overhang_x, "mm"), 28)
    if column.position == "corner" and column.overhang_y.m:
        view.dimension((low[0], low[1]), (low[0], -b), named("a_y", column.overhang_y, "mm"), -12)
    return drawing


def _name_parts(view: Panel, column: Column, d_v: float) -> None:
    line = column.perimeter(d_v / 2)
    view.line([], [], COMPRESSION, THICK, label=_("control perimeter"))
    for axis, name, side in ((1, "t_x", "above"), (0, "t_y", "right")):
        straight = line[np.isclose(line[:, axis], line[:, axis].max())]
        length = np.ptp(straight[:, 1 - axis])
        if length > 1:
            view.label(symbol(name), 0.75 * straight.max(axis=0) + 0.25 * straight.min(axis=0), side, COMPRESSION)
    if np.hypot(*np.diff(line, axis=0).T).max() > 3 * d_v:
        view.line([], [], COMPRESSION, MEDIUM, DOTTED, label=_("part that does not count"))


def _slab(view: Panel, column: Column, low: np.ndarray, high: np.ndarray) -> None:
    view.rectangle(*low, *high, edge="none")
    view.line([low[0], high[0]], [0, 0], GREY, THIN, AXIS, zorder=3.5)
    view.line([0, 0], [low[1], high[1]], GREY, THIN, AXIS, zorder=3.5)
    view.label("$x$", (high[0], 0), "right", fixed=True)
    view.label("$y$", (0, high[1]), "above", fixed=True)
    if column.position != "interior":
        view.line([low[0]] * 2, [low[1], high[1]], width=THICK)
        view.label(_("slab edge"), (low[0], 0.9 * high[1]), "left")
    if column.position == "corner":
        view.line([low[0], high[0]], [low[1]] * 2, width=THICK)


def _shear_reinforcement(view: Panel, column: Column, d_v: float, l_out: Quantity, a_out: Quantity) -> None:
    zone = np.vstack([column.perimeter(d_v), column.perimeter(0.35 * d_v)[::-1]])
    view.shape(zone, _ZONE, "none", label=_("zone of {area}").format(area=symbol("A_sw")))
    row = _("outermost row, {distance}").format(distance=named("l_out", l_out, "mm"))
    x, y = column.perimeter(l_out.m_as("mm")).T
    view.line(x, y, STEEL, MEDIUM * 1.5, DOTTED, label=row)
    outer = _("outer perimeter, {distance}").format(distance=named("a_out", a_out, "mm"))
    x, y = column.perimeter(a_out.m_as("mm")).T
    view.line(x, y, COMPRESSION, style=DASHED, label=outer)
