"""Simulated students, each at a machine of their own; the downloads of their files; and the CSV that comes back."""

import csv
import json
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
        """Plays the exercises in `only`, or else all: the `slips`, and then so many `steps` of the worked solution.

        The new answers are dated `at`.
        """
        for exercise in load_pack(pack).exercises:
            if only and exercise.id not in only:
                continue
            session = Session(self.store, exercise)
            if restart:
                session.restart()
            rest_of_solution = solution(session.attempt.exercise)[len(session.attempt.moves) :]
            for line in [*slips, *rest_of_solution[:steps]]:
                session.answer(line)
        self.store.database.run("UPDATE answers SET given = ? WHERE given NOT LIKE '2027%'", at)
        return self

    def correct_id(self, student):
        mistyped = self.store.student
        self.store.identify(student)
        self.store.take_over(mistyped)
        return self

    def file(self, pack, written="2027-01-13T10:00:00+00:00"):
        """The text of the student's submission, as if it were written at that time."""
        text = submission_text(self.store, load_pack(pack, student=self.store.student))
        return text.replace(json.loads(text)["written"], written, 1)


def download(name, files):
    """Writes the files, given as texts by their names, to a zip or else a folder. Returns its name."""
    if name.endswith(".zip"):
        with zipfile.ZipFile(name, "w") as archive:
            for file, text in files.items():
                archive.writestr(file, text)
    else:
        for file, text in files.items():
            Path(name, file).parent.mkdir(parents=True, exist_ok=True)
            Path(name, file).write_text(text)
    return name


def csv_rows(path):
    return list(csv.reader(Path(path).read_text("utf-8-sig").splitlines()))


def rows_by_student(path):
    """A gradebook's cells, by the student's id and then by the heading."""
    headings, *body = csv_rows(path)
    return {row[0]: dict(zip(headings, row, strict=True)) for row in body}
