"""A result as Jupyter shows it."""

from __future__ import annotations

import html

from gtn.output.formats import Listing
from gtn.output.tree import register_lines
from gtn.output.verdict import verdict
from gtn.visualize.notebook import parse_picture, phrases_picture


def result_page(listing: Listing) -> str:
    """The verdict, and for each parse its dependencies, tree and registers."""
    parts = [_preformatted(verdict(listing))]
    for parse in listing.parses:
        pictures = [phrases_picture(phrases)] if (phrases := parse.phrases) else []
        pictures.append(parse_picture(parse))
        parts += (f'<div style="overflow-x: auto">{picture}</div>' for picture in pictures)
        parts.append(_preformatted("\n".join(register_lines(parse)).strip()))
    return "".join(parts)


def _preformatted(text: str) -> str:
    return f"<pre>{html.escape(text)}</pre>" if text else ""
