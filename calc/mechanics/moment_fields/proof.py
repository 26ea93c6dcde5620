"""What a derivation needs to prove a field. Several zones or lines give a column, with an entry for each."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, Literal

import sympy

from calc.errors import CalculationError
from calc.mechanics.moment_fields.field import Field, Line, m_0, phi, r, rho, s, x, y

State = Mapping[str, Any]  # the moments and shear forces by name


@dataclass(frozen=True)
class Proof:
    field: Field

    def stated(self, name: str) -> Any:
        """A moment of the field at the amplitude m_0, or one of its coefficients c_bot and c_top."""
        if name in ("c_bot", "c_top"):
            return sympy.sympify(getattr(self.field, name))
        if self.field.polar:
            return m_0 * self.field.polar[("m_r", "m_phi").index(name)]
        return _column(m_0 * getattr(zone, name) for zone in self.field.zones)

    def on_edges(self, formula: Any, state: State) -> Any:
        return _column(_on(edge.line, edge.line.zone, formula, state) for edge in self.field.edges)

    def on_seams(self, formula: Any, state: State, side: Literal["I", "II"]) -> Any:
        """Side I is the zone that the normal leaves, side II the one that it enters."""

        def value(line: Line, beyond: int | str) -> Any:
            if side == "I" or isinstance(beyond, int):
                return _on(line, line.zone if side == "I" else int(beyond), formula, state)
            return _on(
                line, line.zone, formula, _mirrored(state, line) if beyond == "mirror" else dict.fromkeys(state, 0)
            )

        return _column(value(seam.line, seam.beyond) for seam in self.field.seams)

    def of_edges(self, value: Any, support: str) -> Any:
        """The entries that belong to edges with this support."""
        return _column(
            entry for entry, edge in zip(_entries(value), self.field.edges, strict=True) if edge.support == support
        )

    def at_corners(self, value: Any) -> Any:
        """A value along the edges, at each corner."""
        return _column(
            _tidy(_entries(value)[c.edge].subs(s, self.field.edges[c.edge].line.end)) for c in self.field.corners
        )

    def edge_total(self, force: Any) -> Any:
        """The resultant of a force per length over all supported edges."""
        lines = [
            (e.line, entry) for e, entry in zip(self.field.edges, _entries(force), strict=True) if e.support != "free"
        ]
        return _tidy(sum(line.count * sympy.integrate(entry, (s, line.start, line.end)) for line, entry in lines))

    def corner_total(self, force: Any) -> Any:
        """The sum over all corners; one without a support must take no force."""
        pairs = list(zip(self.field.corners, _entries(force), strict=True))
        vanishing(sympy.Matrix([entry for corner, entry in pairs if not corner.supported]))
        return _tidy(sum(corner.count * entry for corner, entry in pairs))


def uniform(value: Any) -> Any:
    """The one value that an expression has everywhere."""
    common, *others = (_tidy(entry) for entry in _entries(value))
    if common.has(x, y, r, s) or any(_tidy(common - other) != 0 for other in others):
        raise CalculationError(f"this should have one value throughout, but is {value}")
    return common


def vanishing(value: Any) -> Any:
    if any(_tidy(entry) != 0 for entry in _entries(value)):
        raise CalculationError(f"this should vanish, but is {value}")
    return sympy.S.Zero


def round_origin(formula: Any, state: State) -> Any:
    """The formula in the first zone, on a circle of radius rho."""
    return _tidy(_filled(formula, state, 0).subs({x: rho * sympy.cos(phi), y: rho * sympy.sin(phi)}))


def first(value: Any) -> Any:
    return _entries(value)[0]


def by_zone(formula: Any, state: State) -> Any:
    """A formula that is not linear, zone by zone."""
    return _column(_tidy(_filled(formula, state, zone)) for zone in range(len(_entries(state["m_x"]))))


def _on(line: Line, zone: int, formula: Any, state: State) -> Any:
    return _tidy(_filled(formula, state, zone).subs(phi, line.normal).subs(line.point(), simultaneous=True))


def _filled(formula: Any, state: State, zone: int) -> Any:
    values = {name: value[zone] if isinstance(value, sympy.MatrixBase) else value for name, value in state.items()}
    return formula.xreplace({sympy.Symbol(name, real=True): sympy.sympify(value) for name, value in values.items()})


def _mirrored(state: State, line: Line) -> State:
    """The state on the far side of a line of symmetry; it holds on that line only."""
    normal = sympy.Matrix([sympy.cos(line.normal), sympy.sin(line.normal)])
    mirror = sympy.eye(2) - 2 * normal * normal.T
    m = mirror * sympy.Matrix([[state["m_x"], state["m_xy"]], [state["m_xy"], state["m_y"]]]) * mirror
    v = mirror * sympy.Matrix([state["v_x"], state["v_y"]])
    return {"m_x": m[0, 0], "m_y": m[1, 1], "m_xy": m[0, 1], "v_x": v[0], "v_y": v[1]}


def _tidy(value: Any) -> Any:
    value = sympy.sympify(value)
    if not value.has(sympy.sin, sympy.cos, sympy.tan, sympy.cot):
        return sympy.factor(sympy.expand(value))
    # With one angle and its sine and cosine alone, sympy cannot miss an identity.
    plain = value.replace(sympy.tan, lambda a: sympy.sin(a) / sympy.cos(a))
    plain = plain.replace(sympy.cot, lambda a: sympy.cos(a) / sympy.sin(a))
    above, below = sympy.fraction(sympy.together(sympy.expand_trig(plain)))
    return sympy.trigsimp(sympy.factor(_without_sine_squared(above) / _without_sine_squared(below)))


def _without_sine_squared(polynomial: Any) -> Any:
    polynomial = sympy.expand(polynomial)
    for sine in polynomial.atoms(sympy.sin):
        polynomial = sympy.rem(polynomial, sine**2 + sympy.cos(sine.args[0]) ** 2 - 1, sine)
    return polynomial


def _column(entries: Iterable[Any]) -> Any:
    listed = list(entries)
    return listed[0] if len(listed) == 1 else sympy.ImmutableMatrix(listed)


def _entries(value: Any) -> list[Any]:
    return list(value) if isinstance(value, sympy.MatrixBase) else [value]
