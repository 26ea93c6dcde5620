"""Figures of creep/coupling."""

from dataclasses import replace

import numpy as np

from calc.figures.creep.parts import creep_axis, stacked_outline
from calc.figures.drawing import Drawing
from calc.figures.stress_profiles import stress_profiles
from calc.figures.style import AXIS, DASHED, DOTTED, GREY, INK, STEEL, THICK, THIN, amount, named, symbol
from calc.language import _
from calc.mechanics.creep import Girder
from calc.units import Q, Quantity, stack


def _likely_outline(area: float, inertia: float, above: float, below: float) -> tuple[np.ndarray, np.ndarray]:
    """Widths and heights of three rectangles with this area, centroid and second moment; else one with this area."""
    depth = above + below
    for flange in depth * np.array([0.2, 0.1, 0.3, 0.05]):
        levels = np.array([-above, flange - above, below - flange, below])
        moments = [np.diff(levels**power) / power for power in (1, 2, 3)]
        widths = np.linalg.solve(moments, [area, 0, inertia])
        if widths.min() > 0.05 * widths.max():
            return widths, np.diff(levels)
    return np.array([area / depth]), np.array([depth])


def section(
    A_c: Quantity, I_c: Quantity, y_top: Quantity, y_bot: Quantity, a_top: Quantity, a_bot: Quantity, A_p: Quantity
) -> Drawing:
    above, below = y_top.m_as("mm"), y_bot.m_as("mm")
    widths, heights = _likely_outline(A_c.m_as("mm^2"), I_c.m_as("mm^4"), above, below)
    edge = widths.max() / 2
    drawing = Drawing(width=70, height=42)
    view = drawing.view(downwards=True)
    stacked_outline(view, widths, heights, -above, edge=GREY)
    view.line([-edge, edge], [0, 0], GREY, THIN, AXIS)
    view.dimension((-edge, -above), (-edge, 0), named("y_top", y_top, "mm"), -10)
    view.dimension((-edge, 0), (-edge, below), named("y_bot", y_bot, "mm"), -10)
    for place, distance, sign, area in (("top", a_top, -1, A_p[0]), ("bot", a_bot, 1, A_p[1])):
        if not area.magnitude:
            continue
        level = sign * distance.m_as("mm")
        half = 0.35 * widths[np.searchsorted(np.cumsum(heights)[:-1], level + above)]
        view.line([half, edge], [level] * 2, GREY, THIN * 0.7)
        view.line([-half, half], [level] * 2, STEEL, THICK * 1.3)
        view.dimension((edge, 0), (edge, level), named(f"a_{place}", distance, "mm"), 10)
        face, side = (below, "below") if sign > 0 else (-above, "above")
        view.label(named(f"A_p_{place}", area, "mm^2"), (0, face), side, STEEL)
    return drawing


def edge_stresses(h: Quantity, *states: Quantity) -> Drawing:
    titles = [_("Prestress alone"), _("Before creep"), _("with live moment"), _("After creep"), _("with live moment")]
    return stress_profiles(h, list(zip(titles, states, strict=True)))


def tendon_forces(girder: Girder) -> Drawing:
    exact, uncoupled = girder.exact_forces().m_as("kN"), girder.uncoupled_forces().m_as("kN")
    x, x_label = creep_axis(girder.phi, len(exact))
    tendons = [(i, title) for i, title in enumerate([_("Top tendon"), _("Bottom tendon")]) if girder.section.K[i].m]
    drawing = Drawing(width=70 * len(tendons), height=36, columns=len(tendons), gap=(30, 0))
    for place, (i, title) in enumerate(tendons):
        chart = drawing.chart(place, x_label, f"{symbol(f'P_{i + 1}')} [kN]", title)
        chart.line(x, exact[:, i], STEEL, THICK * 0.8)
        chart.line(x, uncoupled[:, i], INK, style=DASHED)
        for end, side in ((0, "above right"), (-1, "right")):
            chart.dot((x[end], exact[end, i]), STEEL, clip_on=False)
            chart.label(amount(exact[end, i]), (x[end], exact[end, i]), side, STEEL)
        chart.axes.margins(x=0, y=0.2)
    return drawing


def _errors(girder: Girder, A_p: Quantity, W: Quantity, A_c: Quantity, a_top: Quantity) -> np.ndarray:
    """Uncoupled less exact stress at the end, in MPa: a row for the tendons and one for the edges."""
    z = stack([-a_top, girder.section.z[1]])
    moved = replace(girder, section=replace(girder.section, z=z))
    excess = moved.uncoupled_forces(1)[-1] - moved.exact_forces(1)[-1]
    edges = -excess.sum() / A_c + (z * excess).sum() / W * np.array([1, -1])
    return np.array([(excess / A_p).m_as("MPa"), edges.m_as("MPa")])


def uncoupled_error(
    girder: Girder, A_p: Quantity, W: Quantity, A_c: Quantity, y_top: Quantity, a_decoupling: Quantity
) -> Drawing:
    """`W` holds the section moduli [top, bottom]."""
    own, decoupling, edge = -girder.section.z[0].m_as("mm"), a_decoupling.m_as("mm"), y_top.m_as("mm")
    positions = np.union1d(np.linspace(min(own, 0), edge, 21), [own, min(decoupling, edge)])
    errors = np.array([_errors(girder, A_p, W, A_c, Q(position, "mm")) for position in positions])
    drawing = Drawing(width=140, height=38, columns=2, gap=(30, 0))
    for place, (title, colour) in enumerate([(_("Tendon stresses"), STEEL), (_("Concrete edge stresses"), INK)]):
        chart = drawing.chart(place, f"{symbol('a_top')} [mm]", _("Error [MPa]"), title)
        for curve, name, style in zip(errors[:, place].T, (_("top"), _("bottom")), ("-", DASHED), strict=True):
            chart.line(positions, curve, colour, style=style)
            chart.dot((own, np.interp(own, positions, curve)), colour, clip_on=False)
            chart.label(name, (edge, curve[-1]), "right", colour)
        if decoupling <= edge:
            chart.axes.axvline(decoupling, color=GREY, linestyle=DOTTED)
        chart.axes.margins(x=0, y=0.1)
    return drawing
