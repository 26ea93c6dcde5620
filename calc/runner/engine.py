"""A papermill engine that runs the cells in this process, in an IPython shell without a kernel.

The caller provides a fresh process for each notebook. That spares the kernel's start and its ports, and a process
that dies is noticed at once.
"""

import base64
import io
import os
import sys
import traceback
from contextlib import redirect_stderr, redirect_stdout
from typing import Any, TextIO

from IPython.core.displayhook import DisplayHook
from IPython.core.displaypub import DisplayPublisher
from IPython.core.interactiveshell import InteractiveShell
from nbformat import from_dict
from papermill.engines import Engine
from traitlets.config import Config

from calc.errors import CalcbookError, CalculationError

_outputs: list[dict[str, Any]] = []


class _Publisher(DisplayPublisher):
    def publish(self, data: Any, metadata: Any = None, *_args: Any, **_options: Any) -> None:
        _outputs.append({"output_type": "display_data", "data": _as_json(data), "metadata": metadata or {}})

    def clear_output(self, wait: bool = False) -> None:
        _outputs.clear()


class _Hook(DisplayHook):
    def write_output_prompt(self) -> None:
        """A notebook has no prompt to write."""

    def write_format_data(self, format_dict: Any, md_dict: Any = None) -> None:
        result = {"data": _as_json(format_dict), "metadata": md_dict or {}, "execution_count": self.prompt_count}
        _outputs.append({"output_type": "execute_result", **result})


def _as_json(data: dict[str, Any]) -> dict[str, Any]:
    return {key: base64.b64encode(item).decode() if isinstance(item, bytes) else item for key, item in data.items()}


class _Stream(io.TextIOBase):
    def __init__(self, name: str, echo: TextIO | None = None) -> None:
        self.stream_name, self.echo = name, echo

    def write(self, text: str) -> int:
        if self.echo:
            print(text, end="", file=self.echo, flush=True)
        if _outputs and _outputs[-1].get("name") == self.stream_name:
            _outputs[-1]["text"] += text
        elif text:
            _outputs.append({"output_type": "stream", "name": self.stream_name, "text": text})
        return len(text)


class _Shell(InteractiveShell):
    def enable_gui(self, gui: Any = None) -> None:
        """There is no window to serve, but the inline backend asks."""

    def init_virtualenv(self) -> None:
        """IPython would add the packages of whichever environment the calling shell has activated."""

    def showtraceback(self, *_args: Any, **_options: Any) -> None:
        """Errors are raised to the caller."""

    showsyntaxerror = show_usage_error = showtraceback


def shell() -> Any:
    os.environ["MPLBACKEND"] = "module://matplotlib_inline.backend_inline"
    if "matplotlib" in sys.modules:  # too late for the variable
        sys.modules["matplotlib"].use(os.environ["MPLBACKEND"])
    config = Config({"HistoryManager": {"enabled": False}, "InlineBackend": {"figure_formats": {"svg"}}})
    return _Shell.instance(config=config, display_pub_class=_Publisher, displayhook_class=_Hook)


class InProcessEngine(Engine):
    @classmethod
    def execute_managed_notebook(
        cls, nb_man: Any, kernel_name: str, echo: TextIO | None = None, **_options: Any
    ) -> None:
        runner = shell()
        sys.path.insert(0, "")  # as in a kernel, a module beside the notebook can be imported
        code_cells = [cell for cell in nb_man.nb.cells if cell.cell_type == "code" and cell.source.strip()]
        for count, cell in enumerate(code_cells, 1):
            nb_man.cell_start(cell)
            with redirect_stdout(_Stream("stdout")), redirect_stderr(_Stream("stderr", echo)):
                result = runner.run_cell(cell.source, store_history=True)
            cell.execution_count, cell.outputs = count, from_dict(_outputs)
            _outputs.clear()
            error = result.error_before_exec or result.error_in_exec
            if isinstance(error, CalcbookError | KeyboardInterrupt):
                raise error
            if error is not None:
                raise CalculationError(f"{_place(cell.source, error)}: {type(error).__name__}: {error}") from error
            nb_man.cell_complete(cell)


def _place(source: str, error: BaseException) -> str:
    frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.name == "<module>"]
    lines = source.splitlines()
    line = min(frames[0].lineno or 1, len(lines)) if frames else 1
    return f"cell, line {line} ({lines[line - 1].strip()})"
