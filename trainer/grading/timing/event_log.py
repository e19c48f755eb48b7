"""What has happened on a server besides answers: starts, grants, closings and releases. It is only ever added to."""

import json
import threading
from collections import defaultdict
from collections.abc import Collection
from datetime import datetime, timedelta, timezone
from operator import itemgetter

from trainer.grading.timing.clock import Closed, Event, ExtraAttempt, Granted, Lengthened, Released, Started
from trainer.storage.class_database import ClassDatabase

EVERYONE = ""
"""In place of a student's key."""
_EPOCH = datetime(1970, 1, 1, tzinfo=timezone.utc)
_SECOND = timedelta(seconds=1)


class PackEvents:
    """The events of one assignment."""

    def __init__(self) -> None:
        self._own: dict[str, list[tuple[int, Event]]] = defaultdict(list)
        self._closings: list[tuple[int, Event, set[str]]] = []
        self.latest_change = 0
        """The number of the last event that can have moved the end of the exam."""

    def of(self, keys: Collection[str]) -> list[Event]:
        """The events that bear on one student, in order."""
        own = [each for key in {EVERYONE, *keys} for each in self._own.get(key, ())]
        own += [(number, event) for number, event, spared in self._closings if spared.isdisjoint(keys)]
        return [event for _, event in sorted(own, key=itemgetter(0))]

    @property
    def closed(self) -> bool:
        return bool(self._closings)

    def take(self, number: int, student: str, kind: str, amount: int, detail: str) -> None:
        """Take in one row of the table `events`."""
        time = _EPOCH + amount * _SECOND
        match kind:
            case "started":
                self._own[student].append((number, Started(time)))
            case "granted":
                self._own[student].append((number, Granted(time)))
            case "lengthened":
                self._own[student].append((number, Lengthened(amount * _SECOND)))
            case "released":
                self._own[student].append((number, Released(time)))
            case "withdrawn":
                own = self._own[student]
                self._own[student] = [each for each in own if not isinstance(each[1], Granted | Lengthened)]
            case "closed":
                self._closings.append((number, Closed(time), set(json.loads(detail))))
            case "reopened":
                self._closings = []
            case "attempts":
                self._own[student].extend((number, ExtraAttempt(detail)) for _ in range(amount))
        if kind != "started" or self.closed:
            self.latest_change = number


class Events:
    """The events of a whole data folder, by pack. Other processes add to them too."""

    def __init__(self, database: ClassDatabase) -> None:
        self._database, self._latest = database, 0
        self._packs: dict[str, PackEvents] = {}
        self._reading = threading.Lock()
        self.catch_up()

    def __getitem__(self, pack: str) -> PackEvents:
        if pack not in self._packs:
            self._packs.setdefault(pack, PackEvents())  # Another thread may have come first.
        return self._packs[pack]

    def catch_up(self) -> None:
        query = "SELECT pack, id, student, kind, amount, detail FROM events WHERE id > ? ORDER BY id"
        with self._reading:
            for pack, number, *event in self._database.run(query, self._latest):
                self[pack].take(number, *event)
                self._latest = number

    def add(self, pack: str, key: str, event: Started | Granted | Lengthened | Released | ExtraAttempt) -> None:
        """Times are kept in whole seconds. A start is rounded up, so that no student loses by that."""
        match event:
            case Started(at):
                self._add(pack, key, "started", _seconds(at) + 1 if at.microsecond else _seconds(at))
            case Granted(until):
                self._add(pack, key, "granted", _seconds(until))
            case Released(at):
                self._add(pack, key, "released", _seconds(at))
            case Lengthened(by):
                self._add(pack, key, "lengthened", by // _SECOND)
            case ExtraAttempt(exercise):
                self._add(pack, key, "attempts", 1, exercise)

    def withdraw_time(self, pack: str, key: str, at: datetime) -> None:
        self._add(pack, key, "withdrawn", _seconds(at))

    def close(self, pack: str, at: datetime, spared: Collection[str]) -> None:
        """Close the exam for all but the students with those keys."""
        self._add(pack, EVERYONE, "closed", _seconds(at), json.dumps(sorted(spared)))

    def reopen(self, pack: str, at: datetime) -> None:
        self._add(pack, EVERYONE, "reopened", _seconds(at))

    def _add(self, pack: str, key: str, kind: str, amount: int, detail: str = "") -> None:
        query = "INSERT INTO events (pack, student, kind, amount, detail) VALUES (?, ?, ?, ?, ?)"
        self._database.run(query, pack, key, kind, amount, detail)
        self.catch_up()


def _seconds(time: datetime) -> int:
    return (time - _EPOCH) // _SECOND
