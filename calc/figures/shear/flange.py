"""Sections of shear/flange, in mm."""

import numpy as np

from calc.figures.drawing import Drawing
from calc.figures.panel import Panel
from calc.figures.style import (
    AXIS,
    COMPRESSION,
    COMPRESSION_TINT,
    DASHED,
    GREY,
    LOAD,
    MEDIUM,
    STEEL,
    THICK,
    THIN,
    named,
)
from calc.language import _
from calc.units import Quantity


def section(
    b_eff: Quantity,
    b_w: Quantity,
    h_f: Quantity,
    a_edge_top: Quantity,
    a_edge_bot: Quantity,
    a_s_top: Quantity,
    a_s_bot: Quantity,
    z_t: Quantity,
) -> Drawing:
    edge, face, depth, top, bottom, chord = (
        value.m_as("mm") for value in (b_eff / 2, b_w / 2, h_f, a_edge_top, h_f - a_edge_bot, z_t)
    )
    cut = 1.7 * depth
    drawing = Drawing(width=105, height=30)
    view = drawing.view(scale=None, downwards=True)
    x, y = [-face, -face, -edge, -edge, edge, edge, face, face], [cut, depth, depth, 0, 0, depth, depth, cut]
    view.shape(np.column_stack([x, y]), edge="none")
    view.line(x, y)
    view.line([-face, face], [cut, cut], GREY, THIN, AXIS)
    view.line([face, face], [0, depth], GREY, THIN, DASHED)
    view.label(_("web face"), (face, 1.25 * depth), "right", GREY)
    view.line([-edge, edge], [chord, chord], LOAD, THIN, AXIS)
    for level, name, area, side in ((top, "a_s_top", a_s_top, "below"), (bottom, "a_s_bot", a_s_bot, "above")):
        view.line([-0.98 * edge, 0.98 * edge], [level, level], STEEL, THICK)
        view.label(named(name, area), ((0.55 if side == "above" else -0.55) * edge, level), side, STEEL)
    view.dimension((-edge, 0), (edge, 0), named("b_eff", b_eff), -10)
    view.dimension((-face, cut), (face, cut), named("b_w", b_w), 8)
    view.dimension((-edge, 0), (-edge, chord), named("z_t", z_t, "mm"), -8)
    view.dimension((edge, 0), (edge, depth), named("h_f", h_f, "mm"), 8)
    return drawing


def free_body(
    h_f: Quantity,
    a_edge_top: Quantity,
    a_edge_bot: Quantity,
    z_t: Quantity,
    t_d: Quantity,
    m_d: Quantity,
    h_c_trans: Quantity,
    n_c: Quantity,
    n_s_top: Quantity,
    n_s_bot: Quantity,
) -> Drawing:
    depth, top, bottom, chord, block = (v.m_as("mm") for v in (h_f, a_edge_top, h_f - a_edge_bot, z_t, h_c_trans))
    cut = 1.7 * depth
    drawing = Drawing(width=62, height=36)
    view = drawing.view(downwards=True)
    view.rectangle(0, 0, cut, depth)
    if block:
        face, inner = (depth, depth - block) if n_s_top > n_s_bot else (0, block)
        view.rectangle(0.88 * cut, face, cut, inner, fill=COMPRESSION_TINT, edge=COMPRESSION, width=THIN)
        view.arrow((cut, (face + inner) / 2), (-1, 0), named("n_c", n_c), COMPRESSION)
        view.label(
            named("h_c_trans", h_c_trans), (0.94 * cut, face), "below left" if face else "above left", COMPRESSION
        )
    for level, name, force in ((top, "n_s_top", n_s_top), (bottom, "n_s_bot", n_s_bot)):
        view.line([0, cut], [level, level], STEEL, THICK if force else THIN)
        if force:
            view.arrow((cut, level), (1, 0), named(name, force), STEEL, pulls=True)
    if t_d:
        view.arrow((0, chord), (-1, 0), named("t_d", t_d), length=44, pulls=True)
    if m_d:
        _moment(view, depth, m_d, level=0.72 * depth if chord < 0.55 * depth else 0.28 * depth)
    view.dimension((0.06 * cut, 0), (0.06 * cut, chord), named("z_t", z_t, "mm"), 0)
    for start, end in ((0, top), (top, bottom), (bottom, depth)):
        view.dimension((0.62 * cut, start), (0.62 * cut, end), f"{end - start:.4g} mm", 0)
    return drawing


def _moment(view: Panel, depth: float, m_d: Quantity, level: float) -> None:
    """On a left face, a sagging moment pulls at the bottom and pushes at the top."""
    turn = np.radians(np.linspace(-70, 70, 21)) * np.sign(m_d.magnitude)
    x, y = -0.04 * depth - 0.16 * depth * np.cos(turn), level - 0.16 * depth * np.sin(turn)
    view.line(x[:-1], y[:-1], LOAD, MEDIUM * 1.3)
    view.arrow((x[-1], y[-1]), (x[-1] - x[-4], y[-4] - y[-1]), length=6)
    view.label(named("m_d", m_d), (x.min(), level), "left", LOAD)
