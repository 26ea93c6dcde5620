"""Figures of bending/cracked_beam."""

from collections.abc import Callable

import numpy as np

from calc.figures.drawing import Drawing
from calc.figures.panel import Panel
from calc.figures.style import (
    COMPRESSION,
    DASHED,
    DOTTED,
    GREY,
    LOAD,
    STEEL,
    TENSION,
    THICK,
    THIN,
    amount,
    named,
    symbol,
)
from calc.language import _
from calc.units import Q, Quantity


def _section(view: Panel, b: Quantity, h: Quantity, d: Quantity) -> None:
    width, depth, level = (value.m_as("mm") for value in (b, h, d))
    view.rectangle(0, 0, width, depth)
    view.line([0.1 * width, 0.9 * width], [level] * 2, STEEL, THICK * 1.3)


def system(l: Quantity, b: Quantity, h: Quantity, d: Quantity, A_s: Quantity, q: Quantity) -> Drawing:
    span, width, depth, level = (value.m_as("mm") for value in (l, b, h, d))
    drawing = Drawing(width=140, height=26, columns=(2.6, 1), gap=(26, 0))
    beam = drawing.view(0, downwards=True)
    beam.rectangle(0, 0, span, depth)
    beam.line([0, span], [level] * 2, STEEL)
    beam.line_load(0, span, 0, named("q", q))
    beam.support((0, depth))
    beam.support((span, depth), "roller")
    beam.dimension((0, depth), (span, depth), named("l", l, "m"), 22)
    section = drawing.view(1, downwards=True)
    _section(section, b, h, d)
    section.label(named("A_s", A_s, "mm^2"), (width / 2, depth), "below", STEEL)
    section.dimension((0, 0), (width, 0), named("b", b, "mm"), -8)
    section.dimension((0, 0), (0, depth), named("h", h, "mm"), -8)
    section.dimension((width, 0), (width, level), named("d", d, "mm"), 8)
    return drawing


def service_state(
    h: Quantity, d: Quantity, x: Quantity, strains: tuple[Quantity, ...], stresses: tuple[Quantity, ...]
) -> Drawing:
    """Strains and stresses are given for the top, the reinforcement and the bottom."""
    depth, level, axis = (value.m_as("mm") for value in (h, d, x))
    drawing = Drawing(width=105, height=28, columns=2, gap=(36, 0))

    view = drawing.view(0, _("Strains"), scale=None, downwards=True)
    top, steel, bottom = (strain.m_as("permille") for strain in strains)
    view.profile([top, bottom], [0, depth])
    view.line([top, 0], [axis] * 2, GREY, THIN, DASHED)
    view.dot((steel, level), STEEL)
    view.label(amount(strains[0], "‰"), (top, 0), "above", COMPRESSION)
    view.label(named("eps_s", strains[1], "‰"), (steel, level), "above right", STEEL)
    view.label(amount(strains[2], "‰"), (bottom, depth), "below", TENSION)
    view.dimension((top, 0), (top, axis), named("x", x, "mm"), -8)

    view = drawing.view(1, _("Stresses"), scale=None, downwards=True, share_y=view)
    top, bottom = stresses[0].m_as("MPa"), stresses[2].m_as("MPa")
    view.axes.set_xlim(1.2 * top or -1, -1.2 * top or 1)
    view.profile([top, 0, bottom], [0, axis, depth])
    view.label(amount(stresses[0], "MPa"), (top, 0), "above", COMPRESSION)
    if bottom:
        view.label(amount(stresses[2], "MPa"), (bottom, depth), "below", TENSION)
    view.arrow((0, level), (1, 0), named("sigma_s", stresses[1], "MPa"), STEEL, length=48, pulls=True)
    return drawing


def along_the_span(
    l: Quantity, q: Quantity, M_cr: Quantity, x_cr: Quantity, EI_I: Quantity, EI_II: Quantity, w: Quantity
) -> Drawing:
    span, uncracked = l.m_as("m"), x_cr.m_as("m")
    x = np.linspace(0, span, 401)
    moment, cracking = q.m_as("kN/m") * x * (span - x) / 2, M_cr.m_as("kNm")
    cracked = moment > cracking
    drawing = Drawing(width=135, height=58, rows=(1.4, 1), gap=(0, 6))

    moments = drawing.chart(0, y_label=f"{symbol('M')} [kNm]", downwards=True)
    moments.axes.tick_params(labelbottom=False)
    moments.axes.fill_between(x, 0, moment, where=cracked, facecolor="none", edgecolor=GREY, hatch="|||", linewidth=0)
    moments.line(x, moment, width=THICK * 0.8)
    moments.line([0, span], [cracking] * 2, LOAD, style=DASHED)
    moments.label(named("M_cr", M_cr), (span, cracking), "right", LOAD)
    moments.label(named("M", Q(moment.max(), "kNm")), (span / 2, moment.max()), "below")
    moments.axes.margins(y=0.2)
    moments.dimension((0, 0), (uncracked, 0), named("x_cr", x_cr), -10)

    shape = drawing.chart(1, f"{symbol('s')} [m]", f"{symbol('w')} [mm]", downwards=True, share_x=moments)
    curvature = moment / np.where(cracked, EI_II.m_as("kN*m^2"), EI_I.m_as("kN*m^2"))
    influence = np.minimum.outer(x, x) * (span - np.maximum.outer(x, x)) / span
    deflection = 1000 * np.trapezoid(influence * curvature, x)
    shape.line(x, deflection, width=THICK * 0.8)
    shape.label(named("w", w), (span / 2, deflection.max()), "above")
    shape.axes.set_xlim(0, span)
    return drawing


def load_deflection(l: Quantity, q: Quantity, M_cr: Quantity, w: Quantity, derived: Callable[..., Quantity]) -> Drawing:
    """`derived` evaluates the notebook's own results for other loads."""
    q_cr = (8 * M_cr / l**2).m_as("kN/m")
    loads = np.union1d(np.linspace(0, 1.25 * max(q.m_as("kN/m"), q_cr), 60), q_cr * (1 + np.geomspace(1e-6, 0.25, 25)))
    x_cr = l / 2 * (1 - np.sqrt(1 - q_cr / np.maximum(loads, q_cr)))
    w_I, w_II, saved = (derived(name, q=Q(loads, "kN/m"), x_cr=x_cr).m_as("mm") for name in ("w_I", "w_II", "Delta_w"))
    drawing = Drawing(width=100, height=42)
    chart = drawing.chart(0, f"{symbol('w')} [mm]", f"{symbol('q')} [kN/m]")
    for name, line, style in (("w_I", w_I, DASHED), ("w_II", w_II, DOTTED)):
        chart.line(line, loads, GREY, style=style)
        chart.label(symbol(name), (line[-1], loads[-1]), "right", GREY)
    chart.line(w_II - saved, loads, width=THICK * 0.8)
    chart.dot((w.m_as("mm"), q.m_as("kN/m")), LOAD, 5)
    chart.label(f"{named('q', q)}, {named('w', w)}", (w.m_as("mm"), q.m_as("kN/m")), "below right", LOAD)
    chart.axes.set(xlim=(0, None), ylim=(0, None))
    return drawing
