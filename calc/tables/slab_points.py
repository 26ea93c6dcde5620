"""Moments and shear forces at points of a slab, typed as lists or read from a finite element program's table."""

import csv
import io
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any

import numpy as np

from calc.errors import InputError
from calc.tables import as_spreadsheet_text, read_table
from calc.units import Q, Quantity
from calc.units.reading import read_unit

# The field of `units` that applies to each numeric column, and the unit in which the column is kept.
_MEASURES = (
    dict.fromkeys(("m_x", "m_y", "m_xy"), ("moment", "kNm/m"))
    | dict.fromkeys(("v_x", "v_y"), ("shear", "kN/m"))
    | dict.fromkeys(("x", "y"), ("length", "m"))
)
_DECIMALS = {"kNm/m": 3, "kN/m": 3, "m": 4, "deg": 2, "mm^2/m": 1, "": 5}
_PRINCIPAL_MOMENTS = {"m_1": "kNm/m", "m_2": "kNm/m", "phi_1": "deg"}
_PRINCIPAL_SHEAR = {"v_0": "kN/m", "phi_0": "deg"}
_LAYERS = {
    "x_bot": "bottom layer along x",
    "y_bot": "bottom layer along y",
    "x_top": "top layer along x",
    "y_top": "top layer along y",
}


@dataclass(frozen=True)
class SlabPoints:
    """Sagging is positive. `n` is a point's place in the lists or its row in the table; what is not given is None."""

    n: np.ndarray
    m_x: Quantity
    m_y: Quantity
    m_xy: Quantity
    v_x: Quantity = None
    v_y: Quantity = None
    x: Quantity = None
    y: Quantity = None
    name: Any = None
    case: Any = None

    def __len__(self) -> int:
        return len(self.n)

    def __getitem__(self, chosen: Any) -> "SlabPoints":
        columns: dict[str, Any] = self._columns()
        return SlabPoints(**{name: values[chosen] for name, values in columns.items()})

    def _columns(self) -> dict[str, Any]:
        return {field.name: values for field in fields(self) if (values := getattr(self, field.name)) is not None}

    def governing(self, *demands: Quantity) -> list[int]:
        """The points at which any of the demands is largest, and that of the largest shear force."""
        shear = [] if self.v_x is None else [np.hypot(self.v_x, self.v_y)]
        return sorted({int(np.argmax(demand)) for demand in (*demands, *shear)})

    def refuse_beyond(self, design_moments: Sequence[Quantity], limits: Quantity, inputs: str) -> None:
        """`limits` are the moments that the four layers could resist with any amount of steel."""
        faults = []
        for layer, moments, limit in zip(_LAYERS.values(), design_moments, limits, strict=True):
            if moments[worst := np.argmax(moments)] > limit:
                faults.append(
                    f"{inputs}: at point {self.n[worst]} the design moment of the {layer}, "
                    f"{moments[worst].m_as('kNm/m'):.5g} kNm/m, exceeds d^2 f_cd/2 = {limit.m_as('kNm/m'):.5g} kNm/m; "
                    "no reinforcement can resist it in a slab this thin"
                )
        if faults:
            raise InputError(*faults)

    def as_csv(
        self, principal: Any, moments: Sequence[Quantity], required: Sequence[Quantity], eta_bot: Any, eta_top: Any
    ) -> str:
        """A row for each point: what was given, its principal values, and the results by layer and by face."""
        wanted = _PRINCIPAL_MOMENTS | ({} if self.v_x is None else _PRINCIPAL_SHEAR)
        results = {name: (getattr(principal, name), unit) for name, unit in wanted.items()}
        results |= {f"m_d{key}": (values, "kNm/m") for key, values in zip(_LAYERS, moments, strict=True)}
        results |= {f"a_s_req_{key}": (values, "mm^2/m") for key, values in zip(_LAYERS, required, strict=True)}
        return self._csv(results | {"eta_bot": (eta_bot, ""), "eta_top": (eta_top, "")})

    def _csv(self, results: Mapping[str, tuple[Any, str]]) -> str:
        given = self._columns()
        columns = {"point": ("%d", self.n.tolist())}
        columns |= {name: ("%s", _quoted(given[name])) for name in ("name", "case") if name in given}
        numeric = {name: (given[name], unit) for name, (_, unit) in _MEASURES.items() if name in given}
        for name, (values, unit) in (numeric | dict(results)).items():
            plain = np.round(values.m_as(unit) if unit else values, _DECIMALS[unit]) + 0.0
            columns[f"{name} [{unit}]" if unit else name] = (f"%.{_DECIMALS[unit]}f", plain.tolist())
        row = ",".join(form for form, _ in columns.values())
        rows = map(row.__mod__, zip(*(cells for _, cells in columns.values()), strict=True))
        return "\n".join([",".join(columns), *rows, ""])


def _quoted(texts: Sequence[str]) -> list[str]:
    def cell(text: str) -> str:
        if text.isalnum():
            return text
        file = io.StringIO()
        csv.writer(file, quoting=csv.QUOTE_ALL, lineterminator="").writerow([as_spreadsheet_text(text)])
        return file.getvalue()

    cells = {text: cell(text) for text in set(texts)}
    return [cells[text] for text in texts]


def listed_points(m_x: Quantity, m_y: Quantity, m_xy: Quantity, v_x: Quantity, v_y: Quantity) -> SlabPoints:
    """Empty lists of shear forces mean that there are none."""
    lists = {"m_x": m_x, "m_y": m_y, "m_xy": m_xy} | ({"v_x": v_x, "v_y": v_y} if len(v_x) or len(v_y) else {})
    if len({len(values) for values in lists.values()}) > 1:
        found = ", ".join(f"{name} has {len(values)}" for name, values in lists.items())
        raise InputError(f"{', '.join(lists)}: lists of unequal length; each needs one entry for every point ({found})")
    if not len(m_x):
        raise InputError("m_x, m_y, m_xy: at least one point is needed")
    return SlabPoints(np.arange(1, len(m_x) + 1), **lists)


def read_points(path: Path, columns: Any, units: Any, signs: Any) -> SlabPoints:
    """The three records are the notebook's inputs of these names. Nothing is taken from the table unless named."""
    headers = {name: header for name, header in vars(columns).items() if header is not None}
    if faults := _pairing_faults(headers) + _unit_faults(headers, units):
        raise InputError(*faults)
    try:
        table = read_table(path, expected=list(headers.values()))
        places = [table.column(header).index for header in headers.values()]
        found = {
            name: table.numbers(header, getattr(units, _MEASURES[name][0])).to(_MEASURES[name][1])
            if name in _MEASURES
            else np.array(table.texts(header), dtype=object)
            for name, header in headers.items()
        }
    except InputError as error:
        raise InputError(*(f"table: {fault}" for fault in error.faults)) from None
    if twice := [name for name, place in zip(headers, places, strict=True) if places.count(place) > 1]:
        raise InputError(f"columns: one column of the table is named more than once ({', '.join(twice)})")
    for name, positive in (("m_x", signs.bending), ("m_y", signs.bending), ("m_xy", signs.twisting)):
        found[name] = found[name] * (1 if positive == "sagging" else -1)
    return SlabPoints(np.array(table.row_numbers), **found)


def _pairing_faults(headers: Mapping[str, str]) -> list[str]:
    pairs = (("v_x", "v_y"), ("x", "y"))
    return [f"columns: name both {a} and {b}, or neither" for a, b in pairs if (a in headers) != (b in headers)]


def _unit_faults(headers: Mapping[str, str], units: Any) -> list[str]:
    faults = []
    for measure, usual in dict(_MEASURES[name] for name in headers if name in _MEASURES).items():
        text = getattr(units, measure)
        try:
            if text is None:
                raise ValueError(f"the unit of these columns is needed, such as {usual}")
            if not Q(1.0, read_unit(text)).is_compatible_with(usual):
                raise ValueError(f"a unit like {usual} is needed, not {text}")
        except ValueError as error:
            faults.append(f"units, {measure}: {error}")
    return faults
