"""The `solve` command: worked solutions."""

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from trainer.cli import options
from trainer.common.errors import TrainerError
from trainer.common.streams import emit, progress_bar, say, warn

if TYPE_CHECKING:
    from trainer.maths.engine.result import Result
    from trainer.teaching.tutor.exercise import Exercise
    from trainer.teaching.tutor.pack import Pack


@click.command()
@options.pack_argument
@options.exercise_argument
@click.option("--rule", type=options.LateChoice("trainer.maths.engine.rules", "RULES"), help="Use this pivot rule.")
@click.option("--method", type=options.LateChoice("trainer.teaching.registry", "METHODS"), help="Use this method.")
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
    from trainer.teaching.registry import solution_with_reports
    from trainer.teaching.tableau.json_records import result_record
    from trainer.view.formats import WRITERS

    if as_json and format_ != "text":
        raise click.UsageError("Choose one of --json and --format.")
    exercises = exercises_to_solve(pack_name, exercise_id, student, answer_key, relax)
    exercises = [_solved_by(exercise.in_notation(notation), rule, method) for exercise in exercises]
    if as_json:
        for exercise in exercises:
            result = _result_of(exercise)
            emit(result_record(exercise.id, result, exercise.as_original(result)))
        return

    # Telling the steps is slower than solving, so a hopeless case is refused before any is told.
    results = {exercise: _result_of(exercise) for exercise in exercises}
    blocks = (block for exercise, result in results.items() for block in solution_with_reports(exercise, result))
    for line in WRITERS[format_](blocks):
        say(line)


def exercises_to_solve(
    name: str, exercise_id: str | None, student: str | None, answer_key: bool, relax: bool = False
) -> list["Exercise"]:
    """The exercise named, or else all of them, with that student's problems."""

    def chosen(pack: "Pack") -> list["Exercise"]:
        return [pack.exercise(exercise_id)] if exercise_id else list(pack.exercises)

    pack = _pack_or_model(name, relax)
    if pack.mode == "exam" and not answer_key:
        raise TrainerError(f"{pack.id} is an exam, so it has no worked solution. If you set it, add --answer-key.")
    if not any(exercise.generated for exercise in chosen(pack)):
        return chosen(pack)
    student = student or options.open_store().student
    warn(f"Generated problems are those of {student}." if student else "Without --student, these are samples.")
    return chosen(pack.for_student(student))


def _solved_by(exercise: "Exercise", rule: str | None, method: str | None) -> "Exercise":
    """The exercise's problem, to be pivoted by that rule or method in place of its own."""
    from trainer.maths.engine.rules import Rule
    from trainer.teaching.pivoting.task import PivotingTask
    from trainer.teaching.registry import task_named

    if not (rule or method):
        return exercise
    old = exercise.task
    values: dict[str, Any] = {"rule": Rule.named(rule) if rule else old.rule}
    if isinstance(old, PivotingTask):
        values |= {"artificials": old.artificials, "basis": old.basis}
    task = task_named(method=method or old.method)(**values)
    # A generated problem depends on the rule and the method, so it is fixed first.
    return replace(exercise, source=exercise.problem, task=task, parts=())


def _pack_or_model(name: str, relax: bool) -> "Pack":
    """An LP or MPS file becomes a pack of one exercise."""
    from trainer.maths.problem_text.solver_files.reading import SUFFIXES, read_model
    from trainer.teaching.packs.catalog import open_pack
    from trainer.teaching.registry import task_named
    from trainer.teaching.tutor.exercise import Exercise
    from trainer.teaching.tutor.pack import Pack

    path = Path(name)
    if path.suffix.lower() not in SUFFIXES:
        return open_pack(name)
    exercise = Exercise(path.stem, path.stem, read_model(path, relax, warn), task_named()())
    return Pack(path.stem, path.stem, "practice", (exercise,))


def _result_of(exercise: "Exercise") -> "Result":
    from trainer.maths.engine.solver import finish

    with progress_bar("Pivots") as advance:
        return finish(exercise.start, lambda *_: advance())
