"""The section solver against closed forms, and against a second integration on seeded random sections."""

from types import SimpleNamespace

import numpy as np
import pytest
import shapely

from calc.errors import InputError
from calc.mechanics import section as solver
from calc.mechanics.section import Block, NoEquilibrium, Section, Shape, Steel, model
from calc.units import Q

E_C, E_S = 30000.0, 205000.0
BLOCK = Block(Q(20.0, "MPa"), Q(3.0, "permille"), Q(435.0, "MPa"))
ZERO = Q(0.0, "kN")
BOX, VOID = [(0, 0), (600, 0), (600, 800), (0, 800)], [(150, 200), (450, 200), (450, 600), (150, 600)]
TROUGH = [(0, 0), (100, 0), (100, 400), (500, 400), (500, 0), (600, 0), (600, 500), (0, 500)]


def mm(values):
    return Q(np.array(values, dtype=float), "mm")


def build(outline, points, holes=(), prestrain=0.0):
    y, z, A = np.array(points, dtype=float).T
    steel = Steel(mm(y), mm(z), Q(A, "mm^2"), Q(E_S, "MPa"), prestrain)
    return Section(Shape(mm(outline), [mm(hole) for hole in holes]), steel, Q(E_C, "MPa"))


def random_section(seed):
    """A star-shaped outline far from the origin, with a hole if the seed is odd."""
    rng = np.random.default_rng(seed)
    count, stretch, origin = rng.integers(6, 12), rng.uniform(0.4, 2.5, 2), rng.uniform(-5e3, 5e3, 2)
    angles = (np.arange(count) + rng.uniform(-0.2, 0.2, count)) * 2 * np.pi / count
    rays = np.column_stack([np.cos(angles), np.sin(angles)]) * rng.uniform(200, 600, (count, 1)) * stretch
    chosen = rng.choice(count, rng.integers(1, 6), replace=False)
    points = np.column_stack([origin + 0.8 * rays[chosen], rng.uniform(200, 1500, len(chosen))])
    prestrain = rng.choice([0, 0.001], len(chosen))
    return build((origin + rays)[:: rng.choice([1, -1])], points, [origin + 0.3 * rays] * (seed % 2), prestrain), rng


def integrated(section, state, failure=False):
    """N, M_y and M_z in kN and kNm from a triangulation of the zone, whose mid-sides integrate a parabola exactly."""
    centre = shapely.Polygon(section.shape.rings[0], section.shape.rings[1:]).centroid.coords[0]
    plane = np.array([state.eps_0, state.chi_y.m_as("rad/mm"), state.chi_z.m_as("rad/mm")])

    def arms(points):
        return np.column_stack([np.ones(len(points)), points[:, 1] - centre[1], centre[0] - points[:, 0]])

    steel = arms(np.column_stack([section.steel.y.m, section.steel.z.m]))
    stress = E_S * (steel @ plane + section.steel.Delta_eps)
    stress = np.clip(stress, -435, 435) if failure else stress - E_C * np.minimum(steel @ plane, 0)
    total = (section.steel.A.m * stress) @ steel
    for outline, *holes in state.zone.pieces:
        piece = shapely.Polygon(outline.m, [hole.m for hole in holes])
        for triangle in shapely.constrained_delaunay_triangles(piece).geoms:
            corners = np.array(triangle.exterior.coords)
            middles = arms((corners[1:] + corners[:-1]) / 2)
            total += triangle.area / 3 * (np.full(3, -20.0) if failure else E_C * middles @ plane) @ middles
    return total / (1e3, 1e6, 1e6)


def test_hollow_box_has_the_textbook_properties():
    shape = Shape(mm(BOX), [mm(VOID)])
    assert (shape.y_c.m, shape.z_c.m, shape.whole.A.m) == pytest.approx((300, 400, 360000))
    assert shape.whole.I_y.m == pytest.approx((600 * 800**3 - 300 * 400**3) / 12)
    assert shape.whole.I_z.m == pytest.approx((800 * 600**3 - 400 * 300**3) / 12)
    assert shape.whole.I_yz.m == 0


def test_product_moment_of_a_triangle():
    assert Shape(mm([(0, 0), (300, 0), (0, 600)])).whole.I_yz.m == pytest.approx(-(300**2) * 600**2 / 72)


def test_compression_zone_in_two_pieces_acts_as_one_rectangle():
    section = build(TROUGH, [(300, 450, 1000)])
    n_rho = E_S / E_C * 1000 / (200 * 450)
    x = 450 * (np.sqrt(n_rho**2 + 2 * n_rho) - n_rho)
    state = solver.cracked(section, ZERO, Q(100, "kNm"))
    assert len(state.zone.pieces) == 2
    assert (state.x.m, state.sigma.m[0]) == pytest.approx((x, 1e5 / (450 - x / 3)), rel=1e-10)
    assert solver.ultimate(section, BLOCK, ZERO).M_y.m == pytest.approx(0.435 * (450 - 435000 / 8000), rel=1e-10)
    yielding = solver.first_yield(section, ZERO, Q(500, "MPa"), Q(0, "mrad/m"))
    assert yielding.M_y.m == pytest.approx(0.5 * (450 - x / 3), rel=1e-10)


def test_zone_vanishes_without_load_and_in_a_tie_with_one_bar():
    section = build(BOX, [(300, 400, 1000)])
    for force in (0, 200):
        state = solver.cracked(section, Q(force, "kN"), Q(0, "kNm"))
        assert (state.sigma.m[0], state.zone.A.m, state.chi_y.m, state.chi_z.m) == pytest.approx((force, 0, 0, 0))


@pytest.mark.parametrize("eccentricity", [1e-9, 1e-5, 0.01, 10])
def test_tie_with_one_bar_finds_a_tiny_compression_zone(eccentricity):
    section = build(BOX, [(300, 400, 1000)])
    state = solver.cracked(section, Q(200, "kN"), Q(eccentricity, "kNm"), Q(eccentricity / 3, "kNm"))
    assert integrated(section, state) == pytest.approx([200, eccentricity, eccentricity / 3], abs=1e-6)


@pytest.mark.parametrize("seed", range(60))
def test_random_service_state_is_in_equilibrium(seed):
    section, rng = random_section(seed)
    N, M_y, M_z = rng.normal(size=3) * 10.0 ** rng.uniform(0, 3.5, 3)
    state = solver.cracked(section, Q(N, "kN"), Q(M_y, "kNm"), Q(M_z, "kNm"))
    assert integrated(section, state) == pytest.approx([N, M_y, M_z], rel=1e-6, abs=1e-4)


@pytest.mark.parametrize("seed", range(8))
def test_random_resistance_is_in_equilibrium_and_lies_on_the_ray(seed):
    section, rng = random_section(seed)
    N, angle = -rng.uniform(0, 0.6) * 0.02 * section.shape.whole.A.m, rng.uniform(-np.pi, np.pi)
    state = solver.interaction(section, BLOCK, Q(N, "kN")).along(Q(np.cos(angle), "kNm"), Q(np.sin(angle), "kNm"))
    found = integrated(section, state, failure=True)
    assert found == pytest.approx([N, state.M_y.m, state.M_z.m], rel=1e-7)
    assert np.arctan2(found[2], found[1]) == pytest.approx(angle)
    assert state.strain(*state.corner)[0] == pytest.approx(-0.003)
    edge = np.vstack([ring.m for piece in state.zone.pieces for ring in piece])
    assert state.strain(*mm(edge.T)).max() == pytest.approx(-0.00045)


def test_depth_curvature_and_moment_lead_to_one_state():
    section = build(BOX, [(300, 720, 1500), (300, 60, 500)], [VOID], np.array([0.004, 0]))
    force = Q(-300, "kN")
    [by_depth] = solver.at_depths(section, force, mm([330]))
    [by_curvature] = solver.at_curvatures(section, force, by_depth.chi_y * np.ones(1))
    assert by_curvature.plane == pytest.approx(by_depth.plane)
    assert solver.cracked(section, force, by_depth.M_y).x.m == pytest.approx(330)
    with pytest.raises(NoEquilibrium, match="10 mm gives no positive curvature"):
        solver.at_depths(section, force, mm([10]))


def test_bond_after_stressing_leaves_the_state_unchanged():
    points = [(50, 50, 500), (200, 700, 1500)]
    state = solver.stressed(build(BOX, points, [VOID]), slice(1, 2), Q(1200, "MPa"))
    prestrain = np.array([0, 1200 / E_S - state.strain(mm(200), mm(700))[0]])
    bonded = solver.uncracked(build(BOX, points, [VOID], prestrain), ZERO, Q(0, "kNm"))
    assert bonded.plane == pytest.approx(state.plane)
    assert bonded.sigma.m[1] == pytest.approx(1200)


def test_an_unfinished_iteration_is_never_returned(monkeypatch):
    monkeypatch.setattr(model, "MOST_ITERATIONS", 1)
    with pytest.raises(NoEquilibrium, match="N_k: no equilibrium"):
        solver.cracked(build(BOX, [(300, 750, 500)]), ZERO, Q(100, "kNm"), names="N_k")


@pytest.mark.parametrize(
    ("force", "cause"),
    [(1740, "between the axial"), (-11340, "between the axial"), (-11000, "not enclose"), (1500, "not enclose")],
)
def test_normal_force_without_a_resistance_is_refused(force, cause):
    with pytest.raises(NoEquilibrium, match=cause):
        solver.interaction(build(BOX, [(300, 750, 4000)]), BLOCK, Q(force, "kN")).along(Q(1, "kNm"), Q(0, "kNm"))


@pytest.mark.parametrize(
    ("outline", "holes", "bar", "cause"),
    [
        (BOX[:2], [], (50, 50, 100), "three corners"),
        ([(0, 0), (1, 1), (2, 2)], [], (50, 50, 100), "no area"),
        ([BOX[i] for i in (0, 1, 3, 2)], [], (50, 50, 100), "crosses"),
        (BOX, [np.add(VOID, 200)], (50, 50, 100), "hole 1 must lie inside"),
        (BOX, [VOID, np.add(VOID, 20)], (50, 50, 100), "holes 1 and 2 overlap"),
        (BOX, [VOID], (300, 400, 100), "bars: entry 1 .* outside the concrete"),
        (BOX, [], (0, 400, 100), "on its edge"),
        (BOX, [], (50, 50, 5e5), "larger than the section"),
    ],
)
def test_impossible_geometry_is_refused(outline, holes, bar, cause):
    bars = SimpleNamespace(y=mm([bar[0]]), z=mm([bar[1]]), A=Q(np.array([bar[2]]), "mm^2"))
    with pytest.raises(InputError, match=cause):
        solver.check_geometry(mm(outline), [mm(hole) for hole in holes], bars=bars)
