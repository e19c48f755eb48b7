"""The reader of CPLEX LP files: an objective, then sections of rows, bounds and integer variables."""

import re
from fractions import Fraction

from trainer.common.findings import Fault
from trainer.common.text import quoted
from trainer.maths.engine.problem import MIRRORED, ONE, SENSES, ZERO, Relation, Sense
from trainer.maths.problem_text.headings import SHORT_OR_LONG_SENSE, SUBJECT_TO_ABBREVIATIONS
from trainer.maths.problem_text.solver_files.file_model import FileModel, ModelColumn, Terms, unsupported
from trainer.maths.problem_text.solver_files.lp_tokens import RELATIONS, Token, Tokens, without_comment
from trainer.maths.problem_text.solver_files.numbers import INFINITIES, Limit, exact_limit, exact_number

_ROW_ADVICE = "Write a row as in 'c1: 2 x + y <= 4'."
_RANGE_ADVICE = "Put the variables first, or give both limits as in 'c1: 1 <= x + y <= 4'."
_BOUND_ADVICE = "Write a bound as in 'x <= 4', '1 <= x <= 4' or 'x free'."
_TERM_ADVICE = "Write terms as in '2 x - 0.5 y'."

_SUSPECT_NAME = re.compile(r"[;,]$|[−–×·]|^[^(]*\)|\([^()]*$")
"""`x;`, `x−y`, `x)` or `(x`: names that the format allows, but that were hardly meant."""
_LP_SOLVE_OBJECTIVE = re.compile(rf"\b{SHORT_OR_LONG_SENSE} ?:", re.IGNORECASE)
"""`max:`."""
_AMPL_DECLARATION = re.compile(r"^[ \t]*(var|param|set) ", re.MULTILINE)
"""`var ` in `var x >= 0;`."""
_CONSTANT = ""
"""The name that a constant goes by among the terms of a sum."""


def read_lp(text: str) -> FileModel:
    tokens = Tokens(text)
    for sense in SENSES:
        if tokens.peek().section == sense and tokens.peek(1).text not in (":", "="):
            return _LpReader(tokens).read(sense)
    raise _other_format(text, tokens.peek().line)


def _other_format(text: str, line: int) -> Fault:
    body = "\n".join(without_comment(text_line) for text_line in text.split("\n"))
    complaint = "this is not CPLEX LP format, which starts with Minimize or Maximize"
    advice = "Export it as CPLEX LP or MPS."
    if _LP_SOLVE_OBJECTIVE.search(body):
        return Fault(line, f"{complaint}; it looks like lp_solve's dialect. {advice}")
    if _AMPL_DECLARATION.search(body):
        return Fault(line, f"{complaint}; it looks like GMPL or AMPL. {advice}")
    return Fault(line, f"{complaint}. {advice}")


class _LpReader:
    def __init__(self, tokens: Tokens) -> None:
        self.tokens = tokens
        self.model = FileModel()
        self.binaries: dict[str, ModelColumn] = {}

    def read(self, sense: Sense) -> FileModel:
        self.model.sense = sense
        self._read_objective()
        keyword = self._take_keyword()
        while keyword.section != "end":
            self._read_section(keyword)
            keyword = self._take_keyword()
        if not keyword.text:
            self.model.warn(keyword.line, "the file does not finish with End. Check that it is whole.")
        elif self.tokens.peek().text:
            raise self.tokens.unexpected("nothing after End", "Move it above End, or delete it.")
        self._settle_bounds()
        return self.model

    def _take_keyword(self) -> Token:
        keyword = self.tokens.take()
        if keyword.text in self.model.columns:
            self.model.warn(keyword.line, f"{quoted(keyword.text)} is read as a keyword here. Rename that variable.")
        return keyword

    def _read_section(self, keyword: Token) -> None:
        """A section that is not supported does no harm as long as it is empty."""
        if keyword.section in SENSES:
            raise Fault(keyword.line, "this starts a second objective. Keep only one.")
        entry_readers = {
            "rows": self._read_row,
            "bounds": self._read_bound,
            "general": self._read_integer,
            "binary": self._read_binary,
        }
        while self.tokens.peek().kind != "keyword":
            if keyword.section not in entry_readers:
                raise unsupported(keyword.section, keyword.line)
            entry_readers[keyword.section]()

    # The objective and the rows

    def _read_objective(self) -> None:
        line = self.tokens.take().line
        if [self.tokens.peek(skip).text.lower() for skip in range(3)] == ["multi", "-", "objectives"]:
            raise unsupported("multiple objectives", line)
        self._skip_label()
        self.model.objective, self.model.constant = self._read_sum()
        if self.tokens.peek().kind == "relation":
            raise self.tokens.unexpected(
                "Subject To", "Name the objective as in 'z: 2 x', and put Subject To after it."
            )
        if self.tokens.peek().kind != "keyword":
            raise self.tokens.unexpected("+, - or Subject To", _TERM_ADVICE)

    def _read_row(self) -> None:
        row = self.model.add_row(self.tokens.peek().line)
        has_label = self._at_label()
        self._skip_label()
        if self._at_range():
            first_limit = self._read_limit(_ROW_ADVICE)
            relation = self._read_relation(_ROW_ADVICE)
            row.set_limit(MIRRORED[relation], first_limit)
            row.terms = self._read_left_side(_RANGE_ADVICE)
            self._expect_same_relation(relation)
            row.set_limit(relation, self._read_limit(_RANGE_ADVICE))
            if not has_label and self.tokens.line > row.line:
                self.model.warn(row.line, f"this is read as one row, up to line {self.tokens.line}. If so, name it.")
        else:
            row.terms = self._read_left_side(_ROW_ADVICE)
            relation = self._read_relation(_ROW_ADVICE)
            row.set_limit(relation, self._read_limit(_ROW_ADVICE))
        self._expect_end_of_line(_ROW_ADVICE)

    def _at_range(self) -> bool:
        """Whether the row opens like `2 <= x + y <= 5`, and not like `inf <= 5` or the empty row `0 <= 5`."""
        first = self._past_sign(0)
        if not _is_limit(self.tokens.peek(first)) or self.tokens.peek(first + 1).kind != "relation":
            return False
        second = self._past_sign(first + 2)
        return not (_is_limit(self.tokens.peek(second)) and self._ends_line(second))

    def _read_left_side(self, advice: str) -> Terms:
        terms, constant = self._read_sum()
        following = self.tokens.peek()
        if following.kind == "keyword" or (following.kind == "name" and self._at_label()):
            raise Fault(self.tokens.line, f"this row stops before its <=, >= or =. {advice}")
        if following.kind != "relation":
            raise self.tokens.unexpected("+, -, <=, >= or =", advice)
        if constant:
            raise Fault(self.tokens.line, "this row has a constant on the left-hand side. Move it to the right.")
        return terms

    # Bounds and integers

    def _read_bound(self) -> None:
        line = self.tokens.peek().line
        self._skip_label()
        if self._at_limit_of_bound():
            self._read_bound_from_limit(line)
        else:
            self._read_bound_from_variable(line)
        self._expect_end_of_line(_BOUND_ADVICE)

    def _at_limit_of_bound(self) -> bool:
        """Of `inf >= x` and `inf >= 3`, only the second is about a variable called inf."""
        first, second, third = (self.tokens.peek(skip) for skip in range(3))
        if first.kind != "name":
            return True
        return _is_limit(first) and second.kind == "relation" and third.kind == "name" and not _is_limit(third)

    def _read_bound_from_limit(self, line: int) -> None:
        """Read `1 <= x` or `1 <= x <= 4`."""
        first_limit = self._read_limit(_BOUND_ADVICE)
        relation = self._read_relation(_BOUND_ADVICE)
        column = self._read_variable(_BOUND_ADVICE, should_be_known=True)
        self.model.set_bound(column, MIRRORED[relation], first_limit, line)
        if self.tokens.peek().kind == "relation":
            self._expect_same_relation(relation)
            self.model.set_bound(column, relation, self._read_limit(_BOUND_ADVICE), line)

    def _read_bound_from_variable(self, line: int) -> None:
        """Read `x <= 4` or `x free`."""
        column = self._read_variable(_BOUND_ADVICE, should_be_known=True)
        if self.tokens.peek().text.lower() == "free":
            self.model.set_free(column, self.tokens.take().line)
        else:
            relation = self._read_relation(_BOUND_ADVICE)
            self.model.set_bound(column, relation, self._read_limit(_BOUND_ADVICE), line)

    def _read_integer(self) -> ModelColumn:
        column = self._read_variable("List only names here, with spaces between them.", should_be_known=True)
        column.integer_line = self.tokens.line
        return column

    def _read_binary(self) -> None:
        column = self._read_integer()
        self.binaries[column.name] = column

    def _settle_bounds(self) -> None:
        for column in self.binaries.values():
            lower = ZERO if column.lower is None else column.lower
            upper = ONE if column.upper is None else column.upper
            column.lower = max(lower, ZERO)
            column.upper = min(upper, ONE)
            if lower < 0 or upper > 1:
                self.model.warn(column.bound_line, f"{quoted(column.name)} is binary, so it is kept between 0 and 1.")
        for column in self.model.columns.values():
            if column.has_only_a_negative_upper_bound:
                self.model.warn(
                    column.bound_line,
                    f"{quoted(column.name)} keeps its lower bound of 0, so no value fits. "
                    f"If it has none, add '{column.name} >= -inf'.",
                )

    # The parts of a line

    def _at_label(self) -> bool:
        return self.tokens.peek().kind in ("name", "number") and self.tokens.peek(1).text == ":"

    def _skip_label(self) -> None:
        if self._at_label():
            self.tokens.take()
            self.tokens.take()

    def _read_sum(self) -> tuple[Terms, Fraction]:
        """The terms with variables, and the constant."""
        terms: Terms = {}
        has_more = self.tokens.peek().kind in ("sign", "number", "name")
        while has_more:
            name, value = self._read_term()
            terms[name] = terms[name] + value if name in terms else value
            has_more = self.tokens.peek().kind == "sign"
        constant = terms.pop(_CONSTANT, ZERO)
        return terms, constant

    def _read_term(self) -> tuple[str, Fraction]:
        """The variable's name as the file has it, and its coefficient."""
        sign = self._read_signs()
        if self.tokens.peek().kind == "number":
            number = self.tokens.take()
            value = exact_number(sign + number.text, number.line)
            if self.tokens.peek().text == "*":
                self.tokens.take()
            elif self.tokens.peek().kind != "name":
                return _CONSTANT, value
        else:
            value = -ONE if sign == "-" else ONE
        name = self.tokens.peek().text
        self._read_variable(_TERM_ADVICE, should_be_known=False)
        return name, value

    def _read_variable(self, advice: str, *, should_be_known: bool) -> ModelColumn:
        token = self.tokens.expect("name", "a variable", advice)
        if token.text not in self.model.columns:
            self._warn_of_new_name(token, should_be_known)
        return self.model.find_or_add_column(token.text, token.line)

    def _warn_of_new_name(self, name: Token, should_be_known: bool) -> None:
        if should_be_known:
            self.model.warn(name.line, f"{quoted(name.text)} is not in the objective or any row above. Check the name.")
        elif name.text.lower() in SUBJECT_TO_ABBREVIATIONS:
            self.model.warn(name.line, f"{quoted(name.text)} is read as a variable here. Check that it is one.")
        elif _SUSPECT_NAME.search(name.text):
            self.model.warn(name.line, f"all of {quoted(name.text)} is read as one name. Check that it is one.")

    def _read_signs(self) -> str:
        """What any number of + and - signs come to: a minus, or an empty text."""
        negative = False
        while self.tokens.peek().kind == "sign":
            if self.tokens.take().text != "+":
                negative = not negative
        return "-" if negative else ""

    def _read_limit(self, advice: str) -> Limit:
        sign = self._read_signs()
        if not _is_limit(self.tokens.peek()):
            raise self.tokens.unexpected("a number", advice)
        limit = self.tokens.take()
        return exact_limit(sign + limit.text, limit.line)

    def _read_relation(self, advice: str) -> Relation:
        return RELATIONS[self.tokens.expect("relation", "<=, >= or =", advice).text]

    def _expect_same_relation(self, first: Relation) -> None:
        if self._read_relation(_RANGE_ADVICE) != first or first == "=":
            raise Fault(self.tokens.line, "the two signs of a range must point the same way. Use <= for both.")

    def _expect_end_of_line(self, advice: str) -> None:
        """Without this, `x <= 3 + y` would run on into the next row."""
        if self.tokens.peek().kind != "keyword" and self.tokens.peek().line == self.tokens.line:
            raise self.tokens.unexpected("the end of the line", advice)

    def _past_sign(self, skip: int) -> int:
        """`skip`, or one more if the token that far ahead is a sign."""
        return skip + 1 if self.tokens.peek(skip).kind == "sign" else skip

    def _ends_line(self, skip: int) -> bool:
        """Whether the token that far ahead is the last of its line."""
        following = self.tokens.peek(skip + 1)
        return following.kind == "keyword" or following.line > self.tokens.peek(skip).line


def _is_limit(token: Token) -> bool:
    return token.kind == "number" or token.text.lower() in INFINITIES
