"""Notebooks of one's own, and a working copy of the workbook for JupyterLab. No existing file is ever replaced."""

import itertools
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

from calc.errors import InputError
from calc.resources import EXAMPLES
from calc.runner import catalogue
from calc.runner.catalogue import Notebook

START = "start.ipynb"
_WELCOME = """# calcbook

These notebooks are your own copies. Open one, change the values in its parameters cell, and choose
**Run > Run All Cells**. **File > Save and Export Notebook As > Calcbook_pdf** or **Calcbook_html** calculates it afresh
and gives you the report.

To fill in the title block, add a line to the parameters cell:
`document = {"project": "Schulhaus Nord", "member": "D-01", "revision": "A"}`

To get an unchanged notebook back, rename or delete your copy and start `calcbook lab` again.
To write your own, begin with [blank](blank.ipynb).

The workbook is not certified: an engineer must check what they sign."""


def copy_notebook(source: Notebook, path: Path) -> Path:
    path = path if path.suffix.lower() == ".ipynb" else path.with_name(f"{path.name}.ipynb")
    content = json.loads(source.text)
    content.setdefault("metadata", {})["calcbook"] = {"based_on": source.based_on}
    for cell in content["cells"]:
        cell |= {"outputs": [], "execution_count": None} if cell["cell_type"] == "code" else {}
    _write_new(path, content)
    return path


def _write_new(path: Path, notebook: dict) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        with path.open("x", encoding="utf-8", newline="\n") as file:
            file.write(json.dumps(notebook, indent=1, ensure_ascii=False) + "\n")
    except FileExistsError:
        raise InputError(f"{path}: the file exists; choose another name") from None


def working_copy(folder: Path) -> Path:
    """Adds whatever is missing, and returns the start notebook."""
    notebooks = list(catalogue.workbook().values())
    for notebook in (*notebooks, catalogue.BLANK):
        if not (folder / f"{notebook.id}.ipynb").exists():
            copy_notebook(notebook, folder / f"{notebook.id}.ipynb")
    if not (folder / "examples").exists():
        shutil.copytree(EXAMPLES, folder / "examples", copy_function=shutil.copyfile)
    if not (folder / START).exists():
        topics = itertools.groupby(notebooks, key=lambda notebook: notebook.id.split("/")[0])
        lists = [
            f"## {topic.capitalize()}\n\n" + "\n".join(f"- [{n.title}]({n.id}.ipynb)" for n in group)
            for topic, group in topics
        ]
        cells = [
            {"cell_type": "markdown", "id": f"cell-{i}", "metadata": {}, "source": text}
            for i, text in enumerate([_WELCOME, *lists])
        ]
        _write_new(folder / START, json.loads(catalogue.BLANK.text) | {"cells": cells})
    return folder / START


def open_lab(folder: Path, options: list[str]) -> int:
    start = working_copy(folder).absolute()
    # The kernel must be this environment's Python, also where the user has registered another as python3.
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ.get("PATH", "")])
    environment = {**os.environ, "PATH": path, "JUPYTER_PREFER_ENV_PATH": "1"}
    command = [sys.executable, "-P", "-m", "jupyterlab", f"--ServerApp.root_dir={start.parent}"]
    command += [f"--LabApp.default_url=/lab/tree/{START}", *options]
    if os.name != "nt":
        os.execve(sys.executable, command, environment)
    return subprocess.call(command, env=environment)
