"""The calcbook command. Each command imports what it needs, so that --help and list answer at once."""

import os
import signal
import sys
import traceback
from typing import Any

from calc.cli import calculating, reviewing, writing  # noqa: F401
from calc.cli.options import app
from calc.errors import CalcbookError, InputError
from calc.runner.startup import start_lean, utf8_environment


class _Stopped(BaseException):
    """Not KeyboardInterrupt, for which typer would choose the exit status."""


def _stop(_signal: int, _frame: Any) -> None:
    raise _Stopped


def main() -> None:
    if environment := utf8_environment():
        os.execve(sys.executable, [sys.executable, "-P", "-m", "calc", *sys.argv[1:]], environment)
    for stream in (sys.stdout, sys.stderr):
        stream.reconfigure(errors="backslashreplace")  # type: ignore[union-attr]
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, _stop)
    start_lean()
    try:
        app()
    except InputError as error:
        print("Input refused:", *(f"  {fault}" for fault in error.faults), sep="\n", file=sys.stderr)
        sys.exit(2)
    except (CalcbookError, OSError) as error:
        print(f"Error: {error}", file=sys.stderr)
    except _Stopped:
        print("Stopped. What was finished is kept.", file=sys.stderr)
    except Exception:
        traceback.print_exc()
    sys.exit(3)
