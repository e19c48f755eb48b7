"""An attempt explained so that it settles a dispute: the problem, each mistake where it was made, and the sum."""

from collections.abc import Iterable, Iterator
from fractions import Fraction

from trainer.common.text import MINUS, counted, number, points
from trainer.maths.problem_text.formatting import problem_lines
from trainer.teaching.registry import MISTAKES
from trainer.teaching.tutor.attempt import Attempt
from trainer.teaching.tutor.part_attempt import PartAttempt
from trainer.teaching.tutor.visibility import mistaken_grid
from trainer.view.plain import grid_lines


def attempt_lines(attempt: Attempt) -> Iterator[str]:
    exercise = attempt.exercise
    state = "Finished" if attempt.finished else "Unfinished"
    yield f"{state}, with {counted(len(attempt.mistakes), 'mistake')} and {counted(attempt.hints, 'hint')}."
    if exercise.story_numbers:
        yield ""
        yield exercise.text
    if exercise.has_problem:
        yield ""
        yield "Your problem:"
        yield from _indented(problem_lines(exercise.problem))

    for index, part in enumerate(exercise.all_parts):
        was_reached = index < len(attempt.parts)
        if len(exercise.parts) > 1:
            heading = f"Part {index + 1}, {part.task.kind}"
            yield ""
            yield heading if was_reached else f"{heading}: not reached"
        if was_reached:
            yield from _mistake_lines(attempt.parts[index])
            yield ""
            yield from _score_lines(attempt.parts[index])

    total = sum((played.score for played in attempt.parts), Fraction(0))
    if total < 0:
        yield ""
        yield _sum_line("No exercise scores below 0", -total)


def _mistake_lines(part: PartAttempt) -> Iterator[str]:
    for count, mistake in enumerate(part.mistakes, 1):
        yield ""
        yield f"Mistake {count}: you {MISTAKES[mistake.feedback.code]}."
        yield ""
        for grid in (mistake.question.scene().source, mistaken_grid(mistake)):
            if grid and not grid.empty:
                yield from _indented(grid_lines(grid))
                yield ""
        yield f"  {mistake.question.prompt}"
        yield f"  You said: {mistake.answer}"
        yield f"  {mistake.feedback.text}"


def _score_lines(part: PartAttempt) -> Iterator[str]:
    """A sum that leads from full marks to the part's score."""
    yield _sum_line("Full marks", part.points)
    if part.mistakes:
        yield _cost_line("mistake", len(part.mistakes), part.scoring.mistake, part.points)
    if part.hints:
        yield _cost_line("hint", part.hints, part.scoring.hint, part.points)
    share_lost = len(part.mistakes) * part.scoring.mistake + part.hints * part.scoring.hint
    if share_lost > 1:
        yield _sum_line("These cost no more than the full marks", (share_lost - 1) * part.points)

    after_costs = part.points * part.kept
    for_steps_done = after_costs * part.progress
    if part.progress < 1 and after_costs:
        yield _sum_line(_steps_done(part), for_steps_done - after_costs)
    if part.score < for_steps_done:
        yield _sum_line("Wrong choices cost, beyond that", part.score - for_steps_done)
    yield _sum_line("Score", part.score)


def _cost_line(noun: str, count: int, share_each: Fraction, full_marks: Fraction) -> str:
    label = f"{counted(count, noun)}, at {number(share_each)} of the points each"
    return _sum_line(label, -count * share_each * full_marks)


def _steps_done(part: PartAttempt) -> str:
    label = f"only {number(part.progress)} of the steps were done" if part.progress else "none of the steps were done"
    return f"skipped: {label}" if part.skipped else label


def _sum_line(label: str, amount: Fraction) -> str:
    figure = MINUS + points(-amount) if amount < 0 else points(amount)
    return f"  {label:<52}{figure:>8}"


def _indented(lines: Iterable[str]) -> list[str]:
    return [f"    {line}" for line in lines]
