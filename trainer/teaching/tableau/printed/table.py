"""A heading, and rows of numbers under it."""

import re
from collections.abc import Iterator, Sequence
from fractions import Fraction

from trainer.common.errors import TrainerError
from trainer.common.findings import Fault, Findings
from trainer.common.text import counted, quoted
from trainer.maths.algebra.expressions import NAME, Linear, read_linear
from trainer.maths.engine.problem import Sense
from trainer.teaching.tableau.printed.parsed_tableau import COST_LABEL, RHS, Layout, PrintedRow
from trainer.teaching.tutor.notation import Notation

_RHS_HEADING = re.compile(r"rhs|r\.h\.s\.?|b|xb|sol\w*\.?|values?|constants?|quantity", re.IGNORECASE)
_CORNER = re.compile(r"basis|basic|b\.?v\.?|base|row|variables?|var\.", re.IGNORECASE)
"""What stands over the labels."""
_ASIDE = re.compile(r"eq|equation|iteration|ratios?|theta|θ|check", re.IGNORECASE)
"""A column that is no variable."""
_OBJECTIVE = re.compile(r"-?[zpfζ]", re.IGNORECASE)
_ONE = Linear({}, Fraction(1))


def _words(text: str) -> list[str]:
    """A sign that stands alone joins its neighbours, as in `Cj - Zj` or `3 - 2M`."""
    return re.split(r"[\s|│┃\[\]]+", re.sub(r"(?<=[\w)]) ([-+]) (?=[\w(])", r"\1", text).strip("|│┃ []"))


class Table:
    def __init__(self, notation: Notation, sense: Sense, findings: Findings) -> None:
        self.notation, self.sense, self.findings = notation, sense, findings
        self.heading: list[str] = []
        self.with_cb = False
        self.total: str | None = None
        """The objective's value, from a Zj row."""
        self.rows: list[PrintedRow] = []

    def read(self, line: int, text: str) -> None:
        words, costs_below = _words(text), self.notation.layout == "costs below"
        if costs_below and words[0].casefold() in ("cj", "zj"):  # They follow from the rest, but for the total.
            if words[0].casefold() == "zj" and len(words) > len(self.heading) > 0:
                self.total = words[1 + self.heading.index(RHS)]
        elif self.heading:
            self._read_row(line, words)
        else:
            self._read_heading(text, words)

    def _read_heading(self, text: str, words: list[str]) -> None:
        self.with_cb = any(word.casefold() in ("cb", "c_b") for word in words[:3])
        words = [word for word in words if word.casefold() not in ("cb", "c_b") and not _CORNER.fullmatch(word)]
        if aside := next(filter(_ASIDE.fullmatch, words), None):
            raise TrainerError(f"the column {quoted(aside)} is no variable. Remove it.")
        if not (words and all(re.fullmatch(rf"-?{NAME}", word) or _RHS_HEADING.fullmatch(word) for word in words)):
            raise TrainerError(f"{quoted(text)} should name the columns, as in: x1 x2 x3 x4 | rhs.")
        if _RHS_HEADING.fullmatch(words[-1]):
            over_the_labels = len(words) > 1 and words[0].casefold() == "xb"
            self.heading = [*words[over_the_labels:-1], RHS]
        elif _RHS_HEADING.fullmatch(words[0]):
            self.heading = [RHS, *words[1:]]
        else:
            self.heading = [*words, RHS]
        if len(set(self.heading)) < len(self.heading):
            raise TrainerError("a column is named twice. Name each one once.")

    def _read_row(self, line: int, words: list[str]) -> None:
        is_costs = COST_LABEL.fullmatch(words[0])
        labelled = bool(is_costs) or words[0].rstrip(":") in self.heading
        if self.with_cb and len(words) > 1 and not (is_costs and len(words) <= len(self.heading) + 1):
            del words[labelled]
        label = words.pop(0).rstrip(":") if labelled or len(words) > len(self.heading) else ""
        if len(words) == len(self.heading) - 1 and is_costs and self.notation.layout == "costs below":
            words.insert(self.heading.index(RHS), self.total or "0")
            if self.total is None:
                self.findings.warn(line, "the objective's value is not given, and is taken as 0. End this row with it.")
        if len(words) != len(self.heading):
            raise TrainerError(
                f"this row has {counted(len(words), 'number')}, and the heading asks for {len(self.heading)} with the "
                "right-hand side. Give one for each, zeros too, and no space inside a number."
            )
        self.rows.append(PrintedRow(line, label, dict(zip(self.heading, map(read_linear, words), strict=True))))

    def layouts(self, line: int) -> Iterator[Layout]:
        """One for each row that may be the cost row, the likeliest first."""
        for costs in self._cost_rows(line):
            rows = [row for row in self.rows if row is not costs]
            own = self._own_column(costs, rows)
            columns = tuple(name for name in self.heading if name not in (RHS, own))
            if negated := next((name for name in columns if name.startswith("-")), None):
                raise Fault(line, f"the column {negated} is no variable, and is not 0 in every row but the cost row.")
            corner = costs.entries[RHS]
            if self.notation.layout == "costs below" and not own and self.total is None and corner != Linear():
                self.findings.warn(costs.line, "this row's last number is taken for z. If it is −z, turn its sign.")
            yield Layout(columns, self._signed(costs, own) if own else costs, rows)

    def _cost_rows(self, line: int) -> list[PrintedRow]:
        named = [row for row in self.rows if COST_LABEL.fullmatch(row.label)]
        # A row called z that has 1 under z may be that of a variable. Then the objective's column is at an edge.
        sure = [row for row in named if row.entries.get(row.label) != _ONE]
        bare = [row for row in self.rows if not row.label]
        if not sure and len(bare) == 1:
            return bare
        if not sure and len(named) > 1:
            columns = [name for name in self.heading if name != RHS]
            sure = [row for row in named if row.label == columns[0]] or [
                row for row in named if row.label == columns[-1]
            ]
        if len(sure or named) == 1:
            return sure or named
        if not named and len(bare) > 1:
            last = self.notation.costs_last or self.notation.layout == "costs below"
            return [bare[-1], bare[0]] if last else [bare[0], bare[-1]]
        raise Fault(line, f"a tableau needs one cost row, and this has {len(named)}. Start that row with z.")

    def _own_column(self, costs: PrintedRow, rows: Sequence[PrintedRow]) -> str | None:
        """The objective's, if it has one."""
        letter = costs.label.lstrip("-").casefold() if _OBJECTIVE.fullmatch(costs.label) else None
        for name in filter(_OBJECTIVE.fullmatch, self.heading):
            if letter in (None, name.lstrip("-").casefold()) and all(row.entries[name] == Linear() for row in rows):
                return name
        return None

    def _signed(self, costs: PrintedRow, own: str) -> PrintedRow:
        """With the objective's column the row is an equation, which settles its signs whatever the notation says."""
        notation, maximizing = self.notation, self.sense == "maximize"
        z = -costs.entries[own].constant if own.startswith("-") else costs.entries[own].constant
        if not z or (maximizing and not notation.own_sense):  # There, z may be the objective or its negative.
            return costs
        factor = (notation.cost_signs[maximizing] if maximizing else -notation.cost_signs[maximizing]) / z
        if factor < 0:
            self.findings.warn(
                costs.line,
                f"by its {own} column, this row has the opposite signs to the notation '{notation.name}'. "
                "It is read as the equation that it states. Check the notation.",
            )
        entries = {name: entry.times(factor) for name, entry in costs.entries.items()}
        entries[RHS] = costs.entries[RHS].times(1 / z if notation.own_sense else -1 / z)
        return costs._replace(label="", entries=entries)
