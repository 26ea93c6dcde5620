import pytest

from calc.resources import EXAMPLES
from calc.runner.job import Status
from calc.runner.parameters import read_mapping
from support import calculate
from support.pocket import slips

NOTEBOOK = "shear/strut_and_tie"


def shipped(name):
    return read_mapping(EXAMPLES / NOTEBOOK / f"{name}.yaml")


def post(kind, **changes):
    """One vertical member, from the support A up to the load at B."""
    return {
        "nodes": [{"id": "A", "x": "0 m", "y": "0 m"}, {"id": "B", "x": "0 m", "y": "1 m"}],
        "members": [{"id": "AB", "start": "A", "end": "B", "kind": kind}],
        "supports": [{"node": "A", "fix": "xy"}],
        "loads": [{"node": "B", "F_y": "0.6 MN" if kind == "tie" else "-0.6 MN"}],
    } | changes


@pytest.mark.parametrize(("kind", "size", "expected"), [("strut", "w_req", 125), ("tie", "A_s_req", 600e3 / 435)])
def test_a_single_member_is_sized_and_nothing_is_checked(kind, size, expected):
    run = calculate(NOTEBOOK, post(kind))
    assert run[size].m == pytest.approx([expected])
    assert run.verdicts == {}
    assert "theta_min" not in run.results["results"]
    for name in {"w_req", "A_s_req", "sigma_plate", "l_plate_req"} - {size}:
        assert run[name].m.tolist() == []


def test_rounded_coordinates_leave_an_imbalance_that_is_printed():
    inputs = shipped("deep_beam")
    inputs["nodes"][2]["x"] = "1903 mm"
    run = calculate(NOTEBOOK, inputs)
    assert 0 < run["imbalance"].m_as("") < 0.005
    assert not slips(run.records)[0]


def test_a_prescribed_force_of_zero_switches_the_diagonal_bar_off():
    inputs = shipped("dapped_end")
    next(member for member in inputs["members"] if member["id"] == "GF")["F_set"] = "0 kN"
    run = calculate(NOTEBOOK, inputs)
    assert run["F"].m[[1, 9, 10, 11, 12]] == pytest.approx([400, 0, 0, 0, 0])
    assert run["k_c_node"].m[6] == 1
    assert run.verdicts["ties"] is False
    assert "More than one support" in str(run.results["warnings"])
    assert not slips(run.records)[0]


def test_the_worst_ratio_governs_though_its_force_is_the_smaller():
    inputs = shipped("corbel")
    inputs["members"][0]["A_s"], inputs["members"][1]["w"] = "900 mm^2", "90 mm"
    inputs["supports"][0]["l_plate"], inputs["loads"][0]["l_plate"] = "200 mm", "100 mm"
    checks = {check["id"]: check["utilisation"] for check in calculate(NOTEBOOK, inputs).results["checks"]}
    expected = {"ties": 988.51 / 900, "struts": 93.607 / 90, "nodes": 93.607 / 90, "bearing": 16.997 / 16}
    assert {name: checks[name] for name in expected} == pytest.approx(expected, rel=1e-4)


def test_faults_in_the_records_are_refused_together():
    inputs = shipped("corbel")
    inputs["nodes"] += [{"id": "A", "x": "1 m", "y": "1 m"}, {"id": "E", "x": "0.32 m", "y": "0 m", "k_c": 1.2}]
    inputs["members"] += [{"id": "CE", "start": "C", "end": "E", "kind": "tie"}]
    inputs["members"] += [{"id": "CZ", "start": "C", "end": "Z", "kind": "tie"}]
    inputs["supports"] += [{"node": "D", "fix": "x", "b_plate": "0.5 m"}]
    run = calculate(NOTEBOOK, inputs)
    assert run.status == Status.REFUSED
    for cause in ("id A is repeated", "k_c of E", "CE has zero length", "unknown node Z", "two supports", "b_plate"):
        assert cause in run.message


def overlapping():
    tie = {"id": "T", "start": "A", "end": "B", "kind": "tie", "F_set": "50 kN"}
    return post("strut", members=[*post("strut")["members"], tie])


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        (post("strut", loads=[{"node": "A", "F_y": "-1 kN"}]), "no load acts in a free direction"),
        (post("strut", loads=[]), "no load acts in a free direction"),
        (post("strut", supports=[]), "would move: A (300 kN), B (300 kN)"),
        (post("strut", members=[]), "members: the model has none"),
        (overlapping(), "strut AB lies on tie T at node A"),
    ],
)
def test_refusals(inputs, cause):
    run = calculate(NOTEBOOK, inputs)
    assert run.status == Status.REFUSED
    assert cause in run.message


def test_balanced_loads_need_no_support():
    loads = [{"node": "A", "F_y": "600 kN"}, {"node": "B", "F_y": "-600 kN"}]
    run = calculate(NOTEBOOK, post("strut", supports=[], loads=loads))
    assert run["F"].m == pytest.approx([-600])
    assert run["R_x"].m.tolist() == run["R_y"].m.tolist() == []
