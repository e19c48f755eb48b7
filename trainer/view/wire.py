"""A backend's calls as JSON, for `join` and its server. The fields of the views are a part of that format."""

from collections.abc import Callable
from fractions import Fraction
from functools import cache, partial
from types import GenericAlias
from typing import Any, cast, get_type_hints

import msgspec

from trainer.common.errors import TrainerError
from trainer.view.backend import Backend

_METHODS = [name for name in vars(Backend) if not name.startswith("_")]
_RELEASED_NAMES = {"glossary": "terms", "notations": "book"}
"""An older `join` asks for these methods by other names."""
CALLS = {_RELEASED_NAMES.get(method, method): method for method in _METHODS}
"""Each call's name in a request, and the method that answers it."""
Transport = Callable[[str, bytes], bytes]
"""Carries a call's name and arguments to a backend, and brings back the reply."""


@cache
def _types(call: str) -> tuple[Any, Any]:
    """The types of the call's arguments and of its reply."""
    *arguments, reply = get_type_hints(getattr(Backend, CALLS[call])).values()
    return GenericAlias(tuple, tuple(arguments)), reply


def _encode(value: object) -> bytes:
    return msgspec.json.encode(value, enc_hook=str)


def _decode(data: bytes, kind: Any) -> Any:
    return msgspec.json.decode(data, type=kind, dec_hook=lambda _, text: Fraction(text))


def reply(backend: Backend, call: str, data: bytes) -> bytes:
    """The server's end: carry a call out, and encode what it returns."""
    try:
        arguments = _decode(data, _types(call)[0]) if call in CALLS else None
    except (msgspec.MsgspecError, ValueError):
        arguments = None
    if arguments is None:
        raise TrainerError("The server does not understand that request. Use the same version as the server.")
    return _encode(getattr(backend, CALLS[call])(*arguments))


class _RemoteBackend:
    def __init__(self, transport: Transport) -> None:
        self._transport = transport
        for call, method in CALLS.items():
            setattr(self, method, partial(self._call, call))

    def _call(self, call: str, *arguments: object) -> Any:
        try:
            return _decode(self._transport(call, _encode(arguments)), _types(call)[1])
        except msgspec.MsgspecError as error:
            raise TrainerError(
                "The server's reply makes no sense. Check the link, and use the server's version."
            ) from error


def backend_over(transport: Transport) -> Backend:
    """The student's end: a backend whose every call goes through the transport."""
    return cast(Backend, _RemoteBackend(transport))
