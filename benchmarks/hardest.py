"""The answers within the limits that take longest to judge, and the files that take longest to grade."""

import random
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import yaml

from benchmarks.measure import TRAINER, Figure, run, seconds
from trainer.backend.local import LocalBackend
from trainer.common import limits
from trainer.grading.submissions.file_format import Submission, SubmittedAttempt
from trainer.storage.database import Database
from trainer.storage.store import Store
from trainer.teaching.packs.loader import load_pack
from trainer.teaching.tutor.attempt import Answer
from trainer.view.exercise import Place

TARGET = 0.5
_dice = random.Random(17)


def _number(digits: int) -> str:
    return str(_dice.randrange(10 ** (digits - 1), 10**digits))


def _fraction(digits: int) -> str:
    return f"{_number(digits)}/{_number(digits)}"


def _sum(names: list[str], number: Callable[[], str]) -> str:
    return "".join(f"{_dice.choice('++-')}{number()} {name}" for name in names)


def _names(stem: str, count: int) -> list[str]:
    return [f"{stem}{j + 1}" for j in range(count)]


def _filled(head: str, statement: Callable[[], str]) -> str:
    """With as many more statements as the limits allow."""
    statements = head.split(";")
    while len(statements) <= limits.MODEL_STATEMENTS:
        if len(";".join([*statements, more := statement()])) > limits.ANSWER_LENGTH:
            break
        statements.append(more)
    return ";".join(statements)


def _dense(stem: str, size: int) -> dict[str, object]:
    names = _names(stem, size)
    rows = [" + ".join(f"{_number(1)} {name}" for name in names) + f" <= {_number(3)}" for _ in range(size)]
    return {"maximize": " + ".join(f"{_number(1)} {name}" for name in names), "subject_to": rows}


_GAPS = [f"{x} a + b - {_number(2)}" for x in range(1, 21)]
_TWO_SIDED = [row for i, gap in enumerate(_GAPS, 1) for row in (f"{gap} <= t{i}", f"{gap} >= -t{i}")]
_TOTAL = "+".join(_names("t", 20))
_SMALL = {"maximize": "30x + 20y", "subject_to": ["2x + y <= 10", "x + y <= 8"]}
_EMPTY = {"maximize": "x + y", "subject_to": ["x + y <= 2", "x + y >= 5"]}
_FIT = {"variables": {"a": "slope", "b": "height"}, "minimize": _TOTAL, "subject_to": _TWO_SIDED}
_BOXED = {**_dense("x", 10), "bounds": [f"1 <= {name} <= 9" for name in _names("x", 10)]}
_LETTERS = "x1 x2 x3 x4 | rhs\nz 0 0 a b | 9\nx1 1 0 c d | e\nx2 0 1 f g | h"


def _models() -> Iterator[tuple[str, dict[str, object], str]]:
    curves = [f"a>={k * k}-{k}x;b>={k * k + 1}-{k}.5y" for k in range(1, 100)]
    yield "two curves of 17 rows", _SMALL, ";".join(["max 30x+20y;a+b<=1", *curves[:17]])
    yield "two curves of 99 rows", _SMALL, ";".join(["max 30x+20y;a+b<=1", *curves])
    for digits in (1, 20, 99):
        number = partial(_number, digits) if digits == 1 else partial(_fraction, digits // 2)
        for count in (4, 20, 98):
            names = ["x", "y", *_names("h", count)]
            for relation in ("<=", "="):
                line = _filled("max 30x+20y", lambda n=names, r=relation, k=number: f"{_sum(n, k)} {r} {k()}")
                yield f"{count} helpers in dense {relation} rows, {digits} digits", _SMALL, line
        for size in (10, 40):
            names = _names("x", size)
            line = _filled(f"max {_sum(names, number)}", lambda n=names, k=number: f"{_sum(n, k)} <= {k()}")
            yield f"{size} variables in dense rows, {digits} digits", _dense("x", size), line
        line = _filled("max x+y;x+y<=2;x+y>=5", lambda k=number: f"{_sum(['x', 'y'], k)} <= -{k()}")
        yield f"an empty region of many rows, {digits} digits", _EMPTY, line
        pieces = (f"t <= {_sum(['x', 'y'], number)} + {number()}" for _ in iter(int, 1))
        yield f"the worst of many cases, {digits} digits", _SMALL, _filled("max t;2x+y<=10;x+y<=8", pieces.__next__)
    yield (
        "decimals, in four readings",
        _SMALL,
        _filled("max 30x+20y;0<=x,y<=9;x>=-1", lambda: f"0.3{_dice.randrange(30)}x+y<={_number(2)}"),
    )
    yield "long lists of names", _SMALL, _filled("max 30x+20y", lambda: "h1,...,h40>=0")
    yield "brackets", _SMALL, ";".join(["max 30x+20y", *[f"{'(-' * 19}x+y{')' * 19}<=1"] * 150])
    yield "one long sum", _SMALL, "max " + "+".join(["x/7"] * 2500)
    yield "many rows from few lists", _SMALL, "max 30x+20y+h1;" + "h1,...,h98<=x+y;" * 5 + "h1,...,h98>=0"
    yield "one row, with many names", _SMALL, "max 30x+20y+h1;h1,...,h98<=" + "+".join(["x/7"] * 2000)
    yield "lists against sums", _SMALL, "max 30x+20y;" + f"h1,...,h45<={'+'.join(_names('g', 45))};" * 11
    yield "twenty points, right", _FIT, ";".join([f"min {_TOTAL}", *_TWO_SIDED])
    yield "twenty points, with a total", _FIT, ";".join([f"min z;z>={_TOTAL}", *_TWO_SIDED])
    yield "twenty points, one side", _FIT, ";".join([f"min {_TOTAL}", *_TWO_SIDED[::2], "t1,...,t20>=0"])
    yield "twenty points, under a limit", _FIT, ";".join([f"min a;{_TOTAL}<=900", *_TWO_SIDED])


def _others() -> Iterator[tuple[str, dict[str, object], list[str]]]:
    for name, keys, line in _models():
        yield f"formulate: {name}", {**keys, "parts": ["formulate"]}, [line]
    for digits in (1, 50):
        number, names = partial(_fraction, digits), _names("y", 10)
        line = _filled(f"min {_sum(names, number)}", lambda n=names, k=number: f"{_sum(n, k)} >= {k()}")
        yield f"write-dual: dense rows, {digits} digits", {**_BOXED, "parts": ["write-dual"]}, [line]
    unsigned = {"maximize": "x1", "subject_to": ["0 x1 = 0"] * 30, "parts": ["write-dual"]}
    yield "write-dual: every convention fits", unsigned, ["min y1; 0 y1 >= 1; y1,...,y30 free"]
    points = " ".join(f"(0.{_number(45)},{_fraction(45)})" for _ in range(limits.POINTS))
    yield "graph: long points", {**_SMALL, "parts": ["graph"]}, [points]
    long = [_fraction(99) for _ in range(20)]
    yield "shadow-prices: long numbers", {**_dense("x", 20), "parts": ["shadow-prices"]}, [" ".join(long)]
    yield "range: long numbers", {**_dense("x", 20), "parts": [{"rhs-range": 1}]}, [f"-{long[0]} {long[1]}"]
    letters = {"tableau": _LETTERS, "notation": "max", "sense": "maximize", "parts": [{"unknowns": "optimal"}]}
    yield "unknowns: long numbers", letters, [" ".join(f"-{each}" for each in long[:8])]
    cells = " ".join(f"0.{_number(80)}" for _ in range(11 * 21))
    yield "set-up: long decimals", {**_dense("x", 10), "parts": ["set-up"]}, [" ".join("1" * 10), cells]
    short_sum = "+".join(["0.3/7"] * 6)
    yield "set-up: sums", {**_dense("x", 10), "parts": ["set-up"]}, [" ".join("1" * 10), f"{short_sum} " * 11 * 21]
    yield "graph: sums", {**_SMALL, "parts": ["graph"]}, [f"({short_sum}+0.7+0.1,{short_sum}+0.9)" * 15]
    yield "shadow-prices: one long sum", {**_SMALL, "parts": ["shadow-prices"]}, ["+".join(["1/7"] * 4900) + " 1"]


def _write(folder: Path, keys: dict[str, object]) -> Path:
    (path := folder / "pack.yaml").write_text(
        yaml.safe_dump({"format": 2, "id": "p", "exercises": [{"id": "e", **keys}]})
    )
    return path


def _wait(folder: Path, keys: dict[str, object], lines: list[str]) -> float:
    """For the last line: until it is judged and saved, and the next view is made."""
    backend = LocalBackend(Store(Database(None)))
    place = Place(backend.library.hold(load_pack(_write(folder, keys))), "e")
    view = backend.view(place)
    for line in lines[:-1]:
        view = backend.send(place, view.turn, line)
    return seconds(partial(backend.send, place, view.turn, lines[-1]), repeats=1)


def hardest(folder: Path) -> Iterator[Figure]:
    waits = {name: sorted(_wait(folder, keys, lines) for _ in range(3))[1] for name, keys, lines in _others()}
    name = max(waits, key=waits.__getitem__)
    measured = f"{waits[name]:.2f} s ({name})"
    yield Figure(f"the slowest of {len(waits)} hard answers", measured, f"{TARGET} s", waits[name] < TARGET)

    pack = _write(folder, {**_SMALL, "parts": ["formulate"]})
    fingerprint, (_, _, line) = load_pack(pack).exercises[0].fingerprint, next(_models())
    for count, status in ((10, 0), (2000, 1)):
        work = (SubmittedAttempt("e", fingerprint, tuple(Answer(f"{line};x<={99 + k}", 1) for k in range(count))),)
        (folder / "file.json").write_text(Submission("p", "a", work).to_json({"e": fingerprint}, work))
        cost = run([*TRAINER, "grade", pack, folder / "file.json"], status)
        yield Figure(f"grade a file of {count:,} two-curve models{', rejected' if status else ''}", str(cost))
