"""Sparse matrices from the blocks of triangles, and their factorisation in nested-dissection order."""

from collections.abc import Callable

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu


def assemble(blocks: np.ndarray, rows: np.ndarray, columns: np.ndarray, shape: tuple[int, int]) -> sparse.coo_array:
    """The sum of the triangles' blocks, without the rows and columns numbered -1."""
    row, column = np.broadcast_arrays(rows.astype(np.int32)[:, :, None], columns.astype(np.int32)[:, None, :])
    kept = (row >= 0) & (column >= 0) & (blocks != 0)
    return sparse.coo_array((blocks[kept], (row[kept], column[kept])), shape=shape)


def factorised(blocks: np.ndarray, rows: np.ndarray, centres: np.ndarray) -> Callable[[np.ndarray], np.ndarray]:
    """A solver for the assembled matrix, which is positive definite and so needs no pivoting.

    SuperLU's own orderings take many times as long on a fine mesh as this one, which knows where the triangles lie.
    """
    order = _dissection_order(rows, centres)
    place = np.argsort(order)
    renumbered = np.append(place, -1)[rows]
    matrix = assemble(blocks, renumbered, renumbered, (len(order), len(order))).tocsc()
    factors = splu(
        matrix, permc_spec="NATURAL", diag_pivot_thresh=0, relax=1, panel_size=1, options={"SymmetricMode": True}
    )
    return lambda right_side: factors.solve(right_side[order])[place]


def _dissection_order(rows: np.ndarray, centres: np.ndarray) -> np.ndarray:
    """The unknowns within each half of a part come before those that the halves share."""
    paths = np.broadcast_to(_halving_paths(centres)[:, None], rows.shape)[rows >= 0]
    first, last = np.full(rows.max() + 1, paths.max()), np.zeros(rows.max() + 1, dtype=int)
    np.minimum.at(first, rows[rows >= 0], paths)
    np.maximum.at(last, rows[rows >= 0], paths)
    height = np.frexp(first ^ last)[1].astype(int)
    return np.lexsort((height, last | ((1 << height) - 1)))


def _halving_paths(centres: np.ndarray) -> np.ndarray:
    """Each part is halved across its longer extent. The bits of a triangle's path tell in which halves it lies."""
    paths, order = np.zeros(len(centres), dtype=int), np.arange(len(centres))
    for _ in range(len(centres).bit_length() - 1):
        counts = np.bincount(paths)
        starts = np.cumsum(counts) - counts
        extents = np.maximum.reduceat(centres[order], starts) - np.minimum.reduceat(centres[order], starts)
        order = np.lexsort((centres[np.arange(len(centres)), extents.argmax(axis=1)[paths]], paths))
        paths = 2 * paths + (np.argsort(order) - starts[paths] >= counts[paths] // 2)
    return paths
