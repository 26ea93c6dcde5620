"""calcbook against stock papermill and nbconvert on prestress/slab_concept, as ratios measured in one run."""

import argparse
import itertools
import os
import platform
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from calc.runner.catalogue import find

NOTEBOOK = "prestress/slab_concept"
PROGRAMS = Path(sys.executable).parent
_folders = itertools.count()


def seconds(*commands: list[str]) -> float:
    start = time.perf_counter()
    for program, *arguments in commands:
        done = subprocess.run([PROGRAMS / program, *arguments], capture_output=True, text=True, check=False)
        if done.returncode > (program == "calcbook"):
            sys.exit(done.stderr)
    return time.perf_counter() - start


def median(repeats: int, *commands: list[str]) -> float:
    return statistics.median(seconds(*commands) for _ in range(repeats))


def batch(rows: int, jobs: int, formats: str) -> float:
    """Every member differs, and every batch writes into a new folder."""
    lines = [f"D-{i},{9 + 3 * i / rows:.4f},{320 + i % 40}" for i in range(rows)]
    Path("members.csv").write_text("\n".join(["id,l [m],h [mm]", *lines]))
    options = ["--jobs", str(jobs), "--format", formats, "-o", f"batch-{next(_folders)}"]
    return seconds(["calcbook", "batch", "members.csv", "--notebook", NOTEBOOK, *options])


def report(name: str, taken: float, ratio: float, aim: str) -> None:
    print(f"{name:52}{taken:8.2f} s{ratio:8.2f}   {aim}", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--smoke", action="store_true", help="only show that it runs: one member, no repeats")
    rows, many, repeats = (1, 2, 1) if parser.parse_args().smoke else (50, 500, 3)
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    stock = ["papermill", str(find(NOTEBOOK).path), "stock.ipynb", "-p", "l", "11 m"]
    baseline = median(repeats, stock, ["jupyter", "nbconvert", "--to", "html", "stock.ipynb"])
    report("baseline: papermill, then nbconvert --to html", baseline, 1, "")
    for command in ("--help", "list"):
        taken = median(repeats, ["calcbook", command])
        report(f"calcbook {command}", taken, baseline / taken, "times faster; at least 10")
    taken = median(repeats, ["calcbook", "run", NOTEBOOK, "-p", "l", "11 m"])
    report("calcbook run, HTML and PDF", taken, baseline / taken, "times faster; at least 1.5")
    plain, one = batch(rows, 1, "json"), batch(rows, 1, "html,pdf")
    report(
        f"per member of {rows}, one worker, json", plain / rows, baseline * rows / plain, "times faster; at least 10"
    )
    report(
        f"per member of {rows}, one worker, HTML and PDF", one / rows, baseline * rows / one, "times faster; at least 5"
    )
    two = batch(rows, 2, "html,pdf")
    report(f"{rows} members, two workers, HTML and PDF", two, one / two, "times one worker; at least 1.7")
    large = batch(many, 2, "html,pdf")
    report(f"{many} members, two workers, HTML and PDF", large, large / two, f"times as long as {rows}; at most 11")
    peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    print(f"largest process: {peak:.0f} MB; at most 1000")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        main()
