"""Time zones as an instructor names them, and the hours that daylight saving skips or repeats."""

import re
from contextlib import suppress
from datetime import datetime, timedelta, timezone, tzinfo
from zoneinfo import ZoneInfo, available_timezones

from trainer.common.errors import TrainerError
from trainer.common.text import quoted

_OFFSET = re.compile(r"(?:UTC|GMT)? ?(?P<sign>[-+])(?P<hours>[01]?[0-9])(?::?(?P<minutes>[0-5][0-9]))?", re.IGNORECASE)
"""`+01:00`, `-5` or `UTC+5:30`"""
_ABBREVIATIONS = {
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
_ALL_YEAR_ABBREVIATIONS = {
    "ET": "America/New_York",
    "CT": "America/Chicago",
    "MT": "America/Denver",
    "PT": "America/Los_Angeles",
}


def read_zone(name: str) -> tzinfo:
    """Read `Europe/Berlin`, `UTC` or `+01:00`."""
    if match := _OFFSET.fullmatch(name):
        offset = timedelta(hours=int(match["hours"]), minutes=int(match["minutes"] or 0))
        return timezone(-offset if match["sign"] == "-" else offset)
    if name.upper() in ("UTC", "GMT", "Z"):
        return timezone.utc
    if "/" in name:
        with suppress(KeyError, ValueError, OSError):
            return ZoneInfo(name)
    return _zone_spelt_loosely(name)


def _zone_spelt_loosely(name: str) -> tzinfo:
    """Read a name such as `america/new york`."""
    wanted = name.lower().replace(" ", "_")
    zones = {zone.lower(): zone for zone in available_timezones() if "/" in zone}
    if wanted in zones:
        return ZoneInfo(zones[wanted])
    of_that_city = [zone for lower_case, zone in sorted(zones.items()) if lower_case.endswith(f"/{wanted}")]
    advice = f"Did you mean {of_that_city[0]}?" if of_that_city else "Name a region and a city, like Europe/Berlin."
    raise TrainerError(f"{quoted(name)} is not the name of one time zone. {advice}")


def zone_of_time(zone_name: str | None, local: datetime, course_zone: tzinfo | None) -> tzinfo:
    """The zone of a local time: the one that is named after it, or else the course's."""
    if zone_name is None:
        if course_zone is None:
            raise TrainerError("its time zone is not known. At the top of the course, add one: timezone: Europe/Berlin")
        return course_zone

    abbreviation = zone_name.upper()
    if abbreviation in _ALL_YEAR_ABBREVIATIONS:
        return ZoneInfo(_ALL_YEAR_ABBREVIATIONS[abbreviation])
    if zone := _zone_abbreviated_as(abbreviation, local, course_zone):
        in_force = [local.replace(tzinfo=zone, fold=fold).tzname() for fold in (0, 1)]
        if abbreviation not in in_force:
            raise TrainerError(
                f"on that date {zone} keeps {in_force[0]}, not {abbreviation}. Write that, or an offset like +01:00."
            )
        return zone
    try:
        return read_zone(zone_name)
    except TrainerError as error:
        raise TrainerError(
            f"{quoted(zone_name)} at its end is not the name of one time zone. "
            "Leave it out, or write a zone like Europe/Berlin or UTC-12."
        ) from error


def _zone_abbreviated_as(abbreviation: str, local: datetime, course_zone: tzinfo | None) -> tzinfo | None:
    """The zone that has this abbreviation in winter or in summer. The course's own zone comes first."""
    if course_zone:
        in_january_and_july = [local.replace(month=month, day=1, tzinfo=course_zone).tzname() for month in (1, 7)]
        if abbreviation in in_january_and_july:
            return course_zone
    for zone, abbreviations in _ABBREVIATIONS.items():
        if abbreviation in abbreviations:
            return ZoneInfo(zone)
    return None


def moment_in_zone(local: datetime, zone: tzinfo, zone_name: str) -> datetime:
    """The one moment at which the zone's clocks show this local time.

    Where daylight saving begins, an hour is left out. Where it ends, an hour comes twice, and only the name that was
    written for the zone, such as CEST, can tell which is meant.
    """
    before_change = local.replace(tzinfo=zone)
    after_change = local.replace(tzinfo=zone, fold=1)
    if before_change.utcoffset() == after_change.utcoffset():
        return before_change
    if before_change.timestamp() > after_change.timestamp():
        raise TrainerError(f"in {zone} the clocks skip {local:%H:%M} on that day. Choose a time before or after.")
    for moment in (before_change, after_change):
        if moment.tzname() == zone_name.upper():
            return moment
    raise TrainerError(f"in {zone} it is {local:%H:%M} twice on that day. Add {before_change:%z} or {after_change:%z}.")
