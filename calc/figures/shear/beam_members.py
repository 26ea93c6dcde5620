"""The truss and the stress field of a beam, for shear/beam. Coordinates are in m, forces in kN."""

from itertools import pairwise

import numpy as np
from matplotlib.collections import LineCollection

from calc.figures.panel import Panel
from calc.figures.shear.elevation import POINT, SMALL, Elevation, force_text
from calc.figures.style import COMPRESSION, COMPRESSION_TINT, DASHED, GREY, INK, LOAD, MEDIUM, TENSION, THICK, THIN
from calc.mechanics.beam_truss import Band, Truss
from calc.mechanics.chord_forces import Chord
from calc.units import Quantity

_FAN_TINT = "#8fc0a0"
_LETTER, _ROOMY_BAY, _ARROW = 1.3, 8.0, 4.0  # mm on the page


def with_room(places: np.ndarray, sizes: np.ndarray, scale: float) -> list[int]:
    """The forces to label: the largest first, and then each that has room at this scale."""
    room = (_LETTER * max(len(force_text(size)) for size in sizes) + 0.8) / scale
    chosen: list[int] = []
    for i in np.argsort(-np.abs(sizes).round(6), kind="stable"):
        if all(abs(places[i] - places[j]) >= room for j in chosen):
            chosen.append(int(i))
    return chosen


def draw_truss(view: Panel, elevation: Elevation, truss: Truss, F_strut: Quantity) -> None:
    is_dense = np.median(truss.c.m) * elevation.scale < _ROOMY_BAY
    z, scale = elevation.depth, elevation.scale * (0.6 if is_dense else 1)
    heads, feet, forces = truss.x_head.m, truss.x_foot.m, F_strut.m_as("kN")
    for head, foot, force in zip(heads, feet, forces, strict=True):
        _member(view, (foot, head), (0, z), force)
    places = feet + 0.68 * (heads - feet)
    for i in with_room(places, forces, scale):
        view.label(force_text(forces[i]), (places[i], 0.68 * z), "on", COMPRESSION, size=SMALL)
    posts, forces = truss.x_post.m, truss.F_post.m
    for x, force in zip(posts, forces, strict=True):
        _member(view, (x, x), (0, z), force)
    for i in with_room(posts, forces, scale):
        view.label(force_text(forces[i]), (posts[i], 0.3 * z), "on", TENSION if forces[i] else GREY, size=SMALL)
    supports = np.array(elevation.beam.supports)
    _chord(view, Chord(truss, "top"), heads, z, scale)
    _chord(view, Chord(truss, "bottom"), np.concatenate([posts, supports]), 0, scale)
    _node_loads(view, elevation, truss, lift=3.6 if is_dense else 0)
    _reactions(view, elevation)
    elevation.draw_hangers(view, labelled=True)


def _member(view: Panel, x: tuple[float, float], y: tuple[float, float], force: float, width: float = MEDIUM) -> None:
    colour, style = (TENSION, "-") if force > 0 else (COMPRESSION, DASHED) if force < 0 else (GREY, "-")
    view.line(x, y, colour, width if force else THIN, style, solid_capstyle="butt")


def _chord(view: Panel, chord: Chord, nodes: np.ndarray, level: float, scale: float) -> None:
    nodes = np.unique(nodes.round(7))
    middles = (nodes[:-1] + nodes[1:]) / 2
    forces = chord.truss_at(middles, 1)
    for ends, force in zip(pairwise(nodes), forces, strict=True):
        _member(view, ends, (level, level), force, THICK * 0.8)
    view.axes.plot(nodes, np.full_like(nodes, level), "o", color=INK, markersize=1.8, zorder=6)
    for i in with_room(middles, forces, scale):
        colour = TENSION if forces[i] > 0 else COMPRESSION if forces[i] else GREY
        view.label(force_text(forces[i]), (middles[i], level), "above" if level else "below", colour, size=SMALL)


def _node_loads(view: Panel, elevation: Elevation, truss: Truss, lift: float) -> None:
    """Each load is the vertical force of the node's struts less that of its post. It stands `lift` mm above it."""
    beam, z = elevation.beam, elevation.depth
    places = np.concatenate([truss.x_head.m, truss.x_post.m, beam.supports])
    over_supports = [beam.load_on(x).m for x in (beam.x_A, beam.x_B)]
    nodes, index = np.unique(places.round(7), return_inverse=True)
    loads = np.bincount(index, np.concatenate([truss.V_strut.m, -truss.F_post.m, over_supports]))
    nodes, loads = nodes[loads > 0], loads[loads > 0]
    labelled = with_room(nodes, loads, elevation.scale)
    for i, (x, load) in enumerate(zip(nodes, loads, strict=True)):
        view.arrow((x, z * (1 + lift / elevation.height)), (0, -1), length=_ARROW / POINT)
        if i in labelled:
            view.label(force_text(load), (x, z * (1 + (lift + _ARROW) / elevation.height)), "above", LOAD, size=SMALL)


def _reactions(view: Panel, elevation: Elevation) -> None:
    beam, z = elevation.beam, elevation.depth
    for x, kind, reaction in zip(beam.supports, elevation.supports, (beam.R_A, beam.R_B), strict=True):
        hung = kind == "hung"
        view.arrow((x, z if hung else 0), (0, 1), length=_ARROW / POINT, pulls=hung)
        at = (x, z * (hung + (_ARROW if hung else -_ARROW) / elevation.height))
        view.label(force_text(reaction.m_as("kN")), at, "above" if hung else "below", LOAD, size=SMALL, weight="bold")


def draw_field(view: Panel, elevation: Elevation, truss: Truss) -> None:
    z, length = elevation.depth, elevation.beam.length
    for band in truss.fields:
        _band(view, band, z, elevation.scale)
    stirrups = []
    for bay, force in zip(truss.bays, truss.F_post.m, strict=True):
        count = max(1, round(bay.length * elevation.scale / 2.5)) if force or elevation.q_d_bot.m else 0
        places = bay.zone.x(bay.start + bay.length * (np.arange(count) + 0.5) / max(count, 1))
        stirrups += [[(x, 0), (x, z)] for x in places]
    view.axes.add_collection(LineCollection(stirrups, colors=TENSION, linewidths=THIN * 0.8, zorder=3), autolim=False)
    view.rectangle(0, 0, length, z, fill="none", width=THIN)
    for level in (0, z):
        view.line([0, length], [level, level], INK, THICK * 0.8, solid_capstyle="butt", zorder=4)
    elevation.draw_hangers(view, labelled=False)
    elevation.draw_supports(view)
    for x, _force in elevation.beam.point_loads:
        view.arrow((x, z), (0, -1), length=10)


def _band(view: Panel, band: Band, z: float, scale: float) -> None:
    top, foot = (band.zone.x(np.array(stretch)) for stretch in (band.top, band.foot))
    width = max(np.ptp(top), np.ptp(foot))
    if not width:
        view.line([foot[0], top[0]], [0, z], COMPRESSION, THICK * 1.3, solid_capstyle="butt")
        return
    tint = COMPRESSION_TINT if abs(band.spread) < 1e-6 else _FAN_TINT
    corners = [(foot[0], 0), (foot[1], 0), (top[1], z), (top[0], z)]
    view.shape(corners, tint, "none", alpha=0.7)
    shares = np.linspace(0, 1, max(2, round(width * scale / 3)) + 1)
    lines = [[(foot[0] + t * (foot[1] - foot[0]), 0), (top[0] + t * (top[1] - top[0]), z)] for t in shares]
    for part, line_width, style in ((lines[1:-1], THIN * 0.8, DASHED), ([lines[0], lines[-1]], THIN * 1.3, "-")):
        look = LineCollection(part, colors=COMPRESSION, linewidths=line_width, linestyles=[style])
        view.axes.add_collection(look, autolim=False)
