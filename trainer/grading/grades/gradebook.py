"""One assignment for a whole class: each student's score, and what needs the instructor."""

import json
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from trainer.common.student_ids import student_key
from trainer.common.text import counted, listed, quoted
from trainer.grading.course.assignments import Assignment, Course
from trainer.grading.grades.counting_attempt import File
from trainer.grading.grades.ownership import Register
from trainer.grading.grades.student_grade import Grade, grade_for
from trainer.grading.roster.members import Member, Roster
from trainer.grading.scoring.replay import Replayed
from trainer.grading.submissions.file_finder import Source
from trainer.grading.timing.clock import Event

REMEDIES = {
    "regrade": "is regraded by today's pack, where the problem is the same",
    "drop": "is dropped from the score and the maximum",
    "full-marks": "gives full marks to all who took part",
}
_REGRADING = {
    "unsure": (
        "the work of {students} is on a version that you have not listed, so it is judged by today's pack alone. "
        "List that version under 'earlier', so that a better score from it stands"
    ),
    "refused": (
        "the work of {students} is not regraded, since the problem, or a number in its story, has changed too. "
        "Mend the key alone, or give 'full-marks'"
    ),
}


@dataclass(frozen=True, eq=False)
class Rejected:
    source: Source
    reason: str


class Gradebook:
    def __init__(
        self,
        course: Course,
        assignment: Assignment,
        results: Sequence[tuple[Source, Replayed | str]],
        events: Iterable[tuple[str, Event]] = (),
        warnings: Sequence[str] = (),
    ) -> None:
        """`results` has each source's marks, or why it is rejected. Each event comes with the id of its student."""
        self.roster, self.assignment, self.pack, self.warnings = course.roster, assignment, assignment.pack, warnings
        readable = [(source.uploader, result) for source, result in results if isinstance(result, Replayed)]
        self._register = Register(course.roster, course.aliases, readable)
        self._files: dict[Member, list[File]] = defaultdict(list)
        self._troubles: dict[Member, list[str]] = defaultdict(list)
        self.results = [self._take(source, result) for source, result in results]
        self.rejected = [each for each in self.results if isinstance(each, Rejected)]
        self.held = [each for each in self.results if isinstance(each, File) and each.credit.held]

        self.events: dict[Member, list[Event]] = defaultdict(list)
        for student, event in events:
            self.events[self._register.served_student(student)].append(event)
        expected = course.roster.members if course.roster else map(self._register.student, assignment.students)
        members = sorted({*expected, *self._files, *self._troubles}, key=lambda member: student_key(member.id))
        self.grades = {
            member: grade_for(assignment, member, self.events[member], self._files[member], self._troubles[member])
            for member in members
        }

    def _take(self, source: Source, result: Replayed | str) -> File | Rejected:
        if isinstance(result, str):
            if member := self._register.uploading(source.uploader):
                self._troubles[member].append(f"upload rejected: {result}")
            return Rejected(source, result)
        credit = self._register.credit(source.uploader, result)
        if credit.held and credit.member and self.assignment.ruling(credit.member.id).accept:
            credit = replace(credit, held="", note=f"accepted by the instructor, though {credit.held}")
        file, member = File(source, result, credit), credit.member or self._register.student(result.typed)
        if not credit.held:
            self._files[member].append(file)
        elif credit.member or not self._files[member]:
            self._troubles[member].append(f"held: {credit.held}")
        return file

    @property
    def scored(self) -> list[Grade]:
        return [each for each in self.grades.values() if each.score is not None]

    def is_listed(self, grade: Grade) -> bool:
        """Given a roster, only those on it are exported: one unknown user fails a whole Moodle import."""
        return self.roster is None or self.roster.find(grade.member.id) is grade.member

    def attention(self) -> Iterator[str]:
        """What only the instructor can settle, each with the way to settle it."""
        yield from self.warnings
        yield from self._not_plainly_regraded()
        for file in self.held:
            member = file.credit.member
            mend = (
                f"To count it for {member.id}, add to a course file: students: {{{_yaml(member.id)}: {{accept: true}}}}"
                if member
                else "Give the platform's own export as the roster, or remove the file."
            )
            yield f"held: {file.source.name}: {file.credit.held}. It counts for nobody. {mend}"
        yield from (f"rejected: {each.source.name}: {each.reason}" for each in self.rejected)
        for grade in self.grades.values():
            if self.roster and grade.files and not self.is_listed(grade):
                yield _not_on_the_roster(grade, self.roster)
            yield from (f"doubt: {grade.member.id}: {doubt}" for doubt in grade.doubts)

    def _not_plainly_regraded(self) -> Iterator[str]:
        students: dict[tuple[str, str], set[Member]] = defaultdict(set)
        for member, grade in self.grades.items():
            for mark in (mark for file in grade.files for mark in file.replayed.marks if mark.regrading):
                students[mark.work.exercise, mark.regrading].add(member)
        for (exercise, how), members in students.items():
            yield f"doubt: {exercise}: {_REGRADING[how].format(students=counted(len(members), 'student'))}"

    def notes(self) -> Iterator[str]:
        if self.roster and self.roster.remarks.note:
            yield f"note: {self.roster.remarks.note}"
        uploaders = (file.source.uploader for grade in self.grades.values() for file in grade.files)
        if self.assignment.due and any(each and each.platform == "Moodle" for each in uploaders):
            yield "note: Moodle's download has no times, so lateness goes by each student's own clock"
        yield from (f"note: {key} {REMEDIES[remedy]}" for key, remedy in self.assignment.remedies.items())
        yield from (f"note: {grade.member.id}: {remark}" for grade in self.grades.values() for remark in grade.remarks)
        yield from self._alike()
        if missing := [str(grade.member) for grade in self.grades.values() if grade.missing]:
            yield f"missing: {', '.join(missing)}"

    def _alike(self) -> Iterator[str]:
        answers: dict[bytes, dict[str, File]] = defaultdict(dict)
        problems: dict[str, dict[str, None]] = defaultdict(dict)
        for grade in self.grades.values():
            for file in grade.files:
                if file.replayed.signature:
                    answers[file.replayed.signature][grade.member.id] = file
                for made_for in (file.replayed.typed, *file.replayed.made_for) if self.pack.generated else ():
                    problems[student_key(made_for)][grade.member.id] = None
        for made_for, students in problems.items():
            if len(students) > 1:
                yield f"identical: {listed(students)} had the same problems, those of the id {quoted(made_for)}"
        for group in answers.values():
            if len(group) > 1:
                slips = any(mark.codes for file in group.values() for mark in file.replayed.marks)
                weight = "mistakes included" if slips else "with no mistakes, which may well be chance"
                yield f"identical: {listed(group)} gave the same answers, {weight}"


def _not_on_the_roster(grade: Grade, roster: Roster) -> str:
    student, near = grade.member.id, roster.near(grade.member.id)
    said = [f"not on the roster: {student} ({grade.files[0].source.name})."]
    if all(file.source.served for file in grade.files):
        said.append("If they have left the class, nothing need be done.")
    said.append(f"Is that {listed(map(str, near), 'or')}? If so," if near else "If they have another id,")
    own_id = _yaml(near[0].id) if len(near) == 1 else "THEIR-ID"
    said.append(f"add to a course file: aliases: {{{_yaml(student)}: {own_id}}}")
    return " ".join(said)


def _yaml(student: str) -> str:
    return student if re.fullmatch(r"\w[\w.@ -]*", student) else json.dumps(student, ensure_ascii=False)
