"""Figures of slabs/elastic."""

import numpy as np
from matplotlib.collections import EllipseCollection

from calc.figures.drawing import Drawing
from calc.figures.panel import Panel
from calc.figures.slabs import plate_plan as plan
from calc.figures.slabs.plate_maps import NODES, contours, levels_between, moment_maps, sheet_of_maps
from calc.figures.style import CONCRETE, INK, THIN, amount, symbol
from calc.mechanics.plate.elastic import Solution
from calc.mechanics.plate.extremes import Extremes, is_excluded, layer_demands
from calc.mechanics.plate.slab import Slab
from calc.units import Quantity


def deflection(solution: Solution, peaks: Extremes, phi: float) -> Drawing:
    drawing, (view,) = sheet_of_maps(solution.mesh.slab, [f"{symbol('w')} [mm]"])
    w = 1000 * (1 + phi) * solution.deflection.sampled(NODES)[1]
    contours(view, solution.mesh, w, levels_between(w.min(), w.max()))
    _mark(view, peaks.w_at, amount((1 + phi) * peaks.w, "mm"))
    return drawing


def moments(solution: Solution, r_excl: Quantity) -> list[Drawing]:
    """The bending moments, then the twisting and principal moments. The scales leave out the circles."""
    slab = solution.mesh.slab
    counts = ~is_excluded(slab, solution.moments.sampled(NODES)[0], r_excl.m_as("m"))
    sheets = moment_maps(solution.moments, counts if counts.any() else ~counts)
    for _drawing, views in sheets:
        for view in views:
            _circles(view, slab, r_excl)
    return [drawing for drawing, _views in sheets]


def design_moments(solution: Solution, peaks: Extremes, r_excl: Quantity, face: str) -> Drawing:
    """`face` is bot or top."""
    slab = solution.mesh.slab
    drawing, views = sheet_of_maps(slab, [f"{symbol(f'm_d{axis}_{face}')} [kNm/m]" for axis in "xy"])
    demands, maxima = layer_demands(solution.moments.sampled(NODES)[1]), peaks.m_d.m_as("kN*m/m")
    for layer, view in enumerate(views, 0 if face == "bot" else 2):
        contours(view, solution.mesh, demands[:, layer], levels_between(0, max(maxima[layer], 0.01 * maxima.max())))
        _circles(view, slab, r_excl)
        if maxima[layer] > 0:
            _mark(view, peaks.at[layer], amount(maxima[layer]))
    return drawing


def reactions(solution: Solution) -> Drawing:
    slab, forces = solution.mesh.slab, solution.reactions
    drawing, (view,) = sheet_of_maps(slab, [""])
    plan.contour_of(view, slab, CONCRETE)
    decimals = 0 if max(np.abs(part.m).max(initial=0) for part in vars(forces).values()) >= 500 else 1

    def text(force: Quantity) -> str:
        return amount(round(force.m_as("kN"), decimals), digits=7)

    normals, step = plan.outward_normals(slab), plan.band(slab)
    every = -(-len(slab.edges) // plan.MOST_LABELLED_EDGES)
    for i in np.flatnonzero(slab.edges != "free")[::every]:
        view.label(
            text(forces.edges[i]), slab.borders[i].mean(axis=0) + step * normals[i], plan.side_towards(normals[i])
        )
    for i in np.flatnonzero(forces.corners.m.round(decimals))[::every]:
        view.dot(slab.outline[i], markerfacecolor="white", size=4.5)
        view.label(
            text(forces.corners[i]), slab.outline[i], plan.side_towards(normals[i] + normals[i - 1]), style="italic"
        )
    for column, force in zip(slab.columns[: 2 * plan.MOST_LABELLED_POINTS], forces.columns, strict=False):
        view.label(text(force), column, "above left")
    return drawing


def _circles(view: Panel, slab: Slab, r_excl: Quantity) -> None:
    across, centres = 2 * r_excl.m_as("m"), slab.singular_points
    if len(centres):
        circles = EllipseCollection(
            across, across, 0, units="xy", offsets=centres, offset_transform=view.axes.transData
        )
        circles.set(facecolor="white", edgecolor=INK, linewidth=THIN * 0.7, zorder=3)
        view.axes.add_collection(circles, autolim=False).set_clip_path(plan.path_of(slab.shape), view.axes.transData)


def _mark(view: Panel, point: Quantity, text: str) -> None:
    view.dot(point.m_as("m"), INK, 4, "D", markerfacecolor="white", markeredgewidth=0.8)
    view.label(text, point.m_as("m"), "above", **plan.BACKING)
