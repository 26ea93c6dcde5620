"""A slab's load-rotation curve against the punching failure criteria."""

from collections.abc import Callable, Mapping
from typing import Any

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
    MEDIUM,
    STEEL,
    THICK,
    THIN,
    named,
    symbol,
)
from calc.language import _
from calc.mechanics.punching import LoadRotation
from calc.units import Q, Quantity


def load_rotation(
    curve: LoadRotation,
    V_R: Quantity,
    criteria: Mapping[str, Callable[[Any], Quantity]],
    V_flex: Quantity | None = None,
) -> Drawing:
    """`criteria` gives resistances over the rotation by their symbols, joined by +. The first one leads to `V_R`."""
    V_d, failure = curve.V_d.m_as("kN"), V_R.m_as("kN")
    psi = np.linspace(0, 1.5 * max(curve.psi, curve.rotation(V_R)), 121)
    resistances = {name: criterion(psi).m_as("kN") for name, criterion in criteria.items()}
    at_design = max(np.interp(curve.psi, psi, values) for values in resistances.values())
    top = 1.15 * max(V_d, at_design, next(iter(resistances.values()))[0])
    drawing = Drawing(width=115, height=56)
    chart = drawing.chart(x_label=_("Rotation {psi}").format(psi=symbol("psi")), y_label=f"{symbol('V')} [kN]")
    chart.axes.set(xlim=(0, psi[-1]), ylim=(0, top))
    looks = [(COMPRESSION, "-"), (COMPRESSION, DASHED), (STEEL, AXIS), (GREY, DOTTED)]
    for (name, values), (colour, style) in zip(resistances.items(), looks, strict=False):
        chart.line(psi, values, colour, MEDIUM * 1.3, style, label=" + ".join(map(symbol, name.split("+"))))
    _response(chart, curve, top, V_flex)
    chart.line([0, curve.psi], [V_d] * 2, LOAD, THIN)
    chart.dot((curve.psi, V_d), LOAD, 4.5, "s")
    chart.label(named("V_d", curve.V_d, "kN"), (curve.psi, V_d), "below right" if V_d < failure else "above left", LOAD)
    chart.dot((curve.rotation(V_R), failure), INK, 4.5)
    chart.label(named("V_R", V_R, "kN"), (curve.rotation(V_R), failure), "right")
    chart.axes.legend(loc="upper left", bbox_to_anchor=(1.02, 1), borderaxespad=0)
    return drawing


def _response(chart: Panel, curve: LoadRotation, top: float, V_flex: Quantity | None) -> None:
    """Thin above the load at which the bars yield, which the slab does not reach."""
    yielding = top if V_flex is None else min(top, V_flex.m_as("kN"))
    loads = yielding * np.linspace(0, 1, 61) ** 1.5
    chart.line(curve.rotation(Q(loads, "kN")), loads, INK, THICK, label=_("slab"))
    if yielding < top and curve.rotation(Q(yielding, "kN")) < chart.axes.get_xlim()[1]:
        beyond = np.linspace(yielding, top, 31)
        chart.line(curve.rotation(Q(beyond, "kN")), beyond, INK, THIN, label=_("bars yield"))
