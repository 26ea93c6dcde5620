"""Where an elastic solution is largest, away from its singular points, and how far thin plate theory holds."""

from dataclasses import dataclass

import numpy as np
import shapely
from scipy.spatial import KDTree

from calc.errors import InputError
from calc.mechanics.plate.bernstein import lattice
from calc.mechanics.plate.elastic import Solution
from calc.mechanics.plate.slab import Slab
from calc.units import Q, Quantity

_SAMPLES = lattice(6)
_POINTS_ON_A_CIRCLE = 120


@dataclass(frozen=True)
class Extremes:
    """The arrays have an entry for each layer of bars: bottom x, bottom y, top x, top y."""

    w: Quantity
    w_at: Quantity
    at: Quantity
    m_x: Quantity
    m_y: Quantity
    m_xy: Quantity
    m_d: Quantity


def layer_demands(moments: np.ndarray) -> np.ndarray:
    """The design moments of the four layers, for searching and drawing."""
    bending, twist = moments[..., :2], np.abs(moments[..., 2:])
    return np.maximum(np.concatenate([twist + bending, twist - bending], axis=-1), 0)


def extremes(solution: Solution, r_excl: Quantity) -> Extremes:
    slab, radius = solution.mesh.slab, r_excl.m_as("m")
    places, moments = solution.moments.sampled(_SAMPLES)
    rims = _rims(slab, radius)
    places, moments = np.vstack([places, rims]), np.vstack([moments, solution.moments.at(rims)])
    counts = ~is_excluded(slab, places, radius)
    if not counts.any():
        raise InputError("r_excl: the circles around the singular points cover the whole slab; choose a smaller radius")
    places, moments = places[counts], moments[counts]
    moments = np.where(np.abs(moments) > 1e-6 * np.abs(moments).max(), moments, 0.0)
    demands = layer_demands(moments)
    governing = demands.argmax(axis=0)
    w_places, w = solution.deflection.sampled(_SAMPLES)
    deepest = np.abs(w).argmax()
    m_x, m_y, m_xy, m_d = (Q(values, "kN*m/m") for values in (*moments[governing].T, demands.max(axis=0)))
    w_at, at = (Q(points.round(6) + 0.0, "m") for points in (w_places[deepest], places[governing]))
    return Extremes(Q(w[deepest], "m").to("mm"), w_at, at, m_x, m_y, m_xy, m_d)


def change(fine: Quantity, coarse: Quantity) -> np.ndarray:
    """As a share of the largest value on the fine mesh, to 0.01 %."""
    return np.round((coarse - fine).m_as(fine.units) / (np.abs(fine.magnitude).max() or 1), 4) + 0.0


def is_excluded(slab: Slab, points: np.ndarray, radius: float) -> np.ndarray:
    return KDTree(slab.singular_points).query(points)[0] < radius * (1 - 1e-6)


def _rims(slab: Slab, radius: float) -> np.ndarray:
    """Points of the slab on the circles, where the maxima often lie, and where the circles cross its boundary."""
    turn = np.linspace(0, 2 * np.pi, _POINTS_ON_A_CIRCLE, endpoint=False)
    centres = slab.singular_points[:, None]
    around = (centres + radius * np.column_stack([np.cos(turn), np.sin(turn)])).reshape(-1, 2)
    start, along = slab.borders[:, 0], slab.borders[:, 1] - slab.borders[:, 0]
    squares = (along**2).sum(axis=1)
    foot = ((centres - start) * along).sum(axis=2) / squares
    reach = foot**2 - (((centres - start) ** 2).sum(axis=2) - radius**2) / squares
    shares = foot + np.array([-1, 1])[:, None, None] * np.sqrt(np.abs(reach))
    crossings = (start + shares[..., None] * along)[(reach >= 0) & (shares >= 0) & (shares <= 1)]
    return np.vstack([around[shapely.contains_xy(slab.shape, *around.T)], crossings])


def excluded_entries(slab: Slab, places: np.ndarray, r_excl: Quantity) -> list[int]:
    """The numbers, from 1, of the points that lie inside a circle."""
    return (np.flatnonzero(is_excluded(slab, places, r_excl.m_as("m"))) + 1).tolist()


def hides_a_clamped_edge(slab: Slab, r_excl: Quantity) -> bool:
    """Whether the circles cover one from end to end, as on a polygon that stands for a curve."""
    circles = shapely.buffer(shapely.multipoints(slab.singular_points), r_excl.m_as("m"))
    return bool(shapely.covers(circles, shapely.linestrings(slab.borders[slab.border_kinds == "clamped"])).any())


def shortest_span(slab: Slab) -> Quantity:
    """The width of the largest bay, or the length of a cantilever, unless a column is closer to another support."""
    edges, columns = shapely.linestrings(slab.supported_edges), shapely.points(slab.columns)
    supports = shapely.GeometryCollection([*edges, *columns])
    x, y = np.meshgrid(*np.linspace(slab.outline.min(axis=0), slab.outline.max(axis=0), 61).T)
    inside = shapely.contains_xy(slab.shape, x, y)
    places = shapely.points(np.vstack([np.column_stack([x[inside], y[inside]]), slab.vertices]))
    reach = shapely.distance(places, supports)
    is_between = shapely.dwithin(places, supports.convex_hull, 1e-6)
    spans = [np.where(is_between, 2 * reach, reach).max()]
    for i, column in enumerate(columns):
        spans += shapely.distance(column, [*edges, *columns[:i]]).tolist()
    return Q(round(float(min(spans)), 3), "m")
