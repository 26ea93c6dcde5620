"""How much longer slabs/reinforcement takes for a table of 100,000 rows than for one point.

Both are whole `calcbook run` commands with HTML and PDF, run in turn; the fastest of each counts.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import xlsxwriter
from pypdf import PdfReader

HEADER = ["Node", "Case", "X", "Y", "mxx", "myy", "mxy", "vx", "vy"]
PARAMETERS = """\
table: {table}
columns: {{m_x: mxx, m_y: myy, m_xy: mxy, v_x: vx, v_y: vy, x: X, y: Y, name: Node, case: Case}}
units: {{moment: kNm/m, shear: kN/m, length: m}}
signs: {{bending: sagging, twisting: sagging}}
"""


def table_rows(along: int, across: int) -> list[list[object]]:
    """Smooth made-up fields on a grid of nodes, in four load cases."""
    x, y = (grid.ravel() for grid in np.meshgrid(np.linspace(0, 24, along), np.linspace(0, 15, across)))
    rows: list[list[object]] = []
    for case in range(1, 5):
        a, b = np.pi * x / 8 + case / 10, np.pi * y / 7.5
        bending, twisting = abs(np.sin(a) * np.sin(b)) - 0.3, np.cos(a) * np.cos(b)
        values = np.column_stack([x, y, 70 * bending, 45 * bending, 14 * twisting, 60 * np.cos(a), 40 * np.cos(b)])
        rows += [[node, f"LC{case}", *row] for node, row in enumerate(values.round(3).tolist(), 1)]
    return rows


def write_tables(folder: Path, values: list[list[object]]) -> None:
    rows = [list[object](HEADER), *values]
    (folder / "slab.csv").write_text("".join(",".join(map(str, row)) + "\n" for row in rows))
    with xlsxwriter.Workbook(folder / "slab.xlsx") as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)
    for kind in ("csv", "xlsx"):
        (folder / f"{kind}.yaml").write_text(PARAMETERS.format(table=f"slab.{kind}"))
    (folder / "point.yaml").write_text("m_x: 48 kNm/m\n")


def timed(folder: Path, name: str) -> tuple[float, float]:
    """Seconds on the clock and of the processor; the second is zero on Windows."""
    command = [sys.executable, "-m", "calc", "run", "slabs/reinforcement", "-f", f"{name}.yaml", "-o", name]
    start, used = time.perf_counter(), sum(os.times()[2:4])
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)
    if done.returncode > 1:
        sys.exit(done.stdout + done.stderr)
    return time.perf_counter() - start, sum(os.times()[2:4]) - used


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--smoke", action="store_true", help="only show that it runs: one small table, no repeats")
    smoke = parser.parse_args().smoke
    rows, repeats = (table_rows(8, 5), 1) if smoke else (table_rows(200, 125), 3)
    names = {"point": "one point", "csv": f"{len(rows):,} rows, CSV", "xlsx": f"{len(rows):,} rows, XLSX"}
    if smoke:
        names = {"csv": names["csv"]}
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        write_tables(folder, rows)
        best = np.min([[timed(folder, name) for name in names] for _ in range(repeats)], axis=0)
        for (name, title), (clock, processor) in zip(names.items(), best, strict=True):
            pages = len(PdfReader(folder / name / "report.pdf").pages)
            print(
                f"{title:20}{clock:6.2f} s, ratio {clock / best[0, 0]:.2f}; processor {processor:.2f} s; {pages} pages"
            )


if __name__ == "__main__":
    main()
