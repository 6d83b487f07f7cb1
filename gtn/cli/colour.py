"""Colour on a terminal, and only there."""

from __future__ import annotations

import os
from typing import TextIO

import click

from gtn.errors import Problem


def wants_colour(stream: TextIO) -> bool:
    return stream.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"


def problem_text(problem: Problem, stream: TextIO) -> str:
    """A mistake in a file as ``stream`` should show it: on a terminal, with its line coloured."""
    if not wants_colour(stream):
        return str(problem)
    from gtn.highlight import coloured

    heading, line, marks = str(problem).split("\n")
    shown = coloured(line, problem.file)
    return f"{click.style(heading, bold=True)}\n{shown}\n{click.style(marks, fg='red', bold=True)}"
