"""A student's progress in one pack, as the list that a front end draws."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from trainer.backend.exercise_view import summary_of
from trainer.storage.exercise_progress import ExerciseProgress
from trainer.storage.store import Store
from trainer.teaching.tutor.notation import notation_named
from trainer.teaching.tutor.pack import Pack
from trainer.view.menus import Contents, Item

_LEADS = {
    "practice": "Practice: hints and undo are there to use, and your best attempt counts.",
    "exam": "Exam: one attempt at each exercise, with no hints and no undo.",
}
_PENDING = "What you have earned in unfinished exercises counts too, but is not shown while you can still answer."


@dataclass(frozen=True)
class Scores:
    """The scores in one pack, as far as the student may see them. Exercises go by their ids."""

    earned: Mapping[str, Fraction | None]
    """`None` while an exam keeps the score back."""
    points: Mapping[str, Fraction]
    pending: Collection[str]
    """The exercises in which an exam keeps back what an attempt has earned so far."""
    total: Fraction
    total_pending: bool
    remarks: tuple[str, ...] = ()
    finished: Collection[str] = ()
    """The exercises that count as done, even if that was in a file."""
    dropped: Collection[str] = ()


def scores_without_course(exercises: Sequence[ExerciseProgress]) -> Scores:
    """The scores where there are no dates, and no instructor has changed anything."""
    earned = {progress.exercise.id: progress.score for progress in exercises}
    pending = [progress.exercise.id for progress in exercises if progress.score is None and progress.state == "started"]
    return Scores(
        earned=earned,
        points={progress.exercise.id: progress.exercise.points for progress in exercises},
        pending=pending,
        total=sum((score for score in earned.values() if score is not None), Fraction(0)),
        total_pending=bool(pending),
    )


def pack_contents(store: Store, pack: Pack, scores_of: Callable[[Sequence[ExerciseProgress]], Scores]) -> Contents:
    exercises = [ExerciseProgress(store, exercise) for exercise in pack.exercises]
    scores = scores_of(exercises)
    attempts = [attempt for progress in exercises for attempt in progress.attempts]
    summary = replace(
        summary_of(attempts, scores.total, sum(scores.points.values(), Fraction(0))),
        remarks=(*scores.remarks, _PENDING) if scores.total_pending else scores.remarks,
        pending=scores.total_pending,
    )
    last_answered = store.last_answered([pack.id])
    notation = notation_named(store.setting("notation", "min"))
    return Contents(
        id=pack.id,
        title=pack.title,
        mode=pack.mode,
        lead=_LEADS[pack.mode],
        student=store.student,
        items=tuple(_item(progress, scores) for progress in exercises),
        stopped=last_answered[1] if last_answered else None,
        summary=summary,
        lesson=tuple(notation.fill_words(screen.title, maximizing=True) for screen in pack.lesson),
        untaught=bool(pack.lesson) and not attempts and not store.setting(f"lesson {pack.id}"),
    )


def _item(progress: ExerciseProgress, scores: Scores) -> Item:
    exercise = progress.exercise
    return Item(
        id=exercise.id,
        title=exercise.title,
        state="done" if exercise.id in scores.finished else progress.state,
        underway=progress.underway,
        personal=exercise.generated,
        score=scores.earned[exercise.id],
        points=scores.points[exercise.id],
        pending=exercise.id in scores.pending,
        dropped=exercise.id in scores.dropped,
    )
