"""Results as JSON, one line for each line of input."""

from __future__ import annotations

import json
import re
import sys
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from gtn.output.formats import Listing
from gtn.parse import Parse
from gtn.values.display import in_order
from gtn.values.records import Constituent, Entry, Sketch, Value, Word
from gtn.values.structures import FeatureStructure

Json = dict[str, Any]

# What JSON allows raw, but a terminal obeys, a reader splits lines at, or UTF-8 cannot carry.
_UNSAFE = re.compile("[\x7f-\x9f\u2028\u2029\ud800-\udfff]")


def render(listing: Listing) -> Iterator[str]:
    yield dumps(listing_json(listing))


def listing_json(listing: Listing) -> Json:
    line: Json = {"input": listing.input, "status": listing.status, "count": listing.total}
    line["parses"] = [parse_json(parse) for parse in listing.parses]
    if error := listing.error:
        line["error"] = {"message": error.message, "start": error.start, "end": error.end}
    if listing.pruned:
        line["pruned"] = True
    return line


def parse_json(parse: Parse) -> Json:
    found: Json = _opened(_Placed(parse, 0))
    found["cost"] = parse.cost
    if (phrases := parse.phrases) is not None:
        found["phrases"] = [phrase.to_json() for phrase in phrases]
    return found


class _Placed:
    """A value, and how many registers lie between it and the tree."""

    __slots__ = ("depth", "value")

    def __init__(self, value: Value, depth: int) -> None:
        self.value = value
        self.depth = depth


_SELF_CONTAINED = frozenset({str, int, bool, float, type(None), frozenset, Word})


def value_json(value: Value, depth: int = 1) -> Any:
    """A value for ``dumps`` to write. ``depth`` 0 is a tree, and 1 the value of a register.

    A constituent in a register is written out, but those inside it have only their label and
    span. They are in the tree in full, and repeating them would double the size at each level.
    """
    return value if type(value) in _SELF_CONTAINED else _Placed(value, depth)


@lru_cache(maxsize=2048)
def _features(entry: Entry) -> Json:
    return {n: in_order(v) if type(v) is frozenset else v for n, v in entry.features.items()}


def _opened(value: Value) -> Any:
    """One level of a value as plain data; the encoder comes back for what is inside."""
    if type(value) is Word:
        entry = value.entry
        return {
            "text": value.text,
            "start": value.start,
            "end": value.end,
            "category": entry.category,
            "features": _features(entry),
        }
    value, depth = (value.value, value.depth) if type(value) is _Placed else (value, 2)
    if isinstance(value, frozenset):
        return in_order(value)
    if isinstance(value, Constituent):
        made: Json = {"label": value.label, "text": value.text}
        made.update(start=value.start, end=value.end)
        if depth < 2:
            made["children"] = [value_json(child, depth * 2) for child in value.children]
            made["registers"] = {n: value_json(v, depth + 1) for n, v in value.registers.items()}
        return made
    if isinstance(value, Sketch):
        return value.spelling
    if isinstance(value, FeatureStructure):
        return value.to_json()
    if isinstance(value, tuple | list):
        return [value_json(item, depth) for item in value]
    raise TypeError(f"{type(value).__name__} is no value")


def dumps(data: Any) -> str:
    """One line of JSON, however deep ``data`` is, in a form that standard output can carry."""
    is_utf8 = (getattr(sys.stdout, "encoding", None) or "utf-8").lower().startswith("utf")
    encode = json.JSONEncoder(
        ensure_ascii=not is_utf8, check_circular=False, default=_opened
    ).encode
    try:
        text = encode(data)
    except RecursionError:
        text = "".join(piece if type(piece) is _Raw else encode(piece) for piece in _flat(data))
    return _UNSAFE.sub(lambda match: f"\\u{ord(match[0]):04x}", text)


class _Raw(str):
    """Punctuation, as opposed to a string to encode."""


def _flat(data: Any) -> Iterator[Any]:
    stack = [data]
    while stack:
        item = stack.pop()
        if isinstance(item, _Placed | FeatureStructure):
            item = _opened(item)
        if isinstance(item, dict):
            inner = [p for key, value in item.items() for p in (_Raw(", "), key, _Raw(": "), value)]
            stack += reversed([_Raw("{"), *inner[1:], _Raw("}")])
        elif isinstance(item, list | tuple):
            inner = [piece for value in item for piece in (_Raw(", "), value)]
            stack += reversed([_Raw("["), *inner[1:], _Raw("]")])
        else:
            yield item
