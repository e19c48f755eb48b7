"""One assignment for a whole class: each student's grade, and what needs the instructor."""

import json
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from trainer.common.student_ids import student_key
from trainer.common.text import counted, listed
from trainer.grading.course.assignments import Assignment, Course
from trainer.grading.grades.counting_attempt import CreditedFile
from trainer.grading.grades.identical_work import notes_on_same_answers, notes_on_same_problems
from trainer.grading.grades.ownership import Ownership
from trainer.grading.grades.student_directory import Upload
from trainer.grading.grades.student_grade import Grade, grade_for
from trainer.grading.roster.members import Member, Roster
from trainer.grading.scoring.attempt_scores import RegradingObstacle
from trainer.grading.scoring.replay import ScoredSubmission
from trainer.grading.submissions.file_finder import Source
from trainer.grading.timing.clock import Event

EFFECTS_OF_REMEDIES = {
    "regrade": "is regraded by today's pack, where the problem is the same",
    "drop": "is dropped from the score and the maximum",
    "full-marks": "gives full marks to all who took part",
}
"""Each goes on from the name of an exercise."""
_REGRADING_WARNINGS: dict[RegradingObstacle, str] = {
    "unknown version": (
        "the work of {students} is on a version that you have not listed, so it is judged by today's pack alone. "
        "List that version under 'earlier', so that a better score from it stands"
    ),
    "other problem": (
        "the work of {students} is not regraded, since the problem, or a number in its story, has changed too. "
        "Mend the key alone, or give 'full-marks'"
    ),
}
_NEEDS_NO_QUOTES = re.compile(r"\w[\w.@ -]*")
"""An id that can stand in YAML as it is, such as `st04` or `ab12@example.edu`."""


@dataclass(frozen=True, eq=False)
class RejectedFile:
    source: Source
    reason: str


class Gradebook:
    def __init__(
        self,
        course: Course,
        assignment: Assignment,
        results: Sequence[tuple[Source, ScoredSubmission | str]],
        events: Iterable[tuple[str, Event]] = (),
        warnings: Sequence[str] = (),
    ) -> None:
        """`results` has each source with its replay, or with why it is rejected. Each event has its student's id."""
        self.roster = course.roster
        self.assignment = assignment
        self.pack = assignment.pack
        self.warnings = warnings

        uploads = [
            Upload(source.uploader, result.typed_id)
            for source, result in results
            if isinstance(result, ScoredSubmission)
        ]
        self._ownership = Ownership(course.roster, course.aliases, uploads)
        self._students = self._ownership.students
        self._files: dict[Member, list[CreditedFile]] = defaultdict(list)
        self._upload_problems: dict[Member, list[str]] = defaultdict(list)

        self.results: list[CreditedFile | RejectedFile] = []
        """What became of each source, in order."""
        self.held: list[CreditedFile] = []
        self.rejected: list[RejectedFile] = []
        for source, result in results:
            if isinstance(result, ScoredSubmission):
                self._add_file(source, result)
            else:
                self._add_rejected(source, reason=result)

        self.events: dict[Member, list[Event]] = defaultdict(list)
        for student, event in events:
            self.events[self._students.by_served_id(student)].append(event)

        self.grades = {
            member: grade_for(
                assignment, member, self.events[member], self._files[member], self._upload_problems[member]
            )
            for member in self._everyone()
        }

    def _add_file(self, source: Source, replayed: ScoredSubmission) -> None:
        credit = self._ownership.credit(source.uploader, replayed)
        if credit.held_because and credit.member and self.assignment.student_settings(credit.member.id).accept:
            credit = replace(credit, held_because="", note=f"accepted by the instructor, though {credit.held_because}")
        file = CreditedFile(source, replayed, credit)
        self.results.append(file)

        member = credit.member or self._students.by_typed_id(replayed.typed_id)
        if not credit.held_because:
            self._files[member].append(file)
            return
        self.held.append(file)
        if credit.member or not self._files[member]:
            self._upload_problems[member].append(f"held: {credit.held_because}")

    def _add_rejected(self, source: Source, reason: str) -> None:
        rejected = RejectedFile(source, reason)
        self.results.append(rejected)
        self.rejected.append(rejected)
        if member := self._students.by_uploader(source.uploader):
            self._upload_problems[member].append(f"upload rejected: {reason}")

    def _everyone(self) -> list[Member]:
        """The students whom the course expects, and any others who have handed in, in the order of their ids."""
        if self.roster:
            expected = self.roster.members
        else:
            expected = [self._students.by_typed_id(student) for student in self.assignment.students]
        return sorted({*expected, *self._files, *self._upload_problems}, key=lambda member: student_key(member.id))

    @property
    def scored(self) -> list[Grade]:
        """The grades of the students who have a score."""
        return [grade for grade in self.grades.values() if grade.score is not None]

    def is_listed(self, grade: Grade) -> bool:
        """Whether the student is on the roster, or there is none.

        Only such students are exported, since one unknown user fails a whole Moodle import.
        """
        return self.roster is None or self.roster.find(grade.member.id) is grade.member

    def attention(self) -> Iterator[str]:
        """What only the instructor can settle, each with the way to settle it."""
        yield from self.warnings
        yield from self._regrading_warnings()
        for file in self.held:
            yield _held_file_warning(file)
        for rejected in self.rejected:
            yield f"rejected: {rejected.source.name}: {rejected.reason}"
        for grade in self.grades.values():
            if self.roster and grade.files and not self.is_listed(grade):
                yield _not_on_roster_warning(grade, self.roster)
            for warning in grade.warnings:
                yield f"doubt: {grade.member.id}: {warning}"

    def _regrading_warnings(self) -> Iterator[str]:
        affected: dict[tuple[str, RegradingObstacle], set[Member]] = defaultdict(set)
        for member, grade in self.grades.items():
            for attempt in grade.all_attempts:
                if attempt.regrading_obstacle:
                    affected[attempt.submitted.exercise, attempt.regrading_obstacle].add(member)
        for (exercise_id, obstacle), members in affected.items():
            warning = _REGRADING_WARNINGS[obstacle].format(students=counted(len(members), "student"))
            yield f"doubt: {exercise_id}: {warning}"

    def notes(self) -> Iterator[str]:
        """What the instructor may like to know, but need do nothing about."""
        grades = self.grades.values()
        if self.roster and self.roster.reading_notes.note:
            yield f"note: {self.roster.reading_notes.note}"
        if self.assignment.due and any(grade.uploaders_on("Moodle") for grade in grades):
            yield "note: Moodle's download has no times, so lateness goes by each student's own clock"
        for exercise_id, remedy in self.assignment.remedies.items():
            yield f"note: {exercise_id} {EFFECTS_OF_REMEDIES[remedy]}"
        for grade in grades:
            for explanation in grade.explanations:
                yield f"note: {grade.member.id}: {explanation}"
        if self.pack.generated:
            yield from notes_on_same_problems(grades)
        yield from notes_on_same_answers(grades)
        if missing := [str(grade.member) for grade in grades if grade.missing]:
            yield f"missing: {', '.join(missing)}"


def _held_file_warning(file: CreditedFile) -> str:
    if member := file.credit.member:
        accepting = _yaml_mapping(_yaml_id(member.id), _yaml_mapping("accept", "true"))
        advice = f"To count it for {member.id}, add to a course file: students: {accepting}"
    else:
        advice = "Give the platform's own export as the roster, or remove the file."
    return f"held: {file.source.name}: {file.credit.held_because}. It counts for nobody. {advice}"


def _not_on_roster_warning(grade: Grade, roster: Roster) -> str:
    student = grade.member.id
    near = roster.near_matches(student)
    alias = _yaml_mapping(_yaml_id(student), _yaml_id(near[0].id) if len(near) == 1 else "THEIR-ID")

    sentences = [f"not on the roster: {student} ({grade.files[0].source.name})."]
    if all(file.source.served for file in grade.files):
        sentences.append("If they have left the class, nothing need be done.")
    if near:
        sentences.append(f"Is that {listed(map(str, near), 'or')}? If so, add to a course file: aliases: {alias}")
    else:
        sentences.append(f"If they have another id, add to a course file: aliases: {alias}")
    return " ".join(sentences)


def _yaml_mapping(name: str, value: str) -> str:
    return "{" + f"{name}: {value}" + "}"


def _yaml_id(student: str) -> str:
    return student if _NEEDS_NO_QUOTES.fullmatch(student) else json.dumps(student, ensure_ascii=False)
