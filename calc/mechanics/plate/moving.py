"""Moving the nodes until the sides of the mesh follow the yield lines. Every valid mesh gives a valid bound."""

from collections.abc import Iterator

import numpy as np

from calc.mechanics.plate.element import Elements
from calc.mechanics.plate.mesh import Mesh
from calc.mechanics.plate.polygons import cross
from calc.mechanics.plate.upper import Search, best_mechanism, hinge_resistances
from calc.mechanics.plate.yielding import Resistance

_FIRST_STRIDE, _LONGEST_STRIDE = 0.1, 0.25  # of the lowest triangle at the node
_FLATTEST = 0.02  # height over longest side


def searches(mesh: Mesh, resistance: Resistance) -> Iterator[Search]:
    """The best mechanism of the mesh, and then of one moved mesh after another. They need not improve at every step."""
    freedom = _freedom(mesh)
    strides, before = np.full(mesh.nodes.shape, _FIRST_STRIDE), np.zeros(mesh.nodes.shape)
    while True:
        search = best_mechanism(mesh, resistance)
        yield search
        slopes = np.einsum("nij,nj->ni", freedom, shape_derivative(search))
        signs = np.sign(slopes) * (np.abs(slopes) > 1e-6 * np.abs(slopes).max())
        strides = np.minimum(strides * np.choose((signs * before).astype(int) + 1, (0.5, 1, 1.2)), _LONGEST_STRIDE)
        moves = np.einsum("nij,ni->nj", freedom, -signs * strides) * _lowest_heights(mesh)[:, None]
        mesh, before = _moved(mesh, moves), signs


def shape_derivative(search: Search) -> np.ndarray:
    """Of dissipation less factored work, by each node's coordinates, at fixed control values and moments."""
    mechanism, mesh = search.mechanism, search.mechanism.mesh
    w, numbers = mechanism.deflection.controls, mechanism.equations.along_sides(3)
    # A hinge's resistance turns with it, so what is held fixed is the share of it that is used.
    sagging, hogging = (
        (np.maximum(sign * search.hinge_moments, 0) / limit[:, None]).ravel()[numbers].reshape(-1, 3, 3)
        for sign, limit in zip((1, -1), hinge_resistances(mesh, mechanism.resistance), strict=True)
    )
    load_work = mechanism.bound * mesh.area_loads * w.mean(axis=1)

    def excess(elements: Elements) -> np.ndarray:
        positive, negative = mechanism.resistance.of_hinges(elements.normal_parts)
        hinge_moments = sagging * positive[..., None] - hogging * negative[..., None]
        on_sides = (hinge_moments * np.einsum("tspw,tw->tsp", elements.slopes, w)).mean(axis=2) * elements.lengths
        in_area = (search.moments * np.einsum("tvcw,tw->tvc", elements.curvatures, w)).sum(axis=(1, 2)) / 3
        return (in_area - load_work) * elements.areas + on_sides.sum(axis=1)

    derivative, step = np.zeros(mesh.nodes.shape), 1e-20
    for vertex, axis in np.ndindex(3, 2):
        corners = mesh.corners.astype(complex)
        corners[:, vertex, axis] += step * 1j
        np.add.at(derivative[:, axis], mesh.triangles[:, vertex], excess(Elements(corners)).imag / step)
    return derivative


def _freedom(mesh: Mesh) -> np.ndarray:
    """Two directions in which each node may move, or zeros. Nodes on edges and patch borders slide along them."""
    is_line = mesh.side_borders >= 0
    for cover in mesh.patch_cover:
        is_line |= np.bincount(mesh.triangle_sides.ravel(), np.repeat(cover > 0, 3)) == 1
    ends = mesh.sides[is_line].ravel()
    directions = np.repeat((mesh.side_vectors / mesh.side_lengths[:, None])[is_line], 2, axis=0)
    freedom = np.tile(np.eye(2), (len(mesh.nodes), 1, 1))
    freedom[ends, 0], freedom[ends, 1] = directions, 0
    freedom[ends[np.abs(cross(freedom[ends, 0], directions)) > 1e-6]] = 0
    freedom[mesh.nodes_at(np.vstack([mesh.slab.vertices, mesh.slab.force_points]))] = 0
    return freedom


def _lowest_heights(mesh: Mesh) -> np.ndarray:
    heights = np.full(len(mesh.nodes), np.inf)
    np.minimum.at(heights, mesh.triangles, (2 * mesh.areas / mesh.longest_sides)[:, None])
    return heights


def _moved(mesh: Mesh, moves: np.ndarray) -> Mesh:
    """Without the moves that would flatten a triangle."""
    least = np.minimum(2 * mesh.areas / mesh.longest_sides**2, _FLATTEST)
    while True:
        moved = mesh.moved(mesh.nodes + moves)
        is_flat = 2 * moved.areas / moved.longest_sides**2 < least
        if not is_flat.any():
            return moved
        moves[mesh.triangles[is_flat]] = 0
