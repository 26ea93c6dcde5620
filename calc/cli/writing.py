"""The commands new and lab."""

import os
from pathlib import Path
from typing import Annotated

import typer

from calc.cli.options import Language, Templates, app


@app.command()
def new(
    path: Annotated[Path, typer.Argument(metavar="PATH", help="The notebook to create.")],
    source: Annotated[str | None, typer.Option("--from", metavar="NOTEBOOK", help="Start from this notebook.")] = None,
) -> None:
    """Start a notebook of your own."""
    from calc.runner import catalogue, workbench

    print(f"Written: {workbench.copy_notebook(catalogue.find(source) if source else catalogue.BLANK, path)}")


@app.command(context_settings={"allow_extra_args": True, "ignore_unknown_options": True})
def lab(
    context: typer.Context,
    folder: Annotated[Path, typer.Option(metavar="DIR", help="The working copy.")] = Path("workbook"),
    lang: Language = "en",
    templates: Templates = None,
) -> None:
    """Open JupyterLab on a working copy of the workbook. Further options go to JupyterLab."""
    from calc import language
    from calc.report import office
    from calc.runner.job import Settings
    from calc.runner.workbench import open_lab

    settings = Settings.read([], lang, templates)
    os.environ.update({language.VARIABLE: settings.language, office.VARIABLE: str(settings.templates or "")})
    raise typer.Exit(open_lab(folder, context.args))
