"""Dates and times as an instructor types them, and as they are shown. What could mean two moments is refused."""

import re
from contextlib import suppress
from datetime import date, datetime, time, timedelta, timezone, tzinfo
from typing import NamedTuple

from trainer.common.errors import TrainerError
from trainer.common.text import quoted
from trainer.grading.course.time_zones import moment_in_zone, zone_of_time
from trainer.grading.iso_time import is_plausible_year, read_iso_time

_DATE = (
    r"(?:[A-Za-z]+\.?,? )?[0-9]{4}[-/. ](?:[0-9]{1,2}|[A-Za-z]{3})[-/. ][0-9]{1,2}(?![0-9])"  # Fri 2027-01-15
    r"|.+?[0-9]{4}"  # anything that ends with its year
)
_TIME_OF_DAY = (
    r"(?P<word>noon|midnight)"
    r"|(?P<hour>[0-9]{1,2})"
    r"(?:[:.h](?P<minute>[0-9]{2})(?::(?P<second>[0-9]{2})(?:\.[0-9]+)?)?)?"  # :30, .30, h30 or :30:15.000
    r"(?: ?(?P<a_or_p>[ap])\.?m\b\.?)?"  # am or p.m.
)
_ZONE = (
    r"[A-Za-z_]+(?:/[\w+-]+)+"  # Europe/Berlin
    r"|[A-Za-z]{1,4}"  # CET
    r"|(?:UTC|GMT)? ?[-+][0-9]{1,2}(?::?[0-9]{2})?"  # UTC+5:30
)
_DATE_AND_TIME = re.compile(
    rf"(?P<date>{_DATE})(?:(?:T|,? at |,? )(?:{_TIME_OF_DAY}))?(?: ?\(?(?P<zone>{_ZONE})\)?)?", re.IGNORECASE
)
"""`Fri 15 Jan 2027, 5.30pm CET`"""
_RANGE_OF_TIMES = re.compile(r" [0-9]{1,2}[:.][0-9]{2}-[0-9]{1,2}:[0-9]{2}$")
"""`9:00-10:00`, which ISO 8601 takes for nine o'clock in Hawaii."""
_HOUR_WITH_A_DOT = re.compile(r"[T ][0-9]{2}\.")
"""The start of `T23.5`, which ISO 8601 takes for a fraction of an hour."""
_WEEKDAY = re.compile(r"(?P<weekday>mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? ", re.IGNORECASE)
"""`Fri ` or `Friday, `"""
_ORDINAL_ENDING = re.compile(r"(?<=[0-9])(st|nd|rd|th)( of)?\b", re.IGNORECASE)
"""The end of `15th` or `15th of`."""
_WORD = re.compile(r"\w+")

_DATE_FORMS = ("%Y %m %d", "%Y %b %d", "%d %b %Y", "%d %B %Y", "%b %d %Y", "%B %d %Y", "%d %m %Y")
_MONTH_FIRST_FORM = "%m %d %Y"
_EXAMPLE = "Write it like 2027-01-15 23:59."


class _Span(NamedTuple):
    """The first and the last moment of the day, minute or second that a text names."""

    first: datetime
    last: datetime


def first_moment(text: str, zone: tzinfo | None) -> datetime:
    """The start of the day, minute or second that is written. `zone` is for a text that names none."""
    return _read_span(text, zone).first


def last_moment(text: str, zone: tzinfo | None) -> datetime:
    """The end of the day, minute or second that is written. `zone` is for a text that names none."""
    return _read_span(text, zone).last


def format_time(moment: datetime, zone: tzinfo, with_year: bool = False) -> str:
    """The moment as people read it: `Fri 15 Jan 23:59 CET`."""
    local = moment.astimezone(zone)
    month = f"{local:%b %Y}" if with_year else f"{local:%b}"
    return f"{local:%a} {local.day} {month} {local:%H:%M %Z}"


def _read_span(text: str, course_zone: tzinfo | None) -> _Span:
    try:
        span = _read_everyday_form(" ".join(text[:200].split()), course_zone)
    except TrainerError:
        # A course with no zone of its own may use any form of ISO 8601, such as 20270115T2359+01.
        moment = None if course_zone else read_iso_time(text)
        if moment is None or moment.tzinfo is None or _HOUR_WITH_A_DOT.search(text):
            raise
        return _Span(moment, moment)
    if course_zone:
        return _Span(span.first.astimezone(course_zone), span.last.astimezone(course_zone))
    return span


def _read_everyday_form(text: str, course_zone: tzinfo | None) -> _Span:
    match = _DATE_AND_TIME.fullmatch(text)
    if not match:
        raise TrainerError(f"it is not a date with its year, and then a time. {_EXAMPLE}")
    midnight = datetime.combine(_read_date(match["date"]), time())
    if not (match["word"] or match["hour"]):
        return _whole_day(midnight, match["zone"], course_zone)

    local = midnight + _time_since_midnight(match)
    first = moment_in_zone(local, zone_of_time(match["zone"], local, course_zone), match["zone"] or "")
    if course_zone and _RANGE_OF_TIMES.search(text) and first.utcoffset() != first.astimezone(course_zone).utcoffset():
        raise TrainerError("it could be from one time to another. Give one time; or, for an offset, write UTC-05:00.")
    last = first.astimezone(timezone.utc) + _length_of_span(match) - timedelta.resolution
    return _Span(first, last.astimezone(first.tzinfo))


def _whole_day(midnight: datetime, zone_name: str | None, course_zone: tzinfo | None) -> _Span:
    last = midnight + (timedelta(days=1) - timedelta.resolution)
    zone = zone_of_time(zone_name, last, course_zone)
    return _Span(midnight.replace(tzinfo=zone), last.replace(tzinfo=zone, fold=1))


def _length_of_span(match: re.Match[str]) -> timedelta:
    if match["hour"] == "24":
        return timedelta(0)  # 24:00 is the end of the day, and not the first minute of the next.
    return timedelta(seconds=1) if match["second"] else timedelta(minutes=1)


def _read_date(text: str) -> date:
    weekday = _WEEKDAY.match(text)
    readings = _possible_dates(text[weekday.end() :] if weekday else text)
    if len(readings) > 1:
        earlier, later = readings
        raise TrainerError(f"it could be {earlier.day} {earlier:%B} or {later.day} {later:%B}. {_EXAMPLE}")
    if not readings or not is_plausible_year(readings[0].year):
        raise TrainerError(f"{quoted(text)} is not a date in numbers or in English. {_EXAMPLE}")
    day = readings[0]
    if weekday and weekday["weekday"].title() != f"{day:%a}":
        raise TrainerError(f"{day.day} {day:%B %Y} is a {day:%A}. Correct the date, or the weekday.")
    return day


def _possible_dates(text: str) -> list[date]:
    """Every date that the text can mean, in order. `01/02/2027` can mean two."""
    text = _ORDINAL_ENDING.sub("", text)
    words = " ".join(_WORD.findall(text)).lower().replace("sept ", "sep ")
    forms = list(_DATE_FORMS)
    if "." not in text:  # With dots, the day is always first.
        forms.append(_MONTH_FIRST_FORM)
    dates = set()
    for form in forms:
        with suppress(ValueError):
            dates.add(datetime.strptime(words, form).date())
    return sorted(dates)


def _time_since_midnight(match: re.Match[str]) -> timedelta:
    word = (match["word"] or "").lower()
    if word == "noon":
        return timedelta(hours=12)

    a_or_p = (match["a_or_p"] or "").lower()
    hour = int(match["hour"] or 0)
    minute = int(match["minute"] or 0)
    second = int(match["second"] or 0)
    if word == "midnight" or (a_or_p == "a" and hour == 12 and minute == 0):
        raise TrainerError("midnight could be the start of that day or its end. Write 00:00 or 23:59.")
    if not (a_or_p or match["minute"]):
        raise TrainerError(f"the hour needs its minutes, or am or pm. {_EXAMPLE}")
    as_written = timedelta(hours=hour, minutes=minute, seconds=second)
    if minute > 59 or second > 59 or as_written > timedelta(days=1) or (a_or_p and not 1 <= hour <= 12):
        raise TrainerError(f"there is no such time of day. {_EXAMPLE}")

    half_a_day = timedelta(hours=12)
    if a_or_p == "a":
        return as_written % half_a_day
    if a_or_p == "p":
        return as_written % half_a_day + half_a_day
    return as_written
