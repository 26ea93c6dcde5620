"""Figures of prestress/flat_slab."""

from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from calc.figures.drawing import Drawing
from calc.figures.panel import Panel
from calc.figures.style import AXIS, GREY, INK, MEDIUM, STEEL, THICK, THIN, amount, named
from calc.language import _
from calc.mechanics.tendon_profile import TendonProfile
from calc.units import Quantity

# More lines than this would merge into a blot; the labels give the true numbers.
_MOST_DISTRIBUTED, _MOST_IN_STRIP = 80, 12


@dataclass(frozen=True)
class Direction:
    """The tendons that run along the span `l`: `n_col` in a column strip and `n_dist` distributed over a panel."""

    l: Quantity
    f: Quantity
    n_col: int
    n_dist: int


def layout(along_x: Direction, along_y: Direction, h: Quantity, n_strands_col: int, n_strands_dist: int) -> Drawing:
    l_x, l_y = along_x.l.m_as("m"), along_y.l.m_as("m")
    beyond = 0.11 * min(l_x, l_y)
    size = np.array([l_x, l_y]) + 2 * beyond
    width, height = np.maximum(size * min(72 / size[0], 58 / size[1]), 10)
    drawing = Drawing(width=width + 29, height=height + 22, rows=[height, 9], columns=[9, width], gap=(20, 13))

    plan = drawing.view((0, 1), scale=None)
    plan.axes.margins(0)
    plan.rectangle(-beyond, -beyond, l_x + beyond, l_y + beyond, fill="#f6f6f6", edge="none")
    for axis, (tendons, across) in enumerate(((along_x, along_y), (along_y, along_x))):
        _tendons(plan, axis, tendons, across.l, beyond, (n_strands_col, n_strands_dist))
    for corner in ((0, 0), (l_x, 0), (0, l_y), (l_x, l_y)):
        plan.dot(corner, INK, 7, "s")
    plan.dimension((0, -beyond), (l_x, -beyond), named("l_x", along_x.l, "m"), 6)
    plan.dimension((-beyond, 0), (-beyond, l_y), named("l_y", along_y.l, "m"), -6)

    _profile(drawing.view((1, 1), scale=None), 0, along_x, h, beyond)
    _profile(drawing.view((0, 0), scale=None), 1, along_y, h, beyond)
    return drawing


def _in_plan(axis: int, along: Any, across: Any) -> tuple[Any, Any]:
    """As x and y, for tendons that run along the axis 0 (x) or 1 (y)."""
    return (across, along) if axis else (along, across)


def _tendons(
    plan: Panel, axis: int, tendons: Direction, width: Quantity, beyond: float, strands: tuple[int, int]
) -> None:
    xy = partial(_in_plan, axis)
    across, ends = width.m_as("m"), [-beyond, tendons.l.m_as("m") + beyond]
    in_strip, spread = min(int(tendons.n_col), _MOST_IN_STRIP), min(int(tendons.n_dist), _MOST_DISTRIBUTED)
    strip = (np.arange(in_strip) - (in_strip - 1) / 2) * beyond * min(0.26, 1.5 / max(in_strip, 1))
    distributed = (np.arange(spread) + 0.5) * across / max(spread, 1)
    for levels, weight in ((np.r_[strip, across + strip], MEDIUM * 1.3), (distributed, THIN)):
        for level in levels:
            plan.line(*xy(ends, [level] * 2), STEEL, weight)
    for level in (0, across) if not in_strip else ():
        plan.line(*xy(ends, [level] * 2), GREY, THIN, AXIS)

    side = "above" if axis else "right"
    if in_strip:
        text = _("column strip:\n{tendons}").format(tendons=_counted(tendons.n_col, strands[0]))
        plan.label(text, xy(ends[1], 0), side, STEEL)
    if spread:
        text = _("distributed:\n{tendons}\nevery {spacing}").format(
            tendons=_counted(tendons.n_dist, strands[1]), spacing=amount(width / tendons.n_dist, "mm", 3)
        )
        plan.label(text, xy(ends[1], distributed[spread * 2 // 3]), side, STEEL)


def _counted(count: int, strands: int) -> str:
    text = _("{count} × 1 strand") if strands == 1 else _("{count} × {strands} strands")
    return text.format(count=int(count), strands=strands)


def _profile(view: Panel, axis: int, tendons: Direction, h: Quantity, beyond: float) -> None:
    """A section beside the plan, with the top face towards it."""
    xy = partial(_in_plan, axis)
    span, depth, sag = tendons.l.m_as("m"), h.m_as("mm"), tendons.f.m_as("mm")
    parabola = TendonProfile.parabola(tendons.l, (h - tendons.f) / 2, tendons.f)
    x = parabola.stations(40)
    level = -parabola.level(x).m_as("mm")
    view.axes.margins(0)
    view.rectangle(*xy(-beyond, 0), *xy(span + beyond, -depth))
    view.line(*xy(x.m, level), STEEL, THICK)
    view.line(*xy([0, span], [level[0]] * 2), GREY, THIN)
    for end in (0, span):
        view.support(xy(end, -depth), towards=xy(0, -1))
    view.dimension(xy(span / 2, level[0]), xy(span / 2, level[0] - sag), "", 0)
    view.label(named("f_y" if axis else "f_x", sag, "mm"), xy(span / 2, -depth), "left" if axis else "below")
    if not axis:
        view.dimension((span + beyond, 0), (span + beyond, -depth), named("h", depth, "mm"), 6)
