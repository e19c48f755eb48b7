"""Simulated students, each at a machine of their own."""

import csv
import zipfile
from pathlib import Path

from tests.support import solution
from trainer import load_pack
from trainer.grading.hand_in import submission_text
from trainer.storage.database import Database
from trainer.storage.session import Session
from trainer.storage.store import Store


class Machine:
    def __init__(self, student):
        self.store = Store(Database(None))
        self.store.identify(student)

    def play(self, pack, *only, slips=(), at="2027-01-12 10:00:00", steps=None, restart=False):
        for exercise in load_pack(pack).exercises:
            if not only or exercise.id in only:
                session = Session(self.store, exercise)
                if restart:
                    session.restart()
                for line in [*slips, *solution(session.attempt.exercise)[len(session.attempt.moves) :][:steps]]:
                    session.answer(line)
        self.store.database.run("UPDATE answers SET given = ? WHERE given NOT LIKE '2027%'", at)
        return self

    def correct_id(self, student):
        before = self.store.student
        self.store.identify(student)
        self.store.take_over(before)
        return self

    def file(self, pack, written="2027-01-13T10:00:00+00:00"):
        text = submission_text(self.store, load_pack(pack, student=self.store.student))
        return text.replace(text.split('"written": "')[1].split('"')[0], written, 1)


def download(name, files):
    if not name.endswith(".zip"):
        for file, text in files.items():
            Path(name, file).parent.mkdir(parents=True, exist_ok=True)
            Path(name, file).write_text(text)
        return name
    with zipfile.ZipFile(name, "w") as archive:
        for file, text in files.items():
            archive.writestr(file, text)
    return name


def rows(path):
    return list(csv.reader(Path(path).read_text("utf-8-sig").splitlines()))


def book(path):
    heading, *body = rows(path)
    return {row[0]: dict(zip(heading, row, strict=True)) for row in body}
