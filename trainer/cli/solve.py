"""Worked solutions, on screen and on paper."""

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

import click

from trainer.cli import options
from trainer.cli.streams import emit, progress, say, warn
from trainer.errors import TrainerError
from trainer.files import file_stems, write_file
from trainer.text import counted

if TYPE_CHECKING:
    from trainer.engine.result import Result
    from trainer.tutor.exercise import Exercise, Pack


@click.command()
@options.pack_argument
@options.exercise_argument
@click.option("--rule", metavar="RULE", help="Use this pivot rule, such as dantzig or bland.")
@click.option("--method", metavar="METHOD", help="Use two-phase, big-m, revised or dual.")
@click.option("--format", "format_", type=options.FORMATS, default="text")
@options.json_option
@options.student_option
@options.answer_key_option
@options.relax_option
@options.notation_option
def solve(
    pack_name: str,
    exercise_id: str | None,
    rule: str | None,
    method: str | None,
    format_: str,
    as_json: bool,
    student: str | None,
    answer_key: bool,
    relax: bool,
    notation: str | None,
) -> None:
    """Show the worked solution of a pack, or of an LP or MPS file."""
    from trainer.render.document import solution_blocks
    from trainer.render.formats import WRITERS
    from trainer.render.records import result_record

    if as_json and format_ != "text":
        raise click.UsageError("Choose one of --json and --format.")
    exercises = exercises_to_solve(pack_name, exercise_id, student, answer_key, relax)
    exercises = [_varied(exercise.in_notation(notation), rule, method) for exercise in exercises]
    for exercise in exercises:
        # Even before telling the steps, which is slower, so that a hopeless case is refused at once.
        result = _solved(exercise)
        if as_json:
            emit(result_record(exercise.id, result))
    if not as_json:
        for line in WRITERS[format_](block for exercise in exercises for block in solution_blocks(exercise)):
            say(line)


def exercises_to_solve(
    name: str, exercise_id: str | None, student: str | None, answer_key: bool, relax: bool = False
) -> list["Exercise"]:
    pack = _pack_or_model(name, relax)
    if pack.mode == "exam" and not answer_key:
        raise TrainerError(f"{pack.id} is an exam, so it has no worked solution. If you set it, add --answer-key.")
    if any(each.generated for each in ([pack.exercise(exercise_id)] if exercise_id else pack.exercises)):
        student = student or options.open_store().student
        warn(f"Generated problems are those of {student}." if student else "Without --student, these are samples.")
        pack = pack.for_student(student)
    return [pack.exercise(exercise_id)] if exercise_id else list(pack.exercises)


def _varied(exercise: "Exercise", rule: str | None, method: str | None) -> "Exercise":
    from trainer.engine.rules import Rule
    from trainer.engine.start import method_named

    if not (rule or method):
        return exercise
    return replace(
        exercise,
        source=exercise.problem,  # A generated problem depends on the rule and the method, so it is fixed first.
        kind="pivots",
        typed=frozenset(),
        rule=Rule.named(rule) if rule else exercise.rule,
        method=method_named(method) if method else exercise.method,
    )


@click.command()
@options.pack_argument
@options.exercise_argument
@options.json_option
@options.student_option
@options.answer_key_option
def bases(pack_name: str, exercise_id: str | None, as_json: bool, student: str | None, answer_key: bool) -> None:
    """Tabulate every basis of a small problem."""
    from trainer.render.plain import grid_lines
    from trainer.render.records import basis_record
    from trainer.tutor.scripts.bases import bases_table, every_set, tally

    for exercise in exercises_to_solve(pack_name, exercise_id, student, answer_key):
        sets = every_set(exercise)
        if as_json:
            for each in sets:
                if each.tableau:
                    emit(basis_record(exercise.id, each, each.tableau))
        else:
            say(exercise.title, "", *grid_lines(bases_table(sets)), "", tally(sets), "")


def _pack_or_model(name: str, relax: bool) -> "Pack":
    from trainer.packs.catalog import open_pack
    from trainer.packs.models import SUFFIXES, read_model
    from trainer.tutor.exercise import Exercise, Pack

    if (path := Path(name)).suffix.lower() not in SUFFIXES:
        return open_pack(name)
    return Pack(path.stem, path.stem, "practice", (Exercise(path.stem, path.stem, read_model(path, relax)),))


def _solved(exercise: "Exercise") -> "Result":
    from trainer.engine.solver import finish

    with progress("Pivots") as advance:
        return finish(exercise.start, lambda *_: advance())


@click.command()
@options.pack_argument
@click.option("-o", "--output", type=options.PATH, default="worksheets", show_default=True, metavar="FOLDER")
@options.roster_option
@options.id_column_option
@options.student_option
@click.option("--format", "format_", type=options.FORMATS, default="latex", show_default=True)
@options.answer_key_option
@options.notation_option
def worksheet(
    pack_name: str,
    output: Path,
    roster_path: Path | None,
    id_column: str | None,
    student: str | None,
    format_: str,
    answer_key: bool,
    notation: str | None,
) -> None:
    """Write a worksheet and its answer key for each student."""
    from trainer.grading.roster import Member, read_roster
    from trainer.packs.catalog import open_pack
    from trainer.render.document import key_blocks, worksheet_blocks
    from trainer.render.formats import SUFFIXES, WRITERS

    pack = open_pack(pack_name)
    pack = replace(pack, exercises=tuple(exercise.in_notation(notation) for exercise in pack.exercises))
    roster = read_roster(roster_path, id_column) if roster_path else None
    members = roster.members if roster else [Member(student or "")]
    if roster and pack.generated:
        say(f"Problems are made for ids such as {members[0].id}. If students type another id, add --id-column.")
    with_keys = pack.mode != "exam" or answer_key
    with progress("Worksheets", len(members)) as advance:
        for member, stem in zip(members, file_stems(member.id or pack.id for member in members), strict=True):
            own, who = pack.for_student(member.id), f"{member.name} ({member.id})" if member.name else member.id
            write_file(output / f"{stem}{SUFFIXES[format_]}", "\n".join(WRITERS[format_](worksheet_blocks(own, who))))
            if with_keys:
                key = "\n".join(WRITERS[format_](key_blocks(own, who)))
                write_file(output / "keys" / f"{stem}-key{SUFFIXES[format_]}", key)
            advance()
    keys = f"The keys are in {output / 'keys'}." if with_keys else "For an exam's keys, add --answer-key."
    say(f"Wrote {counted(len(members), 'worksheet')} to {output}. {keys}")
