"""The collapse mechanisms of a web, for shear/section. Lengths are in units of z."""

import numpy as np
from matplotlib.transforms import Affine2D

from calc.figures.drawing import Drawing
from calc.figures.panel import Panel
from calc.figures.shear.web import Web, angle, body, turning_arrow
from calc.figures.style import COMPRESSION, COMPRESSION_TINT, LOAD, STEEL, THICK, THIN, amount, named, symbol
from calc.language import _
from calc.units import Quantity, number

_END = 0.8  # of the rigid parts, beyond the slip line or crack
_DROP = 0.14
_LONGEST_CRACK = 5.0


def both(web: Web, alpha_slip: Quantity, V_upper: Quantity, cot_theta: float, sagging: bool) -> Drawing:
    slip_run = min(float(np.tan(number(alpha_slip))), _LONGEST_CRACK)
    crack_run = min(float(number(cot_theta)), _LONGEST_CRACK)
    widths = [abs(run) + 2 * _END for run in (slip_run, crack_run)]
    scale = min(26, 118 / sum(widths))  # mm for z
    drawing = Drawing(sum(widths) * scale + 30, 1.4 * scale, columns=widths, gap=(30, 0))
    views = drawing.view(0, _("Web crushing"), None), drawing.view(1, _("Flexural shear"), None)
    for view, run, width in zip(views, (slip_run, crack_run), widths, strict=True):
        view.axes.set(xlim=(min(run, 0) - _END, min(run, 0) - _END + width), ylim=(-0.25, 1.15))
        web.orient(view)
    _web_crushing(views[0], web, slip_run, alpha_slip, V_upper)
    _flexural_shear(views[1], web, crack_run, cot_theta, sagging)
    for view, run in zip(views, (slip_run, crack_run), strict=True):
        if run == _LONGEST_CRACK:
            view.label(_("drawn shortened"), (run / 2, -0.25), "below")
    return drawing


def _parts(run: float) -> tuple[np.ndarray, np.ndarray]:
    """The web on either side of a line from (0, 0) to (run, 1)."""
    left, right = min(run, 0) - _END, max(run, 0) + _END
    return np.array([(left, 0), (0, 0), (run, 1), (left, 1)]), np.array([(0, 0), (right, 0), (right, 1), (run, 1)])


def _yielding_stirrups(view: Panel, lip: np.ndarray, other_lip: np.ndarray) -> None:
    for share in np.linspace(0.1, 0.9, 7):
        ends = np.array([edge[0] + share * (edge[1] - edge[0]) for edge in (lip, other_lip)])
        view.line(ends[:, 0], ends[:, 1], STEEL, THIN * 2)


def _web_crushing(view: Panel, web: Web, run: float, alpha_slip: Quantity, V_upper: Quantity) -> None:
    held, dropped = _parts(run)
    body(view, held)
    web.stirrups(view, held)
    drop = Affine2D().translate(0, -_DROP)
    web.stirrups(view, dropped, drop)
    dropped = drop.transform(dropped)
    body(view, dropped)
    view.shape([*held[1:3], *dropped[[3, 0]]], COMPRESSION_TINT, COMPRESSION, hatch="xxxxxx")
    angle(
        view,
        (run, 1),
        -np.pi / 2 - np.arctan(run),
        -np.pi / 2,
        named("alpha_slip", alpha_slip, "deg", 3),
        web.side("below right"),
        0.55,
    )
    view.arrow((run + _END + 0.1, 0.05), (0, -1), length=34)
    view.arrow((-_END - 0.1, 0.8), (0, 1), length=34)
    view.label(named("V_upper", V_upper, "kN"), (run + _END / 2, -_DROP), "below", LOAD)


def _flexural_shear(view: Panel, web: Web, run: float, cot_theta: float, sagging: bool) -> None:
    """The crack lies along the struts, and the part that holds the section turns away from the other."""
    left, right = _parts(run)
    pivot = np.array([run, 1.0] if sagging else [0.0, 0.0])
    turn = Affine2D().rotate_around(pivot[0], pivot[1], -0.2 / max(np.hypot(run, 1), 1.4))
    held, moved = (right, left) if sagging else (left, right)
    web.stirrups(view, moved, turn)
    moved = turn.transform(moved)
    body(view, held)
    web.stirrups(view, held)
    body(view, moved)
    lip, moved_lip = (held[[0, 3]], moved[[1, 2]]) if sagging else (held[[2, 1]], moved[[3, 0]])
    _yielding_stirrups(view, lip, moved_lip)
    view.line([lip[0, 0], moved_lip[0, 0]], [lip[0, 1], moved_lip[0, 1]], STEEL, THICK * 1.4)
    view.label(f"{symbol('A_s')} {symbol('f_sd')}", lip[0], "below" if sagging else "above", STEEL)
    view.dot(pivot, size=5, markerfacecolor="white")
    view.label(_("pivot"), pivot, "above" if sagging else "below")
    end = moved[[0, 3]].mean(axis=0) if sagging else moved[[1, 2]].mean(axis=0)
    outwards = np.pi if sagging else 0.0
    turning_arrow(view, end + (0.2 if sagging else -0.2, 0), 0.42, outwards + 0.8, outwards - 0.8, LOAD)
    view.label(symbol("M"), end + (-0.22 if sagging else 0.22, 0), web.side("left" if sagging else "right"), LOAD)
    corner, start = ((0, 0), 0.0) if sagging else ((run, 1), np.pi)
    text = f"cot {symbol('theta')} = {amount(cot_theta, digits=3)}"
    angle(view, corner, start, start + np.arctan2(1, run), text, web.side("right" if sagging else "left"))
