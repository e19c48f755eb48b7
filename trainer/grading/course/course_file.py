"""Reading a course: from a course file, or from a pack and a roster."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import timezone, tzinfo
from functools import lru_cache
from pathlib import Path

from trainer.common.errors import TrainerError
from trainer.common.files import decode, read_text
from trainer.common.findings import Fault, Findings, PackError
from trainer.common.student_ids import student_key
from trainer.common.text import composed, points, quoted, suggestion
from trainer.grading.course.assignments import Assignment, Course, Remedy, StudentSettings
from trainer.grading.course.course_file_schema import (
    ASSIGNMENT_KEY_NAMES,
    COURSE_KEYS,
    FORMATS,
    assignment_keys,
    students_shape,
)
from trainer.grading.course.input_files import InputFiles, matching, path_named
from trainer.grading.course.timing_warnings import warning_on_class_times, warning_on_student_times
from trainer.grading.roster.members import Roster
from trainer.grading.roster.roster_file import roster_in
from trainer.grading.roster.spreadsheet_reader import read_spreadsheet
from trainer.schema.fields import Fields
from trainer.schema.nodes import Node, read_yaml
from trainer.teaching.packs.built_in import built_in_paths
from trainer.teaching.packs.catalog import reads_as_course
from trainer.teaching.packs.loader import read_format, read_pack
from trainer.teaching.tutor.pack import Pack


def load_course(
    path: Path, roster: Path | None = None, id_column: str | None = None, inputs: InputFiles | None = None
) -> Course:
    """Read a course file; or a pack, as a course of one assignment. Any fault in it raises an error."""
    inputs = inputs or InputFiles()
    text = inputs.read(path.name, path, decode)
    if not reads_as_course(text):
        return _course_of_one_pack(_parse_pack(text, path), roster, id_column, inputs)
    if roster or id_column:
        raise TrainerError("A course file names its own roster, under 'roster' and 'id_column'.")
    course, findings = read_course(path, inputs)
    if findings.faults:
        raise PackError(str(path), findings.faults)
    return course


def read_course(path: Path, inputs: InputFiles) -> tuple[Course, Findings]:
    """As much of a course file as can be read, and all of its faults and warnings."""
    reader = _CourseReader(path, inputs)
    try:
        course = reader.read_course()
    except Fault as fault:
        reader.findings.fault(fault.line, str(fault))
        course = Course(assignments=())
    return course, reader.findings


def _course_of_one_pack(pack: Pack, roster_path: Path | None, id_column: str | None, inputs: InputFiles) -> Course:
    assignments = (Assignment(pack),)
    if not roster_path:
        return Course(assignments, title=pack.title)
    roster = roster_in(inputs.read(roster_path.name, roster_path, read_spreadsheet), roster_path, id_column)
    return Course(assignments, roster, title=pack.title, warnings=roster.reading_notes.warnings)


@lru_cache(maxsize=100)
def _parse_pack(text: str, path: Path) -> Pack:
    """Packs are cached, so that a server parses again only what was edited."""
    reading = read_pack(text, path.stem)
    if faults := reading.findings.faults:
        raise PackError(str(path), faults)
    return reading.pack


class _CourseReader:
    """Reads one course file. It goes on after a fault where it can, so that all are reported at once."""

    def __init__(self, path: Path, inputs: InputFiles) -> None:
        self.findings = Findings()
        self._path = path
        self._inputs = inputs
        self._roster: Roster | None = None
        self._aliases: Mapping[str, str] = {}
        self._zone: tzinfo | None = None
        self._submission_paths: list[tuple[int, Path]] = []
        """Every path under `submissions`, with its line."""

    def read_course(self) -> Course:
        root = read_yaml(self._inputs.read(self._path.name, self._path, decode))
        read_format(root, "course", FORMATS)
        fields = Fields(root, "a course", COURSE_KEYS, self.findings)
        values = fields.values(COURSE_KEYS)

        self._aliases = values.get("aliases", {})
        self._zone = values.get("timezone")
        if self._zone is None and "timezone" in fields and self.findings.failures:
            self._zone = timezone.utc  # A zone that cannot be read is one fault, and not one more for each date.
        if "roster" in values:
            with self.findings.at(fields.line_of("roster")):
                self._read_roster(values["roster"], values.get("id_column"), fields)
        assignments = self._read_assignments(values.get("assignments", ()))
        if not assignments and not self.findings.failures:
            raise Fault(
                fields.line_of("assignments"), "the course has no assignments. List one, like '- pack: a.yaml'."
            )

        warnings = [finding for finding in self.findings.all if finding.warning]
        # Whether a path exists changes without an edit, so these warnings do not become part of the course.
        for line, path in self._submission_paths:
            if not matching(path):
                self.findings.warn(line, f"{path} does not exist yet.")
        return Course(
            assignments,
            roster=self._roster,
            aliases=self._aliases,
            title=values.get("title", self._path.stem),
            warnings=tuple(f"{self._path}:{warning.line}: {warning.message}" for warning in warnings),
        )

    def _path_named(self, name: str) -> Path:
        return path_named(name, self._path.parent)

    def _read_roster(self, name: str, id_column: str | None, fields: Fields) -> None:
        path = self._path_named(name)
        roster = roster_in(self._inputs.read(name, path, read_spreadsheet), path, id_column)
        for warning in roster.reading_notes.warnings:
            self.findings.warn(fields.line_of("roster"), warning)

        self._roster = roster  # The aliases are checked against the roster without them.
        self._aliases = {typed: _follow_aliases(to, self._aliases, roster) for typed, to in self._aliases.items()}
        self._check_aliases(roster, fields.line_of("aliases"))
        self._roster = Roster(roster.members, self._aliases, roster.reading_notes)

    def _check_aliases(self, roster: Roster, line: int) -> None:
        for typed, real_id in self._aliases.items():
            owner = roster.find(typed)
            if owner and owner is not roster.find(real_id):
                self.findings.fault(
                    line,
                    f"{quoted(typed)} is the id of {owner}, so it cannot be an alias. "
                    f"Remove the alias, or take {owner.id} off the roster.",
                )
            else:
                self._warn_if_not_on_roster(real_id, line)

    def _warn_if_not_on_roster(self, student: str, line: int) -> None:
        """This is no fault, so that a student can always be taken off the roster."""
        if self._roster is None or self._roster.find(student):
            return
        near = self._roster.near_matches(student)
        advice = f"Did you mean '{near[0].id}'?" if near else "Correct the id."
        self.findings.warn(line, f"{quoted(student)} is not on the roster. {advice} If they have left, remove this.")

    def _real_id(self, student: str) -> str:
        """The id that the roster has for the student; or else the id that their alias leads to, if they have one."""
        member = self._roster.find(student) if self._roster else None
        if member:
            return member.id
        for typed, real_id in self._aliases.items():
            if student_key(typed) == student_key(student):
                return real_id
        return student

    def _read_pack(self, name: str) -> Pack:
        """The pack in the file of this name, or else the built-in pack."""
        path = self._path_named(name)
        if name in built_in_paths() and not self._inputs.has(name, path):
            built_in = built_in_paths()[name]
            return _parse_pack(read_text(built_in), built_in)
        return _parse_pack(self._inputs.read(name, path, decode), path)

    def _read_assignments(self, nodes: Sequence[Node]) -> tuple[Assignment, ...]:
        by_pack_id: dict[str, Assignment] = {}
        for node in nodes:
            with self.findings.at(node.line):
                assignment = self._read_assignment(Fields(node, "an assignment", ASSIGNMENT_KEY_NAMES, self.findings))
                pack_id = composed(assignment.pack.id)
                if pack_id in by_pack_id:
                    raise TrainerError(f"two packs have the id {quoted(assignment.pack.id)}. Give each its own.")
                by_pack_id[pack_id] = assignment
        return tuple(by_pack_id.values())

    def _read_assignment(self, fields: Fields) -> Assignment:
        values = fields.values(assignment_keys(self._zone))
        if "pack" not in values:
            raise TrainerError("this assignment has no pack. Add one, like 'pack: week-3.yaml'.")
        pack = self._read_pack(values["pack"])
        remedies = self._read_remedies(pack, values.get("exercises", {}), fields.line_of("exercises"))
        assignment = Assignment(
            pack.regrading(exercise_id for exercise_id, remedy in remedies.items() if remedy == "regrade"),
            earlier=tuple(self._read_pack(name) for name in values.get("earlier", ())),
            submissions=tuple(self._path_named(name) for name in values.get("submissions", ())),
            opens=values.get("opens"),
            due=values.get("due"),
            late=values.get("late"),
            minutes=values.get("minutes"),
            weight=values.get("weight", Assignment.weight),
            remedies=remedies,
            zone=self._zone or timezone.utc,
        )
        self._submission_paths += [(fields.line_of("submissions"), path) for path in assignment.submissions]
        assignment = replace(assignment, students=self._read_students(assignment, fields))
        self._check_late_share(assignment, fields)
        self._check_times(assignment, fields)
        return assignment

    def _check_late_share(self, assignment: Assignment, fields: Fields) -> None:
        if assignment.late is None:
            return
        line = fields.line_of("late")
        if assignment.late > 1:
            raise Fault(line, "'late' is a share of the score, up to 100%. Write it like 10%.")
        if "due" not in fields or fields.nodes["due"].empty:
            raise Fault(line, "'late' needs a 'due'. Add one, or remove 'late'.")
        if assignment.late == 1 and fields.nodes["late"].value == "1":
            self.findings.warn(
                line, "'late: 1' takes off the whole score on the first day. Write 1% or 100%, whichever you mean."
            )

    def _check_times(self, assignment: Assignment, fields: Fields) -> None:
        if assignment.opens and assignment.due and assignment.due <= assignment.opens:
            raise Fault(fields.line_of("due"), "it is due before it opens. Correct one of the two.")
        if warning := warning_on_class_times(assignment):
            self.findings.warn(fields.line_of("minutes"), warning)

    def _read_remedies(self, pack: Pack, written: Mapping[str, Remedy], line: int) -> dict[str, Remedy]:
        """The remedies by the ids of the exercises, as the pack spells them."""
        exercise_ids = {composed(exercise.id): exercise.id for exercise in pack.exercises}
        remedies = {}
        for name, remedy in written.items():
            if composed(name) in exercise_ids:
                remedies[exercise_ids[composed(name)]] = remedy
            else:
                self.findings.fault(line, f"{pack.id} has no exercise {quoted(name)}. {suggestion(name, exercise_ids)}")
        return remedies

    def _read_students(self, assignment: Assignment, fields: Fields) -> dict[str, StudentSettings]:
        written = fields.get("students", students_shape(self._zone, assignment.points), default=None)
        if not written:
            return {}
        entries = fields.nodes["students"].pairs("students")
        lines = {id_node.text("an id"): id_node.line for id_node, _ in entries if isinstance(id_node.value, str)}

        students: dict[str, StudentSettings] = {}
        for typed, settings in written.items():
            line = lines[typed]
            self._warn_if_not_on_roster(typed, line)
            student = self._real_id(typed)
            if student_key(student) in students:
                self.findings.fault(line, f"{quoted(typed)} is listed twice, under two ids. Keep one.")
            else:
                students[student_key(student)] = settings
            if settings.score and settings.score > assignment.points:
                maximum = points(assignment.points)
                self.findings.warn(line, f"{student} gets more than all {maximum} points of {assignment.pack.id}.")
            if warning := warning_on_student_times(assignment, student, settings):
                self.findings.warn(line, warning)
        return students


def _follow_aliases(student: str, aliases: Mapping[str, str], roster: Roster) -> str:
    """The id at the end of a chain of aliases, which arises when an id that has an alias is itself changed later."""
    not_yet_followed = {student_key(old): new for old, new in aliases.items()}
    while not roster.find(student) and student_key(student) in not_yet_followed:
        student = not_yet_followed.pop(student_key(student))
    return student
