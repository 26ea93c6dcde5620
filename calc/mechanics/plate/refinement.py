"""Local refinement that keeps the mesh conforming."""

import numpy as np
from scipy.spatial import KDTree
from skfem import MeshTri

from calc.mechanics.plate.mesh import Mesh, connect
from calc.mechanics.plate.polygons import cross, length

FAN_ANGLE = np.radians(11.25)


def refined(mesh: Mesh, marked: np.ndarray) -> Mesh:
    """With each of the `marked` triangles cut in four. The old nodes keep their numbers."""
    return connect(mesh.slab, *_cut(mesh.nodes, mesh.triangles, marked))


def graded(mesh: Mesh, points: np.ndarray, rounds: int) -> Mesh:
    """With the triangles at the `points`, which are nodes, halved in size `rounds` times."""
    if not len(points):
        return mesh
    nodes, triangles, centres = mesh.nodes, mesh.triangles, mesh.nodes_at(points)
    for _ in range(rounds):
        nodes, triangles = _cut(nodes, triangles, np.flatnonzero(np.isin(triangles, centres).any(axis=1)))
    return connect(mesh.slab, nodes, triangles)


def refined_on_circles(mesh: Mesh, centres: np.ndarray, radius: float, size: float) -> Mesh:
    """With the triangles that the circles pass through cut in four, if they are larger than `size`."""
    if not len(centres):
        return mesh
    distances = KDTree(centres).query(mesh.nodes)[0][mesh.triangles]
    is_crossed = (distances.min(axis=1) < radius) & (distances.max(axis=1) > radius)
    return refined(mesh, np.flatnonzero(is_crossed & (mesh.longest_sides > size)))


def _cut(nodes: np.ndarray, triangles: np.ndarray, marked: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    finer = MeshTri(np.ascontiguousarray(nodes.T), np.ascontiguousarray(triangles.T)).refined(marked)
    return finer.p.T, finer.t.T


def fanned(mesh: Mesh, points: np.ndarray) -> Mesh:
    """With a fan of narrow triangles at each point: n triangles carry n sin(2π/n) / 2π of a cone's collapse load."""
    nodes, triangles = mesh.nodes, mesh.triangles
    for centre in mesh.nodes_at(points):
        for triangle in triangles[(triangles == centre).any(axis=1)]:
            start, end = triangle[triangle != centre]
            shares = _fan_shares(nodes[start] - nodes[centre], nodes[end] - nodes[centre])
            chain = np.array([start, *range(len(nodes), len(nodes) + len(shares)), end])
            nodes = np.vstack([nodes, nodes[start] + shares[:, None] * (nodes[end] - nodes[start])])
            triangles = _split_side(triangles, chain)
    return connect(mesh.slab, nodes, triangles)


def _fan_shares(first: np.ndarray, last: np.ndarray) -> np.ndarray:
    """Where rays at equal angles between two vectors cut the line from the tip of the first to that of the last."""
    angle = np.arctan2(abs(cross(first, last)), first @ last)
    turns = np.linspace(0, angle, int(np.ceil(angle / FAN_ANGLE - 1e-6)) + 1)[1:-1]
    before, after = length(first) * np.sin(turns), length(last) * np.sin(angle - turns)
    return before / (before + after)


def _split_side(triangles: np.ndarray, chain: np.ndarray) -> np.ndarray:
    """The side from the first node of the chain to the last gives way to the chain."""
    on_side = (triangles == chain[0]) | (triangles == chain[-1])
    beside = on_side.sum(axis=1) == 2
    apexes = triangles[beside][~on_side[beside]]
    fans = [np.column_stack([np.full(len(chain) - 1, apex), chain[:-1], chain[1:]]) for apex in apexes]
    return np.vstack([triangles[~beside], *fans])
