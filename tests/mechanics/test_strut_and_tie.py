"""Seeded random models: equilibrium, mirror symmetry, a second method and the outline of the nodes."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.spatial import Delaunay

from calc.errors import InputError
from calc.mechanics.strut_and_tie import Model, governing, node_types, smallest_angle, solve
from calc.mechanics.strut_and_tie.nodes import faces

SEEDS = range(25)


def model_of(points, ends, is_tie, held, loads, prescribed=None):
    """`held` and `loads` map a node to a pair (x, y)."""
    fixed = np.zeros((len(points), 2), dtype=bool)
    fixed[list(held)] = list(held.values())
    return Model(
        tuple(f"N{i}" for i in range(len(points))),
        np.array(points, dtype=float),
        tuple(f"M{i}" for i in range(len(ends))),
        np.array(ends),
        np.array(is_tie, dtype=bool),
        np.full(len(ends), np.nan) if prescribed is None else np.array(prescribed, dtype=float),
        np.array(list(held)),
        fixed,
        np.array(list(loads)),
        np.array(list(loads.values()), dtype=float),
    )


def by_displacements(model):
    """The stiffness method, with struts five times as stiff as ties."""
    stretch = np.zeros((len(model.ends), model.points.size))
    for row, (start, end), span in zip(stretch, model.ends, model.spans, strict=True):
        row[2 * end : 2 * end + 2], row[2 * start : 2 * start + 2] = span / np.hypot(*span), -span / np.hypot(*span)
    free = ~model.held.ravel()
    force_per_shift = (np.where(model.is_tie, 1, 5) / model.lengths)[:, None] * stretch[:, free]
    return force_per_shift @ np.linalg.solve(stretch[:, free].T @ force_per_shift, model.nodal_loads.ravel()[free])


def random_model(seed):
    """A redundant triangulation, whose members are made struts or ties until each is what its force asks for."""
    random = np.random.default_rng(seed)
    count = random.integers(5, 12)
    points = random.uniform(0, [6000, 3000], (count, 2))
    ends = sorted({tuple(sorted((t[i], t[i - 1]))) for t in Delaunay(points).simplices for i in range(3)})
    left, *inner, right = np.argsort(points[:, 0])
    loads = {node: random.uniform(-500, 500, 2) for node in (left, *inner[:3])}
    model = model_of(points, ends, [True] * len(ends), {left: (1, 1), right: (seed % 2, 1)}, loads)
    for _ in range(20):
        model = replace(model, is_tie=by_displacements(model) > 0)
    return model


@pytest.mark.parametrize("seed", SEEDS)
def test_every_node_and_the_whole_are_in_equilibrium(seed):
    model = random_model(seed)
    forces = solve(model)
    outer = model.nodal_loads
    outer[model.supported] += forces.R.m
    total = outer.copy()
    for (start, end), force in zip(model.ends, forces.F.m, strict=True):
        span = model.points[end] - model.points[start]
        total[start] += force * span / np.hypot(*span)
        total[end] -= force * span / np.hypot(*span)
    dropped = 0.001 * np.abs(forces.F.m).max() * (forces.F.m == 0).sum() + 1e-6
    assert total == pytest.approx(forces.left_over.m, abs=1e-6)
    assert np.abs(total).max() <= dropped
    assert np.abs(outer.sum(axis=0)).max() <= 2 * dropped
    assert abs(model.points[:, 0] @ outer[:, 1] - model.points[:, 1] @ outer[:, 0]) <= 7000 * dropped


@pytest.mark.parametrize("seed", SEEDS)
def test_forces_are_those_of_the_stiffness_method(seed):
    model = random_model(seed)
    expected = by_displacements(model)
    expected[np.abs(expected) <= 0.001 * np.abs(expected).max()] = 0
    assert solve(model).F.m == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_mirrored_model_has_the_same_forces_and_nodes(seed):
    model = random_model(seed)
    mirrored = replace(model, points=model.points * (-1, 1), loads=model.loads * (-1, 1), ends=model.ends[:, ::-1])
    forces, image = solve(model), solve(mirrored)
    assert image.F.m == pytest.approx(forces.F.m)
    assert image.R.m == pytest.approx(forces.R.m * (-1, 1))
    assert node_types(mirrored, image) == node_types(model, forces)
    assert angle_of(mirrored, image) == pytest.approx(angle_of(model, forces))


def angle_of(model, forces):
    try:
        corner = smallest_angle(model, forces)
    except InputError:
        return 0
    return corner and abs(corner.theta_strut - corner.theta_tie).m


def three_hangers(prescribed=None, kinds=(True, True, True)):
    points = [(0, 0), (-1000, 1000), (0, 1000), (1000, 1000)]
    held = dict.fromkeys((1, 2, 3), (1, 1))
    return model_of(points, [(0, 1), (0, 2), (0, 3)], kinds, held, {0: (0, -100)}, prescribed)


def test_three_hangers_share_as_in_the_textbook_unless_a_force_is_prescribed():
    middle = 100 / (1 + 2 * np.cos(np.pi / 4) ** 3)
    assert solve(three_hangers()).F.m == pytest.approx([middle / 2, middle, middle / 2])
    assert solve(three_hangers([np.nan, 20, np.nan])).F.m == pytest.approx([80 / 2**0.5, 20, 80 / 2**0.5])
    assert solve(three_hangers([0, 100, 0])).F.m == pytest.approx([0, 100, 0])


def test_prescribed_forces_that_do_not_balance_are_refused():
    with pytest.raises(InputError, match=r"would move: N0 \(10 kN\).*F_set"):
        solve(three_hangers([0, 90, 0]))


def test_a_member_of_the_wrong_kind_is_named():
    with pytest.raises(InputError, match="strut M1 is in tension"):
        solve(three_hangers(kinds=(True, False, True)))
    with pytest.raises(InputError, match="tie M0 is in compression"):
        solve(three_hangers([np.nan, 120, np.nan]))


@pytest.mark.parametrize(("kink", "expected"), [(0, "CCT"), (0.9, "CCT"), (1.1, "CTT")])
def test_ties_within_one_degree_lie_along_one_line(kink, expected):
    end = 1000 * np.array([np.cos(np.radians(kink)), np.sin(np.radians(kink))])
    held = {0: (0, 1), 1: (1, 1), 2: (0, 1)}
    model = model_of([(0, 0), (-1000, 0), end], [(0, 1), (0, 2)], [True, True], held, {2: (100, 0)})
    assert node_types(model, solve(model))[0] == expected


def test_the_angle_is_measured_across_the_negative_x_axis():
    held = dict.fromkeys((1, 2), (1, 1))
    model = model_of([(0, 0), (-1000, 200), (-1000, -300)], [(0, 1), (0, 2)], [True, False], held, {0: (0, -100)})
    assert angle_of(model, solve(model)) == pytest.approx(np.degrees(np.arctan(0.2) + np.arctan(0.3)))


@pytest.mark.parametrize("seed", SEEDS)
def test_faces_stand_square_to_their_forces_and_close(seed):
    pushes = np.random.default_rng(seed).uniform(-200, 200, (3 + seed % 4, 2))
    pushes -= pushes.mean(axis=0)
    starts, ends = faces(pushes).transpose(1, 0, 2)
    assert ((ends - starts) * pushes).sum(axis=1) == pytest.approx(0, abs=1e-8)
    assert np.hypot(*(ends - starts).T) == pytest.approx(np.hypot(*pushes.T))
    assert np.sort(starts, axis=0) == pytest.approx(np.sort(ends, axis=0))


def test_three_forces_pass_through_the_middles_of_their_faces():
    middles = faces(np.array([(0, 200), (300, 0), (-300, -200.0)])).mean(axis=1)
    assert middles == pytest.approx(np.array([(0, -150), (-100, 0), (0, 0)]), abs=1e-9)


def test_the_largest_ratio_governs_and_without_sizes_the_largest_demand():
    demand = np.array([-900, 100, -300])
    assert governing(demand, np.array([np.nan, 10, 100])) == 1
    assert governing(demand, np.full(3, np.nan)) == 0
    assert governing(np.array([900, 0]), np.array([np.nan, 10])) == 1
