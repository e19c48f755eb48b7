"""The line at the bottom of a screen, which names its keys."""

from textual.binding import Binding
from textual.content import Content
from textual.widget import Widget

from trainer.frontends.tui.widgets.text_pieces import key_hint


class KeyBar(Widget):
    """Like Textual's `Footer`. That builds a widget for each key at every change, which takes a sixth of a launch."""

    def on_mount(self) -> None:
        self.screen.bindings_updated_signal.subscribe(self, lambda _: self.refresh())

    def render(self) -> Content:
        first_by_action: dict[str, Binding] = {}
        for active in self.screen.active_bindings.values():
            if active.binding.show:
                first_by_action.setdefault(active.binding.action, active.binding)
        return Content().join(self._hint(binding) for binding in first_by_action.values())

    def _hint(self, binding: Binding) -> Content:
        return key_hint(self.app.get_key_display(binding), binding.description, f"app.simulate_key({binding.key!r})")
