"""One student's judge on the server: the local one, behind the clock."""

from dataclasses import replace
from fractions import Fraction

from trainer.coach import drills
from trainer.errors import TrainerError
from trainer.judge.local import LocalJudge
from trainer.progress.served import SeatStore
from trainer.progress.shelf import Shelf
from trainer.server.classroom import Classroom
from trainer.server.clock import Sitting
from trainer.server.seats import Seat
from trainer.tutor.exercise import Exercise
from trainer.tutor.pack import Pack
from trainer.view.exercise import Note, Page, Place, Summary, View
from trainer.view.menus import Contents, Home
from trainer.view.slides import Lesson


class _Assigned(Shelf):
    def __init__(self, room: Classroom, seat: Seat) -> None:
        super().__init__(SeatStore(room.database, seat.key))
        self.room, self.seat = room, seat
        self._own_copies: dict[str, tuple[Pack, Pack]] = {}

    @property
    def titles(self) -> dict[str, str]:
        return {key: assignment.pack.title for key, assignment in self.room.assignments.items()}

    @property
    def chapters(self) -> dict[str, str]:
        return {key: assignment.pack.chapter for key, assignment in self.room.assignments.items()}

    def pack(self, pack_id: str) -> Pack:
        shared = self.room.pack(pack_id, self.room.released(pack_id))
        if self._own_copies.get(pack_id, [None])[0] is not shared:
            grants = self.room.database.grants(self.seat.key, pack_id)
            own = (each.on_terms(extra=grants.get(each.id, 0)) for each in shared.for_student(self.seat.key).exercises)
            self._own_copies[pack_id] = shared, replace(shared, exercises=tuple(own))
        return self._own_copies[pack_id][1]


class ServedJudge(LocalJudge):
    def __init__(self, room: Classroom, seat: Seat) -> None:
        shelf = _Assigned(room, seat)
        super().__init__(shelf.store, shelf)
        self.room, self.seat = room, seat

    @classmethod
    def of(cls, room: Classroom, seat: Seat) -> "ServedJudge":
        judge: ServedJudge = seat.memory.get("judge") or seat.memory.setdefault("judge", cls(room, seat))
        return judge

    def home(self) -> Home:
        return replace(super().home(), student=str(self.seat.member), title=self.room.course.title)

    def contents(self, pack: str) -> Contents:
        sitting, now = self.room.sitting(self.seat, pack), self.room.now()
        contents, gate = super().contents(pack), sitting.gate(now)
        if not self._is_shown(sitting):
            unseen = Summary(Fraction(0), contents.summary.points, 0, 0, ())
            contents = replace(contents, items=(), stopped=None, lesson=(), untaught=False, summary=unseen)
        lead = f"{contents.lead} {sitting.advice(now)}".strip()
        return replace(contents, lead=lead, gate=gate, when=sitting.when(now), seconds_left=sitting.seconds_left(now))

    def start(self, pack: str) -> Contents:
        self.room.start(self.seat, pack)
        return self.contents(pack)

    def send(self, place: Place, turn: str, line: str) -> View:
        session = self._at(place)
        if self._is_over(place) and not session.repeats(line, turn):
            view, note = self._view(place), Note("invalid", "Time is up, so that answer does not count.", False)
            return replace(view, page=replace(view.page, note=note, what_if=None))
        return super().send(place, turn, line)

    def restart(self, place: Place) -> View:
        if self._is_over(place):
            raise TrainerError("Time is up, so there is no new attempt. Your instructor can give you more time.")
        return super().restart(place)

    def review(self, place: Place) -> tuple[Page, ...]:
        self._admit(place)
        return super().review(place)

    def lesson(self, place: Place) -> Lesson:
        self._admit(place)
        return super().lesson(place)

    def terms(self, pack: str, text: str) -> dict[str, str]:
        shown = pack not in self.room.assignments or self._is_shown(self.room.sitting(self.seat, pack))
        return super().terms(pack if shown else "", text)

    def _sitting(self, place: Place) -> Sitting | None:
        is_drill = place.pack == drills.PACK and place.pack not in self.room.assignments
        return None if is_drill else self.room.sitting(self.seat, place.pack)

    def _is_over(self, place: Place) -> bool:
        return (sitting := self._sitting(place)) is not None and sitting.gate(self.room.now()) == "over"

    def _is_shown(self, sitting: Sitting) -> bool:
        """Not to one who never started their clock, even afterwards: they may yet be given time."""
        return sitting.gate(self.room.now()) != "early" and bool(sitting.started or not sitting.length)

    def _admit(self, place: Place) -> None:
        if (sitting := self._sitting(place)) and not self._is_shown(sitting):
            waiting = "You have not started it yet. " * (sitting.gate(self.room.now()) == "ready")
            raise TrainerError(
                f"{self.shelf.titles[place.pack]} is not open. {waiting}{sitting.advice(self.room.now())}"
            )

    def _find(self, place: Place) -> tuple[Exercise, str]:
        self._admit(place)
        return super()._find(place)

    def _view(self, place: Place) -> View:
        view, sitting = super()._view(place), self._sitting(place)
        if sitting is None:
            return view
        notice = sitting.advice(self.room.now()) if view.form and self._is_over(place) else view.notice
        return replace(view, seconds_left=sitting.seconds_left(self.room.now()), notice=notice)
