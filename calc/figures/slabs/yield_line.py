"""Figures of slabs/yield_line. Mappings are keyed by the edges x0, x1, y0 and y1."""

from collections.abc import Mapping, Sequence

import numpy as np

from calc.figures.drawing import Drawing
from calc.figures.panel import Panel
from calc.figures.slabs import plan
from calc.figures.style import DASHED, INK, LOAD, STEEL, TENSION, named, symbol
from calc.language import N_, _
from calc.units import Quantity

EDGES = {"x0": N_("edge x0"), "x1": N_("edge x1"), "y0": N_("edge y0"), "y1": N_("edge y1")}


def _slab(l_x: Quantity, l_y: Quantity, edges: Mapping[str, str]) -> tuple[Drawing, Panel, np.ndarray, float]:
    size = np.array([l_x.m_as("m"), l_y.m_as("m")])
    drawing, view, scale = plan.sheet_for(size[0], size[1], 105, 58)
    plan.rectangle(view, size[0], size[1], list(edges.values()))
    return drawing, view, size, scale


def system(
    l_x: Quantity,
    l_y: Quantity,
    edges: Mapping[str, str],
    tops: Mapping[str, Quantity],
    m_Rdx_bot: Quantity,
    m_Rdy_bot: Quantity,
    q_d: Quantity,
) -> Drawing:
    drawing, view, size, scale = _slab(l_x, l_y, edges)
    band = plan.BAND * size.max()
    middles = (-band, size[1] / 2), (size[0] + band, size[1] / 2), (size[0] / 2, -band), (size[0] / 2, size[1] + band)
    for edge, middle, side in zip(edges, middles, ("left", "right", "below", "above"), strict=True):
        hogging = ":  " + named(f"m_Rd_top_{edge}", tops[edge], "kNm/m") if edges[edge] == "clamped" else ""
        view.label(edge + hogging, middle, side, rotation=90 if edge[0] == "x" else 0)
    turn = 90 if size[0] < 0.65 * size[1] else 0
    bars = named("m_Rdx_bot", m_Rdx_bot, "kNm/m") + "\n" + named("m_Rdy_bot", m_Rdy_bot, "kNm/m")
    for text, share, colour in ((bars, 0.33, STEEL), (named("q_d", q_d, "kN/m^2"), 0.76, LOAD)):
        at = size * ((share, 0.5) if turn or size[0] > 3 * size[1] else (0.5, share))
        view.label(text, at, "on", colour, rotation=turn)
    plan.axes_beside(view, scale)
    view.dimension((0, 0), (size[0], 0), named("l_x", l_x, "m"), 26)
    view.dimension((size[0], 0), size, named("l_y", l_y, "m"), 28)
    plan.key(drawing, plan.support_keys(list(edges.values())), below=14)
    return drawing


def mechanism(
    l_x: Quantity, l_y: Quantity, edges: Mapping[str, str], depths: Mapping[str, Quantity], ridge: str
) -> Drawing:
    drawing, view, size, _scale = _slab(l_x, l_y, edges)
    a = {edge: depths[edge].m_as("m") if edge in depths else 0.0 for edge in edges}
    outer = {"x0": 0, "x1": size[0], "y0": 0, "y1": size[1]}
    inner = {edge: outer[edge] + (a[edge] if edge[1] == "0" else -a[edge]) for edge in edges}
    for across in ("x0", "x1"):
        for along in ("y0", "y1"):
            if across in depths and along in depths:
                plan.yield_line(view, [(outer[across], outer[along]), (inner[across], inner[along])])
    if all(edge in depths for edge in edges if edge[0] != ridge):
        plan.yield_line(view, [(inner["x0"], inner["y0"]), (inner["x1"], inner["y1"])])
    for edge in depths:
        axis = "xy".index(edge[0])
        if edges[edge] == "clamped":
            level = outer[edge] + (0.008 if edge[1] == "0" else -0.008) * size.max()
            plan.yield_line(view, np.roll([(level, 0), (level, size[1 - axis])], axis, axis=1), hogging=True)
        start, end = np.roll([(outer[edge], axis * size[0]), (inner[edge], axis * size[0])], axis, axis=1)
        view.dimension(start, end, named(f"a_{edge}", depths[edge], "m"), 15)
    view.dimension((0, size[1]), size, named("l_x", l_x, "m"), -14)
    view.dimension((0, 0), (0, size[1]), named("l_y", l_y, "m"), -14)
    plan.key(drawing, plan.yield_line_keys("clamped" in edges.values()), below=11)
    return drawing


def loads(
    curves: Sequence[tuple[Quantity, Quantity]], depths: Sequence[Quantity], least: Sequence[Quantity]
) -> Drawing:
    drawing = Drawing(width=110, height=42)
    chart = drawing.chart(0, _("Combined depth {s} [m]").format(s=symbol("s")), f"{symbol('q')} [kN/m²]")
    bounds = [load.m_as("kN/m^2") for load in least]
    top = 1.5 * max(bounds)
    for number, ((s, q), depth, bound) in enumerate(zip(curves, depths, least, strict=True), 1):
        colour, style = (TENSION, "-") if number == 1 else (INK, DASHED)
        name = _("pattern 1") if number == 1 else _("pattern 2")
        chart.line(
            s.m_as("m"),
            np.where(q.m_as("kN/m^2") < 1.2 * top, q.m_as("kN/m^2"), np.nan),
            colour,
            style=style,
            label=name,
        )
        at = depth.m_as("m"), bounds[number - 1]
        chart.dot(at, colour)
        chart.label(
            named(f"q_upper_{number}", bound, "kN/m^2"), at, "below" if at[1] == min(bounds) else "above", colour
        )
    chart.axes.set(ylim=(0.6 * min(bounds), top), xlim=(0, 1.03 * max(s[-1].m_as("m") for s, _q in curves)))
    chart.axes.legend(loc="upper left", bbox_to_anchor=(1, 1))
    return drawing
