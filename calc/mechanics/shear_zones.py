"""A beam on two supports, cut into zones in each of which the load runs towards one support.

`Beam` takes and returns quantities. Zones, and methods that end in `_at`, work in m and kN.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from calc.errors import InputError
from calc.units import Q, Quantity

SAME_PLACE = 1e-9  # m
NOISE = 1e-9


@dataclass(frozen=True)
class Zone:
    """From a support to the point of zero shear or a free end. Distances `u` count from the support."""

    support: float
    direction: int
    length: float
    loads: tuple[tuple[float, float], ...]  # (u, force), by distance
    far_moment: float

    def x(self, u: Any) -> Any:
        return self.support + self.direction * u

    def loads_beyond(self, u: float) -> float:
        return float(sum(force for place, force in self.loads if place > u))


@dataclass(frozen=True)
class Beam:
    """All x count from the left end. The reactions must balance the loads, which all act downwards."""

    x_A: Quantity
    x_B: Quantity
    l_tot: Quantity
    q: Quantity
    x_Q: Quantity
    Q_d: Quantity
    R_A: Quantity
    R_B: Quantity

    @cached_property
    def supports(self) -> tuple[float, float]:
        return self.x_A.m_as("m"), self.x_B.m_as("m")

    @cached_property
    def length(self) -> float:
        return float(self.l_tot.m_as("m"))

    @cached_property
    def line_load(self) -> float:
        return float(self.q.m_as("kN/m"))

    @cached_property
    def point_loads(self) -> list[tuple[float, float]]:
        """(x, force) from left to right, with loads at one place added up."""
        merged: list[tuple[float, float]] = []
        for x, force in sorted(zip(self.x_Q.m_as("m"), self.Q_d.m_as("kN"), strict=True)):
            if merged and x - merged[-1][0] < SAME_PLACE:
                merged[-1] = (merged[-1][0], merged[-1][1] + force)
            elif force > 0:
                merged.append((x, force))
        return merged

    @cached_property
    def _upward_forces(self) -> list[tuple[float, float]]:
        reactions = zip(self.supports, (self.R_A.m_as("kN"), self.R_B.m_as("kN")), strict=True)
        return [*reactions, *((x, -force) for x, force in self.point_loads)]

    @cached_property
    def force_noise(self) -> float:
        return NOISE * sum(abs(force) for _, force in self._upward_forces)

    def beside(self, x: Any, side: int) -> Any:
        """Just left (-1) or right (+1) of x, but on the beam."""
        return np.clip(x + side * SAME_PLACE, SAME_PLACE, self.length - SAME_PLACE)

    def shear_at(self, x: Any, side: int) -> Any:
        cut = self.beside(x, side)
        shear = sum(force * (place < cut) for place, force in self._upward_forces) - self.line_load * x
        return without_noise(shear, self.force_noise)

    def moment_at(self, x: Any) -> Any:
        moment = sum(force * np.maximum(x - place, 0) for place, force in self._upward_forces)
        return without_noise(moment - self.line_load * x**2 / 2, self.force_noise * self.length)

    @cached_property
    def zero_shear(self) -> float:
        a, b = self.supports
        self._refuse_one_sign()
        start = a
        for end in [*(x for x, _ in self.point_loads if a + SAME_PLACE < x < b - SAME_PLACE), b]:
            if self.shear_at(end, -1) < 0:
                break
            start = end
            if self.shear_at(end, 1) <= 0:
                return float(end)
        return float(start + self.shear_at(start, 1) / self.line_load)

    def _refuse_one_sign(self) -> None:
        for name, x, side, reaction in zip("AB", self.supports, (1, -1), (self.R_A, self.R_B), strict=True):
            if side * (shear := self.shear_at(x, side)) <= 0:
                lifts = f"support {name} lifts off; " if reaction.m < 0 else ""
                raise InputError(
                    f"l, l_left, l_right, loads: {lifts}the shear force does not change sign in the span, because "
                    f"an overhang outweighs it (V = {shear:.4g} kN beside {name})"
                )

    @cached_property
    def zones(self) -> tuple[Zone, ...]:
        a, b = self.supports
        reaches = [(a, 0.0), (a, self.zero_shear), (b, self.zero_shear), (b, self.length)]
        return tuple(self._zone(support, end) for support, end in reaches if abs(end - support) > SAME_PLACE)

    def _zone(self, support: float, end: float) -> Zone:
        direction, length = (1 if end > support else -1), abs(end - support)
        loads = [((x - support) * direction, force) for x, force in self.point_loads]
        loads = sorted(load for load in loads if SAME_PLACE < load[0] < length - SAME_PLACE)
        share = abs(float(self.shear_at(end, -direction)))
        return Zone(
            support, direction, length, (*loads, *([(length, share)] if share else [])), float(self.moment_at(end))
        )

    @cached_property
    def borders(self) -> np.ndarray:
        """The ends of all zones, between which the moment is monotonic."""
        return np.array([min(zone.support, zone.x(zone.length)) for zone in self.zones] + [self.length]).clip(0)

    @property
    def overhangs(self) -> tuple[bool, bool]:
        return self.zones[0].direction < 0, self.zones[-1].direction > 0

    def landmarks(self) -> Quantity:
        """The ends and the middles of the zones."""
        return Q(np.sort(np.concatenate([self.borders, (self.borders[:-1] + self.borders[1:]) / 2])), "m")

    @property
    def x_0(self) -> Quantity:
        return Q(self.zero_shear, "m")

    @property
    def x_support(self) -> Quantity:
        return Q(np.array([zone.support for zone in self.zones]), "m")

    @property
    def x_far(self) -> Quantity:
        return Q(np.array([zone.x(zone.length) for zone in self.zones]), "m")

    def zone_loads(self, distance: Quantity) -> Quantity:
        """For each zone, its point loads at this distance from the support or further."""
        return Q(np.array([zone.loads_beyond(distance.m_as("m") - SAME_PLACE) for zone in self.zones]), "kN")

    def load_on(self, x: Quantity) -> Quantity:
        return Q(float(sum(force for at, force in self.point_loads if abs(at - x.m_as("m")) <= SAME_PLACE)), "kN")

    def load_before(self, x: Quantity) -> Quantity:
        return Q(float(sum(force for at, force in self.point_loads if at < x.m_as("m") - SAME_PLACE)), "kN")

    def suspended(self, kinds: Sequence[str], loads: Sequence[Any]) -> tuple[Quantity, Quantity]:
        """Places and forces of the hung supports and of the point loads on the bottom chord."""
        reactions = zip(kinds, self.supports, (self.R_A, self.R_B), strict=True)
        found = [(x, force.m_as("kN")) for kind, x, force in reactions if kind == "hung"]
        found += [(load.x.m_as("m"), load.Q_d.m_as("kN")) for load in loads if load.chord == "bottom"]
        places, forces = np.array(sorted(found, key=lambda item: round(item[0], 7))).reshape(-1, 2).T
        return Q(places, "m"), Q(forces, "kN")

    def moment(self, x: Quantity) -> Quantity:
        return Q(self.moment_at(x.m_as("m")), "kNm")

    def largest_shear(self, x: Quantity) -> Quantity:
        """The absolute shear force, on the larger side of a jump."""
        return Q(np.maximum(*(abs(self.shear_at(x.m_as("m"), side)) for side in (-1, 1))), "kN")


def without_noise(values: Any, noise: float) -> Any:
    return np.where(np.abs(values) > noise, values, 0.0)[()]


def governing(values: Quantity) -> int:
    """The index of the largest value; of several that differ only by rounding, the first."""
    return int(np.argmax(values.m >= values.m.max() - NOISE * np.abs(values.m).max()))
