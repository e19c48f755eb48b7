"""All that is laid out for one exercise: the problem, the tableau, the picture and the question."""

from dataclasses import replace

from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical, VerticalScroll
from textual.content import Content
from textual.widget import Widget

from trainer.frontends.tui import wording
from trainer.frontends.tui.drafts import Draft, draft_for
from trainer.frontends.tui.widgets.bars import TitleBar, key_hint
from trainer.frontends.tui.widgets.board import Board
from trainer.frontends.tui.widgets.composer import Composer
from trainer.frontends.tui.widgets.dialogue import Dialogue
from trainer.frontends.tui.widgets.statement import Statement
from trainer.view.cells import in_decimals
from trainer.view.exercise import Page, View


class Desk(Widget):
    def __init__(self, view: View, decimals: bool) -> None:
        super().__init__()
        self.view, self.decimals = view, decimals
        self.aside: Page | None = None
        """A page that is shown in place of the current one."""
        self.index: int | None = None
        """Its place among the earlier ones."""
        self._draft: Draft | None = None
        self.bar, self.board, self.dialogue = TitleBar(), Board(), Dialogue(view.intro)
        self.statement = Statement(view)
        self.column = Vertical(self.board, self.dialogue)
        self.composer: Composer | None = None
        """While the answer is lines of text."""

    def compose(self) -> ComposeResult:
        yield self.bar
        with Horizontal():
            yield VerticalScroll(self.statement, id="sidebar", can_focus=False)
            yield self.column

    def on_mount(self) -> None:
        self.begin(self.view)

    def _give_notice(self) -> None:
        if self.view.notice:
            self.dialogue.tell(Content.styled("!", "bold $accent"), Content(self.view.notice))

    @property
    def page(self) -> Page:
        return self.aside or self.view.page

    @property
    def draft(self) -> Draft | None:
        """Of the answer to the question on screen, if there is one."""
        return None if self.aside else self._draft

    def begin(self, view: View) -> None:
        self._draft = None
        self.follow(view)
        self._give_notice()

    def follow(self, view: View, translated: bool = False) -> None:
        """Show the next view. While the question stands, what has been typed stays, in another notation too."""
        before, self.view, draft = self.view, view, self._draft
        self.bar.count_down(view.seconds_left)
        stands = (before.part, before.step, before.ask) == (view.part, view.step, view.ask)
        form = None if view.summary else view.form
        if draft and stands and not translated and (before.form, before.page.prompt) == (form, view.page.prompt):
            if view.page.note:
                draft.judged(view.page.note)
        else:
            self._draft = draft_for(form) if form else None
            if draft and self._draft and stands and translated:
                self._draft.take_over(draft)
            self._compose_if(form is not None and form.writing == "lines", keep=stands and translated)
        if (view.statement, view.intro) != (before.statement, before.intro):
            self.statement.show(view)
            self.dialogue.introduce(view.intro)
        self.show()

    def retime(self, view: View) -> None:
        """Show the same attempt on a clock that has changed. What has been typed stays, and is not judged anew."""
        self.follow(replace(view, page=replace(view.page, note=None)))
        self.view = view
        self.show()
        self._give_notice()

    def _compose_if(self, wanted: bool, keep: bool) -> None:
        if self.composer and not keep:
            self.composer.remove()
            self.composer = None
        if wanted and not self.composer:
            self.composer = Composer(self.view)
            self.column.mount(self.composer, before=self.board)

    def show(self, aside: Page | None = None, index: int | None = None) -> None:
        """The current page, or else that other one."""
        self.aside, self.index = aside, index
        page, drawn = self.page, in_decimals if self.decimals else lambda grid: grid
        self._grids = drawn(page.grid), drawn(page.source) if page.source else None
        self.set_class(self.composer is not None and aside is None, "composing")
        if self.composer and not aside:
            self.screen.set_focus(self.composer.editor)
        else:
            self.screen.set_focus(None)
        self.bar.show(page.title, page.status)
        self.dialogue.border_title = Content(page.convention)
        self.dialogue.tell(*wording.told(page))
        self.show_draft()

    def show_draft(self) -> None:
        """All that a cursor or a typed digit changes."""
        (grid, source), draft = self._grids, self.draft
        self.board.show(draft.shown_on(grid) if draft else grid, source, self.page.picture, self.view.statement)
        prompt = " ".join(filter(None, [self.page.prompt, self.page.detail]))
        self.dialogue.ask(prompt, self._controls())

    def _controls(self) -> Content:
        if self.composer and self.draft:
            again = key_hint("enter enter", "check", "screen.confirm")
            return Content.assemble(
                (" one statement to a line  ", "$quiet"),
                again,
                "  ",
                key_hint("tab", "other keys"),
            )
        if draft := self.draft:
            sheets = (key_hint(s.name[0], s.label, f"screen.sheet('{s.name[0]}')") for s in self.page.sheets)
            return Content(" ").join([draft.controls(), *sheets])
        if not self.aside:
            return key_hint("enter", "summary", "screen.confirm")
        steps = [key_hint("[", "earlier", "screen.look(-1)"), key_hint("]", "later", "screen.look(1)")]
        return Content("  ").join(
            [
                *steps * (self.index is not None),
                key_hint("esc", "back to your tableau" if self.view.page.grid.tableau else "back", "screen.back"),
            ]
        )
