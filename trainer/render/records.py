"""The JSON that scripts rely on. Keys may be added; none may change."""

from collections.abc import Iterable, Mapping
from fractions import Fraction

from trainer.engine.result import Result
from trainer.engine.tableau import Tableau
from trainer.text import MINUS, exact, rounded
from trainer.tutor.attempt import Attempt
from trainer.tutor.drive_out import DriveOut
from trainer.tutor.ending import Ending
from trainer.tutor.question import Feedback

Record = dict[str, object]


def tableau_record(tableau: Tableau) -> Record:
    columns = tableau.columns
    return {
        "phase": tableau.phase,
        "columns": [tableau.name(column) for column in columns],
        "artificials": [tableau.name(column) for column in columns if column in tableau.form.artificials],
        "basis": [tableau.name(column) for column in tableau.basis],
        "rows": [_numbers(tableau.entry(row, column) for column in columns) for row in tableau.rows],
        "rhs": _numbers(map(tableau.rhs, tableau.rows)),
        "reduced_costs": _numbers(map(tableau.reduced_cost, columns)),
        "value": exact(tableau.value),
    }


def result_record(exercise_id: str, result: Result) -> Record:
    return {
        "exercise": exercise_id,
        **_outcome(result),
        "pivots": result.pivots,
        "cycled": result.cycled,
        "tableau": tableau_record(result.tableau),
        "duals": _numbers(result.duals),
        "ray": _named(result.ray),
        "farkas": _numbers(result.farkas),
    }


def attempt_record(attempt: Attempt) -> Record:
    stage, question = attempt.stage, attempt.question
    entering = stage.scene().entering if question else None
    return {
        "exercise": attempt.exercise.id,
        "ask": stage.ask,
        "prompt": question and _ascii_minus(question.prompt),
        "choices": question.choices if question else [],
        "entering": None if entering is None else stage.tableau.name(entering),
        "artificial": stage.artificial if isinstance(stage, DriveOut) else None,
        "tableau": tableau_record(stage.tableau),
        "feedback": attempt.feedback and _feedback(attempt.feedback),
        "mistakes": len(attempt.mistakes),
        "hints": attempt.hints,
        "score": rounded(attempt.score),
        **(_outcome(stage.result) if isinstance(stage, Ending) else {}),
    }


def _outcome(result: Result) -> Record:
    value = None if result.value is None else exact(result.value)
    return {"status": result.status, "value": value, "solution": _named(result.solution)}


def _feedback(feedback: Feedback) -> Record:
    record: Record = {"correct": feedback.correct, "code": feedback.code, "text": _ascii_minus(feedback.text)}
    return record if feedback.answer is None else {**record, "answer": _ascii_minus(feedback.answer)}


def _ascii_minus(text: str) -> str:
    """So that a number in a sentence matches the same number in `tableau`."""
    return text.replace(MINUS, "-")


def _numbers(values: Iterable[Fraction] | None) -> list[str] | None:
    return None if values is None else [exact(value) for value in values]


def _named(values: Mapping[str, Fraction] | None) -> dict[str, str] | None:
    return None if values is None else {name: exact(value) for name, value in values.items()}
