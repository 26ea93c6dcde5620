"""The largest load factor that admissible moments can balance, as a second-order cone programme."""

from dataclasses import dataclass

import clarabel
import numpy as np
from scipy import sparse

from calc.mechanics.plate.yielding import Resistance

# With a = m_Rdx - m_x and b = m_Rdy - m_y, the yield condition of the bottom bars is a + b >= |(a - b, 2 m_xy)|.
_CONE = np.array([[1, 1, 0], [1, -1, 0], [0, 0, 2]])
_BOTH_FACES = np.vstack([_CONE, -_CONE])
_TOTAL_LOAD = 10  # times the largest resistance: the scale at which the solver needs the fewest steps


@dataclass(frozen=True, eq=False)
class Optimum:
    """As the solver left it, and so a bound on nothing until it has been evaluated anew."""

    factor: float
    moments: np.ndarray  # point, component
    hinge_moments: np.ndarray
    motion: np.ndarray  # the multipliers of the equations, to any scale
    flow: np.ndarray  # the plastic curvature at each point, to any scale


def maximise(
    matrix: sparse.csr_array,
    loads: np.ndarray,
    resistance: Resistance,
    hinge_limits: tuple[np.ndarray, np.ndarray] = (np.empty(0), np.empty(0)),
    penalties: np.ndarray | None = None,
) -> Optimum:
    """`matrix` times the moments, three for each point and then one for each hinge, is to equal factor times loads.

    `penalties` is what each point costs of the factor, times half its squared moments over the largest resistance.
    """
    equations, hinges = len(loads), len(hinge_limits[0])
    points = (matrix.shape[1] - hinges) // 3
    unit_moment, unit_load = resistance.largest, np.abs(loads).sum() / _TOTAL_LOAD
    weights = 1 / np.sqrt((matrix * matrix).sum(axis=1))
    balance = sparse.diags_array(weights) @ sparse.hstack([matrix, -loads[:, None] / unit_load])
    limits = sparse.kron([[1], [-1]], sparse.eye_array(hinges, balance.shape[1], k=3 * points))
    cones = sparse.kron(sparse.eye_array(points), sparse.coo_array(_BOTH_FACES), format="coo")
    cones.resize((6 * points, balance.shape[1]))
    apexes = np.concatenate([_CONE[:, :2] @ resistance.bottom, _CONE[:, :2] @ resistance.top])
    objective = np.zeros(balance.shape[1])
    objective[-1] = -max(points / 10, 1)
    squares = np.zeros(len(objective))
    if penalties is not None:
        squares[: 3 * points] = np.outer(penalties, (1, 1, 2)).ravel() * -objective[-1] * unit_load / unit_moment
    solution = clarabel.DefaultSolver(
        sparse.csc_matrix(sparse.diags_array(squares)),
        objective,
        sparse.csc_matrix(sparse.vstack([balance, limits, cones])),
        np.concatenate([np.zeros(equations), *hinge_limits, np.tile(apexes, points)]) / unit_moment,
        [clarabel.ZeroConeT(equations), clarabel.NonnegativeConeT(2 * hinges)]
        + [clarabel.SecondOrderConeT(3)] * (2 * points),
        _settings(),
    ).solve()
    x, z = np.array(solution.x) * unit_moment, np.array(solution.z)
    return Optimum(
        factor=float(x[-1] / unit_load),
        moments=x[: 3 * points].reshape(-1, 3),
        hinge_moments=x[3 * points : -1],
        motion=-z[:equations] * weights,
        flow=z[equations + 2 * hinges :].reshape(-1, 6) @ _BOTH_FACES,
    )


def _settings() -> clarabel.DefaultSettings:
    settings = clarabel.DefaultSettings()
    settings.verbose = False
    settings.direct_solve_method = "qdldl"  # one thread, so that a run can be repeated to the last digit
    settings.tol_gap_abs = settings.tol_gap_rel = 1e-5
    settings.tol_feas = 1e-7
    settings.max_iter = 80
    # The problem comes scaled and its answer is evaluated anew, so these two would only triple the time.
    settings.equilibrate_enable = settings.iterative_refinement_enable = False
    return settings
