"""The referees' one way to the product: they set a pack, say lines, and see what `play --json` would print."""

import os
from dataclasses import dataclass
from functools import cached_property
from random import Random

from tests.support import THOROUGH, attempt_record, pack_text
from trainer.teaching.packs.loader import read_pack
from trainer.teaching.tutor.attempt import Attempt

NOTATIONS = ("min", "max", "bottom", "cj-zj", "dictionary")
USUAL_SHARE = 20
"""The usual run gives one in so many of a thorough run's answers."""


class Session:
    """One referee's seeded random numbers, and the answers that it has yet to give."""

    def __init__(self, name, answers):
        self.random = Random(name + os.environ.get("REFEREE_SEED", ""))
        self.left = answers if THOROUGH else answers // USUAL_SHARE

    def __bool__(self):
        return self.left > 0

    def start(self, keys, notation="min"):
        """A student at that exercise; `None` if the pack is refused."""
        reading = read_pack(pack_text({"id": "e", **keys}, format=2, id="pack"), "pack")
        if reading.findings.faults:
            return None
        return Student(self, Attempt.begin(reading.pack.exercises[0], notation), (keys, notation))


@dataclass(frozen=True)
class Student:
    """`say` gives a new one, so many answers can be tried at one question."""

    _session: Session
    _attempt: Attempt
    story: tuple
    """The exercise, the notation and each line said: all that is needed to see a failure again."""

    def say(self, line):
        if line not in ("hint", "skip", "undo"):
            self._session.left -= 1
        return Student(self._session, self._attempt.answer(line), (*self.story, line))

    @property
    def code(self):
        return self._attempt.feedback.code

    @property
    def text(self):
        return self._attempt.feedback.text.replace("−", "-")

    @property
    def mistakes(self):
        return len(self._attempt.mistakes)

    @cached_property
    def record(self):
        """All of it, which takes longer than the three above."""
        return attempt_record(self._attempt)

    def __repr__(self):
        return f"{self.story} → {self._attempt.feedback and (self.code, self.text)}"
