"""slabs/punching beyond its worked examples: perimeters against shapely, the failure load, and refusals."""

import numpy as np
import pytest
import shapely

from calc.figures.slabs.punching import Column
from calc.runner.job import Status
from calc.units import Q
from support import calculate
from support.pocket import slips

LEVEL_2 = {"level": 2, "a_sx": "1800 mm^2/m", "a_sy": "1500 mm^2/m", "k_e_method": "eccentricity"}
STUDS = LEVEL_2 | {"A_sw": "1500 mm^2", "d_bar_w": "12 mm", "l_out": "600 mm", "c_v": "30 mm"}


def run(**inputs):
    return calculate("slabs/punching", inputs)


def buffered(position, shape, c_x, c_y, overhang_x, overhang_y, distance):
    """The perimeter as a line and its area: the column is drawn out past the slab's edges, widened and cut."""
    far = 1e4
    edge_x = -c_x / 2 - overhang_x if position != "interior" else -far
    edge_y = -c_y / 2 - overhang_y if position == "corner" else -far
    a, b, radius = (0, 0, c_x / 2 + distance) if shape == "round" else (c_x / 2, c_y / 2, distance)
    xs, ys = (-a if position == "interior" else -far, a), (-far if position == "corner" else -b, b)
    area = shapely.MultiPoint([(x, y) for x in xs for y in ys]).convex_hull.buffer(radius, quad_segs=128)
    slab = shapely.box(edge_x, edge_y, far, far)
    return area.exterior & slab, (area & slab).area


@pytest.mark.parametrize(
    ("position", "shape"),
    [("interior", "round"), ("edge", "rectangular"), ("corner", "rectangular"), ("corner", "round")],
)
def test_both_perimeters_agree_with_shapely_and_with_the_drawing(position, shape):
    sizes = {"c_x": 420, "c_y": 420 if shape == "round" else 300, "overhang_x": 130, "overhang_y": 60}
    typed = {name: f"{size} mm" for name, size in sizes.items()}
    found = run(**STUDS, **typed, position=position, shape=shape, M_dx="54 kNm", M_dy="-27 kNm", t_pen="20 mm")
    column = Column(position, shape, *(Q(size, "mm") for size in sizes.values()))
    for suffix, distance in (("", 120), ("_out", 715)):
        line, area = buffered(position, shape, *sizes.values(), distance)
        eccentricity = np.hypot(100 - line.centroid.x, -50 - line.centroid.y)
        assert found["u_0" + suffix].m_as("mm") == pytest.approx(line.length, rel=1e-4)
        assert found["A_u" + suffix].m_as("mm^2") == pytest.approx(area, rel=1e-4)
        assert found["k_e" + suffix].m == pytest.approx(1 / (1 + eccentricity / np.sqrt(4 * area / np.pi)), rel=1e-4)
        assert shapely.LineString(column.perimeter(distance)).hausdorff_distance(line) < 2
    assert not slips(found.records)[0]
    assert not any(record.get("overlaps") for record in found.records)


def test_long_corner_column_by_hand():
    found = run(**LEVEL_2, position="corner", c_x="1 m", c_y="400 mm", N_d="200 kN", M_dx="-150 kNm", q_d="0 kPa")
    assert found["u_red"].m_as("mm") == pytest.approx(3 * 260 + 400 + np.pi * 65)
    assert found["m_sdx"].m_as("kN") == pytest.approx(200 * (1 / 8 - found["e_ux"].m_as("mm") / 1400))
    assert found["m_sdy"].m_as("kN") == pytest.approx(100)


def test_under_its_failure_load_the_slab_is_fully_utilised():
    slab = LEVEL_2 | {"position": "edge", "q_d": "0 kPa"}
    V_R = run(**slab, N_d="300 kN", M_dx="90 kNm")["V_R"].m_as("kN")
    again = run(**slab, N_d=f"{V_R} kN", M_dx=f"{0.3 * V_R} kNm")
    assert again["V_Rd_c"].m_as("kN") == pytest.approx(V_R)


def test_large_moment_overrides_the_approximate_factor():
    found = run(M_dx="400 kNm")
    assert found["k_e"].m == pytest.approx(1 / (1 + (400 / 540) / found["b_u"].m_as("m")))
    assert found["V_R"] == found["V_Rd_c"]
    assert found.verdicts == {"punching": False}
    assert ["collapse" in found.results["warnings"][0], "imposed" in found.results["warnings"][1]] == [True, True]


def test_stiff_slab_reaches_the_caps_and_does_not_yield_its_studs():
    found = run(
        **STUDS, N_d="80 kN", tau_cd="1 MPa", f_cd="25 MPa", f_sd="400 MPa", E_s="200 GPa", r_s="1 m", l_x="20 m"
    )
    assert found["k_r"].m == 2
    assert found["V_Rd_max"].m_as("N") == pytest.approx(3.5 * 260 * found["u"].m_as("mm"))
    assert found["m_Rdx"].m_as("kN") == pytest.approx(720 * (0.268 - 0.72 / 50))
    stress = 200_000 * found["psi"].m / 6 * (1 + 1.4 * 2.9 / 1.5 / 400 * 260 / 12)
    assert found["sigma_sd"].m_as("MPa") == pytest.approx(stress)


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"l_x": "12 m"}, "between 0.5 and 2"),
        ({"level": 3, "D_max": "45 mm"}, "limited to 32 mm"),
        ({"level": 2}, "level 2 needs the tension bars along x"),
        ({"t_pen": "260 mm"}, "no effective depth"),
        ({"shape": "round", "c_y": "300 mm"}, "one diameter"),
        ({"N_d": "5 kN"}, "no shear crosses it"),
        ({"position": "edge", "overhang_x": "1 m"}, "as an interior column"),
        ({"position": "corner", "overhang_y": "1 m"}, "as an edge column"),
        (LEVEL_2 | {"a_sy": "5000 mm^2/m"}, "deeper than half"),
        (LEVEL_2 | {"A_sw": "900 mm^2"}, "needs its bar diameter"),
        (STUDS | {"c_v": "50 mm"}, "within d_v/6"),
        (STUDS | {"l_out": "200 mm"}, "at least d_v"),
        (STUDS | {"q_d": "200 kPa"}, "no shear crosses it"),
    ],
)
def test_refusal(inputs, words):
    found = run(**inputs)
    assert found.status == Status.REFUSED
    assert words in found.message
