"""What a server has recorded, in the form in which it is graded."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import datetime
from itertools import groupby
from typing import NamedTuple

from trainer.common.student_ids import student_key
from trainer.common.text import counted, quoted
from trainer.grading.course.assignments import Course
from trainer.grading.roster.members import Member, Roster
from trainer.grading.submissions.file_finder import Source
from trainer.grading.submissions.file_format import Submission, Work
from trainer.grading.submissions.lateness import days_late
from trainer.grading.submissions.uploaders import SERVER, Uploader
from trainer.grading.timing.clock import Clock
from trainer.storage.class_database import ClassDatabase
from trainer.storage.database import placeholders
from trainer.storage.store import time_saved
from trainer.teaching.coach import drills
from trainer.teaching.tutor.attempt import Answer


class SeatRow(NamedTuple):
    """A row of the table `seats`: one link, and the key that its work is filed under."""

    key: str
    id: str
    """The latest that the roster had for it."""
    name: str
    token: str


def seat_rows(database: ClassDatabase, roster: Roster | None) -> dict[Member, list[SeatRow]]:
    """Everyone who has had a link, on the roster or not. The row that has their id comes first.

    Another id in a student's row, such as an email, may be that of one who has left. So it finds a link only for a
    student who has none, as when the roster has changed its column of ids.
    """
    roster = roster or Roster([])
    rows = list(map(SeatRow._make, database.run("SELECT student, id, name, token FROM seats ORDER BY rowid")))
    found: dict[Member, list[SeatRow]] = defaultdict(list)
    unclaimed = []
    for row in rows:
        if member := roster.with_id(row.key) or roster.with_id(row.id):
            found[member].append(row)
        else:
            unclaimed.append(row)
    for row in unclaimed:
        member = roster.find(row.key) or roster.find(row.id)
        found[member if member and member not in found else Member(row.id, row.name)].append(row)
    for member, own in found.items():
        own.sort(key=lambda row: student_key(row.id) != student_key(member.id))
    return found


def work_left_out(database: ClassDatabase, course: Course) -> Iterator[str]:
    """Warnings of work in packs that the course no longer has, as when a pack's id is changed."""
    known = {drills.PACK, *(assignment.pack.id for assignment in course.assignments)}
    for pack, students in database.run("SELECT pack, count(DISTINCT student) FROM attempts GROUP BY pack"):
        if pack not in known:
            yield (
                f"{database.path.parent} holds work of {counted(students, 'student')} in {quoted(pack)}, which the "
                "course no longer has, so it is not graded. If you have changed a pack's id, change it back."
            )


class _Row(NamedTuple):
    """The columns of an attempt, and then those of one of its answers."""

    attempt: int
    exercise: str
    fingerprint: str
    number: int
    made_for: str
    rules: int
    line: str
    part: int | None
    given: str

    @property
    def time(self) -> datetime:
        return time_saved(self.given)


def served_sources(
    database: ClassDatabase, pack: str, member: Member, keys: Sequence[str], clock: Clock
) -> Iterator[Source]:
    """A student's work as it stood when it was due, and again after each late day on which they did more."""
    query = f"""SELECT attempts.id, exercise, fingerprint, number, made_for, rules, answer, part, given
                FROM attempts JOIN answers ON attempt = attempts.id
                WHERE pack = ? AND student IN ({placeholders(keys)}) ORDER BY attempts.id, answers.id"""
    rows = list(map(_Row._make, database.run(query, pack, *keys)))
    last_of_day = {days_late(clock, time): time for time in sorted(row.time for row in rows)}
    if not rows and clock.started:
        last_of_day = {0: min(clock.started, clock.due or clock.started)}
    for days, time in last_of_day.items():
        work = _work([row for row in rows if row.time <= time])
        name = f"{database.path.parent}: {member.id}"
        yield Source(
            f"{name}, day {days} late" if days else name,
            Submission(pack, member.id, work, time, database.setting("secret")),
            Uploader(SERVER, member.id, member.name, (member.id,), time),
        )


def _work(rows: Sequence[_Row]) -> tuple[Work, ...]:
    work = []
    for _, group in groupby(rows, lambda row: row.attempt):
        first, *_ = own = list(group)
        answers = tuple(Answer(row.line, row.part) for row in own)
        work.append(
            Work(
                first.exercise,
                first.fingerprint,
                answers,
                number=first.number,
                begun=first.time,
                made_for=first.made_for,
                rules=first.rules,
                serial=first.attempt,
            )
        )
    return tuple(work)
