"""Dates and times as an instructor types them. What could mean two moments is refused."""

import re
from contextlib import suppress
from datetime import date, datetime, time, timedelta, timezone, tzinfo
from zoneinfo import ZoneInfo, available_timezones

from trainer.common.errors import TrainerError
from trainer.common.text import quoted
from trainer.grading.submissions.uploaders import read_time

_ZONE = r"[A-Za-z_]+(?:/[\w+-]+)+|[A-Za-z]{1,4}|(?:UTC|GMT)? ?[-+][0-9]{1,2}(?::?[0-9]{2})?"
_TIME_OF_DAY = (
    r"(?P<word>noon|midnight)|"
    r"(?P<hour>[0-9]{1,2})(?:[:.h](?P<minute>[0-9]{2})(?::(?P<second>[0-9]{2})(?:\.[0-9]+)?)?)?"
    r"(?: ?(?P<half>[ap])\.?m\b\.?)?"
)
_DATE = r"(?:[A-Za-z]+\.?,? )?[0-9]{4}[-/. ](?:[0-9]{1,2}|[A-Za-z]{3})[-/. ][0-9]{1,2}(?![0-9])|.+?[0-9]{4}"
"""A date starts with its year, or ends with it."""
_DATE_AND_TIME = re.compile(
    rf"(?P<date>{_DATE})(?:(?:T|,? at |,? )(?:{_TIME_OF_DAY}))?(?: ?\(?(?P<zone>{_ZONE})\)?)?", re.IGNORECASE
)
"""`Fri 15 Jan 2027, 5.30pm CET`"""
_RANGE = re.compile(r" [0-9]{1,2}[:.][0-9]{2}-[0-9]{1,2}:[0-9]{2}$")
"""`9:00-10:00`, which ISO 8601 takes for nine o'clock in Hawaii."""
_WEEKDAY = re.compile(r"(?P<weekday>mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? ", re.IGNORECASE)
_ORDINAL = re.compile(r"(?<=[0-9])(st|nd|rd|th)( of)?\b", re.IGNORECASE)
_DATE_FORMS = ("%Y %m %d", "%Y %b %d", "%d %b %Y", "%d %B %Y", "%b %d %Y", "%B %d %Y", "%d %m %Y", "%m %d %Y")
_PLACES = {
    "Europe/Lisbon": ("WET", "WEST"),
    "Europe/Berlin": ("CET", "CEST"),
    "Europe/Athens": ("EET", "EEST"),
    "America/New_York": ("EST", "EDT"),
    "America/Denver": ("MST", "MDT"),
    "America/Los_Angeles": ("PST", "PDT"),
    "Asia/Tokyo": ("JST",),
    "Australia/Sydney": ("AEST", "AEDT"),
    "Pacific/Auckland": ("NZST", "NZDT"),
}
"""Zones, with the abbreviations that are in wide use for them alone. CST, IST and BST are not among those."""
_REGIONS = {"ET": "America/New_York", "CT": "America/Chicago", "MT": "America/Denver", "PT": "America/Los_Angeles"}
_EXAMPLE = "Write it like 2027-01-15 23:59."


def read_zone(name: str) -> tzinfo:
    """`Europe/Berlin`, `UTC` or `+01:00`."""
    if offset := re.fullmatch(r"(?:UTC|GMT)? ?([-+])([01]?[0-9])(?::?([0-5][0-9]))?", name, re.IGNORECASE):
        length = timedelta(hours=int(offset[2]), minutes=int(offset[3] or 0))
        return timezone(-length if offset[1] == "-" else length)
    if name.upper() in ("UTC", "GMT", "Z"):
        return timezone.utc
    with suppress(KeyError, ValueError, OSError):
        if "/" in name:
            return ZoneInfo(name)
    places = {each.lower(): each for each in available_timezones() if "/" in each}
    if place := places.get(name.lower().replace(" ", "_")):
        return ZoneInfo(place)
    named_so = [each for key, each in sorted(places.items()) if key.endswith(f"/{name.lower().replace(' ', '_')}")]
    mend = f"Did you mean {named_so[0]}?" if named_so else "Name a region and a city, like Europe/Berlin."
    raise TrainerError(f"{quoted(name)} is not the name of one time zone. {mend}")


def first_moment(text: str, zone: tzinfo | None) -> datetime:
    """The start of the day, minute or second that is written. `zone` is for a text that names none."""
    return _span(text, zone)[0]


def last_moment(text: str, zone: tzinfo | None) -> datetime:
    """The end of the day, minute or second that is written. `zone` is for a text that names none."""
    return _span(text, zone)[1]


def format_time(moment: datetime, zone: tzinfo, with_year: bool = False) -> str:
    """`Fri 15 Jan 23:59 CET`"""
    local = moment.astimezone(zone)
    month = f"{local:%b %Y}" if with_year else f"{local:%b}"
    return f"{local:%a} {local.day} {month} {local:%H:%M %Z}"


def _span(text: str, usual_zone: tzinfo | None) -> tuple[datetime, datetime]:
    try:
        first, last = _as_typed(" ".join(text[:200].split()), usual_zone)
    except TrainerError:
        # A course with no zone of its own may use any form of ISO 8601, such as 20270115T2359+01.
        if usual_zone or not ((moment := read_time(text)) and moment.tzinfo) or re.search(r"[T ][0-9]{2}\.", text):
            raise
        first = last = moment
    return (first.astimezone(usual_zone), last.astimezone(usual_zone)) if usual_zone else (first, last)


def _as_typed(text: str, usual_zone: tzinfo | None) -> tuple[datetime, datetime]:
    if not (match := _DATE_AND_TIME.fullmatch(text)):
        raise TrainerError(f"it is not a date with its year, and then a time. {_EXAMPLE}")
    first = last = datetime.combine(_date(match["date"]), time())
    if not (match["word"] or match["hour"]):
        last += timedelta(days=1) - timedelta.resolution
        zone = _zone(match["zone"], last, usual_zone)
        return first.replace(tzinfo=zone), last.replace(tzinfo=zone, fold=1)
    first += _time_of_day(match)
    first = _on_the_clock(first, _zone(match["zone"], first, usual_zone), match["zone"] or "")
    if usual_zone and _RANGE.search(text) and first.utcoffset() != first.astimezone(usual_zone).utcoffset():
        raise TrainerError("it could be from one time to another. Give one time; or, for an offset, write UTC-05:00.")
    length = timedelta(seconds=1) if match["second"] else timedelta(minutes=1)
    if match["hour"] == "24":
        length = timedelta(0)
    return first, (first.astimezone(timezone.utc) + length - timedelta.resolution).astimezone(first.tzinfo)


def _date(text: str) -> date:
    weekday = _WEEKDAY.match(text)
    numbers = _ORDINAL.sub("", text[weekday.end() :] if weekday else text)
    pieces = " ".join(re.findall(r"\w+", numbers)).lower().replace("sept ", "sep ")
    # With dots, the day is always first.
    forms = _DATE_FORMS[:-1] if "." in numbers else _DATE_FORMS
    readings = set()
    for form in forms:
        with suppress(ValueError):
            readings.add(datetime.strptime(pieces, form).date())
    if len(readings) > 1:
        earlier, later = sorted(readings)
        raise TrainerError(f"it could be {earlier.day} {earlier:%B} or {later.day} {later:%B}. {_EXAMPLE}")
    if not readings or not 1970 < (day := readings.pop()).year < 9000:
        raise TrainerError(f"{quoted(text)} is not a date in numbers or in English. {_EXAMPLE}")
    if weekday and weekday["weekday"].title() != f"{day:%a}":
        raise TrainerError(f"{day.day} {day:%B %Y} is a {day:%A}. Correct the date, or the weekday.")
    return day


def _time_of_day(match: re.Match[str]) -> timedelta:
    word, half = (match["word"] or "").lower(), (match["half"] or "").lower()
    hour, minute, second = (int(match[name] or 0) for name in ("hour", "minute", "second"))
    if word == "noon":
        return timedelta(hours=12)
    if word == "midnight" or (half, hour, minute) == ("a", 12, 0):
        raise TrainerError("midnight could be the start of that day or its end. Write 00:00 or 23:59.")
    if not (half or match["minute"]):
        raise TrainerError(f"the hour needs its minutes, or am or pm. {_EXAMPLE}")
    length = timedelta(hours=hour, minutes=minute, seconds=second)
    if minute > 59 or second > 59 or length > timedelta(days=1) or (half and not 1 <= hour <= 12):
        raise TrainerError(f"there is no such time of day. {_EXAMPLE}")
    if half:
        return length % timedelta(hours=12) + timedelta(hours=12 if half == "p" else 0)
    return length


def _zone(name: str | None, local: datetime, usual: tzinfo | None) -> tzinfo:
    if name is None:
        if usual is None:
            raise TrainerError("its time zone is not known. At the top of the course, add one: timezone: Europe/Berlin")
        return usual
    short = name.upper()
    if short in _REGIONS:
        return ZoneInfo(_REGIONS[short])
    if usual and short in (local.replace(month=month, day=1, tzinfo=usual).tzname() for month in (1, 7)):
        zone = usual
    elif place := next((place for place, names in _PLACES.items() if short in names), None):
        zone = ZoneInfo(place)
    else:
        try:
            return read_zone(name)
        except TrainerError as error:
            mend = "Leave it out, or write a zone like Europe/Berlin or UTC-12."
            raise TrainerError(f"{quoted(name)} at its end is not the name of one time zone. {mend}") from error
    if short not in (names := [local.replace(tzinfo=zone, fold=fold).tzname() for fold in (0, 1)]):
        raise TrainerError(f"on that date {zone} keeps {names[0]}, not {short}. Write that, or an offset like +01:00.")
    return zone


def _on_the_clock(local: datetime, zone: tzinfo, zone_name: str) -> datetime:
    """Where daylight saving begins, an hour is left out; where it ends, one comes twice."""
    before, after = local.replace(tzinfo=zone), local.replace(tzinfo=zone, fold=1)
    if before.utcoffset() == after.utcoffset():
        return before
    if before.timestamp() > after.timestamp():
        raise TrainerError(f"in {zone} the clocks skip {local:%H:%M} on that day. Choose a time before or after.")
    for moment in (before, after):
        if moment.tzname() == zone_name.upper():
            return moment
    raise TrainerError(f"in {zone} it is {local:%H:%M} twice on that day. Add {before:%z} or {after:%z}.")
