"""The packs, and the way back to where the student stopped."""

from textual.binding import Binding
from textual.content import Content

from trainer.packs.catalog import built_in_packs
from trainer.progress.standing import PackStanding, where_to_continue
from trainer.progress.store import Store
from trainer.text import out_of
from trainer.tui.screens.menu import Menu
from trainer.tui.screens.pack import PackScreen
from trainer.tui.screens.sheets import ConfirmScreen, student_prompt
from trainer.tui.widgets.bars import fitted, meter
from trainer.tutor.exercise import Exercise, Pack
from trainer.tutor.students import student_key


class HomeScreen(Menu):
    BINDINGS = [
        Binding("c", "choose(0)", "continue"),
        Binding("i", "identify", "student id"),
        Binding("t", "app.switch_theme", "theme"),
        Binding("q", "app.quit", "quit"),
    ]

    def __init__(self, store: Store, pack: Pack | None = None, exercise: Exercise | None = None) -> None:
        super().__init__()
        self.store, self._opening = store, (pack, exercise)
        self.packs = {each.id: each for each in [*built_in_packs(), *([pack] if pack else [])]}

    def on_mount(self) -> None:
        self.lead.update("Learn the simplex method by hand. You choose each pivot, and are told why.")
        self._show()
        pack, exercise = self._opening
        if pack:
            self._open(pack, exercise)

    def _show(self) -> None:
        standings = [PackStanding.of(self.store, pack) for pack in self.packs.values()]
        self.upcoming = where_to_continue(self.store, standings)
        done, total = sum(s.done for s in standings), sum(len(s.standings) for s in standings)
        self.bar.show(
            "Simplex Trainer", " · ".join(filter(None, [self.store.student, f"{done} of {total} exercises done"]))
        )
        self.fill([self._continue_line(), None, *map(_line, standings)], 0)

    def _continue_line(self) -> Content:
        if not self.upcoming:
            return Content.styled("  Every exercise is done. Pick a pack to try one again.", "$success")
        verb = "Continue" if self.store.last_answered() else "Start"
        where = f"{self.packs[self.upcoming.pack].title} › {self.upcoming.title}"
        return Content.assemble((f"  {verb}  ", "bold"), fitted(where, 63 - len(verb)), ("  enter", "bold $accent"))

    def action_choose(self, index: int) -> None:
        if index:
            self._open(list(self.packs.values())[index - 1])
        elif self.upcoming:
            self._open(self.packs[self.upcoming.pack], self.upcoming)

    def action_identify(self) -> None:
        before = self.store.student

        def named(_: bool | None) -> None:
            self._show()
            if student_key(before) in self.store.others_in():
                question = f"Was {before} a slip for {self.store.student}? If so, the work saved under it moves over."
                self.app.push_screen(ConfirmScreen(question), moved)

        def moved(yes: bool | None) -> None:
            if yes:
                self.store.take_over(before)
                self._show()

        self.app.push_screen(student_prompt(self.store), named)

    def _open(self, pack: Pack, exercise: Exercise | None = None) -> None:
        self.app.push_screen(PackScreen(self.store, pack, exercise), lambda _: self._show())


def _line(standing: PackStanding) -> Content:
    pack, count = standing.pack, len(standing.standings)
    return Content.assemble(
        "  ",
        fitted(pack.title, 36),
        meter(standing.done, count),
        (f"{standing.done:>3} of {count:<3}", "$success" if standing.done == count else ""),
        (f"{out_of(standing.score, pack.points):>10} points", "$quiet"),
    )
