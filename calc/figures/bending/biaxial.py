"""Figures of bending/biaxial. Sections are drawn with y to the right and z downwards."""

import numpy as np
import shapely

from calc.figures.drawing import Drawing
from calc.figures.panel import Panel
from calc.figures.style import (
    AXIS,
    COMPRESSION,
    COMPRESSION_TINT,
    CONCRETE,
    DASHED,
    GREY,
    INK,
    LOAD,
    STEEL,
    THICK,
    THIN,
    amount,
    named,
    symbol,
)
from calc.language import _
from calc.mechanics.section import Shape, State, Steel, SteelList
from calc.units import Q, Quantity

_MOST_LABELS = 24
_MOST_CORNER_LABELS = 12


def _concrete(view: Panel, shape: Shape, fill: str = CONCRETE) -> None:
    view.shape(shape.rings[0], fill)
    for hole in shape.rings[1:]:
        view.shape(hole, "white", zorder=3)


def _steel(view: Panel, steel: Steel, points: SteelList) -> np.ndarray:
    places = np.column_stack([steel.y.m_as("mm"), steel.z.m_as("mm")])
    size = 3.5 if len(places) <= _MOST_LABELS else 2
    for place in places[points.bars]:
        view.dot(place, STEEL, size)
    for place in places[points.tendons]:
        view.dot(place, STEEL, 1.6 * size, markerfacecolor="white", markeredgewidth=1.2)
    return places


def _side(direction: np.ndarray) -> str:
    """Where a label stands that should lie in this direction (y, z)."""
    y, z = direction / (np.abs(direction).max() or 1)
    words = ["below" if z > 0.2 else "above" if z < -0.2 else "", "right" if y > 0.2 else "left" if y < -0.2 else ""]
    return " ".join(filter(None, words)) or "above right"


def _free_direction(place: np.ndarray, places: np.ndarray, centre: np.ndarray, size: float) -> np.ndarray:
    """Towards the centroid, but away from other steel so near that the number would seem to be its own."""
    distances = np.hypot(*(places - place).T)
    near = places[(distances > 0) & (distances < 0.08 * size)]
    return np.asarray(place - near[0] if len(near) == 1 else centre - place)


def cross_section(shape: Shape, steel: Steel, points: SteelList) -> Drawing:
    outline, centre = shape.rings[0], shape.centre
    low, high = outline.min(axis=0), outline.max(axis=0)
    drawing = Drawing(width=105, height=52)
    view = drawing.view(downwards=True)
    _concrete(view, shape)
    view.line([low[0], high[0]], [centre[1]] * 2, GREY, THIN, AXIS, zorder=4)
    view.line([centre[0]] * 2, [low[1], high[1]], GREY, THIN, AXIS, zorder=4)
    view.arrow((high[0], centre[1]), (1, 0), symbol("y"), INK, 16, pulls=True)
    view.arrow((centre[0], high[1]), (0, -1), symbol("z"), INK, 16, pulls=True)
    view.dot(centre, INK, 6, "+")
    view.label(f"({amount(centre[0])}, {amount(centre[1])})", centre, "above right")
    places = _steel(view, steel, points)
    step = -(-len(places) // _MOST_LABELS)
    for number, place in list(enumerate(places, 1))[::step]:
        view.label(str(number), place, _side(_free_direction(place, places, centre, shape.size)), STEEL)
    if sum(map(len, shape.rings)) <= _MOST_CORNER_LABELS:
        for ring, outwards in zip(shape.rings, [1] + [-1] * len(shape.holes), strict=True):
            for corner in np.unique(ring, axis=0):
                side = _side(outwards * (corner - ring.mean(axis=0)) / (high - low))
                view.label(f"({amount(corner[0])}, {amount(corner[1])})", corner, side, GREY, fontsize=7)
    view.dimension(low, (high[0], low[1]), amount(high[0] - low[0], "mm"), -17)
    view.dimension(low, (low[0], high[1]), amount(high[1] - low[1], "mm"), -40)
    return drawing


def _neutral_axis(view: Panel, state: State) -> np.ndarray | None:
    """Draws it if it passes near the section, and returns the direction in which the strain rises."""
    rising = np.array([-state.chi_z.m, state.chi_y.m])
    if not rising.any():
        return None
    rising /= np.hypot(*rising)
    shape = state.shape
    foot, along = state.corner.m + rising * state.x.m, rising[::-1] * (1, -1) * 3 * shape.size
    frame = shapely.Polygon(shape.rings[0]).envelope.buffer(0.06 * shape.size, join_style="mitre")
    ends = shapely.get_coordinates(shapely.LineString([foot - along, foot + along]) & frame)
    if len(ends) < 2:
        return None
    view.line(ends[:, 0], ends[:, 1], INK, style=DASHED, zorder=5)
    return rising


def zones(steel: Steel, points: SteelList, service: State, failure: State, sigma_c_min: Quantity) -> Drawing:
    drawing = Drawing(width=145, height=48, columns=2, gap=(20, 0))
    for place, (title, state) in enumerate([(_("In service"), service), (_("At failure"), failure)]):
        view = drawing.view(place, title, downwards=True)
        corners, margin = state.shape.rings[0], 0.06 * state.shape.size
        view.axes.update_datalim([corners.min(axis=0) - margin, corners.max(axis=0) + margin])
        _concrete(view, state.shape, "white")
        for outline, *_holes in state.zone.pieces:
            view.shape(outline.m, COMPRESSION_TINT, COMPRESSION, THIN)
        view.shape(corners, "none", zorder=3)
        _steel(view, steel, points)
        rising, corner = _neutral_axis(view, state), state.corner.m
        side = "above" if corner[1] <= state.shape.centre[1] else "below"
        if state is failure and rising is not None:
            view.dimension(corner, corner + rising * state.x.m, "", 0)
        if state.zone.pieces:
            text = named("x_u", state.x, "mm") if state is failure else named("sigma_c_min", sigma_c_min, "MPa")
            view.dot(corner, COMPRESSION, 4, "s")
            view.label(text, corner, side, COMPRESSION)
    return drawing


def interaction(moments: Quantity, design: tuple[Quantity, Quantity], resistance: tuple[Quantity, Quantity]) -> Drawing:
    curve = moments.m_as("kNm")
    load, limit = (np.array([moment.m_as("kNm") for moment in pair]) for pair in (design, resistance))
    drawing = Drawing(width=110, height=68)
    chart = drawing.chart(0, f"{symbol('M_y')} [kNm]", f"{symbol('M_z')} [kNm]")
    chart.shape(curve, "#ececec80", INK, THICK * 0.8)
    low, high = 1.1 * curve.min(axis=0), 1.1 * curve.max(axis=0)
    chart.line([low[0], high[0]], [0, 0], GREY, THIN)
    chart.line([0, 0], [low[1], high[1]], GREY, THIN)
    far = max(load, limit, key=lambda point: float(np.hypot(*point)))
    chart.line([0, far[0]], [0, far[1]], LOAD, style=DASHED)
    outwards = limit * (1, -1) / np.ptp(curve, axis=0)
    for name, point, colour, marker in (("M_Rd", limit, INK, "o"), ("M_d", load, LOAD, "D")):
        chart.dot(point, colour, 4.5, marker)
        side = _side(outwards if point is far else -outwards)
        chart.label(f" {named(name, Q(np.hypot(*point), 'kNm'))} ", point, side, colour)
    chart.axes.margins(0.08)
    return drawing
