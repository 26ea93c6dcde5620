"""The moment fields of ETH Zurich, Stahlbeton, 8.6.2. The origin is the centre, or the load on a cantilever."""

from dataclasses import replace
from typing import Any

from sympy import Rational, atan, cos, cot, pi, sin, sqrt, tan

from calc.language import N_
from calc.mechanics.moment_fields.field import Corner, Edge, Field, Line, Seam, Support, Zone, alpha, b, l, n, r, x, y


def _box(x_1: Any, y_1: Any, x_2: Any, y_2: Any) -> tuple[tuple[Any, Any], ...]:
    return (x_1, y_1), (x_2, y_1), (x_2, y_2), (x_1, y_2)


def _square_edges(support: Support) -> tuple[Edge, ...]:
    return Edge(Line(0, l / 2, 0, l / 2, 4), support), Edge(Line(pi / 2, l / 2, -l / 2, 0, 4), support)


_QUADRANT = _box(0, 0, l / 2, l / 2)
_PARABOLAS = 1 - 4 * x**2 / l**2, 1 - 4 * y**2 / l**2
_TWIST = 4 * x * y / l**2

_SQUARE = Field(
    N_("Square, simply supported, corners held down"), "square", "both axes", "pyramid",
    (Zone(_QUADRANT, *_PARABOLAS, -_TWIST),), 1, 1, _square_edges("simple"), corners=(Corner(0, 4),),
)  # fmt: skip


def _banded() -> Field:
    def moments(u: Any) -> list[Any]:
        """Along u: in the inner zone, the edge zone that it spans, the edge zone that it crosses, the corner."""
        rest = 1 - 2 * u / l
        return [1 - 16 * u**2 / (5 * l**2), rest * (1 + 4 * u / l) * 4 / 5, Rational(1, 5), 8 * u * rest / (5 * l)]

    c, a = l / 4, l / 2
    boxes = _box(0, 0, c, c), _box(c, 0, a, c), _box(0, c, c, a), _box(c, c, a, a)
    zones = tuple(
        Zone(box, moments(x)[i], moments(y)[j]) for i, (box, j) in enumerate(zip(boxes, (0, 2, 1, 3), strict=True))
    )
    pieces = (0, 0, c), (0, c, a), (pi / 2, -a, -c), (pi / 2, -c, 0)
    edges = (
        Edge(Line(angle, a, start, end, 4, i), "simple")
        for (angle, start, end), i in zip(pieces, (1, 3, 3, 2), strict=True)
    )
    sides = (0, 1), (2, 3), (1, 3), (0, 2)
    seams = (
        Seam(Line(angle, c, start, end, 4, i), j) for (angle, start, end), (i, j) in zip(pieces, sides, strict=True)
    )
    title = N_("Square, simply supported, strips with edge zones")
    return Field(title, "square", "both axes", "pyramid", zones, 1, 0, tuple(edges), tuple(seams))


def _clamped() -> Field:
    first, second, third = (12 + sqrt(5)) / 9, (6 - sqrt(5)) / 9, (9 - 2 * sqrt(5)) / 9
    m_x, m_y = (1 - first * (2 * u / l) ** 2 - second * (2 * u / l) ** 4 + _TWIST**2 for u in (x, y))
    zone = Zone(_QUADRANT, m_x, m_y, _TWIST * (third * 4 * (x**2 + y**2) / l**2 - first))
    title = N_("Square, clamped")
    return replace(_SQUARE, title=title, mechanism="corner fans", zones=(zone,), edges=_square_edges("clamped"))


def _two_edges() -> Field:
    m_x, m_y = (3 * u * (l - u) / (2 * l**2) for u in (x, y))
    zone = Zone(_box(0, 0, l, l), m_x, m_y, 3 * (x * y - l * x - l * y) / (4 * l**2))
    edges = (
        Edge(Line(0, l, 0, l, 1), "simple"), Edge(Line(pi / 2, l, -l, 0, 1), "simple"),
        Edge(Line(pi, 0, -l, 0, 1), "free"), Edge(Line(-pi / 2, 0, 0, l, 1), "free"),
    )  # fmt: skip
    corners = Corner(0, 1), Corner(1, 1), Corner(2, 1, supported=False), Corner(3, 1)
    title = N_("Square, simply supported on two adjacent edges")
    return Field(title, "square", "none", "skew fold", (zone,), 1, Rational(3, 4), edges, corners=corners)


def _sectors(title: str, sides: Any, moments: tuple[Any, ...], c_top: Any, support: Support) -> Field:
    half_side = l * tan(pi / sides) / 2
    zone = Zone(((0, 0), (l / 2, 0), (l / 2, half_side)), *moments)
    edge = Edge(Line(0, l / 2, 0, half_side, 2 * sides), support)
    seam = Seam(Line(pi / sides + pi / 2, 0, -l / (2 * cos(pi / sides)), 0, sides), "mirror")
    return Field(title, "polygon", "sectors", "pyramid", (zone,), 1, c_top, (edge,), (seam,), (Corner(0, sides),))


def _centre() -> Field:
    moments = 0, y**2 / x**2 - 1, y / x * (1 - 4 * x**2 / l**2)
    field = _sectors(N_("Square on a central support"), 4, moments, 1, "free")
    corner = Corner(0, 4, supported=False)
    return replace(field, shape="square", mechanism="hogging fold", corners=(corner,), central_support=True)


def _circle(title: str, m_r: Any, m_phi: Any, c_bot: Any, c_top: Any, support: Support) -> Field:
    """For the grid and the drawings it is a polygon of eight sectors with curved sides."""
    arc = tuple((l * cos(pi * i / 32) / 2, l * sin(pi * i / 32) / 2) for i in range(5))
    square = x**2 + y**2
    excess = (m_r - m_phi + 0 * r).subs(r, sqrt(square)) / square
    zone = Zone(((0, 0), *arc), m_phi + excess * x**2, m_phi + excess * y**2, excess * x * y)
    edge = Edge(Line(0, l / 2, 0, pi * l, 1), support)
    return Field(title, "circle", "sectors", "cone", (zone,), c_bot, c_top, (edge,), polar=(m_r, m_phi))


def _cantilevers() -> tuple[Field, Field]:
    outer = Line(pi - alpha, 0, -sqrt(l**2 + b**2 / 4), 0, 2)
    zone = Zone(((0, 0), (l, 0), (l, b / 2)), -1, cot(alpha) ** 2)
    short = Field(
        N_("Short cantilever under a point load"), "cantilever", "x axis", "root", (zone,), cot(alpha) ** 2, 1,
        seams=(Seam(outer, "nothing"),), point_load=True,
    )  # fmt: skip
    opening, square = pi / 4 - alpha, x**2 + y**2
    rim = l, l * tan(opening)
    fan = Zone(((0, 0), (l, 0), rim), (y**2 - x**2) / square, (x**2 - y**2) / square, -2 * x * y / square)
    outline = (0, 0), rim, (l, b / 2), (b * tan(alpha) / 2, b / 2)
    twist = Zone(outline, -sin(2 * alpha), sin(2 * alpha), -cos(2 * alpha))
    seams = Seam(Line(opening + pi / 2, 0, -l / cos(opening), 0, 2), 1), Seam(replace(outer, zone=1), "nothing")
    title = N_("Long cantilever under a point load")
    return short, replace(short, title=title, mechanism="fan", zones=(fan, twist), c_bot=1, seams=seams)


def _rectangle() -> Field:
    zones = Zone(((0, 0), (l / 2, 0), (l / 2, b / 2)), 0, b**2 / l**2), Zone(((0, 0), (l / 2, b / 2), (0, b / 2)), 1, 0)
    edges = Edge(Line(0, l / 2, 0, b / 2, 4), "free"), Edge(Line(pi / 2, b / 2, -l / 2, 0, 4, 1), "free")
    seam = Seam(Line(atan(b / l) + pi / 2, 0, -sqrt(l**2 + b**2) / 2, 0, 4), 1)
    return Field(
        N_("Rectangle on corner supports under a point load"), "rectangle", "both axes", "sagging fold", zones, 1, 0,
        edges, (seam,), (Corner(0, 4),), point_load=True,
    )  # fmt: skip


_SHORT, _LONG = _cantilevers()
_BOWL = 1 - 4 * r**2 / l**2

FIELDS = {
    "square_simple": _SQUARE,
    "square_corners": replace(
        _SQUARE,
        title=N_("Square on corner supports"),
        mechanism="sagging fold",
        zones=(Zone(_QUADRANT, *_PARABOLAS, _TWIST),),
        edges=_square_edges("free"),
    ),
    "square_strips": replace(
        _SQUARE,
        title=N_("Square, simply supported, half the load each way"),
        zones=(Zone(_QUADRANT, *_PARABOLAS),),
        c_top=0,
    ),
    "square_strips_banded": _banded(),
    "square_centre": _centre(),
    "square_clamped": _clamped(),
    "square_two_edges": _two_edges(),
    "polygon_uniform": _sectors(
        N_("Regular polygon, simply supported, corners held down"),
        n,
        (*_PARABOLAS, -_TWIST),
        tan(pi / n) ** 2,
        "simple",
    ),
    "polygon_point": replace(
        _sectors(
            N_("Regular polygon, simply supported, corners held down, under a point load"),
            n,
            (0, 1 - y**2 / x**2, -y / x),
            tan(pi / n) ** 2,
            "simple",
        ),
        point_load=True,
    ),
    "polygon_point_corners": replace(
        _sectors(N_("Regular polygon, carried at its corners, under a point load"), n, (0, 1, 0), 0, "free"),
        point_load=True,
    ),
    "circle_uniform": _circle(N_("Circle, simply supported"), _BOWL, 1, 1, 0, "simple"),
    "circle_point": replace(
        _circle(N_("Circle, simply supported, under a point load"), 0, 1, 1, 0, "simple"), point_load=True
    ),
    "circle_centre": replace(
        _circle(N_("Circle on a central support"), _BOWL / 2, -1, Rational(1, 2), 1, "free"),
        mechanism="hogging fold",
        central_support=True,
    ),
    "cantilever_short": _SHORT,
    "cantilever_long": _LONG,
    "rectangle_point": _rectangle(),
}
