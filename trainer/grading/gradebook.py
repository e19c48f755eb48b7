"""One assignment for a whole class: each student's score, and what needs the instructor."""

import json
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction

from trainer.caching import cached_property
from trainer.grading.course import Assignment, Course, Ruling
from trainer.grading.credit import Register
from trainer.grading.lateness import Lateness, lateness
from trainer.grading.merging import File, Merged, merged
from trainer.grading.replay import Replayed
from trainer.grading.roster import Member
from trainer.grading.sources import Source
from trainer.students import student_key
from trainer.text import listed, points, quoted
from trainer.tutor.pack import Pack


@dataclass(frozen=True, eq=False)
class Rejected:
    source: Source
    reason: str


@dataclass(eq=False)
class Entry:
    """One student's row."""

    member: Member
    pack: Pack
    ruling: Ruling
    files: list[File] = field(default_factory=list)
    troubles: list[str] = field(default_factory=list)
    """Their uploads that are held or rejected."""

    @cached_property
    def exercises(self) -> dict[str, Merged]:
        return {exercise.id: merged(exercise, self.files) for exercise in self.pack.exercises}

    def earned(self, exercise: str) -> Fraction:
        return counted.score if (counted := self.exercises[exercise].counted) else Fraction(0)

    @property
    def score(self) -> Fraction | None:
        if self.ruling.score is not None or not self.files:
            return self.ruling.score
        return sum(map(self.earned, self.exercises), Fraction(0))

    @property
    def counting(self) -> list[File]:
        """The files that the score comes from."""
        used = {each.counted.file for each in self.exercises.values() if each.counted}
        return [file for file in self.files if file in used] or self.files[:1]

    @property
    def doubts(self) -> list[str]:
        """What the instructor should look at, unless they have set the score themselves."""
        unknown = {key for file in self.files for key in file.replayed.unknown if not self.exercises[key].counted}
        found = [*(file.credit.doubt for file in self.files), *(each.doubt for each in self.exercises.values())]
        if unknown:
            found.append(
                f"{listed(sorted(unknown))}: the answers are to a different problem, so it scores 0. "
                "If you have changed the pack, list the old one under 'earlier' in a course file"
            )
        return [] if self.ruling.score is not None else list(dict.fromkeys(filter(None, found)))

    @property
    def remarks(self) -> list[str]:
        found = [note for file in self.files for note in (file.credit.note, *file.replayed.notes, file.late.note)]
        if len(self.files) > 1:
            found.append(f"{len(self.files)} files, merged by exercise: {listed(f.source.name for f in self.files)}")
        if self.ruling.score is not None:
            found.append(f"score set to {points(self.ruling.score)} by the instructor")
        return list(dict.fromkeys(filter(None, [*found, self.ruling.note])))

    @property
    def notes(self) -> list[str]:
        missing = ["missing"] * (self.score is None and not self.troubles)
        return [*missing, *self.troubles, *self.doubts, *self.remarks]


class Gradebook:
    def __init__(
        self, course: Course, assignment: Assignment, results: Sequence[tuple[Source, Replayed | str]]
    ) -> None:
        self.roster, self.assignment, self.pack = course.roster, assignment, assignment.pack
        readable = [(source.uploader, result) for source, result in results if isinstance(result, Replayed)]
        self._register, self._entries = Register(course.roster, course.aliases, readable), dict[Member, Entry]()
        for member in course.roster.members if course.roster else map(self._register.student, assignment.students):
            self.entry(member)
        self.results = [self._take(source, result) for source, result in results]
        self.rejected = [each for each in self.results if isinstance(each, Rejected)]
        self.held = [each for each in self.results if isinstance(each, File) and each.credit.held]
        self.entries = sorted(self._entries.values(), key=lambda entry: student_key(entry.member.id))

    def entry(self, member: Member) -> Entry:
        if member not in self._entries:
            self._entries[member] = Entry(member, self.pack, self.assignment.ruling(member.id))
        return self._entries[member]

    def _take(self, source: Source, result: Replayed | str) -> File | Rejected:
        if isinstance(result, str):
            if member := self._register.uploading(source.uploader):
                self.entry(member).troubles.append(f"upload rejected: {result}")
            return Rejected(source, result)
        credit = self._register.credit(source.uploader, result)
        if (member := credit.member) is None:
            if not (entry := self.entry(self._register.student(result.typed))).files:
                entry.troubles.append(f"held: {credit.held}")
            return File(source, result, credit, Lateness())
        entry = self.entry(member)
        if credit.held and entry.ruling.accept:
            credit = replace(credit, held="", note=f"accepted by the instructor, though {credit.held}")
        file = File(source, result, credit, lateness(self.assignment, member.id, source.uploader, result.written))
        if credit.held:
            entry.troubles.append(f"held: {credit.held}")
        else:
            entry.files.append(file)
        return file

    @property
    def scored(self) -> list[Entry]:
        return [entry for entry in self.entries if entry.score is not None]

    def is_listed(self, entry: Entry) -> bool:
        """Given a roster, only those on it are exported: one unknown user fails a whole Moodle import."""
        return self.roster is None or self.roster.find(entry.member.id) is entry.member

    def attention(self) -> Iterator[str]:
        """What only the instructor can settle, each with the way to settle it."""
        for file in self.held:
            own = file.credit.member
            mend = (
                f"To count it for {own.id}, add to a course file: students: {{{_yaml(own.id)}: {{accept: true}}}}"
                if own
                else "Give the platform's own export as the roster, or remove the file."
            )
            yield f"held: {file.source.name}: {file.credit.held}. It counts for nobody. {mend}"
        yield from (f"rejected: {each.source.name}: {each.reason}" for each in self.rejected)
        for entry in self.entries:
            student = entry.member.id
            if self.roster and entry.files and not self.is_listed(entry):
                near, name = self.roster.near(student), entry.files[0].source.name
                alias = f"aliases: {{{_yaml(student)}: {_yaml(near[0].id) if len(near) == 1 else 'THEIR-ID'}}}"
                mend = f"Is that {listed(map(str, near), 'or')}? If so" if near else "If they should be"
                yield f"not on the roster: {student} ({name}). {mend}, add to a course file: {alias}"
            yield from (f"doubt: {student}: {doubt}" for doubt in entry.doubts)

    def notes(self) -> Iterator[str]:
        if self.roster and self.roster.note:
            yield f"note: {self.roster.note}"
        yield from (f"note: {entry.member.id}: {remark}" for entry in self.entries for remark in entry.remarks)
        yield from self._alike()
        if missing := [str(entry.member) for entry in self.entries if entry.score is None and not entry.troubles]:
            yield f"missing: {', '.join(missing)}"

    def _alike(self) -> Iterator[str]:
        answers: dict[bytes, dict[str, File]] = defaultdict(dict)
        problems: dict[str, dict[str, None]] = defaultdict(dict)
        for entry in self.entries:
            for file in entry.files:
                if file.replayed.signature:
                    answers[file.replayed.signature][entry.member.id] = file
                for made_for in (file.replayed.typed, *file.replayed.made_for) if self.pack.generated else ():
                    problems[student_key(made_for)][entry.member.id] = None
        for made_for, students in problems.items():
            if len(students) > 1:
                yield f"identical: {listed(students)} had the same problems, those of the id {quoted(made_for)}"
        for group in answers.values():
            if len(group) > 1:
                slips = any(mark.codes for file in group.values() for mark in file.replayed.marks)
                weight = "mistakes included" if slips else "with no mistakes, which may well be chance"
                yield f"identical: {listed(group)} gave the same answers, {weight}"


def _yaml(student: str) -> str:
    return student if re.fullmatch(r"\w[\w.@ -]*", student) else json.dumps(student, ensure_ascii=False)
