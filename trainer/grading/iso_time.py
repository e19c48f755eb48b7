"""Times in ISO 8601, as loosely as platforms and submissions write them."""

import re
from datetime import datetime

_UTC_BY_NAME = re.compile(r" ?(Z|UTC)$")
"""The end of `2027-01-13 09:05:00 Z`."""
_FRACTION_OF_A_SECOND = re.compile(r"\.[0-9]+")
"""The end of `09:05:00.123456000`."""
_LOOSE_OFFSET = re.compile(r"(?<=:[0-9]{2}) ?([-+][0-9]{2}):?([0-9]{2})$")
"""The end of `09:05:00 +0100`."""


def read_iso_time(text: str) -> datetime | None:
    """The time, to the second, with a zone if the text has one. `None` if the text is not a plausible time."""
    text = _UTC_BY_NAME.sub("+00:00", text.strip())
    text = _FRACTION_OF_A_SECOND.sub("", text)
    text = _LOOSE_OFFSET.sub(r"\1:\2", text)
    try:
        time = datetime.fromisoformat(text)
    except ValueError:
        return None
    return time if is_plausible_year(time.year) else None


def is_plausible_year(year: int) -> bool:
    return 1970 < year < 9000
