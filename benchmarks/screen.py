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
from pathlib import Path
from statistics import median, quantiles

from benchmarks.measure import TRAINER, Cost, Figure, run
from benchmarks.solving import dense, dense_pack
from trainer.packs.catalog import built_in_packs, open_pack
from trainer.progress.session import Session
from trainer.progress.store import Store
from trainer.tutor.attempt import Attempt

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
    def __init__(self, command: Sequence[object], first_screen: bytes) -> None:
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
    yield from _launch("launch to the first screen")
    _finish_the_course()
    yield next(_launch("the same, with all but one exercise done"))


def _launch(what: str) -> Iterator[Figure]:
    rounds = [
        (
            Terminal([sys.executable, "-c", BARE], b"ready").close(),
            Terminal(TRAINER, b"First pivots").close(),
            run([*TRAINER, "--help"]),
            run([*TRAINER, "check", "two-phase"]),
        )
        for _ in range(9)
    ]
    bare, app, helping, checking = (median(cost.seconds for cost in costs) for costs in zip(*rounds, strict=True))
    memory = max(costs[1].megabytes for costs in rounds)
    measured = f"{app:.2f} s: {app / bare:.2f}× a bare Textual app; {memory:.0f} MB"
    yield Figure(what, measured, "1.75×, 100 MB", app < 1.75 * bare and memory < 100)
    for name, taken in (("--help", helping), ("check of one pack", checking)):
        yield Figure(name, f"{taken:.2f} s: {taken / app:.2f}× the launch", "0.5×", taken < app / 2)


def _round_trip(pack: str, exercise: str) -> list[bytes]:
    """The keys for one pivot and two undos, which is four answers."""
    attempt, presses = Attempt.replay(open_pack(pack).exercise(exercise)), []
    for arrow in (RIGHT, DOWN):
        question = attempt.question
        presses += [arrow] * (question.choices.index(question.solution) + 1) + [ENTER]
        attempt = attempt.answer(question.solution)
    return [*presses, b"z", b"z"]


def keys(folder: Path) -> Iterator[Figure]:
    big = str(dense_pack(folder / "big.yaml", [dense(10, 10, random.Random(1))]))
    for name, pack, exercise in (("10×20 tableau", big, "p0"), ("with the plot", "first-pivots", "corner")):
        terminal, trip = Terminal([*TRAINER, "play", pack, exercise], b"enters"), _round_trip(pack, exercise)
        times = [terminal.press(key) * 1000 for _ in range(55) for key in trip]
        terminal.close()
        p95, early, late = quantiles(times, n=20)[-1], median(times[: 10 * len(trip)]), median(times[-10 * len(trip) :])
        measured = f"95% under {p95:.0f} ms; median {early:.0f} ms at first, {late:.0f} ms around the 200th answer"
        yield Figure(f"key to repaint, {name}", measured, "50 ms, no slower later", p95 < 50 and late < 1.25 * early)
