"""`calcbook verify`: recomputes a report, and compares its numbers and what its pages show."""

import json
import tempfile
from dataclasses import dataclass, field, replace
from pathlib import Path

import nbformat

from calc import __version__
from calc.errors import InputError
from calc.language import languages
from calc.report import bundle
from calc.report.identity import imprint, own_cells
from calc.report.office import checked_logo
from calc.review import author, stored
from calc.review.changes import ABSENT, Change, line_changes, notebook_changes
from calc.review.diff import result_sections
from calc.review.pages import HtmlPages, Page, PdfPages
from calc.review.stored import Stored
from calc.runner.catalogue import Notebook
from calc.runner.job import Job, Settings, Status
from calc.runner.workers import run_jobs

TIMEOUT = 900.0


@dataclass(frozen=True)
class Means:
    """What the reviewer brings to the report."""

    notebook: Path | None = None
    data: list[Path] = field(default_factory=list)
    templates: Path | None = None
    trust: bool = False


@dataclass
class Findings:
    """In a change, `old` is what the report says and `new` what was recomputed."""

    differences: dict[str, list[Change]] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    compared: list[str] = field(default_factory=list)

    def add(self, heading: str, changes: list[Change]) -> None:
        if changes:
            self.differences.setdefault(heading, []).extend(changes)


def verify(path: Path, means: Means) -> Findings:
    report, findings = stored.load(path), Findings()
    notebook = _notebook(report, means, findings)
    if report.about["calcbook"] != __version__:
        findings.notes.append(f"Made with calcbook {report.about['calcbook']}, recomputed with {__version__}.")
    if report.about["own_templates"] and means.templates is None:
        findings.notes.append("Made with an office's own templates; pass them with --templates for the pages to agree.")
    with tempfile.TemporaryDirectory(prefix="calcbook-") as name:
        job = _job(report, notebook, means, Path(name))
        [(_, outcome)] = run_jobs([job], timeout=TIMEOUT)
        if outcome.status > Status.FAIL:
            findings.add("Not recomputed", [Change("", ABSENT, message) for message in outcome.messages])
            return findings
        counts = len(outcome.results["results"]), len(outcome.results["checks"])
        findings.compared.append("{} results and {} checks".format(*counts))
        for heading, changes in result_sections(report.results, outcome.results).items():
            findings.add(heading, changes)
        for theirs in report.reports:
            ours = stored.pages_of((job.folder / f"report.{theirs.file_format}").read_bytes())
            _compare_reports(report, theirs, ours, findings)
        for file in outcome.files if path.is_dir() else ():
            found = (path / file).read_bytes() if (path / file).is_file() else None
            if file.endswith((".csv", ".txt")) and found != (job.folder / file).read_bytes():
                findings.add("Files", [Change(file, "missing" if found is None else "other content", "as written")])
    return findings


def _notebook(report: Stored, means: Means, findings: Findings) -> Notebook:
    installed = author.installed_notebook(report, means.notebook)
    if installed is None and not means.trust:
        raise InputError(
            f"{report.path}: made from the notebook {report.results['notebook']}, which is not in the workbook. "
            "Pass your own copy with --notebook, or read the attached notebook.ipynb and let it run with --trust"
        )
    if installed is not None:
        own = nbformat.v4.to_notebook(json.loads(installed.text))
        own.cells = own_cells(own)
        edits = notebook_changes(author.without_defaults(report.notebook), author.without_defaults(own), "code")
        if means.trust:
            findings.notes += [f"The author wrote {edit.old!r} where your notebook has {edit.new!r}." for edit in edits]
        else:
            findings.add("Formulas", edits)
            return replace(author.with_authors_defaults(installed, report), id=str(report.results["notebook"]))
    findings.notes.append("Recomputed with the notebook that came with the report.")
    return author.carried_notebook(report)


def _job(report: Stored, notebook: Notebook, means: Means, scratch: Path) -> Job:
    if (language := report.about["language"]) not in languages():
        raise InputError(f"{report.path}: written in the language {language!r}, which this calcbook lacks")
    logo = None
    for name in {"logo.svg", "logo.png", "logo.jpg", "logo.jpeg"} & set(report.files):
        (scratch / name).write_bytes(report.files[name])
        logo = checked_logo(scratch / name)
    settings = Settings(tuple(theirs.file_format for theirs in report.reports), language, means.templates, logo)
    inputs = author.safe_inputs(report, notebook, means.data, means.trust, scratch)
    # The footer must show the fingerprint of what is attached, which an edited notebook makes another than ours.
    expected = imprint(report.notebook, report.results, str(report.about["calcbook"]))
    return Job(notebook, inputs, scratch / "recomputed-report", settings, imprint=expected)


def _compare_reports(
    report: Stored, theirs: PdfPages | HtmlPages, ours: PdfPages | HtmlPages, findings: Findings
) -> None:
    name = theirs.file_format.upper()
    heading = f"On the pages of the {name}"
    findings.compared.append(f"the {len(theirs.pages)} pages of the PDF" if name == "PDF" else "the page of the HTML")
    carried, fresh = theirs.carried(), ours.carried()
    for file in (bundle.INPUTS, bundle.RESULTS, bundle.NOTEBOOK):
        if json.loads(carried.get(file, b"null")) != json.loads(report.files[file]):
            findings.add("Files", [Change(f"{file} in the {name}", "its content", "not that of the folder")])
    is_same_program = all(
        report.about[key] == json.loads(fresh[bundle.ABOUT])[key] for key in ("calcbook", "libraries")
    )
    # Other text changes the embedded fonts, and with them the digest of every page.
    is_same_text = [page.lines for page in theirs.pages] == [page.lines for page in ours.pages]
    blank = Page("", [], "", [])
    for index in range(max(len(theirs.pages), len(ours.pages))):
        a, b = (side.pages[index] if index < len(side.pages) else blank for side in (theirs, ours))
        place = a.place or b.place
        changes = line_changes(a.lines, b.lines, place)
        if is_same_text and a.look != b.look:
            cause = "" if is_same_program else "; other versions of calcbook or its libraries can cause this"
            changes = [Change(place, "as drawn", f"the same text, but drawn differently: look at the figures{cause}")]
        findings.add(
            heading, changes + [Change(place, f"added: {item}", ABSENT) for item in a.additions if item != "signature"]
        )
        findings.notes += [
            f"{place.capitalize()} bears a signature field, which was not examined."
            for item in a.additions
            if item == "signature"
        ]
