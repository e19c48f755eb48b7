"""The two front ends that read lines: one for screen readers, one for scripts."""

import sys

from trainer.cli.streams import emit, say, warn
from trainer.progress.session import Session
from trainer.render.plain import grid_sentences
from trainer.render.records import attempt_record
from trainer.render.scenes import asked_grid, formulas
from trainer.render.tableau import scene_grid
from trainer.text import counted, points, times
from trainer.tutor.attempt import Attempt
from trainer.tutor.ending import Ending
from trainer.tutor.mistakes import by_kind
from trainer.tutor.revised_table import matrices
from trainer.tutor.scripts.registry import script_for


def serve_json(session: Session) -> None:
    if session.notice:
        warn(session.notice)
    emit({**attempt_record(session.attempt), "feedback": None, "intro": session.exercise.intro})
    while not session.attempt.finished and (line := sys.stdin.readline()):
        emit(attempt_record(session.answer(line)))


def converse(session: Session) -> bool:
    """True if the exercise was finished."""
    _introduce(session)
    spoken = None
    while question := (attempt := session.attempt).question:
        if (sentences := _sentences(attempt)) != spoken:
            say("", *(spoken := sentences))
        say(f"{question.prompt} {question.how_to_answer}")
        line = sys.stdin.readline()
        word = "" if line.strip() in question.choices else line.strip().casefold()
        if not line or word == "quit":
            say("Your answers are saved.")
            return False
        if word == "show":
            spoken = None
        elif word == "why" and attempt.feedback and (what_if := attempt.feedback.what_if):
            say(*grid_sentences(scene_grid(what_if.scene, question.notation)), what_if.text)
        elif word == "matrices" and (grids := matrices(question.tableau)):
            for title, grid in grids.items():
                say(f"{title}.", *grid_sentences(grid))
        else:
            _report(session.answer(line))
    _sum_up(session.attempt)
    return True


def _introduce(session: Session) -> None:
    attempt, exercise = session.attempt, session.exercise
    say(f"{exercise.title}.", *filter(None, [session.notice, exercise.intro]))
    say(*(f"{title}: {'; '.join(lines)}." for title, lines in formulas(exercise, attempt.stage.notation).items()))
    extras = ("" if attempt.exam else "hint, undo, ") + ("matrices, " if exercise.method == "revised" else "")
    say(f"Besides an answer you can type {extras}show or quit.")
    if attempt.answers:
        say(f"Resumed, with {_costs(attempt)}.")
    if isinstance(attempt.stage, Ending):
        say(attempt.stage.text, *([] if attempt.exam else ["Add --restart to try it again."]))


def _sentences(attempt: Attempt) -> list[str]:
    stage, script = attempt.stage, script_for(attempt.exercise)
    scene = attempt.scene
    grid = scene_grid(scene.source, stage.notation) if scene.source else asked_grid(stage, scene)
    sentences = [f"{script.heading(stage)}; {script.convention(stage)}.", *grid_sentences(grid)]
    return [*sentences, "To fill in:", *grid_sentences(asked_grid(stage, scene))] if scene.source else sentences


def _report(attempt: Attempt) -> None:
    if feedback := attempt.feedback:
        verdict = {True: "Right. ", False: "Wrong. ", None: ""}[feedback.correct]
        say(("" if feedback.code in ("invalid", "wrong") else verdict) + feedback.text)
        if len(feedback.wrong_cells) > 2 and attempt.question:
            say(f"They are: {'; '.join(b.label for b in attempt.question.blanks if b.key in feedback.wrong_cells)}.")
        if feedback.what_if:
            say("Type why to hear the tableau that this would give.")


def _sum_up(attempt: Attempt) -> None:
    if isinstance(ending := attempt.stage, Ending) and ending.remark:
        say(*_sentences(attempt)[1:], ending.remark)
    say(f"Score: {points(attempt.score)} of {points(attempt.exercise.points)}, with {_costs(attempt)}.")
    if attempt.exam:
        say(*(f"{mistake.question.prompt} {mistake.feedback.text}" for mistake in attempt.mistakes))
    say(*(f"You {kind}, {times(count)}." for kind, count in by_kind(attempt.mistakes)), "")


def _costs(attempt: Attempt) -> str:
    return f"{counted(len(attempt.mistakes), 'mistake')} and {counted(attempt.hints, 'hint')}"
