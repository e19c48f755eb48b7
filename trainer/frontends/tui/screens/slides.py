"""Pages to step through: a lesson, a worked solution, or the student's own mistakes."""

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal, Vertical, VerticalScroll
from textual.content import Content
from textual.widgets import Markdown, Static

from trainer.frontends.tui.screens.base import TrainerScreen
from trainer.frontends.tui.widgets.feedback_text import feedback_of
from trainer.frontends.tui.widgets.question_panel import QuestionPanel
from trainer.frontends.tui.widgets.tableau_area import TableauArea
from trainer.frontends.tui.widgets.text_pieces import key_hint
from trainer.frontends.tui.widgets.title_bar import TitleBar
from trainer.view.slides import Lesson, Slide


class SlidesScreen(TrainerScreen[bool]):
    """Its result is whether the student went on past the last slide."""

    CSS_PATH = ["../styles/text.tcss", "../styles/exercise.tcss"]
    HORIZONTAL_BREAKPOINTS = [(0, "narrow"), (120, "wide")]
    VERTICAL_BREAKPOINTS = [(0, "short"), (32, "tall")]
    BINDINGS = [
        Binding("left", "move(-1)"),
        Binding("right,enter,space", "move(1)"),
        Binding("n", "next_screen"),
        Binding("up", "scroll(0, -1)"),
        Binding("down", "scroll(0, 1)"),
        Binding("less_than_sign,comma,shift+left", "scroll(-1, 0)"),
        Binding("greater_than_sign,full_stop,shift+right", "scroll(1, 0)"),
        Binding("pageup", "scroll_text(-3)"),
        Binding("pagedown", "scroll_text(3)"),
        Binding("w", "what_if"),
        Binding("escape", "dismiss(False)"),
    ]

    def __init__(self, pack: str, lesson: Lesson, escape_label: str = "leave") -> None:
        super().__init__()
        self.pack = pack
        self.slides = lesson.slides
        self.index = lesson.start
        self.escape_label = escape_label
        self.shows_what_if = False
        self.title_bar = TitleBar()
        self.text = Markdown(open_links=False)
        self.prose = VerticalScroll(self.text, id="prose", can_focus=False)
        self.tableau_area = TableauArea()
        self.question_panel = QuestionPanel(intro="")
        self.key_hints = Static(id="keys")

    def compose(self) -> ComposeResult:
        yield self.title_bar
        yield Horizontal(self.prose, Vertical(self.tableau_area, self.question_panel), id="slide")
        yield self.key_hints

    async def on_mount(self) -> None:
        # Only after a layout is it known what needs scrolling.
        self.screen_layout_refresh_signal.subscribe(self, lambda _: self._show_key_hints())
        await self._show()

    @property
    def slide(self) -> Slide:
        return self.slides[self.index]

    @property
    def glossary_pack(self) -> str:
        return self.pack

    @property
    def glossary_text(self) -> str:
        return f"{self.slide.text} {self.slide.page.words}"

    async def _show(self) -> None:
        slide = self.slide
        page = slide.page
        if self.shows_what_if and page.what_if:
            page = page.what_if
        self.set_class(not slide.text, "no-text")
        self.set_class(not page.prompt, "reading")
        self.set_class(not page.prompt and page.grid.empty and not slide.statement, "text-only")
        self.title_bar.show(page.title, page.status)
        self.question_panel.show_convention(page.convention)
        self.question_panel.show_question(page.prompt, Content.styled(page.detail, "bold $accent"))
        self.question_panel.show_feedback(feedback_of(page))
        self.tableau_area.show(page.grid, page.source, page.picture, slide.statement)
        if slide.text != self.text.source:
            await self.text.update(slide.text)
            self.prose.scroll_home(animate=False)
        self._show_key_hints()

    def _later_steps(self) -> int:
        """How many more slides belong to the lesson's present screen, as the steps of its example."""
        if not self.slide.screen:
            return 0
        return sum(slide.screen == self.slide.screen for slide in self.slides[self.index + 1 :])

    def _enter_label(self) -> str:
        if self.index == len(self.slides) - 1:
            return "done"
        if not self._later_steps():
            return "next"
        return "next step" if self.slide.step else "work it through"

    def _show_key_hints(self) -> None:
        across, down = self.tableau_area.main.axes
        hints = [key_hint("enter", self._enter_label(), "screen.move(1)")]
        if self.index > 0:
            hints.append(key_hint("←", "back", "screen.move(-1)"))
        if self.slide.step and self._later_steps():
            hints.append(key_hint("n", "next screen", "screen.next_screen"))
        prose_scrolls = self.prose.display and self.prose.max_scroll_y  # While hidden, it keeps its last size.
        if down.scrolls or prose_scrolls or self.question_panel.scroller.max_scroll_y:
            hints.append(key_hint("↑ ↓", "scroll"))
        if across.scrolls and not self.slide.page.grid.empty:
            hints.append(key_hint("< >", "scroll"))
        hints.append(key_hint("esc", self.escape_label, "screen.dismiss(False)"))
        hints.append(key_hint("?", "words", "app.help"))
        self.key_hints.update(Content(" ").join(hints), layout=False)

    async def action_move(self, by: int) -> None:
        if self.index + by >= len(self.slides):
            self.dismiss(True)
            return
        self.index = max(self.index + by, 0)
        self.shows_what_if = False
        await self._show()

    async def action_next_screen(self) -> None:
        await self.action_move(self._later_steps() + 1)

    def action_scroll(self, columns: int, rows: int) -> None:
        self.tableau_area.main.scroll_by(columns, rows)
        self.tableau_area.plot.turn_by(columns, 0)
        self.action_scroll_text(rows)

    def action_scroll_text(self, lines: int) -> None:
        for scroller in (self.prose, self.question_panel.scroller):
            scroller.scroll_relative(y=lines, animate=False)

    async def action_what_if(self) -> None:
        self.shows_what_if = not self.shows_what_if
        await self._show()
