"""Figures of prestress/slab_concept."""

import numpy as np

from calc.figures.drawing import Drawing
from calc.figures.stress_profiles import stress_profiles
from calc.figures.style import AXIS, DASHED, GREY, STEEL, THICK, THIN, amount, named
from calc.language import _
from calc.units import Quantity, stack


def elevation(
    l: Quantity,
    h: Quantity,
    d_anchor: Quantity,
    d_p: Quantity,
    d_v: Quantity,
    g: Quantity,
    q_k: Quantity,
    n_strands: int,
    strand: object,
    s: Quantity,
) -> Drawing:
    span, depth, anchor, lowest, bars = (value.m_as("mm") for value in (l, h, d_anchor, d_p, d_v))
    drawing = Drawing(width=118, height=24)
    view = drawing.view(scale=None, downwards=True)
    view.rectangle(0, 0, span, depth)
    view.line([0, span], [depth / 2] * 2, GREY, THIN, AXIS)
    view.line([0, span], [bars] * 2, STEEL, style=DASHED)
    x = np.linspace(0, 1, 41)
    view.line(x * span, anchor + 4 * (lowest - anchor) * x * (1 - x), STEEL, THICK)
    for end in (0, span):
        view.dot((end, anchor), STEEL, 5, "s")
    view.support((0, depth))
    view.support((span, depth), "roller")
    view.line_load(0, span, 0, f"{named('g', g)},  {named('q_k', q_k)}")
    tendons = _("{count} strands {grade} every {spacing}").format(
        count=n_strands, grade=strand, spacing=amount(s, "mm")
    )
    view.label(tendons, (0.2 * span, 0), "below", STEEL)
    view.label(_("bottom bars"), (0.13 * span, bars), "above", STEEL)
    view.dimension((0, depth), (span, depth), named("l", l, "m"), 22)
    view.dimension((span, 0), (span, depth), named("h", h, "mm"), 16)
    view.dimension((0, 0), (0, anchor), named("d_anchor", d_anchor, "mm"), -10)
    view.line([0, span], [anchor] * 2, GREY, THIN * 0.7)
    view.dimension((span / 2, anchor), (span / 2, lowest), named("f", d_p - d_anchor, "mm"), 0)
    return drawing


def edge_stresses(h: Quantity, *states: tuple[Quantity, Quantity]) -> Drawing:
    """The states are pairs (top, bottom): support and midspan, each at stressing and long-term."""
    titles = [_("Support, at stressing"), _("Support, long-term"), _("Midspan, at stressing"), _("Midspan, long-term")]
    return stress_profiles(h, [(title, stack(state)) for title, state in zip(titles, states, strict=True)], height=22)
