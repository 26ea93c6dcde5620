"""The commands list, show, run and batch."""

import sys
from functools import partial
from pathlib import Path
from typing import Annotated, Any

import typer
from typer.core import TyperCommand

from calc.cli.options import Formats, Language, NotebookName, Output, Templates, app
from calc.errors import InputError


@app.command("list")
def list_notebooks() -> None:
    """List the notebooks."""
    from calc.runner.catalogue import workbook

    for notebook in workbook().values():
        print(f"{notebook.id:30}{notebook.title}")


@app.command()
def show(
    notebook: NotebookName,
    output: Annotated[
        Path | None,
        typer.Option("-o", "--output", metavar="FILE", help="A new .yaml file, or an .xlsx or .csv table to fill in."),
    ] = None,
) -> None:
    """Print a notebook's parameters as a YAML file ready for -f."""
    from calc.runner import catalogue, parameters
    from calc.runner.batch import blank_table

    found = catalogue.find(notebook)
    if output is None:
        sys.stdout.buffer.write(parameters.template(found).encode())
        return
    name = found.id if found.id in catalogue.workbook() else str(found.path)
    if (suffix := output.suffix.lower()) in (".yaml", ".yml"):
        content = parameters.template(found).encode()
    elif suffix in (".xlsx", ".csv"):
        content = (blank_table.as_workbook if suffix == ".xlsx" else blank_table.as_csv)(found, name)
    else:
        raise InputError(f"{output}: the name must end in .yaml, .xlsx or .csv")
    if output.exists():
        raise InputError(f"{output}: the file exists; choose another name")
    output.parent.mkdir(parents=True, exist_ok=True)
    output.write_bytes(content)
    print(f"Written: {output}")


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
    templates: Templates = None,
) -> None:
    """Calculate one member and write its reports."""
    from calc.cli.terminal import print_outcome
    from calc.runner.job import Settings
    from calc.runner.single import run_one

    split = [pair.partition("\0") for pair in pairs or []]
    values = {name: None if value == "None" else value for name, _, value in split}
    folder, outcome = run_one(notebook, files or [], values, output, partial(Settings.read, formats, lang, templates))
    print_outcome(outcome, folder)
    raise typer.Exit(outcome.status)


@app.command()
def batch(
    source: Annotated[Path, typer.Argument(metavar="TABLE_OR_PROJECT", help="A CSV or XLSX table, or a YAML project.")],
    notebook: Annotated[str | None, typer.Option(metavar="NOTEBOOK", help="For members that name none.")] = None,
    output: Output = None,
    jobs: Annotated[
        int | None, typer.Option(min=1, metavar="N", help="Members at a time [default: one for each core].")
    ] = None,
    formats: Formats = "html,pdf",
    lang: Language = "en",
    templates: Templates = None,
    timeout: Annotated[float, typer.Option(min=0.1, metavar="SECONDS", help="Time allowed for one member.")] = 900,
    force: Annotated[bool, typer.Option("--force", help="Recompute unchanged members too.")] = False,
) -> None:
    """Calculate many members, and write a summary and a binder."""
    from calc.cli.progress import batch_progress, print_batch
    from calc.runner.batch.running import run_batch
    from calc.runner.job import Settings
    from calc.runner.single import OUTPUT

    folder = output or OUTPUT / source.stem
    with batch_progress() as on_progress:
        done = run_batch(
            source, notebook, folder, Settings.read(formats, lang, templates), jobs, timeout, force, on_progress
        )
    print_batch(done, folder)
    raise typer.Exit(done.status)
