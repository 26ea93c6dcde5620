"""Truss, stress field and chord forces of seeded random beams, held to statics that is worked here on its own."""

from collections import defaultdict
from functools import cache
from itertools import pairwise

import numpy as np
import pytest

from calc.errors import InputError
from calc.mechanics.beam_truss import Truss
from calc.mechanics.chord_forces import Chord
from calc.mechanics.shear_zones import Beam
from calc.units import Q

SEEDS = range(25)


def build(left, span, right, q, loads=(), z=1.0, l_bay=1.0):
    x, force = np.array(loads, dtype=float).reshape(-1, 2).T
    length = left + span + right
    R_B = (q * length * (length / 2 - left) + force @ (x - left)) / span
    R_A = q * length + force.sum() - R_B
    lengths = (Q(value, "m") for value in (left, left + span, length))
    beam = Beam(*lengths, Q(q, "kN/m"), Q(x, "m"), Q(force, "kN"), Q(R_A, "kN"), Q(R_B, "kN"))
    counts = [max(1, np.ceil((zone.length - 0.001) / l_bay)) for zone in beam.zones]
    return Truss(beam, Q(z, "m"), Q(l_bay, "m"), counts)


@cache
def random_beam(seed, mirrored=False):
    """Places lie on a grid of 0.25 m, so that loads often meet supports, ends, posts and each other."""
    rng = np.random.default_rng(seed)
    span = rng.integers(24, 60) / 4
    left, right = rng.integers(0, 7, 2) / 4 * rng.integers(0, 2, 2)
    length, z = left + span + right, rng.uniform(0.6, 1.3)
    places = rng.choice([0, left, length, *np.arange(0.25, length, 0.5), left + span], rng.integers(0, 5))
    loads = [(length - x if mirrored else x, rng.uniform(10, 150)) for x in places]
    ends = (right, left) if mirrored else (left, right)
    return build(ends[0], span, ends[1], rng.uniform(30, 90), loads, z, z * rng.uniform(1, 1.73))


def unbalanced_forces(truss):
    """The resultant at each node of all members and loads, with the chord forces that the solver reports."""
    beam, z = truss.beam, truss.z.m
    nodes = defaultdict(lambda: np.zeros(2))

    def member(start, end, tension):
        pull = tension * np.subtract(end, start) / np.hypot(*np.subtract(end, start))
        nodes[round(start[0], 6), start[1]] += pull
        nodes[round(end[0], 6), end[1]] -= pull

    for head, foot, vertical in zip(truss.x_head.m, truss.x_foot.m, truss.V_strut.m, strict=True):
        member((head, z), (foot, 0), -vertical * np.hypot(head - foot, z) / z)
    for x, force, length in zip(truss.x_post.m, truss.F_post.m, truss.c.m, strict=True):
        member((x, z), (x, 0), force)
        nodes[round(x, 6), z] -= (0, beam.q.m * length)
    for x, force in zip(beam.x_Q.m, beam.Q_d.m, strict=True):
        nodes[round(x, 6), 0 if x in beam.supports else z] -= (0, force)
    for x, reaction in zip(beam.supports, (beam.R_A.m, beam.R_B.m), strict=True):
        nodes[round(x, 6), 0] += (0, reaction)
    for face, level in (("top", z), ("bottom", 0)):
        for start, end in pairwise(sorted(x for x, y in nodes if y == level)):
            member((start, level), (end, level), Chord(truss, face).truss_at((start + end) / 2, 1))
    return np.array(list(nodes.values()))


@pytest.mark.parametrize("seed", SEEDS)
def test_every_node_is_in_equilibrium(seed):
    assert np.abs(unbalanced_forces(random_beam(seed))).max() < 1e-6


@pytest.mark.parametrize("seed", SEEDS)
def test_stress_field_carries_the_section_forces_at_any_cut(seed):
    """Each field is taken apart into 2000 straight trajectories."""
    truss = random_beam(seed)
    beam, z = truss.beam, truss.z.m
    shares = (np.arange(2000) + 0.5) / 2000
    head, foot = (
        np.concatenate([band.zone.x(np.interp(shares, [0, 1], getattr(band, end))) for band in truss.fields])
        for end in ("top", "foot")
    )
    vertical = np.repeat([band.force / len(shares) for band in truss.fields], len(shares))
    for x in np.random.default_rng(seed).uniform(0, beam.length, 6):
        cut = (head - x) * (foot - x) < 0
        run = (head - foot)[cut]
        thrust, height = vertical[cut] * abs(run) / z, z * (x - foot[cut]) / run
        top, bottom = (Chord(truss, face).field_at(x, 1) for face in ("top", "bottom"))
        assert vertical[cut] @ np.sign(run) == pytest.approx(beam.shear_at(x, 1), abs=0.5)
        assert top + bottom == pytest.approx(thrust.sum(), abs=1)
        assert thrust @ height - top * z == pytest.approx(beam.moment_at(x), abs=1)


@pytest.mark.parametrize("seed", SEEDS[:12])
def test_mirrored_beam_gives_mirrored_forces(seed):
    truss, image = random_beam(seed), random_beam(seed, mirrored=True)
    length = truss.beam.l_tot
    for name in ("F_post", "c", "V_strut", "c_strut"):
        assert getattr(image, name).m[::-1] == pytest.approx(getattr(truss, name).m)
    x, shift, bars = Q(np.arange(0, length.m + 0.1, 0.25), "m"), truss.l_bay / 2, Q(20.0, "kN")
    for face in ("top", "bottom"):
        chord, other = Chord(truss, face), Chord(image, face)
        assert other.truss(length - x).m == pytest.approx(chord.truss(x).m)
        assert other.field(length - x).m == pytest.approx(chord.field(x).m)
        assert other.shifted_moment(length - x, shift).m == pytest.approx(chord.shifted_moment(x, shift).m)
        assert (length - other.field_exceeds(bars)).m[::-1] == pytest.approx(chord.field_exceeds(bars).m, abs=2e-4)


@pytest.mark.parametrize("seed", SEEDS[:8])
def test_stretches_hold_exactly_the_places_that_need_more_bars(seed):
    truss = random_beam(seed)
    chord, shift = Chord(truss, "bottom"), truss.l_bay / 2
    x = np.random.default_rng(seed).uniform(0, truss.beam.length, 300)
    nearby = np.clip(x[:, None] + np.linspace(-shift.m, shift.m, 801), 0, truss.beam.length)
    shifted = truss.beam.moment_at(nearby).max(axis=1) / truss.z.m
    assert chord.shift_at(x, shift.m) == pytest.approx(shifted, abs=0.5)
    bars = 0.55 * chord.field_peak()
    lines = [(chord.field_exceeds(bars), chord.field_at(x, 1)), (chord.shift_exceeds(bars, shift), shifted)]
    for cuts, demand in lines:
        assert np.array_equal(np.searchsorted(cuts.m, x) % 2 == 1, demand > bars.m)


def test_load_within_a_millimetre_of_a_post_shares_its_node():
    near, apart = (build(4, 12, 0, 50, [(1.5 - gap, 100)]) for gap in (0.0009, 0.0011))
    assert len(apart.struts) == len(near.struts) + 1
    assert (near.F_post.m[1], apart.F_post.m[1]) == pytest.approx((50, 150))
    assert Chord(near, "top").truss_at(4.0, -1) == pytest.approx(-near.beam.moment_at(4.0))


def test_load_that_takes_the_shear_exactly_to_zero_belongs_to_one_zone():
    left, right = build(0, 10, 0, 10, [(4, 25)]).beam.zones
    assert (left.length, right.loads) == (4, ())
    assert left.loads_beyond(0) == pytest.approx(25)


def test_shear_of_one_sign_is_refused_even_without_uplift():
    with pytest.raises(InputError, match="loads: the shear force does not change sign"):
        build(3, 2, 4, 10)
