"""Figures of shear/beam."""

from itertools import pairwise
from typing import Any, TypeAlias

import numpy as np

from calc.figures.drawing import Drawing
from calc.figures.panel import Panel
from calc.figures.shear.beam_members import draw_field, draw_truss, with_room
from calc.figures.shear.elevation import SMALL, Elevation, force_text
from calc.figures.style import (
    AXIS,
    COMPRESSION,
    CONCRETE,
    DASHED,
    DOTTED,
    GREY,
    INK,
    MEDIUM,
    TENSION,
    TENSION_TINT,
    THICK,
    THIN,
    amount,
    named,
    symbol,
)
from calc.language import _
from calc.mechanics.beam_truss import Truss
from calc.mechanics.chord_forces import Chord
from calc.mechanics.shear_zones import Beam
from calc.units import Q, Quantity

# The area of a chord at its maximum, and of the bars that run through; either may be missing.
Bars: TypeAlias = tuple[Quantity | None, Quantity | None]


def system(elevation: Elevation) -> Drawing:
    beam, z = elevation.beam, elevation.depth
    title = "" if elevation.enlargement == 1 else elevation.titled(_("Elevation"))
    drawing, [view] = elevation.stack([(title, elevation.height + 12)])
    elevation.frame(view, 0, 12)
    elevation.draw_loaded(view)
    offset = 34 if any(load.chord == "bottom" for load in elevation.loads) else 24
    if len(_jumps(beam)) > len(beam.zones):
        for start, end in pairwise(_jumps(beam)):
            view.dimension((start, 0), (end, 0), amount(end - start), offset)
        offset += 19
    for name, (start, end) in zip(("l_left", "l", "l_right"), pairwise([0, *beam.supports, beam.length]), strict=True):
        if end > start:
            view.dimension((start, 0), (end, 0), named(name, Q(end - start, "m")), offset)
    view.dimension((beam.length, 0), (beam.length, z), named("z", elevation.z, "m"), 12)
    return drawing


def _jumps(beam: Beam) -> np.ndarray:
    return np.unique(np.round([0, *beam.supports, *(x for x, _force in beam.point_loads), beam.length], 10))


def flow_of_forces(elevation: Elevation, truss: Truss, F_strut: Quantity) -> Drawing:
    beam, height = elevation.beam, elevation.height
    rows = [
        (elevation.titled(_("System")), height + 20),
        (_("Shear force [kN]"), 25),
        (_("Moment [kNm]"), 25),
        (elevation.titled(_("Truss [kN]")), height + 19),
        (elevation.titled(_("Stress field")), height + 12),
    ]
    drawing, (loaded, shear, moment, members, field) = elevation.stack(rows)
    for view, margins in ((loaded, (8, 12)), (members, (8, 11)), (field, (7, 5))):
        elevation.frame(view, *margins)
    elevation.draw_loaded(loaded)
    _shear_line(shear, elevation)
    x = np.union1d(np.linspace(0, beam.length, 161), [*beam.borders, *(x for x, _force in beam.point_loads)])
    _diagram(moment, elevation, x, beam.moment_at(x), downwards=True)
    for border in beam.borders[1:-1]:
        value = beam.moment_at(border)
        moment.label(force_text(value), (border, value), "below" if value > 0 else "above")
    draw_truss(members, elevation, truss, F_strut)
    draw_field(field, elevation, truss)
    elevation.axis(field)
    return drawing


def _diagram(view: Panel, elevation: Elevation, x: Any, values: Any, downwards: bool = False) -> None:
    view.shape([(0, 0), *zip(x, values, strict=True), (elevation.beam.length, 0)], CONCRETE)
    _scale(view, elevation, values, downwards)


def _scale(view: Panel, elevation: Elevation, values: Any, downwards: bool = False) -> None:
    low, high = min(np.min(values), 0), max(np.max(values), 0)
    margin = 0.2 * (high - low) or 1
    view.axes.set_ylim((low - margin * (1 if low else 0.2), high + margin)[:: -1 if downwards else 1])
    view.line([0, elevation.beam.length], [0, 0], INK, THIN)
    elevation.guides(view)


def _on_both_sides(line: Any, x: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    return np.repeat(x, 2), np.column_stack([line(x, -1), line(x, 1)]).ravel()


def _shear_line(view: Panel, elevation: Elevation) -> None:
    beam = elevation.beam
    jumps = _jumps(beam)
    x, values = _on_both_sides(beam.shear_at, jumps)
    _diagram(view, elevation, x, values)
    for side in (-1, 1):
        shear = beam.shear_at(jumps, side)
        for i in with_room(jumps, shear, 0.7 * elevation.scale):
            if shear[i] and i != (0 if side < 0 else len(jumps) - 1):
                corner = ("above " if shear[i] > 0 else "below ") + ("left" if side < 0 else "right")
                view.label(force_text(shear[i]), (jumps[i], shear[i]), corner)
    view.label(named("x_0", beam.x_0), (beam.zero_shear, 0), "above right")


def reinforcement(
    elevation: Elevation,
    truss: Truss,
    f_w: Quantity,
    f_w_Rd: Quantity,
    a_shift: Quantity,
    f_sd: Quantity,
    top_bars: Bars,
    bottom_bars: Bars,
) -> Drawing:
    rows = [
        (elevation.titled(_("Stress field")), elevation.height + 10),
        (_("Stirrups [kN/m]"), 26),
        (_("Top chord [kN], tension upwards"), 44),
        (_("Bottom chord [kN], tension downwards"), 44),
    ]
    drawing, (field, stirrups, top, bottom) = elevation.stack(rows)
    elevation.frame(field, 5, 5)
    draw_field(field, elevation, truss)
    _stirrups(stirrups, elevation, truss, f_w.m_as("kN/m"), f_w_Rd)
    for view, chord, bars in ((top, Chord(truss, "top"), top_bars), (bottom, Chord(truss, "bottom"), bottom_bars)):
        values = [_demand(view, elevation.beam, chord, a_shift.m_as("m")), _resistance(view, chord, bars, f_sd)]
        _scale(view, elevation, np.concatenate(values), downwards=chord.face == "bottom")
    elevation.axis(bottom)
    entries = {
        name: line for view in (top, bottom) for line, name in zip(*view.axes.get_legend_handles_labels(), strict=True)
    }
    place = {"loc": "upper center", "bbox_to_anchor": (0.5, -0.19), "columnspacing": 1.4, "handlelength": 2.8}
    bottom.axes.legend(entries.values(), entries.keys(), ncols=5, **place)
    return drawing


def _stirrups(view: Panel, elevation: Elevation, truss: Truss, demand: np.ndarray, f_w_Rd: Quantity) -> None:
    posts, limit, length = truss.x_post.m, f_w_Rd.m_as("kN/m"), elevation.beam.length
    for x, half, force in zip(posts, truss.c.m / 2, demand, strict=True):
        view.rectangle(x - half, 0, x + half, force, fill=TENSION_TINT, edge=TENSION, width=THIN * 1.3)
    for i in with_room(posts, demand, elevation.scale):
        side = "below" if demand[i] > 0.25 * max(limit, demand.max()) else "above"
        view.label(force_text(demand[i]), (posts[i], demand[i]), side, TENSION, size=SMALL)
    view.line([0, length], [limit, limit], INK, THICK, solid_capstyle="butt")
    view.label(f"{symbol('a_sw')} {symbol('f_sd')} = {force_text(limit)}", (elevation.beam.zero_shear, limit))
    _scale(view, elevation, [*demand, limit])


def _demand(view: Panel, beam: Beam, chord: Chord, shift: float) -> np.ndarray:
    def by_section(x: np.ndarray, side: int) -> np.ndarray:
        return np.asarray(
            (chord.sign * beam.moment_at(x) + abs(beam.shear_at(x, side)) * shift) / chord.model.z.m_as("m")
        )

    stations = chord.stations(161)
    x, field = _on_both_sides(chord.field_at, stations)
    section, shifted = _on_both_sides(by_section, stations)[1], chord.shift_at(stations, shift)
    view.axes.fill_between(x, 0, np.maximum(field, 0), color=TENSION_TINT, linewidth=0)
    view.line(*_on_both_sides(chord.truss_at, stations), GREY, THIN * 1.3, label=_("truss"))
    view.line(x, field, TENSION, MEDIUM * 1.4, label=_("stress field"))
    view.line(x, section, INK, MEDIUM, DOTTED, label=_("section"))
    view.line(stations, shifted, INK, THIN * 1.3, DASHED, label=_("shift rule"))
    for sense in (1, -1):
        peaks = np.flatnonzero(np.isclose(sense * field, (sense * field).max()))
        i = peaks[len(peaks) // 2]
        if sense * field[i] > 0:
            side, colour = "above" if sense * chord.sign > 0 else "below", TENSION if sense > 0 else COMPRESSION
            view.label(force_text(field[i]), (x[i], field[i]), side, colour)
    return np.concatenate([field, section, shifted])


def _resistance(view: Panel, chord: Chord, bars: Bars, f_sd: Quantity) -> np.ndarray:
    full, through = (None if area is None else (area * f_sd).m_as("kN") for area in bars)
    length, outside = chord.model.beam.length, "below" if chord.face == "bottom" else "above"
    cuts = np.empty(0) if through is None else chord.field_exceeds(Q(through, "kN")).m
    edges = np.concatenate([[0], cuts, [length]])
    levels = np.resize([full] if through is None else [through, through if full is None else full], len(edges) - 1)
    if levels[0] is None:
        return np.empty(0)
    edges, levels = np.column_stack([edges[:-1], edges[1:]])[np.diff(edges) > 0], levels[np.diff(edges) > 0]
    view.line(edges.ravel(), np.repeat(levels, 2), INK, THICK, label=_("bars"), solid_capstyle="butt")
    for level in np.unique(levels):
        widest = max(edges[levels == level], key=np.ptp)
        view.label(f"{symbol('A_s')} {symbol('f_sd')} = {force_text(level)}", (widest.mean(), level), outside)
    for x in cuts[(cuts > 0) & (cuts < length)]:
        view.line([x, x], [0, through], INK, THIN, AXIS)
        view.label(amount(round(x, 2), "m"), (x, 0), f"{outside} right", size=SMALL)
    return levels.astype(float)
