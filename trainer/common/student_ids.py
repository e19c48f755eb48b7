"""Which texts can be a student's id, and when two of them are the same id."""

import unicodedata

from trainer.common import limits
from trainer.common.errors import TrainerError
from trainer.common.text import printable, quoted


def student_key(student: str) -> str:
    """A key that is equal for ids that differ only in case or outer spaces.

    Generated problems depend on it, so it is frozen.
    """
    return unicodedata.normalize("NFC", student.strip().casefold())


def read_student(text: str) -> str:
    student = text.strip()
    is_one_plain_line = printable(student) == student and "\n" not in student
    if not (is_one_plain_line and 0 < len(student) <= limits.NAME_LENGTH):
        raise TrainerError(
            f"{quoted(text)} cannot be a student id. Use one line of 1 to {limits.NAME_LENGTH} ordinary characters."
        )
    return student
