"""The panel under the tableau: the question, how to answer it, and the feedback."""

from textual.app import ComposeResult
from textual.containers import HorizontalGroup, VerticalScroll
from textual.content import Content
from textual.widget import Widget
from textual.widgets import Markdown, Static


class Dialogue(Widget):
    def __init__(self, intro: str) -> None:
        super().__init__()
        self._prompt, self._controls = Static(id="prompt"), Static(id="controls")
        self._mark, self._text = Static(id="mark"), Static(id="text")
        self._intro = Markdown(intro, open_links=False, id="intro")
        self._feedback = HorizontalGroup(self._mark, self._text, id="feedback")
        self.scroller = VerticalScroll(self._intro, self._feedback, can_focus=False)

    def compose(self) -> ComposeResult:
        yield from (self._prompt, self._controls, self.scroller)

    def introduce(self, intro: str) -> None:
        if intro != self._intro.source:
            self._intro.update(intro)

    def ask(self, prompt: str, controls: Content) -> None:
        self._prompt.update(Content(prompt), layout=Content(prompt) != self._prompt.content)
        self._controls.update(controls, layout=False)

    def tell(self, mark: Content, text: Content) -> None:
        """Until there is something to tell, the intro stands here."""
        self._intro.set_class(bool(text), "hidden")
        self._feedback.set_class(not text, "hidden")
        self._mark.update(mark, layout=False)
        self._text.update(text)
        self.scroller.scroll_home(animate=False, immediate=True)
