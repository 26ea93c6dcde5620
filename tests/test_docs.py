"""The manual is true: its commands run, its links lead somewhere, and its generated pages are up to date."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from calc.resources import EXAMPLES
from calc.runner.job import Status
from support import ROOT, calculate, write_notebook
from tools import pages

PAGES = {path.name: path for path in (ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md")))}
# Commands that would serve, test or measure for long are told to stop as soon as they have started.
SHORTENED = {
    "calcbook lab": ["--show-config"],
    "pytest": ["--collect-only", "-q", "tests/units"],
    "python benchmarks": ["--smoke"],
}


def blocks(name, language):
    return re.findall(rf"```{language}\n(.*?)```", PAGES[name].read_text(encoding="utf-8"), re.DOTALL)


@pytest.fixture
def desk(tmp_path):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    return tmp_path


def receive_two_reports(desk):
    for folder, span in (("", "6 m"), ("old", "6 m"), ("new", "6.5 m")):
        (desk / folder).mkdir(exist_ok=True)
        (desk / folder / "report.pdf").write_bytes(
            calculate("bending/cracked_beam", {"l": span}, ("pdf",)).files["report.pdf"]
        )


@pytest.mark.parametrize("name", [name for name in PAGES if blocks(name, "sh")])
def test_commands_run(name, desk):
    if name == "reviewing.md":
        receive_two_reports(desk)
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    environment = {key: value for key, value in os.environ.items() if not key.startswith("PYTEST")} | {"PATH": path}
    for line in "".join(blocks(name, "sh")).splitlines():
        command = line.removeprefix("python bootstrap.py ")  # which .ci/run goes through
        program, *words = shlex.split(command) + next(
            (more for start, more in SHORTENED.items() if command.startswith(start)), []
        )
        folder = ROOT if program in ("pytest", "python") else desk
        done = subprocess.run(
            [shutil.which(program, path=path), *words], cwd=folder, env=environment, capture_output=True
        )
        assert done.returncode == command.startswith("calcbook diff"), (line, done.stdout, done.stderr)


def test_the_python_example_runs(desk):
    done = subprocess.run(
        [sys.executable, "-c", blocks("python.md", "python")[0]], cwd=desk, capture_output=True, text=True
    )
    assert done.returncode == 0 and "'pass'" in done.stdout, done.stderr


def test_the_guides_parameters_and_derivation_run(tmp_path):
    parameters, *_, derivation, _table = blocks("writing-a-notebook.md", "python")
    run = calculate(write_notebook(tmp_path / "guide.ipynb", parameters.partition("\n")[2], "%inputs", derivation))
    assert run.status == Status.PASS and [record["kind"] for record in run.records][-1] == "identity", run.message


@pytest.mark.parametrize("name", PAGES)
def test_links_lead_somewhere(name):
    targets = re.findall(r"\]\((?!http|#)([^)#]+)", PAGES[name].read_text(encoding="utf-8"))
    assert [target for target in targets if not (PAGES[name].parent / target).exists()] == []


def test_generated_pages_are_up_to_date():
    assert PAGES["notebooks.md"].read_text(encoding="utf-8") == pages.catalogue_page(), "run python -m tools.pages"
    assert PAGES["verification.md"].read_text(encoding="utf-8") == pages.verification_page(), (
        "run python -m tools.pages"
    )


def test_the_commands_that_generate_files_run(tmp_path):
    for name in ("calc", "notebooks", "templates", "tools", "docs", "tests/examples"):
        shutil.copytree(ROOT / name, tmp_path / name, ignore=shutil.ignore_patterns("__pycache__"))
    (tmp_path / "docs" / "verification.md").unlink()
    commands = re.findall(r"\| `python (-m .*?)` \|", PAGES["architecture.md"].read_text(encoding="utf-8"))
    assert len(commands) == 2
    for command in (*commands, "-m calc.messages fr", "-m calc run templates/blank.ipynb --lang fr"):
        subprocess.run([sys.executable, *command.split()], cwd=tmp_path, check=True, capture_output=True)
    assert (tmp_path / "calc/locales/de.po").read_bytes() == (ROOT / "calc/locales/de.po").read_bytes()
    assert "## slabs/punching" in (tmp_path / "docs" / "verification.md").read_text(encoding="utf-8")
