"""Each member runs in a process of its own, so nothing passes from one to the next and none can stop the rest."""

import contextlib
import multiprocessing
import os
import signal
import sys
import threading
import time
import traceback
from collections.abc import Iterator, Sequence
from multiprocessing.connection import wait
from typing import Any

from calc.runner import folder
from calc.runner.job import Job, Outcome, Status
from calc.runner.startup import start_lean

# Forking is unsafe on macOS and missing on Windows.
START_METHOD = "fork" if sys.platform == "linux" else "spawn"


def _serve(job: Job, connection: Any) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent stops its workers itself
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    if sys.platform != "win32":
        os.setpgid(0, 0)  # so that whatever the notebook starts ends with the worker
    threading.Thread(target=_end_with_parent, daemon=True).start()
    start_lean()
    try:
        from calc.runner.member import run_member

        outcome = run_member(job)
    except Exception:
        outcome = Outcome(Status.ERROR, [traceback.format_exc()])
    connection.send(outcome)
    os._exit(0)


def _end_with_parent() -> None:
    parent = multiprocessing.parent_process()
    assert parent is not None
    parent.join()
    _end_group(os.getpid())
    os._exit(Status.ERROR)


def _end_group(leader: int) -> None:
    if sys.platform != "win32":
        with contextlib.suppress(ProcessLookupError, PermissionError):
            os.killpg(leader, signal.SIGKILL)


class Worker:
    def __init__(self, job: Job, timeout: float | None) -> None:
        context: Any = multiprocessing.get_context(START_METHOD)
        self.job, self.timeout, self.started = job, timeout, time.monotonic()
        self.connection, sender = context.Pipe(duplex=False)
        self.process = context.Process(target=_serve, args=(job, sender))
        sys.stdout.flush()
        self.process.start()
        sender.close()

    def outcome(self) -> Outcome | None:
        """None while the member is still being calculated."""
        ended = not self.process.is_alive()
        if self.connection.poll() or ended:
            try:
                outcome: Outcome | None = self.connection.recv() if self.connection.poll() else None
            except (EOFError, OSError):
                outcome = None
            self.stop()
            return outcome or self._failed(f"the calculation's process ended with code {self.process.exitcode}")
        if self.timeout is not None and time.monotonic() - self.started > self.timeout:
            self.stop()
            return self._failed(f"no result within {self.timeout:g} s")
        return None

    def stop(self) -> None:
        _end_group(self.process.pid)
        self.process.kill()
        self.process.join()
        self.connection.close()

    def _failed(self, cause: str) -> Outcome:
        folder.clear(self.job.folder)
        return Outcome(Status.ERROR, [cause])


def run_jobs(jobs: Sequence[Job], count: int = 1, timeout: float | None = None) -> Iterator[tuple[Job, Outcome]]:
    """The outcomes as they come."""
    waiting, running = list(reversed(jobs)), list[Worker]()
    try:
        while waiting or running:
            while waiting and len(running) < count:
                running.append(Worker(waiting.pop(), timeout))
            wait([worker.connection for worker in running], timeout=0.2)
            for worker in list(running):
                if outcome := worker.outcome():
                    running.remove(worker)
                    yield worker.job, outcome
    finally:
        for worker in running:
            worker.stop()
