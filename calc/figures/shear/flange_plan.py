"""Plans of shear/flange, in m."""

import numpy as np

from calc.figures.drawing import Drawing
from calc.figures.panel import Panel
from calc.figures.style import (
    AXIS,
    COMPRESSION,
    COMPRESSION_TINT,
    DASHED,
    GREY,
    INK,
    LOAD,
    MEDIUM,
    TENSION,
    TENSION_TINT,
    THICK,
    THIN,
    amount,
    named,
    symbol,
)
from calc.language import _
from calc.units import Quantity

_STRIP_FILL = "#9cc5aa"


def simplified(b_eff: Quantity, b_w: Quantity, alpha_f: Quantity, v_flange: Quantity, t_d: Quantity) -> Drawing:
    """Struts run from the web face to the middle of the outstand, where the ties turn them along the beam."""
    web, outstand, slope = b_w.m_as("m"), (b_eff - b_w).m_as("m") / 2, np.tan(alpha_f.m_as("rad"))
    middle = outstand / 2
    run = middle / slope
    bay = max(outstand, 2 * web)
    length = run + 2 * bay
    drawing = Drawing(width=138, height=40, columns=(3, 1), gap=(34, 0))
    view = drawing.view(0)
    view.rectangle(0, -web, length, outstand, fill="white", edge="none")
    view.rectangle(0, -web, length, 0, edge="none")
    for level, style in ((outstand, "-"), (0, "-"), (-web, DASHED)):
        view.line([0, length], [level, level], style=style)
    first, last = 0.3 * bay, 1.3 * bay
    field = [(first, 0), (first + run, middle), (last + run, middle), (last, 0)]
    view.shape(field, COMPRESSION_TINT, "none")
    view.line([first + run, length], [middle, middle], COMPRESSION, THICK, DASHED)
    for start in np.linspace(first, last, 5):
        view.line([start, start + run], [0, middle], COMPRESSION, MEDIUM, DASHED)
        view.line([start + run] * 2, [-web, middle], TENSION, MEDIUM)
    view.arrow((first, -web / 2), (1, 0), symbol("v_flange"), pulls=True)
    view.label(symbol("t_d"), (last + run, middle / 2), "right", TENSION)
    view.label(_("chord force of the outstand"), ((first + run + length) / 2, middle), "above", COMPRESSION)
    view.label(named("alpha_f", alpha_f), (first + run / 2, middle / 2), "above left", COMPRESSION)
    view.dimension((length, 0), (length, outstand), amount((b_eff - b_w) / 2, "mm"), 8)
    view.dimension((length, -web), (length, 0), named("b_w", b_w, "mm"), 8)

    triangle = drawing.view(1)
    for start, end, colour, text, side in (
        ((0, 0), (1, 0), LOAD, named("v_flange", v_flange), "below"),
        ((1, 0), (1, slope), TENSION, named("t_d", t_d), "right"),
        ((1, slope), (0, 0), COMPRESSION, _("struts"), "above left"),
    ):
        triangle.line([start[0], end[0]], [start[1], end[1]], colour)
        triangle.arrow(end, np.subtract(end, start), "", colour, 6)
        triangle.label(text, np.add(start, end) / 2, side, colour)
    return drawing


def stress_field(
    b_eff: Quantity,
    b_w: Quantity,
    alpha_f: Quantity,
    x: Quantity,
    y: Quantity,
    x_tie: Quantity,
    F_tie: Quantity,
    t_bay: Quantity,
) -> Drawing:
    """`x`, `y` and `x_tie` are the boundaries of the bays, of their strips and of their bands of ties."""
    bays, strips, bands = (values.m_as("m") for values in (x, y, x_tie))
    edge, face, end = b_eff.m_as("m") / 2, b_w.m_as("m") / 2, bays[-1]
    breadth = 2 * max(edge, strips[0])
    scale = min(125 / end, 75 / breadth)
    drawing = Drawing(width=scale * end, height=scale * breadth + 34, rows=(scale * breadth, 24), gap=(0, 10))
    view = drawing.view(0, scale=None)
    view.rectangle(0, -edge, end, edge, fill="white")
    for level in (-face, face):
        view.line([0, end], [level, level], GREY, THIN, DASHED, zorder=3)
    view.line([0, end], [0, 0], INK, THIN, AXIS, zorder=3)
    for i, force in enumerate(F_tie):
        _bay(view, bays[i : i + 2], strips[i : i + 2], bands[i : i + 2], end, amount(force.m_as("kN")))
    view.label(named("alpha_f", alpha_f), (bands[0] / 2, strips[0] / 2), "above left", COMPRESSION)
    view.dimension((0, -edge), (0, edge), named("b_eff", b_eff, "m"), -8)
    view.dimension((end, -strips[0]), (end, strips[0]), named("b_used", 2 * y[0], "m"), 8)
    for start, stop in zip(bays[:-1], bays[1:], strict=True) if len(bays) <= 11 else [(0, end)]:
        view.dimension((start, breadth / 2), (stop, breadth / 2), amount(stop - start, "m"), -8)

    chart = drawing.chart(1, f"{symbol('x')} [m]", f"{symbol('t_bay')} [kN/m]", share_x=view)
    for start, stop, tension in zip(bands[:-1], bands[1:], t_bay.m_as("kN/m"), strict=True):
        chart.rectangle(start, 0, stop, tension, fill=TENSION_TINT, edge=TENSION)
        chart.label(amount(tension), ((start + stop) / 2, tension), "above", TENSION)
    chart.axes.set(xlim=(0, end), ylim=(0, 1.25 * t_bay.m_as("kN/m").max()))
    return drawing


def _bay(view: Panel, x: np.ndarray, y: np.ndarray, x_tie: np.ndarray, end: float, tie_force: str) -> None:
    """The field of one bay above the axis, and its resultants below."""
    turning = [(x_tie[0], y[0]), (x_tie[1], y[1])]
    view.shape([(x[0], 0), *turning, (x[1], 0)], COMPRESSION_TINT, COMPRESSION, THIN)
    view.shape([*turning, (end, y[1]), (end, y[0])], _STRIP_FILL, COMPRESSION, THIN)
    for share in (np.arange(4) + 0.5) / 4:
        at, reach = np.interp(share, [0, 1], x_tie), np.interp(share, [0, 1], y)
        view.line([at, at], [0, reach], TENSION, THIN)
    node = (x_tie.mean(), -y.mean())
    view.line([x.mean(), node[0], end], [0, node[1], node[1]], COMPRESSION, MEDIUM * 1.3, DASHED)
    view.line([node[0]] * 2, [0, node[1]], TENSION, THICK)
    view.arrow((x.mean(), 0), (1, 0), length=12)
    view.label(tie_force, node, "below left", TENSION)
