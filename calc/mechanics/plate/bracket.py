"""The collapse load from both sides, on a mesh that is moved and refined until the bounds are close enough."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import islice

import numpy as np

from calc.errors import CalculationError, InputError
from calc.language import _
from calc.mechanics.plate.disagreement import worst_triangles
from calc.mechanics.plate.equations import Equations
from calc.mechanics.plate.lower import MomentField, best_field
from calc.mechanics.plate.mesh import Mesh
from calc.mechanics.plate.mesher import expected_count, triangulate
from calc.mechanics.plate.moving import searches
from calc.mechanics.plate.refinement import FAN_ANGLE, fanned, refined
from calc.mechanics.plate.slab import Slab
from calc.mechanics.plate.upper import Mechanism
from calc.mechanics.plate.yielding import Resistance
from calc.units import Quantity

USUAL_ELEMENTS, MOST_ELEMENTS = 1200, 12_000
_FEWEST_MOVES, _MOST_MOVES, _ELEMENT_MOVES = 4, 10, 8000  # a fine mesh gains less from moving than from refining
_PATIENCE = 3  # moves in a row that bring nothing
_LEAST_GROWTH = 1.05  # a mesh that is finer by less is not worth its time


@dataclass(frozen=True, eq=False)
class Bracket:
    """The best bound of each kind, and for each mesh so far its number of elements and the best bounds until then."""

    field: MomentField
    mechanism: Mechanism
    elements: np.ndarray
    lower: np.ndarray
    upper: np.ndarray
    element_limit: int

    @property
    def gaps(self) -> np.ndarray:
        return self.upper / self.lower - 1

    @property
    def gap(self) -> float:
        return float(self.gaps[-1])


def bracket(
    slab: Slab,
    resistances: Quantity,
    gap_target: float,
    max_elements: int | None = None,
    progress: Callable[[str], None] = lambda text: None,
) -> Bracket:
    """The resistances are bottom x, bottom y, top x and top y, and have passed through `yielding.with_floor`."""
    resistance = Resistance(*resistances.m_as("kN*m/m").astype(float).reshape(2, 2))
    *_earlier, last = narrowing(slab, resistance, float(gap_target), max_elements, progress)
    return last


def narrowing(
    slab: Slab, resistance: Resistance, gap_target: float, max_elements: int | None, progress: Callable[[str], None]
) -> Iterator[Bracket]:
    """The bracket after each mesh."""
    if max_elements and max_elements > MOST_ELEMENTS:
        raise InputError(f"max_elements: the limit is {MOST_ELEMENTS} elements")
    mesh = first_mesh(slab)
    limit = int(max_elements or min(max(USUAL_ELEMENTS, 2 * len(mesh)), MOST_ELEMENTS))
    fields: list[MomentField] = []
    mechanisms: list[Mechanism] = []
    while True:
        enough = max((field.bound for field in fields), default=0) * (1 + gap_target)
        mechanisms.append(_improved_mechanism(mesh, resistance, enough, progress))
        mesh = mechanisms[-1].mesh
        fields.append(best_field(mesh, resistance, mechanisms[-1].bound))
        found = _best_of(fields, mechanisms, limit)
        text = _("{count} elements: load factor between {lower:.4g} and {upper:.4g}, gap {gap:.2f} %")
        progress(text.format(count=len(mesh), lower=found.lower[-1], upper=found.upper[-1], gap=100 * found.gap))
        yield found
        if found.gap <= gap_target:
            return
        finer = _refined_within(mesh, worst_triangles(fields[-1], mechanisms[-1]), limit)
        if finer is None:
            return
        mesh = finer


def first_mesh(slab: Slab) -> Mesh:
    size = np.sqrt(slab.shape.area) / max(7, 2 * np.sqrt(len(slab.columns)))
    count = expected_count(slab, size) + len(slab.force_points) * 4 * np.pi / FAN_ANGLE
    if count > MOST_ELEMENTS:
        raise InputError(
            f"outline, columns, point_loads: even the first mesh would have about {round(count, -2):.0f} elements, "
            f"and the limit is {MOST_ELEMENTS}; calculate a part of the slab"
        )
    mesh = fanned(triangulate(slab, size), slab.force_points)
    equations = Equations(mesh)
    given = abs(slab.q) * slab.shape.area + np.abs(slab.point_loads).sum()
    if np.abs(equations.right_side).sum() <= 1e-12 * given:
        raise InputError("q, patch_loads, point_loads: there is no load that bends the slab, so it cannot collapse")
    return mesh


def _improved_mechanism(
    mesh: Mesh, resistance: Resistance, enough: float, progress: Callable[[str], None]
) -> Mechanism:
    found, moves = [], min(max(_ELEMENT_MOVES // len(mesh), _FEWEST_MOVES), _MOST_MOVES)
    for search in islice(searches(mesh, resistance), moves):
        found.append(search.mechanism)
        best = min(found, key=lambda mechanism: mechanism.bound)
        progress(_("{count} elements: moving nodes, upper bound {upper:.4g}").format(count=len(mesh), upper=best.bound))
        if best.bound <= enough or best in found[:-_PATIENCE]:
            break
    return best


def _best_of(fields: list[MomentField], mechanisms: list[Mechanism], limit: int) -> Bracket:
    lower, upper = [field.bound for field in fields], [mechanism.bound for mechanism in mechanisms]
    if not max(lower) <= min(upper) * (1 + 1e-7):
        raise CalculationError(f"the lower bound {max(lower)} exceeds the upper bound {min(upper)}")
    elements = np.array([len(field.mesh) for field in fields])
    best = fields[np.argmax(lower)], mechanisms[np.argmin(upper)]
    return Bracket(*best, elements, np.maximum.accumulate(lower), np.minimum.accumulate(upper), limit)


def _refined_within(mesh: Mesh, worst: np.ndarray, limit: int) -> Mesh | None:
    """With as many of the worst triangles refined as the limit allows."""
    finer = refined(mesh, worst)
    if len(finer) <= limit:
        return finer
    while len(finer) > limit and len(worst) > 1:
        worst = worst[: int(0.85 * len(worst))]
        finer = refined(mesh, worst)
    return finer if _LEAST_GROWTH * len(mesh) <= len(finer) <= limit else None
