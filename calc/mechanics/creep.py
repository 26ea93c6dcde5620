"""Creep and shrinkage in an uncracked section with bonded layers of steel, by Dischinger's law.

The time t runs from 0 at transfer to 1 at the end; creep, shrinkage and relaxation grow in proportion to it.
"""

from dataclasses import dataclass

import numpy as np
from scipy.linalg import expm
from scipy.special import exprel

from calc.units import Q, Quantity, number

_NOISE = 1e-13


@dataclass(frozen=True)
class BondedSection:
    """`EA` and `EI` are the concrete's own. Each layer has a stiffness `K`, which may be 0, and lies `z` below the
    concrete's centroid."""

    EA: Quantity
    EI: Quantity
    K: Quantity
    z: Quantity

    def flexibility(self) -> Quantity:
        """Shortening of the concrete at layer i under a unit force in layer j."""
        return (1 / self.EA + self.z[:, None] * self.z / self.EI).to("1/kN")

    def stiffness_ratios(self) -> np.ndarray:
        """Shortening of the concrete at layer i under a unit strain in layer j."""
        return np.asarray(number(self.flexibility() * self.K))

    def concrete_strain(self, P: Quantity, M: Quantity) -> np.ndarray:
        """The elastic strain at the layers, if they carry the forces `P` and the whole section the moment `M`."""
        return np.asarray(number(self.z * M / self.EI) - self.flexibility().magnitude @ P.m_as("kN"))

    def elastic_forces(self, P_bed: Quantity, M: Quantity) -> Quantity:
        """The forces in the layers after transfer."""
        strain = np.linalg.solve(np.eye(len(self.K)) + self.stiffness_ratios(), self.concrete_strain(P_bed, M))
        return (P_bed + self.K * strain).to("kN")


@dataclass(frozen=True)
class Redistribution:
    """`course` has the change of each layer's force, in a row for each of the times `t`; `mean` is its mean over t."""

    t: np.ndarray
    course: Quantity
    mean: Quantity

    @property
    def final(self) -> Quantity:
        return self.course[-1]


def redistribution(section: BondedSection, phi: float, free_strain: Quantity, steps: int = 32) -> Redistribution:
    """Solves (I + F K) du/dt = free_strain - phi F K u for the change of force K u, exactly at every step.

    `free_strain` is what the concrete at each layer would gain on the steel by the end if no force changed. Adding
    the integral of u and the constant 1 to the unknowns makes the system homogeneous, so that one matrix exponential
    solves it and F, which is singular with more than two layers, is never inverted.
    """
    ratios, count = section.stiffness_ratios(), len(section.K)
    identity = np.eye(count)
    system = np.zeros((2 * count + 1, 2 * count + 1))
    system[:count, :count] = -phi * np.linalg.solve(identity + ratios, ratios)
    system[:count, -1] = np.linalg.solve(identity + ratios, number(free_strain))
    system[count:-1, :count] = identity

    step, states = expm(system / steps), [np.append(np.zeros(2 * count), 1)]
    for _ in range(steps):
        states.append(step @ states[-1])
    strains = np.array(states)[:, :-1]
    strains[np.abs(strains) < _NOISE * np.abs(strains).max()] = 0
    K = section.K.to("kN")
    return Redistribution(np.linspace(0, 1, steps + 1), strains[:, :count] * K, strains[-1, count:] * K)


@dataclass(frozen=True)
class Girder:
    """A section with its permanent actions: the forces in the stressing bed, a moment, creep and shrinkage."""

    section: BondedSection
    P_bed: Quantity
    M: Quantity
    phi: float
    eps_cs: Quantity

    def exact_forces(self, steps: int = 32) -> Quantity:
        """The forces in the layers, in a row for each of `steps` + 1 times from transfer to the end."""
        P_0 = self.section.elastic_forces(self.P_bed, self.M)
        free_strain = self.phi * self.section.concrete_strain(P_0, self.M) + number(self.eps_cs)
        return P_0 + redistribution(self.section, self.phi, free_strain, steps).course

    def uncoupled_forces(self, steps: int = 32) -> Quantity:
        """The same if each layer is taken to be alone in the concrete, as in Fritz (1954), part B."""
        section, P_bed, K = self.section, self.P_bed.m_as("kN"), self.section.K.m_as("kN")
        ratio, t = np.diag(section.stiffness_ratios()), np.linspace(0, 1, steps + 1)[:, None]
        from_moment = K * number(section.z * self.M / section.EI)
        P_0 = (P_bed + from_moment) / (1 + ratio)
        rate = (self.phi * (from_moment - ratio * P_0) + K * number(self.eps_cs)) / (1 + ratio)
        return Q(P_0 + rate * t * exprel(-self.phi * t * ratio / (1 + ratio)), "kN")
