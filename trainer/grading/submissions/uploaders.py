"""Who uploaded a file and when, as a platform's bulk download tells it."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from itertools import product
from pathlib import PurePosixPath

import yaml

from trainer.common.text import printable

SERVER = "the server"
GRADESCOPE_LIST = "submission_metadata.yml"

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
_BLACKBOARD = re.compile(r"(?P<who>.+?_.+?)_[^\W\d_][^_]*_(?P<time>[0-9]{4}(?:-[0-9]{2}){5})(?P<file>_.+|\.txt)")
"""`Week 3_st01_attempt_2027-01-18-21-26-00_w.json`, with the word for an attempt in any language"""
_BRIGHTSPACE = re.compile(
    r"(?:(?P<account>[0-9]+)-[0-9]+ - )?(?P<who>.+?)(?: ?- |_)"
    r"(?P<time>[^-_]*(?<![0-9A-Za-z])20[0-9]{2}(?![0-9])[^-_]*?|[0-9]{4}-[0-9-]{5} [0-9]+(?: [AP]M)?)(?:(?: - |_).+)?"
)
"""`39701-25573 - N0000001 - Student A - Jan 18, 2027 926 PM - w.json`; older ones start with the name"""
_BRIGHTSPACE_DATES = ("%b %d %Y", "%B %d %Y", "%d %b %Y", "%d %B %Y", "%Y-%m-%d")
_BRIGHTSPACE_TIMES = tuple(map(" ".join, product(_BRIGHTSPACE_DATES, ("%I%M %p", "%H%M"))))


@dataclass(frozen=True)
class Uploader:
    platform: str
    account: str
    name: str = ""
    ids: tuple[str, ...] = ()
    """Those that a roster may list, the likeliest first."""
    time: datetime | None = None
    """Without a zone where the platform gives none."""
    late: bool = False
    anonymous: bool = False
    """Whether its account only tells it from the others in the same download."""

    @property
    def lost_time(self) -> bool:
        """Whether the platform gives a time, and it could not be read."""
        return self.time is None and self.platform in ("Blackboard", "Brightspace", "Gradescope")

    @property
    def names(self) -> list[str]:
        """Moodle may put a team's name and a dash before the student's."""
        pieces = self.name.split("-") if self.platform == "Moodle" else [self.name]
        return ["-".join(pieces[cut:]) for cut in range(len(pieces))]

    def __str__(self) -> str:
        return printable(f"{self.platform} user {self.name or next(iter(self.ids), self.account)}")


def uploaders_in(paths: Sequence[PurePosixPath]) -> list[Uploader | None]:
    """Who uploaded each of the files of one download.

    A name can fit two platforms, by chance or because the student chose its end. The one with more uploaders wins.
    """
    readings = [list(_readings(path)) for path in paths]
    accounts = {(uploader.platform, uploader.account) for each in readings for uploader in each}
    votes = Counter(platform for platform, _ in accounts)
    return [max(each, key=lambda uploader: votes[uploader.platform], default=None) for each in readings]


def _readings(path: PurePosixPath) -> Iterator[Uploader]:
    """Who may have uploaded it, the likeliest first. Outer folders come first, since a student names the inmost."""
    for part in path.parts:
        yield from filter(None, [_moodle(part), _brightspace(part, is_file=part == path.name)])
    blackboard, canvas = _blackboard(path.name), _canvas(path.name)
    if blackboard and _CANVAS_GROUP.fullmatch(blackboard.account) and blackboard.account[0].islower():
        yield from filter(None, [canvas, blackboard])  # What looks like Blackboard's is within the student's own name.
    else:
        yield from filter(None, [blackboard, canvas])


def is_receipt(path: PurePosixPath) -> bool:
    """Whether the platform wrote it, and no student."""
    blackboard = _BLACKBOARD.fullmatch(path.name)
    return (
        (path.name.lower() in ("index.html", "index.htm", GRADESCOPE_LIST) and not any(_readings(path)))
        or (blackboard is not None and blackboard["file"] == ".txt")
        or any(match["kind"] in ("onlinetext", "comments") for match in _MOODLE.finditer(str(path)))
    )


def _canvas(name: str) -> Uploader | None:
    if match := _CANVAS_ANONYMOUS.fullmatch(name):
        return Uploader("Canvas", f"anon_{match['account']}", late=bool(match["late"]), anonymous=True)
    if match := _CANVAS_NAMELESS.fullmatch(name) or _CANVAS_GROUP.fullmatch(name) or _CANVAS.fullmatch(name):
        return Uploader("Canvas", match["account"], match["name"], late=bool(match["late"]))
    return None


def _moodle(part: str) -> Uploader | None:
    return Uploader("Moodle", match["account"], match["name"]) if (match := _MOODLE.match(part)) else None


def _brightspace(part: str, is_file: bool) -> Uploader | None:
    if not (match := _BRIGHTSPACE.fullmatch(part)):
        return None
    # It drops the colon, so that 105 is five past one.
    written = re.sub(r" ([0-9]{3})( [AP]M)?$", r" 0\1\2", re.sub("[,.]", "", match["time"]).upper())
    time = _time(written, *_BRIGHTSPACE_TIMES) if re.search(r"[0-9]{2}.* [0-9]{4}( [AP]M)?$", written) else None
    if not (match["account"] or (time and is_file)):
        return None
    if " - " in match["who"]:  # N0000001 - Student A, either way round
        *ids, name = sorted(match["who"].split(" - "), key=lambda piece: " " in piece)
    else:  # N0000001_A_Student, or the name alone
        pieces = match["who"].split("_")
        ids = [piece for piece in pieces[:-1] if re.search("[0-9]", piece)]
        name = " ".join(piece for piece in pieces if piece not in ids)
    return Uploader("Brightspace", match["account"] or match["who"], name, tuple(ids), time)


def _blackboard(name: str) -> Uploader | None:
    """The assignment's name and the username may both hold an underscore, so each cut is a candidate."""
    if not (match := _BLACKBOARD.fullmatch(name)):
        return None
    pieces = match["who"].split("_")
    ids = tuple("_".join(pieces[cut:]) for cut in reversed(range(1, len(pieces))))
    return Uploader("Blackboard", match["who"], ids=ids, time=_time(match["time"], "%Y-%m-%d-%H-%M-%S"))


def gradescope_uploaders(text: str) -> dict[str, Uploader]:
    """By folder, from the list in an export of submissions. Of a group, the first member."""
    with suppress(yaml.YAMLError, AttributeError, TypeError, LookupError, RecursionError):
        folders = yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        return {
            folder: gradescope_user(
                {key[1:]: value for key, value in entry[":submitters"][0].items()}, entry.get(":created_at")
            )
            for folder, entry in folders.items()
            if entry.get(":submitters")
        }
    return {}


def gradescope_user(user: dict[str, str], created: str | None) -> Uploader:
    ids = tuple(str(user[key]) for key in ("sid", "email") if user.get(key))
    return Uploader("Gradescope", " ".join(ids), str(user.get("name") or ""), ids, read_time(created or ""))


def read_time(text: str) -> datetime | None:
    """ISO 8601, as loosely as platforms write it."""
    text = re.sub(r"\.[0-9]+", "", re.sub(r" ?(Z|UTC)$", "+00:00", text.strip()))
    with suppress(ValueError):
        time = datetime.fromisoformat(re.sub(r"(?<=:[0-9]{2}) ?([-+][0-9]{2}):?([0-9]{2})$", r"\1:\2", text))
        return time if 1970 < time.year < 9000 else None
    return None


def _time(text: str, *forms: str) -> datetime | None:
    for form in forms:
        with suppress(ValueError):
            return datetime.strptime(text, form)
    return None
