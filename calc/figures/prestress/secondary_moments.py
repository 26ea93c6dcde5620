"""Figures of prestress/secondary_moments."""

from itertools import pairwise

import numpy as np

from calc.figures.drawing import Drawing
from calc.figures.panel import Panel
from calc.figures.style import COMPRESSION, CONCRETE, DASHED, GREY, STEEL, THICK, THIN, amount, named, symbol
from calc.language import _
from calc.mechanics.tendon_profile import TendonProfile
from calc.units import Quantity

# With more spans than the first number a figure keeps fewer labels, and beyond the second none; the tables have all.
_FULLY_LABELLED, _LABELLED = 6, 12


def system(tendon: TendonProfile, P: Quantity, fixed_left: bool, fixed_right: bool) -> Drawing:
    joints, levels, spans = tendon.joints.m, tendon.levels.m, len(tendon.l)

    def lettered(name: str, number: int, value: float, unit: str) -> str:
        return named(f"{name}_{number}", value, unit) if spans <= _FULLY_LABELLED else amount(value, unit)

    x = tendon.stations(30)
    e = tendon.level(x).m_as("mm")
    drawing = Drawing(width=135, height=26)
    view = drawing.view(scale=None, downwards=True)
    reach = max(np.abs(e).max(), 1.0)
    lowest = max(e.max(), 0.6 * reach)
    view.axes.update_datalim([(0, min(e.min(), -0.4 * reach)), (0, lowest)])
    _beam(view, joints, fixed_left, fixed_right)
    view.line(x.m, e, STEEL, THICK)
    view.line(joints, levels, GREY, THIN, DASHED)
    for number, (at, level) in enumerate(zip(joints, levels, strict=True), 1):
        view.dot((at, level), STEEL, 4, "s" if at in joints[[0, -1]] else "o")
        if spans <= _LABELLED:
            view.label(lettered("e", number, level, "mm"), (at, level), "above", STEEL)
    if spans > _LABELLED:
        view.dimension((0, lowest), (joints[-1], lowest), amount(joints[-1], "m"), 24)
    for i, (left, right) in enumerate(pairwise(joints) if spans <= _LABELLED else ()):
        middle, chord, sag = (left + right) / 2, levels[i : i + 2].mean(), tendon.f[i].m_as("mm")
        view.dimension((left, lowest), (right, lowest), lettered("l", i + 1, right - left, "m"), 24)
        if sag:
            view.dimension((middle, chord), (middle, chord + sag), "", 0)
        view.label(lettered("f", i + 1, sag, "mm"), (middle, chord + sag), "below" if sag >= 0 else "above")
    view.arrow((0, levels[0]), (1, 0), symbol("P"), COMPRESSION)
    view.arrow((joints[-1], levels[-1]), (-1, 0), amount(P, "kN"), COMPRESSION)
    return drawing


def effects(
    tendon: TendonProfile,
    primary: tuple[Quantity, Quantity],
    secondary: tuple[Quantity, Quantity],
    total: tuple[Quantity, Quantity],
    R_sec: Quantity,
    fixed_left: bool,
    fixed_right: bool,
) -> Drawing:
    """Each moment is a pair: at the supports and at midspan."""
    joints = tendon.joints.m
    moments = [[part.m_as("kNm") for part in moment] for moment in (primary, secondary, total)]
    curves = [_parabolas(joints, *moment) for moment in moments]
    largest = max(np.abs(curve).max() for _x, curve in curves) or 1.0
    ranges = [(min(curve.min(), -0.05 * largest), max(curve.max(), 0.05 * largest)) for _x, curve in curves]
    heights = np.array([high - low for low, high in ranges])
    heights *= min(58 / heights.sum(), 26 / heights.max())
    drawing = Drawing(width=140, height=heights.sum() + 14 + 3 * 14, rows=[*heights, 14])
    titles = [_("Primary moment {symbol}"), _("Secondary moment {symbol}"), _("Total moment {symbol}")]
    for row, name in enumerate(("M_prim", "M_sec", "M_P")):
        view = drawing.view(row, titles[row].format(symbol=symbol(name)), scale=None, downwards=True)
        view.axes.set_ylim(*ranges[row][::-1])
        _diagram(view, joints, *moments[row])
    view = drawing.view(3, _("Secondary reactions {symbol}").format(symbol=symbol("R_sec")), scale=None)
    view.axes.set_ylim(-1, 0.1)
    _reactions(view, joints, R_sec.m_as("kN"))
    for is_fixed, end, side in ((fixed_left, 0, "above right"), (fixed_right, -1, "above left")):
        if is_fixed:
            view.support((joints[end], 0), "fixed", (1 if end else -1, 0))
            view.label(named("M_sec", secondary[0][end], "kNm"), (joints[end], 0), side)
    return drawing


def _beam(view: Panel, joints: np.ndarray, fixed_left: bool, fixed_right: bool) -> None:
    view.line(joints[[0, -1]], [0, 0])
    held = {0: (-1, 0)} if fixed_left else {}
    held |= {len(joints) - 1: (1, 0)} if fixed_right else {}
    for i, at in enumerate(joints):
        view.support((at, 0), "fixed" if i in held else "roller" if i else "pinned", held.get(i, (0, -1)))


def _parabolas(joints: np.ndarray, ends: np.ndarray, middles: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    t = np.linspace(0, 1, 31)[:, None]
    curve = ends[:-1] * (1 - t) * (1 - 2 * t) + 4 * middles * t * (1 - t) + ends[1:] * t * (2 * t - 1)
    return (joints[:-1] + np.diff(joints) * t).T.ravel(), curve.T.ravel()


def _diagram(view: Panel, joints: np.ndarray, ends: np.ndarray, middles: np.ndarray) -> None:
    x, curve = _parabolas(joints, ends, middles)
    view.shape([(0, 0), *zip(x, curve, strict=True), (joints[-1], 0)], CONCRETE)
    marks = list(zip(joints, ends, strict=True)) if len(middles) <= _LABELLED else []
    if len(middles) <= _FULLY_LABELLED:
        marks += zip((joints[:-1] + joints[1:]) / 2, middles, strict=True)
    for at, value in marks:
        view.line([at, at], [0, value], GREY, THIN)
        view.label(amount(value), (at, value), "below" if value > 0 else "above")


def _reactions(view: Panel, joints: np.ndarray, reactions: np.ndarray) -> None:
    view.line(joints[[0, -1]], [0, 0], width=THICK)
    for at, force in zip(joints, reactions, strict=True):
        text = amount(force, "kN") if len(joints) <= _LABELLED + 1 else ""
        if force:
            view.arrow((at, 0), (0, np.sign(force)), text, pulls=bool(force < 0))
        elif text:
            view.label(text, (at, 0), "below")
