"""The one place where users' files are decoded and replaced."""

from __future__ import annotations

import codecs
import os
from pathlib import Path

from gtn.errors import FileError


def read_bytes(path: Path) -> bytes:
    """The content of ``path``, or a FileError that says why not."""
    try:
        return path.read_bytes()
    except (OSError, ValueError) as error:
        raise FileError(f"cannot read {path}: {getattr(error, 'strerror', error)}") from None


def decode(data: bytes, name: str, encoding: str | None = None) -> str:
    """The text of a whole file, with ``\\n`` line ends. ``name`` is for messages."""
    if encoding is None:
        wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        encoding = "utf-16" if wide else "utf-8"
    try:
        text = data.decode(encoding)
    except LookupError:
        raise FileError(f"unknown encoding {encoding!r}") from None
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise FileError(
            f"{name}:{line}: not {encoding}; name the encoding with --encoding"
        ) from None
    return text.removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def replace_file(path: Path, content: bytes | str) -> None:
    """Write ``path`` whole or not at all. Text is written as UTF-8."""
    data = content.encode("utf-8") if isinstance(content, str) else content
    target = Path(os.path.realpath(path))
    draft = target.parent / f".gtn-{os.urandom(6).hex()}.tmp"
    try:
        if path.exists() and not path.is_file():
            path.write_bytes(data)  # a pipe or a device cannot be swapped
            return
        try:
            draft.write_bytes(data)
            if target.exists():
                draft.chmod(target.stat().st_mode)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise FileError(f"cannot write {path}: {error.strerror}") from None
