"""A simply supported rectangular beam with a bonded parabolic tendon, compressed or partly decompressed.

Each station is a gross section of its own, bonded at the tendon stress sigma_p0 without external moment. It is
uncracked until its bottom edge decompresses. The private parts work in N and mm.
"""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.polynomial import Chebyshev, legendre
from scipy.optimize import minimize_scalar

from calc.mechanics.section import NoEquilibrium, Section, Shape, State, Steel
from calc.mechanics.section.model import Model, root
from calc.units import Q, Quantity

_NAMES = "g_1k, q_k"
_TOO_ABRUPT = f"{_NAMES}: the curvature changes too abruptly for the deflection to converge"
_DEGREES = (12, 24, 48)
_MOST_HALVINGS = 16
_MOST_GAUSS_POINTS = 18


@dataclass(frozen=True, eq=False)
class Stations:
    P: Quantity
    c: Quantity  # the whole depth where the bottom is compressed
    chi: Quantity


class GaussPoints(NamedTuple):
    x: Quantity
    weights: Quantity
    chi: Quantity


@dataclass(frozen=True, eq=False)
class BondedBeam:
    l: Quantity
    b: Quantity
    h: Quantity
    e_A: Quantity
    f: Quantity
    A_p: Quantity
    E_p: Quantity
    E_c: Quantity
    sigma_p0: Quantity

    def stations(self, x: Quantity, q: Quantity) -> Stations:
        """`q` is the whole uniform load."""
        load, depth = q.m_as("N/mm"), self.h.m_as("mm")
        found = [self._state(place, load) for place in np.atleast_1d(x.m_as("mm"))]
        return Stations(
            P=(Q(np.array([state.stresses[0] for state, _ in found]), "MPa") * self.A_p).to("kN"),
            c=Q(np.array([state.x.m_as("mm") if is_open else depth for state, is_open in found]), "mm"),
            chi=Q(np.array([state.chi_y.m_as("mrad/m") for state, _ in found]), "mrad/m"),
        )

    def deflected(self, q: Quantity, tolerance: float = 1e-7) -> "Deflected":
        """The curvature, as series over stretches in which it is smooth, converged to `tolerance`."""
        load = q.m_as("N/mm")
        start, end = self._decompressed(load)
        stretches = pairwise(sorted({0.0, start, end, self._span / 2}))
        series = [piece for stretch in stretches for piece in self._curvature(load, stretch, tolerance)]
        return Deflected(Q(start, "mm"), Q(end, "mm"), series)

    @cached_property
    def _span(self) -> float:
        return float(self.l.m_as("mm"))

    @cached_property
    def _profile(self) -> tuple[float, float]:
        return self.e_A.m_as("mm"), self.f.m_as("mm")

    @cached_property
    def _section(self) -> Section:
        steel = Steel(Q(0.0, "mm"), self.h / 2, self.A_p * np.ones(1), self.E_p, self.sigma_p0 / self.E_p)
        return Section(Shape.stacked(self.b, self.h), steel, self.E_c, displaces=False)

    def _parabola(self, x: float) -> float:
        return 4 * x * (self._span - x) / self._span**2

    def _bonded(self, x: float) -> Model:
        e_A, f = self._profile
        arms = np.array([[1, (e_A + f * self._parabola(x)) / self._section.shape.size, 0]])
        model = replace(self._section.model, arms=arms)
        plane = replace(model, E=np.zeros(1)).uncracked_plane(np.zeros(3), _NAMES)
        return replace(model, initial_stress=model.initial_stress - model.E * (arms @ plane))

    def _forces(self, x: float, load: float) -> np.ndarray:
        return np.array([0, load * x * (self._span - x) / 2 / self._section.shape.size**3, 0])

    def _bottom_strain(self, model: Model, forces: np.ndarray) -> float:
        return float(model.uncracked_plane(forces, _NAMES) @ (1, model.concrete.starts[:, 1].max(), 0))

    def _state(self, x: float, load: float) -> tuple[State, bool]:
        model, forces = self._bonded(x), self._forces(x, load)
        is_open = self._bottom_strain(model, forces) > 0
        plane = (model.cracked_plane if is_open else model.uncracked_plane)(forces, _NAMES)
        return State(self._section.shape, plane, forces, model.stresses(plane)), is_open

    def _share_of_decompression(self, x: float) -> float:
        """M / M_dec under a unit load."""
        model = self._bonded(x)
        return 1 - self._bottom_strain(model, self._forces(x, 1)) / self._bottom_strain(model, np.zeros(3))

    @cached_property
    def _first_to_open(self) -> float:
        """Midspan as a rule, but nearer the support if the anchorage lies close to the upper kern point."""
        half = self._span / 2
        best = minimize_scalar(lambda x: -self._share_of_decompression(x), bounds=(0, half), method="bounded").x
        return float(max(half, best, key=self._share_of_decompression))

    def _decompressed(self, load: float) -> tuple[float, float]:
        def excess(x: float) -> float:
            return load * self._share_of_decompression(x) - 1

        half, first = self._span / 2, self._first_to_open
        if excess(first) <= 1e-9:
            return half, half
        return root(excess, 0, first), half if excess(half) >= -1e-9 else root(excess, first, half)

    def _curvature(self, load: float, stretch: tuple[float, float], tolerance: float) -> list[Chebyshev]:
        """A stretch that one series cannot follow, as behind the knee of a barely prestressed beam, is halved."""

        def curvatures(places: np.ndarray) -> np.ndarray:
            return np.array([self._state(x, load)[0].plane[1] for x in places]) / self._section.shape.size

        # Where the load balances the tendon, the curvature vanishes and cannot be its own measure.
        least = 1e-3 * abs(self._bottom_strain(self._bonded(self._span / 2), np.zeros(3))) / self.h.m_as("mm")
        for degree in _DEGREES:
            series = Chebyshev.interpolate(curvatures, degree, stretch)
            if np.abs(series.coef[-3:]).max() <= tolerance * max(np.abs(series.coef).max(), least):
                return [series]
        low, high = stretch
        if high - low < self._span / 2**_MOST_HALVINGS:
            raise NoEquilibrium(_TOO_ABRUPT)
        halves = pairwise([low, (low + high) / 2, high])
        return [piece for half in halves for piece in self._curvature(load, half, tolerance)]


@dataclass(frozen=True, eq=False)
class Deflected:
    """The left half is decompressed from `x_start` to `x_end`; both are l / 2 where nothing is."""

    x_start: Quantity
    x_end: Quantity
    _series: list[Chebyshev]

    def w(self, x: Quantity) -> Quantity:
        place = self._mirrored(x)
        total = np.zeros_like(place)
        for chi in self._series:
            (low, high), area, moment = chi.domain, chi.integ(), (chi * chi.identity(chi.domain)).integ()
            split = np.clip(place, low, high)
            total = total + moment(split) - moment(low) + place * (area(high) - area(split))
        return Q(total, "mm")

    def gauss_points(self) -> GaussPoints:
        """Stations, their weights and curvatures: the fewest that give the midspan deflection to five digits."""
        shares = np.array([_moment(series) for series in self._series])
        scale = max(abs(shares.sum()), 1e-2 * np.abs(shares).sum(), 1e-3)
        x, weights, chi = np.hstack([_quadrature(series, 2e-5 * scale) for series in self._series])
        if abs(weights @ (x * chi) - shares.sum()) > 5e-4 * scale:
            raise NoEquilibrium(_TOO_ABRUPT)
        return GaussPoints(Q(x / 1e3, "m"), Q(weights / 1e3, "m"), Q(chi * 1e6, "mrad/m"))

    def _mirrored(self, x: Quantity) -> np.ndarray:
        place = np.asarray(x.m_as("mm"), dtype=float)
        return np.asarray(np.maximum(np.minimum(place, 2 * self._series[-1].domain[1] - place), 0))


def _moment(chi: Chebyshev) -> float:
    """The integral of chi x."""
    return float(np.diff((chi * chi.identity(chi.domain)).integ()(chi.domain))[0])


def _quadrature(chi: Chebyshev, allowed: float) -> np.ndarray:
    (low, high), exact = chi.domain, _moment(chi)
    for count in range(2, _MOST_GAUSS_POINTS + 1):
        nodes, weights = legendre.leggauss(count)
        x, weights = low + (nodes + 1) * (high - low) / 2, weights * (high - low) / 2
        if abs(weights @ (x * chi(x)) - exact) <= allowed:
            break
    return np.array([x, weights, chi(x)])
