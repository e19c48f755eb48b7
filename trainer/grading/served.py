"""What a server has recorded, in the form in which it is graded."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from itertools import groupby
from typing import NamedTuple

from trainer.coach import drills
from trainer.grading.clock import Clock
from trainer.grading.course import Course
from trainer.grading.lateness import days_late
from trainer.grading.roster import Member, Roster
from trainer.grading.sources import Source
from trainer.grading.submission import Submission, Work
from trainer.grading.uploaders import SERVER, Uploader
from trainer.progress.database import placeholders
from trainer.progress.served import ClassDatabase
from trainer.progress.store import time_saved
from trainer.text import counted, quoted
from trainer.tutor.attempt import Answer


@dataclass(frozen=True)
class Enrolled:
    """A student, as a server knows them."""

    member: Member
    keys: tuple[str, ...]
    """What their work is filed under: several, once an alias has joined two ids."""


def owner(roster: Roster | None, key: str, latest_id: str) -> Member | None:
    """The student on the roster to whom a row of the table `seats` belongs."""
    return (roster.find(key) or roster.find(latest_id)) if roster else None


def enrolled(database: ClassDatabase, roster: Roster | None) -> list[Enrolled]:
    """Everyone who has had a link, on the roster or not."""
    keys: dict[Member, list[str]] = defaultdict(list)
    for key, latest_id, name in database.run("SELECT student, id, name FROM seats ORDER BY student"):
        keys[owner(roster, key, latest_id) or Member(latest_id, name)].append(key)
    return [Enrolled(member, tuple(own)) for member, own in keys.items()]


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
    database: ClassDatabase, pack: str, student: Enrolled, clock: Clock, grants: Mapping[str, int]
) -> Iterator[Source]:
    """A student's work as it stood when it was due, and again after each late day on which they did more."""
    query = f"""SELECT attempts.id, exercise, fingerprint, number, made_for, rules, answer, part, given
                FROM attempts JOIN answers ON attempt = attempts.id
                WHERE pack = ? AND student IN ({placeholders(student.keys)}) ORDER BY attempts.id, answers.id"""
    rows = list(map(_Row._make, database.run(query, pack, *student.keys)))
    last_of_day = {days_late(clock, time): time for time in sorted(row.time for row in rows)}
    if not rows and clock.started:
        last_of_day = {0: min(clock.started, clock.due or clock.started)}
    member = student.member
    for days, time in last_of_day.items():
        work = _work([row for row in rows if row.time <= time])
        name = f"{database.path.parent}: {member.id}"
        yield Source(
            f"{name}, day {days} late" if days else name,
            Submission(pack, member.id, work, time, database.setting("secret"), grants),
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
