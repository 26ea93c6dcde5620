"""Figure of slabs/moment_fields: principal moments, their trajectories and the flow of shear."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np
from matplotlib.collections import LineCollection
from matplotlib.patches import Patch
from matplotlib.tri import Triangulation

from calc.figures.drawing import Drawing
from calc.figures.panel import Panel
from calc.figures.slabs import plan
from calc.figures.slabs.moment_fields import draw_slab, outline
from calc.figures.slabs.trajectories import spread, trajectories
from calc.figures.style import GREY, INK, LOAD, MEDIUM, TENSION, THIN
from calc.language import _
from calc.mechanics.moment_fields.field import x, y
from calc.mechanics.moment_fields.slab import Slab, points_in

MOST_SIDES = 12  # more sectors would be too thin to show anything
_NOTHING = 1e-7
_TOP_BARS = "#d9d9d9"
_SAGGING: dict[str, Any] = {"color": TENSION, "linewidth": THIN * 1.2}
_HOGGING: dict[str, Any] = {"color": INK, "linewidth": THIN * 1.2, "linestyle": (0, (2, 1.2))}
_UNSTRESSED: dict[str, Any] = {"color": GREY, "linewidth": THIN * 0.5}

Values = Callable[[np.ndarray], np.ndarray]


def force_flow(slab: Slab) -> Drawing:
    slab = replace(slab, n=min(slab.n, MOST_SIDES)) if slab.n else slab
    width, height = np.ptp(outline(slab), axis=0)
    drawing = Drawing(width=160, height=float(np.clip(49 * height / width, 25, 75)), columns=3, gap=(6, 0))
    titles = _("Principal moments"), _("Trajectories"), _("Flow of shear")
    crosses, curves, shear = (drawing.view(place, title) for place, title in enumerate(titles))
    for view in (crosses, curves, shear):
        draw_slab(view, slab, "none")
    spacing = max(width, height) / 13
    largest = max(slab.number(slab.field.c_bot), slab.number(slab.field.c_top))
    with np.errstate(all="ignore"):
        for zone, polygon, moments in zip(slab.field.zones, slab.polygons, slab.moments, strict=True):
            if points_in(polygon, 2)[1].sum() < 1e-4 * spacing**2:
                continue
            _shade_top_bars(crosses, slab, polygon, moments)
            _crosses(crosses, slab, polygon, moments, spacing, largest)
            _trajectories(curves, slab, polygon, moments, spacing)
            m_x, m_y, m_xy = (moment + 0 * x for moment in (zone.m_x, zone.m_y, zone.m_xy))
            forces = slab.function(m_x.diff(x) + m_xy.diff(y), m_y.diff(y) + m_xy.diff(x))
            _shear(shear, slab, polygon, forces, spacing)
    keys: list[Any] = [plan.line_key(_("sagging"), **_SAGGING)]
    if slab.field.needs_top_bars:
        keys += [plan.line_key(_("hogging"), **_HOGGING), Patch(color=_TOP_BARS, label=_("top bars needed"))]
    if _concentrated_shear(shear, slab):
        keys.append(plan.line_key(_("concentrated shear force"), color=LOAD, linewidth=2))
    plan.key(drawing, keys, below=1)
    return drawing


def _principal(moments: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    m_x, m_y, m_xy = moments
    radius = np.hypot((m_x - m_y) / 2, m_xy)
    return (m_x + m_y) / 2 + radius, (m_x + m_y) / 2 - radius, np.arctan2(2 * m_xy, m_x - m_y) / 2


def _repeated(view: Panel, slab: Slab, lines: Any, **look: Any) -> None:
    view.axes.add_collection(LineCollection([line @ image.T for image in slab.images for line in lines], **look))


def _shade_top_bars(view: Panel, slab: Slab, polygon: np.ndarray, moments: Values) -> None:
    points = np.unique(points_in(polygon, 30)[0].round(9), axis=0)
    least = _principal(moments(points + 1e-9))[1]
    if least.min() < -_NOTHING * 100:
        triangles = Triangulation(*points.T).triangles
        for image in slab.images:
            mesh = Triangulation(points @ image[0], points @ image[1], triangles)
            view.axes.tricontourf(mesh, least, [least.min() - 1, -_NOTHING], colors=[_TOP_BARS], zorder=0)


def _crosses(view: Panel, slab: Slab, polygon: np.ndarray, moments: Values, spacing: float, largest: float) -> None:
    points = spread(polygon, 1.1 * spacing)
    m_1, m_2, angle = _principal(moments(points))
    for size, heading in ((m_1, angle), (m_2, angle + np.pi / 2)):
        arms = 0.4 * spacing * (size / largest * np.array([np.cos(heading), np.sin(heading)])).T
        strokes = np.stack([points - arms, points + arms], axis=1)
        _repeated(view, slab, strokes[size > _NOTHING], **(_SAGGING | {"linewidth": MEDIUM}))
        _repeated(view, slab, strokes[size < -_NOTHING], **(_HOGGING | {"linewidth": MEDIUM}))


def _trajectories(view: Panel, slab: Slab, polygon: np.ndarray, moments: Values, spacing: float) -> None:
    pieces: dict[int, list[np.ndarray]] = {1: [], -1: [], 0: []}
    for curve in trajectories(lambda points: _principal(moments(points))[2], polygon, spacing, families=2):
        along = np.diff(curve, axis=0)
        m_1, m_2, angle = _principal(moments(curve[:-1] + along / 2))
        moment = np.where(np.cos(2 * (np.arctan2(along[:, 1], along[:, 0]) - angle)) > 0, m_1, m_2)
        signs = np.sign(np.nan_to_num(moment).round(6)).astype(int)
        for run in np.split(np.arange(len(signs)), np.flatnonzero(np.diff(signs)) + 1):
            pieces[signs[run[0]]].append(curve[run[0] : run[-1] + 2])
    for sign, look in ((1, _SAGGING), (-1, _HOGGING), (0, _UNSTRESSED)):
        _repeated(view, slab, pieces[sign], **look)


def _shear(view: Panel, slab: Slab, polygon: np.ndarray, forces: Values, spacing: float) -> None:
    def direction(points: np.ndarray) -> np.ndarray:
        """The load travels against the vector (v_x, v_y)."""
        v_x, v_y = forces(points)
        return np.where(np.hypot(v_x, v_y) * spacing > _NOTHING, np.arctan2(-v_y, -v_x), np.nan)

    curves = trajectories(direction, polygon, 1.2 * spacing, families=1)
    middles = np.array([curve[len(curve) * 6 // 10] for curve in curves]).reshape(-1, 2)
    heads = [_head(at, heading, 0.25 * spacing) for at, heading in zip(middles, direction(middles), strict=True)]
    _repeated(view, slab, curves + heads, color=LOAD, linewidth=THIN)


def _concentrated_shear(view: Panel, slab: Slab) -> bool:
    """Along lines of discontinuity, and along edges that are not clamped, where the twisting moment jumps."""
    lines = [(seam.line, seam.beyond) for seam in slab.field.seams]
    lines += [(edge.line, "nothing") for edge in slab.field.edges if edge.support != "clamped" and not slab.field.polar]
    strokes = []
    for line, beyond in lines:
        ends = np.array([[slab.number(v) for v in line.point(at).values()] for at in (line.start, line.end)])
        ends[:, 1] = np.minimum(ends[:, 1], outline(slab)[:, 1].max())
        middle, normal = ends.mean(axis=0), slab.number(line.normal)
        inner = _twist(slab.moments[line.zone], middle, normal)
        outer = (
            _twist(slab.moments[beyond], middle, normal) if isinstance(beyond, int) else -inner * (beyond == "mirror")
        )
        if abs(outer - inner) > _NOTHING:
            heading = normal - np.sign(outer - inner) * np.pi / 2
            strokes += [ends, _head(middle, heading, np.ptp(outline(slab), axis=0).max() / 28)]
    _repeated(view, slab, strokes, color=LOAD, linewidth=2, zorder=3)
    return bool(strokes)


def _twist(moments: Values, point: np.ndarray, normal: float) -> float:
    m_x, m_y, m_xy = moments(point[None])[:, 0]
    return float(m_xy * np.cos(2 * normal) + (m_y - m_x) * np.sin(2 * normal) / 2)


def _head(at: np.ndarray, heading: float, size: float) -> np.ndarray:
    left, right = (at - size * np.array([np.cos(heading + turn), np.sin(heading + turn)]) for turn in (0.45, -0.45))
    return np.array([left, at, right])
