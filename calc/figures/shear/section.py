"""Figures of shear/section: the system, the resistances and the free bodies."""

import numpy as np

from calc.figures.drawing import Drawing
from calc.figures.panel import Panel
from calc.figures.shear.web import Web, angle, body, struts, turning_arrow
from calc.figures.style import (
    AXIS,
    COMPRESSION,
    CONCRETE,
    DASHED,
    DOTTED,
    GREY,
    INK,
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
from calc.units import Q, Quantity, number

ANGLES = Q(np.linspace(15, 50, 141), "deg")


def system(
    web: Web,
    b_w: Quantity,
    n_legs: int,
    d_bar: Quantity,
    d_ducts: Quantity,
    M_d: Quantity,
    N_d: Quantity,
    e: Quantity,
) -> Drawing:
    width, axis = web.in_z(b_w), 0.5 + web.in_z(e)
    levels = [0, 1, axis, web.tendon_level if web.P_inf.m or d_ducts.m else 0]
    low, high = min(levels) - 0.1, max(levels) + 0.1
    scale = min(40 / (high - low), 95 / (width + 2.5))  # mm for z
    drawing = Drawing((width + 2.5) * scale + 34, (high - low) * scale, columns=(width, 2.5), gap=(34, 0))
    across, along = (drawing.view(place, scale=None) for place in range(2))
    across.axes.set(xlim=(0, width), ylim=(low, high))
    along.axes.set(xlim=(-1.7, 0.8), ylim=(low, high))
    _cross_section(across, web, width, n_legs, d_ducts)
    across.dimension((0, -0.1), (width, -0.1), named("b_w", b_w, "mm"), 10)
    across.dimension((0, 0), (0, 1), named("z", web.z, "mm"), -10)

    outline = [(-1.7, 0), (0, 0), (0, 1), (-1.7, 1)]
    body(web.orient(along), outline)
    web.stirrups(along, outline)
    stirrups = _("{count} legs Ø{diameter} every {spacing}, {angle}").format(
        count=n_legs,
        diameter=amount(d_bar.m_as("mm")),
        spacing=amount(web.s, "mm"),
        angle=named("beta", web.beta, "deg"),
    )
    along.label(stirrups, (-0.85, 0), "below", STEEL)
    along.line([-1.7, 0.1], [axis, axis], GREY, THIN, AXIS)
    if e.m:
        along.dimension((-1.7, 0.5), (-1.7, axis), named("e", e, "mm"), -6 * web.sense)
    if web.P_inf.m:
        web.tendon(along, -1.7, 0)
        tendon = [named("P_inf", web.P_inf, "kN"), named("beta_p", web.beta_p, "deg"), named("e_p", web.e_p, "mm")]
        along.label(",  ".join(tendon), (-0.85, high - 0.1), "above", STEEL)
    _section_forces(along, web, axis, M_d, N_d)
    return drawing


def _cross_section(view: Panel, web: Web, width: float, n_legs: int, d_ducts: Quantity) -> None:
    cover = min(0.06, width / 6)
    view.rectangle(0, -0.1, width, 1.1)
    for x in np.linspace(cover, width - cover, min(n_legs, 20)) if n_legs > 1 else [width / 2]:
        view.line([x, x], [-0.04, 1.04], STEEL)
    for level, outside in ((0.0, -0.04), (1.0, 1.04)):
        view.line([cover, width - cover], [outside, outside], STEEL)
        view.line([0, width], [level, level], GREY, THIN, AXIS)
    if d_ducts.m:
        half, level = web.in_z(d_ducts) / 2, web.tendon_level
        view.rectangle(width / 2 - half, level - 0.04, width / 2 + half, level + 0.04, fill="white", width=THIN)
        view.label(named("d_ducts", d_ducts, "mm"), (width, level), "right")
    elif web.P_inf.m:
        view.dot((width / 2, web.tendon_level), STEEL, 5)


def _section_forces(view: Panel, web: Web, axis: float, M_d: Quantity, N_d: Quantity) -> None:
    if web.V_d.m:
        downwards = -1 if web.is_reversed else 1
        view.arrow((0.1, axis - 0.3 * downwards), (0, -downwards), length=48)
    view.label(named("V_d", web.V_d, "kN"), (0.1, axis - 0.42), web.side("below right"), LOAD)
    if M_d.m:
        turning_arrow(view, (-0.1, axis), 0.42, -0.8 * np.sign(M_d.m), 0.8 * np.sign(M_d.m), LOAD)
    view.label(named("M_d", M_d, "kNm"), (0.25, axis + 0.28), web.side("above right"), LOAD)
    if N_d.m:
        view.arrow((0.4, axis), (web.sense * np.sign(N_d.m), 0), named("N_d", N_d, "kN"), pulls=N_d.m > 0)


def resistances(
    V_Rd_s: Quantity,
    V_Rd_c: Quantity,
    limits: tuple[Quantity, Quantity],
    alpha_d: Quantity,
    V_Rd: Quantity,
    V_w: Quantity,
) -> Drawing:
    """The two resistances are those at `ANGLES`."""
    angles, steel, concrete = ANGLES.m, V_Rd_s.m_as("kN"), V_Rd_c.m_as("kN")
    least, most = (limit.m_as("deg") for limit in limits)
    chosen, demand = (alpha_d.m_as("deg"), V_Rd.m_as("kN")), V_w.m_as("kN")
    top = 1.2 * max(concrete.max(), np.interp(40, angles, steel), demand)
    drawing = Drawing(width=125, height=55)
    chart = drawing.chart(x_label=f"{symbol('alpha')} [°]", y_label=f"{symbol('V')} [kN]")
    chart.axes.set(xlim=(angles[0], angles[-1]), ylim=(0, top))
    for start, end in ((angles[0], least), (most, angles[-1])):
        chart.axes.axvspan(start, end, color=CONCRETE, linewidth=0, zorder=0)
    chart.label(named("alpha_min", limits[0], "deg", 3), (least, top), "above")
    chart.line(angles[steel < top], steel[steel < top], TENSION)
    chart.line(angles, concrete, COMPRESSION, style=DASHED)
    admissible = np.linspace(least, most, 120)
    chart.line(admissible, np.interp(admissible, angles, np.minimum(steel, concrete)), INK, THICK)
    chart.line(angles[[0, -1]], [demand, demand], LOAD, style=AXIS)
    chart.label(symbol("V_Rd_s"), (angles[-1], steel[-1]), "right", TENSION)
    chart.label(symbol("V_Rd_c"), (angles[-1], concrete[-1]), "right", COMPRESSION)
    chart.label(named("V_w", V_w, "kN"), (angles[-1], demand), "right", LOAD)
    chart.line([chosen[0]] * 2, [0, chosen[1]], INK, THIN, DOTTED)
    chart.dot(chosen, size=5)
    chart.label(f"{named('alpha_d', alpha_d, 'deg')}\n{named('V_Rd', V_Rd, 'kN')}", chosen, "above right")
    return drawing


def free_bodies(
    web: Web,
    alpha_d: Quantity,
    F_top: Quantity,
    F_bot: Quantity,
    F_cw: Quantity,
    F_sw: Quantity,
    F_sw_cut: Quantity | None,
) -> Drawing:
    alpha, beta = number(alpha_d), number(web.beta)
    run, back = 1 / np.tan(alpha), 0.3 + web.lean
    scale = min(30, 92 / (1.3 + back + run))  # mm for z
    drawing = Drawing((1.3 + back + run) * scale + 46, scale, columns=(1.3, back + run), gap=(46, 0))
    upright, inclined = drawing.view(0, _("Vertical cut"), None), drawing.view(1, _("Cut along the field"), None)
    outlines = [(-1.3, 0), (0, 0), (0, 1), (-1.3, 1)], [(-back, 0), (0, 0), (run, 1), (-back, 1)]
    for view, outline in zip((upright, inclined), outlines, strict=True):
        view.axes.set(xlim=(outline[0][0], outline[2][0]), ylim=(0, 1))
        body(web.orient(view), outline)
        web.stirrups(view, outline)
        struts(view, outline, run)

    for name, force, level in (("F_top", F_top, 1), ("F_bot", F_bot, 0)):
        pulls = bool(force.m >= 0)
        direction, colour = (web.sense * (1 if pulls else -1), 0), TENSION if pulls else COMPRESSION
        upright.arrow((0, level), direction, named(name, force, "kN"), colour, pulls=pulls)
    upright.arrow((0, 0.5), (-web.sense * run, -1), colour=COMPRESSION, length=26)
    upright.label(named("F_cw", F_cw, "kN"), (0.3, 0.5 + 0.3 / run), web.side("right"), COMPRESSION)
    along_stirrup = (web.sense * np.cos(beta), -np.sin(beta))
    if F_sw_cut is not None:
        upright.arrow((0, 0.5), along_stirrup, named("F_sw_cut", F_sw_cut, "kN"), TENSION, 18, pulls=True)
    if web.P_inf.m:
        end = web.tendon(upright, -1.3, 0)
        upright.arrow(end, (web.sense, web.tendon_slope), named("P_inf", web.P_inf, "kN"), STEEL, 32, pulls=True)
    upright.dimension((-1.3, 0), (-1.3, 1), symbol("z"), -8 * web.sense)

    for share in np.linspace(0.1, 0.9, 7):
        inclined.arrow((share * run, share), along_stirrup, colour=TENSION, length=11, pulls=True)
    inclined.label(named("F_sw", F_sw, "kN"), (0.7 * run + 0.1, 0.55), web.side("below right"), TENSION)
    inclined.line([0, run], [0, 0], GREY, THIN)
    angle(inclined, (0, 0), 0, alpha, named("alpha_d", alpha_d, "deg"), web.side("right"), 0.55)
    inclined.dimension((0, 0), (run, 0), f"{symbol('z')} cot {symbol('alpha_d')} = {amount(web.z * run, 'mm')}", 10)
    return drawing
