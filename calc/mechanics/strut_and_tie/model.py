"""The geometry of a model, from records with the fields of shear/strut_and_tie. Arrays are in mm and kN."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from calc.errors import InputError
from calc.units import Quantity

Records = Sequence[Any]


@dataclass(frozen=True)
class Model:
    node_ids: tuple[str, ...]
    points: np.ndarray  # a row (x, y) for each node
    member_ids: tuple[str, ...]
    ends: np.ndarray  # a row (start node, end node) for each member
    is_tie: np.ndarray
    prescribed: np.ndarray  # NaN where the force is left to the solver
    supported: np.ndarray  # the node of each support
    held: np.ndarray  # a row (in x, in y) for each node
    loaded: np.ndarray  # the node of each load
    loads: np.ndarray  # a row (F_x, F_y) for each load

    @property
    def spans(self) -> np.ndarray:
        return np.asarray(self.points[self.ends[:, 1]] - self.points[self.ends[:, 0]])

    @property
    def lengths(self) -> np.ndarray:
        return np.asarray(np.hypot(*self.spans.T))

    @property
    def nodal_loads(self) -> np.ndarray:
        total = np.zeros_like(self.points)
        np.add.at(total, self.loaded, self.loads)
        return total

    def meeting(self, node: int) -> tuple[np.ndarray, np.ndarray]:
        """The members at a node, and the vector from the node to the far end of each."""
        members, end = np.nonzero(self.ends == node)
        return members, self.points[self.ends[members, 1 - end]] - self.points[node]


def build(nodes: Records, members: Records, supports: Records, loads: Records) -> Model:
    place = {node.id: i for i, node in enumerate(nodes)}
    held = np.zeros((len(nodes), 2), dtype=bool)
    for support in supports:
        held[place[support.node]] = ["x" in support.fix, "y" in support.fix]
    return Model(
        node_ids=tuple(place),
        points=np.array([_point(node) for node in nodes]),
        member_ids=tuple(member.id for member in members),
        ends=np.array([(place[member.start], place[member.end]) for member in members]),
        is_tie=np.array([member.kind == "tie" for member in members]),
        prescribed=np.array([np.nan if member.F_set is None else member.F_set.m_as("kN") for member in members]),
        supported=np.array([place[support.node] for support in supports], dtype=int),
        held=held,
        loaded=np.array([place[load.node] for load in loads], dtype=int),
        loads=np.array([(load.F_x.m_as("kN"), load.F_y.m_as("kN")) for load in loads], dtype=float).reshape(-1, 2),
    )


def _point(node: Any) -> tuple[float, float]:
    """Rounded, so that 1.001 m and 1001 mm are one place."""
    return round(float(node.x.m_as("mm")), 6), round(float(node.y.m_as("mm")), 6)


def check_model(nodes: Records, members: Records, supports: Records, loads: Records, t: Quantity) -> None:
    """Refuses what is wrong with the records as they are written, before anything is solved."""
    faults = [*_naming_faults(nodes, members, supports, loads), *_size_faults(nodes, members, supports, loads, t)]
    if faults:
        raise InputError(*faults)


def _naming_faults(nodes: Records, members: Records, supports: Records, loads: Records) -> Iterator[str]:
    for parameter, records in (("nodes", nodes), ("members", members)):
        if not records:
            yield f"{parameter}: the model has none"
        for name in _repeated([record.id for record in records]):
            yield f"{parameter}: the id {name} is repeated"
    for name in _repeated([support.node for support in supports]):
        yield f"supports: node {name} has two supports; write one, with fix: xy"
    known = {node.id for node in nodes}
    for member in members:
        for name in (member.start, member.end):
            if name not in known:
                yield f"members: {member.id} runs to the unknown node {name}"
    for parameter, records in (("supports", supports), ("loads", loads)):
        yield from (f"{parameter}: unknown node {record.node}" for record in records if record.node not in known)


def _size_faults(nodes: Records, members: Records, supports: Records, loads: Records, t: Quantity) -> Iterator[str]:
    points = {node.id: _point(node) for node in nodes}
    for member in members:
        if member.start in points and points[member.start] == points.get(member.end):
            yield f"members: {member.id} has zero length"
    for parameter, records in (("nodes", nodes), ("members", members)):
        for record in records:
            if record.k_c is not None and record.k_c > 1:
                yield f"{parameter}: k_c of {record.id} is {record.k_c:g}, but a strength factor is at most 1"
    for parameter, records in (("supports", supports), ("loads", loads)):
        for record in records:
            if record.b_plate is not None and record.b_plate > t * (1 + 1e-12):
                yield f"{parameter}, t: b_plate at node {record.node} is wider than the member is thick"


def _repeated(ids: list[str]) -> list[str]:
    return [name for name, count in Counter(ids).items() if count > 1]
