"""The way to the backend on a class's server, over HTTP."""

import http.client
import re
import ssl
import time
from collections.abc import Callable
from urllib.parse import urlsplit

from trainer.common.errors import TrainerError
from trainer.common.text import printable

TIMEOUT = 20
LOST = "The connection to the server is lost. All that has had a verdict is saved, and nothing will count twice."
_LINK_PATH = re.compile(r"/s/([A-Za-z0-9_-]+)/?")
"""`/s/Ab3_x`."""
_CONNECTIONS = {"http": http.client.HTTPConnection, "https": http.client.HTTPSConnection}
_MOST_TRIES_WHEN_BUSY = 10
_TOO_MANY_REQUESTS = 429
_NO_SERVER_BEHIND_PROXY = (502, 503, 504)


class Connection:
    """A `view.wire.Transport`. Any call may be repeated, so one whose reply went missing is simply sent again."""

    def __init__(self, link: str, retry_seconds: float = 0, tell: Callable[[str], None] = lambda _: None) -> None:
        """If the server is lost, it says so with `tell`, and goes on trying for `retry_seconds`."""
        try:
            parts = urlsplit(link.strip())
            token = _LINK_PATH.fullmatch(parts.path)
            if not (token and parts.hostname):
                raise ValueError
            self._http = _CONNECTIONS[parts.scheme](parts.hostname, parts.port, timeout=TIMEOUT)
        except (ValueError, KeyError, http.client.InvalidURL) as error:
            raise TrainerError("That is not a student's link. Paste all of yours, from http to its end.") from error
        self._headers = {"Authorization": f"Bearer {token[1]}", "Content-Type": "application/json"}
        self.retry_seconds = retry_seconds
        self._tell = tell

    def __call__(self, call: str, data: bytes) -> bytes:
        give_up_at = time.monotonic() + self.retry_seconds
        failures = 0
        while True:
            try:
                return self._send(call, data)
            except ssl.SSLCertVerificationError as error:
                raise TrainerError(
                    f"The server's certificate cannot be trusted ({error.verify_message}). "
                    "Ask your instructor for it, and name the file in SSL_CERT_FILE."
                ) from error
            except (OSError, http.client.HTTPException) as error:
                self._http.close()
                failures += 1
                if failures == 1:  # It may only mean that an idle connection was closed.
                    continue
                if time.monotonic() > give_up_at:
                    raise TrainerError(f"{LOST} Try again when it is back.") from error
                if failures == 2:
                    self._tell(f"{LOST} Trying again for {self.retry_seconds:.0f} seconds.")
                time.sleep(0.5)

    def _send(self, call: str, data: bytes) -> bytes:
        for _ in range(_MOST_TRIES_WHEN_BUSY):
            self._http.request("POST", f"/judge/{call}", data, self._headers)
            response = self._http.getresponse()
            body: bytes = response.read()
            if response.status != _TOO_MANY_REQUESTS:
                break
            time.sleep(1)
        if response.status == 200:
            return body
        if response.status in _NO_SERVER_BEHIND_PROXY:
            raise ConnectionError
        if response.getheader("Content-Type", "").startswith("text/plain"):
            raise TrainerError(printable(body[:2000].decode(errors="replace")))
        raise TrainerError(f"The server answered with status {response.status}. Check the link.")

    def close(self) -> None:
        self._http.close()
