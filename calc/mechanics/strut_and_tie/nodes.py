"""What meets at a node: its type, its angles, its free body and the outline of its hydrostatic zone."""

from dataclasses import dataclass
from itertools import combinations

import numpy as np

from calc.errors import InputError
from calc.mechanics.strut_and_tie.forces import Forces
from calc.mechanics.strut_and_tie.model import Model
from calc.units import Q, Quantity

ONE_LINE = 1.0  # degrees within which two members lie along one line


@dataclass(frozen=True)
class FreeBody:
    """A node with its members cut. `Delta_x` and `Delta_y` run to their far ends; `Delta_F` is what is left over."""

    index: int
    id: str
    members: list[str]
    F: Quantity
    Delta_x: Quantity
    Delta_y: Quantity
    l: Quantity
    F_x: Quantity
    F_y: Quantity
    R_x: Quantity
    R_y: Quantity
    Delta_F_x: Quantity
    Delta_F_y: Quantity


@dataclass(frozen=True)
class Corner:
    """A strut and a tie at a node, with their directions away from it, anticlockwise from x."""

    node: str
    strut: str
    tie: str
    theta_strut: Quantity
    theta_tie: Quantity


def free_body(model: Model, forces: Forces, node: int) -> FreeBody:
    members, spans = model.meeting(node)
    reaction = forces.R.m_as("kN")[model.supported == node].sum(axis=0)
    outer = (*model.nodal_loads[node], *reaction, *forces.left_over.m_as("kN")[node])
    return FreeBody(
        node,
        model.node_ids[node],
        [model.member_ids[member] for member in members],
        forces.F[members],
        *(Q(lengths, "mm") for lengths in (*spans.T, model.lengths[members])),
        *(Q(float(force), "kN") for force in outer),
    )


def most_loaded(model: Model, forces: Forces) -> int:
    """The node whose member forces have the largest sum of magnitudes; the first of several."""
    sums = np.zeros(len(model.points))
    np.add.at(sums, model.ends, np.abs(forces.F.m_as("kN"))[:, None])
    return int(np.argmax(sums >= sums.max() * (1 - 1e-9)))


def _stressed(model: Model, forces: Forces, node: int, sign: int) -> list[tuple[int, float]]:
    """The stressed ties (+1) or struts (-1) at a node, with their directions in degrees."""
    members, spans = model.meeting(node)
    directions = np.degrees(np.arctan2(spans[:, 1], spans[:, 0]))
    stressed = sign * forces.F.magnitude[members] > 0
    return list(zip(members[stressed].tolist(), directions[stressed].tolist(), strict=True))


def _between(first: float, second: float) -> float:
    return abs((first - second + 180) % 360 - 180)


def node_types(model: Model, forces: Forces) -> list[str]:
    """CCC without a stressed tie, CCT with ties along one line, CTT with ties in several directions."""
    types = []
    for node in range(len(model.points)):
        directions = [direction for _, direction in _stressed(model, forces, node, +1)]
        in_line = all(abs(90 - _between(*pair)) >= 90 - ONE_LINE for pair in combinations(directions, 2))
        types.append("CCC" if not directions else "CCT" if in_line else "CTT")
    return types


def smallest_angle(model: Model, forces: Forces) -> Corner | None:
    """None if no stressed strut meets a stressed tie. The two directions differ by at most 180°."""
    pairs = [
        (round(_between(of_strut, of_tie), 9), node, strut, tie, of_strut, of_tie)
        for node in range(len(model.points))
        for strut, of_strut in _stressed(model, forces, node, -1)
        for tie, of_tie in _stressed(model, forces, node, +1)
    ]
    if not pairs:
        return None
    angle, node, strut, tie, of_strut, of_tie = min(pairs)
    of_strut += 360 * round((of_tie - of_strut) / 360)
    ids = model.member_ids
    corner = Corner(model.node_ids[node], ids[strut], ids[tie], Q(of_strut, "deg"), Q(of_tie, "deg"))
    if angle < ONE_LINE:
        raise InputError(
            f"members: strut {corner.strut} lies on tie {corner.tie} at node {corner.node}; "
            f"the angle between them is {angle:.2g} deg"
        )
    return corner


def faces(pushes: np.ndarray) -> np.ndarray:
    """The faces (from, to) of a hydrostatic node, relative to its point, one for each row of `pushes`.

    A push is a force on the node over the force that a unit length of face carries. Sorted by direction and turned by
    90°, the pushes close a convex polygon. It is placed so that their lines pass through the middles of their faces,
    which is exact for three forces and as near as possible for more.
    """
    edges = np.column_stack([pushes[:, 1], -pushes[:, 0]])
    order = np.argsort(np.arctan2(pushes[:, 1], pushes[:, 0]), kind="stable")
    ends = np.empty_like(edges)
    ends[order] = np.cumsum(edges[order], axis=0)
    ends -= ends.mean(axis=0)
    off_line = ((ends - edges / 2) * edges).sum(axis=1)
    ends -= np.linalg.lstsq(edges, off_line, rcond=0.02)[0]
    return np.stack([ends - edges, ends], axis=1)
