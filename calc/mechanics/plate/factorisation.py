"""Sparse matrices from the blocks of triangles, and their factorisation as a band or in nested-dissection order."""

from collections.abc import Callable

import numpy as np
from scipy import sparse
from scipy.linalg import lapack
from scipy.sparse.linalg import splu

Solver = Callable[[np.ndarray], np.ndarray]
_BANDED_UP_TO = 200  # triangles


def assemble(blocks: np.ndarray, rows: np.ndarray, columns: np.ndarray, shape: tuple[int, int]) -> sparse.coo_array:
    """The sum of the triangles' blocks, without the rows and columns numbered -1."""
    row, column = np.broadcast_arrays(rows.astype(np.int32)[:, :, None], columns.astype(np.int32)[:, None, :])
    kept = (row >= 0) & (column >= 0) & (blocks != 0)
    return sparse.coo_array((blocks[kept], (row[kept], column[kept])), shape=shape)


def factorised(blocks: np.ndarray, rows: np.ndarray, centres: np.ndarray) -> Solver:
    """A solver for the assembled matrix, which is positive definite and so needs no pivoting."""
    solver = _banded(blocks, rows, centres) if len(blocks) <= _BANDED_UP_TO else None
    return solver or _dissected(blocks, rows, centres)


def _banded(blocks: np.ndarray, rows: np.ndarray, centres: np.ndarray) -> Solver | None:
    """With the unknowns in order along the slab. None if rounding leaves the matrix short of positive definite."""
    along, slots = centres[:, np.ptp(centres, axis=0).argmax()], rows.ravel() + 1
    order = np.argsort(np.bincount(slots, np.repeat(along, rows.shape[1]))[1:] / np.bincount(slots)[1:])
    place = np.argsort(order)
    renumbered = np.append(place, -1)[rows]
    column, below = renumbered[:, None, :], renumbered[:, :, None] - renumbered[:, None, :]
    kept = (column >= 0) & (below >= 0)
    width = below[kept].max() + 1
    band = np.bincount((column * width + below)[kept], blocks[kept], width * len(order)).reshape(-1, width).T
    factor, failed = lapack.dpbtrf(band, lower=True, overwrite_ab=True)
    return None if failed else lambda right_side: lapack.dpbtrs(factor, right_side[order], lower=True)[0][place]


def _dissected(blocks: np.ndarray, rows: np.ndarray, centres: np.ndarray) -> Solver:
    """SuperLU's own orderings take many times as long on a fine mesh as this one, which knows where triangles lie."""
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
