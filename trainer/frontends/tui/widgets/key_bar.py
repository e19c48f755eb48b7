"""The line at the bottom of a screen, which names its keys."""

from textual.binding import Binding
from textual.content import Content
from textual.widget import Widget

from trainer.frontends.tui.widgets.text_pieces import key_hint

_ALWAYS_SHOWN = 2
"""The last keys are the way out and Help. In a narrow window, those before them give way."""


class KeyBar(Widget):
    """Like Textual's `Footer`. That builds a widget for each key at every change, which takes a sixth of a launch."""

    def on_mount(self) -> None:
        self.screen.bindings_updated_signal.subscribe(self, lambda _: self.refresh())

    def render(self) -> Content:
        first_by_action: dict[str, Binding] = {}
        for active in self.screen.active_bindings.values():
            if active.binding.show:
                first_by_action.setdefault(active.binding.action, active.binding)
        hints = [self._hint(binding) for binding in first_by_action.values()]
        while len(hints) > _ALWAYS_SHOWN and Content().join(hints).rstrip().cell_length > self.size.width:
            del hints[-_ALWAYS_SHOWN - 1]
        return Content().join(hints)

    def _hint(self, binding: Binding) -> Content:
        return key_hint(self.app.get_key_display(binding), binding.description, f"app.simulate_key({binding.key!r})")
