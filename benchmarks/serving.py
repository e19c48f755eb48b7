"""A class on one server, over loopback and through the page's own routes. The load is bounded, and stops by itself."""

import asyncio
import csv
import html
import random
import re
import resource
import subprocess
import time
from collections.abc import Awaitable, Callable, Iterator
from contextlib import closing
from itertools import islice
from pathlib import Path
from statistics import median, quantiles
from typing import NamedTuple
from urllib.parse import urlencode, urlsplit

from benchmarks.grading import generated_pack
from benchmarks.measure import TRAINER, Figure, seconds
from trainer.storage.class_database import ClassDatabase
from trainer.teaching.packs.loader import load_pack
from trainer.teaching.tutor.attempt import Attempt
from trainer.teaching.tutor.exercise import Exercise

STUDENTS, TOGETHER, PAUSE, ROUNDS = 1000, 300, 5, 8
"""Each of three rounds of measuring has so many answers from each student."""
LEAD = 12
"""A student is up to so many answers ahead, which is about an exercise. So some move on to the next in every round."""
YARDSTICK = 0.049
RUSH, WAVES = 8, 4
"""So many students do something slow at the same moment, so many times."""
_STORY_VARIABLES = " + ".join(f"x{j}" for j in range(1, 31))
SLOW_PACK = f"""
format: 2
id: slow
exercises:
  - {{id: large, generate: {{variables: 10, constraints: 10, pivots: 8}}}}
  - {{id: story, intro: A story., maximize: {_STORY_VARIABLES}, subject_to: [x1 + x2 <= 1], parts: [formulate]}}
"""


class Wait(NamedTuple):
    start: float
    end: float

    @property
    def milliseconds(self) -> float:
        return 1000 * (self.end - self.start)


class Browser:
    """What one sends, with as little work on this side as can be."""

    def __init__(self, link: str) -> None:
        self.link, self.cookie, self.fields = urlsplit(link), "", dict[str, str]()

    async def sign_in(self) -> None:
        self.reader, self.writer = await asyncio.open_connection(self.link.hostname, self.link.port)
        await self.ask("GET", self.link.path)

    async def ask(self, method: str, path: str, body: str = "") -> str:
        """The page at which the redirects end. Its hidden fields are kept for the next form."""
        self.writer.write(
            f"{method} {path} HTTP/1.1\r\nHost: class\r\nAccept: text/html\r\nCookie: {self.cookie}\r\n"
            f"Content-Length: {len(body)}\r\n\r\n{body}".encode()
        )
        head = (await self.reader.readuntil(b"\r\n\r\n")).decode()
        page = (await self.reader.readexactly(int(re.findall(r"content-length: (\d+)", head)[0]))).decode()
        self.cookie = next(iter(re.findall(r"set-cookie: ([^;]*)", head)), self.cookie)
        if " 303 " in head[:16]:
            return await self.ask("GET", re.findall(r"location: (\S+)", head)[0])
        if " 200 " not in head[:16]:
            raise RuntimeError(head + page)
        hidden = re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', page)
        self.fields |= {name: html.unescape(value) for name, value in hidden}
        return page

    async def open(self, pack: str, exercise: str) -> None:
        await self.ask("GET", f"/play?pack={pack}&exercise={exercise}")

    async def answer(self, line: str) -> str:
        typed = {"line": line}
        if self.fields["cells"] != "0":
            typed = {f"cell{index}": cell for index, cell in enumerate(line.split(";" if ";" in line else None))}
        return await self.ask("POST", "/play", urlencode({**self.fields, **typed}))


class Student(Browser):
    def __init__(self, link: str, steps: list[tuple[str, str]]) -> None:
        """Each step is an exercise, and an answer to give in it."""
        super().__init__(link)
        self.steps = iter(steps)

    async def start(self) -> None:
        await self.ask("POST", "/start", urlencode({"seal": self.fields["seal"], "pack": "generated"}))
        await self.open("generated", "e0")

    async def get_ahead(self, answers: int) -> None:
        for exercise, line in islice(self.steps, answers):
            if exercise != self.fields["exercise"]:
                await self.go_on()
            await self.answer(line)

    async def go_on(self) -> None:
        await self.ask("GET", f"/onward?pack=generated&exercise={self.fields['exercise']}")

    async def work(self, first: float) -> list[Wait]:
        """Each wait counts from when the answer was due, so that a backlog cannot hide."""
        waits = []
        for index, (exercise, line) in enumerate(islice(self.steps, ROUNDS)):
            if exercise != self.fields["exercise"]:
                await asyncio.sleep(first + (index - 0.5) * PAUSE - time.perf_counter())
                await self.go_on()
            await asyncio.sleep((due := first + index * PAUSE) - time.perf_counter())
            turn, page = self.fields["turn"], await self.answer(line)
            if self.fields["turn"] == turn:
                raise RuntimeError(
                    f"{page}\n{self.fields['exercise']}, at {turn}: {line!r} for {exercise} was not taken."
                )
            waits.append(Wait(due, time.perf_counter()))
        return waits


def _steps(exercises: list[Exercise], chance: random.Random) -> list[tuple[str, str]]:
    """Enough for three rounds. One choice in five is a guess."""
    steps: list[tuple[str, str]] = []
    for exercise in exercises:
        attempt = Attempt.begin(exercise)
        while len(steps) < 3 * ROUNDS + LEAD and (question := attempt.question):
            guess = question.choices and chance.random() < 0.2
            attempt = attempt.answer(chance.choice(question.choices) if guess else question.solution)
            steps.append((exercise.id, attempt.lines[-1]))
        if len(steps) == 3 * ROUNDS + LEAD:
            break
    return steps


async def _open_a_large_problem(browser: Browser) -> None:
    await browser.open("slow", "large")


async def _send_a_hard_model(browser: Browser) -> None:
    """One that takes all the steps that an answer may."""
    chance = random.Random(browser.link.path)
    rows = ("+".join(f"{chance.randint(-9, 9)}h{j}" for j in range(1, 21)) + "<=x1" for _ in range(40))
    await browser.open("slow", "story")
    if "limit of" not in await browser.answer(f"max {_STORY_VARIABLES}; {';'.join(rows)}"):
        raise RuntimeError("That model was not a hard one.")


async def _waves(browsers: list[Browser], deed: Callable[[Browser], Awaitable[None]]) -> list[Wait]:
    waves = []
    for first in range(0, len(browsers), RUSH):
        await asyncio.sleep(PAUSE)
        await asyncio.gather(*(each.sign_in() for each in browsers[first : first + RUSH]))
        start = time.perf_counter()
        await asyncio.gather(*map(deed, browsers[first : first + RUSH]))
        waves.append(Wait(start, time.perf_counter()))
    return waves


async def _round(students: list[Student]) -> list[Wait]:
    first, chance = time.perf_counter() + PAUSE / 2, random.Random(1)
    waits = await asyncio.gather(*(student.work(first + chance.uniform(0, PAUSE)) for student in students))
    return [wait for own in waits for wait in own]


async def _watch(instructor: Browser) -> None:
    """As the class's page does by itself."""
    took = 0.0
    while True:
        await asyncio.sleep(max(5, 4 * took))
        start = time.perf_counter()
        await instructor.ask("GET", "/class?pack=generated")
        took = time.perf_counter() - start


def _spread(waits: list[Wait]) -> tuple[float, str]:
    times = [wait.milliseconds for wait in waits]
    high = quantiles(times, n=20)[-1]
    return high, f"95% under {high:.0f} ms, median {median(times):.0f} ms"


async def _meanwhile(
    students: list[Student], browsers: list[Browser], deed: Callable[[Browser], Awaitable[None]]
) -> tuple[float, str]:
    """Of the answers that were due while a wave was being served."""
    waits, waves = await asyncio.gather(_round(students), _waves(browsers, deed))
    high, said = _spread([wait for wait in waits if any(wave.start <= wait.start <= wave.end for wave in waves)])
    last = median(wave.milliseconds for wave in waves) / 1000
    return high, f"{said}; the last of the {RUSH} waits {last:.1f} s"


async def _exam(students: list[Student], others: list[Browser], instructor: Browser, pid: int) -> list[Figure]:
    await asyncio.gather(*(student.sign_in() for student in students))
    start = time.perf_counter()
    await asyncio.gather(*(student.start() for student in students[:TOGETHER]))
    rush = time.perf_counter() - start
    await asyncio.gather(*(student.start() for student in students[TOGETHER:]))
    await asyncio.gather(*(student.get_ahead(index % LEAD) for index, student in enumerate(students)))
    await instructor.sign_in()
    watching = asyncio.ensure_future(_watch(instructor))
    speeds = [_yardstick()]  # A shared machine's speed can change within a minute.
    usual, said = _spread(await _round(students))
    speeds.append(_yardstick())
    opening, while_opening = await _meanwhile(students, others, _open_a_large_problem)
    speeds.append(_yardstick())
    _, while_judging = await _meanwhile(students, others, _send_a_hard_model)
    speeds.append(_yardstick())
    if watching.done():
        watching.result()
    peak = _megabytes(pid)
    return [
        Figure(f"{TOGETHER} start a generated exam together", f"{rush:.1f} s", "5 s", rush < 5),
        Figure(f"{len(students):,} answer every {PAUSE} s", said, "50 ms", usual < 50),
        Figure(f"… while {RUSH} others open a 10×10", while_opening, "100 ms", opening < 100),
        Figure(f"… while {RUSH} others send the hardest model", while_judging),
        Figure("… the server and its workers", f"{peak:.0f} MB", "500 MB", peak < 500),
        Figure("… the yardstick, around each round", ", ".join(f"{1000 * each:.0f}" for each in speeds) + " ms"),
    ]


def _megabytes(pid: int) -> float:
    """The sum of the peaks of a process and all its descendants."""
    children = [child for each in Path(f"/proc/{pid}/task").glob("*/children") for child in each.read_text().split()]
    peak = re.findall(r"VmHWM:\s*(\d+)", Path(f"/proc/{pid}/status").read_text())
    return sum(map(int, peak)) / 1000 + sum(_megabytes(int(child)) for child in children)


def _yardstick() -> float:
    return seconds(lambda: sum(i * i for i in range(10**6)), repeats=11)


def scaled(folder: Path) -> Iterator[Figure]:
    """The targets are set for a machine that takes `YARDSTICK` seconds. A slower one gets a smaller class."""
    return serving(folder, round(STUDENTS * min(YARDSTICK / _yardstick(), 1)))


def serving(folder: Path, size: int = STUDENTS) -> Iterator[Figure]:
    resource.setrlimit(resource.RLIMIT_NOFILE, (resource.getrlimit(resource.RLIMIT_NOFILE)[1],) * 2)
    (pack := generated_pack(folder)).write_text(f"mode: exam\n{pack.read_text()}")
    (folder / "slow.yaml").write_text(SLOW_PACK)
    (folder / "roster.csv").write_text("id\n" + "".join(f"s{n:04}\n" for n in range(size + RUSH * WAVES)))
    assignments = f"[{{pack: {pack.name}, minutes: 60}}, {{pack: slow.yaml}}]"
    (folder / "c.yaml").write_text(f"kind: course\nroster: roster.csv\nassignments: {assignments}")
    with subprocess.Popen([*TRAINER, "serve", folder / "c.yaml", "--port", "0"], stdout=subprocess.PIPE) as server:
        try:
            server.stdout and server.stdout.readline()
            with closing(ClassDatabase(folder / "c-data")) as database:
                exam, chance = load_pack(pack).with_settings(secret=database.secret()), random.Random(1)
            rows = list(csv.DictReader((folder / "c-data/links.csv").read_text().splitlines()))
            students = [
                Student(row["link"], _steps(list(exam.for_student(row["student"]).exercises), chance))
                for row in rows[:size]
            ]
            others = [Browser(row["link"]) for row in rows[size:]]
            instructor = Browser((folder / "c-data/instructor-link.txt").read_text().strip())
            yield from asyncio.run(asyncio.wait_for(_exam(students, others, instructor, server.pid), 400))
        finally:
            server.kill()
