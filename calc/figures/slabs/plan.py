"""Parts of the plan of a slab: supported edges, yield lines, axes and a key."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from calc.figures.drawing import Drawing
from calc.figures.panel import Panel
from calc.figures.style import DASHED, GREY, INK, MEDIUM, TENSION, THICK
from calc.language import _

BAND = 0.022  # width of the band that marks a support, over the longer side
SAGGING: dict[str, Any] = {"color": TENSION, "linewidth": THICK}
HOGGING: dict[str, Any] = {"color": INK, "linewidth": THICK, "linestyle": DASHED}
_SUPPORTS: dict[str, dict[str, Any]] = {
    "simple": {"facecolor": "#a9adb3", "edgecolor": "none", "linewidth": 0},
    "clamped": {"facecolor": "white", "edgecolor": INK, "hatch": "xxxxxxx", "linewidth": 0},
}


def support_band(view: Panel, path: Any, support: str, width: float) -> None:
    """A band outside an edge that runs anticlockwise round the slab; none for a free edge."""
    if support == "free":
        return
    points = np.asarray(path, dtype=float)
    along = np.gradient(points, axis=0)
    outwards = along[:, ::-1] * [1, -1] / np.hypot(*along.T)[:, None]
    view.axes.fill(*np.vstack([points, (points + width * outwards)[::-1]]).T, **_SUPPORTS[support])


def sheet_for(l_x: float, l_y: float, width: float, height: float) -> tuple[Drawing, Panel, float]:
    """The largest plan within this room, and its scale in millimetres of paper per metre."""
    scale = min(width / l_x, height / l_y)
    drawing = Drawing(width=max(l_x * scale, 10), height=max(l_y * scale, 10))
    return drawing, drawing.view(), scale


def rectangle(view: Panel, l_x: float, l_y: float, edges: Sequence[str], **look: Any) -> None:
    """The slab with the supports of its edges x = 0, x = l_x, y = 0 and y = l_y."""
    paths = [(0, l_y), (0, 0)], [(l_x, 0), (l_x, l_y)], [(0, 0), (l_x, 0)], [(l_x, l_y), (0, l_y)]
    for path, support in zip(paths, edges, strict=True):
        support_band(view, path, support, BAND * max(l_x, l_y))
    view.rectangle(0, 0, l_x, l_y, **look)


def yield_line(view: Panel, points: Any, hogging: bool = False, width: float = THICK) -> None:
    x, y = np.asarray(points, dtype=float).T
    view.line(x, y, INK if hogging else TENSION, width, DASHED if hogging else "-", zorder=4)


def axes_at(view: Panel, origin: tuple[float, float]) -> None:
    view.arrow(origin, (1, 0), "$x$", GREY, 20, pulls=True)
    view.arrow(origin, (0, 1), "$y$", GREY, 20, pulls=True)


def axes_beside(view: Panel, scale: float) -> None:
    """Clear of the supports and dimensions at the corner x = y = 0. They take no room from the plan."""
    view.axes.autoscale_view()
    view.axes.set_autoscale_on(False)
    axes_at(view, (-14 / scale, -9 / scale))


def support_keys(supports: Sequence[str]) -> list[Any]:
    names = {"simple": _("simply supported"), "clamped": _("clamped")}
    keys: list[Any] = [Patch(label=names[kind], **look) for kind, look in _SUPPORTS.items() if kind in supports]
    return keys + ([line_key(_("free edge"), color=INK, linewidth=MEDIUM)] if "free" in supports else [])


def yield_line_keys(hogging: bool, sagging: bool = True) -> list[Any]:
    keys = [line_key(_("sagging yield line"), **SAGGING), line_key(_("hogging yield line"), **HOGGING)]
    return [entry for entry, wanted in zip(keys, (sagging, hogging), strict=True) if wanted]


def line_key(label: str, **look: Any) -> Line2D:
    return Line2D([], [], label=label, **look)


def key(drawing: Drawing, entries: list[Any], below: float = 4) -> None:
    """A key `below` millimetres under the panels."""
    anchor = (0.5, -below / (drawing.figure.get_figheight() * 25.4))
    drawing.figure.legend(handles=entries, loc="upper center", bbox_to_anchor=anchor, ncols=min(len(entries), 4))
