"""The judges of a share of the class, in a process of their own.

All that matters is in the data folder or comes with the request, so such a process can be replaced at any time.
"""

import gc
import threading
import time
from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import TypeVar

from trainer.common.errors import TrainerError
from trainer.frontends.web import student
from trainer.frontends.web.replies import Asked, Drawn, Html, Memory, Redirect, Reply
from trainer.grading.course.input_files import Inputs
from trainer.grading.timing.event_log import Events
from trainer.server.backend import ServedBackend
from trainer.server.editions import CoursePaths, Edition, last_good_files
from trainer.server.problem_maker import ProblemMaker
from trainer.server.workers import MakeWorker
from trainer.storage.class_database import ClassDatabase
from trainer.teaching.packs.built_in import built_in_paths
from trainer.teaching.packs.catalog import built_in_pack
from trainer.view.wire import reply

T = TypeVar("T")
BURST, SHARE, LEAST = 4.0, 0.2, 0.01
"""A link may use `SHARE` of a core, after `BURST` seconds at once. A request counts as at least `LEAST` seconds."""
_COLLECTIONS = 1000, 3000, 1
"""Thresholds for the garbage collector, which everyone waits for: small collections often, and large ones seldom."""


class TooFast(TrainerError):
    """A link has used up its share for now."""


@dataclass(frozen=True)
class Visit:
    """Who asks, and how things stood then."""

    key: str
    arrived: datetime
    """The request is judged and saved as of then, however long it has to wait."""
    edition: int
    handed_in: Mapping[str, bytes]
    """By pack: the student's `HandedIn`, pickled, since few requests look at it."""


class _Visitor:
    """What is kept for one student from one request to the next."""

    def __init__(self) -> None:
        self.backend: ServedBackend | None = None
        self.memory = Memory()
        self._credit, self._seen = BURST, time.monotonic()

    def metered(self, work: Callable[[], T]) -> T:
        now = time.monotonic()
        self._credit, self._seen = min(self._credit + SHARE * (now - self._seen), BURST), now
        if self._credit <= 0:
            raise TooFast(
                "That is too many requests at once, and this one did not count. Wait a moment, and try again."
            )
        start = time.thread_time()
        try:
            return work()
        finally:
            self._credit -= max(time.thread_time() - start, LEAST)


class Judges:
    """Its methods may run on several threads at once, but never two for one student."""

    def __init__(self, paths: CoursePaths, folder: Path, make_worker: MakeWorker) -> None:
        self._paths, self._problems = paths, ProblemMaker(make_worker)
        self._database = ClassDatabase(folder)
        self._database.keep_a_log()
        self._events = Events(self._database)
        self._edition: Edition | None = None
        self._loading = threading.Lock()
        self._visitors: dict[str, _Visitor] = defaultdict(_Visitor)

    def settle_in(self) -> None:
        """Do before the first request what would otherwise hold it up."""
        for pack in built_in_paths():  # Any student may look a word up.
            built_in_pack(pack)
        gc.freeze()  # Those stay, so no collection need look through them.
        gc.set_threshold(*_COLLECTIONS)

    def load(self, number: int) -> None:
        """Read the edition with that number, unless it has that or a later one. Other students go on meanwhile."""
        if self._edition and self._edition.number >= number:
            return
        with self._loading:
            if not (self._edition and self._edition.number >= number):
                files = last_good_files(self._database)
                course = self._paths.load(Inputs(files))
                self._edition = Edition(number, course, files, self._database, self._events, self._problems)

    def call(self, visit: Visit, name: str, body: bytes) -> bytes:
        """Answer one of the calls that `join` makes."""
        visitor, backend = self._visitor(visit)
        return visitor.metered(lambda: reply(backend, name, body))

    def page(self, visit: Visit, route: tuple[str, str], values: Mapping[str, str], seal: str) -> Reply:
        visitor, backend = self._visitor(visit)

        def drawn(page: Html) -> Drawn:
            shared = {"seal": seal, "who": str(backend.seat.member), "course": backend.edition.course.title}
            return Drawn(page.drawn({**shared, "theme": backend.preference("theme")}))

        def answer() -> Reply:
            match student.ROUTES[route](backend, Asked(values, visitor.memory)):
                case Html() as page:
                    return drawn(page)
                case Redirect(address, Html() as page):
                    return Redirect(address, drawn(page))
                case other:
                    return other

        return visitor.metered(answer)

    def _visitor(self, visit: Visit) -> tuple[_Visitor, ServedBackend]:
        self.load(visit.edition)
        self._events.catch_up()
        edition, visitor = self._edition, self._visitors[visit.key]
        if not (edition and (seat := edition.seats.by_key.get(visit.key))):
            raise TrainerError("You are no longer on this class's roster. Ask your instructor.")
        if not (visitor.backend and visitor.backend.edition is edition):
            visitor.backend = ServedBackend(edition, seat, visit.arrived)
        visitor.backend.now = visit.arrived
        visitor.backend.handed_in = visit.handed_in
        return visitor, visitor.backend

    def close(self) -> None:
        self._problems.close()
        self._database.close()
