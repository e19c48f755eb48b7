"""The formula that follows a word such as `maximize`: where it starts, where it ends, and what it is called."""

import re
from dataclasses import dataclass

from trainer.common.errors import TrainerError
from trainer.common.findings import Finding, Findings
from trainer.maths.algebra.expressions import LETTER, names_in, read_linear
from trainer.maths.engine.problem import Sense
from trainer.maths.problem_text.headings import sense_of
from trainer.maths.problem_text.printed.bracketed_remarks import without_bracketed_remarks
from trainer.maths.problem_text.printed.bullet_or_minus import DASH
from trainer.maths.problem_text.printed.common_patterns import BRACKETED, INEQUALITY, ONE_WORD, RELATION, WORD
from trainer.maths.problem_text.printed.keywords import FILLER, QUESTION, WHERE
from trainer.maths.problem_text.printed.label_or_qualifier import SCALE, warn_of_dropped_words
from trainer.maths.problem_text.printed.objective_sense import SENSE
from trainer.maths.problem_text.printed.statement_boundaries import find_boundary
from trainer.maths.problem_text.printed.text_pieces import Piece, variables_in
from trainer.maths.problem_text.translations import any_of

_MOST_LINES_BEFORE_FORMULA = 3
_MOST_NAMES = 3
"""A formula may have several names before it, as in `profit: z = f(x) = 3x`."""
_PIECES_OF_EVIDENCE = 50
"""How many of the following pieces are looked at to learn the variables."""
_LONGEST_NAME = 3
"""A longer word after the sense, such as `profit`, is taken for a noun."""
_LONGEST_RUN_ON = 5_000
_LONGEST_NAMED_AFTERWARDS = 2_000
_ROUND_BRACKETS = str.maketrans("{[]}", "(())")

# Before the formula
_BULLET_BEFORE_A_NAME = re.compile(rf"^- (?={LETTER}[\w ]{{0,40}}[:=])")
"""`- ` in `- Profit: 3x`."""
_PART_OF_A_NAME = r"[^-+*/=<>()0-9]|(?<=\w)[0-9-]|\([^()+=]{0,60}\)"
"""`P`, a digit or a hyphen inside a word, or `(x, y)`."""
_NAME = re.compile(rf"(?P<words>(?:{_PART_OF_A_NAME}){{0,150}}?)(?:=|:(?! ?$)) ?")
"""`the profit P(x, y) = `, or `Profit: ` in `Profit: 3x`."""
_FROM_ARGUMENTS_ON = re.compile(r"(?<=\w)\(.*")
"""`(x, y) ` in `P(x, y) `."""
_ARGUMENTS = re.compile(rf"{WORD}(?:, ?{WORD})+")
"""`k, m` in `P(k, m)`, which are no scales."""
_FILLER_WORDS = re.compile(rf"(?:{any_of(FILLER)} (?=[\w(]|-\w)){{1,9}}")
"""`the total profit ` in `the total profit 3x`."""
_SIGN_OF_ALGEBRA = re.compile(r"[+<>=]|(?<!\w)[0-9]")
"""`x + y` or `3x`, but not `x1`."""

# After the formula
_BULLET_AND_WORD = re.compile(rf"- {LETTER}{{3,}}[ :]\w*")
"""`- wood is`."""
_SET_BUILDER = re.compile(r"\{(?P<formula>[^:|]*)[:|](?P<rows>.*)")
"""`{3x + y : x <= 4}`."""
_START_OF_A_CLAUSE = re.compile(rf"(?:[,.;] ?| )(?={any_of(QUESTION, WHERE)} (?![-+]))")
"""`, ` in `3x + y, where x <= 4`, or ` ` in `3x using the simplex method`."""
_NAMED_AFTERWARDS = re.compile(rf"(?P<formula>.*[+-].*) ?= ?(?P<name>{WORD})")
"""`3x + 5y = z`."""
_CONDITION = re.compile("[<>=∈]")
"""`x >= 0` or `x ∈ R`."""

# A formula that was given earlier, as in `P(x, y) = 3x + 5y. Maximize P`
_NOT_WITHIN_A_SUM = r"(?<![-+] )\b"
"""`P`: the start of a word that has no + or - before it."""
_IS_A_SUM = r" ?(?:\([\w, ]*\) ?)?= ?(?P<formula>[^=<>]*[-+][^=<>]*)$"
"""`(x, y) = 3x + 5y`."""

_MARK_IN_A_NUMBER = re.compile(r"(?<=[0-9])[,. ](?=[0-9])")
"""`,` in `1,200`."""


@dataclass(frozen=True)
class Objective:
    sense: Sense
    formula: Piece
    name: str
    """The z of `z = ...`, if there is one."""
    before: list[Piece]
    """The rest of the text, before the objective."""
    after: list[Piece]
    """The rest of the text, after the objective."""
    starts_with_dash: bool
    """Whether the formula starts a line with what could be a bullet."""
    warnings: list[Finding]
    """The warnings about this reading, which are held back until it is chosen."""


def read_objective(pieces: list[Piece], place: int, sense_word: re.Match[str]) -> Objective:
    """The objective as it would be if `sense_word`, a match in the piece at this place, is what starts it."""
    return _FormulaReader(pieces, place, sense_word).read()


def is_formula(text: str, variables: set[str]) -> bool:
    """Whether the text is linear, and is a sum or holds one of the variables."""
    try:
        terms = read_linear(_MARK_IN_A_NUMBER.sub("", text)).terms
    except TrainerError:
        return False
    return bool(terms.keys() & variables) or (len(terms) > 1 and "+" in text)


class _FormulaReader:
    """It starts with the rest of the sense's line as the formula. Each step trims that, or adds to it."""

    def __init__(self, pieces: list[Piece], place: int, sense_word: re.Match[str]) -> None:
        piece = pieces[place]
        self.pieces = pieces
        self.sense_word = sense_word
        self.before = [*pieces[:place], piece.with_text(piece.text[: sense_word.start()])]
        self.formula = piece.with_text(piece.text[sense_word.end() :].lstrip(" )]:,!"))
        self.after = pieces[place + 1 :]
        self.name = ""
        self.findings = Findings()
        self.later_variables = variables_in(self.after[1:_PIECES_OF_EVIDENCE])
        """The variables of the lines below, apart from the next one, which may turn out to be the formula."""

    def read(self) -> Objective:
        self._find_start()
        starts_with_dash = self.formula.text.startswith(DASH) and self.formula in self.pieces
        while self.after and _runs_on(self.formula.text, self.after[0].text):
            self._set_text(f"{self.formula.text} {self.after.pop(0).text}")
        text, rest_of_line = _split_off_formula(self.formula.text)
        self._set_text(self._without_remarks(text))
        self._drop_name_after_formula()
        self._look_up_lone_name()
        self._put_before_rows(rest_of_line)
        return Objective(
            sense=sense_of(self.sense_word[0]),
            formula=self.formula,
            name=self.name,
            before=self.before,
            after=self.after,
            starts_with_dash=starts_with_dash,
            warnings=self.findings.all,
        )

    def _set_text(self, text: str) -> None:
        self.formula = self.formula.with_text(text)

    def _find_start(self) -> None:
        for _ in range(_MOST_LINES_BEFORE_FORMULA):
            self._drop_names_before_formula()
            if not self._formula_is_on_next_line():
                break
            self.formula = self.after.pop(0)

    def _drop_names_before_formula(self) -> None:
        """Drop `the profit P(x, y) =` and its like, and note the name P."""
        text = _BULLET_BEFORE_A_NAME.sub("", self.formula.text.lstrip("•* "))
        for _ in range(_MOST_NAMES):
            named = _NAME.match(text)
            if not named or SENSE.search(named["words"]) or text.startswith("{"):
                break
            self._note_name(named)
            text = text[named.end() :]
        if filler := _FILLER_WORDS.match(text):
            text = text[filler.end() :]
        self._set_text(text)

    def _note_name(self, named: re.Match[str]) -> None:
        if "=" in named[0]:
            names = names_in(_FROM_ARGUMENTS_ON.sub("", named["words"]))
            if names:
                self.name = names[-1]
        for remark in BRACKETED.finditer(named["words"]):
            if SCALE.search(remark["inside"]) and not _ARGUMENTS.fullmatch(remark["inside"]):
                warn_of_dropped_words(remark[0], self.formula.line, self.findings)

    def _formula_is_on_next_line(self) -> bool:
        text = self.formula.text
        following = self.after[0].text if self.after else ""
        if not following:
            return False
        if not text:
            return True
        if _SIGN_OF_ALGEBRA.search(text) or INEQUALITY.search(following) or SENSE.search(following):
            return False
        if ONE_WORD.fullmatch(text):
            return text not in self.later_variables and _announces_formula(text, following)
        return text.endswith(":") or not is_formula(text, set(names_in(text)))

    def _without_remarks(self, text: str) -> str:
        # The = makes the formula count as a row, and its last name as a variable.
        as_row = Piece(self.formula.line, f"{text} =")
        variables = self.later_variables | variables_in([*self.after[:1], as_row])
        return without_bracketed_remarks(self.formula.with_text(text), variables, self.findings).text

    def _drop_name_after_formula(self) -> None:
        if self.formula.text.count("=") != 1:
            return
        if named := _NAMED_AFTERWARDS.fullmatch(self.formula.text[:_LONGEST_NAMED_AFTERWARDS]):
            self.name = named["name"]
            self._set_text(named["formula"])

    def _look_up_lone_name(self) -> None:
        """For `maximize P`, take the formula from an earlier `P = 3x + 5y`."""
        name = self.formula.text
        if not ONE_WORD.fullmatch(name):
            return
        definition_of_name = _NOT_WITHIN_A_SUM + re.escape(name) + _IS_A_SUM
        for place, earlier in enumerate(self.before):
            if definition := re.search(definition_of_name, earlier.text):
                self.name = name
                self._set_text(definition["formula"].rstrip(" ,.;"))
                del self.before[place]
                return

    def _put_before_rows(self, rest_of_line: str) -> None:
        """What follows the formula on its line may hold rows. So may what is printed below the max."""
        texts = [rest_of_line]
        below = self.sense_word["below"]
        if below and _CONDITION.search(below):
            texts.append(below)
        rows = [self.formula.with_text(text) for text in texts if text.strip(" ,;.")]
        self.after = [*rows, *self.after]


def _announces_formula(word: str, following: str) -> bool:
    """Whether a lone word after the sense is a name such as z or a noun such as `profit`, with the formula below it."""
    if following.startswith(("=", f"{word}=", f"{word} =")):
        return True
    is_noun = len(word) > _LONGEST_NAME or bool(_FILLER_WORDS.match(f"{word} x"))
    could_be_formula = "=" not in following or bool(_NAME.match(following))
    return is_noun and could_be_formula


def _runs_on(formula: str, following: str) -> bool:
    if not formula or not following or RELATION.search(following) or len(formula) > _LONGEST_RUN_ON:
        return False
    has_only_new_names = set(names_in(formula)).isdisjoint(names_in(following))
    if formula.endswith(("+", "-")):
        return True
    starts_with_a_sign = following.startswith(("+", "-")) and not _BULLET_AND_WORD.match(following)
    return starts_with_a_sign and (has_only_new_names or "(" in following)


def _split_off_formula(text: str) -> tuple[str, str]:
    """The formula, and whatever follows it on its line."""
    formula, rest = _split_before_rows(text)
    if clause := _START_OF_A_CLAUSE.search(formula):
        rest = formula[clause.end() :] + rest
        formula = formula[: clause.start()]
    # A brace at the end opens the rows, and goes with the punctuation.
    punctuation = " ,;.:(" if formula.endswith("{") else " ,;:"
    return formula.translate(_ROUND_BRACKETS).strip(punctuation).rstrip(" ."), rest.lstrip(" ,;.")


def _split_before_rows(text: str) -> tuple[str, str]:
    if set_builder := _SET_BUILDER.fullmatch(text):
        return set_builder["formula"], set_builder["rows"]
    if relation := RELATION.search(text):
        boundary = find_boundary(text[: relation.start()], names_in(text))
        if boundary is not None:
            return text[: boundary.place], text[boundary.place :]
    return text, ""
