"""The students of a class, and how one is found by an id or a name."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches

from trainer.common.student_ids import student_key


@dataclass(frozen=True, eq=False)
class Member:
    id: str
    name: str = ""
    others: tuple[str, ...] = ()
    """The other ids in their row."""
    accounts: Mapping[str, str] = field(default_factory=dict)
    """By platform: the number that its downloads know them by."""
    canvas: tuple[str, ...] = ()
    """The four cells by which Canvas knows their row again."""
    participant: str = ""
    """What Moodle's grading worksheet calls them."""
    in_moodle: str = ""
    """Their id in an import for Moodle, which takes one kind for the whole class; empty if they have none of it."""

    @property
    def ids(self) -> set[str]:
        return {student_key(form) for each in (self.id, *self.others) for form in (each, each.partition("@")[0])}

    def resembles(self, typed: str) -> bool:
        """Whether that is one of their ids but for zeros, dashes or a domain; or their name."""
        return _loosely(typed) in map(_loosely, self.ids) or self.is_called(typed)

    def is_called(self, name: str) -> bool:
        """`Zoë Adé` is also `Ade, Zoe`, and Canvas's `adezoe`."""
        run = "".join(_words(name))
        return bool(run) and _letters(name) == _letters(self.name) and all(word in run for word in _words(self.name))

    def shares_a_name(self, name: str) -> bool:
        """As `Bob Ray` does with `Robert Ray`. An initial is not enough."""
        return any(len(word) > 1 and word in _words(name) for word in _words(self.name))

    def __str__(self) -> str:
        return f"{self.id} ({self.name})" if self.name else self.id


def _loosely(student: str) -> str:
    return re.sub(r"(?<![0-9])0+(?=[0-9])|[\W_]", "", student_key(student).partition("@")[0])


def _words(name: str) -> list[str]:
    letters = unicodedata.normalize("NFKD", name.casefold().replace("'", "").replace("’", ""))
    return re.findall(r"[^\W_]+", "".join(letter for letter in letters if not unicodedata.combining(letter)))


def _letters(name: str) -> str:
    return "".join(sorted("".join(_words(name))))


@dataclass(frozen=True)
class Remarks:
    """What the instructor should know of how a roster was read."""

    note: str = ""
    warnings: tuple[str, ...] = ()
    """Where students may have been left out."""
    for_moodle: str = ""
    """What to know before an import."""


class Roster:
    def __init__(
        self, members: Sequence[Member], aliases: Mapping[str, str] | None = None, remarks: Remarks | None = None
    ) -> None:
        self.members, self.remarks = members, remarks or Remarks()
        owners: dict[str, set[Member]] = defaultdict(set)
        self._by_name: dict[str, list[Member]] = defaultdict(list)
        for member in members:
            self._by_name[_letters(member.name)].append(member)
            for key in member.ids:
                owners[key].add(member)
        self._by_key = {key: found.pop() for key, found in owners.items() if len(found) == 1}
        self._by_id = {student_key(member.id): member for member in members}
        self._by_key |= self._by_id
        by_alias = {student_key(typed): found for typed, own in (aliases or {}).items() if (found := self.find(own))}
        self._by_id |= by_alias
        self._by_key |= by_alias
        self.by_account = {account: member for member in members for account in member.accounts.items()}

    def find(self, student: str) -> Member | None:
        """By their id, an alias, or any other id in their row that is theirs alone."""
        return self._by_key.get(student_key(student))

    def with_id(self, student: str) -> Member | None:
        """By their id or an alias alone."""
        return self._by_id.get(student_key(student))

    def named(self, name: str) -> list[Member]:
        return [member for member in self._by_name.get(_letters(name), []) if member.is_called(name)]

    def near(self, typed: str) -> list[Member]:
        """Who may have been meant. It is for the instructor to say."""
        if alike := [member for member in self.members if member.resembles(typed)]:
            return alike
        close = get_close_matches(student_key(typed), self._by_key, n=3, cutoff=0.74)
        return list(dict.fromkeys(self._by_key[key] for key in close))
