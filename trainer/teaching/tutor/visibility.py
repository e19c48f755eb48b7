"""An attempt as pages. What a student may see is decided here, for every front end."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from trainer.common.text import out_of
from trainer.teaching.tutor.adjustment import Adjustment
from trainer.teaching.tutor.attempt import Attempt
from trainer.teaching.tutor.feedback import Feedback
from trainer.teaching.tutor.moves import decisive_move
from trainer.teaching.tutor.part_attempt import HINT, HINT_LEVELS, Mistake
from trainer.teaching.tutor.question import Ending, Question
from trainer.teaching.tutor.scene import Scene
from trainer.view.cells import with_blanks
from trainer.view.exercise import Form, Note, Page, Slot, joined_titles
from trainer.view.grid import Grid, figure

_MOST_NUMBERS_QUOTED = 4
_LONGEST_ANSWER_QUOTED = 40


def form_of(question: Question) -> Form:
    symbols = question.scene().symbols
    return Form(
        how=question.how_to_answer,
        choices=question.choices,
        words=question.shortcuts,
        picks=question.picks,
        slots=tuple(Slot(blank.key, blank.label, blank.sign) for blank in question.blanks),
        letters=dict(symbols.letters),
        example=symbols.example,
        writing=question.writing,
    )


def current_page(attempt: Attempt, title: str, adjustment: Adjustment = Adjustment()) -> Page:
    scene = attempt.scene
    earlier = _earlier_scenes(attempt)
    page = replace(
        _page(attempt, title, adjustment, scene, earlier),
        grid=attempt.stage.grid_to_fill(scene),
        prompt=_prompt(attempt, adjustment),
        detail=_warning_of_fines(attempt),
        note=_latest_note(attempt),
    )
    what_if = attempt.feedback.what_if if attempt.feedback else None
    if what_if is None:
        return page
    what_if_page = replace(
        _page(attempt, title, adjustment, what_if.scene, [*earlier, scene]),
        prompt=what_if.title,
        offer=what_if.offer,
        note=Note("what-if", what_if.text),
    )
    return replace(page, what_if=what_if_page)


def earlier_page(attempt: Attempt, title: str, index: int, adjustment: Adjustment) -> Page:
    """One of the pages in the attempt's history, with the answers that were given on it."""
    moves = attempt.history[index]
    move = decisive_move(moves)
    scene = move.question.scene()
    noun = "page" if attempt.exercise.parts else "tableau"
    return replace(
        _page(attempt, title, adjustment, scene, _earlier_scenes(attempt)[:index], names_part=False),
        grid=move.question.grid_with(move.answer),
        prompt=f"Looking back at {noun} {index + 1} of {len(attempt.history) + 1}.",
        note=Note("correct", " ".join(move.feedback.text for move in moves), correct=True),
    )


def review_pages(attempts: Sequence[Attempt]) -> Iterator[Page]:
    """Each mistake that may be explained by now, shown again where it was made."""
    explained = [attempt for attempt in attempts if attempt.explained]
    mistakes = [(attempt, mistake) for attempt in explained for mistake in attempt.mistakes]
    for count, (attempt, mistake) in enumerate(mistakes, 1):
        scene = mistake.question.scene()
        page = Page(
            title=joined_titles("Review", attempt.exercise.title),
            status=f"mistake {count} of {len(mistakes)}",
            heading=scene.heading,
            convention=scene.convention,
            grid=mistaken_grid(mistake),
            source=scene.source,
            picture=scene.drawing,
            prompt=mistake.question.prompt,
            detail=_what_was_said(attempt, mistake),
            note=_note(mistake.feedback),
        )
        if what_if := mistake.feedback.what_if:
            what_if_page = replace(
                page,
                grid=what_if.scene.grid,
                source=None,
                picture=what_if.scene.drawing,
                offer=what_if.offer,
                note=Note("what-if", what_if.text),
            )
            page = replace(page, what_if=what_if_page)
        yield page


def mistaken_grid(mistake: Mistake) -> Grid:
    """The question's grid with the wrong pick marked, or with the wrong numbers as they were typed."""
    question = mistake.question
    wrong_cells = {}
    for blank in question.blanks:
        if blank.key in mistake.feedback.wrong_cells:
            typed = mistake.feedback.wrong_cells[blank.key]
            wrong_cells[blank.key] = figure("none" if typed is None else blank.sign * typed, "alarm")
    return with_blanks(question.grid_with(mistake.answer), wrong_cells)


def _what_was_said(attempt: Attempt, mistake: Mistake) -> str:
    question = mistake.question
    if question.blanks and mistake.answer not in question.words:
        text = "What you typed is shown above."
    else:
        text = f"You said {mistake.answer}."
    # While the question may still be asked, its answer would be a free hint.
    answered = any(part.has_answered(question.identity) for part in attempt.parts)
    short = len(question.blanks) <= _MOST_NUMBERS_QUOTED and len(question.solution) <= _LONGEST_ANSWER_QUOTED
    if short and (answered or attempt.finished or attempt.exam):
        text += f" A right answer: {question.solution}."
    return text


def _page(
    attempt: Attempt,
    title: str,
    adjustment: Adjustment,
    scene: Scene,
    earlier: Sequence[Scene],
    names_part: bool = True,
) -> Page:
    """The scene under its status line, with nothing asked yet."""
    status = []
    if attempt.exam:
        status.append("Exam")
    if names_part and len(attempt.exercise.parts) > 1:
        status.append(f"Part {attempt.current.number} of {len(attempt.exercise.parts)}")
    status += [scene.heading, scene.rule, _running_score(attempt, adjustment)]

    # A look at the region would tell an exam's ending, or what a later part asks for.
    shows_picture = attempt.explained and (scene.drawing or "picture" not in attempt.current.given.withheld)
    return Page(
        title=title,
        status=" · ".join(item for item in status if item),
        heading=scene.heading,
        convention=scene.convention,
        grid=scene.grid,
        source=scene.source,
        picture=scene.picture(earlier) if shows_picture else None,
        sheets=scene.sheets,
    )


def _earlier_scenes(attempt: Attempt) -> list[Scene]:
    """The way so far, for the picture."""
    if not attempt.explained:
        return []
    return [moves[0].question.scene() for moves in attempt.history]


def _prompt(attempt: Attempt, adjustment: Adjustment) -> str:
    if attempt.question:
        return f"{attempt.question.prompt} {attempt.current.given.caveat}".strip()
    score, most = adjustment.applied(attempt.score, attempt.exercise.points)
    return f"Finished, with {out_of(score, most)} points."


def _warning_of_fines(attempt: Attempt) -> str:
    """What a guess risks. The amount is not told, since it would tell how many answers are still to come."""
    if not (attempt.question and attempt.current.fines_guesses and attempt.question.guessable):
        return ""
    if len(attempt.exercise.parts) > 1:
        return "A wrong choice loses this answer's points, and can take the part below 0."
    return "A wrong choice loses at least this answer's points."


def _running_score(attempt: Attempt, adjustment: Adjustment) -> str:
    """Such as `worth 8/10` or `late, 4/10`; empty where no score is shown."""
    exercise = attempt.exercise
    if not exercise.settings.scored or (attempt.hides_score and not adjustment.over):
        return ""
    if attempt.finished or adjustment.over:
        text = out_of(*adjustment.applied(attempt.score, exercise.points))
    else:
        adjustment = adjustment.after_another_answer()
        text = f"worth {out_of(*adjustment.applied(attempt.worth, exercise.points))}"
    return f"late, {text}" if adjustment.kept < 1 else text


def _note(feedback: Feedback) -> Note:
    return Note(
        feedback.code,
        feedback.text,
        feedback.correct,
        wrong=tuple(feedback.wrong_cells),
        answer=feedback.answer,
        facts=feedback.facts,
    )


def _latest_note(attempt: Attempt) -> Note | None:
    question = attempt.question
    feedback = attempt.feedback
    turned_down = feedback is not None and feedback.correct is False
    if question and not attempt.exercise.settings.scored and not turned_down:
        return Note("note", question.first_hint)  # In free play, that says where the student stands.
    if feedback is None:
        return None

    note = _note(feedback)
    if feedback.code == HINT and question:
        return replace(note, lead=f"Hint {attempt.current.hint_level} of {HINT_LEVELS}.")
    if feedback.correct and not attempt.current.moves:  # The answer ended the part before this one.
        note = replace(note, lead=f"Part {attempt.current.number - 1}:")
    if isinstance(feedback.next_stage, Ending) and feedback.next_stage.adds_to_feedback:
        note = replace(note, remark=feedback.next_stage.text)
    return note
