"""The trace page: one file with all that it takes to step through a parse offline."""

from __future__ import annotations

from gtn.tracing.trace import Trace
from gtn.visualize.page.content import page_content
from gtn.visualize.page.document import Document

_SCRIPTS = ("model", "timeline", "list", "diagram", "tree", "panels", "trace")
TRACE_DOCUMENT = Document(__name__, "trace", _SCRIPTS)


def trace_page(trace: Trace, path_only: bool = False) -> str:
    """The page's HTML. With ``path_only`` it opens on the successful path."""
    content = {**page_content(trace), "pathOnly": path_only}
    title = f"{trace.result.input[:80]} · {trace.grammar.name}"
    return TRACE_DOCUMENT.render(title, content, TRACE_DOCUMENT.policy())
