"""Linear stress profiles side by side, all to one scale."""

from collections.abc import Sequence

import numpy as np

from calc.figures.drawing import Drawing
from calc.figures.style import COMPRESSION, TENSION, amount, named
from calc.units import Quantity


def stress_profiles(h: Quantity, states: Sequence[tuple[str, Quantity]], height: float = 26) -> Drawing:
    """Each state is a title and its stresses [top, bottom]."""
    depth = h.m_as("mm")
    stresses = np.array([edges.m_as("MPa") for _title, edges in states])
    least, greatest = min(stresses.min(), 0), max(stresses.max(), 0)
    drawing = Drawing(width=142, height=height, columns=len(states), gap=(9, 0))
    for place, ((title, _edges), edges) in enumerate(zip(states, stresses, strict=True)):
        view = drawing.view(place, title, scale=None, downwards=True)
        view.axes.set_xlim((least, greatest) if least < greatest else (-1, 1))
        view.profile(edges, [0, depth])
        for stress, level, side in zip(edges, (0, depth), ("above", "below"), strict=True):
            view.label(amount(stress, digits=3), (stress, level), side, COMPRESSION if stress < 0 else TENSION)
    view.dimension((greatest, 0), (greatest, depth), named("h", h, "mm"))
    return drawing
