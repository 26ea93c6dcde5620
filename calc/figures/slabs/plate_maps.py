"""Contour maps and principal directions over a slab, light enough for a report and readable in grey."""

from collections.abc import Sequence

import numpy as np
import shapely
from matplotlib.colors import LinearSegmentedColormap
from matplotlib.path import Path
from matplotlib.ticker import MaxNLocator
from matplotlib.transforms import ScaledTranslation
from matplotlib.tri import Triangulation

from calc.figures.drawing import Drawing
from calc.figures.panel import Panel
from calc.figures.slabs.plate_plan import contour_of, extent, fitted, lines
from calc.figures.style import DOTTED, GREY, MEDIUM, TENSION, THIN, amount, symbol
from calc.language import _
from calc.mechanics.plate.bernstein import QUADRATIC
from calc.mechanics.plate.fields import Field
from calc.mechanics.plate.mesh import Mesh
from calc.mechanics.plate.slab import Slab

SAGGING, HOGGING = TENSION, "#b3590a"
SIGNED = LinearSegmentedColormap.from_list("signed", ["#d9822b", "#ffffff", "#5585d4"])
NODES = QUADRATIC / 2  # the area coordinates at which a map takes its values
_QUARTERS = np.array([(0, 5, 4), (1, 3, 5), (2, 4, 3), (3, 4, 5)])
_GAP = (8.0, 21.0)
_FEW_COLUMNS = 8
_MOST_VECTOR_POINTS = 6000  # a busier map is lighter as a picture


def sheet_of_maps(slab: Slab, titles: Sequence[str]) -> tuple[Drawing, list[Panel]]:
    """One map or two. They stand side by side, unless the plan is long, or wide with many columns."""
    is_stacked = extent(slab)[0] > (1 if len(slab.columns) > _FEW_COLUMNS else 3) * extent(slab)[1]
    across, down = (1, len(titles)) if is_stacked else (len(titles), 1)
    width, height = fitted(slab, 140 if across == 1 else 76, 85 if len(slab.columns) > _FEW_COLUMNS else 65)
    width, height = max(width, 62), max(height, 6)
    drawing = Drawing(across * width + (across - 1) * _GAP[0], down * height + (down - 1) * _GAP[1], down, across, _GAP)
    views = [drawing.view(place) for place in range(len(titles))]
    for view, title in zip(views, titles, strict=True):
        view.axes.set_title(title, y=1, pad=7)
    return drawing, views


def levels_between(low: float, high: float) -> np.ndarray:
    low, high = (0 if abs(end) < 0.002 * max(-low, high) else end for end in (min(low, 0), max(high, 0)))
    return np.array(MaxNLocator(10, steps=[1, 2, 2.5, 5, 10]).tick_values(low, high if high > low else 1))


def contours(view: Panel, mesh: Mesh, values: np.ndarray, levels: np.ndarray) -> None:
    """Of values at the `NODES` of each triangle; beyond the levels they are cut off. Negative contours are dotted."""
    numbers = np.hstack([mesh.triangles, len(mesh.nodes) + mesh.triangle_sides])
    places = np.vstack([mesh.nodes, mesh.nodes[mesh.sides].mean(axis=1)])
    grid = Triangulation(places[:, 0], places[:, 1], numbers[:, _QUARTERS].reshape(-1, 3))
    means = np.bincount(numbers.ravel(), values.ravel()) / np.bincount(numbers.ravel())
    # Shifted by a trifle, or the zero contour would trace the rounding noise along a support.
    trifle = 0.002 * (levels[1] - levels[0])
    means = np.clip(means + trifle, levels[0] + trifle, levels[-1] - trifle)
    colours = SIGNED(0.5 + _shades((levels[:-1] + levels[1:]) / 2) / 2)
    bands = view.axes.tricontourf(grid, means, levels, colors=colours, zorder=1)
    bands.set_paths([_simplified(path, extent(mesh.slab).max() / 900) for path in bands.get_paths()])
    styles = [DOTTED if level < 0 else "-" for level in levels[:-1]]
    is_busy = sum(map(len, bands.get_paths())) > _MOST_VECTOR_POINTS
    bands.set(edgecolor=GREY, linewidth=THIN * 0.6, linestyle=styles, rasterized=is_busy, antialiased=not is_busy)
    bands.sticky_edges.x[:], bands.sticky_edges.y[:] = [], []
    contour_of(view, mesh.slab, column_size=3)
    _scale(view, levels, colours)


def _shades(middles: np.ndarray) -> np.ndarray:
    """From -1 to 1, and stronger than in proportion, so that span moments show beside the peaks at columns."""
    return np.sign(middles) * (np.abs(middles) / np.abs(middles).max()) ** 0.8


def _simplified(path: Path, tolerance: float) -> Path:
    rings = [shapely.simplify(shapely.LineString(ring), tolerance, False) for ring in path.to_polygons()]
    kept = [Path(np.array(ring.coords), closed=True) for ring in rings if len(ring.coords) > 3]
    return Path.make_compound_path(*kept)


def _scale(view: Panel, levels: np.ndarray, colours: np.ndarray) -> None:
    from_middle = view.axes.figure.dpi_scale_trans + ScaledTranslation(0.5, 0, view.axes.transAxes)
    bar = view.axes.inset_axes((-1.15, -0.21, 2.3, 0.07), transform=from_middle)
    bar.bar(levels[:-1], 1, np.diff(levels), align="edge", color=colours, edgecolor=GREY, linewidth=THIN * 0.6)
    step = levels[1] - levels[0]
    ticks = levels[np.round(levels / step) % 2 == 0] if len(levels) > 7 else levels
    bar.set(xlim=levels[[0, -1]], ylim=(0, 1), yticks=[])
    bar.set_xticks(ticks, [amount(round(tick / step) * step) for tick in ticks], fontsize=7.5)
    bar.tick_params(length=2, pad=1.5)
    bar.spines[:].set_visible(False)


def moment_maps(moments: Field, counts: np.ndarray) -> list[tuple[Drawing, list[Panel]]]:
    """m_x beside m_y, and m_xy beside the principal moments. `counts` tells which of the `NODES` set the scales."""
    slab, values = moments.mesh.slab, moments.sampled(NODES)[1]
    titles = [f"{symbol(name)} [kNm/m]" for name in ("m_x", "m_y", "m_xy")] + [_("Principal moments")]
    sheets = [sheet_of_maps(slab, titles[:2]), sheet_of_maps(slab, titles[2:])]
    *views, last = sheets[0][1] + sheets[1][1]
    least = 0.01 * np.abs(values[counts]).max()
    for view, component in zip(views, values.T, strict=True):
        low, high = 0.999 * component[counts].min(), 0.999 * max(component[counts].max(), least)
        contours(view, moments.mesh, component, levels_between(low, high))
    _principal_crosses(last, moments)
    return sheets


def _principal_crosses(view: Panel, moments: Field) -> None:
    """Strokes along the principal moments, on a grid. The largest few are cut to the grid's spacing."""
    slab = moments.mesh.slab
    crosses = 700 if len(slab.columns) > _FEW_COLUMNS else 250
    spacing = max(np.sqrt(slab.shape.area / crosses), extent(slab).max() / 60)
    counts = np.maximum(np.round(extent(slab) / spacing), 1).astype(int)
    cells = np.mgrid[: counts[0], : counts[1]].reshape(2, -1).T
    points = slab.outline.min(axis=0) + (cells + 0.5) * extent(slab) / counts
    points = points[shapely.contains_xy(slab.shape, *points.T)]
    values, directions = np.linalg.eigh(moments.at(points)[:, [[0, 2], [2, 1]]])
    longest = np.quantile(np.abs(values).max(axis=1), 0.9) if len(points) else 0
    shares = np.minimum(np.abs(values) / (longest or 1), 1)
    arms = directions.swapaxes(1, 2) * (0.48 * spacing * shares)[..., None]
    strokes = np.stack([points[:, None] - arms, points[:, None] + arms], axis=2)
    for sign, colour, width in ((1, SAGGING, THIN), (-1, HOGGING, MEDIUM * 1.4)):
        lines(view, strokes[(sign * values > 0) & (shares > 0.04)], colour, width, solid_capstyle="butt")
    contour_of(view, slab, column_size=3)
