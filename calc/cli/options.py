"""The application, and the options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

from calc import __version__

app = typer.Typer(
    help="Hand calculations for reinforced and prestressed concrete to SIA 262.\n\n"
    "Exit status: 0 every check satisfied, 1 a check not satisfied or a difference, 2 input refused, 3 anything else.",
    no_args_is_help=True,
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
)

NotebookName = Annotated[str, typer.Argument(metavar="NOTEBOOK", help="An id from `calcbook list`, or an .ipynb file.")]
Output = Annotated[Path | None, typer.Option("-o", "--output", metavar="DIR", help="Folder for the results.")]
Formats = Annotated[str, typer.Option("--format", help="html, pdf, both, or json for no report.")]
Language = Annotated[str, typer.Option("--lang", help="Language of the reports: en or de.")]
Templates = Annotated[Path | None, typer.Option("--templates", metavar="DIR", help="An office's templates and logo.")]


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"calcbook {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", help="Show the version.", callback=_print_version, is_eager=True)
    ] = False,
) -> None:
    pass
