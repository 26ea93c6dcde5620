"""Figures of slabs/moment_fields: the slab, and its mechanism."""

from string import ascii_lowercase
from typing import Any

import numpy as np

from calc.figures.drawing import Drawing
from calc.figures.panel import Panel
from calc.figures.slabs import plan
from calc.figures.style import AXIS, CONCRETE, GREY, INK, LOAD, MEDIUM, THIN, named
from calc.language import _
from calc.mechanics.moment_fields import field as symbols
from calc.mechanics.moment_fields.field import Line
from calc.mechanics.moment_fields.slab import Slab
from calc.units import Quantity

_SLIMMEST = 4  # side ratio; a more slender slab is widened on paper, to leave room for its labels


def outline(slab: Slab) -> np.ndarray:
    """The corners, anticlockwise from the start of the edge at the right."""
    l, b, shape = slab.number(symbols.l), slab.number(symbols.b), slab.field.shape
    if shape in ("polygon", "circle"):
        sides = min(slab.n or 120, 120)
        return _arc(l / 2 / np.cos(np.pi / sides), -np.pi / sides, 2 * np.pi - 3 * np.pi / sides, sides)
    half = np.array([l, l if shape == "square" else b]) / 2
    shift = half if slab.field.symmetry == "none" else half * [shape == "cantilever", 0]
    return np.asarray(np.array([(1, -1), (1, 1), (-1, 1), (-1, -1)]) * half + shift)


def draw_slab(view: Panel, slab: Slab, fill: str = CONCRETE, stretch: float = 1) -> None:
    corners, field = outline(slab), slab.field
    band = 0.025 * (np.ptp(corners, axis=0) * (1, stretch)).max()
    for side, support in zip(_sides(corners), _supports(slab), strict=True):
        plan.support_band(view, side, support, band)
    is_endless = field.shape == "cantilever" and slab.b is None
    view.shape(corners, fill, "none" if is_endless else INK)
    for place, side in enumerate(_sides(corners) if is_endless else []):
        view.line(side[:, 0], side[:, 1], width=THIN if place % 2 else MEDIUM, style=AXIS if place % 2 else "-")
    for column in _columns(slab):
        view.dot(column, INK, 5, "s")
    if field.point_load:
        view.dot((0, 0), LOAD, 6)


def system(slab: Slab, load: Quantity) -> Drawing:
    """Zones are numbered and lines lettered, in the order of the columns that the derivation prints."""
    field, corners = slab.field, outline(slab)
    drawing, view = _plan(slab, 90, 75 if field.shape == "cantilever" else 58)
    (left, bottom), (right, top) = corners.min(axis=0), corners.max(axis=0)
    for number, polygon in enumerate([] if field.polar else slab.polygons, 1):
        view.shape(polygon, "white", GREY, THIN, zorder=1.5)
        if len(field.zones) > 1:
            middle = 0.85 * polygon[1:3].mean(axis=0) if field.shape == "cantilever" else polygon.mean(axis=0)
            view.label(str(number), middle, "on", fontweight="bold")
    view.shape(corners, "none", "none" if slab.b is None and field.shape == "cantilever" else INK, zorder=2)
    lines = [] if field.polar else [part.line for part in field.edges] + [part.line for part in field.seams]
    for letter, line in zip(ascii_lowercase, lines, strict=False):
        view.label(f"({letter})", _middle(slab, line), "on", fixed=True)
    plan.axes_at(view, (0, 0))
    if field.point_load:
        at, side = ((-right / 12, 0), "left") if field.shape == "cantilever" else ((0, (bottom - top) / 20), "below")
        view.label(named("Q_d", load, "kN"), at, side, LOAD)
    else:
        view.label(named("q_d", load, "kN/m^2"), ((left + right) / 2, 0.7 * bottom + 0.3 * top), "on", LOAD)
    plan.key(drawing, _support_keys(slab) + _scale_keys(slab), below=10)
    return drawing


def mechanism(slab: Slab, kind: str, t: float | None) -> Drawing:
    drawing, view = _plan(slab, 70, 48)
    sagging, hogging = _yield_lines(slab, kind, t or 0.0)
    for lines, is_hogging in ((sagging, False), (hogging, True)):
        for line in lines:
            plan.yield_line(view, line, is_hogging, MEDIUM if len(lines) > 12 else 1.7)
    if t is not None and kind == "skew fold":
        l = slab.l.m_as("m")
        view.dimension((l - t * l, 0), (l, 0), "$t\\,l$", -6)
    elif t is not None:
        view.label("$2\\,t$", 0.6 * hogging[0][len(hogging[0]) // 2], "on", fixed=True)
    plan.key(drawing, plan.yield_line_keys(bool(hogging), bool(sagging)) + _scale_keys(slab), below=10)
    return drawing


def _plan(slab: Slab, width: float, height: float) -> tuple[Drawing, Panel]:
    """The slab with its supports and dimensions."""
    corners, stretch = outline(slab), _stretch(slab)
    (left, bottom), (right, top) = corners.min(axis=0), corners.max(axis=0)
    drawing = Drawing(width=width, height=min(height, width * stretch * (top - bottom) / (right - left)))
    view = drawing.view(scale=stretch)
    draw_slab(view, slab, stretch=stretch)
    if slab.field.shape == "polygon":
        x, y = _arc(right, 0, 2 * np.pi, 73).T
        view.line(x, y, GREY, THIN, AXIS)
    view.dimension((right - slab.l.m_as("m"), bottom), (right, bottom), named("l", slab.l, "m"), 14)
    if slab.b is not None:
        view.dimension((right, bottom), (right, top), named("b", slab.b, "m"), 16)
    return drawing, view


def _stretch(slab: Slab) -> float:
    """How many times y is enlarged."""
    width, height = np.ptp(outline(slab), axis=0)
    return float(np.clip(1, width / height / _SLIMMEST, width / height * _SLIMMEST))


def _scale_keys(slab: Slab) -> list[Any]:
    return [] if np.isclose(_stretch(slab), 1) else [plan.line_key(_("not to scale"), linestyle="none")]


def _yield_lines(slab: Slab, kind: str, t: float) -> tuple[list[Any], list[Any]]:
    corners, l = outline(slab), slab.l.m_as("m")
    top = corners[:, 1].max()
    fold = [[(0, -top), (0, top)]]
    if kind == "corner fans":
        arcs = [_arc(l / 2 / np.cos(np.pi / 4 - t), a - t, a + t, 5) for a in np.pi * (np.arange(4) / 2 + 0.25)]
        return _rays(np.vstack(arcs)), [*arcs, *([arcs[i - 1][-1], arcs[i][0]] for i in range(4))]
    if kind == "fan":
        radius = 0.9 * min(l, top * np.sin(t))
        arc, foot = _arc(radius, -t, t, 13), radius / np.sin(t)
        return _rays(arc), [np.vstack([(0, -foot), arc, (0, foot)])]
    simple: dict[str, tuple[list[Any], list[Any]]] = {
        "pyramid": (_rays(corners), []),
        "cone": (_rays(corners[::4]), []),
        "sagging fold": (fold, []),
        "hogging fold": ([], fold),
        "skew fold": ([[(l, l), (l - t * l, 0)]], []),
        "root": ([], [corners[:2] - (0.02 * max(l, 2 * top * _stretch(slab)), 0)]),
    }
    return simple[kind]


def _supports(slab: Slab) -> list[str]:
    if slab.field.shape == "cantilever":
        return ["clamped", "free", "free", "free"]
    edges = [str(edge.support) for edge in slab.field.edges]
    return edges if slab.field.symmetry == "none" else edges[:1] * len(outline(slab))


def _columns(slab: Slab) -> np.ndarray:
    if slab.field.central_support:
        return np.zeros((1, 2))
    return outline(slab) if slab.field.supports == {"free"} else np.empty((0, 2))


def _support_keys(slab: Slab) -> list[Any]:
    column = plan.line_key(_("point support"), color=INK, marker="s", markersize=5, linestyle="none")
    return plan.support_keys(_supports(slab)) + ([column] if len(_columns(slab)) else [])


def _middle(slab: Slab, line: Line) -> list[float]:
    return [slab.number(value) for value in line.point((line.start + line.end) / 2).values()]


def _sides(corners: np.ndarray) -> np.ndarray:
    return np.stack([corners, np.roll(corners, -1, axis=0)], axis=1)


def _arc(radius: float, start: float, end: float, count: int) -> np.ndarray:
    angles = np.linspace(start, end, count)
    return radius * np.column_stack([np.cos(angles), np.sin(angles)])


def _rays(ends: np.ndarray) -> list[Any]:
    return [[(0, 0), end] for end in ends]
