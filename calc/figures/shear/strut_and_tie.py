"""The whole model of shear/strut_and_tie. Lengths are in mm and forces in kN."""

from itertools import pairwise

import numpy as np

from calc.figures.drawing import Drawing
from calc.figures.panel import Panel
from calc.figures.shear.strut_and_tie_node import (
    NODE_FILL,
    Action,
    actions_on,
    clearance,
    faces_of,
    outer_action,
    outline,
    side_towards,
)
from calc.figures.style import (
    COMPRESSION,
    COMPRESSION_TINT,
    DASHED,
    INK,
    MEDIUM,
    TENSION,
    THICK,
    THIN,
    amount,
    as_typed,
)
from calc.mechanics.strut_and_tie import Forces, Model
from calc.mechanics.strut_and_tie.columns import Plates
from calc.units import Quantity

_LONGEST_CHAIN = 10
_DIAGONALS = np.array([(-1, 1), (1, 1), (-1, -1), (1, -1)]) / np.sqrt(2)


def system(model: Model) -> Drawing:
    drawing, view = _view(model, 125, 72)
    for member, name in enumerate(model.member_ids):
        _axis(view, model.points[model.ends[member]], model.is_tie[member])
        _member_label(view, model, member, np.zeros(len(model.ends)), as_typed(name))
    for node in model.supported:
        in_x, in_y = model.held[node]
        options = [(0, -1), (0, 1)] * bool(in_y) + [(-1, 0), (1, 0)] * bool(in_x)
        ground = next((way for way in options if clearance(model, node, np.array(way)) > 50), options[0])
        view.support(model.points[node], "pinned" if in_x and in_y else "roller", ground)
    for node, load in zip(model.loaded, model.loads, strict=True):
        for part in np.diag(load)[load != 0]:
            _arrow(view, model.points[node], outer_action(model, node, part), "kN")
    for node, point in enumerate(model.points):
        view.dot(point, size=4, markerfacecolor="white")
        _node_label(view, model, node, np.zeros((1, 2)))
    _dimensions(view, model)
    return drawing


def stress_field(model: Model, forces: Forces, w_req: Quantity, face_strength: Quantity, plates: Plates) -> Drawing:
    """`w_req` is per strut, and `face_strength` the force that a unit length of each node's faces carries."""
    drawing, view = _view(model, 145, 90)
    face: dict[tuple[int | None, int], np.ndarray] = {}
    for node, point in enumerate(model.points):
        actions = actions_on(model, forces, node)
        sides = faces_of(actions, face_strength[node])
        face |= {(action.member, node): point + side for action, side in zip(actions, sides, strict=True)}
        _node(view, model, node, actions, sides, plates)
    widths = np.zeros(len(model.ends))
    widths[~model.is_tie] = w_req.m_as("mm")
    for member, (start, end) in enumerate(model.ends):
        ends, force, is_tie = model.points[[start, end]], forces.F.m_as("kN")[member], model.is_tie[member]
        if widths[member]:
            corners = _strut(ends, widths[member], face[member, start], face[member, end])
            view.shape(corners, COMPRESSION_TINT, COMPRESSION, THIN)
        _axis(view, ends, is_tie, faint=not (is_tie and force))
        _member_label(view, model, member, widths, amount(force))
    return drawing


def _view(model: Model, width: float, most_height: float) -> tuple[Drawing, Panel]:
    across, up = np.ptp(model.points, axis=0)
    drawing = Drawing(width=width, height=float(np.clip(width * up / max(across, 1e-9), 20, most_height)))
    view = drawing.view()
    if min(across, up) < 0.05 * max(across, up):
        view.axes.set_adjustable("datalim")
    return drawing, view


def _axis(view: Panel, ends: np.ndarray, is_tie: bool, faint: bool = False) -> None:
    colour, width, style = (TENSION, THICK, "-") if is_tie else (COMPRESSION, MEDIUM * 1.4, DASHED)
    view.line(ends[:, 0], ends[:, 1], colour, THIN if faint else width, style, zorder=4)


def _strut(ends: np.ndarray, width: float, first: np.ndarray, last: np.ndarray) -> np.ndarray:
    """A band of the strut's width about its axis, which tapers to the faces of its two nodes."""
    along = (ends[1] - ends[0]) / np.hypot(*(ends[1] - ends[0]))
    across = np.array([along[1], -along[0]]) * width / 2
    start, end = ((side.mean(axis=0) - ends[0]) @ along for side in (first, last))
    taper = min(width, (end - start) / 3)
    near, far = ends[0] + along * (start + taper), ends[0] + along * (end - taper)
    return np.array([*first, near - across, far - across, *last, far + across, near + across])


def _normal(along: np.ndarray) -> np.ndarray:
    """Upwards, or to the right of a vertical."""
    normal: np.ndarray = np.array([-along[1], along[0]]) / np.hypot(*along)
    return normal if (normal[1], normal[0]) > (0, 0) else -normal


def _member_label(view: Panel, model: Model, member: int, widths: np.ndarray, text: str) -> None:
    """Near the middle, but clear of the other members, so that it is plain to which one the label belongs."""
    starts, spans, lengths = model.points[model.ends[:, 0]], model.spans, model.lengths
    reach = 0.04 * np.ptp(model.points, axis=0).max()

    def room(place: tuple[np.ndarray, np.ndarray]) -> float:
        offsets = place[0] + place[1] * reach - starts
        shares = np.clip((offsets * spans).sum(axis=1) / lengths**2, 0, 1)
        distances = np.hypot(*(offsets - shares[:, None] * spans).T) - widths / 2
        return float(np.delete(distances, member).min(initial=2 * reach))

    places = [
        (starts[member] + share * spans[member] + normal * widths[member] / 2, normal)
        for share in (0.5, 0.4, 0.6, 0.3, 0.7)
        for normal in np.outer([1, -1], _normal(spans[member]))
    ]
    at, normal = max(places, key=room)
    view.label(text, at, side_towards(normal), TENSION if model.is_tie[member] else COMPRESSION)


def _node_label(view: Panel, model: Model, node: int, corners: np.ndarray) -> None:
    way = max(_DIAGONALS, key=lambda way: clearance(model, node, way))
    at = model.points[node] + way * max((corners @ way).max(), 0)
    view.label(as_typed(model.node_ids[node]), at, side_towards(way), fontweight="bold")


def _arrow(view: Panel, at: np.ndarray, action: Action, unit: str | None = None) -> None:
    view.arrow(at, action.force, amount(np.hypot(*action.force), unit), pulls=action.pulls)


def _node(view: Panel, model: Model, node: int, actions: list[Action], sides: np.ndarray, plates: Plates) -> None:
    point, corners = model.points[node], outline(sides) if actions else np.zeros((1, 2))
    view.shape(point + corners, NODE_FILL, INK, THIN, zorder=3)
    for action in actions:
        if action.member is None:
            _arrow(view, point + action.outwards * max((corners @ action.outwards).max(), 0), action)
    on_plates = np.column_stack([plates.F_x.m_as("kN"), plates.F_y.m_as("kN"), plates.l_plate.m_as("mm")])
    for *force, length in on_plates[plates.node == node]:
        if any(force):
            way = -np.array(force) / np.hypot(*force)
            plate = point + way * (corners @ way).max() + np.outer([-0.5, 0.5], _normal(way) * length)
            view.line(plate[:, 0], plate[:, 1], INK, 2.4, solid_capstyle="butt", zorder=5)
    _node_label(view, model, node, corners)


def _dimensions(view: Panel, model: Model) -> None:
    """Chains through the nodes' coordinates, or the overall sizes where those are too many."""
    chains = [np.unique(values) for values in model.points.T]
    x, y = (chain if len(chain) <= _LONGEST_CHAIN else chain[[0, -1]] for chain in chains)
    at_x, at_y = model.points[model.loaded].T
    below = 42 if model.loads[at_y == y[0], 1].any() else 26
    beside = 62 if model.loads[at_x == x[-1], 0].any() else 30
    for left, right in pairwise(x):
        view.dimension((left, y[0]), (right, y[0]), amount(right - left, digits=6), below)
    for low, high in pairwise(y):
        view.dimension((x[-1], low), (x[-1], high), amount(high - low, digits=6), beside)
