"""Run a command's work over many lines and print the reports in order."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import NamedTuple

from gtn.cli import status
from gtn.cli.lines import Line, read_lines
from gtn.cli.progress import progress


class Report(NamedTuple):
    """What one line gave: its exit status, and text for standard output and standard error.

    Each piece of ``output`` is printed with a line end after it, as soon as it is made.
    """

    status: int
    output: Iterable[str]
    remarks: str = ""


def run_batch(
    work: Callable[[Line], Report],
    sentences: Sequence[str],
    inputs: Sequence[str],
    encoding: str | None,
    jobs: int = 1,
) -> int:
    """Print ``work``'s report on each line and give the exit status. ``work`` must pickle."""
    lines = read_lines(sentences, inputs, encoding)
    reports: Iterable[Report] = map(work, lines)
    if jobs > 1 and (inputs or sentences or not sys.stdin.isatty()):
        from gtn.cli.workers import in_processes

        reports = in_processes(partial(_finished, work), lines, jobs)
    worst = status.FINE
    with progress(sentences, inputs) as advance:
        for report in reports:
            for piece in report.output:
                sys.stdout.write(piece + "\n")
            sys.stdout.flush()
            if report.remarks:
                print(report.remarks, file=sys.stderr)
            worst = max(worst, report.status)
            advance()
    return worst


def _finished(work: Callable[[Line], Report], line: Line) -> Report:
    """A report with all its output made, so that it can leave the process."""
    report = work(line)
    return report._replace(output=list(report.output))
