"""Handing in, and grading."""

import sys
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING

import click

from trainer.cli import options
from trainer.cli.options import PATH
from trainer.cli.streams import emit, progress, say, table, warn
from trainer.errors import TrainerError
from trainer.files import file_stems, write_file
from trainer.text import counted, out_of, rounded

if TYPE_CHECKING:
    from trainer.grading.gradebook import Gradebook


@click.command()
@options.pack_argument
@click.option("-o", "--output", type=PATH, metavar="FILE", help="By default, PACK-STUDENT.json.")
@options.student_option
def submit(pack_name: str, output: Path | None, student: str | None) -> None:
    """Write the one file to hand in."""
    from trainer.grading.hand_in import hand_in, usual_name
    from trainer.packs.catalog import open_pack

    pack, store = open_pack(pack_name), options.open_store(student)
    options.require_student(store, "A submission says whose it is.")
    say(hand_in(store, pack, output or usual_name(store, pack)))


@click.command()
@options.pack_argument
@click.argument("paths", metavar="PATH...", type=PATH, nargs=-1, required=True)
@options.roster_option
@options.id_column_option
@options.json_option
@click.option("--csv", type=PATH, metavar="FILE", help="Write the gradebook, with a column for each exercise.")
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
    """Grade submissions: files, folders, or Canvas and Moodle zips."""
    from trainer.grading.gradebook import Gradebook
    from trainer.grading.replay import grade_source
    from trainer.grading.roster import read_roster
    from trainer.grading.sources import find_sources
    from trainer.packs.catalog import locate
    from trainer.packs.loader import load_pack

    pack = load_pack(pack_path := locate(pack_name))
    roster = read_roster(roster_path, id_column) if roster_path else None
    inputs = {path.resolve() for path in (pack_path, roster_path, *paths) if path and path.is_file()}
    for output in filter(None, outputs.values()):
        if output.resolve() in inputs:
            raise TrainerError(f"{output} is one of the inputs, and would be overwritten. Choose another name.")
    results = []
    with ExitStack() as archives:
        if not (sources := find_sources(paths, archives)):
            raise TrainerError(f"There are no files in {', '.join(map(str, paths))}. Check the path.")
        with progress("Grading", len(sources)) as advance:
            for source in sources:
                results.append(grade_source(pack, source))
                advance()
    book = Gradebook(pack, results, roster)
    _write(book, **outputs)
    (_print_json if as_json else _print_table)(book)
    sys.exit(1 if book.rejected else 0)


def _write(book: "Gradebook", **outputs: Path | None) -> None:
    from trainer.grading import reports, spreadsheets

    writers = {
        "csv": spreadsheets.full_csv,
        "canvas": spreadsheets.canvas_csv,
        "moodle": spreadsheets.moodle_csv,
        "report": reports.full_report,
    }
    for kind, writer in writers.items():
        if (path := outputs[kind]) and path.exists() and not book.counted:
            warn(f"No file could be graded, so {path} is left as it was.")
        elif path:
            write_file(path, writer(book))
    if folder := outputs["feedback"]:
        for entry, stem in zip(book.entries, file_stems(entry.student for entry in book.entries), strict=True):
            if entry.counted:
                write_file(folder / f"{stem}.txt", reports.student_feedback(book.pack, entry.counted))


def _print_table(book: "Gradebook") -> None:
    from trainer.grading.reports import full_report

    rows = []
    for entry in book.entries:
        who = [entry.student, entry.name] if book.roster else [entry.student]
        if graded := entry.counted:
            finished = sum(mark.state == "finished" for mark in graded.marks.values())
            rows.append([*who, out_of(graded.score, book.pack.points), f"{finished} of {len(graded.marks)}"])
        else:
            rows.append([*who, "missing", ""])
    table(["Student", *(["Name"] if book.roster else []), "Score", "Finished"], rows)
    say("", full_report(book), f"{counted(len(book.counted), 'file')} graded, {len(book.rejected)} rejected.")


def _print_json(book: "Gradebook") -> None:
    from trainer.grading.replay import Rejected

    for result in book.results:
        record = {"file": result.source.name, "max_score": rounded(book.pack.points)}
        if isinstance(result, Rejected):
            blank: dict[str, object] = {"student": None, "score": None, "exercises": {}, "counts": False}
            emit({**record, "status": "rejected", "reason": result.reason, **blank})
        else:
            emit(
                {**record, "status": "graded", "reason": "; ".join(book.remarks(result)) or None}
                | {"student": result.student, "score": rounded(result.score), "counts": book.counted[result] is result}
                | {"exercises": {key: rounded(mark.score) for key, mark in result.marks.items()}}
            )
    for note in book.notes():
        warn(note)


@click.command()
@options.pack_argument
@click.option("-o", "--output", type=PATH, default="autograder.zip", show_default=True, metavar="FILE")
def gradescope(pack_name: str, output: Path) -> None:
    """Build a Gradescope autograder for a pack."""
    from trainer.grading.gradescope import autograder_zip
    from trainer.packs.catalog import locate
    from trainer.packs.loader import load_pack
    from trainer.text import points

    pack = load_pack(path := locate(pack_name))
    write_file(output, autograder_zip(path), replace=output.suffix.lower() == ".zip")
    say(f"Wrote {output}. Upload it as the autograder of an assignment worth {points(pack.points)} points.")
