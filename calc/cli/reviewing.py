"""The commands verify and diff."""

import os
import re
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from calc.cli.options import Language, Templates, app
from calc.errors import InputError

if TYPE_CHECKING:
    from calc.review.changes import Change


def _say(text: str) -> None:
    """A report's text must not steer the terminal."""
    print(re.sub(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]", "?", text))


def _print_changes(changes: "list[Change]", words: tuple[str, str], member: str = "") -> None:
    for change in changes:
        name = ": ".join(filter(None, (member, change.name)))
        remark = f"  ({change.remark})" if change.remark else ""
        if len(change.old + change.new) < 60 and "\n" not in change.old + change.new:
            _say(f"  {name}: {words[0]} {change.old}, {words[1]} {change.new}{remark}")
        else:
            sides = (
                f"    {word + ':':12}" + text.replace("\n", "\n" + " " * 16)
                for word, text in zip(words, (change.old, change.new), strict=True)
            )
            _say("\n".join([f"  {name}{remark}", *sides]))


@app.command()
def verify(
    report: Annotated[
        Path, typer.Argument(metavar="REPORT", help="A report.pdf, report.html, output or batch folder.")
    ],
    notebook: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Your copy of a notebook outside the workbook.")
    ] = None,
    data: Annotated[
        list[Path] | None, typer.Option(metavar="FILE", help="A data file too large for the report to carry.")
    ] = None,
    templates: Templates = None,
    trust: Annotated[bool, typer.Option("--trust", help="Run the notebook that came with the report.")] = False,
) -> None:
    """Recompute a report, and name every difference."""
    from calc.report.office import templates_folder
    from calc.review import stored
    from calc.review import verify as verifying

    means = verifying.Means(notebook, data or [], templates and templates_folder(templates), trust)
    members, status = stored.members_of(report), 0
    for path in [report] if members is None else members.values():
        try:
            findings = verifying.verify(path, means)
        except InputError as error:
            if members is None:
                raise
            _say(f"NOT VERIFIED: {error}")
            status = 2
            continue
        verdict = (
            "DIFFERS from the recomputation."
            if findings.differences
            else f"agrees with the recomputation in {', '.join(findings.compared)}."
        )
        _say("\n".join([f"{path} {verdict}", *findings.notes]))
        for heading, changes in findings.differences.items():
            print(f"\n{heading}")
            _print_changes(changes, ("report", "recomputed"))
        status = max(status, bool(findings.differences))
    if members is not None:
        print("Only the members' folders were verified. The summaries, the index and the binder were not examined.")
    raise typer.Exit(int(status))


@app.command()
def diff(
    old: Annotated[Path, typer.Argument(metavar="OLD", help="A report, output folder or batch folder.")],
    new: Annotated[Path, typer.Argument(metavar="NEW", help="Its revision.")],
    output: Annotated[
        Path | None, typer.Option("-o", "--output", metavar="FILE", help="A revision sheet, .pdf or .html.")
    ] = None,
    lang: Language = "en",
    templates: Templates = None,
) -> None:
    """Show what changed between two reports or batches."""
    from calc.review.diff import compare

    if output is not None and output.suffix.lower() not in (".pdf", ".html"):
        raise InputError(f"{output}: the name must end in .pdf or .html")
    comparison = compare(old, new)
    if output is not None:
        from calc import language
        from calc.review.revision_sheet import write_revision_sheet
        from calc.runner.job import Settings

        settings = Settings.read(output.suffix[1:], lang, templates)
        os.environ[language.VARIABLE] = settings.language
        write_revision_sheet(comparison, output, settings)
    for heading, members in comparison.found.items():
        print(heading)
        for member, changes in members.items():
            _print_changes(changes, ("was", "is"), member)
        print()
    print(
        *([] if comparison.found else ["Nothing has changed."]), *([f"Written: {output}"] if output else []), sep="\n"
    )
    raise typer.Exit(int(bool(comparison.found)))
