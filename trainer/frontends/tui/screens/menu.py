"""A screen that is a list to choose from."""

from collections.abc import Iterable

from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical
from textual.content import Content
from textual.screen import Screen
from textual.widgets import Footer, OptionList, Static
from textual.widgets.option_list import Option

from trainer.frontends.tui.widgets.bars import TitleBar


class Menu(Screen[None]):
    HORIZONTAL_BREAKPOINTS = [(0, "narrow"), (120, "wide")]

    def __init__(self) -> None:
        super().__init__()
        self.bar, self.lead, self.options = TitleBar(), Static(id="lead"), OptionList()
        self.aside = Static(id="aside")

    def compose(self) -> ComposeResult:
        yield from (self.bar, Horizontal(Vertical(self.lead, self.options, id="column"), self.aside), Footer())

    def fill(self, lines: Iterable[Content | None], highlighted: int) -> None:
        """`None` draws a rule."""
        self.options.set_options(None if line is None else Option(line) for line in lines)
        self.options.highlighted = highlighted
        self.on_option_list_option_highlighted()

    def about(self, index: int) -> Content:
        """What a wide window shows beside that line."""
        raise NotImplementedError

    def on_option_list_option_highlighted(self) -> None:
        """A pointer marks the highlighted line, for terminals without colour."""
        self.aside.update(self.about(self.options.highlighted or 0), layout=False)
        for index, option in enumerate(self.options.options):
            if isinstance(line := option.prompt, Content):
                pointer = "▸" if index == self.options.highlighted else " "
                if line.plain[0] != pointer:
                    self.options.replace_option_prompt_at_index(index, Content(pointer) + line[1:])

    async def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        await self.run_action(f"choose({event.option_index})")
