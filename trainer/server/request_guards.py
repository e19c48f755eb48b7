"""What every request must pass, and what every response carries."""

import asyncio
import hmac
from urllib.parse import parse_qsl

from starlette.requests import ClientDisconnect, Request
from uvicorn.protocols.http.httptools_impl import HttpToolsProtocol

from trainer.common import limits
from trainer.common.errors import TrainerError

HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
    "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}


class Refused(TrainerError):
    def __init__(self, status: int, text: str) -> None:
        super().__init__(text)
        self.status = status


class BoundedProtocol(HttpToolsProtocol):
    """uvicorn's quick parser would take in headers without end, and wait for ever for a request to arrive."""

    _head: int | None = 0
    """How much of a request's headers has come; `None` once they are whole."""
    _deadline: asyncio.TimerHandle | None = None

    def connection_made(self, transport: asyncio.Transport) -> None:  # type: ignore[override]
        super().connection_made(transport)
        self._expect_a_request()

    def connection_lost(self, exc: Exception | None) -> None:
        self._stop_waiting()
        super().connection_lost(exc)

    def data_received(self, data: bytes) -> None:
        self._expect_a_request()
        super().data_received(data)
        if self._head is not None:
            self._head += len(data)
            if self._head > 2 * limits.REQUEST_BYTES:
                self.transport.abort()

    def on_message_begin(self) -> None:
        self._head = 0
        self._expect_a_request()
        super().on_message_begin()

    def on_headers_complete(self) -> None:
        self._head = None
        super().on_headers_complete()

    def on_message_complete(self) -> None:
        self._stop_waiting()
        super().on_message_complete()

    def _expect_a_request(self) -> None:
        self._deadline = self._deadline or self.loop.call_later(limits.REQUEST_SECONDS, self.transport.abort)

    def _stop_waiting(self) -> None:
        if self._deadline:
            self._deadline.cancel()
        self._deadline = None


def seal(token: str) -> str:
    """Goes into every form. Only a page that was drawn for this very link can know it."""
    return hmac.new(token.encode(), b"form", "sha256").hexdigest()[:32]


async def body_of(request: Request) -> bytes:
    body = b""
    try:
        async for chunk in request.stream():
            if len(body := body + chunk) > limits.REQUEST_BYTES:
                raise Refused(413, f"That is more than the limit of {limits.REQUEST_BYTES // 1000} kB. Send less.")
    except ClientDisconnect as error:
        raise Refused(408, "That request did not arrive whole, and did not count. Send it again.") from error
    return body


async def values_of(request: Request, token: str) -> dict[str, str]:
    """Those in the address; or those of a form, which must be one of ours."""
    if request.method != "POST":
        return dict(request.query_params)
    values = dict(parse_qsl((await body_of(request)).decode(errors="replace")))
    foreign = request.headers.get("sec-fetch-site") in ("cross-site", "same-site")
    if foreign or not hmac.compare_digest(values.get("seal", "").encode(), seal(token).encode()):
        raise Refused(
            403, "That form is from another site, or from another link, so it did not count. Open your own link again."
        )
    return values
