"""Worked solutions."""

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
@click.option("--rule", type=options.Declared("trainer.maths.engine.rules", "RULES"), help="Use this pivot rule.")
@click.option("--method", type=options.Declared("trainer.teaching.topics.registry", "METHODS"), help="Use this method.")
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
    from trainer.teaching.tableau.records import result_record
    from trainer.teaching.topics.registry import solved
    from trainer.view.formats import WRITERS

    if as_json and format_ != "text":
        raise click.UsageError("Choose one of --json and --format.")
    exercises = exercises_to_solve(pack_name, exercise_id, student, answer_key, relax)
    exercises = [_varied(exercise.in_notation(notation), rule, method) for exercise in exercises]
    results = {}
    for exercise in exercises:
        # Even before telling the steps, which is slower, so that a hopeless case is refused at once.
        results[exercise] = result = _solved(exercise)
        if as_json:
            emit(result_record(exercise.id, result, exercise.as_original(result)))
    if not as_json:
        for line in WRITERS[format_](block for pair in results.items() for block in solved(*pair)):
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
    from trainer.maths.engine.rules import Rule
    from trainer.teaching.topics.primal.pivoting import Pivoting
    from trainer.teaching.topics.registry import task_named

    if not (rule or method):
        return exercise
    old = exercise.task
    start: dict[str, Any] = {"artificials": old.artificials, "basis": old.basis} if isinstance(old, Pivoting) else {}
    task = task_named(method=method or old.method)(rule=Rule.named(rule) if rule else old.rule, **start)
    # A generated problem depends on the rule and the method, so it is fixed first.
    return replace(exercise, source=exercise.problem, task=task, parts=())


def _pack_or_model(name: str, relax: bool) -> "Pack":
    from trainer.maths.problem_text.solver_files.reading import SUFFIXES, read_model
    from trainer.teaching.packs.catalog import open_pack
    from trainer.teaching.topics.registry import task_named
    from trainer.teaching.tutor.exercise import Exercise
    from trainer.teaching.tutor.pack import Pack

    if (path := Path(name)).suffix.lower() not in SUFFIXES:
        return open_pack(name)
    return Pack(
        path.stem,
        path.stem,
        "practice",
        (Exercise(path.stem, path.stem, read_model(path, relax, warn), task_named()()),),
    )


def _solved(exercise: "Exercise") -> "Result":
    from trainer.maths.engine.solver import finish

    with progress_bar("Pivots") as advance:
        return finish(exercise.start, lambda *_: advance())
