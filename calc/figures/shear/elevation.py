"""A beam in elevation, and a stack of panels on its x axis, for shear/beam. Coordinates are in m."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from calc.figures.drawing import Drawing
from calc.figures.panel import Panel
from calc.figures.style import CONCRETE, FONT_SIZE, INK, LOAD, MEDIUM, STEEL, THICK, THIN, amount, named
from calc.language import _
from calc.mechanics.shear_zones import Beam
from calc.units import Quantity

SMALL = FONT_SIZE - 1.5
_GUIDE = "#cfd2d6"
POINT = 25.4 / 72  # mm
_WIDTH, _SHALLOWEST, _DEEPEST = 146.0, 11.0, 28.0  # mm on the page


def force_text(value: float) -> str:
    """Whole kN, but two digits for a small force."""
    return amount(round(value) if abs(value) >= 10 else float(f"{value:.2g}"), digits=6)


@dataclass(frozen=True)
class Elevation:
    beam: Beam
    z: Quantity
    q_d: Quantity
    q_d_bot: Quantity
    loads: Sequence[Any]
    supports: tuple[str, str]

    @property
    def depth(self) -> float:
        return float(self.z.m_as("m"))

    @property
    def scale(self) -> float:
        """mm on the page for one metre along the beam."""
        return min(_WIDTH / self.beam.length, _DEEPEST / self.depth)

    @property
    def enlargement(self) -> float:
        """Of the depth of a slender beam, in steps of a half, so that its truss can be read."""
        return max(1.0, float(np.round(2 * _SHALLOWEST / (self.depth * self.scale)) / 2))

    @property
    def height(self) -> float:
        """mm on the page between the chords."""
        return self.depth * self.scale * self.enlargement

    def titled(self, title: str) -> str:
        enlarged = _("{title}, depth enlarged {times} times").format(title=title, times=amount(self.enlargement))
        return title if self.enlargement == 1 else enlarged

    def stack(self, rows: Sequence[tuple[str, float]], gap: float = 7) -> tuple[Drawing, list[Panel]]:
        """Panels on one x axis, each with its title and its height in mm."""
        heights = [height for _title, height in rows]
        drawing = Drawing(self.beam.length * self.scale, sum(heights) + gap * (len(rows) - 1), heights, gap=(0, gap))
        views = [drawing.view(place, scale=None) for place in range(len(rows))]
        for view, (title, _height) in zip(views, rows, strict=True):
            view.axes.set_xlim(0, self.beam.length)
            view.axes.set_title(title, x=0, y=1, ha="left", pad=4, style="italic")
        return drawing, views

    def frame(self, view: Panel, below: float, above: float) -> None:
        """Scales a panel that is this many mm higher than the beam on either side."""
        view.axes.set_ylim(-below / self.height * self.depth, (1 + above / self.height) * self.depth)

    def guides(self, view: Panel) -> None:
        for x in (*self.beam.supports, self.beam.zero_shear):
            view.axes.axvline(x, color=_GUIDE, linewidth=THIN, zorder=0)

    def axis(self, view: Panel) -> None:
        """The common x axis, under the last panel."""
        view.axes.set_axis_on()
        view.axes.yaxis.set_visible(False)
        view.axes.spines["left"].set_visible(False)
        view.axes.set_xlabel("$x$ [m]", labelpad=1)

    def draw_supports(self, view: Panel) -> None:
        for x, kind, symbol in zip(self.beam.supports, self.supports, ("pinned", "roller"), strict=True):
            view.support((x, self.depth if kind == "hung" else 0), symbol, (0, 1 if kind == "hung" else -1))

    def draw_hangers(self, view: Panel, labelled: bool) -> None:
        for x, force in zip(*(part.m for part in self.beam.suspended(self.supports, self.loads)), strict=True):
            view.line([x, x], [0, self.depth], STEEL, THICK * 1.3, solid_capstyle="butt", zorder=4)
            if labelled:
                side = "left" if x < self.beam.length / 2 else "right"
                view.label(force_text(force), (x, self.depth / 2), side, STEEL, size=SMALL, weight="bold")

    def draw_loaded(self, view: Panel) -> None:
        length = self.beam.length
        view.rectangle(0, 0, length, self.depth, fill=CONCRETE, width=MEDIUM)
        self.draw_supports(view)
        if self.q_d.m:
            view.line_load(0, length, self.depth, named("q_d", self.q_d, "kN/m"), height=9)
        if self.q_d_bot.m:
            view.line_load(0, length, 0, height=9)
            view.label(
                named("q_d_bot", self.q_d_bot, "kN/m"), (length / 2, 9 * POINT / self.height * self.depth), colour=LOAD
            )
        for load in self.loads:
            hangs = load.chord == "bottom"
            at = (load.x.m_as("m"), 0 if hangs else self.depth)
            view.arrow(at, (0, -1), amount(load.Q_d, "kN"), length=12 if hangs else 22, pulls=hangs)
        for name, x, kind in zip("AB", self.beam.supports, self.supports, strict=True):
            level = -6 * POINT / self.height * self.depth
            at = (
                x + (-1 if name == "A" else 1) * 7 * POINT / self.scale,
                self.depth - level if kind == "hung" else level,
            )
            view.label(name, at, "left" if name == "A" else "right", INK)
