"""Runs the server until it is stopped: uvicorn, and the threads that watch the course's files."""

import gc
import signal
import sys
import threading
import traceback
from collections.abc import Callable, Iterator
from concurrent.futures import wait
from contextlib import contextmanager, suppress

import uvicorn

from trainer.common.text import counted
from trainer.server.classroom import Classroom
from trainer.server.listen_options import ListenOptions
from trainer.server.request_guards import BoundedProtocol
from trainer.server.request_threads import switch_threads_often
from trainer.server.routes import build_application
from trainer.server.student_service import StudentService
from trainer.storage.data_folder import INSTRUCTOR_LINK, LINKS

_SECONDS_BETWEEN_POLLS = 0.5
_OPEN_FILES_WANTED = 10_000
_UNPROTECTED = (
    "Warning: this listens beyond loopback with no certificate and no proxy, so anyone on the network can read links "
    "and answers. Give --cert and --key; or, behind a proxy, its https address as --url."
)


def run(classroom: Classroom, options: ListenOptions, say: Callable[[str], None]) -> None:
    listener = options.listen()
    bound_ip, bound_port = listener.getsockname()[:2]
    if options.is_unprotected(bound_ip):
        classroom.warn(_UNPROTECTED)
    _allow_many_connections()
    config = _uvicorn_config(classroom, options)
    wait([worker.submit(StudentService.warm_up) for worker in classroom.student_workers])
    classroom.publish_links(options.public_address(bound_ip, bound_port))
    _announce(classroom, say)
    gc.freeze()  # All that is loaded by now stays, so no collection need look through it.
    switch_threads_often()
    with _polling(classroom.refresh_course), _polling(classroom.refresh_submitted_files):
        uvicorn.Server(config).run([listener])


@contextmanager
def stopping_on_signals() -> Iterator[None]:
    """Within the block, a signal to stop unwinds like Ctrl+C, so that the database is closed whole.

    uvicorn catches these signals only while it serves, and raises them again afterwards.
    """
    numbers = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]
    old_handlers = {}
    for number in numbers:
        if signal.getsignal(number) != signal.SIG_IGN:  # Under nohup, SIGHUP stays ignored.
            old_handlers[number] = signal.signal(number, signal.default_int_handler)
    try:
        with suppress(KeyboardInterrupt):
            yield
    finally:
        for number, handler in old_handlers.items():
            signal.signal(number, handler)


def _uvicorn_config(classroom: Classroom, options: ListenOptions) -> uvicorn.Config:
    return uvicorn.Config(
        build_application(classroom),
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
        ssl_certfile=str(options.cert) if options.cert else None,
        ssl_keyfile=str(options.key) if options.key else None,
    )


def _announce(classroom: Classroom, say: Callable[[str], None]) -> None:
    students = counted(len(classroom.snapshot.seats.all), "student")
    say(f"Serving {classroom.snapshot.course.title} to {students} at {classroom.address}. Ctrl+C stops it.")
    if classroom.is_new:
        say("This is a new class, with new links. To go on with an earlier one, name its folder with --data.")
    say(f"Their links are in {classroom.data_folder / LINKS}.")
    if sys.stdout.isatty():
        say(f"Yours is {classroom.instructor_link()}")
    else:  # The output may go to a log, which must hold no link.
        say(f"Yours is in {classroom.data_folder / INSTRUCTOR_LINK}.")


@contextmanager
def _polling(refresh: Callable[[], None]) -> Iterator[None]:
    """Call `refresh` twice a second on a thread of its own, until the block ends."""
    stopped = threading.Event()

    def poll() -> None:
        while not stopped.wait(_SECONDS_BETWEEN_POLLS):
            try:
                refresh()
            except OSError:  # A file may go while it is looked at.
                continue
            except Exception:  # The next edit must still be taken up.
                traceback.print_exc()

    threading.Thread(target=poll, daemon=True).start()
    try:
        yield
    finally:
        stopped.set()


def _allow_many_connections() -> None:
    """Raise the limit on open files, where the system has one and lets it be raised."""
    with suppress(ImportError, ValueError, OSError):
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
        has_hard_limit = hard > 0
        wanted = min(_OPEN_FILES_WANTED, hard) if has_hard_limit else _OPEN_FILES_WANTED
        resource.setrlimit(resource.RLIMIT_NOFILE, (max(soft, wanted), hard))
