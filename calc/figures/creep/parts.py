"""What the figures of both creep notebooks are made of."""

from typing import Any

import numpy as np

from calc.figures.panel import Panel
from calc.figures.style import symbol
from calc.language import _


def stacked_outline(view: Panel, widths: np.ndarray, heights: np.ndarray, top: float = 0, **look: Any) -> None:
    """Rectangles from the top down, symmetric about x = 0."""
    levels = np.repeat(top + np.concatenate([[0], np.cumsum(heights)]), 2)[1:-1]
    right = np.column_stack([np.repeat(widths, 2) / 2, levels])
    view.shape(np.vstack([right, right[::-1] * (-1, 1)]), **look)


def creep_axis(phi: float, count: int) -> tuple[np.ndarray, str]:
    """Abscissae from transfer to the end, and their label. Without creep, only the time is left to plot against."""
    if phi < 1e-3:
        return np.linspace(0, 1, count), _("Time {t}").format(t=symbol("t"))
    return np.linspace(0, phi, count), _("Creep coefficient reached")
