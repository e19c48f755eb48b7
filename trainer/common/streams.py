"""Standard input and output, on any console."""

import codecs
import io
import json
import os
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager

from trainer.common.text import printable

_STAND_INS = {
    "−": "-",
    "–": "-",
    "─": "-",
    "│": "|",
    "┼": "+",
    "×": "*",
    "÷": "/",
    "·": "-",
    "›": ">",
    "✓": "+",
    "✗": "x",
    "ε": "e",
    "≤": "<=",
    "≥": ">=",
    "→": "->",
    "≈": "~",
    "∞": "inf",
    "²": "^2",
}
"""What to print in place of a symbol that the console cannot show."""
_SECONDS_BEFORE_BAR = 0.3


def _stand_in(error: UnicodeError) -> tuple[str, int]:
    """An error handler for `codecs`: the text to write instead, and the position to go on from."""
    if not isinstance(error, UnicodeEncodeError):
        raise error
    symbols = error.object[error.start : error.end]
    return "".join(_STAND_INS.get(symbol, "?") for symbol in symbols), error.end


def prepare_streams() -> None:
    """See that a console that cannot show ≤ gets <=, and that input which cannot be decoded is no crash."""
    codecs.register_error("stand-in", _stand_in)
    for stream, errors in ((sys.stdout, "stand-in"), (sys.stderr, "stand-in"), (sys.stdin, "replace")):
        if isinstance(stream, io.TextIOWrapper):
            # Windows would write a file or a pipe in its old code page.
            redirected = not stream.isatty() and "PYTHONIOENCODING" not in os.environ
            stream.reconfigure(encoding="utf-8" if redirected else None, errors=errors)


def say(*lines: str) -> None:
    """Print lines for a person to read."""
    print(*[printable(line) for line in lines], sep="\n", flush=True)


def warn(text: str) -> None:
    print(printable(text), file=sys.stderr, flush=True)


def emit(record: Mapping[str, object]) -> None:
    """Print one line of JSON for a program to read."""
    print(json.dumps(record), flush=True)


def print_table(headings: Iterable[str], rows: Iterable[Iterable[str]]) -> None:
    """Print a table."""
    from rich import box
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    shown = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    for heading in headings:
        shown.add_column(Text(printable(heading)), overflow="fold")
    for row in rows:
        shown.add_row(*(Text(printable(cell)) for cell in row))
    # In a pipe, a row stays on one line.
    Console(width=None if sys.stdout.isatty() else 10_000).print(shown)


@contextmanager
def progress_bar(label: str, total: int | None = None) -> Iterator[Callable[[], None]]:
    """Yields what to call after each step. A bar appears on a terminal once the work has taken a moment."""
    if not sys.stderr.isatty():
        yield lambda: None
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress

    bar = Progress(label, BarColumn(), MofNCompleteColumn(), console=Console(stderr=True), transient=True)
    task = bar.add_task(label, total=total)
    show_at = time.monotonic() + _SECONDS_BEFORE_BAR

    def advance() -> None:
        bar.advance(task)
        if time.monotonic() > show_at:
            bar.start()

    try:
        yield advance
    finally:
        if bar.live.is_started:
            bar.stop()
