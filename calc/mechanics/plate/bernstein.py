"""Bernstein polynomials in the area coordinates of a triangle. Each is named by its three exponents.

They are nowhere negative and sum to 1, so a field lies within the convex hull of its control values.
"""

from math import comb, factorial

import numpy as np

# Vertices, then sides in the order and sense of `mesh.START` and `mesh.END`, then the centre.
QUADRATIC = np.array([(2, 0, 0), (0, 2, 0), (0, 0, 2), (0, 1, 1), (1, 0, 1), (1, 1, 0)])
CUBIC = np.array(
    [(3, 0, 0), (0, 3, 0), (0, 0, 3), (0, 2, 1), (0, 1, 2), (1, 0, 2), (2, 0, 1), (2, 1, 0), (1, 2, 0), (1, 1, 1)]
)
LINEAR = np.eye(3, dtype=int)
ALONG_SIDES = np.array([(1, 3, 2), (2, 4, 0), (0, 5, 1)])  # the quadratic control points along each side
SIDE_PRODUCTS = np.array([(6, 3, 1), (3, 4, 3), (1, 3, 6)]) / 30  # means of products of quadratics along a side
_FACTORIALS = np.array([factorial(n) for n in range(7)])  # up to the product of two cubics


def _coefficients(exponents: np.ndarray) -> np.ndarray:
    return _FACTORIALS[exponents.sum(axis=-1)] / _FACTORIALS[exponents].prod(axis=-1)


def values(basis: np.ndarray, coordinates: np.ndarray) -> np.ndarray:
    """Point by polynomial."""
    return _coefficients(basis) * (coordinates[:, None] ** basis).prod(axis=2)


def mean_products(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """The mean over the triangle of the product of each polynomial of one basis with each of another."""
    degree = first[0].sum() + second[0].sum()
    products = np.outer(_coefficients(first), _coefficients(second)) / _coefficients(first[:, None] + second)
    return products / comb(degree + 2, 2)


def picks_cubic(exponents: np.ndarray) -> np.ndarray:
    """For each triple of exponents, the row that picks its value from the ten of a cubic."""
    return (exponents[..., None, :] == CUBIC).all(axis=-1).astype(float)


def lattice(divisions: int) -> np.ndarray:
    """The area coordinates of evenly spaced points."""
    steps = [(i, j, divisions - i - j) for i in range(divisions + 1) for j in range(divisions + 1 - i)]
    return np.array(steps) / divisions
