"""A model of the manual's rules for a term, which imports nothing of the product. Times are whole seconds.

Each assignment has the exercises q1 and q2, of two parts that ask for a number and are worth 5 each. The second part's
answer is 7. The first part's answer, its key, is 1; but q1's key can be mended to 2.

A link is named by the id that it was made for. After an alias, one student has two.
"""

from dataclasses import dataclass, field
from fractions import Fraction
from math import ceil, inf
from typing import NamedTuple

DAY = 86_400
EXERCISES = ("q1", "q2")
SECOND_ANSWER = 7
GRANTS = ("until", "longer")
FIXED_SCORE_REMEDIES = ("drop", "full-marks")


class Answer(NamedTuple):
    time: int
    part: int
    number: int


class HandedInFile(NamedTuple):
    """Work on q2 of the practice pack."""

    link: str
    time: int
    score: int


class Event(NamedTuple):
    pack: str
    link: str | None
    """`None` for a closing, which is for every link but those that it spares."""
    kind: str
    amount: int | str
    """A time, a length of time, or the exercise at which an attempt is given."""
    spared: frozenset = frozenset()

    def bears_on(self, links):
        return self.spared.isdisjoint(links) if self.kind == "closed" else self.link in links


@dataclass
class Attempt:
    link: str
    pack: str
    exercise: str
    key: int
    """The exercise's key when the attempt was begun."""
    answers: list[Answer] = field(default_factory=list)

    def score(self, key, until=inf):
        """A fifth of a part goes for each different wrong number before the right one."""
        total = 0
        for part, right in ((1, key), (2, SECOND_ANSWER)):
            numbers = [answer.number for answer in self.answers if answer.part == part and answer.time <= until]
            if right in numbers:
                wrong_numbers = set(numbers[: numbers.index(right)])
                total += 5 - len(wrong_numbers)
        return total

    def next_part(self, key):
        return 2 if any(answer.part == 2 or answer.number == key for answer in self.answers) else 1

    def is_finished(self):
        return any(answer.part == 2 and answer.number == SECOND_ANSWER for answer in self.answers)


@dataclass
class Settings:
    """One assignment in the course file."""

    exam: bool
    due: int
    minutes: int | None = None
    late: Fraction = Fraction(0)
    key: int = 1
    remedies: dict = field(default_factory=dict)
    rulings: dict = field(default_factory=dict)
    """By student: their own `due`, `minutes` or `score`."""

    def due_and_minutes(self, student):
        student_settings = self.rulings.get(student, {})
        return student_settings.get("due", self.due), student_settings.get("minutes", self.minutes)


@dataclass
class Clock:
    due: float
    closes: float
    length: float
    started: int | None = None

    @property
    def ends(self):
        return self.closes if self.started is None else min(self.closes, self.started + self.length)

    def gate(self, now):
        if now > self.ends:
            return "over"
        return "open" if self.shows_exercises else "ready"

    @property
    def shows_exercises(self):
        return self.length == inf or self.started is not None

    @property
    def deadline(self):
        return self.due if self.ends == inf else self.ends


@dataclass
class Term:
    packs: dict[str, Settings]
    roster: list[str]
    aliases: dict[str, str] = field(default_factory=dict)
    now: int = 0
    attempts: list[Attempt] = field(default_factory=list)
    files: list[HandedInFile] = field(default_factory=list)
    events: list[Event] = field(default_factory=list)

    def links(self, student):
        return [student, *(old for old, new in self.aliases.items() if new == student)]

    # Clocks

    def events_of(self, student, pack):
        links = self.links(student)
        return [event for event in self.events if event.pack == pack and event.bears_on(links)]

    def has_event(self, student, pack, *kinds):
        return any(event.kind in kinds for event in self.events_of(student, pack))

    def clock(self, student, pack):
        settings = self.packs[pack]
        due, minutes = settings.due_and_minutes(student)
        clock = Clock(due, closes=due if settings.exam else inf, length=60 * minutes if minutes else inf)
        events = self.events_of(student, pack)
        last_grant = max((index for index, event in enumerate(events) if event.kind == "until"), default=None)
        for index, event in enumerate(events):
            if event.kind == "started" and clock.started is None:
                clock.started = event.amount
            elif event.kind == "closed":
                clock.closes = min(clock.closes, event.amount - 0.5)
            elif event.kind == "longer":
                clock.due += event.amount
                clock.closes += event.amount
                clock.length += event.amount
            elif index == last_grant:
                clock.due = max(clock.due, event.amount)
                clock.closes = max(clock.closes, event.amount)
                if clock.started is not None:
                    clock.length = max(clock.length, event.amount - clock.started)
        return clock

    def gate(self, student, pack):
        return self.clock(student, pack).gate(self.now)

    def start(self, student, pack):
        if self.gate(student, pack) == "ready":
            self.events.append(Event(pack, student, "started", self.now))

    def give_minutes(self, student, pack, minutes):
        clock = self.clock(student, pack)
        if clock.length < inf and clock.started is None and self.now <= clock.deadline:
            self.events.append(Event(pack, student, "longer", 60 * minutes))
        else:
            self.give_time_until(student, pack, int(max(clock.deadline, self.now)) + 60 * minutes)

    def give_time_until(self, student, pack, time):
        self.events.append(Event(pack, student, "until", time))

    def take_time_back(self, student, pack):
        grants = [event for event in self.events_of(student, pack) if event.kind in GRANTS]
        self.events = [event for event in self.events if event not in grants]

    def with_own_time(self):
        """The students whom closing the exam would touch, and about whom it must ask."""
        exam = self.packs["exam"]

        def has_own_time(student):
            return self.has_event(student, "exam", *GRANTS) or exam.due_and_minutes(student) != (exam.due, exam.minutes)

        return [student for student in self.roster if self.gate(student, "exam") != "over" and has_own_time(student)]

    def close(self, ticked):
        spared = []
        for student in self.with_own_time():
            if student not in ticked:
                spared += self.links(student)
        self.events.append(Event("exam", None, "closed", self.now, frozenset(spared)))

    def reopen(self):
        self.events = [event for event in self.events if event.kind != "closed"]

    @property
    def released(self):
        closed = any(event.kind == "closed" for event in self.events)
        clocks = [self.clock(student, "exam") for student in self.roster]
        return all(self.now > (clock.ends if closed else clock.closes) for clock in clocks)

    # Attempts

    def give_attempt(self, student, exercise):
        self.events.append(Event("exam", student, "attempt", exercise))

    def allowed(self, student, pack, exercise):
        if not self.packs[pack].exam:
            return inf
        given = [event.amount for event in self.events_of(student, pack) if event.kind == "attempt"]
        return 1 + given.count(exercise)

    def attempts_of(self, student, pack, exercise):
        """The student's earliest attempts, as many as are allowed."""
        links = self.links(student)
        attempts = [
            attempt
            for attempt in self.attempts
            if attempt.link in links and attempt.pack == pack and attempt.exercise == exercise
        ]
        return attempts[: min(self.allowed(student, pack, exercise), len(attempts))]

    def key(self, pack, exercise):
        return self.packs[pack].key if exercise == "q1" else 1

    def keys(self, attempt):
        """The keys that the attempt is judged by, today's first."""
        regraded = self.packs[attempt.pack].remedies.get(attempt.exercise) == "regrade"
        return [self.key(attempt.pack, attempt.exercise), attempt.key] if regraded else [attempt.key]

    def answer(self, student, pack, exercise, right):
        """The number that the student gives. It is saved if it can count."""
        attempts = self.attempts_of(student, pack, exercise)
        attempt = attempts[-1] if attempts else Attempt(student, pack, exercise, self.key(pack, exercise))
        key = max(self.keys(attempt), key=attempt.score)
        part = attempt.next_part(key)
        right_number = key if part == 1 else SECOND_ANSWER
        wrong_number = other_key(key) if part == 1 else SECOND_ANSWER + 1
        number = right_number if right else wrong_number
        if self.gate(student, pack) == "open" and not attempt.is_finished():
            attempt.answers.append(Answer(self.now, part, number))
            if not attempts:
                self.attempts.append(attempt)
        return number

    def can_restart(self, student, pack, exercise):
        attempts = self.attempts_of(student, pack, exercise)
        has_one_left = len(attempts) < self.allowed(student, pack, exercise)
        return bool(self.gate(student, pack) == "open" and attempts and attempts[-1].answers and has_one_left)

    def restart(self, student, pack, exercise):
        self.attempts.append(Attempt(student, pack, exercise, self.key(pack, exercise)))

    # Scores

    def share_kept(self, student, pack, time):
        """What lateness leaves of work that is done at that time."""
        days_late = max(ceil(Fraction(time - self.clock(student, pack).due, DAY)), 0)
        return max(1 - self.packs[pack].late * days_late, 0)

    def took_part(self, student, pack):
        attempts = [attempt for exercise in EXERCISES for attempt in self.attempts_of(student, pack, exercise)]
        answered = any(attempt.answers for attempt in attempts)
        return answered or self.clock(student, pack).started is not None or bool(self.files_of(student, pack))

    def files_of(self, student, pack):
        return [file for file in self.files if file.link in self.links(student) and pack == "week"]

    def points(self, pack, exercise):
        return 0 if self.packs[pack].remedies.get(exercise) == "drop" else 10

    def maximum(self, pack):
        return sum(self.points(pack, exercise) for exercise in EXERCISES)

    def earned(self, student, pack, exercise, finished_only=False):
        """The best that any attempt was worth at any time, under any of its keys; or the best file."""
        if self.packs[pack].remedies.get(exercise) in FIXED_SCORE_REMEDIES:
            return self.points(pack, exercise) if self.took_part(student, pack) else 0
        scores = []
        for attempt in self.attempts_of(student, pack, exercise):
            if finished_only and not attempt.is_finished():
                continue
            for answer in attempt.answers:
                share = self.share_kept(student, pack, answer.time)
                scores += [attempt.score(key, answer.time) * share for key in self.keys(attempt)]
        if exercise == "q2":
            scores += [file.score * self.share_kept(student, pack, file.time) for file in self.files_of(student, pack)]
        return max(scores, default=0)

    def score(self, student, pack, finished_only=False):
        """The score in the gradebook; `None` if the student is missing."""
        student_settings = self.packs[pack].rulings.get(student, {})
        if "score" in student_settings:
            return student_settings["score"]
        if not self.took_part(student, pack):
            return None
        return sum(self.earned(student, pack, exercise, finished_only) for exercise in EXERCISES)

    def listed_score(self, student, pack):
        """The score on the student's list, and whether the list says that a part is kept back."""
        settings = self.packs[pack]
        sealed = settings.exam and not self.released and self.gate(student, pack) != "over"
        by_answers = [name for name in EXERCISES if settings.remedies.get(name) not in FIXED_SCORE_REMEDIES]
        attempts = [attempt for exercise in by_answers for attempt in self.attempts_of(student, pack, exercise)]
        under_way = any(attempt.answers and not attempt.is_finished() for attempt in attempts)
        pending = sealed and under_way and "score" not in settings.rulings.get(student, {})
        return self.score(student, pack, finished_only=sealed) or 0, pending


def other_key(key):
    return 2 if key == 1 else 1
