"""Timing, and the line that reports it."""

import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from statistics import median

TRAINER = [sys.executable, "-m", "trainer"]


@dataclass(frozen=True)
class Figure:
    what: str
    measured: str
    target: str = ""
    met: bool = True


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.megabytes:.0f} MB"


# A child's peak memory starts from its parent's, so the command is run from a very small parent.
_WATCHER = """
import os, sys, time
start = time.perf_counter()
quiet = [(os.POSIX_SPAWN_OPEN, stream, os.devnull, os.O_WRONLY, 0) for stream in (1, 2)]
_, outcome, usage = os.wait4(os.posix_spawn(sys.argv[1], sys.argv[1:], os.environ, file_actions=quiet), 0)
print(os.waitstatus_to_exitcode(outcome), time.perf_counter() - start, usage.ru_maxrss / 1000)
"""


def run(command: Sequence[object], status: int = 0) -> Cost:
    """Wall time and peak memory of a whole process."""
    report = subprocess.check_output([sys.executable, "-S", "-c", _WATCHER, *map(str, command)], text=True).split()
    if int(report[0]) != status:
        raise RuntimeError(f"{command} exited with {report[0]}")
    return Cost(float(report[1]), float(report[2]))


def seconds(work: Callable[[], object], repeats: int = 5) -> float:
    """The median time of a call."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return median(times)
