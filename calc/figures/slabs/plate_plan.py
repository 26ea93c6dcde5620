"""The plan of a slab of any shape, with its supports, loads and mesh. Coordinates are in m."""

from typing import Any

import numpy as np
import shapely
from matplotlib.patches import PathPatch
from matplotlib.path import Path

from calc.figures.drawing import Drawing
from calc.figures.panel import Panel
from calc.figures.slabs.plan import BAND, key, line_key, support_band, support_keys
from calc.figures.style import CONCRETE, INK, LOAD, THIN, amount, named
from calc.language import _
from calc.mechanics.plate.mesh import Mesh
from calc.mechanics.plate.polygons import length, segments_of
from calc.mechanics.plate.slab import Slab
from calc.units import Q, Quantity

MOST_LABELLED_EDGES, MOST_LABELLED_POINTS = 16, 60
BACKING: dict[str, Any] = {"bbox": {"facecolor": "white", "edgecolor": "none", "alpha": 0.8, "pad": 0.6}}
_MOST_VECTOR_ELEMENTS = 2500  # a finer mesh is lighter as a picture
_MESH = "#b4b8bd"


def extent(slab: Slab) -> np.ndarray:
    return np.ptp(slab.outline, axis=0)


def band(slab: Slab) -> float:
    """The width of the mark along a supported edge."""
    return BAND * extent(slab).max()


def fitted(slab: Slab, width: float, height: float) -> np.ndarray:
    """The size in mm of the plan, as large as it fits into this room."""
    return extent(slab) * (np.array([width, height]) / extent(slab)).min()


def path_of(shape: Any) -> Path:
    rings = shapely.get_rings(shapely.get_parts(shapely.orient_polygons(shape)))
    return Path.make_compound_path(*(Path(np.array(ring.coords), closed=True) for ring in rings))


def lines(view: Panel, segments: np.ndarray, colour: str, linewidth: float, **look: Any) -> None:
    """Many segments as one path, which labels may cover."""
    broken = np.concatenate([segments, np.full((len(segments), 1, 2), np.nan)], axis=1).reshape(-1, 2)
    view.axes.plot(*broken.T, color=colour, linewidth=linewidth, **look)


def mesh_lines(view: Panel, mesh: Mesh) -> None:
    is_fine = len(mesh) > _MOST_VECTOR_ELEMENTS
    lines(view, mesh.nodes[mesh.sides], _MESH, THIN / 2, zorder=1.2, rasterized=is_fine, antialiased=not is_fine)


def outward_normals(slab: Slab) -> np.ndarray:
    along = np.diff(segments_of(slab.outline), axis=1)[:, 0]
    return along[:, ::-1] * (1, -1) / length(along)[:, None] * (1 if slab.shape.exterior.is_ccw else -1)


def side_towards(direction: np.ndarray) -> str:
    if abs(direction[0]) > abs(direction[1]):
        return "right" if direction[0] > 0 else "left"
    return "above" if direction[1] > 0 else "below"


def contour_of(view: Panel, slab: Slab, fill: str = "none", column_size: float = 4) -> None:
    """The boundary and the supports."""
    view.axes.add_patch(PathPatch(path_of(slab.shape), facecolor=fill, edgecolor="none", zorder=0.5))
    for ring in (slab.outline, *slab.openings):
        x, y = np.vstack([ring, ring[:1]]).T
        view.line(x, y, width=THIN * 1.4, zorder=4)
    for ends, kind in zip(segments_of(slab.outline), slab.edges, strict=True):
        support_band(view, ends if slab.shape.exterior.is_ccw else ends[::-1], kind, band(slab))
    view.axes.plot(*slab.columns.T, "s", color=INK, markersize=column_size, markeredgewidth=0, zorder=6)


def system(mesh: Mesh, points: Quantity | None = None) -> Drawing:
    slab = mesh.slab
    width, height = fitted(slab, 135, 80)
    drawing = Drawing(width=max(width, 50), height=max(height, 25) + 8)
    view = drawing.chart(0, "$x$ [m]", "$y$ [m]")
    view.axes.grid(False)
    view.axes.set_aspect(1, adjustable="datalim")
    view.axes.margins(*(0.075 * extent(slab).max() / extent(slab)))
    mesh_lines(view, mesh)
    contour_of(view, slab, CONCRETE, 5)
    _name_supports(view, slab)
    listed = np.empty((0, 2)) if points is None else points.m_as("m").reshape(-1, 2)
    _loads(view, slab, listed)
    for number, point in enumerate(listed, 1):
        view.dot(point, size=6, marker="+")
        if number <= MOST_LABELLED_POINTS:
            view.label(f"P{number}", point, "below right", **BACKING)
    low, high = slab.outline.min(axis=0), slab.outline.max(axis=0)
    view.dimension((low[0], high[1]), high, amount(high[0] - low[0], "m"), -22)
    view.dimension((high[0], low[1]), high, amount(high[1] - low[1], "m"), 24)
    if slab.q:
        view.axes.set_title(
            _("{load} on the whole slab").format(load=named("q", Q(slab.q, "kN/m^2"))), color=LOAD, pad=18
        )
    key(drawing, _keys(slab), 10)
    return drawing


def _name_supports(view: Panel, slab: Slab) -> None:
    if len(slab.edges) <= MOST_LABELLED_EDGES:
        for number, (ends, normal) in enumerate(zip(slab.borders, outward_normals(slab), strict=False), 1):
            at = 0.6 * ends[0] + 0.4 * ends[1] + band(slab) * normal
            view.label(f"E{number}", at, side_towards(normal))
    if len(slab.columns) <= MOST_LABELLED_POINTS:
        for number, column in enumerate(slab.columns, 1):
            view.label(f"C{number}", column, "above left", **BACKING)


def _loads(view: Panel, slab: Slab, points: np.ndarray) -> None:
    for shape, load in zip(slab.patch_shapes, slab.patch_loads, strict=True):
        if shape.area:
            look: dict[str, Any] = {"facecolor": "none", "edgecolor": LOAD, "hatch": "///", "linewidth": THIN}
            view.axes.add_patch(PathPatch(path_of(shape), zorder=2, **look))
            text = ("+" if load > 0 else "") + amount(load, "kN/m^2")
            middle = shape.representative_point()
            hides_a_point = shapely.dwithin(middle, shapely.points(points), band(slab)).any()
            view.label(text, middle.coords[0], "above" if hides_a_point else "on", LOAD, **BACKING)
    for point, load in zip(slab.load_points, slab.point_loads, strict=True):
        view.dot(point, LOAD, 6, "X", markeredgewidth=0)
        if len(slab.point_loads) <= MOST_LABELLED_POINTS:
            view.label(amount(load, "kN"), point, "above right", LOAD, **BACKING)


def _keys(slab: Slab) -> list[Any]:
    keys = support_keys(slab.border_kinds.tolist())
    if len(slab.columns):
        keys.append(line_key(_("column, a point support"), color=INK, marker="s", markersize=5, linestyle="none"))
    return keys
