"""How soon the app can be used, and how soon a command is done, against a bare Textual app."""

import shutil
import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import median

from benchmarks.measure import TRAINER, Figure, run
from benchmarks.terminal import DOWN, ENTER, Terminal
from trainer.storage.database import Database
from trainer.storage.session import Session
from trainer.storage.store import Store
from trainer.teaching.packs.catalog import built_in_packs

_BARE_APP = """
from textual.app import App
from textual.widgets import DataTable

class Bare(App):
    def compose(self):
        yield DataTable()

    def on_mount(self):
        self.query_one(DataTable).add_columns("a", "b")
        self.query_one(DataTable).add_rows([("ready", "1"), ("next", "2")])

    def on_key(self):
        self.query_one(DataTable).add_row("pressed", "3")

Bare().run()
"""
_ROUNDS = 9
_MOST_TIMES_THE_BARE_APP = 1.6
_MOST_MEGABYTES = 100


@dataclass(frozen=True)
class FirstKey:
    """As soon as `screen` shows, `key` is sent. It has worked once `effect` shows."""

    screen: str
    key: bytes
    effect: str


_IN_THE_BARE_APP = FirstKey("ready", b"k", "pressed")
_CHOOSE_A_NOTATION = FirstKey("Which of these", b"1", "Start")
_MOVE_FROM_START = FirstKey("Start", DOWN, "▸[^\n]*Pivoting")
_MOVE_FROM_CONTINUE = FirstKey("Continue", DOWN, "▸[^\n]*Pivoting")
_CONTINUE = FirstKey("Continue", ENTER, "esc")


def launch(folder: Path) -> Iterator[Figure]:
    new = folder / "new"
    new.mkdir()
    yield _launch_figure("launch until a key works, on the first run", new, _CHOOSE_A_NOTATION, with_target=True)

    not_begun = _with_a_notation(folder / "not-begun")
    yield _launch_figure("… with no work yet", not_begun, _MOVE_FROM_START, with_target=True)

    done_elsewhere = _with_all_but_one_exercise_done(folder / "done-elsewhere")
    done = shutil.copytree(done_elsewhere, folder / "done")
    _seconds_until_key_works(TRAINER, done, _MOVE_FROM_CONTINUE)  # The app itself was used last.
    yield _launch_figure("… with all but one exercise done", done, _MOVE_FROM_CONTINUE, with_target=True)
    yield _launch_figure("… after work outside the app", done_elsewhere, _MOVE_FROM_CONTINUE)
    yield _launch_figure("… and on into the exercise at once", done, _CONTINUE)

    yield _command_figure("--help", ["--help"], most_times=0.5)
    yield _command_figure("check of one pack", ["check", "two-phase"], most_times=_MOST_TIMES_THE_BARE_APP)


def _with_a_notation(home: Path) -> Path:
    database = Database(home)
    database.remember("notation", "max")
    database.close()
    return home


def _with_all_but_one_exercise_done(home: Path) -> Path:
    store = Store(Database(_with_a_notation(home)))
    store.identify("s1")
    packs = [pack.for_student("s1") for pack in built_in_packs()]
    *all_but_one, _ = [exercise for pack in packs for exercise in pack.exercises]
    for exercise in all_but_one:
        session = Session(store, exercise)
        while question := session.attempt.question:
            session.answer(question.solution)
    store.database.close()
    return home


def _seconds_until_key_works(command: Sequence[object], home: Path | None, first_key: FirstKey) -> tuple[float, float]:
    """The seconds from the start of the process, and its peak memory in MB once it has come to rest."""
    terminal = Terminal(command, {"SIMPLEX_TRAINER_HOME": home or ""})
    terminal.wait_for(first_key.screen)
    terminal.send(first_key.key)
    seconds = terminal.wait_for(first_key.effect)
    terminal.wait_until_at_rest()
    megabytes = terminal.peak_megabytes
    terminal.close()
    return seconds, megabytes


def _bare_app_seconds() -> float:
    seconds, _ = _seconds_until_key_works([sys.executable, "-c", _BARE_APP], None, _IN_THE_BARE_APP)
    return seconds


def _launch_figure(what: str, home: Path, first_key: FirstKey, with_target: bool = False) -> Figure:
    """Each round starts from a fresh copy of `home`."""
    times = []
    ratios = []
    megabytes = 0.0
    for number in range(_ROUNDS):
        copy = shutil.copytree(home, home.with_name(f"{home.name}-{number}"))
        bare = _bare_app_seconds()
        seconds, peak = _seconds_until_key_works(TRAINER, copy, first_key)
        shutil.rmtree(copy)
        times.append(seconds)
        ratios.append(seconds / bare)
        megabytes = max(megabytes, peak)
    measured = f"{median(times):.2f} s: {median(ratios):.2f}× a bare Textual app; {megabytes:.0f} MB"
    if not with_target:
        return Figure(what, measured)
    met = median(ratios) <= _MOST_TIMES_THE_BARE_APP and megabytes <= _MOST_MEGABYTES
    return Figure(what, measured, f"{_MOST_TIMES_THE_BARE_APP}×, {_MOST_MEGABYTES} MB", met)


def _command_figure(what: str, arguments: Sequence[str], most_times: float) -> Figure:
    rounds = [(_bare_app_seconds(), run([*TRAINER, *arguments]).seconds) for _ in range(_ROUNDS)]
    seconds = median(command for _, command in rounds)
    ratio = median(command / bare for bare, command in rounds)
    return Figure(what, f"{seconds:.2f} s: {ratio:.2f}× the bare app", f"{most_times}×", ratio <= most_times)
