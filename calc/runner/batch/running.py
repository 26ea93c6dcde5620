"""Running a batch."""

import os
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from calc import language
from calc.errors import CalcbookError, InputError
from calc.report.office import templates_folder
from calc.runner import folder
from calc.runner.batch import links, reuse
from calc.runner.batch.members import BATCH_FILES, Batch, Member
from calc.runner.batch.project import read_batch
from calc.runner.batch.summary import Row, summary_files
from calc.runner.job import Job, Outcome, Settings, Status
from calc.runner.warm import preload
from calc.runner.workers import run_jobs

TIMEOUT = 900.0


@dataclass(frozen=True)
class BatchOutcome:
    rows: list[Row]
    files: list[str]
    messages: list[str]
    status: Status


def run_batch(
    source: Path,
    notebook: str | Path | None,
    output: Path,
    settings: Settings,
    jobs: int | None = None,
    timeout: float = TIMEOUT,
    force: bool = False,
    on_progress: Callable[[Row, int, int], None] = lambda _row, _done, _total: None,
) -> BatchOutcome:
    if source.resolve() in [(output / name).resolve() for name in BATCH_FILES]:
        raise InputError(f"{source}: this batch would replace its own table; choose another -o")
    notes = folder.clear(output, BATCH_FILES)
    batch = read_batch(source, notebook)
    settings = replace(settings, logo=batch.logo, templates=templates_folder(batch.templates or settings.templates))
    runner = _Runner(output.absolute(), settings, jobs or _cores(), timeout, force)
    rows: dict[str, Row] = {}
    for row in runner.rows(batch):
        rows[row.member.id] = row
        on_progress(row, len(rows), len(batch.members))
    ordered = [rows[member.id] for member in batch.members]
    status = max(row.outcome.status for row in ordered)
    os.environ[language.VARIABLE] = settings.language
    try:
        files = summary_files(ordered, batch.document, output, settings)
        notes += folder.publish(output, files, {"members": {row.member.id: row.member.folder_name for row in ordered}})
    except (CalcbookError, OSError) as error:
        return BatchOutcome(ordered, [], [*notes, f"the summary could not be written: {error}"], Status.ERROR)
    return BatchOutcome(ordered, list(files), notes, status)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@dataclass
class _Runner:
    output: Path
    settings: Settings
    count: int
    timeout: float
    force: bool

    def rows(self, batch: Batch) -> Iterator[Row]:
        outcomes: dict[str, Outcome] = {}
        for wave in links.waves(batch.members):
            for member, outcome in self._wave(wave, outcomes):
                outcomes[member.id] = outcome
                messages = [_with_cell(message, member) for message in outcome.messages]
                yield Row(member, replace(outcome, messages=messages))

    def _wave(self, members: list[Member], outcomes: dict[str, Outcome]) -> Iterator[tuple[Member, Outcome]]:
        waiting: dict[Path, tuple[Member, Job, list[str]]] = {}
        for member in members:
            place = self.output / member.folder_name
            try:
                try:
                    job = self._job(member, place, outcomes)
                except InputError as error:
                    yield member, Outcome(Status.REFUSED, error.faults + folder.clear(place))
                    continue
                if earlier := None if self.force else reuse.earlier_outcome(job):
                    yield member, earlier
                else:
                    waiting[place] = (member, job, folder.clear(place))
            except (CalcbookError, OSError) as error:
                yield member, Outcome(Status.ERROR, [str(error)])
        jobs = [job for _, job, _ in waiting.values()]
        if len(jobs) > 1:
            preload(jobs)
        for job, outcome in run_jobs(jobs, self.count, self.timeout):
            member, _, notes = waiting[job.folder]
            yield member, replace(outcome, messages=outcome.messages + notes)

    def _job(self, member: Member, place: Path, outcomes: dict[str, Outcome]) -> Job:
        if member.notebook is None:
            raise InputError(*member.faults)
        job = Job(member.notebook, links.resolved(member, outcomes), place, self.settings, faults=member.faults)
        return replace(job, key=reuse.key_of(job))


def _with_cell(message: str, member: Member) -> str:
    names = message.partition(": ")[0].split(", ")
    cells = [member.cells[name] for name in names if name in member.cells]
    return f"{'cell' if len(cells) == 1 else 'cells'} {', '.join(cells)}, {message}" if cells else message
