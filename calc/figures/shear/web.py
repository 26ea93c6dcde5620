"""A piece of web in elevation, from which the figures of shear/section are built. Lengths are in units of z."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.patches import FancyArrowPatch, Polygon
from matplotlib.transforms import Affine2D

from calc.figures.panel import Panel
from calc.figures.style import COMPRESSION, CONCRETE, DASHED, GREY, INK, MEDIUM, STEEL, THICK, THIN
from calc.units import Quantity, number

_MOST_STIRRUPS = 30


@dataclass(frozen=True)
class Web:
    z: Quantity
    beta: Quantity
    s: Quantity
    V_d: Quantity
    P_inf: Quantity
    beta_p: Quantity
    e_p: Quantity

    @property
    def is_vertical(self) -> bool:
        return bool(self.beta.m_as("deg") > 90 - 1e-10)

    @property
    def lean(self) -> float:
        """cot β: how far the top of a stirrup lies behind its foot."""
        return float(1 / np.tan(number(self.beta)))

    @property
    def is_reversed(self) -> bool:
        return bool(self.P_inf * np.sin(number(self.beta_p)) > abs(self.V_d))

    @property
    def sense(self) -> int:
        """+1 if the struts rise to the right. Everything is drawn for that case, and mirrored for the other."""
        return (1 if self.V_d.m >= 0 else -1) * (-1 if self.is_reversed else 1)

    @property
    def tendon_level(self) -> float:
        return 0.5 - self.in_z(self.e_p)

    @property
    def tendon_slope(self) -> float:
        return float(np.tan(number(self.beta_p))) * (1 if self.is_reversed else -1)

    def in_z(self, length: Quantity) -> float:
        return float(number(length / self.z))

    def orient(self, view: Panel) -> Panel:
        view.axes.xaxis.set_inverted(self.sense < 0)
        return view

    def side(self, name: str) -> str:
        """The side of a label, mirrored with the drawing."""
        return name if self.sense > 0 else name.replace("left", "*").replace("right", "left").replace("*", "right")

    def stirrups(self, view: Panel, outline: Any, move: Affine2D | None = None) -> None:
        spacing = self.in_z(self.s)
        step = spacing * np.ceil(np.ptp(np.asarray(outline)[:, 0]) / spacing / _MOST_STIRRUPS)
        _hatch(view, outline, -self.lean, step, move or Affine2D(), edgecolor=STEEL)

    def tendon(self, view: Panel, start: float, end: float) -> tuple[float, float]:
        """Draws the tendon as far as it stays near the web, and returns its end."""
        x = np.linspace(start, end, 50)
        y = self.tendon_level + self.tendon_slope * x
        near = np.abs(y - 0.5) <= max(0.5, abs(self.tendon_level - 0.5) + 0.1)
        view.line(x[near], y[near], STEEL, THICK, (0, (6, 1.5)), zorder=4)
        return end, float(y[-1])


def body(view: Panel, outline: Any, fill: str = CONCRETE) -> None:
    """A piece of web between its chords. The corners run: bottom left, bottom right, top right, top left."""
    corners = np.asarray(outline, dtype=float)
    view.shape(corners, fill, GREY, THIN)
    for chord in (corners[:2], corners[2:]):
        view.line(chord[:, 0], chord[:, 1], INK, THICK, solid_capstyle="butt")


def _hatch(view: Panel, outline: Any, run: float, step: float, move: Affine2D, **look: Any) -> None:
    """Lines from chord to chord inside the outline, whose tops lie `run` ahead of their feet."""
    corners = np.asarray(outline, dtype=float)
    feet = corners[:, 0] - run * corners[:, 1]
    x = (np.arange(np.floor(feet.min() / step), np.ceil(feet.max() / step)) + 0.5) * step
    gaps = np.full_like(x, np.nan)
    points = np.column_stack([x, 0 * x, x + run, 0 * x + 1, gaps, gaps]).reshape(-1, 2)
    # Unlike a plotted line, a patch that is added as an artist leaves the limits of the view alone.
    lines = Polygon(move.transform(points), closed=False, fill=False, linewidth=THIN * 1.3, zorder=1.5, **look)
    view.axes.add_artist(lines)
    lines.set_clip_path(Polygon(move.transform(corners), transform=view.axes.transData))


def struts(view: Panel, outline: Any, run: float) -> None:
    _hatch(view, outline, run, 0.2 * run, Affine2D(), edgecolor=COMPRESSION, linestyle=DASHED)


def angle(view: Panel, corner: Any, start: float, end: float, text: str, side: str, radius: float = 0.3) -> None:
    turn = np.linspace(start, end, 20)
    x, y = corner[0] + radius * np.cos(turn), corner[1] + radius * np.sin(turn)
    view.line([corner[0], *x, corner[0]], [corner[1], *y, corner[1]], INK, THIN, zorder=5)
    view.label(text, (x[10], y[10]), side, bbox={"facecolor": "white", "edgecolor": "none", "pad": 0.8})


def turning_arrow(view: Panel, centre: Any, radius: float, start: float, end: float, colour: str) -> None:
    turn = np.linspace(start, end, 24)
    points = np.column_stack([centre[0] + radius * np.cos(turn), centre[1] + radius * np.sin(turn)])
    view.line(points[:-1, 0], points[:-1, 1], colour, MEDIUM * 1.3)
    look: dict[str, Any] = {"arrowstyle": "-|>", "mutation_scale": 8, "shrinkA": 0, "shrinkB": 0, "color": colour}
    view.axes.add_artist(FancyArrowPatch(points[-3], points[-1], clip_on=False, **look))
