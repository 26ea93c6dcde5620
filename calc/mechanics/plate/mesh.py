"""A triangulation of a slab, with what lies on its sides and triangles."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import shapely

from calc.mechanics.plate.polygons import cross, feet, length
from calc.mechanics.plate.slab import Slab

# Side s of a triangle lies opposite its vertex s and runs anticlockwise from START[s] to END[s].
START, END = [1, 2, 0], [2, 0, 1]


@dataclass(frozen=True, eq=False)
class Mesh:
    slab: Slab
    nodes: np.ndarray  # x, y
    triangles: np.ndarray  # three nodes, anticlockwise
    sides: np.ndarray  # two nodes, the lower first
    triangle_sides: np.ndarray  # three sides
    side_borders: np.ndarray  # the border of the slab on which a side lies, or -1
    patch_cover: np.ndarray  # patch by triangle: 1 under the patch, else 0

    def __len__(self) -> int:
        return len(self.triangles)

    def moved(self, nodes: np.ndarray) -> "Mesh":
        return replace(self, nodes=nodes)

    @cached_property
    def corners(self) -> np.ndarray:
        return self.nodes[self.triangles]

    @cached_property
    def areas(self) -> np.ndarray:
        return areas_of(self.corners)

    @cached_property
    def side_lengths(self) -> np.ndarray:
        return length(self.side_vectors)

    @property
    def longest_sides(self) -> np.ndarray:
        return self.side_lengths[self.triangle_sides].max(axis=1)

    @property
    def side_vectors(self) -> np.ndarray:
        return self.nodes[self.sides[:, 1]] - self.nodes[self.sides[:, 0]]

    @cached_property
    def side_kinds(self) -> np.ndarray:
        """clamped, simple, free or inner."""
        return np.append(self.slab.border_kinds, "inner")[self.side_borders]

    @cached_property
    def side_is_supported(self) -> np.ndarray:
        return np.append(self.slab.border_kinds != "free", False)[self.side_borders]

    @cached_property
    def runs_forward(self) -> np.ndarray:
        """Whether a triangle passes along each of its sides from the lower node to the higher."""
        return self.triangles[:, START] < self.triangles[:, END]

    @property
    def area_loads(self) -> np.ndarray:
        return self.slab.q + self.slab.patch_loads @ self.patch_cover

    def nodes_at(self, points: np.ndarray) -> np.ndarray:
        return np.array([length(self.nodes - point).argmin() for point in points], dtype=int)

    def locate(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The triangle that holds each point, and the point's area coordinates in it."""
        found = self._tree.query_nearest(shapely.points(points), all_matches=False)[1]
        around = self.corners[found] - points[:, None]
        return found, cross(around[:, START], around[:, END]) / (2 * self.areas[found, None])

    @cached_property
    def _tree(self) -> shapely.STRtree:
        return shapely.STRtree(shapely.polygons(self.corners))


def areas_of(corners: np.ndarray) -> np.ndarray:
    return cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]) / 2


def side_keys(pairs: np.ndarray, node_count: int) -> np.ndarray:
    """One number for a pair of nodes, whichever comes first."""
    return pairs.min(axis=-1).astype(np.int64) * node_count + pairs.max(axis=-1)


def sides_of(triangles: np.ndarray) -> np.ndarray:
    return np.stack([triangles[:, START], triangles[:, END]], axis=-1)


def connect(slab: Slab, nodes: np.ndarray, triangles: np.ndarray) -> Mesh:
    """The mesh of these triangles, which may run either way round."""
    triangles = np.where(areas_of(nodes[triangles])[:, None] > 0, triangles, triangles[:, ::-1])
    keys, numbers, counts = np.unique(
        side_keys(sides_of(triangles), len(nodes)), return_inverse=True, return_counts=True
    )
    sides = np.column_stack(np.divmod(keys, len(nodes)))
    borders = np.full(len(sides), -1)
    borders[counts == 1] = feet(nodes[sides[counts == 1]].mean(axis=1), slab.borders)[1].argmin(axis=1)
    return Mesh(slab, nodes, triangles, sides, numbers.reshape(-1, 3), borders, _cover(slab, nodes[triangles]))


def _cover(slab: Slab, corners: np.ndarray) -> np.ndarray:
    """Where a patch's border was moved onto a line within the tolerance, the weight keeps the patch's total load."""
    centres = corners.mean(axis=1)
    under = ((centres > slab.patches[:, None, :2]) & (centres < slab.patches[:, None, 2:])).all(axis=2)
    covered = under @ areas_of(corners)
    return under * (shapely.area(slab.patch_shapes) / np.where(covered > 0, covered, 1))[:, None]
