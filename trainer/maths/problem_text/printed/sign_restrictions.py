"""Sign restrictions in symbols or in words, and what it means when a variable has none."""

import re
from collections.abc import Collection
from typing import NamedTuple

from trainer.common.errors import TrainerError
from trainer.common.text import listed, quoted
from trainer.maths.algebra.expressions import LETTER
from trainer.maths.problem_text.names import looks_like_a_word, read_names
from trainer.maths.problem_text.printed import keywords
from trainer.maths.problem_text.printed.common_patterns import ONE_WORD, WORD
from trainer.maths.problem_text.printed.indices import INDEX
from trainer.maths.problem_text.printed.text_pieces import Piece, any_variable
from trainer.maths.problem_text.problem_builder import ProblemBuilder
from trainer.maths.problem_text.translations import any_of

_REACH = 300
"""How much of a piece is looked at to see whether it is a list of names that are `>= 0`."""
_MOST_ELLIPSES = 10
_AND_IN_ONE_LETTER = ("y", "e")
"""Spanish and Portuguese for `and`. Either may also be a variable."""

_DIMENSION = r"(?:\^\w{1,3})?"
"""`^n` in `R^n`."""
_NO_RESTRICTIONS = r"(?i:\b(?:no|without) (?:non-? ?negativity|sign) (?:constraint|restriction|condition)s?)"
"""`no sign restrictions`."""
_NON_NEGATIVE = rf"{any_of(keywords.NON_NEGATIVE)}|∈ ?R{_DIMENSION}(?:_?\^?\+|_\{{>= ?0\}}){_DIMENSION}"
"""`non-negative`, `∈ R^2_+` or `∈ R_{>= 0}`."""
_FREE = rf"{any_of(keywords.FREE)}|(?:<>|><|≷|≶) ?0"
"""`free` or `≷ 0`."""
_REAL = rf"∈ ?R{_DIMENSION}(?![\w^])|\breal(?: numbers?)?(?=[.,;]|$)"
"""`∈ R` or `real numbers`."""
SIGN_WORD = re.compile(
    f"(?P<no_restrictions>{_NO_RESTRICTIONS})"
    f"|(?P<non_negative>{_NON_NEGATIVE})"
    f"|(?P<non_positive>{any_of(keywords.NON_POSITIVE)})"
    f"|(?P<free>{_FREE})"
    f"|(?P<real>{_REAL})"
)
"""`non-negative`, `free` or `∈ R`: any way to state a sign, other than by `>= 0` or `<= 0`."""
_SIGN_OF_KIND = {"no_restrictions": "free", "non_negative": ">=", "non_positive": "<=", "free": "free", "real": "real"}
"""A real variable is free, unless the text also says otherwise."""

_INTEGER_SET = r"(?:∈|\bin) ?(?:[ZN](?![^\W\d_])|\{ ?0 ?, ?1)"
"""`∈ Z` or `in {0, 1}`."""
_INTEGER_DECLARATION = r"(?i:(?:^|(?<=; ))@?(?:int|bin|gin|generals?|binaries)\b(?! ?[-+<>=]))"
"""`int x` or `@GIN(x)`, but not `bin + x <= 3`."""
INTEGER_CONDITION = re.compile(f"{any_of(keywords.INTEGER)}|{_INTEGER_SET}|= ?0 or 1|{_INTEGER_DECLARATION}")
"""`integer`, `∈ Z`, `= 0 or 1` or `int x`."""

_NAMES_AT_LEAST_ZERO = re.compile(rf"{WORD}(?:[ ,.]+{WORD})* ?>= ?0[ ,.;]*")
"""`x1, x2 >= 0`."""
_ONE_INEQUALITY = re.compile(r"(?P<left>[^<>=]*)(?P<relation>[<>]=)(?P<right>[^<>=]*)")
"""`x, y >= 0` or `0 <= x`."""
_ZERO = re.compile(r" ?0(?:\.0*)? ?")
"""` 0` or `0.0`."""
_FILLER_WORD = re.compile(
    any_of(keywords.AND, keywords.WHERE, keywords.FILLER, keywords.CONSTRAINTS, keywords.EVERYTHING)
)
"""`and`, `are` or `all`."""
_EVERYTHING = re.compile(any_of(keywords.EVERYTHING))
"""`all` or `variables`."""
_ELLIPSIS = re.compile(
    rf"(?<!\w)(?P<stem>{LETTER})(?P<first>{INDEX})[ ,]{{0,3}}\.{{2,4}}[ ,]{{0,3}}(?P=stem)(?P<last>{INDEX}|_?n)\b"
)
"""`x1, ..., x4` or `x1 ... xn`."""
_VECTOR = re.compile(r"^(?:\w ?= ?)?\((?P<entries>.*,.*)\)(?:\^T)?$")
"""`(x1, x2)` or `x = (x1, x2)^T`."""
_LIST_ITEM = re.compile("[^ ,;]+")
"""`x1` in `x1, x2`."""
_LETTER_INDEX = re.compile("(?<=.)_?[ijk]{1,2}$")
"""`_ij` in `x_ij`."""
_NUMBER_INDEX = "[0-9][0-9_]{0,8}(?<!_)"
"""`1_2` in `x1_2`."""


def looks_like_a_restriction(text: str) -> bool:
    """Whether the text holds a word such as `free`, or is a list of names that are `>= 0`."""
    return bool(SIGN_WORD.search(text) or _NAMES_AT_LEAST_ZERO.fullmatch(text[:_REACH]))


def is_restriction_in_words(text: str, variables: Collection[str]) -> bool:
    """`x2 free` is one. `free time` is not, nor is `non-negativity`, which is a row's name."""
    sign_word = SIGN_WORD.search(text)
    if not sign_word:
        return False
    if sign_word["non_negative"] and not any_variable(ONE_WORD.findall(text), variables):
        return False
    other_words = ONE_WORD.findall(SIGN_WORD.sub(" ", text))
    return all(word in variables or _FILLER_WORD.fullmatch(word) for word in other_words)


class _Restriction(NamedTuple):
    subject: str
    """What the sign is said of, such as `x1, x2` or `all variables are`."""
    kind: str
    """The name of a group in `SIGN_WORD`."""
    sign_word: str = ""
    """The sign as it is written, unless that is `>= 0` or `<= 0`."""

    @property
    def sign(self) -> str:
        return _SIGN_OF_KIND[self.kind]


class _Default(NamedTuple):
    """A sign that holds only for a variable with no restriction of its own."""

    line: int
    sign: str


class SignReader:
    """Call `read` for each statement, and then `finish`."""

    def __init__(self, builder: ProblemBuilder, variables: Collection[str]) -> None:
        self.builder = builder
        self.variables = variables
        self.default_for_all: _Default | None = None
        self.real_variables: dict[str, _Default] = {}

    def read(self, piece: Piece) -> bool:
        """Read the piece if it is a sign restriction, and return whether it was."""
        restriction = _split_restriction(piece.text)
        if not restriction:
            return False
        names = self._names_in_subject(restriction.subject, piece.line)
        if names is None:
            if not restriction.sign_word:
                return False
            raise TrainerError(
                f"{quoted(piece.text)} does not say which variables are {quoted(restriction.sign_word)}. "
                "Write it like 'x1, x2 >= 0' or 'x3 free'."
            )
        if not names:
            return self._read_for_all(piece, restriction)
        if restriction.sign == "real":
            self.real_variables.update(dict.fromkeys(names, _Default(piece.line, "real")))
        else:
            self.builder.restrict(piece.line, names, restriction.sign)
        return True

    def _read_for_all(self, piece: Piece, restriction: _Restriction) -> bool:
        """Read a restriction that names no variable, such as `all >= 0`, and return whether it is one."""
        if not _EVERYTHING.search(restriction.subject):
            if not restriction.sign_word:
                return False
            if restriction.kind in ("free", "non_positive"):
                raise TrainerError(f"{quoted(piece.text)} names no variable. Write it like 'x3 free' or 'x3 <= 0'.")
        self.default_for_all = _Default(piece.line, restriction.sign)
        return True

    def _names_in_subject(self, subject: str, line: int) -> list[str] | None:
        """The variables that the subject lists, which may be none; `None` if it is no list of names."""
        subject = _ELLIPSIS.sub(self._spell_out, subject.strip(" .:"), count=_MOST_ELLIPSES)
        subject = _VECTOR.sub(r"\g<entries>", subject)
        words = _LIST_ITEM.findall(subject)
        if not all(ONE_WORD.fullmatch(word) for word in words):
            return None
        words = _without_one_letter_and(words, has_commas="," in subject)
        names = [word for word in words if word in self.variables or not _FILLER_WORD.fullmatch(word)]
        only_spaces_between = len(names) > 1 and "," not in subject and len(names) == len(subject.split())
        if only_spaces_between:
            if not all(name in self.variables for name in names):
                return None
            self.builder.findings.warn(
                line, f"{quoted(subject)} was read as a list. If a + or - has been lost, put it back."
            )
        meant = [variable for name in names for variable in self._variables_meant_by(name)]
        has_prose = any(looks_like_a_word(name) and name not in self.variables for name in meant)
        if len(names) > 1 and has_prose:
            return None
        return meant

    def _spell_out(self, ellipsis: re.Match[str]) -> str:
        stem, first, last = ellipsis.groups()
        if last.isdigit():
            names = read_names(f"{stem}{first}...{stem}{last}")
        else:
            names = [name for name in self._family(stem) if int(name[1:]) >= int(first)]
        return ",".join(names) or ellipsis[0]

    def _family(self, stem: str) -> list[str]:
        """The variables that are this stem, in either case, with a number for an index."""
        member = re.compile(re.escape(stem) + _NUMBER_INDEX, re.IGNORECASE)
        return sorted(name for name in self.variables if member.fullmatch(name))

    def _variables_meant_by(self, name: str) -> list[str]:
        """A vector stands for its entries, and a capital for the small letter."""
        if name in self.variables:
            return [name]
        if name.swapcase() in self.variables:
            return [name.swapcase()]
        return self._family(_LETTER_INDEX.sub("", name)) or [name]

    def finish(self) -> None:
        """Give a sign to each variable that has none. Where some are >= 0, books mean the rest to be free."""
        builder = self.builder
        signs = builder.bounds.signs
        unsigned = [name for name in builder.first_lines if name not in signs]
        omission_means_free = any(">=" in stated for stated in signs.values()) and not builder.bounds.lines
        all_are_non_negative = self.default_for_all is not None and self.default_for_all.sign == ">="
        omitted = []
        for name in unsigned:
            default = self.real_variables.get(name) or self.default_for_all
            if not default:
                if omission_means_free and not builder.is_kept_non_negative(name):
                    omitted.append(name)
            elif default.sign != "real":
                builder.restrict(default.line, [name], default.sign)
            elif not all_are_non_negative:
                builder.restrict(default.line, [name], "free")
        if omitted and not builder.findings.failures:
            self._free_with_a_warning(omitted)

    def _free_with_a_warning(self, omitted: list[str]) -> None:
        line = max(self.builder.sign_lines.values())
        non_negative = [name for name, stated in self.builder.bounds.signs.items() if ">=" in stated]
        self.builder.restrict(line, omitted, "free")
        restriction = quoted(", ".join(non_negative) + " >= 0")
        if len(omitted) == 1:
            reading = f"{restriction} leaves out {omitted[0]}, which was therefore read as free."
        else:
            reading = f"{restriction} leaves out {listed(omitted)}, which were therefore read as free."
        names = ", ".join(omitted)
        self.builder.findings.warn(
            line, f"{reading} To settle it, add {quoted(names + ' >= 0')} or {quoted(names + ' free')}."
        )


def _split_restriction(text: str) -> _Restriction | None:
    """The subject and the sign, if the text has a word for a sign, or compares something with 0."""
    if word := SIGN_WORD.search(text):
        subject = f"{text[: word.start()]} {text[word.end() :]}"
        return _Restriction(subject, word.lastgroup or "", sign_word=word[0])
    if inequality := _ONE_INEQUALITY.fullmatch(text):
        left, relation, right = inequality.groups()
        if _ZERO.fullmatch(left):
            return _Restriction(right, "non_negative" if relation == "<=" else "non_positive")
        if _ZERO.fullmatch(right):
            return _Restriction(left, "non_negative" if relation == ">=" else "non_positive")
    return None


def _without_one_letter_and(words: list[str], has_commas: bool) -> list[str]:
    """`y y` is Spanish for `and y`, and `x y z` for `x and z`."""
    if len(words) == 2 and words[0] in _AND_IN_ONE_LETTER and words[0] == words[1]:
        return [words[1]]
    if len(words) == 3 and words[1] in _AND_IN_ONE_LETTER and not has_commas:
        return [words[0], words[2]]
    return words
