"""Figures of prestress/moment_curvature."""

from typing import NamedTuple

import numpy as np

from calc.figures.drawing import Drawing
from calc.figures.panel import Panel
from calc.figures.style import (
    AXIS,
    COMPRESSION,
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
from calc.mechanics.section import Section, Shape, State, SteelList, at_curvatures
from calc.units import Q, Quantity

_MOST_LABELS = 8


class Point(NamedTuple):
    """A named state. Below the depth `c`, if there is one, the concrete is cracked."""

    M: Quantity
    chi: Quantity
    sigma_c_top: Quantity
    P: Quantity
    c: Quantity | None = None


def _titles() -> dict[str, str]:
    return {
        "P0": _("Prestress alone"),
        "cen": _("Zero curvature"),
        "dec": _("Decompression"),
        "cr": _("Cracking"),
        "yield": _("First yield"),
        "k": _("Service"),
    }


def _worth_showing(states: dict[str, Point]) -> dict[str, Point]:
    """Without prestress or normal force the first three states are the unloaded section."""
    return {name: point for name, point in states.items() if point.chi.m or point.sigma_c_top.m}


def cross_section(b: Quantity, h: Quantity, A: Quantity, d: Quantity, layers: SteelList, z_c: Quantity) -> Drawing:
    widths, levels = b.m_as("mm"), np.concatenate([[0], np.cumsum(h.m_as("mm"))])
    edge, centroid = widths.max() / 2, z_c.m_as("mm")
    drawing = Drawing(width=72, height=max(48, min(4 * len(d), 150)))
    view = drawing.view(downwards=True)
    view.shape(Shape.stacked(b, h).rings[0])
    view.dimension((-widths[0] / 2, 0), (widths[0] / 2, 0), amount(b[0], "mm"), -8)
    for i, (width, top, bottom) in enumerate(zip(widths, levels, levels[1:], strict=False)):
        view.dimension((-edge, top), (-edge, bottom), amount(h[i], "mm"), -10)
        if i:
            level, offset = (bottom, 8) if i == len(widths) - 1 else (0.7 * top + 0.3 * bottom, 0)
            view.dimension((-width / 2, level), (width / 2, level), amount(b[i], "mm"), offset)
    view.line([-edge, 1.08 * edge], [centroid] * 2, GREY, THIN, AXIS)
    view.label(named("z_c", z_c, "mm"), (1.08 * edge, centroid), "right", GREY)
    for j, level in enumerate(d.m_as("mm")):
        half = 0.38 * widths[np.searchsorted(levels, level) - 1]
        if j < layers.n_bars:
            view.line([-half, half], [level] * 2, STEEL, THICK)
        else:
            view.line(np.linspace(-0.7 * half, 0.7 * half, 3), [level] * 3, STEEL, THIN, marker="o", markersize=4)
        view.line([half, 1.08 * edge], [level] * 2, GREY, THIN * 0.7)
        area = named("A_s" if j < layers.n_bars else "A_p", A[j], "mm^2")
        text = f"{j + 1}:  {area},  {named('d', d[j], 'mm')}" if len(d) <= _MOST_LABELS else str(j + 1)
        view.label(text, (1.08 * edge, level), "right", STEEL)
    return drawing


def stresses(h: Quantity, E_c: Quantity, states: dict[str, Point]) -> Drawing:
    depth, shown = h.m_as("mm"), _worth_showing(states)
    profiles = {}
    for name, point in shown.items():
        end = h if point.c is None else point.c
        lower = (point.sigma_c_top + E_c * point.chi * end).m_as("MPa")
        profiles[name] = ([point.sigma_c_top.m_as("MPa"), round(lower, 6)], [0, end.m_as("mm")])
    extremes = np.append([values for values, _levels in profiles.values()], 0)
    drawing = Drawing(width=26 * len(shown), height=24, columns=len(shown), gap=(5, 0))
    for place, (name, (values, levels)) in enumerate(profiles.items()):
        view = drawing.view(place, _titles()[name], scale=None, downwards=True)
        view.axes.set_xlim(extremes.min(), extremes.max() + 0.25 * np.ptp(extremes))
        view.profile(values, levels)
        view.line([0, 0], [0, depth], width=THIN)
        for value, level, side in zip(values, levels, ("above", "below"), strict=True):
            if value:
                view.label(amount(value, digits=3), (value, level), side, COMPRESSION if value < 0 else TENSION)
        point = shown[name]
        actions = named("M", point.M, "kNm") + (f"\n{named('P', point.P, 'kN')}" if point.P.m else "")
        view.axes.text(0.5, -0.22, actions, transform=view.axes.transAxes, ha="center", va="top")
    return drawing


def diagram(
    section: Section, N_k: Quantity, states: dict[str, Point], rows: list[State], M_Rd: Quantity, chi_u: Quantity
) -> Drawing:
    at = {name: np.array([point.chi.m_as("mrad/m"), point.M.m_as("kNm")]) for name, point in states.items()}
    drawing = Drawing(width=135, height=72)
    chart = drawing.chart(0, f"{symbol('chi')} [mrad/m]", f"{symbol('M')} [kNm]")
    chart.line([0, 0], [min(0, at["cen"][1]), at["yield"][1]], GREY, THIN)
    flexibility = (at["cr"] - at["cen"])[0] / (at["cr"] - at["cen"])[1]
    moments = np.array([min(0, at["cen"][1]), at["cr"][1]])
    chart.line(flexibility * (moments - at["cen"][1]), moments, INK, THICK * 0.8, label=_("uncracked"))

    curvatures = at["dec"][0] + (at["yield"][0] - at["dec"][0]) * np.linspace(0, 1, 40) ** 2
    branch = [state.M_y.m_as("kNm") for state in at_curvatures(section, N_k, Q(curvatures, "mrad/m"), "N_k")]
    chart.line(curvatures, branch, STEEL, THICK * 0.8, (0, (5, 1.2)), label=_("cracked"))
    chart.line([at["cr"][0], np.interp(at["cr"][1], branch, curvatures)], [at["cr"][1]] * 2, GREY, style=DOTTED)
    for row in rows:
        if row.chi_y.m_as("mrad/m") < 1.2 * at["yield"][0]:
            chart.dot((row.chi_y.m_as("mrad/m"), row.M_y.m_as("kNm")), STEEL, 4, "x")

    sides = {"P0": "right", "cen": "below right", "dec": "below right", "cr": "above", "yield": "below", "k": "right"}
    for name, point in _worth_showing(states).items():
        colour = LOAD if name == "k" else INK
        text = _titles()[name] + ("" if name == "P0" else f", {named(f'M_{name}', point.M, 'kNm')}")
        chart.dot(at[name], colour, 4.5, "D" if name == "k" else "o")
        chart.label(text.replace(", ", "\n") if name in ("cr", "yield") else text, at[name], sides[name], colour)
    _resistance(chart, min(point[0] for point in at.values()), 1.1 * max(p[0] for p in at.values()), M_Rd, chi_u)
    chart.axes.margins(0.06, 0.1)
    chart.axes.legend(loc="lower right")
    return drawing


def _resistance(chart: Panel, left: float, right: float, M_Rd: Quantity, chi_u: Quantity) -> None:
    level = M_Rd.m_as("kNm")
    chart.line([left, right], [level] * 2, GREY, style=DASHED)
    chart.label(f"{named('M_Rd', M_Rd, 'kNm')},  {named('chi_u', chi_u, 'mrad/m')}", ((left + right) / 2, level))


def failure(
    h: Quantity,
    d: Quantity,
    x_u: Quantity,
    eps_c2d: Quantity,
    eps: Quantity,
    f_cd: Quantity,
    F_c: Quantity,
    a_c: Quantity,
    F: Quantity,
) -> Drawing:
    depth, levels, axis, top = h.m_as("mm"), d.m_as("mm"), x_u.m_as("mm"), -eps_c2d.m_as("permille")
    drawing = Drawing(width=130, height=48, columns=(1, 1.5), gap=(46, 0))
    strains = drawing.view(0, _("Strains"), scale=None, downwards=True)
    strains.profile([top, top * (1 - depth / axis)], [0, depth])
    strains.label(amount(-eps_c2d, "‰"), (top, 0), "above", COMPRESSION)
    if axis <= depth:
        strains.line([top, 0], [axis] * 2, GREY, THIN, DASHED)
        strains.dimension((top, 0), (top, axis), named("x_u", x_u, "mm"), -8)
    for strain, level in zip(eps, levels, strict=True):
        strains.dot((strain.m_as("permille"), level), STEEL)
    lowest = levels.argmax()
    strains.label(amount(eps[lowest], "‰"), (eps[lowest].m_as("permille"), levels[lowest]), "right", STEEL)

    forces = drawing.view(1, _("Stress block and forces"), scale=None, downwards=True, share_y=strains)
    forces.axes.set_xlim(-1.3, 5)
    forces.profile([-1, -1], [0, min(0.85 * axis, depth)])
    forces.line([0, 0], [0, depth], width=THIN)
    forces.label(named("f_cd", f_cd, "MPa"), (-0.5, 0), "above", COMPRESSION)
    forces.arrow((-1, a_c.m_as("mm")), (-1, 0), named("F_c", F_c, "kN"), COMPRESSION, pulls=True)
    for j, (force, level) in enumerate(zip(F, levels, strict=True), 1):
        pulls = bool(force.m > 0)
        text = named(f"F_{j}", force, "kN") if len(levels) <= _MOST_LABELS else ""
        forces.arrow((0, level), (1 if pulls else -1, 0), text, STEEL, 24, pulls)
    forces.dimension((5, 0), (5, depth), named("h", h, "mm"), 8)
    return drawing
