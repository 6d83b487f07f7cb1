"""Changes to a line, by offsets into it."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple


class Edit(NamedTuple):
    """Put ``text`` in the place of ``line[start:end]``."""

    start: int
    end: int
    text: str


#: The edits of one correction, which stand or fall together.
Patch = tuple[Edit, ...]


def apply(line: str, edits: Iterable[Edit]) -> str:
    """The edited line. Insertions at one place keep their order."""
    pieces, done = [], 0
    for start, end, text in sorted(edits, key=lambda edit: edit[:2]):
        pieces += [line[done:start], text]
        done = max(done, end)
    return "".join([*pieces, line[done:]])


def before_edit(offset: int, edit: Edit) -> int:
    """Where a place in the edited line was before."""
    if offset <= edit.start:
        return offset
    return max(edit.end, offset - len(edit.text) + edit.end - edit.start)


def difference(old: str, new: str) -> Edit:
    """The smallest single edit that turns ``old`` into ``new``."""
    start = _shared_start(old, new)
    shared = _shared_start(old[start:][::-1], new[start:][::-1])
    return Edit(start, len(old) - shared, new[start : len(new) - shared])


def _shared_start(one: str, other: str) -> int:
    unequal = (at for at, (a, b) in enumerate(zip(one, other, strict=False)) if a != b)
    return next(unequal, min(len(one), len(other)))


def merge(patches: Iterable[Patch]) -> Patch:
    """The edits of all the patches, less each patch that clashes with an earlier one."""
    merged: list[Edit] = []
    for patch in patches:
        if not any(_clash(edit, earlier) for edit in patch for earlier in merged):
            merged += patch
    return tuple(merged)


def _clash(one: Edit, other: Edit) -> bool:
    return one[:2] == other[:2] or (one.start < other.end and other.start < one.end)
