"""Compiles main.typ of a folder into main.pdf, as PDF/A-3."""

import importlib.util
import multiprocessing
import subprocess
import sys
from pathlib import Path

from calc.errors import CalculationError
from calc.resources import TEMPLATES


def compile_folder(folder: Path) -> None:
    # Typst leaves a pool of threads behind, on which a worker that is forked later would wait for ever.
    if multiprocessing.parent_process() is not None:
        _compile(folder)
        return
    done = subprocess.run([sys.executable, "-P", "-m", __name__, folder], capture_output=True, check=False)
    if done.returncode:
        raise CalculationError(done.stderr.decode(errors="replace").strip())


def _font_folders() -> list[str]:
    matplotlib = importlib.util.find_spec("matplotlib")
    assert matplotlib and matplotlib.origin
    return [str(TEMPLATES / "fonts"), str(Path(matplotlib.origin).parent / "mpl-data" / "fonts" / "ttf")]


def _compile(folder: Path, system_fonts: bool = False) -> None:
    import typst

    try:
        typst.compile(
            str(folder / "main.typ"),
            output=str(folder / "main.pdf"),
            font_paths=_font_folders(),
            ignore_system_fonts=not system_fonts,
            pdf_standards=["a-3b"],
            pdf_tags=False,
        )
    except typst.TypstError as error:
        if system_fonts or "could not be displayed" not in str(error):
            raise CalculationError(f"the PDF could not be typeset: {error.diagnostic or error}") from None
        # Only a script that the bundled fonts lack is worth making the page depend on the machine.
        _compile(folder, system_fonts=True)


if __name__ == "__main__":
    try:
        _compile(Path(sys.argv[1]))
    except CalculationError as failure:
        sys.exit(str(failure))
