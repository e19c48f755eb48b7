"""The JSON file that a student hands in: who they are, which problems they had, and every answer."""

import json
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from datetime import datetime, timezone
from itertools import zip_longest
from typing import Any, TypeVar

from trainer.common import limits
from trainer.common.errors import TrainerError
from trainer.common.files import decode
from trainer.common.student_ids import read_student
from trainer.common.text import listed, quoted
from trainer.grading.iso_time import read_iso_time
from trainer.teaching.tutor.attempt import FIRST_RULES, RULES, Answer

FIRST_FORMAT = 1
LATEST_FORMAT = 2
"""It is laid out like the first. It marks a file that a release which knows only the first would score otherwise."""
FORMATS = (FIRST_FORMAT, LATEST_FORMAT)
KIND = "simplex-trainer submission"
_ASK_AGAIN = "Ask for the file that 'simplex-trainer submit' writes."
T = TypeVar("T")


class SubmissionError(TrainerError):
    """A file that cannot be graded."""


@dataclass(frozen=True)
class SubmittedAttempt:
    """One attempt at one exercise, as a submission holds it: the answers, and which problem they are to."""

    exercise: str
    """The id of the exercise."""
    fingerprint: str
    answers: tuple[Answer, ...]
    number: int = 1
    """Which of the student's attempts at the exercise it is, from 1."""
    begun: datetime | None = None
    made_for: str | None = None
    """The id that its problem was made for, if the student has corrected theirs since."""
    rules: int = RULES
    """The version of the scoring rules under which it was begun."""
    server_id: int | None = None
    """Its id in a server's database, which tells it from another attempt that begins alike."""

    @property
    def lines(self) -> list[str]:
        return [answer.line for answer in self.answers]


@dataclass(frozen=True)
class Submission:
    pack: str
    """The id of the pack."""
    student: str
    """The id as the student typed it."""
    attempts: tuple[SubmittedAttempt, ...]
    written: datetime | None = None
    secret: str = ""
    """The secret that a server generates its problems from. Only work from a server's data folder has one."""

    @property
    def answer_count(self) -> int:
        return sum(len(attempt.answers) for attempt in self.attempts)

    def to_json(
        self, fingerprints: Mapping[str, str], current: Collection[SubmittedAttempt], version: int = LATEST_FORMAT
    ) -> str:
        """The text of the file, in that version of the format.

        `fingerprints` has today's fingerprint of each exercise, by its id. `current` holds the attempts that are at
        the exercises as they stand now, and not at some other version.
        """
        record = {
            "kind": KIND,
            "format": version,
            "pack": self.pack,
            "student": self.student,
            "written": _time_as_text(self.written),
            "exercises": [
                self._exercise_entry(exercise_id, fingerprint, current)
                for exercise_id, fingerprint in fingerprints.items()
            ],
        }
        return json.dumps(record) + "\n"

    def _exercise_entry(
        self, exercise_id: str, fingerprint: str, current: Collection[SubmittedAttempt]
    ) -> dict[str, object]:
        attempts = [attempt for attempt in self.attempts if attempt.exercise == exercise_id]
        at_this_version = [attempt for attempt in attempts if attempt in current]
        at_other_versions = [attempt for attempt in attempts if attempt not in current]
        entry = {
            "id": exercise_id,
            "fingerprint": fingerprint,
            "attempts": [attempt.lines for attempt in at_this_version],
            "details": [_details(attempt) for attempt in at_this_version],
            "others": [{**_details(attempt), "answers": attempt.lines} for attempt in at_other_versions],
        }
        return {name: value for name, value in entry.items() if value or name == "attempts"}


def _details(attempt: SubmittedAttempt) -> dict[str, object]:
    details: dict[str, object] = {
        "fingerprint": attempt.fingerprint,
        "number": attempt.number,
        "begun": _time_as_text(attempt.begun),
        "rules": attempt.rules,
        "parts": [answer.part for answer in attempt.answers],
    }
    if attempt.made_for:
        details["made_for"] = attempt.made_for
    return details


def _time_as_text(time: datetime | None) -> str | None:
    return time.isoformat(timespec="seconds") if time else None


def read_submission(data: bytes) -> Submission:
    """Raises a `TrainerError` that says why, if the data is no submission, is damaged or is past a limit."""
    record = _read_json(data)
    default_rules = FIRST_RULES if record["format"] == FIRST_FORMAT else RULES
    attempts: list[SubmittedAttempt] = []
    for entry in _field(record, "exercises", list):
        attempts += _read_attempts(entry, default_rules)
    student = read_student(_field(record, "student", str))
    submission = Submission(_field(record, "pack", str), student, tuple(attempts), _read_time(record.get("written")))
    _check_limits(submission)
    return submission


def _read_json(data: bytes) -> dict[str, Any]:
    """The JSON object, once it is known to be a submission in a format that this release reads."""
    if data.startswith(b"SQLite format 3"):
        raise SubmissionError(
            "a database, and not a submission. If it is a server's backup, put it into an empty folder as "
            "class.sqlite3, and name that folder."
        )
    try:
        record = json.loads(decode(data))
    except (ValueError, RecursionError) as error:
        raise SubmissionError(f"not a submission: it is not whole JSON. {_ASK_AGAIN}") from error
    if not isinstance(record, dict) or record.get("kind") != KIND:
        raise SubmissionError(f"not a submission: it is some other JSON. {_ASK_AGAIN}")
    if record.get("format") not in FORMATS:
        raise SubmissionError(
            f"it has format {quoted(str(record.get('format')))}, and this version reads format "
            f"{listed(map(str, FORMATS))}. Upgrade simplex-trainer."
        )
    return record


def _check_limits(submission: Submission) -> None:
    attempts = submission.attempts
    longest_attempt = max((len(attempt.answers) for attempt in attempts), default=0)
    longest_answer = max((len(line) for attempt in attempts for line in attempt.lines), default=0)
    problems = {(attempt.exercise, attempt.number, attempt.made_for) for attempt in attempts}
    student_ids = {attempt.made_for for attempt in attempts}
    _check_limit(submission.answer_count + len(attempts), limits.SUBMISSION_ANSWERS, "answers")
    _check_limit(longest_attempt, limits.ATTEMPT_ANSWERS, "answers in one attempt")
    _check_limit(longest_answer, limits.ANSWER_LENGTH, "characters in one answer")
    _check_limit(len(problems), limits.SUBMISSION_PROBLEMS, "problems")
    _check_limit(len(student_ids), limits.SUBMISSION_IDS, "student ids")


def _check_limit(count: int, limit: int, what: str) -> None:
    if count > limit:
        raise SubmissionError(f"it holds more than the limit of {limit:,} {what}. {_ASK_AGAIN}")


def _read_attempts(entry: Any, default_rules: int) -> Iterator[SubmittedAttempt]:
    """The attempts in one exercise's entry. An older file has no `details` or `others`, so those have defaults."""
    exercise_id = _field(entry, "id", str)
    lines_of_attempts = _field(entry, "attempts", list)
    details_of_attempts = _field(entry, "details", list) if "details" in entry else []
    others = _field(entry, "others", list) if "others" in entry else []
    defaults = {
        "fingerprint": _field(entry, "fingerprint", str),
        "number": 1,
        "made_for": "",
        "rules": default_rules,
        "parts": [],
    }
    for index, lines in enumerate(lines_of_attempts):
        details = details_of_attempts[index] if index < len(details_of_attempts) else {}
        yield _read_attempt(exercise_id, details, {**defaults, "answers": lines})
    for details in others:
        yield _read_attempt(exercise_id, details, defaults)


def _read_attempt(exercise_id: str, details: object, defaults: Mapping[str, object]) -> SubmittedAttempt:
    record = {**defaults, **details} if isinstance(details, dict) else {}
    lines = record.get("answers")
    if not isinstance(lines, list) or not all(isinstance(line, str) for line in lines):
        raise SubmissionError(f"damaged: 'attempts' must hold lists of answers. {_ASK_AGAIN}")
    made_for = _field(record, "made_for", str)
    return SubmittedAttempt(
        exercise_id,
        made_for=read_student(made_for) if made_for else None,
        fingerprint=_field(record, "fingerprint", str),
        number=_field(record, "number", int),
        answers=_answers(lines, parts=_field(record, "parts", list)),
        begun=_read_time(record.get("begun")),
        rules=_read_rules(record),
    )


def _answers(lines: list[str], parts: list[Any]) -> tuple[Answer, ...]:
    """Each line with the number of its part, where the file has one."""
    if not all(part is None or (type(part) is int and part > 0) for part in parts):
        raise SubmissionError(f"damaged: 'parts' must hold the number of each answer's part. {_ASK_AGAIN}")
    return tuple(Answer(line, part) for line, part in zip_longest(lines, parts[: len(lines)]))


def _read_rules(record: Any) -> int:
    rules = _field(record, "rules", int)
    if not FIRST_RULES <= rules <= RULES:
        raise SubmissionError("it was played under rules that this version does not know. Upgrade simplex-trainer.")
    return rules


def _read_time(value: object) -> datetime | None:
    """A time with no zone is in UTC. One that cannot be read is no reason to reject the file."""
    time = read_iso_time(value) if isinstance(value, str) else None
    if time and time.tzinfo is None:
        return time.replace(tzinfo=timezone.utc)
    return time


def _field(record: Any, name: str, kind: type[T]) -> T:
    """The value under that name in a JSON object, which must be there and be of that kind."""
    value = record.get(name) if isinstance(record, dict) else None
    if not isinstance(value, kind):
        raise SubmissionError(f"damaged: '{name}' is missing or of the wrong kind. {_ASK_AGAIN}")
    return value
