"""Figures of slabs/limit_analysis."""

import numpy as np
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.colors import to_rgba_array
from matplotlib.ticker import MaxNLocator

from calc.figures.drawing import Drawing
from calc.figures.panel import Panel
from calc.figures.slabs.plate_maps import HOGGING, NODES, SAGGING, contours, levels_between, moment_maps, sheet_of_maps
from calc.figures.slabs.plate_plan import contour_of
from calc.figures.style import DASHED, GREY, INK, LOAD, THICK, THIN, amount, symbol
from calc.language import _
from calc.mechanics.plate.bracket import Bracket
from calc.mechanics.plate.lower import MomentField
from calc.mechanics.plate.upper import Mechanism

_FAINTEST = 0.02  # of the strongest rotation or curvature; less is not drawn


def mechanism(found: Mechanism) -> Drawing:
    mesh = found.mesh
    drawing, (left, right) = sheet_of_maps(mesh.slab, [_("Deflection $w$"), _("Dissipation")])
    w = found.deflection.sampled(NODES)[1]
    contours(left, mesh, w, levels_between(w.min(), min(w.max(), 1)))
    _yield_zones(right, found)
    contour_of(right, mesh.slab, column_size=3)
    for point in mesh.slab.load_points:
        right.dot(point, LOAD, 5, "X", markeredgewidth=0)
    return drawing


def _yield_zones(view: Panel, found: Mechanism) -> None:
    """Hinges are as thick as their dissipation per length; a curved triangle is shaded as a hinge smeared over it."""
    mesh = found.mesh
    per_length = found.in_hinges / mesh.side_lengths
    smeared = found.in_triangles / mesh.longest_sides
    weights = np.concatenate([found.in_hinges.ravel(), found.in_triangles])
    strong = np.quantile(np.append(per_length, smeared), 0.8, weights=np.abs(weights), method="inverted_cdf")
    shown = smeared > _FAINTEST * strong
    is_sagging = found.curvatures[shown, :, :2].sum(axis=(1, 2)) > 0
    tints = to_rgba_array([SAGGING, HOGGING])[np.where(is_sagging, 0, 1)]
    tints[:, 3] = 0.6 * np.sqrt(np.minimum(smeared[shown] / strong, 1))
    view.axes.add_collection(PolyCollection(list(mesh.corners[shown]), facecolors=tints, linewidths=0))
    for shares, colour, style in zip(per_length / strong, (SAGGING, HOGGING), ("-", (0, (2.5, 1))), strict=True):
        for share in np.unique(steps := np.round(np.sqrt(np.minimum(shares, 1)) * 6) / 6 * (shares > _FAINTEST))[1:]:
            hinges = list(mesh.nodes[mesh.sides[steps == share]])
            look = {"colors": colour, "linewidths": THICK * share, "linestyles": [style], "zorder": 5}
            view.axes.add_collection(LineCollection(hinges, **look))


def moments(field: MomentField) -> list[Drawing]:
    """The bending moments, then the twisting and principal moments."""
    return [drawing for drawing, _views in moment_maps(field.admissible, np.full(len(NODES) * len(field.mesh), True))]


def utilisation(field: MomentField) -> Drawing:
    drawing, views = sheet_of_maps(field.mesh.slab, [_("Bottom bars"), _("Top bars")])
    faces = field.resistance.utilisation(field.admissible.sampled(NODES)[1])
    for view, face in zip(views, faces.T, strict=True):
        contours(view, field.mesh, face, np.linspace(0, 1, 11))
    return drawing


def convergence(found: Bracket) -> Drawing:
    drawing = Drawing(width=100, height=36)
    chart = drawing.chart(0, _("Number of elements"), _("Load factor"))
    chart.axes.fill_between(found.elements, found.lower, found.upper, color=GREY, alpha=0.15, linewidth=0)
    chart.axes.set_xlim(0, 1.3 * found.elements[-1])
    chart.axes.xaxis.set_major_locator(MaxNLocator(6, steps=[1, 2, 5, 10], integer=True))
    middle, half = (found.upper[0] + found.lower[0]) / 2, (found.upper[0] - found.lower[0]) / 2
    half = 1.4 * max(half, 0.002 * middle)
    chart.axes.set_ylim(middle - half, middle + half)
    for bounds, name, marker, side in ((found.upper, "upper", "v", "above"), (found.lower, "lower", "^", "below")):
        chart.line(found.elements, bounds, INK, marker=marker, markersize=4)
        text = f"{symbol(f'alpha_{name}')} = {amount(bounds[-1])}"
        chart.label(text, (found.elements[-1], bounds[-1]), f"{side} right")
    if abs(middle - 1) < half:
        chart.line([0, 1.3 * found.elements[-1]], [1, 1], LOAD, THIN, DASHED)
        chart.label(_("design load"), (0.15 * found.elements[-1], 1), "above", LOAD)
    return drawing
