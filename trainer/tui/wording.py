"""An attempt's state as styled text."""

from textual.content import Content

from trainer.render.document import PHASES
from trainer.text import out_of
from trainer.tui.widgets.bars import key_hint
from trainer.tutor.attempt import HINT, HINT_LEVELS, Attempt
from trainer.tutor.question import Feedback, Question


def status(attempt: Attempt) -> str:
    stage = attempt.stage
    worth = out_of(attempt.worth, attempt.exercise.points)
    parts = [
        PHASES[stage.tableau.phase],
        f"{stage.walk.rule} rule",
        f"{'' if attempt.finished else 'worth '}{worth}",
    ]
    return " · ".join(["Exam", *parts] if attempt.exam else parts)


def verdict(feedback: Feedback) -> tuple[Content, Content]:
    """A mark for the margin, and the text beside it."""
    mark, style = {True: ("✓", "$success"), False: ("✗", "$error"), None: ("›", "$accent")}[feedback.correct]
    if feedback.code == "invalid":
        mark, style = "!", "$accent"
    text = Content(feedback.text)
    if feedback.correct is False:
        text = text.stylize(f"bold {style}", 0, feedback.text.find(". ") + 1)
    return Content.styled(mark, f"bold {style}"), text


def latest(attempt: Attempt) -> tuple[Content, Content]:
    feedback = attempt.feedback
    if feedback is None:
        return Content(), Content()
    mark, text = verdict(feedback)
    if feedback.code == HINT and attempt.question:
        level = attempt.hint_levels[attempt.question.key]
        text = Content.assemble((f"Hint {level} of {HINT_LEVELS}. ", "bold $accent"), text)
    if feedback.what_if:
        text = Content.assemble(text, "\n", key_hint("w", "see the tableau this would give", "screen.what_if"))
    return mark, text


def controls(question: Question, cursor: str | None) -> Content:
    """How to answer."""
    arrows = "← →" if question.picks == "column" else "↑ ↓"
    pick = key_hint(arrows, f"pick a {question.picks}")
    confirm = key_hint("enter", f"confirm {cursor}", "screen.confirm") if cursor else Content()
    words = (key_hint(word[0], word, f"screen.say('{word[0]}')") for word in question.words)
    return Content.assemble(pick, confirm, ("  or it is  ", "$quiet"), Content("  ").join(words))
