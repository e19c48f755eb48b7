"""The checks that every HTTP request must pass, and the security headers that every page carries."""

import asyncio
import hmac
from urllib.parse import parse_qsl

from starlette.requests import ClientDisconnect, Request
from uvicorn.protocols.http.httptools_impl import HttpToolsProtocol

from trainer.common import limits
from trainer.common.errors import TrainerError

SECURITY_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
    "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}


class Refused(TrainerError):
    """A request is turned down, with this HTTP status."""

    def __init__(self, status: int, text: str) -> None:
        super().__init__(text)
        self.status = status


class BoundedProtocol(HttpToolsProtocol):
    """uvicorn's quick HTTP parser, with limits on the size of the headers and on the time that a request may take.

    By itself it would take in headers without end, and wait for ever for a request to arrive.
    """

    _header_bytes: int | None = 0
    """How much of a request's headers has come; `None` once they are whole."""
    _timeout: asyncio.TimerHandle | None = None
    """Drops the connection, unless a whole request arrives first."""

    def connection_made(self, transport: asyncio.Transport) -> None:  # type: ignore[override]
        super().connection_made(transport)
        self._start_timeout()

    def connection_lost(self, exc: Exception | None) -> None:
        self._cancel_timeout()
        super().connection_lost(exc)

    def data_received(self, data: bytes) -> None:
        self._start_timeout()
        super().data_received(data)
        if self._header_bytes is not None:
            self._header_bytes += len(data)
            if self._header_bytes > 2 * limits.REQUEST_BYTES:
                self.transport.abort()

    def on_message_begin(self) -> None:
        self._header_bytes = 0
        self._start_timeout()
        super().on_message_begin()

    def on_headers_complete(self) -> None:
        self._header_bytes = None
        super().on_headers_complete()

    def on_message_complete(self) -> None:
        self._cancel_timeout()
        super().on_message_complete()

    def _start_timeout(self) -> None:
        if not self._timeout:
            self._timeout = self.loop.call_later(limits.REQUEST_SECONDS, self.transport.abort)

    def _cancel_timeout(self) -> None:
        if self._timeout:
            self._timeout.cancel()
        self._timeout = None


def form_seal(token: str) -> str:
    """The anti-forgery (CSRF) value in every form. Only a page that was rendered for this very link can know it."""
    return hmac.new(token.encode(), b"form", "sha256").hexdigest()[:32]


def is_from_another_site(request: Request) -> bool:
    return request.headers.get("sec-fetch-site") in ("cross-site", "same-site")


async def read_body(request: Request) -> bytes:
    """The request's body, which must be whole and within the limit of size."""
    body = b""
    try:
        async for chunk in request.stream():
            body += chunk
            if len(body) > limits.REQUEST_BYTES:
                raise Refused(413, f"That is more than the limit of {limits.REQUEST_BYTES // 1000} kB. Send less.")
    except ClientDisconnect as error:
        raise Refused(408, "That request did not arrive whole, and did not count. Send it again.") from error
    return body


async def read_fields(request: Request, token: str) -> dict[str, str]:
    """The fields of a posted form, which must bear the seal of that token. For a GET, the query parameters."""
    if request.method != "POST":
        return dict(request.query_params)
    body = await read_body(request)
    fields = dict(parse_qsl(body.decode(errors="replace")))
    is_sealed = hmac.compare_digest(fields.get("seal", "").encode(), form_seal(token).encode())
    if is_from_another_site(request) or not is_sealed:
        raise Refused(
            403, "That form is from another site, or from another link, so it did not count. Open your own link again."
        )
    return fields
