"""The manual's rules for a term, apart from the product. Times are whole seconds.

Each assignment has the exercises q1 and q2, of two parts that ask for a number and are worth 5 each. The second part's
answer is 7. The first's is 1; but q1's key can be mended to 2.
"""

from dataclasses import dataclass, field
from fractions import Fraction
from math import ceil, inf

DAY = 86_400
EXERCISES = ("q1", "q2")


@dataclass
class Attempt:
    link: str
    pack: str
    exercise: str
    key: int
    """That of the first part, when the attempt was begun."""
    answers: list = field(default_factory=list)
    """Each as its time, its part and its number."""

    def score(self, key, until=inf):
        """A fifth of a part goes for each different wrong number before the right one."""
        total = 0
        for part, right in ((1, key), (2, 7)):
            said = [number for time, own, number in self.answers if own == part and time <= until]
            if right in said:
                total += 5 - len(set(said[: said.index(right)]))
        return total

    def part(self, key):
        """That which is asked next, under that key."""
        return 2 if any(part == 2 or number == key for _, part, number in self.answers) else 1

    def is_finished(self, until=inf):
        return any((part, number) == (2, 7) and time <= until for time, part, number in self.answers)


@dataclass
class Settings:
    """Of one assignment in the course file."""

    exam: bool
    due: int
    minutes: int | None = None
    late: Fraction = Fraction(0)
    key: int = 1
    remedies: dict = field(default_factory=dict)
    own: dict = field(default_factory=dict)
    """By student: their `due`, `minutes` or `score`."""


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
        return "ready" if self.length < inf and self.started is None else "open"

    @property
    def shown(self):
        return self.length == inf or self.started is not None


@dataclass
class Term:
    packs: dict
    roster: list
    aliases: dict = field(default_factory=dict)
    now: int = 0
    attempts: list = field(default_factory=list)
    files: list = field(default_factory=list)
    """Of q2 in the practice pack, each as its id, its time and its score."""
    events: list = field(default_factory=list)
    """Each as its pack, its link, what happened and an amount."""

    def links(self, student):
        return [student, *(old for old, own in self.aliases.items() if own == student)]

    def happened(self, student, pack):
        """A closing is for every link but those that it lists."""
        links = set(self.links(student))
        return [
            (what, amount)
            for where, link, what, amount in self.events
            if where == pack and (not links & link if what == "closed" else link in links)
        ]

    def clock(self, student, pack):
        settings, events = self.packs[pack], self.happened(student, pack)
        own = settings.own.get(student, {})
        due, minutes = own.get("due", settings.due), own.get("minutes", settings.minutes)
        clock = Clock(due, due if settings.exam else inf, 60 * minutes if minutes else inf)
        last_grant = max((at for at, (what, _) in enumerate(events) if what == "until"), default=None)
        for at, (what, amount) in enumerate(events):
            if what == "started" and clock.started is None:
                clock.started = amount
            elif what == "closed":
                clock.closes = min(clock.closes, amount - 0.5)
            elif what == "longer":
                clock = Clock(clock.due + amount, clock.closes + amount, clock.length + amount, clock.started)
            elif at == last_grant:
                clock.due, clock.closes = max(clock.due, amount), max(clock.closes, amount)
                if clock.started is not None:
                    clock.length = max(clock.length, amount - clock.started)
        return clock

    def gate(self, student, pack):
        return self.clock(student, pack).gate(self.now)

    def start(self, student, pack):
        if self.gate(student, pack) == "ready":
            self.events.append((pack, student, "started", self.now))

    def give_minutes(self, student, pack, minutes):
        clock = self.clock(student, pack)
        end = clock.due if clock.ends == inf else clock.ends
        if clock.length < inf and clock.started is None and self.now <= end:
            self.events.append((pack, student, "longer", 60 * minutes))
        else:
            self.events.append((pack, student, "until", int(max(end, self.now)) + 60 * minutes))

    def take_time_back(self, student, pack):
        own = [(pack, link, what) for link in self.links(student) for what in ("until", "longer")]
        self.events = [event for event in self.events if event[:3] not in own]

    def with_own_time(self):
        """Those whom closing the exam would touch, and about whom it must ask."""
        settings = self.packs["exam"]

        def differs(student):
            own = settings.own.get(student, {})
            granted = any(what in ("until", "longer") for what, _ in self.happened(student, "exam"))
            usual = own.get("due", settings.due), own.get("minutes", settings.minutes)
            return granted or usual != (settings.due, settings.minutes)

        return [student for student in self.roster if self.gate(student, "exam") != "over" and differs(student)]

    def close(self, ticked):
        spared = {link for student in self.with_own_time() if student not in ticked for link in self.links(student)}
        self.events.append(("exam", spared, "closed", self.now))

    def reopen(self):
        self.events = [event for event in self.events if event[2] != "closed"]

    @property
    def released(self):
        closed = any(what == "closed" for _, _, what, _ in self.events)
        clocks = [self.clock(student, "exam") for student in self.roster]
        return all(self.now > (clock.ends if closed else clock.closes) for clock in clocks)

    def allowed(self, student, pack, exercise):
        if not self.packs[pack].exam:
            return inf
        return 1 + self.happened(student, pack).count(("attempt", exercise))

    def own_attempts(self, student, pack, exercise):
        """The first so many."""
        own = [each for each in self.attempts if each.link in self.links(student)]
        own = [each for each in own if (each.pack, each.exercise) == (pack, exercise)]
        return own[: min(self.allowed(student, pack, exercise), len(own))]

    def key(self, pack, exercise):
        return self.packs[pack].key if exercise == "q1" else 1

    def keys(self, attempt):
        """Those that judge it, today's first."""
        regraded = self.packs[attempt.pack].remedies.get(attempt.exercise) == "regrade"
        return [self.key(attempt.pack, attempt.exercise), attempt.key] if regraded else [attempt.key]

    def answer(self, student, pack, exercise, right):
        """The number that is given. It is saved if it can count."""
        own = self.own_attempts(student, pack, exercise)
        attempt = own[-1] if own else Attempt(student, pack, exercise, self.key(pack, exercise))
        key = max(self.keys(attempt), key=attempt.score)
        part = attempt.part(key)
        number = {1: key if right else 3 - key, 2: 7 if right else 8}[part]
        if self.gate(student, pack) == "open" and not attempt.is_finished():
            attempt.answers.append((self.now, part, number))
            if not own:
                self.attempts.append(attempt)
        return number

    def can_restart(self, student, pack, exercise):
        own = self.own_attempts(student, pack, exercise)
        room = len(own) < self.allowed(student, pack, exercise)
        return bool(self.gate(student, pack) == "open" and own and own[-1].answers and room)

    def restart(self, student, pack, exercise):
        self.attempts.append(Attempt(student, pack, exercise, self.key(pack, exercise)))

    def kept(self, student, pack, time):
        days = max(ceil(Fraction(time - self.clock(student, pack).due, DAY)), 0)
        return max(1 - self.packs[pack].late * days, 0)

    def took_part(self, student, pack):
        answered = any(each.answers for key in EXERCISES for each in self.own_attempts(student, pack, key))
        return answered or self.clock(student, pack).started is not None or bool(self.own_files(student, pack))

    def own_files(self, student, pack):
        return [(time, score) for link, time, score in self.files if link in self.links(student) and pack == "week"]

    def points(self, pack, exercise):
        return 0 if self.packs[pack].remedies.get(exercise) == "drop" else 10

    def maximum(self, pack):
        return sum(self.points(pack, exercise) for exercise in EXERCISES)

    def earned(self, student, pack, exercise, finished_only=False):
        if self.packs[pack].remedies.get(exercise) in ("drop", "full-marks"):
            return self.points(pack, exercise) if self.took_part(student, pack) else 0
        scores = [
            attempt.score(key, time) * self.kept(student, pack, time)
            for attempt in self.own_attempts(student, pack, exercise)
            for key in self.keys(attempt)
            for time, _, _ in attempt.answers
            if attempt.is_finished() or not finished_only
        ]
        if exercise == "q2":
            scores += [score * self.kept(student, pack, time) for time, score in self.own_files(student, pack)]
        return max(scores, default=0)

    def score(self, student, pack, finished_only=False):
        """In the gradebook; `None` if it is missing."""
        if (given := self.packs[pack].own.get(student, {}).get("score")) is not None:
            return given
        if not self.took_part(student, pack):
            return None
        return sum(self.earned(student, pack, exercise, finished_only) for exercise in EXERCISES)

    def seen(self, student, pack):
        """The score on the student's list, and whether it says that a part is kept back."""
        settings = self.packs[pack]
        sealed = settings.exam and not self.released and self.gate(student, pack) != "over"
        by_answers = [key for key in EXERCISES if settings.remedies.get(key) not in ("drop", "full-marks")]
        attempts = [each for key in by_answers for each in self.own_attempts(student, pack, key)]
        running = any(each.answers and not each.is_finished() for each in attempts)
        pending = sealed and running and "score" not in settings.own.get(student, {})
        return self.score(student, pack, finished_only=sealed) or 0, pending
