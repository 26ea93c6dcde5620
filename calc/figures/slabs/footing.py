"""Figures of slabs/footing."""

import numpy as np

from calc.figures.drawing import Drawing
from calc.figures.panel import Panel
from calc.figures.slabs.punching import COLUMN, Column, control_perimeter
from calc.figures.style import COMPRESSION, DASHED, STEEL, THIN, amount, named, symbol
from calc.language import _
from calc.units import Quantity

_MOST_BARS_DRAWN = 80


def section_and_plan(
    l: Quantity,
    h: Quantity,
    d: Quantity,
    shape: str,
    c: Quantity,
    d_bar: Quantity,
    s: Quantity,
    N_d: Quantity,
    p_d: Quantity,
) -> Drawing:
    half, depth, spacing = l.m_as("mm") / 2, d.m_as("mm"), s.m_as("mm")
    gaps = int(1.92 * half / spacing)
    bars = np.linspace(-1, 1, np.clip(gaps + 1, 2, _MOST_BARS_DRAWN)) * (gaps * spacing / 2 or half / 2)
    drawing = Drawing(width=140, height=58, columns=2, gap=(24, 0))

    plan = drawing.view(0)
    plan.rectangle(-half, -half, half, half)
    for place in bars:
        for line in (([place] * 2, bars[[0, -1]]), (bars[[0, -1]], [place] * 2)):
            plan.axes.plot(*line, color=STEEL, linewidth=THIN * 0.6, alpha=0.6)
    column = Column("interior", shape, c, c)
    column.draw(plan)
    control_perimeter(plan, column, depth)
    plan.label(symbol("u"), column.arcs(depth / 2)[1][9], "above right", COMPRESSION)
    mesh = _("Ø{diameter} every {spacing}, both ways")
    plan.label(mesh.format(diameter=amount(d_bar.m_as("mm")), spacing=amount(s, "mm")), (0, half), "above", STEEL)
    plan.dimension((-half, -half), (half, -half), named("l", l, "m"))
    plan.dimension((-half, -half), (-half, half), symbol("l"), -10)

    section = drawing.view(1)
    _section(section, half, h, d, c, bars)
    section.arrow((0, h.m_as("mm") + half / 3), (0, -1), named("N_d", N_d, "kN"))
    section.line_load(-half, half, 0, named("p_d", p_d, "kN/m^2"), height=-13)
    return drawing


def _section(view: Panel, half: float, h: Quantity, d: Quantity, c: Quantity, bars: np.ndarray) -> None:
    top, depth, face = h.m_as("mm"), d.m_as("mm"), c.m_as("mm") / 2
    level, head = top - depth, top + half / 3
    view.rectangle(-half, 0, half, top)
    view.rectangle(-face, top, face, head, fill=COLUMN)
    view.line(bars[[0, 0, -1, -1]], [level + depth / 2, level, level, level + depth / 2], STEEL)
    view.axes.plot(bars, np.full(len(bars), level), "o", color=STEEL, markersize=1.8)
    for side in (-1, 1):
        view.line([side * (face + depth / 2)] * 2, [level, top], COMPRESSION, style=DASHED)
    view.dimension((face, top), (face + depth / 2, top), f"{symbol('d')}/2", -7)
    view.dimension((-face, top), (face, top), named("c", c, "mm"), 6)
    view.dimension((half, 0), (half, top), named("h", h, "mm"), 8)
    view.dimension((-half, level), (-half, top), named("d", d, "mm"), -8)
