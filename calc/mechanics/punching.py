"""The load at which a slab's load-rotation curve meets a punching failure criterion."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from scipy.optimize import brentq

from calc.units import Q, Quantity


@dataclass(frozen=True)
class LoadRotation:
    """The curve through the design point (`psi`, `V_d`). At level 1 the rotation is the same for every load."""

    V_d: Quantity
    psi: float
    level: int

    def rotation(self, V: Quantity) -> Any:
        return self.psi * (V / self.V_d).m_as("") ** (0 if self.level == 1 else 1.5)

    def failure_load(self, resistance: Callable[[float], Quantity]) -> Quantity:
        """`resistance` is the failure criterion, which must not rise with the rotation."""

        def reserve(load: float) -> float:
            return float(resistance(self.rotation(Q(load, "kN"))).m_as("kN") - load)

        return Q(brentq(reserve, 0, 1.01 * reserve(0), rtol=1e-10), "kN")
