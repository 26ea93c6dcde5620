"""bending/biaxial beyond its worked examples."""

import numpy as np
import pytest

from calc.runner.job import Status
from support import calculate
from support.pocket import slips

NOTEBOOK = "bending/biaxial"
UNLOADED = {"N_k": "0 kN", "N_d": "0 kN"} | dict.fromkeys(["M_yk", "M_zk", "M_yd", "M_zd"], "0 kNm")


def corners(points):
    return [[f"{y} mm", f"{z} mm"] for y, z in points]


def circle(radius, count):
    angles = np.arange(count) * 2 * np.pi / count
    return (radius * np.column_stack([np.cos(angles), np.sin(angles)])).round(5).tolist()


@pytest.mark.parametrize("tensioning", ["post", "pre"])
def test_stacked_rectangles_agree_with_the_moment_curvature_notebook(tensioning):
    shared = {"tensioning": tensioning, "concrete": "C35/45", "strand": "Y1860", "N_k": "-300 kN", "N_d": "-2 MN"}
    bars, tendon = [("900 mm^2", "50 mm"), ("1257 mm^2", "940 mm")], {"A": "1500 mm^2", "sigma_0": "1150 MPa"}
    layers = {"bars": [{"A": A, "d": d} for A, d in bars], "tendons": [tendon | {"d": "780 mm"}], "M_k": "1700 kNm"}
    layered = calculate("prestress/moment_curvature", shared | layers)
    tee = [(0, 0), (1200, 0), (1200, 180), (800, 180), (800, 1000), (400, 1000), (400, 180), (0, 180)]
    points = {
        "outline": corners(tee),
        "bars": [{"y": "0.6 m", "z": d, "A": A} for A, d in bars],
        "tendons": [tendon | {"y": "0.6 m", "z": "780 mm"}],
        "M_yk": "1700 kNm",
    }
    run = calculate(NOTEBOOK, UNLOADED | shared | points)
    names = {"chi_y": "chi_k", "sigma_c_min": "sigma_c_top_k", "sigma_s": "sigma_s_k", "sigma_p": "sigma_p_k"}
    for name in [*names, "Delta_eps", "x_u", "M_Rd", "sigma_s_u", "sigma_p_u", "N_Rd_min"]:
        assert run[name].m == pytest.approx(layered[names.get(name, name)].m, rel=1e-8), name
    assert not slips(run.records)[0]


def test_hollow_pier_with_many_bars_under_hogging():
    bars = [{"y": f"{y} mm", "z": f"{z} mm", "A": "314 mm^2"} for y, z in circle(920, 72)]
    pier = {"outline": corners(circle(1000, 36)), "holes": [corners(circle(700, 36))], "bars": bars}
    run = calculate(NOTEBOOK, UNLOADED | pier | {"N_k": "-8 MN", "N_d": "-10 MN", "M_yd": "-5 MNm"})
    area = 18 * np.sin(np.pi / 18) * (1000**2 - 700**2)
    assert run["A_c"].m == pytest.approx(area)
    assert run["A_cc"].m == pytest.approx(area)
    assert run["sigma_c_min"].m == pytest.approx(-8e6 / (area + (205000 / run["E_c"].m - 1) * 72 * 314))
    assert (run["theta_u"].m, run["M_yRd"].m, run["M_zRd"].m) == pytest.approx((180, -run["M_Rd"].m, 0))
    assert not slips(run.records)[0]


@pytest.mark.parametrize("force", [0, 500])
def test_no_compression_zone_without_load_or_in_a_tie(force):
    run = calculate(NOTEBOOK, UNLOADED | {"N_k": f"{force} kN"})
    assert (run["A_cc"].m, run["sigma_c_min"].m, run["theta_u"].m) == (0, 0, 0)
    assert run["sigma_s"].m == pytest.approx([force * 1000 / 2828] * 4)
    assert run["M_yRd"].m == run["M_Rd"].m > 0
    assert run["Delta_eps"].shape == run["sigma_p"].shape == run["sigma_p_u"].shape == (0,)


def test_a_distant_origin_leaves_a_symmetric_section_symmetric():
    def place(y, z):
        return {"y": f"{16777.0003 + y:.4f} m", "z": f"{z} m"}

    outline = [list(place(y, z).values()) for y, z in [(0, 0), (0.45, 0), (0.45, 0.65), (0, 0.65)]]
    bars = [place(y, z) | {"A": "707 mm^2"} for y in (0.055, 0.395) for z in (0.055, 0.595)]
    run = calculate(NOTEBOOK, {"outline": outline, "bars": bars, "M_zk": "0 kNm", "M_zd": "0 kNm"})
    assert (run["chi_z"].m, run["M_z_c"].m, run["M_z_steel"].m) == (0, 0, 0)
    assert not slips(run.records)[0]


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"bars": []}, "no steel"),
        ({"outline": []}, "three corners"),
        ({"holes": [corners([(20, 20), (100, 20), (100, 100), (20, 100)])]}, "bars: entry 1"),
        ({"tendons": [{"y": "0.2 m", "z": "0.3 m", "A": "150 mm^2", "sigma_0": "1 GPa"}]}, "need a strand grade"),
        ({"N_d": "-8 MN"}, "between the axial resistances"),
        ({"bars": [{"y": "55 mm", "z": "55 mm", "A": "707 mm^2"}], "N_d": "250 kN"}, "does not enclose the origin"),
    ],
)
def test_refusal_names_its_cause(inputs, cause):
    run = calculate(NOTEBOOK, inputs)
    assert run.status == Status.REFUSED
    assert cause in run.message
