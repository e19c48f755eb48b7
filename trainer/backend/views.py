"""Saved progress as views."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from trainer.common.text import out_of, rounded
from trainer.storage.exercise_progress import ExerciseProgress
from trainer.storage.session import Session
from trainer.storage.store import Store
from trainer.teaching.tableau.records import outcome_record
from trainer.teaching.topics.registry import by_kind
from trainer.teaching.tutor.adjustment import Adjustment
from trainer.teaching.tutor.attempt import Attempt
from trainer.teaching.tutor.notation import NOTATIONS, notation_named
from trainer.teaching.tutor.pack import Pack
from trainer.teaching.tutor.part_attempt import HINT, SKIP, UNDO, PartAttempt
from trainer.teaching.tutor.question import Ending
from trainer.teaching.tutor.visibility import current_page, form_of
from trainer.view.exercise import Place, Summary, View
from trainer.view.menus import Contents, Item
from trainer.view.records import Record

_LEADS = {
    "practice": "Practice: hints and undo are there to use, and your best attempt counts.",
    "exam": "Exam: one attempt at each exercise, with no hints and no undo.",
}
_PENDING = "What you have earned in unfinished exercises counts too, but is not shown while you can still answer."


def exercise_view(
    session: Session, place: Place, title: str, listed: bool = True, adjustment: Adjustment = Adjustment()
) -> View:
    attempt, exercise, names = session.attempt, session.attempt.exercise, list(NOTATIONS)
    task = exercise.asked[attempt.part].task
    return View(
        place=place,
        turn=session.turn,
        step=len(attempt.moves),
        title=exercise.title,
        part=attempt.part + 1,
        intro=exercise.text_in(session.notation),
        statement=exercise.statement(session.notation, attempt.part),
        ask=attempt.stage.ask,
        page=current_page(attempt, title, adjustment),
        form=form_of(attempt.question) if attempt.question else None,
        commands=(
            *(() if attempt.exam else (*[HINT] * task.scored, UNDO)),
            *(["restart"] if session.repeatable and not adjustment.over else []),
            *[SKIP] * bool(exercise.parts),
        ),
        next_notation=names[(names.index(session.notation.partition("+")[0]) + 1) % len(names)]
        if task.spoken
        else None,
        earlier=len(attempt.history),
        exam=attempt.exam,
        begun=bool(attempt.answers),
        mistakes=len(attempt.mistakes),
        hints=attempt.hints,
        restart=_restart(session),
        summary=_ended(attempt, adjustment) if has_ended(attempt, adjustment) else None,
        listed=listed,
        notice=session.notice,
        facts=_facts(attempt, adjustment) if place.scripted else {},
    )


def has_ended(attempt: Attempt, adjustment: Adjustment) -> bool:
    return attempt.finished or (adjustment.over and attempt.explained)


def _facts(attempt: Attempt, adjustment: Adjustment) -> Record:
    exercise = attempt.exercise
    outcome = (
        outcome_record(exercise.result)
        if attempt.finished and attempt.explained and exercise.parts and exercise.problem.variables
        else {}
    )
    score, _ = adjustment.applied(attempt.score, exercise.points)
    return {
        **outcome,
        **attempt.stage.facts,
        "score": None if attempt.sealed and not adjustment.over else rounded(score),
    }


def _restart(session: Session) -> str:
    exercise, allowed = session.exercise, session.exercise.settings.allowed
    fresh = " with a new problem" if exercise.generated and exercise.settings.format > 1 else ""
    count = f" That will be attempt {session.number + 1} of {allowed}." if allowed and session.attempt.answers else ""
    return f"Start this exercise again{fresh}? Your best attempt is the one that counts.{count}"


def _ended(attempt: Attempt, adjustment: Adjustment) -> Summary:
    unexplained = attempt.mistakes and not attempt.explained
    return replace(
        _summary([attempt], *adjustment.applied(attempt.score, attempt.exercise.points)),
        ending=_ending(attempt, adjustment),
        remarks=("Your mistakes are explained once the exam has closed.",) if unexplained else (),
        solved=attempt.explained and attempt.exercise.task.scored,
    )


def _ending(attempt: Attempt, adjustment: Adjustment) -> str:
    if not isinstance(attempt.stage, Ending):
        return "Time was up before you finished."
    if len(attempt.parts) == 1:
        return attempt.stage.text
    if adjustment.fixed is not None:
        return ""
    return " ".join(_part_line(part, adjustment) for part in attempt.parts)


def _summary(attempts: Sequence[Attempt], score: Fraction, most: Fraction) -> Summary:
    kinds = by_kind(mistake for attempt in attempts if attempt.explained for mistake in attempt.mistakes)
    return Summary(
        score, most, sum(len(each.mistakes) for each in attempts), sum(each.hints for each in attempts), kinds
    )


@dataclass(frozen=True)
class Scores:
    """The scores in one pack, as far as the student may see them."""

    earned: Mapping[str, Fraction | None]
    points: Mapping[str, Fraction]
    pending: Collection[str]
    """The exercises in which an exam keeps back what an attempt has earned so far."""
    total: Fraction
    total_pending: bool
    remarks: tuple[str, ...] = ()
    finished: Collection[str] = ()
    """The exercises that count as done, even if that was in a file."""
    dropped: Collection[str] = ()


def own_scores(progresses: Sequence[ExerciseProgress]) -> Scores:
    """The scores where there is no course, and so no dates and no rulings."""
    earned = {each.exercise.id: each.score for each in progresses}
    pending = [each.exercise.id for each in progresses if each.score is None and each.state == "started"]
    total = sum(filter(None, earned.values()), Fraction(0))
    return Scores(
        earned, {each.exercise.id: each.exercise.points for each in progresses}, pending, total, bool(pending)
    )


def pack_contents(store: Store, pack: Pack, scored: Callable[[Sequence[ExerciseProgress]], Scores]) -> Contents:
    progresses = [ExerciseProgress(store, exercise) for exercise in pack.exercises]
    scores = scored(progresses)
    items = tuple(_item(progress, scores) for progress in progresses)
    attempts = [attempt for progress in progresses for attempt in progress.attempts]
    remarks = (*scores.remarks, _PENDING) if scores.total_pending else scores.remarks
    summary = _summary(attempts, scores.total, sum(scores.points.values(), Fraction(0)))
    summary = replace(summary, remarks=remarks, pending=scores.total_pending)
    stopped = last[1] if (last := store.last_answered([pack.id])) else None
    spoken = notation_named(store.setting("notation", "min"))
    lesson = tuple(spoken.worded(screen.title, True) for screen in pack.lesson)
    untaught = bool(lesson) and not (attempts or store.setting(f"lesson {pack.id}"))
    return Contents(
        pack.id, pack.title, pack.mode, _LEADS[pack.mode], store.student, items, stopped, summary, lesson, untaught
    )


def _item(progress: ExerciseProgress, scores: Scores) -> Item:
    exercise = progress.exercise
    return Item(
        exercise.id,
        exercise.title,
        "done" if exercise.id in scores.finished else progress.state,
        progress.underway,
        personal=exercise.generated,
        score=scores.earned[exercise.id],
        points=scores.points[exercise.id],
        pending=exercise.id in scores.pending,
        dropped=exercise.id in scores.dropped,
    )


def _part_line(part: PartAttempt, adjustment: Adjustment) -> str:
    score = out_of(*adjustment.applied(part.score, part.points))
    if part.skipped:
        return f"Part {part.number}: {score} (skipped)."
    return f"Part {part.number}: {score}."
