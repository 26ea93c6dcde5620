"""What a batch says on the terminal."""

import sys
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from calc.runner.batch.running import BatchOutcome
from calc.runner.batch.summary import Row
from calc.runner.job import Status
from calc.sheet.records import governing
from calc.units.digits import utilisation_text

_WORDS = {Status.PASS: "satisfied", Status.FAIL: "NOT SATISFIED", Status.REFUSED: "REFUSED", Status.ERROR: "ERROR"}


def _line(row: Row) -> str:
    worst = governing(row.checks)
    detail = f", {worst['id']} {utilisation_text(worst['utilisation'])}" if worst else ""
    if not worst and row.outcome.status == Status.PASS:
        return f"{row.member.id}: calculated, no check{' (unchanged)' if row.outcome.reused else ''}"
    return f"{row.member.id}: {_WORDS[row.outcome.status]}{detail}{' (unchanged)' if row.outcome.reused else ''}"


@contextmanager
def batch_progress() -> Iterator[Callable[[Row, int, int], None]]:
    """A bar on a terminal, with a line for each member that needs attention; otherwise a line for every member."""
    if not sys.stdout.isatty():
        yield lambda row, done, total: print(f"[{done}/{total}] {_line(row)}", flush=True)
        return
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

    # Without a refreshing thread, because the workers are forked meanwhile.
    columns = BarColumn(), MofNCompleteColumn(), TimeRemainingColumn()
    with Progress(*columns, auto_refresh=False, transient=True, redirect_stdout=False, redirect_stderr=False) as bar:
        task = bar.add_task("", total=None)

        def advance(row: Row, done: int, total: int) -> None:
            if row.outcome.status != Status.PASS:
                bar.console.print(_line(row), markup=False, highlight=False, emoji=False)
            bar.update(task, completed=done, total=total, refresh=True)

        yield advance


def print_batch(done: BatchOutcome, folder: Path) -> None:
    for row in done.rows:
        for message in row.outcome.messages:
            print(f"{row.member.id} ({row.member.place}): {message}", file=sys.stderr)
    for message in done.messages:
        print(message, file=sys.stderr)
    counts = Counter(row.outcome.status for row in done.rows)
    reused = sum(row.outcome.reused for row in done.rows)
    tally = ", ".join(f"{counts[status]} {word.lower()}" for status, word in _WORDS.items() if counts[status])
    print(f"\nMembers: {tally}{f'; {reused} unchanged since the last run' if reused else ''}.")
    if done.files:
        print("Written:", *(f"  {folder / name}" for name in done.files), sep="\n")
