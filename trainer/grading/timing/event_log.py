"""What has happened on a server besides answers: starts, grants, closings and releases. It is only ever added to."""

import json
import threading
from collections import defaultdict
from collections.abc import Collection
from datetime import datetime, timedelta, timezone
from typing import NamedTuple

from trainer.grading.timing.clock import Closed, Event, ExtraAttempt, Granted, Lengthened, Released, Started
from trainer.storage.class_database import ClassDatabase

EVERYONE = ""
"""Stands in place of a student's key, in an event that bears on the whole class."""
_EPOCH = datetime(1970, 1, 1, tzinfo=timezone.utc)
_SECOND = timedelta(seconds=1)


class _Entry(NamedTuple):
    number: int
    """The id of its row, which gives the order of events."""
    event: Event


class _Closing(NamedTuple):
    entry: _Entry
    spared: set[str]
    """The students for whom the exam stays open, by student key."""


class PackEvents:
    """The events of one assignment that are still in force."""

    def __init__(self) -> None:
        self._by_student: dict[str, list[_Entry]] = defaultdict(list)
        self._closings: list[_Closing] = []
        self.latest_change = 0
        """The number of the last event that can have moved the end of the exam."""

    def of(self, student_keys: Collection[str]) -> list[Event]:
        """The events that bear on one student, in order. A student has several keys if an alias has joined two ids."""
        entries: list[_Entry] = []
        for student in {EVERYONE, *student_keys}:
            entries += self._by_student.get(student, ())
        entries += [closing.entry for closing in self._closings if closing.spared.isdisjoint(student_keys)]
        entries.sort(key=lambda entry: entry.number)
        return [entry.event for entry in entries]

    @property
    def closed(self) -> bool:
        return bool(self._closings)

    def apply_row(self, number: int, student: str, kind: str, amount: int, detail: str) -> None:
        """Take in one row of the table `events`. Its amount is a time, a length in seconds or a count, by its kind."""
        time = _EPOCH + amount * _SECOND
        match kind:
            case "started":
                self._append(student, number, Started(time))
            case "granted":
                self._append(student, number, Granted(time))
            case "lengthened":
                self._append(student, number, Lengthened(amount * _SECOND))
            case "released":
                self._append(student, number, Released(time))
            case "attempts":
                for _ in range(amount):
                    self._append(student, number, ExtraAttempt(exercise=detail))
            case "withdrawn":
                self._by_student[student] = [
                    entry for entry in self._by_student[student] if not isinstance(entry.event, Granted | Lengthened)
                ]
            case "closed":
                self._closings.append(_Closing(_Entry(number, Closed(time)), spared=set(json.loads(detail))))
            case "reopened":
                self._closings = []
        if kind != "started" or self.closed:
            self.latest_change = number

    def _append(self, student: str, number: int, event: Event) -> None:
        self._by_student[student].append(_Entry(number, event))


class Events:
    """The events of a whole data folder, by the id of the pack. Other processes add to them too."""

    def __init__(self, database: ClassDatabase) -> None:
        self._database = database
        self._last_row_read = 0
        self._by_pack: dict[str, PackEvents] = {}
        self._reading_lock = threading.Lock()
        self.catch_up()

    def __getitem__(self, pack: str) -> PackEvents:
        if pack not in self._by_pack:
            self._by_pack.setdefault(pack, PackEvents())  # Another thread may have come first.
        return self._by_pack[pack]

    def catch_up(self) -> None:
        """Read the rows that have been added since the last time."""
        query = "SELECT pack, id, student, kind, amount, detail FROM events WHERE id > ? ORDER BY id"
        with self._reading_lock:
            for pack, number, student, kind, amount, detail in self._database.run(query, self._last_row_read):
                self[pack].apply_row(number, student, kind, amount, detail)
                self._last_row_read = number

    def add(self, pack: str, student_key: str, event: Started | Granted | Lengthened | Released | ExtraAttempt) -> None:
        """Times are kept in whole seconds. A start is rounded up, so that no student loses by that."""
        match event:
            case Started(at):
                rounded_up = _epoch_seconds(at) + 1 if at.microsecond else _epoch_seconds(at)
                self._insert(pack, student_key, "started", rounded_up)
            case Granted(until):
                self._insert(pack, student_key, "granted", _epoch_seconds(until))
            case Released(at):
                self._insert(pack, student_key, "released", _epoch_seconds(at))
            case Lengthened(by):
                self._insert(pack, student_key, "lengthened", by // _SECOND)
            case ExtraAttempt(exercise):
                self._insert(pack, student_key, "attempts", amount=1, detail=exercise)

    def withdraw_time(self, pack: str, student_key: str, at: datetime) -> None:
        """Take back all the time that the student has been given."""
        self._insert(pack, student_key, "withdrawn", _epoch_seconds(at))

    def close(self, pack: str, at: datetime, spared: Collection[str]) -> None:
        """Close the exam for all but the students whose keys are in `spared`."""
        self._insert(pack, EVERYONE, "closed", _epoch_seconds(at), detail=json.dumps(sorted(spared)))

    def reopen(self, pack: str, at: datetime) -> None:
        """Undo every closing of the exam."""
        self._insert(pack, EVERYONE, "reopened", _epoch_seconds(at))

    def _insert(self, pack: str, student_key: str, kind: str, amount: int, detail: str = "") -> None:
        query = "INSERT INTO events (pack, student, kind, amount, detail) VALUES (?, ?, ?, ?, ?)"
        self._database.run(query, pack, student_key, kind, amount, detail)
        self.catch_up()


def _epoch_seconds(time: datetime) -> int:
    return (time - _EPOCH) // _SECOND
