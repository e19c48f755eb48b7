"""Answers the requests of a share of the students. It runs in a worker process, with a backend for each student.

All that matters is in the data folder or comes with the request, so such a process can be replaced at any time.
"""

import gc
import threading
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path

from trainer.common.errors import TrainerError
from trainer.frontends.web import student_pages
from trainer.frontends.web.page_request import PageMemory, PageRequest
from trainer.frontends.web.rendering import render
from trainer.frontends.web.replies import Html, Redirect, Reply, Template
from trainer.grading.course.input_files import InputFiles
from trainer.grading.timing.event_log import Events
from trainer.server.class_grader import PickledWork
from trainer.server.course_snapshot import CoursePaths, CourseSnapshot, last_good_files
from trainer.server.problem_maker import ProblemMaker
from trainer.server.rate_limit import RateLimit
from trainer.server.served_backend import ServedBackend
from trainer.server.workers import MakeWorker
from trainer.storage.class_database import ClassDatabase
from trainer.teaching.packs.built_in import built_in_paths
from trainer.teaching.packs.catalog import built_in_pack
from trainer.view.wire import reply

_GC_THRESHOLDS = (1000, 3000, 1)
"""Everyone waits for the garbage collector, so it makes small collections often, and large ones seldom."""


@dataclass(frozen=True)
class RequestContext:
    """Whose a request is, and how things stood in the server when it arrived."""

    student_key: str
    arrived: datetime
    """The request is answered and saved as of then, however long it has to wait."""
    snapshot_number: int
    """The number of the `CourseSnapshot` that was being served."""
    submitted_work: Mapping[str, PickledWork]
    """What the student has handed in as files, by pack id."""


@dataclass
class _StudentState:
    """What is kept for one student from one request to the next."""

    backend: ServedBackend | None = None
    """It holds the attempt under way. It is made at the first request, and anew after each edit of the course."""
    page_memory: PageMemory = field(default_factory=PageMemory)
    """What the browser was last shown, and what was typed there."""
    rate_limit: RateLimit = field(default_factory=RateLimit)
    """How much processor time the student has left."""


class StudentService:
    """Its methods may run on several threads at once, but never two for one student."""

    def __init__(self, paths: CoursePaths, data_folder: Path, make_worker: MakeWorker) -> None:
        self._paths = paths
        self._problem_maker = ProblemMaker(make_worker)
        self._database = ClassDatabase(data_folder)
        self._database.use_write_ahead_log()
        self._events = Events(self._database)
        self._snapshot: CourseSnapshot | None = None
        self._loading_lock = threading.Lock()
        self._students: dict[str, _StudentState] = defaultdict(_StudentState)
        """By the student's key."""

    def warm_up(self) -> None:
        """Do before the first request what would otherwise hold it up."""
        for pack_id in built_in_paths():  # Any student may look a word up in their glossaries.
            built_in_pack(pack_id)
        gc.freeze()  # Those packs stay, so no collection need look through them.
        gc.set_threshold(*_GC_THRESHOLDS)

    def load_snapshot(self, number: int) -> None:
        """Read the stored course, unless that snapshot or a later one is loaded. Other students go on meanwhile."""
        if self._snapshot and self._snapshot.number >= number:
            return
        with self._loading_lock:
            if self._snapshot and self._snapshot.number >= number:  # Another thread has just loaded it.
                return
            files = last_good_files(self._database)
            course = self._paths.load(InputFiles(files))
            self._snapshot = CourseSnapshot(number, course, files, self._database, self._events, self._problem_maker)

    def answer_call(self, context: RequestContext, call: str, body: bytes) -> bytes:
        """Answer a call that the command `join` makes to its backend. The body and the answer are JSON."""
        backend = self._backend_for(context)
        student = self._students[context.student_key]
        return student.rate_limit.run(lambda: reply(backend, call, body))

    def answer_page(
        self, context: RequestContext, handler: student_pages.Handler, fields: Mapping[str, str], seal: str
    ) -> Reply:
        """Answer a browser. Any template is rendered here, which spares the server's own process that work."""
        backend = self._backend_for(context)
        student = self._students[context.student_key]

        def answer() -> Reply:
            match handler(backend, PageRequest(fields, student.page_memory)):
                case Template() as page:
                    return _render_for_student(page, backend, seal)
                case Redirect(address, Template() as page):
                    return Redirect(address, _render_for_student(page, backend, seal))
                case other:
                    return other

        return student.rate_limit.run(answer)

    def close(self) -> None:
        self._problem_maker.close()
        self._database.close()

    def _backend_for(self, context: RequestContext) -> ServedBackend:
        """The student's backend, brought up to date with the course, the events and the request's time."""
        self.load_snapshot(context.snapshot_number)
        self._events.catch_up()
        snapshot = self._snapshot
        assert snapshot
        seat = snapshot.seats.by_key.get(context.student_key)
        if not seat:
            raise TrainerError("You are no longer on this class's roster. Ask your instructor.")
        student = self._students[context.student_key]
        if not (student.backend and student.backend.snapshot is snapshot):
            student.backend = ServedBackend(snapshot, seat, context.arrived)
        student.backend.now = context.arrived
        student.backend.submitted_work = context.submitted_work
        return student.backend


def _render_for_student(page: Template, backend: ServedBackend, seal: str) -> Html:
    return render(
        page,
        seal=seal,
        who=str(backend.seat.member),
        course=backend.snapshot.course.title,
        theme=backend.preference("theme"),
    )
