"""One view of a drawing. Coordinates are plain numbers; symbols and offsets are sized in points."""

from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

import numpy as np
from matplotlib.patches import PathPatch, Polygon
from matplotlib.path import Path

from calc.figures.labels import SIDES, Label, sampled
from calc.figures.style import COMPRESSION_TINT, CONCRETE, INK, LOAD, MEDIUM, TENSION, TENSION_TINT, THIN

Point: TypeAlias = Sequence[float] | np.ndarray


class Panel:
    """`axes` is the matplotlib Axes, for whatever these methods do not cover."""

    def __init__(self, axes: Any) -> None:
        self.axes = axes
        self.labels: list[Label] = []
        self._outlines: list[np.ndarray] = []
        self._sized_in_points: list[Callable[[], None]] = []

    def line(self, x: Any, y: Any, colour: str = INK, width: float = MEDIUM, style: Any = "-", **more: Any) -> None:
        self.axes.plot(x, y, color=colour, linewidth=width, linestyle=style, **more)
        self._outlines.append(np.column_stack([x, y]).astype(float))

    def shape(self, corners: Any, fill: str = CONCRETE, edge: str = INK, width: float = MEDIUM, **more: Any) -> None:
        points = np.asarray(corners, dtype=float)
        self.axes.add_patch(Polygon(points, facecolor=fill, edgecolor=edge, linewidth=width, **more))
        if edge != "none":
            self._outlines.append(np.vstack([points, points[:1]]))

    def rectangle(self, x_1: float, y_1: float, x_2: float, y_2: float, **look: Any) -> None:
        self.shape([(x_1, y_1), (x_2, y_1), (x_2, y_2), (x_1, y_2)], **look)

    def dot(self, at: Point, colour: str = INK, size: float = 3.5, marker: str = "o", **more: Any) -> None:
        self.axes.plot(*at, marker=marker, color=colour, markersize=size, zorder=6, linestyle="none", **more)
        self._outlines.append(np.array([at], dtype=float))

    def label(self, text: str, at: Point, side: str = "above", colour: str = INK, **more: Any) -> None:
        """Stands on `side` of the point if there is room; otherwise it moves, with a leader line if it moves far."""
        fixed = more.pop("fixed", False)
        artist = self.axes.text(*at, text, color=colour, ha="center", va="center", zorder=10, **more)
        self.labels.append(Label(artist, side, fixed))

    def profile(self, values: Any, depths: Any, at: float = 0.0) -> None:
        """Stresses or strains over a depth: compression to the left in green, tension to the right, hatched blue."""
        x, y = np.asarray(values, dtype=float), np.asarray(depths, dtype=float)
        for i in reversed(np.flatnonzero(x[:-1] * x[1:] < 0)):
            x, y = np.insert(x, i + 1, 0), np.insert(y, i + 1, y[i] + (y[i + 1] - y[i]) * x[i] / (x[i] - x[i + 1]))
        self.axes.fill_betweenx(y, at, at + np.minimum(x, 0), facecolor=COMPRESSION_TINT, linewidth=0)
        tension = {"facecolor": TENSION_TINT, "edgecolor": TENSION, "hatch": "----", "linewidth": 0}
        self.axes.fill_betweenx(y, at, at + np.maximum(x, 0), **tension)
        self.line(at + np.concatenate([[0], x, [0]]), np.concatenate([y[:1], y, y[-1:]]))
        self.line([at, at], [y[0], y[-1]], width=THIN)

    def dimension(self, start: Point, end: Point, text: str, offset: float = 12) -> None:
        """A dimension line, `offset` points below or to the right of what it measures; negative for the other side."""

        def draw() -> None:
            a, b = self._on_page(start), self._on_page(end)
            along = (b - a) / (np.hypot(*(b - a)) or 1)
            across = np.array([along[1], -along[0]]) if along.any() else np.array([0.0, -1.0])
            is_level = abs(across[1]) >= abs(across[0])
            across *= np.sign(-across[1] if is_level else across[0])
            shift, outwards = across * offset, across * (np.sign(offset) or 1)
            self._stroke([a + shift, b + shift], INK, THIN)
            for point in (a, b):
                self._stroke([point + outwards * min(2, abs(offset)), point + shift + outwards * 2.5], INK, THIN * 0.7)
                self._stroke(
                    [point + shift - (along + across) * 1.7, point + shift + (along + across) * 1.7], INK, MEDIUM
                )
            side = ("above" if offset <= 0 else "below") if is_level else ("right" if offset >= 0 else "left")
            self.label(text, self._in_data((a + b) / 2 + shift), side)

        self._later(draw, start, end)

    def arrow(
        self, at: Point, direction: Point, text: str = "", colour: str = LOAD, length: float = 22, pulls: bool = False
    ) -> None:
        """A force that ends at the point, or starts there if it `pulls`. The `direction` (0, -1) is down the page."""

        def draw() -> None:
            step = np.asarray(direction) / np.hypot(*direction) * length
            point = self._on_page(at)
            self._arrow(point + step * (pulls - 1), point + step * pulls, colour, MEDIUM * 1.3, 5.5)
            outwards = step if pulls else -step
            side = max(SIDES, key=lambda name: np.dot(SIDES[name], outwards) / (np.hypot(*SIDES[name]) or 1))
            if text:
                self.label(text, self._in_data(point + outwards), side, colour)

        self._later(draw, at)

    def line_load(self, x_1: float, x_2: float, y: float, text: str = "", height: float = 13, gap: float = 1) -> None:
        """A uniform load that stands `gap` points above the level y; a negative height points upwards from below."""

        def draw() -> None:
            a, b = (self._on_page((x, y)) + (0, gap * np.sign(height)) for x in (x_1, x_2))
            rise = np.array([0, height])
            for tip in np.linspace(a, b, max(2, round(abs(b[0] - a[0]) / 16) + 1)):
                self._arrow(tip + rise, tip, LOAD, THIN, 3.8)
            self._stroke([a + rise, b + rise], LOAD, THIN * 1.3)
            if text:
                self.label(text, self._in_data((a + b) / 2 + rise), "above" if height > 0 else "below", LOAD)

        self._later(draw, (x_1, y), (x_2, y))

    def support(self, at: Point, kind: str = "pinned", towards: Point = (0, -1)) -> None:
        """`kind` is pinned, roller or fixed; `towards` is where the ground lies on the page."""

        def draw() -> None:
            point, down = self._on_page(at), np.asarray(towards) / np.hypot(*towards)
            side = np.array([-down[1], down[0]])
            ground = point + down * {"pinned": 8, "roller": 10.5, "fixed": 0}[kind]
            if kind != "fixed":
                self._stroke([point, point + down * 8 + side * 5, point + down * 8 - side * 5, point], INK, MEDIUM)
            self._stroke([ground - side * 8, ground + side * 8], INK, MEDIUM)
            for foot in np.linspace(ground - side * 6, ground + side * 8, 6):
                self._stroke([foot, foot + (down - side) * 2.5], INK, THIN)

        self._later(draw, at)

    def finish(self) -> np.ndarray:
        """Draws what is sized in points, now that the scale is known, and returns the places that labels avoid."""
        for draw in self._sized_in_points:
            draw()
        self._sized_in_points = []
        return np.vstack([np.empty((0, 2)), *(sampled(self._on_page(points)) for points in self._outlines)])

    def _later(self, draw: Callable[[], None], *points: Point) -> None:
        self.axes.update_datalim(points)
        self._sized_in_points.append(draw)

    def _on_page(self, point: Any) -> np.ndarray:
        return np.asarray(self.axes.transData.transform(np.asarray(point, dtype=float)))

    def _in_data(self, point: Any) -> np.ndarray:
        return np.asarray(self.axes.transData.inverted().transform(np.asarray(point)))

    def _stroke(self, points: Any, colour: str, width: float, fill: bool = False) -> None:
        corners = self._in_data(points)
        look: dict[str, Any] = {"color": colour, "linewidth": width, "fill": fill, "joinstyle": "round"}
        self.axes.add_artist(PathPatch(Path(corners), clip_on=False, zorder=7, **look))
        self._outlines.append(corners)

    def _arrow(self, tail: np.ndarray, tip: np.ndarray, colour: str, width: float, head: float) -> None:
        along = (tip - tail) / np.hypot(*(tip - tail))
        neck, barb = tip - along * head, np.array([-along[1], along[0]]) * head * 0.3
        self._stroke([tail, neck, neck + barb, tip - along * width, neck - barb, neck], colour, width, fill=True)
