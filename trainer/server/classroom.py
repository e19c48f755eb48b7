"""All that the server holds while it serves a course: the database, the workers, the links and the course itself."""

import os
import threading
import zlib
from collections.abc import Callable
from concurrent.futures import wait
from contextlib import ExitStack, closing
from dataclasses import dataclass
from datetime import datetime, timezone
from functools import partial
from pathlib import Path

from trainer.common.errors import TrainerError
from trainer.common.files import FileError, Stamp, stamp, write_file
from trainer.common.text import quoted
from trainer.grading.course.assignments import Course
from trainer.grading.course.input_files import InputFiles
from trainer.grading.outputs.csv_gradebooks import as_csv
from trainer.grading.timing.event_log import Events
from trainer.server.class_grader import ClassGrader
from trainer.server.course_snapshot import CourseFiles, CoursePaths, CourseSnapshot, last_good_files, store_course
from trainer.server.problem_maker import ProblemMaker
from trainer.server.student_links import Seat
from trainer.server.student_service import RequestContext, StudentService
from trainer.server.submitted_files import SubmittedFiles
from trainer.server.workers import MakeWorker, Worker
from trainer.storage.class_database import ClassDatabase
from trainer.storage.data_folder import INSTRUCTOR_LINK, LINKS, backups_in, holds_class, lock_for_serving
from trainer.storage.database import StoreError

_MOST_STUDENT_WORKERS = 4
"""One thread reads the requests, and cannot keep more processes busy."""


@dataclass(frozen=True)
class _LoadedCourse:
    """A course without faults, and the files that it was read from."""

    course: Course
    files: CourseFiles


def _now() -> datetime:
    return datetime.now(timezone.utc)


class Classroom:
    snapshot: CourseSnapshot
    """The course that is being served. Each edit replaces it."""

    def __init__(
        self,
        paths: CoursePaths,
        data_folder: Path,
        warn: Callable[[str], None],
        now: Callable[[], datetime] = _now,
        make_worker: MakeWorker = Worker,
    ) -> None:
        """`warn` shows a line to the instructor, in the terminal."""
        self.paths = paths
        self.data_folder = data_folder
        self.warn = warn
        self.now = now
        self.address = ""
        """What every link starts with, such as `https://simplex.example.edu`."""
        self.course_fault = ""
        """Why the course's files on disk are not the ones that are served; or empty."""
        self.links_fault = ""
        """Why the links on disk are out of date; or empty."""
        self.change_lock = threading.RLock()
        """Held for whatever the instructor changes, by a file or by a form."""
        self._snapshots_made = 0
        self._stamps: dict[Path, Stamp] = {}
        """The stamp of each of the course's files, when it was last read."""
        self._unstored_edit: _LoadedCourse | None = None
        """A sound edit that the disk had no room for. It is tried again."""

        self.is_new = not holds_class(data_folder)
        if self.is_new:
            paths.load(InputFiles())  # No folder is made for a course that cannot be served.
        with ExitStack() as resources:  # If a step fails, whatever is open by then is closed.
            self._open_data_folder(resources)
            self._make_workers(make_worker, resources)
            self._serve_course_at_start()
            self.refresh_submitted_files()
            self._resources = resources.pop_all()

    def close(self) -> None:
        self._resources.close()

    # Starting

    def _open_data_folder(self, resources: ExitStack) -> None:
        resources.enter_context(closing(lock_for_serving(self.data_folder)))
        self.database = resources.enter_context(closing(ClassDatabase(self.data_folder)))
        self.database.use_write_ahead_log()
        self.instructor_token = self.database.secret("instructor")
        self.events = Events(self.database)
        for name in backups_in(self.data_folder):
            self.warn(f"{self.data_folder} also holds {quoted(name)}, which is not used: {ClassDatabase.NAME} is.")

    def _make_workers(self, make_worker: MakeWorker, resources: ExitStack) -> None:
        self._problem_maker = resources.enter_context(closing(ProblemMaker(make_worker)))

        make_grader = partial(ClassGrader, self.paths, self.data_folder)
        self.grader: Worker[ClassGrader] = make_worker(make_grader, background=True)
        resources.callback(self.grader.stop)
        self.submitted_files = SubmittedFiles(self.grader, self.data_folder, self.warn)

        make_service = partial(StudentService, self.paths, self.data_folder, make_worker)
        count = min(os.cpu_count() or 1, _MOST_STUDENT_WORKERS)
        self.student_workers: list[Worker[StudentService]] = [
            make_worker(make_service, background=False) for _ in range(count)
        ]
        for worker in self.student_workers:
            resources.callback(worker.stop)

    def _serve_course_at_start(self) -> None:
        """Serve the course that is on disk; or, if that is faulty, the last good one."""
        try:
            self._serve(self._read_course())
        except TrainerError as fault:
            last_good = self._last_good_course()
            if last_good is None:
                raise
            self._serve(last_good)
            self._report_fault(fault)

    def _last_good_course(self) -> _LoadedCourse | None:
        """The course that the database has, if it has one of this name that can still be read."""
        files = last_good_files(self.database)
        if self.paths.course.name not in files:
            return None
        try:
            return _LoadedCourse(self.paths.load(InputFiles(files)), files)
        except TrainerError:
            return None

    # Following edits

    def refresh_course(self) -> None:
        """Take up any edit of the course's files. While one is faulty, the version before it goes on."""
        edited = any(stamp(path) != old for path, old in self._stamps.items())
        if edited or self._unstored_edit:
            self._reload_course(edited)
        elif self.links_fault:
            self.publish_links(self.address)

    def refresh_submitted_files(self) -> None:
        self.submitted_files.refresh(self.snapshot)

    def _reload_course(self, edited: bool) -> None:
        """Serve the files that were just `edited`; or else try again the edit that could not be stored."""
        unstored = self._unstored_edit
        self._unstored_edit = None
        try:
            if unstored and not edited:
                self._serve(unstored)
            else:
                self._serve(self._read_course())
        except Exception as fault:  # Whatever an edit sets off, the class goes on.
            if edited:
                self._report_fault(fault)
        else:
            self.warn("The edit has been taken up.")
            self.publish_links(self.address)

    def _read_course(self) -> _LoadedCourse:
        inputs = InputFiles()
        try:
            course = self.paths.load(inputs)
        finally:
            self._stamps = inputs.stamps  # So a faulty course too is read again only when it has changed.
        return _LoadedCourse(course, inputs.contents)

    def _serve(self, loaded: _LoadedCourse) -> None:
        """Store the course, and make it the snapshot that requests see."""
        with self.change_lock:
            try:
                store_course(self.database, loaded.course, loaded.files)
            except StoreError:
                self._unstored_edit = loaded
                raise
            self._snapshots_made += 1
            snapshot = CourseSnapshot(
                self._snapshots_made, loaded.course, loaded.files, self.database, self.events, self._problem_maker
            )
            # The workers read it before any request needs it.
            wait([worker.submit(StudentService.load_snapshot, snapshot.number) for worker in self.student_workers])
            self.snapshot = snapshot
            self.course_fault = ""
        for warning in snapshot.warnings:
            self.warn(f"Warning: {warning}")

    def _report_fault(self, fault: Exception) -> None:
        self.course_fault = str(fault)
        self.warn(f"{self.course_fault}\nUntil that is mended, the version before it is served.")

    # Students' requests

    def request_context(self, seat: Seat) -> RequestContext:
        """What a worker needs to know of a request that arrives now."""
        return RequestContext(seat.key, self.now(), self.snapshot.number, self.submitted_files.work_of(seat.member))

    def worker_for(self, seat: Seat) -> Worker[StudentService]:
        """A student is always answered by the same process, which has their attempt in memory."""
        index = zlib.crc32(seat.key.encode()) % len(self.student_workers)
        return self.student_workers[index]

    # Links

    def student_link(self, seat: Seat) -> str:
        return f"{self.address}/s/{seat.token}"

    def instructor_link(self) -> str:
        return f"{self.address}/t/{self.instructor_token}"

    def links_csv(self) -> str:
        rows = ([seat.member.id, seat.member.name, self.student_link(seat)] for seat in self.snapshot.seats.all)
        return as_csv([["student", "name", "link"], *rows])

    def publish_links(self, address: str) -> None:
        """Write the links, at that address, into the data folder. They work whether or not they can be written."""
        with self.change_lock:
            self.address = address
            earlier_fault = self.links_fault
            self.links_fault = ""
            self._write_links_file(INSTRUCTOR_LINK, f"{self.instructor_link()}\n")
            self._write_links_file(LINKS, self.links_csv())
        if self.links_fault and not earlier_fault:
            self.warn(self.links_fault)

    def _write_links_file(self, name: str, text: str) -> None:
        path = self.data_folder / name
        try:
            write_file(path, text, private=True)
        except FileError as error:
            cause = getattr(error.__cause__, "strerror", error)
            self.links_fault = (
                f"{path} cannot be written ({cause}), so it may be out of date. "
                "Close any program that has it open. The class's page has the right links."
            )
