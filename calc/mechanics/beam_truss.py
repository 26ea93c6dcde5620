"""The truss of a whole beam with parallel chords, and the stress field that it stands for.

`Truss` takes and returns quantities. Its parts work in m and kN, with distances from the support of their zone.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from calc.mechanics.shear_zones import SAME_PLACE, Beam, Zone
from calc.units import Q, Quantity

SAME_NODE = 1e-3 + SAME_PLACE  # m


@dataclass(frozen=True)
class Bay:
    zone: Zone
    start: float
    end: float

    @property
    def post(self) -> float:
        return (self.start + self.end) / 2

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def loads_beyond(self) -> float:
        return self.zone.loads_beyond(self.post + SAME_NODE)

    def post_force(self, q: float) -> float:
        return q * (self.zone.length - self.end) + self.loads_beyond


@dataclass(frozen=True)
class Band:
    """Compression that takes a vertical force from a stretch of the top chord to one of the bottom chord.

    It is a fan where the stretches differ in length, and a strut where both are points. `run` is the mean
    horizontal length of its trajectories.
    """

    zone: Zone
    top: tuple[float, float]
    foot: tuple[float, float]
    force: float
    run: float

    @property
    def x_top(self) -> float:
        return float(self.zone.x(sum(self.top) / 2))

    @property
    def x_foot(self) -> float:
        return float(self.zone.x(sum(self.foot) / 2))

    @property
    def spread(self) -> float:
        """How much longer the last trajectory runs than the first; zero in a parallel field."""
        return (self.top[1] - self.top[0]) - (self.foot[1] - self.foot[0])


@dataclass(frozen=True)
class Node:
    """The struts that meet in a node: their vertical forces and horizontal lengths."""

    V_strut: Quantity
    c_strut: Quantity


@dataclass(frozen=True)
class Truss:
    """`n_bays` holds the number of bays of each zone. Lists run from left to right."""

    beam: Beam
    z: Quantity
    l_bay: Quantity
    n_bays: Sequence[int]

    @cached_property
    def _bays_by_zone(self) -> list[list[Bay]]:
        zones = zip(self.beam.zones, self.n_bays, strict=True)
        return [_bays(zone, int(count), self.l_bay.m_as("m")) for zone, count in zones]

    @cached_property
    def bays(self) -> list[Bay]:
        return [bay for bays in self._bays_by_zone for bay in bays[:: bays[0].zone.direction]]

    @cached_property
    def fields(self) -> list[Band]:
        return [band for bays in self._bays_by_zone for band in _fields(bays, self.beam.line_load)]

    @cached_property
    def struts(self) -> list[Band]:
        """Ordered by their top nodes, then by their feet."""
        struts = [strut for bays in self._bays_by_zone for strut in _struts(bays, self.beam.line_load)]
        return sorted(struts, key=lambda strut: (round(strut.x_top, 7), strut.x_foot))

    @property
    def x_post(self) -> Quantity:
        return _column((bay.zone.x(bay.post) for bay in self.bays), "m")

    @property
    def c(self) -> Quantity:
        return _column((bay.length for bay in self.bays), "m")

    @property
    def l_beyond(self) -> Quantity:
        return _column((bay.zone.length - bay.end for bay in self.bays), "m")

    @property
    def Q_beyond(self) -> Quantity:
        return _column((bay.loads_beyond for bay in self.bays), "kN")

    @property
    def F_post(self) -> Quantity:
        return _column((bay.post_force(self.beam.line_load) for bay in self.bays), "kN")

    @property
    def x_head(self) -> Quantity:
        return _column((strut.x_top for strut in self.struts), "m")

    @property
    def x_foot(self) -> Quantity:
        return _column((strut.x_foot for strut in self.struts), "m")

    @property
    def V_strut(self) -> Quantity:
        return _node(self.struts).V_strut

    @property
    def c_strut(self) -> Quantity:
        return _node(self.struts).c_strut

    def support_node(self, x: Quantity, *directions: int) -> Node:
        """The struts that reach the support at x from its left (-1), its right (+1) or both."""
        struts = [strut for strut in self.struts if abs(strut.x_foot - x.m_as("m")) < SAME_PLACE]
        return _node([strut for strut in struts if strut.zone.direction in directions])


def _column(values: Iterable[float], unit: str) -> Quantity:
    return Q(np.array(list(values), dtype=float), unit)


def _node(struts: list[Band]) -> Node:
    return Node(_column((strut.force for strut in struts), "kN"), _column((strut.run for strut in struts), "m"))


def _bays(zone: Zone, count: int, l_bay: float) -> list[Bay]:
    step = zone.length / count if zone.loads else l_bay
    return [Bay(zone, *ends) for ends in pairwise([*(i * step for i in range(count)), zone.length])]


def _fields(bays: list[Bay], q: float) -> list[Band]:
    zone = bays[0].zone
    sources = [((bay.start, bay.end), bay.post_force(q) + q * bay.length) for bay in bays]
    sources += [((u, u), force) for u, force in zone.loads]
    bands = []
    for top, force in sources:
        closer = [(bay.start, bay.end) for bay in bays if bay.post < sum(top) / 2 - SAME_NODE]
        foot = closer[-1] if closer else (0.0, 0.0)
        bands.append(Band(zone, top, foot, force, (sum(top) - sum(foot)) / 2))
    return bands


def _struts(bays: list[Bay], q: float) -> list[Band]:
    """The resultants of the fields. A load that shares a post's node keeps its lever arm, and so the equilibrium."""
    by_node: dict[float, list[Band]] = {}
    for band in _fields(bays, q):
        middle = sum(band.top) / 2
        node = next((bay.post for bay in bays if abs(bay.post - middle) <= SAME_NODE), middle)
        by_node.setdefault(node, []).append(band)
    struts = []
    for node, bands in by_node.items():
        force, foot = sum(band.force for band in bands), sum(bands[0].foot) / 2
        run = sum(band.force * band.run for band in bands) / force
        struts.append(Band(bands[0].zone, (node, node), (foot, foot), force, run))
    return struts
