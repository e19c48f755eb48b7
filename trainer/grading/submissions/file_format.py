"""The file that a student hands in: who, which problems, and every answer."""

import json
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from datetime import datetime, timezone
from itertools import chain, repeat
from typing import Any, TypeVar

from trainer.common import limits
from trainer.common.errors import TrainerError
from trainer.common.files import decode
from trainer.common.student_ids import read_student
from trainer.common.text import listed, quoted
from trainer.grading.submissions.uploaders import read_time
from trainer.teaching.tutor.attempt import FIRST_RULES, RULES, Answer

FORMATS = (1, 2)
"""They are laid out alike. The second marks a file that a release which knows only the first would score otherwise."""
KIND = "simplex-trainer submission"
_AGAIN = "Ask for the file that 'simplex-trainer submit' writes."
T = TypeVar("T")


class SubmissionError(TrainerError):
    """A file that cannot be graded."""


@dataclass(frozen=True)
class Work:
    """One attempt."""

    exercise: str
    fingerprint: str
    answers: tuple[Answer, ...]
    number: int = 1
    begun: datetime | None = None
    made_for: str | None = None
    """The id that its problem was made for, if the student has corrected theirs since."""
    rules: int = RULES
    serial: int | None = None
    """A server's number for it, which tells it from another attempt that begins alike."""

    @property
    def lines(self) -> list[str]:
        return [answer.line for answer in self.answers]


@dataclass(frozen=True)
class Submission:
    pack: str
    student: str
    work: tuple[Work, ...]
    written: datetime | None = None
    secret: str = ""
    """Only a server's data folder has one."""

    @property
    def answers(self) -> int:
        return sum(len(work.answers) for work in self.work)

    def to_json(self, fingerprints: Mapping[str, str], current: Collection[Work], version: int = FORMATS[-1]) -> str:
        """`attempts` holds the `current` work, and `others` that on other versions of the exercise."""
        exercises = []
        for key, fingerprint in fingerprints.items():
            own = [work for work in self.work if work.exercise == key]
            entry: dict[str, object] = {
                "id": key,
                "fingerprint": fingerprint,
                "attempts": [work.lines for work in own if work in current],
            }
            entry["details"] = [_details(work) for work in own if work in current]
            entry["others"] = [{**_details(work), "answers": work.lines} for work in own if work not in current]
            exercises.append({name: value for name, value in entry.items() if value or name == "attempts"})
        head = {"kind": KIND, "format": version, "pack": self.pack, "student": self.student}
        return json.dumps({**head, "written": _spelt(self.written), "exercises": exercises}) + "\n"


def _details(work: Work) -> dict[str, object]:
    details = {
        "fingerprint": work.fingerprint,
        "number": work.number,
        "begun": _spelt(work.begun),
        "rules": work.rules,
        "parts": [answer.part for answer in work.answers],
    }
    return {**details, "made_for": work.made_for} if work.made_for else details


def _spelt(time: datetime | None) -> str | None:
    return time.isoformat(timespec="seconds") if time else None


def read_submission(data: bytes) -> Submission:
    if data.startswith(b"SQLite format 3"):
        raise SubmissionError(
            "a database, and not a submission. If it is a server's backup, put it into an empty folder as "
            "class.sqlite3, and name that folder."
        )
    try:
        record = json.loads(decode(data))
    except (ValueError, RecursionError) as error:
        raise SubmissionError(f"not a submission: it is not whole JSON. {_AGAIN}") from error
    if not isinstance(record, dict) or record.get("kind") != KIND:
        raise SubmissionError(f"not a submission: it is some other JSON. {_AGAIN}")
    if record.get("format") not in FORMATS:
        raise SubmissionError(
            f"it has format {quoted(str(record.get('format')))}, and this version reads format "
            f"{listed(map(str, FORMATS))}. Upgrade simplex-trainer."
        )
    rules = FIRST_RULES if record["format"] == FORMATS[0] else RULES
    work = tuple(each for entry in _part(record, "exercises", list) for each in _attempts(entry, rules))
    student, written = read_student(_part(record, "student", str)), _time(record.get("written"))
    submission = Submission(_part(record, "pack", str), student, work, written)
    longest = max((len(line) for each in work for line in each.lines), default=0)
    for count, limit, what in (
        (submission.answers + len(work), limits.SUBMISSION_ANSWERS, "answers"),
        (max((len(each.answers) for each in work), default=0), limits.ATTEMPT_ANSWERS, "answers in one attempt"),
        (longest, limits.ANSWER_LENGTH, "characters in one answer"),
        (len({(each.exercise, each.number, each.made_for) for each in work}), limits.SUBMISSION_PROBLEMS, "problems"),
        (len({each.made_for for each in work}), limits.SUBMISSION_IDS, "student ids"),
    ):
        if count > limit:
            raise SubmissionError(f"it holds more than the limit of {limit:,} {what}. {_AGAIN}")
    return submission


def _attempts(entry: Any, rules: int) -> Iterator[Work]:
    """Under those rules, unless an attempt names its own."""
    key, attempts = _part(entry, "id", str), _part(entry, "attempts", list)
    details, others = (_part({name: [], **entry}, name, list) for name in ("details", "others"))
    usual = {"fingerprint": _part(entry, "fingerprint", str), "number": 1, "made_for": "", "rules": rules, "parts": []}
    described: Iterator[Any] = chain(details, repeat({}))
    for listed_lines, more in [*zip(attempts, described, strict=False), *((None, each) for each in others)]:
        record = {**usual, "answers": listed_lines, **more} if isinstance(more, dict) else {}
        if not isinstance(lines := record.get("answers"), list) or not all(isinstance(line, str) for line in lines):
            raise SubmissionError(f"damaged: 'attempts' must hold lists of answers. {_AGAIN}")
        made_for = read_student(typed) if (typed := _part(record, "made_for", str)) else None
        fingerprint, number = _part(record, "fingerprint", str), _part(record, "number", int)
        answers = tuple(map(Answer, lines, chain(_parts(record), repeat(None))))
        yield Work(key, fingerprint, answers, number, _time(record.get("begun")), made_for, _rules(record))


def _parts(record: Any) -> list[int | None]:
    parts = _part(record, "parts", list)
    if not all(part is None or (type(part) is int and part > 0) for part in parts):
        raise SubmissionError(f"damaged: 'parts' must hold the number of each answer's part. {_AGAIN}")
    return parts


def _rules(record: Any) -> int:
    if not FIRST_RULES <= (rules := _part(record, "rules", int)) <= RULES:
        raise SubmissionError("it was played under rules that this version does not know. Upgrade simplex-trainer.")
    return rules


def _time(value: object) -> datetime | None:
    time = read_time(value) if isinstance(value, str) else None
    return time and time.replace(tzinfo=time.tzinfo or timezone.utc)


def _part(record: Any, key: str, kind: type[T]) -> T:
    if not isinstance(record, dict) or not isinstance(value := record.get(key), kind):
        raise SubmissionError(f"damaged: '{key}' is missing or of the wrong kind. {_AGAIN}")
    return value
