"""The work that a server has recorded, turned into submissions so that it is graded as files are."""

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
from trainer.grading.submissions.file_format import Submission, SubmittedAttempt
from trainer.grading.submissions.lateness import days_late
from trainer.grading.submissions.uploaders import SERVER, Uploader
from trainer.grading.timing.clock import Clock
from trainer.storage.class_database import ClassDatabase
from trainer.storage.database import placeholders
from trainer.storage.store import time_saved
from trainer.teaching.coach.drills import DRILL_PACK
from trainer.teaching.tutor.attempt import Answer


class StudentLink(NamedTuple):
    """One student's link to the server, as a row of the table `seats` has it."""

    key: str
    """The `student_key` that the work done through this link is filed under. It never changes."""
    id: str
    """The latest id that the roster had for the student."""
    name: str
    token: str
    """The secret part of the link."""


def links_by_student(database: ClassDatabase, roster: Roster | None) -> dict[Member, list[StudentLink]]:
    """The links of everyone who has had one, on the roster or not. The link that has a student's id comes first."""
    roster = roster or Roster([])
    links: dict[Member, list[StudentLink]] = defaultdict(list)
    unclaimed = []
    for row in database.run("SELECT student, id, name, token FROM seats ORDER BY rowid"):
        link = StudentLink(*row)
        if member := roster.with_id(link.key) or roster.with_id(link.id):
            links[member].append(link)
        else:
            unclaimed.append(link)

    # Another id in a student's row, such as an email, may be that of one who has left. So it finds a link only for a
    # student who has none, as when the roster has changed its column of ids.
    for link in unclaimed:
        member = roster.find(link.key) or roster.find(link.id)
        if member is None or member in links:
            member = Member(link.id, link.name)
        links[member].append(link)

    for member, own_links in links.items():
        own_links.sort(key=lambda link: student_key(link.id) != student_key(member.id))
    return links


def work_left_out(database: ClassDatabase, course: Course) -> Iterator[str]:
    """Warnings of work in packs that the course no longer has, as when a pack's id is changed."""
    known_packs = {DRILL_PACK, *(assignment.pack.id for assignment in course.assignments)}
    for pack, student_count in database.run("SELECT pack, count(DISTINCT student) FROM attempts GROUP BY pack"):
        if pack not in known_packs:
            yield (
                f"{database.path.parent} holds work of {counted(student_count, 'student')} in {quoted(pack)}, "
                "which the course no longer has, so it is not graded. If you have changed a pack's id, change it back."
            )


class _AnswerRow(NamedTuple):
    """The columns of an attempt, and then those of one of its answers."""

    attempt_id: int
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


def served_submissions(
    database: ClassDatabase, pack: str, member: Member, student_keys: Sequence[str], clock: Clock
) -> Iterator[Source]:
    """A student's work as it stood when it was due, and again after each late day on which they did more."""
    query = f"""SELECT attempts.id, exercise, fingerprint, number, made_for, rules, answer, part, given
                FROM attempts JOIN answers ON attempt = attempts.id
                WHERE pack = ? AND student IN ({placeholders(student_keys)}) ORDER BY attempts.id, answers.id"""
    rows = [_AnswerRow._make(row) for row in database.run(query, pack, *student_keys)]
    for days, time in _last_time_by_days_late(rows, clock).items():
        attempts = _attempts([row for row in rows if row.time <= time])
        name = f"{database.path.parent}: {member.id}"
        yield Source(
            f"{name}, day {days} late" if days else name,
            Submission(pack, member.id, attempts, written=time, secret=database.setting("secret")),
            Uploader(SERVER, account=member.id, name=member.name, ids=(member.id,), time=time),
        )


def _last_time_by_days_late(rows: Sequence[_AnswerRow], clock: Clock) -> dict[int, datetime]:
    """The time of the last answer that is on time, under 0, and of the last answer on each late day."""
    if not rows and clock.started:  # To start the clock is to take part, and is never late.
        return {0: min(clock.started, clock.due or clock.started)}
    return {days_late(clock, time): time for time in sorted(row.time for row in rows)}


def _attempts(rows: Sequence[_AnswerRow]) -> tuple[SubmittedAttempt, ...]:
    attempts = []
    for attempt_id, group in groupby(rows, key=lambda row: row.attempt_id):
        answer_rows = list(group)
        first = answer_rows[0]
        attempts.append(
            SubmittedAttempt(
                first.exercise,
                first.fingerprint,
                answers=tuple(Answer(row.line, row.part) for row in answer_rows),
                number=first.number,
                begun=first.time,
                made_for=first.made_for,
                rules=first.rules,
                server_id=attempt_id,
            )
        )
    return tuple(attempts)
