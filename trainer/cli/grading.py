"""The commands `grade`, which grades a class's work, and `gradescope`, which builds an autograder."""

import sys
from collections.abc import Mapping
from contextlib import ExitStack
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

import click

from trainer.cli import options
from trainer.cli.options import PATH
from trainer.common.errors import TrainerError
from trainer.common.files import write_file
from trainer.common.streams import emit, print_table, progress_bar, say, warn
from trainer.common.text import counted, out_of

if TYPE_CHECKING:
    from trainer.grading.course.assignments import Assignment, Course
    from trainer.grading.grades.gradebook import Gradebook
    from trainer.grading.submissions.gathering import AssignmentWork


@dataclass(frozen=True)
class _Job:
    """What `grade` has been asked to grade."""

    course: "Course"
    whole_course: bool
    """True if a course file was named. False for one pack, with the paths of its submissions."""
    data_folder: Path | None
    """The course's usual data folder, if the course has been served."""
    input_files: set[Path]
    """Every file that is read, resolved. No output may overwrite one."""


@dataclass(frozen=True)
class _Export:
    """A file that is ready to be written."""

    path: Path
    text: str
    is_extra: bool
    """Whether it is a further spreadsheet, beside the one that was asked for."""


@click.command()
@click.argument("pack_name", metavar="PACK|COURSE")
@click.argument("paths", metavar="[PATH...]", type=PATH, nargs=-1)
@options.roster_option
@options.id_column_option
@options.json_option
@click.option("--csv", type=PATH, metavar="FILE", help="Write the gradebook, with a column for each exercise or pack.")
@click.option("--canvas", type=PATH, metavar="FILE", help="Write CSV that Canvas imports.")
@click.option("--moodle", type=PATH, metavar="FILE", help="Write CSV that Moodle imports.")
@click.option("--feedback", type=PATH, metavar="FOLDER", help="Write a file of feedback for each student.")
@click.option("--report", type=PATH, metavar="FILE", help="Write the notes and the class's commonest mistakes.")
def grade(
    pack_name: str,
    paths: tuple[Path, ...],
    roster_path: Path | None,
    id_column: str | None,
    as_json: bool,
    **output_options: Path | None,
) -> None:
    """Grade a course file; or a pack's files, folders, bulk downloads and servers' data folders."""
    job = _read_job(pack_name, paths, roster_path, id_column)
    outputs = {kind: path for kind, path in output_options.items() if path}
    for path in outputs.values():
        if path.resolve() in job.input_files:
            raise TrainerError(f"{path} is one of the inputs, and would be overwritten. Choose another name.")

    books = []
    a_path_was_not_found = False
    for assignment in job.course.assignments:
        book, gathered = _grade_assignment(job, assignment, explain="feedback" in outputs)
        books.append(book)
        if gathered.not_found:
            a_path_was_not_found = True

    _write_outputs(job, books, outputs)
    if as_json:
        _print_json(job.course, books)
    else:
        _print_report(job, books)
    nothing_found = a_path_was_not_found and not any(book.results for book in books)
    some_file_ungraded = any(book.rejected or book.held for book in books)
    sys.exit(1 if nothing_found or some_file_ungraded else 0)


def _read_job(name: str, paths: tuple[Path, ...], roster: Path | None, id_column: str | None) -> _Job:
    from trainer.grading.course.course_file import load_course
    from trainer.grading.course.input_files import InputFiles, matching
    from trainer.grading.submissions.gathering import with_warnings_of_left_out_work
    from trainer.storage.data_folder import holds_class, usual_folder
    from trainer.teaching.packs.catalog import is_course, locate

    path = locate(name)
    inputs = InputFiles()
    course = load_course(path, roster, id_column, inputs)
    whole_course = is_course(path)
    data_folder = None
    if whole_course:
        if paths:
            raise click.UsageError("A course file names its own submissions.")
        if holds_class(usual_folder(path)):
            data_folder = usual_folder(path)
            course = with_warnings_of_left_out_work(course, data_folder)
    else:
        if not paths:
            raise click.UsageError("Say where the files are: PATH.")
        assignment = replace(course.assignments[0], submissions=paths)
        course = replace(course, assignments=(assignment,))

    input_files = list(inputs.stamps)
    for assignment in course.assignments:
        for pattern in assignment.submissions:
            input_files += matching(pattern)
    return _Job(course, whole_course, data_folder, {file.resolve() for file in input_files})


def _grade_assignment(job: _Job, assignment: "Assignment", explain: bool) -> tuple["Gradebook", "AssignmentWork"]:
    """The assignment's gradebook, and the work that was gathered for it. To `explain` is to prepare feedback."""
    from trainer.grading.grades.gradebook import Gradebook
    from trainer.grading.scoring.parallel_replay import replay_all
    from trainer.grading.scoring.replay import Scorer
    from trainer.grading.submissions.gathering import gather

    results = []
    with ExitStack() as archives:
        gathered = gather(job.course, assignment, archives, job.data_folder)
        if not job.whole_course:
            _require_work(gathered, assignment.submissions)
        scorer = Scorer(assignment.pack, gathered.versions, explain)
        with progress_bar("Grading", len(gathered.sources)) as advance:
            for result in replay_all(scorer, gathered.sources):
                results.append(result)
                advance()
    replays = list(zip(gathered.sources, results, strict=True))
    return Gradebook(job.course, assignment, replays, gathered.events, gathered.warnings), gathered


def _require_work(gathered: "AssignmentWork", paths: tuple[Path, ...]) -> None:
    """Paths on the command line must exist, and must hold some file or be a server's data folder."""
    from trainer.storage.data_folder import is_served

    if gathered.not_found:
        raise TrainerError(f"{gathered.not_found[0]}: no such file or folder. Check the path.")
    if not gathered.sources and not any(is_served(path) for path in paths):
        raise TrainerError(f"There are no files in {', '.join(map(str, paths))}. Check the path.")


def _write_outputs(job: _Job, books: list["Gradebook"], outputs: Mapping[str, Path]) -> None:
    """`outputs` has the path for each kind of export that is wanted, such as `csv`."""
    from trainer.grading.outputs.export_files import exports

    # All are made before any is written, so that one that cannot be made leaves the others as they were.
    files = []
    for kind, asked_for in outputs.items():
        for path, text in exports(job.course, books, kind, asked_for, job.whole_course):
            files.append(_Export(path, text, is_extra=kind != "feedback" and path != asked_for))
    for file in files:
        if file.path.exists() and not any(book.scored for book in books):
            warn(f"No file could be graded, so {file.path} is left as it was.")
            continue
        write_file(file.path, file.text)
        if file.is_extra:
            warn(f"Import {file.path} too: it is for students who lack another score, which a blank would clear.")
    roster = job.course.roster
    if "moodle" in outputs and roster and roster.reading_notes.for_moodle:
        warn(roster.reading_notes.for_moodle)


def _print_report(job: _Job, books: list["Gradebook"]) -> None:
    """What needs attention, then the scores, then the notes and the counts of files."""
    from trainer.grading.outputs.text_reports import attention_lines, notes_lines

    attention = attention_lines(job.course, books)
    if attention:
        say(*attention)
    _print_scores(job, books)
    held = sum(len(book.held) for book in books)
    rejected = sum(len(book.rejected) for book in books)
    graded = sum(len(book.results) for book in books) - held - rejected
    last_line = f"{counted(graded, 'file')} graded, {held} held, {rejected} rejected."
    if attention:
        attention_heading = attention[0]
        last_line += f" {attention_heading}: see the top."
    say("", *notes_lines(books), last_line)


def _print_scores(job: _Job, books: list["Gradebook"]) -> None:
    """A table with a row for each student who has a score."""
    from trainer.grading.outputs.csv_gradebooks import (
        grades_by_student,
        member_of,
        score_cell,
        score_cells,
        weighted_total,
    )

    headings = ["Student", "Name"] if job.course.roster else ["Student"]
    if job.whole_course:
        headings += [book.pack.id for book in books]
        headings.append("Total")
    else:
        headings += ["Score", "Finished"]
    rows = []
    for student in grades_by_student(books):
        score = weighted_total(student)
        if score is None:
            continue
        member = member_of(student)
        row = [member.id, member.name] if job.course.roster else [member.id]
        if job.whole_course:
            row += score_cells(books, student)
            row.append(score_cell(score))
        else:
            [only_grade] = student.values()
            row.append(out_of(score, only_grade.assignment.points))
            row.append(f"{len(only_grade.finished)} of {len(only_grade.exercises)}")
        rows.append(row)
    print_table(headings, rows)


def _print_json(course: "Course", books: list["Gradebook"]) -> None:
    from trainer.grading.outputs.json_records import file_record

    for warning in course.warnings:
        warn(warning)
    for book in books:
        for result in book.results:
            emit(file_record(book, result))
        for note in (*book.attention(), *book.notes()):
            warn(note)


@click.command()
@options.pack_argument
@click.option("-o", "--output", type=PATH, default="autograder.zip", show_default=True, metavar="FILE")
def gradescope(pack_name: str, output: Path) -> None:
    """Build a Gradescope autograder for a pack."""
    from trainer.common.text import points
    from trainer.grading.gradescope import autograder_zip
    from trainer.teaching.packs.catalog import locate
    from trainer.teaching.packs.loader import load_pack

    path = locate(pack_name)
    pack = load_pack(path)
    write_file(output, autograder_zip(path), replace=output.suffix.lower() == ".zip")
    say(f"Wrote {output}. Upload it as the autograder of an assignment worth {points(pack.points)} points.")
