"""What the handler of a page can give back. The server turns each into an HTTP response."""

from dataclasses import dataclass
from urllib.parse import urlencode


class Template:
    """A page that is still to be rendered: the name of a file in `templates/`, without `.html`, and its variables."""

    def __init__(self, name: str, /, **variables: object) -> None:
        self.name = name
        self.variables = variables


@dataclass(frozen=True)
class Html:
    """A rendered page."""

    text: str


@dataclass(frozen=True)
class Redirect:
    address: str
    page: Template | Html | None = None
    """What to show at that address, if the browser comes straight on."""


@dataclass(frozen=True)
class Download:
    file_name: str
    data: bytes


Reply = Template | Html | Redirect | Download | str
"""A string is sent as plain text."""


def url(path: str, **query: object) -> str:
    return f"{path}?{urlencode(query)}" if query else path
