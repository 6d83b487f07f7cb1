"""What checking one line gives."""

from __future__ import annotations

from typing import Any, Literal

import attrs

from gtn.engine.diagnosis import Rejection

Status = Literal["ok", "mistakes", "unanalysed", "limit"]


@attrs.frozen
class Finding:
    """One mistake, at ``input[start:end]``. ``suggestions`` are whole lines, best first."""

    start: int
    end: int
    rule: str
    message: str
    suggestions: tuple[str, ...]

    def to_json(self) -> dict[str, Any]:
        return {**attrs.asdict(self), "suggestions": list(self.suggestions)}


@attrs.frozen
class Verdict:
    """The findings of a line, in text order.

    ``error`` marks the first stretch that was left unchecked, because it is outside the grammar
    or hit a limit. A line of several sentences may have both findings and an error.
    """

    input: str
    status: Status
    findings: tuple[Finding, ...] = ()
    error: Rejection | None = None
    #: The arcs that the readings took, for the coverage of a suite.
    _arcs: frozenset[int] = attrs.field(default=frozenset(), repr=False)

    @property
    def corrected(self) -> str:
        """The line with every mistake mended that can be."""
        return next((f.suggestions[0] for f in self.findings if f.suggestions), self.input)

    def to_json(self) -> dict[str, Any]:
        line: dict[str, Any] = {"input": self.input, "status": self.status}
        line["findings"] = [finding.to_json() for finding in self.findings]
        if error := self.error:
            line["error"] = {"message": error.message, "start": error.start, "end": error.end}
        return line
