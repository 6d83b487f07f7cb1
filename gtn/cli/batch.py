"""Run a command's work over many lines and print the reports in order."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from gtn.cli import status
from gtn.cli.lines import Line, read_lines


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
    worst = status.FINE
    for report in map(work, read_lines(sentences, inputs, encoding)):
        for piece in report.output:
            print(piece)
        if report.remarks:
            print(report.remarks, file=sys.stderr)
        worst = max(worst, report.status)
    return worst
