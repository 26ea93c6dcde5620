"""The lower bound: a moment field in equilibrium whose control values, and so all its values, are admissible."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from calc.errors import CalculationError
from calc.mechanics.plate.bernstein import QUADRATIC
from calc.mechanics.plate.cones import maximise
from calc.mechanics.plate.equations import Equations
from calc.mechanics.plate.fields import Field
from calc.mechanics.plate.mesh import Mesh
from calc.mechanics.plate.reactions import Reactions, reactions
from calc.mechanics.plate.yielding import Resistance
from calc.units import Q, Quantity

_THRIFT = 0.005  # costs the bound less than 0.01 %


@dataclass(frozen=True)
class ControlValues:
    at: Quantity
    m_x: Quantity
    m_y: Quantity
    m_xy: Quantity


@dataclass(frozen=True, eq=False)
class MomentField:
    """`moments` balance `factor` times the loads. Divided by their largest utilisation, they are admissible."""

    mesh: Mesh
    resistance: Resistance
    factor: float
    moments: np.ndarray  # triangle, control point, component
    flow: np.ndarray  # likewise: the plastic curvature with which each control point holds the factor down
    reactions: Reactions

    @cached_property
    def utilisation(self) -> np.ndarray:
        return self.resistance.utilisation(self.moments)

    @property
    def bound(self) -> float:
        return self.factor / float(self.utilisation.max())

    @property
    def admissible(self) -> Field:
        return Field(self.mesh, self.moments / self.utilisation.max())

    @property
    def governing(self) -> ControlValues:
        """For the bottom bars, and for the top bars."""
        worst = self.utilisation.reshape(-1, 2).argmax(axis=0)
        places = (QUADRATIC / 2 @ self.mesh.corners).reshape(-1, 2)[worst].round(6) + 0.0
        return ControlValues(Q(places, "m"), *Q(self.moments.reshape(-1, 3)[worst].T, "kN*m/m"))


def best_field(mesh: Mesh, resistance: Resistance, expected: float = 0.0) -> MomentField:
    """Where the slab stays rigid, many fields will do. Given the `expected` factor, one of small moments is chosen."""
    equations = Equations(mesh)
    penalties = _THRIFT * expected * np.repeat(mesh.areas / mesh.areas.sum() / 6, 6)
    optimum = maximise(equations.matrix(), equations.right_side, resistance, penalties=penalties)
    if not optimum.factor > 0:
        raise CalculationError("the search for a moment field found none that carries load")
    moments, _ = equations.balance(optimum.moments.reshape(-1, 6, 3), optimum.factor)
    forces = reactions(equations, moments, optimum.factor)
    return MomentField(mesh, resistance, optimum.factor, moments, optimum.flow.reshape(-1, 6, 3), forces)
