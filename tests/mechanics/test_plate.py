"""The mesher and both plate solvers, against series, exact collapse loads and each other."""

from types import SimpleNamespace

import numpy as np
import pytest
import shapely

from calc.errors import InputError
from calc.mechanics.plate import elastic, factorisation
from calc.mechanics.plate.bernstein import lattice
from calc.mechanics.plate.bracket import bracket, first_mesh
from calc.mechanics.plate.disagreement import local_gaps
from calc.mechanics.plate.extremes import extremes, shortest_span
from calc.mechanics.plate.lower import best_field
from calc.mechanics.plate.mesh import connect
from calc.mechanics.plate.mesher import triangulate
from calc.mechanics.plate.moving import shape_derivative
from calc.mechanics.plate.refinement import FAN_ANGLE, refined
from calc.mechanics.plate.slab import describe
from calc.mechanics.plate.upper import best_mechanism
from calc.mechanics.plate.yielding import Resistance, with_floor
from calc.units import Q

D, NU, R_EXCL = Q(1.0, "kN*m"), 0.3, Q(0.25, "m")
SQUARE = [(0, 0), (1, 0), (1, 1), (0, 1)]
RECTANGLE = [(0, 0), (6, 0), (6, 4), (0, 4)]
ELL = np.array([(0, 0), (12, 0), (12, 5), (7, 5), (7, 9), (0, 9)])
ELL_EDGES = ["simple", "simple", "free", "free", "simple", "clamped"]
ORTHOTROPIC = Resistance(np.array([60.0, 45.0]), np.array([80.0, 30.0]))


def metres(points):
    return Q(np.array(points, dtype=float).reshape(-1, 2), "m")


def slab_of(outline, edges, openings=(), columns=(), q=1.0, patches=(), loads=()):
    patches = [
        SimpleNamespace(
            **dict(zip(("x_1", "y_1", "x_2", "y_2"), Q(np.array(p[:4]), "m"), strict=True)), q=Q(p[4], "kPa")
        )
        for p in patches
    ]
    loads = [SimpleNamespace(x=Q(x, "m"), y=Q(y, "m"), Q=Q(force, "kN")) for x, y, force in loads]
    edges = [edges] if isinstance(edges, str) else edges
    return describe(metres(outline), edges, list(map(metres, openings)), metres(columns), Q(q, "kPa"), patches, loads)


def ell(move=lambda points: np.array(points), order=range(6), edges=ELL_EDGES):
    opening, patch = move([(2, 5.5), (4, 5.5), (4, 7), (2, 7)]), move([(8, 1), (10, 3)]).ravel()
    outline, load = move(ELL[list(order)]), move([(3, 2.5)])[0]
    return slab_of(outline, edges, [opening], move([(7, 5)]), 14, [(*patch, 10)], [(*load, 40)])


def solved(slab):
    return elastic.solve(elastic.mesh_for(slab, elastic.default_size(slab), R_EXCL), D, NU)


def bounds(slab, resistances, gap_target, max_elements=None):
    return bracket(slab, with_floor(Q(np.array(resistances, dtype=float), "kN*m/m")), gap_target, max_elements)


def navier(points, a=6, b=4, terms=400):
    """w and the three moments of the simply supported rectangle under a unit load."""
    i, j = np.arange(1, terms, 2)[:, None], np.arange(1, terms, 2)[None, :]
    k_x, k_y = i * np.pi / a, j * np.pi / b
    amplitude = 16 / (np.pi**2 * i * j * (k_x**2 + k_y**2) ** 2)

    def series(factor, wave):
        return ((wave(points[:, :1] * k_x.T) @ (amplitude * factor)) * wave(points[:, 1:] * k_y)).sum(axis=1)

    moments = [series(k_x**2 + NU * k_y**2, np.sin), series(k_y**2 + NU * k_x**2, np.sin)]
    return series(1, np.sin), np.column_stack([*moments, series(-(1 - NU) * k_x * k_y, np.cos)])


def test_errors_against_navier_fall_with_the_fourth_and_third_power_of_the_size():
    points = np.random.default_rng(1).uniform((1, 0.7), (5, 3.3), (400, 2))
    w, moments = navier(points)
    mesh, errors = triangulate(slab_of(RECTANGLE, "simple"), 1.0), []
    for _ in range(3):
        solution = elastic.solve(mesh, D, NU)
        errors.append([np.std(solution.deflection.at(points) - w), np.std(solution.moments.at(points) - moments)])
        mesh = refined(mesh, np.arange(len(mesh)))
    rates = -np.diff(np.log2(errors), axis=0)
    assert (rates > (3.7, 2.7)).all(), rates
    assert errors[-1][0] < 1e-5 * w.max()
    assert errors[-1][1] < 1e-4 * moments.max()


def test_cantilever_without_poisson_effect_is_a_beam():
    slab = slab_of([(0, 0), (2, 0), (2, 3), (0, 3)], ["free", "free", "free", "clamped"], q=5)
    solution = elastic.solve(triangulate(slab, 0.4), D, 0)
    x = np.linspace(0, 2, 9)
    values = solution.at(np.column_stack([x, x + 0.3]))
    assert values.m_x.m == pytest.approx(-5 * (2 - x) ** 2 / 2, abs=1e-7)
    assert values.w[-1].m_as("m") == pytest.approx(5 * 2**4 / 8, rel=1e-4)
    assert solution.reactions.edges.m == pytest.approx([0, 0, 0, 30])


def test_deflections_are_reciprocal():
    a, b = (2.0, 2.0), (9.5, 4.0)
    under_a, under_b = (solved(slab_of(ELL, ELL_EDGES, q=0, loads=[(*at, 1)])) for at in (a, b))
    assert under_a.deflection.at(np.array([b])) == pytest.approx(under_b.deflection.at(np.array([a])), rel=2e-3)


def shifted(points):
    return np.array(points) + (2_683_000.5, 1_247_000.25)


def mirrored(points):
    return np.array(points) * (-1, 1)


# The slab, and for each edge of the original its new number.
SAME_SLAB = {
    "moved": (lambda: ell(shifted), range(6)),
    "mirrored": (lambda: ell(mirrored), range(6)),
    "renumbered": (lambda: ell(order=(2, 3, 4, 5, 0, 1), edges=ELL_EDGES[2:] + ELL_EDGES[:2]), (4, 5, 0, 1, 2, 3)),
    "reversed": (lambda: ell(order=(0, 5, 4, 3, 2, 1), edges=ELL_EDGES[::-1]), (5, 4, 3, 2, 1, 0)),
}


@pytest.fixture(scope="module")
def original():
    return solved(ell()), bounds(ell(), (60, 45, 80, 70), 0.08)


@pytest.mark.parametrize("change", SAME_SLAB)
def test_results_do_not_depend_on_how_the_plan_is_written(original, change):
    build, numbers = SAME_SLAB[change]
    (expected, collapse), found = original, solved(build())
    assert extremes(found, R_EXCL).w.m == pytest.approx(extremes(expected, R_EXCL).w.m, rel=5e-4)
    assert extremes(found, R_EXCL).m_d.m == pytest.approx(extremes(expected, R_EXCL).m_d.m, rel=5e-3)
    assert found.reactions.columns.m == pytest.approx(expected.reactions.columns.m, rel=1e-3)
    assert found.reactions.edges.m[list(numbers)] == pytest.approx(expected.reactions.edges.m, abs=0.5)
    other = bounds(build(), (60, 45, 80, 70), 0.08)
    assert max(other.lower[-1], collapse.lower[-1]) <= min(other.upper[-1], collapse.upper[-1])
    assert (other.lower[-1], other.upper[-1]) == pytest.approx((collapse.lower[-1], collapse.upper[-1]), rel=0.02)


@pytest.mark.parametrize("seed", range(12))
def test_lines_that_almost_coincide_are_meshed_and_the_reactions_balance_force_and_moment(seed):
    random = np.random.default_rng(seed)
    near = random.choice([0, 4e-4, 1.2e-3, 3e-3, 0.02, 0.2], 6) * random.choice([-1, 1], 6)
    patches = [(near[0], 1, 7 + near[1], 5 + near[2], 8), (7, near[3], 14, 3, -3)]
    columns = [(0, 0), (12, abs(near[4])), (7, 5), (abs(near[5]), 9), (3.5, 3)]
    slab = slab_of(ELL, "free", [], columns, 10, patches)
    forces = solved(slab).reactions.columns.m
    parts = [slab.shape, *(shapely.box(*patch[:4]) & slab.shape for patch in patches)]
    loads = np.array([10, 8, -3]) * shapely.area(parts)
    assert forces.sum() == pytest.approx(loads.sum(), rel=1e-7)
    assert forces @ slab.columns == pytest.approx(loads @ shapely.get_coordinates(shapely.centroid(parts)), rel=2e-4)


def test_point_with_rounded_coordinates_is_put_on_an_oblique_edge():
    slab = slab_of([(0, 0), (3, 0), (0, 7)], ["simple", "free", "simple"], columns=[(1, 4.667)])
    assert slab.columns @ (7, 3) == pytest.approx(21, abs=1e-12)
    assert solved(slab).reactions.columns.m > 0


@pytest.mark.parametrize(
    ("edges", "columns", "span"),
    [
        ("simple", [], 4),
        (["free", "simple", "free", "simple"], [], 6),
        (["clamped", "free", "free", "free"], [], 4),
        ("free", RECTANGLE, 4),
    ],
)
def test_shortest_span(edges, columns, span):
    assert shortest_span(slab_of(RECTANGLE, edges, columns=columns)).m_as("m") == pytest.approx(span)


@pytest.mark.parametrize(
    ("words", "changes"),
    [
        ("outline: the polygon crosses", {"outline": [(0, 0), (6, 4), (6, 0), (0, 4)]}),
        ("outline: the polygon crosses", {"outline": [(0, 0), (1, 0), (2, 0)]}),
        ("outline: vertices 5 and 1 coincide", {"outline": [*RECTANGLE, (0, 0)]}),
        ("outline: a polygon needs", {"outline": [(0, 0), (1, 0)]}),
        ("edges: the outline has 4 edges, but 3", {"edges": ["simple"] * 3}),
        ("openings, entry 1: .* without touching", {"openings": [[(0, 1), (1, 1), (1, 2)]]}),
        ("openings, entry 1: .* inside", {"openings": [[(7, 1), (8, 1), (8, 2)]]}),
        ("entries 1 and 2 touch", {"openings": [[(1, 1), (2, 1), (2, 2)], [(2, 2), (3, 2), (3, 3)]]}),
        ("columns, entry 1: .* outside", {"columns": [(7, 1)]}),
        ("columns, entry 1: .* in an opening", {"columns": [(2.5, 1.5)], "openings": [[(1, 1), (3, 1), (3, 3)]]}),
        ("point_loads, entry 1: .* outside", {"loads": [(3, -0.01, 5)]}),
        ("columns, entry 1: .* supported edge", {"columns": [(3, 0)]}),
        ("entries 1 and 2 stand at the same place", {"columns": [(3, 1), (3, 1)]}),
        ("patch_loads, entry 1", {"patches": [(1, 1, 1, 3, 5)]}),
        ("rigid-body", {"edges": "free"}),
        ("rigid-body", {"edges": "free", "columns": [(0, 0), (3, 2), (6, 4)]}),
    ],
)
def test_impossible_plans_are_refused(words, changes):
    with pytest.raises(InputError, match=words):
        slab_of(**{"outline": RECTANGLE, "edges": "simple"} | changes)


def test_clamped_square_is_bracketed_within_one_percent_of_fox():
    found = bounds(slab_of(SQUARE, "clamped"), (1, 1, 1, 1), 0.01)
    assert found.lower[-1] <= 42.851 <= found.upper[-1] <= 1.01 * found.lower[-1]


def test_orthotropic_rectangle_is_the_affine_image_of_the_square():
    found = bounds(slab_of([(0, 0), (2, 0), (2, 1), (0, 1)], "simple"), (4, 1, 4, 1), 0.02)
    assert found.lower[-1] <= 24 <= found.upper[-1] <= 1.02 * found.lower[-1]


def test_square_without_top_bars_lies_between_strips_and_diagonals():
    found = bounds(slab_of(SQUARE, "simple"), (1, 1, 0, 0), 0.03)
    assert 16 < found.lower[-1] <= found.upper[-1] < 22.5
    assert found.gap <= 0.03


def test_pyramid_dissipates_what_the_hand_calculation_gives():
    nodes, triangles = np.array([*SQUARE, (0.5, 0.5)]), np.array([(0, 1, 4), (1, 2, 4), (2, 3, 4), (3, 0, 4)])
    mesh = connect(slab_of(SQUARE, "simple"), nodes, triangles)
    work = best_mechanism(mesh, Resistance(np.ones(2), np.ones(2))).mechanism.work
    assert (work.D_sag.m, work.D_hog.m, work.D_area.m, work.V.m) == pytest.approx((8, 0, 0, 1 / 3), abs=0.01)


def test_lower_bound_is_admissible_everywhere_and_balances_a_motion_that_the_mesh_does_not_hold():
    mesh = first_mesh(slab_of(RECTANGLE, "simple", q=10, loads=[(2, 1.5, 60)]))
    field = best_field(mesh, ORTHOTROPIC)
    m_x, m_y, m_xy = field.admissible.sampled(lattice(12))[1].T
    for sign, (m_xu, m_yu) in ((1, ORTHOTROPIC.bottom), (-1, ORTHOTROPIC.top)):
        assert (m_xy**2 - (m_xu - sign * m_x) * (m_yu - sign * m_y)).max() < 1e-9
        assert min((m_xu - sign * m_x).min(), (m_yu - sign * m_y).min()) > -1e-9

    roots, weights = np.polynomial.legendre.leggauss(8)
    s, t = np.meshgrid((roots + 1) / 2, (roots + 1) / 2)
    places, moments = field.admissible.sampled(np.stack([s, (1 - s) * t, (1 - s) * (1 - t)], axis=-1).reshape(-1, 3))
    areas = np.outer(mesh.areas, np.outer(weights, weights) * (1 - s) / 2).ravel()
    k = np.pi / np.array([6, 4])
    w, twist = np.sin(k * places).prod(axis=1), np.cos(k * places).prod(axis=1)
    inner = areas @ (moments[:, :2] @ k**2 * w - 2 * moments[:, 2] * k.prod() * twist)
    assert inner == pytest.approx(field.bound * (10 * areas @ w + 60 * np.sin(k * (2, 1.5)).prod()), rel=1e-8)


def test_dissipation_is_the_most_work_that_moments_on_the_yield_surface_can_do():
    random = np.random.default_rng(2)
    moments, curvatures = random.normal(size=(200_000, 3)) * (60, 45, 30), random.normal(size=(20, 3))
    moments /= ORTHOTROPIC.utilisation(moments).max(axis=1)[:, None]
    shares = (moments @ curvatures.T).max(axis=0) / ORTHOTROPIC.dissipation(curvatures)
    assert 0.98 < shares.min() <= shares.max() <= 1 + 1e-12


def test_local_gaps_are_not_negative_and_sum_to_the_difference_of_the_bounds():
    mesh = first_mesh(ell())
    field, mechanism = best_field(mesh, ORTHOTROPIC), best_mechanism(mesh, ORTHOTROPIC).mechanism
    gaps = local_gaps(field, mechanism)
    assert gaps.min() > -1e-10
    assert gaps.sum() == pytest.approx(mechanism.bound - field.bound, rel=1e-6)


def test_shape_derivative_predicts_the_change_of_the_upper_bound():
    mesh = triangulate(slab_of(RECTANGLE, "clamped"), 1.0)
    moves = np.random.default_rng(3).normal(size=mesh.nodes.shape)
    moves[mesh.sides[mesh.side_borders >= 0]] = 0
    mesh = mesh.moved(mesh.nodes + 0.03 * moves[:, ::-1])  # off the symmetry, where the derivative jumps
    search = best_mechanism(mesh, ORTHOTROPIC)
    ahead, behind = (best_mechanism(mesh.moved(mesh.nodes + step * moves), ORTHOTROPIC) for step in (3e-3, -3e-3))
    predicted = (shape_derivative(search) * moves).sum() / search.mechanism.load_work
    assert (ahead.mechanism.bound - behind.mechanism.bound) / 6e-3 == pytest.approx(predicted, rel=0.1)


def test_first_mesh_has_a_fan_at_every_column_and_point_load():
    mesh = first_mesh(ell())
    for node in mesh.nodes_at(mesh.slab.force_points):
        around = mesh.triangles[(mesh.triangles == node).any(axis=1)]
        rays = (mesh.nodes[around[around != node]] - mesh.nodes[node]) @ (1, 1j)
        assert np.abs(np.angle(rays[::2] / rays[1::2])).max() <= FAN_ANGLE * 1.0001


def test_band_and_dissection_give_the_same_solution(monkeypatch):
    mesh = triangulate(ell(), 1.5)
    monkeypatch.setattr(factorisation, "_dissected", None)
    banded = elastic.solve(mesh, D, NU)
    monkeypatch.undo()
    monkeypatch.setattr(factorisation, "_BANDED_UP_TO", 0)
    dissected = elastic.solve(mesh, D, NU)
    assert banded.moments.controls == pytest.approx(dissected.moments.controls, abs=1e-7)
    assert banded.deflection.controls == pytest.approx(dissected.deflection.controls, abs=1e-7)
