"""Speed of the plate solvers on the clamped square: python benchmarks/plates.py

Times are process CPU time, from the plan to the answer, and the least of several repeats. The exit status is 1 if a
target is missed.
"""

import os

os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1")  # before numpy starts its threads

import argparse
import logging
import sys
import time
from collections.abc import Callable, Iterable
from typing import Any

import numpy as np
import skfem
from skfem.helpers import dd, ddot, eye, trace

from calc.mechanics.plate import elastic
from calc.mechanics.plate.bracket import narrowing
from calc.mechanics.plate.slab import describe
from calc.mechanics.plate.yielding import Resistance
from calc.units import Q, registry

SIDE, NU = 6.0, 0.3
EDGE_MOMENT = -0.0513338 * SIDE**2  # under a unit load
COLLAPSE = 42.851  # q l² / m
MID_EDGES = SIDE * np.array([(0, 0.5), (1, 0.5), (0.5, 0), (0.5, 1)])
OUTLINE = Q(SIDE * np.array([(0, 0), (1, 0), (1, 1), (0, 1)]), "m")
STIFFNESS, R_EXCL = Q(1.0, "kN*m"), Q(0.2, "m")
SQUARE = describe(OUTLINE, ["clamped"], [], Q(np.empty((0, 2)), "m"), Q(1.0, "kN/m^2"), [], [])

logging.getLogger("skfem").setLevel(logging.ERROR)
Method = Callable[[int], tuple[int, float]]


def ours(size: int) -> tuple[int, float]:
    """For an element size in mm: the number of elements, and the largest error of the four edge moments."""
    mesh = elastic.mesh_for(SQUARE, Q(size / 1000, registry.m), R_EXCL)
    moments = elastic.solve(mesh, STIFFNESS, NU).moments.at(MID_EDGES)
    return len(mesh), float(np.abs(moments[range(4), [0, 0, 1, 1]] / EDGE_MOMENT - 1).max())


def _moments(curvature: Any) -> Any:
    return (1 - NU) * curvature + NU * eye(trace(curvature), 2)


def _morley_errors(mesh: skfem.MeshTri) -> np.ndarray:
    """In each triangle at the middle of an edge. The quadrature is the least that is exact."""
    basis = skfem.Basis(mesh, skfem.ElementTriMorley(), intorder=2)
    stiffness = skfem.BilinearForm(lambda u, v, _: ddot(_moments(dd(u)), dd(v))).assemble(basis)
    loads = skfem.LinearForm(lambda v, _: v).assemble(basis)
    w = skfem.solve(*skfem.condense(stiffness, loads, D=basis.get_dofs()))
    node = np.hypot(*(mesh.p.T - MID_EDGES[0]).T).argmin()
    return -_moments(dd(basis.interpolate(w)))[0, 0, (mesh.t == node).any(axis=0), 0] / EDGE_MOMENT - 1


def morley_symmetric(divisions: int) -> tuple[int, float]:
    """With the diagonals of each quarter towards the centre, the pattern on which averaging does best."""
    quarter = skfem.MeshTri.init_tensor(*[np.linspace(0, SIDE / 2, divisions + 1)] * 2)
    half = quarter + quarter.mirrored((1, 0), (SIDE / 2, 0))
    mesh = half + half.mirrored((0, 1), (0, SIDE / 2))
    return mesh.nelements, abs(_morley_errors(mesh).mean())


def morley_picked(divisions: int) -> tuple[int, float]:
    """With all diagonals one way, and read in whichever triangle is nearest to the known answer."""
    mesh = skfem.MeshTri.init_tensor(*[np.linspace(0, SIDE, 2 * divisions + 1)] * 2)
    return mesh.nelements, np.abs(_morley_errors(mesh)).min()


def timed(method: Method, fineness: int, repeats: int) -> float:
    times = []
    for _ in range(repeats):
        start = time.process_time()
        count, error = method(fineness)
        times.append(time.process_time() - start)
    print(f"  {method.__name__:17}{count:7} elements, error {error:8.4%}, {1000 * min(times):8.1f} ms")
    return min(times)


def coarsest(method: Method, candidates: Iterable[int], tolerance: float) -> int:
    """The first mesh that meets the tolerance, provided the next finer one does too."""
    return next(n for n in candidates if method(n)[1] <= tolerance and method(n + 1)[1] <= tolerance)


def our_coarsest(tolerance: float) -> int:
    """The largest size that meets the tolerance together with every smaller one, in steps of 10 mm from 500 mm."""
    return next(size for size in range(500, 3000, 10) if ours(size + 10)[1] > tolerance)


def verdict(text: str, is_met: bool) -> bool:
    print(f"  {text}: {'met' if is_met else 'MISSED'}\n")
    return is_met


def against_morley() -> bool:
    """Morley's moments are constant in a triangle, so its error at the edge depends on how they are read."""
    print("Edge moment: ours to 0.5 %, scikit-fem's Morley element to 1.5 %")
    own = timed(ours, our_coarsest(0.005), 30)
    picked = timed(morley_picked, coarsest(morley_picked, range(8, 100), 0.015), 5) / own
    averaged = timed(morley_symmetric, coarsest(morley_symmetric, range(16, 100), 0.015), 5) / own
    fine = timed(morley_symmetric, 43, 3) / own
    print(f"  {fine:.1f} times as fast as Morley with 15 000 elements")
    print(f"  {picked:.1f} times as fast as Morley read in its best triangle")
    return verdict(f"{averaged:.1f} times as fast with both averaged at the node, target at least 20", averaged >= 20)


def scaling() -> bool:
    print("Ten times the elements")
    ratio = 1 / timed(ours, 286, 5) * timed(ours, 91, 3)
    return verdict(f"{ratio:.1f} times the time, target at most 25", ratio <= 25)


def bracket_width(gap_target: float) -> bool:
    print(f"Collapse load q l²/m, exactly {COLLAPSE}\n  elements   lower   upper    width     time")
    start = time.process_time()
    for found in narrowing(SQUARE, Resistance(np.ones(2), np.ones(2)), gap_target, 2500, lambda text: None):
        lower, upper, seconds = found.lower[-1] * SIDE**2, found.upper[-1] * SIDE**2, time.process_time() - start
        print(f"  {found.elements[-1]:8}{lower:8.3f}{upper:8.3f}{found.gap:9.2%}{seconds:7.1f} s")
    return lower <= COLLAPSE <= upper and found.gap <= 0.01


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--smoke", action="store_true", help="only show that it runs: coarse meshes, no targets")
    if parser.parse_args().smoke:
        for method, fineness in ((ours, 1000), (morley_picked, 4), (morley_symmetric, 4)):
            timed(method, fineness, 1)
        bracket_width(0.1)
        return 0
    return 0 if all([against_morley(), scaling(), verdict("bracketed within 1 %", bracket_width(0.002))]) else 1


if __name__ == "__main__":
    sys.exit(main())
