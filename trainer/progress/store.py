"""Attempts and settings, as the rest of the program sees them."""

import json
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby
from pathlib import Path

from trainer.coach.skills import Evidence
from trainer.progress.database import Database, home
from trainer.students import read_student, student_key
from trainer.tutor.attempt import RULES, Answer, Attempt
from trainer.tutor.exercise import Exercise
from trainer.tutor.pack import Pack
from trainer.tutor.replay import replay
from trainer.tutor.versions import version_saved

RECENT_PACKS = 8


@dataclass(frozen=True)
class Saved:
    id: int
    fingerprint: str
    made_for: str
    number: int
    rules: int
    answers: tuple[Answer, ...] = ()
    begun: str | None = field(default=None, compare=False)
    """When its first answer was given, in UTC."""

    def version_of(self, exercise: Exercise) -> Exercise | None:
        """With the problem that it was begun on; `None` if the exercise no longer has that."""
        dealt = [each.dealt(self.made_for, self.number) for each in (exercise, *exercise.earlier)]
        return version_saved(dealt, self.fingerprint, self.rules)

    def replayed(self, exercise: Exercise, notation: str) -> Attempt:
        version = self.version_of(exercise)
        assert version, "only attempts that count are replayed"
        return replay(version, self.answers, self.rules, notation)


class Store:
    def __init__(self, database: Database | None = None) -> None:
        self.database = database or Database(home())
        self.student = self.setting("student")
        """As they typed it; empty until they have been asked."""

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
        rows = self.database.run(
            """SELECT attempts.id, fingerprint, made_for, number, rules, answer, part, given
               FROM attempts LEFT JOIN answers ON attempt = attempts.id
               WHERE student = ? AND pack = ? AND exercise = ? ORDER BY attempts.id, answers.id""",
            *self._key(exercise),
        )
        attempts = []
        for head, group in groupby(rows, lambda row: row[:5]):
            lines = [row[5:] for row in group]
            answers = tuple(Answer(line, part) for line, part, _ in lines if line is not None)
            attempts.append(replace(Saved(*head), answers=answers, begun=lines[0][-1]))
        return attempts

    def current(self, exercise: Exercise) -> list[Saved]:
        """Those at the exercise as it stands now."""
        return [saved for saved in self.every_saved(exercise) if saved.version_of(exercise)]

    def saved(self, exercise: Exercise) -> list[Saved]:
        """As many of those as it allows. Each old order of its helpers hid the others' work, so each has its own."""
        allowed, kept = exercise.terms.allowed, []
        used: Counter[str] = Counter()
        for saved in self.every_saved(exercise):
            if version := saved.version_of(exercise):
                order = saved.fingerprint if version.old_order else ""
                used[order] += 1
                if allowed is None or used[order] <= allowed:
                    kept.append(saved)
        return kept

    def begin(self, exercise: Exercise, number: int) -> Saved:
        head = exercise.dealt(self.student, number).fingerprint, student_key(self.student), number, RULES
        query = """INSERT INTO attempts (student, pack, exercise, fingerprint, made_for, number, rules)
                   VALUES (?, ?, ?, ?, ?, ?, ?)"""
        self.database.run(query, *self._key(exercise), *head)
        return Saved(self.database.run("SELECT last_insert_rowid()")[0][0], *head)

    def append(self, saved: Saved, answer: Answer, skills: Sequence[str], code: str) -> Saved:
        query = "INSERT INTO answers (attempt, answer, part, skills, code) VALUES (?, ?, ?, ?, ?)"
        self.database.run(query, saved.id, answer.line, answer.part, " ".join(skills), code)
        return replace(saved, answers=(*saved.answers, answer))

    def forget(self, pack: Pack) -> None:
        own, attempts = (student_key(self.student), pack.id), "FROM attempts WHERE student = ? AND pack = ?"
        with self.database.transaction():
            self.database.run(f"DELETE FROM answers WHERE attempt IN (SELECT id {attempts})", *own)
            self.database.run(f"DELETE {attempts}", *own)

    def record(self) -> list[Evidence]:
        """Every answer of this student's, oldest first."""
        rows = self.database.run(
            """SELECT attempt, skills, code FROM answers JOIN attempts ON attempt = attempts.id
               WHERE student = ? ORDER BY answers.id""",
            student_key(self.student),
        )
        record = []
        previous: dict[int, str] = {}
        for attempt, skills, code in rows:
            record.append(
                Evidence(skills.split(), code, first_try=previous.get(attempt, "correct") in ("correct", "skip"))
            )
            previous[attempt] = code
        return record

    def last_answered(self, packs: Collection[str]) -> tuple[str, str] | None:
        """The ids of the pack and exercise, among these packs, where the student stopped."""
        rows = self.database.run(
            """SELECT pack, exercise FROM answers JOIN attempts ON attempt = attempts.id
               WHERE student = ? GROUP BY pack, exercise ORDER BY max(answers.id) DESC""",
            student_key(self.student),
        )
        return next((row for row in rows if row[0] in packs), None)

    def has_worked_on(self, pack: str) -> bool:
        query = "SELECT 1 FROM attempts WHERE student = ? AND pack = ? LIMIT 1"
        return bool(self.database.run(query, student_key(self.student), pack))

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
        return "+".join([self.setting(f"notation {exercise.terms.pack}", exercise.notation), *self.touches])

    @property
    def touches(self) -> list[str]:
        return list(filter(None, self.setting("touches").split("+")))

    def _key(self, exercise: Exercise) -> tuple[str, str, str]:
        return student_key(self.student), exercise.terms.pack, exercise.id
