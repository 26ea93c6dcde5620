"""Axisymmetric plates: the constants of a ring from its edge conditions, and the extremes along the radius."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np
import sympy

from calc.units import Q, Quantity

_PRECISION = 60  # digits; the conditions of a narrow ring, or of a tiny hole, are nearly dependent
_STATIONS = 201


class Extremes(NamedTuple):
    """The radii at which a function is smallest and largest."""

    smallest: Quantity
    largest: Quantity


def ring_solver(r_i: Quantity, r_0: Quantity, nu: float) -> Callable[[Sequence[Any], Sequence[Any], Any], Any]:
    """A function that solves sympy's edge conditions for the constants, with r_0, D and one load equal to 1.

    It knows the symbols r_0, r_i, D, nu, q and p_k. The other load is zero.
    """
    shape = {"r_0": 1.0, "r_i": float((r_i / r_0).m_as("")), "D": 1.0, "nu": nu, "q": 0.0, "p_k": 0.0}

    def solve_ring(conditions: Sequence[Any], constants: Sequence[Any], load: Any) -> Any:
        system = sympy.Matrix.hstack(*sympy.linear_eq_to_matrix(conditions, constants))
        values = shape | {load.name: 1.0}
        numbers = system.xreplace({name: sympy.Float(values[name.name], _PRECISION) for name in system.free_symbols})
        return numbers[:, :-1].LUsolve(numbers[:, -1]).evalf(17)

    return solve_ring


def stations(r_i: Quantity, r_0: Quantity, *more: Quantity) -> Quantity:
    """Radii from edge to edge. They crowd towards a hole, where the moments change fastest."""
    inner, outer = r_i.m_as("m"), r_0.m_as("m")
    near_hole = np.geomspace(inner, outer, _STATIONS) if inner else np.empty(0)
    radii = np.concatenate([np.linspace(inner, outer, _STATIONS), near_hole, [r.m_as("m") for r in more]])
    return Q(np.unique(radii), "m")


def extremes(function: Callable[[Quantity], Quantity], r_i: Quantity, r_0: Quantity) -> Extremes:
    """`function` takes an array of radii."""
    radii = stations(r_i, r_0).magnitude
    values = function(Q(radii, "m")).magnitude

    def peak(sign: int) -> Quantity:
        best = int(np.argmax(sign * values))
        nearby = np.linspace(radii[max(best - 1, 0)], radii[min(best + 1, len(radii) - 1)], 2001)
        refined = sign * function(Q(nearby, "m")).magnitude
        # A peak that is level with an edge, or with the centre, lies there.
        level = refined.max() - 1e-10 * np.abs(values).max()
        edges = [radii[end] for end in (0, -1) if sign * values[end] >= level]
        return Q(float(edges[0] if edges else nearby[refined.argmax()]), "m")

    return Extremes(peak(-1), peak(+1))
