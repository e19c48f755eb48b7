"""An attempt as pages. What a student may see is decided here, for every front end."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from trainer.common.text import out_of
from trainer.teaching.tutor.adjustment import Adjustment
from trainer.teaching.tutor.attempt import Attempt
from trainer.teaching.tutor.part_attempt import HINT, HINT_LEVELS, Mistake
from trainer.teaching.tutor.question import Ending, Feedback, Question, decisive
from trainer.teaching.tutor.scene import Scene
from trainer.view.cells import with_blanks
from trainer.view.exercise import Form, Note, Page, Slot
from trainer.view.grid import Grid, figure


def mistaken_grid(mistake: Mistake) -> Grid:
    """With the wrong pick marked, or the wrong numbers as they were typed."""
    question, typed = mistake.question, mistake.feedback.wrong_cells
    covers = {
        blank.key: figure("none" if (value := typed[blank.key]) is None else blank.sign * value, "alarm")
        for blank in question.blanks
        if blank.key in typed
    }
    return with_blanks(question.answered(mistake.answer), covers)


def form_of(question: Question) -> Form:
    slots, numerals = tuple(Slot(b.key, b.label, b.sign) for b in question.blanks), question.scene().numerals
    how, words = question.how_to_answer, question.keyed_words
    return Form(
        how, question.choices, words, question.picks, slots, dict(numerals.letters), numerals.example, question.writing
    )


def current_page(attempt: Attempt, title: str, adjustment: Adjustment = Adjustment()) -> Page:
    scene, trail = attempt.scene, _trail(attempt)
    page = replace(
        _page(attempt, title, adjustment, scene, attempt.stage.asked(scene), trail),
        prompt=_prompt(attempt, adjustment),
        detail=_fine_print(attempt),
        note=_latest(attempt),
    )
    if not (attempt.feedback and (what_if := attempt.feedback.what_if)):
        return page
    imagined = replace(
        _page(attempt, title, adjustment, what_if.scene, what_if.scene.grid, [*trail, scene]),
        prompt=what_if.title,
        offer=what_if.offer,
        note=Note("what-if", what_if.text),
    )
    return replace(page, what_if=imagined)


def _prompt(attempt: Attempt, adjustment: Adjustment) -> str:
    if attempt.question:
        return f"{attempt.question.prompt} {attempt.current.given.caveat}".strip()
    return f"Finished, with {out_of(*adjustment.applied(attempt.score, attempt.exercise.points))} points."


def _fine_print(attempt: Attempt) -> str:
    """What a guess risks. The amount is not told, since it would tell how many answers are still to come."""
    if not (attempt.question and attempt.current.fines_guesses and attempt.question.guessable):
        return ""
    if len(attempt.exercise.parts) > 1:
        return "A wrong choice loses this answer's points, and can take the part below 0."
    return "A wrong choice loses at least this answer's points."


def earlier_page(attempt: Attempt, title: str, index: int, adjustment: Adjustment) -> Page:
    moves = attempt.history[index]
    question, answer = (move := decisive(moves)).question, move.answer
    return replace(
        _page(
            attempt,
            title,
            adjustment,
            question.scene(),
            question.answered(answer),
            _trail(attempt)[:index],
            current=False,
        ),
        prompt=f"Looking back at {'page' if attempt.exercise.parts else 'tableau'} {index + 1} of "
        f"{len(attempt.history) + 1}.",
        note=Note("correct", " ".join(move.feedback.text for move in moves), True),
    )


def review_pages(attempts: Sequence[Attempt]) -> Iterator[Page]:
    """Each mistake again, where it was made."""
    mistakes = [(attempt, mistake) for attempt in attempts if attempt.explained for mistake in attempt.mistakes]
    for count, (attempt, mistake) in enumerate(mistakes, 1):
        question, feedback, scene = mistake.question, mistake.feedback, mistake.question.scene()
        said = (
            "What you typed is shown above."
            if question.blanks and mistake.answer not in question.words
            else f"You said {mistake.answer}."
        )
        # While the question may still be asked, its answer would be a free hint.
        settled = attempt.finished or attempt.exam or any(move.question.key == question.key for move in attempt.moves)
        short = len(question.blanks) <= 4 and len(question.solution) <= 40
        page = Page(
            f"Review › {attempt.exercise.title}",
            f"mistake {count} of {len(mistakes)}",
            scene.heading,
            scene.convention,
            mistaken_grid(mistake),
            scene.source,
            scene.drawing,
            prompt=question.prompt,
            detail=said + f" A right answer: {question.solution}." * (settled and short),
            note=_note(feedback),
        )
        if what_if := feedback.what_if:
            imagined = replace(
                page,
                grid=what_if.scene.grid,
                source=None,
                picture=what_if.scene.drawing,
                offer=what_if.offer,
                note=Note("what-if", what_if.text),
            )
            page = replace(page, what_if=imagined)
        yield page


def _trail(attempt: Attempt) -> list[Scene]:
    """For the picture."""
    return [moves[0].question.scene() for moves in attempt.history] if attempt.explained else []


def _page(
    attempt: Attempt,
    title: str,
    adjustment: Adjustment,
    scene: Scene,
    grid: Grid,
    trail: Sequence[Scene],
    current: bool = True,
) -> Page:
    score = _running_score(attempt, adjustment)
    parts = len(attempt.exercise.parts)
    part = f"Part {attempt.part + 1} of {parts}" if parts > 1 and current else ""
    status = " · ".join(filter(None, ["Exam" if attempt.exam else "", part, scene.heading, scene.rule, score]))
    # A look at the region would tell an exam's ending.
    picture = (
        scene.picture(trail)
        if attempt.explained and (scene.drawing or "picture" not in attempt.current.given.withheld)
        else None
    )
    return Page(title, status, scene.heading, scene.convention, grid, scene.source, picture, scene.sheets)


def _running_score(attempt: Attempt, adjustment: Adjustment) -> str:
    if (attempt.sealed and not adjustment.over) or not attempt.exercise.task.scored:
        return ""
    if attempt.finished or adjustment.over:
        score, lead = attempt.score, ""
    else:
        score, lead = attempt.worth, "worth "
        adjustment = adjustment.after_another_answer()
    late = "late, " if adjustment.kept < 1 else ""
    return f"{late}{lead}{out_of(*adjustment.applied(score, attempt.exercise.points))}"


def _note(feedback: Feedback) -> Note:
    return Note(
        feedback.code,
        feedback.text,
        feedback.correct,
        wrong=tuple(feedback.wrong_cells),
        answer=feedback.answer,
        facts=feedback.facts,
    )


def _latest(attempt: Attempt) -> Note | None:
    question, feedback = attempt.question, attempt.feedback
    if question and not attempt.exercise.task.scored and not (feedback and feedback.correct is False):
        return Note("note", question.idea)
    if feedback is None:
        return None
    if feedback.code == HINT and question:
        return replace(_note(feedback), lead=f"Hint {attempt.current.hint_level} of {HINT_LEVELS}.")
    lead = f"Part {attempt.part}:" if feedback.correct and not attempt.current.moves else ""
    if isinstance(feedback.then, Ending) and feedback.then.remark:
        return replace(_note(feedback), lead=lead, remark=feedback.then.text)
    return replace(_note(feedback), lead=lead)
