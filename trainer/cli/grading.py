"""Handing in, and grading."""

import sys
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

import click

from trainer.cli import options
from trainer.cli.options import PATH
from trainer.common.errors import TrainerError
from trainer.common.files import write_file
from trainer.common.streams import emit, progress_bar, say, table, warn
from trainer.common.text import counted, out_of

if TYPE_CHECKING:
    from trainer.grading.course.assignments import Assignment, Course
    from trainer.grading.grades.gradebook import Gradebook
    from trainer.grading.submissions.assignment_work import Gathered


@click.command()
@options.pack_argument
@click.option("-o", "--output", type=PATH, metavar="FILE", help="By default, PACK-STUDENT.json.")
@options.student_option
def submit(pack_name: str, output: Path | None, student: str | None) -> None:
    """Write the one file to hand in."""
    from trainer.grading.hand_in import hand_in, usual_name
    from trainer.teaching.packs.catalog import open_pack

    pack, store = open_pack(pack_name), options.open_store(student)
    options.require_student(store, "A submission says whose it is.")
    say(hand_in(store, pack, output or usual_name(store, pack)))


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
    **outputs: Path | None,
) -> None:
    """Grade a course file; or a pack's files, folders, bulk downloads and servers' data folders."""
    from trainer.grading.outputs.export_files import exports

    course, inputs, own_folder = _course_to_grade(pack_name, paths, roster_path, id_column)
    wanted = {kind: path for kind, path in outputs.items() if path}
    for path in wanted.values():
        if path.resolve() in inputs:
            raise TrainerError(f"{path} is one of the inputs, and would be overwritten. Choose another name.")
    whole = not paths
    graded = [_graded(course, each, own_folder, "feedback" in wanted, whole) for each in course.assignments]
    books = [book for book, _ in graded]
    # All are made before any is written, so that one that cannot be made leaves the others as they were.
    files = [(kind, *each) for kind, path in wanted.items() for each in exports(course, books, kind, path, whole)]
    for kind, file, text in files:
        if file.exists() and not any(book.scored for book in books):
            warn(f"No file could be graded, so {file} is left as it was.")
            continue
        write_file(file, text)
        if kind != "feedback" and file != wanted[kind]:
            warn(f"Import {file} too: it is for students who lack another score, which a blank would clear.")
    if "moodle" in wanted and course.roster and course.roster.remarks.for_moodle:
        warn(course.roster.remarks.for_moodle)
    if as_json:
        _print_json(course, books)
    else:
        _print_table(course, books, whole)
    nothing_found = any(gathered.not_found for _, gathered in graded) and not any(book.results for book in books)
    sys.exit(int(nothing_found or any(book.rejected or book.held for book in books)))


def _course_to_grade(
    name: str, paths: tuple[Path, ...], roster: Path | None, id_column: str | None
) -> tuple["Course", set[Path], Path | None]:
    """The course, every file that it is read from, and its data folder if it has been served."""
    from trainer.grading.course.course_file import load_course
    from trainer.grading.course.input_files import Inputs, matching
    from trainer.grading.submissions.assignment_work import with_its_folder
    from trainer.storage.data_folder import holds_class, usual_folder
    from trainer.teaching.packs.catalog import is_course, locate

    path, inputs = locate(name), Inputs()
    course = load_course(path, roster, id_column, inputs)
    if is_course(path) == bool(paths):
        raise click.UsageError(
            "A course file names its own submissions." if paths else "Say where the files are: PATH."
        )
    if paths:
        course = replace(course, assignments=(replace(course.assignments[0], submissions=paths),))
    handed_in = (found for each in course.assignments for pattern in each.submissions for found in matching(pattern))
    own_folder = usual_folder(path) if not paths and holds_class(usual_folder(path)) else None
    if own_folder:
        course = with_its_folder(course, own_folder)
    return course, {each.resolve() for each in (*inputs.stamps, *handed_in)}, own_folder


def _graded(
    course: "Course", assignment: "Assignment", own_folder: Path | None, explain: bool, whole: bool
) -> tuple["Gradebook", "Gathered"]:
    from trainer.grading.grades.gradebook import Gradebook
    from trainer.grading.scoring.parallel_replay import replay_all
    from trainer.grading.scoring.replay import Marker
    from trainer.grading.submissions.assignment_work import gather
    from trainer.storage.data_folder import is_served

    results, paths = [], assignment.submissions
    with ExitStack() as archives:
        gathered = gather(course, assignment, archives, own_folder)
        if not whole and gathered.not_found:
            raise TrainerError(f"{gathered.not_found[0]}: no such file or folder. Check the path.")
        if not (gathered.sources or whole or any(map(is_served, paths))):
            raise TrainerError(f"There are no files in {', '.join(map(str, paths))}. Check the path.")
        with progress_bar("Grading", len(gathered.sources)) as advance:
            for result in replay_all(Marker(assignment.pack, gathered.versions, explain), gathered.sources):
                results.append(result)
                advance()
    marked = list(zip(gathered.sources, results, strict=True))
    return Gradebook(course, assignment, marked, gathered.events, gathered.warnings), gathered


def _print_table(course: "Course", books: list["Gradebook"], whole: bool) -> None:
    from trainer.grading.outputs.csv_gradebooks import member_of, scores, shown, students, total
    from trainer.grading.outputs.text_reports import attention_lines, notes_lines

    headings = ["Student", "Name"] if course.roster else ["Student"]
    headings += [*(book.pack.id for book in books), "Total"] if whole else ["Score", "Finished"]
    rows = []
    for student in students(books):
        if (score := total(student)) is not None:
            member, own = member_of(student), next(iter(student.values()))
            row = [member.id, member.name] if course.roster else [member.id]
            if whole:
                row += [*scores(books, student), shown(score)]
            else:
                row += [out_of(score, own.assignment.points), f"{len(own.finished)} of {len(own.exercises)}"]
            rows.append(row)
    if attention := attention_lines(course, books):
        say(*attention)
    table(headings, rows)
    held, rejected = sum(len(book.held) for book in books), sum(len(book.rejected) for book in books)
    graded = counted(sum(len(book.results) for book in books) - held - rejected, "file")
    again = f" {attention[0]}: see the top." if attention else ""
    say("", *notes_lines(books), f"{graded} graded, {held} held, {rejected} rejected.{again}")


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

    pack = load_pack(path := locate(pack_name))
    write_file(output, autograder_zip(path), replace=output.suffix.lower() == ".zip")
    say(f"Wrote {output}. Upload it as the autograder of an assignment worth {points(pack.points)} points.")
