"""The project as it is installed elsewhere."""

import csv
import os
import shutil
import subprocess
import sys
import sysconfig
import tomllib
import venv
from pathlib import Path

import pytest
import yaml

from calc.runner import catalogue
from support import ROOT, pdf_pages

PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
OFFLINE = ["--no-deps", "--no-build-isolation", "--no-index"]
ASCII_LOCALE = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}


def test_conda_environment_is_in_step():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    python, pip, packages = yaml.safe_load((ROOT / "environment.yml").read_text(encoding="utf-8"))["dependencies"]
    assert (python, pip) == (f"python{project['requires-python']}", "pip")
    assert packages["pip"] == [*project["dependencies"], "--editable ."]


@pytest.fixture
def source(tmp_path):
    """A copy of what is packaged."""
    copy = tmp_path / "source"
    for name in ("calc", "notebooks", "templates", "examples"):
        shutil.copytree(ROOT / name, copy / name, ignore=shutil.ignore_patterns("__pycache__", ".ipynb_checkpoints"))
    for name in ("pyproject.toml", "README.md", "LICENSE", ".gitignore"):
        shutil.copy(ROOT / name, copy)
    return copy


def installed(requirement, home):
    """Calls calcbook from a new environment, which borrows this one's libraries but not its calcbook."""
    venv.create(home / "venv", symlinks=os.name != "nt")
    paths = sysconfig.get_paths("venv", {"base": home / "venv", "platbase": home / "venv"})
    python = shutil.which("python", path=paths["scripts"])
    Path(paths["purelib"], "libraries.pth").write_text(sysconfig.get_path("purelib"))
    subprocess.run([python, *PIP[1:], "install", *OFFLINE, "--ignore-installed", requirement], check=True)
    (home / "empty").mkdir()
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"} | ASCII_LOCALE
    program = shutil.which("calcbook", path=paths["scripts"])
    return lambda *words: subprocess.run([program, *words], cwd=home / "empty", env=environment, capture_output=True)


def test_the_wheel_runs_every_notebook_in_german_under_an_ascii_locale(source, tmp_path):
    subprocess.run([*PIP, "wheel", *OFFLINE, "--wheel-dir", tmp_path, source], check=True)
    shutil.rmtree(source)
    home = tmp_path / "Büro Müller & Söhne"
    calcbook = installed(str(next(tmp_path.glob("*.whl"))), home)
    rows = "".join(f"Träger {i},{name}\n" for i, name in enumerate(catalogue.workbook()))
    (home / "Bauteile für Zürich.csv").write_text(f"id,notebook\n{rows}", encoding="utf-8")
    done = calcbook("batch", "../Bauteile für Zürich.csv", "--lang", "de", "-o", "Ausgabe ä")
    assert done.returncode == 0, (done.stdout + done.stderr).decode(errors="replace")
    output = home / "empty" / "Ausgabe ä"
    with (output / "summary.csv").open(encoding="utf-8-sig") as file:
        assert [row["notebook"] for row in csv.DictReader(file)] == list(catalogue.workbook())
    assert "Träger 0" in pdf_pages((output / "Träger 0" / "report.pdf").read_bytes())[0]
    assert calcbook("verify", "Ausgabe ä/Träger 1").returncode == 0


@pytest.mark.skipif(not shutil.which("git"), reason="needs git")
def test_installed_from_a_git_address(source, tmp_path):
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"]
    for command in (["init"], ["add", "."], [*identity, "commit", "-m", "all"]):
        subprocess.run(["git", *command], cwd=source, check=True, capture_output=True)
    calcbook = installed(f"git+{source.as_uri()}", tmp_path / "home")
    assert [line.split()[0] for line in calcbook("list").stdout.decode().splitlines()] == list(catalogue.workbook())
    done = calcbook("run", "bending/cracked_beam")
    assert done.returncode == 0 and (tmp_path / "home/empty/output/bending/cracked_beam/report.pdf").is_file()
