"""A tendon of parabolic segments. Levels are positive downwards, and x runs along the horizontal from the left end."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from calc.units import Q, Quantity

# A station this close to a joint, as a share of the whole length, lies on it; a smaller kink, in radians, is none.
_ROUNDING_NOISE = 1e-11


@dataclass(frozen=True)
class TendonProfile:
    """Each segment has a length `l`, a level `e_right` at its right end and a sag `f` below its chord."""

    e_left: Quantity
    l: Quantity
    e_right: Quantity
    f: Quantity

    @classmethod
    def parabola(cls, l: Quantity, e_ends: Quantity, f: Quantity) -> "TendonProfile":
        return cls(e_ends, *(value * np.ones(1) for value in (l, e_ends, f)))

    @cached_property
    def joints(self) -> Quantity:
        """Where the segments meet, with both ends of the tendon."""
        return Q(np.r_[0, np.cumsum(self.l.m_as("m"))], "m")

    @cached_property
    def levels(self) -> Quantity:
        """The level at each of the `joints`."""
        return Q(np.r_[self.e_left.m_as("mm"), self.e_right.m_as("mm")], "mm")

    @property
    def kinks(self) -> Quantity:
        """The jump of inclination at the left end of each segment, as a magnitude."""
        return Q(self._kinks, "rad")

    def stations(self, per_segment: int) -> Quantity:
        """Points that divide each segment into equal parts."""
        joints = self.joints.m
        return Q(np.r_[np.linspace(joints[:-1], joints[1:], per_segment, endpoint=False).T.ravel(), joints[-1]], "m")

    def locate(self, x: Quantity) -> tuple[np.ndarray, np.ndarray]:
        """The segment of each station and the fraction of it; a joint belongs to the segment on its right."""
        joints, stations = self.joints.m, x.m_as("m")
        segment = np.searchsorted(joints[1:-1], stations + _ROUNDING_NOISE * joints[-1])
        t = np.clip((stations - joints[segment]) / np.diff(joints)[segment], 0, 1)
        return segment, np.where(t > 1 - _ROUNDING_NOISE, 1.0, np.where(t < _ROUNDING_NOISE, 0.0, t))

    def level(self, x: Quantity) -> Quantity:
        i, t = self.locate(x)
        return self.levels[i] * (1 - t) + self.levels[i + 1] * t + 4 * self.f[i] * t * (1 - t)

    def deviation(self, x: Quantity) -> Quantity:
        """The changes of inclination between the left end and each station, summed as magnitudes."""
        return Q(self.turned(*self.locate(x)), "rad")

    def turned(self, segment: Any, t: Any) -> np.ndarray:
        """The `deviation` in radians at the fraction `t` of a segment, which tells the two sides of a kink apart."""
        return np.asarray(self._turned_before[segment] + self._turned_within(segment, t))

    @cached_property
    def _slopes(self) -> tuple[np.ndarray, np.ndarray]:
        """Of each chord, and what the parabola adds to it at the left end."""
        l = self.l.m_as("mm")
        return np.diff(self.levels.m) / l, 4 * self.f.m_as("mm") / l

    def _inclination(self, segment: Any, t: Any) -> np.ndarray:
        chord, added = self._slopes
        return np.asarray(np.arctan(chord[segment] + added[segment] * (1 - 2 * t)))

    def _turned_within(self, segment: Any, t: Any) -> np.ndarray:
        return np.abs(self._inclination(segment, t) - self._inclination(segment, 0))

    @cached_property
    def _kinks(self) -> np.ndarray:
        inner = np.arange(1, len(self.l))
        jumps = np.r_[0, np.abs(self._inclination(inner, 0) - self._inclination(inner - 1, 1))]
        return np.where(jumps < _ROUNDING_NOISE, 0.0, jumps)

    @cached_property
    def _turned_before(self) -> np.ndarray:
        return np.cumsum(self._kinks + np.r_[0, self._turned_within(np.arange(len(self.l) - 1), 1)])
