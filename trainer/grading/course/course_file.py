"""From a course file, or a pack and a roster, to a course."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from datetime import timezone, tzinfo
from functools import lru_cache
from pathlib import Path
from typing import Any

from trainer.common.errors import TrainerError
from trainer.common.files import decode, read_text
from trainer.common.findings import Fault, Findings, PackError
from trainer.common.student_ids import student_key
from trainer.common.text import composed, counted, points, quoted, suggestion
from trainer.grading.course.assignments import Assignment, Course, Remedy, Ruling
from trainer.grading.course.course_file_schema import (
    ASSIGNMENT_KEYS,
    COURSE_KEYS,
    FORMATS,
    assignment_keys,
    students_shape,
)
from trainer.grading.course.input_files import Inputs, matching, path_named
from trainer.grading.roster.members import Roster
from trainer.grading.roster.roster_file import roster_in
from trainer.grading.roster.spreadsheet_reader import read_table
from trainer.schema.fields import Fields
from trainer.schema.nodes import read_yaml
from trainer.teaching.packs.built_in import built_in_paths
from trainer.teaching.packs.catalog import reads_as_course
from trainer.teaching.packs.loader import read_format, read_pack
from trainer.teaching.tutor.pack import Pack


def load_course(
    path: Path, roster: Path | None = None, id_column: str | None = None, inputs: Inputs | None = None
) -> Course:
    """Read a course file; or a pack, as a course of one assignment."""
    inputs = inputs or Inputs()
    text = inputs.read(path.name, path, decode)
    if not reads_as_course(text):
        pack, members = _pack(text, path), None
        if roster:
            members = roster_in(inputs.read(roster.name, roster, read_table), roster, id_column)
        return Course(
            (Assignment(pack),), members, title=pack.title, warnings=members.remarks.warnings if members else ()
        )
    if roster or id_column:
        raise TrainerError("A course file names its own roster, under 'roster' and 'id_column'.")
    course, findings = read_course(path, inputs)
    if findings.faults:
        raise PackError(str(path), findings.faults)
    return course


def read_course(path: Path, inputs: Inputs) -> tuple[Course, Findings]:
    reader = _Reader(path, inputs)
    try:
        return reader.course(), reader.findings
    except Fault as fault:
        reader.findings.fault(fault.line, str(fault))
    return Course(()), reader.findings


@lru_cache(maxsize=100)
def _pack(text: str, path: Path) -> Pack:
    """Remembered, so that a server reads again only what was edited."""
    reading = read_pack(text, path.stem)
    if faults := reading.findings.faults:
        raise PackError(str(path), faults)
    return reading.pack


class _Reader:
    def __init__(self, path: Path, inputs: Inputs) -> None:
        self.path, self.inputs, self.findings = path, inputs, Findings()
        self.roster: Roster | None = None
        self.aliases: Mapping[str, str] = {}
        self.zone: tzinfo | None = None
        self.submissions: list[tuple[int, Path]] = []

    def course(self) -> Course:
        root = read_yaml(self.inputs.read(self.path.name, self.path, decode))
        read_format(root, "course", FORMATS)
        fields = Fields(root, "a course", COURSE_KEYS, self.findings)
        values = fields.values(COURSE_KEYS)
        self.aliases = values.get("aliases", {})
        # A zone that cannot be read is one fault, and not one more for each date.
        self.zone = values.get("timezone", timezone.utc if self.findings.failures and "timezone" in fields else None)
        if "roster" in values:
            with self.findings.at(fields.line_of("roster")):
                self.read_roster(values["roster"], values.get("id_column"), fields)
        assignments: dict[str, Assignment] = {}
        for node in values.get("assignments", ()):
            with self.findings.at(node.line):
                new = self.assignment(Fields(node, "an assignment", ASSIGNMENT_KEYS, self.findings))
                if assignments.setdefault(composed(new.pack.id), new) is not new:
                    raise TrainerError(f"two packs have the id {quoted(new.pack.id)}. Give each its own.")
        if not assignments and not self.findings.failures:
            raise Fault(
                fields.line_of("assignments"), "the course has no assignments. List one, like '- pack: a.yaml'."
            )
        warnings = tuple(f"{self.path}:{each.line}: {each.message}" for each in self.findings.all if each.warning)
        for line, path in self.submissions:  # This changes without an edit, so it is not part of the course.
            if not matching(path):
                self.findings.warn(line, f"{path} does not exist yet.")
        title = values.get("title", self.path.stem)
        return Course(tuple(assignments.values()), self.roster, self.aliases, title, warnings)

    def read_roster(self, name: str, id_column: str | None, fields: Fields) -> None:
        path, line = path_named(name, self.path.parent), fields.line_of("aliases")
        self.roster = roster = roster_in(self.inputs.read(name, path, read_table), path, id_column)
        for warning in roster.remarks.warnings:
            self.findings.warn(fields.line_of("roster"), warning)
        self.aliases = {typed: _end_of_aliases(own, self.aliases, roster) for typed, own in self.aliases.items()}
        for typed, own in self.aliases.items():
            owner = roster.find(typed)
            if owner and owner is not roster.find(own):
                mend = f"Remove the alias, or take {owner.id} off the roster."
                self.findings.fault(line, f"{quoted(typed)} is the id of {owner}, so it cannot be an alias. {mend}")
            else:
                self.id_on_roster(own, line)
        self.roster = Roster(roster.members, self.aliases, roster.remarks)

    def id_on_roster(self, student: str, line: int) -> str:
        """An id that is not on the roster gets a warning and is no fault, so that a student can always be removed."""
        if self.roster and (member := self.roster.find(student)):
            return member.id
        if self.roster:
            near = self.roster.near(student)
            mend = f"Did you mean '{near[0].id}'?" if near else "Correct the id."
            self.findings.warn(line, f"{quoted(student)} is not on the roster. {mend} If they have left, remove this.")
        return next((own for typed, own in self.aliases.items() if student_key(typed) == student_key(student)), student)

    def pack(self, name: str) -> Pack:
        path = path_named(name, self.path.parent)
        if name in built_in_paths() and not self.inputs.has(name, path):
            return _pack(read_text(built_in_paths()[name]), built_in_paths()[name])
        return _pack(self.inputs.read(name, path, decode), path)

    def assignment(self, fields: Fields) -> Assignment:
        values: dict[str, Any] = fields.values(assignment_keys(self.zone))
        if "pack" not in values:
            raise TrainerError("this assignment has no pack. Add one, like 'pack: week-3.yaml'.")
        remedies = self.remedies(pack := self.pack(values["pack"]), values.pop("exercises", {}), fields)
        values["pack"] = pack.regrading(key for key, remedy in remedies.items() if remedy == "regrade")
        values["earlier"] = tuple(map(self.pack, values.get("earlier", ())))
        values["submissions"] = tuple(path_named(name, self.path.parent) for name in values.get("submissions", ()))
        self.submissions += [(fields.line_of("submissions"), path) for path in values["submissions"]]
        assignment = Assignment(**values, remedies=remedies, zone=self.zone or timezone.utc)
        assignment = replace(assignment, students=self.rulings(assignment, fields))
        if assignment.late is not None and assignment.late > 1:
            raise Fault(fields.line_of("late"), "'late' is a share of the score, up to 100%. Write it like 10%.")
        if assignment.late is not None and ("due" not in fields or fields.nodes["due"].empty):
            raise Fault(fields.line_of("late"), "'late' needs a 'due'. Add one, or remove 'late'.")
        if assignment.late == 1 and fields.nodes["late"].value == "1":
            warning = "'late: 1' takes off the whole score on the first day. Write 1% or 100%, whichever you mean."
            self.findings.warn(fields.line_of("late"), warning)
        if assignment.opens and assignment.due and assignment.due <= assignment.opens:
            raise Fault(fields.line_of("due"), "it is due before it opens. Correct one of the two.")
        if lost := _lost_time(assignment, "", Ruling()):
            self.findings.warn(fields.line_of("minutes"), lost)
        return assignment

    def remedies(self, pack: Pack, written: Mapping[str, Remedy], fields: Fields) -> dict[str, Remedy]:
        ids = {composed(exercise.id): exercise.id for exercise in pack.exercises}
        remedies = {}
        for name, remedy in written.items():
            if composed(name) in ids:
                remedies[ids[composed(name)]] = remedy
            else:
                fault = f"{pack.id} has no exercise {quoted(name)}. {suggestion(name, ids)}"
                self.findings.fault(fields.line_of("exercises"), fault)
        return remedies

    def rulings(self, assignment: Assignment, fields: Fields) -> dict[str, Ruling]:
        written: dict[str, Ruling] = fields.get("students", students_shape(self.zone, assignment.points), {})
        nodes = fields.nodes["students"].pairs("students") if written else []
        lines = {key.text("an id"): key.line for key, _ in nodes if isinstance(key.value, str)}
        rulings: dict[str, Ruling] = {}
        for typed, ruling in written.items():
            student = self.id_on_roster(typed, lines[typed])
            if rulings.setdefault(student_key(student), ruling) is not ruling:
                self.findings.fault(lines[typed], f"{quoted(typed)} is listed twice, under two ids. Keep one.")
            for warning in _about_a_ruling(assignment, student, ruling):
                self.findings.warn(lines[typed], warning)
        return rulings


def _end_of_aliases(student: str, aliases: Mapping[str, str], roster: Roster) -> str:
    """The id on the roster that it leads to, since one that has an alias may itself be changed later."""
    unused = {student_key(old): new for old, new in aliases.items()}
    while not roster.find(student) and student_key(student) in unused:
        student = unused.pop(student_key(student))
    return student


def _about_a_ruling(assignment: Assignment, student: str, ruling: Ruling) -> Iterator[str]:
    pack = assignment.pack.id
    if ruling.score and ruling.score > assignment.points:
        yield f"{student} gets more than all {points(assignment.points)} points of {pack}."
    if (ruling.opens or ruling.due or ruling.minutes) and (lost := _lost_time(assignment, student, ruling)):
        yield lost
    elif ruling.due and assignment.due and ruling.due < assignment.due and not ruling.opens:
        yield f"for {student}, {pack} is due earlier than for the class. If that is meant, give them an 'opens' too."


def _lost_time(assignment: Assignment, student: str, own: Ruling) -> str:
    """A warning if the student's times do not fit together; or the class's, if no student is named."""
    ruling, who = assignment.filled_in(own), student or "everyone"
    if not (ruling.opens and ruling.due):
        return ""
    window = int(ruling.due.timestamp() - ruling.opens.timestamp()) // 60
    if window < 1:
        return f"for {who}, {assignment.pack.id} is due before it opens. Give a later 'due'."
    if not (assignment.exam and ruling.minutes) or ruling.minutes <= window:
        return ""
    mend = "Give them a later 'due' of their own." if student else "Give a later 'due'."
    return f"{who} has {counted(ruling.minutes, 'minute')}, but {assignment.pack.id} is open for only {window}. {mend}"
