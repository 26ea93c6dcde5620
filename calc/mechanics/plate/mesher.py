"""A conforming Delaunay mesh whose sides follow the edges and patch borders, with nodes at columns and point loads."""

import numpy as np
import shapely
from scipy.spatial import Delaunay, KDTree

from calc.errors import InputError
from calc.mechanics.plate.mesh import Mesh, connect, side_keys, sides_of
from calc.mechanics.plate.polygons import TOLERANCE, feet, length, onto
from calc.mechanics.plate.slab import Slab

_CLEARANCE = 0.55  # sizes between the grid and the lines; above 0.5 no grid point can displace a piece of a line
_ROW_HEIGHT = np.sqrt(3) / 2
_MOST_ROUNDS = 16
TOO_INTRICATE = (
    "outline, openings, columns, patch_loads, point_loads: the plan cannot be calculated because some of its lines "
    "or points almost coincide; make them coincide or move them apart"
)


def expected_count(slab: Slab, size: float) -> float:
    """Roughly how many triangles `triangulate` gives."""
    lines = slab.shape.length + 2 * shapely.length(slab.patch_shapes).sum()
    return (2 * slab.shape.area / (_ROW_HEIGHT * size) + lines / 2) / size + len(slab.vertices)


def triangulate(slab: Slab, size: float) -> Mesh:
    points, pieces = _skeleton(slab)
    grid = _grid(slab, points, pieces, size)
    points, pieces = _divided(points, pieces, np.ceil(_lengths(points, pieces) / size - 1e-6).astype(int))
    for _ in range(_MOST_ROUNDS):
        nodes = np.vstack([points, grid])
        triangles = _delaunay(nodes)
        missing = ~np.isin(side_keys(pieces, len(nodes)), side_keys(sides_of(triangles), len(nodes)))
        halved = missing | _crowded(points, pieces, size)
        if not halved.any():
            return _trimmed(slab, nodes, triangles)
        points, pieces = _divided(points, pieces, 1 + halved)
    raise InputError(TOO_INTRICATE)


def _skeleton(slab: Slab) -> tuple[np.ndarray, np.ndarray]:
    """The points that must be nodes, and the pairs of them that must be joined by sides."""
    segments = np.vstack([slab.borders, _patch_borders(slab)])
    patch_points = onto(segments[len(slab.borders) :].reshape(-1, 2), slab.borders)
    points = np.vstack([slab.vertices, slab.force_points, patch_points])
    points = np.delete(points, KDTree(points).query_pairs(TOLERANCE, output_type="ndarray")[:, 1], axis=0)
    ends = KDTree(points).query(np.vstack([slab.borders, patch_points.reshape(-1, 2, 2)]))[1]
    ends = ends[ends[:, 0] != ends[:, 1]]
    shares, distances = feet(points, points[ends])
    # Whatever belongs on the boundary has been put there; a patch border gives way to the points beside it.
    reach = np.where(np.arange(len(ends)) < len(slab.borders), TOLERANCE / 100, TOLERANCE)
    pieces = []
    for (start, end), share, is_near in zip(ends, shares.T, (distances <= reach).T, strict=True):
        between = np.flatnonzero(is_near & (share > 1e-9) & (share < 1 - 1e-9))
        chain = np.array([start, *between[np.argsort(share[between])], end])
        pieces.append(np.column_stack([chain[:-1], chain[1:]]))
    return points, np.unique(np.sort(np.vstack(pieces), axis=1), axis=0)


def _patch_borders(slab: Slab) -> np.ndarray:
    """Cut where they cross each other, and without what lies outside the slab."""
    if not len(slab.patches):
        return np.empty((0, 2, 2))
    lines = shapely.union_all(shapely.boundary(shapely.box(*slab.patches.T))).intersection(slab.shape)
    points, line = shapely.get_coordinates(shapely.get_parts(lines), return_index=True)
    segments = np.stack([points[:-1], points[1:]], axis=1)[line[:-1] == line[1:]]
    return segments[length(segments[:, 1] - segments[:, 0]) > TOLERANCE / 100]


def _lengths(points: np.ndarray, pieces: np.ndarray) -> np.ndarray:
    return length(points[pieces[:, 1]] - points[pieces[:, 0]])


def _divided(points: np.ndarray, pieces: np.ndarray, parts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    all_points, all_pieces, count = [points], [pieces[parts <= 1]], len(points)
    for (start, end), number in zip(pieces[parts > 1], parts[parts > 1], strict=True):
        all_points.append(points[start] + np.arange(1, number)[:, None] / number * (points[end] - points[start]))
        chain = np.array([start, *range(count, count + number - 1), end])
        all_pieces.append(np.column_stack([chain[:-1], chain[1:]]))
        count += number - 1
    return np.vstack(all_points), np.vstack(all_pieces)


def _crowded(points: np.ndarray, pieces: np.ndarray, size: float) -> np.ndarray:
    """Pieces with a point so close beside them that it would make a flat triangle."""
    lengths = _lengths(points, pieces)
    return (KDTree(points).query(points[pieces].mean(axis=1))[0] < 0.35 * lengths) & (lengths > size / 8)


def _grid(slab: Slab, points: np.ndarray, pieces: np.ndarray, size: float) -> np.ndarray:
    low, high = slab.outline.min(axis=0), slab.outline.max(axis=0)
    across, up = np.ceil((high - low) / (2 * size, 2 * size * _ROW_HEIGHT)).astype(int)
    column, row = np.mgrid[-across : across + 1, -up : up + 1].reshape(2, -1)
    grid = (low + high) / 2 + size * np.column_stack([column + row % 2 / 2, row * _ROW_HEIGHT])
    grid = grid[shapely.contains_xy(slab.shape, *grid.T)]
    lines = shapely.multilinestrings(points[pieces])
    shapely.prepare(lines)
    crowded = shapely.dwithin(lines, shapely.points(grid), _CLEARANCE * size)
    return grid[~crowded & (KDTree(points).query(grid)[0] > _CLEARANCE * size)]


def _delaunay(nodes: np.ndarray) -> np.ndarray:
    """Four far points keep the edges off the convex hull, where nodes in a line would give triangles without area."""
    centred = (nodes - nodes.mean(axis=0)) / np.ptp(nodes, axis=0).max()
    triangles = Delaunay(np.vstack([centred, [(-3, -3), (3, -3), (3, 3), (-3, 3)]])).simplices
    return triangles[(triangles < len(nodes)).all(axis=1)]


def _trimmed(slab: Slab, nodes: np.ndarray, triangles: np.ndarray) -> Mesh:
    inside = triangles[shapely.contains_xy(slab.shape, *nodes[triangles].mean(axis=1).T)]
    used, renumbered = np.unique(inside, return_inverse=True)
    mesh = connect(slab, nodes[used], renumbered.reshape(-1, 3))
    found = (mesh.areas.sum(), mesh.side_lengths[mesh.side_borders >= 0].sum())
    if mesh.areas.min() <= 0 or np.abs(np.divide(found, (slab.shape.area, slab.shape.length)) - 1).max() > 1e-7:
        raise InputError(TOO_INTRICATE)
    return mesh
