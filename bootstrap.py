"""Run a command in the project's virtual environment, which is made and installed on first use.

python bootstrap.py calcbook run prestress/slab_concept
python bootstrap.py pytest
"""

import hashlib
import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
SCRIPTS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")
PYTHON = SCRIPTS / ("python.exe" if os.name == "nt" else "python")
STAMP = ENVIRONMENT / "calcbook-installed"


def install() -> None:
    # The folder is part of the stamp because an environment that was moved or copied still points to the old one.
    folder = hashlib.sha256(os.fsencode(ROOT)).hexdigest()
    wanted = f"{folder} {hashlib.sha256((ROOT / 'pyproject.toml').read_bytes()).hexdigest()}"
    found = STAMP.read_text() if STAMP.exists() else ""
    if found == wanted and PYTHON.exists():
        return
    print(f"Installing calcbook into {ENVIRONMENT}; this takes a few minutes, once.", file=sys.stderr, flush=True)
    moved = bool(found) and not found.startswith(folder)
    if moved or not found or not PYTHON.exists():
        venv.create(ENVIRONMENT, with_pip=True, clear=moved, symlinks=os.name != "nt")
    pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable", ".[dev]"]
    if subprocess.call(pip, cwd=ROOT, stdout=sys.stderr) != 0:
        raise OSError("pip could not install the project; its message is above")
    STAMP.write_text(wanted)


def run(command: list[str]) -> int:
    path = os.pathsep.join([str(SCRIPTS), os.environ.get("PATH", "")])
    program = shutil.which(command[0], path=path)
    if program is None:
        raise OSError(f"there is no command {command[0]!r}")
    environment = {**os.environ, "PATH": path, "VIRTUAL_ENV": str(ENVIRONMENT)}
    if os.name != "nt":
        os.execve(program, [program, *command[1:]], environment)
    child = subprocess.Popen([program, *command[1:]], env=environment)
    while True:
        try:
            return child.wait()
        except KeyboardInterrupt:
            continue  # the child has received Ctrl-C too and decides whether to stop


def main() -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        print("calcbook needs Python 3.11 or newer.", file=sys.stderr)
        return 3
    if len(sys.argv) < 2:
        print(__doc__, file=sys.stderr)
        return 2
    try:
        install()
        return run(sys.argv[1:])
    except (OSError, subprocess.CalledProcessError) as error:
        print(f"bootstrap: {error}", file=sys.stderr)
        return 3


if __name__ == "__main__":
    sys.exit(main())
