"""Linear stress profiles side by side, all to one scale."""

from collections.abc import Sequence

import numpy as np

from calc.figures.drawing import Drawing
from calc.figures.style import AXIS, COMPRESSION, GREY, TENSION, THIN, amount, named
from calc.units import Quantity


def stress_profiles(
    h: Quantity, states: Sequence[tuple[str, Quantity]], height: float = 26, centroid: Quantity | None = None
) -> Drawing:
    """Each state is a title and its stresses [top, bottom]."""
    depth = h.m_as("mm")
    stresses = np.array([edges.m_as("MPa") for _title, edges in states])
    least, greatest = min(stresses.min(), 0), max(stresses.max(), 0)
    drawing = Drawing(width=142, height=height, columns=len(states), gap=(9, 0))
    for place, ((title, _edges), edges) in enumerate(zip(states, stresses, strict=True)):
        view = drawing.view(place, title, scale=None, downwards=True)
        view.axes.set_xlim((least, greatest) if least < greatest else (-1, 1))
        view.profile(edges, [0, depth])
        if centroid is not None:
            z_c = centroid.m_as("mm")
            view.line([np.interp(z_c, [0, depth], edges), 0], [z_c] * 2, GREY, THIN, AXIS)
        for stress, level, side in zip(edges, (0, depth), ("above", "below"), strict=True):
            view.label(amount(stress, digits=3), (stress, level), side, COMPRESSION if stress < 0 else TENSION)
    view.dimension((greatest, 0), (greatest, depth), named("h", h, "mm"))
    return drawing
