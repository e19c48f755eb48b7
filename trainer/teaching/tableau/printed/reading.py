"""From the text of a tableau or a dictionary to a tableau with its basis."""

import re
from collections.abc import Sequence
from dataclasses import replace

from trainer.common import limits
from trainer.common.errors import TrainerError
from trainer.common.findings import Fault, Findings
from trainer.common.text import listed, quoted
from trainer.maths.algebra import latex
from trainer.maths.algebra.expressions import LETTER, NAME, Linear
from trainer.maths.algebra.spelling import plain
from trainer.maths.engine.problem import ONE, ZERO, Sense
from trainer.maths.problem_text.names import check_names
from trainer.teaching.tableau.printed.big_m import without_m
from trainer.teaching.tableau.printed.dictionary import dictionary_layout
from trainer.teaching.tableau.printed.printed_rows import (
    CJ_MINUS_ZJ,
    COST_LABEL,
    RHS,
    ZJ_MINUS_CJ,
    Layout,
    PrintedRow,
    TextLine,
)
from trainer.teaching.tableau.printed.table import TableReader
from trainer.teaching.tutor.notation import Notation
from trainer.teaching.tutor.printed_tableau import Entries, PrintedTableau
from trainer.teaching.tutor.typed_numbers import seemingly_rounded

_LETTER_OR_DIGIT = re.compile(r"\w")
"""`x` or `4`. A line with none is blank, or a rule."""
_LONE_NUMBER = re.compile(r"(?<![^\s|│])-?[0-9][0-9./]*(?![^\s|│])")
"""`-1/2` in `x1 -1/2 |`, but not `x1` or `2x`."""
_SOLVED_EQUATION = re.compile(rf"(?P<name>{NAME}) ?=[^=]+")
"""`x3 = 4 - x1`."""
_M_AS_A_FACTOR = re.compile(rf"(?<!{LETTER})M(?:(?: ?[-+] ?[0-9./]+)?\) ?|[ *]+)[^\W\d_][0-9]")
"""`M a1` or `(3 + M)x1`, where M cannot be a variable."""
_CJ_MINUS_ZJ = re.compile(CJ_MINUS_ZJ, re.IGNORECASE)
"""`Cj-Zj`."""
_ZJ_MINUS_CJ = re.compile(ZJ_MINUS_CJ, re.IGNORECASE)
"""`Zj-Cj`."""


def looks_like_a_tableau(text: str) -> bool:
    """Whether the text is a tableau or a dictionary, as against a problem."""
    lines = [_plain_line(line) for line in text.split("\n") if _LETTER_OR_DIGIT.search(line)]
    if any("<" in line or ">" in line for line in lines):
        return False
    rows_of_numbers = [line for line in lines if "=" not in line and len(_LONE_NUMBER.findall(line)) > 2]
    return len(rows_of_numbers) > 1 or _looks_like_a_dictionary(lines)


def _looks_like_a_dictionary(lines: list[str]) -> bool:
    """Whether a word such as `maximize` is followed by several solved equations, one of them for the objective."""
    if len(lines) < 3 or len(lines[0].split()) != 1:
        return False
    names = []
    for line in lines[1:]:
        equation = _SOLVED_EQUATION.fullmatch(line)
        if not equation:
            return False
        names.append(equation["name"])
    return any(COST_LABEL.fullmatch(name) for name in names)


def read_printed_tableau(
    text: str,
    first_line: int,
    notation: Notation,
    sense: Sense,
    findings: Findings,
    *,
    m_is_big: bool = True,
    letters_expected: bool = False,
) -> PrintedTableau:
    """Raises a `Fault` if the text cannot be read, and warns in `findings` where it could be read otherwise.

    With `m_is_big`, an M in the cost row is that of the Big-M method. With `letters_expected`, a name with no index
    in a dictionary is an unknown, and no variable.
    """
    lines = _lines_with_content(text, first_line)
    if len(lines) < 2 or len(lines) > limits.ROWS:
        raise Fault(first_line, f"a tableau has a cost row, and from 1 to {limits.ROWS} other rows. Give each a line.")
    is_dictionary = all("=" in line.text for line in lines)
    _check_notation(notation, is_dictionary, lines[0].number)
    if is_dictionary:
        has_big_m = m_is_big and any(_M_AS_A_FACTOR.search(line.text) for line in lines)
        layouts = [dictionary_layout(lines, with_letters=letters_expected or has_big_m)]
    else:
        layouts = _table_layouts(lines, TableReader(notation, sense, findings))
    layout, printed = _first_that_fits(layouts, notation, sense, findings)
    _warn_of_first_rounded_number(lines, findings)
    if m_is_big and any("M" in entry.terms for entry in printed.costs) and printed.letters == ["M"]:
        return without_m(printed, layout.costs.line)
    return printed


def _plain_line(line: str) -> str:
    return plain(line.replace(latex.CELL_SEPARATOR, " "))


def _lines_with_content(text: str, first_line: int) -> list[TextLine]:
    lines = []
    for number, line in enumerate(text.split("\n"), first_line):
        content = _plain_line(line).replace(latex.HORIZONTAL_RULE, "")
        if _LETTER_OR_DIGIT.search(content):
            lines.append(TextLine(number, content))
    return lines


def _check_notation(notation: Notation, is_dictionary: bool, line: int) -> None:
    expects_dictionary = notation.layout == "equations"
    complaint = f"this does not look like the notation '{notation.name}'."
    if is_dictionary and not expects_dictionary:
        raise Fault(line, f"{complaint} Choose the notation 'dictionary'.")
    if expects_dictionary and not is_dictionary:
        raise Fault(line, f"{complaint} Write each row as in x3 = 4 - x1, or change it.")


def _warn_of_first_rounded_number(lines: Sequence[TextLine], findings: Findings) -> None:
    """Books print 1/3 as 0.333, and that is the tableau of another problem."""
    for line in lines:
        for decimal, fraction in seemingly_rounded(line.text):
            findings.warn(line.number, f"{decimal} is taken as exact. If it is {fraction} rounded, write {fraction}.")
            return


def _table_layouts(lines: Sequence[TextLine], table: TableReader) -> list[Layout]:
    for line in lines:
        try:
            table.read(line.number, line.text)
        except TrainerError as error:
            raise Fault(line.number, str(error)) from error
    return list(table.layouts(lines[0].number))


def _first_that_fits(
    layouts: Sequence[Layout], notation: Notation, sense: Sense, findings: Findings
) -> tuple[Layout, PrintedTableau]:
    """Where no row is labelled as the cost row, it is the row that leaves a basis in the others."""
    fitting = []
    faults = []
    for layout in layouts:
        try:
            fitting.append((layout, _tableau_of(layout, notation, sense)))
        except Fault as fault:
            faults.append(fault)
    if not fitting:
        raise faults[0]
    layout, printed = fitting[0]
    if len(fitting) > 1:
        findings.warn(layout.costs.line, "this is taken for the cost row, though another could be. Start it with z.")
    return layout, printed


def _tableau_of(layout: Layout, notation: Notation, sense: Sense) -> PrintedTableau:
    columns, costs, rows = layout
    _check_cost_label(costs, notation)
    check_names(costs.line, dict.fromkeys(columns, costs.line))

    def entries(row: PrintedRow) -> Entries:
        return tuple(row.entries.get(name, Linear()) for name in (*columns, RHS))

    printed = PrintedTableau(
        notation, sense, columns, basis=(), rows=tuple(entries(row) for row in rows), costs=entries(costs)
    )
    return replace(printed, basis=tuple(_basic_variable(printed, place, row) for place, row in enumerate(rows)))


def _check_cost_label(costs: PrintedRow, notation: Notation) -> None:
    """Some labels say which signs the cost row has, and so fit only some notations."""
    if _CJ_MINUS_ZJ.fullmatch(costs.label):
        fitting = ["cj-zj"]
    elif _ZJ_MINUS_CJ.fullmatch(costs.label):
        fitting = ["max", "bottom"]
    elif costs.label.startswith("-"):
        fitting = ["min"]
    else:
        return
    if notation.name not in fitting:
        raise Fault(
            costs.line,
            f"a row called {costs.label} does not fit the notation '{notation.name}'. Choose '{fitting[0]}'.",
        )


def _basic_variable(printed: PrintedTableau, place: int, row: PrintedRow) -> str:
    """The variable that is basic in the row at this place: its label, or with no label the last column that can be."""
    unit_vector = [Linear({}, ONE if i == place else ZERO) for i in range(len(printed.rows))]
    unit_columns = []
    possible = []
    for j, name in enumerate(printed.columns):
        if [entries[j] for entries in printed.rows] == unit_vector:
            unit_columns.append(name)
            if printed.costs[j] == Linear():
                possible.append(name)
    if row.label in possible:
        return row.label
    if not row.label and possible:
        return possible[-1]
    if row.label in unit_columns:
        raise Fault(row.line, f"{row.label} is basic, so its cost must be 0. Price it out of the cost row.")
    if not row.label:
        raise Fault(row.line, "no column is 1 in this row and 0 in the others. Check the numbers.")
    advice = f"Is it {listed(possible, 'or')}?" if possible else "Check the numbers."
    raise Fault(row.line, f"{quoted(row.label)} is not 1 in this row and 0 in the others. {advice}")
