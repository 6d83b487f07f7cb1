"""How deep a grammar's expressions and includes may nest."""

from __future__ import annotations

import sys
from collections.abc import Mapping
from typing import Any

USUAL_NESTING, MOST_NESTING = 150, 1_000
_FRAMES_PER_LEVEL = 6


def allow_nesting(options: Mapping[str, Any]) -> int:
    """The depth that ``option max_nesting`` allows. Python's stack is made room for it."""
    depth = options.get("max_nesting")
    if type(depth) is not int or not 0 < depth <= MOST_NESTING:
        return USUAL_NESTING
    sys.setrecursionlimit(max(sys.getrecursionlimit(), depth * _FRAMES_PER_LEVEL))
    return depth
