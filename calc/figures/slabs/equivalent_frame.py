"""Figures of slabs/equivalent_frame."""

from itertools import pairwise

import numpy as np
from matplotlib.patches import Patch

from calc.figures.drawing import Drawing
from calc.figures.panel import Panel
from calc.figures.slabs.plan import axes_beside, key, line_key, sheet_for, support_band, support_keys
from calc.figures.style import AXIS, DASHED, GREY, INK, TENSION, TENSION_TINT, THICK, THIN, amount, named
from calc.language import _
from calc.mechanics.pattern_loading import PatternLoading
from calc.units import Q, Quantity

_COLUMN_STRIP = "#b4c8ea"
_MOST_LABELLED = 9  # spans; with more, the numbers are left to the tables


def _stations(spans: Quantity) -> np.ndarray:
    return np.cumsum([0, *spans.m_as("m")])


def _reach(across: Quantity, row: int) -> np.ndarray:
    """From the row of columns to the two sides of the frame."""
    return np.pad(across.m_as("m"), 1)[row : row + 2] * [-0.5, 0.5]


def plan(
    spans_x: Quantity,
    spans_y: Quantity,
    direction: str,
    row: int,
    k_width: float,
    c_x: Quantity | None,
    c_y: Quantity | None,
    is_fixed: bool,
) -> Drawing:
    xs, ys = _stations(spans_x), _stations(spans_y)
    along, across, order = (xs, ys, 1) if direction == "x" else (ys, xs, -1)
    drawing, view, scale = sheet_for(xs[-1], ys[-1], 120, 66)
    view.rectangle(0, 0, xs[-1], ys[-1], fill="white")
    reach = _reach(spans_y if direction == "x" else spans_x, row)
    for share, fill in ((1, TENSION_TINT), (k_width, _COLUMN_STRIP)):
        low, high = across[row] + share * reach
        view.rectangle(*(0, low)[::order], *(along[-1], high)[::order], fill=fill, edge=TENSION, width=THIN)
    for x in xs:
        view.line([x, x], [0, ys[-1]], GREY, THIN * 0.7, AXIS)
    for y in ys:
        view.line([0, xs[-1]], [y, y], GREY, THIN * 0.7, AXIS)
    size = np.array([1.2 / scale] * 2 if c_x is None or c_y is None else [c_x.m_as("m"), c_y.m_as("m")]) / 2
    for centre in np.array([(x, y) for x in xs for y in ys]):
        view.rectangle(*(centre - size), *(centre + size), fill=INK, edge="none", zorder=3)
    low, high = across[row] + reach
    for path in ([(0, high), (0, low)], [(along[-1], low), (along[-1], high)]) if is_fixed else ():
        support_band(view, np.array(path)[::order, ::order], "clamped", 2 / scale)
    for number in range(0, len(along), 1 + len(along) // 20):
        view.label(str(number + 1), (along[number], across[row])[::order], "above right")
    _dimension_chains(view, xs, ys)
    width = named("b", Q(high - low, "m"))
    view.dimension((along[-1], low)[::order], (along[-1], high)[::order], width, 14 * order)
    axes_beside(view, scale)
    strips = [(_COLUMN_STRIP, _("column strip")), (TENSION_TINT, _("middle strips"))]
    keys = [Patch(facecolor=fill, edgecolor=TENSION, linewidth=THIN, label=name) for fill, name in strips]
    key(drawing, keys + support_keys(["clamped"] if is_fixed else []), below=12)
    return drawing


def _dimension_chains(view: Panel, xs: np.ndarray, ys: np.ndarray) -> None:
    for stations, order in ((xs, 1), (ys, -1)):
        marks = stations if len(stations) <= _MOST_LABELLED + 1 else stations[[0, -1]]
        for start, end in pairwise(marks):
            view.dimension((start, 0)[::order], (end, 0)[::order], amount(end - start, "m"), 14 * order)


def envelope(loading: PatternLoading) -> Drawing:
    drawing = Drawing(width=150, height=48)
    view = drawing.view(scale=None, downwards=True)
    stations, t = _stations(loading.beam.l), np.linspace(0, 1, 41)
    x = (stations[:-1] + t[:, None] * np.diff(stations)).T
    most, least = (loading.envelope(t, sign).m_as("kNm").T for sign in (1, -1))
    view.axes.fill_between(
        x.ravel(), np.minimum(least.ravel(), 0), np.maximum(most.ravel(), 0), color=TENSION_TINT, lw=0
    )
    view.line([0, *x.ravel(), stations[-1]], np.pad(most.ravel(), 1), TENSION)
    view.line([0, *x.ravel(), stations[-1]], np.pad(least.ravel(), 1), INK, style=DASHED)
    view.line([0, stations[-1]], [0, 0], INK, THICK)
    for number, station in enumerate(stations):
        outwards = {0: -1, len(x): 1}.get(number, 0) if loading.beam.fixed_left else 0
        view.support((station, 0), "fixed" if outwards else "pinned", (outwards, 0) if outwards else (0, -1))
    if len(x) <= _MOST_LABELLED:
        for station, moment in zip(stations, loading.M_sup.m, strict=True):
            if moment:
                view.label(amount(moment), (station, moment), "above")
        for span, moment in enumerate(loading.M_span.m):
            view.label(amount(moment), (x[span, np.argmax(most[span])], moment), "below", TENSION)
    key(drawing, [line_key(_("largest"), color=TENSION), line_key(_("least"), color=INK, linestyle=DASHED)], below=4)
    return drawing


def across(spans: Quantity, row: int, k_width: float, *sections: tuple[int, Quantity, Quantity]) -> Drawing:
    """The sections are the governing support and span: its index, and the moments of column and middle strip."""
    drawing = Drawing(width=145, height=30, columns=2, gap=(22, 0))
    low, high = _reach(spans, row)
    borders = [low, k_width * low, k_width * high, high]
    titles = _("Support {number}"), _("Span {number}")
    moments = [0, *(moment.m_as("kNm/m") for section in sections for moment in section[1:])]
    for place, (index, column, middle) in enumerate(sections):
        view = drawing.view(place, titles[place].format(number=index + 1), scale=None, downwards=True)
        view.axes.set_ylim(max(moments), min(moments) - 0.1 * np.ptp(moments))
        strips = zip(
            pairwise(borders), (middle, column, middle), (TENSION_TINT, _COLUMN_STRIP, TENSION_TINT), strict=True
        )
        for (start, end), quantity, fill in strips:
            if end > start:
                moment = quantity.m_as("kNm/m")
                view.rectangle(start, 0, end, moment, fill=fill, edge=TENSION)
                view.label(amount(moment), ((start + end) / 2, moment), "below" if moment > 0 else "above", TENSION)
                view.dimension((start, max(moments)), (end, max(moments)), amount(end - start, "m"), 18)
        view.line([low, high], [0, 0], INK, THICK)
        view.dot((0, 0), INK, 5, "s")
    return drawing
