"""What the tutor says, as styled text."""

from textual.content import Content

from trainer.frontends.tui.widgets.bars import key_hint
from trainer.view.exercise import Page

_BY_VERDICT = {True: ("✓", "$success"), False: ("✗", "$error"), None: ("›", "$accent")}
_BY_CODE = {"invalid": ("!", "$accent"), "what-if": ("!", "$error")}


def told(page: Page) -> tuple[Content, Content]:
    """A mark for the margin, and the text beside it."""
    if (note := page.note) is None:
        return Content(), Content()
    mark, style = _BY_CODE.get(note.code) or _BY_VERDICT[note.correct]
    text = Content(note.text)
    if note.correct is False:
        text = text.stylize(f"bold {style}", 0, note.text.find(". ") + 1)
    if note.lead:
        text = Content.assemble((f"{note.lead} ", "bold $accent"), text)
    offers = [key_hint("w", f"see {page.what_if.offer}", "screen.what_if")] if page.what_if else []
    if offers := offers + [key_hint("l", "the lesson on this", "screen.lesson")] * note.taught:
        text = Content.assemble(text, "\n", Content(" ").join(offers))
    if note.remark:
        text = Content.assemble(text, "\n", (note.remark, "bold"))
    return Content.styled(mark, f"bold {style}"), text
