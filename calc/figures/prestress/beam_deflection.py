"""Figures of prestress/beam_deflection."""

import numpy as np

from calc.figures.drawing import Drawing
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
    TENSION_TINT,
    THICK,
    THIN,
    named,
    symbol,
)
from calc.language import _
from calc.mechanics.bonded_beam import BondedBeam, Deflected
from calc.units import Q, Quantity

_BACKING = {"facecolor": "white", "edgecolor": "none", "alpha": 0.85, "pad": 0.6}


def _left_half(beam: BondedBeam, deflected: Deflected) -> Quantity:
    knees = [deflected.x_start.m_as("m"), deflected.x_end.m_as("m")]
    return Q(np.union1d(np.linspace(0, beam.l.m_as("m") / 2, 31), knees), "m")


def _both(half: np.ndarray, span: float | None = None) -> np.ndarray:
    """Values, or with the `span` stations, continued over the right half."""
    return np.concatenate([half, half[::-1] if span is None else span - half[::-1]])


def elevation(beam: BondedBeam, g: Quantity, q_k: Quantity, deflected: Deflected) -> Drawing:
    span, depth, half = beam.l.m_as("m"), beam.h.m_as("mm"), _left_half(beam, deflected)
    stations, x = beam.stations(half, g + q_k), _both(half.m, span)
    tendon = (beam.h / 2 + beam.e_A + 4 * beam.f * half * (beam.l - half) / beam.l**2).m_as("mm")
    thrust = tendon - ((g + q_k) * half * (beam.l - half) / 2 / stations.P).m_as("mm")
    drawing = Drawing(width=122, height=28)
    view = drawing.view(scale=None, downwards=True)
    view.rectangle(0, 0, span, depth)
    if deflected.x_start < deflected.x_end:
        c = stations.c.m_as("mm")
        look = {"facecolor": TENSION_TINT, "edgecolor": TENSION, "hatch": "|||", "linewidth": THIN}
        view.axes.fill_between(x, _both(c), depth, **look)
        view.label(_("decompressed"), (span - half.m[c.argmin()], depth), "below", TENSION)
        view.dimension((0, depth), (deflected.x_start.m_as("m"), depth), named("x_dec", deflected.x_start, "m"), 17)
    view.line([0, span], [depth / 2] * 2, GREY, THIN, AXIS)
    view.line(x, _both(tendon), STEEL, THICK)
    view.line(x, _both(thrust), COMPRESSION, THICK * 0.8, DASHED)
    view.label(_("line of compression"), (x[-14], thrust[13]), "above", COMPRESSION)
    view.label(named("A_p", beam.A_p, "mm^2"), (x[9], tendon[9]), "below", STEEL, bbox=_BACKING)
    view.support((0, depth))
    view.support((span, depth), "roller")
    view.line_load(0, span, 0, f"{named('g', g)},  {named('q_k', q_k)}")
    view.dimension((0, depth), (span, depth), named("l", beam.l, "m"), 33)
    view.dimension((span, 0), (span, depth), f"{named('h', beam.h, 'mm')}\n{named('b', beam.b, 'mm')}", 14)
    if beam.e_A.m:
        view.dimension((0, depth / 2), (0, tendon[0]), named("e_A", beam.e_A, "mm"), -10)
        view.line([0, span / 2], [tendon[0]] * 2, GREY, THIN * 0.7)
    view.dimension((span / 2, tendon[0]), (span / 2, tendon[-1]), "", 0)
    view.label(named("f", beam.f, "mm"), (span / 2, (tendon[0] + tendon[-1]) / 2), "right", bbox=_BACKING)
    return drawing


def along_the_span(beam: BondedBeam, q: Quantity, deflected: Deflected) -> Drawing:
    span, half = beam.l.m_as("m"), _left_half(beam, deflected)
    stations = beam.stations(half, q)
    curves = [("P", stations.P, "kN"), ("chi", stations.chi, "mrad/m"), ("w", deflected.w(half), "mm")]
    drawing, first = Drawing(width=135, height=72, rows=3, gap=(0, 5)), None
    for place, (name, values, unit) in enumerate(curves):
        x_label = f"{symbol('x')} [m]" if name == "w" else ""
        chart = drawing.chart(place, x_label, f"{symbol(name)} [{unit}]", downwards=name != "P", share_x=first)
        first = first or chart
        chart.axes.tick_params(labelbottom=name == "w")
        chart.axes.locator_params(axis="y", nbins=4)
        chart.line(_both(half.m, span), _both(values.m_as(unit)), STEEL if name == "P" else INK, THICK * 0.8)
        chart.dot((span / 2, values[-1].m_as(unit)))
        chart.label(
            named(name, values[-1], unit), (span / 2, values[-1].m_as(unit)), "below" if name == "P" else "above"
        )
        for knee in {deflected.x_start.m_as("m"), deflected.x_end.m_as("m")}:
            if not np.isclose(knee, span / 2):
                for x in (knee, span - knee):
                    chart.axes.axvline(x, color=GREY, linewidth=THIN * 1.5, linestyle=DOTTED)
        chart.axes.margins(y=0.12)
        chart.axes.set_xlim(0, span)
    drawing.figure.align_ylabels()
    return drawing


def load_deflection(
    beam: BondedBeam,
    g: Quantity,
    q_k: Quantity,
    q_dec: Quantity,
    w_P0: Quantity,
    w_g: Quantity,
    w_dec: Quantity,
    w: Quantity,
) -> Drawing:
    opening = (g + q_dec).m_as("kN/m")
    loads = np.append(0, np.linspace(opening, max(1.08 * (g + q_k).m_as("kN/m"), 1.25 * opening), 13))
    deflections = [beam.deflected(Q(load, "kN/m"), 1e-3).w(beam.l / 2).m_as("mm") for load in loads]
    drawing = Drawing(width=115, height=50)
    chart = drawing.chart(0, f"{symbol('w')} [mm]", f"{symbol('g')} + {symbol('q')} [kN/m]")
    chart.line([0, 0], [0, loads[-1]], GREY, THIN)
    chart.line(deflections, loads, width=THICK * 0.8)
    points = [
        (_("Camber"), "w_P0", w_P0, 0 * g, INK),
        (_("Permanent load"), "w_g", w_g, g, INK),
        (_("Decompression"), "w_dec", w_dec, g + q_dec, INK),
        (_("Service load"), "w", w, g + q_k, LOAD),
    ]
    for title, name, deflection, load, colour in points:
        at = (deflection.m_as("mm"), load.m_as("kN/m"))
        chart.dot(at, colour, 4.5, "D" if name == "w" else "o", clip_on=False)
        chart.label(f"{title}, {named(name, deflection, 'mm')}", at, "below right", colour)
    chart.axes.set_ylim(-0.12 * loads[-1], None)
    return drawing
