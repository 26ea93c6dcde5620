"""Optional fields of the records as arrays, and the entry that governs a check."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from calc.mechanics.strut_and_tie.forces import Forces
from calc.mechanics.strut_and_tie.model import Model, Records
from calc.units import Q, Quantity, is_quantity


@dataclass(frozen=True)
class Plates:
    """The plates of the supports, then those of the loads."""

    node: np.ndarray
    ids: list[str]
    is_support: np.ndarray
    F_x: Quantity
    F_y: Quantity
    l_plate: Quantity
    b_plate: Quantity


def column(records: Records, field: str, otherwise: Any) -> Any:
    """The field of every record. `otherwise` fills the gaps: one value, one for each record, or a unit for NaN."""
    given = [getattr(record, field) for record in records]
    if isinstance(otherwise, str):
        otherwise = Q(np.nan, otherwise)
    if is_quantity(otherwise):
        return Q(np.array([(otherwise if v is None else v).m_as(otherwise.units) for v in given]), otherwise.units)
    defaults = np.broadcast_to(otherwise, len(given))
    return np.array([default if v is None else v for v, default in zip(given, defaults, strict=True)], dtype=float)


def plates_of(model: Model, forces: Forces, supports: Records, loads: Records, t: Quantity) -> Plates:
    records = [*supports, *loads]
    chosen = np.flatnonzero([record.l_plate is not None for record in records])
    node = np.concatenate([model.supported, model.loaded])[chosen]
    F_x, F_y = np.vstack([forces.R.m_as("kN"), model.loads])[chosen].T
    return Plates(
        node,
        [model.node_ids[i] for i in node],
        chosen < len(supports),
        Q(F_x, "kN"),
        Q(F_y, "kN"),
        column(records, "l_plate", "mm")[chosen],
        column(records, "b_plate", t.to("mm"))[chosen],
    )


def governing(demand: Any, available: Any) -> int:
    """The first entry with the largest ratio; where nothing is available (all NaN), with the largest demand."""
    demand, available = (np.abs(getattr(values, "magnitude", values)) for values in (demand, available))
    ratios = demand if np.isnan(available).all() else np.nan_to_num(demand / available, nan=-1)
    return int(np.argmax(ratios >= ratios.max() * (1 - 1e-13))) if len(ratios) else 0


def without(records: Records, field: str) -> list[Any]:
    return [record for record in records if getattr(record, field) is None]


def names(records: Records, field: str = "id") -> str:
    return ", ".join(getattr(record, field) for record in records)
