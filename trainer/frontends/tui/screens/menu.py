"""The base of the screens that are a list to choose from."""

from collections.abc import Iterable

from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical
from textual.content import Content
from textual.widgets import OptionList, Static
from textual.widgets.option_list import Option

from trainer.frontends.tui.screens.base import TrainerScreen
from trainer.frontends.tui.widgets.key_bar import KeyBar
from trainer.frontends.tui.widgets.title_bar import TitleBar


class Menu(TrainerScreen[None]):
    HORIZONTAL_BREAKPOINTS = [(0, "narrow"), (120, "wide")]

    def __init__(self) -> None:
        super().__init__()
        self.title_bar = TitleBar()
        self.lead = Static(id="lead")
        self.options = OptionList()
        self.details = Static(id="details")

    def compose(self) -> ComposeResult:
        yield self.title_bar
        with Horizontal():
            yield Vertical(self.lead, self.options, id="column")
            yield self.details
        yield KeyBar()

    def fill(self, lines: Iterable[Content | None], highlighted: int) -> None:
        """Each line starts with a space, for the pointer. `None` draws a rule."""
        self.options.set_options(None if line is None else Option(line) for line in lines)
        self.options.highlighted = highlighted
        self.on_option_list_option_highlighted()

    def details_of(self, index: int) -> Content:
        """What a wide window shows beside the line with that index."""
        raise NotImplementedError

    def action_choose(self, index: int) -> None:
        """Open what the line with that index stands for."""
        raise NotImplementedError

    def on_option_list_option_highlighted(self) -> None:
        """A pointer marks the highlighted line, for terminals without colour."""
        self.details.update(self.details_of(self.options.highlighted or 0), layout=False)
        for index, option in enumerate(self.options.options):
            line = option.prompt
            pointer = "▸" if index == self.options.highlighted else " "
            if isinstance(line, Content) and not line.plain.startswith(pointer):
                self.options.replace_option_prompt_at_index(index, Content(pointer) + line[1:])

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        self.action_choose(event.option_index)
