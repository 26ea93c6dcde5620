"""Figures of slabs/reinforcement. Layers come in the order x bottom, y bottom, x top, y top."""

import numpy as np
from matplotlib.patches import Circle

from calc.figures.drawing import Drawing
from calc.figures.panel import Panel
from calc.figures.style import (
    DASHED,
    GREY,
    INK,
    LOAD,
    MEDIUM,
    STEEL,
    TENSION_TINT,
    THICK,
    THIN,
    amount,
    named,
    symbol,
)
from calc.language import N_, _
from calc.units import Quantity

LAYERS = [N_("bottom, along x"), N_("bottom, along y"), N_("top, along x"), N_("top, along y")]
_UNIT = "kNm/m"


def section(h: Quantity, c_nom: Quantity, d_bar: Quantity, s: Quantity, d: Quantity) -> Drawing:
    """A cut along x, so the bars along y appear as dots."""
    depth, cover = h.m_as("mm"), c_nom.m_as("mm")
    diameters, spacings, depths = (values.m_as("mm") for values in (d_bar, s, d))
    length = 3.2 * depth
    drawing = Drawing(width=88, height=28)
    view = drawing.view(downwards=True)
    view.rectangle(0, 0, length, depth, edge="none")
    for face in (0, depth):
        view.line([0, length], [face] * 2)
    for layer, (size, spacing) in enumerate(zip(diameters, spacings, strict=True)):
        level = depths[layer] if layer < 2 else depth - depths[layer]
        bars = _("Ø{diameter} every {spacing}").format(diameter=amount(size), spacing=amount(spacing, "mm"))
        text = f"{_(LAYERS[layer])}: {bars}"
        if layer % 2:
            places = np.arange(min(spacing / 2, length / 4), length - size, spacing)
            for place in places:
                view.axes.add_patch(Circle((place, level), size / 2, facecolor=STEEL, edgecolor=INK, linewidth=THIN))
            view.label(text, (places[len(places) // 2], level), "above" if layer < 2 else "below", STEEL)
        else:
            view.rectangle(0, level - size / 2, length, level + size / 2, fill=TENSION_TINT, edge=STEEL, width=THIN)
            view.label(text, (length, level), "right", STEEL)
    view.dimension((0, 0), (0, depth), named("h", h, "mm"), -10)
    view.dimension((length / 6, depth - cover), (length / 6, depth), "", 0)
    view.label(named("c_nom", c_nom, "mm"), (length / 6, 1.04 * depth), "below")
    view.arrow((0.8 * length, 1.15 * depth), (1, 0), "$x$", INK, pulls=True)
    return drawing


def moments_at_a_point(m_x: Quantity, m_y: Quantity, m_xy: Quantity, m_Rd: Quantity) -> Drawing:
    x, y, twist = (float(moment.m_as(_UNIT)) for moment in (m_x, m_y, m_xy))
    drawing = Drawing(width=150, height=52, columns=(1, 1.5), gap=(22, 0))
    _mohr(drawing.chart(0, _axis("m_n"), _axis("m_nt"), _("Mohr's circle")), x, y, twist)
    chart = drawing.chart(1, _("Direction {phi} of the section's normal [°]").format(phi=symbol("phi")), _axis("m_n"))
    chart.axes.set_title(_("Moment and resistances"))
    degrees = np.linspace(-90, 90, 91)
    phi, resistances = np.radians(degrees), m_Rd.m_as(_UNIT)
    shares = np.array([np.cos(phi) ** 2, np.sin(phi) ** 2])
    bottom, top, moment = resistances[:2] @ shares, -resistances[2:] @ shares, [x, y] @ shares + twist * np.sin(2 * phi)
    chart.axes.fill_between(degrees, top, bottom, color=TENSION_TINT, linewidth=0)
    chart.line([-90, 90], [0, 0], GREY, THIN)
    chart.line(degrees, bottom, STEEL)
    chart.line(degrees, top, STEEL, style=DASHED)
    chart.line(degrees, moment, LOAD, THICK)
    chart.label(symbol("m_Rdn_bot"), (degrees[bottom.argmax()].clip(-65, 65), bottom.max()), "above", STEEL)
    chart.label("−" + symbol("m_Rdn_top"), (degrees[top.argmin()].clip(-65, 65), top.min()), "below", STEEL)
    chart.label(symbol("m_n"), (degrees[45], moment[45]), "below", LOAD)
    chart.axes.set(xlim=(-90, 90), xticks=range(-90, 91, 45), ymargin=0.16)
    return drawing


def _axis(name: str) -> str:
    return f"{symbol(name)} [{_UNIT}]"


def _mohr(chart: Panel, m_x: float, m_y: float, m_xy: float) -> None:
    centre, radius = (m_x + m_y) / 2, float(np.hypot((m_x - m_y) / 2, m_xy))
    reach = 1.5 * radius if radius > 1e-3 * abs(centre) else max(abs(centre), 1)
    turn = np.linspace(0, 2 * np.pi, 91)
    chart.axes.set(xlim=(centre - reach, centre + reach), ylim=(-reach, reach), aspect=1)
    chart.line([centre - reach, centre + reach], [0, 0], GREY, THIN)
    chart.line(centre + radius * np.cos(turn), radius * np.sin(turn), LOAD, MEDIUM * 1.3)
    chart.line([m_x, m_y], [m_xy, -m_xy], INK, THIN)
    for name, at in (("X", (m_x, m_xy)), ("Y", (m_y, -m_xy))):
        chart.dot(at)
        chart.label(name, at, ("above" if at[1] >= 0 else "below") + (" right" if at[0] >= centre else " left"))
    for name, place, side in (("m_1", centre + radius, "below right"), ("m_2", centre - radius, "above left")):
        chart.dot((place, 0), LOAD, markerfacecolor="white")
        chart.label(symbol(name), (place, 0), side, LOAD)


def admissible_resistances(
    bottom: tuple[int, Quantity, Quantity, Quantity], top: tuple[int, Quantity, Quantity, Quantity], m_Rd: Quantity
) -> Drawing:
    """`bottom` and `top` are the number and the three moments of the point that governs that face."""
    drawing = Drawing(width=135, height=54, columns=2, gap=(27, 0))
    faces = (("bot", _("Bottom face, point {n}"), 1, bottom), ("top", _("Top face, point {n}"), -1, top))
    for place, (face, title, sign, (number, *moments)) in enumerate(faces):
        m_x, m_y, m_xy = (sign * float(moment.m_as(_UNIT)) for moment in moments)
        chart = drawing.chart(place, _axis(f"m_Rdx_{face}"), _axis(f"m_Rdy_{face}"), title.format(n=number))
        _hyperbola(chart, m_x, m_y, abs(m_xy), m_Rd.m_as(_UNIT)[2 * place : 2 * place + 2])
    return drawing


def _hyperbola(chart: Panel, m_x: float, m_y: float, twist: float, provided: np.ndarray) -> None:
    reach = 1.45 * max(*provided, m_x + twist, m_y + twist)
    far = reach + max(abs(m_x), abs(m_y))
    k = np.geomspace(min(twist / far, 0.5), max(far / twist, 2), 161) if twist > 1e-6 * far else np.ones(1)
    x, y = m_x + k * twist, m_y + twist / k
    x, y = np.clip([[x[0], *x, 2 * reach], [2 * reach, *y, y[-1]]], 0, 2 * reach)
    chart.axes.set(xlim=(0, reach), ylim=(0, reach), aspect=1)
    chart.axes.fill_between(x, y, 2 * reach, color=TENSION_TINT, linewidth=0)
    chart.line(x, y, LOAD, MEDIUM * 1.3)
    chart.label(_("admissible"), (0.97 * reach, 0.97 * reach), "below left", GREY)
    if min(m_x, m_y) + twist >= 0:
        chart.dot((m_x + twist, m_y + twist), LOAD, 4, markerfacecolor="white", clip_on=False)
        chart.label("$k = 1$", (m_x + twist, m_y + twist), "below left", LOAD)
    chart.dot(provided, STEEL, 4.5, "s")
    chart.label(_("provided"), provided, "above right", STEEL)
