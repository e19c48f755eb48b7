"""A course as it is being served."""

import os
import threading
from collections import Counter
from collections.abc import Callable, Mapping
from contextlib import ExitStack, closing
from datetime import datetime, timezone
from pathlib import Path

from trainer.errors import TrainerError
from trainer.files import FileError, write_file
from trainer.grading.clock import Clock
from trainer.grading.course import Assignment, Course
from trainer.grading.credit import Credit
from trainer.grading.grade import Grade, grade
from trainer.grading.inputs import Inputs, Stamp, matching, stamp
from trainer.grading.merging import File
from trainer.grading.replay import Marker
from trainer.grading.served import served_sources
from trainer.grading.sources import files_in
from trainer.grading.spreadsheets import as_csv
from trainer.grading.submission import Submission
from trainer.progress.data_folder import INSTRUCTOR_LINK, LINKS, holds_class, other_classes, taken_into_use
from trainer.progress.database import StoreError
from trainer.progress.served import ClassDatabase
from trainer.server import bookkeeping
from trainer.server.bookkeeping import HandedIn, Served
from trainer.server.dealing import dealer_with
from trainer.server.editions import Edition, Origin, last_good_files
from trainer.server.helpers import Helpers
from trainer.server.seats import Seat
from trainer.server.timetable import Timetable
from trainer.text import quoted

_STILL_SERVED = "Until that is mended, the version before it is served."


def _now() -> datetime:
    return datetime.now(timezone.utc)


class Classroom:
    def __init__(
        self,
        origin: Origin,
        folder: Path,
        tell: Callable[[str], None],
        now: Callable[[], datetime] = _now,
        helpers: Callable[[int], Helpers] = Helpers,
    ) -> None:
        self.origin, self.folder, self.tell, self.now = origin, folder, tell, now
        self.address = ""
        self.fault = ""
        """Why the files on disk are not the ones that are served."""
        self.unwritten = ""
        """Why the links on disk are out of date."""
        self.changing = threading.RLock()
        """Held for whatever the instructor changes, by a file or by a form."""
        self.attempts_granted = Counter[str]()
        """By key, since the start: a student's judge looks again when it rises."""
        self._timetables: dict[str, Timetable] = {}
        self._handed_in: dict[str, dict[str, HandedIn]] = {}
        self._looked_at: dict[str, object] = {}
        self._stamps: dict[Path, Stamp] = {}
        self._unsaved: tuple[Course, Mapping[str, bytes]] | None = None
        self.is_new = not holds_class(folder)
        if self.is_new:
            origin.load(Inputs())  # No folder is made for a course that cannot be served.
        with ExitStack() as opened:
            opened.enter_context(closing(taken_into_use(folder)))
            self.database = opened.enter_context(closing(ClassDatabase(folder)))
            self.database.keep_a_log()
            self.instructor = self.database.secret("instructor")
            self.bookkeeper, dealers = helpers(1), helpers(min(os.cpu_count() or 1, 4))
            opened.callback(self.bookkeeper.stop)
            opened.callback(dealers.stop)
            self._dealer = dealer_with(dealers)
            self._open()
            self.close = opened.pop_all().close

    def _open(self) -> None:
        for name in other_classes(self.folder):
            self.tell(f"{self.folder} also holds {quoted(name)}, which is not used: {ClassDatabase.NAME} is.")
        try:
            self._take_up(*self._read())
        except TrainerError as error:
            kept = Inputs(last_good_files(self.database))
            if self.origin.path.name not in kept.contents:
                raise
            try:
                course = self.origin.load(kept)
            except TrainerError:
                raise error from None
            self._take_up(course, kept.contents)
            self._complain(error)
        self.look_for_files()

    def _read(self) -> tuple[Course, Mapping[str, bytes]]:
        inputs = Inputs()
        try:
            return self.origin.load(inputs), inputs.contents
        finally:
            self._stamps = inputs.stamps

    def _take_up(self, course: Course, files: Mapping[str, bytes]) -> None:
        with self.changing:
            edition = Edition(course, files, self.database, self._dealer)
            for pack in edition.assignments.keys() - self._timetables.keys():
                self._timetables[pack] = Timetable(self.database, pack)
            self.edition, self.fault = edition, ""
        for warning in course.warnings:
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
        read, self._unsaved = self._unsaved, None
        try:
            read = self._read() if changed or not read else read
            self._take_up(*read)
        except Exception as error:  # Whatever an edit sets off, the class goes on.
            if isinstance(error, StoreError):  # The edit is sound, and is tried again until the disk has room.
                self._unsaved = read
            if changed:
                self._complain(error)
        else:
            self.tell("The edit has been taken up.")
            self.publish(self.address)

    def look_for_files(self) -> None:
        """Work that is handed in beside the server counts on its pages too."""
        edition = self.edition
        for pack, assignment in edition.assignments.items():
            paths = [path for path in assignment.submissions if path.resolve() != self.folder.resolve()]
            files = files_in(each for path in paths for each in matching(path))
            seen = edition, [(file, stamp(file)) for file, _ in files]
            if seen == self._looked_at.get(pack):
                continue
            self._looked_at[pack] = seen
            try:
                found = self.bookkeeper.run(bookkeeping.handed_in, self.served(edition), pack) if files else {}
                self._handed_in[pack] = found
            except TrainerError as error:
                self.tell(f"The files for {pack} cannot be graded, so students' scores may lack them: {error}")

    def served(self, edition: Edition) -> Served:
        return Served(self.origin, tuple(edition.files.items()), self.folder)

    def link(self, seat: Seat | None = None) -> str:
        """A student's, or else the instructor's."""
        return f"{self.address}/s/{seat.token}" if seat else f"{self.address}/t/{self.instructor}"

    def links_csv(self) -> str:
        rows = ([seat.member.id, seat.member.name, self.link(seat)] for seat in self.edition.seats.all)
        return as_csv([["student", "name", "link"], *rows])

    def publish(self, address: str) -> None:
        """The links work whether or not they can be written down."""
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

    def timetable(self, assignment: Assignment) -> Timetable:
        return self._timetables[assignment.pack.id]

    def clock(self, assignment: Assignment, seat: Seat) -> Clock:
        return self.timetable(assignment).clock(assignment, seat)

    def grade(self, assignment: Assignment, seat: Seat, marker: Marker) -> Grade:
        """That of one student, without the rest of the class's work."""
        pack = assignment.pack.id
        handed_in = self._handed_in.get(pack, {}).get(seat.member.id, HandedIn())
        files = list(handed_in.files)
        for source in served_sources(self.database, pack, seat.enrolled, self.clock(assignment, seat)):
            assert isinstance(source.open, Submission)
            files.append(File(source, marker.replay(source.open), Credit(seat.member)))
        events = [*handed_in.events, *self.timetable(assignment).events(seat)]
        return grade(assignment, seat.member, events, files, handed_in.troubles)

    def grant_attempt(self, assignment: Assignment, seat: Seat, exercise: str) -> None:
        self.database.grant(seat.key, assignment.pack.id, assignment.pack.exercise(exercise).id)
        self.attempts_granted[seat.key] += 1
