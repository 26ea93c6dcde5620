"""Figures of slabs/strip_method."""

from collections.abc import Sequence

import numpy as np

from calc.figures.drawing import Drawing
from calc.figures.panel import Panel
from calc.figures.slabs import plan
from calc.figures.style import DASHED, GREY, INK, LOAD, TENSION, TENSION_TINT, THICK, THIN, amount, named
from calc.language import N_, _
from calc.mechanics.strips import Strip, StripMoments
from calc.units import Quantity

STRIPS = [
    N_("Middle strip along x"),
    N_("Edge strips along x"),
    N_("Middle strip along y"),
    N_("Edge strips along y"),
    N_("Strong band"),
]
_LOAD_TINT = "#f6dede"


def zones(
    l_x: Quantity, l_y: Quantity, edges: Sequence[str], c: Quantity, b_s: Quantity | None, alpha_x: float, q_d: Quantity
) -> Drawing:
    length, width, zone = (value.m_as("m") for value in (l_x, l_y, c))
    last = zone if b_s is None else b_s.m_as("m")
    drawing, view, scale = plan.sheet_for(length, width, 110, 66)
    plan.rectangle(view, length, width, edges)
    xs, ys = [0, zone, length - zone, length], [0, zone, width - last, width]
    if b_s is not None:
        view.rectangle(0, ys[2], length, width, fill=TENSION_TINT, edge=TENSION)
    for x, y in zip(xs[1:3], ys[1:3], strict=True):
        view.line([x, x], [0, width], GREY, THIN, DASHED)
        view.line([0, length], [y, y], GREY, THIN, DASHED)
    outer = [0.5, 0, 0.5]
    shares_along_x = [outer, [1, alpha_x, 1], outer if b_s is None else [1, 1, 1]]
    for row, shares in enumerate(shares_along_x):
        for column, share in enumerate(shares):
            _transfer(view, (xs[column], ys[row]), (xs[column + 1], ys[row + 1]), share, (column - 1, row - 1), scale)
    if zone:
        view.dimension((0, 0), (zone, 0), named("c", c, "m"), 13)
        view.dimension((xs[2], 0), (length, 0), named("c", c, "m"), 13)
        view.dimension((length, 0), (length, zone), named("c", c, "m"), 13)
    if last:
        view.dimension(
            (length, ys[2]), (length, width), named("c", c, "m") if b_s is None else named("b_s", b_s, "m"), 13
        )
    view.dimension((0, width), (length, width), named("l_x", l_x, "m"), -13)
    view.dimension((0, 0), (0, width), named("l_y", l_y, "m"), -13)
    plan.axes_beside(view, scale)
    load = plan.line_key(_("share of {load}").format(load=named("q_d", q_d, "kN/m^2")), color=LOAD, linewidth=1.2)
    plan.key(drawing, [*plan.support_keys(edges), load], below=12)
    return drawing


def _transfer(
    view: Panel, low: Sequence[float], high: Sequence[float], share_x: float, towards: tuple[int, int], scale: float
) -> None:
    """Arrows from the middle of a zone to the nearer supports; `scale` is in millimetres of paper per metre."""
    middle, room = (np.array(high) + low) / 2, (np.array(high) - low) * scale * 72 / 25.4
    if room.min() < 7:
        return
    for axis, share in enumerate((share_x, 1 - share_x)):
        if not share:
            continue
        unit = np.eye(2)[axis]
        reach = min(0.4 * room[axis], 20)
        for sign in [towards[axis]] if towards[axis] else [-1, 1]:
            view.arrow(middle, sign * unit, "", LOAD, reach, pulls=True)
        beside = middle + (towards[axis] or 1) * unit * 0.7 * reach * 25.4 / 72 / scale
        side = ("below" if towards[1] > 0 or not any(towards) else "above", "left" if towards[0] > 0 else "right")[axis]
        view.label(amount(share, digits=3), beside, side, LOAD)


def diagrams(strips: Sequence[Strip], solved: Sequence[StripMoments], widths: Sequence[Quantity]) -> Drawing:
    """The loads stand above each strip, and its moments are drawn below them on the side of the tension."""
    shown = [i for i, width in enumerate(widths) if width.m > 0]
    rows = (len(shown) + 1) // 2
    drawing = Drawing(width=150, height=43 * rows - 19, rows=rows, columns=2, gap=(24, 19))
    curves = [tuple(value.m for value in moments.diagram()) for moments in solved]
    heaviest = max(np.abs(strip.p.m_as("kN/m^2")).max() for strip in strips)
    longest = max(x[-1] for x, _m in curves)
    for place, i in enumerate(shown):
        view = drawing.view(place, _(STRIPS[i]), scale=None, downwards=True)
        view.axes.set(xlim=(0, longest), ylim=(1.2, -0.3))
        _loads(view, strips[i], 0.3 / heaviest)
        x, m = curves[i]
        extent = 1.5 * np.ptp(m) or 1
        level, peak = 0.5 - m.min() / extent, solved[i].peak()
        view.axes.fill_between(x, level, level + m / extent, facecolor=TENSION_TINT, linewidth=0)
        view.line([0, *x, x[-1]], level + np.pad(m, 1) / extent, TENSION)
        view.line([0, x[-1]], [level, level], width=THIN)
        for (moment, at), side in ((peak, "below"), ((m[0], 0), "left"), ((m[-1], x[-1]), "right")):
            if abs(moment) > 1e-9 * extent:
                view.label(amount(moment), (at, level + moment / extent), side, TENSION)
        view.dimension((0, 1.2), (x[-1], 1.2), amount(x[-1], "m"), 15)
    return drawing


def _loads(view: Panel, strip: Strip, scale: float) -> None:
    ends, loads = np.cumsum([0, *strip.a.m_as("m")]), strip.p.m_as("kN/m^2")
    for start, end, load in zip(ends[:-1], ends[1:], loads, strict=True):
        if load and end > start:
            view.rectangle(start, 0, end, -load * scale, fill=_LOAD_TINT, edge=LOAD, width=THIN)
            view.label(
                amount(load, digits=3), ((start + end) / 2, -load * scale), "above" if load > 0 else "below", LOAD
            )
    view.line([0, ends[-1]], [0, 0], INK, THICK)
    view.support((0, 0), "fixed" if strip.k_start else "pinned", (-1, 0) if strip.k_start else (0, -1))
    if loads[-1] > 0:
        view.support((ends[-1], 0), "fixed" if strip.k_end else "roller", (1, 0) if strip.k_end else (0, -1))
