"""The command `check`, which reports the faults in packs and course files, and how each exercise turns out."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from trainer.cli.options import answer_key_option
from trainer.common.errors import TrainerError
from trainer.common.findings import Finding
from trainer.common.streams import print_table, say, warn
from trainer.common.text import counted, number, percentage

if TYPE_CHECKING:
    from trainer.grading.course.assignments import Assignment
    from trainer.grading.roster.members import Roster
    from trainer.maths.engine.solution_survey import Survey
    from trainer.teaching.packs.check import CheckedPack
    from trainer.teaching.tutor.exercise import Exercise

# The exit statuses. The worst of all the files is the command's.
_SOUND = 0
_FAULTY = 1
_UNREADABLE = 2

_SOLUTION_HEADINGS = ["Ending", "Pivots", "Ties", "Degenerate", "Ugliest", "Also"]


@click.command()
@click.argument("pack_names", metavar="PACK...", nargs=-1, required=True)
@answer_key_option
def check(pack_names: tuple[str, ...], answer_key: bool) -> None:
    """Report every fault in a pack or a course file, and what each exercise holds."""
    from trainer.teaching.packs.catalog import is_course, locate

    status = _SOUND
    for name in pack_names:
        try:
            for file in _files_to_check(locate(name)):
                check_file = _check_course if is_course(file) else _check_pack
                status = max(status, check_file(file, answer_key))
        except TrainerError as error:
            warn(str(error))
            status = _UNREADABLE
    sys.exit(status)


def _files_to_check(path: Path) -> list[Path]:
    """A folder's YAML files, or else the path itself."""
    in_folder = sorted(path.glob("*.y*ml")) if path.is_dir() else []
    return in_folder or [path]


def _report_findings(path: Path, findings: list[Finding]) -> int:
    """Print one file's faults and warnings, and return its exit status."""
    warnings = sum(1 for finding in findings if finding.warning)
    faults = len(findings) - warnings
    for finding in findings:
        say(finding.located(str(path)))
    if warnings:
        say(f"{path} has {counted(faults, 'fault')} and {counted(warnings, 'warning')}.", "")
    else:
        say(f"{path} has {counted(faults, 'fault')}.", "")
    return _FAULTY if faults else _SOUND


# A course file


def _check_course(path: Path, answer_key: bool) -> int:
    """Check the course file and each pack that it names, and show how its roster and times were read."""
    from trainer.grading.course.course_file import read_course
    from trainer.grading.course.input_files import InputFiles

    inputs = InputFiles()
    course, findings = read_course(path, inputs)
    status = _SOUND
    named_files = list(inputs.stamps)[1:]  # The first is the course file itself.
    for file in named_files:
        if file.suffix.lower() in (".yaml", ".yml") and file.is_file():
            status = max(status, _check_pack(file, answer_key))
    if course.roster:
        _describe_roster(course.roster)
    for assignment in course.assignments:
        _describe_times(assignment)
    return max(status, _report_findings(path, findings.all))


def _describe_roster(roster: "Roster") -> None:
    first_few = ", ".join(str(member) for member in roster.members[:3])
    say(f"The roster has {counted(len(roster.members), 'student')}, starting with {first_few}.")
    for remark in (roster.reading_notes.note, roster.reading_notes.for_moodle):
        if remark:
            say(remark)


def _describe_times(assignment: "Assignment") -> None:
    """Show the times as they were read: for the whole class, and for each student whose times differ."""
    from trainer.grading.timing.clock import Clock

    usual = _times(assignment, student="")
    if assignment.late:
        usual.append(f"each day late costs {percentage(assignment.late)}")
    if usual:
        say(f"{assignment.pack.id}: {'; '.join(usual)}.")
    for student in assignment.students:
        theirs = _times(assignment, student)
        if theirs and Clock.of(assignment, student) != Clock.of(assignment, ""):
            say(f"{assignment.pack.id}, for {student}: {'; '.join(theirs)}.")


def _times(assignment: "Assignment", student: str) -> list[str]:
    """A phrase for each time that is set for the student. With an empty id, for the whole class."""
    from trainer.grading.course.typed_times import format_time
    from trainer.grading.timing.clock import Clock

    clock = Clock.of(assignment, student)
    phrases = []
    if clock.opens:
        phrases.append(f"opens {format_time(clock.opens, clock.zone, with_year=True)}")
    if clock.due:
        phrases.append(f"due {format_time(clock.due, clock.zone, with_year=True)}")
    if minutes := assignment.student_settings(student).minutes:
        phrases.append(counted(minutes, "minute"))
    return phrases


# A pack


def _check_pack(path: Path, answer_key: bool) -> int:
    from trainer.teaching.packs.check import check_pack

    checked = check_pack(path, answer_key)
    is_exam = bool(checked.guessing_shares)
    show_solutions = answer_key or not is_exam
    if checked.surveys:
        _print_exercises(checked, is_exam, show_solutions)
    if not show_solutions:
        say("For an exam's endings and pivots, add --answer-key.")
    return _report_findings(path, checked.findings)


def _print_exercises(checked: "CheckedPack", is_exam: bool, show_solutions: bool) -> None:
    headings = ["Exercise"]
    if is_exam:
        headings.append("Blind play earns")
    if show_solutions:
        headings += _SOLUTION_HEADINGS
    rows = []
    for exercise, survey in checked.surveys:
        row = [f"{exercise.id} (a sample)" if exercise.generated else exercise.id]
        if is_exam:
            row.append(f"{round(100 * checked.guessing_shares.get(exercise.id, 0))}%")
        if show_solutions:
            row += _solution_cells(exercise, survey)
        rows.append(row)
    print_table(headings, rows)


def _solution_cells(exercise: "Exercise", survey: "Survey") -> list[str]:
    """A cell for each of `_SOLUTION_HEADINGS`."""
    if not exercise.has_problem:
        return ["no problem to solve", "", "", "", "", ""]
    result = survey.result
    ending = result.status if result.value is None else f"{result.status} {number(result.value)}"
    other_features = sorted(survey.features - {"tie", "degenerate"})  # Those two have columns of their own.
    if result.cycled:
        other_features.append("cycles")
    return [
        ending,
        str(len(survey.steps)),
        str(survey.ties),
        str(survey.degenerate_pivots),
        number(survey.ugliest),
        " ".join(other_features),
    ]
