"""Figures of prestress/tendon_losses."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from calc.figures.drawing import Drawing
from calc.figures.panel import Panel
from calc.figures.style import (
    AXIS,
    DASHED,
    DOTTED,
    GREY,
    INK,
    LOAD,
    MEDIUM,
    STEEL,
    TENSION_TINT,
    THICK,
    THIN,
    amount,
    named,
    symbol,
)
from calc.language import _
from calc.materials import sia
from calc.mechanics.tendon_force import ForceLine, Step, Stretches
from calc.mechanics.tendon_profile import TendonProfile
from calc.units import Quantity

_SHARES = np.linspace(0, 1, 13)[:, None]
# Beyond this number of segments their dimensions no longer fit; the table of inputs has them.
_MOST_DIMENSIONED = 12


def system(tendon: TendonProfile, stressing: str) -> Drawing:
    joints, levels = tendon.joints.m, tendon.levels.m
    drawing = Drawing(width=125, height=24)
    view = drawing.view(scale=None, downwards=True)
    lowest = _profile(view, tendon)
    is_roomy = len(tendon.l) <= _MOST_DIMENSIONED
    for at, level in list(zip(joints, levels, strict=True))[:: 1 if is_roomy else len(tendon.l)]:
        view.label(amount(level, "mm"), (at, level), "above", STEEL)
    for left, right in pairwise(joints) if is_roomy and len(joints) > 2 else ():
        view.dimension((left, lowest), (right, lowest), amount(right - left, "m"), 8)
    view.dimension((0, lowest), (joints[-1], lowest), named("L", joints[-1], "m"), 26 if len(joints) > 2 else 10)
    ends = {"left": [0], "right": [-1], "both": [0, -1]}[stressing]
    for number, end in enumerate(ends, 1):
        text = _("jack {number}").format(number=number)
        view.arrow((joints[end], levels[end]), (1 if end else -1, 0), text, pulls=True, length=18)
    return drawing


def forces(tendon: TendonProfile, steps: Sequence[Step], at_jack: Quantity, after_lock_off: Quantity) -> Drawing:
    """`steps` are the first lock-off and, with two jacks, the second jacking and lock-off; then come the limits."""
    lock_offs = steps[::2]
    height = 58 if len(lock_offs) == 1 else 46
    drawing = Drawing(width=135, height=12 + (height + 13) * len(lock_offs), rows=[12, *[height] * len(lock_offs)])
    view = drawing.view(0, scale=None, downwards=True)
    _profile(view, tendon)
    limits = {sia.k_p_max: at_jack.m_as("kN"), sia.k_p0_max: after_lock_off.m_as("kN")}
    values = np.concatenate(
        [list(limits.values()), *(line.corners[1].m for s in steps for line in (s.before, s.after))]
    )
    low, high, room = values.min(), values.max(), np.ptp(values)
    for number, step in enumerate(lock_offs, 1):
        x_label = f"{symbol('x')} [m]" if number == len(lock_offs) else ""
        title = _("Jack {number}").format(number=number)
        chart = drawing.chart(number, x_label, f"{symbol('P')} [kN]", title, share_x=view)
        chart.axes.set_ylim(low - 0.3 * room, high + 0.12 * room)
        chart.axes.margins(x=0.01)
        for share, limit in limits.items():
            chart.line(tendon.joints.m[[0, -1]], [limit] * 2, LOAD, THIN, AXIS)
            text = f"{share:.2f} {symbol('f_pk')}{symbol('A_p')}"
            side = "above right" if share == max(limits) else "below right"
            chart.label(text, (tendon.joints.m[-1] * 1.01, limit), side, LOAD, fixed=True)
        if number == 2:
            chart.line(*_traced(steps[0].after), GREY, MEDIUM, DOTTED, label=_("after the first lock-off"))
        _lock_off(chart, step, f"l_slip_{number}", low - 0.24 * room)
    chart.axes.legend(loc="upper center", bbox_to_anchor=(0.5, -11 / height), ncols=3)
    return drawing


def _profile(view: Panel, tendon: TendonProfile) -> float:
    """Returns the lowest level."""
    x = tendon.stations(24)
    e = tendon.level(x).m_as("mm")
    view.line(x.m, e, STEEL, THICK)
    for i, joint in enumerate(zip(tendon.joints.m, tendon.levels.m, strict=True)):
        view.dot(joint, *((STEEL, 5, "s") if i in (0, len(tendon.l)) else (INK, 2.5)))
    return float(e.max())


def _traced(line: ForceLine, stretches: Stretches | None = None) -> tuple[np.ndarray, np.ndarray]:
    parts = stretches or line.stretches
    return parts.x(_SHARES).m.ravel("F"), parts.force(line, _SHARES).m.ravel("F")


def _lock_off(chart: Panel, step: Step, name: str, level: float) -> None:
    x, before = _traced(step.before)
    chart.line(x, before, INK, MEDIUM, DASHED, label=_("while the jack holds"))
    chart.line(*_traced(step.after), STEEL, THICK, label=_("after its lock-off"))
    end = 0 if step.end == "left" else -1
    inwards = "right" if end == 0 else "left"
    chart.label(amount(before[end]), (x[end], before[end]), f"above {inwards}")
    stations, after = (values.m for values in step.after.corners)
    marked = {round(after[i], 1): i for i in (after.argmax(), after.argmin(), -1 - end, end)}
    for i in marked.values():
        chart.dot((stations[i], after[i]), STEEL)
        side = "below right" if stations[i] == 0 else "below left" if stations[i] == x[-1] else "below"
        chart.label(amount(after[i]), (stations[i], after[i]), side, STEEL)
    if step.length.m > 0:
        moved, upper = _traced(step.before, step.stretches)
        lower = _traced(step.after, step.stretches)[1]
        chart.axes.fill_between(moved, lower, upper, facecolor=TENSION_TINT, edgecolor=STEEL, hatch="||||", linewidth=0)
        chart.line([moved[-1 - end]] * 2, [level, lower[-1 - end]], GREY, THIN)
        chart.dimension((moved[0], level), (moved[-1], level), named(name, step.length, "m"), 0)
