"""Whether corners and steel form a section."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely

from calc.errors import InputError
from calc.units import Quantity


def check_geometry(outline: Quantity, holes: Sequence[Quantity], **steel: Any) -> None:
    """Each keyword names a list of steel with the columns y, z and A. All faults of one stage are raised together."""
    named = [("outline: the outline", outline), *((f"holes: hole {i}", hole) for i, hole in enumerate(holes, 1))]
    _refuse([f"{name} {fault}" for name, corners in named if (fault := _ring_fault(corners.m_as("mm")))])
    whole, *voids = (shapely.Polygon(corners.m_as("mm")) for _, corners in named)
    _refuse(_hole_faults(whole, voids))
    concrete = shapely.Polygon(whole.exterior, [void.exterior for void in voids])
    _refuse(
        [
            f"{name}: entry {i} at y = {y:g} mm, z = {z:g} mm lies outside the concrete or on its edge"
            for name, points in steel.items()
            for i, (y, z) in enumerate(zip(points.y.m_as("mm"), points.z.m_as("mm"), strict=True), 1)
            if not concrete.contains(point := shapely.Point(y, z)) or concrete.boundary.distance(point) < 1e-6
        ]
    )
    if sum(points.A.m_as("mm^2").sum() for points in steel.values()) >= concrete.area:
        raise InputError(f"{', '.join(steel)}: the steel cannot be larger than the section")


def _refuse(faults: list[str]) -> None:
    if faults:
        raise InputError(*faults)


def _ring_fault(corners: np.ndarray) -> str:
    if len(corners) < 3:
        return "needs at least three corners"
    polygon = shapely.Polygon(corners)
    if polygon.convex_hull.area <= 1e-9 * np.ptp(corners, axis=0).max() ** 2:
        return "encloses no area"
    return "" if polygon.is_valid else "crosses or touches itself; list its corners in order, once around"


def _hole_faults(whole: Any, voids: list[Any]) -> list[str]:
    faults = []
    for i, void in enumerate(voids, 1):
        if not whole.contains_properly(void):
            faults.append(f"holes: hole {i} must lie inside the outline without touching it")
        earlier = enumerate(voids[: i - 1], 1)
        faults += [f"holes: holes {j} and {i} overlap or touch" for j, other in earlier if void.intersects(other)]
    return faults
