"""What the tutor says, as styled text."""

from typing import NamedTuple

from textual.content import Content

from trainer.frontends.tui.widgets.text_pieces import key_hint
from trainer.view.exercise import Page

_MARKS_BY_VERDICT = {True: ("✓", "$success"), False: ("✗", "$error"), None: ("›", "$accent")}
_MARKS_BY_CODE = {"invalid": ("!", "$accent"), "what-if": ("!", "$error")}


class FeedbackText(NamedTuple):
    mark: Content
    """It stands in the margin, so that no meaning rests on colour."""
    text: Content


def feedback_of(page: Page, lesson_key: str = "l") -> FeedbackText:
    note = page.note
    if note is None:
        return FeedbackText(Content(), Content())
    mark, colour = _MARKS_BY_CODE.get(note.code) or _MARKS_BY_VERDICT[note.correct]
    text = Content(note.text)
    if note.correct is False:
        end_of_first_sentence = note.text.find(". ") + 1
        text = text.stylize(f"bold {colour}", 0, end_of_first_sentence)
    if note.lead:
        text = Content.assemble((f"{note.lead} ", "bold $accent"), text)
    buttons = []
    if page.what_if:
        buttons.append(key_hint("w", f"see {page.what_if.offer}", "screen.what_if"))
    if note.taught:
        buttons.append(key_hint(lesson_key, "the lesson on this", "screen.lesson"))
    if buttons:
        text = Content.assemble(text, "\n", Content(" ").join(buttons))
    if note.remark:
        text = Content.assemble(text, "\n", (note.remark, "bold"))
    return FeedbackText(Content.styled(mark, f"bold {colour}"), text)


def notice_text(notice: str) -> FeedbackText:
    return FeedbackText(Content.styled("!", "bold $accent"), Content(notice))
