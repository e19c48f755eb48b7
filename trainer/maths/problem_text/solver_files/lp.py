"""The CPLEX LP format."""

import re
from fractions import Fraction

from trainer.common.findings import Fault
from trainer.common.text import quoted
from trainer.maths.engine.problem import MIRRORED, ONE, SENSES, ZERO, Relation, Sense
from trainer.maths.problem_text.solver_files.file_model import Column, Draft, Settings, unsupported
from trainer.maths.problem_text.solver_files.lp_tokens import RELATIONS, Token, Tokens
from trainer.maths.problem_text.solver_files.numbers import INFINITIES, Limit, exact_limit, exact_number

_ROW = "Write a row as in 'c1: 2 x + y <= 4'."
_RANGE = "Put the variables first, or give both limits as in 'c1: 1 <= x + y <= 4'."
_BOUND = "Write a bound as in 'x <= 4', '1 <= x <= 4' or 'x free'."
_TERM = "Write terms as in '2 x - 0.5 y'."
_SUSPECT_NAME = re.compile(r"[;,]$|[−–×·]|^[^(]*\)|\([^()]*$")


def read_lp(text: str) -> Draft:
    tokens = Tokens(text)
    for sense in SENSES:
        if tokens.peek().section == sense and tokens.peek(1).text not in (":", "="):
            return _Reader(tokens).read(sense)
    body, dialect = re.sub(r"\\.*", "", text), ""
    if re.search(r"(?i)\b(max|min)(imi[sz]e)? ?:", body):
        dialect = "; it looks like lp_solve's dialect"
    elif re.search(r"(?m)^[ \t]*(var|param|set) ", body):
        dialect = "; it looks like GMPL or AMPL"
    raise Fault(
        tokens.peek().line,
        f"this is not CPLEX LP format, which starts with Minimize or Maximize{dialect}. Export it as CPLEX LP or MPS.",
    )


class _Reader:
    def __init__(self, tokens: Tokens) -> None:
        self.tokens = tokens
        self.draft = Draft()
        self.binaries: dict[str, Column] = {}

    def read(self, sense: Sense) -> Draft:
        self.draft.sense = sense
        self._objective()
        entries = {"rows": self._row, "bounds": self._bound, "general": self._integer, "binary": self._binary}
        while (keyword := self._keyword()).section != "end":
            if keyword.section in SENSES:
                raise Fault(keyword.line, "this starts a second objective. Keep only one.")
            while self.tokens.peek().kind != "keyword":
                if keyword.section not in entries:
                    raise unsupported(keyword.section, keyword.line)
                entries[keyword.section]()
        if not keyword.text:
            self.draft.warn(keyword.line, "the file does not finish with End. Check that it is whole.")
        elif self.tokens.peek().text:
            raise self.tokens.unexpected("nothing after End", "Move it above End, or delete it.")
        self._settle_bounds()
        return self.draft

    def _keyword(self) -> Token:
        keyword = self.tokens.take()
        if keyword.text in self.draft.columns:
            self.draft.warn(keyword.line, f"{quoted(keyword.text)} is read as a keyword here. Rename that variable.")
        return keyword

    def _objective(self) -> None:
        line = self.tokens.take().line
        if [self.tokens.peek(skip).text.lower() for skip in range(3)] == ["multi", "-", "objectives"]:
            raise unsupported("multiple objectives", line)
        self._label()
        self.draft.objective, self.draft.constant = self._sum()
        if self.tokens.peek().kind == "relation":
            raise self.tokens.unexpected(
                "Subject To", "Name the objective as in 'z: 2 x', and put Subject To after it."
            )
        if self.tokens.peek().kind != "keyword":
            raise self.tokens.unexpected("+, - or Subject To", _TERM)

    def _row(self) -> None:
        row = self.draft.add_row(self.tokens.peek().line)
        labelled = self._label()
        if self._starts_range():
            value, relation = self._limit(_ROW), self._relation(_ROW)
            row.limit(MIRRORED[relation], value)
            row.terms = self._left_side(_RANGE)
            row.limit(self._second_relation(relation), self._limit(_RANGE))
            if not labelled and self.tokens.line > row.line:
                self.draft.warn(row.line, f"this is read as one row, up to line {self.tokens.line}. If so, name it.")
        else:
            row.terms = self._left_side(_ROW)
            row.limit(self._relation(_ROW), self._limit(_ROW))
        self._end_of_line(_ROW)

    def _starts_range(self) -> bool:
        """Whether the row opens like `2 <= x + y <= 5`, and not like `inf <= 5` or the empty row `0 <= 5`."""
        peek = self.tokens.peek
        at = int(peek().kind == "sign")
        if not _is_limit(peek(at)) or peek(at + 1).kind != "relation":
            return False
        at += 2 + (peek(at + 2).kind == "sign")
        return not (_is_limit(peek(at)) and self._ends_line(at))

    def _left_side(self, mend: str) -> Settings:
        terms, constant = self._sum()
        if self.tokens.peek().kind == "keyword" or (self.tokens.peek().kind == "name" and self._at_label()):
            raise Fault(self.tokens.line, f"this row stops before its <=, >= or =. {mend}")
        if self.tokens.peek().kind != "relation":
            raise self.tokens.unexpected("+, -, <=, >= or =", mend)
        if constant:
            raise Fault(self.tokens.line, "this row has a constant on the left-hand side. Move it to the right.")
        return terms

    def _bound(self) -> None:
        peek, line = self.tokens.peek, self.tokens.peek().line
        self._label()
        relation = None
        # Of `inf >= x` and `inf >= 3`, only the second is about a variable called inf.
        infinity_first = _is_limit(peek()) and peek(2).kind == "name" and not _is_limit(peek(2))
        if peek().kind != "name" or (infinity_first and peek(1).kind == "relation"):
            value, relation = self._limit(_BOUND), self._relation(_BOUND)
        column = self._column(self.tokens.expect("name", "a variable", _BOUND), declaring=True)
        if relation:
            self.draft.bound(column, MIRRORED[relation], value, line)
            if peek().kind == "relation":
                self.draft.bound(column, self._second_relation(relation), self._limit(_BOUND), line)
        elif peek().text.lower() == "free":
            self.draft.free(column, self.tokens.take().line)
        else:
            self.draft.bound(column, self._relation(_BOUND), self._limit(_BOUND), line)
        self._end_of_line(_BOUND)

    def _integer(self) -> Column:
        token = self.tokens.expect("name", "a variable", "List only names here, with spaces between them.")
        column = self._column(token, declaring=True)
        column.integer_line = token.line
        return column

    def _binary(self) -> None:
        column = self._integer()
        self.binaries[column.name] = column

    def _settle_bounds(self) -> None:
        for column in self.binaries.values():
            lower = ZERO if column.lower is None else column.lower
            upper = ONE if column.upper is None else column.upper
            column.lower, column.upper = max(lower, ZERO), min(upper, ONE)
            if (column.lower, column.upper) != (lower, upper):
                self.draft.warn(column.bound_line, f"{quoted(column.name)} is binary, so it is kept between 0 and 1.")
        for column in self.draft.columns.values():
            if column.lower is None and column.upper is not None and column.upper < 0:
                self.draft.warn(
                    column.bound_line,
                    f"{quoted(column.name)} keeps its lower bound of 0, so no value fits. "
                    f"If it has none, add '{column.name} >= -inf'.",
                )

    def _at_label(self) -> bool:
        return self.tokens.peek().kind in ("name", "number") and self.tokens.peek(1).text == ":"

    def _label(self) -> bool:
        if not self._at_label():
            return False
        self.tokens.take()
        self.tokens.take()
        return True

    def _sum(self) -> tuple[Settings, Fraction]:
        terms: Settings = {}
        more = self.tokens.peek().kind in ("sign", "number", "name")
        while more:
            name, value = self._term()
            terms[name] = terms[name] + value if name in terms else value
            more = self.tokens.peek().kind == "sign"
        constant = terms.pop("", ZERO)
        return terms, constant

    def _term(self) -> tuple[str, Fraction]:
        """A constant's name is empty."""
        tokens, sign = self.tokens, self._sign()
        if tokens.peek().kind == "number":
            value = exact_number(sign + tokens.take().text, tokens.line)
            if tokens.peek().text == "*":
                tokens.take()
            elif tokens.peek().kind != "name":
                return "", value
        else:
            value = -ONE if sign else ONE
        token = tokens.expect("name", "a variable", _TERM)
        self._column(token)
        return token.text, value

    def _column(self, token: Token, declaring: bool = False) -> Column:
        new = token.text not in self.draft.columns
        column = self.draft.column(token.text, token.line)
        if new and declaring:
            self.draft.warn(
                token.line, f"{quoted(token.text)} is not in the objective or any row above. Check the name."
            )
        elif new and token.text.lower() in ("st", "st.", "s.t", "s.t."):
            self.draft.warn(token.line, f"{quoted(token.text)} is read as a variable here. Check that it is one.")
        elif new and _SUSPECT_NAME.search(token.text):
            self.draft.warn(token.line, f"all of {quoted(token.text)} is read as one name. Check that it is one.")
        return column

    def _sign(self) -> str:
        negative = False
        while self.tokens.peek().kind == "sign":
            negative ^= self.tokens.take().text != "+"
        return "-" if negative else ""

    def _limit(self, mend: str) -> Limit:
        sign = self._sign()
        if not _is_limit(self.tokens.peek()):
            raise self.tokens.unexpected("a number", mend)
        return exact_limit(sign + self.tokens.take().text, self.tokens.line)

    def _relation(self, mend: str) -> Relation:
        return RELATIONS[self.tokens.expect("relation", "<=, >= or =", mend).text]

    def _second_relation(self, first: Relation) -> Relation:
        if self._relation(_RANGE) != first or first == "=":
            raise Fault(self.tokens.line, "the two signs of a range must point the same way. Use <= for both.")
        return first

    def _ends_line(self, skip: int) -> bool:
        following = self.tokens.peek(skip + 1)
        return following.kind == "keyword" or following.line > self.tokens.peek(skip).line

    def _end_of_line(self, mend: str) -> None:
        """Without this, `x <= 3 + y` would run on into the next row."""
        if self.tokens.peek().kind != "keyword" and self.tokens.peek().line == self.tokens.line:
            raise self.tokens.unexpected("the end of the line", mend)


def _is_limit(token: Token) -> bool:
    return token.kind == "number" or token.text.lower() in INFINITIES
