"""Calling a function in a fresh interpreter.

A caller's own process may be a Jupyter kernel or a server with threads, which must not be forked, or a script without
a main guard, which must not be spawned again.
"""

import pickle
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

from calc.errors import CalcbookError, CalculationError
from calc.runner.startup import start_lean, utf8_environment

Value = TypeVar("Value")


def call(function: Callable[..., Value], *arguments: Any) -> Value:
    with tempfile.TemporaryDirectory(prefix="calcbook-") as folder:
        request, answer = Path(folder, "request"), Path(folder, "answer")
        request.write_bytes(pickle.dumps((function, arguments)))
        # -P keeps a file named calc.py in the working folder from hiding the package.
        command = [sys.executable, "-P", "-m", "calc.runner.isolated", str(request), str(answer)]
        done = subprocess.run(command, env=utf8_environment(), check=False)
        if done.returncode or not answer.exists():
            raise CalculationError(f"the calculation's process ended with code {done.returncode}")
        error, value = pickle.loads(answer.read_bytes())
    if error:
        raise error
    result: Value = value
    return result


def _serve(request: Path, answer: Path) -> None:
    start_lean()
    function, arguments = pickle.loads(request.read_bytes())
    try:
        answer.write_bytes(pickle.dumps((None, function(*arguments))))
    except (CalcbookError, OSError) as error:
        answer.write_bytes(pickle.dumps((error, None)))


if __name__ == "__main__":
    _serve(*map(Path, sys.argv[1:]))
