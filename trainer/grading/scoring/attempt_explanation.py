"""An attempt told so that it settles a dispute: the problem, each mistake where it was made, and the sum."""

from collections.abc import Iterator
from fractions import Fraction

from trainer.common.text import counted, number, points, sentence
from trainer.maths.problem_text.lines import problem_lines
from trainer.teaching.topics.registry import MISTAKES
from trainer.teaching.tutor.attempt import Attempt
from trainer.teaching.tutor.part_attempt import PartAttempt
from trainer.teaching.tutor.visibility import mistaken_grid
from trainer.view.plain import grid_lines


def attempt_lines(attempt: Attempt) -> Iterator[str]:
    exercise = attempt.exercise
    costs = f"{counted(len(attempt.mistakes), 'mistake')} and {counted(attempt.hints, 'hint')}"
    yield f"{'Finished' if attempt.finished else 'Unfinished'}, with {costs}."
    if exercise.numbers:
        yield from ("", exercise.text)
    if exercise.problem.variables:
        yield from ("", "Your problem:", *(f"    {line}" for line in problem_lines(exercise.problem)))
    for part, each in enumerate(exercise.asked):
        if len(exercise.parts) > 1:
            yield from ("", f"Part {part + 1}, {each.task.kind}{'' if part < len(attempt.parts) else ': not reached'}")
        yield from _part_lines(attempt.parts[part]) if part < len(attempt.parts) else ()
    if (total := sum(part.score for part in attempt.parts)) < 0:
        yield from ("", _line("No exercise scores below 0", Fraction(-total)))


def _part_lines(part: PartAttempt) -> Iterator[str]:
    for count, mistake in enumerate(part.mistakes, 1):
        question = mistake.question
        yield from ("", f"Mistake {count}: you {MISTAKES[mistake.feedback.code]}.", "")
        for grid in (question.scene().source, mistaken_grid(mistake)):
            if grid and not grid.empty:
                yield from (*(f"    {line}" for line in grid_lines(grid)), "")
        yield from (f"  {question.prompt}", f"  You said: {mistake.answer}", f"  {mistake.feedback.text}")
    yield from ("", _line("Full marks", part.points))
    costs = ("mistake", len(part.mistakes), part.scoring.mistake), ("hint", part.hints, part.scoring.hint)
    for what, times, share in costs:
        if times:
            yield _line(f"{counted(times, what)}, at {number(share)} of the points each", -times * share * part.points)
    if (excess := sum(times * share for _, times, share in costs) - 1) > 0:
        yield _line("These cost no more than the full marks", part.points * excess)
    kept = part.points * part.kept
    if part.progress < 1 and kept:
        done = f"only {number(part.progress)}" if part.progress else "none"
        lead = "skipped: " if part.skipped else ""
        yield _line(sentence(f"{lead}{done} of the steps were done"), kept * (part.progress - 1))
    if part.score < kept * part.progress:
        yield _line("Wrong choices cost, beyond that", part.score - kept * part.progress)
    yield _line("Score", part.score)


def _line(what: str, amount: Fraction) -> str:
    return f"  {what:<52}{'−' * (amount < 0) + points(abs(amount)):>8}"
