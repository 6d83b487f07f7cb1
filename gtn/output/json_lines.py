"""Results as JSON, one line for each line of input."""

from __future__ import annotations

import json
import re
import sys
from collections.abc import Iterator
from typing import Any

from gtn.output.formats import Listing
from gtn.parse import Parse
from gtn.values.display import in_order
from gtn.values.records import Constituent, Sketch, Value, Word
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
    found = value_json(parse, depth=0)
    found["cost"] = parse.cost
    if (phrases := parse.phrases) is not None:
        found["phrases"] = [phrase.to_json() for phrase in phrases]
    return dict(found)


def value_json(top: Value, depth: int = 1) -> Any:
    """A value as plain data. ``depth`` 0 is a tree, and 1 the value of a register.

    A constituent in a register is written out, but those inside it have only their label and
    span. They are in the tree in full, and repeating them would double the size at each level.
    """
    root: list[Any] = [None]
    stack: list[tuple[Value, int, Any, Any]] = [(top, depth, root, 0)]
    while stack:
        value, depth, holder, key = stack.pop()
        parts: list[tuple[Any, Any, int]] = []
        if isinstance(value, Word):
            made: Any = {"text": value.text, "start": value.start, "end": value.end}
            made.update(category=value.category, features=dict(value.features))
            parts = [(made["features"], name, 2) for name in value.features]
        elif isinstance(value, Constituent):
            made = {"label": value.label, "text": value.text, "start": value.start}
            made["end"] = value.end
            if depth < 2:
                made.update(children=list(value.children), registers=value.registers)
                parts = [(made["children"], i, depth * 2) for i in range(len(value.children))]
                parts += [(made["registers"], name, depth + 1) for name in made["registers"]]
        elif isinstance(value, Sketch):
            made = value.spelling
        elif isinstance(value, FeatureStructure):
            stack.append((value.to_json(), depth, holder, key))
            continue
        elif isinstance(value, tuple | list | frozenset):
            made = in_order(value) if isinstance(value, frozenset) else list(value)
            parts = [(made, index, depth) for index in range(len(made))]
        elif isinstance(value, dict):
            made = dict(value)
            parts = [(made, name, depth) for name in made]
        else:
            made = value
        holder[key] = made
        stack += [(h[k], d, h, k) for h, k, d in parts if type(h[k]) not in _ATOMS]
    return root[0]


_ATOMS = frozenset({str, int, bool, float, type(None)})


def dumps(data: Any) -> str:
    """One line of JSON, however deep ``data`` is, in a form that standard output can carry."""
    is_utf8 = (getattr(sys.stdout, "encoding", None) or "utf-8").lower().startswith("utf")
    encode = json.JSONEncoder(ensure_ascii=not is_utf8, check_circular=False).encode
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
        if isinstance(item, dict):
            inner = [p for key, value in item.items() for p in (_Raw(", "), key, _Raw(": "), value)]
            stack += reversed([_Raw("{"), *inner[1:], _Raw("}")])
        elif isinstance(item, list):
            inner = [piece for value in item for piece in (_Raw(", "), value)]
            stack += reversed([_Raw("["), *inner[1:], _Raw("]")])
        else:
            yield item
