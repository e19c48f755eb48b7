"""The judge on a class's server."""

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


class Connection:
    """A line to it. Any call may be repeated, so one whose reply went missing is simply sent again."""

    def __init__(self, link: str, patience: float = 0, tell: Callable[[str], None] = lambda _: None) -> None:
        """It goes on trying for `patience` seconds."""
        try:
            parts = urlsplit(link.strip())
            token, host, port = re.fullmatch(r"/s/([A-Za-z0-9_-]+)/?", parts.path), parts.hostname, parts.port
            kind = {"http": http.client.HTTPConnection, "https": http.client.HTTPSConnection}[parts.scheme]
            if not (token and host):
                raise ValueError
            self._http = kind(host, port, timeout=TIMEOUT)
        except (ValueError, KeyError, http.client.InvalidURL) as error:
            raise TrainerError("That is not a student's link. Paste all of yours, from http to its end.") from error
        self._headers = {"Authorization": f"Bearer {token[1]}", "Content-Type": "application/json"}
        self.patience, self._tell = patience, tell

    def __call__(self, call: str, data: bytes) -> bytes:
        failures, give_up = 0, time.monotonic() + self.patience
        while True:
            try:
                return self._once(call, data)
            except ssl.SSLCertVerificationError as error:
                raise TrainerError(
                    f"The server's certificate cannot be trusted ({error.verify_message}). "
                    "Ask your instructor for it, and name the file in SSL_CERT_FILE."
                ) from error
            except (OSError, http.client.HTTPException) as error:
                self._http.close()
                # The first failure may only mean that an idle connection was closed.
                if (failures := failures + 1) > 1 and time.monotonic() > give_up:
                    raise TrainerError(f"{LOST} Try again when it is back.") from error
                if failures == 2:
                    self._tell(f"{LOST} Trying again for {self.patience:.0f} seconds.")
                time.sleep(0.5 * (failures > 1))

    def _once(self, call: str, data: bytes) -> bytes:
        for _ in range(10):
            self._http.request("POST", f"/judge/{call}", data, self._headers)
            response = self._http.getresponse()
            body: bytes = response.read()
            if response.status != 429:
                break
            time.sleep(1)
        if response.status == 200:
            return body
        if response.status in (502, 503, 504):  # A proxy, with no server behind it.
            raise ConnectionError
        if response.getheader("Content-Type", "").startswith("text/plain"):
            raise TrainerError(printable(body[:2000].decode(errors="replace")))
        raise TrainerError(f"The server answered with status {response.status}. Check the link.")

    def close(self) -> None:
        self._http.close()
