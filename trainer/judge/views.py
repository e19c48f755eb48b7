"""Saved progress as views."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from trainer.progress.session import Session
from trainer.progress.standing import Standing
from trainer.progress.store import Store
from trainer.text import out_of, points, rounded
from trainer.topics.registry import by_kind
from trainer.topics.tableau.records import outcome_record
from trainer.tutor.attempt import Attempt
from trainer.tutor.go import HINT, SKIP, UNDO
from trainer.tutor.notation import NOTATIONS, notation_named
from trainer.tutor.pack import Pack
from trainer.tutor.question import Ending
from trainer.tutor.showing import current_page, form_of
from trainer.view.exercise import Place, Summary, View
from trainer.view.menus import Contents, Item
from trainer.view.records import Record

_LEADS = {
    "practice": "Practice: hints and undo are there to use, and your best attempt counts.",
    "exam": "Exam: one attempt at each exercise, with no hints and no undo.",
}


def exercise_view(session: Session, place: Place, title: str, listed: bool = True) -> View:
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
        page=current_page(attempt, title),
        form=form_of(attempt.question) if attempt.question else None,
        commands=(
            *(() if attempt.exam else (*[HINT] * task.scored, UNDO)),
            *["restart"] * session.repeatable,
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
        summary=_finished(session, attempt.stage) if isinstance(attempt.stage, Ending) else None,
        listed=listed,
        notice=session.notice,
        facts=_facts(attempt) if place.scripted else {},
    )


def _facts(attempt: Attempt) -> Record:
    exercise = attempt.exercise
    outcome = (
        outcome_record(exercise.result)
        if attempt.finished and attempt.explained and exercise.parts and exercise.problem.variables
        else {}
    )
    return {**outcome, **attempt.stage.facts, "score": None if attempt.sealed else rounded(attempt.score)}


def _restart(session: Session) -> str:
    exercise, allowed = session.exercise, session.exercise.terms.allowed
    fresh = " with a new problem" if exercise.generated and exercise.terms.format > 1 else ""
    count = f" That will be attempt {session.number + 1} of {allowed}." if allowed and session.attempt.answers else ""
    return f"Start this exercise again{fresh}? Your best attempt is the one that counts.{count}"


def _finished(session: Session, ending: Ending) -> Summary:
    attempt, best = session.attempt, Standing(session.store, session.exercise).score or Fraction(0)
    remarks = (f"Your best attempt scored {points(best)}, and that one counts.",) * (best > attempt.score)
    remarks += ("Your mistakes are explained once the exam has closed.",) * bool(
        attempt.mistakes and not attempt.explained
    )
    summary = replace(
        _summary([attempt], attempt.score, attempt.exercise.points),
        solved=attempt.explained and attempt.exercise.task.scored,
    )
    if len(attempt.goes) == 1:
        return replace(summary, ending=ending.text, remarks=remarks)
    parts = (
        f"Part {n}: {out_of(go.score, go.points)}{' (skipped)' * go.skipped}." for n, go in enumerate(attempt.goes, 1)
    )
    return replace(summary, ending=" ".join(parts), remarks=remarks)


def _summary(attempts: Sequence[Attempt], score: Fraction, most: Fraction) -> Summary:
    kinds = by_kind(mistake for attempt in attempts if attempt.explained for mistake in attempt.mistakes)
    return Summary(
        score, most, sum(len(each.mistakes) for each in attempts), sum(each.hints for each in attempts), kinds
    )


def pack_contents(store: Store, pack: Pack) -> Contents:
    standings = [Standing(store, exercise) for exercise in pack.exercises]
    items = tuple(
        Item(e.id, e.title, standing.state, standing.underway, e.generated, standing.score, e.points)
        for e, standing in zip(pack.exercises, standings, strict=True)
    )
    attempts = [attempt for standing in standings for attempt in standing.attempts]
    summary = _summary(attempts, sum((item.score or Fraction(0) for item in items), Fraction(0)), pack.points)
    stopped = last[1] if (last := store.last_answered([pack.id])) else None
    spoken = notation_named(store.setting("notation", "min"))
    lesson = tuple(spoken.worded(screen.title, True) for screen in pack.lesson)
    untaught = bool(lesson) and not (attempts or store.setting(f"lesson {pack.id}"))
    return Contents(
        pack.id, pack.title, pack.mode, _LEADS[pack.mode], store.student, items, stopped, summary, lesson, untaught
    )
