"""A program in a real 80×24 pseudo-terminal, with a stopwatch on what it prints."""

import fcntl
import os
import pty
import re
import select
import struct
import subprocess
import termios
import time
from collections.abc import Mapping, Sequence
from pathlib import Path

RIGHT = b"\x1b[C"
DOWN = b"\x1b[B"
ENTER = b"\r"
_QUIT = b"\x11"

_QUIET_AFTER_A_REPAINT = 0.07
"""A repaint is over once nothing has come for this many seconds."""
_QUIET_AT_REST = 0.3
_LONGEST_WAIT = 20


class Terminal:
    def __init__(self, command: Sequence[object], environment: Mapping[str, object] | None = None) -> None:
        self._screen, self._programs_end = pty.openpty()
        fcntl.ioctl(self._programs_end, termios.TIOCSWINSZ, struct.pack("HHHH", 24, 80, 0, 0))
        variables = {**os.environ, "TERM": "xterm-256color", "COLUMNS": "80", "LINES": "24", **(environment or {})}
        self._started = time.perf_counter()
        self._process = subprocess.Popen(
            [str(word) for word in command],
            stdin=self._programs_end,
            stdout=self._programs_end,
            stderr=self._programs_end,
            env={name: str(value) for name, value in variables.items()},
        )

    def _read(self, seconds: float) -> bytes:
        """Whatever is printed next; or nothing, if that takes longer than so many seconds."""
        readable, _, _ = select.select([self._screen], [], [], seconds)
        return os.read(self._screen, 1 << 16) if readable else b""

    def send(self, key: bytes) -> None:
        os.write(self._screen, key)

    def wait_for(self, pattern: str) -> float:
        """Read on until the pattern is printed. Returns the seconds since the program was started."""
        printed = b""
        while not re.search(pattern.encode(), printed):
            more = self._read(_LONGEST_WAIT)
            if not more:
                raise RuntimeError(f"{self._process.args} never showed {pattern!r}")
            printed += more
        return time.perf_counter() - self._started

    def wait_until_at_rest(self) -> None:
        while self._read(_QUIET_AT_REST):
            pass

    def press(self, key: bytes) -> float:
        """Returns the seconds from sending the key until the last byte of the repaint."""
        start = time.perf_counter()
        self.send(key)
        if not self._read(_LONGEST_WAIT):
            raise RuntimeError(f"{key!r} changed nothing on screen")
        end = time.perf_counter()
        while self._read(_QUIET_AFTER_A_REPAINT):
            end = time.perf_counter()
        return end - start

    @property
    def peak_megabytes(self) -> float:
        peak = re.search(r"VmHWM:\s*([0-9]+)", Path(f"/proc/{self._process.pid}/status").read_text())
        assert peak
        return int(peak[1]) / 1000

    def close(self) -> None:
        self.send(_QUIT)
        while self._process.poll() is None:
            self._read(0.05)
        os.close(self._screen)
        os.close(self._programs_end)
