"""The style sheet, the script and the icon. They are read once, so no request ever names a file on disk."""

from importlib.resources import files
from typing import NamedTuple


class StaticFile(NamedTuple):
    name: str
    media_type: str
    content: bytes


def _read(name: str, media_type: str) -> StaticFile:
    path = files("trainer.frontends.web") / "static" / name
    return StaticFile(name, media_type, path.read_bytes())


STATIC_FILES = [
    _read("page.css", "text/css"),
    _read("keys.js", "text/javascript"),
    _read("icon.svg", "image/svg+xml"),
]
