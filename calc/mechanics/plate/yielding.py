"""The normal-moment yield condition, and the dissipation that belongs to it."""

from dataclasses import dataclass

import numpy as np

from calc.units import Quantity

LEAST_SHARE = 1e-4  # of the largest resistance; at zero no moment could be scaled back into the yield surface


def with_floor(resistances: Quantity) -> Quantity:
    return resistances.clip(min=LEAST_SHARE * resistances.max())


@dataclass(frozen=True, eq=False)
class Resistance:
    """Of the bars in x and in y, as magnitudes in kNm/m."""

    bottom: np.ndarray
    top: np.ndarray

    @property
    def largest(self) -> float:
        return float(max(self.bottom.max(), self.top.max()))

    def utilisation(self, moments: np.ndarray) -> np.ndarray:
        """Of the bottom and of the top bars, along a new last axis: the moments over it lie on the yield surface."""
        faces = [_eigenvalues(moments, 1 / self.bottom)[1], _eigenvalues(-moments, 1 / self.top)[1]]
        return np.stack(faces, axis=-1)

    def of_hinges(self, normal_parts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Sagging and hogging; `normal_parts` starts with cos² and sin² of the normal's direction."""
        return normal_parts[..., :2] @ self.bottom, normal_parts[..., :2] @ self.top

    def dissipation(self, curvatures: np.ndarray) -> np.ndarray:
        """Per area, for χ_x, χ_y, 2χ_xy: the largest work that an admissible moment can do."""
        low, high = _eigenvalues(curvatures * (1, 1, 0.5), self.bottom + self.top)
        return np.maximum(low, 0) + np.maximum(high, 0) - curvatures[..., :2] @ self.top


def _eigenvalues(tensors: np.ndarray, weights: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    x, y, xy = np.moveaxis(tensors * (*weights, np.sqrt(weights.prod())), -1, 0)
    radius = np.hypot((x - y) / 2, xy)
    return (x + y) / 2 - radius, (x + y) / 2 + radius
