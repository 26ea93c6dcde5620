"""Member forces and reactions from the equilibrium of the nodes alone."""

from dataclasses import dataclass

import numpy as np

from calc.errors import InputError
from calc.mechanics.strut_and_tie.model import Model
from calc.units import Q, Quantity

SINGULAR = 1e-8  # of the largest singular value
LARGEST_IMBALANCE = 0.005  # room for rounded coordinates
UNSTRESSED = 0.001  # of the largest member force
TIE_FLEXIBILITY, STRUT_FLEXIBILITY = 1.0, 0.2
_NOISE = 1e-10


@dataclass(frozen=True)
class Forces:
    n_free: int  # degrees of freedom that no support holds
    n_members: int
    rank: int
    F: Quantity
    R: Quantity  # a row (x, y) for each support
    left_over: Quantity  # a row (x, y) for each node: what F and R leave unbalanced
    F_unbalanced: Quantity  # the norms over the free degrees of freedom, before small forces are dropped
    F_load: Quantity


def equilibrium_matrix(model: Model) -> np.ndarray:
    """Column j holds the forces that a unit tension in member j exerts on the nodes."""
    directions = model.spans / model.lengths[:, None]
    members = np.arange(len(directions))
    matrix = np.zeros((len(model.points), 2, len(members)))
    matrix[model.ends[:, 0], :, members] = directions
    matrix[model.ends[:, 1], :, members] = -directions
    return matrix.reshape(-1, len(members))


def solve(model: Model) -> Forces:
    """Refuses a model that cannot carry its load, and one with a strut in tension or a tie in compression."""
    matrix, loads, free = equilibrium_matrix(model), model.nodal_loads.ravel(), ~model.held.ravel()
    load = float(np.linalg.norm(loads[free]))
    if load <= _NOISE * np.abs(model.loads).max(initial=0):
        raise InputError("loads: no load acts in a free direction, so no member is stressed")
    forces = _member_forces(model, matrix[free], loads[free])
    noise = _NOISE * max(np.abs(forces).max(), load)
    unbalanced = _above(np.where(free, matrix @ forces + loads, 0), noise)
    if np.linalg.norm(unbalanced) > LARGEST_IMBALANCE * load:
        raise InputError(_imbalance_fault(model, unbalanced.reshape(-1, 2), load))
    forces = _above(forces, UNSTRESSED * np.abs(forces).max())
    _check_signs(model, forces)
    resultants = _above(matrix @ forces + loads, noise).reshape(-1, 2)
    return Forces(
        n_free=int(free.sum()),
        n_members=len(forces),
        rank=_rank(np.linalg.svd(matrix[free], compute_uv=False)),
        F=Q(forces, "kN"),
        R=Q(np.where(model.held, 0.0 - resultants, 0)[model.supported], "kN"),
        left_over=Q(np.where(model.held, 0, resultants), "kN"),
        F_unbalanced=Q(float(np.linalg.norm(unbalanced)), "kN"),
        F_load=Q(load, "kN"),
    )


def _member_forces(model: Model, matrix: np.ndarray, loads: np.ndarray) -> np.ndarray:
    """The least imbalance first; among the states that reach it, the least complementary energy."""
    sought, forces = np.isnan(model.prescribed), np.nan_to_num(model.prescribed)
    if not sought.any():
        return np.asarray(forces)
    left, singular, right = np.linalg.svd(matrix[:, sought])
    rank = _rank(singular)
    particular = right[:rank].T @ (left[:, :rank].T @ -(loads + matrix @ forces) / singular[:rank])
    self_stresses = right[rank:].T
    flexibility = (np.where(model.is_tie, TIE_FLEXIBILITY, STRUT_FLEXIBILITY) * model.lengths)[sought]
    weighted = self_stresses.T * flexibility
    forces[sought] = particular - self_stresses @ np.linalg.solve(weighted @ self_stresses, weighted @ particular)
    return np.asarray(forces)


def _rank(singular: np.ndarray) -> int:
    return int((singular > SINGULAR * singular.max(initial=0)).sum())


def _above(values: np.ndarray, least: float) -> np.ndarray:
    return np.where(np.abs(values) > least, values, 0.0)


def _imbalance_fault(model: Model, unbalanced: np.ndarray, load: float) -> str:
    """What least squares leaves unbalanced is itself a mechanism, the one on which the loads do most work."""
    sizes = np.hypot(*unbalanced.T)
    moving = [f"{model.node_ids[i]} ({sizes[i]:.4g} kN)" for i in np.flatnonzero(sizes > 0.01 * sizes.max())]
    remedy = "add a member or a support, or move a node"
    if not np.isnan(model.prescribed).all():
        remedy += ", or change F_set"
    return (
        "members, supports, loads: the model cannot carry this load pattern; nodes out of equilibrium, which would "
        f"move: {', '.join(moving)}. The imbalance is {100 * np.linalg.norm(sizes) / load:.3g} % of the load and may "
        f"be {100 * LARGEST_IMBALANCE:g} %; {remedy}"
    )


def _check_signs(model: Model, forces: np.ndarray) -> None:
    faults = [
        f"members: tie {name} is in compression ({force:.5g} kN); make it a strut or change the model"
        if is_tie
        else f"members: strut {name} is in tension ({force:.5g} kN); make it a tie or change the model"
        for name, is_tie, force in zip(model.member_ids, model.is_tie, forces, strict=True)
        if (force < 0 if is_tie else force > 0)
    ]
    if faults:
        raise InputError(*faults)
