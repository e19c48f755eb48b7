"""A class on one server, over loopback. The load is bounded, and stops by itself."""

import asyncio
import csv
import json
import random
import re
import resource
import subprocess
import time
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from statistics import median, quantiles
from typing import Any
from urllib.parse import urlsplit

from benchmarks.grading import generated_pack
from benchmarks.measure import TRAINER, Figure
from trainer.packs.loader import load_pack
from trainer.progress.served import ClassDatabase
from trainer.tutor.attempt import Attempt
from trainer.tutor.exercise import Exercise

STUDENTS, TOGETHER, PAUSE, ROUNDS = 1000, 300, 5, 8
PLACE = {"pack": "generated", "exercise": "e0"}


class Student:
    """What `join` sends, with as little work on this side as can be."""

    def __init__(self, link: str, lines: list[str]) -> None:
        self.link, self.lines, self.turn = urlsplit(link), lines, ""

    async def call(self, name: str, *arguments: object) -> Any:
        body, token = json.dumps(arguments).encode(), self.link.path.rpartition("/")[2]
        head = (
            f"POST /judge/{name} HTTP/1.1\r\nHost: class\r\nAuthorization: Bearer {token}\r\nContent-Length: "
            f"{len(body)}"
        )
        self.writer.write(f"{head}\r\n\r\n".encode() + body)
        answer = await self.reader.readuntil(b"\r\n\r\n")
        if b" 200 " not in answer[:16]:
            raise RuntimeError(answer)
        return json.loads(await self.reader.readexactly(int(re.findall(rb"content-length: (\d+)", answer)[0])))

    async def start(self) -> None:
        self.reader, self.writer = await asyncio.open_connection(self.link.hostname, self.link.port)
        await self.call("start", PLACE["pack"])
        self.turn = (await self.call("view", PLACE))["turn"]

    async def work(self, first: float) -> list[float]:
        """Each wait counts from when the answer was due, so that a backlog cannot hide."""
        waits = []
        for index, line in enumerate(self.lines):
            await asyncio.sleep((due := first + index * PAUSE) - time.perf_counter())
            view = await self.call("send", PLACE, self.turn, line)
            if view["turn"] == self.turn:
                raise RuntimeError(view["page"]["note"])
            self.turn = view["turn"]
            waits.append(1000 * (time.perf_counter() - due))
        return waits


def _lines(exercise: Exercise, chance: random.Random) -> list[str]:
    """One choice in five is a guess."""
    attempt = Attempt.begin(exercise)
    while len(attempt.answers) < ROUNDS and (question := attempt.question):
        guess = question.choices and chance.random() < 0.2
        attempt = attempt.answer(chance.choice(question.choices) if guess else question.solution)
    return list(attempt.lines)


async def _exam(students: list[Student]) -> tuple[float, list[float]]:
    start = time.perf_counter()
    await asyncio.gather(*(student.start() for student in students[:TOGETHER]))
    rush = time.perf_counter() - start
    await asyncio.gather(*(student.start() for student in students[TOGETHER:]))
    first, chance = time.perf_counter() + 1, random.Random(1)
    waits = await asyncio.gather(*(student.work(first + chance.uniform(0, PAUSE)) for student in students))
    return rush, [wait for own in waits for wait in own]


def serving(folder: Path) -> Iterator[Figure]:
    resource.setrlimit(resource.RLIMIT_NOFILE, (resource.getrlimit(resource.RLIMIT_NOFILE)[1],) * 2)
    (pack := generated_pack(folder)).write_text(f"mode: exam\n{pack.read_text()}")
    (folder / "roster.csv").write_text("id\n" + "".join(f"s{n:04}\n" for n in range(STUDENTS)))
    (folder / "c.yaml").write_text(
        f"kind: course\nroster: roster.csv\nassignments: [{{pack: {pack.name}, minutes: 60}}]"
    )
    with subprocess.Popen([*TRAINER, "serve", folder / "c.yaml", "--port", "0"], stdout=subprocess.PIPE) as server:
        try:
            server.stdout and server.stdout.readline()
            with closing(ClassDatabase(folder / "c-data")) as database:
                exercise, chance = load_pack(pack).exercises[0].on_terms(secret=database.secret()), random.Random(1)
            rows = csv.DictReader((folder / "c-data/links.csv").read_text().splitlines())
            students = [Student(row["link"], _lines(exercise.on_terms(student=row["student"]), chance)) for row in rows]
            rush, waits = asyncio.run(asyncio.wait_for(_exam(students), 300))
            peak = int(re.findall(r"VmHWM:\s*(\d+)", Path(f"/proc/{server.pid}/status").read_text())[0]) / 1000
        finally:
            server.kill()
    high = quantiles(waits, n=20)[-1]
    yield Figure(f"{TOGETHER} start a generated exam together", f"{rush:.1f} s", "5 s", rush < 5)
    measured = f"95% under {high:.0f} ms, median {median(waits):.0f} ms; {peak:.0f} MB"
    yield Figure(f"{STUDENTS:,} answer every {PAUSE} s", measured, "50 ms, 500 MB", high < 50 and peak < 500)
