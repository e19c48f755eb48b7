"""What each column of a class list is, by its heading where that is known and else by what it holds."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

ID_HEADINGS = (
    *("studentid", "sisloginid", "username", "login", "loginid", "netid", "studentnumber", "idnumber"),
    *("sid", "sisuserid", "userid", "id", "email", "emailaddress", "student"),
)
"""In order of how likely students are to type that one."""
_WHOLE_NAMES = ("name", "fullname", "studentname", "student", "vollständigername", "nomcomplet", "nombrecompleto")
_FIRST_NAMES = ("firstname", "givenname", "vorname", "prénom", "nombre", "nome", "voornaam", "imię")
_LAST_NAMES = (
    *("lastname", "surname", "familyname", "nachname", "nom", "nomdefamille", "apellidos", "sobrenome", "cognome"),
    *("achternaam", "nazwisko", "name"),
)
_SHAPES = {
    "login": r"(?=.*[^\W\d])(?=.*[0-9]|[a-z._-]{3,}$)[\w.-]+",
    "number": r"[0-9]{3,}",
    "email": r"[^@\s]+@[^@\s]+",
}
"""Of an id, likeliest first."""


def heading_key(text: str) -> str:
    return re.sub(r"[\W_]", "", text.casefold())


def looks_like_data(cell: str) -> bool:
    return bool(re.fullmatch(rf"[0-9]+|{_SHAPES['email']}|[A-Za-z]*[0-9]{{2,}}[A-Za-z0-9]*", cell))


@dataclass(frozen=True, eq=False)
class Column:
    heading: str
    cells: Sequence[str]
    title: str = ""
    """Its heading as it is written."""

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]

    @property
    def shape(self) -> str | None:
        """The sort of id that it holds, if it holds one for most students and no two alike."""
        if 2 * len(set(self.filled)) <= len(self.cells) or 10 * len(set(self.filled)) < 9 * len(self.filled):
            return None
        return next((s for s, form in _SHAPES.items() if all(re.fullmatch(form, cell) for cell in self.filled)), None)

    @property
    def is_prose(self) -> bool:
        return bool(self.filled) and all(re.fullmatch(r"[^\W\d_][^\d@_]*", c) and not c.islower() for c in self.filled)


def participants(columns: Sequence[Column]) -> Column | None:
    """Moodle's grading worksheet starts with `Participant 501`, in the site's language. No student knows that."""
    first = columns[0]
    words = {re.sub(r"[0-9]+$", "", cell) for cell in first.cells}
    word = min(words)
    if len(words) > 1 or word in first.cells or (len(word) <= 7 and word.isascii()):
        return None
    # A login may be a long word and a number too, but it is in one case, and has no space or slash.
    is_prose = not (word.islower() or word.isupper()) or " " in word or "/" in word
    return first if len(columns) > 1 and (is_prose or any(column.shape == "email" for column in columns)) else None


def id_columns(columns: Sequence[Column]) -> list[Column]:
    """Those that hold an id, the likeliest first."""
    usable = [column for column in columns if column.filled and column is not participants(columns)]
    headed = [column for heading in ID_HEADINGS for column in usable if column.heading == heading]
    headed = [column for column in headed if column.heading != "student" or not column.is_prose or len(columns) == 1]
    # Beside known headings, a column of numbers may as well be one of marks.
    shapes = [shape for shape in _SHAPES if shape != "number" or not headed]
    return list(dict.fromkeys([*headed, *(column for s in shapes for column in usable if column.shape == s)]))


def name_columns(columns: Sequence[Column], ids: Column) -> list[Column]:
    def headed(headings: Sequence[str]) -> list[Column]:
        return [c for heading in headings for c in columns if c.heading == heading and c.filled and c is not ids][:1]

    if (first := headed(_FIRST_NAMES)) and (last := headed(_LAST_NAMES)):
        return first + last
    varied = [c for c in columns if c.is_prose and c is not ids and (len(set(c.cells)) > 1 or len(c.cells) == 1)]
    whole = bool(varied) and all(" " in cell for cell in varied[0].filled)
    return headed(_WHOLE_NAMES) or first or headed(_LAST_NAMES) or varied[: 1 if whole else 2]
