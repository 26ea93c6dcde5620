"""Batches: their files, their faults, and what a second run recomputes."""

import csv
import io
import json
import os
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest
from pypdf import PdfReader
from python_calamine import CalamineWorkbook

from calc.errors import InputError
from calc.resources import EXAMPLES
from calc.runner import folder, workers
from calc.runner.batch.running import run_batch
from calc.runner.job import Settings, Status
from support import SMALL, calcbook, pdf_pages, write_notebook

JSON = Settings(())
needs_linux = pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")


def batch(tmp_path, text, notebook, name="members.csv", settings=JSON, **options):
    (tmp_path / name).write_text(text, encoding="utf-8")
    done = run_batch(tmp_path / name, notebook, tmp_path / "out", settings, **options)
    return {row.member.id: row.outcome for row in done.rows}


def test_files_of_a_batch(small, tmp_path):
    ids = ["../x", "CON", "Achse 3 & 4, 50 %", "=1+1", "index.html"]
    rows = [["id", "l [m]", "note"], *zip(ids, [4, 10, "", "long", 5], ["<i>", "", "", "@note", ""], strict=True)]
    with (tmp_path / "members.csv").open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(rows)
    done, out = calcbook("batch", "members.csv", "--notebook", small, "-o", "out", cwd=tmp_path), tmp_path / "out"
    assert done.returncode == 2 and "cell B5, l: 'long' is not a number" in done.stderr
    assert {path.name for path in tmp_path.iterdir()} == {"members.csv", "out", "small.ipynb"}

    summary = list(csv.DictReader(io.StringIO((out / "summary.csv").read_text(encoding="utf-8-sig"))))
    assert [row["status"] for row in summary] == ["pass", "fail", "pass", "refused", "pass"]
    assert (summary[1]["governing"], summary[1]["eta_bending"], summary[2]["defaults"]) == (
        "bending",
        "1.25",
        "l, q, M_Rd",
    )
    assert (summary[3]["id"], summary[3]["note"], summary[2]["folder"]) == ("'=1+1", "'@note", ids[2])
    assert all((out / row["folder"] / "report.pdf").is_file() for row in summary if row["status"] != "refused")
    assert summary[1]["folder"] != "CON"
    sheet = CalamineWorkbook.from_path(out / "summary.xlsx").get_sheet_by_index(0).to_python()
    assert [row[0] for row in sheet[1:]] == ids

    index = (out / "index.html").read_text(encoding="utf-8")
    assert index.index("<b>CON</b>") < index.index("<b>../x</b>") and "<i>" not in index

    binder = PdfReader(out / "binder.pdf")
    pages = pdf_pages((out / "binder.pdf").read_bytes())
    assert all(f"Binder page {number} of {len(pages)}" in text for number, text in enumerate(pages, 1))
    marks = {
        item.title: binder.get_destination_page_number(item) for item in binder.outline if not isinstance(item, list)
    }
    assert list(marks)[:3] == ["Contents", "Summary", "../x: Small"]
    start = marks["CON: Small"]
    assert "CON" in pages[start] and f"CON Small {start + 1}" in pages[marks["Contents"]]
    targets = [link.get_object()["/Dest"][0] for link in binder.pages[marks["Contents"]].annotations]
    assert binder.pages[start].indirect_reference in targets


def test_ids_that_differ_only_in_case_are_refused(small, tmp_path):
    with pytest.raises(InputError, match="row 3: the id d-1 repeats D-1"):
        batch(tmp_path, "id\nD-1\nd-1\n", small)
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize("start_method", sorted({workers.START_METHOD, "spawn"}))
def test_a_fault_fails_its_member_alone(tmp_path, monkeypatch, start_method):
    monkeypatch.setattr(workers, "START_METHOD", start_method)
    trouble = """import os, time, calc
assert not hasattr(calc, "left_behind")
calc.left_behind = True
{2: lambda: 1 / 0, 3: lambda: os.kill(os.getpid(), 9), 4: lambda: time.sleep(900)}.get(l.magnitude, int)();"""
    notebook = write_notebook(tmp_path / "trouble.ipynb", *SMALL, trouble)
    hang = "hang,4\n" if start_method == "fork" else ""
    outcomes = batch(
        tmp_path, f"id,l [m]\nfirst,1\nraise,2\nkill,3\n{hang}last,5\n", notebook, jobs=2, timeout=8 if hang else 300
    )
    assert [name for name, outcome in outcomes.items() if outcome.status == Status.PASS] == ["first", "last"]
    assert "ZeroDivisionError" in outcomes["raise"].messages[0] and "ended with code" in outcomes["kill"].messages[0]
    assert not hang or outcomes["hang"].messages == ["no result within 8 s"]


def test_a_second_run_recomputes_only_what_changed(tmp_path):
    cells = (*SMALL, "open('beside.txt').read();")
    notebook = write_notebook(tmp_path / "small.ipynb", *cells)
    (tmp_path / "beside.txt").write_text("1")

    def recomputed(table="id,l [m]\na,4\nb,6\n", **options):
        return [name for name, outcome in batch(tmp_path, table, notebook, **options).items() if not outcome.reused]

    assert recomputed("id,l [m]\na,4\nb,5\n") == ["a", "b"]
    assert recomputed() == ["b"]
    assert recomputed() == []
    (tmp_path / "out" / "a" / "results.json").write_text("{}")
    assert recomputed() == ["a"]
    (tmp_path / "beside.txt").write_text("2")
    assert recomputed() == ["a", "b"]
    write_notebook(notebook, *cells, "## More")
    assert recomputed() == ["a", "b"]
    assert recomputed(force=True) == ["a", "b"]
    assert recomputed(settings=Settings(("html",))) == ["a", "b"]


def test_a_full_disk_leaves_nothing_that_looks_whole(tmp_path, monkeypatch):
    write = Path.write_bytes

    def until_full(path, content):
        if content == b"last":
            write(path, b"la")
            raise OSError(28, "No space left on device")
        return write(path, content)

    monkeypatch.setattr(Path, "write_bytes", until_full)
    with pytest.raises(OSError, match="No space"):
        folder.publish(tmp_path, {"report.pdf": b"first", "results.json": b"last"})
    assert list(tmp_path.iterdir()) == []


def is_running(pid):
    state = Path(f"/proc/{pid}/stat")
    return state.exists() and state.read_text().rpartition(")")[2].split()[0] != "Z"


def wait_until(condition):
    for _ in range(1200):
        if condition():
            return True
        time.sleep(0.1)
    return False


@needs_linux
@pytest.mark.parametrize("stop", ["SIGINT", "SIGKILL"])
def test_no_process_outlives_a_stopped_batch(tmp_path, stop):
    waits = """import os, subprocess
child = subprocess.Popen(["sleep", "600"])
open(f"pids {os.getpid()} {child.pid}", "w").close()
child.wait()"""
    notebook = write_notebook(tmp_path / "waits.ipynb", *SMALL, waits)
    (tmp_path / "members.csv").write_text("id\na\nb\nc\n")
    command = [
        sys.executable,
        "-m",
        "calc",
        "batch",
        "members.csv",
        "--notebook",
        notebook,
        "--jobs",
        "2",
        "--format",
        "json",
    ]
    process = subprocess.Popen(command, cwd=tmp_path)
    assert wait_until(lambda: len(list(tmp_path.glob("pids *"))) == 2)
    os.kill(process.pid, getattr(signal, stop))
    assert process.wait() == (3 if stop == "SIGINT" else -9)
    pids = [pid for path in tmp_path.glob("pids *") for pid in path.name.split()[1:]]
    assert wait_until(lambda: not any(map(is_running, pids)))
    assert not list(tmp_path.rglob("results.json"))


PROJECT = """
document: {project: Nord, revision: 01}
shared: {q: 20 kN/m}
members:
  - {id: second, notebook: small.ipynb, inputs: {M_Rd: {from: first, result: M}, l: 2 m}}
  - {id: first, notebook: small.ipynb, inputs: {l: 4 m}}
  - {table: rest.csv, notebook: small.ipynb, inputs: {l: 1 m}}
"""


def test_project_shares_values_and_passes_results_on(small, tmp_path):
    (tmp_path / "rest.csv").write_text("id;l;q;M_Rd\nthird;;8 kN/m;{from: second, result: M}\n")
    outcomes = batch(tmp_path, PROJECT, None, "project.yaml", Settings(("pdf",)))
    assert [outcome.results["checks"][0]["utilisation"] for outcome in outcomes.values()] == [0.25, 0.4, 0.1]
    [page, *_] = pdf_pages((tmp_path / "out" / "second" / "report.pdf").read_bytes())
    assert all(words in page for words in ("from first: M", "Nord", "second", "01"))

    outcomes = batch(tmp_path, PROJECT.replace("l: 4 m", "l: 4"), None, "project.yaml")
    assert outcomes["second"].messages == ["M_Rd: it comes from first, which has no results"]
    assert not list((tmp_path / "out").rglob("report.pdf")) and not (tmp_path / "out" / "binder.pdf").exists()


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("{l: 4 m}", "{M_Rd: {from: second, result: M}}", "in a cycle: "),
        ("from: first", "from: frist", "frist: unknown member; the nearest is first"),
        ("shared: {q:", "shared: {qq:", "qq: unknown parameter"),
        ("inputs: {l: 4 m}", "input: {l: 4 m}", "member 2, input: unknown entry; the nearest is inputs"),
        ("shared:", "logo: none.png\nshared:", "logo: "),
        ("shared:", "format: 2\nshared:", "needs a newer calcbook"),
    ],
)
def test_a_faulty_project_is_refused_before_it_starts(small, tmp_path, old, new, cause):
    (tmp_path / "rest.csv").write_text("id\nthird\n")
    with pytest.raises(InputError, match=cause):
        batch(tmp_path, PROJECT.replace(old, new), None, "project.yaml")
    assert not (tmp_path / "out").exists()


def test_the_example_project_uses_every_topic_and_satisfies_its_checks(tmp_path):
    done = run_batch(EXAMPLES / "project" / "project.yaml", None, tmp_path, JSON)
    assert done.status == Status.PASS, [
        (row.member.id, row.outcome.messages) for row in done.rows if row.outcome.status
    ]
    topics = {json.loads(path.read_text())["notebook"].split("/")[0] for path in tmp_path.glob("*/results.json")}
    assert topics == {"bending", "creep", "prestress", "shear", "slabs"}


def test_a_copied_project_is_not_served_from_the_original(tmp_path):
    original, copy = tmp_path / "a", tmp_path / "b"
    original.mkdir()
    write_notebook(original / "n.ipynb", "from office import gamma", "%%calc\ny = 2 * gamma")
    (original / "office.py").write_text("gamma = 1")
    batch(original, "id\nx\n", original / "n.ipynb")
    shutil.copytree(original, copy)
    (copy / "office.py").write_text("gamma = 30")
    assert batch(copy, "id\nx\n", copy / "n.ipynb")["x"].results["results"]["y"]["value"] == 60


def test_workers_can_still_set_a_pdf_after_a_binder(small, tmp_path):
    for span in (4, 5):
        outcomes = batch(tmp_path, f"id,l [m]\na,{span}\n", small, settings=Settings(("pdf",)), timeout=120)
        assert outcomes["a"].status == Status.PASS
