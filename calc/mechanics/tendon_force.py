"""The force along a tendon under friction, as jacks pull it and wedges draw in.

With the friction exponent g = mu (phi_x + Delta_phi x), summed from the left end, every force line is made of
pieces of exp(g) and exp(-g). Its logarithm is thus a polygon over g, and jacking or locking off cuts that polygon
with a straight line. A kink is a range of g at one place, so it needs no special case.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from scipy.optimize import brentq

from calc.errors import InputError
from calc.mechanics.tendon_profile import TendonProfile
from calc.units import Q, Quantity

_POINTS, _WEIGHTS = np.polynomial.legendre.leggauss(24)
_ROUNDING_NOISE = 1e-10


@dataclass(frozen=True)
class Friction:
    profile: TendonProfile
    mu: float
    Delta_phi: Quantity

    @cached_property
    def _unintended(self) -> np.ndarray:
        return np.asarray((self.Delta_phi * self.profile.joints).m_as("rad"))

    def exponent(self, segment: Any, t: Any) -> np.ndarray:
        unintended = self._unintended[segment] * (1 - t) + self._unintended[segment + 1] * t
        return np.asarray(self.mu * (self.profile.turned(segment, t) + unintended))

    @cached_property
    def total(self) -> float:
        return float(self.exponent(len(self.profile.l) - 1, 1))

    def from_end(self, end: str, g: np.ndarray) -> np.ndarray:
        return g if end == "left" else self.total - g

    def place(self, g: float) -> float:
        """Where the exponent reaches `g`, as the number of the segment plus the fraction of it."""
        reached = np.flatnonzero(self.exponent(np.arange(len(self.profile.l)), 1) >= g)
        if not reached.size:
            return len(self.profile.l)
        segment = int(reached[0])
        if self.exponent(segment, 0) >= g:
            return segment
        return segment + float(brentq(lambda t: self.exponent(segment, t) - g, 0, 1, xtol=1e-14))

    def station(self, place: Any) -> Quantity:
        joints = self.profile.joints.m
        return Q(np.interp(place, np.arange(len(joints)), joints), "m")

    def stretches(self, exponents: np.ndarray) -> "Stretches":
        """The segments, divided where the exponent reaches one of `exponents`."""
        places = np.arange(len(self.profile.l) + 1.0)
        for place in map(self.place, exponents):
            if np.abs(places - place).min() > _ROUNDING_NOISE:
                places = np.sort(np.r_[places, place])
        return Stretches(self, places[:-1], places[1:])


@dataclass(frozen=True)
class Stretches:
    """Parts of the tendon, each within one segment, from the places `start` to the places `end`."""

    friction: Friction
    start: np.ndarray
    end: np.ndarray

    def x(self, share: Any) -> Quantity:
        """The station at a share of each stretch; `share[:, None]` gives a row for each share."""
        return self.friction.station(self.start * (1 - share) + self.end * share)

    @property
    def length(self) -> Quantity:
        return self.x(1) - self.x(0)

    def force(self, line: "ForceLine", share: Any) -> Quantity:
        segment = self.start.astype(int)
        g = self.friction.exponent(segment, self.start * (1 - share) + self.end * share - segment)
        return Q(np.exp(np.interp(g, line.g, line.log_force)), "kN")

    def mean(self, line: "ForceLine") -> Quantity:
        return Q(_WEIGHTS / 2 @ self.force(line, (_POINTS[:, None] + 1) / 2).m, "kN")


@dataclass(frozen=True)
class ForceLine:
    """The corners of the polygon: the exponent `g` and the logarithm of the force in kN."""

    friction: Friction
    g: np.ndarray
    log_force: np.ndarray

    @classmethod
    def first_jack(cls, friction: Friction, end: str, P_max: Quantity) -> "ForceLine":
        g = np.array([0, friction.total])
        return cls(friction, g, np.log(P_max.m_as("kN")) - friction.from_end(end, g))

    @cached_property
    def stretches(self) -> Stretches:
        return self.friction.stretches(self.g[1:-1])

    @property
    def area(self) -> Quantity:
        """The integral of the force over the length, which is the elongation times E_p A_p."""
        return (self.stretches.mean(self) * self.stretches.length).sum()

    @property
    def corners(self) -> tuple[Quantity, Quantity]:
        """Stations and forces at both ends of every stretch. The extremes are among them."""
        ends = np.array([[0], [1]])
        return self.stretches.x(ends).ravel("F"), self.stretches.force(self, ends).ravel("F")

    def jacked(self, end: str, P_max: Quantity) -> "Step":
        """Pulls at `end` until the force there is `P_max`."""
        return self._cut(end, np.log(P_max.m_as("kN")), raises=True)

    def locked_off(self, end: str, lost_area: Quantity) -> "Step":
        """Lets `end` slip until the line has lost the area Delta_slip E_p A_p. Friction reverses where it moves."""
        at_jack = float(self.log_force[0 if end == "left" else -1])
        left_over = (self.area - lost_area).m_as("kN*m")
        if left_over <= _ROUNDING_NOISE * self.area.m_as("kN*m"):
            raise InputError(f"Delta_slip: the draw-in at the {end} end undoes the elongation; the tendon is slack")

        def excess(log_force: float) -> float:
            return float(self._cut(end, log_force, raises=False).after.area.m_as("kN*m") - left_over)

        if not lost_area.m or excess(at_jack) <= 0:
            return Step(self, self, end, Q(np.exp(at_jack), "kN"), reach=0 if end == "left" else self._far)
        # With this force at the anchorage, even the far end stays below the mean force that is to remain.
        too_low = np.log(left_over / self.friction.profile.joints.m[-1]) - self.friction.total - 1
        return self._cut(end, brentq(excess, too_low, at_jack, xtol=1e-14), raises=False)

    @property
    def _far(self) -> int:
        return len(self.friction.profile.l)

    def _cut(self, end: str, at_jack: float, raises: bool) -> "Step":
        sign = 1 if raises else -1

        def new(g: np.ndarray) -> np.ndarray:
            return at_jack - sign * self.friction.from_end(end, g)

        # The change dies away from the jack and does not come back, so the two lines meet once at most.
        away = slice(None, None, 1 if end == "left" else -1)
        g, change = self.g[away], (sign * (new(self.g) - self.log_force))[away]
        moved = int(np.argmax(np.r_[change, 0] <= 0))
        if moved in (0, len(g)):
            corners, reach = self.g, float(self._far if bool(moved) == (end == "left") else 0)
        else:
            meeting = g[moved - 1] + (g[moved] - g[moved - 1]) * change[moved - 1] / (change[moved - 1] - change[moved])
            corners, reach = np.r_[g[0], meeting, g[moved:]][away], self.friction.place(meeting)
        old = np.interp(corners, self.g, self.log_force)
        after = ForceLine(self.friction, corners, (np.maximum if raises else np.minimum)(old, new(corners)))
        return Step(self, after, end, Q(np.exp(at_jack), "kN"), reach)


@dataclass(frozen=True)
class Step:
    """Jacking or locking off at one end. It leaves the force `P_end` there and moves the strand up to `reach`."""

    before: ForceLine
    after: ForceLine
    end: str
    P_end: Quantity
    reach: float

    @property
    def length(self) -> Quantity:
        return self.stretches.length.sum()

    @cached_property
    def stretches(self) -> Stretches:
        """Where the force changes, divided so that both lines are smooth in each stretch."""
        every = self.before.friction.stretches(np.r_[self.before.g[1:-1], self.after.g[1:-1]])
        moved = ((every.start + every.end) / 2 < self.reach) == (self.end == "left")
        return Stretches(every.friction, every.start[moved], every.end[moved])

    @property
    def mean_change(self) -> Quantity:
        """In each of the `stretches`, as a magnitude."""
        return abs(self.stretches.mean(self.after) - self.stretches.mean(self.before))
