"""Chord forces along a beam by the truss, the stress field and the shift rule, and where bars may end.

Tension is positive. Methods that end in `_at` work in m and kN, on one side (-1 or +1) of a jump.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

import numpy as np

from calc.mechanics.beam_truss import Band, Truss
from calc.mechanics.shear_zones import without_noise
from calc.units import Q, Quantity

_SAMPLES = 1201
_REFINEMENTS, _PARTS = 4, 64


@dataclass(frozen=True)
class Chord:
    model: Truss
    face: Literal["top", "bottom"]

    @property
    def sign(self) -> int:
        """Of the force that a sagging moment causes."""
        return 1 if self.face == "bottom" else -1

    @cached_property
    def _z(self) -> float:
        return float(self.model.z.m_as("m"))

    def truss(self, x: Quantity) -> Quantity:
        return Q(_larger_side(self.truss_at, x.m_as("m")), "kN")

    def field(self, x: Quantity) -> Quantity:
        return Q(_larger_side(self.field_at, x.m_as("m")), "kN")

    def beside(self, x: Quantity, side: int) -> Quantity:
        """The force in the truss member to the left (-1) or right (+1) of x."""
        return Q(self.truss_at(x.m_as("m"), side), "kN")

    def shifted_moment(self, x: Quantity, shift: Quantity) -> Quantity:
        """The moment within `shift` of x that pulls most on this chord."""
        return Q(self._shifted_moment_at(x.m_as("m"), shift.m_as("m")), "kNm")

    def field_peak(self) -> Quantity:
        x = self.stations()
        best = int(np.argmax(_larger_side(self.field_at, x)))
        near = np.linspace(x[max(best - 1, 0)], x[min(best + 1, len(x) - 1)], _SAMPLES)
        return Q(float(_larger_side(self.field_at, np.append(near, x[best])).max()), "kN")

    def field_exceeds(self, force: Quantity) -> Quantity:
        """Start and end of each stretch in which the stress field asks for more than this force."""
        return self._stretches(lambda x: _larger_side(self.field_at, x), force)

    def shift_exceeds(self, force: Quantity, shift: Quantity) -> Quantity:
        reach = shift.m_as("m")
        return self._stretches(lambda x: self.shift_at(x, reach), force)

    def truss_at(self, x: Any, side: int) -> Any:
        return self._force_at(self.model.struts, x, side)

    def field_at(self, x: Any, side: int) -> Any:
        return self._force_at(self.model.fields, x, side)

    def shift_at(self, x: Any, shift: float) -> Any:
        return self.sign * self._shifted_moment_at(x, shift) / self._z

    def stations(self, count: int = _SAMPLES) -> np.ndarray:
        """Evenly spaced places in m, with every place where a chord force has a jump or a kink."""
        beam, bands = self.model.beam, [*self.model.fields, *self.model.struts]
        corners = [band.zone.x(u) for band in bands for u in (*band.top, *band.foot)]
        return np.unique(np.concatenate([np.linspace(0, beam.length, count), corners]).clip(0, beam.length))

    def _shifted_moment_at(self, x: Any, shift: float) -> Any:
        beam = self.model.beam
        moments = [beam.moment_at(np.clip(border, x - shift, x + shift)) for border in beam.borders]
        return np.max(moments, axis=0) if self.face == "bottom" else np.min(moments, axis=0)

    def _force_at(self, bands: list[Band], x: Any, side: int) -> Any:
        """From the far end of the zone, where it is M/z, the force changes by the thrust of each band passed."""
        beam = self.model.beam
        cut, moments = beam.beside(x, side), []
        for zone in beam.zones:
            u, u_cut = ((place - zone.support) * zone.direction for place in (x, cut))
            passed = sum(self._thrust_moment(band, u, u_cut) for band in bands if band.zone is zone)
            moments.append(zone.far_moment - passed)
        moment = np.choose(np.searchsorted(beam.borders[1:-1], cut), moments)
        return without_noise(self.sign * moment, beam.force_noise * beam.length) / self._z

    def _thrust_moment(self, band: Band, u: Any, u_cut: Any) -> Any:
        """z times the horizontal force of the trajectories that meet this chord beyond u."""
        start, end = band.foot if self.face == "bottom" else band.top
        if start == end:
            return band.force * band.run * (start > u_cut)
        before = np.clip((u - start) / (end - start), 0, 1)
        return band.force * (1 - before) * (band.run + band.spread * before / 2)

    def _stretches(self, demand: Callable[[Any], Any], force: Quantity) -> Quantity:
        limit = force.m_as("kN") + self.model.beam.force_noise
        x = self.stations()
        exceeds = demand(x) > limit
        changes = [_change(lambda at: demand(at) > limit, x[i], x[i + 1]) for i in np.flatnonzero(np.diff(exceeds))]
        return Q(np.concatenate([x[:1][exceeds[:1]], changes, x[-1:][exceeds[-1:]]]).round(4), "m")


def _larger_side(force_at: Callable[[Any, int], Any], x: Any) -> Any:
    return np.maximum(force_at(x, -1), force_at(x, 1))


def _change(holds: Callable[[Any], Any], low: float, high: float) -> float:
    """Where a condition changes between two places. Unlike a root finder, this also finds a jump."""
    for _ in range(_REFINEMENTS):
        x = np.linspace(low, high, _PARTS + 1)
        first = int(np.argmax(np.diff(holds(x))))
        low, high = x[first], x[first + 1]
    return (low + high) / 2
