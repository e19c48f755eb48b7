"""A course as it is being served."""

import os
import threading
import zlib
from collections.abc import Callable, Mapping
from concurrent.futures import wait
from contextlib import ExitStack, closing
from datetime import datetime, timezone
from functools import partial
from pathlib import Path

from trainer.common.errors import TrainerError
from trainer.common.files import FileError, write_file
from trainer.common.text import quoted
from trainer.grading.course.assignments import Course
from trainer.grading.course.input_files import Inputs, Stamp, stamp
from trainer.grading.outputs.csv_gradebooks import as_csv
from trainer.grading.timing.event_log import Events
from trainer.server.bookkeeping import Bookkeeper
from trainer.server.editions import CoursePaths, Edition, last_good_files, store_course
from trainer.server.handed_in import HandedInFiles
from trainer.server.judging import Judges, Visit
from trainer.server.problem_maker import ProblemMaker
from trainer.server.seats import Seat
from trainer.server.workers import MakeWorker, Worker
from trainer.storage.class_database import ClassDatabase
from trainer.storage.data_folder import INSTRUCTOR_LINK, LINKS, holds_class, other_classes, taken_into_use
from trainer.storage.database import StoreError

_MOST_JUDGING = 4
"""Processes. One thread reads the requests, and cannot keep more of them busy."""
_STILL_SERVED = "Until that is mended, the version before it is served."


def _now() -> datetime:
    return datetime.now(timezone.utc)


class Classroom:
    def __init__(
        self,
        paths: CoursePaths,
        folder: Path,
        tell: Callable[[str], None],
        now: Callable[[], datetime] = _now,
        make_worker: MakeWorker = Worker,
    ) -> None:
        self.paths, self.folder, self.tell, self.now = paths, folder, tell, now
        self.address = ""
        self.fault = ""
        """Why the files on disk are not the ones that are served."""
        self.unwritten = ""
        """Why the links on disk are out of date."""
        self.changing = threading.RLock()
        """Held for whatever the instructor changes, by a file or by a form."""
        self._editions = 0
        self._stamps: dict[Path, Stamp] = {}
        self._unsaved: tuple[Course, Mapping[str, bytes]] | None = None
        """A sound edit that the disk had no room for. It is tried again."""
        self.is_new = not holds_class(folder)
        if self.is_new:
            paths.load(Inputs())  # No folder is made for a course that cannot be served.
        with ExitStack() as opened:
            opened.enter_context(closing(taken_into_use(folder)))
            self.database = opened.enter_context(closing(ClassDatabase(folder)))
            self.database.keep_a_log()
            self.instructor = self.database.secret("instructor")
            self.events = Events(self.database)
            self._problems = opened.enter_context(closing(ProblemMaker(make_worker)))
            self.bookkeeper: Worker[Bookkeeper] = make_worker(partial(Bookkeeper, paths, folder), background=True)
            self.handed_in = HandedInFiles(self.bookkeeper, folder, tell)
            self.judging: list[Worker[Judges]] = [
                make_worker(partial(Judges, paths, folder, make_worker), background=False)
                for _ in range(min(os.cpu_count() or 1, _MOST_JUDGING))
            ]
            opened.callback(self.bookkeeper.stop)
            for worker in self.judging:
                opened.callback(worker.stop)
            self._open()
            self.close = opened.pop_all().close

    def _open(self) -> None:
        for name in other_classes(self.folder):
            self.tell(f"{self.folder} also holds {quoted(name)}, which is not used: {ClassDatabase.NAME} is.")
        try:
            self._take_up(*self._read())
        except TrainerError as error:
            kept = Inputs(last_good_files(self.database))
            if self.paths.course.name not in kept.contents:
                raise
            try:
                course = self.paths.load(kept)
            except TrainerError:
                raise error from None
            self._take_up(course, kept.contents)
            self._complain(error)
        self.look_for_files()

    def _read(self) -> tuple[Course, Mapping[str, bytes]]:
        inputs = Inputs()
        try:
            return self.paths.load(inputs), inputs.contents
        finally:
            self._stamps = inputs.stamps

    def _take_up(self, course: Course, files: Mapping[str, bytes]) -> None:
        with self.changing:
            try:
                store_course(self.database, course, files)
            except StoreError:
                self._unsaved = course, files
                raise
            self._editions += 1
            edition = Edition(self._editions, course, files, self.database, self.events, self._problems)
            # The judges read it before any request needs it.
            wait([worker.submit(Judges.load, edition.number) for worker in self.judging])
            self.edition, self.fault = edition, ""
        for warning in edition.warnings:
            self.tell(f"Warning: {warning}")

    def _complain(self, error: Exception) -> None:
        self.fault = str(error)
        self.tell(f"{self.fault}\n{_STILL_SERVED}")

    def refresh(self) -> None:
        """Take up any edit. While one is faulty, the version before it goes on."""
        changed = any(stamp(path) != old for path, old in self._stamps.items())
        if changed or self._unsaved:
            self._reload(changed)
        elif self.unwritten:
            self.publish(self.address)

    def _reload(self, changed: bool) -> None:
        unsaved, self._unsaved = self._unsaved, None
        try:
            self._take_up(*(unsaved if unsaved and not changed else self._read()))
        except Exception as error:  # Whatever an edit sets off, the class goes on.
            if changed:
                self._complain(error)
        else:
            self.tell("The edit has been taken up.")
            self.publish(self.address)

    def look_for_files(self) -> None:
        self.handed_in.look(self.edition)

    def visit(self, seat: Seat) -> Visit:
        """What a judge needs to know of a request that arrives now."""
        return Visit(seat.key, self.now(), self.edition.number, self.handed_in.of(seat.member))

    def judges_of(self, seat: Seat) -> Worker[Judges]:
        """A student is always judged by the same process, which has their attempt in memory."""
        return self.judging[zlib.crc32(seat.key.encode()) % len(self.judging)]

    def link(self, seat: Seat | None = None) -> str:
        """The student's link; with no seat, the instructor's."""
        return f"{self.address}/s/{seat.token}" if seat else f"{self.address}/t/{self.instructor}"

    def links_csv(self) -> str:
        rows = ([seat.member.id, seat.member.name, self.link(seat)] for seat in self.edition.seats.all)
        return as_csv([["student", "name", "link"], *rows])

    def publish(self, address: str) -> None:
        """Write the links into the data folder. They work whether or not that can be done."""
        with self.changing:
            self.address, before = address, self.unwritten
            self.unwritten = ""
            for name, text in ((INSTRUCTOR_LINK, f"{self.link()}\n"), (LINKS, self.links_csv())):
                try:
                    write_file(self.folder / name, text, private=True)
                except FileError as error:
                    cause = getattr(error.__cause__, "strerror", error)
                    self.unwritten = (
                        f"{self.folder / name} cannot be written ({cause}), so it may be out of date. "
                        "Close any program that has it open. The class's page has the right links."
                    )
        if self.unwritten and not before:
            self.tell(self.unwritten)
