"""Figures of prestress/beam."""

from dataclasses import dataclass

import numpy as np

from calc.figures.drawing import Drawing
from calc.figures.panel import Panel
from calc.figures.stress_profiles import stress_profiles
from calc.figures.style import (
    AXIS,
    COMPRESSION,
    DASHED,
    GREY,
    INK,
    STEEL,
    TENSION,
    THICK,
    THIN,
    amount,
    named,
    symbol,
)
from calc.language import _
from calc.mechanics.tendon_profile import TendonProfile
from calc.units import Q, Quantity, stack


@dataclass(frozen=True)
class Section:
    h: Quantity
    b: Quantity
    b_w: Quantity
    h_f: Quantity | None
    z_c: Quantity

    @property
    def millimetres(self) -> list[float]:
        """h, b, b_w, h_f and z_c; a rectangle has no flange thickness."""
        return [0.0 if size is None else size.m_as("mm") for size in (self.h, self.b, self.b_w, self.h_f, self.z_c)]

    def outline(self, view: Panel) -> None:
        h, b, b_w, h_f, z_c = self.millimetres
        half = [(b / 2, 0), (b / 2, h_f), (b_w / 2, h_f), (b_w / 2, h)]
        view.shape([*half, *((-y, z) for y, z in reversed(half))])
        view.line([-b_w / 2, b_w / 2], [z_c] * 2, GREY, THIN, AXIS)


def elevation(
    section: Section,
    tendon: TendonProfile,
    d: Quantity,
    x_v: Quantity,
    g: Quantity,
    q_k: Quantity,
    n_tendons: int,
    n_strands: int,
    strand: object,
) -> Drawing:
    h, *_widths, z_c = section.millimetres
    span, cut, anchor = tendon.l[0].m_as("mm"), x_v.m_as("mm"), z_c + tendon.levels.m[0]
    drawing = Drawing(width=122, height=26)
    view = drawing.view(scale=None, downwards=True)
    _side_view(view, section, tendon, d, span)
    view.dot((span, anchor), STEEL, 5, "s")
    view.support((span, h), "roller")
    view.line([cut, cut], [0, h], INK, style=AXIS)
    view.line([0, span], [anchor] * 2, GREY, THIN * 0.7)
    view.line_load(0, span, 0, f"{named('g', g)},  {named('q_k', q_k)}")
    text = _("{tendons} × {strands} strands {grade}").format(tendons=n_tendons, strands=n_strands, grade=strand)
    view.label(text, (0.75 * span, anchor + 0.75 * tendon.f[0].m_as("mm")), "above", STEEL)
    view.label(_("bottom bars"), (0.8 * span, h), "below", STEEL)
    view.dimension((0, h), (cut, h), named("x_v", x_v, "m"), 17)
    view.dimension((0, h), (span, h), named("l", tendon.l[0], "m"), 33)
    view.dimension((span, 0), (span, h), named("h", h, "mm"), 16)
    view.dimension((0, 0), (0, anchor), named("d_anchor", anchor, "mm"), -10)
    view.dimension((span / 2, anchor), (span / 2, anchor + tendon.f[0].m_as("mm")), named("f", tendon.f[0], "mm"), 0)
    return drawing


def cross_sections(
    section: Section,
    d: Quantity,
    d_p: Quantity,
    n_tendons: int,
    d_duct: Quantity,
    e_duct: Quantity,
    c_duct: Quantity,
    d_anchor: Quantity,
    s_anchor: Quantity,
    in_a_row: bool,
) -> Drawing:
    h, b, b_w, h_f, z_c = section.millimetres
    bars, strands, duct, offset, anchor, room = (v.m_as("mm") for v in (d, d_p, d_duct, e_duct, d_anchor, s_anchor))
    places = np.arange(n_tendons) - (n_tendons - 1) / 2
    drawing = Drawing(width=135, height=float(np.clip(50 * h / b, 20, 50)), columns=2, gap=(35, 0))

    view = drawing.view(0, _("Midspan, sizes in mm"), downwards=True)
    section.outline(view)
    turn = np.linspace(0, 2 * np.pi, 41)
    for y in 2 * duct * places:
        view.shape(np.column_stack([np.cos(turn), np.sin(turn)]) * duct / 2 + (y, strands + offset), "white", STEEL)
        view.dot((y, strands), STEEL, 2)
    view.line([-0.45 * b_w, 0.45 * b_w], [bars] * 2, STEEL, style=DASHED)
    view.label(f"{n_tendons} Ø {amount(duct, digits=3)}", (0, strands + offset - duct / 2), "above", STEEL)
    view.dimension((-b_w / 2, h), (b_w / 2, h), named("b_w" if h_f else "b", b_w), 10)
    view.dimension((-b / 2, 0), (-b / 2, h), named("h", h), -10)
    view.dimension((b / 2, 0), (b / 2, strands), named("d_p", strands), 10)
    view.dimension((b / 2, h - c_duct.m_as("mm")), (b / 2, h), named("c_duct", c_duct.m_as("mm")), 10)
    if h_f:
        view.dimension((-b / 2, h), (b / 2, h), named("b", b), 26)

    view = drawing.view(1, _("End face"), downwards=True)
    section.outline(view)
    for y, z in ((room * place, anchor) if in_a_row else (0, anchor + room * place) for place in places):
        view.rectangle(y - room / 2, z - room / 2, y + room / 2, z + room / 2, fill="none", edge=STEEL, width=THIN)
        view.dot((y, z), STEEL, 5, "s")
    view.dimension((y - room / 2, h), (y + room / 2, h), named("s_anchor_min", room), 10)
    view.dimension((b / 2, 0), (b / 2, anchor), named("d_anchor", anchor), 10)
    view.dimension((-b / 2, 0), (-b / 2, z_c), named("z_c", z_c), -10)
    if h_f:
        view.dimension((b / 2, 0), (b / 2, h_f), named("h_f", h_f), 18)
    return drawing


def edge_stresses(section: Section, *states: tuple[Quantity, Quantity]) -> Drawing:
    """The states are pairs (top, bottom): the support at stressing, and midspan at stressing and long-term."""
    titles = [_("Support, at stressing"), _("Midspan, at stressing"), _("Midspan, long-term")]
    return stress_profiles(
        section.h, [(title, stack(state)) for title, state in zip(titles, states, strict=True)], centroid=section.z_c
    )


def support_region(
    section: Section,
    tendon: TendonProfile,
    d: Quantity,
    z: Quantity,
    x_v: Quantity,
    alpha: Quantity,
    e_p: Quantity,
    beta_p: Quantity,
    P_inf: Quantity,
    V_w: Quantity,
    F_top: Quantity,
    F_bot: Quantity,
) -> Drawing:
    h, cut, bottom, top = (size.m_as("mm") for size in (section.h, x_v, d, d - z))
    middle, beta = (top + bottom) / 2, beta_p.m_as("rad")
    drawing = Drawing(width=42 * cut / h, height=42)
    view = drawing.view(downwards=True)
    _side_view(view, section, tendon, d, cut)
    view.line([0, cut], [top] * 2, GREY, THIN, DASHED)
    foot, head, side = (bottom, top, "above right") if V_w >= 0 else (top, bottom, "below right")
    view.line([0, cut], [foot, head], COMPRESSION)
    view.label(named("alpha", alpha, "deg"), (0.25 * cut, foot), side, COMPRESSION)
    for name, force, level in (("F_top", F_top, top), ("F_bot", F_bot, bottom)):
        pulls = bool(force > 0)
        look = (named(name, force, "kN"), TENSION if pulls else COMPRESSION)
        view.arrow((cut, level), (1 if pulls else -1, 0), *look, pulls=pulls)
    pull = f"{named('P_inf', P_inf, 'kN')},  {named('beta_p', beta_p, 'deg', 3)},  {named('e_p', e_p, 'mm', 3)}"
    view.arrow((cut, middle + e_p.m_as("mm")), (np.cos(beta), -np.sin(beta)), pull, STEEL, 30, pulls=True)
    view.dimension((0, top), (0, bottom), named("z", z, "mm"), -14)
    view.dimension((0, h), (cut, h), f"{symbol('z')} cot {symbol('alpha')} = {amount(x_v, 'm')}", 20)
    view.arrow((cut, 0), (0, -1 if V_w >= 0 else 1), named("V_w", V_w, "kN"), INK, 16, pulls=bool(V_w < 0))
    return drawing


def _side_view(view: Panel, section: Section, tendon: TendonProfile, d: Quantity, length: float) -> None:
    h, *_widths, h_f, z_c = section.millimetres
    x = np.linspace(0, length, 41)
    level = z_c + tendon.level(Q(x, "mm")).m_as("mm")
    view.rectangle(0, 0, length, h)
    view.line([0, length], [h_f] * 2, width=THIN)
    view.line([0, length], [z_c] * 2, GREY, THIN, AXIS)
    view.line([0, length], [d.m_as("mm")] * 2, STEEL, style=DASHED)
    view.line(x, level, STEEL, THICK)
    view.dot((0, level[0]), STEEL, 5, "s")
    view.support((0, h))
