"""An attempt at one exercise, as the view that a front end draws."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction

from trainer.common.text import out_of, rounded
from trainer.storage.session import Session
from trainer.teaching.registry import count_by_kind
from trainer.teaching.tableau.json_records import outcome_record
from trainer.teaching.tutor.adjustment import Adjustment
from trainer.teaching.tutor.attempt import Attempt
from trainer.teaching.tutor.notation import NOTATIONS, notation_named
from trainer.teaching.tutor.part_attempt import HINT, SKIP, UNDO, PartAttempt
from trainer.teaching.tutor.question import Ending
from trainer.teaching.tutor.visibility import current_page, form_of
from trainer.view.exercise import Place, Summary, View
from trainer.view.records import Record


def exercise_view(
    session: Session, place: Place, title: str, listed: bool = True, adjustment: Adjustment = Adjustment()
) -> View:
    """`listed` says whether the exercise is in a pack, unlike a drill."""
    attempt = session.attempt
    exercise = attempt.exercise
    task = exercise.all_parts[attempt.part_index].task
    return View(
        place=place,
        turn=session.turn,
        step=len(attempt.moves),
        title=exercise.title,
        part=attempt.current.number,
        intro=exercise.text_in(session.notation),
        statement=exercise.statement(session.notation, attempt.part_index),
        ask=attempt.stage.ask,
        page=current_page(attempt, title, adjustment),
        form=form_of(attempt.question) if attempt.question else None,
        commands=tuple(_commands(session, adjustment)),
        next_notation=_notation_after(session.notation) if task.uses_notation else None,
        earlier=len(attempt.history),
        exam=attempt.exam,
        begun=bool(attempt.answers),
        mistakes=len(attempt.mistakes),
        hints=attempt.hints,
        restart=_confirmation_of_restart(session),
        summary=_summary_of_exercise(attempt, adjustment) if has_ended(attempt, adjustment) else None,
        listed=listed,
        notice=session.notice,
        facts=_facts(attempt, adjustment) if place.scripted else {},
    )


def has_ended(attempt: Attempt, adjustment: Adjustment) -> bool:
    """Whether the attempt is finished; or time is up, and it may be explained."""
    return attempt.finished or (adjustment.over and attempt.explained)


def _commands(session: Session, adjustment: Adjustment) -> Iterator[str]:
    exercise = session.attempt.exercise
    if not exercise.settings.exam:
        if exercise.settings.scored:
            yield HINT
        yield UNDO
    if session.repeatable and not adjustment.over:
        yield "restart"
    if exercise.parts:
        yield SKIP


def _notation_after(notation: str) -> str:
    names = list(NOTATIONS)
    place = names.index(notation_named(notation).name)
    return names[(place + 1) % len(names)]


def _facts(attempt: Attempt, adjustment: Adjustment) -> Record:
    exercise = attempt.exercise
    facts: Record = {}
    if attempt.finished and attempt.explained and exercise.parts and exercise.has_problem:
        facts |= outcome_record(exercise.result)
    facts |= attempt.stage.facts
    score, _ = adjustment.applied(attempt.score, exercise.points)
    facts["score"] = None if attempt.hides_score and not adjustment.over else rounded(score)
    return facts


def _confirmation_of_restart(session: Session) -> str:
    exercise = session.exercise
    if exercise.generated and exercise.settings.format > 1:
        text = "Start this exercise again with a new problem? Your best attempt is the one that counts."
    else:
        text = "Start this exercise again? Your best attempt is the one that counts."
    if exercise.settings.allowed and session.attempt.answers:
        text += f" That will be attempt {session.number + 1} of {exercise.settings.allowed}."
    return text


def summary_of(attempts: Sequence[Attempt], score: Fraction, most: Fraction) -> Summary:
    explained = [attempt for attempt in attempts if attempt.explained]
    return Summary(
        score=score,
        points=most,
        mistakes=sum(len(attempt.mistakes) for attempt in attempts),
        hints=sum(attempt.hints for attempt in attempts),
        kinds=count_by_kind(mistake for attempt in explained for mistake in attempt.mistakes),
    )


def _summary_of_exercise(attempt: Attempt, adjustment: Adjustment) -> Summary:
    score, most = adjustment.applied(attempt.score, attempt.exercise.points)
    unexplained = attempt.mistakes and not attempt.explained
    return replace(
        summary_of([attempt], score, most),
        ending=_ending(attempt, adjustment),
        remarks=("Your mistakes are explained once the exam has closed.",) if unexplained else (),
        solved=attempt.explained and attempt.exercise.settings.scored,
    )


def _ending(attempt: Attempt, adjustment: Adjustment) -> str:
    if not isinstance(attempt.stage, Ending):
        return "Time was up before you finished."
    if len(attempt.parts) == 1:
        return attempt.stage.text
    if adjustment.fixed is not None:  # The parts' own scores no longer count.
        return ""
    return " ".join(_score_of_part(part, adjustment) for part in attempt.parts)


def _score_of_part(part: PartAttempt, adjustment: Adjustment) -> str:
    score = out_of(*adjustment.applied(part.score, part.points))
    if part.skipped:
        return f"Part {part.number}: {score} (skipped)."
    return f"Part {part.number}: {score}."
