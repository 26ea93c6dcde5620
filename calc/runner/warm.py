"""Loading once, in the parent, what every forked worker would otherwise load for itself.

No notebook runs here, so a worker inherits libraries and their caches but nothing that a member has calculated.
"""

import ast
import contextlib
import gc
import importlib
import json
import os
from collections.abc import Sequence

from calc import language
from calc.errors import CalcbookError
from calc.runner import workers
from calc.runner.catalogue import Notebook
from calc.runner.job import Job, Settings

_TEMPLATES = {
    "html": ("report.html.j2", "records.html.j2", "records.css", "report.css", "trace.js"),
    "pdf": ("report.typ.j2", "records.typ.j2", "style.typ"),
}
_is_loaded = False


def preload(jobs: Sequence[Job]) -> None:
    if workers.START_METHOD != "fork":
        return
    global _is_loaded
    if not _is_loaded:
        _load_libraries()
        _is_loaded = True
    for notebook, settings in dict.fromkeys((job.notebook, job.settings) for job in jobs):
        with contextlib.suppress(CalcbookError, SyntaxError, ImportError):  # the member will say what is wrong
            _load_for(notebook, settings)
    os.environ.setdefault("RAYON_NUM_THREADS", "1")  # Typst's threads would take the other workers' cores
    gc.freeze()  # or each worker's first collection would copy every page of the parent


def _load_libraries() -> None:
    import nbformat
    import sympy
    from papermill.parameterize import parameterize_notebook

    import calc.notebook
    import calc.sheet.derivation  # noqa: F401
    from calc.figures.drawing import Drawing
    from calc.figures.export import as_svg
    from calc.figures.style import named
    from calc.runner import engine, member  # noqa: F401
    from calc.sheet import magics
    from calc.typeset.display import as_html, maths_font
    from calc.units import Q

    magics.register(engine.shell())
    as_html([])
    maths_font()
    drawing = Drawing()
    drawing.chart().label(named("sigma_c", Q(1.0, "MPa")), (0, 0))
    drawing.view().profile([-1, 1], [0, 1])
    as_svg(drawing)
    empty = nbformat.v4.new_notebook(
        cells=[nbformat.v4.new_code_cell(metadata={"tags": ["parameters"]})], metadata={"papermill": {}}
    )
    parameterize_notebook(empty, {"l": "1 m"}, kernel_name="python3", language="python")
    x, l = sympy.symbols("x l", real=True)
    sympy.simplify(sympy.factor(sympy.integrate(x * (l - x) / 2, (x, 0, l / 2))))


def _load_for(notebook: Notebook, settings: Settings) -> None:
    import nbformat

    from calc.report.blocks import blocks_of
    from calc.report.outline import add_markup
    from calc.runner.member import exporter
    from calc.sheet.source import parsed

    for cell in notebook.cells:
        if cell["cell_type"] == "code" and "from calc.notebook import" in cell["source"]:
            _import_own_modules(cell["source"])
        if (magic := cell["source"].partition("\n"))[0].startswith(("%%calc", "%%derive", "%%table", "%%inputs")):
            parsed(magic[2] + "\n", magic[0].split()[0], first_line=2)
    os.environ[language.VARIABLE] = settings.language
    language.catalogue(settings.language)
    for file_format in settings.formats:
        report = exporter(file_format, settings.templates)
        for name in _TEMPLATES[file_format]:
            report.environment.get_template(f"{file_format}/{name}")
        add_markup(
            list(blocks_of(nbformat.v4.to_notebook(json.loads(notebook.text)), notebook.path.parent)),
            report.pandoc_writer,
        )


def _import_own_modules(source: str) -> None:
    for statement in ast.parse(source).body:
        if isinstance(statement, ast.ImportFrom) and (statement.module or "").startswith("calc."):
            module = importlib.import_module(statement.module or "")
            for name in (
                alias.name for alias in statement.names if alias.name != "*" and not hasattr(module, alias.name)
            ):
                importlib.import_module(f"{statement.module}.{name}")
