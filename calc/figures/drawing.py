"""A figure of one or more panels, sized in millimetres as it is printed."""

from collections.abc import Sequence
from typing import Any

import matplotlib
import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MaxNLocator

from calc.figures import labels
from calc.figures.panel import Panel
from calc.figures.style import SETTINGS, amount

# Set for the process, so that an engineer's own plots match and a personal matplotlibrc cannot change a report.
matplotlib.rcdefaults()
matplotlib.rcParams.update(SETTINGS)  # type: ignore[arg-type]


class Drawing:
    """`width` and `height` are the room for the panels; labels and dimensions reach beyond it.

    `rows` and `columns` are a count or relative sizes, `gap` the space between panels (across, down). With the
    labels, 175 mm fit on the page; a wider figure is reduced.
    """

    def __init__(
        self,
        width: float = 135,
        height: float = 50,
        rows: int | Sequence[float] = 1,
        columns: int | Sequence[float] = 1,
        gap: tuple[float, float] = (18, 14),
    ) -> None:
        heights, widths = ([1.0] * size if isinstance(size, int) else list(size) for size in (rows, columns))
        across, down = (
            space * len(sizes) / (whole - space * (len(sizes) - 1))
            for space, sizes, whole in zip(gap, (widths, heights), (width, height), strict=True)
        )
        self.figure = Figure(figsize=(width / 25.4, height / 25.4), dpi=72)
        self._grid = self.figure.add_gridspec(
            len(heights), len(widths), left=0, right=1, bottom=0, top=1, wspace=across, hspace=down,
            width_ratios=widths, height_ratios=heights,
        )  # fmt: skip
        self.panels: list[Panel] = []

    def view(
        self,
        place: Any = 0,
        title: str = "",
        scale: float | None = 1.0,
        downwards: bool = False,
        share_x: Panel | None = None,
        share_y: Panel | None = None,
    ) -> Panel:
        """A panel without axes. `scale` is how many times the vertical is enlarged, or None to fill the panel."""
        panel = self._panel(place, title, downwards, share_x, share_y)
        panel.axes.set_axis_off()
        panel.axes.margins(0.01)
        if scale is not None:
            panel.axes.set_aspect(scale, adjustable="datalim" if share_x or share_y else "box")
        return panel

    def chart(
        self,
        place: Any = 0,
        x_label: str = "",
        y_label: str = "",
        title: str = "",
        downwards: bool = False,
        share_x: Panel | None = None,
    ) -> Panel:
        panel = self._panel(place, title, downwards, share_x, None)
        panel.axes.set(xlabel=x_label, ylabel=y_label, axisbelow=True)
        panel.axes.grid(True)
        for axis in (panel.axes.xaxis, panel.axes.yaxis):
            axis.set_major_locator(MaxNLocator(6, steps=[1, 2, 5, 10]))
            axis.set_major_formatter(FuncFormatter(lambda value, _: amount(round(value, 12), digits=6)))
        return panel

    def _panel(self, place: Any, title: str, downwards: bool, share_x: Panel | None, share_y: Panel | None) -> Panel:
        axes = self.figure.add_subplot(
            self._grid[place], sharex=share_x and share_x.axes, sharey=share_y and share_y.axes
        )
        if downwards:
            axes.yaxis.set_inverted(True)
        if title:
            axes.set_title(title, y=1, pad=5 if axes.axison and not share_y and not downwards else 14)
        self.panels.append(Panel(axes))
        return self.panels[-1]

    def finish(self, renderer: Any) -> int:
        """Fixes the scales, places the labels, and returns how many of them overlap."""
        for panel in self.panels:
            panel.axes.autoscale_view()
            panel.axes.apply_aspect()
        for panel in self.panels:
            panel.axes.set_autoscale_on(False)
            for artist in () if panel.axes.axison else (*panel.axes.lines, *panel.axes.patches):
                artist.set_clip_on(artist.get_clip_path() is not None)
        lines = np.vstack([np.empty((0, 2)), *(panel.finish() for panel in self.panels)])
        taken = [box for axes in self.figure.axes for box in _lettering(axes, renderer) if box and box.width]
        waiting = [label for panel in self.panels for label in panel.labels]
        for panel in self.panels:
            panel.labels = []
        return labels.place(waiting, lines, taken, renderer)


def _lettering(axes: Any, renderer: Any) -> list[Any]:
    boxes = [part.get_window_extent(renderer) for part in (axes.title, axes.get_legend()) if part]
    return boxes + [axis.get_tightbbox(renderer) for axis in (axes.xaxis, axes.yaxis) if axes.axison]
