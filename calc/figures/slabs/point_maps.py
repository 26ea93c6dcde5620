"""Maps of values at scattered points. A map is a raster, so its size does not grow with the number of points."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib import colormaps
from matplotlib.colors import BoundaryNorm, ListedColormap
from matplotlib.ticker import MaxNLocator
from scipy.spatial import KDTree

from calc.figures.drawing import Drawing
from calc.figures.panel import Panel
from calc.figures.slabs.reinforcement import LAYERS
from calc.figures.style import INK, THIN, amount, symbol
from calc.language import _
from calc.units import Quantity

_CELLS_ACROSS = 200
_EXCEEDED = "#7a0c0c"


class Raster:
    """A cell shows the largest value of the points in it, or else that of the nearest point if one is close."""

    def __init__(self, x: Quantity, y: Quantity) -> None:
        self.points = np.column_stack([x.m_as("m"), y.m_as("m")])
        self._size = float(np.ptp(self.points, axis=0).max() or 1) / _CELLS_ACROSS
        origin = self.points.min(axis=0)
        cells = np.rint((self.points - origin) / self._size).astype(int)
        keys, self._cell_of_point = np.unique(cells @ (_CELLS_ACROSS + 1, 1), return_inverse=True)
        occupied = np.column_stack(np.divmod(keys, _CELLS_ACROSS + 1))
        tree = KDTree(occupied)
        # The third neighbour gives the mesh width also where the elements are oblong.
        spacing = np.clip(tree.query(occupied, [4])[0][:, 0], 1.5, _CELLS_ACROSS / 5)
        rim = int(np.median(spacing) / 2)
        columns, rows = (np.arange(-rim, last + rim + 1) for last in cells.max(axis=0))
        distance, self._nearest = tree.query(np.stack(np.meshgrid(columns, rows), axis=-1))
        self._is_empty = distance > 0.75 * spacing[self._nearest]
        self._count = len(keys)
        self.extent = [
            start + self._size * end
            for start, steps in zip(origin, (columns, rows), strict=True)
            for end in (steps[0] - 0.5, steps[-1] + 0.5)
        ]

    def image(self, values: np.ndarray) -> np.ma.MaskedArray:
        largest = np.full(self._count, -np.inf)
        np.maximum.at(largest, self._cell_of_point, values)
        return np.ma.masked_array(largest[self._nearest], self._is_empty)


def required_reinforcement(raster: Raster, required: Sequence[Quantity]) -> Drawing:
    values = [layer.m_as("mm^2/m") for layer in required]
    levels = np.asarray(MaxNLocator(7, steps=[1, 2, 2.5, 5, 10]).tick_values(0, max(100, np.max(values))))
    return _maps(raster, values, [_(layer) for layer in LAYERS], levels, f"{symbol('a_s_req')} [mm²/m]", "neither")


def utilisations(raster: Raster, bottom: np.ndarray, top: np.ndarray) -> Drawing:
    titles = [_("Bottom face"), _("Top face")]
    return _maps(raster, [bottom, top], titles, np.linspace(0, 1, 6), symbol("eta"), "max")


def _maps(
    raster: Raster, fields: list[np.ndarray], titles: list[str], levels: np.ndarray, legend: str, extend: Any
) -> Drawing:
    left, right, low, high = raster.extent
    rows, height = len(fields) // 2, float(np.clip(62 * (high - low) / (right - left), 20, 75))
    drawing = Drawing(width=140, height=rows * (height + 17) - 17, rows=rows, columns=2, gap=(16, 17))
    shades = ListedColormap(colormaps["Blues"](np.linspace(0.06, 0.75, len(levels) - 1))).with_extremes(over=_EXCEEDED)
    # A value on a level belongs to the band below it, so that a utilisation of 1 is not shown as exceeded.
    norm = BoundaryNorm([levels[0], *np.nextafter(levels[1:], np.inf)], shades.N)
    for place, (values, title) in enumerate(zip(fields, titles, strict=True)):
        chart = drawing.chart(place, "$x$ [m]", "" if place % 2 else "$y$ [m]", title)
        chart.axes.grid(False)
        image = chart.axes.imshow(
            raster.image(values), shades, norm, origin="lower", extent=raster.extent, interpolation="none"
        )
        _mark_largest(chart, raster, values)
    room = drawing.figure.add_axes((1.04, 0.05, 0.02, 0.9))
    drawing.figure.colorbar(image, room, label=legend, extend=extend, format="%g").solids.set_rasterized(False)  # type: ignore[union-attr]
    return drawing


def _mark_largest(chart: Panel, raster: Raster, values: np.ndarray) -> None:
    if values.max() > 0:
        at = raster.points[np.argmax(values)]
        is_high = at[1] > np.mean(raster.extent[2:])
        chart.dot(at, INK, 4.5, markerfacecolor="white", scalex=False, scaley=False)
        backing = {"facecolor": "white", "linewidth": THIN, "pad": 1.2}
        chart.label(amount(values.max()), at, "below" if is_high else "above", bbox=backing)
