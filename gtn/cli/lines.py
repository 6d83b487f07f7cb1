"""The lines that a command works on: from its arguments, from files, or from standard input."""

from __future__ import annotations

import sys
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from gtn.files import decode, read_bytes


class Line(NamedTuple):
    """A line without its end. ``file`` is None for an argument, and ``number`` counts from 1."""

    text: str
    file: str | None
    number: int


def read_lines(
    sentences: Sequence[str], inputs: Sequence[str], encoding: str | None
) -> Iterator[Line]:
    """Every line that is not blank, in order."""
    yield from (Line(text, None, n) for n, text in enumerate(sentences, 1) if text.strip())
    for name in inputs or ([] if sentences else ["-"]):
        data = sys.stdin.buffer.read() if name == "-" else read_bytes(Path(name))
        name = "<stdin>" if name == "-" else name
        lines = enumerate(decode(data, name, encoding).split("\n"), 1)
        yield from (Line(text, name, number) for number, text in lines if text.strip())
