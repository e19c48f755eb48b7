"""Pages to step through: a lesson, a worked solution, or one's own mistakes."""

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal, Vertical, VerticalScroll
from textual.content import Content
from textual.screen import Screen
from textual.widgets import Markdown, Static

from trainer.frontends.tui import wording
from trainer.frontends.tui.widgets.bars import TitleBar, key_hint
from trainer.frontends.tui.widgets.board import Board
from trainer.frontends.tui.widgets.dialogue import Dialogue
from trainer.view.slides import Lesson


class SlidesScreen(Screen[bool]):
    """Its result is whether the student went on past the last one."""

    CSS_PATH = ["../styles/text.tcss", "../styles/desk.tcss"]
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
        Binding("pageup", "read(-3)"),
        Binding("pagedown", "read(3)"),
        Binding("w", "what_if"),
        Binding("escape", "dismiss(False)"),
    ]

    def __init__(self, pack: str, lesson: Lesson, leaving: str = "leave") -> None:
        super().__init__()
        self.pack, self.slides, self.index, self.leaving = pack, lesson.slides, lesson.start, leaving
        self.following = False
        self.bar, self.board, self.dialogue, self.keys = TitleBar(), Board(), Dialogue(""), Static(id="keys")
        self.text = Markdown(open_links=False)
        self.prose = VerticalScroll(self.text, id="prose", can_focus=False)

    def compose(self) -> ComposeResult:
        yield from (self.bar, Horizontal(self.prose, Vertical(self.board, self.dialogue), id="slide"), self.keys)

    async def on_mount(self) -> None:
        await self._show()

    def on_resize(self) -> None:
        self.call_after_refresh(self._show_keys)

    @property
    def words(self) -> tuple[str, str]:
        return self.pack, f"{self.slides[self.index].text} {self.slides[self.index].page.words}"

    async def _show(self) -> None:
        slide = self.slides[self.index]
        page = slide.page.what_if if self.following and slide.page.what_if else slide.page
        self.set_class(not slide.text, "wordless")
        self.set_class(not page.prompt, "telling")
        self.set_class(not page.prompt and page.grid.empty and not slide.statement, "text-only")
        self.bar.show(page.title, page.status)
        self.dialogue.border_title = Content(page.convention)
        self.dialogue.ask(page.prompt, Content.styled(page.detail, "bold $accent"))
        self.dialogue.tell(*wording.told(page))
        self.board.show(page.grid, page.source, page.picture, slide.statement)
        if slide.text != self.text.source:
            await self.text.update(slide.text)
            self.prose.scroll_home(animate=False)
        self._show_keys()
        self.call_after_refresh(self._show_keys)

    def _show_keys(self) -> None:
        slide, later = self.slides[self.index], self.slides[self.index + 1 :]
        stepping = later and later[0].screen == slide.screen > 0
        onward = "done" if not later else "next" if not stepping else "next step" if slide.step else "work it through"
        across, down = self.board.main.axes
        overflowing = self.prose.max_scroll_y or self.dialogue.scroller.max_scroll_y
        hints = [
            key_hint("enter", onward, "screen.move(1)"),
            *[key_hint("←", "back", "screen.move(-1)")] * bool(self.index),
            *[key_hint("n", "next screen", "screen.next_screen")] * bool(stepping and slide.step),
            *[key_hint("↑ ↓", "scroll")] * bool(down.scrolls or overflowing),
            *[key_hint("< >", "scroll")] * (across.scrolls and not slide.page.grid.empty),
            key_hint("esc", self.leaving, "screen.dismiss(False)"),
            key_hint("?", "words", "app.help"),
        ]
        self.keys.update(Content(" ").join(hints), layout=False)

    async def action_move(self, by: int) -> None:
        if self.index + by >= len(self.slides):
            self.dismiss(True)
            return
        self.index, self.following = max(self.index + by, 0), False
        await self._show()

    async def action_next_screen(self) -> None:
        screen = self.slides[self.index].screen
        await self.action_move(max(sum(slide.screen == screen > 0 for slide in self.slides[self.index :]), 1))

    def action_scroll(self, columns: int, rows: int) -> None:
        self.board.main.scroll_by(columns, rows)
        self.board.plot.turn_by(columns, 0)
        self.action_read(rows)

    def action_read(self, lines: int) -> None:
        for scroller in (self.prose, self.dialogue.scroller):
            scroller.scroll_relative(y=lines, animate=False)

    async def action_what_if(self) -> None:
        self.following = not self.following
        await self._show()
