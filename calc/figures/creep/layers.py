"""Figures of creep/layers."""

from typing import Any

import numpy as np

from calc.figures.creep.parts import creep_axis, stacked_outline
from calc.figures.drawing import Drawing
from calc.figures.stress_profiles import stress_profiles
from calc.figures.style import AXIS, GREY, STEEL, THICK, THIN, amount, named, symbol
from calc.language import _
from calc.units import Quantity

MOST_LABELS = 8


def _labelled(values: np.ndarray) -> np.ndarray:
    """The entries that get a label: all of a few, and of many a choice from the least to the greatest."""
    return np.argsort(values)[np.unique(np.linspace(0, len(values) - 1, MOST_LABELS).round().astype(int))]


def section(rectangles: Any, layers: Any, z_c: Quantity) -> Drawing:
    widths, heights, depths = rectangles.b.m_as("mm"), rectangles.h.m_as("mm"), layers.d.m_as("mm")
    levels, edge = np.concatenate([[0], np.cumsum(heights)]), widths.max() / 2
    drawing = Drawing(width=70, height=52)
    view = drawing.view(downwards=True)
    stacked_outline(view, widths, heights)
    view.line([-edge, edge], [z_c.m_as("mm")] * 2, GREY, THIN, AXIS)
    view.label(named("z_c", z_c, "mm"), (edge, z_c.m_as("mm")), "right", GREY)
    for i in range(len(widths)) if len(widths) <= MOST_LABELS else ():
        size = f"{amount(widths[i])} × {amount(heights[i], 'mm')}"
        view.dimension((-edge, levels[i]), (-edge, levels[i + 1]), size, -8)
    if len(widths) > MOST_LABELS:
        view.dimension((-edge, 0), (-edge, levels[-1]), amount(levels[-1], "mm"), -8)
        view.dimension((-edge, 0), (edge, 0), amount(2 * edge, "mm"), -8)
    halves = 0.38 * widths[np.searchsorted(levels[1:-1], depths)]
    for layer, depth, half in zip(layers, depths, halves, strict=True):
        view.line([-half, half], [depth] * 2, STEEL, THICK, "-" if layer.sigma_0.magnitude else (0, (2, 1.5)))
    for i in _labelled(depths):
        view.line([halves[i], edge], [depths[i]] * 2, GREY, THIN * 0.7)
        text = f"{i + 1}:  {named('A', layers[i].A, 'mm^2')},  {named('d', layers[i].d, 'mm')}"
        view.label(text, (edge, depths[i]), "right", STEEL)
    return drawing


def concrete_stresses(h: Quantity, *states: Quantity) -> Drawing:
    titles = [_("After transfer"), _("At the end, exact"), _("At the end, AAEM")]
    return stress_profiles(h, list(zip(titles, states, strict=True)))


def steel_stresses(phi: float, sigma_s_0: Quantity, changes: Quantity) -> Drawing:
    """`changes` has a row for each time and a column for each layer."""
    x, x_label = creep_axis(phi, len(changes))
    markers = dict(zip(sorted(_labelled(changes[-1].magnitude)), "os^Dv<>p", strict=False))
    drawing = Drawing(width=130, height=44, columns=2, gap=(22, 0))
    panels = ((_("Stress"), "sigma_s", sigma_s_0 + changes), (_("Change since transfer"), "Delta_sigma_s", changes))
    for place, (title, name, stresses) in enumerate(panels):
        chart = drawing.chart(place, x_label, f"{symbol(name)} [MPa]", title)
        for i, curve in enumerate(stresses.m_as("MPa").T):
            if i not in markers:
                chart.line(x, curve, GREY, THIN)
                continue
            look: dict[str, Any] = {"marker": markers[i], "markersize": 3.5, "mfc": "white", "mew": THIN}
            # Staggered, so that the markers of two curves that run together stay apart.
            spacing = (1 + 3 * list(markers).index(i) % 11, 11)
            chart.line(x, curve, STEEL, label=str(i + 1), markevery=spacing, **look)
        chart.axes.margins(x=0)
    chart.axes.legend(title=_("Layer"), loc="center left", bbox_to_anchor=(1.02, 0.5))
    return drawing
