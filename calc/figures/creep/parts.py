"""What the figures of both creep notebooks are made of."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from calc.figures.drawing import Drawing
from calc.figures.panel import Panel
from calc.figures.style import COMPRESSION, TENSION, amount, named, symbol
from calc.language import _
from calc.units import Quantity


def stacked_outline(view: Panel, widths: np.ndarray, heights: np.ndarray, top: float = 0, **look: Any) -> None:
    """Rectangles from the top down, symmetric about x = 0."""
    levels = np.repeat(top + np.concatenate([[0], np.cumsum(heights)]), 2)[1:-1]
    right = np.column_stack([np.repeat(widths, 2) / 2, levels])
    view.shape(np.vstack([right, right[::-1] * (-1, 1)]), **look)


def stress_profiles(h: Quantity, states: Sequence[tuple[str, Quantity]]) -> Drawing:
    """Each state is a title and its stresses [top, bottom]."""
    depth = h.m_as("mm")
    stresses = np.array([edges.m_as("MPa") for _title, edges in states])
    least, greatest = min(stresses.min(), 0), max(stresses.max(), 0)
    drawing = Drawing(width=142, height=26, columns=len(states), gap=(9, 0))
    for place, ((title, _edges), edges) in enumerate(zip(states, stresses, strict=True)):
        view = drawing.view(place, title, scale=None, downwards=True)
        view.axes.set_xlim((least, greatest) if least < greatest else (-1, 1))
        view.profile(edges, [0, depth])
        for stress, level, side in zip(edges, (0, depth), ("above", "below"), strict=True):
            view.label(amount(stress, digits=3), (stress, level), side, COMPRESSION if stress < 0 else TENSION)
    view.dimension((greatest, 0), (greatest, depth), named("h", h, "mm"))
    return drawing


def creep_axis(phi: float, count: int) -> tuple[np.ndarray, str]:
    """Abscissae from transfer to the end, and their label. Without creep, only the time is left to plot against."""
    if phi < 1e-3:
        return np.linspace(0, 1, count), _("Time {t}").format(t=symbol("t"))
    return np.linspace(0, phi, count), _("Creep coefficient reached")
