"""slabs/reinforcement beyond its worked examples: the yield condition by a search over all sections, and tables."""

import csv
import io

import numpy as np
import pytest
import xlsxwriter

from calc.figures.slabs.point_maps import Raster
from calc.runner.job import Status
from calc.units import Q
from support import calculate
from support.pocket import slips

MOMENTS = np.random.default_rng(8).uniform(-60, 60, (3, 200)).round(2)
MOMENTS[:, :4] = [[0, 20, -20, 0], [0, 20, 10, 30], [0, 0, 20, 0]]
TABLE = {
    "columns": {"m_x": "Mxx", "m_y": "Myy", "m_xy": "Mxy"},
    "units": {"moment": "kNm/m"},
    "signs": {"bending": "sagging", "twisting": "sagging"},
}


def run(**inputs):
    return calculate("slabs/reinforcement", inputs)


def as_lists(moments):
    return {name: [f"{m} kNm/m" for m in row] for name, row in zip(("m_x", "m_y", "m_xy"), moments, strict=True)}


def attached(found):
    return list(csv.DictReader(io.StringIO(found.files["points.csv"].decode("utf-8-sig"))))


@pytest.fixture(scope="module")
def listed():
    return run(**as_lists(MOMENTS), outer_layer="y")


@pytest.mark.parametrize(("face", "sign"), [("bot", 1), ("top", -1)])
def test_no_section_carries_more_than_the_utilisation_and_the_design_moments_say(listed, face, sign):
    phi = np.linspace(0, np.pi, 3601)[:, None]
    m_n = sign * (MOMENTS[0] * np.cos(phi) ** 2 + MOMENTS[1] * np.sin(phi) ** 2 + MOMENTS[2] * np.sin(2 * phi))

    def resistance(name):
        return listed[f"{name}x_{face}"].m * np.cos(phi) ** 2 + listed[f"{name}y_{face}"].m * np.sin(phi) ** 2

    assert listed[f"eta_{face}"].m == pytest.approx((m_n / resistance("m_Rd")).max(axis=0).clip(0), abs=1e-4)
    reserve = (resistance("m_d") - m_n).min(axis=0)
    needs_bars = m_n.max(axis=0) > 0
    assert reserve.min() > -1e-9
    assert reserve[needs_bars] == pytest.approx(0, abs=1e-3)
    assert not resistance("m_d")[:, ~needs_bars].any()


def test_principal_moments_are_eigenvalues(listed):
    m_x, m_y, m_xy = MOMENTS
    smaller, larger = np.linalg.eigvalsh(np.array([[m_x, m_xy], [m_xy, m_y]]).T).T
    assert listed["m_1"].m == pytest.approx(larger)
    assert listed["m_2"].m == pytest.approx(smaller)
    assert listed["phi_1"].m[3] == 90


def test_long_lists_print_the_governing_points_only(listed):
    assert listed["d"].m_as("mm").tolist() == [214, 225, 215, 225]
    assert len(listed["n"]) <= 6
    assert len(attached(listed)) == 200
    assert not slips(listed.records)[0]


@pytest.mark.parametrize(("suffix", "bending", "twisting"), [("csv", -1, 1), ("xlsx", 1, -1)])
def test_table_in_other_units_and_signs_gives_what_the_lists_give(listed, tmp_path, suffix, bending, twisting):
    values = (MOMENTS.T * [bending, bending, twisting] * 1000).round().tolist()
    rows = [["Knoten", "Mxy", "Myy", "Mxx", "X", "Y"]]
    rows += [[f'=K,"{i}"', *row[::-1], i % 20 * 500, i // 20 * 400] for i, row in enumerate(values)]
    path = tmp_path / f"slab.{suffix}"
    if suffix == "csv":
        with path.open("w", newline="") as file:
            csv.writer(file, delimiter=";").writerows(rows)
    else:
        with xlsxwriter.Workbook(path, {"strings_to_formulas": False}) as book:
            sheet = book.add_worksheet()
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    words = {1: "sagging", -1: "hogging"}
    found = run(
        table=str(path),
        columns=TABLE["columns"] | {"name": "Knoten", "x": "X", "y": "Y"},
        units={"moment": "Nm/m", "length": "mm"},
        signs={"bending": words[bending], "twisting": words[twisting]},
        outer_layer="y",
    )
    assert found["a_s_req"].m == pytest.approx(listed["a_s_req"].m)
    assert found.verdicts == listed.verdicts
    assert found["n"].m.tolist() == (listed["n"].m + 1).tolist()
    assert max(np.size(entry["value"]) for entry in found.results["results"].values()) <= 6
    assert "m_x" not in found.results["inputs"]
    written = attached(found)
    assert written[0]["name"] == '\'=K,"0"'
    for header in ("phi_1 [deg]", "m_dy_top [kNm/m]", "a_s_req_x_bot [mm^2/m]", "eta_bot"):
        assert [float(row[header]) for row in written] == pytest.approx(listed[header.split()[0]].m, abs=0.051)


def test_unloaded_point_needs_no_bars():
    found = run(**as_lists([[0], [0], [0]]), v_x="0 kN/m", v_y="0 kN/m")
    assert found.status == Status.PASS
    assert not found["a_s_req"].m.any()
    assert not any(record.get("overlaps") for record in found.records)


def test_layer_above_one_on_a_passing_face_is_explained():
    found = run(**as_lists([[10], [35], [15]]))
    assert found["eta_layer"].m[1] > 1
    assert found.status == Status.PASS
    assert any("although its face passes" in r["text"]["text"] for r in found.records if r["kind"] == "note")


def test_map_keeps_the_peak_and_leaves_an_opening_blank():
    x, y = (grid.ravel() for grid in np.meshgrid(np.arange(41.0), np.arange(41.0)))
    solid = (abs(x - 20) > 5) | (abs(y - 20) > 5)
    raster = Raster(Q(np.tile(x[solid], 2), "m"), Q(np.tile(y[solid], 2), "m"))
    image = raster.image(np.concatenate([x[solid], y[solid] / 2]))
    assert (image[0, -1], image[-1, 0]) == (40, 20)
    assert image.mask[len(image) // 2, len(image) // 2]
    assert image.mask.mean() == pytest.approx(11**2 / 41**2, rel=0.15)


@pytest.mark.parametrize("places", [[(1, 1)], [(0, 0), (0, 3)], [(0, 2), (1, 2), (5, 2)]])
def test_map_of_a_point_or_a_line(places):
    raster = Raster(*Q(np.array(places, dtype=float).T, "m"))
    assert set(raster.image(np.arange(len(places))).compressed()) == set(range(len(places)))


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        (as_lists([[5, -600], [5, 5], [0, 0]]), "at point 2 the design moment of the top layer along x"),
        ({"v_x": "10 kN/m"}, "v_y has 0"),
        ({"h": "100 mm"}, "do not fit into the thickness"),
        ({"bars_y_top": {"d_bar": "30 mm", "s": "40 mm"}}, "reaches its bars"),
        ({"bars_x_top": {"d_bar": "30 mm", "s": "30 mm"}}, "bars_x_top: the spacing"),
    ],
)
def test_refusal(inputs, words):
    found = run(**inputs)
    assert found.status == Status.REFUSED
    assert words in found.message


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"signs": None}, "its sign convention"),
        ({"m_x": "5 kNm/m"}, "either as lists or as a table"),
        ({"units": {"moment": "kNm"}}, "units, moment: a unit like kNm/m is needed"),
        ({"units": {"moment": "Nm/m"}}, "its header says kNm/m"),
        ({"columns": TABLE["columns"] | {"m_y": "Mxx"}}, "named more than once"),
        ({"columns": TABLE["columns"] | {"m_y": "My"}}, "unknown column"),
        ({"columns": TABLE["columns"] | {"x": "X"}}, "name both x and y"),
        ({"columns": TABLE["columns"] | {"m_y": "X"}}, "cell D3"),
    ],
)
def test_refusal_of_a_table(tmp_path, change, words):
    path = tmp_path / "slab.csv"
    path.write_text("Mxx [kNm/m],Myy,Mxy,X\n1,2,3,4\n5,6,7,\n")
    found = run(**TABLE | {"table": str(path)} | change)
    assert found.status == Status.REFUSED
    assert words in found.message
