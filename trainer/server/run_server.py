"""Listening, and watching the course's files."""

import gc
import ipaddress
import signal
import socket
import ssl
import sys
import threading
import traceback
from collections.abc import Callable, Iterator
from concurrent.futures import wait
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import urlsplit

import uvicorn

from trainer.common.errors import TrainerError
from trainer.common.text import counted
from trainer.server.classroom import Classroom
from trainer.server.request_guards import BoundedProtocol
from trainer.server.request_threads import switch_threads_often
from trainer.server.routes import site
from trainer.server.student_service import Judges
from trainer.storage.data_folder import INSTRUCTOR_LINK, LINKS

_SECONDS_BETWEEN_LOOKS = 0.5
_UNPROTECTED = (
    "Warning: this listens beyond loopback with no certificate and no proxy, so anyone on the network can read links "
    "and answers. Give --cert and --key; or, behind a proxy, its https address as --url."
)


@dataclass(frozen=True)
class Door:
    host: str
    port: int
    url: str | None
    """Where students reach it, if that is not where it listens."""
    cert: Path | None
    key: Path | None

    def listen(self) -> socket.socket:
        parts = urlsplit(self.url or "http://any")
        if parts.scheme not in ("http", "https") or not parts.netloc or parts.path.strip("/") or parts.query:
            raise TrainerError("--url takes a host with no path, like https://simplex.example.edu.")
        try:
            if self.cert or self.key:
                ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER).load_cert_chain(self.cert or "", self.key)
        except OSError as error:
            raise TrainerError(
                f"The certificate cannot be used ({error}). Give --cert and --key, as PEM files."
            ) from error
        try:
            family = socket.AF_INET6 if ":" in self.host else socket.AF_INET
            listener = socket.create_server((self.host, self.port), family=family, backlog=2048)
        except OSError as error:
            raise TrainerError(
                f"Cannot listen on {self.host}, port {self.port} ({error.strerror}). "
                "Choose another with --host or --port."
            ) from error
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        return listener

    def address(self, bound: str, port: int) -> str:
        host = socket.gethostname() if ipaddress.ip_address(bound).is_unspecified else self.host
        own = f"http{'s' * bool(self.cert)}://{f'[{host}]' if ':' in host else host}:{port}"
        return (self.url or own).rstrip("/")

    def warning(self, bound: str) -> str:
        safe = ipaddress.ip_address(bound).is_loopback or self.cert or (self.url or "").startswith("https")
        return "" if safe else _UNPROTECTED


@contextmanager
def stopping_on_signals() -> Iterator[None]:
    """A request to stop unwinds like Ctrl+C, so that the database is closed whole.

    uvicorn catches these signals only while it serves, and raises them again afterwards.
    """
    numbers = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]
    before = {number: signal.getsignal(number) for number in numbers if signal.getsignal(number) != signal.SIG_IGN}
    for number in before:  # Under nohup, SIGHUP stays ignored.
        signal.signal(number, signal.default_int_handler)
    try:
        with suppress(KeyboardInterrupt):
            yield
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)


def run(room: Classroom, door: Door, say: Callable[[str], None]) -> None:
    listener = door.listen()
    bound, port = listener.getsockname()[:2]
    if warning := door.warning(bound):
        room.tell(warning)
    _allow_many_connections()
    config = uvicorn.Config(
        site(room),
        # A link is a password, and an access log would hold it.
        access_log=False,
        log_level="error",
        http=BoundedProtocol,
        ws="none",
        lifespan="off",
        proxy_headers=False,
        server_header=False,
        date_header=False,
        timeout_keep_alive=60,
        timeout_graceful_shutdown=5,
        ssl_certfile=door.cert and str(door.cert),
        ssl_keyfile=door.key and str(door.key),
    )
    wait([worker.submit(Judges.settle_in) for worker in room.judging])
    room.publish(door.address(bound, port))
    students = counted(len(room.edition.seats.all), "student")
    say(f"Serving {room.edition.course.title} to {students} at {room.address}. Ctrl+C stops it.")
    if room.is_new:
        say("This is a new class, with new links. To go on with an earlier one, name its folder with --data.")
    say(f"Their links are in {room.folder / LINKS}.")
    say(f"Yours is {room.link()}" if sys.stdout.isatty() else f"Yours is in {room.folder / INSTRUCTOR_LINK}.")
    gc.freeze()  # All that is loaded by now stays, so no collection need look through it.
    switch_threads_often()
    with _again_and_again(room.refresh), _again_and_again(room.look_for_files):
        uvicorn.Server(config).run([listener])


@contextmanager
def _again_and_again(look: Callable[[], None]) -> Iterator[None]:
    """Call `look` twice a second on a thread of its own, until the block ends."""
    stopped = threading.Event()

    def repeat() -> None:
        while not stopped.wait(_SECONDS_BETWEEN_LOOKS):
            try:
                look()
            except OSError:  # A file may go while it is looked at.
                continue
            except Exception:  # The next edit must still be taken up.
                traceback.print_exc()

    threading.Thread(target=repeat, daemon=True).start()
    try:
        yield
    finally:
        stopped.set()


def _allow_many_connections() -> None:
    with suppress(ImportError, ValueError, OSError):
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
        resource.setrlimit(resource.RLIMIT_NOFILE, (max(soft, min(10_000, hard if hard > 0 else 10_000)), hard))
