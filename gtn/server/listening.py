"""Serve an application on the loopback address, and on no other."""

from __future__ import annotations

import os
import socket

from flask import Flask
from werkzeug.serving import BaseWSGIServer, WSGIRequestHandler, make_server

from gtn.errors import GtnError

LOOPBACK = "127.0.0.1"


class _Quiet(WSGIRequestHandler):
    def log_request(self, code: int | str = "-", size: int | str = "-") -> None:
        """The page asks for news of the grammar all the time, which would fill the terminal."""


def listen(app: Flask, port: int) -> BaseWSGIServer:
    """A server that is bound already. Port 0 is any free one."""
    # Left to bind for itself, Werkzeug would print its own message and exit.
    try:
        bound = socket.create_server((LOOPBACK, port))
    except OSError as error:
        reason = os.strerror(error.errno or 0)
        raise GtnError(f"cannot listen on port {port}: {reason}; --port names another") from None
    with bound:
        return make_server(LOOPBACK, port, app, True, request_handler=_Quiet, fd=bound.fileno())
