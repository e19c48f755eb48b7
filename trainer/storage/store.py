"""One student's saved attempts and settings. The rest of the program reaches the database through this."""

import json
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime, timezone
from itertools import groupby
from pathlib import Path
from typing import Any, NamedTuple

from trainer.common.student_ids import read_student, student_key
from trainer.storage.database import Database, home, placeholders
from trainer.teaching.coach.skills import Evidence
from trainer.teaching.tutor.attempt import RULES, Answer, Attempt
from trainer.teaching.tutor.exercise import Exercise
from trainer.teaching.tutor.pack import Pack
from trainer.teaching.tutor.replay import best_replay
from trainer.teaching.tutor.versions import judging_versions, version_saved

RECENT_PACKS = 8


def time_saved(given: str) -> datetime:
    """The time in the column `given` of an answer, which is kept in UTC, to the second."""
    return datetime.fromisoformat(f"{given}+00:00")


@dataclass(frozen=True)
class SavedAttempt:
    """An attempt as the database has it: its answers, and which problem they are to."""

    id: int
    fingerprint: str
    made_for: str
    """The `student_key` that its problem was made for. It stays when the work moves to another id."""
    number: int
    """Which of the student's attempts at the exercise it is, from 1."""
    rules: int
    """The version of the scoring rules under which it was begun."""
    answers: tuple[Answer, ...] = ()
    begun: datetime | None = field(default=None, compare=False)
    """When its first answer was given."""
    latest: datetime | None = field(default=None, compare=False)
    """When its last answer was given."""

    def judging_versions(self, exercise: Exercise) -> list[Exercise]:
        """The versions of the exercise that judge this attempt, each with the problem that it was begun on.

        There are none if the exercise no longer has that problem.
        """
        versions = [version.for_student(self.made_for, self.number) for version in (exercise, *exercise.earlier)]
        played_on = version_saved(versions, self.fingerprint, self.rules)
        return judging_versions(versions[0], played_on)

    def replayed(self, exercise: Exercise, notation: str) -> Attempt:
        versions = self.judging_versions(exercise)
        assert versions, "only attempts that count are replayed"
        return best_replay(versions, self.answers, self.rules, notation)


class Store:
    def __init__(self, database: Database | None = None) -> None:
        self.database = database or Database(home())
        self.student = self.setting("student")
        """The student's id as they typed it. It is empty until they have been asked."""

    # What a server's store does otherwise

    @property
    def student_keys(self) -> tuple[str, ...]:
        """What the student's work is filed under. On a server there are several if an alias has joined two ids."""
        return (student_key(self.student),)

    def now(self) -> datetime:
        return datetime.now(timezone.utc)

    def unexplained_exams(self) -> Collection[str]:
        """The ids of the served exams that are not explained yet. Their skills and mistakes would give answers away."""
        return ()

    # Who the student is

    def identify(self, student: str) -> None:
        """Remember the student's id. Work done before anyone was named becomes theirs."""
        self.student = read_student(student)
        if self.student != self.setting("student"):
            with self.database.transaction():
                self.take_over("")
                self.remember("student", self.student)

    def take_over(self, other: str) -> None:
        """Move the work saved under another id, such as a mistyped one, to this student. It keeps its problems."""
        query = "UPDATE attempts SET student = ? WHERE student = ?"
        self.database.run(query, student_key(self.student), student_key(other))

    def others_in(self, pack: Pack | None = None) -> list[str]:
        """The other ids that have work here, in this pack or in any."""
        rows = self.database.run(
            "SELECT DISTINCT student, pack FROM attempts WHERE student != ?", student_key(self.student)
        )
        return sorted({student for student, pack_id in rows if pack is None or pack_id == pack.id})

    # Attempts

    def all_attempts(self, exercise: Exercise) -> list[SavedAttempt]:
        """The attempts at any version of the exercise, oldest first."""
        rows = self._select_own(
            """SELECT attempts.id, fingerprint, made_for, number, rules, answer, part, given
               FROM attempts LEFT JOIN answers ON attempt = attempts.id
               WHERE {of_this_student} AND pack = ? AND exercise = ? ORDER BY attempts.id, answers.id""",
            exercise.settings.pack,
            exercise.id,
        )
        by_attempt = groupby(map(_AttemptRow._make, rows), key=lambda row: row.attempt_id)
        return [_attempt_from_rows(list(group)) for _, group in by_attempt]

    def current_attempts(self, exercise: Exercise) -> list[SavedAttempt]:
        """The attempts at a problem that the exercise still has, oldest first."""
        return [attempt for attempt in self.all_attempts(exercise) if attempt.judging_versions(exercise)]

    def allowed_attempts(self, exercise: Exercise) -> list[SavedAttempt]:
        """The attempts at a problem that the exercise still has, oldest first, and no more than it allows.

        Each old order of the helper variables hid the work done in the others, so each has a limit of its own.
        """
        limit = exercise.settings.allowed
        allowed = []
        used: Counter[str] = Counter()
        for attempt in self.all_attempts(exercise):
            versions = attempt.judging_versions(exercise)
            if not versions:
                continue
            played_on = versions[-1]
            order = attempt.fingerprint if played_on.old_order else ""
            used[order] += 1
            if limit is None or used[order] <= limit:
                allowed.append(attempt)
        return allowed

    def begin_attempt(self, exercise: Exercise, number: int) -> SavedAttempt:
        fingerprint = exercise.for_student(self.student, number).fingerprint
        student = student_key(self.student)
        query = """INSERT INTO attempts (student, made_for, pack, exercise, fingerprint, number, rules)
                   VALUES (?, ?, ?, ?, ?, ?, ?)"""
        values = (student, student, exercise.settings.pack, exercise.id, fingerprint, number, RULES)
        return SavedAttempt(
            self.database.insert(query, *values), fingerprint, made_for=student, number=number, rules=RULES
        )

    def append_answer(self, attempt: SavedAttempt, answer: Answer, skills: Sequence[str], code: str) -> SavedAttempt:
        """Save an answer, with the skills that it tried and its verdict's code. Returns the attempt with it."""
        now = self.now().astimezone(timezone.utc).replace(microsecond=0)
        given = now.replace(tzinfo=None).isoformat(" ")
        query = "INSERT INTO answers (attempt, answer, part, skills, code, given) VALUES (?, ?, ?, ?, ?, ?)"
        self.database.run(query, attempt.id, answer.line, answer.part, " ".join(skills), code, given)
        return replace(attempt, answers=(*attempt.answers, answer), begun=attempt.begun or now, latest=now)

    def forget(self, pack: Pack) -> None:
        """Delete all of the student's work in the pack."""
        student = student_key(self.student)
        with self.database.transaction():
            self.database.run(
                "DELETE FROM answers WHERE attempt IN (SELECT id FROM attempts WHERE student = ? AND pack = ?)",
                student,
                pack.id,
            )
            self.database.run("DELETE FROM attempts WHERE student = ? AND pack = ?", student, pack.id)

    def skill_evidence(self) -> list[Evidence]:
        """What each of the student's answers shows of their skills, oldest first, but for exams not yet explained."""
        unexplained = self.unexplained_exams()
        rows = self._select_own(
            """SELECT pack, attempt, skills, code FROM answers JOIN attempts ON attempt = attempts.id
               WHERE {of_this_student} ORDER BY answers.id"""
        )
        evidence = []
        previous_codes: dict[int, str] = {}
        for pack_id, attempt_id, skills, code in rows:
            if pack_id in unexplained:
                continue
            is_first_try = previous_codes.get(attempt_id) in (None, "correct", "skip")
            evidence.append(Evidence(skills.split(), code, first_try=is_first_try))
            previous_codes[attempt_id] = code
        return evidence

    def last_answered(self, packs: Collection[str]) -> tuple[str, str] | None:
        """The ids of the pack and the exercise, among these packs, where the student stopped."""
        rows = self._select_own(
            """SELECT pack, exercise FROM answers JOIN attempts ON attempt = attempts.id
               WHERE {of_this_student} GROUP BY pack, exercise ORDER BY max(answers.id) DESC"""
        )
        for pack_id, exercise_id in rows:
            if pack_id in packs:
                return pack_id, exercise_id
        return None

    def has_worked_on(self, pack: str) -> bool:
        return bool(self._select_own("SELECT 1 FROM attempts WHERE {of_this_student} AND pack = ? LIMIT 1", pack))

    def _select_own(self, query: str, *values: str) -> list[tuple[Any, ...]]:
        """Run a query on the student's own work. Its first condition must be the gap `{of_this_student}`."""
        condition = f"student IN ({placeholders(self.student_keys)})"
        return self.database.run(query.format(of_this_student=condition), *self.student_keys, *values)

    # Settings

    def setting(self, name: str, default: str = "") -> str:
        return self.database.setting(name) or default

    def remember(self, name: str, value: str) -> None:
        """Save a setting. Nothing is written if it has that value already."""
        if self.setting(name) != value:
            self.database.remember(name, value)

    def recent_pack_files(self) -> list[Path]:
        """The pack files that were opened lately, the latest first."""
        return [Path(path) for path in json.loads(self.setting("packs", default="[]"))]

    def remember_pack_file(self, path: Path) -> None:
        distinct = list(dict.fromkeys([path.absolute(), *self.recent_pack_files()]))
        self.remember("packs", json.dumps([str(file) for file in distinct[:RECENT_PACKS]]))

    def notation_for(self, exercise: Exercise) -> str:
        """The notation to show the exercise in, such as `min+z-column`.

        That is the student's latest choice. But an author's holds until the student changes it in that very pack.
        """
        if exercise.notation is None:
            notation = self.setting("notation", default="min")
        else:
            notation = self.setting(f"notation {exercise.settings.pack}", default=exercise.notation)
        return "+".join([notation, *self.touches])

    @property
    def touches(self) -> list[str]:
        """The details of layout that the student adds to any notation, such as `z-column`."""
        return [touch for touch in self.setting("touches").split("+") if touch]


class _AttemptRow(NamedTuple):
    """The columns of an attempt, and then those of one of its answers."""

    attempt_id: int
    fingerprint: str
    made_for: str
    number: int
    rules: int
    line: str | None
    """`None` in the one row of an attempt that has no answers. So are the columns after it then."""
    part: int | None
    given: str


def _attempt_from_rows(rows: Sequence[_AttemptRow]) -> SavedAttempt:
    first = rows[0]
    answers = tuple(Answer(row.line, row.part) for row in rows if row.line is not None)
    return SavedAttempt(
        id=first.attempt_id,
        fingerprint=first.fingerprint,
        made_for=first.made_for,
        number=first.number,
        rules=first.rules,
        answers=answers,
        begun=time_saved(first.given) if answers else None,
        latest=time_saved(rows[-1].given) if answers else None,
    )
