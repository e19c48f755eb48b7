"""The app in a real 80×24 pseudo-terminal: how soon it appears, and how soon it answers a key."""

import fcntl
import os
import pty
import random
import re
import select
import struct
import subprocess
import sys
import termios
import time
from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path
from statistics import median, quantiles

from benchmarks.measure import TRAINER, Cost, Figure, run
from benchmarks.solving import dense, dense_pack
from trainer.storage.session import Session
from trainer.storage.store import Store
from trainer.teaching.packs.catalog import built_in_packs, open_pack
from trainer.teaching.tutor.attempt import Attempt

BARE = """
from textual.app import App
from textual.widgets import DataTable

class Bare(App):
    def compose(self):
        yield DataTable()

    def on_mount(self):
        self.query_one(DataTable).add_columns("a", "b")
        self.query_one(DataTable).add_row("ready", "1")

Bare().run()
"""
QUIET = 0.07
"""A repaint is over once nothing has come for this long."""
RIGHT, DOWN, ENTER, QUIT = b"\x1b[C", b"\x1b[B", b"\r", b"\x11"


class Terminal:
    def __init__(self, command: Sequence[object], first_screen: bytes, whole: bytes = b"") -> None:
        self.screen, child = pty.openpty()
        fcntl.ioctl(child, termios.TIOCSWINSZ, struct.pack("HHHH", 24, 80, 0, 0))
        environment = {**os.environ, "TERM": "xterm-256color", "COLUMNS": "80", "LINES": "24"}
        start, seen = time.perf_counter(), b""
        self.process = subprocess.Popen(
            list(map(str, command)), stdin=child, stdout=child, stderr=child, env=environment
        )
        while first_screen not in seen:
            seen += self._read(20) or sys.exit(f"{command} never showed {first_screen!r}")
        self.launch, self._child = time.perf_counter() - start, child
        while whole not in seen:
            seen += self._read(20) or sys.exit(f"{command} never showed {whole!r}")
        self.ready = time.perf_counter() - start
        while self._read(0.3):
            pass

    def _read(self, patience: float) -> bytes:
        return os.read(self.screen, 1 << 16) if select.select([self.screen], [], [], patience)[0] else b""

    def press(self, key: bytes) -> float:
        """Seconds until the last byte of the repaint."""
        start = time.perf_counter()
        os.write(self.screen, key)
        if not self._read(5):
            raise RuntimeError(f"{key!r} changed nothing on screen")
        end = time.perf_counter()
        while self._read(QUIET):
            end = time.perf_counter()
        return end - start

    def close(self) -> Cost:
        peak = re.search(r"VmHWM:\s*([0-9]+)", Path(f"/proc/{self.process.pid}/status").read_text())
        os.write(self.screen, QUIT)
        while self._read(0.3):
            pass
        self.process.wait()
        os.close(self.screen)
        os.close(self._child)
        return Cost(self.launch, int(peak[1]) / 1000)


def _finish_the_course() -> None:
    store = Store()
    store.identify("s1")
    for exercise in [exercise for pack in built_in_packs() for exercise in pack.for_student("s1").exercises][:-1]:
        session = Session(store, exercise)
        while question := session.attempt.question:
            session.answer(question.solution)
    store.database.close()


def launch(folder: Path) -> Iterator[Figure]:
    store = Store()
    store.remember("notation", "max")  # Or the first screen would be the first run's question.
    store.database.close()
    yield from _launch("launch to the first screen")
    _finish_the_course()
    yield from islice(_launch("the same, with all but one exercise done"), 2)


def _launch(what: str) -> Iterator[Figure]:
    apps, rounds = [], []
    for _ in range(9):
        bare = Terminal([sys.executable, "-c", BARE], b"ready").close()
        apps.append(Terminal(TRAINER, b"First pivots", b"enter"))
        rounds.append((bare, apps[-1].close(), run([*TRAINER, "--help"]), run([*TRAINER, "check", "two-phase"])))
    app, memory = median(costs[1].seconds for costs in rounds), max(costs[1].megabytes for costs in rounds)
    ratio = median(costs[1].seconds / costs[0].seconds for costs in rounds)
    yield Figure(
        what,
        f"{app:.2f} s: {ratio:.2f}× a bare Textual app; {memory:.0f} MB",
        "1.5×, 100 MB",
        ratio < 1.5 and memory < 100,
    )
    ready = median(each.ready / costs[0].seconds for each, costs in zip(apps, rounds, strict=True))
    yield Figure("… until it knows where to continue", f"{ready:.2f}× a bare Textual app")
    for name, column in (("--help", 2), ("check of one pack", 3)):
        taken = median(costs[column].seconds for costs in rounds)
        ratio = median(costs[column].seconds / each.ready for each, costs in zip(apps, rounds, strict=True))
        yield Figure(name, f"{taken:.2f} s: {ratio:.2f}× that", "0.5×", ratio < 0.5)


def _round_trip(pack: str, exercise: str) -> list[bytes]:
    """The keys for one pivot and two undos, which is four answers."""
    attempt, presses = Attempt.begin(open_pack(pack).exercise(exercise)), []
    for arrow in (RIGHT, DOWN):
        question = attempt.question
        presses += [arrow] * (question.choices.index(question.solution) + 1) + [ENTER]
        attempt = attempt.answer(question.solution)
    return [*presses, b"z", b"z"]


def keys(folder: Path) -> Iterator[Figure]:
    big = str(dense_pack(folder / "big.yaml", [dense(10, 10, random.Random(1))]))
    for name, pack, exercise in (("10×20 tableau", big, "p0"), ("with the plot", "first-pivots", "corner")):
        command, trip = [*TRAINER, "play", pack, exercise, "--student"], _round_trip(pack, exercise)
        worn = Terminal([*command, "worn"], b"enters")
        times = [worn.press(key) * 1000 for _ in range(50) for key in trip]
        # Key by key in turn, so that a slow spell of the machine falls on both.
        fresh = Terminal([*command, "fresh"], b"enters")
        pairs = [(fresh.press(key) * 1000, worn.press(key) * 1000) for _ in range(8) for key in trip]
        for terminal in (worn, fresh):
            terminal.close()
        p95, growth = quantiles(times, n=20)[-1], median(late / early for early, late in pairs)
        measured = f"95% under {p95:.0f} ms, median {median(times):.0f} ms; {growth:.2f}× as long after 200 answers"
        yield Figure(f"key to repaint, {name}", measured, "50 ms, no slower later", p95 < 50 and growth < 1.25)
