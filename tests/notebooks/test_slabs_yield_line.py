import numpy as np
import pytest
from scipy.optimize import minimize

from calc.runner.job import Status
from support import calculate
from support.pocket import slips

NOTEBOOK = "slabs/yield_line"
EDGES = ("x0", "x1", "y0", "y1")


def least_load(spans, bottom, tops, supports):
    """Searches the rotations of the regions, with the work summed over a grid and no formula for any pattern."""
    x, y = np.meshgrid(*(np.linspace(0, span, 161) for span in spans), indexing="ij")
    distances = np.array([x, spans[0] - x, y, spans[1] - y])[[support != "free" for support in supports]]

    def load(logarithms):
        w = (np.exp([0, *logarithms])[:, None, None] * distances).min(axis=0)
        volume = np.trapezoid(np.trapezoid(w, y[0]), x[:, 0])
        dissipation = 0
        for axis, (along, across) in enumerate([(x[:, 0], y[0]), (y[0], x[:, 0])]):
            slopes = np.moveaxis(np.diff(w, axis=axis), axis, 0) / along[1]
            # The rows on a supported edge do not move; their neighbours stand in for them.
            start, end = (np.pad(slope[1:-1], 1, "edge") for slope in (slopes[0], slopes[-1]))
            work = bottom[axis] * (start - end) + tops[2 * axis] * abs(start) + tops[2 * axis + 1] * abs(end)
            dissipation += np.trapezoid(work, across)
        return dissipation / volume

    return minimize(
        load, np.full(len(distances) - 1, 0.1), method="Nelder-Mead", options={"fatol": 1e-3, "xatol": 1e-2}
    ).fun


@pytest.mark.parametrize(
    ("spans", "supports"),
    [
        ((4, 9), ("clamped", "clamped", "simple", "clamped")),
        ((3, 8), ("free", "clamped", "simple", "clamped")),
        ((8, 4), ("simple", "free", "clamped", "simple")),
        ((9, 3), ("simple", "simple", "free", "simple")),
    ],
)
def test_upper_bound_is_that_of_a_numerical_search(spans, supports):
    tops = [top if support == "clamped" else 0 for top, support in zip((40, 25, 55, 70), supports, strict=True)]
    inputs = {"l_x": f"{spans[0]} m", "l_y": f"{spans[1] * 1000} mm", "corner_top_bars": True}
    inputs |= {f"edge_{edge}": support for edge, support in zip(EDGES, supports, strict=True)}
    inputs |= {f"m_Rd_top_{edge}": f"{top or 99} kNm/m" for edge, top in zip(EDGES, tops, strict=True)}
    run = calculate(NOTEBOOK, inputs)
    assert run["q_upper"].m_as("kN/m^2") == pytest.approx(least_load(spans, (24, 36), tops, supports), rel=0.01)
    assert [f"a_{edge}" in run.results["results"] for edge in EDGES] == [support != "free" for support in supports]
    assert not slips(run.records)[0]
    assert not any(record.get("overlaps") for record in run.records)


CLAMPED_AND_FREE = {"edge_x0": "clamped", "m_Rd_top_x0": "30 kNm/m", "edge_x1": "free", "corner_top_bars": True}


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"edge_x0": "free", "edge_y1": "free", "corner_top_bars": True}, "at most one edge"),
        ({"edge_y0": "clamped"}, "m_Rd_top_y0: a clamped edge needs"),
        ({"edge_y0": "clamped", "m_Rd_top_y0": "0 kNm/m"}, "a clamped edge needs"),
        ({"k_red": 0.9}, "must not exceed k_red_max"),
        (CLAMPED_AND_FREE | {"l_x": "1 m", "l_y": "6.2 m"}, "slabs/limit_analysis"),
    ],
)
def test_refusal(inputs, cause):
    run = calculate(NOTEBOOK, inputs)
    assert run.status == Status.REFUSED
    assert cause in run.message
