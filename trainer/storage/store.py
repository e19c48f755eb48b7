"""Attempts and settings, as the rest of the program sees them."""

import json
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime, timezone
from itertools import groupby
from pathlib import Path
from typing import Any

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
    """An answer's time is kept in UTC, to the second."""
    return datetime.fromisoformat(f"{given}+00:00")


@dataclass(frozen=True)
class Saved:
    id: int
    fingerprint: str
    made_for: str
    number: int
    rules: int
    answers: tuple[Answer, ...] = ()
    begun: datetime | None = field(default=None, compare=False)
    latest: datetime | None = field(default=None, compare=False)
    """When its first answer was given, and its last."""

    def versions_of(self, exercise: Exercise) -> list[Exercise]:
        """The versions that judge it, with the problem that it was begun on; none if the exercise has lost that."""
        dealt = [each.dealt(self.made_for, self.number) for each in (exercise, *exercise.earlier)]
        return judging_versions(dealt[0], version_saved(dealt, self.fingerprint, self.rules))

    def replayed(self, exercise: Exercise, notation: str) -> Attempt:
        versions = self.versions_of(exercise)
        assert versions, "only attempts that count are replayed"
        return best_replay(versions, self.answers, self.rules, notation)


class Store:
    def __init__(self, database: Database | None = None) -> None:
        self.database = database or Database(home())
        self.student = self.setting("student")
        """As they typed it; empty until they have been asked."""

    @property
    def keys(self) -> tuple[str, ...]:
        """What the student's work is filed under."""
        return (student_key(self.student),)

    def now(self) -> datetime:
        return datetime.now(timezone.utc)

    def unexplained(self) -> Collection[str]:
        """The served exams whose explanations still wait. Their skills and mistakes would give the answers away."""
        return ()

    def _of_student(self, statement: str, *values: str) -> list[tuple[Any, ...]]:
        """Run a statement whose first condition is `{own}`."""
        return self.database.run(statement.format(own=f"student IN ({placeholders(self.keys)})"), *self.keys, *values)

    def identify(self, student: str) -> None:
        """Remember who this is. Work done before anyone was named becomes theirs."""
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
        """The other ids that have work here, in that pack or in any."""
        rows = self.database.run(
            "SELECT DISTINCT student, pack FROM attempts WHERE student != ?", student_key(self.student)
        )
        return sorted({student for student, worked_on in rows if pack is None or worked_on == pack.id})

    def setting(self, name: str, default: str = "") -> str:
        return self.database.setting(name) or default

    def remember(self, name: str, value: str) -> None:
        if self.setting(name) != value:
            self.database.remember(name, value)

    def every_saved(self, exercise: Exercise) -> list[Saved]:
        """The attempts at any version of this exercise, oldest first."""
        rows = self._of_student(
            """SELECT attempts.id, fingerprint, made_for, number, rules, answer, part, given
               FROM attempts LEFT JOIN answers ON attempt = attempts.id
               WHERE {own} AND pack = ? AND exercise = ? ORDER BY attempts.id, answers.id""",
            exercise.settings.pack,
            exercise.id,
        )
        attempts = []
        for head, group in groupby(rows, lambda row: row[:5]):
            lines = [row[5:] for row in group]
            answers = tuple(Answer(line, part) for line, part, _ in lines if line is not None)
            first, last = (time_saved(lines[index][-1]) if answers else None for index in (0, -1))
            attempts.append(replace(Saved(*head), answers=answers, begun=first, latest=last))
        return attempts

    def current(self, exercise: Exercise) -> list[Saved]:
        """Those at the exercise as it stands now."""
        return [saved for saved in self.every_saved(exercise) if saved.versions_of(exercise)]

    def saved(self, exercise: Exercise) -> list[Saved]:
        """As many of those as it allows. Each old order of its helpers hid the others' work, so each has its own."""
        allowed, kept = exercise.settings.allowed, []
        used: Counter[str] = Counter()
        for saved in self.every_saved(exercise):
            if versions := saved.versions_of(exercise):
                order = saved.fingerprint if versions[-1].old_order else ""
                used[order] += 1
                if allowed is None or used[order] <= allowed:
                    kept.append(saved)
        return kept

    def begin(self, exercise: Exercise, number: int) -> Saved:
        head = exercise.dealt(self.student, number).fingerprint, student_key(self.student), number, RULES
        query = """INSERT INTO attempts (student, pack, exercise, fingerprint, made_for, number, rules)
                   VALUES (?, ?, ?, ?, ?, ?, ?)"""
        where = student_key(self.student), exercise.settings.pack, exercise.id
        return Saved(self.database.insert(query, *where, *head), *head)

    def append(self, saved: Saved, answer: Answer, skills: Sequence[str], code: str) -> Saved:
        query = "INSERT INTO answers (attempt, answer, part, skills, code, given) VALUES (?, ?, ?, ?, ?, ?)"
        now = self.now().astimezone(timezone.utc).replace(microsecond=0)
        given = now.replace(tzinfo=None).isoformat(" ")
        self.database.run(query, saved.id, answer.line, answer.part, " ".join(skills), code, given)
        return replace(saved, answers=(*saved.answers, answer), begun=saved.begun or now, latest=now)

    def forget(self, pack: Pack) -> None:
        own, attempts = (student_key(self.student), pack.id), "FROM attempts WHERE student = ? AND pack = ?"
        with self.database.transaction():
            self.database.run(f"DELETE FROM answers WHERE attempt IN (SELECT id {attempts})", *own)
            self.database.run(f"DELETE {attempts}", *own)

    def record(self) -> list[Evidence]:
        """Every answer of this student's, oldest first, but for those in an exam that is not yet explained."""
        unexplained = self.unexplained()
        rows = self._of_student(
            """SELECT pack, attempt, skills, code FROM answers JOIN attempts ON attempt = attempts.id
               WHERE {own} ORDER BY answers.id"""
        )
        record = []
        previous: dict[int, str] = {}
        for pack, attempt, skills, code in rows:
            if pack in unexplained:
                continue
            record.append(
                Evidence(skills.split(), code, first_try=previous.get(attempt, "correct") in ("correct", "skip"))
            )
            previous[attempt] = code
        return record

    def last_answered(self, packs: Collection[str]) -> tuple[str, str] | None:
        """The ids of the pack and exercise, among these packs, where the student stopped."""
        rows = self._of_student(
            """SELECT pack, exercise FROM answers JOIN attempts ON attempt = attempts.id
               WHERE {own} GROUP BY pack, exercise ORDER BY max(answers.id) DESC"""
        )
        return next((row for row in rows if row[0] in packs), None)

    def has_worked_on(self, pack: str) -> bool:
        return bool(self._of_student("SELECT 1 FROM attempts WHERE {own} AND pack = ? LIMIT 1", pack))

    def packs(self) -> list[Path]:
        """The pack files opened lately, latest first."""
        return [Path(path) for path in json.loads(self.setting("packs", "[]"))]

    def remember_pack(self, path: Path) -> None:
        paths = dict.fromkeys([path.absolute(), *self.packs()])
        self.remember("packs", json.dumps([str(each) for each in paths][:RECENT_PACKS]))

    def notation_for(self, exercise: Exercise) -> str:
        """The student's latest choice; but an author's holds until the student changes it in that very pack."""
        if exercise.notation is None:
            return "+".join([self.setting("notation", "min"), *self.touches])
        return "+".join([self.setting(f"notation {exercise.settings.pack}", exercise.notation), *self.touches])

    @property
    def touches(self) -> list[str]:
        return list(filter(None, self.setting("touches").split("+")))
