"""A lesson or a worked solution, as slides. An example is an attempt that answers itself."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from trainer.common.errors import TrainerError
from trainer.common.text import quoted
from trainer.teaching.tutor.attempt import Attempt
from trainer.teaching.tutor.exercise import Exercise
from trainer.teaching.tutor.notation import notation_named
from trainer.teaching.tutor.pack import LessonScreen
from trainer.teaching.tutor.part_attempt import HINT
from trainer.teaching.tutor.question import Ending, Question
from trainer.teaching.tutor.scene import EMPTY_GRID
from trainer.teaching.tutor.visibility import current_page
from trainer.view.exercise import Note, Page, joined_titles
from trainer.view.slides import Slide

_MOST_NUMBERS_QUOTED = 4


def lesson_slides(lesson: Sequence[LessonScreen], pack_title: str, notation: str) -> Iterator[Slide]:
    """Each screen's text over its example as it starts, and then the example's steps."""
    fill_words = notation_named(notation).fill_words
    for number, screen in enumerate(lesson, 1):
        example = screen.example
        maximizing = not example or example.problem.sense == "maximize"
        title = joined_titles(pack_title, fill_words(screen.title, maximizing))
        text = fill_words(screen.text, maximizing)
        status = f"lesson, {number} of {len(lesson)}"
        if example is None:
            yield Slide(Page(title, status, heading="", convention="", grid=EMPTY_GRID), text, screen=number)
            continue

        opening = _on_page(_slide_of(Attempt.begin(example, notation)), title=title, status=status, prompt="")
        yield replace(opening, text=text, screen=number)
        steps = list(worked_slides(example, notation, screen.answers, screen.steps))
        for step, slide in enumerate(steps, 1):
            slide = _on_page(slide, title=title, status=f"{status} · step {step} of {len(steps)}")
            yield replace(slide, text=text, screen=number, step=step)


def solution_slides(exercise: Exercise, notation: str) -> Iterator[Slide]:
    slides = list(worked_slides(exercise, notation, with_hints=True))
    for step, slide in enumerate(slides, 1):
        slide = _on_page(slide, title=exercise.title, status=f"worked solution, {step} of {len(slides)}")
        yield replace(slide, text=exercise.text_in(notation), step=step)


def worked_slides(
    exercise: Exercise, notation: str, lines: Sequence[str] = (), most: int | None = None, with_hints: bool = False
) -> Iterator[Slide]:
    """The exercise played with those lines, right or wrong, and then with right answers, up to `most` in all.

    Raises `TrainerError` if one of the lines is no answer where it stands.
    """
    attempt = Attempt.begin(exercise, notation)
    count = 0
    while attempt.question and (most is None or count < most):
        question = attempt.question
        asking = _slide_of(attempt)
        line = lines[count] if count < len(lines) else ""
        attempt = attempt.answer(line, saved=True) if line else attempt.answer(question.solution)
        count += 1
        if with_hints:
            yield _hint_slide(asking, question)
        yield from _answer_slides(asking, question, line, attempt)
    if not count:
        return

    # The last answer has led somewhere, which is shown if it is new.
    last = _slide_of(attempt)
    on_new_page = attempt.scene.page is not question.scene().page
    if on_new_page or (attempt.finished and last.page.grid != asking.page.grid):
        if isinstance(attempt.stage, Ending):
            yield _on_page(last, prompt="So it ends.", note=Note("note", attempt.stage.text))
        else:
            yield _on_page(last, prompt="And so on, from here.")


def _hint_slide(asking: Slide, question: Question) -> Slide:
    note = Note(HINT, f"{question.first_hint} {question.second_hint}", lead="The hints:")
    return _on_page(asking, grid=question.grid_to_fill(question.scene(working=True)), note=note)


def _answer_slides(asking: Slide, question: Question, line: str, after: Attempt) -> Iterator[Slide]:
    """The question with its answer and the feedback, and then where a wrong answer would lead.

    `line` is the author's, or empty for a right answer.
    """
    feedback = after.feedback
    assert feedback
    if feedback.code == "invalid":
        raise TrainerError(f"the answer {quoted(line)} cannot be given there. {feedback.text}")

    slide = _on_page(asking, note=Note(feedback.code, feedback.text, feedback.correct))
    if feedback.correct is not None:
        answer = after.moves[-1].answer if feedback.correct else question.read(line, saved=True)
        if len(question.blanks) > _MOST_NUMBERS_QUOTED:
            detail = "The answer is filled in."
        elif question.blanks:
            detail = f"Answer: {line or question.solution}"
        else:
            detail = f"Answer: {answer}"
        slide = _on_page(slide, grid=question.grid_with(answer), detail=detail)
    yield slide

    what_if = current_page(after, "").what_if if feedback.what_if else None
    if what_if:
        yield replace(asking, page=what_if)


def _slide_of(attempt: Attempt) -> Slide:
    page = replace(current_page(attempt, ""), note=None, what_if=None)
    return Slide(page, statement=attempt.exercise.statement(attempt.notation, attempt.part_index))


def _on_page(slide: Slide, **changes: Any) -> Slide:
    """The slide with those fields of its page changed."""
    return replace(slide, page=replace(slide.page, **changes))
