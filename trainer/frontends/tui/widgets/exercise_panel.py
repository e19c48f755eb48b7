"""All that is laid out for one exercise: the problem, the tableau, the picture and the question."""

from dataclasses import replace

from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical, VerticalScroll
from textual.content import Content
from textual.widget import Widget

from trainer.frontends.tui.answer_inputs import input_for
from trainer.frontends.tui.answer_inputs.word import WordInput
from trainer.frontends.tui.widgets.feedback_text import feedback_of, notice_text
from trainer.frontends.tui.widgets.full_problem import FullProblem
from trainer.frontends.tui.widgets.model_editor import ModelEditor
from trainer.frontends.tui.widgets.question_panel import QuestionPanel
from trainer.frontends.tui.widgets.tableau_area import TableauArea
from trainer.frontends.tui.widgets.text_pieces import key_hint
from trainer.frontends.tui.widgets.title_bar import TitleBar
from trainer.view.cells import in_decimals
from trainer.view.exercise import Form, Page, View


class ExercisePanel(Widget):
    def __init__(self, view: View, decimals: bool) -> None:
        super().__init__()
        self.view = view
        self.decimals = decimals
        self.other_page: Page | None = None
        """An earlier page or a what-if, while that is shown in place of the current page."""
        self.earlier_index: int | None = None
        """The other page's place among the earlier ones, if it is one of them."""
        self._answer_input: WordInput | None = None
        self.model_editor: ModelEditor | None = None
        """It is there while the answer is lines of text."""
        self.title_bar = TitleBar()
        self.full_problem = FullProblem(view)
        self.tableau_area = TableauArea()
        self.question_panel = QuestionPanel(view.intro)
        self._column = Vertical(self.tableau_area, self.question_panel)

    def compose(self) -> ComposeResult:
        yield self.title_bar
        with Horizontal():
            yield VerticalScroll(self.full_problem, id="sidebar", can_focus=False)
            yield self._column

    def on_mount(self) -> None:
        self.show_new_attempt(self.view)

    @property
    def page(self) -> Page:
        return self.other_page or self.view.page

    @property
    def answer_input(self) -> WordInput | None:
        """The input for the question on screen, if one is."""
        return None if self.other_page else self._answer_input

    # Taking in a new view

    def show_new_attempt(self, view: View) -> None:
        self._start_answer(view)
        self._show_view(view)
        self._show_notice()

    def show_next(self, view: View) -> None:
        """Show the view that an answer or a command led to. While the question stands, what was typed stays."""
        if not (self._answer_input and _asks_the_same(self.view, view)):
            self._start_answer(view)
        elif view.page.note:
            self._answer_input.take_feedback(view.page.note)
        self._show_view(view)

    def show_with_new_clock(self, view: View) -> None:
        """Show the same attempt on a clock that has changed. What was typed stays, and is not marked anew."""
        self.show_next(replace(view, page=replace(view.page, note=None)))
        self._show_view(view)
        self._show_notice()

    def show_in_new_notation(self, view: View) -> None:
        """What was typed stays, with its signs turned as need be."""
        earlier_input = self._answer_input
        same_step = _is_same_step(self.view, view)
        self._start_answer(view, keep_editor=same_step)
        if same_step and earlier_input and self._answer_input:
            self._answer_input.take_over(earlier_input)
        self._show_view(view)

    def _start_answer(self, view: View, keep_editor: bool = False) -> None:
        form = _open_form(view)
        self._answer_input = input_for(form) if form else None
        if self.model_editor and not keep_editor:
            self.model_editor.remove()
            self.model_editor = None
        if form and form.writing == "lines" and not self.model_editor:
            self.model_editor = ModelEditor(view)
            self._column.mount(self.model_editor, before=self.tableau_area)

    def _show_view(self, view: View) -> None:
        if view.statement != self.view.statement or view.intro != self.view.intro:
            self.full_problem.show(view)
            self.question_panel.show_intro(view.intro)
        self.view = view
        self.title_bar.count_down(view.seconds_left)
        self.show_current_page()

    def _show_notice(self) -> None:
        if self.view.notice:
            self.question_panel.show_feedback(notice_text(self.view.notice))

    # Drawing a page

    def show_current_page(self) -> None:
        self.other_page = None
        self.earlier_index = None
        self._draw_page()

    def show_other_page(self, page: Page, earlier_index: int | None = None) -> None:
        self.other_page = page
        self.earlier_index = earlier_index
        self._draw_page()

    def toggle_decimals(self) -> None:
        self.decimals = not self.decimals
        self._draw_page()

    def _draw_page(self) -> None:
        page = self.page
        editor = None if self.other_page else self.model_editor
        self.set_class(editor is not None, "editing")
        self.screen.set_focus(editor.lines if editor else None)
        self.title_bar.show(page.title, page.status)
        self.question_panel.show_convention(page.convention)
        self.question_panel.show_feedback(feedback_of(page, lesson_key="f4" if editor else "l"))
        self.show_answer_input()

    def show_answer_input(self) -> None:
        """Draw all that a cursor or a typed digit changes."""
        page = self.page
        grid = page.grid
        source = page.source
        if self.decimals:
            grid = in_decimals(grid)
            source = in_decimals(source) if source else None
        if self.answer_input:
            grid = self.answer_input.drawn_on(grid)
        self.tableau_area.show(grid, source, page.picture, self.view.statement)
        prompt = " ".join(text for text in (page.prompt, page.detail) if text)
        self.question_panel.show_question(prompt, self._controls())

    def _controls(self) -> Content:
        if self.other_page:
            return self._controls_of_other_page()
        if not self.answer_input:
            return key_hint("enter", "summary", "screen.confirm")
        if self.model_editor:
            return Content.assemble(
                (" one statement to a line  ", "$quiet"),
                key_hint("enter enter", "check", "screen.confirm"),
                "  ",
                key_hint("tab", "other keys"),
            )
        sheets = [key_hint(sheet.key, sheet.label, f"screen.sheet('{sheet.key}')") for sheet in self.page.sheets]
        return Content(" ").join([self.answer_input.controls(), *sheets])

    def _controls_of_other_page(self) -> Content:
        buttons = []
        if self.earlier_index is not None:
            buttons = [key_hint("[", "earlier", "screen.browse(-1)"), key_hint("]", "later", "screen.browse(1)")]
        back = "back to your tableau" if self.view.page.grid.tableau else "back"
        return Content("  ").join([*buttons, key_hint("esc", back, "screen.back")])


def _open_form(view: View) -> Form | None:
    """A view whose time ran out still has a form, but that is of no more use."""
    return None if view.summary else view.form


def _is_same_step(before: View, after: View) -> bool:
    return (before.part, before.step, before.ask) == (after.part, after.step, after.ask)


def _asks_the_same(before: View, after: View) -> bool:
    return _is_same_step(before, after) and before.form == _open_form(after) and before.page.prompt == after.page.prompt
