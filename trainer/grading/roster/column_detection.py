"""Which columns of a class list hold ids and names: by their headings where those are known, else by their cells."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

ID_HEADINGS = (
    "studentid",
    "sisloginid",
    "username",
    "login",
    "loginid",
    "netid",
    "studentnumber",
    "idnumber",
    "sid",
    "sisuserid",
    "userid",
    "id",
    "email",
    "emailaddress",
    "student",
)
"""The headings of ids. The id that students are likeliest to type comes first."""
_FULL_NAME_HEADINGS = (
    "name",
    "fullname",
    "studentname",
    "student",
    "vollständigername",
    "nomcomplet",
    "nombrecompleto",
)
_FIRST_NAME_HEADINGS = ("firstname", "givenname", "vorname", "prénom", "nombre", "nome", "voornaam", "imię")
_LAST_NAME_HEADINGS = (
    "lastname",
    "surname",
    "familyname",
    "nachname",
    "nom",
    "nomdefamille",
    "apellidos",
    "sobrenome",
    "cognome",
    "achternaam",
    "nazwisko",
    "name",
)

_LOGIN = re.compile(r"(?=.*[^\W\d])(?=.*[0-9]|[a-z._-]{3,}$)[\w.-]+")
"""`ab12` or `z.ade`: one word with a letter in it, which has a digit too or else is all in lower case."""
_STUDENT_NUMBER = re.compile(r"[0-9]{3,}")
"""`007`"""
_EMAIL = re.compile(r"[^@\s]+@[^@\s]+")
"""`ab12@example.edu`"""
_KINDS_OF_ID = {"login": _LOGIN, "number": _STUDENT_NUMBER, "email": _EMAIL}
"""The kind that students are likeliest to type comes first."""
_NOT_A_HEADING = re.compile(rf"[0-9]+|{_EMAIL.pattern}|[A-Za-z]*[0-9]{{2,}}[A-Za-z0-9]*")
"""`7`, `ab12@example.edu` or `ab12`"""
_NAME = re.compile(r"[^\W\d_][^\d@_]*")
"""`Zoë Adé`: it starts with a letter, and has no digit, @ or underscore."""
_PUNCTUATION_OR_SPACE = re.compile(r"[\W_]")
_FINAL_NUMBER = re.compile(r"[0-9]+$")
"""The end of `Participant 501`."""
_LONGEST_PREFIX_OF_AN_ID = len("student")
"""A word this short before a number, as in `student01`, is taken for a part of a real id."""


def plain_heading(text: str) -> str:
    """The form in which headings are compared: `SIS Login ID` is `sisloginid`."""
    return _PUNCTUATION_OR_SPACE.sub("", text.casefold())


def looks_like_data(cell: str) -> bool:
    """Whether the cell looks like a student's, and not like a heading."""
    return _NOT_A_HEADING.fullmatch(cell) is not None


@dataclass(frozen=True, eq=False)
class Column:
    heading: str
    """As `plain_heading` gives it."""
    cells: Sequence[str]
    written_heading: str = ""

    @property
    def filled_cells(self) -> list[str]:
        return [cell for cell in self.cells if cell]

    @property
    def kind_of_id(self) -> str | None:
        """`login`, `number` or `email`, if the column holds such an id for most students, and hardly two alike."""
        filled = self.filled_cells
        distinct = len(set(filled))
        covers_most_students = 2 * distinct > len(self.cells)
        has_few_repeats = 10 * distinct >= 9 * len(filled)
        if covers_most_students and has_few_repeats:
            for kind, pattern in _KINDS_OF_ID.items():
                if all(pattern.fullmatch(cell) for cell in filled):
                    return kind
        return None

    @property
    def looks_like_names(self) -> bool:
        filled = self.filled_cells
        return bool(filled) and all(_NAME.fullmatch(cell) and not cell.islower() for cell in filled)


def participant_column(columns: Sequence[Column]) -> Column | None:
    """The first column, if the list is Moodle's grading worksheet.

    That column holds `Participant 501`, in the site's language, which is no id that a student knows.
    """
    first = columns[0]
    prefixes = {_FINAL_NUMBER.sub("", cell) for cell in first.cells}
    if len(columns) == 1 or len(prefixes) > 1:
        return None
    (prefix,) = prefixes
    lacks_a_number = prefix in first.cells
    if lacks_a_number or (len(prefix) <= _LONGEST_PREFIX_OF_AN_ID and prefix.isascii()):
        return None
    # A login may be a long word and a number too, but it is in one case, and has no space or slash.
    may_be_a_login = (prefix.islower() or prefix.isupper()) and " " not in prefix and "/" not in prefix
    if may_be_a_login and not any(column.kind_of_id == "email" for column in columns):
        return None
    return first


def id_columns(columns: Sequence[Column]) -> list[Column]:
    """The columns that hold ids, the likeliest first."""
    participants = participant_column(columns)
    usable = [column for column in columns if column.filled_cells and column is not participants]

    by_heading = _with_headings(usable, ID_HEADINGS)
    if len(columns) > 1:  # Then a column that is headed "student" may hold their names.
        by_heading = [column for column in by_heading if not (column.heading == "student" and column.looks_like_names)]

    by_cells = []
    for kind in _KINDS_OF_ID:
        if kind == "number" and by_heading:
            continue  # Beside known headings, a column of numbers may as well be one of marks.
        by_cells += [column for column in usable if column.kind_of_id == kind]
    return by_heading + [column for column in by_cells if column not in by_heading]


def name_columns(columns: Sequence[Column], id_column: Column) -> list[Column]:
    """The columns that together make a student's name: two, one or none."""
    usable = [column for column in columns if column.filled_cells and column is not id_column]
    first_names = _with_headings(usable, _FIRST_NAME_HEADINGS)
    last_names = _with_headings(usable, _LAST_NAME_HEADINGS)
    if first_names and last_names:
        return [first_names[0], last_names[0]]
    if by_heading := _with_headings(usable, _FULL_NAME_HEADINGS) or first_names or last_names:
        return [by_heading[0]]

    by_cells = [column for column in usable if column.looks_like_names and not _is_the_same_for_all(column)]
    holds_full_names = bool(by_cells) and all(" " in cell for cell in by_cells[0].filled_cells)
    return by_cells[:1] if holds_full_names else by_cells[:2]


def _with_headings(columns: Sequence[Column], headings: Sequence[str]) -> list[Column]:
    """The columns that have one of the headings, in the order of the headings."""
    found = [column for column in columns if column.heading in headings]
    return sorted(found, key=lambda column: headings.index(column.heading))


def _is_the_same_for_all(column: Column) -> bool:
    return len(column.cells) > 1 and len(set(column.cells)) == 1
