"""Figures of slabs/circular, in m."""

import numpy as np

from calc.figures.drawing import Drawing
from calc.figures.panel import Panel
from calc.figures.style import AXIS, CONCRETE, DASHED, DOTTED, GREY, INK, MEDIUM, THICK, THIN, amount, named, symbol
from calc.units import Quantity


def system(
    r_0: Quantity, r_i: Quantity, h: Quantity, edge_outer: str, edge_inner: str | None, q: Quantity, p_k: Quantity
) -> Drawing:
    outer, inner, depth = (value.m_as("m") for value in (r_0, r_i, h))
    edges = [(outer, edge_outer, 1), *([(inner, edge_inner, -1)] if edge_inner else [])]
    drawing = Drawing(width=148, height=32, columns=(3.3, 1), gap=(26, 0))
    view = drawing.view(0, downwards=True)
    for left, right in [(-outer, -inner), (inner, outer)] if inner else [(-outer, outer)]:
        view.rectangle(left, 0, right, depth)
        view.line_load(left, right, 0, named("q", q) if left == -outer else "")
    for radius, kind, outwards in edges:
        for side in (-1, 1):
            if kind == "clamped":
                view.support((side * radius, depth / 2), "fixed", (side * outwards, 0))
            elif kind == "simple":
                view.support((side * radius, depth), "roller")
            elif p_k:
                view.arrow((side * radius, 0), (0, -1), named("p_k", p_k) if side > 0 else "", length=27)
    view.line([0, 0], [-0.08 * outer, depth + 0.2 * outer], GREY, THIN, AXIS)
    view.dimension((0, depth), (outer, depth), named("r_0", r_0, "m"), 26)
    if inner:
        view.dimension((-inner, depth), (0, depth), named("r_i", r_i, "m"), 26)
    view.dimension((-outer, 0), (-outer, depth), named("h", h, "mm"), -13)

    plan = drawing.view(1)
    turn = np.linspace(0, 2 * np.pi, 121)
    for radius, kind, outwards in edges:
        circle = radius * np.column_stack([np.cos(turn), np.sin(turn)])
        plan.shape(circle, CONCRETE if outwards > 0 else "white", INK, THICK * 1.3 if kind == "clamped" else MEDIUM)
        if kind == "simple":
            inside = circle * (1 - outwards * 0.06 * (outer - inner) / radius)
            plan.line(inside[:, 0], inside[:, 1], INK, THIN, DASHED)
    plan.line([-1.12 * outer, 1.12 * outer], [0, 0], GREY, THIN, AXIS)
    return drawing


def along_the_radius(
    r: Quantity, w: Quantity, m_r: Quantity, m_phi: Quantity, v_r: Quantity, m_cr: Quantity
) -> Drawing:
    radii, limit = r.m_as("m"), m_cr.m_as("kN*m/m")
    drawing = Drawing(width=130, height=88, rows=(1, 1.8, 1), gap=(0, 4))
    deflection = drawing.chart(0, "", f"{symbol('w')} [mm]", downwards=True)
    _curve(deflection, radii, w.m_as("mm"), "w")

    moments = drawing.chart(1, "", f"{symbol('m')} [kNm/m]", downwards=True, share_x=deflection)
    _curve(moments, radii, m_r.m_as("kN*m/m"), "m_r")
    _curve(moments, radii, m_phi.m_as("kN*m/m"), "m_phi", style=DASHED)
    for sign, prefix in ((1, ""), (-1, "−")):
        moments.line(radii[[0, -1]], [sign * limit] * 2, GREY, MEDIUM, DOTTED)
        at = (0.3 * radii[0] + 0.7 * radii[-1], sign * limit)
        moments.label(prefix + named("m_cr", sign * m_cr), at, "above", GREY)

    shear = drawing.chart(2, f"{symbol('r')} [m]", f"{symbol('v_r')} [kN/m]", downwards=True, share_x=deflection)
    _curve(shear, radii, v_r.m_as("kN/m"), "v_r")
    for chart in drawing.panels:
        chart.axes.margins(x=0.02, y=0.18 if chart is moments else 0.45)
        chart.axes.tick_params(labelbottom=chart is shear)
        chart.line(radii[[0, -1]], [0, 0], width=THIN)
    return drawing


def _curve(chart: Panel, radii: np.ndarray, values: np.ndarray, name: str, style: object = "-") -> None:
    """With its extremes written on it, unless they are zero. Positive values are drawn downwards."""
    chart.line(radii, values, INK, MEDIUM * 1.4, style)
    for place, side in ((values.argmax(), "below"), (values.argmin(), "above")):
        if abs(values[place]) > 1e-3 * np.abs(values).max():
            share = (radii[place] - radii[0]) / (radii[-1] - radii[0])
            inwards = " right" if share < 0.1 else " left" if share > 0.9 else ""
            chart.dot((radii[place], values[place]), size=2.5)
            chart.label(f"{symbol(name)} = {amount(values[place])}", (radii[place], values[place]), side + inwards)
