"""The students of a class, and how one is found by an id or a name."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches

from trainer.common.student_ids import student_key

_LEADING_ZEROS_OR_PUNCTUATION = re.compile(r"(?<![0-9])0+(?=[0-9])|[\W_]")
"""The `-00` in `st-004`."""
_WORD = re.compile(r"[^\W_]+")


@dataclass(frozen=True, eq=False)
class Member:
    """One student of the class."""

    id: str
    name: str = ""
    other_ids: tuple[str, ...] = ()
    """The other ids in the student's row, such as an email."""
    accounts: Mapping[str, str] = field(default_factory=dict)
    """By platform: the number that its downloads know the student by."""
    canvas_cells: tuple[str, ...] = ()
    """The four cells by which Canvas knows the student's row again."""
    moodle_participant: str = ""
    """What Moodle's grading worksheet calls the student, such as `Participant 501`."""
    moodle_id: str = ""
    """The student's id in an import for Moodle, which takes one kind for the whole class. Empty if they lack it."""

    @property
    def student_keys(self) -> set[str]:
        """All of the student's ids, as `student_key` gives them. An email counts with its domain and without."""
        ids = (self.id, *self.other_ids)
        return {student_key(form) for form in (*ids, *map(_without_domain, ids))}

    def resembles(self, typed: str) -> bool:
        """Whether the typed text is the student's name, or one of their ids but for zeros, dashes or a domain."""
        return _loose_id(typed) in {_loose_id(key) for key in self.student_keys} or self.is_called(typed)

    def is_called(self, name: str) -> bool:
        """Whether it is the student's name, in any order: `Zoë Adé` is also `Ade, Zoe`, and Canvas's `adezoe`."""
        run_together = "".join(_words(name))
        if not run_together or _sorted_letters(name) != _sorted_letters(self.name):
            return False
        return all(word in run_together for word in _words(self.name))

    def shares_a_name(self, name: str) -> bool:
        """Whether the two names have a word in common, as `Bob Ray` and `Robert Ray` do. An initial is not enough."""
        return any(len(word) > 1 and word in _words(name) for word in _words(self.name))

    def __str__(self) -> str:
        return f"{self.id} ({self.name})" if self.name else self.id


def _without_domain(student: str) -> str:
    return student.partition("@")[0]


def _loose_id(student: str) -> str:
    """`ST-004@example.edu` is `st4`."""
    return _LEADING_ZEROS_OR_PUNCTUATION.sub("", _without_domain(student_key(student)))


def _words(name: str) -> list[str]:
    """The words of a name, without capitals, accents or apostrophes."""
    decomposed = unicodedata.normalize("NFKD", name.casefold().replace("'", "").replace("’", ""))
    return _WORD.findall("".join(letter for letter in decomposed if not unicodedata.combining(letter)))


def _sorted_letters(name: str) -> str:
    """A form of the name that is the same whatever the order of its words, and whether or not they run together."""
    return "".join(sorted("".join(_words(name))))


@dataclass(frozen=True)
class ReadingNotes:
    """What the instructor should know of how a roster was read."""

    note: str = ""
    """Which code page was guessed, if the file is not Unicode."""
    warnings: tuple[str, ...] = ()
    """Where students may have been left out."""
    for_moodle: str = ""
    """What to know before importing grades into Moodle."""


class Roster:
    def __init__(
        self,
        members: Sequence[Member],
        aliases: Mapping[str, str] | None = None,
        reading_notes: ReadingNotes | None = None,
    ) -> None:
        """`aliases` leads from an id as it was typed to the id on the roster."""
        self.members = members
        self.reading_notes = reading_notes or ReadingNotes()

        self.by_account: dict[tuple[str, str], Member] = {}
        """By the platform, and the student's number there."""
        self._by_letters_of_name: dict[str, list[Member]] = defaultdict(list)
        for member in members:
            self._by_letters_of_name[_sorted_letters(member.name)].append(member)
            for platform, account in member.accounts.items():
                self.by_account[platform, account] = member

        self._by_main_id = {student_key(member.id): member for member in members}
        self._by_any_id = _by_unshared_id(members) | self._by_main_id
        by_alias = {}
        for typed, real_id in (aliases or {}).items():
            if owner := self.find(real_id):
                by_alias[student_key(typed)] = owner
        self._by_main_id |= by_alias
        self._by_any_id |= by_alias

    def find(self, student: str) -> Member | None:
        """The student with this id or alias, or with this among the other ids of their row, if it is theirs alone."""
        return self._by_any_id.get(student_key(student))

    def with_id(self, student: str) -> Member | None:
        """The student with this id or alias. The other ids of a row do not count."""
        return self._by_main_id.get(student_key(student))

    def with_name(self, name: str) -> list[Member]:
        candidates = self._by_letters_of_name.get(_sorted_letters(name), [])
        return [member for member in candidates if member.is_called(name)]

    def near_matches(self, typed: str) -> list[Member]:
        """Who may have been meant by an id that is not on the roster. It is for the instructor to say."""
        if alike := [member for member in self.members if member.resembles(typed)]:
            return alike
        close_ids = get_close_matches(student_key(typed), self._by_any_id, n=3, cutoff=0.74)
        return list(dict.fromkeys(self._by_any_id[close_id] for close_id in close_ids))


def _by_unshared_id(members: Sequence[Member]) -> dict[str, Member]:
    """The students by each of their ids that no classmate has too."""
    owners: dict[str, set[Member]] = defaultdict(set)
    for member in members:
        for key in member.student_keys:
            owners[key].add(member)
    return {key: sharing.pop() for key, sharing in owners.items() if len(sharing) == 1}
