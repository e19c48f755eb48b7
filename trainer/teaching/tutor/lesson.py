"""A pack's lesson, and an exercise worked for the student to watch."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from trainer.common.errors import TrainerError
from trainer.common.text import quoted
from trainer.teaching.tutor.attempt import Attempt
from trainer.teaching.tutor.exercise import Exercise
from trainer.teaching.tutor.notation import notation_named
from trainer.teaching.tutor.pack import Screen
from trainer.teaching.tutor.part_attempt import HINT
from trainer.teaching.tutor.question import Ending
from trainer.teaching.tutor.visibility import current_page
from trainer.view.exercise import Note, Page
from trainer.view.grid import Cell, Grid
from trainer.view.slides import Slide

_NOTHING = Grid(((Cell(),),), head=0)


def lesson_slides(lesson: Sequence[Screen], title: str, notation: str) -> Iterator[Slide]:
    """Each screen's text over its example as it starts, and then the example's steps."""
    for number, screen in enumerate(lesson, 1):
        example, spoken = screen.example, notation_named(notation)
        maximizing = not example or example.problem.sense == "maximize"
        heading, text = (spoken.worded(each, maximizing) for each in (screen.title, screen.text))
        where, status = f"{title} › {heading}", f"lesson, {number} of {len(lesson)}"
        if example is None:
            yield Slide(Page(where, status, "", "", _NOTHING), text, screen=number)
            continue
        opening = _slide(Attempt.begin(example, notation))
        steps = list(worked_slides(example, notation, screen.answers, screen.steps))
        for step, slide in enumerate([replace(opening, page=replace(opening.page, prompt="")), *steps]):
            page = replace(slide.page, title=where, status=status + f" · step {step} of {len(steps)}" * bool(step))
            yield replace(slide, page=page, text=text, screen=number, step=step)


def solution_slides(exercise: Exercise, notation: str) -> Iterator[Slide]:
    slides = list(worked_slides(exercise, notation, hinted=True))
    for step, slide in enumerate(slides, 1):
        status = f"worked solution, {step} of {len(slides)}"
        yield replace(
            slide,
            page=replace(slide.page, title=exercise.title, status=status),
            text=exercise.text_in(notation),
            step=step,
        )


def worked_slides(
    exercise: Exercise, notation: str, answers: Sequence[str] = (), most: int | None = None, hinted: bool = False
) -> Iterator[Slide]:
    """Those lines, right or wrong, and then the last hint's answers: to the end, or `most` lines in all."""
    attempt, lines, count = Attempt.begin(exercise, notation), iter(answers), 0
    while (question := attempt.question) and count != most:
        asked, line, count = _slide(attempt), next(lines, None), count + 1
        moment = question.scene().moment
        after = attempt.answer(line, saved=True) if line else attempt.answer(question.solution)
        if (feedback := after.feedback) is None or feedback.code == "invalid":
            raise TrainerError(f"the answer {quoted(line or '')} cannot be given there. {feedback and feedback.text}")
        if hinted:
            note = Note(HINT, f"{question.idea} {question.working}", lead="The hints:")
            yield replace(asked, page=replace(asked.page, grid=question.asked(question.scene(working=True)), note=note))
        page = replace(asked.page, note=Note(feedback.code, feedback.text, feedback.correct))
        if feedback.correct is not None:
            answer = after.moves[-1].answer if feedback.correct else question.read(line or "", saved=True)
            many, said = len(question.blanks) > 4, line or question.solution
            page = replace(
                page,
                grid=question.answered(answer),
                detail="The answer is filled in." if many else f"Answer: {said if question.blanks else answer}",
            )
        yield replace(asked, page=page)
        if what_if := feedback.what_if and current_page(after, "").what_if:
            yield replace(asked, page=what_if)
        attempt = after
    last = _slide(attempt)
    if count and (attempt.scene.moment is not moment or (attempt.finished and last.page.grid != asked.page.grid)):
        end = Note("note", attempt.stage.text) if isinstance(attempt.stage, Ending) else None
        yield replace(last, page=replace(last.page, prompt="So it ends." if end else "And so on, from here.", note=end))


def _slide(attempt: Attempt) -> Slide:
    page = replace(current_page(attempt, ""), note=None, what_if=None)
    return Slide(page, statement=attempt.exercise.statement(attempt.notation, attempt.part))
