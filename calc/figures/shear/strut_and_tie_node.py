"""One node of a strut-and-tie model: the forces on it, and its figure. Lengths are in mm and forces in kN."""

from dataclasses import dataclass

import numpy as np

from calc.figures.drawing import Drawing
from calc.figures.labels import SIDES
from calc.figures.style import COMPRESSION, DASHED, INK, LOAD, MEDIUM, TENSION, THICK, THIN, amount, as_typed
from calc.language import _
from calc.mechanics.strut_and_tie import Forces, Model
from calc.mechanics.strut_and_tie.nodes import faces
from calc.units import Quantity

NODE_FILL = "#8fbf9f"


@dataclass(frozen=True)
class Action:
    """A force on a node, and the direction in which its member or arrow leaves the node."""

    name: str
    force: np.ndarray
    outwards: np.ndarray
    colour: str = LOAD
    member: int | None = None

    @property
    def pulls(self) -> bool:
        return bool(self.force @ self.outwards > 0)


def actions_on(model: Model, forces: Forces, node: int) -> list[Action]:
    actions = []
    for member, span in zip(*model.meeting(node), strict=True):
        force, way = forces.F.m_as("kN")[member], span / np.hypot(*span)
        colour = TENSION if force > 0 else COMPRESSION
        actions.append(Action(as_typed(model.member_ids[member]), force * way, way, colour, member))
    outer = [(_("reaction"), force) for force in forces.R.m_as("kN")[model.supported == node]]
    outer += [(_("load"), force) for force in model.loads[model.loaded == node]]
    actions += [outer_action(model, node, force, name) for name, force in outer if force.any()]
    return [action for action in actions if action.force.any()]


def outer_action(model: Model, node: int, force: np.ndarray, name: str = "") -> Action:
    """A load or reaction is drawn pushing, unless its arrow would lie on a member."""
    way = force / np.hypot(*force)
    is_blocked = clearance(model, node, -way) < min(20, clearance(model, node, way))
    return Action(name, force, way if is_blocked else -way)


def clearance(model: Model, node: int, way: np.ndarray) -> float:
    """The angle in degrees between a unit vector and the nearest member at the node."""
    members, spans = model.meeting(node)
    return float(np.degrees(np.arccos(np.clip(spans @ way / model.lengths[members], -1, 1))).min(initial=180))


def faces_of(actions: list[Action], face_strength: Quantity) -> np.ndarray:
    pushes = np.array([action.force for action in actions]) / face_strength.m_as("kN/mm")
    return faces(pushes) if actions else np.zeros((0, 2, 2))


def outline(sides: np.ndarray) -> np.ndarray:
    edges = sides[:, 1] - sides[:, 0]
    return sides[np.argsort(np.arctan2(edges[:, 0], -edges[:, 1]), kind="stable")].reshape(-1, 2)


def side_towards(direction: np.ndarray) -> str:
    return max(SIDES, key=lambda name: np.dot(SIDES[name], direction) / (np.hypot(*SIDES[name]) or 1))


def free_body(model: Model, forces: Forces, node: int, face_strength: Quantity) -> Drawing:
    """The forces on one node, their polygon, and the same polygon turned by 90° as the outline of the node."""
    actions = actions_on(model, forces, node)
    sides = faces_of(actions, face_strength[node])
    drawing = Drawing(width=140, height=36, columns=3, gap=(24, 0))
    star = drawing.view(0, _("Forces in kN"))
    polygon = drawing.view(1, _("Force polygon"))
    zone = drawing.view(2, _("Faces of the node in mm"))
    star.dot((0, 0), size=4, markerfacecolor="white")
    zone.shape(outline(sides), NODE_FILL, INK, THIN)
    for action, side in zip(actions, sides, strict=True):
        name, way, colour = action.name, action.outwards, action.colour
        star.line([0, way[0]], [0, way[1]], colour, MEDIUM, DASHED if colour == COMPRESSION else "-")
        star.arrow(way if action.pulls else 0.35 * way, action.force, "", colour, 8)
        star.label(f"{name}: {amount(np.hypot(*action.force))}", way, side_towards(way), colour)
        turned = side @ np.array([[0, 1], [-1, 0]])
        polygon.line(turned[:, 0], turned[:, 1], colour)
        polygon.arrow(turned[1], action.force, "", colour, 6)
        polygon.label(name, turned.mean(axis=0), side_towards(side[1] - side[0]), colour)
        zone.line(side[:, 0], side[:, 1], colour, THICK)
        width = amount(np.hypot(*(side[1] - side[0])))
        zone.label(f"{name}: {width}", side.mean(axis=0), side_towards(-action.force), colour)
    for view in drawing.panels:
        view.axes.set_adjustable("datalim")
        view.axes.margins(0.14)
    return drawing
