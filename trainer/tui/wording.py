"""An attempt's state as styled text."""

from textual.content import Content

from trainer.text import out_of
from trainer.tui.widgets.bars import key_hint
from trainer.tutor.attempt import HINT, HINT_LEVELS, Attempt
from trainer.tutor.ending import Ending
from trainer.tutor.question import Feedback, Stage
from trainer.tutor.scripts.registry import script_for


def status(attempt: Attempt, stage: Stage) -> str:
    exercise, worth = attempt.exercise, out_of(attempt.worth, attempt.exercise.points)
    rule = f"{stage.walk.rule}{' rule' if len(str(stage.walk.rule)) < 10 else ''}" if exercise.kind == "pivots" else ""
    score = "" if not script_for(exercise).scored else worth if attempt.finished else f"worth {worth}"
    return " · ".join(filter(None, ["Exam" if attempt.exam else "", script_for(exercise).heading(stage), rule, score]))


def verdict(feedback: Feedback) -> tuple[Content, Content]:
    """A mark for the margin, and the text beside it."""
    mark, style = {True: ("✓", "$success"), False: ("✗", "$error"), None: ("›", "$accent")}[feedback.correct]
    if feedback.code == "invalid":
        mark, style = "!", "$accent"
    text = Content(feedback.text)
    if feedback.correct is False:
        text = text.stylize(f"bold {style}", 0, feedback.text.find(". ") + 1)
    if feedback.what_if:
        text = Content.assemble(text, "\n", key_hint("w", "see the tableau this would give", "screen.what_if"))
    return Content.styled(mark, f"bold {style}"), text


def latest(attempt: Attempt) -> tuple[Content, Content]:
    feedback = attempt.feedback
    if attempt.question and not script_for(attempt.exercise).scored and not (feedback and feedback.correct is False):
        return Content.styled("›", "bold $accent"), Content(attempt.question.idea)
    if feedback is None:
        return Content(), Content()
    mark, text = verdict(feedback)
    if feedback.code == HINT and attempt.question:
        level = attempt.hint_levels[attempt.question.key]
        text = Content.assemble((f"Hint {level} of {HINT_LEVELS}. ", "bold $accent"), text)
    if isinstance(attempt.stage, Ending) and attempt.stage.remark:
        text = Content.assemble(text, "\n", (attempt.stage.remark, "bold"))
    return mark, text
