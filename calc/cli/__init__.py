"""The calcbook command. Each command imports what it needs, so that --help and list answer at once."""

import sys
from pathlib import Path
from typing import Annotated, Any

import typer
from typer.core import TyperCommand

from calc import __version__
from calc.errors import CalcbookError, InputError

app = typer.Typer(
    help="Hand calculations for reinforced and prestressed concrete to SIA 262.\n\n"
    "Exit status: 0 every check satisfied, 1 a check not satisfied, 2 input refused, 3 anything else.",
    no_args_is_help=True,
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
)

NotebookName = Annotated[str, typer.Argument(metavar="NOTEBOOK", help="An id from `calcbook list`, or an .ipynb file.")]
Output = Annotated[Path | None, typer.Option("-o", "--output", metavar="DIR", help="Folder for the results.")]
Formats = Annotated[str, typer.Option("--format", help="html, pdf, both, or json for no report.")]
Language = Annotated[str, typer.Option("--lang", help="Language of the reports: en or de.")]


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"calcbook {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[bool, typer.Option("--version", callback=_print_version, is_eager=True)] = False,
) -> None:
    pass


@app.command("list")
def list_notebooks() -> None:
    """List the notebooks."""
    from calc.runner.catalogue import workbook

    for notebook in workbook().values():
        print(f"{notebook.id:30}{notebook.title}")


@app.command()
def show(notebook: NotebookName) -> None:
    """Print a notebook's parameters as a YAML file ready for -f."""
    from calc.runner import catalogue, parameters

    sys.stdout.buffer.write(parameters.template(catalogue.find(notebook)).encode())


class _WithPairs(TyperCommand):
    """typer cannot declare a repeated option of two values, so each pair is joined into one."""

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        joined, rest = [], list(args)
        while rest:
            joined.append(rest.pop(0))
            if joined[-1] == "-p":
                if len(rest) < 2:
                    ctx.fail('-p needs a name and a value, as in -p l "14 m"')
                joined.append(f"{rest.pop(0)}\0{rest.pop(0)}")
        return super().parse_args(ctx, joined)


@app.command(cls=_WithPairs)
def run(
    notebook: NotebookName,
    files: Annotated[
        list[Path] | None, typer.Option("-f", "--file", metavar="FILE.yaml", help="Parameter file.")
    ] = None,
    pairs: Annotated[
        list[str] | None, typer.Option("-p", metavar="NAME VALUE", help="One parameter; overrides -f.")
    ] = None,
    output: Output = None,
    formats: Formats = "html,pdf",
    lang: Language = "en",
) -> None:
    """Calculate one member and write its reports."""
    from calc.cli.terminal import print_outcome
    from calc.runner.single import run_one

    split = [pair.partition("\0") for pair in pairs or []]
    values = {name: None if value == "None" else value for name, _, value in split}
    folder, outcome = run_one(notebook, files or [], values, output, formats, lang)
    print_outcome(outcome, folder)
    raise typer.Exit(outcome.status)


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        stream.reconfigure(errors="backslashreplace")  # type: ignore[union-attr]
    try:
        app()
    except InputError as error:
        from calc.cli.terminal import print_refusal

        print_refusal(error.faults)
        sys.exit(2)
    except (CalcbookError, OSError) as error:
        print(f"Error: {error}", file=sys.stderr)
        sys.exit(3)
    except Exception:
        import traceback

        traceback.print_exc()
        sys.exit(3)
