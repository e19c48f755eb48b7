"""The two front ends that read lines: one for screen readers, one for scripts."""

import sys

from trainer.cli.streams import emit, say, warn
from trainer.progress.session import Session
from trainer.render.document import PHASES
from trainer.render.plain import grid_sentences
from trainer.render.problem import problem_lines, standard_lines
from trainer.render.records import attempt_record
from trainer.render.tableau import tableau_grid
from trainer.text import counted, points
from trainer.tutor.attempt import Attempt
from trainer.tutor.ending import Ending
from trainer.tutor.mistakes import by_kind
from trainer.tutor.question import Scene


def serve_json(session: Session) -> None:
    if session.notice:
        warn(session.notice)
    emit({**attempt_record(session.attempt), "feedback": None})
    while not session.attempt.finished and (line := sys.stdin.readline()):
        emit(attempt_record(session.answer(line)))


def converse(session: Session) -> bool:
    """True if the exercise was finished."""
    _introduce(session)
    spoken = None
    while question := (attempt := session.attempt).question:
        if question.tableau is not spoken:
            spoken = question.tableau
            _speak(attempt, attempt.scene)
        say(f"{question.prompt} {question.how_to_answer}")
        line = sys.stdin.readline()
        word = "" if line.strip() in question.choices else line.strip().casefold()
        if not line or word == "quit":
            say("Your answers are saved.")
            return False
        if word == "show":
            spoken = None
        elif word == "why" and attempt.feedback and (what_if := attempt.feedback.what_if):
            _speak(attempt, what_if.scene)
            say(what_if.text)
        else:
            _report(session.answer(line))
    _sum_up(session.attempt)
    return True


def _introduce(session: Session) -> None:
    attempt, exercise, tableau = session.attempt, session.exercise, session.exercise.start.tableau
    say(f"{exercise.title}.", *filter(None, [session.notice, exercise.intro]))
    say(f"Problem: {'; '.join(problem_lines(exercise.problem))}.")
    say(f"Standard form: {'; '.join(standard_lines(tableau.form, tableau.phase == 1))}.")
    say(f"Besides an answer you can type {'' if attempt.exam else 'hint, undo, '}show or quit.")
    if attempt.answers:
        say(f"Resumed, with {_costs(attempt)}.")
    if isinstance(attempt.stage, Ending):
        say(attempt.stage.text, *([] if attempt.exam else ["Add --restart to try it again."]))


def _speak(attempt: Attempt, scene: Scene) -> None:
    stage = attempt.stage
    say("", f"{PHASES[scene.tableau.phase]} tableau, in {stage.voice.convention}.")
    say(*grid_sentences(tableau_grid(scene, stage.notation)))


def _report(attempt: Attempt) -> None:
    if feedback := attempt.feedback:
        verdict = {True: "Right. ", False: "Wrong. ", None: ""}[feedback.correct]
        say(("" if feedback.code in ("invalid", "wrong") else verdict) + feedback.text)
        if feedback.what_if:
            say("Type why to hear the tableau that this would give.")


def _sum_up(attempt: Attempt) -> None:
    say(f"Score: {points(attempt.score)} of {points(attempt.exercise.points)}, with {_costs(attempt)}.")
    say(*(f"{counted(count, 'time')}: {kind}." for kind, count in by_kind(attempt.mistakes)), "")


def _costs(attempt: Attempt) -> str:
    return f"{counted(len(attempt.mistakes), 'mistake')} and {counted(attempt.hints, 'hint')}"
