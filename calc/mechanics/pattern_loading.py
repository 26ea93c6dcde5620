"""Extremes of a continuous beam over every pattern of live load, found from the signs of the single-span cases."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from calc.mechanics.continuous_beam import BeamForces, ContinuousBeam
from calc.units import Q, Quantity

Effect = Callable[[BeamForces], Quantity]
_STATIONS = np.linspace(0, 1, 201)
_ROUNDING_NOISE = 1e-11


@dataclass(frozen=True)
class PatternLoading:
    """Each span carries `permanent` or `full`, independently of the others. Give both alike for full load only."""

    beam: ContinuousBeam
    permanent: Quantity
    full: Quantity

    @property
    def _count(self) -> int:
        return len(self.beam.l)

    @cached_property
    def _base(self) -> BeamForces:
        return self.under(np.zeros(self._count))

    @cached_property
    def _single(self) -> BeamForces:
        """The live load in one span at a time; the first axis is that span."""
        return self.beam.solve(np.eye(self._count) * (self.full - self.permanent))

    def under(self, pattern: np.ndarray) -> BeamForces:
        return self.beam.solve(self.permanent + pattern * (self.full - self.permanent))

    def extreme(self, effect: Effect, sign: int) -> Quantity:
        """The largest (1) or least (-1) of an effect that is linear in the load."""
        base = effect(self._base)
        return base + Q(sign * np.maximum(sign * effect(self._single).m_as(base.units), 0).sum(axis=0), base.units)

    def envelope(self, t: np.ndarray, sign: int) -> Quantity:
        """Moments at the fractions `t` of every span, a row for each fraction."""
        return self.extreme(lambda forces: Q(np.moveaxis(forces.moment(t[:, None, None]).m, 1, 0), "kNm"), sign)[0]

    @property
    def M_sup(self) -> Quantity:
        """The least moment at each support, of either side."""
        return Q(self._beside_supports.min(axis=0), "kNm")

    @property
    def M_span(self) -> Quantity:
        return Q(np.array([self.worst_for_span(span).M_max.m[span] for span in range(self._count)]), "kNm")

    @property
    def M_mid_min(self) -> Quantity:
        return self.extreme(lambda forces: forces.moment(0.5), -1)

    @property
    def M_col(self) -> Quantity:
        """The largest magnitude of the jump in the moment at each support."""
        jumps = np.max([sign * self.extreme(lambda forces: forces.M_jump, sign).m for sign in (1, -1)], axis=0)
        return Q(
            np.where(jumps > _ROUNDING_NOISE * (self.full * self.beam.l.max() ** 2).m_as("kNm"), jumps, 0.0), "kNm"
        )

    def R(self, sign: int) -> Quantity:
        return self.extreme(lambda forces: forces.R, sign)

    def worst_for_support(self, support: int) -> BeamForces:
        """The forces under the pattern that gives M_sup."""
        is_left = self._beside_supports[0, support] <= self._beside_supports[1, support]
        span = support - 1 if is_left else support
        return self.under((self._single.M_right if is_left else self._single.M_left).m[:, span] < 0)

    def worst_for_span(self, span: int) -> BeamForces:
        """Each station of the span has its worst pattern; the peak of the best of these is the largest moment."""
        patterns = np.unique(self._sags[..., span], axis=0)
        return self.under(patterns[np.argmax(self.under(patterns).M_max.m[:, span])])

    @cached_property
    def _sags(self) -> np.ndarray:
        """Whether the live load sags the beam; the axes are the station, the loaded span and the station's span."""
        return np.asarray(self._single.moment(_STATIONS[:, None, None]).m > 0)

    @cached_property
    def _beside_supports(self) -> np.ndarray:
        """The least moments left (first row) and right of each support; infinite beyond the ends."""
        left, right = (self.extreme(effect, -1).m_as("kNm") for effect in (lambda f: f.M_right, lambda f: f.M_left))
        return np.array([[np.inf, *left], [*right, np.inf]])
