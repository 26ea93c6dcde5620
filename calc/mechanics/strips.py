"""Strips of a slab as beams whose clamping moments are a chosen multiple of their largest sagging moment."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from numpy.polynomial import Polynomial
from scipy.optimize import brentq

from calc.units import Q, Quantity


@dataclass(frozen=True)
class Strip:
    """Stretches of the lengths `a`, each under its uniform load `p`. An end moment is -k times the span moment."""

    a: Quantity
    p: Quantity
    k_start: float = 0.0
    k_end: float = 0.0

    def solve(self) -> "StripMoments":
        return _consistent(lambda m: StripMoments.of(self, -self.k_start * m, -self.k_end * m))

    def on_band(self) -> "StripMoments":
        """The end is free; in place of its load, the last stretch rests on a uniform upward pressure."""
        a, p = self.a.m_as("m"), self.p.m_as("kN/m^2")
        levers = a * (np.cumsum(a) - a / 2)

        def moments(m_span: float) -> StripMoments:
            pressure = (p[:-1] @ levers[:-1] - self.k_start * m_span) / levers[-1]
            return StripMoments.of(
                replace(self, p=Q(np.append(p[:-1], -pressure), "kN/m^2")), -self.k_start * m_span, 0
            )

        return _consistent(moments)


@dataclass(frozen=True)
class StripMoments:
    """The moment in each stretch in kNm/m, as a polynomial of the distance in m from the stretch's start."""

    lengths: np.ndarray
    pieces: tuple[Polynomial, ...]

    @classmethod
    def of(cls, strip: Strip, m_start: float, m_end: float) -> "StripMoments":
        a, p = strip.a.m_as("m"), strip.p.m_as("kN/m^2")
        moment, shear = m_start, ((p * a) @ (a.sum() - np.cumsum(a) + a / 2) + m_end - m_start) / a.sum()
        pieces = []
        for length, load in zip(a, p, strict=True):
            pieces.append(Polynomial([moment, shear, -load / 2]))
            moment, shear = pieces[-1](length), shear - load * length
        return cls(a, tuple(pieces))

    def peak(self) -> tuple[float, float]:
        """The largest moment and its distance from the start."""
        found = []
        for start, length, piece in zip(self._starts, self.lengths, self.pieces, strict=True):
            _, shear, bow = piece.coef.astype(float)
            vertex = min(max(-shear / (2 * bow), 0), length) if bow < 0 else 0.0
            found += [(float(piece(at)), float(start + at)) for at in (vertex, length)]
        return max(found, key=lambda point: point[0])

    @property
    def m_span(self) -> Quantity:
        return Q(self.peak()[0], "kNm/m")

    @property
    def x_span(self) -> Quantity:
        return Q(self.peak()[1], "m")

    @property
    def area(self) -> Quantity:
        """The integral of |m| along the strip."""
        total = 0.0
        for length, piece in zip(self.lengths, self.pieces, strict=True):
            zeros = np.clip(np.roots(piece.coef[::-1]).real, 0, length)
            total += np.abs(np.diff(piece.integ()(np.sort([0, *zeros, length])))).sum()
        return Q(total, "kNm")

    def diagram(self, points: int = 25) -> tuple[Quantity, Quantity]:
        local = np.linspace(0, self.lengths, points).T
        moments = np.concatenate([piece(at) for piece, at in zip(self.pieces, local, strict=True)])
        return Q((self._starts[:, None] + local).ravel(), "m"), Q(moments, "kNm/m")

    @property
    def _starts(self) -> np.ndarray:
        return np.cumsum(self.lengths) - self.lengths


def _consistent(moments: Callable[[float], StripMoments]) -> StripMoments:
    """The moments whose largest is the span moment that was assumed. Clamping only lowers it, so there is one."""
    unclamped = moments(0.0).peak()[0]
    if unclamped <= 0:
        return moments(0.0)
    return moments(brentq(lambda m: moments(m).peak()[0] - m, 0, 2 * unclamped, xtol=1e-16 * unclamped, maxiter=500))
