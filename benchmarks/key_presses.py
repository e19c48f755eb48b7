"""How soon the app answers a key: side by side with the first release, and again after long use."""

import compileall
import random
import subprocess
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path
from statistics import median, quantiles

from benchmarks.measure import TRAINER, Figure
from benchmarks.solving import ROOT, dense, dense_pack
from benchmarks.terminal import DOWN, ENTER, RIGHT, Terminal
from trainer.teaching.packs.catalog import open_pack
from trainer.teaching.tutor.attempt import Attempt

_FIRST_RELEASE = "a17a6bf"
_MOST_MILLISECONDS = 50
_MOST_TIMES_AS_LONG = 1.25
_ROUND_TRIPS = 50
_ROUND_TRIPS_AFTERWARDS = 8


def key_presses(folder: Path) -> Iterator[Figure]:
    first_release = _checkout(_FIRST_RELEASE, folder / "first-release")
    large = str(dense_pack(folder / "big.yaml", [dense(10, 10, random.Random(1))]))
    for name, pack, exercise in (("10×20 tableau", large, "p0"), ("with the plot", "first-pivots", "corner")):
        keys = _round_trip(pack, exercise)
        play = ["play", pack, exercise, "--student"]
        used = _opened([*TRAINER, *play, "used"])
        old = _opened([sys.executable, first_release / "start.py", *play, "old"], home=folder / "old-home")
        fresh = _opened([*TRAINER, *play, "fresh"])

        ours, theirs = _in_turn(used, old, keys * _ROUND_TRIPS)
        late, early = _in_turn(used, fresh, keys * _ROUND_TRIPS_AFTERWARDS)
        for terminal in (used, old, fresh):
            terminal.close()

        ratio = median(ours) / median(theirs)
        yield Figure(
            f"key to repaint, {name}",
            f"median {median(ours):.0f} ms: {ratio:.2f}× the first release",
            f"{_MOST_TIMES_AS_LONG}×",
            ratio <= _MOST_TIMES_AS_LONG,
        )
        slow = quantiles(ours, n=20)[-1]
        growth = median(after / before for after, before in zip(late, early, strict=True))
        yield Figure(
            "… its slowest keys, and after long use",
            f"95% under {slow:.0f} ms; {growth:.2f}× as long after 200 answers",
            f"{_MOST_MILLISECONDS} ms, no slower later",
            slow < _MOST_MILLISECONDS and growth < _MOST_TIMES_AS_LONG,
        )


def _checkout(commit: str, folder: Path) -> Path:
    """That commit's files, with a `start.py` that runs them in place of the installed trainer."""
    folder.mkdir()
    archive = subprocess.check_output(["git", "archive", commit], cwd=ROOT)
    subprocess.run(["tar", "-x"], input=archive, cwd=folder, check=True)
    (folder / "start.py").write_text("from trainer.cli import main\n\nmain()\n")
    compileall.compile_dir(folder / "trainer", quiet=1)
    return folder


def _round_trip(pack: str, exercise: str) -> list[bytes]:
    """The keys for one pivot and two undos, which is four answers."""
    attempt = Attempt.begin(open_pack(pack).exercise(exercise))
    keys = []
    for arrow in (RIGHT, DOWN):
        question = attempt.question
        assert question
        keys += [arrow] * (question.choices.index(question.solution) + 1)
        keys.append(ENTER)
        attempt = attempt.answer(question.solution)
    return [*keys, b"z", b"z"]


def _opened(command: Sequence[object], home: Path | None = None) -> Terminal:
    terminal = Terminal(command, {"SIMPLEX_TRAINER_HOME": home} if home else {})
    terminal.wait_for("enters")
    terminal.wait_until_at_rest()
    return terminal


def _in_turn(one: Terminal, other: Terminal, keys: Sequence[bytes]) -> tuple[list[float], list[float]]:
    """Each app's milliseconds for each key. They go key by key, so that a slow spell of the machine falls on both."""
    ones = []
    others = []
    for key in keys:
        ones.append(1000 * one.press(key))
        others.append(1000 * other.press(key))
    return ones, others
