"""The plan, supports and loads of a slab, and what is refused of them."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import shapely

from calc.errors import InputError
from calc.mechanics.plate.polygons import TOLERANCE, corners_of, inner_angles, onto, segments_of
from calc.units import Q, Quantity

SINGULAR_FROM = np.radians(90.5)


@dataclass(frozen=True, eq=False)
class Slab:
    """In m and kN. A patch is a row x_1, y_1, x_2, y_2; edge i runs from vertex i to the next."""

    outline: np.ndarray
    edges: np.ndarray
    openings: tuple[np.ndarray, ...]
    columns: np.ndarray
    q: float
    patches: np.ndarray
    patch_loads: np.ndarray
    load_points: np.ndarray
    point_loads: np.ndarray

    @cached_property
    def shape(self) -> shapely.Polygon:
        return shapely.Polygon(self.outline, self.openings)

    @cached_property
    def vertices(self) -> np.ndarray:
        """Of the outline, then of the openings."""
        return np.vstack([self.outline, *self.openings])

    @cached_property
    def borders(self) -> np.ndarray:
        """The segment that starts at each of the `vertices`."""
        return np.vstack([segments_of(ring) for ring in (self.outline, *self.openings)])

    @cached_property
    def border_kinds(self) -> np.ndarray:
        return np.array([*self.edges, *["free"] * (len(self.vertices) - len(self.edges))])

    @cached_property
    def angles(self) -> np.ndarray:
        """The angle that the slab fills at each of the `vertices`."""
        return np.concatenate([inner_angles(self.outline), *(2 * np.pi - inner_angles(o) for o in self.openings)])

    @cached_property
    def patch_shapes(self) -> np.ndarray:
        """The part of each patch that lies on the slab, unless it is a strip about as narrow as the tolerance."""
        parts = shapely.intersection(shapely.box(*self.patches.T), self.shape)
        return np.where(shapely.area(parts) > TOLERANCE * shapely.length(parts), parts, shapely.Polygon())

    @property
    def force_points(self) -> np.ndarray:
        return np.vstack([self.columns, self.load_points])

    @property
    def singular_points(self) -> np.ndarray:
        """Where elastic moments can be unbounded."""
        return np.unique(np.vstack([self.force_points, self.vertices[self.angles > SINGULAR_FROM]]), axis=0)

    @property
    def is_held_at(self) -> np.ndarray:
        """For each vertex of the outline, whether a supported edge ends there."""
        return (self.edges != "free") | (np.roll(self.edges, 1) != "free")

    @property
    def has_singular_support(self) -> bool:
        return bool((self.angles[: len(self.edges)][self.is_held_at] > SINGULAR_FROM).any())

    @property
    def supported_edges(self) -> np.ndarray:
        return self.borders[self.border_kinds != "free"]

    @property
    def area(self) -> Quantity:
        return Q(self.shape.area, "m^2")

    @property
    def patch_areas(self) -> Quantity:
        return Q(shapely.area(self.patch_shapes), "m^2")

    def place(self, points: Quantity, name: str) -> np.ndarray:
        """Points of the slab in m. One that misses the boundary by a rounded coordinate is put on it."""
        placed = onto(points.m_as("m").reshape(-1, 2), self.borders)
        outside = ~shapely.dwithin(self.shape, shapely.points(placed), TOLERANCE / 100)
        if outside.any():
            cause = "the point lies outside the slab or in an opening"
            raise InputError(*(f"{name}, entry {i + 1}: {cause}" for i in np.flatnonzero(outside)))
        return placed


def describe(
    outline: Any,
    edges: Sequence[str],
    openings: Sequence[Any],
    columns: Quantity,
    q: Quantity,
    patch_loads: Sequence[Any],
    point_loads: Sequence[Any],
) -> Slab:
    """A polygon is its vertices, or has x, y, radius and n. Patches have x_1, y_1, x_2, y_2, q; loads x, y, Q."""
    vertices = corners_of(outline, "outline")
    if len(edges) not in (1, len(vertices)):
        raise InputError(
            f"edges: the outline has {len(vertices)} edges, but {len(edges)} types are given; "
            "give one for each edge, or one for all"
        )
    holes = tuple(corners_of(opening, f"openings, entry {i}") for i, opening in enumerate(openings, 1))
    _check_openings(vertices, holes)
    nowhere, nothing = np.empty((0, 2)), np.empty(0)
    plan = (vertices, np.resize(np.array(edges), len(vertices)), holes)
    bare = Slab(*plan, nowhere, 0.0, np.empty((0, 4)), nothing, nowhere, nothing)
    load_points = Q(np.array([[load.x.m_as("m"), load.y.m_as("m")] for load in point_loads]), "m")
    slab = Slab(
        *plan,
        columns=bare.place(columns, "columns"),
        q=float(q.m_as("kN/m^2")),
        patches=np.array([_rectangle(patch, i) for i, patch in enumerate(patch_loads, 1)]).reshape(-1, 4),
        patch_loads=np.array([patch.q.m_as("kN/m^2") for patch in patch_loads], dtype=float),
        load_points=bare.place(load_points, "point_loads"),
        point_loads=np.array([load.Q.m_as("kN") for load in point_loads], dtype=float),
    )
    _check_columns(slab)
    _check_stability(slab)
    return slab


def _rectangle(patch: Any, entry: int) -> np.ndarray:
    x_1, y_1, x_2, y_2 = (value.m_as("m") for value in (patch.x_1, patch.y_1, patch.x_2, patch.y_2))
    low, high = np.sort([[x_1, y_1], [x_2, y_2]], axis=0)
    if (high - low).min() < 5 * TOLERANCE:
        raise InputError(f"patch_loads, entry {entry}: the rectangle must measure at least 5 mm each way")
    return np.concatenate([low, high]).astype(float)


def _check_openings(outline: np.ndarray, openings: tuple[np.ndarray, ...]) -> None:
    whole, holes = shapely.Polygon(outline), [shapely.Polygon(opening) for opening in openings]
    for i, hole in enumerate(holes, 1):
        if not whole.contains(hole) or whole.exterior.distance(hole) <= 2 * TOLERANCE:
            raise InputError(
                f"openings, entry {i}: an opening must lie inside the outline without touching it; "
                "make a notch part of the outline"
            )
        for j in np.flatnonzero(shapely.dwithin(holes[: i - 1], hole, 2 * TOLERANCE)):
            raise InputError(f"openings: entries {j + 1} and {i} touch or overlap; join them into one")


def _check_columns(slab: Slab) -> None:
    columns, supported = shapely.points(slab.columns), shapely.multilinestrings(slab.supported_edges)
    for i in np.flatnonzero(shapely.dwithin(columns, supported, TOLERANCE)):
        raise InputError(f"columns, entry {i + 1}: the column stands on a supported edge, which already holds the slab")
    for i, j in shapely.STRtree(columns).query(columns, "dwithin", 2 * TOLERANCE).T:
        if i < j:
            raise InputError(f"columns: entries {i + 1} and {j + 1} stand at the same place")


def _check_stability(slab: Slab) -> None:
    held = np.vstack([slab.columns, slab.supported_edges.reshape(-1, 2)])
    if "clamped" in slab.edges:
        return
    if len(held) < 3 or _width(held) <= 2 * TOLERANCE:
        raise InputError(
            "edges, columns: the supports leave a rigid-body motion; "
            "the slab needs a clamped edge, or supports that do not all lie on one line"
        )


def _width(points: np.ndarray) -> float:
    """Of the strip along their best straight line that holds the points."""
    centred = points - points.mean(axis=0)
    return float(np.ptp(centred @ np.linalg.eigh(centred.T @ centred).eigenvectors[:, 0]))
