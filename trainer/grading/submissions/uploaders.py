"""Who uploaded a file and when, as the bulk download of a learning platform tells it."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from pathlib import PurePosixPath

import yaml

from trainer.common.text import printable
from trainer.grading.iso_time import read_iso_time

SERVER = "the server"
"""The platform of work that was done on the trainer's own server."""
GRADESCOPE_LIST = "submission_metadata.yml"
"""The file in which an export from Gradescope lists who uploaded each folder."""

_CANVAS = re.compile(r"(?P<name>[^_]*)(?P<late>_LATE|_late)?_(?P<account>[0-9]+)_[0-9]+_.+")
"""`studenta_LATE_101_901_w.json`"""
_CANVAS_GROUP = re.compile(r"(?P<name>.+?)(?P<late>_LATE|_late)?_(?P<account>[0-9]{3,})_[0-9]{3,}_.+")
"""`team_1_LATE_101_901_w.json`, where 101 is one of the team"""
_CANVAS_ANONYMOUS = re.compile(r"(?P<late>LATE_|late_)?anon_(?P<account>[0-9A-Za-z]+)_[0-9]+_.+")
"""`LATE_anon_aB3xZ_901_w.json`"""
_CANVAS_NAMELESS = re.compile(r"(?P<name>)_?(?P<late>LATE|late)_(?P<account>[0-9]+)_[0-9]+_.+")
"""`LATE_101_901_w.json`"""
_MOODLE = re.compile(r"(?P<name>.*?)_(?P<account>[0-9]+)_assignsubmission_(?P<kind>[a-z]+)")
"""`Student A_501_assignsubmission_file`"""
_BLACKBOARD = re.compile(
    r"(?P<assignment_and_user>.+?_.+?)"
    r"_[^\W\d_][^_]*"  # the word for an attempt, in any language
    r"_(?P<time>[0-9]{4}(?:-[0-9]{2}){5})"
    r"(?P<ending>_.+|\.txt)"  # the student's own name for the file, or the ending of a receipt
)
"""`Week 3_st01_attempt_2027-01-18-21-26-00_w.json`"""
_BRIGHTSPACE = re.compile(
    r"(?:(?P<account>[0-9]+)-[0-9]+ - )?"  # older downloads lack this
    r"(?P<ids_and_name>.+?)(?: ?- |_)"
    r"(?P<time>[^-_]*(?<![0-9A-Za-z])20[0-9]{2}(?![0-9])[^-_]*?"  # any date with a year in it
    r"|[0-9]{4}-[0-9-]{5} [0-9]+(?: [AP]M)?)"  # 2027-01-18 2126
    r"(?:(?: - |_).+)?"  # the student's own name for the file
)
"""`39701-25573 - N0000001 - Student A - Jan 18, 2027 926 PM - w.json`"""
_THREE_DIGIT_TIME = re.compile(r" ([0-9]{3})( [AP]M)?$")
"""The end of `JAN 18 2027 926 PM`."""
_DATE_THEN_FOUR_DIGIT_TIME = re.compile(r"[0-9]{2}.* [0-9]{4}( [AP]M)?$")
"""`JAN 18 2027 0926 PM`"""
_DIGIT = re.compile("[0-9]")
_BRIGHTSPACE_TIME_FORMS = [
    f"{date} {time}"
    for date in ("%b %d %Y", "%B %d %Y", "%d %b %Y", "%d %B %Y", "%Y-%m-%d")
    for time in ("%I%M %p", "%H%M")
]


@dataclass(frozen=True)
class Uploader:
    """What a download says of one upload."""

    platform: str
    account: str
    """What tells the uploader from the platform's other users: mostly a number."""
    name: str = ""
    ids: tuple[str, ...] = ()
    """The ids under which a roster may list the uploader, the likeliest first."""
    time: datetime | None = None
    """When the file was uploaded. It has no zone where the platform gives none."""
    late: bool = False
    """Whether the platform marks the upload as late."""
    anonymous: bool = False
    """Whether the account only tells the uploader from the others in the same download."""

    @property
    def time_is_unreadable(self) -> bool:
        """Whether the platform gives a time, and it could not be read."""
        return self.time is None and self.platform in ("Blackboard", "Brightspace", "Gradescope")

    @property
    def possible_names(self) -> list[str]:
        """What the student may be called, since Moodle may put a team's name and a dash before theirs."""
        if self.platform != "Moodle":
            return [self.name]
        pieces = self.name.split("-")
        return ["-".join(pieces[cut:]) for cut in range(len(pieces))]

    def __str__(self) -> str:
        first_id = self.ids[0] if self.ids else self.account
        return printable(f"{self.platform} user {self.name or first_id}")


def uploaders_in(paths: Sequence[PurePosixPath]) -> list[Uploader | None]:
    """Who uploaded each of the files of one download.

    A name can fit two platforms, by chance or because the student chose its end. The one with more uploaders wins.
    """
    candidates_by_file = [_possible_uploaders(path) for path in paths]
    accounts = {(uploader.platform, uploader.account) for candidates in candidates_by_file for uploader in candidates}
    votes = Counter(platform for platform, _ in accounts)
    return [
        max(candidates, key=lambda uploader: votes[uploader.platform], default=None)
        for candidates in candidates_by_file
    ]


def _possible_uploaders(path: PurePosixPath) -> list[Uploader]:
    """The uploader by each platform's pattern that the path fits, the likeliest first."""
    candidates = []
    for part in path.parts:  # Outer folders come first, since a student names the inmost.
        candidates.append(_moodle_uploader(part))
        candidates.append(_brightspace_uploader(part, is_file=part == path.name))

    blackboard = _blackboard_uploader(path.name)
    canvas = _canvas_uploader(path.name)
    if blackboard and _CANVAS_GROUP.fullmatch(blackboard.account) and blackboard.account[0].islower():
        candidates += [canvas, blackboard]  # What looks like Blackboard's is within the name that the student chose.
    else:
        candidates += [blackboard, canvas]
    return [uploader for uploader in candidates if uploader]


def is_receipt(path: PurePosixPath) -> bool:
    """Whether the file is one that the platform adds to a download, and no student's upload."""
    if path.name.lower() in ("index.html", "index.htm", GRADESCOPE_LIST) and not _possible_uploaders(path):
        return True
    blackboard = _BLACKBOARD.fullmatch(path.name)
    if blackboard and blackboard["ending"] == ".txt":
        return True
    return any(moodle["kind"] in ("onlinetext", "comments") for moodle in _MOODLE.finditer(str(path)))


def _canvas_uploader(file_name: str) -> Uploader | None:
    if match := _CANVAS_ANONYMOUS.fullmatch(file_name):
        return Uploader("Canvas", f"anon_{match['account']}", late=bool(match["late"]), anonymous=True)
    for pattern in (_CANVAS_NAMELESS, _CANVAS_GROUP, _CANVAS):
        if match := pattern.fullmatch(file_name):
            return Uploader("Canvas", match["account"], match["name"], late=bool(match["late"]))
    return None


def _moodle_uploader(path_part: str) -> Uploader | None:
    match = _MOODLE.match(path_part)
    return Uploader("Moodle", match["account"], match["name"]) if match else None


def _brightspace_uploader(path_part: str, is_file: bool) -> Uploader | None:
    match = _BRIGHTSPACE.fullmatch(path_part)
    if not match:
        return None
    time = _brightspace_time(match["time"])
    if not match["account"] and not (time and is_file):
        return None
    ids, name = _brightspace_ids_and_name(match["ids_and_name"])
    return Uploader("Brightspace", match["account"] or match["ids_and_name"], name, tuple(ids), time)


def _brightspace_time(text: str) -> datetime | None:
    """Brightspace drops the colon, so that 105 is five past one."""
    text = text.replace(",", "").replace(".", "").upper()
    text = _THREE_DIGIT_TIME.sub(r" 0\1\2", text)
    if not _DATE_THEN_FOUR_DIGIT_TIME.search(text):
        return None
    return _parse_time(text, _BRIGHTSPACE_TIME_FORMS)


def _brightspace_ids_and_name(text: str) -> tuple[list[str], str]:
    if " - " in text:  # `N0000001 - Student A`, either way round. The name is the piece with a space in it.
        *ids, name = sorted(text.split(" - "), key=lambda piece: " " in piece)
        return ids, name
    pieces = text.split("_")  # `N0000001_A_Student`, or the name alone.
    ids = [piece for piece in pieces[:-1] if _DIGIT.search(piece)]
    return ids, " ".join(piece for piece in pieces if piece not in ids)


def _blackboard_uploader(file_name: str) -> Uploader | None:
    match = _BLACKBOARD.fullmatch(file_name)
    if not match:
        return None
    # The assignment's name and the username may both hold an underscore, so each cut gives a possible id.
    pieces = match["assignment_and_user"].split("_")
    ids = tuple("_".join(pieces[cut:]) for cut in reversed(range(1, len(pieces))))
    time = _parse_time(match["time"], ["%Y-%m-%d-%H-%M-%S"])
    return Uploader("Blackboard", match["assignment_and_user"], ids=ids, time=time)


def gradescope_uploaders(text: str) -> dict[str, Uploader]:
    """The uploader of each folder, from the list in an export from Gradescope. Empty if the list cannot be read."""
    uploaders = {}
    try:
        entries = yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        for folder, entry in entries.items():
            if entry.get(":submitters"):
                first_of_group = entry[":submitters"][0]
                user = {name[1:]: value for name, value in first_of_group.items()}  # Each name starts with a colon.
                uploaders[folder] = gradescope_uploader(user, entry.get(":created_at"))
    except (yaml.YAMLError, AttributeError, TypeError, LookupError, RecursionError):
        return {}
    return uploaders


def gradescope_uploader(user: dict[str, str], created_at: str | None) -> Uploader:
    """The uploader that Gradescope describes by a `name`, an `sid` and an `email`."""
    ids = tuple(str(user[field]) for field in ("sid", "email") if user.get(field))
    name = str(user.get("name") or "")
    return Uploader("Gradescope", account=" ".join(ids), name=name, ids=ids, time=read_iso_time(created_at or ""))


def _parse_time(text: str, forms: Iterable[str]) -> datetime | None:
    for form in forms:
        with suppress(ValueError):
            return datetime.strptime(text, form)
    return None
