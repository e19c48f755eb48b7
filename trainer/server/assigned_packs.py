"""One student's own copies of the course's packs, with their generated problems and any extra attempts."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import datetime

from trainer.server.course_snapshot import CourseSnapshot
from trainer.server.student_links import Seat
from trainer.storage.pack_library import PackLibrary
from trainer.storage.store import Store
from trainer.teaching.tutor.pack import Pack


@dataclass(frozen=True)
class _StudentsCopy:
    """A student's copy of a pack. It is used again for as long as the other two fields hold."""

    pack: Pack
    released: bool
    """Whether an exam's explanations were released when the copy was made."""
    granted_attempts: dict[str, int]
    """The extra attempts that the student had been given by then, by exercise id."""


class AssignedPacks(PackLibrary):
    def __init__(self, store: Store, snapshot: CourseSnapshot, seat: Seat, now: Callable[[], datetime]) -> None:
        super().__init__(store)
        self._snapshot = snapshot
        self._seat = seat
        self._now = now
        self._students_copies: dict[str, _StudentsCopy] = {}
        """By pack id."""

    @property
    def titles(self) -> dict[str, str]:
        return {pack_id: assignment.pack.title for pack_id, assignment in self._snapshot.assignments.items()}

    @property
    def chapters(self) -> dict[str, str]:
        return {pack_id: assignment.pack.chapter for pack_id, assignment in self._snapshot.assignments.items()}

    def pack(self, pack_id: str) -> Pack:
        timetable = self._snapshot.timetable(pack_id)
        released = timetable.released(self._now())
        granted_attempts = timetable.granted_attempts(self._seat)
        copy = self._students_copies.get(pack_id)
        if copy is None or copy.released != released or copy.granted_attempts != granted_attempts:
            copy = self._make_copy(pack_id, released, granted_attempts)
            self._students_copies[pack_id] = copy
        return copy.pack

    def _make_copy(self, pack_id: str, released: bool, granted_attempts: dict[str, int]) -> _StudentsCopy:
        pack = self._snapshot.pack(pack_id, released).for_student(self._seat.key)
        exercises = [exercise.with_settings(extra=granted_attempts.get(exercise.id, 0)) for exercise in pack.exercises]
        return _StudentsCopy(replace(pack, exercises=tuple(exercises)), released, granted_attempts)
