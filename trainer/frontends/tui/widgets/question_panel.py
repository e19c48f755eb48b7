"""The panel under the tableau: the question, how to answer it, and the feedback."""

from textual.app import ComposeResult
from textual.containers import HorizontalGroup, VerticalScroll
from textual.content import Content
from textual.widget import Widget
from textual.widgets import Markdown, Static

from trainer.frontends.tui.widgets.feedback_text import FeedbackText


class QuestionPanel(Widget):
    """Painting and layout take most of a key's time, so each method leaves alone what has not changed."""

    def __init__(self, intro: str) -> None:
        super().__init__()
        self._convention = ""
        self._prompt = Static(id="prompt")
        self._controls = Static(id="controls")
        self._intro = Markdown(intro, open_links=False, id="intro")
        self._mark = Static(id="mark")
        self._text = Static(id="text")
        self._feedback = HorizontalGroup(self._mark, self._text, id="feedback")
        self.scroller = VerticalScroll(self._intro, self._feedback, can_focus=False)

    def compose(self) -> ComposeResult:
        yield self._prompt
        yield self._controls
        yield self.scroller

    def show_intro(self, intro: str) -> None:
        if intro != self._intro.source:
            self._intro.update(intro)

    def show_convention(self, convention: str) -> None:
        if convention != self._convention:
            self._convention = convention
            self.border_title = Content(convention)

    def show_question(self, prompt: str, controls: Content) -> None:
        if Content(prompt) != self._prompt.content:
            self._prompt.update(Content(prompt))
        self._controls.update(controls, layout=False)

    def show_feedback(self, feedback: FeedbackText) -> None:
        """Until there is any feedback, the intro stands in its place."""
        self._intro.set_class(bool(feedback.text), "hidden")
        self._feedback.set_class(not feedback.text, "hidden")
        self._mark.update(feedback.mark, layout=False)
        self._text.update(feedback.text)
        self.scroller.scroll_home(animate=False, immediate=True)
